//! A lexer may report any fault of a source first, so each fault is also tested alone.

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    a_lexer_that_accepts_one_fault_of_several_fails,
    diff_from_a_grammar_sends_a_bad_escape_alone,
    a_users_suite_gets_a_note_until_each_fault_stands_alone,
    a_known_failure_covers_the_cases_under_it,
    a_dialect_supersedes_them_with_their_parent,
}

/// It gives its first error and no tokens, which leaves the least to judge.
const TERSE: &str = "throws no-tokens-on-error";

fn a_lexer_that_accepts_one_fault_of_several_fails() {
    let scratch = Scratch::new();
    for (language, bug, case) in [
        ("vibefun", "nul-escape", "escapes/no-nul-or-octal"),
        ("vibefun@2026-07", "nul-escape", "escapes/no-nul-or-octal"),
        ("vibefun", "arabic-digit", "identifiers/non-ascii-digit"),
        ("cursive", "short-hex", "strings/hex-escape-too-short"),
    ] {
        let run = format!("run {language} --filter {case}");
        scratch.against(&run, TERSE).exits(0);
        scratch.against(&run, &format!("{TERSE} {bug}")).exits(1);
        assert_eq!(scratch.with_status("fail"), [format!("{language}/{case}-alone-1")]);
    }
}

fn diff_from_a_grammar_sends_a_bad_escape_alone() {
    let scratch = Scratch::new();
    let grammar = r#"
spec: {title: Strings}
kinds: [{id: string}, {id: integer}]
grammar:
  rules:
    - {kind: integer, pattern: '[0-9]+'}
    - {kind: string, pattern: '"([^"\\\n]|\\n)*"'}"#;
    scratch.write("own/strings/language.yaml", grammar);
    scratch.write("lenient/strings/language.yaml", grammar.replace(r"\\n)", r"\\[n0])"));
    let diff = "diff strings --suite own --inputs 600 --seed 1 --json r.json --";
    let lexer = [LEXCHECK, "serve", "--suite", "lenient"];
    Ran::of(scratch.command(LEXCHECK, diff).args(lexer), b"").exits(1);
    let stored = scratch.findings().iter().map(|it| it.to_string()).collect::<String>();
    assert!(stored.contains(r#""\"\\0\"""#), "{stored}");
}

const TWO_FAULTS: &str = r"cases:
  - name: two
    source: '☃ ☂'
    diagnostics: [{text: ☃}, {text: ☂}]";

fn a_users_suite_gets_a_note_until_each_fault_stands_alone() {
    let scratch = Scratch::new();
    scratch.write("own/sls/language.yaml", "spec: {title: T}\nkinds: [{id: eof}]");
    let run = |alone: &str| {
        scratch.write("own/sls/a.yaml", format!("{TWO_FAULTS}\n    alone: [{alone}]"));
        scratch.against("run --suite own", "kinds-only")
    };
    let [first, second] =
        ["☃", "☂"].map(|it| format!("{{source: {it}, diagnostics: [{{text: {it}}}]}}"));
    run("").exits(0).says("stands alone").says("a.yaml:2: sls/a/two: `☃`, `☂`");
    run(&first).exits(0).says("sls/a/two: `☂`");
    run(&format!("{first}, {second}")).exits(0).never_says("stands alone");
    assert_eq!(
        scratch.with_status("pass"),
        ["sls/a/two", "sls/a/two-alone-1", "sls/a/two-alone-2"]
    );
    run("{source: a}").exits(2).says("a.yaml:5: a case under `alone` must have exactly one error");
}

fn a_known_failure_covers_the_cases_under_it() {
    let (scratch, parent) = (Scratch::new(), "vibefun/escapes/no-other-c-escapes");
    let run = "run vibefun --profile p.yaml --filter no-other-c-escapes";
    scratch.profile("p.yaml", "accepts-all", "known_failures: known.yaml");
    scratch.write("known.yaml", format!("{parent}: {{reason: C escapes, failure: wrong-reply}}"));
    scratch.lexcheck(run).exits(0).says("6 known");

    // Only a failure of the listed sort is excused.
    scratch.profile("p.yaml", r#"accepts-all crash-on="\b""#, "known_failures: known.yaml");
    scratch.lexcheck(run).exits(1).says("no-other-c-escapes-alone-2");

    // The parent passes now, so the one fault that is still accepted needs an entry of its own.
    scratch.profile("p.yaml", &format!("{TERSE} bell-escape"), "known_failures: known.yaml");
    scratch.lexcheck(&format!("{run} --update-known")).exits(0).says("1 added, 1 removed");
    assert!(scratch.read("known.yaml").contains("no-other-c-escapes-alone-1"));
    scratch.lexcheck(run).exits(0);
}

fn a_dialect_supersedes_them_with_their_parent() {
    let scratch = Scratch::new();
    let dialect = "extends: vibefun
spec: {title: With NUL}
superseded: [{reason: NUL has an escape., cases: [escapes/no-nul-or-octal]}]";
    scratch.write("own/nul/language.yaml", dialect);
    let run = "run nul --suite own --filter escapes/no-";
    scratch.against(run, &format!("speaks=vibefun {TERSE} nul-escape")).exits(0);
    assert!(scratch.with_status("pass").contains(&"nul/escapes/no-other-c-escapes-alone-1".into()));
}
