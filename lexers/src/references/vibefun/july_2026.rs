//! `vibefun@2026-07`: Vibefun by `docs/spec/02-lexical-structure/` of July 2026.
//!
//! That spec has headings and no numbers. Its error codes are in `diagnostic/catalogue.rs`.

use std::borrow::Cow;

use unicode_properties::{EmojiStatus, GeneralCategory, UnicodeEmoji, UnicodeGeneralCategory};

use super::{ESCAPES, MULTI_LINE, Vibefun, is_letter, is_mark, string_value};
use crate::fault::Fault;
use crate::references::Grammar;
use crate::ruling::Rulings;
use crate::scan::number::Numbers;
use crate::scan::{Source, nfc, quoted};
use crate::{Kind, Token, Value};

const ZERO_WIDTH_JOINER: char = '\u{200D}';

/// The base's rulings that this spec settles.
const SETTLED: &[&str] =
    &["contextual-words", "string-not-normalised", "marks-in-identifier", "upper-binary-prefix"];

/// The faults of a number for which the catalogue of errors has no code.
const UNCODED: &[Fault] = &[
    Fault::DigitOutsideBase,
    Fault::ExponentUnderscore,
    Fault::SecondDot,
    Fault::FractionalExponent,
    Fault::IntoWord,
    Fault::Octal,
];

const NUMBERS: Numbers = Numbers { continues_word, ..super::NUMBERS };

#[derive(Clone, Debug)]
pub(crate) struct Vibefun2026_07;

impl Grammar for Vibefun2026_07 {
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        Vibefun.skip_whitespace(source, at)
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        match source.byte(start) {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => word(source, start),
            b'0'..=b'9' => number(source, start),
            0x80.. if source.char(start).is_some_and(starts_word) => word(source, start),
            _ => Vibefun.piece(source, start),
        }
    }

    /// tokens.md, "String Literals": a string's value is in NFC.
    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        match Vibefun.value(source, token)? {
            Value::Text(text) if token.kind() == Kind::String => Some(Value::Text(into_nfc(text))),
            other => Some(other),
        }
    }

    fn rulings(
        &mut self,
        source: Source<'_>,
        previous: Token,
        piece: Token,
        rulings: &mut Rulings,
    ) {
        Vibefun.rulings(source, previous, piece, rulings);
        rulings.remove(SETTLED);
        let text = source.of(piece);
        match piece.kind() {
            Kind::Newline => rulings.add("newline-tokens"),
            Kind::Float => rulings.add_if("float-underscore", text.contains('_')),
            Kind::String => {
                let normalised_first = nfc(text);
                let differs = self.value(source, piece) != Some(string_value(&normalised_first));
                rulings.add_if("nfc-after-escapes", differs);
                rulings.add_if("multi-line-indentation", may_be_trimmed(text));
            }
            _ => {}
        }
        if quoted::is_literal(source, piece) {
            // The first spec forbade a surrogate pair. This one does not speak of it.
            let has_surrogate = ESCAPES.all(text).any(|it| it.value == Err(Fault::SurrogateEscape));
            rulings.add_if("unicode-escape", has_surrogate);
        }
        if let Some(fault) = piece.fault() {
            rulings.add_if("octal-prefix", matches!(fault, Fault::Octal | Fault::EmptyOctal));
            rulings.add_if("uncoded-number", UNCODED.contains(&fault));
            rulings.add_if(
                "unicode-version",
                fault == Fault::StrayCharacter && text.contains(is_unassigned),
            );
            rulings.add_if(
                "reserved-field-name",
                fault == Fault::ReservedWord && names_field(source, previous, piece),
            );
        }
    }
}

/// tokens.md, "Keywords": three words join those of the first spec.
#[inline(always)]
fn word(source: Source<'_>, start: usize) -> Token {
    let word = super::word(source, start, continues_word);
    match source.of(word) {
        "try" | "catch" | "while" => Token::new(Kind::Keyword, word.span()),
        _ => word,
    }
}

/// tokens.md, "Identifiers", for characters beyond ASCII.
fn starts_word(character: char) -> bool {
    is_letter(character) || has_emoji_presentation(character)
}

fn continues_word(character: char) -> bool {
    starts_word(character) || is_mark(character) || character == ZERO_WIDTH_JOINER
}

/// Whether a character shows as an emoji by default. U+2764, a heart, does not.
fn has_emoji_presentation(character: char) -> bool {
    matches!(
        character.emoji_status(),
        EmojiStatus::EmojiPresentation
            | EmojiStatus::EmojiPresentationAndModifierBase
            | EmojiStatus::EmojiPresentationAndEmojiComponent
            | EmojiStatus::EmojiPresentationAndModifierAndEmojiComponent
    )
}

fn is_unassigned(character: char) -> bool {
    character.general_category() == GeneralCategory::Unassigned
}

#[inline]
fn number(source: Source<'_>, start: usize) -> Token {
    let number = NUMBERS.scan(source, start, None);
    match number.fault() {
        Some(fault) => Token::rejected(first_fault(source.of(number), fault), number.span()),
        None => number,
    }
}

/// A number's leftmost fault, as the catalogue of errors tells faults apart. The shared scanner
/// blames the `2` of `0b2` and the `_` of `1e_5`, but the catalogue says that a digit is missing.
#[cold]
fn first_fault(number: &str, scanned: Fault) -> Fault {
    match number.as_bytes() {
        [b'0', b'o', b'0'..=b'7', ..] => Fault::Octal,
        [b'0', b'o', ..] => Fault::EmptyOctal,
        [b'0', b'b' | b'B', b'2'..=b'9' | b'_', ..] | [b'0', b'x' | b'X', b'_', ..] => {
            Fault::NoDigits
        }
        _ if has_underscore_for_exponent(number) => Fault::EmptyExponent,
        _ => scanned,
    }
}

/// Whether a decimal number is sound up to an underscore that stands where its exponent should start.
fn has_underscore_for_exponent(number: &str) -> bool {
    let Some(marker) = number.find(['e', 'E']) else { return false };
    let (through_marker, exponent) = number.split_at(marker + 1);
    exponent.trim_start_matches(['+', '-']).starts_with('_')
        && NUMBERS.scan(Source::new(through_marker), 0, None).fault() == Some(Fault::EmptyExponent)
}

fn into_nfc(text: Cow<'_, str>) -> Cow<'_, str> {
    match nfc(&text) {
        Cow::Owned(normal) => Cow::Owned(normal),
        Cow::Borrowed(_) => text,
    }
}

/// Whether a string has indentation, or a line break next to its quotes. Many languages trim those.
fn may_be_trimmed(string: &str) -> bool {
    let text =
        string.strip_prefix(MULTI_LINE.quote).and_then(|it| it.strip_suffix(MULTI_LINE.quote));
    text.is_some_and(|text| {
        ["\n", "\r\n"].iter().any(|line_break| text.starts_with(line_break))
            || text.ends_with('\n')
            || ["\n ", "\n\t"].iter().any(|indented| text.contains(indented))
    })
}

/// Whether a word stands where a field's name would, as in `job.await` or `{ async: true }`.
fn names_field(source: Source<'_>, previous: Token, word: Token) -> bool {
    let next = Vibefun.piece(source, Vibefun.skip_whitespace(source, word.end()));
    source.of(previous) == "." || source.of(next) == ":"
}
