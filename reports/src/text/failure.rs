//! One case that did not pass, as plain text.

use anstyle::{AnsiColor, Style};

use super::{Page, style_of};
use crate::words::floor_boundary;
use crate::{Case, Language, Side, visible_bytes};

/// The most lines of source that are shown on each side of the first difference.
const CONTEXT_LINES: usize = 3;
/// The most bytes of a long line that are shown on each side of it.
const CONTEXT_BYTES: usize = 120;

/// Explains a case that did not pass: where it stands, what it requires, the source, the token
/// diff and how to run it again. With `colour`, the text holds ANSI styles.
pub fn failure_text(case: &Case, language: Option<&Language>, colour: bool) -> String {
    let mut page = Page { text: String::new(), colour };
    let heading = format!("{} {}", case.status.name().to_uppercase(), case.id);
    page.styled(style_of(case.status), &heading);
    if !case.file.is_empty() {
        page.line(&format!("  at {}:{}", case.file, case.line));
    }
    if let Some(language) = language {
        for rule in language.requirements.iter().filter(|rule| case.covers.contains(&rule.id)) {
            page.line(&format!("  requires (§{}, {}): {}", rule.section, rule.id, rule.text));
        }
        for ruling in language.rulings.iter().filter(|ruling| case.rulings.contains(&ruling.id)) {
            page.line(&format!("  ruling ({}): {} {}", ruling.id, ruling.question, ruling.choice));
        }
    }
    if let Some(cause) = &case.cause {
        page.styled(Style::new().bold(), &format!("  cause: {cause}"));
    }
    let mut said = vec![case.cause.as_deref().unwrap_or_default(), ""];
    for symptom in &case.symptoms {
        if !said.contains(&&*symptom.message) {
            page.line(&format!("  and: {}", symptom.message));
            said.push(&symptom.message);
        }
    }
    if let Some(reason) = &case.known {
        page.line(&format!("  listed as known: {reason}"));
    }
    source(&mut page, case);
    if !case.diff.is_empty() {
        page.line(if case.expects_nothing { "  reply:" } else { "  diff (- expected, + actual):" });
    }
    for line in &case.diff {
        let (mark, style) = match line.side {
            Side::Expected => ('-', AnsiColor::Red.on_default()),
            Side::Actual => ('+', AnsiColor::Green.on_default()),
            Side::Both | Side::Gap => (' ', Style::new().dimmed()),
        };
        page.styled(style, &format!("    {mark} {}", line.text));
    }
    if let Some(stderr) = &case.stderr {
        page.line("  standard error:");
        for line in stderr.lines() {
            page.line(&format!("    | {line}"));
        }
    }
    if let Some(rerun) = &case.rerun {
        page.line(&format!("  rerun: {rerun}"));
    }
    page.text
}

/// The lines around the first difference, with `>` before the one that holds it.
pub(super) fn source(page: &mut Page, case: &Case) {
    let bytes = case.source.bytes();
    let focus = case.first_difference.unwrap_or(0).saturating_sub(case.source.offset);
    let focus = focus.min(bytes.len().saturating_sub(1));
    let lines: Vec<&[u8]> = bytes.split_inclusive(|&byte| byte == b'\n').collect();
    let marked = bytes[..focus].iter().filter(|&&byte| byte == b'\n').count();
    let column = bytes[..focus].iter().rev().take_while(|&&byte| byte != b'\n').count();
    let shown = marked.saturating_sub(CONTEXT_LINES)..lines.len().min(marked + CONTEXT_LINES + 1);
    page.line(&match case.source.length {
        0 => "  source: empty".to_owned(),
        length if shown.len() == lines.len() && length == bytes.len() => "  source:".to_owned(),
        length => format!("  source (part of {length} bytes):"),
    });
    for index in shown {
        let is_marked = index == marked && case.first_difference.is_some();
        let mark = if is_marked && lines.len() > 1 { '>' } else { ' ' };
        let line = clip(lines[index], if index == marked { column } else { 0 });
        page.line(&format!("  {mark} | {line}"));
    }
}

fn clip(line: &[u8], around: usize) -> String {
    let start = floor_boundary(line, around.saturating_sub(CONTEXT_BYTES));
    let end = floor_boundary(line, start + 2 * CONTEXT_BYTES);
    let dots = |cut: bool| if cut { "…" } else { "" };
    format!("{}{}{}", dots(start > 0), visible_bytes(&line[start..end]), dots(end < line.len()))
}
