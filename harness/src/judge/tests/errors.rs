//! Replies to invalid sources: which codes, places and tokens are a fair report of a fault.

use super::Class::*;
use super::{STRAY, check};

#[test]
fn an_error_lies_between_the_last_good_token_and_the_end_of_the_fault() {
    check(
        "",
        false,
        STRAY,
        &[
            ("error", &[]),
            ("error 3..", &[]),
            ("error 7.. code=stray", &[]),
            ("error 2..", &[ErrorPlace]),
            ("error 8..", &[ErrorPlace]),
            ("error ..8", &[ErrorPlace]),
            ("error 2:", &[]),
            ("error 2:2", &[]),
            ("error 2:6", &[]),
            ("error :4", &[]),
            ("error 999:", &[ErrorPlace]),
            ("error 1:", &[ErrorPlace]),
            ("error 2:1", &[ErrorPlace]),
            ("error :7", &[ErrorPlace]),
            ("error 5.. 3:1", &[ErrorPlace]),
            ("error code=number", &[Code]),
            ("error code=GARBAGE", &[Unmapped]),
            ("name; name; name; name", &[Accepted]),
            ("warning code=stray", &[Accepted]),
        ],
    );
    check(
        "line_base: 0, column_base: 0, error_kinds: BAD",
        false,
        STRAY,
        &[
            ("error 1:5", &[]),
            ("error 2:3", &[ErrorPlace]),
            ("name; name; BAD 1:3", &[]),
            ("BAD 2:0", &[ErrorPlace]),
            ("BAD 2:", &[ErrorPlace]),
        ],
    );
}

#[test]
fn an_error_that_ends_at_a_crlf_may_be_put_at_its_lf() {
    let replies: [(_, &[_]); 4] = [
        ("error 3..", &[]),
        ("error 1:4", &[]),
        ("error 4..", &[ErrorPlace]),
        ("error 2:1", &[ErrorPlace]),
    ];
    check("", false, r#"source: "@@\r\na", diagnostics: [{text: "@@"}]"#, &replies);
    let lone_cr = r#"source: "@@\ra", diagnostics: [{text: "@@"}]"#;
    check("", false, lone_cr, &[("error 2..", &[]), ("error 3..", &[ErrorPlace])]);
}

#[test]
fn tokens_before_an_error_count_and_recovery_does_not() {
    check(
        "",
        false,
        STRAY,
        &[
            ("name; name; error", &[]),
            (
                "name 0..1; name 2..3; JUNK 5..7; sign 8..9 text=x; error 5..; error code=GARBAGE",
                &[],
            ),
            ("name; error", &[Split]),
            ("name; sign; error", &[Kind]),
            ("name 0..1; JUNK 2..3; error 5..", &[Unmapped]),
            ("name; name; name 3..4; error 5..", &[Split]),
            ("name; sign; name 3..4; error 5..", &[Split]),
            ("name; name; name 3..4; error 3..", &[Split]),
            ("name; name; name 4..5; error 3..", &[]),
        ],
    );
}

#[test]
fn strict_judging_compares_every_diagnostic() {
    let keys = r#"source: "a @ 1_ !", tokens: [[name, a]], diagnostics: [{code: stray, text: "@"}, {code: number, text: "1_"}, {code: odd, text: "!"}]"#;
    let reply =
        |second: &str, third: &str| format!("name; error 2..3 1:3 code=stray; {second}; {third}");
    check(
        "",
        true,
        keys,
        &[
            (&reply("error 4..6 1:5 code=number", "warning 7..8 code=odd"), &[]),
            (&reply("error code=GARBAGE", "warning code=odd"), &[Unmapped]),
            (&reply("error code=number", "warning code=GARBAGE"), &[Unmapped]),
            (&reply("error code=stray", "warning"), &[Diagnostics]),
            (&reply("error 4..5", "warning"), &[Diagnostics]),
            (&reply("error 5..6", "warning"), &[Diagnostics]),
            (&reply("error 1:6", "warning"), &[Diagnostics]),
            (&reply("error", "error"), &[Diagnostics]),
            (&reply("error", ""), &[Diagnostics]),
            (&reply("error", "warning; name"), &[Split]),
        ],
    );
}

#[test]
fn any_of_several_faults_may_be_reported() {
    let keys = r#"source: "a @ b 1_", tokens: [[name, a], [name, b]], diagnostics: [{code: stray, text: "@"}, {code: number, text: "1_"}]"#;
    check(
        "",
        false,
        keys,
        &[
            ("error 6..8 code=number", &[]),
            ("name; error 6..8 code=number", &[]),
            ("name; name; error 6..8 code=number; error 2..3 code=stray", &[]),
            // This lexer took the first fault for a token.
            ("name; sign; name; error 6..8 code=number", &[Code]),
            ("error 2..3 code=number", &[Code]),
            ("error 6..8 code=stray", &[ErrorPlace]),
        ],
    );
}

#[test]
fn overlapping_errors_are_one_fault() {
    let keys = r#"source: "1_ab_ @", diagnostics: [{code: number, text: "1_ab"}, {code: escape, text: "b_", at: 3}, {code: stray, text: " @"}]"#;
    check(
        "",
        false,
        keys,
        &[
            ("sign; error 0.. code=escape", &[]),
            ("sign; error 5.. code=number", &[]),
            ("sign; error 6.. code=number", &[ErrorPlace]),
            ("sign; error 5.. code=stray", &[Code]),
        ],
    );
}

#[test]
fn an_alternative_has_its_own_code_place_and_tokens() {
    let keys = r#"source: "a r#x", tokens: [[name, a], [name, r], [name, x]], diagnostics: [{code: stray, text: '#', or: [{code: escape, text: "r#"}]}]"#;
    check(
        "",
        false,
        keys,
        &[
            ("name; name; error 3..4 code=stray", &[]),
            ("name; error 2..4 code=escape", &[]),
            ("name; error code=escape", &[]),
            ("name; error", &[]),
            ("name; name; error", &[]),
            ("name; sign; error 3..", &[Kind]),
            ("name; sign; error code=escape", &[]),
            ("name; error code=stray", &[Split]),
            ("error 2.. code=stray", &[ErrorPlace]),
            ("error 0.. code=escape", &[ErrorPlace]),
            ("error 2.. code=number", &[Code]),
            ("sign; error 2.. code=escape", &[Kind]),
        ],
    );
    check(
        "",
        true,
        keys,
        &[
            ("name; name; name; error 2..4 1:3 code=escape", &[]),
            ("name; name; name; error 3..4 code=escape", &[Diagnostics]),
        ],
    );
}

#[test]
fn an_alternative_at_the_same_place_asks_for_the_same_tokens() {
    let keys = r#"source: "a @", tokens: [[name, a]], diagnostics: [{code: stray, text: "@", or: [{code: escape, text: "@"}]}]"#;
    check(
        "",
        false,
        keys,
        &[("name; error code=escape", &[]), ("sign; error code=escape", &[Kind])],
    );
    // A lexer that decodes as it goes has tokens before the fault of a source that is refused whole.
    let refused = r#"source: "a @", diagnostics: [{code: stray, text: "a @", or: [{code: stray, text: "@"}]}]"#;
    check("", false, refused, &[("name 0..1; error 2..3", &[]), ("name 0..1; error 0..3", &[])]);
}

#[test]
fn an_error_before_the_fault_is_taken_for_the_alternative_that_starts_there() {
    let keys = r#"source: "a r  ##", tokens: [[name, a], [name, r]], diagnostics: [{text: '##', or: [{text: "r  ##"}]}]"#;
    let replies: [(_, &[_]); 4] = [
        ("name; sign; error 4..", &[]),
        ("name; sign; error 5..", &[Kind]),
        ("name; sign; error 6..", &[Kind]),
        ("name; sign; name; error", &[Kind]),
    ];
    check("", false, keys, &replies);
}

#[test]
fn an_alternative_that_starts_later_asks_for_no_more_tokens() {
    let keys = r#"source: "a r#", tokens: [[name, a], [name, r]], diagnostics: [{code: stray, text: "r#", or: [{code: escape, text: '#'}]}]"#;
    check("", false, keys, &[("name; error code=escape", &[])]);
}

#[test]
fn an_empty_token_at_the_fault_does_not_come_before_it() {
    let keys = r#"source: "a @", tokens: [[name, a], {kind: dedent, text: "", at: 2}], diagnostics: [{text: "@"}]"#;
    check("", false, keys, &[("name; error 1..", &[]), ("name; sign; error", &[])]);
}
