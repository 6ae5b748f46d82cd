//! Works out what each of a lexer's tokens stands on, without knowing its kinds.
//!
//! A token is placed by its offsets, or else by its line and column, or else by its text. Replies that give
//! only kinds are lined up by their order. A token that is cut otherwise than the expected one stands on
//! nothing: a lexer that reads `::name` as `COLON COLON NAME` teaches nothing about `COLON` there.

use std::collections::BTreeSet;

use memchr::memmem;

use super::Sample;
use crate::judge::tokens::is_raw;
use crate::model::counting::Anchor;
use crate::model::{Counting, Locator, Offsets, Placement, Token};

/// What one of the lexer's tokens stands on.
#[derive(Clone, Copy)]
pub enum Facing<'a> {
    Token(&'a Token),
    /// Text between the expected tokens, such as a comment.
    Gap,
    /// No text of the source. It says whether that is at the end.
    Nothing(bool),
    Unknown,
}

/// A sample, and what each of its tokens stands on.
pub struct LinedUp<'a> {
    pub sample: Sample<'a>,
    facings: Vec<Facing<'a>>,
}

impl<'a> LinedUp<'a> {
    pub fn tokens(&self) -> impl Iterator<Item = (&'a Token, Facing<'a>)> {
        let facings = self.facings.iter().copied().chain(std::iter::repeat(Facing::Unknown));
        self.sample.reply.tokens.iter().zip(facings)
    }
}

impl Sample<'_> {
    /// Where the first fault starts, or else a place past the end.
    pub(super) fn fault(&self) -> usize {
        self.expected.errors().map(|it| it.start.unwrap_or(0)).min().unwrap_or(usize::MAX)
    }

    /// Whether both replies accept the source.
    pub(super) fn is_accepted(&self) -> bool {
        self.expected.is_valid() && self.reply.is_valid()
    }
}

pub fn line_up<'a>(samples: &[Sample<'a>], counting: &Counting) -> Vec<LinedUp<'a>> {
    let tokens = || samples.iter().flat_map(|it| &it.reply.tokens);
    let is_common =
        |has: &dyn Fn(&Token) -> bool| tokens().filter(|it| has(it)).count() * 2 > tokens().count();
    let has_position =
        |it: &Token| it.line.and(it.column).is_some() && counting.anchor == Anchor::Start;
    let each = |facings: &dyn Fn(&Sample<'a>) -> Vec<Facing<'a>>| {
        samples.iter().map(|it| LinedUp { sample: *it, facings: facings(it) }).collect()
    };
    if is_common(&|it| it.start.is_some() || has_position(it)) {
        each(&|it| by_place(it, counting))
    } else if is_common(&|it| it.text.is_some()) {
        each(&by_text)
    } else {
        let skipped = skipped_kinds(samples);
        each(&|it| by_order(it, &skipped))
    }
}

fn by_place<'a>(sample: &Sample<'a>, counting: &Counting) -> Vec<Facing<'a>> {
    let (source, offsets) = (sample.source, Offsets::new(sample.source, counting));
    let mut locator = Locator::new(source, *counting);
    let mut start_of = |token: &Token| match token.start {
        Some(start) => offsets.byte(start),
        None => locator.find((
            token.line?.wrapping_add(1 - counting.line_base),
            token.column?.wrapping_add(1 - counting.column_base),
        )),
    };
    let tokens = &sample.reply.tokens;
    let starts = Vec::from_iter(tokens.iter().map(&mut start_of));
    let mut rest = sample.expected.tokens.iter().peekable();
    let mut facings = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let Some(start) = starts[index] else {
            facings.push(Facing::Nothing(index > 0));
            continue;
        };
        let end = token
            .end
            .and_then(|it| offsets.byte(it.wrapping_add(counting.end_is_inclusive.into())));
        let next = starts.get(index + 1).copied().flatten();
        let is_empty = start == source.len()
            || end.or(next) == Some(start)
            || token.text.as_deref() == Some("");
        let is_inserted = is_empty
            || token.text.as_ref().is_some_and(|it| !source[start..].starts_with(it.as_bytes()));
        let is_behind = |it: &&Token| match it.placement {
            Placement::AnywhereUpTo(last) => last < start || (last == start && !is_inserted),
            _ => it.end <= Some(start) && !(is_empty && it.start == Some(start)),
        };
        while rest.next_if(is_behind).is_some() {}
        if start >= sample.fault() {
            break;
        }
        let is_it = |it: &&Token| match it.placement {
            Placement::AnywhereUpTo(_) => is_inserted && it.start <= Some(start),
            _ if it.start == it.end => is_empty && it.start == Some(start),
            _ => {
                it.start == Some(start)
                    && !is_empty
                    && end.map_or(next.is_none() || next >= it.end, |end| Some(end) == it.end)
            }
        };
        let gap_end =
            rest.clone().find(|it| it.start < it.end).map_or(Some(source.len()), |it| it.start);
        facings.push(match rest.next_if(is_it) {
            Some(expected) => Facing::Token(expected),
            None if is_empty => Facing::Nothing(gap_end == Some(source.len())),
            None if Some(end.unwrap_or(start + 1)) <= gap_end => Facing::Gap,
            None => Facing::Unknown,
        });
    }
    facings
}

fn by_text<'a>(sample: &Sample<'a>) -> Vec<Facing<'a>> {
    let source = sample.source;
    let mut rest =
        sample.expected.tokens.iter().filter(|it| it.end <= Some(sample.fault())).peekable();
    let (mut facings, mut from) = (Vec::new(), 0);
    for token in &sample.reply.tokens {
        let text = token.text.as_deref().unwrap_or_default();
        let is_it = |it: &&Token| {
            let lexeme = it.lexeme(source).unwrap_or_default();
            lexeme.eq_ignore_ascii_case(text.as_bytes())
                || it.value.as_deref() == Some(text)
                || is_raw(text, lexeme)
        };
        // A lexer may have no tokens for line breaks.
        let is_blank = |it: &&Token| it.lexeme(source).is_some_and(|it| it.trim_ascii().is_empty());
        while rest
            .next_if(|it| {
                is_blank(it)
                    && !text.trim_ascii().is_empty()
                    && !is_in_gap(source, from, it.start, text)
            })
            .is_some()
        {}
        let gap_end = rest.peek().map_or(Some(source.len().min(sample.fault())), |it| it.start);
        facings.push(match rest.next_if(is_it) {
            Some(expected) => {
                from = expected.end.unwrap_or(from);
                Facing::Token(expected)
            }
            None if !text.is_empty() && is_in_gap(source, from, gap_end, text) => Facing::Gap,
            None if text.is_empty() || memmem::find(source, text.as_bytes()).is_none() => {
                Facing::Nothing(rest.peek().is_none())
            }
            None => break,
        });
    }
    facings
}

fn is_in_gap(source: &[u8], from: usize, to: Option<usize>, text: &str) -> bool {
    let gap = to.and_then(|to| source.get(from..to));
    gap.is_some_and(|it| memmem::find(it, text.as_bytes()).is_some())
}

fn by_order<'a>(sample: &Sample<'a>, skipped: &BTreeSet<&str>) -> Vec<Facing<'a>> {
    let is_skipped = |token: &Token| skipped.contains(&*token.kind);
    let (tokens, mut expected) = (&sample.reply.tokens, sample.expected.tokens.iter());
    if !sample.is_accepted() || tokens.iter().filter(|it| !is_skipped(it)).count() != expected.len()
    {
        return Vec::new();
    }
    let facing = |token| if is_skipped(token) { None } else { expected.next() };
    tokens.iter().map(facing).map(|it| it.map_or(Facing::Gap, Facing::Token)).collect()
}

/// The kinds that must be skipped for the replies to have as many tokens as are expected.
fn skipped_kinds<'a>(samples: &[Sample<'a>]) -> BTreeSet<&'a str> {
    let samples = Vec::from_iter(samples.iter().filter(|it| it.is_accepted()));
    let count = |sample: &Sample<'_>, kind: &str| {
        sample.reply.tokens.iter().filter(|it| it.kind == kind).count()
    };
    let mut surplus = Vec::from_iter(
        samples.iter().map(|it| it.reply.tokens.len().saturating_sub(it.expected.tokens.len())),
    );
    let mut kinds =
        BTreeSet::from_iter(samples.iter().flat_map(|it| &it.reply.tokens).map(|it| &*it.kind));
    let mut skipped = BTreeSet::new();
    loop {
        // Skipping a kind must shorten replies that are too long, and leave hardly any too short.
        let gain = |kind: &str| {
            let counts =
                samples.iter().map(|it| count(it, kind)).zip(&surplus).filter(|it| it.0 > 0);
            counts.map(|(count, &surplus)| if count <= surplus { 1 } else { -9 }).sum::<isize>()
        };
        // Of kinds that serve equally well, the one that ends the replies is likeliest to be `eof`.
        let ends = |kind| {
            samples
                .iter()
                .filter(|it| it.reply.tokens.last().is_some_and(|it| it.kind == kind))
                .count()
        };
        let Some((1.., _, kind)) = kinds.iter().map(|&it| (gain(it), ends(it), it)).max() else {
            return skipped;
        };
        for (sample, left) in samples.iter().zip(&mut surplus) {
            *left = left.saturating_sub(count(sample, kind));
        }
        kinds.remove(kind);
        skipped.insert(kind);
    }
}
