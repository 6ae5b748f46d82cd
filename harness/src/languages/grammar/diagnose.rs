//! Puts the errors and warnings that a grammar finds into words.

use std::ops::Range;

use super::Grammar;
use super::rule::{Code, Gives, Rule};
use super::scan::{Piece, Reading};
use super::value::Fault;
use crate::base::wording::quote;
use crate::model::Diagnostic;

pub fn diagnostic(span: Range<usize>, message: String, help: String) -> Diagnostic {
    Diagnostic { help: Some(help), ..Diagnostic::error().span(span).message(message) }
}

impl Grammar {
    /// The diagnostic for a piece that is neither a token nor skipped. `faults` are those of its value.
    pub(super) fn diagnose(&self, source: &str, piece: &Piece, faults: &[Fault<'_>]) -> Diagnostic {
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
            Reading::Gap | Reading::Indent | Reading::Dedent => (None, text, String::new()),
            Reading::UnmatchedIndent | Reading::MixedIndent => {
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
