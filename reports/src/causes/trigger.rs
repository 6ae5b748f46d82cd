//! The things in a source that may set a bug off, and how many passing cases have each of them.
//!
//! A trigger is something like "an operator that is `|>`" or "a string that contains `\t`". Triggers
//! come from the source and the expected answer alone, so they need no knowledge of the language or of
//! the lexer. One that the failing cases share and the passing cases lack points at the bug.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use super::effect::Failure;
use crate::{Case, Results, Status};

/// Only this many bytes at each end of a long token or comment are looked at.
const REACH: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Trigger<'a> {
    pub holder: Holder<'a>,
    pub pattern: Pattern<'a>,
}

/// The part of a source that a trigger speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Holder<'a> {
    /// A token of this kind.
    Token(&'a str),
    /// The faulty text of an error with this code.
    Error(&'a str),
    AnyError,
    /// The whitespace and comments between two tokens.
    Gap,
    /// A token of any kind that has a value.
    Valued,
    /// Any of the above.
    Text,
    /// The whole case, which cites this requirement.
    Requirement(&'a str),
}

/// What is true of that part's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Pattern<'a> {
    Any,
    Is(&'a [u8]),
    EndsInput,
    HasClass(Class),
    Has(&'a [u8]),
    StartsWith(&'a [u8]),
    StartsWithClass(Class),
    EndsWith(&'a [u8]),
}

/// A class of characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Class {
    NonAscii,
    Astral,
    Control,
    Digit,
    Letter,
    Capital,
}

impl Class {
    /// The classes of the character that `byte` starts.
    fn all_of(byte: u8) -> &'static [Self] {
        match byte {
            b'\t' | b'\n' | b'\r' => &[],
            0..0x20 | 0x7f => &[Self::Control],
            b'0'..=b'9' => &[Self::Digit],
            b'a'..=b'z' => &[Self::Letter],
            b'A'..=b'Z' => &[Self::Letter, Self::Capital],
            0xf0.. => &[Self::NonAscii, Self::Astral],
            0x80.. => &[Self::NonAscii],
            _ => &[],
        }
    }
}

fn patterns(text: &[u8]) -> Vec<Pattern<'_>> {
    let mut patterns = vec![Pattern::Any];
    let Some(&first) = text.first() else { return patterns };
    patterns.extend((text.len() <= REACH).then_some(Pattern::Is(text)));
    patterns.extend(Class::all_of(first).iter().copied().map(Pattern::StartsWithClass));
    let lengths = 1..=text.len().min(3);
    let starts = lengths.clone().map(|length| &text[..length]);
    patterns.extend(starts.filter(|it| str::from_utf8(it).is_ok()).map(Pattern::StartsWith));
    let ends = lengths.take(1).map(|length| &text[text.len() - length..]);
    patterns.extend(ends.filter(|it| it.is_ascii()).map(Pattern::EndsWith));

    let (head, rest) = text.split_at(text.len().min(REACH));
    for part in [head, &rest[rest.len().saturating_sub(REACH)..]] {
        patterns
            .extend(part.iter().flat_map(|&it| Class::all_of(it)).copied().map(Pattern::HasClass));
        // Runs of letters, digits and spaces are names and prose, which cases share only by chance.
        let is_telling =
            |run: &&[u8]| run.is_ascii() && !run[0].is_ascii_alphanumeric() && !run.contains(&b' ');
        let runs = part.windows(1).chain(part.windows(2));
        patterns.extend(runs.filter(is_telling).map(Pattern::Has));
    }
    patterns.sort_unstable();
    patterns.dedup();
    patterns
}

/// The bytes of the source at `span`, if the results kept them.
pub(super) fn slice(case: &Case, span: Range<usize>) -> Option<&[u8]> {
    let offset = case.source.offset;
    case.source.bytes().get(span.start.checked_sub(offset)?..span.end.checked_sub(offset)?)
}

/// The triggers of every token, error and gap of `case` that touches the bytes `site`, sorted.
pub(super) fn within(case: &Case, site: Range<usize>) -> Vec<Trigger<'_>> {
    let mut triggers = Vec::new();
    let mut add = |holders: &[_], span: Option<Range<usize>>, stated| {
        if span.as_ref().is_some_and(|it| it.end <= site.start || site.end <= it.start) {
            return;
        }
        let in_source = span.clone().and_then(|span| slice(case, span));
        let mut patterns = patterns(in_source.or(stated).unwrap_or_default());
        patterns.extend(span.filter(|it| it.end == case.source.length).map(|_| Pattern::EndsInput));
        for &holder in holders.iter().chain(&[Holder::Text]) {
            triggers.extend(patterns.iter().map(|&pattern| Trigger { holder, pattern }));
        }
    };
    let mut covered = Vec::new();
    for token in &case.expected.tokens {
        let span = token.start.zip(token.end).map(|(start, end)| start..end);
        let holders = [Holder::Token(&token.kind), Holder::Valued];
        let holders = &holders[..1 + usize::from(token.value.is_some())];
        add(holders, span.clone(), token.text.as_deref().map(str::as_bytes));
        covered.extend(span);
    }
    for error in case.expected.diagnostics.iter().filter(|it| !it.warning) {
        let span = error.start.zip(error.end).map(|(start, end)| start..end);
        let code = error.code.as_deref().unwrap_or_default();
        add(&[Holder::Error(code), Holder::AnyError], span.clone(), None);
        covered.extend(span);
    }
    covered.sort_by_key(|span| span.start);
    covered.push(case.source.length..case.source.length);
    let mut end = 0;
    for span in covered {
        if end < span.start {
            add(&[Holder::Gap], Some(end..span.start), None);
        }
        end = end.max(span.end);
    }
    let cited = case.covers.iter().map(|id| Holder::Requirement(id));
    triggers.extend(cited.map(|holder| Trigger { holder, pattern: Pattern::Any }));
    triggers.sort_unstable();
    triggers.dedup();
    triggers
}

/// How many cases have each trigger and pass all the same, by language.
#[derive(Default)]
pub(super) struct Census<'a> {
    counts: HashMap<Trigger<'a>, Vec<(&'a str, usize)>>,
    /// How many cases pass, in the languages that have failures.
    pub passing: usize,
}

impl<'a> Census<'a> {
    /// Counts the triggers that the `failures` have.
    pub fn of(results: &'a Results, failures: &[Failure<'a>]) -> Self {
        let mut census = Self::default();
        let triggers = failures.iter().flat_map(|failure| &failure.triggers);
        census.counts.extend(triggers.map(|&trigger| (trigger, Vec::new())));
        let languages: BTreeSet<_> = failures.iter().map(|it| it.case.language()).collect();
        let passes = |case: &&Case| case.status == Status::Pass && case.actual.is_none();
        for case in results.cases.iter().filter(passes) {
            let language = case.language();
            if !languages.contains(language) {
                continue;
            }
            census.passing += 1;
            // A lexer may stop at its first error, so a pass says nothing about the text after that.
            let errors = case.expected.diagnostics.iter().filter(|it| !it.warning);
            let judged = errors.filter_map(|error| error.start).min().unwrap_or(usize::MAX);
            for trigger in within(case, 0..judged.saturating_add(1)) {
                let Some(counts) = census.counts.get_mut(&trigger) else { continue };
                match counts.iter_mut().find(|(name, _)| *name == language) {
                    Some((_, count)) => *count += 1,
                    None => counts.push((language, 1)),
                }
            }
        }
        census
    }

    /// For each trigger of the `failures`: how many of them have it, and how many passing cases do.
    pub fn survey(&self, failures: &[&Failure<'a>]) -> Vec<Evidence<'a>> {
        let languages: BTreeSet<_> = failures.iter().map(|it| it.case.language()).collect();
        let mut all: Vec<Trigger> = failures.iter().flat_map(|it| &it.triggers).copied().collect();
        all.sort();
        let evidence = |same: &[Trigger<'a>]| {
            let counts = self.counts.get(&same[0]).into_iter().flatten();
            let counts = counts.filter(|(language, _)| languages.contains(language));
            Evidence { trigger: same[0], failing: same.len(), passing: counts.map(|it| it.1).sum() }
        };
        all.chunk_by(|a, b| a == b).map(evidence).collect()
    }
}

/// How well a trigger tells some failing cases from the passing ones.
#[derive(Clone, Copy, Debug)]
pub(super) struct Evidence<'a> {
    pub trigger: Trigger<'a>,
    pub failing: usize,
    pub passing: usize,
}

impl Evidence<'_> {
    /// Whether three in four of the cases that have the trigger fail.
    pub fn is_strong(&self) -> bool {
        self.failing >= 3 * self.passing
    }

    /// Whether the failures are too few to rely on so slight a trigger. Three strings may well all
    /// end in `$"` for no reason.
    pub fn may_be_chance(&self) -> bool {
        match self.trigger.pattern {
            Pattern::Has([b'\\', ..]) => false,
            Pattern::Has([_, _]) | Pattern::EndsWith(_) => self.failing < 8,
            Pattern::Any | Pattern::Is(_) => false,
            _ => self.failing < 2,
        }
    }

    /// Whether half of the cases that have it fail.
    pub fn is_fair(&self) -> bool {
        self.failing >= self.passing
    }
}
