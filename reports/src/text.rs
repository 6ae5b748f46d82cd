//! Failures and summaries as plain text, for a terminal, a test runner or a JUnit file.

use anstyle::{AnsiColor, Style};

use crate::causes::{Explained, headline};
use crate::verdict::{Tone, Verdict};
use crate::words::{counted, shorten};
use crate::{Case, Language, Results, Side, Status, Tally, visible, visible_bytes};

/// Source lines shown on each side of the first difference.
const CONTEXT_LINES: usize = 3;
/// Bytes shown on each side of it, on a long line.
const CONTEXT_BYTES: usize = 120;

/// Cases explained in full, unless the caller asks for another number.
const EXPLAINED: usize = 20;
/// Causes in the opening list, and ids named under a cause.
const LISTED: usize = 50;
const NAMED: usize = 3;

/// Collects lines. Each is made visible on its way in, so no caller can forget to.
struct Page {
    text: String,
    colour: bool,
}

impl Page {
    fn styled(&mut self, style: Style, line: &str) {
        let style = if self.colour { style } else { Style::new() };
        self.text.push_str(&format!("{style}{}{style:#}\n", inert(&visible(line))));
    }

    fn line(&mut self, line: &str) {
        self.styled(Style::new(), line);
    }

    fn paragraph(&mut self, style: Style, label: &str, text: &str) {
        for (index, line) in text.lines().enumerate() {
            let label = if index == 0 { label } else { " " };
            self.styled(style, &format!("{label} {line}"));
        }
    }
}

/// `line`, with nothing that a CI runner would obey if it met it in a log: `::` at the start, even
/// after spaces, and `##[` anywhere.
fn inert(line: &str) -> String {
    let line = line.replace("##[", r"##\u{5b}");
    if line.trim_start().starts_with("::") { line.replacen(':', r"\u{3a}", 1) } else { line }
}

fn style_of(status: Status) -> Style {
    let colour = match status {
        Status::Pass => AnsiColor::Green,
        Status::Fail | Status::Fixed => AnsiColor::Red,
        _ => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}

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

/// Explains what did not pass in a run: a list of the causes, then each with its smallest case.
///
/// `most` is how many cases to explain in full. Once each cause has one, the rest go to the causes'
/// other cases, and then to differences on rulings. Without it, no cause has more than one.
pub fn causes_text(results: &Results, most: Option<usize>, colour: bool) -> String {
    let mut page = Page { text: String::new(), colour };
    let causes = results.current_causes();
    let causes = Explained::all(&causes, results);
    list_causes(&mut page, &causes, results);

    let in_full = |page: &mut Page, case: &Case| {
        page.text += &failure_text(case, results.language(case.language()), colour);
    };
    let mut left = most.unwrap_or(EXPLAINED);
    let mut spare = most.map_or(0, |most| most.saturating_sub(causes.len()));
    for (number, cause) in (1..).zip(causes.iter().take(left)) {
        let heading = format!("Cause {number} ({}): {}", cause.count(), cause.cause.summary);
        page.styled(Style::new().bold().underline(), &shorten(&heading, 400));
        let (shown, folded) = cause.others.split_at(spare.min(cause.others.len()));
        (spare, left) = (spare - shown.len(), left - 1 - shown.len());
        let cites = |id: &String| cause.example.covers.contains(id) && !cause.is_behind_names();
        if let Some(rule) = cause.requirement.filter(|rule| !cites(&rule.id)) {
            page.line(&format!("  breaks (§{}, {}): {}", rule.section, rule.id, rule.text));
        }
        if cause.is_behind_names() {
            page.line(&format!("  smallest case: {}", cause.example.id));
            page.line(&format!("  cause: {}", cause.message().unwrap_or_default()));
            source(&mut page, cause.example);
        } else {
            in_full(&mut page, cause.example);
        }
        for case in shown {
            in_full(&mut page, case);
        }
        if !folded.is_empty() {
            let mut ids: Vec<_> = folded.iter().take(NAMED).map(|it| it.id.clone()).collect();
            ids.extend(
                (folded.len() > NAMED).then(|| format!("and {} more", folded.len() - NAMED)),
            );
            page.styled(Style::new().dimmed(), &format!("  same cause: {}", ids.join(", ")));
        }
        page.line("");
    }
    let is_open = |case: &&Case| case.status == Status::Differs && !results.strict;
    let open: Vec<_> = results.cases.iter().filter(is_open).collect();
    // Beside real failures, differences on rulings would only be noise, and often have the same causes.
    let shown = if causes.is_empty() { left } else { spare }.min(open.len());
    for case in &open[..shown] {
        in_full(&mut page, case);
        page.line("");
    }
    let listed: usize = causes.iter().map(|cause| 1 + cause.others.len()).sum();
    let explained = most.unwrap_or(EXPLAINED) - left + shown;
    if let rest @ 1.. = listed + open.len() - explained {
        let rest = counted(rest, "more case");
        page.line(&format!(
            "{rest} did not pass; `--show N` prints more, and `--html FILE` has them all"
        ));
        page.line("");
    }
    page.text
}

fn list_causes(page: &mut Page, causes: &[Explained], results: &Results) {
    if causes.is_empty() {
        return;
    }
    page.styled(style_of(Status::Fail), &headline(causes.len(), results));
    for (number, cause) in (1..).zip(causes.iter().take(LISTED)) {
        let summary = shorten(&cause.cause.summary, 400);
        page.line(&format!("  {number}. {summary} ({})", cause.count()));
        if let Some(cure) = &cause.cause.cure {
            // A map is long, and the run's problem has it already, a name a line.
            let cure = if cause.is_cured_by_map() { "the map suggested below" } else { cure };
            page.styled(
                AnsiColor::Green.on_default(),
                &format!("     cure, in the profile: {cure}"),
            );
        }
    }
    if causes.len() > LISTED {
        page.line(&format!("  and {} more", causes.len() - LISTED));
    }
    page.line("");
}

/// The lines around the first difference, with `>` before the one that holds it.
fn source(page: &mut Page, case: &Case) {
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
    // Back to the start of a character, which has three more bytes at most.
    let boundary = |at: usize| {
        let starts = |&at: &usize| line.get(at).is_none_or(|byte| byte & 0xc0 != 0x80);
        (at.saturating_sub(3)..=at).rev().find(starts).unwrap_or(at)
    };
    let start = boundary(around.saturating_sub(CONTEXT_BYTES));
    let end = boundary(line.len().min(start + 2 * CONTEXT_BYTES));
    let dots = |cut: bool| if cut { "…" } else { "" };
    format!("{}{}{}", dots(start > 0), visible_bytes(&line[start..end]), dots(end < line.len()))
}

/// The close of a run: counts for each language, skips, notes, problems, hints, aspects and the verdict.
pub fn summary_text(results: &Results, colour: bool) -> String {
    let mut page = Page { text: String::new(), colour };
    let width = results.languages.iter().map(|language| language.name.chars().count()).max();
    for language in &results.languages {
        let tally = Tally::of(results.cases.iter().filter(|case| case.language() == language.name));
        page.line(&format!("{:1$}  {tally}", language.name, width.unwrap_or(0)));
    }
    let mut skips: Vec<(&str, usize)> = Vec::new();
    for case in results.cases.iter().filter(|case| case.status == Status::Skipped) {
        let cause = case.cause.as_deref().unwrap_or_default();
        match skips.iter_mut().find(|(seen, _)| *seen == cause) {
            Some((_, count)) => *count += 1,
            None => skips.push((cause, 1)),
        }
    }
    for (cause, count) in skips {
        page.line(&format!("skipped {count}: {cause}"));
    }
    for note in &results.notes {
        page.paragraph(AnsiColor::Yellow.on_default(), "note:", note);
    }
    for problem in &results.problems {
        page.paragraph(AnsiColor::Red.on_default(), "problem:", problem);
    }
    for hint in results.revision_hints() {
        page.paragraph(AnsiColor::Yellow.on_default(), "hint:", &hint);
    }
    let tally = Tally::of(&results.cases);
    page.line(&tally.aspects());
    let verdict = Verdict::of_results(results);
    page.line(&format!("verdict: {}", verdict.in_full()));
    let (status, verdict) = match verdict.tone {
        Tone::Good | Tone::Qualified => (Status::Pass, "PASSED"),
        Tone::Bad if results.complete => (Status::Fail, "FAILED"),
        Tone::Bad | Tone::Open => (Status::Fail, "INCOMPLETE"),
    };
    page.styled(style_of(status), &format!("{verdict} {}: {tally}", results.lexer.name));
    page.text
}
