//! Shows one of an oracle's diagnostics as a compiler would, with carets under the source.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use lexcheck_lexers::{Diagnostic, Position};
use lexcheck_reports::{visible, visible_bytes};

use super::reference;
use crate::base::wording::floor_boundary;
use crate::model;

/// How many bytes of the line are shown: before the faulty text, of that text, and after it.
const BEFORE: usize = 50;
const FAULT: usize = 50;
const AFTER: usize = 25;

/// [`render`] for a reference lexer's diagnostic.
pub fn diagnostic(
    diagnostic: &Diagnostic<'_>,
    source: &[u8],
    at: Position<'_>,
    colour: bool,
) -> String {
    render(&reference::in_the_model(diagnostic), source, (at.to_string(), at.line), colour)
}

/// The message, the `place`, the source `line` with carets under the fault, and how to fix it.
///
/// The line is clipped and made visible first, so a huge line or a control character does no harm.
pub fn render(
    diagnostic: &model::Diagnostic,
    source: &[u8],
    (place, line): (String, usize),
    colour: bool,
) -> String {
    let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
    let span = diagnostic.start.unwrap_or(0)..diagnostic.end.unwrap_or(0);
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
        Snippet::source(format!("{before}{fault}{after}")).line_start(line).annotation(carets);

    let level = if diagnostic.warning { Level::WARNING } else { Level::ERROR };
    let [message, help] =
        [&diagnostic.message, &diagnostic.help].map(|it| it.clone().unwrap_or_default());
    let mut title = level.primary_title(message);
    if let Some(code) = &diagnostic.code {
        title = title.id(visible(code));
    }
    let report = title.element(snippet).element(Level::HELP.message(help));
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    // We print the place ourselves, because the renderer would count its column in the clipped line.
    format!("{}: {}", visible(&place), renderer.term_width(1000).render(&[report]))
}
