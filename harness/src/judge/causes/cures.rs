//! Finds out which slips a lexer has made, by judging its replies again with each one undone.
//!
//! A slip is reported only if undoing it makes some case pass, and makes none fail that passed. The
//! verdicts of the run never change: only the symptoms do.
//!
//! Slips often come together. A JavaScript lexer may count both columns from 0 and offsets in UTF-16,
//! so that undoing either alone passes no case with an `é`. So all are undone at once, and each is then
//! put back to see whether it is needed.

use lexcheck_reports::{Symptom, SymptomSort};

use super::slips::Slip;
use super::{adapter, symptoms};
use crate::base::wording::quote;
use crate::drivers::profile::Habits;
use crate::judge::habits::{self, Inferred, Sample};
use crate::judge::{Class, Difference, Expectation, Judge, Verdict};
use crate::model::Answer;

/// A case of a run, with the answer as the lexer gave it.
#[derive(Clone, Copy)]
pub struct Judged<'a> {
    pub judge: Judge<'a>,
    pub expectation: Expectation<'a>,
    pub answer: &'a Answer,
    /// Whether it fails the run.
    pub fails: bool,
}

impl Judged<'_> {
    fn verdict(&self, habits: &Habits) -> Verdict {
        Judge { habits, ..self.judge }.verdict(self.expectation, self.answer.clone())
    }

    fn state_under(&self, habits: &Habits) -> State {
        let state = |difference: &Difference| match difference.class() {
            // No slip is about these.
            Class::Eof | Class::Unreported => State::Cured,
            Class::Span | Class::Position | Class::Value | Class::Docs | Class::ErrorPlace => {
                State::WrongInDetail
            }
            _ => State::Misread,
        };
        self.verdict(habits).differences.iter().map(state).max().unwrap_or(State::Cured)
    }
}

/// How far a reply is from passing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    Cured,
    WrongInDetail,
    Misread,
}

/// What `cases`, which are of one language, show of the habits that are not stated.
pub fn unstated_habits(cases: &[Judged<'_>]) -> Inferred {
    let Some(Judged { judge, .. }) = cases.first() else { return Inferred::default() };
    let samples = cases
        .iter()
        .filter_map(|it| Some(Sample::new(it.expectation, it.answer.reply.as_ref().ok()?)));
    habits::infer(&Vec::from_iter(samples), judge.language, judge.habits)
}

/// `habits` with all of `slips` undone, but for the one at `except`.
fn undone(habits: &Habits, slips: &[Slip], except: Option<usize>) -> Habits {
    let others = slips.iter().enumerate().filter(|it| Some(it.0) != except);
    others.fold(habits.clone(), |all, (_, slip)| all.with(&slip.habits))
}

/// Gives new symptoms to the failing `cases` that slips explain, each with the index of its case.
/// The symptoms are the slips, followed by whatever is still wrong once those are undone.
pub fn find_slips(cases: &[Judged<'_>], inferred: &Inferred) -> Vec<(usize, Vec<Symptom>)> {
    let failing = Vec::from_iter(cases.iter().enumerate().filter(|it| it.1.fails));
    let Some(judge) = failing.first().map(|it| it.1.judge) else { return Vec::new() };
    if let Some(banner) = banner(cases) {
        return failing.iter().map(|it| (it.0, vec![banner.clone()])).collect();
    }
    let by_adapter = adapter::symptoms(cases);
    let mut found = undo_slips(cases, judge, inferred);
    found.retain(|(index, _)| by_adapter.binary_search_by_key(index, |it| it.0).is_err());
    found.extend(by_adapter);
    found
}

fn undo_slips(
    cases: &[Judged<'_>],
    judge: Judge<'_>,
    inferred: &Inferred,
) -> Vec<(usize, Vec<Symptom>)> {
    let slips = needed(
        Slip::candidates(&judge, inferred, cases.iter().any(has_newline)),
        cases,
        judge.habits,
    );
    let all = undone(judge.habits, &slips, None);
    let all_but = Vec::from_iter((0..slips.len()).map(|it| undone(judge.habits, &slips, Some(it))));
    let failing = cases.iter().enumerate().filter(|it| it.1.fails);
    let mut explained = Vec::new();
    for (index, case) in failing.take_while(|_| !slips.is_empty()) {
        let with = case.verdict(&all);
        let is_cured = |it: &&Difference| {
            with.differences.iter().all(|left| (left.class(), left.at()) != (it.class(), it.at()))
        };
        let mut found = Vec::new();
        for (slip, others) in slips.iter().zip(&all_but) {
            if let Some(cured) = case.verdict(others).differences.iter().find(is_cured) {
                found.push(slip_symptom(slip, cured.describe(case.expectation.source)));
            }
        }
        if !found.is_empty() {
            if with.status.fails_run(case.judge.strict) {
                found.extend(symptoms(
                    &Judge { habits: &all, ..case.judge },
                    case.expectation,
                    &with,
                ));
            }
            explained.push((index, found));
        }
    }
    explained
}

/// Those of `slips` whose undoing cures more cases than it makes worse, and fails none that passed.
fn needed(mut slips: Vec<Slip>, cases: &[Judged<'_>], habits: &Habits) -> Vec<Slip> {
    let states = |slips: &[Slip], except| {
        let habits = undone(habits, slips, except);
        Vec::from_iter(cases.iter().map(|it| it.state_under(&habits)))
    };
    let (at_first, mut with) = (states(&[], None), states(&slips, None));
    for index in (0..slips.len()).rev() {
        let without = states(&slips, Some(index));
        let cured = (0..cases.len()).filter(|&it| {
            cases[it].fails && with[it] == State::Cured && without[it] != State::Cured
        });
        let worse = Vec::from_iter((0..cases.len()).filter(|&it| with[it] > without[it]));
        if cured.count() <= worse.len() || worse.iter().any(|&it| at_first[it] == State::Cured) {
            slips.remove(index);
            with = without;
        }
    }
    slips
}

fn has_newline(case: &Judged<'_>) -> bool {
    let Judge { habits, language, .. } = case.judge;
    let mut tokens = case.answer.reply.iter().flat_map(|reply| &reply.tokens);
    tokens.any(|token| habits.kind(token.kind.clone(), language).0 == "newline")
}

fn slip_symptom(slip: &Slip, message: String) -> Symptom {
    let mut symptom = Symptom::default();
    (symptom.sort, symptom.message) = (SymptomSort::Slip, message);
    symptom.summary = Some(slip.summary.clone());
    (symptom.name, symptom.cure) = (Some(slip.name.clone()), Some(slip.cure()));
    symptom
}

/// The symptom of a lexer that never replies, because it always starts by printing the same line.
fn banner(cases: &[Judged<'_>]) -> Option<Symptom> {
    let mut faults = cases.iter().map(|case| case.answer.reply.as_ref().err());
    let first = faults.next()??;
    let line = first.first_line.as_ref()?;
    // A banner may hold the time, or the id of the process.
    let words = |line: &str| line.replace(|it: char| it.is_ascii_digit(), "");
    let is_same = |other: &str| words(other) == words(line);
    if !faults.all(|fault| fault.and_then(|it| it.first_line.as_deref()).is_some_and(is_same)) {
        return None;
    }
    let mut symptom = Symptom::default();
    (symptom.sort, symptom.name) = (SymptomSort::Slip, Some("banner".to_owned()));
    symptom.message = first.to_string();
    symptom.summary = Some(format!(
        "the lexer prints a start-up banner, {}; it must go to standard error",
        quote(line)
    ));
    Some(symptom)
}
