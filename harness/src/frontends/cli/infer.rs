//! `lexcheck infer`: prints the profile that states what is inferred of a lexer.

use std::path::PathBuf;
use std::process::ExitCode;

use super::console::Console;
use super::fuzz;
use super::lexer_args::{LexerArgs, supervise};
use crate::base::error::{Error, Result};
use crate::drivers::profile::Habits;
use crate::jobs::habits;
use crate::jobs::search::{Corpus, PropertyCheck};
use crate::judge::habits::{summary, yaml};
use crate::languages::Suite;

const EXAMPLES: &str = "\
Examples:
  lexcheck infer vibefun -- python3 adapter.py > my.yaml    its names and how it counts
  lexcheck infer --corpus samples -- python3 adapter.py     only how it counts, in any language";

/// Print a profile that states a lexer's habits
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_group("external", |group| group.required(true)))]
pub struct Args {
    /// The language whose names it is to map to [default: the profile's, or the one in --suite]
    language: Option<String>,
    /// A folder of your own languages or cases
    #[arg(long, value_name = "DIR")]
    suite: Vec<PathBuf>,
    /// A folder of real files, for a language that has no cases and no grammar
    #[arg(long, value_name = "DIR")]
    corpus: Vec<PathBuf>,
    #[command(flatten)]
    lexer: LexerArgs,
}

pub fn main(args: &Args) -> Result<ExitCode> {
    let (lexer, name) = (args.lexer.under_test()?, args.language.as_deref());
    let mut profile = lexer.profile().cloned().ok_or_else(|| Error::new("name the lexer"))?;
    let suite = match fuzz::load(&args.suite, name, &lexer)? {
        Some(suite) => suite,
        None => Suite::new(fuzz::undeclared(&args.corpus, name, &lexer)?),
    };
    let (_reaper, language, stated) = (supervise(&lexer), &suite.language, lexer.habits());
    let inferred: Habits = if suite.cases.is_empty() && language.oracle.is_none() {
        let mut corpus = Corpus::default();
        args.corpus.iter().try_for_each(|folder| corpus.add(folder, ""))?;
        PropertyCheck::new(language, &lexer, fuzz::samples(&corpus), &[], false).habits()?
    } else {
        habits::infer(&suite, &lexer, None)?.0.habits(language, stated)
    };
    let mut lines = Vec::from_iter(summary(&inferred, language).iter().map(|it| format!("# {it}")));
    profile.suites.extend_from_slice(&args.suite);
    if name.is_some() || language.file.is_some() {
        profile.languages = vec![language.label().into_owned()];
    }
    lines.extend(profile.lines());
    lines.extend(yaml(&stated.with(&inferred)));
    Console::Stdout.print(&(lines.join("\n") + "\n"))?;
    Ok(ExitCode::SUCCESS)
}
