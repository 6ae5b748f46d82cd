//! The seam between the properties and the lexer that they judge.

use std::iter;
use std::ops::Range;

use lexcheck_lexers::{self as lexers, DocKind, Kind, Language, Lexer, Severity, Token};

use crate::driver::reference;
use crate::fuzzing::generate::{Doc, Value};
use crate::render;

/// A lexer under test.
pub trait Subject {
    /// Asks the lexer everything about `source`.
    fn read(&self, language: Language, source: &[u8]) -> Reading;

    /// Each diagnostic of `source`, as `lexcheck lex` shows it.
    fn render(&self, language: Language, source: &[u8]) -> Vec<String>;
}

/// All that a lexer says about a source, as plain data.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// Every piece, trivia included.
    pub pieces: Vec<Piece>,
    /// The lines and columns of offsets, in the order asked.
    pub positions: Vec<(usize, (usize, usize))>,
    /// What the lexer yields when it skips trivia itself.
    pub tokens: Vec<(Kind, Range<usize>)>,
    /// What it yields when it skips all trivia but rejected text.
    pub tokens_and_rejected: Vec<(Kind, Range<usize>)>,
    /// The doc comments.
    pub docs: Vec<Doc>,
    /// The ids of the rulings that the result rests on.
    pub rulings: Vec<&'static str>,
}

impl Reading {
    /// The diagnostics of all pieces.
    pub fn faults(&self) -> impl Iterator<Item = &Fault> {
        self.pieces.iter().flat_map(|piece| &piece.faults)
    }
}

/// A token or trivia.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Piece {
    /// What it is.
    pub kind: Kind,
    /// The kind's name, as cases spell it.
    pub name: &'static str,
    /// Where it stands, in bytes.
    pub span: Range<usize>,
    /// The text that the lexer gives for it.
    pub text: Vec<u8>,
    /// Its cooked value, read back from the text that a reply would carry.
    pub value: Option<Value>,
    /// Its diagnostics.
    pub faults: Vec<Fault>,
}

/// A diagnostic.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fault {
    /// Its code.
    pub code: &'static str,
    /// Whether it is an error rather than a warning.
    pub is_error: bool,
    /// The faulty bytes.
    pub span: Range<usize>,
    /// What is wrong.
    pub message: String,
    /// How to fix it.
    pub help: String,
}

/// The reference lexers.
#[derive(Clone, Copy, Debug)]
pub struct Reference;

impl Subject for Reference {
    fn read(&self, language: Language, source: &[u8]) -> Reading {
        // One more than a sound lexer can yield, so that an endless one fails rather than hangs.
        let limit = source.len() + 2;
        let mut lexer = Lexer::new(language, source);
        let tokens = until_eof(lexer.clone(), Lexer::next_token, limit);
        let tokens_and_rejected = until_eof(lexer.clone(), Lexer::next_token_or_rejected, limit);
        let pieces: Vec<Piece> =
            iter::from_fn(|| lexer.next().map(|token| piece(&mut lexer, token)))
                .take(limit)
                .collect();

        let offsets = pieces.iter().flat_map(|piece| {
            let faults = piece.faults.iter().flat_map(|fault| [fault.span.start, fault.span.end]);
            iter::once(piece.span.start).chain(faults)
        });
        // Forwards, and then backwards in strides, since the lexer walks from the last answer.
        let positions = (offsets.clone().chain(offsets.rev().step_by(3)))
            .map(|offset| {
                let position = lexer.position(offset);
                (offset, (position.line, position.column))
            })
            .collect();

        let docs = lexer.docs().take(limit).map(|doc| Doc {
            module: doc.kind() == DocKind::Module,
            span: doc.span(),
            attached: doc.attached(),
        });
        let rulings = lexer.rulings().into_iter().map(|ruling| ruling.id()).collect();
        Reading { pieces, positions, tokens, tokens_and_rejected, docs: docs.collect(), rulings }
    }

    fn render(&self, language: Language, source: &[u8]) -> Vec<String> {
        let mut lexer = Lexer::new(language, source);
        reference::diagnostics(language, source)
            .map(|diagnostic| {
                let at = lexer.position(diagnostic.span().start);
                render::diagnostic(&diagnostic, source, at, false)
            })
            .collect()
    }
}

fn until_eof<'a>(
    mut lexer: Lexer<'a>,
    next: fn(&mut Lexer<'a>) -> Token,
    limit: usize,
) -> Vec<(Kind, Range<usize>)> {
    let first = next(&mut lexer);
    iter::successors(Some(first), |last| (last.kind() != Kind::Eof).then(|| next(&mut lexer)))
        .take(limit)
        .map(|token| (token.kind(), token.span()))
        .collect()
}

fn piece(lexer: &mut Lexer<'_>, token: Token) -> Piece {
    let value = lexer.value(token).map(|value| {
        let text = value.to_string();
        match value {
            lexers::Value::Float(_) => text.parse::<f64>().map_or(Value::Text(text), Value::from),
            _ => Value::Text(text),
        }
    });
    let faults = lexer.diagnostics(token).map(|diagnostic| Fault {
        code: diagnostic.code(),
        is_error: diagnostic.severity() == Severity::Error,
        span: diagnostic.span(),
        message: diagnostic.message(),
        help: diagnostic.help(),
    });
    Piece {
        kind: token.kind(),
        name: lexer.kind_name(token),
        span: token.span(),
        text: lexer.text(token).to_vec(),
        value,
        faults: faults.collect(),
    }
}
