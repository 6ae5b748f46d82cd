//! Lines up the cases of all runs, language by language, and names their anchors.

use std::collections::HashMap;

use crate::run::{Run, gravity};
use crate::{Case, Language, Requirement, Section, Status};

/// The part of the page that holds a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shelf {
    /// It passes or was skipped, for every lexer.
    Guide,
    /// It is a known failure or a difference.
    Tolerated,
    /// It fails some run.
    Failing,
}

impl Shelf {
    pub fn of(run: &Run, case: &Case) -> Self {
        match case.status {
            _ if run.fails_on(case) => Self::Failing,
            Status::Pass | Status::Skipped => Self::Guide,
            _ => Self::Tolerated,
        }
    }
}

/// One case, as each lexer fared on it.
pub(super) struct Entry<'a> {
    /// The verdict that needs most attention.
    pub worst: &'a Case,
    /// Each run's record of the case, if it has one.
    pub by_run: Vec<Option<&'a Case>>,
    pub shelf: Shelf,
}

impl<'a> Entry<'a> {
    /// The requirement under which it is shown: the first that it cites.
    pub fn home(&self) -> &'a str {
        self.worst.covers.first().map_or("", String::as_str)
    }
}

/// One language, with the cases of all the runs.
pub(super) struct Chapter<'a> {
    /// Everything that any run declares, and a placeholder for each requirement or section that is
    /// cited but not declared.
    pub language: Language,
    pub entries: Vec<Entry<'a>>,
    /// The places in `entries` of the cases that cite each requirement.
    covering: HashMap<&'a str, Vec<usize>>,
}

impl<'a> Chapter<'a> {
    pub fn new(name: &str, runs: &'a [Run]) -> Self {
        let entries = line_up(name, runs);
        let mut language = declarations(name, runs);
        let mut covering: HashMap<&str, Vec<usize>> = HashMap::new();
        for (at, entry) in entries.iter().enumerate() {
            let others = entry.worst.covers.iter().skip(1).map(String::as_str);
            for id in [entry.home()].into_iter().chain(others) {
                let places = covering.entry(id).or_default();
                if places.last() != Some(&at) {
                    places.push(at);
                }
                if places.len() == 1 && !language.requirements.iter().any(|rule| rule.id == id) {
                    let text = if id.is_empty() { "Cases that cite no requirement." } else { "" };
                    let (id, text) = (id.to_owned(), text.to_owned());
                    language.requirements.push(Requirement { id, text, section: String::new() });
                }
            }
        }
        for Requirement { section: id, .. } in &language.requirements {
            if !language.sections.iter().any(|section| section.id == *id) {
                let title = if id.is_empty() { "Other cases" } else { "" }.to_owned();
                language.sections.push(Section { id: id.clone(), title, no_cases: None });
            }
        }
        Self { language, entries, covering }
    }

    /// The cases that cite `rule`.
    pub fn covering(&self, rule: &Requirement) -> impl Iterator<Item = &Entry<'a>> {
        self.covering.get(&*rule.id).into_iter().flatten().map(|at| &self.entries[*at])
    }

    /// Whether a case shown under `rule` fails `run`, whose place among the runs is `column`.
    pub fn fails_under(&self, rule: &Requirement, run: &Run, column: usize) -> bool {
        let homed = self.covering(rule).filter(|entry| entry.home() == rule.id);
        homed.filter_map(|entry| entry.by_run[column]).any(|case| run.fails_on(case))
    }

    pub fn requirements_in(&self, section: &Section) -> impl Iterator<Item = &Requirement> {
        self.language.requirements.iter().filter(|rule| rule.section == section.id)
    }

    /// The anchor of something other than a case, such as `ruling:sls/directives`.
    pub fn anchor(&self, sort: &str, id: &str) -> String {
        format!("{sort}:{}/{}", fragment(&self.language.name), fragment(id))
    }

    /// The anchor of the cases of `rule` that are on `shelf`.
    pub fn group_anchor(&self, shelf: Shelf, rule: &Requirement) -> String {
        let sort = match shelf {
            Shelf::Guide => "requirement",
            Shelf::Tolerated => "tolerated",
            Shelf::Failing => "failing",
        };
        self.anchor(sort, &rule.id)
    }
}

/// A case's anchor is its id, so that a link to it can be written without opening the report.
pub(super) fn case_anchor(id: &str) -> String {
    if id.contains('/') { fragment(id) } else { format!("case:{}", fragment(id)) }
}

/// `text` in characters that a URL leaves alone. Different texts stay different.
fn fragment(text: &str) -> String {
    let mut fragment = String::with_capacity(text.len());
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-_.".contains(&byte) {
            fragment.push(byte.into());
        } else {
            fragment += &format!("~{byte:02x}");
        }
    }
    fragment
}

fn line_up<'a>(language: &str, runs: &'a [Run]) -> Vec<Entry<'a>> {
    let mut entries: Vec<Entry> = Vec::new();
    let mut places: HashMap<&str, usize> = HashMap::new();
    for (column, run) in runs.iter().enumerate() {
        for case in run.cases_of(language) {
            let at = *places.entry(&case.id).or_insert(entries.len());
            if at == entries.len() {
                let by_run = vec![None; runs.len()];
                entries.push(Entry { worst: case, by_run, shelf: Shelf::Guide });
            }
            let entry = &mut entries[at];
            let graver = |other: &Case| gravity(case.status) > gravity(other.status);
            if entry.by_run[column].is_none_or(graver) {
                entry.by_run[column] = Some(case);
            }
            if graver(entry.worst) {
                entry.worst = case;
            }
            entry.shelf = entry.shelf.max(Shelf::of(run, case));
        }
    }
    entries
}

fn declarations(name: &str, runs: &[Run]) -> Language {
    fn unite<T: Clone>(ours: &mut Vec<T>, theirs: &[T], id: impl Fn(&T) -> &String) {
        for item in theirs {
            if !ours.iter().any(|ours| id(ours) == id(item)) {
                ours.push(item.clone());
            }
        }
    }
    let mut all = Language { name: name.to_owned(), ..Language::default() };
    for language in runs.iter().filter_map(|run| run.results.language(name)) {
        if all.spec == Default::default() {
            all.spec = language.spec.clone();
        }
        unite(&mut all.sections, &language.sections, |section| &section.id);
        unite(&mut all.kinds, &language.kinds, |kind| &kind.id);
        unite(&mut all.codes, &language.codes, |code| &code.id);
        unite(&mut all.requirements, &language.requirements, |rule| &rule.id);
        unite(&mut all.rulings, &language.rulings, |ruling| &ruling.id);
    }
    all
}
