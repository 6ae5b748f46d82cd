//! Generates Cursive programs. The tables here must come from the spec, never from our lexer.

use super::comments::{Blocks, Docs, Trivia};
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
        docs: Docs { markers: &["///", "//!"], declaration: "public", blank_line_detaches: true },
        blocks: Blocks::KeepNewlines,
        ruled_breaks_after: &[],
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
/// Only a ruling allows a keyword after one of these, or on the line after a declarer.
const RULED_DECLARERS: &[&str] =
    &["type", "module", "import", "behavior", "contract", "region", "const", "static"];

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
    let allows_rulings = w.choices.allows_rulings();
    let needs_name =
        DECLARERS.contains(&w.last_text()) || (w.last_text() == "." && !allows_rulings);
    let choices = &mut w.choices;
    let style = if allows_rulings { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    match choices.below(16) {
        3 | 4 if !needs_name => {
            let keyword = choices.pick(KEYWORDS);
            w.without_value("keyword", keyword);
            let declares = DECLARERS.contains(&keyword) || RULED_DECLARERS.contains(&keyword);
            if declares && !allows_rulings {
                let name = SETTLED_NAMES.name(&mut w.choices);
                w.with_value("identifier", &name.spelling, name.value);
            }
        }
        0..=4 => {
            let names = if choices.ruled_one_in(2) { &RULED_NAMES } else { &SETTLED_NAMES };
            let name = names.name(choices);
            w.with_value("identifier", &name.spelling, name.value);
        }
        5..=8 => {
            let operator = choices.pick_or_ruled(OPERATORS, RULED_OPERATORS);
            // After a `<`, only a ruling keeps `>>` from closing generic arguments.
            let may_split = operator.starts_with(">>") && w.last_line().contains('<');
            w.without_value("operator", if may_split && !allows_rulings { ">" } else { operator });
        }
        9 | 10 => {
            let punctuation = choices.pick(PUNCTUATION);
            w.without_value("punctuation", punctuation);
        }
        11 | 12 => {
            let base = choices.pick(BASES);
            let (spelling, value) = style.unbounded_integer(choices, base);
            let suffix = if choices.one_in(3) { choices.pick(INTEGER_SUFFIXES) } else { "" };
            let fits = value.as_deref().is_some_and(|value| fits(value, suffix));
            let suffix = if fits || allows_rulings { suffix } else { "u128" };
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
            let is_rounded = suffix == "f32" && f64::from(value as f32) != value;
            let suffix = if is_rounded && !allows_rulings { "f64" } else { suffix };
            w.float(&(spelling + suffix), value);
        }
        14 => ESCAPES.write_string(w),
        _ => ESCAPES.write_char(w),
    }
}

/// Whether an integer is sure to fit the type that its suffix names.
fn fits(value: &str, suffix: &str) -> bool {
    match suffix {
        "i8" => value.parse::<i8>().is_ok(),
        "i16" => value.parse::<i16>().is_ok(),
        "" | "i32" | "isize" => value.parse::<i32>().is_ok(),
        "i64" => value.parse::<i64>().is_ok(),
        "i128" => value.parse::<i128>().is_ok(),
        "u8" => value.parse::<u8>().is_ok(),
        "u16" => value.parse::<u16>().is_ok(),
        "u32" | "usize" => value.parse::<u32>().is_ok(),
        "u64" => value.parse::<u64>().is_ok(),
        _ => true,
    }
}

fn needs_space(boundary: &Boundary<'_>) -> bool {
    // The list of operators is not closed, so any two symbols that touch could be one.
    let is_symbol = |text| OPERATORS.contains(&text) || matches!(text, "." | ":");
    let needs_ruling = (is_symbol(boundary.left) && is_symbol(boundary.right))
        || matches!((boundary.left, boundary.right), ("[", "[") | ("]", "]"));
    boundary.joins_words() || boundary.misplaces_dot() || (needs_ruling && !boundary.allows_rulings)
}
