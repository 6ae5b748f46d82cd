//! The `lexcheck` command, driven as users drive it, against real processes.
//!
//! This executable is also the lexers under test, so that the tests need nothing but Rust: given
//! `--be-lexer` it is an external lexer, and with `BE_TRIALS` set it is a user's test target.

mod accepting;
mod adapters;
mod bounds;
mod causes;
mod diff;
mod earlier;
mod fake;
mod files;
mod findings;
mod fuzz;
mod grammars;
mod habits;
mod hangs;
mod init;
mod known;
mod lawful;
mod leeway;
mod lex;
mod lone_faults;
mod overwriting;
mod planted;
mod plugged;
mod profiles;
mod replaying;
mod reports;
mod revisions;
mod state;
mod suites;
mod supervision;
mod support;
mod thin;
mod trust;
mod verdicts;
mod yaml;

use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

/// Lists a module's tests. One that is left out is dead code, which the linter refuses.
#[macro_export]
macro_rules! tests {
    ($($(#[$condition:meta])* $name:ident),* $(,)?) => {
        pub const TESTS: &[(&str, fn())] =
            &[$($(#[$condition])* (concat!(module_path!(), "::", stringify!($name)), $name)),*];
    };
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().collect();
    if arguments.get(1).is_some_and(|first| first == "--be-lexer") {
        return fake::main(&arguments[2..]);
    }
    if let Ok(role) = std::env::var("BE_TRIALS") {
        return plugged::main(&role);
    }
    let modules = [
        accepting::TESTS,
        adapters::TESTS,
        bounds::TESTS,
        causes::TESTS,
        diff::TESTS,
        earlier::TESTS,
        files::TESTS,
        findings::TESTS,
        grammars::TESTS,
        habits::TESTS,
        hangs::TESTS,
        init::TESTS,
        known::TESTS,
        lawful::TESTS,
        fuzz::TESTS,
        leeway::TESTS,
        lex::TESTS,
        lone_faults::TESTS,
        overwriting::TESTS,
        plugged::TESTS,
        profiles::TESTS,
        replaying::TESTS,
        reports::TESTS,
        revisions::TESTS,
        state::TESTS,
        suites::TESTS,
        supervision::TESTS,
        thin::TESTS,
        trust::TESTS,
        verdicts::TESTS,
        yaml::TESTS,
    ];
    let trials = modules.concat().into_iter().map(|(name, test)| {
        Trial::test(name.trim_start_matches("command::"), move || {
            test();
            Ok(())
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}
