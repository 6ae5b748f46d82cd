//! Stored results are input: whatever their numbers say, every format renders.

use serde_json::{Value, json};

use crate::samples::*;

/// Absent, on a boundary, inside a character, at the end, past it, and as far as can be.
const OFFSETS: [Option<usize>; 7] =
    [None, Some(0), Some(2), Some(3), Some(8), Some(9), Some(usize::MAX)];

fn assert_all_shown(cases: Vec<Value>) {
    let count = cases.len();
    let named = cases.into_iter().enumerate();
    let named = named.map(|(at, case)| with(case, json!({"id": format!("toy/{at}")})));
    let [html, junit, ..] = every_format(&report([results("mine", named.collect())]));
    assert_eq!(html.matches("<details class=\"case ").count(), count);
    assert_eq!(junit.matches("<testcase ").count(), count);
}

#[test]
fn any_offsets_render() {
    let sources = [
        json!({"text": "aé😀\n", "length": 8}),
        json!({"text": "aé😀\n", "offset": 2, "length": 0}),
        json!({"hex": "8080808080c3", "offset": usize::MAX - 3, "length": usize::MAX}),
        json!({}),
    ];
    let spans = OFFSETS.iter().flat_map(|start| OFFSETS.iter().map(move |end| (start, end)));
    let mut cases = Vec::new();
    for (start, end) in spans {
        let mark = json!({"kind": "word", "start": start, "end": end, "text": "é"});
        let outcome = json!({
            "tokens": [mark, token("other", 1, 7), mark, mark, mark], "diagnostics": [mark],
            "cut_before": start.unwrap_or(0), "cut_after": end.unwrap_or(0),
        });
        for source in &sources {
            let case = json!({"status": "pass", "source": source, "expected": outcome});
            let failure = json!({"status": "fail", "actual": outcome, "first_difference": start});
            cases.extend([case.clone(), with(case, failure)]);
        }
    }
    assert_all_shown(cases);
}

#[test]
fn a_case_needs_only_an_id_and_a_status() {
    let statuses = ["pass", "fail", "differs", "known", "fixed", "skipped"];
    assert_all_shown(statuses.map(|status| json!({"status": status})).into());
}

#[test]
fn repeated_ids_and_declarations_keep_links_whole() {
    let mut twice = language();
    for list in ["sections", "requirements", "codes", "rulings"] {
        let first = twice[list][0].clone();
        twice[list].as_array_mut().unwrap().push(first);
    }
    let repeated = with(case("a", "fail"), json!({"covers": ["hex", "hex"]}));
    let file = results("", vec![case("a", "pass"), repeated]);
    let html = report([with(file, json!({"languages": [twice, twice]}))]).html().unwrap();
    assert_links_resolve(&html);
    assert_eq!(html.matches("<details class=\"case fail").count(), 1);
}

#[test]
fn empty_files_say_that_nothing_was_checked() {
    let (results, findings) =
        (json!({"format": 1, "cases": []}), json!({"format": 1, "findings": []}));
    for files in [vec![], vec![results], vec![findings]] {
        let [html, _, markdown, annotations, badge] = every_format(&report(files));
        assert_links_resolve(&html);
        for text in [html, markdown, annotations, badge] {
            assert!(text.to_lowercase().contains("nothing was checked"));
        }
    }
}
