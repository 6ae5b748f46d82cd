//! Concerto programs.

mod strings;

use super::comments::{Blocks, Trivia};
use super::faults::{self, Fault, Reach};
use super::names::Names;
use super::numbers::{self, BASES, Numbers};
use super::writer::{Seam, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[OPERATORS, &["//", "/*"]],
    clashes,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r"],
        line_endings: &["\n", "\r\n"],
        newline_tokens: false,
        line_comments: &["//", "///", "//!"],
        ruled_line_comments: &["////"],
        doc_markers: &["///"],
        blocks: Blocks::SpanLines,
    },
    faults: FAULTS,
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

/// Braces come last: inside an interpolation they are only written in pairs.
const DELIMITERS: &[&str] = &["(", ")", "[", "]", ",", ";", ":", "{", "}"];

const NAMES: Names<'_> = Names { reserved: &[KEYWORDS], letters: &[], tails: &[] };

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

const FAULTS: &[Fault] = &[
    Fault::new("unexpected-character", Reach::Itself, &["#", "$", "&", "'", "\\", "é", "😀"]),
    Fault::new("invalid-number", Reach::Itself, faults::NUMBERS),
    Fault::new("invalid-number", Reach::Itself, &["1_", "1__0", "0o8", "0XF", "1e+"]),
    Fault::new(
        "integer-overflow",
        Reach::Itself,
        &["9223372036854775809", "0x1_0000_0000_0000_0000"],
    ),
    Fault::new("invalid-escape", Reach::Itself, faults::ESCAPES),
    Fault::new("invalid-escape", Reach::Itself, &["\"«\\'»\"", "\"«\\$»{a}\""]),
    Fault::new("unterminated-string", Reach::Line, faults::OPEN_STRINGS),
    Fault::new("unterminated-string", Reach::Rest, &["\"\"\"\na\"\"", "r##\"a\"#\n"]),
    Fault::new("unterminated-comment", Reach::Rest, faults::OPEN_COMMENTS),
];

fn token(w: &mut Writer<'_>) {
    let dice = &mut w.dice;
    let style = if dice.is_bold() { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    match dice.below(16) {
        0 | 1 => {
            let name = NAMES.name(dice);
            w.valued("identifier", &name.spelling, name.value);
        }
        2 | 3 => {
            let keyword = dice.pick(KEYWORDS);
            w.bare("keyword", keyword);
        }
        4..=7 => {
            let operator = dice.pick_or_dare(OPERATORS, &["|"]);
            w.bare("operator", operator);
        }
        8 | 9 => {
            let lone = DELIMITERS.len() - if w.depth > 0 { 2 } else { 0 };
            let delimiter = dice.pick(&DELIMITERS[..lone]);
            w.bare("punctuation", delimiter);
        }
        10 | 11 => {
            let max = (1 << 63) - u128::from(!dice.is_bold());
            let (base, magnitude) = (dice.pick(BASES), numbers::magnitude(dice, max));
            let spelling = style.integer(dice, base, magnitude);
            w.valued("integer", &spelling, magnitude.to_string());
        }
        12 => {
            let (spelling, value) = style.float(dice);
            w.token("float", &spelling, Some(value.into()));
        }
        _ => strings::string(w),
    }
}

fn clashes(seam: &Seam<'_>) -> bool {
    seam.joins_words()
        || seam.misplaces_dot()
        || seam.makes_triple_quote()
        || (!seam.bold && seam.left == "-" && seam.digit_follows())
}
