//! Ballot links, codes and stored drafts.
#![no_main]

use std::sync::LazyLock;

use data_encoding::{BASE32_NOPAD, BASE64URL_NOPAD};
use knapsack_engine::ballots::Task;
use knapsack_workshop::{Blank, Draft, Marking, Reply, checksum};
use miniz_oxide::deflate::compress_to_vec;

static BLANK: LazyLock<Blank> =
    LazyLock::new(|| Blank::find(include_str!("../../../crates/workshop/tests/format-1/blank.txt")).unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    blank(&text);
    replies(&text);
    draft(&text);
    // The checksum would stop nearly every change, so the bytes also go into a sound envelope of each version.
    let packed = compress_to_vec(bytes, 0);
    for version in [1, 2] {
        let mut sealed = [&[version], &*packed].concat();
        sealed.extend(checksum(&sealed).to_le_bytes());
        blank(&format!("#/ballot?form={}z", BASE64URL_NOPAD.encode(&sealed)));
        replies(&format!("KNAP-{}", BASE32_NOPAD.encode(&sealed)));
    }
});

/// A ballot that opens can be passed on, and filled in.
fn blank(text: &str) {
    let Ok(blank) = Blank::find(text) else { return };
    assert_eq!(Blank::find(&blank.link("")).unwrap().items, blank.items);
    let _ = blank.cost_of(|_| true);
    fill_in(Draft::new(1), &blank);
}

/// A code that is read says the same when it is written again.
fn replies(text: &str) {
    for reply in Reply::find_all(text).into_iter().flatten() {
        assert!(!reply.receipt().to_string().is_empty());
        assert_eq!(Reply::find_all(&reply.code()), [Ok(reply)]);
    }
}

/// A draft that is read can be stored again, and taken up on any kind of ballot.
fn draft(text: &str) {
    let Some(draft) = Draft::read(text) else { return };
    assert_eq!(Draft::read(&draft.write()).as_ref(), Some(&draft));
    for task in [Task::Score, Task::Tick(2), Task::Spend, Task::Rank] {
        fill_in(draft.clone(), &Blank { task, ..BLANK.clone() });
    }
}

fn fill_in(mut draft: Draft, blank: &Blank) {
    draft.open(blank);
    for item in blank.items.iter().take(3) {
        draft.toggle(item.number, Marking::of(blank.task));
        draft.move_up(item.number, blank);
    }
    let reply = draft.reply(blank);
    let _ = blank.allows(&reply);
    replies(&reply.code());
}
