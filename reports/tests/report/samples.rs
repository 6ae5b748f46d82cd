//! Small results to build tests from.

use lexcheck_reports::Report;
use serde_json::{Value, json};

pub fn language() -> Value {
    json!({
        "name": "toy",
        "suite_version": "v1",
        "spec": {"title": "The Toy language", "source": "https://example.com/toy", "revision": "r7"},
        "sections": [
            {"id": "1", "title": "Numbers"},
            {"id": "2", "title": "History", "no_cases": "Nothing lexical."},
        ],
        "kinds": [{"id": "integer", "about": "A whole number."}],
        "codes": [{"id": "invalid-number", "about": "A malformed number."}],
        "requirements": [
            {"id": "hex", "section": "1", "text": "0x starts a hexadecimal number."},
            {"id": "words", "section": "1", "text": "Letters make a word."},
        ],
        "rulings": [{"id": "run-on", "question": "Is 12ab one token?", "choice": "One error."}],
    })
}

pub fn token(kind: &str, start: usize, end: usize) -> Value {
    json!({"kind": kind, "start": start, "end": end})
}

/// `x 0xF`, which a lexer that does not pass reads as `x`, `0` and `xF`.
pub fn case(name: &str, status: &str) -> Value {
    let differing = |kind, start, end| with(token(kind, start, end), json!({"differs": true}));
    let case = json!({
        "id": format!("toy/numbers/{name}"),
        "status": status,
        "file": "suite/toy/numbers.yaml",
        "line": 12,
        "covers": ["hex", "words"],
        "source": {"text": "x 0xF", "length": 5},
        "expected": {"tokens": [token("identifier", 0, 1), token("integer", 2, 5)]},
        "checked": ["kinds", "spans"],
    });
    if matches!(status, "pass" | "fixed" | "skipped") {
        return case;
    }
    let evidence = json!({
        "expected": {"tokens": [token("identifier", 0, 1), differing("integer", 2, 5)]},
        "actual": {"tokens": [
            token("identifier", 0, 1), differing("integer", 2, 3), differing("identifier", 3, 5),
        ]},
        "cause": "the tokens differ",
        "first_difference": 2,
        "diff": [
            {"side": "both", "text": "identifier x"},
            {"side": "expected", "text": "integer 0xF"},
            {"side": "actual", "text": "integer 0"},
            {"side": "actual", "text": "identifier xF"},
        ],
        "rerun": format!("lexcheck run --filter {name}"),
    });
    with(case, evidence)
}

pub fn results(lexer: &str, cases: Vec<Value>) -> Value {
    json!({"format": 1, "lexer": {"name": lexer}, "languages": [language()], "cases": cases})
}

pub fn shard(index: usize, count: usize, cases: Vec<Value>) -> Value {
    with(results("mine", cases), json!({"shard": {"index": index, "count": count}}))
}

pub fn findings(cases: Vec<Value>) -> Value {
    let finding = |case| json!({"source": "x 0xF", "signature": "split", "hits": 3, "case": case});
    json!({
        "format": 1, "lexer": {"name": "mine"}, "oracle": {"name": "reference"},
        "language": language(), "seed": 7, "inputs": 500,
        "findings": cases.into_iter().map(finding).collect::<Vec<_>>(),
    })
}

/// `base`, with the fields of `changes` in place of its own.
pub fn with(mut base: Value, changes: Value) -> Value {
    base.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    base
}

pub fn report(files: impl IntoIterator<Item = Value>) -> Report {
    let mut report = Report::new();
    for (file, number) in files.into_iter().zip(1..) {
        report.add_json(&format!("{number}.json"), &file.to_string()).unwrap();
    }
    report
}

/// The HTML, JUnit, Markdown, annotations and badge.
pub fn every_format(report: &Report) -> [String; 5] {
    let (html, junit, badge) = (report.html(), report.junit(), report.badge());
    [html.unwrap(), junit.unwrap(), report.markdown(), report.annotations(), badge.unwrap()]
}

/// Each stretch of `text` between `open` and the next `close`.
pub fn between<'a>(text: &'a str, open: &str, close: &str) -> Vec<&'a str> {
    text.split(open).skip(1).map(|rest| rest.split_once(close).unwrap().0).collect()
}

/// Fails unless every link within `html` has exactly one target.
pub fn assert_links_resolve(html: &str) {
    let mut ids = between(html, " id=\"", "\"");
    let bare = html.split(" id=").skip(1).filter(|rest| !rest.starts_with('"'));
    ids.extend(bare.map(|rest| rest.split([' ', '>']).next().unwrap()));
    ids.sort_unstable();
    assert_eq!(ids.windows(2).find(|pair| pair[0] == pair[1]), None, "a repeated id");
    for target in between(html, "href=\"#", "\"") {
        assert!(ids.binary_search(&target).is_ok(), "nothing at #{target}");
    }
}
