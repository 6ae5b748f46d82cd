//! What passes, what fails and what only differs.

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    serve_gets_the_verdicts_of_the_reference, a_planted_bug_fails_in_each_aspect,
    a_lexer_that_throws_passes_unless_strict, a_ruling_differs_unless_strict,
    another_lawful_outcome_passes_and_an_unlawful_one_fails, a_thin_reply_is_said_to_be_thin,
    offsets_are_converted_from_the_lexers_unit, eof_is_needed_only_where_the_spec_demands_it,
    an_older_name_of_a_code_is_accepted, a_failure_shows_all_that_is_needed_to_fix_it,
    #[cfg(unix)] the_rerun_command_runs_that_case_alone, colour_follows_the_environment,
    a_run_that_cannot_happen_exits_with_2,
}

fn serve_gets_the_verdicts_of_the_reference() {
    let scratch = Scratch::new();
    scratch.lexcheck("run --json r.json").exits(0).says("never reported: none");
    let in_process = scratch.cases();
    assert!(in_process.len() >= 1000);
    let served = |flags: &str| {
        let mut command =
            scratch.command(LEXCHECK, &format!("run --strict --json r.json {flags} --"));
        Ran::of(command.args([LEXCHECK, "serve"]), b"")
            .exits(0)
            .says("never reported: none")
            .says("over 2 MiB")
    };
    served("").says("the source is not UTF-8");
    served(&format!("--bytes --jobs 3 {}", crate::support::bundled().join(" ")))
        .never_says("the source is not UTF-8");
    assert_eq!(scratch.cases().len(), in_process.len());
    for (ours, theirs) in in_process.iter().zip(scratch.cases()) {
        assert_eq!(ours["id"], theirs["id"]);
        let is_large = ours["source"]["length"].as_u64().unwrap() > 2 << 20;
        assert_eq!(theirs["status"], if is_large { "skipped" } else { "pass" }, "{}", ours["id"]);
    }
}

fn a_planted_bug_fails_in_each_aspect() {
    let scratch = Scratch::new();
    for (language, bug, cause) in [
        ("vibefun", "wrong-kind", "wrong kind: expected float"),
        ("vibefun", "wrong-span", "wrong span: expected integer"),
        ("vibefun", "wrong-line", "wrong position"),
        ("vibefun", "byte-columns", "wrong position"),
        ("vibefun", "wrong-value", "wrong value"),
        ("vibefun", "uncooked", r"wrong value: expected `\n`, got `\\n`"),
        ("vibefun", "wrong-code", "wrong code: expected error invalid-escape"),
        ("vibefun", "accepts-all", "invalid input was accepted"),
        ("vibefun", "errors-at-zero", "the error is in the wrong place"),
        ("vibefun", "flat-comments", "wrong tokens"),
        ("cursive", "docs-adrift", "wrong doc comments"),
    ] {
        scratch.against(&format!("run {language} --show 999"), bug).exits(1).says(cause);
        assert!(scratch.with_status("pass").len() > scratch.with_status("fail").len(), "{bug}");
        let lacks_values =
            |case: &serde_json::Value| case["unreported"].to_string().contains("values");
        assert!(!scratch.cases().iter().any(lacks_values), "{bug}");
    }
}

fn a_lexer_that_throws_passes_unless_strict() {
    let scratch = Scratch::new();
    scratch.against("run", "throws").exits(0);
    assert_eq!(scratch.with_status("differs"), [""; 0]);
    scratch.against("run vibefun --strict", "throws").exits(1);
    // The tokens before an error still count.
    scratch.write(
        "more/sls/a.yaml",
        "cases: [{name: n, source: 1.5 2x, tokens: [[float, 1.5]], diagnostics: [{text: 2x}]}]",
    );
    scratch.against("run --suite more --filter sls/a/n", "throws").exits(0);
    scratch
        .against("run --suite more --filter sls/a/n", "throws wrong-kind")
        .exits(1)
        .says("wrong kind");
}

const RULED: &str = "cases:
  - {name: open, rulings: [contextual-words], source: try, tokens: [[identifier, try]]}
  - {name: either, rulings: [contextual-words], source: try, tokens: [[identifier, try]], also: [{tokens: [[keyword, try]]}]}
  - {name: closed, rulings: [contextual-words], source: try, tokens: [[identifier, try]], also: [{diagnostics: [{}]}]}";

fn a_ruling_differs_unless_strict() {
    let scratch = Scratch::new();
    scratch.write("more/vibefun/r.yaml", RULED);
    let line = "run --suite more --filter vibefun/r/open";
    scratch.against(line, "try-keyword").exits(0).says("DIFFERS").says("ruling (contextual-words)");
    assert_eq!(scratch.with_status("differs"), ["vibefun/r/open"]);
    scratch.against(&format!("{line} --strict"), "try-keyword").exits(1);
    scratch.against(line, "crash-on=try").exits(1);
    assert_eq!(scratch.with_status("fail"), ["vibefun/r/open"]);
}

fn another_lawful_outcome_passes_and_an_unlawful_one_fails() {
    let scratch = Scratch::new();
    scratch.write("more/vibefun/r.yaml", RULED);
    scratch.against("run --suite more --filter vibefun/r/", "try-keyword").exits(1);
    assert_eq!(scratch.with_status("pass"), ["vibefun/r/either"]);
    assert_eq!(scratch.with_status("fail"), ["vibefun/r/closed"]);
}

fn a_thin_reply_is_said_to_be_thin() {
    let scratch = Scratch::new();
    let ran = scratch.against("run vibefun", "kinds-only");
    ran.exits(0).says("checked: kinds; never reported: spans, positions, values, codes");
    scratch.against("run vibefun", "starts-only").exits(0).says("spans (in part)");
}

fn offsets_are_converted_from_the_lexers_unit() {
    let scratch = Scratch::new();
    for unit in ["utf16", "chars"] {
        scratch.against(&format!("run vibefun --strict --offsets {unit}"), unit).exits(0);
        scratch.against_profile("run vibefun", unit).exits(1);
    }
    scratch.against("run vibefun --offsets chars", "utf16").exits(1);
}

fn eof_is_needed_only_where_the_spec_demands_it() {
    let scratch = Scratch::new();
    scratch.against("run sls concerto cursive", "no-eof").exits(0);
    scratch.against("run vibefun", "no-eof").exits(1).says("`eof`");
    scratch.against("run prototypical", "no-eof").exits(1).says("`eof`");
}

fn an_older_name_of_a_code_is_accepted() {
    Scratch::new().against("run cursive --strict", "old-code").exits(0);
}

fn a_failure_shows_all_that_is_needed_to_fix_it() {
    let scratch = Scratch::new();
    let case = "cases:\n\n  - name: n\n    covers: [integer.hex]\n    source: \"\\t0xF //\\u202E\\e\"\n    tokens: [[integer, 0xF, 15]]";
    scratch.write("more/vibefun/a.yaml", case);
    let ran = scratch.against("run --suite more --filter vibefun/a/n", "wrong-value").exits(1);
    let ran = ran
        .says("a.yaml:3")
        .says("requires (§4.2, integer.hex): ")
        .says(r"| \t0xF //\u{202e}\u{1b}");
    let ran = ran
        .says("- integer `0xF` at 1..4 (1:2) = `15`")
        .says("+ integer `0xF` at 1..4 (1:2) = `41`");
    ran.says("run vibefun --filter vibefun/a/n --suite more -- ").never_says("\u{1b}");
}

#[cfg(unix)]
fn the_rerun_command_runs_that_case_alone() {
    let scratch = Scratch::new();
    let case = |name| format!("  - {{name: {name}, source: '1', tokens: [[integer, 1, 1]]}}\n");
    scratch.write(
        "more/sls/a.yaml",
        format!("cases:\n{}{}", case("it's $(x)"), case("it's $(x) too")),
    );
    scratch.against("run --suite more --filter sls/a/", "wrong-value").exits(1).says("2 failed");
    let rerun = scratch.cases()[0]["rerun"].as_str().unwrap().to_owned();
    Ran::of(scratch.command("sh", "-c").arg(rerun), b"").exits(1).says("0 passed, 1 failed");
}

fn colour_follows_the_environment() {
    let scratch = Scratch::with_words(&["a"]);
    let run = || scratch.command(LEXCHECK, "run --suite small");
    Ran::of(&mut run(), b"").exits(0).never_says("\u{1b}");
    Ran::of(run().env("CLICOLOR_FORCE", "1"), b"").says("\u{1b}[");
    Ran::of(run().env("CLICOLOR_FORCE", "1").env("NO_COLOR", "1"), b"").never_says("\u{1b}");
}

fn a_run_that_cannot_happen_exits_with_2() {
    let scratch = Scratch::new();
    for (line, cause) in [
        ("run vibefn", "did you mean `vibefun`?"),
        ("run sls --filter nothing-has-this", "no case selected"),
        ("run sls -- ./no-such-lexer", "cannot start `./no-such-lexer`"),
        ("run --suite nowhere", "nowhere: no such folder"),
        ("run --profile nowhere.yaml", "nowhere.yaml: cannot read it"),
        ("run --offsets utf16", "required"),
        ("run --timeout 0 -- x", "expected seconds"),
        ("run --shard 3/2", "I from 1 to N"),
        ("run --mode stream -- x {file}", "needs the mode `once`"),
        ("diff sls", "required"),
    ] {
        scratch.lexcheck(line).exits(2).says(cause);
    }
}
