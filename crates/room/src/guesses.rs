//! Paces guessing, without ever refusing a right answer.
//!
//! A look-up takes one of its address's turns *before* anything is looked up, and waits in order if none is free. A
//! right one hands the turn straight back; a wrong one keeps it for a while. So neither the answer nor its delay
//! tells right from wrong faster than turns come back.

use std::hash::{BuildHasher, RandomState};
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::refusal::Refusal;

/// Together, ten wrong guesses a second.
const TURNS: usize = 20;
const PENALTY: Duration = Duration::from_secs(2);
/// Addresses share a fixed number of queues, which bounds both the memory and the rate of all addresses together.
const QUEUES: usize = 64;

pub(crate) struct Guesses {
    queues: [Arc<Semaphore>; QUEUES],
    hasher: RandomState,
}

impl Guesses {
    pub(crate) fn new() -> Self {
        Self { queues: std::array::from_fn(|_| Arc::new(Semaphore::new(TURNS))), hasher: RandomState::new() }
    }

    /// Runs `look_up` in its turn.
    pub(crate) async fn pace<T>(
        &self,
        address: IpAddr,
        look_up: impl Future<Output = Result<T, Refusal>>,
    ) -> Result<T, Refusal> {
        let queue = &self.queues[(self.hasher.hash_one(network(address)) % QUEUES as u64) as usize];
        let has_to_wait = queue.available_permits() == 0;
        let turn = Turn(queue.clone().acquire_owned().await.ok());
        match look_up.await {
            Err(Refusal::NoRoom | Refusal::NoTicket | Refusal::WrongKey) if has_to_wait => {
                Err(Refusal::TooManyGuesses)
            }
            wrong @ Err(Refusal::NoRoom | Refusal::NoTicket | Refusal::WrongKey) => wrong,
            right => {
                turn.hand_back();
                right
            }
        }
    }
}

/// Counts as wrong unless handed back, so that hanging up before the answer saves a guesser nothing.
struct Turn(Option<OwnedSemaphorePermit>);

impl Turn {
    fn hand_back(mut self) {
        self.0 = None;
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        if let Some(permit) = self.0.take() {
            tokio::spawn(async {
                tokio::time::sleep(PENALTY).await;
                drop(permit);
            });
        }
    }
}

/// One IPv6 device can choose among all the addresses of its /64.
fn network(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => IpAddr::V6((address.to_bits() >> 64 << 64).into()),
        address => address,
    }
}
