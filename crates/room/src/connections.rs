//! Accepts connections, and bounds how many there are and how long each may stay.

use std::io::{self, ErrorKind};
use std::net::{IpAddr, SocketAddr};
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use anyhow::anyhow;
use axum::Router;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use socket2::{Domain, Socket, Type};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};
use tower::ServiceExt;

const MAX_CONNECTIONS: u64 = 10_000;
/// For the data file, its log, the listener and the runtime.
const SPARE_DESCRIPTORS: u64 = 32;
/// Past this many, a connection is closed after one answer: an idle one holds about 20 KB of buffers.
const MAX_KEPT_ALIVE: usize = 1000;
/// Linux's usual upper limit for connections that wait to be accepted.
const BACKLOG: i32 = 4096;
const MAX_HEADER_BYTES: usize = 32 << 10;
/// It also ends a connection that is idle between requests.
const HEADER_TIME: Duration = Duration::from_secs(10);
/// A connection takes no new request after the first time, and is cut after the second more. That ends one whose
/// other end never reads.
const REUSE_TIME: Duration = Duration::from_secs(60);
const LAST_ANSWER_TIME: Duration = Duration::from_secs(240);
const LINGER_TIME: Duration = Duration::from_secs(2);

pub(crate) fn listen(address: SocketAddr) -> anyhow::Result<TcpListener> {
    bind(address).map_err(|error| {
        let remedy = match error.kind() {
            ErrorKind::AddrInUse => "Stop the program that uses this port, or give --listen another port",
            ErrorKind::PermissionDenied => "Give --listen a port from 1024 up",
            _ => "Give --listen an address of this computer",
        };
        anyhow!("Cannot listen on {address}: {error}. {remedy}.")
    })
}

fn bind(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = Socket::new(Domain::for_address(address), Type::STREAM, None)?;
    if address.is_ipv6() {
        // Systems differ in whether `[::]` takes IPv4 too.
        socket.set_only_v6(false)?;
    }
    // A restart must not wait for the old connections to time out. On Windows this would share the port instead.
    socket.set_reuse_address(cfg!(unix))?;
    socket.set_nonblocking(true)?;
    socket.bind(&address.into())?;
    socket.listen(BACKLOG)?;
    TcpListener::from_std(socket.into())
}

/// Serves for ever. Past the bound, new connections wait in the system's queue.
pub(crate) async fn serve(listener: TcpListener, router: Router) {
    let wanted = MAX_CONNECTIONS + SPARE_DESCRIPTORS;
    let descriptors = rlimit::increase_nofile_limit(wanted).unwrap_or(wanted);
    let most = descriptors.saturating_sub(SPARE_DESCRIPTORS).clamp(1, MAX_CONNECTIONS) as usize;
    let places = Arc::new(Semaphore::new(most));
    while let Ok(place) = places.clone().acquire_owned().await {
        let Ok((stream, peer)) = listener.accept().await else {
            // The system is short of descriptors or memory, which passes as connections end.
            sleep(Duration::from_millis(50)).await;
            continue;
        };
        let keep_alive = most - places.available_permits() <= MAX_KEPT_ALIVE.min(most / 2);
        let router = router.clone();
        tokio::spawn(async move {
            converse(stream, peer.ip(), router, keep_alive).await;
            drop(place);
        });
    }
}

/// A connection's errors are its other end's affair, and are not reported.
async fn converse(mut stream: TcpStream, peer: IpAddr, router: Router, keep_alive: bool) {
    let _ = stream.set_nodelay(true);
    let service = service_fn(|mut request: hyper::Request<_>| {
        request.extensions_mut().insert(peer);
        router.clone().oneshot(request)
    });
    {
        let mut connection = pin!(
            http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(HEADER_TIME)
                .max_buf_size(MAX_HEADER_BYTES)
                .keep_alive(keep_alive)
                .serve_connection(TokioIo::new(&mut stream), service)
        );
        match timeout(REUSE_TIME, connection.as_mut()).await {
            Ok(Ok(())) => {}
            Ok(Err(_)) => return,
            Err(_) => {
                connection.as_mut().graceful_shutdown();
                let _ = timeout(LAST_ANSWER_TIME, connection).await;
            }
        }
    }
    // Closing on a body that was refused unread would reset the connection, and lose the refusal.
    let _ = timeout(LINGER_TIME, tokio::io::copy(&mut stream, &mut tokio::io::sink())).await;
}
