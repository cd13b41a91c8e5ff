mod http;
mod room;
mod server;

pub(crate) use http::{Answer, Request};
pub(crate) use room::{Room, secret, voter};
pub(crate) use server::{Place, Server};

/// Runs `work` on so many threads, which start together.
pub(crate) fn together<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (start, work) = (&std::sync::Barrier::new(count), &work);
    std::thread::scope(|scope| {
        let spawn = |index| {
            scope.spawn(move || {
                start.wait();
                work(index)
            })
        };
        let threads: Vec<_> = (0..count).map(spawn).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}
