//! Whether a lexer's values and texts are cooked.

use lexcheck_reports::{self as reports, Aspect};

use super::*;
use crate::judge::tokens::is_raw;

fn unreported(verdict: &Verdict) -> Vec<Aspect> {
    let mut record = reports::Case::default();
    verdict.aspects.record_in(&mut record);
    record.unreported
}

#[test]
fn a_raw_value_is_the_whole_text_or_what_is_in_its_quotes() {
    for (value, text) in
        [("0xf", "0xf"), ("a\\n", "\"a\\n\""), ("a", "r#\"a\"#"), ("", "''"), ("a\nb", "'a\r\nb'")]
    {
        assert!(is_raw(value, text.as_bytes()), "{text}");
    }
    for (value, text) in [
        ("0", "0xf"),
        ("1", "1_0"),
        ("f", "0xf"),
        ("a", "'ab'"),
        ("b", "'ab'"),
        ("a", ":a"),
        ("a", "'a''"),
        ("1", "-1e"),
    ] {
        assert!(!is_raw(value, text.as_bytes()), "{text}");
    }
}

#[test]
fn values_are_raw_only_if_none_of_their_sort_is_cooked() {
    let raw = |texts: &'static str| {
        each_token(move |text, it| {
            if texts.contains(text) {
                it.value = Some(text.into())
            }
        })
    };
    let sources = "0xa 0xb 0xc 1|\"a\\n\"";
    assert_eq!(learnt(sources, &raw("0xa 0xb 0xc")), "raw_values: [integer]");
    assert_eq!(learnt(sources, &raw("0xa 0xb")), "");
    assert_eq!(learnt(sources, &raw("\"a\\n\"")), "raw_values: [string]");
    assert_eq!(learnt("\"a\" \"b\" \"c\" \"\\n\"", &raw("\"a\" \"b\" \"c\"")), "");
    assert_eq!(learnt(sources, &each_token(|_, it| it.value = Some("7".into()))), "");

    let habits = all_habits(sources, &raw("0xa 0xb 0xc"));
    assert_eq!(unreported(&verdict(&habits, "0xa", &raw("0xa"))), [Aspect::Values]);
    assert!(
        passes(&habits, "0xd", &raw("0xd"))
            && !passes(&habits, "0xd", &each_token(|_, it| it.value = Some("7".into())))
    );
    assert!(!passes(&habits, "\"a\"", &raw("\"a\"")));
    assert_eq!(
        shown(&inferred_in(&SMALL.language, sources, &habits, &raw("0xa 0xb 0xc")).names),
        ""
    );
}

#[test]
fn names_are_raw_only_if_all_else_is() {
    let learnt = |raw: &[&str]| {
        let source = "A 0xf \"\\n\"";
        let (mut wanted, mut given) = (expected(source), expected(source));
        wanted.tokens[0].value = Some("a".into());
        given.tokens.retain_mut(|token| {
            if raw.contains(&&*token.kind) {
                token.value = Some(source[token.start.unwrap()..token.end.unwrap()].into());
            }
            raw.len() > 1 || token.kind == "name"
        });
        let sample = Sample {
            source: source.as_bytes(),
            expected: &wanted,
            reply: &given,
            is_certain: true,
        };
        infer(&[sample], &SMALL.language, &Habits::unknown()).names.raw_values
    };
    assert_eq!(learnt(&["name", "integer", "string"]), ["integer", "name", "string"]);
    assert_eq!(learnt(&["name", "integer"]), ["integer"]);
    assert!(learnt(&["name"]).is_empty());
}

#[test]
fn a_text_may_be_the_value_or_in_another_case() {
    let text = |of: fn(&str, &Token) -> String| {
        each_token(move |text, it| (it.text, it.value) = (Some(of(text, it)), None))
    };
    let as_value = text(|text, it| it.value.clone().unwrap_or(text.into()));
    assert_eq!(learnt("1 2 3 0xf \"a\" b", &as_value), "cooked_texts: [integer, string]");
    let habits = all_habits("0xf \"a\"", &as_value);
    assert!(
        passes(&habits, "0xa \"\\n\"", &as_value)
            && !passes(&habits, "0xa", &text(|_, _| "7".into()))
    );
    assert_eq!(learnt("let for", &text(|text, _| text.to_uppercase())), "cooked_texts: [keyword]");
    assert_eq!(
        learnt("\"\\n\"", &text(|text, _| text.trim_matches('"').into())),
        "raw_values: [string]; cooked_texts: [string]"
    );
    assert_eq!(learnt("let \"a\"", &text(|text, _| format!("{text}?"))), "");
    assert_eq!(learnt("0xa 0xb 0xc", &text(|text, _| text.replace("0xa", "10"))), "");
}

#[test]
fn a_value_that_the_grammar_does_not_state_is_not_called_checked() {
    let valued = |source: &str, given: Option<&str>| {
        let (mut wanted, mut reply) = (expected(source), expected(source));
        (wanted.tokens[0].value, reply.tokens[0].value) = (None, given.map(str::to_owned));
        let expectation = Expectation {
            source: source.as_bytes(),
            outcomes: &[wanted],
            rests_on_ruling: false,
            authority: Authority::Reference,
        };
        let judge = Judge { language: &SMALL.language, habits: &Habits::default(), strict: false };
        unreported(&judge.verdict(expectation, Ok(reply).into()))
    };
    assert_eq!(valued("a", Some("666")), [Aspect::Values]);
    assert!(valued("a", None).is_empty() && valued("let", Some("666")).is_empty());
}

#[test]
fn only_a_token_whose_text_and_value_differ_shows_which_of_them_it_gives() {
    let is_cooked = |others: Written<'_>| {
        let cooked = ("0xf", "integer 0..3 value=15", "integer 0..3 text=15");
        learnt_from(&[cooked, others]).contains("cooked_texts")
    };
    for silent in [
        ("7", "integer 0..1 value=7", "integer 0..1 text=7"),
        ("07", "integer 0..2 value=7", "integer 0..2 text=07"),
        ("7", "integer 0..1", "integer 0..1 text=7"),
        ("7", "integer 0..1 value=7", "integer 0..1"),
        ("", "integer 0..0", "integer 0..0 text=x"),
    ] {
        assert!(is_cooked(silent), "{silent:?}");
    }
    for against in [
        ("0xa", "integer 0..3 value=10", "integer 0..3 text=0xa"),
        ("7", "integer 0..1", "integer 0..1 text=8"),
    ] {
        assert!(!is_cooked(against), "{against:?}");
    }
    assert_eq!(learnt_from(&[("0xa", "integer 0..3 value=10", "integer 0..3 text=0xa")]), "");
}

#[test]
fn a_text_counts_as_a_value_where_the_profile_says_so() {
    let sample = [("0xf", "integer 0..3 value=15", "integer 0..3 text=0xf")];
    let found =
        with_samples(&sample, |it| infer(it, &SMALL.language, &habits("cooked_texts: [integer]")));
    assert_eq!(shown(&found.names), "raw_values: [integer]");
    let sample = [("0xf", "integer 0..3 value=15", "integer 0..3 text=15")];
    let found =
        with_samples(&sample, |it| infer(it, &SMALL.language, &habits("cooked_texts: [integer]")));
    assert_eq!(shown(&found.names), "");
}
