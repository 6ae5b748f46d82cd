//! Finds out whether a source tells the lexer to count its lines on from another number, as `#line 7` does.
//!
//! No spelling of such a directive is known here. The lexer is asked about the same source with a
//! large number in place of each small one. If its lines then start from that number, it obeys one.

use super::Lex;
use crate::model::Reply;

/// Whether `source` may have a line directive that this lexer obeys.
pub fn may_set_lines(source: &str, reply: &Reply, lex: &mut Lex<'_>) -> bool {
    // No miscount gets this far.
    let large = last_line(reply).min(1 << 24).max(2 * source.len()) + 1000;
    // A directive may have other numbers that must stay, or a digit in the name of its file.
    let mut sources = vec![renumbered(source, large, 1), renumbered(source, large, usize::MAX)];
    sources.dedup();
    sources.retain(|it| it != source);
    let replies = Vec::from_iter(sources.iter().map(|it| lex(it.as_bytes())));
    replies.iter().any(|it| it.as_ref().is_none_or(|it| last_line(it) + 1 >= large))
}

/// The highest line that the reply names. A negative one counts as none.
fn last_line(reply: &Reply) -> usize {
    let of_errors = reply.diagnostics.iter().map(|it| it.line);
    let lines = reply.tokens.iter().flat_map(|it| [it.line, it.end_line]).chain(of_errors);
    lines.flatten().filter(|it| it.cast_signed() >= 0).max().unwrap_or(0)
}

/// `source` with `large` for the first `most` numbers of each line that come after some mark.
fn renumbered(source: &str, large: usize, most: usize) -> String {
    let (mut changed, mut has_mark, mut count) = (Vec::new(), false, 0);
    for run in source.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        if run[0].is_ascii_digit() && has_mark && count < most {
            changed.extend(large.to_string().bytes());
            count += 1;
            continue;
        }
        changed.extend(run);
        has_mark |= run[0].is_ascii_punctuation();
        if run[0] == b'\n' {
            (has_mark, count) = (false, 0);
        }
    }
    String::from_utf8_lossy(&changed).into_owned()
}
