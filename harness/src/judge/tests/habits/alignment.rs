//! What each of a lexer's tokens stands on.

use super::*;
use crate::judge::habits::alignment::{Facing, line_up};
use crate::model::Counting;

/// What the tokens of each sample face: an expected kind, `gap`, `nothing`, `end` or `?`.
fn facings(profile: &str, all: &[Written<'_>]) -> String {
    let counting = habits(profile).countings.nearest(&Counting::PLAIN);
    with_samples(all, |samples| {
        let lines = line_up(samples, &counting).into_iter().map(|sample| {
            let words = sample.tokens().map(|(_, facing)| match facing {
                Facing::Token(expected) => &*expected.kind,
                Facing::Gap => "gap",
                Facing::Nothing(false) => "nothing",
                Facing::Nothing(true) => "end",
                Facing::Unknown => "?",
            });
            Vec::from_iter(words).join(" ")
        });
        Vec::from_iter(lines).join(", ")
    })
}

#[track_caller]
fn check(profile: &str, source: &str, expected: &str, replies: &[(&str, &str)]) {
    for (reply, wanted) in replies {
        assert_eq!(facings(profile, &[(source, expected, reply)]), *wanted, "{reply}");
    }
}

const SOURCE: &str = "ab  cd ";
const TWO: &str = "a 0..2; c 4..6";

#[test]
fn tokens_are_lined_up_by_what_most_of_them_give() {
    check(
        "",
        SOURCE,
        TWO,
        &[
            ("X 4..6; X 6..7; X 7..7; X; X", "c gap end end end"),
            ("X 4..6; X", "a c"),
            ("X text=ab; X text=x; X text=cd; X; X", "a nothing c end end"),
            ("X text=cd; X", "a c"),
            ("X 1:5", "c"),
            ("X 1:; X 1:", "a c"),
        ],
    );
    check("position_at: last", SOURCE, TWO, &[("X 1:2; X 1:6", "a c")]);
    check("line_base: 0, column_base: 0", SOURCE, TWO, &[("X 0:4", "c")]);
}

#[test]
fn a_token_faces_the_expected_one_that_has_its_place() {
    check(
        "",
        SOURCE,
        TWO,
        &[
            ("X 0..2; X 2..4; X 4..6; X 6..7; X 7..7", "a gap c gap end"),
            ("X 0..; X 2..; X 4..; X 6..; X 7..", "a gap c gap end"),
            ("X 0..; X 3..; X 4..", "a gap c"),
            ("X 0..1; X 1..2; X 2..5; X 5..6", "? ? ? ?"),
            ("X 0..; X 1..; X 4..", "? ? c"),
            ("X 0..0; X 0..2; X 4..4; X 4..6; X 6..6", "nothing a nothing c end"),
            ("X 0..; X 0..; X 4..", "nothing a c"),
            (r#"X 0.. text=""; X 4.."#, "nothing c"),
            ("X 0..2 text=zz", "a"),
            ("X 99..; X 0..2; X 99..", "nothing a end"),
        ],
    );
    check("inclusive_ends: true", SOURCE, TWO, &[("X 0..1; X 2..3; X 4..5", "a gap c")]);
    check("", SOURCE, "a 0..2; c 4..6; error 4..5", &[("X 0..2; X 3..4; X 4..6", "a gap ?")]);
}

#[test]
fn an_empty_token_is_faced_only_by_one_with_no_text_of_the_source() {
    check(
        "",
        SOURCE,
        "a 0..2; pinned 3..3; c 4..6",
        &[
            ("X 3..3; X 3..4; X 4..6", "pinned gap c"),
            ("X 2..2; X 4..4", "nothing nothing"),
            ("X 2..4; X 4..6", "gap c"),
            ("X 3..4", "gap"),
        ],
    );
    check(
        "",
        SOURCE,
        "a 0..2; indent 2..2; c 4..6",
        &[
            ("X 0..2; X 2..2; X 4..6", "a indent c"),
            ("X 0..2; X 2..3; X 3..3; X 4..6", "a gap indent c"),
            ("X 0..2; X 4..4; X 4..6", "a indent c"),
            ("X 0..2; X 4..6 text=z; X 4..6", "a indent c"),
            ("X 0..2; X 4..6 text=cd", "a c"),
            ("X 0..2; X 5..5", "a nothing"),
        ],
    );
    check("", SOURCE, "indent 3..3; c 4..6", &[("X 2..2; X 3..3", "nothing indent")]);
    check("", SOURCE, "a 0..2; c 4..6; indent 6..6", &[("X 4..6; X 7..7; X 7..7", "c indent end")]);
}

#[test]
fn texts_are_followed_through_the_source() {
    check(
        "",
        "ab #c\n'd' 0xf",
        r#"a 0..2; newline 5..6; d 6..9; f 10..13 value="15""#,
        &[
            (r#"X text=AB; X text=#c; X text="\n"; X text=d; X text=15"#, "a gap newline d f"),
            (r#"X text=ab; X text="\u0020"; X text='d'; X text=0xf"#, "a gap d f"),
            (r#"X text=ab; X text=""; X text="\n""#, "a nothing newline"),
            ("X text=z; X text=ab; X text='d'; X text=0xf; X text=z", "nothing a d f end"),
            ("X text=ab; X text=b; X text='d'", "a ? ?"),
            ("X text=#c; X text=ab", "? ?"),
        ],
    );
    check(
        "",
        "ab #c @ d",
        "a 0..2; d 8..9; error 6..7",
        &[("X text=ab; X text=#c; X text=@", "a gap ?"), ("X text=ab; X text=d", "a ?")],
    );
    check("", "ab@", "a 0..2; error 2..3", &[("X text=ab", "a")]);
}

#[test]
fn kinds_alone_are_lined_up_only_where_both_sides_accept_as_many() {
    check("", SOURCE, TWO, &[("X; Y", "a c"), ("X", "?"), ("X; Y; error", "? ?")]);
    check("", SOURCE, "a 0..2; c 4..6; error 6..7", &[("X; Y", "? ?")]);
}

#[test]
fn a_kind_is_skipped_if_that_mends_ten_replies_for_each_that_it_spoils() {
    let first = |mended| {
        let mut all = vec![(SOURCE, TWO, "X; S; X"); mended];
        all.extend([(SOURCE, TWO, "X; S"), (SOURCE, TWO, "X; X")]);
        facings("", &all).split(',').next().unwrap().to_owned()
    };
    assert_eq!([9, 10].map(first), ["? ? ?", "a gap c"]);
    // A reply gains nothing from skipping a kind that it does not have.
    let mut all = vec![(SOURCE, TWO, "X; S; X"), (SOURCE, TWO, "X; S")];
    all.extend([(SOURCE, TWO, "X; X"); 20]);
    assert!(facings("", &all).starts_with("? ? ?, a c,"));
    // Of two kinds that would do, the last is taken for `eof`.
    check("", "ab", "a 0..2", &[("Z; A", "a gap"), ("A; Z", "a gap")]);
}
