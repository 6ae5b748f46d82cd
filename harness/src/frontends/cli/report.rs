//! `lexcheck report`: makes reports from stored results and findings, and starts no lexer.
//!
//! Every input is read before anything is written.

use std::path::PathBuf;
use std::process::ExitCode;

use super::outputs::{self, Outputs};
use super::overwrite::Protected;
use crate::base::error::{Error, Result};
use crate::base::{files, terminal};

const EXAMPLES: &str = "\
Examples:
  lexcheck report old.json new.json --html both.html     two lexers side by side
  lexcheck report shard-*.json --check --markdown -      merge shards, and fail if they do";

/// Make reports from stored results: lexers side by side, shards merged
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Files that `--json` of `run`, `diff` or `fuzz` wrote
    #[arg(required = true, value_name = "RESULTS")]
    results: Vec<PathBuf>,
    /// Exit with 1 if the results hold a failure or lack a shard
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    outputs: Outputs,
}

pub fn main(args: &Args) -> Result<ExitCode> {
    if args.outputs.is_empty() && !args.check {
        return Err(Error::new(
            "nothing to write; give `--html FILE`, or see `lexcheck report --help`",
        ));
    }
    let inputs = Protected::default()
        .files(&args.results, "one of the files to report on")
        .files(args.outputs.baseline(), "the baseline");
    outputs::check(args.outputs.paths(), &inputs)?;
    let mut report = args.outputs.start()?;
    for path in &args.results {
        let outcome = report.add_json(&path.to_string_lossy(), &files::read_results(path)?);
        outcome.map_err(|error| Error::new(error.to_string()))?;
    }
    for warning in report.warnings() {
        terminal::complain("warning", &warning);
    }
    args.outputs.write(&report)?;
    Ok(super::status(!args.check || report.passed()))
}
