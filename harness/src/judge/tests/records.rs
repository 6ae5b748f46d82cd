//! What the record of a failure says: its cause, and the byte at which it shows.

use super::{Class, Expectation, Judge, TOY, answer, case, habits, judged};
use crate::judge::tokens::TokenComparer;
use crate::model::{Answer, NoReply, Token};

const VALID: &str = r#"source: "a + 12 //d", tokens: [[name, a], [sign, +], [integer, 12, 12]], docs: [{text: //d}]"#;
const INVALID: &str = r#"source: "a @ !", tokens: [[name, a]], diagnostics: [{code: stray, text: "@"}, {code: odd, text: "!"}]"#;

#[test]
fn an_impossible_offset_gets_a_plain_sentence() {
    for (profile, reply, sentence) in [
        (
            "",
            "error 9..",
            "a diagnostic starts at offset 9, past the end of the source, which is at 4 (offsets read as bytes)",
        ),
        (
            "offsets: chars",
            "name 0..4",
            "a token ends at offset 4, past the end of the source, which is at 3 (offsets read as chars)",
        ),
        (
            "folds_crlf: true",
            "name 0..4",
            "a token ends at offset 4, past the end of the source (offsets read as bytes)",
        ),
        ("", "name -1..", "a token starts at offset -1, before the start of the source"),
        ("", "name 2..0", "a token ends before it starts: its span is 2..0"),
        ("", "name 1..", "a token starts at offset 1, inside a character (offsets read as bytes)"),
    ] {
        let judge = Judge { language: &TOY.language, habits: &habits(profile), strict: true };
        let case = case(r#"source: "é\r\n", tokens: [[name, é]]"#);
        assert_eq!(judged(judge, &case, answer(reply)).1.cause.unwrap(), sentence);
    }
}

#[test]
fn each_difference_has_its_place_and_its_words() {
    let habits =
        habits("kinds: {NUM: [integer, dedent]}, codes: {BAD: [number, escape]}, error_kinds: BAD");
    let judge = Judge { language: &TOY.language, habits: &habits, strict: true };
    for (keys, reply, at, cause) in [
        (VALID, "name; NUM; integer", 2, "expected sign `+` at 2..3, got integer or dedent"),
        (VALID, "name; sign", 4, "expected integer `12`, got no more"),
        (VALID, "name; sign; integer; name 9..10", 9, "expected no more, got name `d`"),
        (VALID, "name; sign 1..3; integer", 2, "wrong span"),
        (VALID, "name; sign 1:9; integer", 2, "wrong position"),
        (VALID, "name; sign end_column=9; integer", 2, "1:3 to 1:4"),
        (VALID, "name; sign; integer value=3", 4, "wrong value"),
        (VALID, "name; sign 2..99", 2, "past the end"),
        (VALID, "name; sign 3..2", 3, "ends before it starts"),
        (VALID, "name; sign 99..98", 10, "ends before it starts"),
        (VALID, "name; JUNK 2..3", 2, "unmapped kind `JUNK`"),
        (VALID, "error 5..", 5, "valid input was rejected"),
        (VALID, "name; sign; integer; doc 8..", 7, "wrong doc comments"),
        (VALID, "name; sign; integer; warning 6..", 6, "wrong diagnostics"),
        (INVALID, "name", 2, "invalid input was accepted"),
        (INVALID, "name; BAD 3..", 2, "got error number or escape at 3.."),
        (INVALID, "name; error 0..", 2, "the error is in the wrong place"),
        (INVALID, "name; error; warning 3..", 4, "wrong diagnostics"),
        ("source: '# a a', tokens: [[name, a]]", "name 4..5", 4, "ambiguous"),
        (
            "source: ' a', rulings: open, tokens: [[name, a]]",
            "name 1..2 text=b",
            1,
            "expected `a`, got name `b`",
        ),
    ] {
        let record = judged(judge, &case(keys), answer(reply)).1;
        let said = record.cause.unwrap();
        assert!(said.contains(cause), "{reply}: {said}");
        assert_eq!(record.first_difference, Some(at), "{reply}");
    }
}

#[test]
fn a_diff_shows_no_position_that_the_lexer_did_not_give() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let lines = |reply| {
        judged(judge, &case(VALID), answer(reply))
            .1
            .diff
            .into_iter()
            .map(|line| line.text)
            .collect::<Vec<_>>()
    };
    assert_eq!(lines("name 0..1; sign 2..3; name 4..6")[0], "name `a` at 0..1");
    assert_eq!(lines("name 0..1 1:1; sign 2..3; name 4..6")[0], "name `a` at 0..1 (1:1)");
}

#[test]
fn a_crash_fails_with_its_cause_and_standard_error() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let crash = Answer {
        stderr: Some("last words".to_owned()),
        ..Err(NoReply::crash("boom".to_owned())).into()
    };
    let record = judged(judge, &case(INVALID), crash).1;
    assert_eq!(record.cause.as_deref(), Some("the lexer crashed: boom"));
    assert_eq!(record.stderr.as_deref(), Some("last words"));
    assert!(Class::Protocol.is_no_reply() && !Class::BrokenSpan.is_no_reply());
}

#[test]
fn the_expected_token_is_shown_with_the_positions_that_the_lexer_should_give() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let case = case(VALID);
    let source = case.source.bytes();
    let mut comparer = TokenComparer::new(&judge, Expectation::of(&case, &source));
    let sign = Token::new("sign").span(2..3);
    let stale = sign.clone().position(9, 9).end_position(9, 9);
    assert_eq!(comparer.positioned(&stale, false), sign);
    assert_eq!(comparer.positioned_like(&stale, &sign), sign.clone().position(1, 3));
    assert_eq!(comparer.positioned_like(&stale, &stale), sign.position(1, 3).end_position(1, 4));
}
