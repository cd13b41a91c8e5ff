//! What the grid has no room for about one project.

use leptos::prelude::*;

use super::{Desk, input::LabelledEntry};
use crate::{
    document::{Field, Property},
    widgets::Dialog,
};

#[component]
pub fn ProjectDialog() -> impl IntoView {
    let details = Desk::get().details;
    let open = RwSignal::new(false);
    Effect::new(move || open.set(details.with(Option::is_some)));
    let fields = |id: String| {
        let field = |property| Field::of_project(property, &id);
        view! {
            <LabelledEntry field=field(Property::ProjectName) label="Name" />
            <LabelledEntry field=field(Property::Cost) label="Cost" />
            <LabelledEntry field=field(Property::Description) label="Description" hint="Voters see it on their ballots." />
            <LabelledEntry
                field=field(Property::Category)
                label="Category"
                hint="Such as Parks, or several with commas between. A condition can set the least and most to spend on a category."
            />
            <LabelledEntry
                field=field(Property::TrueValue)
                label="True value"
                hint="Only for a class experiment. It never affects the result, and stays hidden until you reveal it in Present."
            />
        }
    };
    view! { <Dialog open title="About this project">{move || details.get().map(fields)}</Dialog> }
}
