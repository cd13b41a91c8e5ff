//! Findings as text for a terminal.

use knapsack_engine::{Decision, Scenario};
use knapsack_messages::{quoted, sentences, series, t};
use knapsack_wording::{Block, Table, TableCell, Wording, method_in_plain_words, method_name};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::findings::{Explained, Findings};
use crate::printable;

/// The widest that a column of names gets. A longer name loses its middle, as its end may tell it from another.
const WIDEST: usize = 56;
const KEPT_END: usize = 12;
const WIDEST_SENTENCES: usize = 84;

pub(super) fn findings(scenario: &Scenario, wording: &Wording, findings: &Findings) -> String {
    let mut text = titled(&scenario.title, '=');
    let mut section = |title: &str, blocks: &[Block]| text += &(titled(title, '-') + &lay_out(blocks));
    let is_single = findings.results.len() == 1;
    if !is_single {
        section("", &warnings(wording, findings).into_iter().map(Block::Paragraph).collect::<Vec<_>>());
    }
    for result in &findings.results {
        let (decision, rule) = (&result.decision, result.decision.method);
        if is_single {
            let does = method_in_plain_words(rule);
            section("", &[Block::Paragraph(t!(command_rule, rule = method_name(rule), does))]);
            section("", &wording.result(decision, &flag_advice(decision)));
        }
        let mut sections = Vec::from_iter(findings.as_city.then(|| (t!(city_title), wording.city(decision))));
        sections.extend(explanations(wording, result));
        for (title, blocks) in sections {
            section(
                &if is_single { title } else { t!(command_title_for_rule, title, rule = rule.id()) },
                &blocks,
            );
        }
    }
    if let Some((comparison, decisions)) = &findings.comparison {
        section(&t!(compare_title), &wording.rules(comparison, decisions, &findings.unavailable));
    }
    if let Some(advice) = &findings.advice {
        let reservation =
            findings.results.first().filter(|_| is_single).and_then(|it| wording.reservation(&it.decision));
        section(
            &t!(advice_title),
            &[Vec::from_iter(reservation.map(Block::Paragraph)), wording.advice(advice)].concat(),
        );
    }
    text.trim_end().to_owned() + "\n"
}

/// The flag that would fund a favourite that lost, if one would.
fn flag_advice(decision: &Decision) -> String {
    let has_flag = decision.overlooked.as_ref().is_some_and(|overlooked| overlooked.greedy_funds);
    if has_flag { t!(command_use_greedy) } else { String::new() }
}

/// Each different warning about a favourite that lost, after the ids of the rules that it is for.
pub(super) fn warnings(wording: &Wording, findings: &Findings) -> Vec<String> {
    let mut warnings: Vec<(String, Vec<String>)> = Vec::new();
    for Explained { decision, .. } in &findings.results {
        let Some(warning) = wording.warning(decision) else { continue };
        let (warning, id) = (sentences([warning, flag_advice(decision)]), decision.method.to_string());
        match warnings.iter_mut().find(|(other, _)| *other == warning) {
            Some((_, ids)) => ids.push(id),
            None => warnings.push((warning, vec![id])),
        }
    }
    warnings.iter().map(|(does, ids)| t!(command_rule, rule = series(ids), does)).collect()
}

fn explanations(wording: &Wording, result: &Explained) -> Vec<(String, Vec<Block>)> {
    let decision = &result.decision;
    let mut sections = Vec::new();
    for (reason, arithmetic) in &result.projects {
        let title = t!(command_why, project = wording.project(reason.project));
        sections.push((title, wording.why(decision, reason, arithmetic.as_ref())));
    }
    if let Some(costs) = &result.conditions {
        sections.push((t!(command_conditions), wording.conditions(decision, costs)));
    }
    if let Some(rounds) = &result.rounds {
        sections.push((t!(shares_title), wording.shares(decision, rounds)));
    }
    if let Some(groups) = &result.groups {
        sections
            .push((t!(fares_title), wording.portions(decision, groups.portions.as_ref(), &groups.disputes)));
    }
    if let Some(closeness) = &result.closeness {
        sections.push((t!(close_title), wording.closeness(decision, closeness)));
    }
    sections
}

fn titled(title: &str, line: char) -> String {
    let title = printable(title);
    if title.is_empty() {
        title
    } else {
        format!("{title}\n{}\n\n", line.to_string().repeat(title.width().min(80)))
    }
}

pub(super) fn lay_out(blocks: &[Block]) -> String {
    let lay_out = |block: &Block| match block {
        Block::Heading(title) if title.contains(':') => printable(title) + "\n",
        Block::Heading(title) => printable(&t!(command_heading, title)) + "\n",
        Block::Paragraph(text) | Block::Aside(text) => printable(text) + "\n\n",
        Block::List(items) => {
            items.iter().map(|item| format!("- {}\n", printable(item))).collect::<String>() + "\n"
        }
        Block::Table(table) | Block::Picture(table, _) => columns(table) + "\n",
    };
    blocks.iter().filter(|block| !block.is_empty()).map(lay_out).collect()
}

fn columns(table: &Table) -> String {
    let lines_of = |(column, cell): (usize, &TableCell)| match (column, printable(cell.text())) {
        (0, name) => vec![fitted(&name)],
        (_, text) if matches!(cell, TableCell::Bar(..)) => broken(&text),
        (_, text) if cell.is_words() => wrapped(&text),
        (_, number) => vec![number],
    };
    let rows = [&table.header].into_iter().chain(&table.rows);
    let rows: Vec<Vec<Vec<String>>> =
        rows.map(|row| row.iter().enumerate().map(lines_of).collect()).collect();
    let width = |column: usize| rows.iter().flat_map(|row| &row[column]).map(|line| line.width()).max();
    let widths: Vec<usize> = (0..table.header.len()).filter_map(width).collect();
    let line = |row: &[Vec<String>], number: usize| {
        let cells = row.iter().zip(&widths).zip(&table.header).map(|((lines, width), title)| {
            let text = lines.get(number).map_or("", String::as_str);
            let padding = " ".repeat(width - text.width());
            if matches!(title, TableCell::Text(_)) {
                format!("  {text}{padding}")
            } else {
                format!("  {padding}{text}")
            }
        });
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    let height = |row: &[Vec<String>]| row.iter().map(Vec::len).max().unwrap_or(0);
    rows.iter().flat_map(|row| (0..height(row)).map(|number| line(row, number))).collect()
}

/// A long list of names takes a line for each.
fn wrapped(text: &str) -> Vec<String> {
    if text.width() <= WIDEST {
        return vec![text.to_owned()];
    }
    let opening: String = quoted("").chars().take(1).collect();
    text.replace(&format!(" {opening}"), &format!("\n{opening}")).lines().map(String::from).collect()
}

/// Sentences, broken between words.
fn broken(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| line.width() + word.width() < WIDEST_SENTENCES) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

fn fitted(name: &str) -> String {
    fn within(letters: impl Iterator<Item = char>, room: usize) -> impl Iterator<Item = char> {
        letters.scan(room, |room, letter| {
            *room = room.checked_sub(letter.width().unwrap_or(0))?;
            Some(letter)
        })
    }
    if name.width() <= WIDEST {
        return name.to_owned();
    }
    let end: Vec<char> = within(name.chars().rev(), KEPT_END).collect();
    within(name.chars(), WIDEST - KEPT_END - 1).chain(['…']).chain(end.into_iter().rev()).collect()
}
