//! One ticket, one ballot, one device.

use serde_json::json;

use crate::support::{Answer, Place, Room, secret, together, voter};

const HOLDER: &str = "Knapsack-Holder";

fn vote(room: &Room, ticket: &str, holder: usize, revision: u32) -> Answer {
    room.ballot(ticket, revision).header(HOLDER, &secret(holder)).body(format!("{holder}/{revision}")).send()
}

fn check(room: &Room, ticket: &str, holder: usize) -> Answer {
    room.guest("GET", &format!("/tickets/{ticket}")).header(HOLDER, &secret(holder)).send()
}

#[test]
fn a_ticket_belongs_to_its_first_holder() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let tickets = [room.tickets("North", 1), room.tickets("South", 1)].concat();
    let ticket = &tickets[0];
    assert_eq!(check(&room, &ticket.to_lowercase(), 2).is("200").json(), json!({ "label": "North" }));
    vote(&room, &ticket.to_lowercase(), 1, 1).is("204");
    for revision in 0..3 {
        vote(&room, ticket, 2, revision).is("403 ticket-used");
    }
    room.ballot(ticket, 1).body("no holder").send().is("403 ticket-used");
    check(&room, ticket, 2).is("403 ticket-used");
    check(&room, ticket, 1).is("200");
    vote(&room, ticket, 1, 2).is("204");

    let voters = [voter(&room, ticket), voter(&room, &tickets[1])];
    assert_eq!(
        room.ballots(),
        [json!({ "voter": voters[0], "revision": 2, "body": "1/2", "label": "North" })]
    );
    let expected = json!({ "tickets": [
        { "ticket": ticket, "label": "North", "voter": voters[0], "used": true, "void": false },
        { "ticket": tickets[1], "label": "South", "voter": voters[1], "used": false, "void": false },
    ] });
    assert_eq!(room.keyed("GET", "/tickets").send().json(), expected);

    room.ballot(&tickets[1], 0).body("no holder").send().is("204");
    vote(&room, &tickets[1], 1, 1).is("403 ticket-used");
}

#[test]
fn of_many_holders_at_once_one_wins() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let ticket = &room.tickets("", 1)[0];
    let outcomes = together(40, |holder| vote(&room, ticket, holder, 0).outcome());
    assert_eq!(outcomes.iter().filter(|outcome| *outcome == "403 ticket-used").count(), 39);
    let winner = outcomes.iter().position(|outcome| outcome == "204").unwrap();
    assert_eq!(room.bodies(), [format!("{winner}/0")]);
}

#[test]
fn a_refused_ballot_does_not_use_its_ticket() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let ticket = &room.tickets("", 1)[0];
    room.keyed("POST", "/close").send().is("204");
    vote(&room, ticket, 1, 0).is("409 closed");
    room.keyed("POST", "/open").send().is("204");
    vote(&room, ticket, 2, 0).is("204");
}

#[test]
fn voiding_shows_the_ballot_again() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    let tickets = room.tickets("North", 2);
    vote(&room, &tickets[0], 1, 0).is("204");
    let before = room.page(&json!(0));
    for ticket in &tickets {
        room.keyed("DELETE", &format!("/tickets/{}", ticket.to_lowercase())).send().is("204");
        vote(&room, ticket, 1, 0).is("410 ticket-void");
        check(&room, ticket, 1).is("410 ticket-void");
    }
    let mut voided = before["ballots"].clone();
    voided[0]["void"] = json!(true);
    assert_eq!(room.page(&before["next"])["ballots"], voided);
}

#[test]
fn tickets_keep_out_new_secrets_and_other_rooms_tickets() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    room.vote(1, 0, "early").is("204");
    room.tickets("", 1);
    assert_eq!(room.state()["tickets"], true);
    room.vote(2, 0, "late").is("403 ticket-needed");
    room.vote(1, 0, "early").is("204");
    room.vote(1, 1, "corrected").is("204");

    let foreign = &server.room().tickets("", 1)[0];
    vote(&room, foreign, 1, 0).is("404 no-ticket");
    check(&room, foreign, 1).is("404 no-ticket");
    room.keyed("DELETE", &format!("/tickets/{foreign}")).send().is("404 no-ticket");
    assert_eq!(room.bodies(), ["corrected"]);
}

#[test]
fn orders_and_holders_are_checked() {
    let place = Place::new();
    let server = place.start("");
    let room = server.room();
    room.order("", 0).is("400 bad-request");
    room.order(&"ż".repeat(33), 1).is("400 bad-request");
    room.keyed("POST", "/tickets").body("{").send().is("400 bad-request");
    room.order("", u32::MAX.into()).is("507 room-full");
    assert_eq!(room.state()["tickets"], false);
    let tickets = room.tickets(&"ż".repeat(32), 20_000);
    room.order("", 1).is("507 room-full");
    room.ballot(&tickets[0], 0).header(HOLDER, "me").body("x").send().is("400 bad-request");
}
