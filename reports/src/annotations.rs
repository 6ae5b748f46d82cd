//! Renders a report as GitHub workflow commands, which mark the failing cases in their files.
//!
//! Each command is one line, and no text of a user's may end it or start another.

use std::path::Path;

use crate::verdict::{Tone, Verdict};
use crate::words::{counted, name_of, shorten};
use crate::{Case, Report, Tally, visible};

/// GitHub shows this many annotations of each level for a step, and drops the rest.
const SHOWN: usize = 10;
/// GitHub cuts a message that is longer than this.
const MESSAGE_LIMIT: usize = 4000;

pub(crate) fn render(report: &Report) -> String {
    let verdict = report.verdict();
    let mut lines: Vec<String> = Vec::new();
    let mut failures = report.failures();
    failures.extend(report.findings());
    for run in &report.runs {
        let tally = Tally::of(&run.results.cases);
        let words = Verdict::of_run(run).in_full();
        lines.push(format!("{}: {words}: {tally}; {}", run.name, tally.aspects()));
        lines.extend(run.results.problems.iter().map(|problem| format!("problem: {problem}")));
    }
    for search in &report.searches {
        let (name, words) = (name_of(&search.lexer), Verdict::of_findings(search).words);
        lines.push(format!("{name}: {words} in {}", counted(search.inputs, "input")));
    }
    // The summary is an annotation too, so it leaves room for one failure fewer.
    if failures.len() >= SHOWN {
        let left_out = counted(failures.len() - (SHOWN - 1), "more failure");
        lines.insert(0, format!("Not annotated: {left_out}."));
        failures.truncate(SHOWN - 1);
    }
    let level = match verdict.tone {
        Tone::Good | Tone::Qualified => "notice",
        Tone::Open => "warning",
        Tone::Bad => "error",
    };
    let summary: Vec<String> = lines.iter().map(|line| visible(line)).collect();
    let title = format!("lexcheck: {}", verdict.words);
    let mut text = command(level, &[("title", &title)], &summary.join("\n"));
    for warning in report.warnings().iter().take(SHOWN - 1) {
        text += &command("warning", &[("title", "lexcheck")], warning);
    }
    for failure in failures {
        let case = failure.case;
        let (title, line) =
            (format!("{}: {}", failure.lexer, case.id), case.line.max(1).to_string());
        let mut properties = vec![("title", &*title)];
        let file = file_of(case);
        if let Some(file) = &file {
            properties.extend([("file", &**file), ("line", &*line)]);
        }
        text += &command("error", &properties, failure.text().trim_end());
    }
    text
}

/// The file to attach a failure to. GitHub matches an absolute path against its workspace, but only if
/// the path has no `.` or `..` in it. A bundled case has no file in the user's repository.
fn file_of(case: &Case) -> Option<String> {
    if case.path.is_some() {
        return case.path.clone();
    }
    // Findings, and the results of earlier releases, have only the path as it was typed.
    let file = Path::new(&case.file);
    if case.file.is_empty() || file.starts_with(Path::new("conformance").join(case.language())) {
        return None;
    }
    let found = file.canonicalize().unwrap_or_else(|_| file.to_owned());
    Some(found.to_string_lossy().trim_start_matches(r"\\?\").trim_start_matches("./").to_owned())
}

/// One workflow command. The invisible characters of `message` must be escaped already, except for
/// its line feeds.
fn command(level: &str, properties: &[(&str, &str)], message: &str) -> String {
    let data = |text: &str| text.replace('%', "%25").replace('\n', "%0A");
    let properties = properties.iter().map(|(key, value)| {
        let most = if *key == "file" { MESSAGE_LIMIT } else { 250 };
        let value = data(&visible(&shorten(value, most)));
        format!("{key}={}", value.replace(':', "%3A").replace(',', "%2C"))
    });
    let properties = properties.collect::<Vec<_>>().join(",");
    format!("::{level} {properties}::{}\n", data(&shorten(message, MESSAGE_LIMIT)))
}
