//! Who can read what, and what is left behind.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

use crate::support::{Place, secret};

#[test]
fn only_its_own_key_opens_a_room() {
    let requests = [
        ("GET", ""),
        ("DELETE", ""),
        ("GET", "/ballots"),
        ("PUT", "/form"),
        ("PUT", "/result"),
        ("POST", "/open"),
        ("POST", "/close"),
        ("GET", "/tickets"),
        ("POST", "/tickets"),
        ("DELETE", "/tickets/BBBBBBBBBB"),
    ];
    // Few enough wrong keys for each server that none is paced.
    for requests in requests.chunks(5) {
        let place = Place::new();
        let server = place.start("");
        let (room, other) = (server.room(), server.room());
        for (method, rest) in requests {
            room.guest(method, rest).send().is("401 key");
            room.guest(method, rest).key(&server.host_key).send().is("403 key");
            room.guest(method, rest).key(&other.key).send().is("403 key");
        }
        for (method, path) in [("POST", "/api/rooms"), ("GET", "/api/addresses")] {
            server.request(method, path).send().is("401 key");
            server.request(method, path).key(&room.key).send().is("403 key");
        }
    }
}

#[test]
fn secrets_stay_out_of_the_output_and_the_file() {
    let place = Place::new();
    let server = place.start("--max-megabytes 1");
    let (room, host_key) = (server.room(), server.host_key.clone());
    room.vote(1, 0, "my choice").is("204");
    let ticket = &room.tickets("", 1)[0];
    room.ballot(ticket, 0).header("Knapsack-Holder", &secret(2)).body("my choice").send().is("204");
    room.vote(3, 0, "my choice").is("403 ticket-needed");
    room.guest("PUT", &format!("/ballots/{}?revision=x", secret(1))).send().is("400 bad-request");
    room.keyed("PUT", "/form").body("my choice ".repeat(104_000)).send().is("507 disk-full");

    let output = server.stop();
    assert_eq!(output.matches(&host_key).count(), 1);
    for private in [&room.key, &room.code, ticket, &secret(1), &secret(2), &secret(3), "my choice"] {
        assert!(!output.contains(private), "{output}");
    }
    assert!(place.holds("my choice"));
    assert!(!place.holds(&room.key) && !place.holds(&secret(1)) && !place.holds(&secret(2)));
}

#[test]
fn erasing_leaves_no_bytes_of_the_room() {
    let place = Place::new();
    let server = place.start("");
    let (room, kept) = (server.room(), server.room());
    room.keyed("PUT", "/form").body("ERASED form").send().is("204");
    // Ballots of many sizes, corrected and mixed with another room's, make SQLite move rows about.
    for round in 0..240 {
        room.vote(round % 80, round as u32, &"ERASED ".repeat(1 + round * round % 900)).is("204");
        kept.vote(round, 0, "kept").is("204");
    }
    let ticket = &room.tickets("ERASED label", 1)[0];
    let traces = ["ERASED", ticket, &room.code, &crate::support::voter(&room, &secret(1))];
    assert!(traces.iter().all(|trace| place.holds(trace)));
    room.keyed("DELETE", "").send().is("204");
    for trace in traces {
        assert!(!place.holds(trace), "{trace}");
    }
    assert_eq!(kept.ballots().len(), 240);
}

#[test]
fn only_the_owner_can_read_the_data() {
    let place = Place::new();
    let modes = || {
        ["data", "data-wal"].map(|name| fs::metadata(place.path(name)).unwrap().permissions().mode() & 0o777)
    };
    let server = place.start_after("umask 0", "");
    assert_eq!(modes(), [0o600; 2]);
    server.stop();
    assert!(!place.path("data-wal").exists(), "a stopped server leaves one file");

    fs::set_permissions(place.path("data"), Permissions::from_mode(0o644)).unwrap();
    let _server = place.start("");
    assert_eq!(modes(), [0o600; 2]);
}
