//! Each stated limit, from both sides.

use serde_json::json;

use crate::support::{Place, secret};

#[test]
fn bodies_are_limited() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    room.vote(1, 0, &"x".repeat(65_536)).is("204");
    room.vote(2, 0, &"x".repeat(65_537)).is("413 too-large");
    // The refusal arrives even though the body was still being sent.
    room.vote(2, 0, &"x".repeat(8 << 20)).is("413 too-large");
    let chunks = format!("8000\r\n{}\r\n", "x".repeat(0x8000)).repeat(3) + "0\r\n\r\n";
    room.ballot(&secret(2), 0)
        .header("Transfer-Encoding", "chunked")
        .raw_body(chunks)
        .send()
        .is("413 too-large");
    assert_eq!(room.ballots().len(), 1);
    for path in ["/form", "/result"] {
        room.keyed("PUT", path).body("x".repeat(1 << 20)).send().is("204");
        room.keyed("PUT", path).body("y".repeat((1 << 20) + 1)).send().is("413 too-large");
        assert_eq!(room.guest("GET", path).send().body.len(), 1 << 20);
    }
}

#[test]
fn a_page_is_limited_in_bytes() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    for phone in 0..20 {
        room.vote(phone, 0, &"x".repeat(65_536)).is("204");
    }
    assert_eq!(room.page(&json!(0))["ballots"].as_array().unwrap().len(), 16);
    assert_eq!(room.ballots().len(), 20);
}

#[test]
fn a_full_room_still_takes_corrections() {
    let place = Place::new();
    let room = place.start("").room();
    place.edit("UPDATE rooms SET ballots = 19999");
    let server = place.start("");
    let room = room.on(&server);
    room.vote(1, 0, "last").is("204");
    room.vote(2, 0, "one too many").is("507 room-full");
    room.vote(1, 1, "corrected").is("204");
    assert_eq!(room.bodies(), ["corrected"]);
}

#[test]
fn rooms_are_limited() {
    let place = Place::new();
    let server = place.start("--max-rooms 2");
    let rooms = [server.room(), server.room()];
    server.request("POST", "/api/rooms").key(&server.host_key).send().is("507 too-many-rooms");
    rooms[0].keyed("DELETE", "").send().is("204");
    server.room();
}

#[test]
fn a_room_expires_unless_its_facilitator_uses_it() {
    let place = Place::new();
    let server = place.start("");
    let (used, left) = (server.room(), server.room());
    let after_days = |server, days: u32| {
        drop(server);
        place.edit(&format!("UPDATE rooms SET last_used = last_used - {days} * 86400"));
        place.start("")
    };
    let server = after_days(server, 29);
    let (used, left) = (used.on(&server), left.on(&server));
    used.summary();
    left.vote(1, 0, "a phone renews nothing").is("204");
    assert!(place.holds("renews nothing"));

    let server = after_days(server, 2);
    used.on(&server).state();
    left.on(&server).guest("GET", "/state").send().is("404 no-room");
    assert!(!place.holds("renews nothing"));
}
