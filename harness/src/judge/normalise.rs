//! From a lexer's reply to the normal form: our names, byte offsets, lines and columns from 1.

use super::{Class, Judge, Mismatch};
use crate::outcome::{Complaint, Outcome, Piece};
use crate::reply::{Doc, Reply};
use crate::text::{Offsets, Place};

/// A reply in normal form.
pub struct Normalised {
    pub outcome: Outcome,
    pub ended_in_eof: bool,
    /// The first offset that cannot be one, which breaks the protocol.
    pub broken: Option<Mismatch>,
}

type Span = (Option<usize>, Option<usize>);

struct Converter<'a> {
    judge: &'a Judge<'a>,
    offsets: Offsets<'a>,
    length: usize,
    broken: Option<Mismatch>,
}

impl Converter<'_> {
    /// The span in bytes. From `loose_from` on, an offset may fall inside a character.
    fn span(&mut self, what: &str, (start, end): Span, loose_from: usize) -> Span {
        let mut fault =
            start.zip(end).filter(|(start, end)| start > end).map(|_| "ends before it starts");
        let mut convert = |offset| match self.offsets.place(offset) {
            Place::At(at) => at,
            Place::Inside(at) => {
                fault = fault.or((at < loose_from).then_some("has an offset inside a character"));
                at
            }
            Place::Beyond => {
                fault = fault.or(Some("has an offset out of range, past the end of the source"));
                self.length
            }
        };
        let span = (start.map(&mut convert), end.map(&mut convert));
        if let (Some(fault), None) = (fault, &self.broken) {
            let show = |offset: Option<usize>| offset.map(|it| it.to_string()).unwrap_or_default();
            let unit = self.judge.dialect.counting.unit.name();
            let cause = format!(
                "the span {}..{} of {what} {fault} (offsets read as {unit})",
                show(start),
                show(end)
            );
            self.broken = Some(Mismatch { at: span.0, ..Mismatch::new(Class::BrokenSpan, cause) });
        }
        span
    }
}

impl Judge<'_> {
    /// `recovery` is where the first fault of the source begins, if what follows is not binding.
    pub fn normalise(&self, source: &[u8], reply: Reply, recovery: Option<usize>) -> Normalised {
        let (dialect, language) = (self.dialect, self.language);
        let offsets = Offsets::new(source, dialect.counting);
        let mut converter = Converter { judge: self, offsets, length: source.len(), broken: None };
        let loose_from = recovery.unwrap_or(usize::MAX);
        let mut outcome = Outcome::default();

        let mut kept = Vec::with_capacity(reply.tokens.len());
        for mut token in reply.tokens {
            if dialect.means_error(&token.kind) {
                let (start, end) = converter.span("an error token", (token.start, token.end), 0);
                let code = dialect.code_of_kind(token.kind);
                outcome.diagnostics.push(Complaint { code, start, end, ..Complaint::default() });
            } else if !dialect.drops(&token.kind) {
                kept.push((dialect.kind(std::mem::take(&mut token.kind), language), token));
            }
        }
        kept.retain(|(kind, _)| !dialect.drop_both.iter().any(|dropped| dropped == kind.first()));
        let mut ended_in_eof = false;
        while kept.pop_if(|(kind, _)| kind.may_be("eof")).is_some() {
            ended_in_eof = true;
        }
        outcome.tokens.reserve(kept.len());
        for (kind, token) in kept {
            let (start, end) = converter.span("a token", (token.start, token.end), loose_from);
            let line = token.line.map(|it| it.saturating_add(dialect.lines_from_zero.into()));
            let column = token.column.map(|it| it.saturating_add(dialect.columns_from_zero.into()));
            let piece =
                Piece { kind, start, end, text: token.text, line, column, value: token.value };
            let is_newline = piece.kind.may_be("newline");
            let is_blank =
                |text: &[u8]| text.is_empty() || (!is_newline && text.trim_ascii().is_empty());
            let stands_on =
                || piece.start.zip(piece.end).and_then(|(start, end)| source.get(start..end));
            let is_inserted = || stands_on().or(piece.lexeme(source)).is_some_and(is_blank);
            if !(dialect.drop_inserted && is_inserted()) {
                outcome.tokens.push(piece);
            }
        }
        for it in reply.diagnostics {
            // A lexer may well point at one unit of a wider character.
            let loose_from = if self.strict { usize::MAX } else { 0 };
            let (start, end) = converter.span("a diagnostic", (it.start, it.end), loose_from);
            let code = it.code.map(|code| dialect.code(code, language));
            let (warning, message) = (it.warning, it.message);
            outcome.diagnostics.push(Complaint { code, warning, start, end, message });
        }
        outcome.docs = reply.docs.map(|docs| {
            let docs = docs.into_iter().map(|doc| {
                let (start, end) =
                    converter.span("a doc comment", (doc.start, doc.end), loose_from);
                Doc { start, end, ..doc }
            });
            docs.collect()
        });
        Normalised { outcome, ended_in_eof, broken: converter.broken }
    }
}
