//! Infers the habits of a small lexer in many disguises, and judges it by them.

mod alignment;
mod counting;
mod flaws;
mod known;
mod names;
mod roles;
mod values;

use std::sync::LazyLock;

use lexcheck_reports::Status;

use super::{habits, written};
use crate::base::yaml::Document;
use crate::drivers::profile::Habits;
use crate::judge::habits::{Inferred, Sample, infer, is_throughout, yaml};
use crate::judge::{Authority, Class, Expectation, Judge, Verdict};
use crate::languages::{Language, Suite};
use crate::model::{Diagnostic, Placement, Reply, Token};

const DECLARATION: &str = r##"spec: {title: T}
kinds: [{id: name, value: lexeme}, {id: keyword}, {id: integer}, {id: float}, {id: string}, {id: char},
  {id: label}, {id: tag}, {id: operator}, {id: if}, {id: else}, {id: do}, {id: "<"}, {id: ">"}, {id: "<="}]
codes: [{id: stray}, {id: open, aliases: [unclosed]}, {id: odd, severity: warning}]
grammar:
  rules:
    - {skip: true, pattern: '[ \t\r\n\x0b\x0c\x85\u2028]+|#[^\r\n]*'}
    - {kind: keyword, words: [let, for, in, fn, while, end]}
    - {kind: if, words: [if]}
    - {kind: else, words: [else]}
    - {kind: do, words: [do]}
    - {kind: name, pattern: '[a-zA-Z_]+'}
    - {kind: integer, pattern: '[0-9]+|0x[0-9a-f]+'}
    - {kind: float, pattern: '[0-9]+\.[0-9]+'}
    - {kind: string, pattern: '"([^"\\]|\\n)*"'}
    - {kind: char, pattern: "'[a-z]'"}
    - {kind: label, pattern: ':[a-z]+'}
    - {kind: tag, pattern: '::[a-z]+'}
    - {kind: "<", words: ["<"]}
    - {kind: ">", words: [">"]}
    - {kind: "<=", words: ["<="]}
    - {kind: operator, words: ["+", "-", "*", "/", "=", "=="]}
    - {error: open, pattern: '"[a-z]*'}
    - {error: stray, pattern: '[@$?!%&]'}"##;

fn declared(more: &str) -> Suite {
    let text = format!("{more}\n{DECLARATION}");
    Suite::declared(&Document::parse("toy", text.as_bytes()).unwrap(), "toy").unwrap()
}

static SMALL: LazyLock<Suite> = LazyLock::new(|| declared(""));

/// The expected reply: the grammar's, with the values of numbers and strings, and without `eof`.
fn expected(source: &str) -> Reply {
    let mut reply = SMALL.language.oracle.as_ref().unwrap().lex(source.as_bytes());
    reply.tokens.retain(|it| it.kind != "eof");
    for token in &mut reply.tokens {
        let text = &source[token.start.unwrap()..token.end.unwrap()];
        match (&*token.kind, text.strip_prefix("0x")) {
            ("integer", Some(hex)) => {
                token.value = Some(u8::from_str_radix(hex, 16).unwrap().to_string())
            }
            ("integer", None) => token.value = Some(text.to_owned()),
            ("string", _) => token.value = Some(text[1..text.len() - 1].replace("\\n", "\n")),
            _ => {}
        }
    }
    reply.diagnostics.iter_mut().for_each(|it| it.alternatives.clear());
    reply
}

/// How a lexer's reply to a source differs from the expected one.
type Disguise<'a> = &'a dyn Fn(&str, &mut Reply);

fn reply(source: &str, disguise: Disguise<'_>) -> Reply {
    let mut reply = expected(source);
    disguise(source, &mut reply);
    reply
}

/// A disguise that changes each token, given its text.
fn each_token(change: impl Fn(&str, &mut Token)) -> impl Fn(&str, &mut Reply) {
    move |source, reply| {
        for token in &mut reply.tokens {
            change(&source[token.start.unwrap()..token.end.unwrap()], token);
        }
    }
}

/// A disguise that gives each token a kind, from its text and our kind.
fn naming(name: impl Fn(&str, &str) -> String) -> impl Fn(&str, &mut Reply) {
    each_token(move |text, token| token.kind = name(text, &token.kind).into())
}

/// What is inferred from `sources`, which are parted by `|`. One that starts with `~` is open to a choice.
fn inferred_in(
    language: &Language,
    sources: &str,
    stated: &Habits,
    disguise: Disguise<'_>,
) -> Inferred {
    let replies = Vec::from_iter(sources.split('|').map(|it| {
        let source = it.trim_start_matches('~');
        (source, expected(source), reply(source, disguise), source == it)
    }));
    let samples = replies.iter().map(|(source, expected, reply, is_certain)| Sample {
        source: source.as_bytes(),
        expected,
        reply,
        is_certain: *is_certain,
    });
    infer(&Vec::from_iter(samples), language, stated)
}

fn inferred(sources: &str, disguise: Disguise<'_>) -> Inferred {
    inferred_in(&SMALL.language, sources, &Habits::unknown(), disguise)
}

/// The lines of the profile for `habits`, on one line.
fn shown(habits: &Habits) -> String {
    Vec::from_iter(yaml(habits).iter().map(|it| it.trim())).join("; ")
}

/// All that is inferred but how the lexer counts.
fn learnt(sources: &str, disguise: Disguise<'_>) -> String {
    shown(&inferred(sources, disguise).names)
}

fn verdict(habits: &Habits, source: &str, disguise: Disguise<'_>) -> Verdict {
    let expectation = Expectation {
        source: source.as_bytes(),
        outcomes: &[expected(source)],
        rests_on_ruling: false,
        authority: Authority::Reference,
    };
    let judge = Judge { language: &SMALL.language, habits, strict: false };
    judge.verdict(expectation, Ok(reply(source, disguise)).into())
}

fn passes(habits: &Habits, source: &str, disguise: Disguise<'_>) -> bool {
    verdict(habits, source, disguise).status == Status::Pass
}

/// The habits by which a lexer is judged, once they have been inferred from `sources`.
fn all_habits(sources: &str, disguise: Disguise<'_>) -> Habits {
    let stated = Habits::unknown();
    stated.with(&inferred(sources, disguise).habits(&SMALL.language, &stated))
}

/// A source, its expected reply and the lexer's, both in shorthand.
type Written<'a> = (&'a str, &'a str, &'a str);

/// Calls `work` on samples that are written out. An expected `indent` may stand anywhere up to the next token.
fn with_samples<T>(all: &[Written<'_>], work: impl FnOnce(&[Sample<'_>]) -> T) -> T {
    let replies = Vec::from_iter(all.iter().map(|&(source, expected, reply)| {
        let (mut expected, mut next) = (written(expected), source.len());
        for token in expected.tokens.iter_mut().rev() {
            if token.kind == "indent" {
                token.placement = Placement::AnywhereUpTo(next);
            }
            next = token.start.unwrap();
        }
        (source.as_bytes(), expected, written(reply))
    }));
    let samples = replies.iter().map(|(source, expected, reply)| Sample {
        source,
        expected,
        reply,
        is_certain: true,
    });
    work(&Vec::from_iter(samples))
}

fn inferred_from(all: &[Written<'_>]) -> Inferred {
    with_samples(all, |samples| infer(samples, &SMALL.language, &Habits::unknown()))
}

fn learnt_from(all: &[Written<'_>]) -> String {
    shown(&inferred_from(all).names)
}

#[test]
fn throughout_is_two_thirds_of_some_evidence() {
    for (whole, fewest) in [(0, 1), (1, 1), (2, 2), (3, 2), (4, 3), (30, 20), (31, 21)] {
        assert_eq!((0..).find(|&part| is_throughout(part, whole)), Some(fewest), "of {whole}");
    }
}

#[test]
fn the_lines_of_a_profile_read_back_as_the_same_habits() {
    let keys = "offsets: [chars, utf16], column_base: 0, position_at: last, tab: any, strips_bom: true, \
        kinds: {A: name, '*': [name, tag]}, codes: {B: open}, drop: [C], drop_both: [tag], error_kinds: [D], \
        raw_values: [string], cooked_texts: [E], require: [spans], drop_inserted: empty";
    let lines = "offsets: [chars, utf16]; strips_bom: true; column_base: 0; position_at: last; tab: any; \
        kinds:; A: name; \"*\": [name, tag]; codes:; B: open; drop: [C]; drop_both: [tag]; error_kinds: [D]; \
        raw_values: [string]; cooked_texts: [E]; require: [spans]; drop_inserted: empty";
    assert_eq!(shown(&habits(keys)), lines);
    assert_eq!(
        shown(&Habits::default().with(&habits(keys))),
        lines.replace(" require: [spans];", "")
    );
    assert_eq!(
        shown(&habits("drop_inserted: true, column_base: 1")),
        "column_base: 1; drop_inserted: true"
    );
}

#[test]
fn a_code_needs_no_map_where_the_grammar_gives_the_error_none() {
    let classes = |language, expected, reply| {
        let outcomes = &[written(expected)];
        let expectation = Expectation {
            source: b"a@",
            outcomes,
            rests_on_ruling: false,
            authority: Authority::Reference,
        };
        let judge = Judge { language, habits: &Habits::default(), strict: false };
        super::classes(&judge.verdict(expectation, super::answer(reply)))
    };
    let (by_grammar, by_cases) = (&SMALL.language, &super::TOY.language);
    let (plain, coded) = ("name 0..1; error 1..2", "name 0..1; error 1..2 code=stray");
    assert_eq!(classes(by_grammar, plain, "error code=X"), []);
    assert_eq!(classes(by_grammar, plain, "X; error"), [Class::Unmapped]);
    assert_eq!(classes(by_grammar, coded, "error code=X"), [Class::Unmapped]);
    assert_eq!(classes(by_cases, plain, "error code=X"), [Class::Unmapped]);
}
