//! The tables that set requirements, codes and rulings against lexers.

use super::catalog::{Chapter, Entry, Shelf, case_anchor};
use super::marks::describe;
use super::source::preview;
use crate::run::{Run, gravity};
use crate::words::{quoted_value, shorten};
use crate::{Aspect, Case, Requirement, Ruling, Section, Status, Tally, Term};

/// The tables of one language.
pub(super) struct Tables<'a> {
    pub language: &'a str,
    pub sections: Vec<SectionRows<'a>>,
    pub codes: Vec<Row<'a, Term>>,
    pub rulings: Vec<Row<'a, Ruling>>,
}

pub(super) struct SectionRows<'a> {
    pub total: Row<'a, Section>,
    pub rules: Vec<Row<'a, Requirement>>,
}

/// A subject, and a cell for each lexer that ran any of its cases.
pub(super) struct Row<'a, T> {
    pub subject: &'a T,
    pub cells: Vec<Option<Cell>>,
}

impl<T> Row<'_, T> {
    pub fn needs_attention(&self) -> bool {
        self.cells.iter().flatten().any(|cell| gravity(cell.status) > gravity(Status::Pass))
    }
}

/// How one lexer fared on some cases.
pub(super) struct Cell {
    /// The gravest verdict among them.
    pub status: Status,
    pub text: String,
    pub anchor: String,
    /// A source, and what the lexer made of it.
    pub example: Option<(String, String)>,
    pub note: Option<&'static str>,
}

impl Cell {
    /// Counts `cases`, and links to the first of those with the gravest verdict.
    fn new(cases: &[&Case]) -> Option<Self> {
        let worst = gravest(cases)?;
        let (count, total) = (Tally::of(cases.iter().copied()).count(worst.status), cases.len());
        let verb = match (worst.status, count) {
            (Status::Pass, 1) => "passes",
            (Status::Fail, 1) => "fails",
            (Status::Differs, 2..) => "differ",
            (status, _) => status.name(),
        };
        let of = if count == total { String::new() } else { format!(" of {total}") };
        let (text, anchor) = (format!("{count}{of} {verb}"), case_anchor(&worst.id));
        Some(Self { status: worst.status, text, anchor, example: None, note: None })
    }
}

/// The first case with the gravest verdict; among passes, the first with an answer of its own.
fn gravest<'a>(cases: &[&'a Case]) -> Option<&'a Case> {
    cases.iter().copied().rev().max_by_key(|case| (gravity(case.status), case.actual.is_some()))
}

/// Builds a row from each lexer's share of `entries`.
fn row<'a, T>(
    subject: &'a T,
    entries: Vec<&Entry>,
    runs: &[Run],
    cell: impl Fn(usize, &[&Case]) -> Option<Cell>,
) -> Row<'a, T> {
    let cells = (0..runs.len()).map(|column| {
        let cases: Vec<&Case> = entries.iter().filter_map(|entry| entry.by_run[column]).collect();
        cell(column, &cases)
    });
    Row { subject, cells: cells.collect() }
}

impl<'a> Tables<'a> {
    pub fn new(chapter: &'a Chapter, runs: &[Run]) -> Self {
        let language = &chapter.language;
        let those = |test: &dyn Fn(&Case) -> bool| -> Vec<&Entry> {
            chapter.entries.iter().filter(|entry| test(entry.worst)).collect()
        };
        let codes = language.codes.iter().map(|code| {
            let expects = |case: &Case| {
                let mut diagnostics = case.expected.diagnostics.iter();
                diagnostics.any(|diagnostic| diagnostic.code.as_ref() == Some(&code.id))
            };
            row(code, those(&expects), runs, |_, cases| code_cell(cases))
        });
        let rulings = language.rulings.iter().map(|ruling| {
            let entries = those(&|case| case.rulings.contains(&ruling.id));
            row(ruling, entries, runs, |_, cases| ruling_cell(cases))
        });
        Self {
            language: &language.name,
            sections: language.sections.iter().map(|it| section_rows(chapter, it, runs)).collect(),
            codes: codes.collect(),
            rulings: rulings.collect(),
        }
    }
}

fn section_rows<'a>(chapter: &'a Chapter, section: &'a Section, runs: &[Run]) -> SectionRows<'a> {
    let rule_row = |rule: &'a Requirement| {
        row(rule, chapter.covering(rule).collect(), runs, |column, cases| {
            // The guide links to every case, wherever it is shown.
            let fails = chapter.fails_under(rule, &runs[column], column);
            let shelf = if fails { Shelf::Failing } else { Shelf::Guide };
            Some(Cell { anchor: chapter.group_anchor(shelf, rule), ..Cell::new(cases)? })
        })
    };
    let rules = || chapter.requirements_in(section);
    let mut entries: Vec<&Entry> = rules().flat_map(|rule| chapter.covering(rule)).collect();
    entries.sort_by_key(|entry| &entry.worst.id);
    entries.dedup_by_key(|entry| &entry.worst.id);
    let total = row(section, entries, runs, |column, cases| {
        let anchor = match rules().find(|rule| chapter.fails_under(rule, &runs[column], column)) {
            Some(rule) => chapter.group_anchor(Shelf::Failing, rule),
            None => chapter.anchor("section", &section.id),
        };
        Some(Cell { anchor, ..Cell::new(cases)? })
    });
    SectionRows { total, rules: rules().map(rule_row).collect() }
}

fn code_cell(cases: &[&Case]) -> Option<Cell> {
    let tally = Tally::of(cases.iter().copied());
    let silent = tally.never_reported().any(|aspect| aspect == Aspect::Codes);
    Some(Cell { note: silent.then_some("gives no code"), ..Cell::new(cases)? })
}

fn ruling_cell(cases: &[&Case]) -> Option<Cell> {
    let (mut cell, worst) = (Cell::new(cases)?, gravest(cases)?);
    if matches!(worst.status, Status::Pass) {
        let text = if worst.actual.is_some() { "another lawful answer" } else { "same choice" };
        cell.text = text.to_owned();
    }
    cell.example = worst.actual.as_ref().map(|actual| {
        let tokens = actual.tokens.iter().map(|token| match &token.value {
            Some(value) if token.differs => format!("{} {}", token.kind, quoted_value(value, 16)),
            _ => token.kind.clone(),
        });
        let words: Vec<String> = actual.diagnostics.iter().map(describe).chain(tokens).collect();
        let words = if words.is_empty() { "no tokens".to_owned() } else { words.join(", ") };
        (preview(worst.source.bytes()), shorten(&words, 80).into_owned())
    });
    Some(cell)
}
