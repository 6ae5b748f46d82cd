//! Generates prototypical programs. The tables here must come from the spec, never from our lexer.
//!
//! Every token but a string has its own text as its value.

use super::choices::Choices;
use super::comments::{Blocks, Docs, Trivia};
use super::errors::{Extent, InvalidTexts};
use super::names::{Names, WIDE_LETTERS};
use super::numbers;
use super::strings::{self, SpelledText};
use super::writer::{Boundary, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[COMPOUND_ASSIGNMENTS, COMPARISONS, &["->"]],
    needs_space,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r", "\u{c}", "\u{85}", "\u{a0}", "\u{2028}", "\u{3000}"],
        line_endings: &["\n", "\r\n"],
        newline_tokens: false,
        line_comments: &["#"],
        ruled_line_comments: &[],
        docs: Docs::NONE,
        blocks: Blocks::None,
        ruled_breaks_after: EXPRESSION_ENDS,
    },
    errors: ERRORS,
};

/// The kinds that can end an expression. The spec plans a semicolon at a line break after them.
const EXPRESSION_ENDS: &[&str] =
    &["identifier", "number", "string", "unknown", "true", "false", "null", ")", "]", "}"];

const KEYWORDS: &[&str] = &["true", "false", "null"];
const PUNCTUATION: &[&str] =
    &["(", ")", "{", "}", "[", "]", "+", "-", "*", "/", "%", "=", "!", "|", ".", ",", ";"];
const COMPOUND_ASSIGNMENTS: &[&str] = &["+=", "-=", "*=", "/=", "%="];
const COMPARISONS: &[&str] = &["<", ">", "<=", ">=", "!=", "=="];
const PREFIXES: &[&str] = &["@", "^"];
const UNKNOWN: &[&str] = &["$", "&", ":", "?", "~", "`", "\\", "@", "^", "\0", "§", "€", "😀"];
/// Unicode calls these numeric, but by a ruling only ASCII digits make a number.
const RULED_UNKNOWN: &[&str] = &["٣", "½"];

const ERRORS: &[InvalidTexts] =
    &[("unterminated-string", Extent::RestOfSource, &["\"", "'é\"\n😀", "'a\\'", "\"a\\"])];

fn token(w: &mut Writer<'_>) {
    let choices = &mut w.choices;
    let own_kind = |text: &'static str| (text, text.to_owned());
    let (kind, text) = match choices.below(16) {
        0..=2 => ("identifier", name(choices)),
        3 => own_kind(choices.pick(KEYWORDS)),
        4..=7 => own_kind(choices.pick(PUNCTUATION)),
        8 => ("compound assignment", choices.pick(COMPOUND_ASSIGNMENTS).to_owned()),
        9 => match choices.one_in(4) {
            true => ("insert", "->".to_owned()),
            false => ("comparison", choices.pick(COMPARISONS).to_owned()),
        },
        10 => ("unknown", choices.pick_or_ruled(UNKNOWN, RULED_UNKNOWN).to_owned()),
        11..=13 => {
            let zeros = choices.pick(&["", "", "", "00"]);
            ("number", format!("{zeros}{}", numbers::magnitude(choices, u128::MAX)))
        }
        _ => {
            let text = string(choices);
            return w.with_value("string", &text.spelling, text.value);
        }
    };
    w.with_value(kind, &text, &text);
}

fn name(choices: &mut Choices<'_>) -> String {
    let letters: &[_] = if choices.allows_rulings() { &[WIDE_LETTERS] } else { &[] };
    let names = Names { reserved: &[KEYWORDS], letters, continuations: &[] };
    if !choices.ruled_one_in(2) {
        return names.name(choices).value;
    }
    let prefix = choices.pick(PREFIXES).to_owned();
    if choices.one_in(4) {
        prefix + choices.pick(KEYWORDS)
    } else {
        prefix + &names.name(choices).value
    }
}

/// A string may span lines, and keeps its line endings as they are. A backslash keeps the next
/// character from closing the string, and is dropped from the value only before a quote.
fn string(choices: &mut Choices<'_>) -> SpelledText {
    let quote = choices.pick(&["\"", "'"]);
    let mut text = SpelledText::opened(quote);
    for _ in 0..choices.below(6) {
        match strings::character(choices, false) {
            '\\' => match choices.pick_or_ruled(&["\\n", "\\\\x", "\\é"], &["\\\\", "\\'", "\\\""])
            {
                escaped @ ("\\'" | "\\\"") => text.spell(escaped, &escaped[1..]),
                kept => text.push(kept),
            },
            '\r' => text.push(choices.pick_or_ruled(&["\r\n"], &["\r"])),
            'x' => text.push(&choices.long_run()),
            c if quote.starts_with(c) => text.push(if c == '"' { "'" } else { "\"" }),
            c => text.push_char(c),
        }
    }
    text.close(quote);
    text
}

fn needs_space(boundary: &Boundary<'_>) -> bool {
    let letter_follows = boundary.right.starts_with(|c: char| c == '_' || c.is_alphabetic());
    match boundary.kind {
        "number" => boundary.digit_follows(),
        "unknown" => PREFIXES.contains(&boundary.left) && letter_follows,
        "identifier" | "true" | "false" | "null" => letter_follows || boundary.digit_follows(),
        _ => false,
    }
}
