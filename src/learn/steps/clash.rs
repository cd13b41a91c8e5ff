//! The limit of the advice to trust experts: groups with real interests.

use knapsack_messages::t;
use leptos::prelude::*;

use super::{Attempt, Step, race::Race};
use crate::browser::format;

pub const STEP: Step = Step {
    short_title: || t!(lesson_clash_short_title),
    title: || t!(lesson_clash_title),
    story: || t!(lesson_clash_story),
    question: || t!(lesson_clash_question),
    answers: &[|| t!(lesson_clash_answer_1), || t!(lesson_clash_answer_2), || t!(lesson_clash_answer_3)],
    right: 0,
    task: || t!(lesson_clash_task),
    moral: || t!(lesson_clash_moral),
    activity,
};

fn activity(attempt: Attempt) -> AnyView {
    let race = Race {
        setting: "impact-size",
        label: t!(lesson_clash_slider),
        range: (0.0, 8.0, 0.5),
        words: format::number,
        goal: 5.0,
        fixed: &[("impact", "zero-sum")],
    };
    race.view(attempt)
}
