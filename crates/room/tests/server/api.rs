//! An ordinary vote, request by request.

use std::time::{SystemTime, UNIX_EPOCH};

use serde_json::json;

use crate::support::{Answer, Place, secret, together, voter};

#[test]
fn a_ballot_reaches_the_facilitator() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    assert!(
        room.code.len() == 6 && room.code.chars().all(|sign| "23456789BCDFGHJKMNPQRSTVWXZ".contains(sign))
    );
    assert_eq!(room.state(), json!({ "open": true, "form": 0, "result": 0, "tickets": false }));
    room.guest("POST", "/visits").send().is("204");

    let path =
        format!("/api/rooms/{}/ballots/{}?revision=0", room.code.to_lowercase(), secret(1).to_uppercase());
    server.request("PUT", &path).body("żółw \"1\"\n\0").send().is("204");
    let ballot = json!({ "voter": voter(&room, &secret(1)), "revision": 0, "body": "żółw \"1\"\n\0" });
    assert_eq!(room.page(&json!(0)), json!({ "ballots": [ballot], "next": 1 }));
    assert_eq!(room.page(&json!(1)), json!({ "ballots": [], "next": 1 }));
    assert_eq!(room.page(&json!(u64::MAX)), room.page(&json!(0)));
    assert_eq!(room.page(&json!(2)), room.page(&json!(0)));

    let summary = room.summary();
    let expires = summary["expires"].as_u64().unwrap();
    let expected =
        json!({ "open": true, "visits": 1, "ballots": 1, "tickets": false, "result": 0, "expires": expires });
    assert_eq!(summary, expected);
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs();
    assert!(expires.abs_diff(now + 30 * 86_400) < 3600);
}

#[test]
fn only_a_higher_revision_replaces_a_ballot() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    room.vote(1, 5, "first").is("204");
    room.vote(2, 0, "other").is("204");
    let next = room.page(&json!(0))["next"].clone();
    room.vote(1, 5, "same").is("204");
    room.vote(1, 4, "lower").is("204");
    assert_eq!(room.page(&next)["ballots"], json!([]));
    room.vote(1, u32::MAX, "higher").is("204");
    assert_eq!(room.page(&next)["ballots"][0]["revision"], u32::MAX);
    assert_eq!(room.bodies(), ["other", "higher"]);
    assert_eq!(room.summary()["ballots"], 2);
}

#[test]
fn a_closed_room_confirms_retries_and_takes_nothing_new() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    room.vote(1, 1, "in time").is("204");
    room.keyed("POST", "/close").send().is("204");
    assert_eq!(room.state()["open"], false);
    room.vote(1, 1, "retry").is("204");
    room.vote(1, 2, "correction").is("409 closed");
    room.vote(2, 0, "late").is("409 closed");
    assert_eq!(room.bodies(), ["in time"]);
    room.keyed("POST", "/open").send().is("204");
    room.vote(2, 0, "late").is("204");
    assert_eq!(room.bodies(), ["in time", "late"]);
}

#[test]
fn what_is_read_after_the_close_is_what_was_confirmed() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let mut lists = together(17, |thread| {
        if thread == 0 {
            room.keyed("GET", "/ballots?after=0").send().is("200");
            room.keyed("POST", "/close").send().is("204");
            return room.bodies();
        }
        let phones = thread * 1000..thread * 1000 + 1000;
        phones.take_while(|&phone| room.vote(phone, 0, &secret(phone)).status == 204).map(secret).collect()
    });
    let (mut read, mut confirmed) = (lists.remove(0), lists.concat());
    read.sort();
    confirmed.sort();
    assert!(!read.is_empty());
    assert_eq!(read, confirmed);
}

#[test]
fn a_long_poll_waits_for_a_ballot_or_the_end_of_the_room() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let waiting_poll = |after: u32| {
        let poll = room.keyed("GET", &format!("/ballots?after={after}")).begin().unwrap();
        // Time for the first to arrive.
        let brief = room.keyed("GET", &format!("/ballots?after={after}&wait=1")).send();
        assert_eq!(brief.json(), json!({ "ballots": [], "next": after }));
        poll
    };
    let poll = waiting_poll(0);
    room.vote(1, 0, "news").is("204");
    assert_eq!(Answer::read(poll).unwrap().json()["ballots"][0]["body"], "news");
    let poll = waiting_poll(1);
    room.keyed("DELETE", "").send().is("204");
    Answer::read(poll).unwrap().is("404 no-room");
    room.guest("GET", "/state").send().is("404 no-room");
}

#[test]
fn a_text_has_a_new_number_whenever_it_changes() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    for name in ["form", "result"] {
        let (path, none) = (format!("/{name}"), format!("404 no-{name}"));
        let put = |text: &str| {
            room.keyed("PUT", &path).body(text).send().is("204");
            room.state()[name].as_u64().unwrap()
        };
        room.guest("GET", &path).send().is(&none);
        let first = put("<script>");
        let answer = room.guest("GET", &path).send().is("200");
        assert_eq!(answer.text(), "<script>");
        assert_eq!(answer.header("content-type"), Some("text/plain; charset=utf-8"));
        assert_eq!(answer.header("x-content-type-options"), Some("nosniff"));
        assert_eq!(answer.header("cache-control"), Some("no-store"));
        assert_eq!(put("<script>"), first);
        assert_eq!(put(""), 0);
        room.guest("GET", &path).send().is(&none);
        assert!(put("second") > first && first > 0);
        assert_eq!(room.guest("GET", &path).send().text(), "second");
    }
}

#[test]
fn malformed_requests_are_refused_and_store_nothing() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    for query in ["", "?revision=", "?revision=-1", "?revision=4294967296", "?revision=1.5", "?revision=%FF"]
    {
        room.guest("PUT", &format!("/ballots/{}{query}", secret(1))).body("x").send().is("400 bad-request");
    }
    for sender in ["short", &"g".repeat(32), &"a".repeat(33), "%FF", "%C5%BC23456789"] {
        room.ballot(sender, 0).body("x").send().is("400 bad-request");
    }
    room.ballot(&secret(1), 0).body(b"\xff\xfe").send().is("400 bad-request");
    room.keyed("GET", "/ballots?after=x").send().is("400 bad-request");
    room.keyed("PATCH", "/form").send().is("400 bad-request");
    server.request("GET", "/api/rooms/%FF/state").send().is("400 bad-request");
    server.request("GET", "/api/nothing").send().is("404 not-found");
    assert!(room.ballots().is_empty());
}
