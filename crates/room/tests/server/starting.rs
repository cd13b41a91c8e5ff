//! What the program says when it starts, and when it cannot.

use std::fs;

use serde_json::json;

use crate::support::{Place, Server};

/// What it says as it gives up.
fn failure(place: &Place, script: &str) -> String {
    Server::start(place.shell(script)).err().expect("it started")
}

#[test]
fn a_copy_in_another_folder_runs_and_prints_its_addresses() {
    let place = Place::new();
    let server =
        Server::start(place.shell(r#"cp "$0" copy && exec ./copy --site site --listen 127.0.0.1:0"#))
            .unwrap();
    let (port, key) = (server.port, &server.host_key);
    let links: Vec<_> = server.greeting.lines().filter(|line| line.contains("://")).collect();
    assert_eq!(
        links,
        [format!("http://localhost:{port}/#/decide?host={key}"), format!("http://127.0.0.1:{port}/vote")]
    );
    assert!(server.greeting.contains("--listen 0.0.0.0:"));
    assert!(place.path("knapsack-room.sqlite").exists());

    let listed = server.request("GET", "/api/addresses").key(key).send().json();
    assert_eq!(listed["addresses"].as_array().unwrap().len(), 1);
    assert_eq!(listed["addresses"][0]["url"], format!("http://127.0.0.1:{port}/"));
    assert_eq!(listed["addresses"][0]["kind"], "loopback");
}

#[test]
fn a_given_key_and_address_are_used() {
    let (place, key) = (Place::new(), "Key-of_32-signs-0123456789abcdef");
    let kept_key = place.start("").host_key.clone();
    let server = place
        .start_after(&format!("export KNAPSACK_ROOM_KEY={key}"), "--public-url https://room.test/budget");
    assert!(server.greeting.contains(&format!("\nhttps://room.test/budget/#/decide?host={key}\n")));
    assert!(server.greeting.contains("\nhttps://room.test/budget/vote\n"));
    let only = json!({ "url": "https://room.test/budget/", "interface": "", "kind": "public" });
    assert_eq!(
        server.request("GET", "/api/addresses").key(key).send().json(),
        json!({ "addresses": [only] })
    );
    server.request("POST", "/api/rooms").key(&kept_key).send().is("403 key");
    assert!(!place.holds(key));
}

#[test]
fn each_obstacle_comes_with_its_remedy() {
    let place = Place::new();
    let server = place.start("");
    let says = |script: &str, remedy: &str| {
        let said = failure(&place, script);
        assert!(said.contains(remedy) && !said.contains("hunter2"), "{said}");
    };
    let start = r#"exec "$0" --site site --listen 127.0.0.1:0"#;
    says(&format!("{start} --data data"), "Another server is using data. Stop that one");
    says(&format!("{start} --data nowhere/data"), "Give --data a file that you may write");
    says(&format!("{start} --public-url room.test"), "https://");
    says(&format!("export KNAPSACK_ROOM_KEY=hunter2; {start}"), "openssl rand -hex 16");
    says(
        &format!(r#"exec "$0" --site site --listen 127.0.0.1:{}"#, server.port),
        "give --listen another port",
    );
    says(r#"exec "$0" --site nowhere --listen 127.0.0.1:0"#, "Give --site a folder");
    if option_env!("KNAPSACK_ROOM_SITE").is_none() {
        says(r#"exec "$0" --listen 127.0.0.1:0"#, "Start it with --site");
    }
    server.room();
}

#[test]
fn someone_elses_file_is_left_as_it_is() {
    let place = Place::new();
    place.edit("CREATE TABLE recipes (name)");
    place.write("notes.txt", &"not a database\n".repeat(100));
    for name in ["data", "notes.txt"] {
        let before = fs::read(place.path(name)).unwrap();
        let said = failure(&place, &format!(r#"exec "$0" --site site --listen 127.0.0.1:0 --data {name}"#));
        assert!(said.contains("--data another file"), "{said}");
        assert_eq!(fs::read(place.path(name)).unwrap(), before);
    }
}
