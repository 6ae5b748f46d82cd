//! The reference lexers of the bundled languages, as oracles.
//!
//! The lexers have token types of their own, which are small and work values out on request. This
//! module turns those into the harness's model. The reply that it builds in memory and the one that
//! it writes for `serve` and `lex --json` come from the same code, so they cannot differ.

use std::io::{self, Write};
use std::sync::LazyLock;

use lexcheck_lexers::{self as lexers, Kind, Severity, Value};
use regex::bytes::Regex;

use super::{Generator, Oracle, generate};
use crate::model::wire::ReplyWriter;
use crate::model::{Diagnostic, Doc, Placement, Reply, Token};

/// The most diagnostics in one reply.
pub const MOST_DIAGNOSTICS: usize = 10_000;

/// The reference lexer of one bundled language, with the generator that was written to test it.
#[derive(Clone, Copy, Debug)]
pub struct Reference(pub lexers::Language);

/// Whether a reply lists `token`. A source that is refused whole has no tokens, not even `eof`.
pub fn is_listed(lexer: &lexers::Lexer<'_>, token: lexers::Token, with_trivia: bool) -> bool {
    if token.kind().is_trivia() { with_trivia } else { !lexer.refused() }
}

/// Every diagnostic of a source, in order.
pub fn diagnostics(
    language: lexers::Language,
    source: &[u8],
) -> impl Iterator<Item = lexers::Diagnostic<'_>> {
    let mut lexer = lexers::Lexer::new(language, source);
    std::iter::from_fn(move || lexer.next().map(|token| lexer.diagnostics(token))).flatten()
}

/// A reference lexer's diagnostic as the harness's own.
pub fn in_the_model(found: &lexers::Diagnostic<'_>) -> Diagnostic {
    let (message, help) = found.wording();
    let error = Diagnostic::error().code(found.code()).span(found.span()).message(message);
    Diagnostic { warning: found.severity() == Severity::Warning, help: Some(help), ..error }
}

/// One pass over a source. It yields the tokens, and gathers the diagnostics on the way.
struct Pass<'a> {
    lexer: lexers::Lexer<'a>,
    language: lexers::Language,
    with_trivia: bool,
    diagnostics: Vec<Diagnostic>,
    /// Whether there were more diagnostics than a reply holds.
    is_cut: bool,
}

impl<'a> Pass<'a> {
    fn new(Reference(language): Reference, source: &'a [u8], with_trivia: bool) -> Self {
        let lexer = lexers::Lexer::new(language, source);
        Self { lexer, language, with_trivia, diagnostics: Vec::new(), is_cut: false }
    }

    fn gather_diagnostics(&mut self, token: lexers::Token) {
        for found in self.lexer.diagnostics(token) {
            self.is_cut = self.diagnostics.len() == MOST_DIAGNOSTICS;
            if self.is_cut {
                return;
            }
            let diagnostic = in_the_model(&found);
            let is_first_error =
                !diagnostic.warning && self.diagnostics.iter().all(|it| it.warning);
            let alternatives = if is_first_error { self.alternatives() } else { Vec::new() };
            self.diagnostics.push(Diagnostic { alternatives, ..diagnostic });
        }
    }

    /// The errors that another lexer may report in place of the first.
    fn alternatives(&self) -> Vec<Diagnostic> {
        let convert = |it: lexers::Alternative| Diagnostic::error().code(it.code()).span(it.span());
        self.lexer.alternatives().into_iter().map(convert).collect()
    }

    fn docs(&self) -> Option<impl Iterator<Item = Doc> + use<'a>> {
        let convert = |doc: lexers::Doc| Doc {
            kind: Some(doc.kind().name().to_owned()),
            start: Some(doc.span().start),
            end: Some(doc.span().end),
            attached: Some(doc.attached()),
        };
        self.language.has_doc_comments().then(|| self.lexer.docs().map(convert))
    }

    fn rulings(&self) -> Vec<String> {
        self.lexer.rulings().iter().map(|ruling| ruling.id().to_owned()).collect()
    }
}

impl Iterator for Pass<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        loop {
            let token = self.lexer.next()?;
            // Only these pieces can have diagnostics, and asking is not free.
            if !self.is_cut
                && matches!(token.kind(), Kind::Rejected | Kind::Eof | Kind::ByteOrderMark)
            {
                self.gather_diagnostics(token);
            }
            if is_listed(&self.lexer, token, self.with_trivia) {
                let at = self.lexer.position(token.start());
                let value = self.lexer.value(token).map(|value| match value {
                    Value::Text(text) => text.into_owned(),
                    other => other.to_string(),
                });
                return Some(Token {
                    start: Some(token.start()),
                    end: Some(token.end()),
                    line: Some(at.line),
                    column: Some(at.column),
                    value,
                    ..Token::new(self.lexer.kind_name(token))
                });
            }
        }
    }
}

impl Reference {
    /// Writes the rest of a reply that `out` has started. Returns whether the source has errors.
    pub fn write_reply(
        self,
        mut out: ReplyWriter<'_, impl Write>,
        source: &[u8],
        with_trivia: bool,
    ) -> io::Result<bool> {
        let mut pass = Pass::new(self, source, with_trivia);
        out.list("tokens", &mut pass)?;
        out.field("diagnostics", &pass.diagnostics)?;
        if pass.is_cut {
            out.field("diagnostics_cut", &true)?;
        }
        if let Some(docs) = pass.docs() {
            out.list("docs", docs)?;
        }
        out.field("rulings", &pass.rulings())?;
        out.end()?;
        Ok(pass.diagnostics.iter().any(|diagnostic| !diagnostic.warning))
    }
}

impl Oracle for Reference {
    fn lex(&self, source: &[u8]) -> Reply {
        let mut pass = Pass::new(*self, source, false);
        // A token is large, and a search holds thousands of replies. So the list is made with room
        // for a typical input, which spares copying it as it grows, and then cut to size.
        let mut tokens = Vec::with_capacity(32);
        tokens.extend(&mut pass);
        tokens.shrink_to_fit();
        let (docs, rulings) = (pass.docs().map(Iterator::collect), pass.rulings());
        Reply { tokens, diagnostics: pass.diagnostics, docs, rulings, ..Reply::default() }
    }

    /// An inserted semicolon may lie anywhere between its neighbours, but it may not be missing. The
    /// judge allows for a lexer without newline tokens, because their kind is declared `optional`.
    fn loosen(&self, source: &[u8], reply: &mut Reply) {
        reply.rulings.retain(|id| !["semicolon-place", "newline-tokens"].contains(&id.as_str()));
        let ruling = "unicode-version";
        if self.0 == lexers::Language::Vibefun2026_07
            && !reply.rulings.iter().any(|id| id == ruling)
            && needs_recent_unicode(source, reply)
        {
            reply.rulings.push(ruling.to_owned());
        }
        let mut next_start = None;
        for token in reply.tokens.iter_mut().rev() {
            if let Some(next_start) = next_start.filter(|_| token.start == token.end) {
                token.placement = Placement::AnywhereUpTo(next_start);
            }
            next_start = token.start;
        }
    }
}

/// Whether a name or some faulty text has a character that Unicode 14 lacks. Runtimes that are still
/// in use, such as Python 3.11, have that version, and cannot know whether the character is a letter.
fn needs_recent_unicode(source: &[u8], reply: &Reply) -> bool {
    static RECENT: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"\P{Age=14.0}").ok());
    let names = reply.tokens.iter().filter(|it| it.kind == "identifier");
    let spans =
        names.map(|it| (it.start, it.end)).chain(reply.errors().map(|it| (it.start, it.end)));
    let mut texts = spans.filter_map(|(start, end)| source.get(start?..end?));
    texts.any(|text| !text.is_ascii() && RECENT.as_ref().is_some_and(|it| it.is_match(text)))
}

impl Generator for Reference {
    fn program(&self, choices: &[u8]) -> Vec<u8> {
        generate::source(self.0, choices).into_bytes()
    }
}
