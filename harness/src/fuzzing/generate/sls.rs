//! SLS programs.

use super::comments::{self, Blocks, Trivia};
use super::dice::Dice;
use super::faults::{self, Fault, Reach};
use super::names::Names;
use super::numbers::{self, BASES, Numbers};
use super::strings::Escapes;
use super::writer::{Seam, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[],
    clashes,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r"],
        line_endings: &["\n", "\r\n"],
        newline_tokens: false,
        line_comments: &["//"],
        ruled_line_comments: &["#", "#!"],
        doc_markers: &[],
        blocks: Blocks::None,
    },
    faults: FAULTS,
};

const BOOLEANS: &[&str] = &["true", "false"];
const BRACKETS: &[&str] = &["(", ")", "[", "]", "{", "}"];
const OPERATOR_CHARACTERS: &[char] =
    &['+', '-', '*', '/', '%', '<', '>', '=', '!', '&', '|', '^', '~', '?', '@', '$'];
const TYPES: &[&str] = &["i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64", "f32", "f64"];

const NAMES: Names<'_> = Names { reserved: &[BOOLEANS], letters: &[], tails: &[] };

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

const FAULTS: &[Fault] = &[
    Fault::new("unexpected-character", Reach::Itself, &[",", ";", "\\", "é", "😀"]),
    Fault::new("expected-name", Reach::Itself, &[":", "::"]),
    Fault::new("invalid-number", Reach::Itself, faults::NUMBERS),
    Fault::new(
        "integer-overflow",
        Reach::Itself,
        &["18446744073709551616", "-9223372036854775809"],
    ),
    Fault::new("invalid-escape", Reach::Itself, faults::ESCAPES),
    Fault::new("invalid-char", Reach::Itself, faults::CHARS),
    Fault::new("unterminated-string", Reach::Line, faults::OPEN_STRINGS),
];

fn token(w: &mut Writer<'_>) {
    if w.is_at_start() && w.dice.one_in(8) {
        return comments::rest_of_line(w, "#!");
    }
    let dice = &mut w.dice;
    match dice.below(16) {
        0 | 1 => {
            let name = NAMES.name(dice).value;
            w.valued("identifier", &name, &name);
        }
        2 => {
            let word = dice.pick(&["true", "false", "const"]);
            w.valued(if BOOLEANS.contains(&word) { "boolean" } else { "identifier" }, word, word);
        }
        3 => {
            let name = NAMES.name(dice).value;
            w.valued("identifier_literal", &format!("::{name}"), name);
        }
        4 | 5 => {
            let name =
                if dice.one_in(3) { NAMES.name(dice).value } else { dice.pick(TYPES).to_owned() };
            w.valued("annotation", &format!(":{name}"), name);
        }
        6 | 7 => {
            let operator = operator(dice);
            w.bare("operator", &operator);
        }
        8 | 9 => {
            let punctuation = dice.pick_or_dare(BRACKETS, &["."]);
            w.bare("punctuation", punctuation);
        }
        roll @ 10..=13 => number(w, roll == 13),
        14 => ESCAPES.write_string(w),
        _ => ESCAPES.write_char(w),
    }
}

/// The spec shows only `*` and `/`; any other run is an operator by a ruling.
fn operator(dice: &mut Dice<'_>) -> String {
    if !dice.is_bold() {
        return dice.pick(&["*", "/"]).to_owned();
    }
    let run: String = (0..=dice.below(3)).map(|_| dice.pick(OPERATOR_CHARACTERS)).collect();
    // A leading `-` is a sign only before a digit, so only a comment can split a run.
    run.replace("//", "/*")
}

fn number(w: &mut Writer<'_>, float: bool) {
    let dice = &mut w.dice;
    let style = if dice.is_bold() { &RULED_NUMBERS } else { &SETTLED_NUMBERS };
    let negative = dice.dares(3);
    let sign = if negative { "-" } else { "" };
    let trail = if dice.dares(8) { "_" } else { "" };
    if float {
        let (spelling, value) = style.float(dice);
        let value = if negative { -value } else { value };
        return w.token("float", &format!("{sign}{spelling}{trail}"), Some(value.into()));
    }
    let max = match (negative, dice.is_bold()) {
        (true, _) => 1 << 63,
        (false, true) => (1 << 64) - 1,
        (false, false) => (1 << 63) - 1,
    };
    let (base, magnitude) = (dice.pick(BASES), numbers::magnitude(dice, max));
    let spelling = style.integer(dice, base, magnitude);
    let value = format!("{}{magnitude}", if magnitude == 0 { "" } else { sign });
    w.valued("integer", &format!("{sign}{spelling}{trail}"), value);
}

fn clashes(seam: &Seam<'_>) -> bool {
    let ruled = match seam.kind {
        "operator" if seam.right.starts_with("//") => return seam.left.ends_with('/'),
        "operator" => {
            return seam.right.starts_with(OPERATOR_CHARACTERS)
                || (seam.left == "-" && seam.digit_follows());
        }
        "identifier" => seam.right.starts_with("::"),
        // Two characters spell at most 99, which fits every integer type.
        "integer" => {
            seam.left.len() > 2 && (seam.right.starts_with(":i") || seam.right.starts_with(":u"))
        }
        _ => false,
    };
    seam.joins_words() || seam.misplaces_dot() || (ruled && !seam.bold)
}
