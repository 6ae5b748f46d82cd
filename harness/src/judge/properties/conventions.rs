//! What has been learnt about one lexer: how it counts, what it reports, and what its kinds are for.
//!
//! The checks read this and never change it, so a source gets the same verdict all through a search.
//! The default knows nothing, and with it no check guesses.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::left_out::LeftOut;
use super::rewrite::Rewrite;
use super::{Lex, Property};
use crate::drivers::profile::Habits;
use crate::model::counting::Question;
use crate::model::{Reply, Token, says_error};

pub type Kinds = BTreeSet<String>;

#[derive(Clone, Debug, Default)]
pub struct Conventions {
    pub habits: Habits,
    /// A text that it accepts as one token.
    pub word: String,
    /// Whether it gave any token that an empty source does not get.
    pub has_tokens: bool,
    pub has_offsets: bool,
    pub has_text: bool,
    pub has_positions: bool,
    /// Whether wrong lines and columns would go unnoticed, because nothing else places its tokens.
    pub has_unplaced_positions: bool,
    /// The questions on counting that bear on its replies, and that those left open.
    pub open_questions: Vec<Question>,
    /// Whether the `text` of some tokens is a value, such as a string without its quotes.
    pub cooks: bool,
    /// The ways in which it was seen to rewrite texts.
    pub rewrites: BTreeSet<Rewrite>,
    /// Whether it gives the body of a here-document early, or not at all.
    pub moves_heredocs: bool,
    /// Whether no faulty text got a token whose name speaks of an error.
    pub has_no_error_tokens: bool,
    /// The characters that it passes over between two words.
    pub blanks: BTreeSet<char>,
    /// Whether it puts a line break after a source that has none.
    pub adds_line_break: bool,
    /// Whether the token for a line break may end on the line that it closes.
    pub works_by_line: bool,
    /// Whether the `line` and `column` of its diagnostics are those of their `start`.
    pub places_diagnostics: bool,
    /// What it leaves out, if it reports whitespace at all.
    pub whitespace: Option<LeftOut>,
    pub carriage_return: CarriageReturn,
    pub letters: Letters,
    /// Kinds of words and numbers, which always stand for text.
    pub solid_kinds: Kinds,
    /// Kinds whose `text` has been seen without its quotes or other marks.
    pub unquoted_kinds: Kinds,
    /// Kinds whose `text` is mostly as the source has it.
    pub verbatim_kinds: Kinds,
    /// Kinds that even an empty source has.
    pub end_kinds: Kinds,
    /// Kinds of the spaces between two words.
    pub space_kinds: Kinds,
    /// `end_kinds` and `space_kinds`, together with the kinds of line breaks and indentation.
    pub blank_kinds: Kinds,
    /// Kinds that a source of nothing but whitespace has. Words may have them too.
    pub whitespace_kinds: Kinds,
    /// Kinds that were seen with more tokens after them.
    pub inner_kinds: Kinds,
    /// Kinds that the samples have, and that faulty text did not get.
    pub ordinary_kinds: Kinds,
    /// Kinds that it gives to a control character.
    pub illegal_kinds: Kinds,
}

/// What a CR before an LF is to a lexer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CarriageReturn {
    /// No source with a line break was accepted.
    #[default]
    Unknown,
    PartOfLineBreak,
    Forbidden,
    /// A character like any other, in a word or with a kind of its own.
    Ordinary,
}

/// What a lexer makes of an accented letter in a string or comment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Letters {
    #[default]
    NoFreeText,
    Refused,
    Taken,
}

impl Conventions {
    /// Whether the profile says that tokens of this kind are errors.
    pub fn declares_error(&self, kind: &str) -> bool {
        self.habits.means_error(kind)
    }

    /// Whether tokens of this kind seem to be errors. It is a guess, so checks use it to excuse a
    /// lexer and never to blame one.
    pub fn means_error(&self, kind: &str) -> bool {
        let is_named_so =
            || !self.has_no_error_tokens && says_error(kind) && !self.ordinary_kinds.contains(kind);
        self.declares_error(kind) || self.illegal_kinds.contains(kind) || is_named_so()
    }

    /// `reply`, with a value in place of each text that the profile says is one.
    pub fn with_values<'r>(habits: &Habits, mut reply: Cow<'r, Reply>) -> Cow<'r, Reply> {
        let is_cooked = |it: &Token| it.text.is_some() && habits.cooked_texts.has(&it.kind);
        if reply.tokens.iter().any(is_cooked) {
            for token in reply.to_mut().tokens.iter_mut().filter(|it| is_cooked(it)) {
                token.value = token.value.take().or(token.text.take());
            }
        }
        reply
    }

    /// `lex`, with each of its replies changed as by [`Self::with_values`].
    pub fn lex_with_values(
        habits: &Habits,
        lex: &mut Lex<'_>,
    ) -> impl FnMut(&[u8]) -> Option<Reply> {
        |source| Some(Self::with_values(habits, Cow::Owned(lex(source)?)).into_owned())
    }

    pub fn accepts(&self, reply: &Reply) -> bool {
        reply.is_valid() && !reply.tokens.iter().any(|it| self.means_error(&it.kind))
    }

    /// Whether the `text` of a token of this kind may have nothing to do with the source at its
    /// span. A lexer that gives some values as texts may do so for a kind that has not been seen yet.
    pub fn may_rename(&self, kind: &str) -> bool {
        let is_open = !self.unquoted_kinds.is_empty() && !self.verbatim_kinds.contains(kind);
        is_open || self.unquoted_kinds.contains(kind) || self.means_error(kind)
    }

    /// Whether a text of this kind may be rewritten so. Of a kind that has not been seen to keep the
    /// source's text, nothing is known.
    pub fn may_rewrite(&self, kind: &str, rewrite: Rewrite) -> bool {
        self.rewrites.contains(&rewrite) || !self.verbatim_kinds.contains(kind)
    }

    /// Whether the source may have a here-document whose body this lexer takes out of its place.
    pub fn may_move_heredoc(&self, source: &str) -> bool {
        self.moves_heredocs
            && source.split_once("<<").is_some_and(|(_, rest)| rest.contains(['\n', '\r']))
    }

    /// Why `property` cannot be checked for this lexer.
    pub fn obstacle(&self, property: Property) -> Option<&'static str> {
        Some(match property {
            Property::Spans if !self.has_offsets => "its tokens have no `start`",
            Property::Positions if !self.has_positions => "it gives no `line` or `column`",
            Property::Positions if self.has_unplaced_positions => {
                "nothing else in its replies shows where a token stands"
            }
            Property::Lossless if !self.has_tokens => "it gave no tokens to plain sources",
            Property::LineEndings => match self.carriage_return {
                CarriageReturn::PartOfLineBreak => return None,
                CarriageReturn::Unknown => "it accepted no source with a line break",
                CarriageReturn::Forbidden => "its language seems to forbid CR",
                CarriageReturn::Ordinary => "CR seems to be an ordinary character in its language",
            },
            Property::Unicode => match self.letters {
                Letters::Taken => return None,
                Letters::NoFreeText => "no string or comment was seen that is one token",
                Letters::Refused => {
                    "its language seems to allow only ASCII in strings and comments"
                }
            },
            _ => return None,
        })
    }

    /// What was inferred, a line for each topic.
    pub fn describe(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let topics = [
            ("offsets", self.has_offsets, Question::ABOUT_OFFSETS),
            ("positions", self.has_positions, Question::ABOUT_POSITIONS),
        ];
        for (topic, _, questions) in topics.into_iter().filter(|it| it.1) {
            let answers = self.habits.countings.describe(questions);
            let answers = if answers.is_empty() { "not settled" } else { &answers };
            lines.push(format!("{topic}: {answers}"));
        }
        if !self.open_questions.is_empty() {
            let keys = self.open_questions.iter().map(|it| format!("`{}`", it.keys()[0]));
            let keys = Vec::from_iter(keys).join(", ");
            lines.push(format!(
                "nothing about these, which are not checked unless a profile states them: {keys}"
            ));
        }
        if self.cooks {
            lines.push("text: for some tokens it is the value, and not the source".to_owned());
        }
        if self.has_tokens {
            lines.push(format!("whitespace: {}", self.describe_whitespace()));
        }
        lines
    }

    fn describe_whitespace(&self) -> String {
        let Some(left_out) = &self.whitespace else {
            let state = match self.space_kinds.is_empty() {
                true => "not reported",
                false => "reported, but not all of it or not with its place",
            };
            return format!("{state}, so `lossless` looks only at the last token");
        };
        match left_out.describe().join(", ") {
            parts if parts.is_empty() => "reported".to_owned(),
            parts => format!("reported, but for {parts}"),
        }
    }
}
