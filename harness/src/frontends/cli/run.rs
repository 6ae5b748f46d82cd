//! `lexcheck run`: runs the cases, prints the failures and writes the reports.
//!
//! The reports are also written when the run fails or is interrupted. A run whose lexer could not
//! be started writes nothing.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use lexcheck_reports::{Results, Shard, Status, causes_text, summary_text};

use super::console;
use super::lexer_args::{LexerArgs, supervise};
use super::outputs::{self, Outputs};
use super::overwrite::{Protected, Sort};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::drivers::{LexerUnderTest, Stop, children};
use crate::jobs::run::known::FailureSort;
use crate::jobs::run::{Failures, Finished, Runner, Selection};
use crate::languages::{Language, Revisions, Wanted};

const EXAMPLES: &str = "\
Examples:
  lexcheck run                                            the reference, on every language
  lexcheck run vibefun --offsets utf16 -- node lex.mjs    a lexer that speaks the protocol
  lexcheck run sls --mode once -- ./lexer --json {file}   a process for each case
  lexcheck run --profile my.yaml --filter /strings/ --html report.html";

/// Run the cases against the reference lexers, or against yours
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The languages, each as NAME or NAME@REVISION [default: the profile's, or those in --suite, or
    /// the bundled ones; only the reference then runs their revisions too]
    #[arg(value_name = "LANGUAGE")]
    languages: Vec<String>,
    /// A folder of your own languages, or of more cases for a bundled one
    #[arg(long, value_name = "DIR")]
    suite: Vec<PathBuf>,
    /// Only the cases whose id contains this; a whole id selects one case
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    filter: Option<String>,
    /// First send this case, or the cases FIRST..LAST, to the same process, without judging them
    #[arg(long, value_name = "ID")]
    after: Vec<String>,
    /// Only this part of the cases, such as 2/4
    #[arg(long, value_name = "I/N", value_parser = parse_shard)]
    shard: Option<Shard>,
    /// Also judge recovery, exact diagnostic spans, warnings and rulings
    #[arg(long)]
    strict: bool,
    /// Also send the sources over 2 MiB
    #[arg(long)]
    large: bool,
    /// How many copies of the lexer work at once
    #[arg(short, long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=256))]
    jobs: u16,
    /// How many failures to print in full [default: the smallest of each cause, up to 20]
    #[arg(long, value_name = "N")]
    show: Option<usize>,
    /// Bring the profile's known-failure list up to date
    #[arg(long)]
    update_known: bool,
    /// Write the results, from which `report` can make any report
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    #[command(flatten)]
    outputs: Outputs,
    #[command(flatten)]
    lexer: LexerArgs,
}

fn parse_shard(text: &str) -> Result<Shard, &'static str> {
    let numbers = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
    let numbers = numbers.filter(|&(index, count)| (1..=count).contains(&index));
    let mut shard = Shard::default();
    (shard.index, shard.count) = numbers.ok_or("expected I/N with I from 1 to N, such as 2/4")?;
    Ok(shard)
}

pub fn main(args: &Args) -> Result<ExitCode> {
    let lexer = args.lexer.under_test()?;
    // The baseline is not among the inputs, because `--json` may replace it with this run's results.
    let inputs = Protected::default().folders(&args.suite).lexer(lexer.profile());
    let json = args.json.as_deref().map(|path| (path, Sort::Results));
    let console = outputs::check(json.into_iter().chain(args.outputs.paths()), &inputs)?;
    let mut report = args.outputs.start()?;
    if args.update_known {
        check_list(&lexer)?;
    }
    let in_filter = args.filter.as_deref().map(Language::label_in_id);
    let revisions = in_filter.map_or(Revisions::None, Revisions::Only);
    let wanted = Wanted { revisions, ..Wanted::new(&args.languages, &args.suite) };
    let mut runner = Runner::open(lexer, wanted)?;
    (runner.strict, runner.large) = (runner.strict || args.strict, args.large);
    let selection = Selection { filter: args.filter.clone(), shard: args.shard };
    let (cases, first) = (selection.apply(&runner)?, runner.expand(&args.after)?);

    let reaper = supervise(&runner.lexer);
    runner.infer_habits(|suite| cases.iter().any(|it| std::ptr::eq(it.0, suite)));
    let progress = console::progress(Some(cases.len()), "cases");
    let Finished { mut results, stop, unmapped_cases, failures, sent_first } =
        selection.run(&runner, &cases, &first, args.jobs.into(), &|| progress.inc(1));
    drop((progress, reaper));

    if let Some(Stop::CannotStart(error)) = &stop
        && results.cases.iter().all(|case| case.status == Status::Skipped)
    {
        return Err(error.clone());
    }
    let json = json_path(args, &mut results, &failures);
    let updated =
        check_or_update_list(args, &runner, &mut results, &failures, unmapped_cases.is_empty());
    let command = |mut own: Vec<&str>| {
        own.extend(args.strict.then_some("--strict"));
        own.extend(args.large.then_some("--large"));
        Some(args.lexer.run_command(&own, &args.suite))
    };
    for case in results.cases.iter_mut().filter(|case| case.status != Status::Pass) {
        let first = sent_first.get(&case.id).map_or(&[][..], Vec::as_slice);
        case.rerun = command(selecting(&case.id, first));
    }
    for better in &mut results.better_revisions {
        better.command = command(vec![&better.revision]);
    }
    results.causes = results.find_causes();
    let stored = json.map_or(Ok(()), |path| outputs::write_json(path, &results));
    let (passed, colour) = (results.passed(), console.colour());
    let text = causes_text(&results, args.show, colour) + &summary_text(&results, colour);
    report.add_results(&results.lexer.name.clone(), results);
    let written = args.outputs.write(&report);
    if let Some(Stop::CannotStart(error)) = stop {
        return Err(error);
    }
    console.print(&text).and(updated).and(stored).and(written)?;
    Ok(if matches!(stop, Some(Stop::Interrupted)) {
        children::INTERRUPTED.into()
    } else {
        super::status(passed)
    })
}

/// The arguments that select the case `id`, and send the cases that `first` names before it.
fn selecting<'a>(id: &'a str, first: &'a [String]) -> Vec<&'a str> {
    let mut words = vec![Language::label_in_id(id)];
    for language in first.iter().map(|name| Language::label_in_id(name)) {
        if !words.contains(&language) {
            words.push(language);
        }
    }
    words.extend(["--filter", id]);
    words.extend(first.iter().flat_map(|name| ["--after", name]));
    words
}

/// Where to write the results. If the lexer never replied, as when its script is misspelt, they do
/// not replace the baseline, and a note says so.
fn json_path<'a>(args: &'a Args, results: &mut Results, failures: &Failures) -> Option<&'a Path> {
    let path = args.json.as_deref()?;
    let never_replied = results.cases.iter().all(|case| {
        case.status == Status::Skipped
            || matches!(failures.get(&case.id), Some(FailureSort::NoReply(_)))
    });
    if never_replied && args.outputs.baseline().is_some_and(|it| files::is_same(it, path)) {
        results
            .notes
            .push(format!("{} stays as it was, since the lexer never replied", path.display()));
        return None;
    }
    Some(path)
}

fn check_list(lexer: &LexerUnderTest) -> Result<()> {
    match lexer.profile().and_then(|profile| profile.known_failures.as_deref()) {
        Some(path) => files::check_writable(path),
        None => Err(Error::new("`--update-known` needs a profile that names `known_failures`")),
    }
}

/// With `--update-known`, brings the known-failure list up to date. Any entry that is left and
/// names no case becomes a problem of the run.
fn check_or_update_list(
    args: &Args,
    runner: &Runner,
    results: &mut Results,
    failures: &Failures,
    is_all_mapped: bool,
) -> Result<()> {
    let mut strays = runner.strays();
    if args.update_known && !(results.complete && is_all_mapped) {
        results
            .notes
            .push("the known-failure list stays as it was, since not every case was judged".into());
    } else if args.update_known {
        let touched = if args.filter.is_some() { Vec::new() } else { std::mem::take(&mut strays) };
        let touched: Vec<_> = touched.iter().map(|&(id, _)| id).collect();
        runner.update_list(results, failures, &touched, &args.suite)?;
    }
    results.problems.extend(strays.into_iter().map(|(_, error)| error.to_string()));
    Ok(())
}
