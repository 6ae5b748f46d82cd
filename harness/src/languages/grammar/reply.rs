//! A grammar as an oracle: turns the pieces of a source into tokens and diagnostics.
//!
//! A grammar does not say how a lexer recovers from an error. The scanner simply goes on after the
//! faulty text, so that `lex` can show later errors, but no lexer is held to what it finds there.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::Arc;

use lexcheck_lexers::MAX_SOURCE_BYTES;

use super::rule::{Code, Gives};
use super::scan::{Piece, Reading, Scanner};
use super::{BOM_RULING, Grammar};
use crate::base::wording::quote;
use crate::languages::Oracle;
use crate::languages::reference::MOST_DIAGNOSTICS;
use crate::model::wire::ReplyWriter;
use crate::model::{BOM, Counting, Diagnostic, Locator, Reply, Token};

/// One pass over a source. It yields the tokens, and gathers the diagnostics on the way.
pub struct Pass<'a> {
    grammar: &'a Grammar,
    source: &'a str,
    /// `None` once `eof` has been given, and for a source that is refused whole.
    scanner: Option<Scanner<'a>>,
    locator: Locator<'a>,
    with_trivia: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// How many diagnostics did not fit in the reply.
    pub left_out: usize,
    pub has_errors: bool,
    pub rulings: Vec<String>,
}

fn diagnostic(span: Range<usize>, message: String, help: String) -> Diagnostic {
    Diagnostic { help: Some(help), ..Diagnostic::error().span(span).message(message) }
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

    /// The diagnostic for a piece that is neither a token nor skipped.
    fn diagnose(&self, source: &str, Piece { reading, span }: &Piece) -> Diagnostic {
        let (text, span) = (quote(&source[span.clone()]), span.clone());
        let by_rule = |rule: usize| format!("see the rule on line {}", self.rules[rule].line);
        let with_code = |code: &Code, it: Diagnostic| Diagnostic {
            warning: code.is_warning,
            ..it.code(code.id.clone())
        };
        match *reading {
            Reading::Rule(rule) => match &self.rules[rule].gives {
                Gives::Diagnostic(code) => {
                    let about = lexcheck_reports::visible(code.about.trim().trim_end_matches('.'));
                    let message = if about.is_empty() { text } else { format!("{about}: {text}") };
                    with_code(code, diagnostic(span, message, by_rule(rule)))
                }
                _ => diagnostic(span, text, by_rule(rule)),
            },
            Reading::Unclosed(rule) => {
                let delimited = self.rules[rule].delimited();
                let [opener, closer] =
                    delimited.map(|it| [quote(&it.opener), quote(&it.closer)]).unwrap_or_default();
                let message = format!("this {opener} is never closed");
                let error = diagnostic(span, message, format!("close it with {closer}"));
                match delimited.and_then(|it| it.unclosed.as_ref()) {
                    Some(code) => with_code(code, error),
                    None => error,
                }
            }
            Reading::Stray => {
                let help = "if this text is valid, the grammar needs a rule for it".to_owned();
                diagnostic(span, format!("no rule matches {text}"), help)
            }
            Reading::OpenMode(mode) => {
                let message =
                    format!("the input ends in the mode {}", quote(&self.modes[mode].name));
                diagnostic(span, message, "close what was opened".to_owned())
            }
        }
    }
}

impl Pass<'_> {
    fn token(&mut self, kind: String, span: Range<usize>) -> Token {
        let (line, column) = self.locator.locate(span.start);
        Token::new(kind).span(span).position(line, column)
    }

    /// Notes the diagnostic for `piece`, which lies in a mode that was opened at `opened_at`.
    fn report(&mut self, piece: &Piece, opened_at: Option<usize>) {
        if self.diagnostics.len() == MOST_DIAGNOSTICS {
            self.left_out += 1;
            self.has_errors |= self.grammar.is_error(piece.reading);
            return;
        }
        let mut diagnostic = self.grammar.diagnose(self.source, piece);
        // Many lexers report a fault inside a string at the string's opening quote.
        if let Some(start) = opened_at.filter(|_| !diagnostic.warning && !self.has_errors) {
            let whole = Diagnostic::error().span(start..piece.span.end);
            diagnostic.alternatives.push(Diagnostic { code: diagnostic.code.clone(), ..whole });
        }
        self.has_errors |= !diagnostic.warning;
        self.diagnostics.push(diagnostic);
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
        loop {
            let scanner = self.scanner.as_mut()?;
            let opened_at = scanner.opened_at();
            let Some(piece) = scanner.next() else {
                self.scanner = None;
                return Some(self.token("eof".to_owned(), self.source.len()..self.source.len()));
            };
            let mut gives = None;
            if let Reading::Rule(index) | Reading::Unclosed(index) = piece.reading {
                let rule = &self.grammar.rules[index];
                for ruling in &rule.rulings {
                    self.rulings.extend((!self.rulings.contains(ruling)).then(|| ruling.clone()));
                }
                gives = Some(&rule.gives).filter(|_| piece.reading == Reading::Rule(index));
            }
            let trivia = match gives {
                Some(Gives::Token { kind, has_value }) => {
                    let value = has_value.then(|| self.source[piece.span.clone()].to_owned());
                    return Some(Token { value, ..self.token(kind.clone(), piece.span) });
                }
                Some(Gives::Nothing) => "skipped",
                _ => {
                    self.report(&piece, opened_at);
                    "rejected"
                }
            };
            if self.with_trivia && !piece.span.is_empty() {
                return Some(self.token(trivia.to_owned(), piece.span));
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
}
