//! Finds out which slips a lexer has made, by judging its replies again with each one undone.
//!
//! A slip is reported only if undoing it makes some case pass, and makes none fail that passed. The
//! verdicts of the run never change: only the symptoms do.
//!
//! Slips often come together. A JavaScript lexer may count both columns from 0 and offsets in UTF-16,
//! so that undoing either alone passes no case with an `é`. The search therefore takes one slip at a
//! time, each time the one that brings the replies nearest to passing.

use lexcheck_reports::{Symptom, SymptomSort};

use super::slips::Slip;
use super::{adapter, symptoms};
use crate::base::wording::quote;
use crate::drivers::profile::Dialect;
use crate::judge::{Class, Difference, Expectation, Judge, Unmapped, Verdict};
use crate::model::Answer;

/// A slip is first tried on about this many failing cases, and on all cases only if that helps.
const SAMPLE: usize = 50;
/// A slip that has no cure in the profile must explain at least this many cases, since fewer may be
/// chance.
const FEWEST_WITHOUT_CURE: usize = 3;

/// A case of a run, with the answer as the lexer gave it.
#[derive(Clone, Copy)]
pub struct Judged<'a> {
    pub judge: Judge<'a>,
    pub expectation: Expectation<'a>,
    pub answer: &'a Answer,
    /// Whether it fails the run.
    pub fails: bool,
}

/// Some slips, and the dialect in which they are undone.
struct Undone<'s> {
    slips: Vec<&'s Slip>,
    dialect: Dialect,
}

impl<'s> Undone<'s> {
    fn new(dialect: &Dialect, slips: impl IntoIterator<Item = &'s Slip>) -> Self {
        let (slips, mut dialect) = (Vec::from_iter(slips), dialect.clone());
        slips.iter().for_each(|slip| slip.undo_in_dialect(&mut dialect));
        Self { slips, dialect }
    }

    fn judge<'a>(&'a self, case: &Judged<'a>) -> Judge<'a> {
        Judge { dialect: &self.dialect, ..case.judge }
    }

    fn verdict(&self, case: &Judged<'_>) -> Verdict {
        let mut answer = case.answer.clone();
        if let Ok(reply) = &mut answer.reply {
            self.slips.iter().for_each(|slip| slip.undo_in_reply(reply));
        }
        self.judge(case).verdict(case.expectation, answer)
    }

    fn distance(&self, case: &Judged<'_>) -> usize {
        distance(&self.verdict(case))
    }
}

/// How far a reply is from passing. A difference that hides others weighs more than all of those.
/// What no slip is about, such as a missing `eof`, weighs nothing.
fn distance(verdict: &Verdict) -> usize {
    let weight = |difference: &Difference| match (difference, difference.class()) {
        (_, Class::Eof | Class::Unreported) => 0,
        (Difference::Position(pair), _) => {
            let (wanted, given) = (&pair.expected, &pair.actual);
            1 + usize::from(wanted.line != given.line) + usize::from(wanted.column != given.column)
        }
        (_, Class::Value | Class::Docs | Class::Diagnostics | Class::ErrorPlace) => 1,
        (_, Class::Span) => 10,
        (_, Class::Unmapped) => 200 + verdict.actual.as_ref().map_or(0, Unmapped::count_in),
        (_, Class::BrokenSpan) => 400,
        _ => 100,
    };
    verdict.differences.iter().map(weight).sum()
}

/// Gives new symptoms to the failing `cases` that slips explain, each with the index of its case.
/// The symptoms are the slips, followed by whatever is still wrong once those are undone.
pub fn find_slips(cases: &[Judged<'_>], unmapped: &Unmapped) -> Vec<(usize, Vec<Symptom>)> {
    let Some(dialect) = cases.iter().find(|case| case.fails).map(|case| case.judge.dialect) else {
        return Vec::new();
    };
    if let Some(banner) = banner(cases) {
        let failing = (0..cases.len()).filter(|&index| cases[index].fails);
        return failing.map(|index| (index, vec![banner.clone()])).collect();
    }
    let by_adapter = adapter::symptoms(cases);
    let mut found = undo_slips(cases, dialect, unmapped);
    found.retain(|(index, _)| by_adapter.binary_search_by_key(index, |it| it.0).is_err());
    found.extend(by_adapter);
    found
}

fn undo_slips(
    cases: &[Judged<'_>],
    dialect: &Dialect,
    unmapped: &Unmapped,
) -> Vec<(usize, Vec<Symptom>)> {
    let mut candidates = Slip::candidates(dialect, unmapped.suggestion());
    // Otherwise a lexer that only loses some newlines would be told to stop checking them.
    candidates.retain(|slip| *slip != Slip::NoNewlines || !cases.iter().any(has_newline));
    let undone = search(cases, dialect, &candidates);
    if undone.slips.is_empty() {
        return Vec::new();
    }

    let failing = cases.iter().enumerate().filter(|(_, case)| case.fails);
    let cured: Vec<_> = failing.map(|(index, case)| (index, case, undone.verdict(case))).collect();
    let mut found = vec![Vec::new(); cured.len()];
    for &slip in &undone.slips {
        // A case has this slip if it is worse off with only the others undone.
        let others = Undone::new(dialect, undone.slips.iter().copied().filter(|it| *it != slip));
        for ((_, case, with_all), found) in cured.iter().zip(&mut found) {
            let without = others.verdict(case);
            if distance(&without) > distance(with_all) {
                found.push(slip_symptom(slip, case, &without, with_all));
            }
        }
    }
    let explained = cured.iter().zip(found).filter(|(_, slips)| !slips.is_empty());
    let with_the_rest = explained.map(|((index, case, verdict), mut found)| {
        if verdict.status.fails_run(case.judge.strict) {
            found.extend(symptoms(&undone.judge(case), case.expectation, verdict));
        }
        (*index, found)
    });
    with_the_rest.collect()
}

fn has_newline(case: &Judged<'_>) -> bool {
    let Judge { dialect, language, .. } = case.judge;
    let mut tokens = case.answer.reply.iter().flat_map(|reply| &reply.tokens);
    tokens.any(|token| dialect.kind(token.kind.clone(), language).0 == "newline")
}

fn slip_symptom(slip: &Slip, case: &Judged<'_>, without: &Verdict, with: &Verdict) -> Symptom {
    let is_cured =
        |it: &&Difference| with.differences.iter().all(|left| left.class() != it.class());
    let shown = without.differences.iter().find(is_cured).or(without.differences.first());
    let mut symptom = Symptom::default();
    symptom.sort = SymptomSort::Slip;
    symptom.message = shown.map(|it| it.describe(case.expectation.source)).unwrap_or_default();
    symptom.summary = Some(slip.summary(case.judge.dialect, case.judge.language));
    (symptom.name, symptom.cure) = (Some(slip.name()), slip.cure());
    symptom
}

/// The slips among the `candidates` that the replies bear out.
fn search<'s>(cases: &[Judged<'_>], dialect: &Dialect, candidates: &'s [Slip]) -> Undone<'s> {
    let distances =
        |undone: &Undone| cases.iter().map(|it| undone.distance(it)).collect::<Vec<_>>();
    let mut undone = Undone::new(dialect, []);
    let at_first = distances(&undone);
    let (mut now, mut untried) = (at_first.clone(), Vec::from_iter(candidates));
    loop {
        let with =
            |slip: &'s Slip| Undone::new(dialect, undone.slips.iter().copied().chain([slip]));
        // What a slip gains on a sample of the failing cases, scaled up to all of them.
        let gain = |slip: &'s Slip| {
            let open = cases.iter().zip(&now).filter(|(case, distance)| {
                case.fails && **distance > 0 && slip.can_affect(case.expectation.source)
            });
            let (open, undone) = (Vec::from_iter(open), with(slip));
            let step = open.len().div_ceil(SAMPLE).max(1);
            let sample = open.iter().step_by(step);
            let gains = sample.map(|(case, before)| before.saturating_sub(undone.distance(case)));
            gains.sum::<usize>() * step
        };
        let gains = untried.iter().enumerate().rev().map(|(index, slip)| (index, gain(slip)));
        let Some((best, 1..)) = gains.max_by_key(|&(_, gain)| gain) else { break };
        let next = with(untried.remove(best));
        let after = distances(&next);
        // Two slips can cancel out in a case, so a few cases may get worse on the way.
        let better = after.iter().zip(&now).filter(|(after, now)| after < now).count();
        let broken = after.iter().zip(&now).filter(|&(&after, &now)| now == 0 && after > 0).count();
        if better > 10 * broken {
            (undone, now) = (next, after);
        }
    }
    // A case that passed must still pass, so the latest slips are taken back until all do.
    while at_first.iter().zip(&now).any(|(&first, &now)| first == 0 && now > 0) {
        undone.slips.pop();
        undone = Undone::new(dialect, undone.slips);
        now = distances(&undone);
    }
    // A slip stays only if enough cases need it in order to pass.
    for slip in undone.slips.clone() {
        let others = Undone::new(dialect, undone.slips.iter().copied().filter(|it| *it != slip));
        let cured = cases.iter().zip(&now).filter(|(case, now)| case.fails && **now == 0);
        let fewest = if slip.cure().is_some() { 1 } else { FEWEST_WITHOUT_CURE };
        if cured.filter(|(case, _)| others.distance(case) > 0).nth(fewest - 1).is_none() {
            undone = others;
            now = distances(&undone);
        }
    }
    undone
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
