//! The tokens that a language lets a lexer insert, or leave out.

use super::*;

pub static LOOSE: LazyLock<Suite> = LazyLock::new(|| {
    let declaration = "spec: {title: T}
kinds: [{id: name}, {id: mark, inserted: ';'}, {id: newline, optional: true}, {id: eof}]";
    Suite::declared(&Document::parse("toy", declaration.as_bytes()).unwrap(), "toy").unwrap()
});

#[track_caller]
fn assert_lawful(profile: &str, keys: &str, replies: &[(&str, bool)]) {
    let document = Document::parse("cases", format!("cases: [{{name: n, {keys}}}]").as_bytes());
    let mut suite = LOOSE.clone();
    suite.add(&document.unwrap(), "toy", false).unwrap();
    let judge = Judge { language: &suite.language, habits: &habits(profile), strict: false };
    for (reply, is_lawful) in replies {
        let mut answer = answer(reply);
        for token in &mut answer.reply.as_mut().unwrap().tokens {
            token.text = token.text.as_ref().map(|it| it.replace("SEMI", ";").replace("EMPTY", ""));
        }
        let (verdict, _) = judged(judge, &suite.cases[0], answer);
        assert_eq!(
            verdict.status == Status::Pass,
            *is_lawful,
            "{reply}: {:?}",
            verdict.differences
        );
    }
}

#[test]
fn an_inserted_token_may_stand_anywhere_between_its_neighbours() {
    let replies = [
        ("name 0..2; mark 2..2; name 4..6", true),
        ("name 0..2; mark 2..2 text=SEMI; name 4..6", true),
        ("name 0..2; mark 2..3; name 4..6", true),
        ("name 0..2; mark 3..4 text=SEMI; name 4..6", true),
        ("name 0..2; mark 0..2 text=SEMI; name 4..6", true),
        ("name 0..2; mark 4..6 text=SEMI; name 4..6", true),
        ("name 0..2; mark 4..5 text=SEMI; name 4..6", true),
        ("name 1:1; mark 1:1 text=SEMI; name 2:2", true),
        ("name text=ab; mark text=SEMI; name text=cd", true),
        ("name 0..2; mark 0..2; name 4..6", false),
        ("name 0..2; mark 1..2 text=SEMI; name 4..6", false),
        ("name 0..2; mark 3..6 text=SEMI; name 4..6", false),
        ("name 0..2; mark 2..2 text=x; name 4..6", false),
        ("name 0..2; name 2..2 text=SEMI; name 4..6", false),
        ("name 1:1; mark 1:2 text=SEMI; name 2:2", false),
        ("name 1:1; mark 2:3 text=SEMI; name 2:2", false),
        ("name 0..2; name 4..6", false),
    ];
    assert_lawful(
        "",
        r#"source: "ab\n cd", tokens: [[name, ab], [mark, ""], [name, cd]]"#,
        &replies,
    );
    let at_the_end = [
        ("name 0..2; mark 0..2 text=SEMI", true),
        ("name 0..2; mark 0..2 text=SEMI; eof 3..3", true),
    ];
    assert_lawful("", r#"source: "ab\n", tokens: [[name, ab], [mark, ""]]"#, &at_the_end);
}

#[test]
fn a_written_token_is_not_taken_for_an_inserted_one() {
    let replies = [
        ("name 0..1; mark 1..2 text=SEMI", true),
        ("name 0..1; mark 1.. text=SEMI", true),
        ("name 1: text=a; mark 1: text=SEMI", true),
        ("name 0..1; mark 1..1 text=SEMI", false),
        ("name 0..1; mark 0..1 text=SEMI", false),
    ];
    assert_lawful("", r#"source: "a;", tokens: [[name, a], [mark, ";"]]"#, &replies);
    let after_an_empty_one = [("name 0..1; mark 2..2 text=SEMI; mark 2..3 text=SEMI", true)];
    assert_lawful(
        "",
        r#"source: "a\n;", tokens: [[name, a], [mark, ""], [mark, ";"]]"#,
        &after_an_empty_one,
    );
}

#[test]
fn an_optional_kind_is_given_throughout_or_not_at_all() {
    let keys =
        r#"source: "a\nb\n", tokens: [[name, a], [newline, "\n"], [name, b], [newline, "\n"]]"#;
    let replies = [
        ("name; name", true),
        ("name; newline; name; newline", true),
        ("name; newline; name", false),
        ("name", false),
    ];
    assert_lawful("", keys, &replies);
    assert_lawful("drop_both: [newline]", keys, &[("name; newline; name", true)]);
}

#[test]
fn an_optional_token_on_a_crlf_may_lie_on_its_lf_alone() {
    let keys = r#"source: "a\r\nb", tokens: [[name, a], [newline, "\r\n"], [name, b]]"#;
    let replies = [
        ("name; newline 1..3; name", true),
        ("name; newline 2..3 1:3; name", true),
        ("name; newline 2..3 1:2; name", false),
        ("name; newline 1..2; name", false),
    ];
    assert_lawful("", keys, &replies);
}

#[test]
fn a_token_that_the_spec_demands_on_a_crlf_covers_both() {
    let keys = r#"source: "\r\n", tokens: [[name, "\r\n"]]"#;
    assert_lawful("", keys, &[("name 0..2", true), ("name 1..2", false)]);
    let keys = r#"source: "\n\n", tokens: [[newline, "\n\n"]]"#;
    assert_lawful("", keys, &[("newline 0..2", true), ("newline 1..2", false)]);
}

#[test]
fn two_lexers_have_no_leeway_about_optional_tokens() {
    let judge = Judge { language: &LOOSE.language, habits: &habits(""), strict: false };
    let said = written("name 0..1; newline 1..3");
    let found =
        |reply| classes(&judged_by_oracle(judge, b"a\r\n", judge.habits, &said, answer(reply)));
    assert_eq!(["name", "name; newline 2..3"].map(found), [[Class::Split], [Class::Span]]);
}

#[test]
fn a_lexer_that_leaves_out_an_optional_kind_is_not_blamed_for_that() {
    let cases = r#"cases: [{name: n, source: "\na", tokens: [[newline, "\n"], [name, a]], also: [{diagnostics: [{}]}]}]"#;
    let mut suite = LOOSE.clone();
    suite.add(&Document::parse("cases", cases.as_bytes()).unwrap(), "toy", false).unwrap();
    let judge = Judge { language: &suite.language, habits: &habits(""), strict: false };
    let found = |reply| {
        let verdict = judged(judge, &suite.cases[0], answer(reply)).0;
        (classes(&verdict), verdict.took_also)
    };
    assert_eq!(found("mark"), (vec![Class::Kind], false));
    assert_eq!(found("newline; mark"), (vec![Class::Kind], false));
    assert_eq!(found("name"), (vec![], true));
}

#[test]
fn an_inserted_token_has_no_place_to_report() {
    let keys = r#"source: "a\n", tokens: [[name, a], [mark, ""]]"#;
    assert_lawful("require: [spans, positions]", keys, &[("name 0..1 1:1; mark", true)]);
    assert_lawful(
        "",
        keys,
        &[(r#"name; mark 1..2 text="\n""#, true), ("name; mark text=x", false)],
    );
}
