//! What `lexcheck diff` makes of the faults that it found: records, case files and text.

use std::path::{Path, PathBuf};
use std::time::Duration;

use lexcheck_reports::{Finding, Findings, failure_text, visible};

use super::console::Console;
use super::lexer_args::LexerArgs;
use crate::base::digest::Digest;
use crate::base::error::{Error, Result};
use crate::base::wording::{count, quote};
use crate::base::{files, shell};
use crate::jobs::search::Found;
use crate::languages::Language;
use crate::languages::draft::{Draft, header, slug};

/// A name for a finding's case and file: the same whenever the same fault gives the same source.
fn name(found: &Found) -> String {
    let mut digest = Digest::EMPTY;
    digest.add(&found.input.source);
    let words = found.signature.text.split(':').take(2).collect::<Vec<_>>().join(" ");
    format!("{}-{digest}", slug(&words.chars().take(40).collect::<String>()))
}

/// What the `run` command needs to replay a finding that was saved as a case.
#[derive(Clone, Copy)]
pub struct CaseReplay<'a> {
    pub suites: &'a [PathBuf],
    pub strict: bool,
}

/// Makes the records and files of one search's findings.
pub struct Writer<'a> {
    pub language: &'a Language,
    pub lexer_args: &'a LexerArgs,
    pub cases: Option<CaseReplay<'a>>,
}

impl Writer<'_> {
    pub fn finding(&self, found: &Found) -> Finding {
        let source = &found.input.source;
        let mut finding = Finding::default();
        finding.source = String::from_utf8_lossy(source).into_owned();
        finding.source_hex = str::from_utf8(source).is_err().then(|| hex::encode(source));
        (finding.signature, finding.hits) = (found.signature.to_string(), found.hits);
        finding.check = found.check.map(str::to_owned);
        finding.before =
            found.before.iter().map(|it| String::from_utf8_lossy(it).into_owned()).collect();
        finding.case = found.record.clone();
        let search = std::env::args_os().map(|word| word.to_string_lossy().into_owned());
        finding.case.rerun = Some(shell::join(search));
        finding.case.id = self.language.case_id(&name(found), "finding");
        finding
    }

    /// Writes a finding's case, unless an earlier search did: the user may have edited that one.
    pub fn save(
        &self,
        folder: &Path,
        found: &Found,
        finding: &mut Finding,
        oracle: &str,
    ) -> Result<()> {
        let Some(args) = self.cases else { return Ok(()) };
        let label = self.language.label();
        let path = folder.join(&*label).join(format!("{}.yaml", name(found)));
        let draft =
            Draft { name: "finding", source: &found.input.source, outcome: &found.input.expected };
        let yaml = draft.yaml(self.language);
        let yaml = yaml.ok_or_else(|| {
            Error::in_file(
                &path,
                "a case needs each token's text or span, and the oracle gives neither",
            )
        })?;
        files::make_folder(files::folder_of(&path))?;
        if path.symlink_metadata().is_err() {
            let cause = visible(found.record.cause.as_deref().unwrap_or_default());
            files::write(&path, format!("# {cause}\n{}{yaml}", header(&label, oracle)).as_bytes())?;
        }
        let case = &mut finding.case;
        (case.file, case.line) = (path.to_string_lossy().into_owned(), 5);
        let mut own = vec![&*label, "--filter", &case.id];
        own.extend(args.strict.then_some("--strict"));
        case.rerun =
            Some(self.lexer_args.run_command(&own, &[args.suites, &[folder.to_owned()]].concat()));
        Ok(())
    }
}

pub fn text(findings: &Findings, took: Duration, console: Console) -> String {
    let mut text = String::new();
    for finding in &findings.findings {
        text += &failure_text(&finding.case, Some(&findings.language), console.colour());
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
    let (inputs, seconds) = (findings.inputs, took.as_secs_f64());
    lines.push(format!(
        "{} ({}% valid) in {seconds:.2} s, {:.0} a second, seed {}",
        count(inputs, "input"),
        100 * findings.valid_inputs / inputs.max(1),
        inputs as f64 / seconds,
        findings.seed
    ));
    let (found, apart) = (count(findings.findings.len(), "finding"), findings.on_rulings.len());
    let state = if findings.complete { "" } else { "INCOMPLETE: " };
    lines.push(format!("{state}{found}, {apart} more on rulings, {} accepted", findings.accepted));
    text + &lines.iter().map(|line| visible(line) + "\n").collect::<String>()
}
