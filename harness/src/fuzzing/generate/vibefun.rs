//! Vibefun programs.

use super::comments::{Blocks, Trivia};
use super::dice::Dice;
use super::faults::{self, Fault, Reach};
use super::names::{Letter, Names, WIDE_LETTERS};
use super::numbers::{Base, Numbers};
use super::strings::{self, Escapes, NAMED, TRIPLE, Text};
use super::writer::{Seam, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[OPERATORS, &["//", "/*"]],
    clashes,
    trivia: Trivia {
        blanks: &[" ", "\t", "    ", "\r"],
        ruled_blanks: &[],
        line_endings: &["\n", "\r\n"],
        newline_tokens: true,
        line_comments: &["//"],
        ruled_line_comments: &[],
        doc_markers: &[],
        blocks: Blocks::HideNewlines,
    },
    faults: FAULTS,
};

const KEYWORDS: &[&str] = &[
    "let", "mut", "type", "if", "then", "else", "match", "when", "rec", "and", "import", "export",
    "external", "unsafe", "from", "as", "ref",
];
const FUTURE_KEYWORDS: &[&str] =
    &["async", "await", "trait", "impl", "where", "do", "yield", "return"];
const BOOLEANS: &[&str] = &["true", "false"];
/// Identifiers by a ruling (§16.1, §16.2).
const CONTEXTUAL: &[&str] = &["try", "catch", "Type"];

const OPERATORS: &[&str] = &[
    "+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "!", "&", "|>", ">>",
    "<<", "->", "=>", "::", "...", ".", ":=",
];
const PUNCTUATION: &[&str] = &["(", ")", "{", "}", "[", "]", ",", ";", ":", "|", "="];

/// Spellings that NFC changes: composition, marks in either order, Hangul jamo, and singletons.
const DECOMPOSED: &[Letter] = &[
    ("e\u{301}", "\u{e9}"),
    ("a\u{323}\u{302}", "\u{1ead}"),
    ("a\u{302}\u{323}", "\u{1ead}"),
    ("\u{1112}\u{1161}\u{11ab}", "\u{d55c}"),
    ("\u{304b}\u{3099}", "\u{304c}"),
    ("\u{212a}", "K"),
    ("\u{2126}", "\u{3a9}"),
    ("\u{2f800}", "\u{4e3d}"),
];
/// Spellings that keep a mark after NFC, or gain one by it.
const MARKED: &[Letter] = &[
    ("q\u{301}", "q\u{301}"),
    ("q\u{307}\u{323}", "q\u{323}\u{307}"),
    ("\u{958}", "\u{915}\u{93c}"),
];

const BASES: &[Base] = &[("", 10), ("", 10), ("0x", 16), ("0X", 16), ("0b", 2)];

const NUMBERS: Numbers = Numbers {
    separators: &["_"],
    exponent_separators: &[],
    exponents: &["e", "E", "e+", "E+"],
    bare_exponents: true,
    leading_zeros: true,
};

const ESCAPES: Escapes = Escapes {
    named: NAMED.split_at(NAMED.len() - 1).0,
    braceless: true,
    prefers_nfc: true,
    ..Escapes::USUAL
};

const FAULTS: &[Fault] = &[
    Fault::new("unexpected-character", Reach::Itself, &["@", "#", "'", "\\", "€", "😀", "\u{301}"]),
    Fault::new("reserved-keyword", Reach::Itself, FUTURE_KEYWORDS),
    Fault::new("invalid-number", Reach::Itself, faults::NUMBERS),
    Fault::new("invalid-number", Reach::Itself, &["1_", "1__0", "1.2.3", "2.5e1.5", "1e-"]),
    Fault::new("invalid-escape", Reach::Itself, faults::ESCAPES),
    Fault::new("invalid-escape", Reach::Itself, &["\"«\\0»\"", "\"«\\x4»\"", "\"«\\u03»\""]),
    Fault::new("unterminated-string", Reach::Line, faults::OPEN_STRINGS),
    Fault::new("unterminated-string", Reach::Rest, &["\"\"\"", "\"\"\"\na\"\""]),
    Fault::new("unterminated-comment", Reach::Rest, faults::OPEN_COMMENTS),
];

fn token(w: &mut Writer<'_>) {
    let dice = &mut w.dice;
    match dice.below(16) {
        0..=2 => {
            let name = name(dice);
            w.valued("identifier", &name.spelling, name.value);
        }
        3 => {
            let keyword = dice.pick(KEYWORDS);
            w.bare("keyword", keyword);
        }
        4 => {
            let word = dice.pick_or_dare(BOOLEANS, CONTEXTUAL);
            w.valued(if BOOLEANS.contains(&word) { "boolean" } else { "identifier" }, word, word);
        }
        5..=8 => {
            let operator = dice.pick(OPERATORS);
            w.bare("operator", operator);
        }
        9 | 10 => {
            let punctuation = dice.pick(PUNCTUATION);
            w.bare("punctuation", punctuation);
        }
        11 | 12 => {
            let base = dice.pick_or_dare(BASES, &[("0B", 2)]);
            let (spelling, value) = NUMBERS.unbounded_integer(dice, base);
            w.token("integer", &spelling, value);
        }
        13 => {
            let (spelling, value) = NUMBERS.float(dice);
            w.token("float", &spelling, Some(value.into()));
        }
        14 => ESCAPES.write_string(w),
        _ => {
            let text = multi_line(dice);
            w.valued("string", &text.spelling, text.value);
        }
    }
}

fn name(dice: &mut Dice<'_>) -> Text {
    let letters = [WIDE_LETTERS, DECOMPOSED, MARKED];
    Names {
        reserved: &[KEYWORDS, FUTURE_KEYWORDS, BOOLEANS, CONTEXTUAL],
        letters: &letters[..if dice.is_bold() { 3 } else { 2 }],
        tails: &[],
    }
    .name(dice)
}

/// Keeps all of its whitespace (§4.4).
fn multi_line(dice: &mut Dice<'_>) -> Text {
    let mut text = Text::opened(TRIPLE);
    ESCAPES.fill(dice, &mut text, TRIPLE);
    for _ in 0..dice.below(3) {
        text.spell(strings::line_ending(dice), "\n");
        text.push(dice.pick(&["", "  ", "\t", "\rx"]));
        ESCAPES.fill(dice, &mut text, TRIPLE);
    }
    text.close(TRIPLE);
    text
}

fn clashes(seam: &Seam<'_>) -> bool {
    seam.joins_words()
        || seam.misplaces_dot()
        || seam.makes_triple_quote()
        || (!seam.bold && (seam.left, seam.right) == ("(", ")"))
}
