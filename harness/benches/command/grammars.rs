//! The example grammars against the reference lexers of the same languages, and on hostile sources.

use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

use lexcheck_lexers::{Kind, Language, Lexer};

use crate::measure::best_of;
use crate::{programs, write};

const SOURCE_BYTES: usize = 10_000_000;

/// Each is a grammar's rules, and a text that is repeated to make a source on which they fail late.
const HOSTILE: &[(&str, &str)] = &[
    ("{kind: a, pattern: 'a*b'}, {kind: a, pattern: a}", "a"),
    ("{kind: a, pattern: '(a{50})*b'}, {kind: a, pattern: a}", "a"),
    ("{kind: a, pattern: '<[^>]*>'}, {kind: a, pattern: '[<é]'}", "<é"),
    ("{kind: a, nested: ['(', ')']}", "("),
    ("{kind: a, words: ['('], push: main}", "("),
    ("{kind: a, words: [a], not_before: 'a*b'}", "a"),
    ("{kind: a, pattern: '<(?<t>=*)<', until: '>(?&t)>'}", "<==<>=>>===>>==>"),
    (
        "{kind: a, pattern: '<(?<t>a)', until: '(?&t)', body: a}, {skip: true, pattern: '\\s+'}",
        "<a<a\nb\na\na\n",
    ),
    ("{kind: a, pattern: '[0-9]+', value: {radix: 16}}", "1"),
];

/// The best time of each job in seconds. They take turns, so that a busy moment hits both.
fn race(jobs: [&dyn Fn() -> usize; 2]) -> [f64; 2] {
    let mut best = [f64::MAX; 2];
    for _ in 0..15 {
        for (job, best) in jobs.iter().zip(&mut best) {
            let started = Instant::now();
            black_box(job());
            *best = best.min(started.elapsed().as_secs_f64());
        }
    }
    best
}

pub fn against_the_references(scratch: &Path) {
    for language in [Language::Sls, Language::Concerto] {
        let path = format!("../examples/grammars/{language}/language.yaml");
        let declaration = std::fs::read_to_string(path).expect("the example");
        let source = programs::generate(language, SOURCE_BYTES);
        let by_reference = || {
            let mut lexer = Lexer::new(language, source.as_bytes());
            let tokens = std::iter::repeat_with(|| lexer.next_token_or_rejected());
            tokens.take_while(|it| it.kind() != Kind::Eof).map(|it| it.span().end).sum()
        };
        let token_ends = lexcheck::internals::token_ends(&declaration);
        let by_grammar = || token_ends(source.as_bytes());
        assert_eq!(by_grammar(), by_reference(), "the two lex {language} differently");
        let [reference, grammar] = race([&by_reference, &by_grammar]);
        let rate = source.len() as f64 / grammar / 1e6;
        println!(
            "the grammar of {language}: {rate:.0} MB/s, {:.2} of the reference",
            reference / grammar
        );

        write(&scratch.join(format!("{language}/language.yaml")), &declaration);
        write(&scratch.join("input"), &source);
        write(&scratch.join("empty"), "");
        let lex =
            |more: &str| best_of(5, scratch, &format!("lex --json -l {language} {more}"), None, 0);
        let [reference, grammar] =
            ["input".to_owned(), format!("--suite {language} input")].map(|it| lex(&it));
        println!(
            "  through lex --json: {:.2} of the reference; compiling it: {}",
            reference.seconds / grammar.seconds,
            lex(&format!("--suite {language} empty")),
        );
    }
}

pub fn on_hostile_sources(scratch: &Path) {
    let declare = |rules: &str| {
        let yaml = format!("spec: {{title: T}}\nkinds: [{{id: a}}]\ngrammar: {{rules: [{rules}]}}");
        write(&scratch.join("hostile/language.yaml"), &yaml);
    };
    let lex = |code| best_of(3, scratch, "lex --json --suite hostile input", None, code);
    for (rules, unit) in HOSTILE {
        declare(rules);
        let [small, large] = [1_000_000, 10_000_000].map(|size| {
            write(&scratch.join("input"), &unit.repeat(size / unit.len()));
            lex(rules.contains("nested").into())
        });
        println!("{rules}: 1 MB {small}; 10 MB {large}; {:.1}x", large.seconds / small.seconds);
    }
    for pattern in ["[ab]*a[ab]{24}", "((a{1000}){1000}){1000}", "(a?){4000}a{4000}"] {
        declare(&format!("{{kind: a, pattern: '{pattern}'}}"));
        println!("refusing {pattern}: {}", lex(2));
    }
}
