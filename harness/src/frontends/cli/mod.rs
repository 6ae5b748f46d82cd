//! The command line. Each command has a module; this one chooses among them.

mod console;
mod diff;
mod draft;
mod explain;
mod findings;
mod fuzz;
mod generate;
mod infer;
mod init;
mod lex;
mod lex_args;
mod lex_external;
mod lex_grammar;
mod lex_output;
mod lexer_args;
mod outputs;
mod overwrite;
mod report;
mod rerun;
mod run;
mod search;
mod serve;
mod stored;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use lexcheck_lexers::UNICODE_VERSION;

use crate::base::error::Result;
use crate::base::terminal::fail;
use crate::languages::grammar::UnicodeVersion;
use crate::languages::{self, Wanted, bundled, export};

const EXAMPLES: &str = "\
Examples:
  lexcheck fuzz --corpus src -- ./adapter       find bugs in any lexer, with no set-up
  lexcheck run                                  check the reference lexers
  lexcheck run vibefun -- python3 adapter.py    check your lexer
  lexcheck run --profile my.yaml --html r.html  the same from a profile, with a report
  lexcheck diff vibefun --profile my.yaml       look for bugs beyond the written cases
  lexcheck lex main.vf                          show a file's tokens
  lexcheck init my-language                     start a suite of your own

Exit status: 0 fine; 1 failures, disagreements or lexical errors; 2 could not run; 130 interrupted.";

/// A second opinion on your lexer: conformance cases, an oracle, fuzzing and reports
#[derive(Parser)]
#[command(name = "lexcheck", after_help = EXAMPLES, arg_required_else_help = true)]
#[command(max_term_width = 110, args_conflicts_with_subcommands = true)]
struct Cli {
    /// Print the versions of lexcheck, its suite and its Unicode tables
    #[arg(short = 'V', long)]
    version: bool,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    Fuzz(fuzz::Args),
    Run(run::Args),
    Lex(lex_args::Args),
    Serve(serve::Args),
    Diff(diff::Args),
    Infer(infer::Args),
    Generate(generate::Args),
    Report(report::Args),
    Explain(explain::Args),
    Init(init::Args),
    /// Print the suite as JSON, with every offset resolved
    #[command(after_help = "Example:\n  lexcheck export vibefun > cases.json")]
    Export {
        /// The languages [default: those in --suite, or the bundled ones without their revisions]
        #[arg(value_name = "LANGUAGE")]
        languages: Vec<String>,
        /// A folder of your own languages or cases
        #[arg(long, value_name = "DIR")]
        suite: Vec<PathBuf>,
        /// Include the sources over 2 MiB
        #[arg(long)]
        large: bool,
    },
    /// Print a JSON Schema, for an editor or a validator
    #[command(after_help = "Example:\n  lexcheck schema cases > cases.schema.json")]
    Schema {
        #[arg(value_parser = init::SCHEMAS.map(|(name, _)| name))]
        name: String,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(lexcheck completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        None => print(version()),
        Some(Command::Fuzz(args)) => fuzz::main(&args),
        Some(Command::Run(args)) => run::main(&args),
        Some(Command::Lex(args)) => lex::main(&args),
        Some(Command::Serve(args)) => serve::main(&args),
        Some(Command::Generate(args)) => generate::write(&args).and_then(print),
        Some(Command::Diff(args)) => diff::main(&args),
        Some(Command::Infer(args)) => infer::main(&args),
        Some(Command::Report(args)) => report::main(&args),
        Some(Command::Explain(args)) => explain::text(&args).and_then(print),
        Some(Command::Init(args)) => init::write(&args).and_then(print),
        Some(Command::Export { languages, suite, large }) => {
            languages::load(Wanted::new(&languages, &suite)).and_then(|loaded| {
                outputs::write_json("-".as_ref(), &export::export(&loaded.suites, large))
                    .map(|()| ExitCode::SUCCESS)
            })
        }
        Some(Command::Schema { name }) => {
            print(init::SCHEMAS.iter().filter(|it| it.0 == name).map(|it| it.1).collect::<String>())
        }
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "lexcheck", &mut script);
            print(script)
        }
    };
    outcome.unwrap_or_else(|error| fail(&error))
}

fn version() -> String {
    let dotted = |(major, minor, patch)| format!("{major}.{minor}.{patch}");
    let mut unicode = dotted(UNICODE_VERSION);
    if char::UNICODE_VERSION != UNICODE_VERSION {
        unicode += &format!(", for prototypical {}", dotted(char::UNICODE_VERSION));
    }
    if let Some(version) = UnicodeVersion::newest_first().next() {
        unicode += &format!(", for grammars {}", version.name);
    }
    let suite = bundled::version();
    format!("lexcheck {} (suite {suite}, protocol 1, Unicode {unicode})\n", crate::VERSION)
}

fn print(text: impl AsRef<[u8]>) -> Result<ExitCode> {
    console::written(std::io::stdout().write_all(text.as_ref())).map(|()| ExitCode::SUCCESS)
}

fn status(passed: bool) -> ExitCode {
    if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
