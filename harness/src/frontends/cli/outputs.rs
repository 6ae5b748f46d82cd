//! The files that commands write: their flags, the checks on their paths, and the writing.
//!
//! Paths are checked before the work starts, so that a long run does not end in a report that
//! cannot be written. [`overwrite`](super::overwrite) says which files an output may replace.

use std::io::Write;
use std::path::{Path, PathBuf};

use lexcheck_reports::Report;

use super::console::{Console, written};
use super::overwrite::{Protected, Sort};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::terminal::InertWriter;

#[derive(clap::Args)]
#[command(next_help_heading = "Reports (\"-\" is standard output)")]
pub struct Outputs {
    /// Write one self-contained HTML file
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write a Markdown summary, for a pull request or a job summary
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
    /// Write an SVG badge
    #[arg(long, value_name = "FILE")]
    badge: Option<PathBuf>,
    /// Print GitHub annotations for the failures
    #[arg(long)]
    annotations: bool,
    /// Earlier results; the reports show what newly fails and what was fixed
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
}

type Render = fn(&Report) -> Result<String, lexcheck_reports::Error>;

fn is_stdout(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Whether `path` is the summary of a GitHub Actions step, which several commands may add to.
fn is_step_summary(path: &Path) -> bool {
    std::env::var_os("GITHUB_STEP_SUMMARY").is_some_and(|it| files::is_same(it.as_ref(), path))
}

/// Checks that each output can be written, is named only once, and replaces nothing that it must not.
/// Gives the console to use, which is standard error if an output takes standard output.
pub fn check<'a>(
    outputs: impl IntoIterator<Item = (&'a Path, Sort)>,
    inputs: &Protected,
) -> Result<Console> {
    let mut earlier: Vec<&Path> = Vec::new();
    for (path, sort) in outputs.into_iter().filter(|(path, _)| !path.starts_with("/dev/null")) {
        if !is_stdout(path) && !is_step_summary(path) {
            files::check_writable(path)?;
            inputs.check(path, sort)?;
        }
        if earlier.iter().any(|other| files::is_same(other, path)) {
            return Err(Error::in_file(
                path,
                "it is named twice, and one use would overwrite the other",
            ));
        }
        earlier.push(path);
    }
    Ok(if earlier.into_iter().any(is_stdout) { Console::Stderr } else { Console::Stdout })
}

pub fn write(path: &Path, content: &[u8]) -> Result<()> {
    if is_stdout(path) {
        written(std::io::stdout().write_all(content))
    } else if is_step_summary(path) {
        // A blank line keeps this report from running on from whatever came before it.
        let is_first = path.metadata().map_or(true, |found| found.len() == 0);
        files::append(path, &[if is_first { &b""[..] } else { b"\n\n" }, content].concat())
    } else {
        files::write(path, content)
    }
}

pub fn write_json(path: &Path, value: &impl serde::Serialize) -> Result<()> {
    let mut json = serde_json::to_vec(value).map_err(|error| Error::in_file(path, error))?;
    json.push(b'\n');
    if is_stdout(path) {
        return written(InertWriter::json(std::io::stdout()).write_all(&json));
    }
    write(path, &json)
}

impl Outputs {
    fn files(&self) -> impl Iterator<Item = (&Path, Render)> {
        let all: [(_, Render); 4] = [
            (&self.html, Report::html),
            (&self.junit, Report::junit),
            (&self.markdown, |report| Ok(report.markdown())),
            (&self.badge, Report::badge),
        ];
        all.into_iter().filter_map(|(path, render)| Some((path.as_deref()?, render)))
    }

    pub fn paths(&self) -> impl Iterator<Item = (&Path, Sort)> {
        self.files().map(|(path, _)| (path, Sort::Report))
    }

    pub fn baseline(&self) -> Option<&Path> {
        self.baseline.as_deref()
    }

    pub fn is_empty(&self) -> bool {
        self.files().next().is_none() && !self.annotations
    }

    /// Starts a report by reading the baseline, if there is one.
    pub fn start(&self) -> Result<Report> {
        let mut report = Report::new();
        if let Some(path) = &self.baseline {
            let outcome =
                report.set_baseline_json(&path.to_string_lossy(), &files::read_results(path)?);
            outcome.map_err(|error| Error::new(error.to_string()))?;
        }
        Ok(report)
    }

    /// Writes every file that can be written, and gives the first error.
    pub fn write(&self, report: &Report) -> Result<()> {
        let outcomes = self.files().map(|(path, render)| {
            write(path, render(report).map_err(|error| Error::in_file(path, error))?.as_bytes())
        });
        let mut outcomes: Vec<_> = outcomes.collect();
        outcomes
            .extend(self.annotations.then(|| write("-".as_ref(), report.annotations().as_bytes())));
        outcomes.into_iter().collect()
    }
}
