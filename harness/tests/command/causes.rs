//! Failures are shown by their causes, and common slips with their cures.

use serde_json::{Value, json};

use crate::support::*;

crate::tests![
    three_bugs_are_three_causes,
    a_lexer_that_reports_little_has_causes_too,
    a_fault_that_is_passed_over_was_accepted,
    a_sentence_names_the_requirements_that_a_trigger_does_not_tell,
    a_column_that_follows_from_a_span_is_no_second_cause,
    unmapped_names_were_reported,
    merged_shards_and_results_without_symptoms_have_the_same_causes,
    each_cure_makes_the_run_pass,
    a_bug_shows_behind_slips,
    a_cure_that_would_break_other_cases_is_not_offered,
    a_missing_eof_and_a_banner_are_recognised,
    kinds_are_learnt_only_from_replies_that_line_up,
    the_diff_leaves_out_what_a_lexer_may_leave_out,
    lex_shows_the_tokens_of_an_external_lexer,
];

fn causes(scratch: &Scratch) -> Vec<Value> {
    scratch.json("r.json")["causes"].as_array().unwrap().clone()
}

fn ids(cause: &Value) -> Vec<String> {
    serde_json::from_value(cause["cases"].clone()).unwrap()
}

fn three_bugs_are_three_causes() {
    let scratch = Scratch::new();
    let ran = scratch
        .against("run vibefun --markdown r.md --html r.html", "wrong-kind uncooked wrong-code")
        .exits(1)
        .says("the lexer gives the kind integer to float tokens")
        .says("the lexer gives the wrong value to some string tokens")
        .says("the lexer gives the code invalid-number in place of invalid-escape");
    let mut failing = scratch.with_status("fail");
    let headline = format!("3 causes explain {} failures", failing.len());
    assert!(ran.stdout.starts_with(&headline), "{}", ran.stdout);
    assert_eq!(ran.stdout.matches("\nFAIL ").count(), 3);
    assert!(scratch.read("r.md").contains(&headline) && scratch.read("r.html").contains(&headline));

    let (causes, cases) = (causes(&scratch), scratch.cases());
    assert!(causes.iter().map(|cause| ids(cause).len()).rev().is_sorted());
    let case = |id: &String| cases.iter().find(|case| case["id"] == *id).unwrap();
    for cause in &causes {
        assert!(ids(cause).iter().map(|id| case(id)["source"]["length"].as_u64()).is_sorted());
        assert!(case(&ids(cause)[0])["covers"].as_array().unwrap().contains(&cause["requirement"]));
    }
    let mut explained: Vec<_> = causes.iter().flat_map(ids).collect();
    explained.sort();
    explained.dedup();
    failing.sort();
    assert_eq!(explained, failing);
}

fn a_lexer_that_reports_little_has_causes_too() {
    let scratch = Scratch::new();
    scratch
        .against("run vibefun", "wrong-kind kinds-only crash-on=|>")
        .says("2 causes explain")
        .says("the lexer crashes on the operator `|>`")
        .says("the lexer gives the kind integer to float tokens");
}

fn summaries(run: &str, quirks: &str) -> Vec<String> {
    let scratch = Scratch::new();
    scratch.against(run, quirks).exits(1);
    causes(&scratch).iter().map(|cause| cause["summary"].as_str().unwrap().to_owned()).collect()
}

fn a_fault_that_is_passed_over_was_accepted() {
    for (language, bug, texts, code) in [
        ("vibefun", "form-feed", r"the text `\u{c}`", "unexpected-character"),
        ("cursive", "short-hex", r"the text `\x4`", "E-SRC-0302"),
        ("concerto", "bare-exponent", "the texts `1.5e`, `1.5e-` and `2.5e+`", "invalid-number"),
    ] {
        let sentence = format!("the lexer accepts {texts} where it should give the error {code}");
        assert_eq!(summaries(&format!("run {language}"), bug), [sentence]);
    }
    // An error that is on no other fault is only misplaced.
    let misplaced = summaries("run vibefun", "errors-at-zero");
    assert!(misplaced.iter().all(|it| it.contains("in the wrong place")), "{misplaced:?}");
}

fn a_sentence_names_the_requirements_that_a_trigger_does_not_tell() {
    let [untrimmed] = &summaries("run concerto", "untrimmed")[..] else { panic!("not one cause") };
    assert!(untrimmed.contains("; most of the cases test trim."), "{untrimmed}");
    assert_eq!(
        summaries("run sls", "wrong-span"),
        ["the lexer gives the wrong span to integer tokens: it ends 1 byte early"]
    );
}

fn a_column_that_follows_from_a_span_is_no_second_cause() {
    let sentence = "the lexer gives the wrong span to string tokens: it starts 1 byte late";
    assert_eq!(summaries("run vibefun", "late-start"), [sentence]);
}

fn unmapped_names_were_reported() {
    let scratch = Scratch::new();
    scratch
        .against_profile("run sls", "foreign")
        .says("never reported: none; not mapped: kinds, codes");
    scratch.profile("p.yaml", "foreign", "require: [codes]");
    scratch
        .lexcheck("run sls --profile p.yaml")
        .exits(1)
        .never_says("codes that the profile requires");
}

fn merged_shards_and_results_without_symptoms_have_the_same_causes() {
    let scratch = Scratch::new();
    let sentences = |files: &str| {
        let markdown = scratch.lexcheck(&format!("report {files} --markdown -")).exits(0).stdout;
        let numbered = |line: &&str| line.starts_with("**") && line.contains(".** ");
        markdown.lines().filter(numbered).map(str::to_owned).collect::<Vec<_>>()
    };
    for shard in 1..=2 {
        scratch.against(&format!("run sls --shard {shard}/2"), "wrong-kind wrong-code").exits(1);
        scratch.write(&format!("{shard}.json"), scratch.read("r.json"));
    }
    scratch.against("run sls", "wrong-kind wrong-code").exits(1);
    let whole = sentences("r.json");
    assert_eq!(whole.len(), 2);
    assert_eq!(sentences("2.json 1.json"), whole);

    let mut old = scratch.json("r.json");
    old.as_object_mut().unwrap().remove("causes");
    for case in old["cases"].as_array_mut().unwrap() {
        case.as_object_mut().unwrap().remove("symptoms");
    }
    scratch.write("old.json", old.to_string());
    assert_eq!(sentences("old.json"), whole);
}

fn each_cure_makes_the_run_pass() {
    let scratch = Scratch::new();
    for (quirks, summary, cures) in [
        ("utf16", "offsets count UTF-16 units", &["offsets"][..]),
        ("astral-twice", "columns count UTF-16 units; vibefun counts characters", &["columns"]),
        ("chars normalises", "offsets count CRLF as one", &["folds_crlf", "offsets", "strips_bom"]),
        (
            "foreign",
            "sends comments or whitespace as tokens",
            &["codes", "column_base", "drop", "kinds"],
        ),
        ("foreign kinds-only", "sends comments or whitespace as tokens", &["drop", "kinds"]),
    ] {
        scratch.against_profile("run vibefun", quirks).exits(1).says(summary);
        let causes = causes(&scratch);
        let mut lines: Vec<_> = causes.iter().filter_map(|cause| cause["cure"].as_str()).collect();
        lines.sort();
        let keys: Vec<_> = lines.iter().map(|line| line.split(':').next().unwrap()).collect();
        assert_eq!(keys, cures, "{quirks}");
        scratch.profile("p.yaml", quirks, &lines.join("\n"));
        scratch.lexcheck("run vibefun --profile p.yaml").exits(0);
    }
}

fn a_bug_shows_behind_slips() {
    Scratch::new()
        .against_profile("run vibefun", "utf16 wrong-value foreign")
        .says("cure, in the profile: offsets: utf16")
        .says("columns count from 0")
        .says("the lexer gives the wrong value to integer tokens");
}

fn a_cure_that_would_break_other_cases_is_not_offered() {
    let scratch = Scratch::new();
    // A source that holds only integers would pass with `line_base: 0`, or with inclusive ends.
    scratch.against("run sls", "wrong-line").says("1 cause explains").never_says("cure");
    scratch.against("run sls", "wrong-span").says("integer tokens: it ends 1 byte early");
}

fn a_missing_eof_and_a_banner_are_recognised() {
    let scratch = Scratch::new();
    scratch.against("run prototypical", "no-eof").says("1 cause explains").says("sends no `eof`");
    scratch
        .against("run sls", "banner")
        .says("1 cause explains")
        .says("a start-up banner, `Lexer 1`");
    let scratch = Scratch::with_words(&["a", "b"]);
    scratch.against("run --suite small --mode once", "banner once=sls").says("a start-up banner");
    let scratch = Scratch::with_words(&["boom", "a"]);
    scratch.against("run --suite small", "on-boom=garbage").exits(1).never_says("banner");
}

fn kinds_are_learnt_only_from_replies_that_line_up() {
    let scratch = Scratch::new();
    scratch.write("own/sls/language.yaml", "spec: {title: T}\nkinds: [{id: name}, {id: mark}]");
    // In this language `(a` is one name, which the lexer cuts in two.
    let cases = json!([
        {"name": "apart", "source": "( a", "tokens": [["mark", "("], ["name", "a"]]},
        {"name": "name", "source": "a", "tokens": [["name", "a"]]},
        {"name": "joined", "source": "(a", "tokens": [["name", "(a"]]},
    ]);
    scratch.write("own/sls/a.yaml", json!({"cases": cases}).to_string());
    for quirks in ["foreign", "foreign starts-only", "foreign kinds-only"] {
        scratch
            .against_profile("run --suite own", quirks)
            .says("PUNCTUATION: mark\n")
            .says("EOF: eof\n");
    }
}

fn the_diff_leaves_out_what_a_lexer_may_leave_out() {
    let scratch = Scratch::new();
    scratch.write(
        "more/sls/a.yaml",
        "cases: [{name: n, source: 1.5 2x after 3y, tokens: [[float, 1.5], [identifier, after]],
                  diagnostics: [{text: 2x}, {text: 3y}]}]",
    );
    let missing = |flags: &str| {
        let line = format!("run sls --suite more --filter sls/a/n {flags}");
        let output = scratch.against(&line, "throws wrong-kind").exits(1).stdout;
        output.lines().filter(|line| line.starts_with("    - ")).count()
    };
    assert_eq!([missing(""), missing("--strict")], [1, 3]);
}

fn lex_shows_the_tokens_of_an_external_lexer() {
    let scratch = Scratch::new();
    scratch.write("a.vf", "é = 0xF // c\n");
    let reference = scratch.lexcheck("lex a.vf").exits(0).stdout;
    scratch.profile("p.yaml", "utf16", "offsets: utf16");
    assert_eq!(scratch.lexcheck("lex --profile p.yaml a.vf").exits(0).stdout, reference);
    let reply = &scratch.lexcheck("lex --json --profile p.yaml a.vf").json_lines()[0];
    assert_eq!((&reply["file"], &reply["tokens"][0]["end"]), (&json!("a.vf"), &json!(2)));

    scratch.profile("foreign.yaml", "foreign", "kinds: {NUM: [integer, float]}\ndrop: [COMMENT]");
    scratch
        .lexcheck("lex --profile foreign.yaml a.vf")
        .says("integer or float")
        .never_says("COMMENT");
    scratch.lexcheck("lex --trivia --profile foreign.yaml a.vf").says("COMMENT");

    // Nothing declares a language for this file.
    scratch.write("b.unheard", "a 1x");
    let mut command = scratch.command(LEXCHECK, "lex --mode once b.unheard --");
    Ran::of(command.args(fake("once=sls")), b"")
        .exits(1)
        .says("identifier")
        .says("b.unheard: error invalid-number at 2..4");

    scratch.write("c.sls", "boom");
    scratch.profile("crash.yaml", "on-boom=exit", "");
    scratch.lexcheck("lex --profile crash.yaml c.sls").exits(1).says("crashed").says("last words");
}
