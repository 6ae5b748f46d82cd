//! Names findings, so that users can accept them.
//!
//! A signature gives the sort of fault, the kinds or the code concerned, and the outline of the shrunk
//! source: `value:string:"\t"`. An example also has a *broad* signature, such as `value:string`, which
//! stands for every fault of its sort. Users have broad signatures in their scripts, so the way in
//! which those are made must never change.

use super::example::{Example, Showing};
use super::symptom::Sort;
use crate::judge::Class;

/// The most characters of a source that a signature outlines.
const LONGEST_OUTLINE: usize = 40;

/// The word with which a signature starts.
fn word(class: Class) -> &'static str {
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

fn join(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(":")
}

/// A capital that stands for a character which is hard to see or to type, or else the character.
fn mark(character: char) -> char {
    match character {
        '\n' => 'N',
        '\r' => 'R',
        '\t' => 'T',
        _ if character.is_control() => 'C',
        _ if character.is_ascii() => character.to_ascii_lowercase(),
        _ if character.len_utf16() == 2 => 'A',
        _ => 'U',
    }
}

/// `source` in marks, with each run of digits as `0` and no character more than three times in a row.
pub fn outline(source: &[u8]) -> String {
    let mut outline = String::new();
    for character in String::from_utf8_lossy(source).chars().map(mark) {
        let (character, most) = if character.is_ascii_digit() { ('0', 1) } else { (character, 3) };
        let run = outline.chars().rev().take_while(|&it| it == character).count();
        if run < most && outline.len() < LONGEST_OUTLINE {
            outline.push(character);
        }
    }
    outline
}

/// `source` in marks, with each run of ASCII letters and digits as `w`.
pub fn shape(source: &[u8]) -> String {
    let mut shape = String::new();
    for character in String::from_utf8_lossy(source).chars() {
        if !character.is_ascii_alphanumeric() {
            shape.push(mark(character));
        } else if !shape.ends_with('w') {
            shape.push('w');
        }
    }
    shape
}

/// A sort of character that lexers often miscount.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Oddity {
    Astral,
    MultiByte,
    CarriageReturn,
    Tab,
    LineBreak,
}

impl Oddity {
    /// The one in `source` that is most likely to have been miscounted.
    pub fn of(source: &[u8]) -> Option<Self> {
        let all = [Self::Astral, Self::MultiByte, Self::CarriageReturn, Self::Tab, Self::LineBreak];
        all.into_iter().find(|oddity| oddity.is_in(source))
    }

    pub fn is_in(self, source: &[u8]) -> bool {
        match self {
            Self::Astral => String::from_utf8_lossy(source).chars().any(|it| it.len_utf16() == 2),
            Self::MultiByte => !source.is_ascii(),
            Self::CarriageReturn => source.contains(&b'\r'),
            Self::Tab => source.contains(&b'\t'),
            Self::LineBreak => source.contains(&b'\n'),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Astral => "astral",
            Self::MultiByte => "multi-byte",
            Self::CarriageReturn => "cr",
            Self::Tab => "tab",
            Self::LineBreak => "line-break",
        }
    }
}

impl Example {
    /// The class by which it is named. Doc comments and diagnostics have spans too, so a lexer that
    /// miscounts wide characters gets them wrong for the same reason as its tokens' spans.
    fn named_class(&self, class: Class) -> Class {
        let has_spans = matches!(class, Class::Docs | Class::Diagnostics);
        if has_spans && !self.source().is_ascii() { Class::Span } else { class }
    }

    pub fn signature(&self) -> String {
        let Sort::Judged(class) = self.symptom.sort else { return self.broad_signature() };
        let (class, detail) = (self.named_class(class), &self.symptom.detail);

        match (&self.showing, class, Oddity::of(self.source())) {
            _ if self.symptom.on_ruling => self.broad_signature(),
            (Showing::Once, ..) => join(&[word(class), "once"]),
            (Showing::After(before), ..) => {
                join(&[word(class), "after", &outline(before.first().map_or(&[], Vec::as_slice))])
            }
            (_, Class::Unmapped | Class::Unreported | Class::Eof, _) => self.broad_signature(),
            // Each kind of string and comment has its own code to count the lines in it.
            (_, Class::Span | Class::Position, Some(it @ Oddity::LineBreak)) => join(&[
                word(class),
                it.name(),
                self.kind_around_line_break().unwrap_or("between-tokens"),
            ]),
            (_, Class::Span | Class::Position, Some(_)) => self.broad_signature(),
            _ => join(&[word(class), detail, &outline(self.source())]),
        }
    }

    /// The signature of a finding that gathers many examples like this one.
    pub fn signature_of_many(&self) -> String {
        match self.symptom.sort {
            Sort::Judged(class) => join(&[word(class), self.symptom.steady_detail(), "..."]),
            Sort::Own(_) => self.signature(),
        }
    }

    pub fn broad_signature(&self) -> String {
        let class = match &self.symptom.sort {
            _ if self.symptom.on_ruling => {
                return format!("ruling:{}", self.record.rulings.join(","));
            }
            Sort::Own(identity) => return join(&[identity.check, identity.rule, &identity.detail]),
            Sort::Judged(class) => self.named_class(*class),
        };
        let (word, detail, shape) = (word(class), &*self.symptom.detail, shape(self.source()));
        match class {
            Class::Unmapped | Class::Unreported | Class::Eof | Class::Docs => join(&[word]),
            Class::Kind | Class::Split | Class::Code | Class::Value | Class::Diagnostics => {
                join(&[word, detail])
            }
            Class::Span | Class::Position => {
                join(&[word, Oddity::of(self.source()).map_or(detail, |it| it.name())])
            }
            _ if shape.len() == 1 && shape != "w" && !detail.is_empty() => join(&[word, detail]),
            _ => join(&[word, detail, &shape]),
        }
    }

    /// Whether this example was stored under its broad `signature`, as release 0.1.0 stored them all.
    /// Such a finding stood for every fault of its sort, and goes on doing so.
    pub fn was_stored_broadly_as(&self, signature: &str) -> bool {
        signature == self.broad_signature() && signature != self.signature()
    }

    /// Whether a stored `signature` is about the same sort of fault as this example.
    pub fn is_of_the_sort_of(&self, signature: &str) -> bool {
        signature.split(':').next() == self.broad_signature().split(':').next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outline_keeps_letters_and_a_shape_does_not() {
        let source = "0x1F_250 \"\\té😀\"\n------".as_bytes();
        assert_eq!(outline(source), "0x0f_0 \"\\tUA\"N---");
        assert_eq!(shape(source), "w_w \"\\wUA\"N------");
    }
}
