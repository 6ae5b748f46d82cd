//! A failure that needs earlier requests still fails, says so, and has a rerun command that shows it.

use serde_json::{Value, json};

use crate::support::Scratch;

crate::tests! {
    the_earlier_case_that_causes_a_failure_is_found, a_failure_that_needs_many_cases_names_their_stretch,
    it_is_found_among_many_ordinary_failures, a_failure_that_never_comes_back_says_so,
}

/// The arguments of the case's rerun command, up to the lexer's own.
fn rerun(case: &Value) -> String {
    let command = case["rerun"].as_str().unwrap().split_once(" run ").unwrap().1;
    format!("run {}", command.split_once(" -- ").unwrap().0)
}

fn the_earlier_case_that_causes_a_failure_is_found() {
    let scratch = Scratch::with_words(&["a", "b", "taint", "c", "d", "e", "victim", "f"]);
    for quirks in ["tainted=reply", "tainted=exit"] {
        let ran = scratch.against("run --suite small --timeout 60", quirks);
        ran.exits(1).says("passes alone").says("only after sls/w/2").says("7 passed, 1 failed");
        let case = scratch.cases().remove(6);
        assert_eq!(case["passes_alone"], json!({"fails_after": ["sls/w/2"]}));
        scratch.against(&rerun(&case), quirks).exits(1).says("0 passed, 1 failed");
        scratch.against("run --suite small --filter sls/w/6", quirks).exits(0);
    }
    scratch
        .against("run --suite small --after sls/w/99", "")
        .exits(2)
        .says("unknown case `sls/w/99`");
}

fn a_failure_that_needs_many_cases_names_their_stretch() {
    let scratch = Scratch::with_words(&["a", "b", "c", "d", "victim"]);
    let quirks = "tainted=reply tires-after=4";
    scratch.against("run --suite small", quirks).exits(1).says("--after sls/w/0..sls/w/3");
    scratch.against(&rerun(&scratch.cases()[4]), quirks).exits(1).says("0 passed, 1 failed");
}

fn it_is_found_among_many_ordinary_failures() {
    let scratch = Scratch::with_words(&[&["two words"; 50][..], &["taint", "victim"]].concat());
    scratch.against("run --suite small", "tainted=reply").exits(1).says("1 failure went away");
    let marked = scratch.cases().into_iter().filter(|case| case.get("passes_alone").is_some());
    assert_eq!(marked.map(|case| case["id"].clone()).collect::<Vec<_>>(), ["sls/w/51"]);
}

fn a_failure_that_never_comes_back_says_so() {
    let scratch = Scratch::with_words(&["a", "b", "c", "d"]);
    scratch.against_profile("run --suite small", "dies-once").exits(1).says("not every time");
    assert_eq!(scratch.cases()[2]["passes_alone"], json!({"fails_after": []}));
}
