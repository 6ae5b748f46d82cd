//! Backslash escapes.

use std::borrow::Cow;
use std::ops::Range;

use super::{LineBreaks, Source};
use crate::fault::Fault;
use crate::ruling::Rulings;

const MAX_BRACED_DIGITS: usize = 6;

/// A language's escapes. All have `\u{...}`.
#[derive(Debug)]
pub(crate) struct Escapes {
    /// The characters that make an escape by themselves, as `n` does.
    pub simple: &'static str,
    /// Whether `\xNN` is one.
    pub hex: bool,
    /// Whether `\uXXXX` is one.
    pub braceless: bool,
    /// How many digits the spec shows in `\u{...}`. Other counts rest on a ruling.
    pub stated_digits: Range<usize>,
}

/// One escape, good or bad.
pub(crate) struct Escape {
    pub span: Range<usize>,
    pub value: Result<char, Fault>,
    /// The number that a complete `\x` or `\u` escape gives.
    number: Option<u32>,
}

impl Escapes {
    /// The escape whose backslash is at `start`; none if the input ends there.
    pub fn read(&self, source: Source<'_>, start: usize) -> Option<Escape> {
        let letter = source.char(start + 1)?;
        let after = start + 1 + letter.len_utf8();
        let plain = |end, value| Escape { span: start..end, value, number: None };
        let fixed_width = |width: usize| {
            let digits = (after..after + width)
                .take_while(|&at| source.byte(at).is_ascii_hexdigit())
                .count();
            let end = after + digits;
            if digits == width {
                numeric(start..end, source.slice(after..end))
            } else {
                plain(end, Err(Fault::IncompleteEscape))
            }
        };
        Some(match letter {
            'x' if self.hex => fixed_width(2),
            'x' => plain(fixed_width(2).span.end, Err(Fault::UnknownEscape)),
            'u' if source.byte(after) == b'{' => braced(source, start),
            'u' if self.braceless => fixed_width(4),
            'u' => plain(after, Err(Fault::IncompleteEscape)),
            _ if self.simple.contains(letter) => plain(after, Ok(simple_value(letter))),
            _ if LineBreaks::Lf.len_at(source.bytes(), start + 1) > 0 => {
                plain(start + 1, Err(Fault::EscapedLineBreak))
            }
            _ => plain(after, Err(Fault::UnknownEscape)),
        })
    }

    /// Every escape in a literal's text.
    #[inline]
    pub fn all<'a>(&'static self, text: &'a str) -> impl Iterator<Item = Escape> + use<'a> {
        let mut at = 0;
        std::iter::from_fn(move || {
            let escape = self.read(Source::new(text), at + text[at..].find('\\')?)?;
            at = escape.span.end;
            Some(escape)
        })
    }

    /// The text of an accepted literal, with its escapes read and CRLF as LF.
    pub fn cook<'a>(&'static self, text: &'a str) -> Cow<'a, str> {
        if memchr::memchr2(b'\\', b'\r', text.as_bytes()).is_none() {
            return Cow::Borrowed(text);
        }
        let mut cooked = String::with_capacity(text.len());
        self.cook_into(&mut cooked, text);
        Cow::Owned(cooked)
    }

    pub fn cook_into(&'static self, cooked: &mut String, text: &str) {
        let mut at = 0;
        for escape in self.all(text) {
            cooked.push_str(&with_lf(&text[at..escape.span.start]));
            cooked.extend(escape.value.ok());
            at = escape.span.end;
        }
        cooked.push_str(&with_lf(&text[at..]));
    }

    /// Notes the rulings on the numeric escapes in a literal's text.
    pub fn rulings(&'static self, text: &str, rulings: &mut Rulings) {
        let mut escapes = self.all(text).peekable();
        while let Some(Escape { span, number, .. }) = escapes.next() {
            let Some(number) = number else { continue };
            let is_surrogate = matches!(number, 0xD800..=0xDFFF);
            let escape = &text[span.clone()];
            if escape.starts_with("\\x") {
                rulings.add_if("high-hex-escape", number > 0x7F);
            } else if let Some(digits) = escape.strip_prefix("\\u{") {
                rulings.add_if(
                    "unicode-escape",
                    is_surrogate || !self.stated_digits.contains(&(digits.len() - 1)),
                );
            } else {
                // Vibefun §4.4 itself forbids a pair, but says nothing of half a pair.
                let completes_pair = |next: &Escape| {
                    matches!((number, next.number), (0xD800..=0xDBFF, Some(0xDC00..=0xDFFF)))
                        && next.span == (span.end..span.end + span.len())
                };
                rulings.add_if(
                    "unicode-escape",
                    is_surrogate && escapes.next_if(completes_pair).is_none(),
                );
            }
        }
    }
}

/// The text with each CRLF as LF.
pub(crate) fn with_lf(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { Cow::Owned(text.replace("\r\n", "\n")) } else { Cow::Borrowed(text) }
}

fn simple_value(letter: char) -> char {
    match letter {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        '0' => '\0',
        itself => itself,
    }
}

/// The escape whose `\u{` is at `start`.
fn braced(source: Source<'_>, start: usize) -> Escape {
    let first = start + "\\u{".len();
    let digits = source.slice(first..source.skip_chars(first, |c| c.is_ascii_hexdigit()));
    let is_closed = source.byte(first + digits.len()) == b'}';
    let span = start..first + digits.len() + usize::from(is_closed);
    if !is_closed || digits.is_empty() {
        return Escape { span, value: Err(Fault::IncompleteEscape), number: None };
    }
    let mut escape = numeric(span, digits);
    if digits.len() > MAX_BRACED_DIGITS {
        escape.value = Err(Fault::LongEscape);
    }
    escape
}

fn numeric(span: Range<usize>, digits: &str) -> Escape {
    let number = u32::from_str_radix(digits, 16).unwrap_or(u32::MAX);
    let fault = if number > u32::from(char::MAX) {
        Fault::OutOfRangeEscape
    } else {
        Fault::SurrogateEscape
    };
    Escape { span, value: char::from_u32(number).ok_or(fault), number: Some(number) }
}

/// Lists the escapes.
impl std::fmt::Display for Escapes {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.simple.chars().try_for_each(|letter| write!(f, "\\{letter} "))?;
        let hex = if self.hex { "\\xHH " } else { "" };
        let braceless = if self.braceless { "\\uXXXX " } else { "" };
        write!(f, "{hex}{braceless}\\u{{...}}")
    }
}
