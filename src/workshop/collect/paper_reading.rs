//! Reading what the facilitator types from a paper ballot.

use knapsack_engine::ballots::Task;
use knapsack_messages::t;
use knapsack_workshop::{Answer, Blank, Draft, Marking, Reply, Sureness};

use crate::{ballot::wording::read_score, workshop::wording};

/// One project's line: a place, a score such as `7`, or `7b` for a 7 with the sheet's box B ticked.
pub fn line(text: &str, blank: &Blank) -> Result<Answer, String> {
    let text = text.trim().to_lowercase();
    if blank.task == Task::Rank && !text.is_empty() {
        let count = blank.items.len();
        let place = text.trim_end_matches('.').parse().ok().filter(|place| (1..=count).contains(place));
        let place = place.ok_or_else(|| t!(paper_not_a_place, count))?;
        return Ok(Answer { score: Some(place as f64), sureness: None });
    }
    let mut levels = ('a'..).zip(Sureness::ALL);
    let ticked = levels
        .find_map(|(letter, level)| Some((text.strip_suffix(letter)?, level)))
        .filter(|(rest, _)| rest.contains(|letter: char| letter.is_ascii_digit()));
    let score = read_score(ticked.map_or(&text, |(rest, _)| rest), blank)?;
    Ok(Answer { score, sureness: ticked.map(|(_, level)| level) })
}

/// A ballot from its lines. A draft would close up a gap in the places, which on paper is a mistake to be told of.
pub fn lines(answers: Vec<(usize, Answer)>, blank: &Blank, id: u32) -> Result<Reply, String> {
    let reply = Reply { answers, ..Draft::new(id).reply(blank) };
    if reply.is_on_scale() { Ok(reply) } else { Err(t!(paper_places_broken)) }
}

/// A ballot from the printed numbers of its ticked projects.
pub fn ticks(text: &str, blank: &Blank, id: u32) -> Result<Reply, String> {
    let mut draft = Draft::new(id);
    for typed in text.split([' ', ',', ';', '\t']).filter(|typed| !typed.is_empty()) {
        let item = blank.items.iter().find(|item| typed.parse() == Ok(item.number + 1));
        let number = item.ok_or_else(|| t!(paper_no_such_number, typed))?.number;
        if draft.is_marked(number) {
            return Err(t!(paper_number_twice, typed));
        }
        draft.toggle(number, Marking::Ticks);
    }
    let reply = draft.reply(blank);
    blank.allows(&reply).map_err(wording::refusal)?;
    Ok(reply)
}
