//! Choosing which voter column forms an election's groups.

use std::collections::HashMap;

use knapsack_engine::{Scenario, Scores};
use knapsack_formats::Election;
use knapsack_worker::files::Read;
use leptos::{prelude::*, task::spawn_local};

use super::opener::Opener;
use crate::{browser::format, document::Store, widgets::Notices};

const UNGROUPED: &str = "none";

/// An election's file. It is held only while the tab lives, because single voters are not stored.
#[derive(Clone)]
pub struct Source {
    file: Read,
    pub election: Election,
    /// Each column that was tried, and the ids of the groups that it gave. After an undo they tell which is in use.
    tried: Vec<(String, Vec<String>)>,
}

fn group_ids(scenario: &Scenario) -> Vec<String> {
    scenario.groups.iter().map(|group| group.id.clone()).collect()
}

impl Source {
    pub fn new(file: Read, election: Election, scenario: &Scenario) -> Self {
        let column = election.grouped_by.clone().unwrap_or(UNGROUPED.into());
        Self { file, election, tried: vec![(column, group_ids(scenario))] }
    }

    fn column_of(&self, scenario: &Scenario) -> Option<String> {
        let groups = group_ids(scenario);
        self.tried.iter().rfind(|(_, ids)| *ids == groups).map(|(column, _)| column.clone())
    }
}

/// Puts the groups and scores of `regrouped` in place, and keeps every other edit.
fn regroup(scenario: &mut Scenario, regrouped: Scenario) {
    let mut scores: HashMap<String, Scores> =
        regrouped.projects.into_iter().map(|project| (project.id, project.scores)).collect();
    for project in &mut scenario.projects {
        (project.scores, project.uncertainty) =
            (scores.remove(&project.id).unwrap_or_default(), Scores::default());
    }
    scenario.groups = regrouped.groups;
    // Ballots were given for groups that are gone.
    if let Some(workshop) = &mut scenario.workshop {
        workshop.ballots.clear();
        workshop.replaced.clear();
    }
}

#[component]
pub fn Voters(election: Election) -> impl IntoView {
    let (store, opener, notices) = (Store::get(), Opener::get(), Notices::get());
    let column = move || {
        opener.election.with(|source| source.as_ref()?.column_of(&store.scenario())).unwrap_or_default()
    };
    let choose = move |column: String| {
        let Some(mut file) =
            opener.election.with_untracked(|source| source.as_ref().map(|source| source.file.clone()))
        else {
            return;
        };
        file.options.group_by = Some(column.clone());
        spawn_local(async move {
            match opener
                .read(&file)
                .await
                .filter(|_| untrack(|| opener.is_current()))
                .map(|preview| preview.opened)
            {
                Some(Ok(opened)) => {
                    let tried = (column, group_ids(&opened.scenario));
                    opener.election.update(|source| {
                        source.iter_mut().for_each(|source| source.tried.push(tried.clone()))
                    });
                    store.edit(|scenario| regroup(scenario, opened.scenario));
                }
                Some(Err(error)) => {
                    notices.warn(error.to_string());
                    // The list goes back to the column in use.
                    opener.election.notify();
                }
                None => {}
            }
        });
    };
    let sizes = Memo::new(move |_| {
        store.scenario().groups.iter().map(|group| (group.name.clone(), group.weight)).collect::<Vec<_>>()
    });
    let size = |(name, weight): (String, f64)| view! { <li><bdi>{name}</bdi> " " <span class="number">{format::number(weight)}</span></li> };
    let option = |column: String| view! { <option value=column.clone()>{column.replace('_', " ")}</option> };
    view! {
        <section class="callout voters" aria-label="Voters">
            <p class="buttons">
                {format!("The file holds {}. Each group counts by its size.", format::count(election.voters, "voter"))}
                <label class="buttons" hidden=election.columns.is_empty()>
                    "Group voters by"
                    <select prop:value=column on:change=move |event| choose(event_target_value(&event))>
                        {election.columns.iter().cloned().map(option).collect_view()}
                        <option value=UNGROUPED>"nothing: one group"</option>
                    </select>
                </label>
            </p>
            <ul class="sizes" tabindex="0" aria-label="Voters in each group">{move || sizes.get().into_iter().map(size).collect_view()}</ul>
        </section>
    }
}
