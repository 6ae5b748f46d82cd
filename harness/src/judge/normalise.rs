//! The judge's first step: rewrites a lexer's reply in the suite's names and units.
//!
//! Afterwards offsets count bytes, lines and columns start at 1, the kinds that the profile drops are
//! gone, error tokens have become diagnostics, and the closing `eof` has been taken off.

use super::difference::{BrokenSpan, SpanFlaw};
use super::{Difference, Judge};
use crate::model::{Diagnostic, Landing, Offsets, Reply, Token};

/// A reply in normal form.
pub struct Normalised {
    pub reply: Reply,
    pub ended_in_eof: bool,
    /// The first span that is impossible in this source.
    pub broken: Option<Difference>,
}

type Span = (Option<usize>, Option<usize>);

struct Converter<'a> {
    judge: &'a Judge<'a>,
    offsets: Offsets<'a>,
    length: usize,
    broken: Option<Difference>,
}

impl Converter<'_> {
    /// The span in bytes. From `loose_from` on, an offset may fall inside a character.
    fn span(&mut self, owner: &'static str, (start, end): Span, loose_from: usize) -> Span {
        let mut flaw =
            start.zip(end).filter(|(start, end)| start > end).map(|_| SpanFlaw::Reversed);
        let mut convert = |offset| match self.offsets.place(offset) {
            Landing::At(at) => at,
            Landing::Inside(at) => {
                flaw = flaw.or((at < loose_from).then_some(SpanFlaw::InsideCharacter));
                at
            }
            Landing::Beyond => {
                flaw = flaw.or(Some(SpanFlaw::PastTheEnd));
                self.length
            }
        };
        let span = (start.map(&mut convert), end.map(&mut convert));
        if let (Some(flaw), None) = (flaw, &self.broken) {
            let (sent, unit) = ((start, end), self.judge.dialect.counting.unit);
            self.broken =
                Some(Difference::BrokenSpan(BrokenSpan { owner, sent, unit, flaw, at: span.0 }));
        }
        span
    }
}

impl Judge<'_> {
    /// `recovery` is the byte from which the lexer's tokens are not binding, if there is one.
    pub fn normalise(
        &self,
        source: &[u8],
        mut reply: Reply,
        recovery: Option<usize>,
    ) -> Normalised {
        let (dialect, language) = (self.dialect, self.language);
        let offsets = Offsets::new(source, dialect.counting);
        let mut converter = Converter { judge: self, offsets, length: source.len(), broken: None };
        let loose_from = recovery.unwrap_or(usize::MAX);

        let mut error_tokens = Vec::new();
        reply.tokens.retain_mut(|token| {
            let kind = std::mem::take(&mut token.kind);
            if dialect.means_error(&kind) {
                let (start, end) = converter.span("an error token", (token.start, token.end), 0);
                let (code, mapping) = dialect.code_of_kind(kind).unzip();
                error_tokens.push(Diagnostic {
                    code,
                    mapping: mapping.unwrap_or_default(),
                    start,
                    end,
                    ..Diagnostic::error()
                });
                return false;
            }
            if dialect.drops(&kind) {
                return false;
            }
            (token.kind, token.mapping) = dialect.kind(kind, language);
            !dialect.drop_both.iter().any(|dropped| *dropped == token.kind)
        });
        let mut ended_in_eof = false;
        while reply.tokens.pop_if(|token| token.name().may_be("eof")).is_some() {
            ended_in_eof = true;
        }
        reply.tokens.retain_mut(|token| {
            (token.start, token.end) =
                converter.span("a token", (token.start, token.end), loose_from);
            token.line = token.line.map(|it| it.saturating_add(dialect.lines_from_zero.into()));
            token.column =
                token.column.map(|it| it.saturating_add(dialect.columns_from_zero.into()));
            !(dialect.drop_inserted && is_inserted(token, source))
        });

        for it in &mut reply.diagnostics {
            // An error may point at one unit of a wider character, such as half of a surrogate pair.
            let loose_from = if self.strict { usize::MAX } else { 0 };
            (it.start, it.end) = converter.span("a diagnostic", (it.start, it.end), loose_from);
            if let Some((code, mapping)) = it.code.take().map(|code| dialect.code(code, language)) {
                (it.code, it.mapping) = (Some(code), mapping);
            }
        }
        reply.diagnostics.splice(..0, error_tokens);
        for doc in reply.docs.iter_mut().flatten() {
            (doc.start, doc.end) =
                converter.span("a doc comment", (doc.start, doc.end), loose_from);
        }
        Normalised { reply, ended_in_eof, broken: converter.broken }
    }
}

/// Whether a token stands on no text of the source, as an inserted semicolon does.
fn is_inserted(token: &Token, source: &[u8]) -> bool {
    let at_span = token.start.zip(token.end).and_then(|(start, end)| source.get(start..end));
    let is_blank = |text: &[u8]| {
        text.is_empty() || (!token.name().may_be("newline") && text.trim_ascii().is_empty())
    };
    at_span.or(token.lexeme(source)).is_some_and(is_blank)
}
