//! The public face of all the lexers.

use std::iter::FusedIterator;

use crate::diagnostic::{self, Alternative, Diagnostic};
use crate::docs::{Doc, Docs};
use crate::fault::Fault;
use crate::position::{Lines, Position};
use crate::references::{cursive, prototypical};
use crate::ruling::{Ruling, Rulings};
use crate::scan::{Source, mark_len};
use crate::scanner::Scanner;
use crate::{Kind, Language, MAX_SOURCE_BYTES, Token, Value};

/// A lexer for one source.
///
/// As an iterator it yields every piece, trivia included, and then one empty [`Kind::Eof`]. The
/// pieces tile the input, whatever it holds. The only other empty pieces are the semicolons that
/// [`Language::VibefunAsi`] inserts.
///
/// ```
/// use lexcheck_lexers::{Kind, Language, Lexer};
///
/// let kinds: Vec<Kind> = Lexer::new(Language::Sls, b"2 dup // twice").map(|piece| piece.kind()).collect();
/// assert_eq!(
///     kinds,
///     [Kind::Integer, Kind::Whitespace, Kind::Identifier, Kind::Whitespace, Kind::Comment, Kind::Eof]
/// );
/// ```
#[derive(Clone, Debug)]
pub struct Lexer<'a> {
    language: Language,
    bytes: &'a [u8],
    file: &'a str,
    /// The text, or why it is refused.
    source: Result<Source<'a>, Fault>,
    /// A piece that comes before the scanner's: the byte-order mark, or a refused source.
    first: Option<Token>,
    scanner: Scanner<'a>,
    lines: Lines<'a>,
    finished: bool,
}

impl<'a> Lexer<'a> {
    /// Starts on `bytes`, after checking their size and encoding.
    ///
    /// Offsets have 32 bits, so the piece that rejects a source of 4 GiB or more ends at `u32::MAX`.
    pub fn new(language: Language, bytes: &'a [u8]) -> Self {
        let source = admit(language, bytes);
        let (first, scanner) = match source {
            Ok(source) => (byte_order_mark(language, bytes), Scanner::new(language, source)),
            Err(fault) => {
                let end = bytes.len().min(u32::MAX as usize);
                (Some(Token::rejected(fault, 0..end)), Scanner::ended(language, end))
            }
        };
        let lines = Lines::new(language, bytes);
        Self { language, bytes, file: "<input>", source, first, scanner, lines, finished: false }
    }

    /// Names the file for [positions](Self::position). The name is `<input>` otherwise.
    #[must_use]
    pub fn with_file_name(self, file: &'a str) -> Self {
        Self { file, ..self }
    }

    /// The next token that is not trivia. At the end it is [`Kind::Eof`], however often you ask.
    ///
    /// ```
    /// use lexcheck_lexers::{Kind, Language, Lexer};
    ///
    /// let mut lexer = Lexer::new(Language::Prototypical, b"# nothing yet\nnull");
    /// assert_eq!(lexer.next_token().kind(), Kind::Null);
    /// assert_eq!(lexer.next_token().kind(), Kind::Eof);
    /// assert_eq!(lexer.next_token().kind(), Kind::Eof);
    /// ```
    #[inline]
    pub fn next_token(&mut self) -> Token {
        loop {
            let token = self.next_token_or_rejected();
            if token.kind() != Kind::Rejected {
                return token;
            }
        }
    }

    /// Like [`next_token`](Self::next_token), but stops at rejected text too, so that no error
    /// passes unseen.
    #[inline]
    pub fn next_token_or_rejected(&mut self) -> Token {
        if let Some(first) = self.first {
            self.first = None;
            if first.kind() == Kind::Rejected {
                return first;
            }
        }
        let token = self.scanner.next::<false>();
        self.finished = token.kind() == Kind::Eof;
        token
    }

    /// Whether the source is refused as a whole: it is too large, is not UTF-8, or fails Cursive's
    /// ingestion checks. It is then one rejected piece, which has the diagnostics.
    pub fn refused(&self) -> bool {
        self.source.is_err()
    }

    /// The name of the token's kind in lexcheck's protocol.
    pub fn kind_name(&self, token: Token) -> &'static str {
        match (self.language, token.kind()) {
            (Language::Prototypical, Kind::Punctuation) => {
                prototypical::punctuation_name(self.text(token))
            }
            (_, kind) => kind.name(),
        }
    }

    /// The token as it stands in the source. It is UTF-8 unless the source is [refused](Self::refused).
    #[inline]
    pub fn text(&self, token: Token) -> &'a [u8] {
        &self.bytes[token.span()]
    }

    /// The value of a name or a literal. An integer past 128 bits has none.
    ///
    /// ```
    /// use lexcheck_lexers::{Language, Lexer, Value};
    ///
    /// let mut lexer = Lexer::new(Language::Concerto, br#""a\tb${x}""#);
    /// let start = lexer.next_token();
    /// assert_eq!(lexer.value(start), Some(Value::Text("a\tb".into())));
    /// ```
    #[inline]
    pub fn value(&mut self, token: Token) -> Option<Value<'a>> {
        self.scanner.value(token)
    }

    /// What is wrong with a piece, in source order.
    ///
    /// Rejected pieces have errors. So has the [`Kind::Eof`] of a Concerto source that ends inside
    /// `${...}`; and Cursive's byte-order mark has a warning.
    #[inline]
    pub fn diagnostics(&self, token: Token) -> impl Iterator<Item = Diagnostic<'a>> + use<'a> {
        diagnostic::of(self.language, self.bytes, token)
    }

    /// The errors that another lexer may lawfully report in place of the source's first one: the
    /// same fault under another code or at another place, or a fault that it may come to first.
    /// Takes passes of its own.
    ///
    /// ```
    /// use lexcheck_lexers::{Language, Lexer};
    ///
    /// // Our error is an unterminated string.
    /// let alternatives = Lexer::new(Language::Vibefun, br#""a\"#).alternatives();
    /// assert_eq!((alternatives[0].code(), alternatives[0].span()), ("invalid-escape", 2..3));
    /// ```
    pub fn alternatives(&self) -> Vec<Alternative> {
        diagnostic::alternatives(self.language, self.bytes)
    }

    /// The file, line and column of a byte offset. An offset past the end counts as the end.
    ///
    /// The cost is the distance from the line last asked about, so ask in rising order.
    #[inline]
    pub fn position(&mut self, offset: usize) -> Position<'a> {
        let (line, column) = self.lines.locate(offset);
        Position { file: self.file, line, column }
    }

    /// The rulings that the whole source's result rests on, sorted by id. Takes passes of its own.
    ///
    /// ```
    /// use lexcheck_lexers::{Language, Lexer};
    ///
    /// assert_eq!(Lexer::new(Language::Concerto, b"1e10").rulings()[0].id(), "exponent-without-dot");
    /// assert!(Lexer::new(Language::Concerto, b"1.0e10").rulings().is_empty());
    /// ```
    pub fn rulings(&self) -> Vec<Ruling> {
        let mut rulings = Rulings::default();
        match self.source {
            Ok(source) => {
                rulings.add_if("size-limit", self.bytes.len() == MAX_SOURCE_BYTES);
                Scanner::new(self.language, source).rulings(&mut rulings);
                for id in self.docs().filter_map(|doc| doc.ruling(self.language)) {
                    rulings.add(id);
                }
            }
            Err(Fault::TooLarge) => rulings.add("size-limit"),
            Err(Fault::NotUtf8) => rulings.add_if("encoding", !self.language.names_encoding()),
            Err(_) => {}
        }
        if self.language == Language::Cursive {
            cursive::ingestion_rulings(self.bytes, &mut rulings);
        }
        rulings.into_vec()
    }

    /// The doc comments of the whole source, one a line. Takes passes of its own.
    ///
    /// ```
    /// use lexcheck_lexers::{Language, Lexer};
    ///
    /// let lexer = Lexer::new(Language::Cursive, b"/// Adrift.\n\n/// A point.\nrecord P");
    /// assert!(lexer.docs().map(|doc| doc.attached()).eq([false, true]));
    /// ```
    pub fn docs(&self) -> impl Iterator<Item = Doc> + use<'a> {
        // A source without the opener of a doc comment need not be scanned.
        let has_docs = self.language.has_doc_comments()
            && memchr::memchr_iter(b'/', self.bytes)
                .any(|at| matches!(self.bytes[at..], [b'/', b'/', b'/' | b'!', ..]));
        let source = self.source.ok().filter(|_| has_docs);
        Docs::new(self.language, source.unwrap_or_default())
    }
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        if self.finished {
            return None;
        }
        let piece = self.first.take().unwrap_or_else(|| self.scanner.next::<true>());
        self.finished = piece.kind() == Kind::Eof;
        Some(piece)
    }
}

impl FusedIterator for Lexer<'_> {}

/// The checks that come before lexing.
fn admit(language: Language, bytes: &[u8]) -> Result<Source<'_>, Fault> {
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(Fault::TooLarge);
    }
    let source = Source::from_utf8(bytes).ok_or(Fault::NotUtf8)?;
    if language == Language::Cursive && cursive::forbidden_characters(source).next().is_some() {
        return Err(Fault::ForbiddenCharacter);
    }
    Ok(source)
}

fn byte_order_mark(language: Language, bytes: &[u8]) -> Option<Token> {
    let mark = Token::new(Kind::ByteOrderMark, 0..mark_len(bytes));
    match language {
        _ if mark.span().is_empty() => None,
        Language::Cursive => Some(mark.with_fault(Fault::LeadingMark)),
        _ => Some(mark),
    }
}
