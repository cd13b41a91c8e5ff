//! Links, codes and drafts.

use knapsack_engine::{Money, Project, ScoreMeaning};
use knapsack_workshop::{Answer, Blank, Draft, Refusal, Reply, Sureness, issue};
use proptest::{prelude::*, test_runner::RngSeed};

use crate::{reply, scored, village};

#[test]
fn a_blank_holds_no_scores_or_true_values() {
    let plain = village();
    let mut secret = plain.clone();
    secret.projects[0].scores.set(0, Some(9.0));
    secret.projects[0].true_value = Some(4.0);
    let link = |scenario| Blank::new(scenario, "South").unwrap().link("");
    assert_eq!(link(&plain), link(&secret));
}

#[test]
fn a_code_is_found_whatever_it_was_pasted_into() {
    let [good, other] = [1, 2].map(|id| scored(&village(), id, [1.0, 2.5, 10.0]));
    let refused = format!("https://example.org/#/hand-in?code={}", &other.code()[..50]);
    for at in 0..=refused.len() {
        let text = format!("{}{}{}", &refused[..at], good.code(), &refused[at..]);
        assert!(Reply::find_all(&text).contains(&Ok(good.clone())), "{text}");
    }
}

#[test]
fn a_draft_for_another_question_is_looked_over_and_replaces_its_ballot() {
    let mut scenario = village();
    let mut draft = Draft::new(5);
    assert!(!draft.open(&Blank::new(&scenario, "South").unwrap()));
    draft.set(0, Some(Answer { score: Some(3.0), sureness: None }));
    draft.note_shown();
    draft.step = 4;
    scenario.score_meaning = ScoreMeaning::PerCost;
    let blank = Blank::new(&scenario, "South").unwrap();
    assert_eq!([draft.open(&blank), draft.open(&blank)], [true, false]);
    let reply = Reply::find_all(&draft.reply(&blank).code()).remove(0).unwrap();
    assert_eq!((draft.step, reply.id, reply.revision, reply.meaning), (0, 5, 1, Some(ScoreMeaning::PerCost)));
}

#[test]
fn codes_are_found_in_a_copied_chat() {
    let [first, second, third] = [1, 2, 3].map(|id| scored(&village(), id, [1.0, 2.5, 10.0]));
    let wrapped = third.code().to_lowercase();
    let chat = format!(
        "[10:02] Table 1: {}.\r\n{} thanks all\nand\n{}\r\n{}\nsee you\n{}",
        first.link("https://example.org/"),
        second.code(),
        &wrapped[..30],
        &wrapped[30..],
        &first.code()[..40],
    );
    assert_eq!(Reply::find_all(&chat), [Ok(first), Ok(second), Ok(third), Err(Refusal::Damaged)]);
    assert_eq!(Reply::find_all("hello"), [Err(Refusal::Absent)]);
    assert_eq!(
        Reply::find_all(&Blank::new(&village(), "North").unwrap().link("")),
        [Err(Refusal::NotFilledIn)]
    );
}

#[test]
fn every_cut_and_every_changed_letter_is_noticed() {
    let code = scored(&village(), 1, [1.0, 2.0, 3.0]).code();
    let link = Blank::new(&village(), "South").unwrap().link("");
    let harmed = |text: &str, at: usize| {
        let other = if &text[at..=at] == "A" { "B" } else { "A" };
        [text[..at].to_owned(), format!("{}{other}{}", &text[..at], &text[at + 1..])]
    };
    for text in (5..code.len()).flat_map(|at| harmed(&code, at)) {
        assert_eq!(Reply::find_all(&text), [Err(Refusal::Damaged)], "{text}");
    }
    for text in (14..link.len()).flat_map(|at| harmed(&link, at)) {
        assert_eq!(Blank::find(&text), Err(Refusal::Damaged), "{text}");
    }
}

#[test]
fn a_score_outside_the_scale_is_refused() {
    assert_eq!(Reply::find_all(&scored(&village(), 1, [1.0, 11.0, 3.0]).code()), [Err(Refusal::OffScale)]);
}

/// These three were written by format 1, and must open in every later version.
#[test]
fn format_1_opens() {
    let blank = Blank::find(include_str!("../format-1/blank.txt")).unwrap();
    assert_eq!(blank, Blank::new(&village(), "South").unwrap());
    let expected =
        reply(&village(), 9, &[(Some(7.5), Some(Sureness::Guessing)), (None, None), (Some(0.0), None)]);
    assert_eq!(
        Reply::find_all(include_str!("../format-1/reply.txt")),
        [Ok(Reply { meaning: None, ..expected.clone() })]
    );
    assert_eq!(Draft::key(&blank), "collective-knapsack/ballot/77/1/0:10");
    assert_eq!(Draft::read(include_str!("../format-1/draft.json")).unwrap().reply(&blank), expected);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn links_and_codes_lose_nothing(projects in prop::collection::vec((".*", 0..10u128.pow(21), prop::option::of(0.0..10.0)), 0..20)) {
        let mut scenario = village();
        scenario.projects.clear();
        let mut draft = Draft::new(u32::MAX);
        for (place, (name, cost, score)) in projects.into_iter().enumerate() {
            let mut project = Project::new(name, Money::from_micros(cost));
            project.id = place.to_string();
            scenario.projects.push(project);
            draft.set(3 + place, Some(Answer { score, sureness: Sureness::ALL.get(place % 4).copied() }));
        }
        issue(&mut scenario, 0);
        let blank = Blank::new(&scenario, "North").unwrap();
        prop_assert_eq!(Blank::find(&format!("<{}>.", blank.link("https://example.org/"))), Ok(blank.clone()));
        prop_assert_eq!(Reply::find_all(&draft.reply(&blank).code()), [Ok(draft.reply(&blank))]);
        prop_assert_eq!(Draft::read(&draft.write()), Some(draft));
    }
}

#[test]
fn a_ballot_knows_how_the_money_will_be_shared_out() {
    for way in knapsack_engine::Way::ALL {
        let mut scenario = crate::village();
        way.apply(&mut scenario);
        let link = knapsack_workshop::Blank::new(&scenario, "South").unwrap().link("");
        assert_eq!(knapsack_workshop::Blank::find(&link).unwrap().way, way);
    }
}
