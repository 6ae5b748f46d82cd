//! How failures are grouped, on a toy language in which each case is one string.

use lexcheck_reports::Results;
use serde_json::{Value, json};

use crate::samples::*;

/// A case that passes, or whose lexer gives the value `wrong`.
fn string(inside: &str, wrong: Option<&str>) -> Value {
    let length = inside.len() + 2;
    let item = |value| json!({"name": "string", "start": 0, "end": length, "value": value});
    let symptom =
        |value| json!({"sort": "value", "expected": item("right"), "actual": item(value)});
    json!({
        "id": format!("toy/strings/{inside}"),
        "status": if wrong.is_some() { "fail" } else { "pass" },
        "source": {"text": format!("'{inside}'"), "length": length},
        "expected": {"tokens": [with(token("string", 0, length), json!({"value": "right"}))]},
        "symptoms": Vec::from_iter(wrong.map(symptom)),
    })
}

/// The summary and the number of cases of each cause, among twenty passing strings with `\n`.
fn causes(mut cases: Vec<Value>) -> Vec<(String, usize)> {
    cases.extend((0..20).map(|number| string(&format!("a\\n{number}"), None)));
    let results: Results = serde_json::from_value(results("mine", cases)).unwrap();
    results.find_causes().into_iter().map(|it| (it.summary, it.cases.len())).collect()
}

#[test]
fn two_bugs_in_values_of_one_kind_stay_apart() {
    let failing = [r"\t", r"a\tb", r"\t\n", r"\x41", r"a\x42"].map(|it| string(it, Some("?")));
    let about =
        |escape| format!("the lexer gives the wrong value to string tokens containing `{escape}`");
    assert_eq!(causes(failing.into()), [(about(r"\t"), 3), (about(r"\x"), 2)]);
}

#[test]
fn messages_play_no_part() {
    let said = |inside| with(string(inside, Some("?")), json!({"cause": inside}));
    assert_eq!(causes([r"\t", r"a\tb", r"\t\n"].map(said).into()).len(), 1);
}

#[test]
fn a_crash_is_never_folded_under_a_milder_symptom() {
    let mut cases = Vec::from([r"\t", r"a\tb"].map(|it| string(it, Some("?"))));
    cases.push(with(string(r"\t\t", Some("?")), json!({"symptoms": [{"sort": "crash"}]})));
    assert!(causes(cases)[1].0.starts_with("the lexer crashes"));
}

#[test]
fn every_case_that_fails_the_run_has_a_cause() {
    let later = json!({"symptoms": [{"sort": "from-a-later-release"}]});
    let cases = vec![case("a", "fixed"), with(case("b", "fail"), later), case("c", "known")];
    assert_eq!(causes(cases).iter().map(|it| it.1).collect::<Vec<_>>(), [1, 1]);
}
