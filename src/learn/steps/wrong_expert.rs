//! Information error.

use knapsack_messages::t;
use leptos::prelude::*;

use super::{Attempt, Step, race::Race};
use crate::browser::format;

pub const STEP: Step = Step {
    short_title: || t!(lesson_wrong_expert_short_title),
    title: || t!(lesson_wrong_expert_title),
    story: || t!(lesson_wrong_expert_story),
    question: || t!(lesson_wrong_expert_question),
    answers: &[
        || t!(lesson_wrong_expert_answer_1),
        || t!(lesson_wrong_expert_answer_2),
        || t!(lesson_wrong_expert_answer_3),
    ],
    right: 2,
    task: || t!(lesson_wrong_expert_task),
    moral: || t!(lesson_wrong_expert_moral),
    activity,
};

fn activity(attempt: Attempt) -> AnyView {
    let race = Race {
        setting: "info-error",
        label: t!(lesson_wrong_expert_slider),
        range: (0.0, 1.0, 0.05),
        words: |chance| format::percent(chance, 0),
        goal: 0.5,
        fixed: &[],
    };
    race.view(attempt)
}
