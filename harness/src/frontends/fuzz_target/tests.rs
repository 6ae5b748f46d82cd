//! The target must pass lawful lexers, and fail each check on a lexer that is broken to match.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::*;
use crate::languages::reference::Reference;
use crate::languages::{Generator, Oracle};

/// A reference lexer, whose reply may be spoilt.
struct Spoilt<F>(F);

impl<F: Fn(&str, &mut Reply) + Send + Sync + 'static> Lexer for Spoilt<F> {
    fn lex(&self, language: &str, source: &str) -> Reply {
        let language = lexcheck_lexers::Language::from_name(language).unwrap();
        let mut reply = Reference(language).lex(source.as_bytes());
        self.0(source, &mut reply);
        reply
    }
}

fn failure(source: &str, spoil: impl Fn(&str, &mut Reply) + Send + Sync + 'static) -> String {
    let lexer = Spoilt(spoil);
    Checks::learn(&lexer, "vibefun", &[]).check(&lexer, source.as_bytes()).unwrap_err()
}

#[test]
fn the_references_pass_on_programs_and_on_damaged_ones() {
    let (lexer, mut rng) = (Spoilt(|_: &str, _: &mut Reply| {}), fastrand::Rng::with_seed(1));
    for language in lexcheck_lexers::Language::with_revisions() {
        for _ in 0..100 {
            let choices: Vec<u8> = (0..60).map(|_| rng.u8(..)).collect();
            let mut program = Reference(language).program(&choices);
            fuzz(&lexer, language.name(), &program);
            program.insert(rng.usize(..=program.len()), rng.u8(..));
            fuzz(&lexer, language.name(), &program);
        }
    }
}

#[test]
#[should_panic = "the check `spans` fails: a token should lie inside the source"]
fn a_violation_is_a_panic() {
    let lexer = Spoilt(|source: &str, reply: &mut Reply| {
        if source == "zebra" {
            reply.tokens[0].end = Some(9);
        }
    });
    fuzz(&lexer, "sls", b"zebra");
}

#[test]
#[should_panic = "no zebras"]
fn a_panic_of_the_lexer_is_passed_on() {
    fuzz(
        &Spoilt(|source: &str, _: &mut Reply| assert!(source != "zebra", "no zebras")),
        "sls",
        b"zebra",
    );
}

#[test]
fn a_wrong_line_fails_and_the_source_is_quoted() {
    let message = failure("/* zebra\n*/ a", |source, reply| {
        if source.contains("zebra") {
            reply.tokens[0].line = Some(1);
        }
    });
    assert!(message.starts_with("the check `positions` fails: "), "{message}");
    assert!(message.ends_with(r#"source: "/* zebra\n*/ a""#), "{message}");
}

#[test]
fn a_check_that_needs_a_second_source_gets_it() {
    let message = failure("zebra\r\nb", |source, reply| {
        if source.contains("zebra\r") {
            reply.tokens[0].kind = "keyword".into();
        }
    });
    assert!(message.starts_with("the check `line-endings` fails: "), "{message}");
}

#[test]
fn state_that_one_input_leaves_behind_fails_on_that_input() {
    let depth = AtomicUsize::new(0);
    let message = failure("/* zebra", move |source, reply| {
        if depth.fetch_add(usize::from(source == "/* zebra"), Ordering::Relaxed) > 0 {
            reply.tokens.clear();
        }
    });
    assert!(message.starts_with("the check `repeatable` fails: "), "{message}");
    assert!(message.ends_with(r#"after: "/* zebra""#), "{message}");
}

#[test]
fn a_check_can_be_left_out_by_name() {
    let lexer = Spoilt(|source: &str, reply: &mut Reply| {
        if source == "zebra" {
            reply.tokens[0].line = Some(7);
        }
    });
    assert!(Checks::learn(&lexer, "sls", &[]).check(&lexer, b"zebra").is_err());
    let checks = Checks::learn(&lexer, "sls", &parse_checks("unicode, positions").unwrap());
    assert_eq!(checks.check(&lexer, b"zebra"), Ok(()));
    assert!(checks.summary().iter().any(|line| line.starts_with("`positions` is not applied")));
    assert!(parse_checks("span").unwrap_err().contains("it may name spans, lossless"));
}
