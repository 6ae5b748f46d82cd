//! The other errors that a lexer may lawfully report in place of a source's first one.
//!
//! No spec says what to call a fault that fits two codes, nor whether an error points at the fault
//! or at the start of the construct that holds it. In `"a\` the string is unterminated, and the
//! escape is invalid too. An alternative only ever renames or moves an error: a choice that could
//! make the source valid is a ruling.
//!
//! A place is right anywhere between the last token before an alternative and the alternative's
//! end. So of several alternatives that differ only in their end, the last stands for all.

use std::ops::Range;

use super::{Diagnostic, Severity};
use crate::fault::Fault;
use crate::references::cursive;
use crate::scan::Source;
use crate::{Kind, Language, Lexer, Token};

/// Takes the place of each byte that is not UTF-8. In every language that needs it, it is text in
/// strings and comments and an error elsewhere, as U+FFFD would be, and it keeps the offsets.
const STAND_IN: char = '`';

/// An error that is as right as a source's first one: see [`Lexer::alternatives`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alternative {
    code: &'static str,
    span: Range<usize>,
}

impl Alternative {
    /// The language's name for the problem, as in [`Diagnostic::code`].
    pub const fn code(&self) -> &'static str {
        self.code
    }

    /// The bytes that are at fault on this reading.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

/// The alternatives to the first error of `bytes`.
pub(crate) fn alternatives(language: Language, bytes: &[u8]) -> Vec<Alternative> {
    let Some(first) = FirstError::find(language, bytes) else { return Vec::new() };
    match (first.error.fault, language) {
        (Fault::NotUtf8 | Fault::ForbiddenCharacter, Language::Cursive) => first.ingestion_faults(),
        (Fault::NotUtf8, _) if language.names_encoding() => first.while_decoding(),
        _ => first.in_piece(),
    }
}

/// A source's first error, the piece that has it, and the piece just before that.
struct FirstError<'a> {
    error: Diagnostic<'a>,
    piece: Token,
    previous: Option<Token>,
}

impl<'a> FirstError<'a> {
    fn find(language: Language, bytes: &'a [u8]) -> Option<Self> {
        let mut previous = None;
        Lexer::new(language, bytes).find_map(|piece| {
            let previous = previous.replace(piece);
            let mut diagnostics = super::of(language, bytes, piece);
            let error = diagnostics.find(|it| it.severity() == Severity::Error)?;
            Some(Self { error, piece, previous })
        })
    }

    fn alternative(&self, fault: Fault, span: Range<usize>) -> Alternative {
        let code = Diagnostic { fault, span: span.clone(), ..self.error }.code();
        Alternative { code, span }
    }

    /// The piece's own errors.
    fn errors(&self) -> impl Iterator<Item = Alternative> {
        let errors = super::of(self.error.language, self.error.bytes, self.piece);
        errors.map(|error| Alternative { code: error.code(), span: error.span })
    }

    /// Other names and places for what is wrong with the piece.
    fn in_piece(&self) -> Vec<Alternative> {
        let mut found = match self.error.fault {
            Fault::StrayCharacter => self.with_previous_token(),
            Fault::ExpectedName => vec![self.alternative(Fault::StrayCharacter, self.piece.span())],
            Fault::UnclosedChar => vec![self.alternative(Fault::CutString, self.piece.span())],
            Fault::NoDigits | Fault::EmptyExponent => self.as_misplaced_underscore(),
            _ => Vec::new(),
        };
        found.extend(self.last_backslash());
        if self.piece.kind() == Kind::Rejected && self.piece.is_continuation() {
            // The piece resumes a string after `${...}`, and the whole string is at fault.
            return starting_at(self.piece.opening(), self.errors().chain(found));
        }
        found
    }

    /// `0x_A` lacks a digit, and has a misplaced underscore too. Only one language has a code for each.
    fn as_misplaced_underscore(&self) -> Vec<Alternative> {
        let other = self.alternative(Fault::Underscore, self.piece.span());
        let applies =
            self.error.bytes[other.span()].contains(&b'_') && other.code != self.error.code();
        applies.then_some(other).into_iter().collect()
    }

    /// The invalid escape of an unclosed literal that ends in a backslash.
    fn last_backslash(&self) -> Option<Alternative> {
        let Diagnostic { language, bytes, fault, .. } = self.error;
        let is_unclosed =
            matches!(fault, Fault::CutString | Fault::UnclosedString | Fault::UnclosedChar);
        let run = bytes[self.piece.span()].iter().rev().take_while(|&&byte| byte == b'\\').count();
        let end = self.piece.end();
        (is_unclosed && run % 2 == 1).then(|| {
            let line_break = language.line_breaks().len_at(bytes, end);
            self.alternative(Fault::EscapedLineBreak, end - 1..end + line_break)
        })
    }

    /// A stray character read as a part of the token that it touches, as in `naïve` or `r#x`.
    fn with_previous_token(&self) -> Vec<Alternative> {
        let Some(previous) = self.previous else { return Vec::new() };
        let Diagnostic { language, bytes, .. } = self.error;
        let stray = String::from_utf8_lossy(&bytes[self.piece.span()]);
        let is_hash = language.base() == Language::Concerto && stray == "#";
        let may_be_letter = !stray.is_ascii() && !stray.starts_with(char::is_whitespace);
        let faults: &[Fault] = match (previous.kind(), &bytes[previous.span()]) {
            (Kind::Identifier, b"r") if is_hash => {
                &[Fault::StrayCharacter, Fault::UnclosedRawString]
            }
            (Kind::String, [b'r', ..]) if is_hash => &[Fault::StrayCharacter],
            (Kind::Identifier | Kind::Keyword | Kind::Boolean, _)
            | (Kind::IdentifierLiteral | Kind::Annotation, _)
                if may_be_letter =>
            {
                &[Fault::StrayCharacter]
            }
            (Kind::Integer | Kind::Float, _) if may_be_letter => &[Fault::IntoWord],
            _ => &[],
        };
        let fence = bytes[self.piece.end()..].iter().take_while(|&&byte| is_hash && byte == b'#');
        let span = previous.start()..self.piece.end() + fence.count();
        faults.iter().map(|&fault| self.alternative(fault, span.clone())).collect()
    }

    /// What a lexer reports that decodes as it goes: it has given tokens by then, and may meet
    /// another error first. We refuse such a source whole and have no tokens to hold it to, so each
    /// alternative starts where the source does.
    fn while_decoding(&self) -> Vec<Alternative> {
        let invalid = self.error.span();
        let (text, _) = mend(self.error.bytes);
        let lexical = FirstError::find(self.error.language, text.as_bytes())
            .filter(|first| first.piece.start() <= invalid.start);
        let lexical = lexical.iter().flat_map(|first| first.errors().chain(first.in_piece()));
        starting_at(0, self.errors().filter(|_| invalid.start > 0).chain(lexical))
    }

    /// Cursive §2.3.4[3] gives the ingestion checks no order, so any fault may be found first.
    fn ingestion_faults(&self) -> Vec<Alternative> {
        let (text, last_invalid) = mend(self.error.bytes);
        let invalid = last_invalid.map(|span| self.alternative(Fault::NotUtf8, span));
        let forbidden = cursive::forbidden_on_any_reading(Source::new(&text))
            .map(|span| self.alternative(Fault::ForbiddenCharacter, span));
        let mut found = last_of_each_code(invalid.into_iter().chain(forbidden));
        found.retain(|it| it.span != self.error.span);
        found
    }
}

/// Of the errors with each code, the one that ends last. The codes keep their order.
fn last_of_each_code(errors: impl Iterator<Item = Alternative>) -> Vec<Alternative> {
    let mut kept: Vec<Alternative> = Vec::new();
    for error in errors {
        match kept.iter_mut().find(|it| it.code == error.code) {
            Some(same) if same.span.end < error.span.end => *same = error,
            Some(_) => {}
            None => kept.push(error),
        }
    }
    kept
}

/// The errors as those of a construct that begins at `start`.
fn starting_at(start: usize, errors: impl Iterator<Item = Alternative>) -> Vec<Alternative> {
    last_of_each_code(errors.map(|it| Alternative { span: start..it.span.end, ..it }))
}

/// The source with a [`STAND_IN`] for each invalid byte, and where the last invalid sequence is.
fn mend(bytes: &[u8]) -> (String, Option<Range<usize>>) {
    let (mut text, mut last_invalid) = (String::with_capacity(bytes.len()), None);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        if !chunk.invalid().is_empty() {
            last_invalid = Some(text.len()..text.len() + chunk.invalid().len());
            text.extend(chunk.invalid().iter().map(|_| STAND_IN));
        }
    }
    (text, last_invalid)
}
