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

#[cfg(test)]
mod tests {
    use tokio::time::{Instant, timeout};

    use super::*;

    const HOME: IpAddr = IpAddr::V4(std::net::Ipv4Addr::LOCALHOST);

    async fn look_up(guesses: &Guesses, address: IpAddr, answer: Result<(), Refusal>) -> Result<(), Refusal> {
        guesses.pace(address, async { answer }).await
    }

    // The clock in these tests is simulated.
    #[tokio::test(start_paused = true)]
    async fn a_network_gets_ten_wrong_guesses_a_second() {
        let (guesses, start) = (Guesses::new(), Instant::now());
        for host in 0..620 {
            let address = IpAddr::V6(((0xfd00 << 112) + host).into());
            look_up(&guesses, address, Err(Refusal::NoRoom)).await.unwrap_err();
        }
        assert_eq!(start.elapsed().as_secs(), 60);
    }

    #[tokio::test(start_paused = true)]
    async fn right_answers_cost_nothing_but_wait_behind_wrong_ones() {
        let (guesses, start) = (Guesses::new(), Instant::now());
        for _ in 0..TURNS {
            look_up(&guesses, HOME, Ok(())).await.unwrap();
            look_up(&guesses, HOME, Err(Refusal::NoTicket)).await.unwrap_err();
        }
        assert_eq!(start.elapsed(), Duration::ZERO);
        assert_eq!(look_up(&guesses, HOME, Ok(())).await, Ok(()));
        assert_eq!(start.elapsed(), PENALTY);
    }

    #[tokio::test(start_paused = true)]
    async fn hanging_up_counts_as_wrong() {
        let (guesses, start) = (Guesses::new(), Instant::now());
        for _ in 0..TURNS {
            let unanswered = guesses.pace::<()>(HOME, std::future::pending());
            timeout(Duration::ZERO, unanswered).await.unwrap_err();
        }
        look_up(&guesses, HOME, Ok(())).await.unwrap();
        assert!(start.elapsed() >= PENALTY);
    }
}
