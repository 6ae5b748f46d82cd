//! What the HTML page shows. `.ci/report` drives it in a browser.

use serde_json::{Value, json};

use crate::samples::*;

fn html(cases: Vec<Value>) -> String {
    let html = report([results("mine", cases)]).html().unwrap();
    assert_links_resolve(&html);
    html
}

fn untagged(html: &str) -> String {
    html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect()
}

/// The rows of the first drawing, as `heading: cell|cell`. A cell is followed by `~` for each
/// further column that it spans.
fn drawing(html: &str) -> Vec<String> {
    let rows = between(html, "<div class=strip>", "</table>")[0].split("<tr").skip(1);
    let row = |row: &str| {
        let mut cells = row.split("<td").filter(|cell| !cell.starts_with(" class=rest"));
        let heading = untagged(cells.next().unwrap());
        let cells = cells.map(|cell| {
            let span = cell.strip_prefix(" colspan=").filter(|_| !cell.contains("loose"));
            let span = span.map(|rest| rest.split([' ', '>']).next().unwrap().parse().unwrap());
            untagged(cell).replace('\n', "") + &"|~".repeat(span.unwrap_or(1) - 1)
        });
        format!("{heading}: {}", cells.collect::<Vec<_>>().join("|"))
    };
    rows.map(row).collect()
}

fn answered(actual: Value) -> Vec<String> {
    drawing(&html(vec![with(case("a", "fail"), json!({"actual": actual}))]))
}

#[test]
fn both_answers_line_up_with_the_source() {
    assert_eq!(
        drawing(&html(vec![case("a", "fail")])),
        [
            ": |~|▼ first difference",
            "expected: identifier||≠ integer|~",
            "source: x|␣|0|xF",
            "actual: identifier||≠ integer|≠ identifier",
        ]
    );
}

#[test]
fn overlapping_and_empty_spans_get_rows_and_columns_of_their_own() {
    let rows = answered(json!({
        "tokens": [token("a", 0, 5), token("b", 2, 5)],
        "diagnostics": [{"code": "oops", "start": 5}],
    }));
    assert_eq!(rows[2..], ["source: x|␣|0xF|", "actual: a|~|~|≠ error oops", ": |~|b"]);
}

#[test]
fn tokens_without_a_possible_span_are_listed() {
    let rows = answered(json!({"tokens": [{"kind": "a"}, token("b", 4, 1), token("c", 2, 9)]}));
    assert_eq!(rows[3], "actual: ab at 4..1c at 2..9in order, not aligned");
}

#[test]
fn a_failure_has_all_that_is_needed_to_fix_it() {
    let crash = json!({"stderr": "panicked at\nlexer.rs:9", "rulings": ["run-on"]});
    let html = html(vec![case("good", "pass"), with(case("bad", "fail"), crash)]);
    let failures = between(&html, "<section id=failures>", "</section>")[0];
    for part in [
        "0x starts a hexadecimal number.",
        "Letters make a word.",
        "Is 12ab one token? One error.",
        "the tokens differ",
        "<del>− integer 0xF</del><ins>+ integer 0</ins>",
        "panicked at<br>lexer.rs:9",
        "lexcheck run --filter bad",
        "suite/toy/numbers.yaml:12",
    ] {
        assert!(failures.contains(part), "{part}");
    }
    assert!(html.find("id=\"toy/numbers/bad\"") < html.find("id=\"toy/numbers/good\""));
}

#[test]
fn the_first_screen_has_versions_and_aspects() {
    let thin = with(case("a", "pass"), json!({"unreported": ["spans", "values"]}));
    let lexer = json!({"lexer": {"name": "mine", "version": "2.1"}});
    let html = report([with(results("mine", vec![thin]), lexer)]).html().unwrap();
    let text = untagged(between(&html, "<section id=summary>", "</section>")[0]).replace('\n', " ");
    for part in [
        "mine · version 2.1",
        "spec r7 suite v1",
        "1 passed, 0 failed",
        "Checked kinds spans (in part)",
        "Never reported values",
    ] {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn a_passing_case_shows_its_tokens_and_invisible_characters() {
    let string = with(token("string", 1, 5), json!({"value": "cooked"}));
    let source = json!({"hex": hex::encode(b"\t\xe2\x80\x8b\xff\r\n"), "length": 7});
    let changes = json!({"source": source, "expected": {"tokens": [string]}});
    assert_eq!(
        between(&html(vec![with(case("a", "pass"), changes)]), "<pre class=tokens>", "</pre>"),
        [concat!(
            r"<u>\t</u><b class=s><u>\u{200b}</u><u>\xff</u><i>string <small>“cooked”</small></i></b>",
            r"<u>\r</u><u>\n</u><br>"
        )]
    );
}

#[test]
fn each_cell_leads_to_its_lexers_cases() {
    let files = [("a", "pass"), ("b", "fail")]
        .map(|(lexer, status)| results(lexer, vec![case("one", status), case("two", "pass")]));
    let html = report(files).html().unwrap();
    assert_links_resolve(&html);
    assert_eq!(
        between(between(&html, "<section id=matrix>", "</section>")[0], "href=\"#", "</a>"),
        [
            "section:toy/1\">2 pass",
            "failing:toy/hex\">1 of 2 fails",
            "requirement:toy/hex\">2 pass",
            "failing:toy/hex\">1 of 2 fails",
            "requirement:toy/words\">2 pass",
            "requirement:toy/words\">1 of 2 fails",
        ]
    );
    let words = between(&html, "id=\"requirement:toy/words\"", "</div>")[0];
    assert_eq!(between(words, "href=\"#", "\""), ["toy/numbers/one", "toy/numbers/two"]);
}

#[test]
fn codes_and_rulings_say_what_each_lexer_does() {
    let rejected = json!({"diagnostics": [{"code": "invalid-number", "start": 2, "end": 5}]});
    let ruled = json!({"rulings": ["run-on"], "expected": rejected});
    let silent = with(case("a", "pass"), json!({"unreported": ["codes"]}));
    let files = [("a", silent), ("b", case("a", "differs"))];
    let files = files.map(|(lexer, case)| results(lexer, vec![with(case, ruled.clone())]));
    let html = report(files).html().unwrap();
    let cells = |id: &str| -> Vec<String> {
        let table = between(&html, &format!("<section id={id}>"), "</table>")[0];
        table.split("<td").skip(1).map(|cell| untagged(cell).trim().to_owned()).collect()
    };
    assert_eq!(cells("codes"), ["1 passesgives no code", "1 differs"]);
    let other = "1 differsx 0xF → identifier, integer, identifier";
    assert_eq!(cells("rulings"), ["One error.", "same choice", other]);
}

#[test]
fn lexers_with_the_same_answer_share_one_drawing() {
    let html = report(["a", "b"].map(|name| results(name, vec![case("a", "fail")]))).html();
    let html = html.unwrap();
    assert_eq!(html.matches("<div class=strip>").count(), 1);
    assert_eq!(html.matches("<b>Rerun</b>").count(), 2);
}

#[test]
fn huge_sources_and_outputs_are_cut_around_the_difference() {
    let text = format!("{}NEEDLE {}", "ab ".repeat(5000), "cd ".repeat(5000));
    let tokens: Vec<Value> = (0..5000).map(|at| token("word", at * 3, at * 3 + 2)).collect();
    let mut diff = vec![json!({"side": "both", "text": "word"}); 5000];
    diff[2500] = json!({"side": "actual", "text": "THE CHANGE"});
    let huge = json!({
        "source": {"text": text, "length": text.len()},
        "expected": {"tokens": tokens},
        "actual": {"tokens": vec![json!({"kind": "word"}); 5000]},
        "first_difference": 15_000,
        "diff": diff,
        "cause": text,
        "stderr": "noise\n".repeat(5000) + "THE END",
    });
    let small = html(vec![case("a", "fail"), case("b", "pass")]);
    let passing = with(case("b", "pass"), with(huge.clone(), json!({"actual": null})));
    let large = html(vec![with(case("a", "fail"), huge), passing]);
    assert!(large.len() < small.len() + 12_000, "{} against {}", large.len(), small.len());
    for part in ["<mark>N</mark>EEDLE", "here>NEEDLE", "THE CHANGE", "THE END"] {
        assert!(large.contains(part), "{part}");
    }
}

#[test]
fn cases_that_cite_nothing_declared_are_still_shown() {
    let odd = [json!([]), json!(["unheard-of"])].into_iter().zip(["a", "b"]);
    let mut cases: Vec<Value> =
        odd.map(|(covers, name)| with(case(name, "fail"), json!({"covers": covers}))).collect();
    cases.push(json!({"id": "summary", "status": "pass"}));
    assert_eq!(html(cases).matches("<details class=\"case ").count(), 3);
}

#[test]
fn backticks_in_a_requirement_make_code_when_they_pair_up() {
    let rules = json!([{"id": "hex", "text": "`0x` or `<`"}, {"id": "words", "text": "no ` here"}]);
    let languages = json!({"languages": [with(language(), json!({"requirements": rules}))]});
    let html = report([with(results("mine", vec![case("a", "fail")]), languages)]).html().unwrap();
    assert!(html.contains("<samp>0x</samp> or <samp>&#60;</samp>") && html.contains("no ` here"));
}

#[test]
fn without_a_stated_place_the_first_differing_token_is_marked() {
    let unplaced = with(case("a", "fail"), json!({"first_difference": null}));
    assert_eq!(drawing(&html(vec![unplaced]))[0], ": |~|▼ first difference");
}

#[test]
fn a_finding_needs_only_its_source() {
    let bare = json!({"format": 1, "inputs": 9, "findings": [{"source": "1__0"}]});
    let html = report([bare]).html().unwrap();
    assert_eq!(drawing(&html)[1], "source: 1__0");
    assert_links_resolve(&html);
}
