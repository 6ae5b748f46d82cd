//! Files that lexcheck 0.1.0 wrote. Every later release must open them, so never regenerate them.

use lexcheck_reports::{Findings, Results, visible};
use serde_json::Value;

use crate::samples::*;

fn results_1() -> Value {
    serde_json::from_str(include_str!("../stored/results-1.json")).unwrap()
}

fn findings_1() -> Value {
    serde_json::from_str(include_str!("../stored/findings-1.json")).unwrap()
}

/// Fails unless `read` has all that `stored` has. It may have new fields.
fn assert_keeps(read: &Value, stored: &Value, path: &str) {
    match stored {
        Value::Object(fields) => {
            for (key, value) in fields {
                assert_keeps(&read[key], value, &format!("{path}.{key}"));
            }
        }
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                assert_keeps(&read[index], item, &format!("{path}[{index}]"));
            }
        }
        _ => assert_eq!(read, stored, "{path}"),
    }
}

#[test]
fn no_field_of_format_1_is_lost() {
    let results: Results = serde_json::from_value(results_1()).unwrap();
    assert_keeps(&serde_json::to_value(results).unwrap(), &results_1(), "results");
    let findings: Findings = serde_json::from_value(findings_1()).unwrap();
    assert_keeps(&serde_json::to_value(findings).unwrap(), &findings_1(), "findings");
}

#[test]
fn format_1_is_shown_whole() {
    let report = report([results_1(), findings_1()]);
    let [html, junit, markdown, ..] = every_format(&report);
    assert_eq!(report.warnings(), [""; 0]);
    assert_links_resolve(&html);
    assert!(markdown.contains("11 passed, 1 failed, 1 known, 7 skipped"), "{markdown}");
    assert!(markdown.contains("**3 findings** in 300 inputs (seed 1)"), "{markdown}");
    assert_eq!(html.matches("<details class=\"case ").count(), 23);
    assert_eq!(junit.matches("<testcase ").count(), 23);
    for part in ["NUL ends the input", "fatal: unexpected NUL", "--profile flawed.yaml"] {
        assert!(html.contains(part) && junit.contains(part), "{part}");
    }
    for finding in findings_1()["findings"].as_array().unwrap() {
        assert!(markdown.contains(&visible(finding["source"].as_str().unwrap())));
    }
}
