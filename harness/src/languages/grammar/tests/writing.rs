//! The sources that are written from a grammar.

use std::collections::HashSet;
use std::sync::{Arc, LazyLock};

use super::context::{CLOSERS, CONTEXTS};
use super::layout::INDENTED;
use super::values::VALUES;
use super::{EVERYTHING, grammar, rules, rules_and};
use crate::languages::Generator;
use crate::languages::grammar::{Exercised, Grammar};

static GRAMMAR: LazyLock<Arc<Grammar>> = LazyLock::new(|| grammar(EVERYTHING));
static INPUTS: LazyLock<Vec<String>> = LazyLock::new(|| GRAMMAR.covering_inputs(None).concat());

fn exercised_by(grammar: &Arc<Grammar>, sources: &[String]) -> [(usize, usize); 3] {
    let mut exercised = Exercised::new(Arc::clone(grammar));
    sources.iter().for_each(|source| exercised.note(source.as_bytes()));
    exercised.counts()
}

#[test]
fn the_covering_inputs_exercise_everything() {
    let at_line_starts =
        rules(&[r"{skip: true, pattern: '(?m)^#[a-z]*|\s'}", "{kind: a, pattern: '[#a]'}"]);
    let at_line_starts = grammar(&at_line_starts);
    let counts = [
        exercised_by(&GRAMMAR, &INPUTS),
        exercised_by(&at_line_starts, &at_line_starts.covering_inputs(None).concat()),
    ];
    assert!(counts.as_flattened().iter().all(|(some, all)| some == all), "{counts:?}");
}

#[test]
fn only_what_was_sent_counts_as_exercised() {
    let grammar = grammar(&rules(&["{kind: a, words: [ab]}", "{kind: b, words: [c]}"]));
    // The states are the start and those after `a`, `ab` and `c`. The `c` comes after an error.
    assert_eq!(exercised_by(&grammar, &["ab!c".to_owned()]), [(1, 2), (3, 4), (4, 7)]);
}

#[test]
fn they_have_counts_words_pairs_and_nesting() {
    let inputs: HashSet<_> = INPUTS.iter().map(|it| it.strip_suffix(" 1").unwrap_or(it)).collect();
    let counts = ["#aa;", "#aaa;", "#aaaaa;", "#aaaaaa;", "#aaa", "#000;", "#fff;"];
    let words = ["leta", "le", "LET", "Let"];
    let pairs = ["let1", "1let", "1 let", "/*a*/let"];
    let nesting = ["/*/*a*/*/", "/*/*a*/", "\"", "\"{\"", "\"{\"\"}\""];
    for wanted in [&counts[..], &words, &pairs, &nesting].concat() {
        assert!(inputs.contains(wanted), "{wanted}");
    }
}

#[test]
fn each_faulty_text_is_the_only_fault_of_some_input() {
    let common = [
        "{kind: quote, words: ['\"'], push: string}",
        r#"{in: [string], kind: text, pattern: '[^"\\]+|\\n|\\x[0-9]{2}'}"#,
        "{in: [string], kind: quote, words: ['\"'], pop: true}",
    ];
    // After the fault, each of these leaves the scanner in another mode than a lexer that accepts it.
    for last in [
        "{kind: a, words: [a]}",
        r"{in: [string], error: bad, pattern: '\\[^nx]', pop: true}",
        r#"{in: [string], error: bad, pattern: '\\[^nx][^"]*"?'}"#,
    ] {
        let [core, _] = grammar(&rules(&[&common[..], &[last]].concat())).covering_inputs(None);
        for wanted in [r#""\0""#, r#""\x0""#] {
            assert!(core.iter().any(|it| it == wanted), "{wanted} with {last}");
        }
    }
}

#[test]
fn they_have_each_last_letter_before_each_sign() {
    let hex =
        grammar(&rules(&["{kind: number, pattern: '0x[0-9a-f]+'}", "{kind: a, words: [+, '-']}"]));
    let inputs = hex.covering_inputs(None).concat();
    assert!(["0xae+", "0xae-", "0xab+"].iter().all(|it| inputs.contains(&(*it).to_owned())));
}

#[test]
fn they_have_both_sides_of_unicode_boundaries_and_pack_the_valid_side() {
    // U+00B7 may continue a name, and its neighbours may not. U+1E4D0 starts a script of Unicode 15.
    for valid in ["a·", "\u{1e4d0}"] {
        let has_it = |it: &&String| it.split(' ').any(|name| name == valid);
        assert!(INPUTS.iter().filter(has_it).any(|it| it.split(' ').count() >= 20), "{valid}");
    }
    for invalid in ["a\u{b6}", "a\u{b8}", "\u{1e4cf}a"] {
        assert!(INPUTS.iter().any(|it| it == invalid), "{invalid}");
    }
}

#[test]
fn random_programs_are_valid_and_use_every_good_rule() {
    let programs = (0..200_u8).map(|seed| String::from_utf8(GRAMMAR.program(&[seed; 40])).unwrap());
    let programs: Vec<_> = programs.collect();
    assert!(programs.iter().all(|it| GRAMMAR.accepts(it)));
    assert_eq!(exercised_by(&GRAMMAR, &programs)[0], (11, 12));
    assert!(programs.iter().collect::<HashSet<_>>().len() > 190);
}

#[test]
fn the_starting_sources_are_few_and_use_every_rule() {
    let sources: Vec<_> = GRAMMAR.starting_sources().into_iter().map(|it| it.1).collect();
    assert!(sources.len() <= 3 * 12 && sources.iter().all(|it| it.len() <= 80), "{sources:?}");
    assert_eq!(exercised_by(&GRAMMAR, &sources)[0], (12, 12));
}

/// Asserts that each of `wanted` is a covering input of the grammar, with or without a last token.
#[track_caller]
fn covers(yaml: &str, wanted: &[&str]) {
    let grammar = grammar(yaml);
    let inputs = grammar.covering_inputs(None).concat();
    for wanted in wanted {
        let is_it = |it: &String| it.strip_prefix(wanted).is_some_and(|it| it.len() <= 2);
        assert!(inputs.iter().any(is_it), "{wanted:?}");
    }
    let [(some, all), ..] = exercised_by(&grammar, &inputs);
    assert_eq!(some, all);
}

#[test]
fn they_have_each_escape_and_limit_at_both_edges() {
    let escapes =
        [r#""\n""#, r#""\255""#, r#""\256""#, r#""a\2551""#, r#""\u{10ffff}""#, r#""\u{110000}""#];
    let surrogates =
        [r#""\ud7ff""#, r#""\ud800""#, r#""\ud800\udfff""#, r#""\udc00\udbff""#, r#""\u{a""#];
    let numbers =
        ["255", "256", "-128", "-129", "0x7f", "0x80", "18446744073709551616", "4.9e-324"];
    covers(VALUES, &[&escapes[..], &surrogates, &numbers].concat());
}

#[test]
fn they_have_mismatched_closers() {
    covers(
        CLOSERS,
        &["[=[a]]", "[[a]=]", "[=[a]==]]=]", "<<A\na\nAA", "<<A\na\n\tA", "<<A <<A\na\nA\nb\nA"],
    );
}

#[test]
fn they_have_each_context_and_lookahead() {
    covers(CONTEXTS, &[")/a/", "] /a/", "1\n/a/", "return /a/", "if()/a/", "a (", "a "]);
}

#[test]
fn they_have_each_sort_of_bad_indentation_and_splices() {
    let lines =
        ["a\n  a\n a\n", "a\n\ta\n        a\n", " a\na\n", "a\n  a\n #\n", "a\n  a\n(\n a)"];
    covers(INDENTED, &[&lines[..], &["a\n\ta\n\t\\\na"]].concat());
    covers(
        &rules_and(&["{kind: a, words: [if]}"], &[r#"splices: ["\\\n"]"#]),
        &["i\\\nf", "if\\\n"],
    );
    covers(&rules(&["{kind: a, words: [ask], ignore_case: true}"]), &["ASK", "aſk", "as\u{212a}"]);
}

#[test]
fn random_programs_and_starting_sources_reach_the_same_things() {
    let wanted = [
        (VALUES, [r"\u{", r"\n"], "256"),
        (CLOSERS, ["]==]", "\n"], "[[a]=]"),
        (CONTEXTS, ["if(", "/"], "/a/"),
        (INDENTED, ["\n\t", "\n  "], "a\n  a\n a\n"),
    ];
    for (yaml, in_programs, in_starter) in wanted {
        let grammar = grammar(yaml);
        let programs =
            (0..=255).map(|seed| String::from_utf8(grammar.program(&[seed; 60])).unwrap());
        let programs: Vec<_> = programs.collect();
        assert!(programs.iter().all(|it| grammar.accepts(it)));
        for text in in_programs {
            assert!(programs.iter().any(|it| it.contains(text)), "{text:?}");
        }
        assert!(grammar.starting_sources().iter().any(|it| it.1 == in_starter), "{in_starter:?}");
    }
}

#[test]
fn every_key_is_described() {
    let wanted = [
        (
            VALUES,
            &[
                "at most 255, else error bad",
                r"the escape `\65` is a byte in radix 10",
                "in small letters",
            ][..],
        ),
        (CLOSERS, &[r"until     \](?&level)\]", "beats longer matches", "the next lines are text"]),
        (
            CONTEXTS,
            &[
                "not after name, number, operand",
                "labelled operand",
                "before    *\\(",
                "may end in it",
            ],
        ),
        (INDENTED, &["inserts word", "indentation gives a, b, bad, open; tab stops every 8 and 1"]),
    ];
    for (yaml, texts) in wanted {
        let description = grammar(yaml).describe(None).join("\n");
        texts.iter().for_each(|it| assert!(description.contains(it), "{it} in {description}"));
    }
    assert!(grammar(VALUES).describe(Some("bad")).join("\n").contains("at most 255"));
}

#[test]
fn a_rule_that_looks_ahead_hides_no_other_from_the_sweep() {
    let list =
        ["{error: bad, pattern: '0x[0-9]+', before: 'z+'}", "{kind: number, pattern: '0x[0-9]+'}"];
    covers(&rules(&list), &["0x~1", "0x1z"]);
}

#[test]
fn they_have_what_a_class_subtracts_and_each_length_that_a_table_limits() {
    covers(
        &rules(&[r"{kind: name, pattern: 'a[\p{XID_Continue}--\x{200C}\x{200D}]*'}"]),
        &["a\u{200d}"],
    );
    let limited = rules_and(
        &[r"{kind: a, pattern: '\++', value: {escapes: e}}"],
        &["escapes: {e: [{pattern: '^.{20}', error: bad}]}"],
    );
    let sources = grammar(&limited).starting_sources();
    assert!(sources.iter().any(|it| it.1 == "+".repeat(20)), "{sources:?}");
}
