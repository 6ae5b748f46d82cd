//! GitHub workflow commands.

use crate::verdict::{Tone, Verdict};
use crate::words::{counted, name_of, shorten};
use crate::{Report, Tally, visible};

/// GitHub shows this many annotations of each level for a step, and drops the rest.
const SHOWN: usize = 10;
/// It cuts a longer message.
const MESSAGE_LIMIT: usize = 4000;

pub(crate) fn render(report: &Report) -> String {
    let verdict = report.verdict();
    let mut lines: Vec<String> = Vec::new();
    let mut failures = report.failures();
    failures.extend(report.findings());
    for run in &report.runs {
        let tally = Tally::of(&run.results.cases);
        let words = Verdict::of_run(run).words;
        lines.push(format!("{}: {words}: {tally}; {}", run.name, tally.aspects()));
        lines.extend(run.results.problems.iter().map(|problem| format!("problem: {problem}")));
    }
    for search in &report.searches {
        let (name, words) = (name_of(&search.lexer), Verdict::of_findings(search).words);
        lines.push(format!("{name}: {words} in {}", counted(search.inputs, "input")));
    }
    // The summary takes one of the places.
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
        if !case.file.is_empty() {
            properties.extend([("file", &*case.file), ("line", &*line)]);
        }
        text += &command("error", &properties, failure.text().trim_end());
    }
    text
}

/// One line. `message` is visible already, but for its line feeds.
fn command(level: &str, properties: &[(&str, &str)], message: &str) -> String {
    let data = |text: &str| text.replace('%', "%25").replace('\n', "%0A");
    let properties = properties.iter().map(|(key, value)| {
        let value = data(&visible(&shorten(value, 250)));
        format!("{key}={}", value.replace(':', "%3A").replace(',', "%2C"))
    });
    let properties = properties.collect::<Vec<_>>().join(",");
    format!("::{level} {properties}::{}\n", data(&shorten(message, MESSAGE_LIMIT)))
}
