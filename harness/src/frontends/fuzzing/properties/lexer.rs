//! Collects everything that a lexer says about a source, for the properties to check.
//!
//! The properties reach a lexer only through [`LexerUnderTest`], so that a test can swap in a
//! broken one. Collecting must end even if the lexer never reaches the end of its input.

use std::iter;
use std::ops::Range;

use lexcheck_lexers::{self as lexers, Kind, Language, Lexer, Severity};

use crate::languages::reference;
use crate::languages::snippet;
use crate::model::{Diagnostic, Doc, Token};

/// A lexer whose properties can be checked.
pub trait LexerUnderTest {
    /// Asks the lexer everything about `source`.
    fn read(&self, language: Language, source: &[u8]) -> LexerOutput;

    /// Each diagnostic of `source`, as `lexcheck lex` shows it.
    fn render(&self, language: Language, source: &[u8]) -> Vec<String>;
}

/// All that a lexer says about a source, as plain data.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LexerOutput {
    /// Every token and all trivia, each with its kind in the lexers crate and its diagnostics.
    pub pieces: Vec<(Kind, Token, Vec<Diagnostic>)>,
    /// The text that the lexer gives for each piece. It need not be UTF-8.
    pub texts: Vec<Vec<u8>>,
    /// The help text of each diagnostic.
    pub helps: Vec<String>,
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

impl LexerOutput {
    /// The diagnostics of all pieces.
    pub fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        self.pieces.iter().flat_map(|(_, _, diagnostics)| diagnostics)
    }
}

/// The reference lexers.
#[derive(Clone, Copy, Debug)]
pub struct Reference;

impl LexerUnderTest for Reference {
    fn read(&self, language: Language, source: &[u8]) -> LexerOutput {
        // This is one more piece than a correct lexer can yield, so an endless one fails the check.
        let limit = source.len() + 2;
        let mut lexer = Lexer::new(language, source);
        let tokens = until_eof(lexer.clone(), Lexer::next_token, limit);
        let tokens_and_rejected = until_eof(lexer.clone(), Lexer::next_token_or_rejected, limit);
        let (mut pieces, mut texts, mut helps, mut offsets) = (vec![], vec![], vec![], vec![]);
        while pieces.len() < limit
            && let Some(piece) = lexer.next()
        {
            let mut token = Token::new(lexer.kind_name(piece)).span(piece.span());
            token.value = lexer.value(piece).map(|value| value.to_string());
            texts.push(lexer.text(piece).to_vec());
            offsets.push(piece.start());
            let diagnostics = lexer.diagnostics(piece).map(|found| {
                helps.push(found.help());
                offsets.extend([found.span().start, found.span().end]);
                let mut diagnostic = Diagnostic::error().code(found.code()).span(found.span());
                diagnostic.warning = found.severity() != Severity::Error;
                diagnostic.message(found.message())
            });
            pieces.push((piece.kind(), token, diagnostics.collect()));
        }

        // The lexer counts on from its last answer, so ask forwards and then backwards in strides.
        let positions = (offsets.iter().chain(offsets.iter().rev().step_by(3)))
            .map(|&offset| {
                let position = lexer.position(offset);
                (offset, (position.line, position.column))
            })
            .collect();

        let docs = lexer.docs().take(limit).map(|doc| Doc {
            kind: Some(doc.kind().name().to_owned()),
            start: Some(doc.span().start),
            end: Some(doc.span().end),
            attached: Some(doc.attached()),
            ..Doc::default()
        });
        let docs = docs.collect();
        let rulings = lexer.rulings().into_iter().map(|ruling| ruling.id()).collect();
        LexerOutput { pieces, texts, helps, positions, tokens, tokens_and_rejected, docs, rulings }
    }

    fn render(&self, language: Language, source: &[u8]) -> Vec<String> {
        let mut lexer = Lexer::new(language, source);
        reference::diagnostics(language, source)
            .map(|diagnostic| {
                let at = lexer.position(diagnostic.span().start);
                snippet::diagnostic(&diagnostic, source, at, false)
            })
            .collect()
    }
}

fn until_eof<'a>(
    mut lexer: Lexer<'a>,
    next: fn(&mut Lexer<'a>) -> lexers::Token,
    limit: usize,
) -> Vec<(Kind, Range<usize>)> {
    let first = next(&mut lexer);
    iter::successors(Some(first), |last| (last.kind() != Kind::Eof).then(|| next(&mut lexer)))
        .take(limit)
        .map(|token| (token.kind(), token.span()))
        .collect()
}
