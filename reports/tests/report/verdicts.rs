//! The verdict on each sort of run, which `passed`, the terminal and the reports must share.

use lexcheck_reports::{Report, Results, summary_text};
use serde_json::{Value, json};

fn results(statuses: &[&str], more: &Value) -> Value {
    let case = |(index, status)| json!({"id": format!("l/f/{index}"), "status": status, "checked": ["kinds"]});
    let cases: Vec<_> = statuses.iter().enumerate().map(case).collect();
    let mut results = json!({"format": 1, "cases": cases});
    results.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    results
}

fn report(files: &[Value]) -> Report {
    let mut report = Report::new();
    files.iter().for_each(|file| report.add_json("file", &file.to_string()).unwrap());
    report
}

/// The verdict's mark and words, as the Markdown's heading has them.
fn heading(report: &Report) -> String {
    report.markdown().lines().next().unwrap().replace("## lexcheck: ", "")
}

#[test]
fn a_run_has_one_verdict_everywhere() {
    let none = json!({});
    for (statuses, more, expected, last_word) in [
        (&["pass", "differs", "skipped"][..], &none, "✅ Conforms", "PASSED"),
        (&["pass"], &json!({"strict": true}), "✅ Conforms", "PASSED"),
        (&["pass", "known"], &none, "☑️ Passes with known failures", "PASSED"),
        (&["pass"], &json!({"filter": "f"}), "☑️ The selected cases pass", "PASSED"),
        (&["pass", "fail"], &none, "❌ Does not conform", "FAILED"),
        (&["differs"], &json!({"strict": true}), "❌ Does not conform", "FAILED"),
        (&["fixed"], &none, "❌ Known-failure list is out of date", "FAILED"),
        (&["pass"], &json!({"problems": ["p"]}), "❌ The run has problems", "FAILED"),
        (&["pass"], &json!({"problems": ["p"], "complete": false}), "⚠️ Incomplete", "INCOMPLETE"),
        (&["fail"], &json!({"complete": false}), "❌ Does not conform", "INCOMPLETE"),
        (&["skipped", "skipped"], &none, "⚠️ Nothing was checked", "INCOMPLETE"),
        (&[], &none, "⚠️ Nothing was checked", "INCOMPLETE"),
    ] {
        let stored = results(statuses, more);
        let (report, results) = (
            report(std::slice::from_ref(&stored)),
            serde_json::from_value::<Results>(stored).unwrap(),
        );
        assert_eq!(heading(&report), expected);
        assert_eq!([report.passed(), results.passed()], [last_word == "PASSED"; 2], "{expected}");
        let words = expected.split_once(' ').unwrap().1;
        assert!(
            summary_text(&results, false).contains(&format!("verdict: {words}\n{last_word} ")),
            "{expected}"
        );
    }
}

#[test]
fn a_pass_names_what_it_left_out_and_a_failure_does_not() {
    let summary = |status: &str, unreported: Value, dropped: Value| {
        let case = json!({"id": "l/f/n", "status": status, "checked": ["kinds", "error-places"], "unreported": unreported});
        let stored = json!({"format": 1, "cases": [case], "dropped": {"both": dropped}});
        summary_text(&serde_json::from_value(stored).unwrap(), false)
    };
    let thin = summary("pass", json!(["kinds", "values"]), json!([]));
    assert!(thin.starts_with("checked: kinds (in part); never reported: values\n"), "{thin}");
    assert!(
        thin.contains("verdict: Conforms in what it reports; left out: kinds (in part), values\n")
    );
    assert!(
        summary("pass", json!(["kinds"]), json!(["newline"]))
            .contains("(in part), all newline tokens\n")
    );
    assert!(summary("pass", json!([]), json!(["newline"])).contains("verdict: Conforms\n"));
    assert!(
        summary("pass", json!(["error-places"]), json!([]))
            .starts_with("checked: kinds, error places (in part);")
    );
    assert!(summary("fail", json!(["values"]), json!([])).contains("verdict: Does not conform\n"));
}

#[test]
fn several_files_have_the_worst_verdict() {
    let run = |name: &str, status| results(&[status], &json!({"lexer": {"name": name}}));
    let search = |more: Value| {
        let mut findings = json!({"format": 1, "inputs": 5000, "findings": []});
        findings.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        findings
    };
    let found = search(json!({"findings": [{"source": "a", "signature": "s"}]}));
    for (files, expected) in [
        (vec![], "⚠️ Nothing was checked"),
        (vec![run("a", "pass"), run("b", "pass")], "✅ 2 of 2 lexers pass"),
        (vec![run("a", "pass"), run("b", "fail")], "❌ 1 of 2 lexers passes"),
        (vec![search(json!({}))], "✅ No findings"),
        (vec![search(json!({"accepted": 1}))], "☑️ No new findings"),
        (vec![search(json!({"inputs": 0}))], "⚠️ Nothing was checked"),
        (vec![search(json!({"complete": false}))], "⚠️ Incomplete"),
        (vec![run("a", "pass"), search(json!({}))], "✅ Conforms"),
        (vec![run("a", "pass"), found], "❌ 1 finding"),
    ] {
        assert_eq!(heading(&report(&files)), expected);
    }
}

#[test]
fn the_page_is_coloured_by_the_verdict() {
    for (status, tone) in
        [("pass", "good"), ("known", "qualified"), ("skipped", "open"), ("fail", "bad")]
    {
        let page = report(&[results(&[status], &json!({}))]).html().unwrap();
        assert!(page.contains(&format!("class=\"hero {tone}\"")), "{status}");
    }
}

#[test]
fn the_summary_counts_each_status_that_occurs() {
    let stored = results(&["pass", "pass", "differs", "known", "skipped"], &json!({}));
    let summary = summary_text(&serde_json::from_value(stored).unwrap(), false);
    assert!(summary.contains(": 2 passed, 0 failed, 1 differing, 1 known, 1 skipped"), "{summary}");
}

#[test]
fn an_aspect_that_only_had_unmapped_names_is_not_called_unreported() {
    let first_line = |checked: Value| {
        let case = json!({"id": "l/f/n", "status": "fail", "checked": checked, "unreported": ["kinds", "values"], "unmapped": ["kinds"]});
        let stored = json!({"format": 1, "cases": [case]});
        let summary = summary_text(&serde_json::from_value(stored).unwrap(), false);
        summary.lines().next().unwrap().to_owned()
    };
    assert_eq!(first_line(json!([])), "checked: none; never reported: values; not mapped: kinds");
    assert_eq!(first_line(json!(["kinds"])), "checked: kinds (in part); never reported: values");
}

#[test]
fn findings_are_counted_over_all_searches() {
    let search = |source: &str| json!({"format": 1, "inputs": 9, "lexer": {"name": source}, "findings": [{"source": source, "signature": "s"}]});
    assert_eq!(heading(&report(&[search("a"), search("b")])), "❌ 2 findings");
}
