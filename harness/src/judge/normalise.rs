//! The judge's first step: rewrites a lexer's reply in the suite's names and units.
//!
//! Afterwards offsets count bytes, lines and columns start at 1, the kinds that the profile drops are
//! gone, error tokens have become diagnostics, and the closing `eof` has been taken off.

use super::difference::{BrokenSpan, SpanFlaw};
use super::tokens::same_text;
use super::{Difference, Judge};
use crate::drivers::profile::DropInserted;
use crate::model::{Counting, Diagnostic, Landing, Mapping, Offsets, Reply, Token};

/// A reply in the suite's names and units.
pub struct Normalised {
    pub reply: Reply,
    /// The first span that is impossible in this source.
    pub broken: Option<Difference>,
    /// The first token whose text is not what the source has at its span.
    pub contradiction: Option<Difference>,
}

type Span = (Option<usize>, Option<usize>);

/// Turns a lexer's spans into bytes, and keeps those that are impossible.
struct Converter<'a> {
    offsets: Offsets<'a>,
    counting: Counting,
    length: usize,
    broken: Vec<BrokenSpan>,
}

impl Converter<'_> {
    #[inline(always)]
    fn span(&mut self, owner: &'static str, sent: Span) -> Span {
        let end = if self.counting.end_is_inclusive { self.exclusive_end(sent.1) } else { sent.1 };
        let mut flaw =
            sent.0.zip(end).filter(|(start, end)| start > end).map(|_| SpanFlaw::Reversed);
        let mut convert = |offset| match self.offsets.landing(offset) {
            Landing::At(at) => at,
            Landing::Inside(at) => {
                flaw = flaw.or(Some(SpanFlaw::InsideCharacter));
                at
            }
            Landing::Beyond => {
                flaw = Some(
                    flaw.filter(|it| *it == SpanFlaw::Reversed).unwrap_or(SpanFlaw::PastTheEnd),
                );
                self.length
            }
        };
        let span = (sent.0.map(&mut convert), end.map(&mut convert));
        if let Some(flaw) = flaw {
            self.broken.push(BrokenSpan {
                owner,
                sent,
                unit: self.counting.unit,
                flaw,
                at: span.0,
            });
        }
        span
    }

    /// The offset after an inclusive end. A span at the end of the source is empty, and may say so either way.
    fn exclusive_end(&self, end: Option<usize>) -> Option<usize> {
        let is_at_the_end = self.offsets.landing(end?) == Landing::At(self.length);
        Some(end?.wrapping_add(usize::from(!is_at_the_end)))
    }

    fn count_from_one(&self, line: &mut Option<usize>, column: &mut Option<usize>) {
        // A negative number arrives in two's complement, so the sum wraps.
        *line = line.map(|it| it.wrapping_add(1 - self.counting.line_base));
        *column = column.map(|it| it.wrapping_add(1 - self.counting.column_base));
    }

    /// As [`Self::span`], for an error. It may point at one unit of a wider character, such as half of
    /// a surrogate pair, unless it must be `exact`.
    fn error_span(&mut self, owner: &'static str, sent: Span, exact: bool) -> Span {
        let (before, span) = (self.broken.len(), self.span(owner, sent));
        if !exact && self.broken.get(before).is_some_and(|it| it.flaw == SpanFlaw::InsideCharacter)
        {
            self.broken.pop();
        }
        span
    }
}

impl Judge<'_> {
    /// `first_fault` is where the source is known to go wrong, if it is. Unless judging is strict, what
    /// a lexer says from there on (or else from its own first error on) is recovery and need not be exact.
    pub fn normalise(
        &self,
        source: &[u8],
        mut reply: Reply,
        first_fault: Option<usize>,
    ) -> Normalised {
        let counting = self.counting();
        let mut converter = Converter {
            offsets: Offsets::new(source, &counting),
            counting,
            length: source.len(),
            broken: Vec::new(),
        };
        let error_tokens = self.rename_tokens(&mut reply, &mut converter);
        for token in reply.tokens.iter_mut().chain(&mut reply.eof) {
            // With inclusive ends, an empty token may give its start as its end.
            if counting.end_is_inclusive
                && token.start == token.end
                && token.text.as_deref() == Some("")
            {
                token.end = None;
            }
            (token.start, token.end) = converter.span("a token", (token.start, token.end));
            converter.count_from_one(&mut token.line, &mut token.column);
            converter.count_from_one(&mut token.end_line, &mut token.end_column);
        }
        self.empty_inserted_tokens(source, &mut reply);
        if self.habits.drop_inserted != DropInserted::None {
            reply.tokens.retain(|token| !is_inserted(token, source, self.habits.drop_inserted));
        }
        for diagnostic in &mut reply.diagnostics {
            self.normalise_diagnostic(diagnostic, &mut converter);
        }
        if !error_tokens.is_empty() {
            reply.diagnostics.splice(..0, error_tokens);
            if reply.diagnostics.iter().all(|it| it.start.is_some()) {
                reply.diagnostics.sort_by_key(|it| it.start);
            }
        }
        for doc in reply.docs.iter_mut().flatten() {
            (doc.start, doc.end) = converter.span("a doc comment", (doc.start, doc.end));
        }

        let own_error = reply.errors().map(|error| error.start.unwrap_or(0)).min();
        let recovery = first_fault.or(own_error).filter(|_| !self.strict);
        let is_binding =
            |at: Option<usize>| recovery.is_none_or(|recovery| at.is_some_and(|at| at < recovery));
        let broken = converter
            .broken
            .into_iter()
            .find(|it| it.flaw != SpanFlaw::InsideCharacter || is_binding(it.at));
        let mut binding =
            reply.tokens.iter().filter(|token| token.text.is_some() && is_binding(token.start));
        let contradiction = binding.find(|token| !has_its_text(token, source, counting.folds_crlf));
        Normalised {
            broken: broken.map(Difference::BrokenSpan),
            contradiction: contradiction.map(|token| Difference::WrongText(token.clone().into())),
            reply,
        }
    }

    /// Gives the tokens our names, takes out the dropped ones, and moves `eof` to its own list.
    /// Returns the tokens that stand for errors, as diagnostics.
    fn rename_tokens(&self, reply: &mut Reply, converter: &mut Converter<'_>) -> Vec<Diagnostic> {
        let (habits, mut errors) = (self.habits, Vec::new());
        reply.tokens.retain_mut(|token| {
            let kind = std::mem::take(&mut token.kind);
            if habits.means_error(&kind) {
                let (code, mapping) = habits.code_of_kind(kind, self.language).unzip();
                let mut error = Diagnostic {
                    code,
                    mapping: mapping.unwrap_or_default(),
                    line: token.line,
                    column: token.column,
                    ..Diagnostic::error()
                };
                (error.start, error.end) =
                    converter.error_span("an error token", (token.start, token.end), false);
                converter.count_from_one(&mut error.line, &mut error.column);
                errors.push(error);
                return false;
            }
            if habits.drop.has(&kind) {
                return false;
            }
            if habits.cooked_texts.has(&kind) {
                token.value = token.value.take().or(token.text.clone());
                token.text = None;
            }
            (token.kind, token.mapping) = habits.kind(kind, self.language);
            !habits.drop_both.iter().any(|dropped| *dropped == token.kind)
        });
        // A name that may be `eof` or something else is taken for it once, and only with no text.
        let is_textless = |it: &Token| {
            super::agree(it.start, it.end) && it.text.as_ref().is_none_or(String::is_empty)
        };
        let is_eof = |it: &Token, is_last: bool| {
            it.name().may_be("eof")
                && (it.mapping == Mapping::Exact || (is_last && is_textless(it)))
        };
        while let Some(eof) = reply.tokens.pop_if(|token| is_eof(token, reply.eof.is_empty())) {
            if reply.eof.is_empty() {
                // There is seldom a second, and `push` would make room for four.
                reply.eof.reserve_exact(1);
            }
            // Lexers give `eof` all sorts of text, such as `<EOF>`.
            reply.eof.push(Token { text: None, value: None, ..eof });
        }
        errors
    }

    fn normalise_diagnostic(&self, it: &mut Diagnostic, converter: &mut Converter<'_>) {
        (it.start, it.end) = converter.error_span("a diagnostic", (it.start, it.end), self.strict);
        converter.count_from_one(&mut it.line, &mut it.column);
        if let Some((code, mapping)) =
            it.code.take().map(|code| self.habits.code(code, self.language))
        {
            (it.code, it.mapping) = (Some(code), mapping);
        }
        for other in &mut it.alternatives {
            self.normalise_diagnostic(other, converter);
        }
    }
}

/// Whether the source has the token's text where the token says that it stands.
fn has_its_text(token: &Token, source: &[u8], folds_crlf: bool) -> bool {
    let text = token.text.as_deref().unwrap_or_default().as_bytes();
    // With one end unknown, the text's length must give it, which a changed text cannot do.
    let may_be_changed =
        || (folds_crlf && text.contains(&b'\n')) || str::from_utf8(source).is_err();
    match (token.start, token.end) {
        (Some(start), Some(end)) => {
            source.get(start..end).is_some_and(|it| same_text(it, text, folds_crlf))
        }
        (Some(start), None) => source[start..].starts_with(text) || may_be_changed(),
        (None, Some(end)) => source[..end].ends_with(text) || may_be_changed(),
        (None, None) => true,
    }
}

/// Whether a token stands on no text of the source, as an inserted semicolon does.
fn is_inserted(token: &Token, source: &[u8], dropped: DropInserted) -> bool {
    let at_span = token.start.zip(token.end).and_then(|(start, end)| source.get(start..end));
    let is_blank = |text: &[u8]| {
        let may_be_blank = dropped == DropInserted::Blank && !token.name().may_be("newline");
        text.is_empty() || (may_be_blank && text.trim_ascii().is_empty())
    };
    at_span.or(token.lexeme(source)).is_some_and(is_blank)
}
