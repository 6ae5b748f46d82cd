//! Names findings, so that users can accept them.
//!
//! A signature gives the sort of failure, the kinds or the code concerned, and the outline of the shrunk
//! source: `value:string:"\t"`. Users have signatures in their scripts, so their form must not change.

use super::{Example, Showing};
use crate::jobs::search::checks::{Failure, Sort};
use crate::judge::Class;

/// The most characters of a source that a signature outlines.
const LONGEST_OUTLINE: usize = 40;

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

/// A capital that stands for a character which is hard to see or to type, or else the character.
pub fn mark(character: char) -> char {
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

/// The sources that the end of `signature` may be the outline of.
pub fn sources_outlined_in(signature: &str) -> Vec<String> {
    let unmark = |character| match character {
        'N' => '\n',
        'R' => '\r',
        'T' => '\t',
        'C' => '\u{1}',
        'U' => 'é',
        'A' => '😀',
        other => other,
    };
    signature
        .match_indices(':')
        .map(|(at, _)| signature[at + 1..].chars().map(unmark).collect())
        .collect()
}

/// The sort of character in `source` that a lexer is most likely to have miscounted, if there is one.
pub fn hard_to_count(source: &[u8]) -> Option<&'static str> {
    let all = [
        ("astral", String::from_utf8_lossy(source).chars().any(|it| it.len_utf16() == 2)),
        ("multi-byte", !source.is_ascii()),
        ("cr", source.contains(&b'\r')),
        ("tab", source.contains(&b'\t')),
        ("line-break", source.contains(&b'\n')),
    ];
    all.into_iter().find(|it| it.1).map(|it| it.0)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outline_keeps_letters_and_can_be_read_back() {
        assert_eq!(outline("0x1F_250 \"\\té😀\"\n------".as_bytes()), "0x0f_0 \"\\tUA\"N---");
        assert_eq!(sources_outlined_in("value:string:\"UN\""), ["string:\"é\n\"", "\"é\n\""]);
    }
}
