//! JUnit, Markdown, annotations and the badge.

use serde_json::{Value, json};

use crate::samples::*;

fn one_of_each() -> Value {
    let statuses = ["pass", "fail", "differs", "known", "fixed", "skipped"];
    results("mine", statuses.map(|status| case(status, status)).into())
}

fn failing(count: usize, changes: &Value) -> Vec<Value> {
    (0..count).map(|at| with(case(&at.to_string(), "fail"), changes.clone())).collect()
}

/// Each test's name, with the element that gives its verdict.
fn verdicts(junit: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(junit).unwrap();
    let tests = document.descendants().filter(|node| node.has_tag_name("testcase"));
    let verdict = |test: roxmltree::Node| {
        let verdict = test.first_element_child().map_or("ok", |child| child.tag_name().name());
        format!("{} {verdict}", test.attribute("name").unwrap().rsplit('/').next().unwrap())
    };
    tests.map(verdict).collect()
}

#[test]
fn junit_fails_exactly_what_fails_the_run() {
    let junit = report([one_of_each()]).junit().unwrap();
    assert_eq!(
        verdicts(&junit).join(", "),
        "pass ok, fail failure, differs skipped, known skipped, fixed failure, skipped skipped"
    );
    assert!(junit.contains("0x starts a hexadecimal number.") && junit.contains("- integer 0xF"));
    let strict = with(one_of_each(), json!({"strict": true, "problems": ["a gap"]}));
    let strict = verdicts(&report([strict]).junit().unwrap());
    assert_eq!(strict[2], "differs failure");
    assert_eq!(strict[6], "the run is whole and sound error");
}

#[test]
fn junit_counts_skips_only_where_jenkins_allows() {
    let junit = report([one_of_each()]).junit().unwrap();
    let document = roxmltree::Document::parse(&junit).unwrap();
    let root = document.root_element();
    let names: Vec<_> = root.attributes().map(|it| it.name()).collect();
    assert_eq!(names, ["name", "tests", "failures", "errors"]);
    assert_eq!(root.first_element_child().unwrap().attribute("skipped"), Some("3"));
}

#[test]
fn junit_holds_findings() {
    let of = |cases| verdicts(&report([findings(cases)]).junit().unwrap());
    assert_eq!(of(vec![case("a", "fail")]), ["a failure"]);
    assert_eq!(of(vec![]), ["agrees with the oracle ok"]);
}

#[test]
fn markdown_gives_the_verdict_the_causes_and_the_counts() {
    let markdown = report([results("mine", vec![case("a", "pass"), case("b", "fail")])]).markdown();
    let start = "## lexcheck: ❌ Does not conform\n\n\
        ### `mine`: 1 cause explains 1 failure\n\n\
        **1.** `the lexer splits some integer tokens` (1 case)\n\n\
        - Smallest source: `x 0xF` gives `the tokens differ`\n\
        - Breaks `hex`: `0x starts a hexadecimal number.`\n\n";
    let end = "`mine`: **Does not conform**. 1 passed, 1 failed.\n\n\
        | language | verdict | pass | fail | suite |\n\
        | --- | --- | ---: | ---: | --- |\n\
        | `toy` | ❌ Does not conform | 1 | 1 | `v1` |\n\n\
        Aspects checked: kinds, spans; never reported: none.\n";
    assert!(markdown.starts_with(start) && markdown.ends_with(end), "{markdown}");
    assert!(markdown.contains("rerun: lexcheck run --filter b\n```\n"));
}

#[test]
fn markdown_fits_a_pull_request_comment() {
    let noisy = json!({"stderr": format!("{}\n", "é".repeat(500)).repeat(60)});
    let mut cases = failing(30, &noisy);
    for (number, case) in cases.iter_mut().enumerate() {
        case["symptoms"] = json!([{"sort": "unreported", "name": number.to_string()}]);
    }
    let markdown = report(["a", "b"].map(|name| results(name, cases.clone()))).markdown();
    assert!(markdown.len() < 65_536, "{}", markdown.len());
    let shown = markdown.matches("<details>").count();
    assert!(shown > 0 && markdown.matches("</details>").count() == shown);
    let left_out = markdown.lines().filter_map(|line| line.strip_prefix("And ")?.split(' ').next());
    assert_eq!(left_out.map(|count| count.parse::<usize>().unwrap()).sum::<usize>(), 60 - shown);
    assert_eq!(markdown.matches("| language |").count(), 2);
}

#[test]
fn an_annotation_points_at_its_case() {
    let annotations = report([results("mine", vec![case("a", "fail")])]).annotations();
    let lines: Vec<&str> = annotations.lines().collect();
    assert_eq!(lines.len(), 2);
    assert!(lines[0].starts_with("::error title=lexcheck%3A Does not conform::mine: "));
    let start = "::error title=mine%3A toy/numbers/a,file=suite/toy/numbers.yaml,line=12::FAIL ";
    assert!(lines[1].starts_with(start) && lines[1].contains("%0A  rerun: "), "{}", lines[1]);
    let passing = report([results("mine", vec![case("a", "pass")])]).annotations();
    assert!(passing.starts_with("::notice ") && passing.lines().count() == 1);
}

#[test]
fn annotations_stop_where_github_does_and_put_new_failures_first() {
    let mut report = report([results("mine", failing(30, &json!({})))]);
    let before = results("mine", vec![case("29", "pass")]);
    report.set_baseline_json("old.json", &before.to_string()).unwrap();
    let annotations = report.annotations();
    assert_eq!(annotations.lines().count(), 10);
    assert!(annotations.contains("Not annotated: 21 more failures."));
    assert!(annotations.lines().nth(1).unwrap().contains("toy/numbers/29,"));
}

#[test]
fn the_badge_gives_the_verdict_in_words() {
    for (file, expected) in [
        (results("mine", vec![case("a", "pass")]), "toy lexer: conforms, 1/1"),
        (one_of_each(), "toy lexer: does not conform, 2/5"),
        (findings(vec![]), "lexcheck: no findings"),
    ] {
        let badge = report([file]).badge().unwrap();
        let document = roxmltree::Document::parse(&badge).unwrap();
        assert_eq!(document.root_element().attribute("aria-label"), Some(expected));
    }
}
