//! What the findings keep of a source on which a property does not hold.
//!
//! Nothing is expected of such a source, so the record has only the lexer's own reply. Its lines give
//! offsets and positions as the lexer sent them, and its tokens have their places in bytes.

use lexcheck_reports::{self as reports, DiffLine, Side};

use super::{Properties, describe_token};
use crate::judge::evidence::{gap_line, kept_diagnostic, kept_source, kept_token};
use crate::judge::{Verdict, describe};

const MOST_TOKENS: usize = 12;
const MOST_DIAGNOSTICS: usize = 4;

impl Properties {
    /// A long source or reply is cut around the byte at `focus`.
    pub fn record(&self, source: &[u8], verdict: &Verdict, focus: usize) -> reports::Case {
        let mut case = reports::Case::default();
        case.source = kept_source(source, focus);
        case.expects_nothing = true;
        case.stderr.clone_from(&verdict.stderr);
        let Some(reply) = &verdict.actual else { return case };
        if reply.omits_tokens && reply.diagnostics.is_empty() {
            return case;
        }

        let spans = self.locate(source, reply);
        let at_focus = spans.iter().position(|it| it.as_ref().is_some_and(|it| it.end > focus));
        let last_first = reply.tokens.len().saturating_sub(MOST_TOKENS);
        let first = at_focus.unwrap_or(last_first).saturating_sub(MOST_TOKENS / 2).min(last_first);
        let kept = first..reply.tokens.len().min(first + MOST_TOKENS);
        let mut actual = reports::Outcome::default();
        (actual.cut_before, actual.cut_after) = (kept.start, reply.tokens.len() - kept.end);
        case.diff.extend(gap_line(actual.cut_before));
        for (token, span) in reply.tokens[kept.clone()].iter().zip(&spans[kept]) {
            let mut kept = kept_token(token);
            (kept.start, kept.end) = span.as_ref().map(|it| (it.start, it.end)).unzip();
            actual.tokens.push(kept);
            case.diff.push(DiffLine::new(Side::Both, describe_token(token)));
        }
        case.diff.extend(gap_line(actual.cut_after));
        for diagnostic in reply.diagnostics.iter().take(MOST_DIAGNOSTICS) {
            let mut kept = kept_diagnostic(diagnostic);
            // Its offsets are in the lexer's own units, and results hold only bytes.
            (kept.start, kept.end) = (None, None);
            actual.diagnostics.push(kept);
            case.diff
                .push(DiffLine::new(Side::Both, describe::diagnostic_with_message(diagnostic)));
        }
        case.actual = Some(actual);
        case
    }
}
