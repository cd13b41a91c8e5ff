//! Wrong codes, tickets and keys are paced, and nobody else is kept out. The rate has tests beside its code.

use crate::support::{Answer, Place, Request, secret, together};

/// More than an address may get wrong without waiting.
const MANY: usize = 30;

#[test]
fn a_class_behind_one_address_all_vote() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    together(200, |phone| {
        if phone % 10 == 0 {
            assert_ne!(server.request("GET", "/api/rooms/AAAAAA/state").send().status, 200);
        }
        room.state();
        room.vote(phone, 0, "the same answer").is("204");
    });
    assert_eq!(room.ballots().len(), 200);
}

#[test]
fn every_kind_of_guess_is_limited_and_the_right_one_still_passes() {
    together(7, |kind| {
        let place = Place::new();
        let server = place.start("");
        let room = server.room();
        let ticket = &room.tickets("", 1)[0];
        let guess = || match kind {
            0 => server.request("GET", "/api/rooms/BBBBBB/state"),
            1 => server.request("GET", "/api/rooms/BBBBBB/state").header("Cookie", "knapsack-pass=0"),
            2 => server.request("GET", "/api/rooms/BBBBBB/ballots").key(&room.key),
            3 => server.request("POST", "/api/rooms").key(&room.key),
            4 => room.guest("GET", "/ballots").key(&secret(1)),
            5 => room.guest("GET", "/tickets/BBBBBBBBBB"),
            _ => room.ballot("BBBBBBBBBB", 0).body("x"),
        };
        assert!([403, 404].contains(&guess().send().status));
        let guesses: Vec<_> = (0..MANY).map(|_| guess().begin().unwrap()).collect();
        room.summary();
        server.room();
        room.ballot(ticket, 0).body("x").send().is("204");
        let mut outcomes = guesses.into_iter().map(|guess| Answer::read(guess).unwrap().outcome());
        assert!(outcomes.any(|outcome| outcome == "429 slow-down"), "guess {kind}");
    });
}

#[test]
fn a_pass_and_a_key_go_ahead_of_a_queue_of_guesses() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let joined = room.guest("GET", "/state").send();
    let pass = joined.header("set-cookie").unwrap().split(';').next().unwrap();
    let with_pass = |request: Request| request.header("Cookie", &format!("other=ż; {pass}"));

    // Half a minute's worth. That a pass is for one room only shows in their being paced.
    let guess = || with_pass(server.request("GET", "/api/rooms/BBBBBB/state")).begin().unwrap();
    let guesses: Vec<_> = (0..300).map(|_| guess()).collect();
    with_pass(room.ballot(&secret(1), 0)).body("x").send().is("204");
    assert_eq!(room.bodies(), ["x"]);
    room.keyed("DELETE", "").send().is("204");
    for _ in 0..MANY {
        with_pass(room.guest("GET", "/state")).send().is("404 no-room");
    }
    let is_waiting = |guess: &&std::net::TcpStream| {
        guess.set_nonblocking(true).unwrap();
        guess.peek(&mut [0]).is_err()
    };
    assert!(guesses.iter().filter(is_waiting).count() > MANY);
}
