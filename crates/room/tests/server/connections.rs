//! Connections that are slow, idle or too many.

use std::io::{ErrorKind, Write};
use std::net::{Shutdown, TcpStream};

use crate::support::{Answer, Place, Room, Server, secret};

fn connect(server: &Server) -> TcpStream {
    TcpStream::connect(("127.0.0.1", server.port)).unwrap()
}

/// A ballot whose last byte never comes.
fn unfinished(room: &Room, length: usize) -> TcpStream {
    let request = room.ballot(&secret(9), 0).header("Content-Length", &length.to_string());
    request.raw_body("x".repeat(length - 1)).begin().unwrap()
}

#[test]
fn slow_and_idle_connections_are_ended_while_the_vote_goes_on() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let [silent, mut halting, mut idle] = [(); 3].map(|()| connect(&server));
    halting.write_all(b"GET / HTTP/1.1\r\nHost: loc").unwrap();
    idle.write_all(b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\n").unwrap();
    let slow = unfinished(&room, 100);
    room.vote(1, 0, "during").is("204");

    // Reading returns only once the server has hung up.
    for stream in [silent, halting] {
        assert_eq!(Answer::read(stream).err().unwrap().kind(), ErrorKind::UnexpectedEof);
    }
    Answer::read(idle).unwrap().is("200");
    Answer::read(slow).unwrap().is("408 too-slow");
    assert_eq!(room.bodies(), ["during"]);
}

#[test]
fn a_ballot_that_breaks_off_is_not_stored() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let broken = unfinished(&room, 100);
    broken.shutdown(Shutdown::Write).unwrap();
    Answer::read(broken).unwrap().is("400 bad-request");
    assert!(room.ballots().is_empty());
}

#[test]
fn with_no_descriptors_to_spare_a_ballot_waits_its_turn() {
    let place = Place::new();
    let server = place.start_after("ulimit -n 64", "");
    let room = server.room();
    room.vote(1, 0, "before").is("204");
    let idle: Vec<_> = (0..100).map(|_| connect(&server)).collect();
    let waiting = room.ballot(&secret(2), 0).body("during").begin().unwrap();
    server.request("GET", "/").begin().unwrap();
    drop(idle);
    Answer::read(waiting).unwrap().is("204");
    assert_eq!(room.bodies(), ["before", "during"]);
}

#[test]
fn the_soft_limit_on_descriptors_is_raised() {
    let place = Place::new();
    let server = place.start_after("ulimit -Sn 64", "");
    let room = server.room();
    let polls: Vec<_> = (0..100).map(|_| room.keyed("GET", "/ballots?after=0").begin().unwrap()).collect();
    // Were there no place for it, the first polls would end empty.
    room.vote(1, 0, "news").is("204");
    for poll in polls {
        assert_eq!(Answer::read(poll).unwrap().json()["next"], 1);
    }
}

#[test]
fn unfinished_bodies_are_bounded_and_keep_no_ordinary_ballot_out() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let form =
        || room.keyed("PUT", "/form").header("Content-Length", "1048576").raw_body(vec![b'x'; 1_048_575]);
    let held: Vec<_> = (0..40).map(|_| form().begin().unwrap()).collect();
    let is_refused = |stream: &TcpStream| {
        let mut start = [0; 12];
        stream.set_nonblocking(true).unwrap();
        stream.peek(&mut start).is_ok() && &start == b"HTTP/1.1 429"
    };
    let a_refusal_comes = (0..600).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(50));
        held.iter().any(is_refused)
    });
    assert!(a_refusal_comes);
    room.vote(1, 0, &"x".repeat(8192)).is("204");
}
