//! Reads from a symptom what the lexer did, and at which place in the source.
//!
//! An effect leaves out whatever depends on the text around the bug. A lexer that loses a newline gives
//! whichever token comes next in its place, so the effect is `Lost("newline")` and names no other kind.

use std::cmp::Ordering;
use std::ops::Range;

use super::trigger::{self, Trigger};
use crate::{Case, Item, Status, Symptom, SymptomSort as Sort};

/// What the lexer did. A name is a kind or a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effect<'a> {
    /// The case passes, and the known-failure list says that it fails.
    Fixed,
    /// The case fails only after other requests, whatever the symptom is.
    Stateful,
    /// A symptom that its sort and its name describe well enough.
    Plain(Sort, Option<&'a str>),
    Accepted(&'a str),
    Rejected(&'a str),
    Code {
        expected: &'a str,
        actual: &'a str,
    },
    Kind {
        expected: &'a str,
        actual: &'a str,
    },
    /// The lexer's token ends before the expected one does.
    Split(&'a str),
    /// The lexer's token ends after the expected one does.
    RunsOn(&'a str),
    Lost(&'a str),
    LastLost,
    /// The lexer has a token where the case has only whitespace or a comment.
    Extra,
    /// A lexer that gives neither offsets nor text has too many tokens, or too few.
    Count(Ordering),
    Span(&'a str),
    Line,
    Column,
    Value(&'a str),
}

impl Effect<'_> {
    /// Effects of different families are never put into one cause. A wrong value or position leaves
    /// the tokens as they are, and a crash must not be hidden under a milder symptom.
    pub fn family(self) -> Self {
        match self {
            Self::Value(_) => Self::Value(""),
            Self::Line | Self::Column => Self::Line,
            Self::Plain(Sort::ErrorPlace | Sort::Diagnostics, _) => Self::Extra,
            Self::Fixed | Self::Stateful | Self::Plain(..) => self,
            _ => Self::Extra,
        }
    }
}

/// How a thing is wrong, whatever its kind. Symptoms that are wrong in the same way have one cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Manner<'a> {
    /// The start and the end are off by so many bytes.
    Shifted(isize, isize),
    /// The value is the token's text, uncooked.
    Uncooked,
    /// Where the values first differ, the first byte is expected and the second is given.
    Replaced(u8, Option<u8>),
    /// The error has this code in place of its own.
    Coded(&'a str),
}

/// One symptom of one failing case.
pub(super) struct Failure<'a> {
    pub case: &'a Case,
    pub symptom: &'a Symptom,
    pub effect: Effect<'a>,
    pub manner: Option<Manner<'a>>,
    /// The bytes in which the bug must have struck. It is the whole source if nothing narrows it.
    pub site: Range<usize>,
    /// What the source has at the site, sorted.
    pub triggers: Vec<Trigger<'a>>,
}

impl<'a> Failure<'a> {
    /// The symptoms of a case, without those that only follow from another. Once the lexer has cut
    /// the source wrongly, nothing that comes later is evidence of a second bug.
    pub fn all_in(case: &'a Case, symptoms: &'a [Symptom]) -> Vec<Self> {
        let mut failures: Vec<_> = symptoms.iter().map(|it| Self::new(case, it)).collect();
        let cuts_wrongly = |it: &Self| it.effect.family() == Effect::Extra;
        let cuts = failures.iter().enumerate().filter(|(_, it)| cuts_wrongly(it));
        if let Some((at, first)) = cuts.map(|(index, it)| (it.site.start, index)).min() {
            let first = failures.remove(first);
            failures.retain(|it| match it.effect {
                Effect::Plain(Sort::Slip | Sort::Eof, _) => true,
                // The site of a position ends where its token starts, and a token that lies in the wrong
                // place has the wrong position for that reason.
                Effect::Line | Effect::Column => it.site.end < at,
                _ => !cuts_wrongly(it) && it.site.end <= at,
            });
            failures.push(first);
        }
        failures
    }

    fn new(case: &'a Case, symptom: &'a Symptom) -> Self {
        let (effect, site) = match case.status {
            Status::Fixed => (Effect::Fixed, None),
            _ if case.passes_alone.is_some() => (Effect::Stateful, None),
            _ => read(case, symptom),
        };
        let site = site.unwrap_or(0..usize::MAX);
        let triggers = trigger::within(case, site.clone());
        Self { case, symptom, effect, manner: manner(case, symptom, effect), site, triggers }
    }
}

/// The text of a token, as it was stated or as the source has it.
pub(super) fn text<'a>(case: &'a Case, item: &'a Item) -> Option<&'a [u8]> {
    let in_source = || trigger::slice(case, item.start?..item.end?);
    item.text.as_deref().map(str::as_bytes).or_else(in_source)
}

/// The first byte of an item.
fn point(item: &Item) -> Option<Range<usize>> {
    item.start.map(|start| start..start.saturating_add(1))
}

/// From the start of the expected token that comes before `item` up to `item` itself.
fn lead_up(case: &Case, item: &Item) -> Option<Range<usize>> {
    let start = item.start?;
    let mut starts = case.expected.tokens.iter().filter_map(|token| token.start);
    Some(starts.rfind(|&other| other < start).unwrap_or(0)..start)
}

/// Where a lexer stopped that gives tokens up to its error, but no place for the error.
fn stopping_place(case: &Case) -> Option<Range<usize>> {
    let given = case.actual.as_ref()?.tokens.len().checked_sub(1)?;
    let start = case.expected.tokens.get(given)?.start?;
    let next = case.expected.tokens.get(given + 1).and_then(|token| token.end);
    Some(start..next.unwrap_or(usize::MAX))
}

/// Whether the lexer went past the fault `wanted`, and its first error, `given`, is about a later one.
fn is_passed_over(case: &Case, wanted: &Item, given: &Item) -> bool {
    let errors = case.expected.diagnostics.iter().filter(|it| !it.warning);
    let mut later = errors.filter(|it| wanted.end.is_some() && it.start >= wanted.end);
    if given.start.is_some() {
        return later.any(|it| (it.start..=it.end).contains(&given.start));
    }
    let before = case.expected.tokens.iter().filter(|it| it.start < wanted.start).count();
    later.next().is_some() && case.actual.as_ref().is_some_and(|it| it.tokens.len() > before)
}

type Reading<'a> = (Effect<'a>, Option<Range<usize>>);

fn read<'a>(case: &'a Case, symptom: &'a Symptom) -> Reading<'a> {
    let accepted = |error: &'a Item| (Effect::Accepted(&error.name), point(error));
    let rejected = |error: &'a Item| {
        (Effect::Rejected(&error.name), point(error).or_else(|| stopping_place(case)))
    };
    let is_before = |a: &Item, b: &Item| a.end.zip(b.start).is_some_and(|(end, at)| end <= at);
    match (symptom.sort, &symptom.expected, &symptom.actual) {
        (Sort::Accepted, Some(wanted), _) => accepted(wanted),
        (Sort::Rejected, _, Some(given)) => rejected(given),
        // An error that is somewhere else is about other text: the lexer missed one fault, or saw
        // one too many.
        (Sort::Code, Some(wanted), Some(given)) if is_before(wanted, given) => accepted(wanted),
        (Sort::Code | Sort::ErrorPlace, Some(wanted), Some(given))
            if is_passed_over(case, wanted, given) =>
        {
            accepted(wanted)
        }
        (Sort::Code, Some(wanted), Some(given)) if is_before(given, wanted) => rejected(given),
        (Sort::Code, Some(wanted), Some(given)) => {
            (Effect::Code { expected: &wanted.name, actual: &given.name }, point(wanted))
        }
        (Sort::ErrorPlace, Some(wanted), Some(given)) => {
            let first = if is_before(given, wanted) { given } else { wanted };
            (Effect::Plain(Sort::ErrorPlace, None), point(first))
        }
        (Sort::Kind, Some(wanted), Some(given)) => {
            (Effect::Kind { expected: &wanted.name, actual: &given.name }, point(wanted))
        }
        (Sort::Span, Some(wanted), _) => (Effect::Span(&wanted.name), point(wanted)),
        (Sort::Value, Some(wanted), _) => (Effect::Value(&wanted.name), point(wanted)),
        (Sort::Position, Some(wanted), Some(given)) => {
            let is_on_its_line = given.line.is_none() || given.line == wanted.line;
            (if is_on_its_line { Effect::Column } else { Effect::Line }, lead_up(case, wanted))
        }
        (Sort::Split, Some(wanted), Some(given)) => split(case, symptom, wanted, given),
        (Sort::Split, Some(wanted), None) if symptom.surplus == -1 => {
            (Effect::LastLost, point(wanted))
        }
        (Sort::Split, Some(wanted), None) => (Effect::Lost(&wanted.name), point(wanted)),
        (Sort::Split, None, Some(given)) if given.start.is_some() || given.text.is_some() => {
            (Effect::Extra, point(given))
        }
        (Sort::Split, None, _) => {
            let last = case.expected.tokens.last().and_then(|token| token.start);
            (Effect::Count(Ordering::Greater), last.map(|start| start..usize::MAX))
        }
        (sort, wanted, given) => {
            let site = wanted.as_ref().or(given.as_ref()).and_then(point);
            (Effect::Plain(sort, symptom.name.as_deref()), site)
        }
    }
}

/// Tells from the first two tokens that differ how the lexer cut the source.
fn split<'a>(case: &'a Case, symptom: &Symptom, wanted: &'a Item, given: &'a Item) -> Reading<'a> {
    let kind = &*wanted.name;
    let effect = match (wanted.start.zip(given.start), text(case, wanted).zip(text(case, given))) {
        (Some((ours, theirs)), _) if theirs < ours => return (Effect::Extra, point(given)),
        (Some((ours, theirs)), _) if theirs > ours => Effect::Lost(kind),
        (_, Some((ours, theirs))) if ours == theirs => {
            Effect::Kind { expected: kind, actual: &given.name }
        }
        (_, Some((ours, theirs))) if ours.starts_with(theirs) => Effect::Split(kind),
        (_, Some((ours, theirs))) if theirs.starts_with(ours) => Effect::RunsOn(kind),
        (_, Some(_)) if symptom.surplus < 0 => Effect::Lost(kind),
        // With kinds alone, a token that was cut in two may show only at the token after it.
        _ => {
            let site = lead_up(case, wanted).map(|it| it.start..it.end.saturating_add(1));
            return (Effect::Count(symptom.surplus.cmp(&0)), site);
        }
    };
    (effect, point(wanted))
}

fn manner<'a>(case: &Case, symptom: &Symptom, effect: Effect<'a>) -> Option<Manner<'a>> {
    let (wanted, given) = (symptom.expected.as_ref()?, symptom.actual.as_ref()?);
    let shift = |from: Option<usize>, to: Option<usize>| {
        from.zip(to).map_or(0, |(from, to)| to.wrapping_sub(from).cast_signed())
    };
    match effect {
        Effect::Code { actual, .. } => Some(Manner::Coded(actual)),
        Effect::Span(_) => {
            Some(Manner::Shifted(shift(wanted.start, given.start), shift(wanted.end, given.end)))
        }
        Effect::Value(_) => {
            let (ours, theirs) =
                (wanted.value.as_ref()?.as_bytes(), given.value.as_ref()?.as_bytes());
            if text(case, wanted) == Some(theirs) {
                return Some(Manner::Uncooked);
            }
            let at = ours.iter().zip(theirs).take_while(|(a, b)| a == b).count();
            // Letters and digits are left out, because two wrong numbers could have the same wrong
            // digit by chance.
            let lost = ours.get(at).filter(|byte| !byte.is_ascii_alphanumeric())?;
            Some(Manner::Replaced(*lost, theirs.get(at).copied()))
        }
        _ => None,
    }
}
