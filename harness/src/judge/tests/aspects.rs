//! What a pass is said to have covered, and what `require` makes of a gap.

use lexcheck_reports::Tally;

use super::Class::*;
use super::{Judge, STRAY, SUM, TOY, answer, case, check, classes, habits, judged};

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
