//! Replies that are judged by another lexer, which is believed as far as it speaks.

use super::Class::{self, *};
use super::{Judge, TOY, answer, classes, habits, judged_by_oracle};

/// Asserts the classes of the differences between what the oracle `said` and each reply. The
/// oracle must also agree with itself.
#[track_caller]
fn check(
    profiles: [&str; 2],
    strict: bool,
    source: &str,
    said: &str,
    replies: &[(&str, &[Class])],
) {
    let mut language = TOY.language.clone();
    language.demands_eof = true;
    let (oracle, lexer, source) = (habits(profiles[0]), habits(profiles[1]), source.as_bytes());
    let judge = |habits| Judge { language: &language, habits, strict };
    let expected = judge(&oracle).as_oracle(source, answer(said)).unwrap();
    let found = |habits, reply| {
        classes(&judged_by_oracle(judge(habits), source, &oracle, &expected, answer(reply)))
    };
    assert_eq!(found(&oracle, said), [], "against itself");
    for (reply, wanted) in replies {
        assert_eq!(found(&lexer, reply), *wanted, "{reply}");
    }
}

const SAME: [&str; 2] = ["", ""];

#[test]
fn positions_are_what_the_oracle_said() {
    check(
        SAME,
        false,
        "\ta",
        "name 1..2 1:9 end_column=10",
        &[("name 1..2 1:2", &[Position]), ("name 1..2", &[]), ("name end_column=3", &[Position])],
    );
    check(SAME, false, "\ra", "name 1..2 2:1", &[("name 1..2 1:2", &[Position])]);
    check(SAME, false, "\ta", "name 1..2", &[("name 1..2 1:9", &[]), ("name 1..2 1:2", &[])]);
}

#[test]
fn columns_are_converted_between_declared_units() {
    let units = ["columns: utf16, column_base: 0", "columns: bytes"];
    check(units, false, "😀 a", "name 5..6 1:3", &[("name 1:6", &[]), ("name 1:4", &[Position])]);
    check(units, false, "😀 a", "name 1:3", &[("name 1:6", &[]), ("name 1:4", &[Position])]);
    check(units, false, "é\ré a", "name 6..7 2:2", &[("name 2:4", &[]), ("name 2:3", &[Position])]);
    // With tab stops, a column can be converted only if no wide character comes before it.
    check(units, false, "\ta é", "name 1..2 1:8", &[("name 1:9", &[]), ("name 1:2", &[Position])]);
    check(
        units,
        false,
        "é\ta",
        "name 3..4 1:8",
        &[("name 1:9", &[]), ("name 1:17", &[]), ("name 2:9", &[Position])],
    );
    check(units, false, "\té a", "name 1:3", &[("name 1:9", &[])]);
    // A byte-order mark that takes a column is as wide as its unit makes it.
    check(units, false, "\u{feff}a", "name 3..4 1:1", &[("name 1:4", &[])]);
    check(units, false, "\u{feff}\n\ta", "name 5..6 2:8", &[("name 2:2", &[Position])]);
}

#[test]
fn tokens_that_are_not_stated_are_not_compared() {
    for strict in [false, true] {
        check(
            SAME,
            strict,
            "a @ b",
            "error 2..3",
            &[("name 0..1; name 4..5; error 2..3", &[]), ("name; name", &[Accepted])],
        );
        check(
            SAME,
            strict,
            "a b@ c",
            "name 0..1; error 3..4",
            &[("name 0..1; name 2..3; name; error 3..4; error", &[]), ("sign; error", &[Kind])],
        );
        check(SAME, strict, "a", "", &[("name", &[]), ("error", &[Rejected])]);
    }
    // An oracle that recovers states what follows the error, which strict judging compares.
    check(SAME, true, "a @ b", "name 0..1; name 4..5; error 2..3", &[("name; error", &[Split])]);
    check(SAME, true, "@ @", "error 0..1; error 2..3", &[("error", &[Diagnostics])]);
    check(SAME, false, "a @ b", "name 0..1; name 4..5; error 2..3", &[("name; error", &[])]);
}

#[test]
fn eof_is_demanded_and_placed_only_as_the_oracle_does() {
    check(
        SAME,
        false,
        "a ",
        "name 0..1",
        &[("name", &[]), ("name; eof 2..2 7:7", &[]), ("name; eof 0..0", &[Span])],
    );
    check(
        SAME,
        false,
        "a ",
        "name 0..1; eof 0..0 1:1",
        &[("name", &[Eof]), ("name; eof 2..2 1:3", &[]), ("name; eof 1:3", &[Position])],
    );
}

#[test]
fn an_error_with_only_a_start_still_has_a_place() {
    let source = "a b @x c d";
    check(
        SAME,
        false,
        source,
        "name 0..1; name 2..3; error 4..",
        &[
            ("error 0..", &[ErrorPlace]),
            ("error 2..", &[ErrorPlace]),
            ("error 3..", &[]),
            ("error ..6", &[]),
            ("error 1:1", &[ErrorPlace]),
            ("error 1:5", &[]),
            ("error 9:", &[ErrorPlace]),
            ("name 0..1; name 2..3; sign 4..6; name 7..8; error 10..", &[ErrorPlace]),
            ("name 0..1; name 2..3; sign 4..5; name 5..6; error 10..", &[]),
        ],
    );
    check(
        SAME,
        false,
        source,
        "name 0..; name 2..; error 4..",
        &[("error 0..", &[ErrorPlace]), ("error 2..", &[])],
    );
    check(
        SAME,
        false,
        source,
        "name 0..1; name 2..3; sign 4..6; name 7..8; error 4..",
        &[("error 3..", &[]), ("error 7..", &[]), ("error 8..", &[ErrorPlace])],
    );
    check(
        SAME,
        false,
        source,
        "error 4..6 1:5",
        &[("error 1:5", &[]), ("error 9:", &[ErrorPlace])],
    );
    check(
        SAME,
        false,
        "\t@",
        "name 0..1 1:1; error 1..2 1:9",
        &[("error 1:9", &[]), ("error 7:", &[ErrorPlace])],
    );
    check(SAME, false, source, "error 2:", &[("error 0.. 9:", &[ErrorPlace]), ("error 0..", &[])]);
    check(SAME, false, source, "error 4..6", &[("error 6..", &[]), ("error 7..", &[ErrorPlace])]);
    check(SAME, false, "\t@", "error 1..2", &[("error 1:9", &[])]);
    check(
        SAME,
        false,
        "\t@",
        "error 1..2 1:9",
        &[("error 1..2 1:2", &[ErrorPlace]), ("error 2.. 1:10", &[])],
    );
}

#[test]
fn an_error_with_only_a_position_lies_between_the_oracles_tokens() {
    let source = "a\nb  @ c\nd";
    check(
        SAME,
        false,
        source,
        "name 1:1; name 2:1; sign 2:4; name 2:6; error 2:4",
        &[
            ("error 2:2", &[]),
            ("error 2:6", &[]),
            ("error 1:1", &[ErrorPlace]),
            ("error 2:7", &[ErrorPlace]),
            ("error 5..", &[]),
            ("error 0..", &[ErrorPlace]),
            ("error", &[]),
        ],
    );
    check(
        SAME,
        false,
        source,
        "error 2:",
        &[("error 1:", &[]), ("error 4:", &[]), ("error 5:", &[ErrorPlace])],
    );
    check(
        SAME,
        false,
        "\r\r@",
        "error 2:",
        &[("error 4:", &[]), ("error 5:", &[ErrorPlace]), ("error 0..", &[])],
    );
    check(SAME, false, source, "error", &[("error 999:", &[]), ("error 0..", &[])]);
}

#[test]
fn an_oracles_folded_text_is_still_the_sources() {
    check(
        ["folds_crlf: true", ""],
        false,
        "a\r\nb",
        r#"name text="a\nb""#,
        &[("name 0..4", &[]), ("name 0..1", &[Span])],
    );
}

#[test]
fn an_oracle_that_contradicts_the_source_is_not_believed() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let flaw =
        |source: &[u8], said| judge.as_oracle(source, answer(said)).err().map(|it| it.class());
    for said in [
        "name 0..1 text=x",
        "name 0.. text=x",
        "name ..1 text=x",
        "name 0..9",
        "eof 9..3",
        "name 0..1 text=x; error 2..",
    ] {
        assert_eq!(flaw(b"# a", said), Some(BrokenSpan), "{said}");
    }
    assert_eq!(flaw(b"# a", r#"name 0.. text="\n""#), Some(BrokenSpan));
    for said in [
        "name 0..1 text=#",
        "name 2.. text=a",
        "name ..3 text=a",
        "name text=x",
        "JUNK 2..3 text=x; error 0..",
    ] {
        assert_eq!(flaw(b"# a", said), None, "{said}");
    }
    for said in ["name 0..1 text=\u{fffd}", "name 0.. text=\u{fffd}", "name ..1 text=\u{fffd}"] {
        assert_eq!(flaw(b"\xff", said), None, "{said}");
    }
    assert_eq!(flaw(b"# a", "JUNK"), Some(Unmapped));
}

#[test]
fn only_declared_rulings_are_believed() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let mut said = answer("name");
    said.reply.as_mut().unwrap().rulings = vec!["open".into(), "invented".into()];
    assert_eq!(judge.as_oracle(b"a", said).unwrap().rulings, ["open"]);
}

#[test]
fn columns_are_converted_only_where_the_source_has_what_the_two_count_differently() {
    let tabs = ["tab: 4", ""];
    check(tabs, false, "\ta", "name 1..2 1:5", &[("name 1:2", &[]), ("name 1:5", &[Position])]);
    // These sources are not plain, so with no offset a conversion would lose the column.
    check(tabs, false, "\ra", "name 2:1", &[("name 2:2", &[Position])]);
    check(["columns: bytes", ""], false, "\ra", "name 2:1", &[("name 2:2", &[Position])]);
    check(SAME, false, "\té a", "name 1:11", &[("name 1:4", &[Position])]);
}

#[test]
fn positions_that_point_at_other_places_are_not_compared() {
    for oracle in ["position_at: last", "end_position_at: last"] {
        check(
            [oracle, ""],
            false,
            "ab",
            "name 0..2 1:2 end_column=2",
            &[("name 1:1 end_column=3", &[])],
        );
    }
}

#[test]
fn a_line_break_ends_where_the_oracle_says() {
    let (said, reply) = ("sign 0..1 end_line=2 end_column=1", "sign end_line=1 end_column=2");
    check(SAME, false, "\n", said, &[(reply, &[Position])]);
}

#[test]
fn eof_may_be_after_the_last_token_wherever_the_oracle_has_its_own() {
    check(
        SAME,
        false,
        "a ",
        "name 0..1; eof 2..2",
        &[("name; eof 1..1", &[]), ("name; eof 0..0", &[Span])],
    );
}

#[test]
fn a_fault_reaches_to_the_first_gap_after_it_in_the_lexers_own_tokens() {
    let own = |error| format!("name 0..2; name 3..5; name 6..7; error {error}..");
    check(SAME, false, "ab cd e", "error 2..", &[(&own(6), &[]), (&own(7), &[ErrorPlace])]);
}

#[test]
fn a_fault_in_a_token_may_be_reported_from_the_start_of_that_token() {
    let replies: [(_, &[_]); 2] = [("error 2..", &[]), ("error 1..", &[ErrorPlace])];
    check(SAME, false, "a bcd", "name 0..1; name 2..5; error 4..5", &replies);
    check(SAME, false, "ab@", "name 0..2; error 2..3", &replies);
}

#[test]
fn an_error_with_only_a_position_may_lie_at_the_oracles_next_token() {
    let said = "name 1:1; name 2:1; name 3:1; error 2:";
    check(
        SAME,
        false,
        "a\nb\nc\nd",
        said,
        &[("error 1:", &[]), ("error 3:", &[]), ("error 4:", &[ErrorPlace])],
    );
}

#[test]
fn an_error_is_right_where_the_oracle_has_it_even_past_the_last_line() {
    check(SAME, false, "@", "error 9:", &[("error 9:", &[]), ("error 8:", &[ErrorPlace])]);
}
