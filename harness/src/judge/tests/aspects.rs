//! What a pass is said to have covered, and what `require` makes of a gap.

use lexcheck_reports::{Aspect, Tally};

use super::Class::*;
use super::{
    Judge, STRAY, SUM, TOY, answer, case, check, classes, habits, judged, judged_by_oracle, written,
};
use crate::judge::aspects::{Aspects, Extent};

/// What the summary says was checked, for a reply that passes.
#[track_caller]
fn aspects(profile: &str, keys: &str, reply: &str) -> String {
    let judge = Judge { language: &TOY.language, habits: &habits(profile), strict: false };
    let (verdict, record) = judged(judge, &case(keys), answer(reply));
    assert_eq!(classes(&verdict), []);
    Tally::of([&record]).aspects()
}

#[test]
fn doc_comments_are_compared_where_both_sides_state_them() {
    let keys = r#"source: "/// d", docs: [{kind: item, text: "/// d", attached: false}]"#;
    check(
        "",
        false,
        keys,
        &[
            ("", &[]),
            ("doc", &[]),
            ("doc 0..5 kind=item attached=false", &[]),
            ("doc 1..", &[Docs]),
            ("doc ..4", &[Docs]),
            ("doc kind=module", &[Docs]),
            ("doc attached=true", &[Docs]),
            ("doc; doc", &[Docs]),
            ("doc 0..9", &[BrokenSpan]),
        ],
    );
    assert_eq!(aspects("", keys, ""), "checked: none; never reported: docs");
    for part in
        ["doc 0..5 kind=item", "doc 0..5 attached=false", "doc 0.. kind=item attached=false"]
    {
        assert_eq!(
            aspects("require: docs", keys, part),
            "checked: docs (in part); never reported: none"
        );
    }
    assert_eq!(
        aspects("", keys, "doc 0..5 kind=item attached=false"),
        "checked: docs; never reported: none"
    );
}

#[test]
fn the_aspects_say_what_was_really_compared() {
    let one = "source: '7', tokens: [[integer, 7, 7]]";
    let whole = "checked: kinds, spans, positions, values; never reported: none";
    for (profile, reply, expected) in [
        ("", "integer 0..1 1:1 value=7", whole),
        ("", "integer 1:1 text=7 value=7", whole),
        ("", "integer 0.. 1:1 text=7 value=7", whole),
        ("", "integer", "checked: kinds; never reported: spans, positions, values"),
        ("", "integer ..1 text=7", "checked: kinds, spans; never reported: positions, values"),
        (
            "",
            "integer 0.. 1:",
            "checked: kinds, spans (in part), positions (in part); never reported: values",
        ),
        (
            "",
            "integer ..1 :1",
            "checked: kinds, spans (in part), positions (in part); never reported: values",
        ),
        (
            "",
            "integer text=7 1:",
            "checked: kinds, spans (in part), positions (in part); never reported: values",
        ),
        (
            "kinds: {X: [name, integer]}",
            "X",
            "checked: kinds (in part); never reported: spans, positions, values",
        ),
        (
            "kinds: {X: [name, integer, sign, dedent]}",
            "X",
            "checked: none; never reported: kinds, spans, positions, values",
        ),
        (
            "drop_both: integer",
            "eof",
            "checked: none; never reported: kinds, spans, positions, values",
        ),
    ] {
        assert_eq!(aspects(profile, one, reply), expected, "{profile} {reply}");
    }
    for (profile, reply, expected) in [
        ("", "error", "checked: none; never reported: codes, error places"),
        ("", "error 2: code=stray", "checked: codes; never reported: none"),
        (
            "require: codes, codes: {E: [stray, number]}",
            "error ..6 code=E",
            "checked: codes (in part); never reported: none",
        ),
    ] {
        assert_eq!(aspects(profile, STRAY, reply), expected, "{profile} {reply}");
    }
}

#[test]
fn require_fails_what_was_left_out() {
    for (profile, reply, expected) in [
        ("require: values", "name; sign; integer", &[Unreported][..]),
        ("require: values", "name; sign; integer value=12", &[]),
        ("require: spans", "name 0..1; sign 2..3; integer 4..", &[Unreported]),
        ("require: kinds, kinds: {X: [name, sign]}", "X; X; integer", &[Unreported]),
        ("require: kinds, drop_both: [name, sign, integer, dedent]", "eof", &[Unreported]),
        ("require: kinds, drop_both: sign", "name; integer", &[]),
    ] {
        check(profile, false, SUM, &[(reply, expected)]);
    }
    check("require: error-places", false, STRAY, &[("error", &[Unreported]), ("error 5..", &[])]);
    check(
        "require: codes, codes: {E: [stray, number, escape, odd]}",
        false,
        STRAY,
        &[("error code=E", &[Unreported])],
    );
}

/// The record of the `aspects`, in words.
fn in_words(aspects: Aspects) -> String {
    let mut record = lexcheck_reports::Case::default();
    aspects.record_in(&mut record);
    Tally::of([&record]).aspects()
}

#[test]
fn noting_an_aspect_twice_is_the_same_as_once() {
    let mut all = Aspects::default();
    let judge = Judge {
        language: &TOY.language,
        habits: &habits("drop_both: [name, integer, sign, dedent]"),
        strict: false,
    };
    let mut dropped = Aspects::default();
    for _ in 0..2 {
        all.note(Aspect::Kinds, Extent::Unmapped);
        all.note(Aspect::Spans, Extent::Part);
        all.note_uncompared(Aspect::Values);
        assert_eq!(
            in_words(all),
            "checked: spans (in part); never reported: values; not mapped: kinds"
        );
        assert_eq!(all.first_missing(Aspect::ALL), Some(Aspect::Spans));

        dropped.note_dropped(&judge, &written("name"));
        assert_eq!(in_words(dropped), "checked: none; never reported: kinds, spans, positions");
        assert_eq!(dropped.first_missing(Aspect::ALL), Some(Aspect::Kinds));
    }
}

#[test]
fn a_span_is_checked_whole_if_the_token_says_both_where_it_is_and_how_long() {
    let one = "source: '7', tokens: [[sign, '7']]";
    for fields in ["0..1", "0.. text=7", "..1 text=7", "1:1 text=7"] {
        assert!(!aspects("", one, &format!("sign {fields}")).contains("spans ("), "{fields}");
    }
    for fields in ["0..", "..1", "text=7", "0.. 1:1", "1: text=7", ":1 text=7"] {
        assert!(
            aspects("", one, &format!("sign {fields}")).contains("spans (in part)"),
            "{fields}"
        );
    }
    assert_eq!(aspects("", one, "sign 1:1"), "checked: kinds, positions; never reported: spans");
}

#[test]
fn an_oracle_lets_only_what_it_states_be_checked() {
    let judge = Judge { language: &TOY.language, habits: &habits(""), strict: false };
    let checked = |said, reply| {
        in_words(judged_by_oracle(judge, b"a", judge.habits, &written(said), answer(reply)).aspects)
    };
    for (said, wanted) in [
        ("name", "kinds"),
        ("name 0..", "kinds, spans"),
        ("name text=a", "kinds, spans"),
        ("name :1", "kinds, positions"),
    ] {
        assert_eq!(
            checked(said, "name 0..1 1:1 value=a"),
            format!("checked: {wanted}; never reported: none")
        );
    }
    assert_eq!(checked("error", "error 0..1 code=stray"), "checked: none; never reported: none");
}

#[test]
fn a_case_with_no_doc_comments_asks_for_none_to_be_reported() {
    assert_eq!(aspects("", "source: '', docs: []", "eof"), "checked: none; never reported: none");
}
