//! Ballots, from the blank to the scores.

use knapsack_engine::{Group, Money, Project, Scale, Scenario};
use knapsack_workshop::{Answer, Blank, Counted, Draft, Refusal, Reply, Sureness, issue, receive, remove};
use proptest::{prelude::*, test_runner::RngSeed};

fn village() -> Scenario {
    let mut scenario = Scenario::new(Money::whole(100));
    scenario.title = "Plaça".into();
    scenario.scale = Some(Scale { worst: 0.0, best: 10.0 });
    scenario.groups = ["North", "South"].map(Group::new).into();
    scenario.projects = [("Pool", 80), ("Trees", 50), ("Benches", 40)]
        .map(|(name, cost)| Project::new(name, Money::whole(cost)))
        .into();
    issue(&mut scenario, 77);
    scenario
}

#[cfg(test)]
fn reply(scenario: &Scenario, id: u32, answers: &[(Option<f64>, Option<Sureness>)]) -> Reply {
    let mut draft = Draft::new(id);
    for (number, &(score, sureness)) in answers.iter().enumerate() {
        draft.set(number, Some(Answer { score, sureness }));
    }
    draft.reply(&Blank::new(scenario, "South").unwrap())
}

fn scored(scenario: &Scenario, id: u32, scores: [f64; 3]) -> Reply {
    reply(scenario, id, &scores.map(|score| (Some(score), None)))
}

fn south(scenario: &Scenario) -> Vec<Option<f64>> {
    scenario.projects.iter().map(|project| project.scores.get(1)).collect()
}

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
fn typed_scores_come_back_once_the_last_ballot_is_removed() {
    let mut scenario = village();
    for (project, score) in [(0, 9.0), (1, 4.0)] {
        scenario.projects[project].scores.set(1, Some(score));
    }
    scenario.projects[1].uncertainty.set(1, Some(0.5));
    let before = scenario.clone();
    let (first, second) =
        (reply(&scenario, 1, &[(None, None), (Some(2.0), None)]), scored(&scenario, 2, [1.0, 6.0, 3.0]));
    assert_eq!(receive(&mut scenario, &first).unwrap().replaced, 2);
    assert_eq!(south(&scenario), [None, Some(2.0), None]);
    assert_eq!(receive(&mut scenario, &second).unwrap().replaced, 0);
    remove(&mut scenario, "South", 1);
    assert_eq!(south(&scenario), [Some(1.0), Some(6.0), Some(3.0)]);
    remove(&mut scenario, "South", 2);
    assert_eq!(scenario, before);

    // Nothing is kept of what is removed, or the saved file would name it.
    receive(&mut scenario, &first).unwrap();
    let kept = |scenario: &Scenario| scenario.workshop.as_ref().unwrap().replaced.len();
    scenario.remove_project("Pool");
    assert_eq!(kept(&scenario), 1);
    scenario.remove_group("South");
    assert_eq!(kept(&scenario), 0);
}

#[test]
fn ballots_of_one_group_are_averaged() {
    use Sureness::*;
    let mut scenario = village();
    let first = reply(&scenario, 1, &[(Some(6.0), Some(Fairly)), (Some(2.0), Some(Sure)), (None, None)]);
    let second = reply(&scenario, 2, &[(Some(7.0), None), (Some(8.0), Some(Sure)), (Some(0.0), None)]);
    receive(&mut scenario, &first).unwrap();
    assert_eq!(scenario.projects[0].uncertainty.get(1), Some(1.5));
    receive(&mut scenario, &second).unwrap();
    assert_eq!(south(&scenario), [Some(6.5), Some(5.0), Some(0.0)]);
    // Pool: the stated variance 1.5² beats the observed 0.5. Trees: the observed 18 beats the stated 0.5².
    let uncertainty: Vec<_> = scenario.projects.iter().map(|project| project.uncertainty.get(1)).collect();
    assert_eq!(uncertainty, [Some((2.25f64 / 2.0).sqrt()), Some(3.0), None]);

    remove(&mut scenario, "South", 2);
    assert_eq!(south(&scenario), [Some(6.0), Some(2.0), None]);
    remove(&mut scenario, "South", 1);
    assert_eq!(scenario, village());
}

#[test]
fn a_ballot_counts_once_and_in_its_latest_version() {
    let mut scenario = village();
    let blank = Blank::new(&scenario, "South").unwrap();
    let mut draft = Draft::new(5);
    draft.set(0, Some(Answer { score: Some(3.0), sureness: None }));
    draft.set(1, Some(Answer { score: Some(4.0), sureness: None }));
    let first = draft.reply(&blank);
    draft.note_shown();
    draft.set(0, Some(Answer { score: Some(9.0), sureness: None }));
    draft.set(1, None);
    let second = draft.reply(&blank);
    let counted = [&first, &first, &second, &first, &second]
        .map(|reply| receive(&mut scenario, reply).unwrap().counted);
    assert_eq!(
        counted,
        [Counted::New, Counted::Duplicate, Counted::Corrected, Counted::Outdated, Counted::Duplicate]
    );
    assert_eq!(south(&scenario), [Some(9.0), None, None]);
}

#[test]
fn ballots_outlive_renaming_reordering_adding_and_removing() {
    let mut scenario = village();
    let ballot = scored(&scenario, 1, [1.0, 2.0, 3.0]);
    scenario.projects.reverse();
    scenario.projects[0].name = "Seats".into();
    scenario.remove_project("Trees");
    scenario.projects.insert(0, Project::new("Lamp", Money::whole(5)).scored([7.0, 8.0]));
    scenario.groups[1].name = "Harbour".into();
    issue(&mut scenario, 78);
    let receipt = receive(&mut scenario, &ballot).unwrap();
    assert_eq!((receipt.group.as_str(), receipt.missed), ("Harbour", 1));
    assert_eq!(south(&scenario), [Some(8.0), Some(3.0), Some(1.0)]);
}

#[test]
fn cannot_judge_clears_a_typed_score() {
    let mut scenario = village();
    scenario.projects[1].scores.set(1, Some(5.0));
    let ballot = reply(&scenario, 1, &[(Some(1.0), None)]);
    receive(&mut scenario, &ballot).unwrap();
    assert_eq!(south(&scenario), [Some(1.0), None, None]);
}

#[test]
fn a_refused_ballot_changes_nothing() {
    let ballot = scored(&village(), 1, [1.0, 2.0, 3.0]);
    let refusal = |change: fn(&mut Scenario), ballot: &Reply| {
        let mut scenario = village();
        change(&mut scenario);
        let before = scenario.clone();
        let refusal = receive(&mut scenario, ballot).unwrap_err();
        assert_eq!(scenario, before);
        refusal
    };
    assert_eq!(refusal(|scenario| scenario.workshop = None, &ballot), Refusal::Foreign);
    assert_eq!(refusal(|_| {}, &Reply { workshop: 76, ..ballot.clone() }), Refusal::Foreign);
    assert_eq!(refusal(|_| {}, &Reply { group: 2, ..ballot.clone() }), Refusal::Foreign);
    assert_eq!(refusal(|scenario| scenario.remove_group("South"), &ballot), Refusal::GroupRemoved);
    assert_eq!(
        refusal(|scenario| scenario.scale = None, &ballot),
        Refusal::OtherScale { worst: 0.0, best: 10.0 }
    );
    assert_eq!(refusal(|_| {}, &reply(&village(), 1, &[])), Refusal::NoScores);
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
    assert_eq!(Reply::find_all(&scored(&village(), 1, [1.0, 11.0, 3.0]).code()), [Err(Refusal::Damaged)]);
}

/// These three were written by format 1, and must open in every later version.
#[test]
fn format_1_opens() {
    let blank = Blank::find(include_str!("format-1/blank.txt")).unwrap();
    assert_eq!(blank, Blank::new(&village(), "South").unwrap());
    let expected =
        reply(&village(), 9, &[(Some(7.5), Some(Sureness::Guessing)), (None, None), (Some(0.0), None)]);
    assert_eq!(Reply::find_all(include_str!("format-1/reply.txt")), [Ok(expected.clone())]);
    assert_eq!(Draft::key(&blank), "collective-knapsack/ballot/77/1/0:10");
    assert_eq!(Draft::read(include_str!("format-1/draft.json")).unwrap().reply(&blank), expected);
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
