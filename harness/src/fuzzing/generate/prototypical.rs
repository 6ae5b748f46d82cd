//! Programs in prototypical, where every token's value is its text unless the spec says otherwise.

use super::comments::{Blocks, Trivia};
use super::dice::Dice;
use super::faults::{Fault, Reach};
use super::names::{Names, WIDE_LETTERS};
use super::numbers;
use super::strings::{self, Text};
use super::writer::{Seam, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[COMPOUND_ASSIGNMENTS, COMPARISONS, &["->"]],
    clashes,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r", "\u{c}", "\u{85}", "\u{a0}", "\u{2028}", "\u{3000}"],
        line_endings: &["\n", "\r\n"],
        newline_tokens: false,
        line_comments: &["#"],
        ruled_line_comments: &[],
        doc_markers: &[],
        blocks: Blocks::None,
    },
    faults: FAULTS,
};

const KEYWORDS: &[&str] = &["true", "false", "null"];
const PUNCTUATION: &[&str] =
    &["(", ")", "{", "}", "[", "]", "+", "-", "*", "/", "%", "=", "!", "|", ".", ",", ";"];
const COMPOUND_ASSIGNMENTS: &[&str] = &["+=", "-=", "*=", "/=", "%="];
const COMPARISONS: &[&str] = &["<", ">", "<=", ">=", "!=", "=="];
const PREFIXES: &[&str] = &["@", "^"];
const UNKNOWN: &[&str] = &["$", "&", ":", "?", "~", "`", "\\", "@", "^", "\0", "§", "€", "😀"];
/// Numeric to Unicode, but digits are ASCII by a ruling.
const RULED_UNKNOWN: &[&str] = &["٣", "½"];

const FAULTS: &[Fault] =
    &[Fault::new("unterminated-string", Reach::Rest, &["\"", "'é\"\n😀", "'a\\'", "\"a\\"])];

fn token(w: &mut Writer<'_>) {
    let dice = &mut w.dice;
    let own_kind = |text: &'static str| (text, text.to_owned());
    let (kind, text) = match dice.below(16) {
        0..=2 => ("identifier", name(dice)),
        3 => own_kind(dice.pick(KEYWORDS)),
        4..=7 => own_kind(dice.pick(PUNCTUATION)),
        8 => ("compound assignment", dice.pick(COMPOUND_ASSIGNMENTS).to_owned()),
        9 => match dice.one_in(4) {
            true => ("insert", "->".to_owned()),
            false => ("comparison", dice.pick(COMPARISONS).to_owned()),
        },
        10 => ("unknown", dice.pick_or_dare(UNKNOWN, RULED_UNKNOWN).to_owned()),
        11..=13 => {
            let zeros = dice.pick(&["", "", "", "00"]);
            ("number", format!("{zeros}{}", numbers::magnitude(dice, u128::MAX)))
        }
        _ => {
            let text = string(dice);
            return w.valued("string", &text.spelling, text.value);
        }
    };
    w.valued(kind, &text, &text);
}

fn name(dice: &mut Dice<'_>) -> String {
    let letters: &[_] = if dice.is_bold() { &[WIDE_LETTERS] } else { &[] };
    let names = Names { reserved: &[KEYWORDS], letters, tails: &[] };
    if !dice.dares(2) {
        return names.name(dice).value;
    }
    let prefix = dice.pick(PREFIXES).to_owned();
    if dice.one_in(4) { prefix + dice.pick(KEYWORDS) } else { prefix + &names.name(dice).value }
}

/// Spans lines and keeps them as they are. A backslash protects the next character, and is dropped
/// only before a quote.
fn string(dice: &mut Dice<'_>) -> Text {
    let quote = dice.pick(&["\"", "'"]);
    let mut text = Text::opened(quote);
    for _ in 0..dice.below(6) {
        match strings::character(dice, false) {
            '\\' => match dice.pick_or_dare(&["\\n", "\\\\x", "\\é"], &["\\\\", "\\'", "\\\""]) {
                escaped @ ("\\'" | "\\\"") => text.spell(escaped, &escaped[1..]),
                kept => text.push(kept),
            },
            '\r' => text.push(dice.pick_or_dare(&["\r\n"], &["\r"])),
            'x' => text.push(&dice.long_run()),
            c if quote.starts_with(c) => text.push(if c == '"' { "'" } else { "\"" }),
            c => text.push_char(c),
        }
    }
    text.close(quote);
    text
}

fn clashes(seam: &Seam<'_>) -> bool {
    let letter_follows = seam.right.starts_with(|c: char| c == '_' || c.is_alphabetic());
    match seam.kind {
        "number" => seam.digit_follows(),
        "unknown" => PREFIXES.contains(&seam.left) && letter_follows,
        "identifier" | "true" | "false" | "null" => letter_follows || seam.digit_follows(),
        _ => false,
    }
}
