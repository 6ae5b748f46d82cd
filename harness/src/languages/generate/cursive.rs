//! Generates Cursive programs. The tables here must come from the spec, never from our lexer.

use super::comments::{Blocks, Trivia};
use super::errors::{self, Extent, InvalidTexts};
use super::names::{Names, WIDE_LETTERS};
use super::numbers::{BASES, Numbers};
use super::strings::Escapes;
use super::writer::{Boundary, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[OPERATORS, RULED_OPERATORS, &["//", "/*"]],
    needs_space,
    trivia: Trivia {
        blanks: &[" ", "\t", "    ", "\u{c}"],
        ruled_blanks: &[],
        line_endings: &["\n", "\r\n", "\r"],
        newline_tokens: true,
        line_comments: &["//", "///", "//!"],
        ruled_line_comments: &[],
        doc_markers: &["///", "//!"],
        blocks: Blocks::KeepNewlines,
    },
    errors: ERRORS,
};

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "behavior", "break", "by", "case", "comptime", "const",
    "continue", "contract", "defer", "else", "enum", "exists", "false", "forall", "grant", "if",
    "import", "internal", "invariant", "let", "loop", "match", "modal", "module", "move", "must",
    "new", "none", "private", "procedure", "protected", "public", "record", "region", "result",
    "select", "self", "Self", "shadow", "shared", "state", "static", "true", "type", "unique",
    "var", "where", "will", "with", "witness",
];
/// A keyword directly after one of these is an error.
const DECLARERS: &[&str] = &["let", "var", "procedure", "record", "enum", "modal"];

const OPERATORS: &[&str] = &[
    "+", "-", "*", "/", "%", "**", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "!", "&", "|",
    "^", "<<", ">>", "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "..",
    "..=", "=>", "->", "<-", "::", "~", "?", "@",
];
const RULED_OPERATORS: &[&str] = &["~%", "~!", "<:", "|-", "\\/"];
const PUNCTUATION: &[&str] = &["(", ")", "[", "]", "{", "}", ",", ":", ";", "."];

const INTEGER_SUFFIXES: &[&str] =
    &["i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];
const FLOAT_SUFFIXES: &[&str] = &["f32", "f64"];

/// `XID_Start` holds more than letters, and `XID_Continue` more than digits. All these are in NFC.
const SETTLED_NAMES: Names<'_> = Names {
    reserved: &[KEYWORDS],
    letters: &[WIDE_LETTERS, &[("Ⅷ", "Ⅷ"), ("℘", "℘")]],
    continuations: &[("\u{332}", "\u{332}"), ("·", "·"), ("٣", "٣"), ("‿", "‿"), ("𝟗", "𝟗")],
};
/// Names that NFC would change. By a ruling, they keep their spelling.
const RULED_NAMES: Names<'_> = Names {
    letters: &[WIDE_LETTERS, &[("\u{212a}", "\u{212a}")]],
    continuations: &[("\u{301}", "\u{301}")],
    ..SETTLED_NAMES
};

const SETTLED_NUMBERS: Numbers = Numbers {
    separators: &["_"],
    exponent_separators: &["_"],
    exponents: &["e", "e+"],
    bare_exponents: true,
    leading_zeros: false,
};
const RULED_NUMBERS: Numbers = Numbers {
    separators: &["_", "__"],
    exponents: &["e", "E", "e+", "E+"],
    leading_zeros: true,
    ..SETTLED_NUMBERS
};

const ESCAPES: Escapes = Escapes { forbidden: &['\0', '\u{feff}'], ..Escapes::USUAL };

const ERRORS: &[InvalidTexts] = &[
    ("E-SRC-0301", Extent::RestOfLine, errors::UNCLOSED_STRINGS),
    ("E-SRC-0302", Extent::Itself, errors::ESCAPES),
    ("E-SRC-0303", Extent::Itself, errors::CHARS),
    ("E-SRC-0304", Extent::Itself, errors::NUMBERS),
    ("E-SRC-0304", Extent::Itself, &["1_", "1_u8", "1.5i32", "0o8"]),
    ("E-SRC-0306", Extent::RestOfSource, errors::UNCLOSED_COMMENTS),
    ("E-SRC-0307", Extent::Itself, &["a€b", "😀", "\u{301}a"]),
    ("E-SRC-0309", Extent::Itself, &["#", "$", "`", "\\"]),
];

fn token(w: &mut Writer<'_>) {
    let declared = DECLARERS.contains(&w.last_text());
    let choices = &mut w.choices;
    let style = if choices.allows_rulings() { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    match choices.below(16) {
        3 | 4 if !declared => {
            let keyword = choices.pick(KEYWORDS);
            w.without_value("keyword", keyword);
        }
        0..=4 => {
            let names = if choices.ruled_one_in(2) { &RULED_NAMES } else { &SETTLED_NAMES };
            let name = names.name(choices);
            w.with_value("identifier", &name.spelling, name.value);
        }
        5..=8 => {
            let operator = choices.pick_or_ruled(OPERATORS, RULED_OPERATORS);
            w.without_value("operator", operator);
        }
        9 | 10 => {
            let punctuation = choices.pick(PUNCTUATION);
            w.without_value("punctuation", punctuation);
        }
        11 | 12 => {
            let base = choices.pick(BASES);
            let (spelling, value) = style.unbounded_integer(choices, base);
            let suffix = if choices.one_in(3) { choices.pick(INTEGER_SUFFIXES) } else { "" };
            w.token("integer", &(spelling + suffix), value);
        }
        13 => {
            let shape = choices.below(8);
            let (spelling, value) = if shape == 7 {
                // The suffix alone makes this one a float.
                let whole = choices.up_to(0xFFFF);
                (style.integer(choices, ("", 10), whole), whole as f64)
            } else {
                style.float(choices)
            };
            let suffix = if shape >= 5 { choices.pick(FLOAT_SUFFIXES) } else { "" };
            w.float(&(spelling + suffix), value);
        }
        14 => ESCAPES.write_string(w),
        _ => ESCAPES.write_char(w),
    }
}

fn needs_space(boundary: &Boundary<'_>) -> bool {
    boundary.joins_words()
        || boundary.misplaces_dot()
        || (!boundary.allows_rulings
            && matches!((boundary.left, boundary.right), ("[", "[") | ("]", "]")))
}
