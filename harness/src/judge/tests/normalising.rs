//! A reply in the suite's names and units, as the judge's first step leaves it.

use super::leeway::LOOSE;
use super::*;
use crate::model::Token;

fn normalised(suite: &Suite, profile: &str, source: &str, reply: &str) -> Reply {
    let judge = Judge { language: &suite.language, habits: &habits(profile), strict: false };
    judge.normalise(source.as_bytes(), written(reply), None).reply
}

#[test]
fn eof_keeps_its_place_and_loses_its_text_and_value() {
    let reply = normalised(&TOY, "", "a", "eof 1..1 1:2 text=<EOF> value=-1");
    assert_eq!(reply.eof, [Token::new("eof").span(1..1).position(1, 2)]);
}

#[test]
fn an_error_token_becomes_a_diagnostic_in_the_order_of_the_source() {
    let profile =
        "error_kinds: BAD, codes: {BAD: stray}, offsets: chars, line_base: 0, column_base: 0";
    let errors = |reply| normalised(&TOY, profile, "é@@", reply).diagnostics;
    let wanted = written("error 2..3 code=number; error 3..4 1:3 code=stray").diagnostics;
    assert_eq!(errors("BAD 2..3 0:2; error 1..2 code=number"), wanted);
    assert_eq!(errors("error 2..; error 1.."), written("error 3..; error 2..").diagnostics);
}

#[test]
fn a_text_that_is_cooked_becomes_the_value_unless_there_is_one() {
    let tokens =
        normalised(&TOY, "cooked_texts: name", "", "name text=a; name text=a value=b; sign text=c")
            .tokens;
    assert_eq!(tokens, written("name value=a; name value=b; sign text=c").tokens);
}

#[test]
fn with_inclusive_ends_only_an_empty_text_makes_one_unit_an_empty_span() {
    let end = |profile, reply| normalised(&TOY, profile, "abc", reply).tokens[0].end;
    let replies = [r#"name 1..1 text="""#, r#"name 1..0 text="""#, "name 1..1 text=b", "name 1..1"];
    assert_eq!(
        replies.map(|it| end("inclusive_ends: true", it)),
        [None, Some(1), Some(2), Some(2)]
    );
    assert_eq!(end("", replies[0]), Some(1));
}

#[test]
fn drop_inserted_keeps_line_breaks_and_text() {
    let kept = |profile| {
        let reply = normalised(
            &LOOSE,
            profile,
            "a \n",
            "name 0..1; mark 1..1; mark 1..2; newline 2..3; newline 3..3",
        );
        Vec::from_iter(reply.tokens.iter().map(|it| it.start.unwrap()..it.end.unwrap()))
    };
    assert_eq!(kept("drop_inserted: true"), [0..1, 2..3]);
    assert_eq!(kept("drop_inserted: empty"), [0..1, 1..2, 2..3]);
    assert_eq!(kept("").len(), 5);
}

#[test]
fn an_inserted_token_becomes_an_empty_one() {
    let mark = |source, reply: &str| {
        let reply = reply.replace("MARK", r#"mark text="\u003b""#);
        normalised(&LOOSE, "", source, &reply)
            .tokens
            .into_iter()
            .find(|it| it.kind == "mark")
            .unwrap()
    };
    let empty = |place: &str| written(&format!(r#"mark text="" {place}"#)).tokens.remove(0);
    // It has borrowed the place of the token before it, so it moves past that.
    let borrowing = "name 0..2 1:1; MARK 0..2 1:1 end_line=1 end_column=3";
    assert_eq!(mark("ab\n cd", &format!("{borrowing}; name 4..6 2:2")), empty("4..4 2:2"));
    assert_eq!(mark("ab\n", &format!("{borrowing}; eof 3..3 2:1")), empty("3..3 2:1"));
    assert_eq!(mark("ab\n", borrowing), empty("2..2"));
    for (reply, place) in [
        ("MARK 2..3 1:3; name 4..6", "2..2 1:3"),
        ("MARK 2..4; name 4..6", "2..2"),
        ("MARK 4..6; name 4..6", "4..4"),
        ("MARK 6..6", "6..6"),
    ] {
        assert_eq!(mark("ab\n cd;", reply), empty(place), "{reply}");
    }
    for written in ["MARK 2..5; name 4..6", "MARK 6..7", "name 1:1; MARK 1:3", "name :1; MARK :1"] {
        assert_eq!(mark("ab\n cd;", written).text.unwrap(), ";", "{written}");
    }
}

#[test]
fn a_text_with_one_end_may_differ_only_if_it_can_have_been_folded() {
    let contradicts = |profile, reply| {
        let judge = Judge { language: &TOY.language, habits: &habits(profile), strict: false };
        judge.normalise(b"a\r\nb", written(reply), None).contradiction.is_some()
    };
    for reply in [r#"name 0.. text="a\nb""#, r#"name ..3 text="a\nb""#] {
        assert!(contradicts("", reply) && !contradicts("folds_crlf: true", reply), "{reply}");
    }
    assert!(contradicts("folds_crlf: true", "name 0.. text=b"));
    assert!(!contradicts("", "name 0..1; name 3..4"));
}

#[test]
fn an_oracle_states_no_tokens_only_if_it_rejects_the_source_and_gives_none() {
    let omits = |said: &str| {
        let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
        judge.as_oracle(b"a", answer(said)).unwrap().omits_tokens
    };
    assert_eq!(
        ["eof; error", "error", "eof", "name; error"].map(omits),
        [true, true, false, false]
    );
}

#[test]
fn an_oracles_recovery_must_be_mapped_only_for_strict_judging() {
    let flaw = |strict| {
        let judge = Judge { language: &TOY.language, habits: &habits(""), strict };
        judge.as_oracle(b"@ a", answer("JUNK 2..3; error 0..1")).err()
    };
    assert!(flaw(false).is_none());
    let flaw = Difference::Oracle(flaw(true).unwrap().into());
    assert_eq!((flaw.class(), flaw.at()), (Class::Unmapped, Some(2)));
}
