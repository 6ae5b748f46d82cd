//! Users' own languages and cases, and the checks that keep any suite honest.

use serde_json::json;

use crate::support::Scratch;

crate::tests! {
    a_malformed_case_names_its_file_line_and_cause, whatever_has_no_case_fails_the_run,
    a_case_must_list_the_rulings_that_the_reference_reports, added_cases_join_a_bundled_language,
    scalars_are_their_text_as_typed, at_pins_an_ambiguous_text,
    a_draft_runs_as_a_case, the_export_resolves_every_offset, explain_finds_each_sort_of_id,
}

fn a_malformed_case_names_its_file_line_and_cause() {
    let scratch = Scratch::new();
    for (line, cause) in [
        ("tokns: []", "unknown key `tokns`; did you mean `tokens`?"),
        ("tokens: [[identifer, a]]", "unknown kind `identifer`; did you mean `identifier`?"),
        ("tokens: [[identifier, z]]", "the text `z` is not in the source"),
        (
            "tokens: [[identifier, b], [identifier, a]]",
            "the text `a` is not in the source after the one before it",
        ),
        (
            "tokens: [{kind: identifier, text: a, at: 99}]",
            "the source does not have `a` at byte 99",
        ),
        ("tokens: [identifier]", "a token is [kind, text]"),
        ("tokens: [[integer, a, 0xF]]", "the value `0xF` is no integer"),
        ("covers: [integer.hx]", "unknown requirement `integer.hx`; did you mean `integer.hex`?"),
        ("rulings: [leading-bomb]", "unknown ruling `leading-bomb`; did you mean `leading-bom`?"),
        (
            "diagnostics: [{code: invalid-numbr}]",
            "unknown code `invalid-numbr`; did you mean `invalid-number`?",
        ),
        ("diagnostics: [{text: {hex: abc}}]", "`abc` is not pairs of hexadecimal digits"),
        (
            "diagnostics: [{text: {repeat: ab, times: 99999999999}}]",
            "the parts add up to more than the limit",
        ),
        ("tokens: [[operator, \"\\q\"]]", "`\\q` is not an escape"),
    ] {
        scratch.write(
            "more/vibefun/a.yaml",
            format!("cases:\n  - name: n\n    source: a b\n    {line}\n"),
        );
        scratch.lexcheck("run --suite more").exits(2).says(&format!("a.yaml:4: {cause}"));
    }
    scratch.write(
        "more/vibefun/a.yaml",
        "cases:\n  - {name: n, source: ''}\n  - {name: n, source: ''}",
    );
    scratch
        .lexcheck("run --suite more")
        .exits(2)
        .says("a.yaml:3: the name is repeated")
        .says("a.yaml:2");
    scratch.write("more/vibefun/a.yaml", "case: []");
    scratch.lexcheck("run --suite more").exits(2).says("a.yaml:1: unknown key `case`");
    scratch.write("lost/vibefn/a.yaml", "cases: []");
    scratch.lexcheck("run --suite lost").exits(2).says("did you mean `vibefun`?");
}

fn whatever_has_no_case_fails_the_run() {
    let scratch = Scratch::with_words(&["a"]);
    scratch.write(
        "small/sls/language.yaml",
        "spec: {title: T}
sections: [{id: 1, title: A}, {id: 2, title: B, no_cases: Nothing lexical.}]
kinds: [{id: identifier}, {id: char}]
codes: [{id: oops}]
requirements: [{id: r, section: 1, text: R.}]
rulings: [{id: open, question: Q, choice: C}]",
    );
    let mut ran =
        scratch.lexcheck("run --suite small").exits(1).says("1 passed, 0 failed").never_says("`2`");
    for gap in ["section `1`", "requirement `r`", "kind `char`", "code `oops`", "ruling `open`"] {
        ran = ran.says(&format!("language.yaml: the {gap} has no case"));
    }
}

fn a_case_must_list_the_rulings_that_the_reference_reports() {
    let scratch = Scratch::with_words(&["a"]);
    let case = "cases: [{name: n, source: \"\\uFEFFa\", tokens: [[identifier, a]]}]";
    let remark = "lists the rulings [], and the reference reports [leading-bom]";
    scratch.write("small/sls/r.yaml", case);
    scratch.lexcheck("run --suite small").exits(1).says(remark);
    // For a case that a user adds to a bundled language, that is only advice.
    scratch.write("more/sls/r.yaml", case);
    scratch.lexcheck("run --suite more --filter sls/r/n").exits(0).says(remark);
    scratch.write(
        "small/sls/r.yaml",
        "cases: [{name: n, source: a, also: [{tokens: [[identifier, a]]}]}]",
    );
    scratch.lexcheck("run --suite small").exits(1).says("has the reference's outcome under `also`");
    scratch.write(
        "more/sls/r.yaml",
        "cases: [{name: n, source: ';', diagnostics: [{message: sorry}]}]",
    );
    scratch
        .lexcheck("run --suite more --filter sls/r/n")
        .says("wants `sorry` in the reference's message");
}

fn added_cases_join_a_bundled_language() {
    let scratch = Scratch::new();
    let cases = "cases: [{name: n, source: a, tokens: [[identifier, a]]}]";
    scratch.write("more/sls/deep/a.yml", cases);
    scratch.write("more/loose.yaml", format!("language: sls\n{cases}"));
    scratch.write("more/profile.yaml", "command: [x]");
    scratch.against("run --suite more", "").exits(0);
    let passed = scratch.with_status("pass");
    assert!(passed.len() > 100 && passed.iter().all(|id| id.starts_with("sls/")));
    assert!(passed.ends_with(&["sls/loose/n".to_owned(), "sls/deep/a/n".to_owned()]));
}

fn scalars_are_their_text_as_typed() {
    let scratch = Scratch::new();
    scratch.write(
        "more/vibefun/a.yaml",
        "cases:
  - {name: 010, source: 010, tokens: [[integer, 010, 10]]}
  - {name: 1e3, source: 1e3, tokens: [[float, 1e3, 1000]]}
  - {name: true, source: true, tokens: [[boolean, true, true]]}
  - {name: null, source: null, tokens: [[identifier, null, null]]}
  - {name: ~, source: ~, diagnostics: [{code: unexpected-character, text: ~}]}",
    );
    scratch.lexcheck("run --suite more --filter vibefun/a/ --json r.json").exits(0);
    assert_eq!(
        scratch.with_status("pass"),
        ["010", "1e3", "true", "null", "~"].map(|it| format!("vibefun/a/{it}"))
    );
}

fn at_pins_an_ambiguous_text() {
    let scratch = Scratch::new();
    for (token, code) in [("[identifier, x]", 1), ("{kind: identifier, text: x, at: 5}", 0)] {
        scratch.write(
            "more/vibefun/a.yaml",
            format!("cases: [{{name: n, source: /*x*/x, tokens: [{token}]}}]"),
        );
        scratch.lexcheck("run --suite more --filter vibefun/a/n").exits(code);
    }
}

fn a_draft_runs_as_a_case() {
    let scratch = Scratch::new();
    scratch.write("My Bug.vf", "/* x */ x = \"\u{202e}\\n\" 1__0 try\r\n");
    scratch.write("bytes.vf", b"a\xff");
    scratch.write("a.sls", "1.5 \"é\" x");
    let drafted = crate::support::Ran::of(
        scratch.command(crate::support::LEXCHECK, "lex --yaml bytes.vf").arg("My Bug.vf"),
        b"",
    );
    scratch.write(
        "more/d.yaml",
        drafted.exits(0).says("name: my-bug").says("rulings: [contextual-words]").stdout,
    );
    scratch.profile("p.yaml", "utf16", "offsets: utf16");
    scratch.write(
        "more/e.yaml",
        scratch.lexcheck("lex --yaml --profile p.yaml a.sls").exits(0).stdout,
    );
    scratch
        .lexcheck("run --suite more --filter vibefun/d/")
        .exits(0)
        .says("2 passed")
        .never_says("note");
    scratch.lexcheck("run --suite more --filter sls/e/a").exits(0).says("1 passed");
    scratch.profile("p.yaml", "kinds-only", "");
    scratch
        .lexcheck("lex --yaml --profile p.yaml a.sls")
        .exits(2)
        .says("needs each token's text or span");
}

fn the_export_resolves_every_offset() {
    let scratch = Scratch::new();
    scratch.write("more/vibefun/a.yaml", "cases:
  - {name: n, source: \"é\\né 0xF @\", tokens: [[integer, 0xF, 15]], diagnostics: [{code: unexpected-character, text: '@'}]}
  - {name: b, source: {hex: ff}}");
    let export = scratch.lexcheck("export --suite more").exits(0).json_lines().remove(0);
    let [.., case, bytes] = &export["cases"].as_array().unwrap()[..] else {
        panic!("too few cases")
    };
    let token = json!({"kind": "integer", "start": 6, "end": 9, "line": 2, "column": 3, "text": "0xF", "value": "15"});
    assert_eq!(case["tokens"], json!([token]));
    assert_eq!(
        case["diagnostics"],
        json!([{"code": "unexpected-character", "severity": "error", "start": 10, "end": 11}])
    );
    assert_eq!(bytes["source_hex"], "ff");
    assert_eq!(export["languages"][0]["values"]["float"], "float");
    assert_eq!(export["omitted"].as_array().unwrap().len(), 1);
}

fn explain_finds_each_sort_of_id() {
    let scratch = Scratch::new();
    let explain = |id: &str| scratch.lexcheck(&format!("explain vibefun {id}"));
    explain("").exits(0).says("reserved-keyword").says("newline");
    explain("integer.hex").exits(0).says("vibefun/integers/hex-with-separators");
    explain("leading-bom").exits(0).says("choice: ");
    explain("invalid-number").exits(0).says("vibefun/integers/trailing-separator");
    for id in [
        "vibefun/integers/hex-with-separators",
        "integers/hex-with-separators",
        "hex-with-separators",
    ] {
        explain(id).exits(0).says("integer `0xFF_FF` at 0..7 = `65535`");
    }
    explain("integer.hx").exits(2).says("did you mean `integer.hex`?");
}
