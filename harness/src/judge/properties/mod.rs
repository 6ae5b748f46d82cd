//! What must hold of any lexer, whatever its language: the checks of `lexcheck fuzz`.
//!
//! No case and no oracle says what is right here. A lexer is held only to itself, and lawful lexers
//! differ in much. So [`Properties::learn`] first asks about some plain sources, and infers how this
//! one counts and what it reports. [`Properties::check`] then holds every other source to that.
//!
//! Two things must stay true. Where a check cannot tell a bug from a choice, it says nothing. And the
//! code is pure: it reaches the lexer only through a function that it is given. Replies are read as
//! the lexer sent them, in its own names and units.
//!
//! `survives` and `linear` are about a lexer's process and its clock, so `jobs::search` has those.

mod conventions;
mod directives;
mod grid;
mod infer;
mod left_out;
mod line_endings;
mod lossless;
mod positions;
mod record;
mod repeatable;
mod rewrite;
mod sentence;
mod spans;
#[cfg(test)]
mod tests;
mod text;
mod unicode;
mod violation;

use std::borrow::Cow;
use std::ops::Range;

use conventions::Conventions;
pub use infer::{MOST_SAMPLES, sample_of};
pub use sentence::line as describe_token;
use spans::Layout;
pub use unicode::LETTERS;
pub use violation::{Flaw, Violation};

use crate::drivers::profile::Habits;
use crate::model::counting::Question;
use crate::model::{Reply, Token};

/// Asks the lexer about a source. `None` if it gave no reply.
pub type Lex<'a> = dyn FnMut(&[u8]) -> Option<Reply> + 'a;

fn has_same_kinds(a: &Reply, b: &Reply) -> bool {
    a.tokens.iter().map(|it| &it.kind).eq(b.tokens.iter().map(|it| &it.kind))
}

/// One of the checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Property {
    Survives,
    Spans,
    Lossless,
    Positions,
    Repeatable,
    LineEndings,
    Unicode,
    Linear,
}

impl Property {
    pub const NAMES: &[(&str, Self)] = &[
        ("survives", Self::Survives),
        ("spans", Self::Spans),
        ("lossless", Self::Lossless),
        ("positions", Self::Positions),
        ("repeatable", Self::Repeatable),
        ("line-endings", Self::LineEndings),
        ("unicode", Self::Unicode),
        ("linear", Self::Linear),
    ];

    /// The check that a finding with this `signature` has failed, if it is one of `fuzz`.
    pub fn named_in(signature: &str) -> Option<Self> {
        match signature.split(':').next()? {
            "crash" | "hang" | "protocol" => Some(Self::Survives),
            first => Self::NAMES.iter().find(|it| it.0 == first).map(|it| it.1),
        }
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

/// The checks, fitted to one lexer.
#[derive(Clone, Debug, Default)]
pub struct Properties {
    conventions: Conventions,
    without: Vec<Property>,
}

impl Properties {
    /// Infers the lexer's conventions, except those that `habits` states. It asks `lex` about some
    /// short sources of its own, and about the start of the first few `samples`. Those are ordinary
    /// sources in the lexer's language, and the list may be empty.
    pub fn learn(habits: &Habits, samples: &[Vec<u8>], lex: &mut Lex<'_>) -> Self {
        let lex = &mut Conventions::lex_with_values(habits, lex);
        Self { conventions: infer::conventions(habits, samples, lex), without: Vec::new() }
    }

    /// With these checks left out.
    #[must_use]
    pub fn without(self, without: &[Property]) -> Self {
        Self { without: without.to_vec(), ..self }
    }

    pub fn applies(&self, property: Property) -> bool {
        self.obstacle(property).is_none()
    }

    /// Why `property` is not checked, if it is not.
    pub fn obstacle(&self, property: Property) -> Option<&'static str> {
        if self.without.contains(&property) {
            return Some("it was left out on request");
        }
        self.conventions.obstacle(property)
    }

    /// What was inferred, a line for each topic.
    pub fn inferred(&self) -> Vec<String> {
        self.conventions.describe()
    }

    /// What was inferred of how the lexer counts, and of its kinds for errors.
    pub fn habits(&self) -> Habits {
        let Conventions { habits, has_offsets, has_positions, illegal_kinds, .. } =
            &self.conventions;
        let mut inferred = Habits::default();
        for (questions, _) in
            [(Question::ABOUT_OFFSETS, has_offsets), (Question::ABOUT_POSITIONS, has_positions)]
                .into_iter()
                .filter(|it| *it.1)
        {
            inferred.countings = questions
                .iter()
                .fold(inferred.countings, |all, it| all.with(*it, &habits.countings));
        }
        inferred.error_kinds =
            illegal_kinds.iter().filter(|it| !habits.means_error(it)).cloned().collect();
        inferred
    }

    /// Whether the reply has neither an error nor a token that seems to be one.
    pub fn accepts(&self, reply: &Reply) -> bool {
        self.conventions.accepts(reply)
    }

    /// How many tokens the reply has, but for those that even an empty source gets.
    pub fn count_tokens(&self, reply: &Reply) -> usize {
        let is_end = |it: &&Token| self.conventions.end_kinds.contains(&*it.kind);
        reply.tokens.len() - reply.tokens.iter().rev().take_while(is_end).count()
    }

    /// The bytes of each token of `reply`, where its offsets or its text tell.
    pub fn locate(&self, source: &[u8], reply: &Reply) -> Vec<Option<Range<usize>>> {
        let Ok(source) = str::from_utf8(source) else { return vec![None; reply.tokens.len()] };
        let reply = &Conventions::with_values(&self.conventions.habits, Cow::Borrowed(reply));
        lossless::locate(
            source,
            reply,
            &Layout::best(source, reply, &self.conventions),
            &self.conventions,
        )
    }

    /// The same for a reply in which a span or a text is wrong. A span that fits between its neighbours is
    /// believed. Otherwise the token's text shows where it really stands.
    pub fn locate_by_text(&self, source: &[u8], reply: &Reply) -> Vec<Option<Range<usize>>> {
        let (mut spans, mut from) = (self.locate(source, reply), 0);
        let is_blank =
            |gap| source.get(gap).is_some_and(|it| str::from_utf8(it).is_ok_and(text::is_blank));
        for (index, token) in reply.tokens.iter().enumerate() {
            let next = spans.get(index + 1).cloned().flatten().map_or(source.len(), |it| it.start);
            let ends_at_error = reply.errors().next().is_some_and(|it| it.start == token.end);
            let fits = spans[index].as_ref().is_some_and(|it| {
                let is_tight = source[it.clone()].trim_ascii().len() == it.len();
                is_tight && is_blank(from..it.start) && (ends_at_error || is_blank(it.end..next))
            });
            if let (false, Some(text @ [_, ..])) = (fits, token.text.as_deref().map(str::as_bytes))
            {
                let near =
                    spans[index].as_ref().map_or(from, |it| from.max(it.start.saturating_sub(2)));
                let window = &source[near..source.len().min(near + text.len() + 8)];
                if let Some(at) = memchr::memmem::find(window, text) {
                    spans[index] = Some(near + at..near + at + text.len());
                }
            }
            from = spans[index].as_ref().map_or(from, |it| it.end);
        }
        spans
    }

    /// How two replies to one source differ.
    pub fn compare(first: &Reply, later: &Reply) -> Option<Violation> {
        repeatable::check(first, later)
    }

    /// What is wrong with `reply`, which is the lexer's to `source`: at most one violation of each
    /// property. Where a check needs the reply to a related source, it asks `lex`, and says nothing
    /// if there is none. Only text is judged, so a source that is not UTF-8 has no violations.
    pub fn check(&self, source: &[u8], reply: &Reply, lex: &mut Lex<'_>) -> Vec<Violation> {
        let Ok(source) = str::from_utf8(source) else { return Vec::new() };
        let (conventions, mut found) = (&self.conventions, Vec::new());
        let reply = &*Conventions::with_values(&conventions.habits, Cow::Borrowed(reply));
        let lex = &mut Conventions::lex_with_values(&conventions.habits, lex);
        let layout = Layout::best(source, reply, conventions);
        if self.applies(Property::Spans) {
            found.extend(spans::check(source, reply, &layout));
        }
        // Wrong spans would make the next two fail for the same bug, unless the token's start is right.
        if self.applies(Property::Positions)
            && let Some(wrong) = positions::check(source, reply, &layout, conventions)
            && !layout.may_cause(&wrong, source, reply)
            && !directives::may_set_lines(source, reply, lex)
        {
            found.push(wrong);
        }
        if self.applies(Property::Lossless) && layout.flaws.is_empty() {
            if let Some(lost) = lossless::check_coverage(source, reply, &layout, conventions, lex) {
                found.push(lost);
            } else if lossless::may_lose_last_token(source, reply, &layout, conventions) {
                found.extend(lossless::check_last_token(source, reply, conventions, lex));
            }
        }
        if self.applies(Property::LineEndings)
            && let Some(plain) = line_endings::with_lf(source)
            && let Some(with_lf) = lex(plain.as_bytes())
            && let spans = lossless::locate(source, reply, &layout, conventions)
            && let Some(wrong) = line_endings::check((source, &spans), reply, &with_lf, conventions)
            && !line_endings::may_have_literal(&plain, &with_lf, conventions, lex)
        {
            found.push(wrong);
        }
        // A string that is lost would also seem to have changed its kind.
        if self.applies(Property::Unicode)
            && !found.iter().any(|it| matches!(it.flaw, Flaw::LostText(_)))
            && let Some(site) = unicode::Site::of(source)
        {
            found.extend(unicode::check(site, reply, conventions, lex));
        }
        found
    }
}
