//! What each diagnostic says, and the fix that it suggests.

use std::fmt;

use unicode_properties::{GeneralCategoryGroup as Group, UnicodeGeneralCategory};

use super::{Diagnostic, encoding};
use crate::fault::Fault;
use crate::references::{self, cursive};
use crate::scan::comment;
use crate::{Language, MAX_SOURCE_BYTES};

/// The most characters of the source that a message quotes.
const MAX_QUOTED: usize = 40;

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// A message and its help.
type Wording = (String, String);

fn say(message: impl Into<String>, help: impl Into<String>) -> Wording {
    (message.into(), help.into())
}

impl Diagnostic<'_> {
    /// The [message](Self::message) and the [help](Self::help), for the cost of one of them.
    pub fn wording(&self) -> (String, String) {
        let text = str::from_utf8(&self.bytes[self.span()]).unwrap_or_default();
        let quoted = fmt::from_fn(|f| f.write_str(&quote(text)));
        let number =
            |reason: &str, help: &str| say(format!("invalid number {quoted}: {reason}"), help);
        match self.fault {
            Fault::TooLarge => say(
                format!("the source is larger than {} MiB", MAX_SOURCE_BYTES >> 20),
                "split it into smaller files",
            ),
            Fault::NotUtf8 => self.not_utf8(),
            Fault::LeadingMark => say(
                "the source starts with a byte-order mark",
                "save the file as UTF-8 without the mark",
            ),
            Fault::ForbiddenCharacter | Fault::StrayCharacter
                if text == "\0" && encoding::looks_like_utf16(self.bytes) =>
            {
                say("unexpected character U+0000: the source looks like UTF-16", SAVE_AS_UTF8)
            }
            Fault::ForbiddenCharacter if self.is_byte_order_mark() => say(
                "byte-order mark U+FEFF past the start of the source",
                "remove it; in a literal, write `\\u{FEFF}`",
            ),
            Fault::ForbiddenCharacter => say(
                format!("forbidden control character {}", name(text.chars().next())),
                "remove it; in a literal, write it as an escape",
            ),
            Fault::StrayCharacter => say(
                format!("unexpected character {}", name(text.chars().next())),
                format!(
                    "no {} token starts with it: remove it, or put it in a string or a comment",
                    self.language
                ),
            ),
            Fault::UnclosedComment => {
                let depth = comment::block_end(text.as_bytes(), 0).err().unwrap_or_default();
                say(
                    format!("unterminated block comment: the input ends at depth {depth}"),
                    "comments nest: add a closing `*/` for each `/*`",
                )
            }
            Fault::CutString => say(
                "unterminated string: the line ends before the closing quote",
                match self.language.base() {
                    Language::Concerto | Language::Vibefun => {
                        "close it on the same line, or use `\"\"\"` for a multi-line string"
                    }
                    _ => "close it on the same line, and write a line break as `\\n`",
                },
            ),
            Fault::UnclosedString | Fault::UnclosedRawString => say(
                "unterminated string: the input ends before the closing quote",
                if text.starts_with('r') {
                    "close it with `\"` and as many `#` as opened it"
                } else {
                    "close it with the same quotes that opened it"
                },
            ),
            Fault::UnclosedInterpolation => say(
                "unterminated string: the input ends inside `${...}`",
                "close the interpolation with `}`, and then the string",
            ),
            Fault::UnknownEscape => {
                say(format!("unknown escape sequence {quoted}"), self.valid_escapes())
            }
            Fault::IncompleteEscape => {
                say(format!("incomplete escape sequence {quoted}"), self.valid_escapes())
            }
            Fault::EscapedLineBreak => say(
                "a backslash cannot escape a line break",
                "remove it, or write `\\\\` for a backslash",
            ),
            Fault::LongEscape => say(
                format!("escape sequence {quoted} has too many digits"),
                "write one to six hexadecimal digits",
            ),
            Fault::SurrogateEscape => say(
                format!("escape sequence {quoted} names a surrogate"),
                "write the character's own code point, as in `\\u{1F600}`",
            ),
            Fault::OutOfRangeEscape => say(
                format!("escape sequence {quoted} is out of range"),
                "the last code point is `\\u{10FFFF}`",
            ),
            Fault::EmptyChar => say(
                "empty character literal",
                "put one character between the quotes; a quote is `'\\''`",
            ),
            Fault::LongChar => say(
                format!("character literal {quoted} holds more than one character"),
                "use double quotes for a string",
            ),
            Fault::UnclosedChar => {
                say("unterminated character literal", "close it with `'` on the same line")
            }
            Fault::UpperCasePrefix => {
                number("its base prefix is upper case", "write `0x`, `0o` or `0b`")
            }
            Fault::NoDigits | Fault::IntoWord if let Some(wrong) = self.wrong_digit(text) => {
                number(&wrong, "use only digits of that base, or put a space before a name")
            }
            Fault::NoDigits => {
                number("no digit follows its base prefix", "add a digit of that base")
            }
            Fault::DigitOutsideBase => number(
                &self.wrong_digit(text).map_or_else(
                    || "a digit is too large for its base".to_owned(),
                    |wrong| wrong + ", too large for its base",
                ),
                "use only digits of that base, or change the prefix",
            ),
            Fault::Underscore => {
                number("an underscore is misplaced", "put each underscore between two digits")
            }
            Fault::ExponentUnderscore => {
                number("its exponent has an underscore", "write the exponent with digits alone")
            }
            Fault::EmptyExponent => {
                number("its exponent has no digits", "add digits after the `e`, as in `1e3`")
            }
            Fault::Exponent => number("the language has no exponents", "write all the digits out"),
            Fault::SecondDot => number("it has multiple decimal points", "keep one decimal point"),
            Fault::FractionalExponent => {
                number("its exponent is not an integer", "remove the exponent's fraction")
            }
            Fault::IntoWord => number(
                "it runs into letters that are no part of a number",
                "remove them, or put a space before them",
            ),
            Fault::Octal | Fault::EmptyOctal => {
                number("the language has no octal numbers", "write it in base 10, 16 or 2")
            }
            Fault::IntegerOverflow => say(
                format!("integer {quoted} is out of range"),
                match self.language {
                    Language::Sls => {
                        "integers run from -2^63 to 2^64-1: use one of those, or a float"
                    }
                    _ => "an integer has 64 bits, signed: use a smaller one, or a float",
                },
            ),
            Fault::ReservedWord => {
                say(format!("{quoted} is reserved for future use"), "choose another name")
            }
            Fault::KeywordAsName => say(
                format!("reserved keyword {quoted} used as an identifier"),
                "choose another name",
            ),
            Fault::NonXidWord => say(
                format!(
                    "invalid character {} in identifier {quoted}",
                    name(cursive::first_non_xid(text))
                ),
                "an identifier is `_` or an XID_Start character, and then XID_Continue characters",
            ),
            Fault::ExpectedName => say(
                format!("expected a name after {quoted}"),
                format!("write the name with no space before it, as in `{text}Point`"),
            ),
        }
    }

    fn not_utf8(&self) -> Wording {
        let guess = if encoding::looks_like_utf16(self.bytes) {
            "; it looks like UTF-16"
        } else if encoding::looks_like_code_page(self.bytes, self.span.start) {
            "; it looks like a legacy code page, such as Latin-1 or Windows-1252"
        } else {
            ""
        };
        say(
            format!(
                "the source is not valid UTF-8 (byte 0x{:02X}){guess}",
                self.bytes[self.span.start]
            ),
            SAVE_AS_UTF8,
        )
    }

    /// Names the first character after a number's base prefix that is no digit of the base.
    fn wrong_digit(&self, number: &str) -> Option<String> {
        let (prefix, digits) = number.trim_start_matches('-').split_at_checked(2)?;
        let (base, radix) = match prefix {
            "0x" | "0X" => ("hex", 16),
            "0b" | "0B" => ("binary", 2),
            "0o" if self.language.base() != Language::Vibefun => ("octal", 8),
            _ => return None,
        };
        let wrong = digits.chars().find(|&c| c != '_' && !c.is_digit(radix))?;
        let starts_suffix = self.language == Language::Cursive && matches!(wrong, 'i' | 'u' | 'f');
        (!starts_suffix)
            .then(|| format!("{} is an invalid {base} digit", quote(&wrong.to_string())))
    }

    fn valid_escapes(&self) -> String {
        references::escapes(self.language)
            .map(|escapes| format!("the valid escapes are {escapes}"))
            .unwrap_or_default()
    }
}

/// Whether a character shows as itself. Controls, bidirectional marks and line separators do not.
fn is_visible(character: char) -> bool {
    if character.is_ascii() {
        return !character.is_ascii_control();
    }
    !matches!(character.general_category_group(), Group::Other | Group::Separator)
}

/// A character's code point, after the character itself if that can stand alone.
fn name(character: Option<char>) -> String {
    let character = character.unwrap_or_default();
    let code = format!("U+{:04X}", u32::from(character));
    let is_mark = || !character.is_ascii() && character.general_category_group() == Group::Mark;
    if is_visible(character) && !is_mark() { format!("`{character}` ({code})") } else { code }
}

/// The start of some source text, safe to print.
fn quote(text: &str) -> String {
    let mut characters = text.chars();
    let mut quoted = String::from('`');
    for character in characters.by_ref().take(MAX_QUOTED) {
        if is_visible(character) {
            quoted.push(character);
        } else {
            quoted.extend(["<", &name(Some(character)), ">"]);
        }
    }
    quoted + if characters.next().is_some() { "...`" } else { "`" }
}
