//! Shows one of a reference lexer's diagnostics as a compiler would, with carets under the source.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use lexcheck_lexers::{Diagnostic, Position, Severity};
use lexcheck_reports::{visible, visible_bytes};

use crate::base::wording::floor_boundary;

/// How many bytes of the line are shown: before the faulty text, of that text, and after it.
const BEFORE: usize = 50;
const FAULT: usize = 50;
const AFTER: usize = 25;

/// The message, the place, the source line with carets under the fault, and how to fix it.
///
/// The line is clipped and made visible first, so a huge line or a control character does no harm.
pub fn diagnostic(
    diagnostic: &Diagnostic<'_>,
    source: &[u8],
    at: Position<'_>,
    colour: bool,
) -> String {
    let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
    let span = diagnostic.span();
    let reach = floor_boundary(source, span.start.saturating_sub(BEFORE));
    let first = source[reach..span.start].iter().rposition(is_break).map(|it| reach + it + 1);
    let up_to = |from: usize, most: usize| {
        let limit = floor_boundary(source, most).max(from);
        source[from..limit].iter().position(is_break).map_or(limit, |it| from + it)
    };
    let fault_end = up_to(span.start, span.end.min(span.start + FAULT));
    let line_end = up_to(fault_end, fault_end + AFTER);
    let dots = |is_cut: bool| if is_cut { "…" } else { "" };
    let shown = |bytes| visible_bytes(bytes);
    let indented =
        String::from_utf8_lossy(&source[first.unwrap_or(reach)..span.start]).replace('\t', "    ");

    let before = dots(first.is_none() && reach > 0).to_owned() + &visible(&indented);
    let fault = shown(&source[span.start..fault_end]);
    let after = shown(&source[fault_end..line_end])
        + dots(source.get(line_end).is_some_and(|it| !is_break(it)));
    let carets = AnnotationKind::Primary.span(before.len()..before.len() + fault.len());
    let snippet =
        Snippet::source(format!("{before}{fault}{after}")).line_start(at.line).annotation(carets);

    let level =
        if diagnostic.severity() == Severity::Warning { Level::WARNING } else { Level::ERROR };
    let title = level.primary_title(diagnostic.message()).id(diagnostic.code());
    let report = title.element(snippet).element(Level::HELP.message(diagnostic.help()));
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    // We print the place ourselves, because the renderer would count its column in the clipped line.
    format!("{}: {}", visible(&at.to_string()), renderer.term_width(1000).render(&[report]))
}
