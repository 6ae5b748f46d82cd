//! Generates programs of `vibefun@2026-07`. The tables here must come from the spec, never from our lexer.

use super::{BOOLEANS, DECOMPOSED, FUTURE_KEYWORDS, KEYWORDS, MARKED, NUMBERS};
use crate::languages::generate::choices::Choices;
use crate::languages::generate::comments::Trivia;
use crate::languages::generate::errors::{self, Extent, InvalidTexts};
use crate::languages::generate::names::{Letter, Names, WIDE_LETTERS};
use crate::languages::generate::numbers::{Base, Numbers};
use crate::languages::generate::strings::{self, Escapes, NonNfc, SpelledText, TRIPLE};
use crate::languages::generate::writer::{Syntax, Writer};

pub(in super::super) const SYNTAX: Syntax = Syntax {
    token,
    trivia: Trivia {
        blanks: &[" ", "\t", "    "],
        ruled_blanks: &["\r"],
        // Every newline token rests on a ruling. The empty kind is the start of the source.
        ruled_breaks_after: &[
            "",
            "identifier",
            "keyword",
            "boolean",
            "integer",
            "float",
            "string",
            "operator",
            "punctuation",
        ],
        ..super::SYNTAX.trivia
    },
    errors: ERRORS,
    ..super::SYNTAX
};

const NEW_KEYWORDS: &[&str] = &["try", "catch", "while"];

/// Characters with the property Emoji_Presentation: of three bytes and of four, one that takes a
/// skin tone, a skin tone, and half of a flag.
const EMOJI: &[Letter] = &[
    ("\u{231a}", "\u{231a}"),
    ("\u{1f680}", "\u{1f680}"),
    ("\u{1f44d}", "\u{1f44d}"),
    ("\u{1f3fd}", "\u{1f3fd}"),
    ("\u{1f1eb}", "\u{1f1eb}"),
];

const NAMES: Names<'_> = Names {
    reserved: &[KEYWORDS, NEW_KEYWORDS, FUTURE_KEYWORDS, BOOLEANS],
    letters: &[WIDE_LETTERS, DECOMPOSED, MARKED, EMOJI],
    // The joiner, and marks that NFC neither moves nor merges: a selector, a keycap and a vowel sign.
    continuations: &[
        ("\u{200d}", "\u{200d}"),
        ("\u{fe0f}", "\u{fe0f}"),
        ("\u{20e3}", "\u{20e3}"),
        ("\u{93e}", "\u{93e}"),
    ],
};

const BASES: &[Base] = &[("", 10), ("", 10), ("0x", 16), ("0X", 16), ("0b", 2), ("0B", 2)];

/// Underscores in a float rest on a ruling.
const SETTLED_FLOATS: Numbers = Numbers { separators: &[], ..NUMBERS };

const ESCAPES: Escapes = Escapes { non_nfc: NonNfc::Never, ..super::ESCAPES };

/// Text in which an escape takes part in normalisation, which a ruling puts after escapes are read.
const ESCAPED_DECOMPOSED: &[Letter] =
    &[("e\\u0301", "\u{e9}"), ("\\x65\u{301}", "\u{e9}"), ("\\u{2126}", "\u{3a9}")];

const ERRORS: &[InvalidTexts] = &[
    ("VF1001", Extent::RestOfLine, errors::UNCLOSED_STRINGS),
    ("VF1002", Extent::RestOfSource, errors::UNCLOSED_STRINGS),
    ("VF1003", Extent::RestOfSource, &["\"\"\"", "\"\"\"\na\"\""]),
    ("VF1010", Extent::Itself, &["\"«\\q»\"", "\"é«\\語»😀\"", "\"«\\0»\""]),
    ("VF1011", Extent::Itself, &["\"«\\x»\"", "\"«\\x4»g\""]),
    (
        "VF1012",
        Extent::Itself,
        &["\"«\\u03»\"", "\"«\\u{}»\"", "\"«\\u{12»\"", "\"«\\u{110000}»\""],
    ),
    ("VF1100", Extent::Itself, &["1_", "1__0", "0xA_", "2.5_"]),
    ("VF1101", Extent::Itself, &["0b", "0B2"]),
    ("VF1102", Extent::Itself, &["0x", "0XG"]),
    ("VF1103", Extent::Itself, &["0o"]),
    ("VF1104", Extent::Itself, &["1e", "2.5E+"]),
    ("VF1300", Extent::RestOfSource, errors::UNCLOSED_COMMENTS),
    ("VF1400", Extent::Itself, &["@", "#", "'", "€", "\u{2764}", "\u{301}", "\u{200d}"]),
    ("VF1500", Extent::Itself, FUTURE_KEYWORDS),
    ("invalid-number", Extent::Itself, &["1.2.3", "2.5e1.5", "0b12", "0o7", "12ab", "1😀"]),
];

fn token(w: &mut Writer<'_>) {
    let choices = &mut w.choices;
    match choices.below(16) {
        0..=2 => {
            let name = NAMES.name(choices);
            w.with_value("identifier", &name.spelling, name.value);
        }
        3 => {
            let list = choices.pick(&[KEYWORDS, KEYWORDS, NEW_KEYWORDS]);
            let keyword = choices.pick(list);
            w.without_value("keyword", keyword);
        }
        4 => super::boolean_or_name(w, &["true", "false", "Type"], &[]),
        5..=8 => super::operator(w),
        9 | 10 => super::punctuation(w),
        11 | 12 => super::integer(w, BASES, &[]),
        13 => {
            let style = if choices.allows_rulings() { &NUMBERS } else { &SETTLED_FLOATS };
            let (spelling, value) = style.float(choices);
            w.float(&spelling, value);
        }
        choice => {
            let text = string(choices, if choice == 14 { "\"" } else { TRIPLE });
            w.with_value("string", &text.spelling, text.value);
        }
    }
}

/// A string, which may hold text that NFC changes. Only a ruling keeps the indentation of a
/// multi-line string and the line breaks next to its quotes, so settled breaks lie between letters.
fn string(choices: &mut Choices<'_>, delimiter: &str) -> SpelledText {
    let mut text = SpelledText::opened(delimiter);
    ESCAPES.fill(choices, &mut text, delimiter);
    for _ in 0..choices.below(3) {
        if delimiter == TRIPLE && choices.one_in(2) {
            text.push(choices.pick_or_ruled(&["a"], &[""]));
            text.spell(strings::line_ending(choices), "\n");
            text.push(choices.pick_or_ruled(&["b"], &["", "  ", "\t", "\rx"]));
        } else {
            let list = choices.pick_or_ruled(&[DECOMPOSED, MARKED], &[ESCAPED_DECOMPOSED]);
            let (spelling, value) = choices.pick(list);
            text.spell(spelling, value);
        }
        ESCAPES.fill(choices, &mut text, delimiter);
    }
    text.close(delimiter);
    text
}
