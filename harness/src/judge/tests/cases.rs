//! Replies to written cases, each with the differences that the judge must find.

use lexcheck_reports::Status;

use super::Class::{self, *};
use super::{Judge, STRAY, SUM, TOY, answer, case, check, classes, habits, judged};

#[test]
fn each_stated_field_of_a_token_is_compared() {
    check(
        "",
        false,
        SUM,
        &[
            ("name; sign; integer", &[]),
            (
                "name 0..1 1:1 text=a; sign 2..3 2:1; integer 4..6 2:3 end_line=2 end_column=5 value=1.2e1",
                &[],
            ),
            ("name; sign; name", &[Kind]),
            ("name; sign; name 4..5", &[Split]),
            ("name; sign", &[Split]),
            ("name; sign; integer; name", &[Split]),
            ("name; sign; integer 5..", &[Span]),
            ("name; sign; integer ..5", &[Span]),
            ("name; sign; integer text=1", &[Span]),
            ("name; sign; integer 1:", &[Position]),
            ("name; sign; integer :-3", &[Position]),
            ("name; sign; integer end_column=4", &[Position]),
            ("name; sign; integer end_line=3", &[Position]),
            ("name 0..0; sign :2; integer value=13", &[Span, Position, Value]),
            ("name; sign; integer; error", &[Rejected]),
            ("name; sign; integer; warning", &[]),
            ("name; sign; NUM", &[Unmapped]),
            ("name; sign; integer 4..8", &[BrokenSpan]),
            ("name; sign; integer -1..", &[BrokenSpan]),
            ("name; sign; integer 6..4", &[BrokenSpan]),
        ],
    );
}

#[test]
fn a_token_that_ends_in_a_line_break_may_end_on_either_line() {
    let end = |line, column| format!("name; sign end_line={line} end_column={column}");
    check(
        "",
        false,
        r#"source: "a\n", tokens: [[name, a], [sign, "\n"]]"#,
        &[
            (&end(2, 1), &[]),
            (&end(1, 3), &[]),
            (&end(1, 2), &[Position]),
            (&end(2, 3), &[Position]),
        ],
    );
}

#[test]
fn eof_lies_anywhere_after_the_last_token() {
    let replies: &[(&str, &[Class])] = &[
        ("eof 7..7 2:6 text=<EOF>", &[]),
        ("eof 6..6 2:5", &[]),
        ("eof 6..7; eof", &[]),
        ("eof 3:1", &[]),
        ("eof 99999..3", &[BrokenSpan]),
        ("eof 7..8", &[BrokenSpan]),
        ("eof 5..7", &[Span]),
        ("eof 0..0; eof", &[Span]),
        ("eof 2:4", &[Position]),
        ("eof 2:7", &[Position]),
        ("eof 3:2", &[Position]),
        ("eof 4:1", &[Position]),
        ("eof :9", &[Position]),
        ("eof end_line=1", &[Position]),
    ];
    for (eof, expected) in replies {
        check("", false, SUM, &[(&format!("name; sign; integer; {eof}"), expected)]);
    }
    let any = "kinds: {X: [name, sign, integer, eof]}";
    check(
        any,
        false,
        SUM,
        &[
            ("X; X; X; X", &[]),
            ("X; X; X 4..6", &[]),
            ("X; X; X text=12", &[]),
            ("X; X; X; X; X", &[Split]),
        ],
    );
}

#[test]
fn an_empty_token_lies_anywhere_between_its_neighbours_unless_pinned() {
    let keys = |dedent: &str| {
        format!(r#"source: "a\n\n b c", tokens: [[name, a], {dedent}, [name, b], [name, c]]"#)
    };
    let reply = |dedent: &str| format!("name; dedent {dedent}; name; name");
    check(
        "",
        false,
        &keys(r#"[dedent, ""], [dedent, ""]"#),
        &[
            (&reply("1..1 1:2; dedent 4..4 3:2"), &[]),
            (&reply("3:1; dedent 2:"), &[]),
            (&reply("0..0; dedent"), &[Span]),
            (&reply("; dedent 5..5"), &[Span]),
            (&reply("3..4; dedent"), &[Span]),
            (&reply("text=x; dedent"), &[Span]),
            (&reply("3:3; dedent"), &[Position]),
            (&reply("4:1; dedent"), &[Position]),
        ],
    );
    check(
        "",
        false,
        &keys(r#"{kind: dedent, text: "", at: 3}"#),
        &[(&reply("3..3"), &[]), (&reply("4..4"), &[Span])],
    );
    let before_an_error =
        r#"source: "a\n@", tokens: [[name, a], [dedent, ""]], diagnostics: [{text: "@"}]"#;
    check(
        "",
        false,
        before_an_error,
        &[("name; error", &[]), ("name; dedent; error", &[]), ("name; sign; error", &[Kind])],
    );
}

#[test]
fn a_wrong_guess_is_blamed_on_the_case() {
    let keys =
        |first: &str| format!(r#"source: '# the answer  a = 4', tokens: [{first}, [sign, "="]]"#);
    check(
        "",
        false,
        &keys("[name, a]"),
        &[
            ("name 14..15; sign 16..17", &[AmbiguousCase]),
            ("name 1:15 text=a; sign 1:17", &[AmbiguousCase]),
            ("name 13..14; sign 16..17", &[Span]),
            ("name 14..16; sign 16..17", &[Span]),
            ("name 14.. text=b; sign 16..17", &[Span]),
            ("name 14..15; sign 15..16", &[Span]),
            ("name 6..7 1:9; sign 16..17", &[Position]),
            ("name 14..15; name 16..17", &[Kind]),
        ],
    );
    check(
        "",
        false,
        &keys("{kind: name, text: a, at: 6}"),
        &[("name 14..15; sign 16..17", &[Span])],
    );
    check(
        "",
        false,
        "source: aaa, tokens: [[name, a], [name, a]]",
        &[("name 1..2; name 1..2", &[Span])],
    );
    check(
        "",
        false,
        "source: a a, tokens: [[name, a], [name, a]]",
        &[("name 2..3; name 0..1", &[Span])],
    );
    let error = |pin: &str| format!(r#"source: '# @ x @', diagnostics: [{{text: "@"{pin}}}]"#);
    check("", false, &error(""), &[("error 6..7", &[AmbiguousCase]), ("error 5..", &[ErrorPlace])]);
    check("", false, &error(", at: 2"), &[("error 6..7", &[ErrorPlace])]);

    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let mut ambiguous = case(&keys("[name, a]"));
    let record = judged(judge, &ambiguous, answer("name 14..15; sign 16..17")).1;
    assert!(record.cause.unwrap().contains("add `at: 14`") && record.status == Status::Fail);
    ambiguous.is_bundled = true;
    assert_eq!(classes(&judged(judge, &ambiguous, answer("name 14..15; sign 16..17")).0), [Span]);
}

#[test]
fn a_ruling_excuses_another_answer_but_not_an_impossible_one() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let status = |more: &str, reply| {
        judged(
            judge,
            &case(&format!("source: a, rulings: open, tokens: [[name, a]]{more}")),
            answer(reply),
        )
        .0
    };
    assert_eq!(status("", "sign").status, Status::Differs);
    assert_eq!(status("", "error").status, Status::Differs);
    for impossible in ["sign 0..2", "X", "sign 0..1 text=b"] {
        assert_eq!(status("", impossible).status, Status::Fail, "{impossible}");
    }
    let closed = ", also: [{tokens: [[sign, a]]}, {diagnostics: [{}]}]";
    assert_eq!(
        ["name", "sign", "error"].map(|it| status(closed, it)).map(|it| (it.status, it.took_also)),
        [(Status::Pass, false), (Status::Pass, true), (Status::Pass, true)]
    );
    assert_eq!(status(closed, "integer").status, Status::Fail);
    assert_eq!(classes(&status(closed, "integer")), [Kind]);
}

#[test]
fn an_offset_inside_a_character_is_allowed_only_where_it_is_not_binding() {
    let keys = r#"source: "é 😀é", tokens: [[name, é], [name, é]], diagnostics: [{text: 😀}]"#;
    let replies = [
        "name 0..2; name 7..8; error 3..4",
        "name 0..2; name 3..4; BAD 3..4",
        "name 0..1; error 3..7",
        "error 3..99",
    ];
    check(
        "error_kinds: BAD",
        false,
        keys,
        &[
            (replies[0], &[]),
            (replies[1], &[]),
            (replies[2], &[BrokenSpan]),
            (replies[3], &[BrokenSpan]),
            ("name; name 8..99; error", &[BrokenSpan]),
        ],
    );
    check(
        "",
        true,
        keys,
        &[("name; name; error 3..4", &[BrokenSpan]), ("name; name 7..8; error", &[BrokenSpan])],
    );
}

#[test]
fn a_profile_drops_and_folds() {
    let keys = r#"source: "a\r\nb c", tokens: [[name, "a\r\nb"], [sign, c]]"#;
    check(
        "folds_crlf: true",
        false,
        keys,
        &[
            (r#"name 0..3 text="a\nb"; sign 4..5"#, &[]),
            (r#"name 0.. text="a\nb"; sign"#, &[]),
            (r#"name text="a\nc"; sign"#, &[Span]),
        ],
    );
    check(
        "",
        false,
        keys,
        &[(r#"name text="a\nb"; sign"#, &[Span]), ("name; sign 4..5; sign", &[Split])],
    );
    check(
        "drop_inserted: true, drop: 'C*'",
        false,
        keys,
        &[
            ("COMMENT; name; sign 4..4; sign 4..5 text=x; sign text=\"\"; sign", &[]),
            ("name; sign 5..6; sign", &[Split]),
        ],
    );
    check(
        "drop_both: sign",
        false,
        keys,
        &[("name", &[]), ("sign; name", &[]), ("sign", &[Split])],
    );
    check(
        "error_kinds: BAD, codes: {BAD: number}",
        false,
        STRAY,
        &[("BAD 8..9; error 5..7 code=stray", &[]), ("BAD 5..7; error 8..9 code=stray", &[Code])],
    );
}

#[test]
fn only_the_first_difference_of_each_class_is_given() {
    check(
        "",
        false,
        SUM,
        &[("name :7; sign :7; integer :7", &[Position]), ("name 0..0; sign; name", &[Kind])],
    );
}

#[test]
fn a_wrong_token_is_not_also_blamed_for_lacking_a_value() {
    let replies: [(_, &[_]); 4] = [
        ("name; sign; name", &[Kind]),
        ("name; sign; integer 4..5", &[Span]),
        ("name; sign; name 4..5 :9", &[Split]),
        ("name; sign; integer :9", &[Position, Unreported]),
    ];
    check("require: values", false, SUM, &replies);
}

#[test]
fn only_a_line_break_of_its_own_lets_a_token_end_on_the_line_before() {
    let keys = r#"source: "a\nb", tokens: [[name, a], {kind: dedent, text: "", at: 2}, [name, b]]"#;
    let end = |line, column| format!("name; dedent end_line={line} end_column={column}; name");
    check("", false, keys, &[(&end(2, 1), &[]), (&end(1, 3), &[Position])]);
}

#[test]
fn an_empty_token_has_no_last_character_to_point_at() {
    let (start, end) = ("name; sign; integer; eof 1:1", "name; sign; integer; eof end_line=1");
    check("position_at: last", false, SUM, &[(start, &[]), (end, &[Position])]);
    check("end_position_at: last", false, SUM, &[(start, &[Position]), (end, &[])]);
}

#[test]
fn an_error_at_the_guessed_offset_makes_no_case_ambiguous() {
    let keys = r#"source: '@ x @', diagnostics: [{text: "@"}]"#;
    check("", false, keys, &[("error 0..1 1:9", &[ErrorPlace])]);
}

#[test]
fn an_unmapped_kind_after_an_error_counts_unless_the_error_is_expected() {
    check("", false, SUM, &[("name; JUNK 2..3; error 0..", &[Unmapped])]);
    let reply = "name 0..1; name 2..3; JUNK 8..9; name 10..11; error 5..7";
    check("", false, STRAY, &[(reply, &[])]);
    check("", true, STRAY, &[(reply, &[Unmapped])]);
}
