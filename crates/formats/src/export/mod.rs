//! Results as tables, which open again with the same projects, costs and scores.
//!
//! Each decision must be one of the scenario that it is written with. With several, the columns `worth` and
//! `funded` come once for each, with the rule in brackets.

pub(crate) mod election;
pub(crate) mod workbook;

use knapsack_engine::{Decision, Money, Project, Scenario};
pub use workbook::{WriteError, xlsx};

use crate::table::{FUNDED_MARKS, group_header, is_formula};

enum Value {
    Text(String),
    Amount(Money),
    Number(Option<f64>),
}

type Column<'a> = (String, Box<dyn Fn(usize, &Project) -> Value + 'a>);

/// The header and then a row for each project. Columns that would be empty are left out.
fn table<'a>(scenario: &'a Scenario, decisions: &'a [Decision]) -> impl Iterator<Item = Vec<Value>> + 'a {
    let any = |has: fn(&Project) -> bool| scenario.projects.iter().any(has);
    let text = |header: &str, of: fn(&Project) -> &String| -> Column {
        (header.into(), Box::new(move |_, project| Value::Text(of(project).clone())))
    };
    let mut columns: Vec<Column> = Vec::new();
    columns.extend(any(|project| project.id != project.name).then(|| text("id", |project| &project.id)));
    columns.push(text("project", |project| &project.name));
    let unit = crate::currency::named(&scenario.currency).map(|_| format!(" ({})", scenario.currency));
    columns.push((
        format!("cost{}", unit.unwrap_or_default()),
        Box::new(|_, project| Value::Amount(project.cost)),
    ));
    if any(|project| project.project_type.is_some()) {
        columns.push(("type".into(), Box::new(|_, project| Value::Number(project.project_type))));
    }
    columns.extend(
        any(|project| !project.category.is_empty()).then(|| text("category", |project| &project.category)),
    );
    columns.extend(
        any(|project| !project.description.is_empty())
            .then(|| text("description", |project| &project.description)),
    );
    for (place, group) in scenario.groups.iter().enumerate() {
        columns.push((
            group_header(&group.name),
            Box::new(move |_, project| Value::Number(project.scores.get(place))),
        ));
    }
    let [yes, no, undecided] = FUNDED_MARKS;
    if decisions.is_empty() && !scenario.projects.is_empty() {
        columns.push(("funded".into(), Box::new(|_, _| Value::Text(undecided.into()))));
    }
    for decision in decisions {
        let rule = if decisions.len() > 1 { format!(" ({})", decision.method.id()) } else { String::new() };
        let mark = move |row: usize| if decision.funded.get(row) == Some(&true) { yes } else { no };
        columns.push((
            format!("worth{rule}"),
            Box::new(|row, _| Value::Number(decision.worth.get(row).copied().flatten())),
        ));
        columns.push((format!("funded{rule}"), Box::new(move |row, _| Value::Text(mark(row).into()))));
    }
    let header = columns.iter().map(|(header, _)| Value::Text(header.clone())).collect();
    let rows = scenario.projects.iter().enumerate();
    std::iter::once(header)
        .chain(rows.map(move |(row, project)| columns.iter().map(|(_, value)| value(row, project)).collect()))
}

/// Comma-separated UTF-8, with the byte-order mark that Excel needs.
pub fn csv(scenario: &Scenario, decisions: &[Decision]) -> Vec<u8> {
    let mut writer =
        ::csv::WriterBuilder::new().terminator(::csv::Terminator::CRLF).from_writer(Vec::from("\u{feff}"));
    for row in table(scenario, decisions) {
        let cells = row.into_iter().map(|value| match value {
            Value::Text(text) if is_formula(&text) => format!("'{text}"),
            Value::Text(text) => text,
            Value::Amount(amount) => unambiguous(amount.to_string()),
            Value::Number(number) => number.map(|number| unambiguous(number.to_string())).unwrap_or_default(),
        });
        // Rows of one length, written to memory, leave the writer nothing to fail on.
        let _ = writer.write_record(cells);
    }
    writer.into_inner().unwrap_or_default()
}

/// "1.125" could be a thousand and more; "1.1250" cannot.
fn unambiguous(number: String) -> String {
    if number.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
        number + "0"
    } else {
        number
    }
}
