//! Which replies vote on how a lexer counts, and how much each has against one way of counting.

use super::*;
use crate::judge::habits::counting::{miscounted, misplaced, voters};
use crate::model::Counting;
use crate::model::counting::Question;

#[track_caller]
fn check(
    flaws: fn(&Sample<'_>, &Counting) -> usize,
    profile: &str,
    (source, expected): (&str, &str),
    replies: &[(&str, usize)],
) {
    let way = habits(profile).countings.nearest(&Counting::PLAIN);
    for &(reply, count) in replies {
        let found = with_samples(&[(source, expected, reply)], |it| flaws(&it[0], &way));
        assert_eq!(found, count, "{reply}");
    }
}

const VALID: (&str, &str) = ("ab\n cd ef", "a 0..2; indent 3..3; c 4..6; e 7..9");
const INVALID: (&str, &str) = ("ab\ncd  @@ ef", "a 0..2; c 3..5; e 10..12; error 7..9");

#[test]
fn plain_sources_are_thinned_out_and_the_others_are_not() {
    let count =
        |source, copies| with_samples(&vec![(source, "", ""); copies], |it| voters(it).len());
    assert_eq!([0, 100, 300].map(|it| count("a ~\n", it)), [0, 100, 100]);
    assert_eq!(["a\t", "é", "\r", "\u{7f}"].map(|it| count(it, 300)), [300; 4]);
}

#[test]
fn each_missing_offset_counts_two_and_an_impossible_one_counts_one() {
    check(
        misplaced,
        "",
        VALID,
        &[
            ("", 0),
            ("X 0..2; X 2..4; X 4..6; X 7..9", 0),
            ("X 0..2; X 4..6", 4),
            ("X 1..; X 5..; X 8..", 6),
            ("X ..2; X ..6; X ..8", 2),
        ],
    );
    check(
        misplaced,
        "offset_base: 1, inclusive_ends: true",
        VALID,
        &[
            ("X 1..2; X 5..6; X 8..9", 0),
            ("X 0..; X 1..2; X 5..6; X 8..9", 1),
            ("X 0..1; X 5..6; X 8..9", 5),
        ],
    );
    check(misplaced, "", ("ab@", "a 0..2; error 2..3"), &[("X 1..2", 2)]);
}

#[test]
fn an_error_outside_its_fault_counts_one() {
    check(
        misplaced,
        "",
        INVALID,
        &[
            ("X 0..2; X 3..5; error 5..", 0),
            ("error 9..", 0),
            ("error 4..", 1),
            ("error 10..", 1),
            ("error 99..", 1),
            ("X 0..2; error 4..", 5),
        ],
    );
    check(
        miscounted,
        "",
        INVALID,
        &[
            ("X 1:1; X 2:1; error 2:3", 0),
            ("error 2:7", 0),
            ("error 2:", 0),
            ("error :99", 0),
            ("error 2:2", 1),
            ("error 2:8", 1),
            ("X 1:1; error 1:", 3),
        ],
    );
}

#[test]
fn only_texts_with_a_cr_show_whether_crlf_is_folded() {
    let string = ("a '\r\n'", "a 0..1; s 2..6");
    let (kept, folded) = (r#"X text=z; X text="'\r\n'""#, r#"X text=z; X text="'\n'""#);
    check(misplaced, "", string, &[(kept, 0), (folded, 2)]);
    check(misplaced, "folds_crlf: true", string, &[(kept, 2), (folded, 0)]);
}

#[test]
fn each_missing_position_counts_two_and_an_impossible_one_counts_one() {
    check(
        miscounted,
        "",
        VALID,
        &[
            ("", 0),
            ("X 1:1; X 2:2; X 2:5", 0),
            ("X; X 1:; X 2:; X 2:", 0),
            ("X 1:; X 2:", 2),
            ("X :1; X :3; X :6", 4),
            ("X 1:0; X 2:2; X 2:5", 3),
            ("X end_column=3; X end_column=4; X end_column=7", 0),
            ("X 1:0 end_line=1 end_column=3", 11),
        ],
    );
    check(miscounted, "line_base: 0, column_base: 0", VALID, &[("X 0:0; X 1:1; X 1:4", 0)]);
}

#[test]
fn a_question_is_answered_only_if_some_reply_has_a_field_that_it_is_about() {
    let keys = |reply| {
        let countings = inferred_from(&[("ab @", "a 0..2; error 3..4", reply)]).countings;
        let lines = Question::ALL.iter().flat_map(|it| countings.lines(*it));
        let watched = ["offsets", "inclusive_ends", "line_base", "tab", "end_position_at"];
        Vec::from_iter(lines.map(|it| it.0).filter(|it| watched.contains(it))).join(" ")
    };
    for (reply, wanted) in [
        ("X; error", ""),
        ("X 0..", "offsets"),
        ("error 3..", "offsets"),
        ("X ..2", "inclusive_ends offsets"),
        ("X 1:", "line_base"),
        ("error 1:", "line_base"),
        ("X :1", "line_base tab"),
        ("error :4", "line_base tab"),
        ("X end_line=1", "line_base end_position_at"),
        ("X end_column=3", "line_base end_position_at tab"),
    ] {
        assert_eq!(keys(reply), wanted, "{reply}");
    }
}
