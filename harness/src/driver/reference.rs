//! The reference lexers: as a driver, and as the JSON that `serve` and `lex --json` print.

use std::io::{self, Write};

use lexcheck_lexers::{self as lexers, Language, Severity, Value};

use super::{Driver, Request, Sink, Stop, ask_in_turn};
use crate::error::{Error, Result, quote, unknown};
use crate::reply::{Diagnostic, Doc, Reply, Token};

/// The most diagnostics in one reply.
const MOST_DIAGNOSTICS: usize = 10_000;

/// The language called `name`, among those that have a reference lexer.
pub fn language(name: &str) -> Result<Language> {
    let names = Language::ALL.iter().map(|language| language.name());
    Language::from_name(name).ok_or_else(|| Error(unknown("language", name, names)))
}

/// Says that a user's language has no reference, and what `instead` stands in for one.
pub fn require(name: &str, instead: &str) -> Result<Language> {
    let cause = || Error(format!("{} has no reference lexer; give {instead}", quote(name)));
    Language::from_name(name).ok_or_else(cause)
}

/// Whether a reply lists `piece`. A source that is refused whole has no tokens, not even `eof`.
pub fn is_listed(lexer: &lexers::Lexer<'_>, piece: lexers::Token, trivia: bool) -> bool {
    if piece.kind().is_trivia() { trivia } else { !lexer.refused() }
}

/// Every diagnostic of a source, in order.
pub fn diagnostics(
    language: Language,
    source: &[u8],
) -> impl Iterator<Item = lexers::Diagnostic<'_>> {
    let mut lexer = lexers::Lexer::new(language, source);
    std::iter::from_fn(move || lexer.next().map(|piece| lexer.diagnostics(piece))).flatten()
}

/// The reference's reply.
pub fn lex(language: Language, source: &[u8]) -> Reply {
    let mut lexer = lexers::Lexer::new(language, source);
    let mut reply = Reply::default();
    while let Some(piece) = lexer.next() {
        if is_listed(&lexer, piece, false) {
            let at = lexer.position(piece.start());
            let token =
                Token::new(lexer.kind_name(piece)).span(piece.span()).position(at.line, at.column);
            reply
                .tokens
                .push(Token { value: lexer.value(piece).map(|it| it.to_string()), ..token });
        }
        for found in lexer.diagnostics(piece).take(MOST_DIAGNOSTICS - reply.diagnostics.len()) {
            let error =
                Diagnostic::error().code(found.code()).span(found.span()).message(found.message());
            reply
                .diagnostics
                .push(Diagnostic { warning: found.severity() == Severity::Warning, ..error });
        }
    }
    let docs = lexer.docs().map(|doc| Doc {
        kind: Some(doc.kind().name().to_owned()),
        start: Some(doc.span().start),
        end: Some(doc.span().end),
        attached: Some(doc.attached()),
    });
    reply.docs = language.has_doc_comments().then(|| docs.collect());
    reply.rulings = lexer.rulings().iter().map(|ruling| ruling.id().to_owned()).collect();
    reply
}

/// The reference lexers, in process.
pub struct Reference;

impl Driver for Reference {
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop> {
        ask_in_turn(requests, sink, |request| {
            Ok(Ok(lex(language(request.language.name())?, request.source)).into())
        })
    }
}

/// What goes before each item of a JSON array.
fn separator(index: usize) -> &'static [u8] {
    if index == 0 { b"" } else { b"," }
}

fn write_number(out: &mut impl Write, key: &str, number: usize) -> io::Result<()> {
    out.write_all(key.as_bytes())?;
    Ok(serde_json::to_writer(out, &number)?)
}

fn write_text(out: &mut impl Write, key: &str, text: &str) -> io::Result<()> {
    out.write_all(key.as_bytes())?;
    Ok(serde_json::to_writer(out, text)?)
}

/// Writes the fields of a reply from `"tokens"` on, and its closing brace and line break, holding
/// none of it in memory. Gives whether the source has errors.
pub fn write_reply(
    out: &mut impl Write,
    language: Language,
    source: &[u8],
    trivia: bool,
) -> io::Result<bool> {
    let mut lexer = lexers::Lexer::new(language, source);
    let (mut listed, mut has_diagnostics) = (0, false);
    out.write_all(b"\"tokens\":[")?;
    while let Some(piece) = lexer.next() {
        has_diagnostics = has_diagnostics || lexer.diagnostics(piece).next().is_some();
        if is_listed(&lexer, piece, trivia) {
            out.write_all(separator(listed))?;
            write_token(out, &mut lexer, piece)?;
            listed += 1;
        }
    }
    out.write_all(b"],\"diagnostics\":[")?;
    let mut found = has_diagnostics.then(|| diagnostics(language, source)).into_iter().flatten();
    let mut has_errors = false;
    for (index, diagnostic) in found.by_ref().take(MOST_DIAGNOSTICS).enumerate() {
        has_errors |= diagnostic.severity() == Severity::Error;
        out.write_all(separator(index))?;
        write_text(out, "{\"code\":", diagnostic.code())?;
        write_text(out, ",\"severity\":", diagnostic.severity().name())?;
        write_number(out, ",\"start\":", diagnostic.span().start)?;
        write_number(out, ",\"end\":", diagnostic.span().end)?;
        write_text(out, ",\"message\":", &diagnostic.message())?;
        out.write_all(b"}")?;
    }
    out.write_all(if found.next().is_some() { b"],\"diagnostics_cut\":true" } else { b"]" })?;
    if language.has_doc_comments() {
        out.write_all(b",\"docs\":[")?;
        for (index, doc) in lexer.docs().enumerate() {
            out.write_all(separator(index))?;
            write_text(out, "{\"kind\":", doc.kind().name())?;
            write_number(out, ",\"start\":", doc.span().start)?;
            write_number(out, ",\"end\":", doc.span().end)?;
            write!(out, ",\"attached\":{}}}", doc.attached())?;
        }
        out.write_all(b"]")?;
    }
    out.write_all(b",\"rulings\":")?;
    serde_json::to_writer(
        &mut *out,
        &lexer.rulings().iter().map(|it| it.id()).collect::<Vec<_>>(),
    )?;
    out.write_all(b"}\n")?;
    Ok(has_errors)
}

fn write_token(
    out: &mut impl Write,
    lexer: &mut lexers::Lexer<'_>,
    token: lexers::Token,
) -> io::Result<()> {
    let at = lexer.position(token.start());
    write_text(out, "{\"kind\":", lexer.kind_name(token))?;
    write_number(out, ",\"start\":", token.start())?;
    write_number(out, ",\"end\":", token.end())?;
    write_number(out, ",\"line\":", at.line)?;
    write_number(out, ",\"column\":", at.column)?;
    match lexer.value(token) {
        Some(Value::Text(text)) => write_text(out, ",\"value\":", &text)?,
        Some(value) => write_text(out, ",\"value\":", &value.to_string())?,
        None => {}
    }
    out.write_all(b"}")
}
