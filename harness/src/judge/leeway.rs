//! Allows the choices that a language leaves to a lexer through `inserted` and `optional` on a kind.
//!
//! An inserted token, such as the semicolon in `a⏎b`, stands on no text of the source. Lexers still
//! give it the text `;`, and put it on the line break, on an empty span or on one of its neighbours.
//! What counts is that it comes between the right two tokens.

use super::{Expectation, Judge};
use crate::model::{Placement, Reply, Token};

/// Whether two tokens start at the same offset or, if they give none, at the same line and column.
fn start_together(a: &Token, b: &Token) -> bool {
    match a.start.zip(b.start) {
        Some((a, b)) => a == b,
        None => a.line.and(a.column).is_some() && (a.line, a.column) == (b.line, b.column),
    }
}

/// An empty token like `token`, at the start of `place`.
fn emptied(token: &Token, place: &Token) -> Token {
    let &Token { start, line, column, .. } = place;
    let (text, end_line, end_column) = (Some(String::new()), None, None);
    Token { start, end: start, line, column, text, end_line, end_column, ..token.clone() }
}

impl Judge<'_> {
    /// The text that `expected` stands for, if it is an inserted token whose place is left open.
    pub(super) fn inserted_text(&self, expected: &Token) -> Option<&str> {
        let is_free = matches!(expected.placement, Placement::AnywhereUpTo(_));
        is_free.then(|| self.language.inserted_texts().get(&*expected.kind))?.map(String::as_str)
    }

    /// Rewrites each token that the lexer has inserted as an empty one, which is how cases state it.
    /// A written token that was given the wrong text becomes empty too, and so still differs.
    pub(super) fn empty_inserted_tokens(&self, source: &[u8], reply: &mut Reply) {
        for (kind, text) in self.language.inserted_texts() {
            for index in 0..reply.tokens.len() {
                let (before, token) = (&reply.tokens[..index], &reply.tokens[index]);
                if token.text.as_ref() == Some(text) && token.name().may_be(kind) {
                    let next = reply.tokens.get(index + 1).or(reply.eof.last());
                    if let Some(empty) = as_inserted(source, before.last(), token, next) {
                        reply.tokens[index] = empty;
                    }
                }
            }
        }
    }

    /// The expected outcome without the optional kinds of which `actual` has no token. `None` if that
    /// changes nothing. Two lexers are compared as they are, since neither speaks for the language.
    pub(super) fn without_unused_kinds(
        &self,
        Expectation { outcomes, authority, .. }: Expectation<'_>,
        actual: &Reply,
    ) -> Option<Reply> {
        let has = |reply: &Reply, kind: &str| reply.tokens.iter().any(|it| it.kind == kind);
        let unused: Vec<_> = (self.language.optional_kinds().iter())
            .filter(|kind| has(&outcomes[0], kind) && !has(actual, kind))
            .filter(|kind| !self.habits.drop_both.contains(kind))
            .collect();
        (!unused.is_empty() && !authority.is_lexer()).then(|| {
            let mut outcome = outcomes[0].clone();
            outcome.tokens.retain(|token| unused.iter().all(|kind| token.kind != **kind));
            outcome
        })
    }
}

/// `token` as an empty one, if its place shows that its text was not read from the source.
fn as_inserted(
    source: &[u8],
    previous: Option<&Token>,
    token: &Token,
    next: Option<&Token>,
) -> Option<Token> {
    let text = token.text.as_deref()?.as_bytes();
    // Whatever follows an empty token starts together with it, and has borrowed nothing.
    let lends_its_place = |it: &&Token| start_together(it, token) && it.lexeme(source) != Some(&[]);
    if let Some(previous) = previous.filter(lends_its_place) {
        // It moves to the start of the next token, whose line and column the lexer has given too.
        let after_previous = Token { start: previous.end, ..Token::default() };
        return Some(emptied(token, next.unwrap_or(&after_previous)));
    }
    let start = token.start?;
    let is_written = token.end != Some(start) && source[start..].starts_with(text);
    let runs_into = |next: &Token| next.start.is_some_and(|it| start < it && Some(it) < token.end);
    (!is_written && !next.is_some_and(runs_into)).then(|| emptied(token, token))
}
