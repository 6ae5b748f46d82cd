//! A summary in GitHub's Markdown.
//!
//! All text that comes from results is formatted as code, so that GitHub cannot turn it into a
//! mention, a link or an emoji.

use crate::causes::{Explained, headline};
use crate::report::Failure;
use crate::run::Run;
use crate::verdict::{Tone, Verdict};
use crate::words::{counted, name_of, shorten};
use crate::{Findings, Report, Status, Tally, failure_text, visible, visible_bytes};

/// The most bytes of text. A GitHub comment holds 65,536 characters, and whoever posts it may add
/// some.
const LIMIT: usize = 60_000;
/// The most items in a list, and the most failures that are explained.
const SHOWN: usize = 20;

/// Collects whole blocks for as long as they fit, so that no cut leaves one open.
#[derive(Default)]
struct Page {
    text: String,
    overflowed: bool,
}

impl Page {
    fn block(&mut self, block: &str) -> bool {
        let fits = self.text.len() + block.len() < LIMIT;
        if fits {
            self.text += block;
            self.text += "\n\n";
        }
        self.overflowed |= !fits;
        fits
    }

    fn list(&mut self, heading: &str, items: impl ExactSizeIterator<Item = String>) {
        let count = items.len();
        let mut lines: Vec<String> = items.take(SHOWN).map(|item| format!("- {item}")).collect();
        if count > SHOWN {
            lines.push(format!("- and {} more", count - SHOWN));
        }
        if count > 0 {
            self.block(&format!("**{heading}**\n\n{}", lines.join("\n")));
        }
    }

    /// The causes of one run's failures, until the page has `limit` bytes.
    fn causes(&mut self, run: &Run, limit: usize) {
        let causes = run.causes();
        if causes.is_empty() {
            return;
        }
        self.block(&format!("### {}: {}", code(&run.name), headline(causes.len(), &run.results)));
        let blocks = (1..).zip(&causes).take(SHOWN).map(|(number, it)| cause(number, it, run));
        let shown = blocks.take_while(|it| self.text.len() + it.len() < limit && self.block(it));
        if let rest @ 1.. = causes.len() - shown.count() {
            self.block(&format!("And {}: see the HTML report.", counted(rest, "more cause")));
        }
    }

    fn failures(&mut self, heading: &str, failures: &[Failure]) {
        if failures.is_empty() || !self.block(&format!("### {heading} ({})", failures.len())) {
            return;
        }
        let blocks = failures.iter().take(SHOWN).map(explained);
        let shown = blocks.filter(|block| self.block(block)).count();
        if shown < failures.len() {
            self.block(&format!("And {} more: see the HTML report.", failures.len() - shown));
        }
    }
}

pub(crate) fn render(report: &Report) -> String {
    let mut page = Page::default();
    page.block(&format!("## lexcheck: {}", marked(&report.verdict())));
    page.list("⚠️ Warnings", report.warnings().iter().map(|warning| code(warning)));
    let hints: Vec<_> = report.runs.iter().flat_map(|run| run.results.revision_hints()).collect();
    let hints = hints.iter().map(|hint| hint.lines().map(code).collect::<Vec<_>>().join("<br>"));
    page.list("Another revision fits better", hints);
    // The causes come first, so they must leave room for the tables, and for each other.
    for (done, run) in (1..).zip(&report.runs) {
        page.causes(run, LIMIT * 2 / 3 * done / report.runs.len());
    }
    for run in &report.runs {
        summarise(&mut page, run);
    }
    for search in &report.searches {
        page.block(&search_line(search));
    }
    for changes in report.changes() {
        let (broken, mended) = (changes.broken.len(), changes.mended.len());
        let name = code(&changes.run.name);
        page.block(&format!(
            "### {name} since the baseline: {broken} newly failing, {mended} fixed"
        ));
        for (heading, cases) in changes.lists() {
            page.list(heading, cases.iter().map(|case| code(&case.id)));
        }
    }

    page.failures("Findings", &report.findings());
    if page.overflowed {
        page.text += "Parts were left out to fit a comment; the HTML report has them.\n";
    }
    page.text.trim_end().to_owned() + "\n"
}

fn summarise(page: &mut Page, run: &Run) {
    let tally = Tally::of(&run.results.cases);
    let version = run.results.lexer.version.iter().cloned();
    let about: Vec<String> = version.chain(run.settings()).map(|text| code(&text)).collect();
    let about = if about.is_empty() { String::new() } else { format!(" ({})", about.join(", ")) };
    let verdict = Verdict::of_run(run).words;
    page.block(&format!("{}{about}: **{verdict}**. {tally}.", code(&run.name)));
    let occurs = |status: &&Status| {
        matches!(status, Status::Pass | Status::Fail) || tally.count(**status) > 0
    };
    let statuses: Vec<Status> = Status::ALL.iter().filter(occurs).copied().collect();
    let cells = |cell: &dyn Fn(Status) -> String| -> String {
        statuses.iter().map(|status| format!(" {} |", cell(*status))).collect()
    };
    let mut rows = vec![
        format!("| language | verdict |{} suite |", cells(&|status| status.to_string())),
        format!("| --- | --- |{} --- |", cells(&|_| "---:".to_owned())),
    ];
    for name in run.languages() {
        let tally = Tally::of(run.cases_of(name));
        let counts = cells(&|status| tally.count(status).to_string());
        let verdict = marked(&Verdict::of_cases(run, run.cases_of(name)));
        let suite = run.results.language(name).map_or("", |language| &language.suite_version);
        rows.push(format!("| {} | {verdict} |{counts} {} |", code(name), code(suite)));
    }
    page.block(&rows.join("\n"));
    page.block(&format!("Aspects {}.", tally.aspects()));
    if let Some(caveat) = Verdict::of_run(run).caveat() {
        page.block(&format!("The verdict does not cover what was {}.", code(&caveat)));
    }
    page.list("Problems", run.results.problems.iter().map(|problem| code(problem)));
}

fn search_line(search: &Findings) -> String {
    format!(
        "{} {} on {}: **{}** in {} ({}); {} on rulings, {} accepted.",
        code(&name_of(&search.lexer)),
        if search.has_oracle() {
            format!("against {}", code(&name_of(&search.oracle)))
        } else {
            "fuzzed".to_owned()
        },
        code(&search.language.name),
        Verdict::of_findings(search).words,
        counted(search.inputs, "input"),
        search.seeds(),
        search.on_rulings.len(),
        search.accepted,
    )
}

fn marked(verdict: &Verdict) -> String {
    let mark = match verdict.tone {
        Tone::Good => "✅",
        Tone::Qualified => "☑️",
        Tone::Open => "⚠️",
        Tone::Bad => "❌",
    };
    format!("{mark} {}", verdict.words)
}

/// One cause: its sentence, its requirement and any cure. Its smallest case and the ids of its
/// other cases follow in folded blocks.
fn cause(number: usize, cause: &Explained, run: &Run) -> String {
    let Explained { example, others, .. } = cause;
    let mut block = format!("**{number}.** {} ({})\n", code(&cause.cause.summary), cause.count());
    let source = visible_bytes(example.source.bytes());
    let source = if source.is_empty() { "empty".to_owned() } else { code(&shorten(&source, 80)) };
    let message = cause.message().map(|it| format!(" gives {}", code(it))).unwrap_or_default();
    block += &format!("\n- Smallest source: {source}{message}");
    if let Some(rule) = cause.requirement {
        block += &format!("\n- Breaks {}: {}", code(&rule.id), code(&rule.text));
    }
    if let Some(cure) = &cause.cause.cure {
        block += &format!("\n- Cure, in the profile: {}", code(cure));
    }
    let text = failure_text(example, run.results.language(example.language()), false);
    block += &format!("\n\n{}", folded(&html_code(&example.id), &text));
    if !others.is_empty() {
        let mut ids: Vec<_> = others.iter().take(SHOWN).map(|it| visible(&it.id)).collect();
        ids.extend((others.len() > SHOWN).then(|| format!("and {} more", others.len() - SHOWN)));
        block += &format!("\n{}", folded(&counted(others.len(), "more case"), &ids.join("\n")));
    }
    block
}

fn explained(failure: &Failure) -> String {
    let summary = format!("{} ({})", html_code(&failure.case.id), html_code(&failure.lexer));
    folded(&summary, &failure.text())
}

/// Plain `text`, folded under a `summary` that is HTML already.
fn folded(summary: &str, text: &str) -> String {
    let mut lines: Vec<_> = text.lines().map(|line| shorten(line, 400)).collect();
    // The end has the command that reruns it.
    if lines.len() > 45 {
        lines.splice(35..lines.len() - 9, ["  …".into()]);
    }
    let body = lines.join("\n");
    let longest = body.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("<details><summary>{summary}</summary>\n\n{fence}text\n{body}\n{fence}\n\n</details>")
}

/// `text` as inline code, wherever it stands: in a table too.
fn code(text: &str) -> String {
    let shown = visible(&shorten(text, 300));
    let padded = shown.starts_with(' ') || shown.ends_with(' ');
    if shown.is_empty() {
        shown
    } else if padded || shown.contains(['`', '|', '<']) {
        html_code(text)
    } else {
        format!("`{shown}`")
    }
}

/// `text` in a `<code>` element. Markdown is still interpreted inside one, so each character that
/// could be markup is written as an entity.
fn html_code(text: &str) -> String {
    let mut html = "<code>".to_owned();
    for character in visible(&shorten(text, 300)).chars() {
        if character.is_ascii_punctuation() && !matches!(character, '/' | '-') {
            html += &format!("&#{};", u32::from(character));
        } else {
            html.push(character);
        }
    }
    html + "</code>"
}
