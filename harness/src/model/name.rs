//! A token's kind or a diagnostic's code, seen as one of the suite's names.
//!
//! A lexer may use names of its own. A profile maps each of them to one of ours, or to several when
//! the lexer draws fewer distinctions than the suite: `NUMBER` may stand for `integer` or `float`.

use std::fmt;
use std::sync::Arc;

/// How the name that a token or diagnostic holds relates to the suite's names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Mapping {
    /// The name stands for itself.
    #[default]
    Exact,
    /// The lexer's name stands for any of these. The token or diagnostic holds the first.
    AnyOf(Arc<[String]>),
    /// The name is the lexer's own: the suite does not know it, and the profile does not map it.
    Unmapped,
}

/// A kind or a code, together with its mapping.
#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub mapping: &'a Mapping,
}

impl Name<'_> {
    pub fn is_unmapped(self) -> bool {
        matches!(self.mapping, Mapping::Unmapped)
    }

    pub fn may_be(self, name: &str) -> bool {
        match self.mapping {
            Mapping::AnyOf(names) => names.iter().any(|candidate| candidate == name),
            _ => self.text == name,
        }
    }

    /// Whether the two can be the same name. An unmapped name agrees with nothing.
    pub fn agrees(self, other: Name<'_>) -> bool {
        match (self.mapping, other.mapping) {
            (Mapping::Unmapped, _) | (_, Mapping::Unmapped) => false,
            (Mapping::AnyOf(names), _) => names.iter().any(|name| other.may_be(name)),
            (Mapping::Exact, _) => other.may_be(self.text),
        }
    }
}

/// Whether a kind's name has a word that lexers use for faulty text, as `BadString` does and `Badge` does not.
pub fn says_error(kind: &str) -> bool {
    #[rustfmt::skip]
    const WORDS: &[&str] = &[
        "error", "errortoken", "err", "illegal", "invalid", "unknown", "unexpected", "unterminated", "unclosed", "bad",
    ];
    let bytes = kind.as_bytes();
    let words = bytes.chunk_by(|a, b| {
        a.is_ascii_alphabetic()
            && b.is_ascii_alphabetic()
            && !(a.is_ascii_lowercase() && b.is_ascii_uppercase())
    });
    words.into_iter().any(|word| WORDS.iter().any(|it| it.as_bytes().eq_ignore_ascii_case(word)))
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.mapping {
            Mapping::AnyOf(names) => f.write_str(&names.join(" or ")),
            _ => f.write_str(self.text),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::says_error;

    #[test]
    fn only_a_whole_word_of_a_name_says_error() {
        for kind in ["ERROR", "BadString", "StringBad", "T_BAD_CHARACTER", "bad-url", "err2"] {
            assert!(says_error(kind), "{kind}");
        }
        for kind in ["Badge", "BADGE", "Sinbad", "TERROR", ""] {
            assert_eq!(says_error(kind), kind == "{kind}");
        }
    }
}
