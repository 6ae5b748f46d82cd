//! Generates Vibefun programs. The tables here must come from the spec, never from our lexer.

pub(super) mod asi;
pub(super) mod july_2026;

use super::choices::Choices;
use super::comments::{Blocks, Docs, Trivia};
use super::errors::{self, Extent, InvalidTexts};
use super::names::{Letter, Names, WIDE_LETTERS};
use super::numbers::{Base, Numbers};
use super::strings::{self, Escapes, NAMED, NonNfc, SpelledText, TRIPLE};
use super::writer::{Boundary, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax {
    token,
    symbols: &[OPERATORS, &["//", "/*"]],
    needs_space,
    trivia: Trivia {
        blanks: &[" ", "\t", "    ", "\r"],
        ruled_blanks: &[],
        line_endings: &["\n", "\r\n"],
        newline_tokens: true,
        line_comments: &["//"],
        ruled_line_comments: &[],
        docs: Docs::NONE,
        blocks: Blocks::HideNewlines,
        ruled_breaks_after: &[],
    },
    errors: ERRORS,
};

const KEYWORDS: &[&str] = &[
    "let", "mut", "type", "if", "then", "else", "match", "when", "rec", "and", "import", "export",
    "external", "unsafe", "from", "as", "ref",
];
const FUTURE_KEYWORDS: &[&str] =
    &["async", "await", "trait", "impl", "where", "do", "yield", "return"];
const BOOLEANS: &[&str] = &["true", "false"];
/// These words are identifiers by a ruling (§16.1, §16.2).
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
    non_nfc: NonNfc::Ruled,
    ..Escapes::USUAL
};

const ERRORS: &[InvalidTexts] = &[
    ("unexpected-character", Extent::Itself, &["@", "#", "'", "\\", "€", "😀", "\u{301}"]),
    ("reserved-keyword", Extent::Itself, FUTURE_KEYWORDS),
    ("invalid-number", Extent::Itself, errors::NUMBERS),
    ("invalid-number", Extent::Itself, &["1_", "1__0", "1.2.3", "2.5e1.5", "1e-"]),
    ("invalid-escape", Extent::Itself, errors::ESCAPES),
    ("invalid-escape", Extent::Itself, &["\"«\\0»\"", "\"«\\x4»\"", "\"«\\u03»\""]),
    ("unterminated-string", Extent::RestOfLine, errors::UNCLOSED_STRINGS),
    ("unterminated-string", Extent::RestOfSource, &["\"\"\"", "\"\"\"\na\"\""]),
    ("unterminated-comment", Extent::RestOfSource, errors::UNCLOSED_COMMENTS),
];

fn token(w: &mut Writer<'_>) {
    let choices = &mut w.choices;
    match choices.below(16) {
        0..=2 => {
            let name = name(choices);
            w.with_value("identifier", &name.spelling, name.value);
        }
        3 => {
            let keyword = choices.pick(KEYWORDS);
            w.without_value("keyword", keyword);
        }
        4 => boolean_or_name(w, BOOLEANS, CONTEXTUAL),
        5..=8 => operator(w),
        9 | 10 => punctuation(w),
        11 | 12 => integer(w, BASES, &[("0B", 2)]),
        13 => {
            let (spelling, value) = NUMBERS.float(choices);
            w.float(&spelling, value);
        }
        14 => ESCAPES.write_string(w),
        _ => {
            let text = multi_line(choices);
            w.with_value("string", &text.spelling, text.value);
        }
    }
}

fn boolean_or_name(w: &mut Writer<'_>, settled: &[&str], ruled: &[&str]) {
    let word = w.choices.pick_or_ruled(settled, ruled);
    let kind = if BOOLEANS.contains(&word) { "boolean" } else { "identifier" };
    w.with_value(kind, word, word);
}

fn operator(w: &mut Writer<'_>) {
    let operator = w.choices.pick(OPERATORS);
    w.without_value("operator", operator);
}

fn punctuation(w: &mut Writer<'_>) {
    let punctuation = w.choices.pick(PUNCTUATION);
    w.without_value("punctuation", punctuation);
}

fn integer(w: &mut Writer<'_>, settled: &[Base], ruled: &[Base]) {
    let base = w.choices.pick_or_ruled(settled, ruled);
    let (spelling, value) = NUMBERS.unbounded_integer(&mut w.choices, base);
    w.token("integer", &spelling, value);
}

fn name(choices: &mut Choices<'_>) -> SpelledText {
    let letters = [WIDE_LETTERS, DECOMPOSED, MARKED];
    Names {
        reserved: &[KEYWORDS, FUTURE_KEYWORDS, BOOLEANS, CONTEXTUAL],
        letters: &letters[..if choices.allows_rulings() { 3 } else { 2 }],
        continuations: &[],
    }
    .name(choices)
}

/// A multi-line string, which keeps all of its whitespace (§4.4).
fn multi_line(choices: &mut Choices<'_>) -> SpelledText {
    let mut text = SpelledText::opened(TRIPLE);
    ESCAPES.fill(choices, &mut text, TRIPLE);
    for _ in 0..choices.below(3) {
        text.spell(strings::line_ending(choices), "\n");
        text.push(choices.pick(&["", "  ", "\t", "\rx"]));
        ESCAPES.fill(choices, &mut text, TRIPLE);
    }
    text.close(TRIPLE);
    text
}

fn needs_space(boundary: &Boundary<'_>) -> bool {
    let needs_ruling = (boundary.left, boundary.right) == ("(", ")")
        || (boundary.kind, boundary.right) == ("integer", "...");
    boundary.joins_words()
        || boundary.misplaces_dot()
        || boundary.makes_triple_quote()
        || (needs_ruling && !boundary.allows_rulings)
}
