//! Makes records, files and terminal text of what a search found.
//!
//! Every finding gets a rerun command that shows it again. A finding is saved as a case if `run` can
//! replay it, and otherwise as a findings file for `--replay`. A file that exists is never replaced,
//! because the user may have edited it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use lexcheck_reports::{Finding, Findings, Status, failure_text, visible};

use super::console::Console;
use super::outputs;
use super::rerun::Rerun;
use crate::base::digest::Digest;
use crate::base::error::Result;
use crate::base::wording::{count, quote};
use crate::base::{files, shell};
use crate::jobs::search::{Example, Found, Showing, Sort};
use crate::judge::properties::Property;
use crate::languages::draft::{Draft, header, slug};
use crate::languages::{Case, Language};
use crate::model::Reply;

/// The most sources that are quoted with one finding.
const MOST_QUOTED: usize = 8;

/// What it takes to save a finding as a case, and to replay it with `run`.
#[derive(Clone, Copy)]
pub struct CaseReplay<'a> {
    pub suites: &'a [PathBuf],
    pub strict: bool,
    /// The cases by which the lexer was judged on their own sources.
    pub binding: &'a [Case],
}

/// Makes the records and files of one search's findings.
pub struct Writer<'a> {
    pub language: &'a Language,
    pub rerun: Rerun<'a>,
    pub cases: Option<CaseReplay<'a>>,
}

/// A name for a finding's case and file. The same fault on the same source always gets the same one.
fn name(example: &Example) -> String {
    let mut digest = Digest::EMPTY;
    example.before().iter().for_each(|source| digest.add(source));
    digest.add(example.source());
    let words = example.broad_signature().split(':').take(2).collect::<Vec<_>>().join(" ");
    format!("{}-{digest}", slug(&words.chars().take(40).collect::<String>()))
}

fn lossy(source: impl AsRef<[u8]>) -> String {
    String::from_utf8_lossy(source.as_ref()).into_owned()
}

fn quote_some(sources: &[String]) -> String {
    let mut quoted: Vec<_> = sources.iter().take(MOST_QUOTED).map(quote).collect();
    quoted.extend(
        (sources.len() > MOST_QUOTED).then(|| format!("and {} more", sources.len() - MOST_QUOTED)),
    );
    quoted.join(", ")
}

/// What is wrong with `example`, in one sentence.
pub fn cause(example: &Example) -> String {
    let sentence = &example.failure().sentence;
    match &example.showing {
        Showing::Alone => sentence.clone(),
        Showing::After(before) => {
            let before = quote_some(&Vec::from_iter(before.iter().map(lossy)));
            format!("{sentence}; it shows only after the same process has been sent {before}")
        }
        Showing::Once => {
            format!("{sentence}; it did not happen again, even after the same earlier sources")
        }
    }
}

impl Writer<'_> {
    pub fn finding(&self, found: &Found<'_>) -> Finding {
        let (head, rest) = (found.examples[0], &found.examples[1..]);
        let mut finding = self.example(head, head.shown.record.clone());
        finding.signature.clone_from(&found.signature);
        finding.examples = rest.iter().map(|it| self.example(it, Default::default())).collect();
        let is_alike =
            |it: &&&Example| it.failure().way == head.failure().way && it.showing == head.showing;
        finding.others = rest.iter().filter(is_alike).map(|it| lossy(it.source())).collect();
        finding.hits = found.examples.iter().map(|it| it.hits).sum();
        let near_misses = found
            .examples
            .iter()
            .flat_map(|it| &it.near_misses)
            .filter_map(|it| str::from_utf8(it).ok());
        finding.near_misses =
            BTreeSet::from_iter(near_misses).into_iter().map(str::to_owned).collect();
        finding.case.rerun = Some(self.rerun.showing(head));
        finding
    }

    /// The finding that `example` is by itself, with what `record` holds.
    fn example(&self, example: &Example, record: lexcheck_reports::Case) -> Finding {
        let (source, before, failure) = (example.source(), example.before(), example.failure());
        let mut finding = Finding::default();
        finding.source = lossy(source);
        finding.source_hex = str::from_utf8(source).is_err().then(|| hex::encode(source));
        finding.before = before.iter().map(lossy).collect();
        if before.iter().any(|it| str::from_utf8(it).is_err()) {
            finding.before_hex = before.iter().map(hex::encode).collect();
        }
        (finding.signature, finding.hits) = (example.signature(), example.hits);
        finding.given = Some(failure.given.clone());
        finding.check = match failure.way.sort {
            Sort::Rule(check, _) => Some(check.to_owned()),
            Sort::Judged(_) => self.cases.is_none().then(|| Property::Survives.name().to_owned()),
        };
        finding.case = record;
        finding.case.id = self.language.case_id(&name(example), "finding");
        (finding.case.cause, finding.case.first_difference) = (Some(cause(example)), failure.at);
        finding.case.status = if failure.on_ruling { Status::Differs } else { Status::Fail };
        finding
    }

    /// Saves a finding of `search` below `folder`, and makes its rerun command replay that file.
    pub fn save(
        &self,
        folder: &Path,
        found: &Found<'_>,
        finding: &mut Finding,
        search: &Findings,
    ) -> Result<()> {
        let (example, label) = (found.examples[0], self.language.label());
        let path = |extension| folder.join(&*label).join(format!("{}.{extension}", name(example)));
        files::make_folder(&folder.join(&*label))?;
        let Some((replay, yaml)) =
            self.cases.and_then(|it| Some((it, self.case_yaml(example, it)?)))
        else {
            let path = path("json");
            finding.case.rerun = Some(self.rerun.replaying(&path));
            let mut alone = search.clone();
            (alone.findings, alone.on_rulings) = (vec![finding.clone()], Vec::new());
            return if path.symlink_metadata().is_ok() {
                Ok(())
            } else {
                outputs::write_json(&path, &alone)
            };
        };
        let (path, case) = (path("yaml"), &mut finding.case);
        if path.symlink_metadata().is_err() {
            let cause = visible(case.cause.as_deref().unwrap_or_default());
            let header = header(&label, &search.oracle.name);
            files::write(&path, format!("# {cause}\n{header}{yaml}").as_bytes())?;
        }
        (case.file, case.line) = (path.to_string_lossy().into_owned(), 5);
        let mut own = vec![&*label, "--filter", &case.id];
        own.extend(replay.strict.then_some("--strict"));
        case.rerun = Some(
            self.rerun
                .lexer_args
                .run_command(&own, &[replay.suites, &[folder.to_owned()]].concat()),
        );
        Ok(())
    }

    /// The example as a case. A case has one source and states the right reply in full, so there is
    /// none for a fault that needs earlier sources, nor where the oracle said too little.
    fn case_yaml(&self, example: &Example, replay: CaseReplay<'_>) -> Option<String> {
        if !example.before().is_empty() || example.failure().way.is_oracles {
            return None;
        }
        let source = example.source();
        let draft = |outcome| Draft { name: "finding", source, outcome };
        let is_its = |case: &&Case| case.id == example.shown.record.id;
        let Some(case) = replay.binding.iter().find(is_its) else {
            return draft(&example.shown.input.expected).yaml(self.language);
        };
        let expected = Reply { rulings: case.rulings.clone(), ..case.outcomes[0].clone() };
        let mut yaml = draft(&expected).yaml(self.language)?;
        for (index, outcome) in case.outcomes[1..].iter().enumerate() {
            yaml += if index == 0 { "    also:\n" } else { "" };
            yaml += &draft(outcome).as_alternative(self.language)?;
        }
        Some(yaml)
    }
}

/// The findings in full, and then the summary.
pub fn text(findings: &Findings, took: Duration, console: Console) -> String {
    let mut text = String::new();
    for finding in &findings.findings {
        text += &failure_text(&finding.case, Some(&findings.language), console.colour());
        if !finding.examples.is_empty() {
            text += "  probably the same bug:\n";
        }
        for other in finding.examples.iter().take(MOST_QUOTED) {
            let cause = visible(other.case.cause.as_deref().unwrap_or_default());
            text += &format!("    {}: {cause}\n", quote(&other.source));
        }
        if let Some(more @ 1..) = finding.examples.len().checked_sub(MOST_QUOTED) {
            text += &format!("    and {more} more\n");
        }
        let (hits, signature) = (count(finding.hits, "input"), shell::quote(&finding.signature));
        text += &format!("  seen on {hits}; to silence it: --accept {signature}\n\n");
    }
    let mut lines = Vec::new();
    for finding in &findings.on_rulings {
        let (rulings, cause) =
            (finding.case.rulings.join(", "), finding.case.cause.as_deref().unwrap_or_default());
        lines.push(format!("on a ruling ({rulings}): {}: {cause}", quote(&finding.source)));
    }
    lines.extend(findings.notes.iter().flat_map(|note| note.lines().map(str::to_owned)));
    let (inputs, cases, seconds) = (findings.inputs, findings.suite_cases, took.as_secs_f64());
    lines.push(format!(
        "{} ({}% valid){} in {seconds:.2} s, {:.0} a second, seed {}",
        count(inputs, "input"),
        100 * findings.valid_inputs / inputs.max(1),
        if cases > 0 { format!(" and {}", count(cases, "case")) } else { String::new() },
        (inputs + cases) as f64 / seconds,
        findings.seed
    ));
    let (found, apart) = (count(findings.findings.len(), "finding"), findings.on_rulings.len());
    let state = if findings.complete { "" } else { "INCOMPLETE: " };
    let apart =
        if findings.has_oracle() { format!(" {apart} more on rulings,") } else { String::new() };
    lines.push(format!("{state}{found},{apart} {} accepted", findings.accepted));
    text + &lines.iter().map(|line| visible(line) + "\n").collect::<String>()
}
