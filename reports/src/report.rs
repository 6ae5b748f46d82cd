//! Gathers results and findings, and renders them.

use std::borrow::Cow;

use crate::baseline::Changes;
use crate::run::{Run, distinct};
use crate::stored::{self, Stored};
use crate::verdict::Verdict;
use crate::words::{name_of, shorten};
use crate::{Case, Error, Excerpt, Findings, Language, Results, failure_text, visible};

/// Any number of results and findings, ready to be shown together.
///
/// Shards of one run are merged, and so are the seeds of one search. Other results stand side by side.
///
/// ```
/// use lexcheck_reports::Report;
///
/// let mut report = Report::new();
/// let text = r#"{"format": 1, "lexer": {"name": "mine"}, "shard": {"index": 1, "count": 2},
///                "cases": [{"id": "sls/numbers/zero", "status": "pass"}]}"#;
/// report.add_json("first.json", text)?;
/// assert_eq!(report.warnings(), ["mine: shard 2 of 2 is missing"]);
/// assert!(!report.passed());
/// assert!(report.html()?.contains("Incomplete"));
/// # Ok::<(), lexcheck_reports::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub(crate) runs: Vec<Run>,
    pub(crate) searches: Vec<Findings>,
    pub(crate) baseline: Option<Run>,
}

impl Report {
    /// A report of nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the text of a results file or a findings file. `label` names it in messages.
    ///
    /// # Errors
    ///
    /// When the text is neither, is cut short, or has a newer format.
    pub fn add_json(&mut self, label: &str, text: &str) -> Result<(), Error> {
        match stored::read(label, text)? {
            Stored::Results(results) => self.add_run(label, *results, true),
            Stored::Findings(findings) => self.add_findings(*findings),
        }
        Ok(())
    }

    /// Adds a run that has just ended. `label` tells it from other runs of the same name.
    ///
    /// If it is one shard, the others are still said to be missing; but that is no error in
    /// [JUnit](Self::junit), where each job of a matrix writes a file of its own.
    pub fn add_results(&mut self, label: &str, results: Results) {
        self.add_run(label, results, false);
    }

    /// Adds a search. Searches of one lexer that differ only in their seeds are merged, so that a bug
    /// which several of them found is shown once.
    pub fn add_findings(&mut self, mut findings: Findings) {
        // A stored finding need have only its `source`. The formats read its `case`, so whatever
        // that lacks is filled in here.
        for finding in findings.findings.iter_mut().chain(&mut findings.on_rulings) {
            if finding.case.id.is_empty() {
                finding.case.id = format!("{}/{}", findings.language.name, finding.signature);
            }
            if let Some(cause) = finding.case.cause.as_mut().filter(|_| !finding.others.is_empty())
            {
                let others = finding
                    .others
                    .iter()
                    .take(5)
                    .map(|it| format!("`{}`", visible(&shorten(it, 40))));
                *cause += &format!("; also on {}", others.collect::<Vec<_>>().join(", "));
            }
            if finding.case.source == Excerpt::default() {
                let bytes = finding.source_bytes();
                finding.case.source = Excerpt::new(&bytes, 0, bytes.len());
            }
        }
        match self.searches.iter_mut().find(|search| search.is_same_search(&findings)) {
            Some(search) => search.merge(findings),
            None => self.searches.push(findings),
        }
    }

    /// Sets the earlier results against which cases count as newly failing or fixed.
    ///
    /// # Errors
    ///
    /// As for [`add_json`](Self::add_json), and when the text holds findings.
    pub fn set_baseline_json(&mut self, label: &str, text: &str) -> Result<(), Error> {
        match stored::read(label, text)? {
            Stored::Results(results) => self.baseline = Some(Run::new(label, *results, true)),
            Stored::Findings(_) => return Err(Error::FindingsAsBaseline { file: visible(label) }),
        }
        Ok(())
    }

    /// Missing or repeated shards, runs that stopped early, and differing suite versions: a line
    /// each, safe to print.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings: Vec<String> = self.runs.iter().flat_map(Run::warnings).collect();
        for search in self.searches.iter().filter(|search| !search.complete) {
            let (name, sort) = (
                name_of(&search.lexer),
                if search.has_oracle() { "differential" } else { "fuzzing" },
            );
            warnings.push(format!("{name}: the {sort} run stopped early"));
        }
        let mut runs: Vec<(&str, &Run)> = self.runs.iter().map(|run| (&*run.name, run)).collect();
        if let Some(baseline) = &self.baseline {
            runs.push(("the baseline", baseline));
            if !baseline.is_whole() {
                warnings.push(format!("the baseline {} is only part of a run", baseline.label));
            }
        }
        for language in self.languages() {
            let versions: Vec<(&str, &str)> = runs
                .iter()
                .filter_map(|(name, run)| {
                    Some((*name, &*run.results.language(language)?.suite_version))
                })
                .collect();
            if versions.iter().any(|(_, version)| *version != versions[0].1) {
                let each = versions.iter().map(|(name, version)| format!("{version} for {name}"));
                let each = each.collect::<Vec<_>>().join(", ");
                warnings.push(format!("different {language} suite versions: {each}"));
            }
        }
        warnings.iter().map(|warning| visible(&shorten(warning, 1000))).collect()
    }

    /// Whether something was checked, every run is whole and passed, and nothing was found.
    pub fn passed(&self) -> bool {
        self.verdict().passed()
    }

    /// One self-contained page.
    ///
    /// # Errors
    ///
    /// Only if the template engine fails; no content causes that.
    pub fn html(&self) -> Result<String, Error> {
        crate::html::render(self)
    }

    /// JUnit XML: a test suite for each lexer and language.
    ///
    /// # Errors
    ///
    /// Only if the XML writer fails; no content causes that.
    pub fn junit(&self) -> Result<String, Error> {
        crate::junit::render(self)
    }

    /// A summary in GitHub's Markdown, short enough for a pull request comment.
    pub fn markdown(&self) -> String {
        crate::markdown::render(self)
    }

    /// GitHub workflow commands, a line each, to be printed in a step.
    pub fn annotations(&self) -> String {
        crate::annotations::render(self)
    }

    /// An SVG badge.
    ///
    /// # Errors
    ///
    /// Only if the template engine fails; no content causes that.
    pub fn badge(&self) -> Result<String, Error> {
        crate::badge::render(self)
    }

    pub(crate) fn verdict(&self) -> Verdict {
        Verdict::of_all(&self.runs, &self.searches)
    }

    pub(crate) fn languages(&self) -> Vec<&str> {
        distinct(self.runs.iter().flat_map(Run::languages))
    }

    pub(crate) fn changes(&self) -> Vec<Changes<'_>> {
        self.baseline.iter().flat_map(|baseline| Changes::since(baseline, &self.runs)).collect()
    }

    /// Every case that fails its run, the newly failing first.
    pub(crate) fn failures(&self) -> Vec<Failure<'_>> {
        let changes = self.changes();
        let mut failures = Vec::new();
        for run in &self.runs {
            for case in run.results.failing() {
                let language = run.results.language(case.language());
                failures.push(Failure { lexer: (&*run.name).into(), case, language });
            }
        }
        failures.sort_by_cached_key(|it| !changes.iter().any(|since| since.broke(it.case)));
        failures
    }

    /// Every finding that fails its run.
    pub(crate) fn findings(&self) -> Vec<Failure<'_>> {
        let each = self.searches.iter().flat_map(|search| {
            search.findings.iter().map(|finding| Failure {
                lexer: name_of(&search.lexer),
                case: &finding.case,
                language: Some(&search.language),
            })
        });
        each.collect()
    }

    fn add_run(&mut self, label: &str, results: Results, stored: bool) {
        if let Some(run) = self.runs.iter_mut().find(|run| run.owns(&results)) {
            return run.merge(results);
        }
        self.runs.push(Run::new(label, results, stored));
        let mut names: Vec<String> =
            self.runs.iter().map(|run| name_of(&run.results.lexer).into_owned()).collect();
        tell_apart(&mut names, |index| shorten(&self.runs[index].label, 80).into_owned());
        tell_apart(&mut names, |index| (index + 1).to_string());
        for (run, name) in self.runs.iter_mut().zip(names) {
            run.name = name;
        }
    }
}

/// A failing case or a finding, for the formats that list them as plain text.
pub(crate) struct Failure<'a> {
    pub lexer: Cow<'a, str>,
    pub case: &'a Case,
    language: Option<&'a Language>,
}

impl Failure<'_> {
    pub fn text(&self) -> String {
        failure_text(self.case, self.language, false)
    }
}

/// Adds a suffix to each name that occurs more than once.
fn tell_apart(names: &mut [String], suffix: impl Fn(usize) -> String) {
    let before = names.to_vec();
    for (index, name) in names.iter_mut().enumerate() {
        if before.iter().filter(|other| *other == name).count() > 1 {
            *name = format!("{name} ({})", suffix(index));
        }
    }
}
