//! String and character literals that have escapes.

use super::escape::Escapes;
use super::{LineBreaks, Source};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::{Kind, Token, Value};

/// One form of literal.
pub(crate) struct Quoted {
    /// What opens and closes it.
    pub quote: &'static str,
    /// What cuts it short, unless it may span lines.
    pub cut_by: Option<LineBreaks>,
    /// Whether `${` interrupts it.
    pub interpolates: bool,
    pub escapes: &'static Escapes,
}

/// A literal's text, as far as it goes without interruption.
pub(crate) struct Body {
    /// The offset past the closing quote or the `${`.
    pub end: usize,
    /// Whether it ends in `${`.
    pub interrupted: bool,
    pub fault: Option<Fault>,
}

impl Body {
    /// The piece from `start` to the body's end: of this kind, unless it is rejected.
    #[inline]
    pub fn token(&self, kind: Kind, start: usize) -> Token {
        match self.fault {
            None => Token::new(kind, start..self.end),
            Some(fault) => Token::rejected(fault, start..self.end),
        }
    }
}

impl Quoted {
    /// A form that stays on one line and does not interpolate.
    pub const fn one_line(
        quote: &'static str,
        breaks: LineBreaks,
        escapes: &'static Escapes,
    ) -> Self {
        Self { quote, cut_by: Some(breaks), interpolates: false, escapes }
    }

    /// Reads the text that starts at `at`.
    #[inline]
    pub fn body(&self, source: Source<'_>, mut at: usize) -> Body {
        let quote = self.quote.as_bytes()[0];
        let is_cut = |at| self.cut_by.is_some_and(|breaks| breaks.len_at(source.bytes(), at) > 0);
        let mut fault = None;
        loop {
            at = source.skip(at, |bytes| !bytes.any_of(&[quote, b'\\', b'$', b'\n', b'\r', 0]));
            if source.has(at, self.quote) {
                return Body { end: at + self.quote.len(), interrupted: false, fault };
            } else if self.interpolates && source.has(at, "${") {
                return Body { end: at + "${".len(), interrupted: true, fault };
            } else if is_cut(at) {
                return Body { end: at, interrupted: false, fault: Some(Fault::CutString) };
            } else if at == source.len() {
                return Body { end: at, interrupted: false, fault: Some(Fault::UnclosedString) };
            } else if source.byte(at) == b'\\'
                && !is_cut(at + 1)
                && let Some(escape) = self.escapes.read(source, at)
            {
                fault = fault.or(escape.value.err());
                at = escape.span.end;
            } else {
                at += 1;
            }
        }
    }

    /// The string whose opening quote is at `start`.
    #[inline]
    pub fn string(&self, source: Source<'_>, start: usize) -> Token {
        self.body(source, start + self.quote.len()).token(Kind::String, start)
    }

    /// The character literal whose opening quote is at `start`.
    pub fn char(&self, source: Source<'_>, start: usize) -> Token {
        let first = start + 1;
        let mut body = self.body(source, first);
        let first_end = match source.char(first) {
            Some('\\') => self.escapes.read(source, first).map(|escape| escape.span.end),
            other => other.map(|character| first + character.len_utf8()),
        };
        body.fault = match body.fault {
            Some(Fault::CutString | Fault::UnclosedString) => Some(Fault::UnclosedChar),
            _ if body.end == first + 1 => Some(Fault::EmptyChar),
            _ if first_end != Some(body.end - 1) => Some(Fault::LongChar),
            fault => fault,
        };
        body.token(Kind::Char, start)
    }

    /// The value of an accepted string of this form.
    pub fn string_value<'a>(&self, text: &'a str) -> Value<'a> {
        Value::Text(self.escapes.cook(&text[self.quote.len()..text.len() - self.quote.len()]))
    }

    /// The value of an accepted character literal.
    pub fn char_value(&self, text: &str) -> Option<Value<'static>> {
        let literal = Source::new(text);
        match literal.char(1)? {
            '\\' => self.escapes.read(literal, 1)?.value.ok().map(Value::Char),
            character => Some(Value::Char(character)),
        }
    }
}

/// Whether a piece is a literal with escapes, accepted or not.
pub(crate) fn is_literal(source: Source<'_>, piece: Token) -> bool {
    match piece.kind() {
        Kind::String => source.byte(piece.start()) == b'"',
        Kind::Char | Kind::StringStart | Kind::StringMiddle | Kind::StringEnd => true,
        _ => piece.fault().is_some_and(Fault::is_in_literal),
    }
}

/// Notes whether a piece is the opening quote of a character literal that holds just a line break.
pub(crate) fn line_break_ruling(
    breaks: LineBreaks,
    source: Source<'_>,
    piece: Token,
    rulings: &mut Rulings,
) {
    if piece.fault() == Some(Fault::UnclosedChar) && source.of(piece) == "'" {
        let after = piece.end() + breaks.len_at(source.bytes(), piece.end());
        rulings.add_if("line-break-in-char", source.byte(after) == b'\'');
    }
}

/// Notes the rulings on a piece's escapes, if it is a literal.
pub(crate) fn escape_rulings(
    escapes: &'static Escapes,
    source: Source<'_>,
    piece: Token,
    rulings: &mut Rulings,
) {
    if is_literal(source, piece) {
        escapes.rulings(source.of(piece), rulings);
    }
}
