//! Generates Concerto programs. The tables here must come from the spec, never from our lexer.

pub(super) mod february_2026;
mod strings;

use super::comments::{Blocks, Docs, Trivia};
use super::errors::{self, Extent, InvalidTexts};
use super::names::Names;
use super::numbers::{self, BASES, Numbers};
use super::writer::{Boundary, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token: |w| token(w, &VOCABULARY),
    symbols: &[OPERATORS, &["//", "/*"]],
    needs_space,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r"],
        line_endings: &["\n", "\r\n"],
        newline_tokens: false,
        line_comments: &["//", "///", "//!"],
        ruled_line_comments: &["////"],
        docs: Docs { markers: &["///"], declaration: "pub", blank_line_detaches: false },
        blocks: Blocks::SpanLines,
        ruled_breaks_after: &[],
    },
    errors: ERRORS,
};

const KEYWORDS: &[&str] = &[
    "let", "mut", "const", "fn", "agent", "tool", "struct", "enum", "trait", "impl", "schema",
    "type", "pub", "use", "mod", "if", "else", "match", "for", "while", "loop", "break",
    "continue", "return", "try", "catch", "throw", "async", "await", "emit", "pipeline", "stage",
    "hashmap", "connect", "with", "true", "false", "nil", "self", "as", "in",
];

const OPERATORS: &[&str] = &[
    "+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!", "=", "+=", "-=",
    "*=", "/=", "%=", "|>", "?", "??", "..", "..=", "->", "=>", "::", ".", "@",
];

const DELIMITERS: &[&str] = &["(", ")", "[", "]", ",", ";", ":", "{", "}"];

/// What differs between the revisions of Concerto.
struct Vocabulary {
    /// The words that no generated name may be.
    reserved: &'static [&'static [&'static str]],
    /// Writes one of those words.
    keyword: fn(&mut Writer<'_>),
    /// Whether the spec lists `|` as an operator. Otherwise it is one by a ruling.
    lists_lone_pipe: bool,
}

const VOCABULARY: Vocabulary =
    Vocabulary { reserved: &[KEYWORDS], keyword, lists_lone_pipe: false };

const SETTLED_NUMBERS: Numbers = Numbers {
    separators: &["_"],
    exponent_separators: &[],
    exponents: &["e"],
    bare_exponents: false,
    leading_zeros: false,
};

const RULED_NUMBERS: Numbers = Numbers {
    separators: &["_"],
    exponent_separators: &["_"],
    exponents: &["e", "E", "e+", "E+"],
    bare_exponents: true,
    leading_zeros: true,
};

const ERRORS: &[InvalidTexts] = &[
    ("unexpected-character", Extent::Itself, &["#", "$", "&", "'", "\\", "é", "😀"]),
    ("invalid-number", Extent::Itself, errors::NUMBERS),
    ("invalid-number", Extent::Itself, &["1_", "1__0", "0o8", "0XF", "1e+"]),
    ("integer-overflow", Extent::Itself, &["9223372036854775809", "0x1_0000_0000_0000_0000"]),
    ("invalid-escape", Extent::Itself, errors::ESCAPES),
    ("invalid-escape", Extent::Itself, &["\"«\\'»\"", "\"«\\$»{a}\""]),
    ("unterminated-string", Extent::RestOfLine, errors::UNCLOSED_STRINGS),
    ("unterminated-string", Extent::RestOfSource, &["\"\"\"\na\"\"", "r##\"a\"#\n"]),
    ("unterminated-comment", Extent::RestOfSource, errors::UNCLOSED_COMMENTS),
];

fn token(w: &mut Writer<'_>, vocabulary: &Vocabulary) {
    let choices = &mut w.choices;
    let style = if choices.allows_rulings() { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    match choices.below(16) {
        0 | 1 => {
            let names = Names { reserved: vocabulary.reserved, letters: &[], continuations: &[] };
            let name = names.name(choices);
            w.with_value("identifier", &name.spelling, name.value);
        }
        2 | 3 => (vocabulary.keyword)(w),
        4 if vocabulary.lists_lone_pipe && choices.one_in(8) => w.without_value("operator", "|"),
        4..=7 => {
            let operator = choices.pick_or_ruled(OPERATORS, &["|"]);
            w.without_value("operator", operator);
        }
        8 | 9 => {
            // In an interpolation braces come in pairs, and only a ruling lets other brackets not.
            let delimiter = match w.depth {
                0 => choices.pick(DELIMITERS),
                _ => choices.pick_or_ruled(&[",", ";", ":"], &["(", ")", "[", "]"]),
            };
            w.without_value("punctuation", delimiter);
        }
        10 | 11 => {
            let max = (1 << 63) - u128::from(!choices.allows_rulings());
            let (base, magnitude) = (choices.pick(BASES), numbers::magnitude(choices, max));
            let spelling = style.integer(choices, base, magnitude);
            w.with_value("integer", &spelling, magnitude.to_string());
        }
        12 => {
            let (spelling, value) = style.float(choices);
            w.float(&spelling, value);
        }
        _ => strings::string(w),
    }
}

fn keyword(w: &mut Writer<'_>) {
    let keyword = w.choices.pick(KEYWORDS);
    w.without_value("keyword", keyword);
}

fn needs_space(boundary: &Boundary<'_>) -> bool {
    boundary.joins_words()
        || boundary.misplaces_dot()
        || boundary.makes_triple_quote()
        || (!boundary.allows_rulings && boundary.left == "-" && boundary.digit_follows())
}
