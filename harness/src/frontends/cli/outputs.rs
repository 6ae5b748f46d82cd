//! The files that commands write: their flags, the checks on their paths, and the writing.
//!
//! Paths are checked before the work starts, so that a long run does not end in a report that
//! cannot be written.

use std::io::Write;
use std::path::{Path, PathBuf};

use lexcheck_reports::Report;

use super::console::{Console, written};
use crate::base::error::{Error, Result};
use crate::base::files;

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

/// Checks that each of `paths` can be written, and is neither named twice nor one of the `inputs`.
/// Gives the console to use, which is standard error if a report takes standard output.
pub fn check<'a>(paths: impl IntoIterator<Item = &'a Path>, inputs: &[PathBuf]) -> Result<Console> {
    let identity = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    let mut taken: Vec<_> = inputs.iter().map(|path| identity(path)).collect();
    let mut console = Console::Stdout;
    for path in paths {
        if is_stdout(path) {
            console = Console::Stderr;
        } else {
            files::check_writable(path)?;
        }
        if taken.contains(&identity(path)) && !path.starts_with("/dev/null") {
            return Err(Error::in_file(
                path,
                "it is named twice, and one use would overwrite the other",
            ));
        }
        taken.push(identity(path));
    }
    Ok(console)
}

pub fn write(path: &Path, content: &[u8]) -> Result<()> {
    if is_stdout(path) {
        written(std::io::stdout().write_all(content))
    } else {
        files::write(path, content)
    }
}

pub fn write_json(path: &Path, value: &impl serde::Serialize) -> Result<()> {
    let mut json = serde_json::to_vec(value).map_err(|error| Error::in_file(path, error))?;
    json.push(b'\n');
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

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files().map(|(path, _)| path)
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
        outcomes.extend(self.annotations.then(|| Console::Stdout.print(&report.annotations())));
        outcomes.into_iter().collect()
    }
}
