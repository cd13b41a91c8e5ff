//! The choice of rule.

use knapsack_engine::Rule;
use leptos::prelude::*;

use crate::document::Store;

fn in_plain_words(rule: Rule) -> &'static str {
    match rule {
        Rule::Mean => "Takes the average of the groups' scores. One extreme score can move the result.",
        Rule::Median => "Takes the middle score, so one extreme score changes little.",
        Rule::Trimmed => "Drops the highest and lowest fifth of the scores, then takes the average.",
        Rule::Winsorized => "Pulls the highest and lowest fifth of the scores in, then takes the average.",
        Rule::MinVariance => "Takes an average in which groups that know a project better count more.",
        Rule::Individual => "One group decides everything: the one whose expertise is most central.",
        Rule::Delegation => "Each project is judged by the one group that knows it best.",
        Rule::Borda => "Each group ranks the projects by value for money. Higher places earn more points.",
        Rule::YesNo => "Counts the groups that score a project better than their cutoff.",
        Rule::MinMax => "Stretches each group's value for money to run from 0 to 1, then adds them up.",
        Rule::ZScore => "Asks how far above each group's average a project's value for money is.",
        Rule::StdDev => "Divides each group's value for money by its spread, then adds them up.",
        _ => "",
    }
}

#[component]
pub fn RuleChoice() -> impl IntoView {
    let store = Store::get();
    let chosen = Memo::new(move |_| store.scenario().rule);
    let options = move |belongs: fn(&Rule) -> bool| {
        let option = |rule: Rule| view! { <option value=rule.id() prop:selected=move || chosen.get() == rule>{rule.name()}</option> };
        Rule::ALL.iter().copied().filter(belongs).map(option).collect_view()
    };
    let choose = move |event| {
        if let Ok(rule) = event_target_value(&event).parse() {
            store.edit(|scenario| scenario.rule = rule);
        }
    };
    view! {
        <div class="field rule">
            <label for="rule">"Rule"</label>
            <select id="rule" aria-describedby="rule-words" on:change=choose>
                <optgroup label="Combine the scores">{options(|rule| !rule.is_indirect() && !rule.uses_expertise())}</optgroup>
                <optgroup label="Trust the experts">{options(|rule| rule.uses_expertise())}</optgroup>
                <optgroup label="Rank, vote or rescale">{options(|rule| rule.is_indirect())}</optgroup>
            </select>
            <p id="rule-words" class="hint">{move || in_plain_words(chosen.get())}</p>
        </div>
    }
}
