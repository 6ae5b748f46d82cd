//! Generates SLS programs. The tables here must come from the spec, never from our lexer.

use super::choices::Choices;
use super::comments::{self, Blocks, Docs, Trivia};
use super::errors::{self, Extent, InvalidTexts};
use super::names::Names;
use super::numbers::{self, BASES, Numbers};
use super::strings::Escapes;
use super::writer::{Boundary, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[],
    needs_space,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r"],
        line_endings: &["\n", "\r\n"],
        newline_tokens: false,
        line_comments: &["//"],
        ruled_line_comments: &["#", "#!"],
        docs: Docs::NONE,
        blocks: Blocks::None,
        ruled_breaks_after: &[],
    },
    errors: ERRORS,
};

const BOOLEANS: &[&str] = &["true", "false"];
const BRACKETS: &[&str] = &["[", "]", "{", "}"];
const OPERATOR_CHARACTERS: &[char] =
    &['+', '-', '*', '/', '%', '<', '>', '=', '!', '&', '|', '^', '~', '?', '@', '$'];
const TYPES: &[&str] = &["i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64", "f32", "f64"];

const NAMES: Names<'_> = Names { reserved: &[BOOLEANS], letters: &[], continuations: &[] };

const SETTLED_NUMBERS: Numbers = Numbers {
    separators: &["_"],
    exponent_separators: &[],
    exponents: &[],
    bare_exponents: false,
    leading_zeros: false,
};
const RULED_NUMBERS: Numbers =
    Numbers { separators: &["_", "__"], leading_zeros: true, ..SETTLED_NUMBERS };

const ESCAPES: Escapes = Escapes { settled_digits: 4, ..Escapes::USUAL };

const ERRORS: &[InvalidTexts] = &[
    ("unexpected-character", Extent::Itself, &[",", ";", "\\", "é", "😀"]),
    ("expected-name", Extent::Itself, &[":", "::"]),
    ("invalid-number", Extent::Itself, errors::NUMBERS),
    ("integer-overflow", Extent::Itself, &["18446744073709551616", "-9223372036854775809"]),
    ("invalid-escape", Extent::Itself, errors::ESCAPES),
    ("invalid-char", Extent::Itself, errors::CHARS),
    ("unterminated-string", Extent::RestOfLine, errors::UNCLOSED_STRINGS),
];

fn token(w: &mut Writer<'_>) {
    if w.is_at_start() && w.choices.ruled_one_in(4) {
        return comments::rest_of_line(w, "#!");
    }
    let choices = &mut w.choices;
    match choices.below(16) {
        0 | 1 => {
            let name = NAMES.name(choices).value;
            w.with_value("identifier", &name, &name);
        }
        2 => {
            let word = choices.pick(&["true", "false", "const"]);
            let kind = if BOOLEANS.contains(&word) { "boolean" } else { "identifier" };
            w.with_value(kind, word, word);
        }
        // How an annotation splits into tokens is a ruling.
        4 | 5 if choices.allows_rulings() => {
            let name = match choices.one_in(3) {
                true => NAMES.name(choices).value,
                false => choices.pick(TYPES).to_owned(),
            };
            w.with_value("annotation", &format!(":{name}"), name);
        }
        3..=5 => {
            let name = NAMES.name(choices).value;
            w.with_value("identifier_literal", &format!("::{name}"), name);
        }
        6 | 7 => {
            let operator = operator(choices);
            w.without_value("operator", &operator);
        }
        8 | 9 => {
            let punctuation = choices.pick_or_ruled(BRACKETS, &["(", ")", "."]);
            w.without_value("punctuation", punctuation);
        }
        choice @ 10..=13 => number(w, choice == 13),
        14 => ESCAPES.write_string(w),
        _ => ESCAPES.write_char(w),
    }
}

/// The spec shows only `*` and `/`; any other run is an operator by a ruling.
fn operator(choices: &mut Choices<'_>) -> String {
    if !choices.allows_rulings() {
        return choices.pick(&["*", "/"]).to_owned();
    }
    let run: String = (0..=choices.below(3)).map(|_| choices.pick(OPERATOR_CHARACTERS)).collect();
    // `//` would start a comment. Nothing else splits a run: `-` is a sign only before a digit.
    run.replace("//", "/*")
}

fn number(w: &mut Writer<'_>, float: bool) {
    let choices = &mut w.choices;
    let style = if choices.allows_rulings() { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    let negative = choices.ruled_one_in(3);
    let sign = if negative { "-" } else { "" };
    let trail = if choices.ruled_one_in(8) { "_" } else { "" };
    if float {
        let (spelling, value) = style.float(choices);
        let value = if negative { -value } else { value };
        return w.float(&format!("{sign}{spelling}{trail}"), value);
    }
    let max = match (negative, choices.allows_rulings()) {
        (true, _) => 1 << 63,
        (false, true) => (1 << 64) - 1,
        (false, false) => (1 << 63) - 1,
    };
    let (base, magnitude) = (choices.pick(BASES), numbers::magnitude(choices, max));
    let spelling = style.integer(choices, base, magnitude);
    let value = format!("{}{magnitude}", if magnitude == 0 { "" } else { sign });
    w.with_value("integer", &format!("{sign}{spelling}{trail}"), value);
}

fn needs_space(boundary: &Boundary<'_>) -> bool {
    let needs_ruling = match boundary.kind {
        "operator" if boundary.right.starts_with("//") => return boundary.left.ends_with('/'),
        "operator" => {
            return boundary.right.starts_with(OPERATOR_CHARACTERS)
                || (boundary.left == "-" && boundary.digit_follows());
        }
        "identifier" => boundary.right.starts_with("::"),
        _ => false,
    };
    boundary.joins_words() || boundary.misplaces_dot() || (needs_ruling && !boundary.allows_rulings)
}
