//! Names findings, so that users can accept them.
//!
//! A signature gives the sort of failure, the kinds or the code concerned, and the outline of the shrunk
//! source: `value:string:"\t"`. Users have signatures in their scripts, so their form must not change.

use super::{Example, Showing};
use crate::jobs::search::checks::{Failure, Sort};
use crate::judge::Class;
use crate::model::source::outline::{hard_to_count, outline};

/// The word with which a signature starts.
pub fn word(class: Class) -> &'static str {
    match class {
        Class::Crash => "crash",
        Class::Hang => "hang",
        Class::Protocol => "protocol",
        Class::Unmapped => "unmapped",
        Class::AmbiguousCase => "ambiguous-case",
        Class::Unreported => "unreported",
        Class::Eof => "eof",
        Class::Accepted => "accepted",
        Class::Rejected => "rejected",
        Class::Code => "code",
        Class::Split => "tokens",
        Class::Kind => "kind",
        Class::Span | Class::BrokenSpan | Class::ErrorPlace => "span",
        Class::Position => "position",
        Class::Value => "value",
        Class::Diagnostics => "diagnostics",
        Class::Docs => "docs",
    }
}

pub fn join(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(":")
}

impl Example {
    /// The class by which it is named. Doc comments and diagnostics have spans too, so a lexer that
    /// miscounts wide characters gets them wrong for the same reason as its tokens' spans.
    pub(super) fn named_class(&self, class: Class) -> Class {
        let has_spans = matches!(class, Class::Docs | Class::Diagnostics);
        if has_spans && !self.source().is_ascii() { Class::Span } else { class }
    }

    pub fn signature(&self) -> String {
        let (failure, source) = (self.failure(), self.source());
        let (first, class) = match failure.way.sort {
            _ if failure.on_ruling => return self.broad_signature(),
            Sort::Rule("unicode-tables", _) => return self.broad_signature(),
            Sort::Rule(..) => (self.broad_signature(), None),
            Sort::Judged(class) => {
                (word(self.named_class(class)).to_owned(), Some(self.named_class(class)))
            }
        };
        match (&self.showing, class, hard_to_count(source)) {
            (Showing::Once, ..) => join(&[&first, "once"]),
            (Showing::After(before), ..) => join(&[&first, "after", &outline(&before[0])]),
            (_, Some(Class::Unmapped | Class::Unreported | Class::Eof), _) => first,
            // Each kind of string and comment has its own code to count the lines in it.
            (_, Some(Class::Span | Class::Position), Some(it @ "line-break")) => {
                join(&[&first, it, self.kind_around_line_break().unwrap_or("between-tokens")])
            }
            (_, Some(Class::Span | Class::Position), Some(_)) => self.broad_signature(),
            _ => join(&[&first, &failure.detail, &outline(source)]),
        }
    }

    /// The kind of the first token that runs over several lines, if any does.
    fn kind_around_line_break(&self) -> Option<&str> {
        let has_line_break = |text: &[u8]| text.trim_ascii().iter().any(|it| b"\r\n".contains(it));
        let mut tokens = self.shown.input.expected.tokens.iter();
        tokens.find(|it| it.lexeme(self.source()).is_some_and(has_line_break)).map(|it| &*it.kind)
    }

    /// The signature of a finding that gathers many examples like this one.
    pub fn signature_of_many(&self) -> String {
        let Failure { way, detail, .. } = self.failure();
        match way.sort {
            // What a wrongly cut token is taken for depends on what follows it, so that is left out.
            Sort::Judged(Class::Split) => {
                let wanted = detail.split(" as ").next().filter(|&it| it != "nothing");
                join(&[word(Class::Split), wanted.unwrap_or(detail), "..."])
            }
            Sort::Judged(class) => join(&[word(class), detail, "..."]),
            Sort::Rule(check, rule) => join(&[check, rule, "..."]),
        }
    }

    /// Whether a stored `signature` is about the same sort of failure as this example.
    pub fn is_of_the_sort_of(&self, signature: &str) -> bool {
        let words = if matches!(self.failure().way.sort, Sort::Rule(..)) { 2 } else { 1 };
        signature.split(':').take(words).eq(self.broad_signature().split(':').take(words))
    }
}
