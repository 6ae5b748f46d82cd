//! A grammar as an oracle: turns the pieces of a source into tokens and diagnostics.
//!
//! A grammar does not say how a lexer recovers from an error. The scanner simply goes on after the
//! faulty text, so that `lex` can show later errors, but no lexer is held to what it finds there.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::Arc;

use lexcheck_lexers::MAX_SOURCE_BYTES;

use super::rule::{Code, Gives, Rule};
use super::scan::{Piece, Reading, Scanner};
use super::value::{Cooked, Fault};
use super::{BOM_RULING, Grammar};
use crate::base::wording::quote;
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

    /// The diagnostic for a piece that is neither a token nor skipped. `faults` are those of its value.
    fn diagnose(&self, source: &str, piece: &Piece, faults: &[Fault<'_>]) -> Diagnostic {
        let (text, mut span) = (quote(&source[piece.span.clone()]), piece.span.clone());
        let see = |line: usize| format!("see the rule on line {line}");
        let indentation = self.indentation.as_ref();
        let (code, message, help) = match piece.reading {
            Reading::Rule(rule) | Reading::Body(rule) => {
                let Rule { gives, line, .. } = &self.rules[rule];
                let code = if let Gives::Diagnostic(code) = gives { Some(code) } else { None };
                let about = code.map_or("", |it| it.about.trim().trim_end_matches('.'));
                let about = lexcheck_reports::visible(about);
                (code, if about.is_empty() { text } else { format!("{about}: {text}") }, see(*line))
            }
            Reading::BadValue(rule) => {
                let (code, message) =
                    faults.first().map(|it| (it.code, it.message.clone())).unzip();
                (code.flatten(), message.unwrap_or(text), see(self.rules[rule].line))
            }
            Reading::Unclosed(rule) => {
                let rule = &self.rules[rule];
                let (opened, help) = match rule.delimited() {
                    Some(it) => (quote(&it.opener), format!("close it with {}", quote(&it.closer))),
                    None => {
                        (rule.body().or(rule.kind()).unwrap_or("text").to_owned(), see(rule.line))
                    }
                };
                (rule.unclosed.as_ref(), format!("this {opened} is never closed"), help)
            }
            Reading::Stray => {
                let help = "if this text is valid, the grammar needs a rule for it".to_owned();
                (None, format!("no rule matches {text}"), help)
            }
            Reading::OpenMode(mode) => {
                let message =
                    format!("the input ends in the mode {}", quote(&self.modes[mode].name));
                (None, message, "close what was opened".to_owned())
            }
            Reading::UnmatchedIndent | Reading::MixedIndent | Reading::Indent | Reading::Dedent => {
                // The fault is in the whole line, and lexers point at either end of it.
                let rest = &source[span.start..];
                span.end =
                    span.start + self.line_breaks.first(rest).map_or(rest.len(), |it| it.start);
                let (code, message) = if piece.reading == Reading::MixedIndent {
                    (
                        indentation.map(|it| &it.mixed),
                        "the depth of this line depends on a tab's width",
                    )
                } else {
                    (indentation.map(|it| &it.unmatched), "this line goes back to no open level")
                };
                let help = "indent it as the earlier lines are".to_owned();
                (code.and_then(Option::as_ref), message.to_owned(), help)
            }
        };
        let with_code = |code: Option<&Code>, it: Diagnostic| Diagnostic {
            warning: code.is_some_and(|it| it.is_warning),
            code: code.map(|it| it.id.clone().into()),
            ..it
        };
        let others = faults.iter().skip(1);
        let others = others.map(|it| with_code(it.code, Diagnostic::error().span(span.clone())));
        Diagnostic {
            alternatives: others.collect(),
            ..with_code(code, diagnostic(span, message, help))
        }
    }
}

impl Pass<'_> {
    fn token(&mut self, kind: &str, span: Range<usize>) -> Token {
        let (line, column) = self.locator.locate(span.start);
        Token::new(kind.to_owned()).span(span).position(line, column)
    }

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
            let Some(piece) = scanner.next() else {
                self.scanner = None;
                return Some(self.token("eof", self.source.len()..self.source.len()));
            };
            let (grammar, Piece { reading, span }) = (self.grammar, piece.clone());
            let rule = reading.rule().map(|it| &grammar.rules[it]);
            // The value of a here-document is that of its body, and not of its opener.
            let is_cooked = rule.is_some_and(|rule| match reading {
                Reading::Rule(_) => rule.value.is_some() && rule.body().is_none(),
                _ => rule.value.is_some() && !matches!(reading, Reading::Unclosed(_)),
            });
            let mut cooked =
                if is_cooked { std::mem::take(&mut scanner.cooked) } else { Cooked::default() };
            let gives = rule.map(|it| &it.gives);
            if let (false, Reading::Rule(_), Some(Gives::Token { is_lexeme: true, .. })) =
                (is_cooked, reading, gives)
            {
                cooked.value = Some(scanner.last_text().to_owned());
            }
            self.rest_on(rule.map_or(&[][..], |it| &it.rulings));
            self.rest_on(&cooked.rulings);
            // After an error, the modes that are open are only the scanner's guess.
            if let (Reading::OpenMode(mode), false) = (reading, self.has_errors) {
                self.rest_on(&grammar.modes[mode].rulings);
            }
            let kind = match (reading, gives, &grammar.indentation) {
                (Reading::Rule(_), Some(Gives::Token { kind, .. }), _) => {
                    cooked.kind.or(Some(kind))
                }
                (Reading::Rule(_), Some(Gives::Inserted(kind)), _) => {
                    self.skipped =
                        Some(span.clone()).filter(|it| self.with_trivia && !it.is_empty());
                    return Some(self.token(kind, span.start..span.start));
                }
                (Reading::Body(_), ..) => cooked.kind.or(rule.and_then(Rule::body)),
                (Reading::Indent, _, Some(it)) => Some(&*it.indent),
                (Reading::Dedent, _, Some(it)) => Some(&*it.dedent),
                _ => None,
            };
            let trivia = match (kind, reading, gives) {
                (Some(kind), ..) => {
                    return Some(Token { value: cooked.value, ..self.token(kind, span) });
                }
                (_, Reading::Rule(_), Some(Gives::Nothing)) => "skipped",
                _ => {
                    self.report(&piece, &cooked.faults, opened_at);
                    "rejected"
                }
            };
            if self.with_trivia && !span.is_empty() {
                return Some(self.token(trivia, span));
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
