//! A Rust lexer as its author plugs it in: as a test target's trials, and as a program.

use std::process::ExitCode;

use lexcheck::{Lexer, Reply, Token, Trials};
use serde_json::json;

use crate::support::{Ran, Scratch};

crate::tests! {
    a_rust_lexer_gets_a_trial_for_each_case, the_environment_names_an_external_lexer,
    trials_infer_habits_from_the_whole_suite,
    trials_can_be_listed_and_filtered, a_gap_in_a_suite_is_a_failing_trial,
    nextest_is_told_which_cases_are_ignored, a_served_lexer_that_panics_fails_one_case_and_says_why,
}

struct Words;

/// Panics so deep in the stack that the backtrace is longer than what is kept of standard error.
fn panic_at_depth(depth: usize) {
    assert!(depth > 0, "cannot lex that");
    panic_at_depth(std::hint::black_box(depth - 1));
    std::hint::black_box(());
}

impl Lexer for Words {
    fn lex(&self, _language: &str, source: &str) -> Reply {
        if source == "boom" {
            panic_at_depth(80);
        }
        if source == "spin" {
            std::thread::sleep(std::time::Duration::from_secs(600));
        }
        let mut reply = Reply::default();
        reply.tokens.push(Token::new("Word").span(0..source.len().min(4)));
        reply
    }
}

/// This executable as such a target, or as such a program.
pub fn main(role: &str) -> ExitCode {
    match role {
        "words" => Trials::new().suite("small").lexer(Words).profile("p.yaml").run(),
        "served" => lexcheck::serve(Words),
        "small" => Trials::new().suite("small").run(),
        _ => Trials::new().run(),
    }
}

fn trials(scratch: &Scratch, role: &str, line: &str) -> std::process::Command {
    let mut command = scratch.command(std::env::current_exe().unwrap().to_str().unwrap(), line);
    command.env("BE_TRIALS", role);
    command
}

fn a_rust_lexer_gets_a_trial_for_each_case() {
    let scratch = Scratch::with_words(&["a", "boom", "longer", "spin", "listed"]);
    scratch.write("p.yaml", "kinds: {Word: identifier}\ntimeout: 2\nknown_failures: known.yaml");
    scratch.write("known.yaml", "sls/w/4: too long");
    let ran = Ran::of(&mut trials(&scratch, "words", ""), b"")
        .exits(101)
        .says("1 passed; 3 failed; 1 ignored");
    ran.says("it panicked: cannot lex that")
        .says("wrong span")
        .says("timed out")
        .says("-- --exact sls/w/2");
}

fn trials_infer_habits_from_the_whole_suite() {
    let scratch = Scratch::with_words(&["a", "b", "longer"]);
    scratch.write("p.yaml", "infer: true");
    Ran::of(&mut trials(&scratch, "words", ""), b"").exits(101).says("2 passed; 1 failed");
    Ran::of(&mut trials(&scratch, "words", "--exact sls/w/1"), b"").exits(0).says("1 passed");
}

fn a_served_lexer_that_panics_fails_one_case_and_says_why() {
    let scratch = Scratch::with_words(&["a", "b", "boom", "c"]);
    let command = json!([std::env::current_exe().unwrap()]);
    for backtrace in [0, 1] {
        let env = format!("env: {{BE_TRIALS: served, RUST_BACKTRACE: {backtrace}}}");
        let rest = "kinds: {Word: identifier}\ntimeout: 60\nsuite: small";
        scratch.write("p.yaml", format!("command: {command}\n{env}\n{rest}"));
        let ran = scratch.lexcheck("run --profile p.yaml").exits(1).says("3 passed, 1 failed");
        let ran = ran.says("FAIL sls/w/2").says("the lexer crashed");
        assert_eq!(ran.stdout.matches("cannot lex that").count(), 1, "{}", ran.stdout);
    }
}

fn the_environment_names_an_external_lexer() {
    let scratch = Scratch::new();
    let run =
        || Ran::of(trials(&scratch, "all", "/integers/").env("LEXCHECK_PROFILE", "p.yaml"), b"");
    scratch.profile("p.yaml", "", "languages: vibefun");
    run().exits(0).says("vibefun/integers/hex-with-separators").never_says("sls/");
    scratch.profile("p.yaml", "wrong-value", "languages: vibefun");
    run()
        .exits(101)
        .says("wrong value")
        .says("rerun: LEXCHECK_PROFILE=p.yaml cargo test --test command");
    scratch.write("p.yaml", "comand: []");
    run().exits(2).says("p.yaml:1: unknown key");
}

fn trials_can_be_listed_and_filtered() {
    let scratch = Scratch::new();
    let listed = Ran::of(&mut trials(&scratch, "all", "--list"), b"").exits(0).stdout;
    let export = scratch.export_all("").json_lines().remove(0);
    let cases =
        export["cases"].as_array().unwrap().len() + export["omitted"].as_array().unwrap().len();
    assert_eq!(listed.lines().filter(|line| line.ends_with(": test")).count(), cases);
    let line = "--exact vibefun/integers/hex-with-separators";
    Ran::of(&mut trials(&scratch, "all", line), b"").exits(0).says("1 passed; 0 failed");
}

fn a_gap_in_a_suite_is_a_failing_trial() {
    let scratch = Scratch::with_words(&["a"]);
    scratch.write(
        "small/sls/language.yaml",
        "spec: {title: T}\nkinds: [{id: identifier}]\ncodes: [{id: oops}]",
    );
    Ran::of(&mut trials(&scratch, "small", ""), b"")
        .exits(101)
        .says("sls/coverage")
        .says("`oops` has no case");
}

fn nextest_is_told_which_cases_are_ignored() {
    let scratch = Scratch::with_words(&["a", "longer"]);
    scratch.write("small/sls/x.yaml", "cases: [{name: n, source: [{hex: ff}], tokens: []}]");
    scratch.write("p.yaml", "kinds: {Word: identifier}\nknown_failures: known.yaml");
    scratch.write("known.yaml", "sls/w/1: too long");
    let run = |line| Ran::of(trials(&scratch, "words", line).env("NEXTEST", "1"), b"");
    assert_eq!(run("--list --format terse --ignored").stdout, "sls/w/1: test\nsls/x/n: test\n");
    run("--list --format terse").says("known-failures: test");
    run("--exact known-failures").exits(0).says("1 passed");
    scratch.write("known.yaml", "sls/w/0: mended\nsls/w/1: {reason: too long, failure: crash}");
    run("--exact known-failures").exits(101).says("FIXED sls/w/0").says("FAIL sls/w/1");
}
