//! A grammar as an oracle: turns the pieces of a source into tokens and diagnostics.
//!
//! A grammar does not say how a lexer recovers from an error. The scanner simply goes on after the
//! faulty text, so that `lex` can show later errors, but no lexer is held to what it finds there.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::Arc;

use lexcheck_lexers::MAX_SOURCE_BYTES;

use super::diagnose::diagnostic;
use super::rule::{Gives, Rule};
use super::scan::{Piece, Reading, Scanner};
use super::value::{Cooked, Fault};
use super::{BOM_RULING, Grammar};
use crate::languages::Oracle;
use crate::languages::reference::MOST_DIAGNOSTICS;
use crate::model::wire::ReplyWriter;
use crate::model::{BOM, Counting, Diagnostic, Locator, Placement, Reply, Token};

/// One pass over a source. It yields the tokens, and gathers the diagnostics on the way.
pub struct Pass<'a> {
    grammar: &'a Grammar,
    source: &'a str,
    /// `None` once `eof` has been given, and for a source that is refused whole.
    scanner: Option<Scanner<'a>>,
    locator: Locator<'a>,
    with_trivia: bool,
    /// The text that comes next as trivia, after the token that was inserted for it.
    skipped: Option<Range<usize>>,
    pub diagnostics: Vec<Diagnostic>,
    /// How many diagnostics did not fit in the reply.
    pub left_out: usize,
    pub has_errors: bool,
    pub rulings: Vec<String>,
}

/// The source as text, or the error that refuses it whole.
fn text_of(source: &[u8]) -> Result<&str, Box<Diagnostic>> {
    let refuse = |span, message: &str, help: &str| {
        Box::new(diagnostic(span, message.to_owned(), help.to_owned()))
    };
    if source.len() > MAX_SOURCE_BYTES {
        return Err(refuse(0..0, "the source is over 64 MiB", "split it into smaller files"));
    }
    str::from_utf8(source).map_err(|error| {
        let start = error.valid_up_to();
        let end = error.error_len().map_or(source.len(), |length| start + length);
        refuse(start..end, "the source is not UTF-8", "save it as UTF-8")
    })
}

impl Grammar {
    /// With `with_trivia`, text that gives no token is listed too, as `skipped` or `rejected`.
    pub fn pass<'a>(&'a self, source: &'a [u8], lines: Counting, with_trivia: bool) -> Pass<'a> {
        let (text, rests_on_bom) =
            (text_of(source), self.has_bom_ruling && source.starts_with(BOM));
        Pass {
            grammar: self,
            source: text.as_ref().map_or("", |it| it),
            scanner: text.as_ref().ok().map(|text| self.scan(text)),
            locator: Locator::new(source, lines),
            with_trivia,
            skipped: None,
            has_errors: text.is_err(),
            diagnostics: Vec::from_iter(text.err().map(|it| *it)),
            left_out: 0,
            rulings: Vec::from_iter(rests_on_bom.then(|| BOM_RULING.to_owned())),
        }
    }

    /// This grammar as the oracle of a language that counts lines and columns by `lines`.
    pub fn oracle(self: Arc<Self>, lines: Counting) -> impl Oracle {
        GrammarOracle { grammar: self, lines }
    }
}

impl Pass<'_> {
    #[inline(always)]
    fn token(&mut self, kind: &str, span: Range<usize>) -> Token {
        let (line, column) = self.locator.locate(span.start);
        Token::new(kind.to_owned()).span(span).position(line, column)
    }

    #[inline]
    fn rest_on(&mut self, rulings: &[impl AsRef<str>]) {
        for ruling in rulings.iter().map(AsRef::as_ref) {
            if !self.rulings.iter().any(|it| it == ruling) {
                self.rulings.push(ruling.to_owned());
            }
        }
    }

    /// Notes the diagnostic for `piece`, which lies in a mode that was opened at `opened_at`.
    fn report(&mut self, piece: &Piece, faults: &[Fault<'_>], opened_at: Option<usize>) {
        if self.diagnostics.len() == MOST_DIAGNOSTICS {
            self.left_out += 1;
            self.has_errors |= self.grammar.is_error(piece.reading);
            return;
        }
        let mut diagnostic = self.grammar.diagnose(self.source, piece, faults);
        // Many lexers report a fault inside a string at the string's opening quote.
        if let Some(start) = opened_at.filter(|_| !diagnostic.warning && !self.has_errors) {
            let whole = Diagnostic::error().span(start..piece.span.end);
            diagnostic.alternatives.push(Diagnostic { code: diagnostic.code.clone(), ..whole });
        }
        self.has_errors |= !diagnostic.warning;
        self.diagnostics.push(diagnostic);
    }

    /// Takes in a piece with what was `cooked` of it, and gives its token if it has one.
    #[inline(never)]
    fn take(
        &mut self,
        piece: &Piece,
        cooked: Cooked<'_>,
        opened_at: Option<usize>,
    ) -> Option<Token> {
        let (grammar, span) = (self.grammar, piece.span.clone());
        let rule = piece.reading.rule().map(|it| &grammar.rules[it]);
        self.rest_on(rule.map_or(&[][..], |it| &it.rulings));
        self.rest_on(&cooked.rulings);
        // After an error, the modes that are open are only the scanner's guess.
        if let (Reading::OpenMode(mode), false) = (piece.reading, self.has_errors) {
            self.rest_on(&grammar.modes[mode].rulings);
        }
        let (gives, indentation) = (rule.map(|it| &it.gives), grammar.indentation.as_ref());
        let kind = match (piece.reading, gives) {
            (Reading::Rule(_), Some(Gives::Token { kind, .. })) => cooked.kind.unwrap_or(kind),
            (Reading::Rule(_), Some(Gives::Inserted(kind))) => {
                self.skipped = Some(span.clone()).filter(|it| self.with_trivia && !it.is_empty());
                return Some(self.token(kind, span.start..span.start));
            }
            (Reading::Body(_), _) => cooked.kind.or(rule.and_then(Rule::body))?,
            (Reading::Indent, _) => &indentation?.indent,
            (Reading::Dedent, _) => &indentation?.dedent,
            (Reading::Gap, _) | (Reading::Rule(_), Some(Gives::Nothing)) => {
                return self.trivia("skipped", span);
            }
            _ => {
                self.report(piece, &cooked.faults, opened_at);
                return self.trivia("rejected", span);
            }
        };
        Some(Token { value: cooked.value, ..self.token(kind, span) })
    }

    fn trivia(&mut self, kind: &str, span: Range<usize>) -> Option<Token> {
        if self.with_trivia && !span.is_empty() { Some(self.token(kind, span)) } else { None }
    }

    /// Writes the rest of a reply that `out` has started. Returns whether the source has errors.
    pub fn write_reply(mut self, mut out: ReplyWriter<'_, impl Write>) -> io::Result<bool> {
        out.list("tokens", &mut self)?;
        out.field("diagnostics", &self.diagnostics)?;
        if self.left_out > 0 {
            out.field("diagnostics_cut", &true)?;
        }
        out.field("rulings", &self.rulings)?;
        out.end().map(|()| self.has_errors)
    }

    pub fn into_reply(mut self) -> Reply {
        let tokens = self.by_ref().collect();
        Reply { tokens, diagnostics: self.diagnostics, rulings: self.rulings, ..Reply::default() }
    }
}

impl Iterator for Pass<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        if let Some(span) = self.skipped.take() {
            return Some(self.token("skipped", span));
        }
        loop {
            let scanner = self.scanner.as_mut()?;
            let opened_at = scanner.opened_at();
            // The piece is borrowed where it lies. Moving it costs a tenth of the time.
            let Some(piece) = &scanner.next() else {
                self.scanner = None;
                return Some(self.token("eof", self.source.len()..self.source.len()));
            };
            let grammar = self.grammar;
            let rule =
                if let Reading::Rule(it) = piece.reading { Some(&grammar.rules[it]) } else { None };
            // Most pieces are no more than their rule says. So is the opener of a here-document.
            let plain = rule.filter(|it| it.value.is_none() || it.body().is_some());
            let token = match plain.map(|it| (&it.gives, &it.rulings[..])) {
                Some((Gives::Token { kind, is_lexeme }, rulings)) => {
                    let value = is_lexeme.then(|| scanner.last_text().to_owned());
                    self.rest_on(rulings);
                    return Some(Token { value, ..self.token(kind, piece.span.clone()) });
                }
                Some((Gives::Nothing, [])) if !self.with_trivia => continue,
                _ => {
                    let cooked = std::mem::take(&mut scanner.cooked);
                    self.take(piece, cooked, opened_at)
                }
            };
            if token.is_some() {
                return token;
            }
        }
    }
}

#[derive(Debug)]
struct GrammarOracle {
    grammar: Arc<Grammar>,
    lines: Counting,
}

impl Oracle for GrammarOracle {
    fn lex(&self, source: &[u8]) -> Reply {
        self.grammar.pass(source, self.lines, false).into_reply()
    }

    /// An empty token may lie anywhere between its written neighbours.
    fn loosen(&self, source: &[u8], reply: &mut Reply) {
        let is_empty = |token: &Token| token.start == token.end;
        let mut start = Some(0);
        for token in &mut reply.tokens {
            if is_empty(token) {
                (token.start, token.end) = (start, start);
            }
            start = token.end;
        }
        let mut next_start = source.len();
        for token in reply.tokens.iter_mut().rev() {
            if is_empty(token) {
                token.placement = Placement::AnywhereUpTo(next_start);
            } else {
                next_start = token.start.unwrap_or(next_start);
            }
        }
    }
}
