//! Cursive programs.

use super::comments::{Blocks, Trivia};
use super::faults::{self, Fault, Reach};
use super::names::{Names, WIDE_LETTERS};
use super::numbers::{BASES, Numbers};
use super::strings::Escapes;
use super::writer::{Seam, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[OPERATORS, RULED_OPERATORS, &["//", "/*"]],
    clashes,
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
    faults: FAULTS,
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

/// `XID_Start` reaches past letters, and `XID_Continue` past digits. These are all in NFC.
const SETTLED_NAMES: Names<'_> = Names {
    reserved: &[KEYWORDS],
    letters: &[WIDE_LETTERS, &[("Ⅷ", "Ⅷ"), ("℘", "℘")]],
    tails: &[("\u{332}", "\u{332}"), ("·", "·"), ("٣", "٣"), ("‿", "‿"), ("𝟗", "𝟗")],
};
/// By a ruling, nothing is normalised.
const RULED_NAMES: Names<'_> = Names {
    letters: &[WIDE_LETTERS, &[("\u{212a}", "\u{212a}")]],
    tails: &[("\u{301}", "\u{301}")],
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

const FAULTS: &[Fault] = &[
    Fault::new("E-SRC-0301", Reach::Line, faults::OPEN_STRINGS),
    Fault::new("E-SRC-0302", Reach::Itself, faults::ESCAPES),
    Fault::new("E-SRC-0303", Reach::Itself, faults::CHARS),
    Fault::new("E-SRC-0304", Reach::Itself, faults::NUMBERS),
    Fault::new("E-SRC-0304", Reach::Itself, &["1_", "1_u8", "1.5i32", "0o8"]),
    Fault::new("E-SRC-0306", Reach::Rest, faults::OPEN_COMMENTS),
    Fault::new("E-SRC-0307", Reach::Itself, &["a€b", "😀", "\u{301}a"]),
    Fault::new("E-SRC-0309", Reach::Itself, &["#", "$", "`", "\\"]),
];

fn token(w: &mut Writer<'_>) {
    let declared = DECLARERS.contains(&w.last_text());
    let dice = &mut w.dice;
    let style = if dice.is_bold() { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    match dice.below(16) {
        3 | 4 if !declared => {
            let keyword = dice.pick(KEYWORDS);
            w.bare("keyword", keyword);
        }
        0..=4 => {
            let names = if dice.dares(2) { &RULED_NAMES } else { &SETTLED_NAMES };
            let name = names.name(dice);
            w.valued("identifier", &name.spelling, name.value);
        }
        5..=8 => {
            let operator = dice.pick_or_dare(OPERATORS, RULED_OPERATORS);
            w.bare("operator", operator);
        }
        9 | 10 => {
            let punctuation = dice.pick(PUNCTUATION);
            w.bare("punctuation", punctuation);
        }
        11 | 12 => {
            let base = dice.pick(BASES);
            let (spelling, value) = style.unbounded_integer(dice, base);
            let suffix = if dice.one_in(3) { dice.pick(INTEGER_SUFFIXES) } else { "" };
            w.token("integer", &(spelling + suffix), value);
        }
        13 => {
            let shape = dice.below(8);
            let (spelling, value) = if shape == 7 {
                // The suffix alone makes this one a float.
                let whole = dice.wide(0xFFFF);
                (style.integer(dice, ("", 10), whole), whole as f64)
            } else {
                style.float(dice)
            };
            let suffix = if shape >= 5 { dice.pick(FLOAT_SUFFIXES) } else { "" };
            w.token("float", &(spelling + suffix), Some(value.into()));
        }
        14 => ESCAPES.write_string(w),
        _ => ESCAPES.write_char(w),
    }
}

fn clashes(seam: &Seam<'_>) -> bool {
    seam.joins_words()
        || seam.misplaces_dot()
        || (!seam.bold && matches!((seam.left, seam.right), ("[", "[") | ("]", "]")))
}
