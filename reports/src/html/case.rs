//! One case as the page shows it.

use std::borrow::Cow;

use super::catalog::{Chapter, Entry, case_anchor};
use super::marks::{Labelled, describe};
use super::source::{Listing, preview};
use super::strip::Strip;
use crate::baseline::Changes;
use crate::run::{Run, gravity};
use crate::words::{counted, name_of, shorten};
use crate::{Case, Finding, Findings, Language, Requirement, Ruling, Side, Status};

/// The most lines that are shown of a diff, or of standard error.
const LINES: usize = 40;
/// The most characters that are shown of one such line.
const LINE_LENGTH: usize = 400;

/// What is shown beside the cases themselves.
pub(super) struct Context<'a> {
    pub runs: &'a [Run],
    pub changes: &'a [Changes<'a>],
}

/// A link to a case.
pub(super) struct Link<'a> {
    pub anchor: String,
    pub case: &'a Case,
}

impl<'a> Link<'a> {
    pub fn to(case: &'a Case) -> Self {
        Self { anchor: case_anchor(&case.id), case }
    }
}

/// A case's id without its language.
pub(super) fn short_name(case: &Case) -> Cow<'_, str> {
    shorten(case.id.split_once('/').map_or(&case.id, |(_, name)| name), 200)
}

pub(super) struct CaseView<'a> {
    pub anchor: String,
    /// The record of the case from the lexer that fared worst on it.
    pub case: &'a Case,
    pub preview: String,
    pub open: bool,
    /// Each lexer's verdict, when there are several.
    pub verdicts: Vec<(&'a str, Option<Status>)>,
    /// How it changed since the baseline, or how often it was found.
    pub tags: Vec<String>,
    /// The requirements that it cites, beside the one that it stands under.
    pub rules: Vec<&'a Requirement>,
    pub rulings: Vec<&'a Ruling>,
    /// The expected tokens, unless a panel draws them.
    pub labelled: Option<Labelled>,
    pub panels: Vec<Panel<'a>>,
}

impl<'a> CaseView<'a> {
    pub fn of_entry(entry: &Entry<'a>, chapter: &'a Chapter, context: &Context<'a>) -> Self {
        let runs = || context.runs.iter().map(|run| &*run.name).zip(entry.by_run.iter().copied());
        let answers = runs().filter_map(|(name, case)| Some((name.into(), case?)));
        let anchor = case_anchor(&entry.worst.id);
        let mut view = Self::new(anchor, entry.worst, &chapter.language, answers);
        view.rules.retain(|rule| rule.id != entry.home());
        if context.runs.len() > 1 {
            view.verdicts = runs().map(|(name, case)| (name, case.map(|it| it.status))).collect();
        }
        let changed = |test: fn(&Changes<'a>, &Case) -> bool| {
            let mut cases = entry.by_run.iter().flatten();
            cases.any(|case| context.changes.iter().any(|changes| test(changes, case)))
        };
        view.tags.extend(changed(Changes::broke).then(|| "newly failing".to_owned()));
        view.tags.extend(changed(Changes::mended).then(|| "newly passing".to_owned()));
        view
    }

    pub fn of_finding(finding: &'a Finding, run: &'a Findings, anchor: String) -> Self {
        let answers = [(name_of(&run.lexer), &finding.case)];
        let mut view = Self::new(anchor, &finding.case, &run.language, answers);
        view.tags.push(counted(finding.hits, "hit"));
        for panel in &mut view.panels {
            panel.signature = Some(&*finding.signature).filter(|name| !name.is_empty());
        }
        view
    }

    fn new(
        anchor: String,
        case: &'a Case,
        language: &'a Language,
        answers: impl IntoIterator<Item = (Cow<'a, str>, &'a Case)>,
    ) -> Self {
        let mut panels: Vec<Panel> = Vec::new();
        for (lexer, answer) in answers {
            if answer.status == Status::Pass && answer.actual.is_none() {
                continue;
            }
            match panels.iter_mut().find(|panel| same_answer(panel.case, answer)) {
                Some(panel) => panel.lexers.push((lexer, answer.rerun.as_deref())),
                None => panels.push(Panel::new(lexer, answer)),
            }
        }
        panels.sort_by_key(|panel| std::cmp::Reverse(gravity(panel.case.status)));
        let drawn = panels.iter().any(|panel| panel.strip.is_some());
        let rules = language.requirements.iter().filter(|rule| case.covers.contains(&rule.id));
        let rulings = language.rulings.iter().filter(|ruling| case.rulings.contains(&ruling.id));
        Self {
            anchor,
            case,
            preview: preview(case.source.bytes()),
            open: false,
            verdicts: Vec::new(),
            tags: Vec::new(),
            rules: rules.collect(),
            rulings: rulings.collect(),
            labelled: (!drawn).then(|| Labelled::new(&case.expected, &case.source)),
            panels,
        }
    }
}

fn same_answer(a: &Case, b: &Case) -> bool {
    fn shown(case: &Case) -> impl PartialEq {
        let Case { status, source, expected, actual, cause, diff, known, stderr, .. } = case;
        (status, cause, known, stderr, actual, diff, expected, source)
    }
    shown(a) == shown(b)
}

/// An answer other than the expected one. Lexers that gave the same answer share a panel.
pub(super) struct Panel<'a> {
    pub case: &'a Case,
    /// The lexers that gave this answer, each with the command that reruns the case.
    pub lexers: Vec<(Cow<'a, str>, Option<&'a str>)>,
    pub listing: Option<Listing>,
    pub strip: Option<Strip>,
    pub diff: Vec<(Side, Cow<'a, str>)>,
    /// What the lexer said in its diagnostics.
    pub messages: Vec<String>,
    pub stderr: Vec<Cow<'a, str>>,
    /// The name by which a finding can be accepted.
    pub signature: Option<&'a str>,
}

impl<'a> Panel<'a> {
    fn new(lexer: Cow<'a, str>, case: &'a Case) -> Self {
        let as_expected = matches!(case.status, Status::Skipped | Status::Fixed);
        let strip = (!as_expected).then(|| Strip::new(case));
        let diagnostics = case.actual.iter().flat_map(|actual| &actual.diagnostics);
        let messages = diagnostics.filter_map(|diagnostic| {
            let message = shorten(diagnostic.message.as_deref()?, LINE_LENGTH);
            Some(format!("{}: {message}", describe(diagnostic)))
        });
        Self {
            case,
            lexers: vec![(lexer, case.rerun.as_deref())],
            listing: strip.as_ref().filter(|strip| !strip.suffices).map(|_| Listing::new(case)),
            strip,
            diff: diff(case),
            messages: messages.take(5).collect(),
            stderr: case.stderr.as_deref().map(tail).unwrap_or_default(),
            signature: None,
        }
    }

    /// What happened, in a line.
    pub fn cause(&self) -> Cow<'a, str> {
        let usual = match self.case.status {
            Status::Pass => "another lawful answer",
            Status::Fixed => "passes, but is on the known-failure list",
            status => status.name(),
        };
        shorten(self.case.cause.as_deref().unwrap_or(usual), LINE_LENGTH)
    }
}

/// The diff, cut around its first change.
fn diff(case: &Case) -> Vec<(Side, Cow<'_, str>)> {
    let lines = &case.diff;
    let changed = lines.iter().position(|line| matches!(line.side, Side::Expected | Side::Actual));
    let start = changed.unwrap_or(0).saturating_sub(4).min(lines.len().saturating_sub(LINES));
    let end = lines.len().min(start + LINES);
    let gap = |count: usize| (count > 0).then(|| (Side::Gap, left_out(count)));
    let shown = lines[start..end].iter().map(|line| (line.side, shorten(&line.text, LINE_LENGTH)));
    gap(start).into_iter().chain(shown).chain(gap(lines.len() - end)).collect()
}

/// The last lines, where a crash is told.
fn tail(text: &str) -> Vec<Cow<'_, str>> {
    let skipped = text.lines().count().saturating_sub(LINES);
    let shown = text.lines().skip(skipped).map(|line| shorten(line, LINE_LENGTH));
    (skipped > 0).then(|| left_out(skipped)).into_iter().chain(shown).collect()
}

fn left_out(count: usize) -> Cow<'static, str> {
    format!("… {}", counted(count, "more line")).into()
}
