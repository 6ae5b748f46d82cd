//! Reading files, merging shards, verdicts and baselines.

use lexcheck_reports::Report;
use serde_json::{Value, json};

use crate::samples::*;

fn pass(name: &str) -> Vec<Value> {
    vec![case(name, "pass")]
}

fn headline(report: &Report) -> String {
    between(&report.html().unwrap(), "<h1>", "</h1>").concat()
}

#[test]
fn a_bad_file_is_named_with_its_fault() {
    let whole = results("mine", pass("a")).to_string();
    let wrong_status = "{\"format\": 1,\n\"cases\": [{\"id\": \"a\", \"status\": \"maybe\"}]}";
    for (text, expected) in [
        ("", "ends before its JSON does"),
        (&whole[..whole.len() / 2], "ends before its JSON does"),
        ("<html>", "not JSON: expected value at line 1 column 1"),
        ("[1, 2]", "neither results nor findings"),
        (r#"{"name": "a package"}"#, "neither results nor findings"),
        (r#"{"format": 1}"#, "neither results nor findings"),
        (r#"{"cases": []}"#, "neither results nor findings"),
        (r#"{"format": 2, "cases": "anything"}"#, "format 2 is newer than format 1"),
        (wrong_status, "unknown variant `maybe`"),
        (wrong_status, "at line 2"),
    ] {
        let message = Report::new().add_json("old.json", text).unwrap_err().to_string();
        assert!(message.starts_with("old.json: ") && message.contains(expected), "{message}");
    }
}

#[test]
fn a_byte_order_mark_and_unknown_fields_are_passed_over() {
    let text = format!("\u{feff}{}", with(results("mine", pass("a")), json!({"later": [1]})));
    let mut report = Report::new();
    report.add_json("a.json", &text).unwrap();
    assert!(report.passed());
}

#[test]
fn the_shards_hints_of_a_better_revision_add_up() {
    let failing = |index, name: &str| {
        let case = case(name, "fail");
        let language = case["id"].as_str().unwrap().split('/').next();
        let better = json!([{"language": language, "revision": "new", "vanishing": [case["id"]]}]);
        with(shard(index, 2, vec![case.clone()]), json!({"better_revisions": better}))
    };
    let markdown = report([failing(1, "a"), failing(2, "b")]).markdown();
    assert_eq!(markdown.matches("would vanish under new").count(), 1);
    assert!(markdown.contains("all 2 failures in"), "{markdown}");
}

#[test]
fn shards_merge_into_the_report_of_the_whole_run() {
    let merged = report([shard(2, 2, vec![case("b", "fail")]), shard(1, 2, pass("a"))]);
    let whole = report([results("mine", vec![case("a", "pass"), case("b", "fail")])]);
    assert_eq!(merged.warnings(), [""; 0]);
    assert_eq!(merged.markdown().replace(" (`2 of 2 shards merged`)", ""), whole.markdown());
    assert!(report([shard(1, 2, pass("a")), shard(2, 2, vec![])]).passed());
}

#[test]
fn a_missing_shard_never_reads_as_conforming() {
    let report = report([shard(1, 7, pass("a")), shard(3, 7, pass("b"))]);
    assert_eq!(report.warnings(), ["mine: shards 2, 4–7 of 7 are missing"]);
    assert!(!report.passed());
    let [html, junit, markdown, annotations, badge] = every_format(&report);
    assert!(junit.contains("<error message=\"shards 2, 4–7 of 7 are missing\""), "{junit}");
    assert!(badge.contains(">incomplete<"));
    for text in [html, markdown, annotations] {
        assert!(text.contains("Incomplete") && text.contains("4–7") && !text.contains("Conforms"));
    }
}

#[test]
fn a_shards_own_junit_file_holds_no_error() {
    let mut report = Report::new();
    report.add_results("now", serde_json::from_value(shard(1, 2, pass("a"))).unwrap());
    let junit = report.junit().unwrap();
    assert!(!junit.contains("<error") && junit.contains("shard 2 of 2 is missing"), "{junit}");
    assert!(!report.passed());
}

#[test]
fn impossible_shard_numbers_are_said() {
    for (index, count, expected) in [
        (0, 1, "no shard 0 of 1"),
        (3, 2, "no shard 3 of 2"),
        (1, 0, "no shard 1 of 0"),
        (usize::MAX, usize::MAX, "shards 1–"),
    ] {
        let report = report([shard(index, count, pass("a"))]);
        assert!(report.warnings().concat().contains(expected), "{:?}", report.warnings());
        assert!(!report.passed());
    }
}

#[test]
fn a_repeated_shard_counts_once_and_hides_no_failure() {
    for statuses in [["fail", "pass"], ["pass", "fail"]] {
        let report = report(statuses.map(|status| shard(1, 1, vec![case("a", status)])));
        assert!(report.warnings()[0].contains("shard 1 was given more than once"));
        assert!(report.markdown().contains("0 passed, 1 failed"));
    }
}

#[test]
fn only_shards_of_the_same_run_are_merged() {
    let first = with(shard(1, 2, pass("a")), json!({"lexer": {"name": "mine", "version": "1"}}));
    for change in [
        json!({"lexer": {"name": "yours"}}),
        json!({"lexer": {"name": "mine", "version": "2"}}),
        json!({"lexer": {"name": "mine", "command": ["other"]}}),
        json!({"shard": {"index": 2, "count": 3}}),
        json!({"strict": true}),
        json!({"filter": "b"}),
        json!({"languages": [{"name": "other"}]}),
    ] {
        let report = report([first.clone(), with(shard(2, 2, pass("b")), change.clone())]);
        assert_eq!(headline(&report), "0 of 2 lexers pass", "{change}");
    }
    assert!(report([first, shard(2, 2, pass("b"))]).passed());
}

#[test]
fn filtered_shards_may_hold_different_languages() {
    let first = json!({"filter": "a", "languages": [{"name": "other"}]});
    let first = with(shard(1, 2, vec![json!({"id": "other/a", "status": "pass"})]), first);
    let report = report([first, with(shard(2, 2, pass("a")), json!({"filter": "a"}))]);
    assert!(report.passed() && report.html().unwrap().contains("The Toy language"));
}

#[test]
fn whole_runs_of_one_name_stand_side_by_side() {
    let report = report([results("mine", pass("a")), results("mine", vec![case("a", "fail")])]);
    assert_eq!(headline(&report), "1 of 2 lexers passes");
    assert!(report.markdown().contains("`mine (1.json)`: **Conforms**"));
    assert!(report.markdown().contains("`mine (2.json)`: **Does not conform**"));
}

#[test]
fn different_suite_versions_are_said() {
    let newer = json!({"languages": [with(language(), json!({"suite_version": "v2"}))]});
    let apart = report([results("a", pass("a")), with(results("b", pass("a")), newer.clone())]);
    assert_eq!(apart.warnings(), ["different toy suite versions: v1 for a, v2 for b"]);
    assert!(apart.passed());
    let shards = report([shard(1, 2, pass("a")), with(shard(2, 2, pass("b")), newer)]);
    assert_eq!(shards.warnings(), ["mine: its shards ran different toy suite versions"]);
    assert!(!shards.passed());
}

#[test]
fn the_verdict_claims_no_more_than_was_shown() {
    let thin = with(case("a", "pass"), json!({"unreported": ["values"]}));
    for (case, change, words, passed) in [
        (case("a", "pass"), json!({}), "Conforms", true),
        (case("a", "differs"), json!({}), "Conforms", true),
        (case("a", "differs"), json!({"strict": true}), "Does not conform", false),
        (case("a", "fail"), json!({"complete": false}), "Does not conform", false),
        (case("a", "known"), json!({}), "Passes with known failures", true),
        (case("a", "fixed"), json!({}), "Known-failure list is out of date", false),
        (case("a", "skipped"), json!({}), "Nothing was checked", false),
        (case("a", "pass"), json!({"complete": false}), "Incomplete", false),
        (case("a", "pass"), json!({"problems": ["a gap"]}), "The run has problems", false),
        (case("a", "pass"), json!({"filter": "a"}), "The selected cases pass", true),
        (thin, json!({}), "Conforms in what it reports", true),
    ] {
        let report = report([with(results("mine", vec![case]), change)]);
        assert_eq!((&*headline(&report), report.passed()), (words, passed));
    }
    assert!(!Report::new().passed());
}

#[test]
fn findings_fail_a_report_and_those_on_rulings_do_not() {
    let found = findings(vec![case("a", "fail")]);
    let with_results = report([results("mine", pass("a")), found.clone()]);
    assert_eq!((&*headline(&with_results), with_results.passed()), ("1 finding", false));
    assert!(report([with(findings(vec![]), json!({"on_rulings": found["findings"]}))]).passed());
    assert!(!report([with(findings(vec![]), json!({"complete": false}))]).passed());
}

#[test]
fn a_baseline_shows_what_broke_and_what_was_fixed() {
    let changes = [
        ("broke", "pass", "fail"),
        ("mended", "fail", "pass"),
        ("listed", "known", "fixed"),
        ("still", "fail", "known"),
        ("unsent", "fail", "skipped"),
        ("sent", "skipped", "fail"),
    ];
    let before = results("mine", changes.map(|(name, status, _)| case(name, status)).into());
    let after = results("mine", changes.map(|(name, _, status)| case(name, status)).into());
    let mut report = report([after, results("other", vec![case("broke", "fail")])]);
    report.set_baseline_json("old.json", &before.to_string()).unwrap();
    let expected = "### `mine` since the baseline: 1 newly failing, 2 fixed\n\n\
        **Newly failing**\n\n- `toy/numbers/broke`\n\n\
        **Fixed**\n\n- `toy/numbers/mended`\n- `toy/numbers/listed`\n\n\
        **Failing, and not run in the baseline**\n\n- `toy/numbers/sent`\n";
    assert!(report.markdown().contains(expected), "{}", report.markdown());
    let html = report.html().unwrap();
    assert!(html.contains("numbers/broke</span> <em>newly failing</em>"));
    assert!(html.contains("numbers/mended</span> <em>newly passing</em>"));
    assert_links_resolve(&html);

    let error = report.set_baseline_json("found.json", &findings(vec![]).to_string());
    assert!(error.unwrap_err().to_string().starts_with("found.json: a baseline must be results"));
}
