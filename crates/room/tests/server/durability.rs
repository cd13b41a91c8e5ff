//! What was confirmed is there, once.

use std::collections::HashSet;
use std::sync::Mutex;

use crate::support::{Answer, Place, Room, Server, secret, together};

#[test]
fn a_kill_in_mid_vote_loses_no_confirmed_ballot() {
    let place = Place::new();
    let server = place.start("");
    let (room, host_key) = (server.room(), server.host_key.clone());
    room.keyed("PUT", "/form").body("the form").send().is("204");

    let (server, confirmed) = (Mutex::new(Some(server)), Mutex::new(HashSet::new()));
    together(24, |thread| {
        for phone in (thread * 1000..thread * 1000 + 1000).map(secret) {
            let Ok(answer) = room.ballot(&phone, 0).body(&phone).begin().and_then(Answer::read) else {
                return;
            };
            answer.is("204");
            let mut confirmed = confirmed.lock().unwrap();
            confirmed.insert(phone);
            if confirmed.len() == 600 {
                server.lock().unwrap().take();
            }
        }
    });

    let server = place.start("");
    let room = room.on(&server);
    let confirmed = confirmed.into_inner().unwrap();
    let stored: HashSet<_> = room.bodies().into_iter().collect();
    assert!(confirmed.len() >= 600 && confirmed.is_subset(&stored));
    assert_eq!(room.summary()["ballots"], stored.len());
    assert_eq!(room.page(&0.into())["ballots"].as_array().unwrap().len(), 500, "a page is bounded");
    assert_eq!(server.host_key, host_key);
    assert_eq!(room.guest("GET", "/form").send().text(), "the form");
    room.vote(99_999, 0, "after").is("204");
}

#[test]
fn one_ballot_on_many_connections_counts_once() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    together(50, |_| room.vote(1, 0, "same").is("204"));
    together(50, |revision| room.vote(2, revision as u32, &revision.to_string()).is("204"));
    assert_eq!(room.bodies(), ["same", "49"]);
    assert_eq!(room.summary()["ballots"], 2);
}

/// Votes from several phones at once until all are refused, then restarts with space again.
fn fill(place: &Place, server: Server) {
    let room = server.room();
    room.keyed("PUT", "/form").body("the form").send().is("204");
    let body = |phone| secret(phone).repeat(1000);
    let vote_until_full = |thread: usize| {
        let is_confirmed = |&phone: &usize| {
            let answer = room.vote(phone, 0, &body(phone));
            answer.status == 204 || answer.is("507 disk-full").status == 204
        };
        (thread * 100..thread * 100 + 100).take_while(is_confirmed).collect::<Vec<_>>()
    };
    let confirmed = together(8, vote_until_full).concat();
    assert!((5..100).contains(&confirmed.len()), "{}", confirmed.len());
    let expected: HashSet<_> = confirmed.iter().copied().map(body).collect();
    let is_intact = |room: &Room| room.bodies().into_iter().collect::<HashSet<_>>() == expected;

    assert!(is_intact(&room));
    room.vote(confirmed[0], 0, "a retry").is("204");
    assert_eq!(room.guest("GET", "/form").send().text(), "the form");
    drop(server);

    let server = place.start("");
    let room = room.on(&server);
    assert!(is_intact(&room));
    room.vote(9999, 0, &body(9999)).is("204");
}

#[test]
fn the_limit_on_the_file_costs_no_confirmed_ballot() {
    let place = Place::new();
    fill(&place, place.start("--max-megabytes 1"));
}

#[test]
fn failing_writes_cost_no_confirmed_ballot() {
    let place = Place::new();
    // In blocks of 512 or 1,024 bytes, by the shell.
    fill(&place, place.start_after("ulimit -f 1200", ""));
}

#[test]
fn a_full_file_can_be_closed_and_erased_to_make_space() {
    let place = Place::new();
    let server = place.start("--max-megabytes 1");
    let (full, other, large) = (server.room(), server.room(), "x".repeat(60_000));
    assert!((0..50).any(|phone| full.vote(phone, 0, &large).status == 507));
    other.vote(1, 0, &large).is("507 disk-full");
    full.keyed("POST", "/close").send().is("204");
    full.keyed("DELETE", "").send().is("204");
    other.vote(1, 0, &large).is("204");
    assert!(server.stop().contains("warning: the data file failed"));
}
