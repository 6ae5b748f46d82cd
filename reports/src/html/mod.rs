//! The HTML report. These modules work out what is shown; `templates/` lays it out.

mod case;
mod catalog;
mod causes;
mod groups;
mod marks;
mod source;
mod strip;
mod summary;
mod tables;

use askama::Template;

use crate::verdict::Verdict;
use crate::words::{counted, name_of, shorten};
use crate::{Error, Findings, Report, Section, Status};
use case::{CaseView, Context};
use catalog::{Chapter, Shelf};
use causes::RunCauses;
use groups::{Group, Guide};
use summary::{Comparison, Summary};
use tables::Tables;

/// The most findings, and the most of the causes' smallest cases, that start out unfolded.
const UNFOLDED: usize = 12;

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    verdict: Verdict,
    warnings: Vec<String>,
    lexers: Vec<&'a str>,
    languages: Vec<&'a str>,
    /// The verdicts that occur, for the filter.
    statuses: Vec<Status>,
    summary: Summary<'a>,
    causes: Vec<RunCauses<'a>>,
    baseline: Option<&'a str>,
    comparisons: Vec<Comparison<'a>>,
    failures: Vec<Group<'a>>,
    tolerated: Vec<Group<'a>>,
    searches: Vec<Search<'a>>,
    guides: Vec<Guide<'a>>,
    tables: Vec<Tables<'a>>,
}

impl Page<'_> {
    fn count(groups: &[Group]) -> usize {
        groups.iter().map(|group| group.cases.len()).sum()
    }

    fn has_codes(&self) -> bool {
        self.tables.iter().any(|tables| !tables.codes.is_empty())
    }

    fn has_rulings(&self) -> bool {
        self.tables.iter().any(|tables| !tables.rulings.is_empty())
    }
}

/// One run of `diff` or `fuzz`.
struct Search<'a> {
    run: &'a Findings,
    verdict: Verdict,
    findings: Vec<CaseView<'a>>,
    on_rulings: Vec<CaseView<'a>>,
}

impl<'a> Search<'a> {
    fn new(number: usize, run: &'a Findings) -> Self {
        let mut views = run.findings.iter().chain(&run.on_rulings).zip(1..).map(|(finding, at)| {
            let mut view = CaseView::of_finding(finding, run, format!("finding:{number}.{at}"));
            view.open = at <= UNFOLDED.min(run.findings.len());
            view
        });
        let findings = views.by_ref().take(run.findings.len()).collect();
        Self { run, verdict: Verdict::of_findings(run), findings, on_rulings: views.collect() }
    }
}

pub(crate) fn render(report: &Report) -> Result<String, Error> {
    let languages = report.languages();
    let chapters: Vec<Chapter> =
        languages.iter().map(|name| Chapter::new(name, &report.runs)).collect();
    let changes = report.changes();
    let context = Context { runs: &report.runs, changes: &changes };
    let shelved = |shelf: Shelf| -> Vec<Group> {
        chapters.iter().flat_map(|chapter| groups::shelved(chapter, shelf, &context)).collect()
    };
    let mut failures = shelved(Shelf::Failing);
    let causes: Vec<_> =
        report.runs.iter().filter_map(|run| RunCauses::new(run, report.runs.len() == 1)).collect();
    let examples = causes.iter().flat_map(|run| &run.causes).map(|cause| &cause.example.anchor);
    let examples: Vec<_> = examples.take(UNFOLDED).collect();
    for view in failures.iter_mut().flat_map(|group| &mut group.cases) {
        view.open = examples.contains(&&view.anchor);
    }
    let findings =
        report.searches.iter().flat_map(|run| run.findings.iter().chain(&run.on_rulings));
    let cases = report.runs.iter().flat_map(|run| &run.results.cases);
    let cases = cases.chain(findings.map(|finding| &finding.case));
    let occurs = |status: &Status| cases.clone().any(|case| case.status == *status);
    let page = Page {
        verdict: report.verdict(),
        warnings: report.warnings(),
        lexers: report.runs.iter().map(|run| &*run.name).collect(),
        statuses: Status::ALL.iter().copied().filter(occurs).collect(),
        summary: Summary::new(&report.runs, &chapters),
        causes,
        baseline: report.baseline.as_ref().map(|baseline| &*baseline.label),
        comparisons: changes.iter().map(Comparison::new).collect(),
        failures,
        tolerated: shelved(Shelf::Tolerated),
        searches: report.searches.iter().zip(1..).map(|(run, at)| Search::new(at, run)).collect(),
        guides: chapters.iter().map(|chapter| Guide::new(chapter, &context)).collect(),
        tables: chapters.iter().map(|chapter| Tables::new(chapter, &report.runs)).collect(),
        languages,
    };
    Ok(dedent(&page.render().map_err(Error::render)?))
}

/// Drops the templates' indentation and blank lines. No value is touched: the escaper lets no line
/// break through, and no line of a template starts with text whose spaces matter.
fn dedent(page: &str) -> String {
    let lines = page.lines().map(str::trim_ascii_start).filter(|line| !line.is_empty());
    lines.flat_map(|line| [line, "\n"]).collect()
}

/// Splits a sentence of the suite's at its backticks, and says of each part whether it is code.
/// Backticks that do not pair up stay as they are.
fn prose(text: &str) -> Vec<(&str, bool)> {
    if text.matches('`').count() % 2 == 1 || text.contains("``") {
        return vec![(text, false)];
    }
    text.split('`').zip([false, true].into_iter().cycle()).collect()
}

/// Whether to show a section's id beside its title. A number is worth showing, but a short name
/// would only repeat the title.
fn shows_id(section: &Section) -> bool {
    let numbered = section.id.contains(|character: char| character.is_ascii_digit());
    numbered || (section.title.is_empty() && !section.id.is_empty())
}

/// The lines of a note or a problem.
fn lines_of(text: &str) -> Vec<String> {
    shorten(text, 4000).lines().map(str::to_owned).collect()
}
