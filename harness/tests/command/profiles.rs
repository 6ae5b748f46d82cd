//! Profiles: foreign names and counts, the mode `once`, dumps and known failures.

use crate::support::Scratch;

crate::tests! {
    foreign_names_are_reported_once_with_a_map_that_works, patterns_and_lists_map_names,
    offsets_may_count_normalised_text, inserted_semicolons_and_newlines_can_be_dropped,
    required_aspects_must_be_reported, a_process_for_each_case_reads_a_file_or_its_input,
    only_named_exit_codes_mean_rejected, a_token_dump_needs_no_adapter,
    tokens_beside_an_error_message_are_judged,
    known_failures_pass_the_run_until_they_are_fixed, an_update_keeps_reasons_comments_and_untouched_entries,
    an_update_after_an_incomplete_run_changes_nothing, a_malformed_profile_names_its_line_and_cause,
    #[cfg(unix)] paths_are_relative_to_the_profile,
}

fn foreign_names_are_reported_once_with_a_map_that_works() {
    let scratch = Scratch::new();
    scratch.profile("p.yaml", "foreign", "languages: [vibefun]\ncolumn_base: 0\n");
    let ran = scratch.lexcheck("run --profile p.yaml").exits(1).never_says("FAIL vibefun");
    let ran = ran.says("NUM: [float, integer]").says("EOF: eof").says("drop: [COMMENT]");
    assert_eq!(ran.stdout.matches("IDENTIFIER").count(), 1);
    let suggested = ran
        .stdout
        .lines()
        .skip_while(|line| *line != "  kinds:")
        .map_while(|line| line.strip_prefix("  "));
    scratch.write("p.yaml", scratch.read("p.yaml") + &suggested.collect::<Vec<_>>().join("\n"));
    scratch.lexcheck("run --profile p.yaml").exits(0).says("kinds (in part)");
}

fn patterns_and_lists_map_names() {
    let scratch = Scratch::new();
    let maps = "languages: vibefun\ndrop: 'COMM*'\ncodes: {'INVALID-*': [invalid-number, invalid-escape]}
kinds: {'OP_*': operator, OP_3: operator, NUM: [integer, float], EOF: eof, '*': [punctuation, newline]}\n";
    let line = "run --profile p.yaml --filter vibefun/m/";
    scratch.write("more/vibefun/m.yaml", "cases:
  - {name: a, source: '1 >= 2.5 ;/**/', tokens: [[integer, 1], [operator, '>='], [float, 2.5], [punctuation, ;]]}
  - {name: b, source: 1_, diagnostics: [{code: invalid-number}]}");
    scratch.profile("p.yaml", "foreign", &format!("{maps}suite: more\ncolumn_base: 0"));
    scratch.lexcheck(line).exits(0).says("2 passed");
    scratch.profile("p.yaml", "foreign", &format!("{maps}suite: more"));
    scratch.lexcheck(line).exits(1).says("wrong position");
}

fn offsets_may_count_normalised_text() {
    let scratch = Scratch::new();
    let line = "run vibefun --strict --profile p.yaml";
    for (keys, code) in [
        ("strips_bom: true\nfolds_crlf: true", 0),
        ("strips_bom: true", 1),
        ("folds_crlf: true", 1),
    ] {
        scratch.profile("p.yaml", "normalises utf16", &format!("offsets: utf16\n{keys}"));
        scratch.lexcheck(line).exits(code);
    }
}

fn inserted_semicolons_and_newlines_can_be_dropped() {
    let scratch = Scratch::new();
    for (keys, code) in [
        ("drop_both: newline\ndrop_inserted: true", 0),
        ("drop_both: newline", 1),
        ("drop_inserted: true", 1),
    ] {
        scratch.profile("p.yaml", "semicolons", keys);
        scratch.lexcheck("run vibefun --profile p.yaml").exits(code);
    }
}

fn required_aspects_must_be_reported() {
    let scratch = Scratch::with_words(&["a"]);
    scratch.profile("p.yaml", "starts-only", "suite: small\nrequire: [kinds, spans]");
    scratch
        .lexcheck("run --profile p.yaml")
        .exits(1)
        .says("does not give the spans that are required");
    scratch.profile("p.yaml", "", "suite: small\nrequire: [kinds, spans, positions]");
    scratch.lexcheck("run --profile p.yaml").exits(0);
}

fn a_process_for_each_case_reads_a_file_or_its_input() {
    let scratch = Scratch::new();
    for (flags, quirks) in [("--mode once", "once=sls"), ("", "once={language} file={file}")] {
        scratch
            .against(&format!("run sls --jobs 2 {flags}"), quirks)
            .exits(0)
            .never_says("not UTF-8");
    }
}

fn only_named_exit_codes_mean_rejected() {
    let scratch = Scratch::new();
    let line = "run sls --filter /strings/ --profile p.yaml";
    scratch.profile("p.yaml", "once=sls exit-on-error", "mode: once\nrejects: 65");
    scratch.lexcheck(line).exits(0).says("never reported: codes");
    scratch.profile("p.yaml", "once=sls exit-on-error", "mode: once\nrejects: 1");
    scratch.lexcheck(line).exits(1).says("crashed: it exited with code 65").says("bad token");
}

fn a_token_dump_needs_no_adapter() {
    let scratch = Scratch::new();
    let dump = r"dump:
  token: '^(?<kind>\w+)@(?<start>\d+)\.\.(?<end>\d+) (?<value>.+)?'
  error: '^oops (?<code>\S+) at (?<start>\d+)'
  quoted: true
";
    let line = "run sls --filter /escapes/ --profile p.yaml";
    scratch.profile("p.yaml", "once=sls dump", dump);
    scratch.lexcheck(line).exits(1).says("no pattern under `dump` matches its line `-- tokens --`");
    scratch.profile("p.yaml", "once=sls dump", &format!("{dump}  ignore: ^--"));
    scratch
        .lexcheck(line)
        .exits(0)
        .says("checked: kinds, spans, values, codes; never reported: positions");
    scratch.profile("p.yaml", "once=sls dump wrong-code", &format!("{dump}  ignore: ^--"));
    scratch.lexcheck(line).exits(1).says("wrong code");
}

fn tokens_beside_an_error_message_are_judged() {
    let scratch = Scratch::new();
    let case = "{name: n, source: '1.5 \"a', tokens: [[float, '1.5', '1.5']], diagnostics: [{text: '\"a'}]}";
    scratch.write("more/sls/a.yaml", format!("cases: [{case}]"));
    let dump = r"dump: {token: '^(?<kind>\w+)@(?<start>\d+)\.\.(?<end>\d+)'}";
    for (quirk, keys) in [("dump", dump), ("", "")] {
        let keys = format!("suite: more\nrejects: 65\n{keys}");
        let line = "run --profile p.yaml --filter sls/a/n";
        scratch.profile("p.yaml", &format!("once=sls prose-on-error {quirk}"), &keys);
        scratch.lexcheck(line).exits(0);
        scratch.profile("p.yaml", &format!("once=sls prose-on-error wrong-kind {quirk}"), &keys);
        scratch.lexcheck(line).exits(1).says("wrong kind");
    }
}

const LISTED: &str = "suite: small\nknown_failures: known.yaml";

fn known_failures_pass_the_run_until_they_are_fixed() {
    let scratch = Scratch::with_words(&["a", "boom"]);
    let line = "run --profile p.yaml --json r.json";
    scratch.profile("p.yaml", "on-boom=exit", LISTED);
    scratch.write("known.yaml", "sls/w/1: it explodes\nvibefun/not/loaded: fine for now\n");
    scratch.lexcheck(line).exits(0).says("1 known");
    assert_eq!(scratch.cases()[1]["known"], "it explodes");
    scratch.write("known.yaml", "sls/w/1: it explodes\nsls/w/11: a typo\n");
    scratch
        .lexcheck(line)
        .exits(1)
        .says("known.yaml:2: unknown case `sls/w/11`; did you mean `sls/w/1`?");
    scratch.write("known.yaml", "sls/w/1:\n");
    scratch.lexcheck(line).exits(2).says("known.yaml:1: `sls/w/1` needs a reason");
    scratch.write("known.yaml", "sls/w/1: it explodes\n");
    scratch.profile("p.yaml", "", LISTED);
    scratch.lexcheck(line).exits(1).says("FIXED sls/w/1");
    assert_eq!(scratch.with_status("fixed"), ["sls/w/1"]);
}

fn an_update_keeps_reasons_comments_and_untouched_entries() {
    let scratch = Scratch::with_words(&["a", "boom", "c", "boom"]);
    scratch.profile("p.yaml", "on-boom=exit", LISTED);
    let kept = "# Ours.\nsls/w/1: it explodes  # badly\n";
    let gone = "sls/w/2: >\n  two lines\n  of reason\nsls/w/9: stale\n";
    scratch.write("known.yaml", format!("{kept}sls/w/0: mended\n{gone}"));
    scratch
        .lexcheck("run --profile p.yaml --update-known --filter sls/w/0")
        .says("0 added, 1 removed");
    assert_eq!(scratch.read("known.yaml"), format!("{kept}{gone}"));
    scratch
        .lexcheck("run --profile p.yaml --update-known")
        .exits(0)
        .says("1 added, 2 removed")
        .says("stale");
    let added = "sls/w/3: {reason: \"the lexer crashed: it exited with code 3 before it replied\", failure: crash}\n";
    assert_eq!(scratch.read("known.yaml"), format!("{kept}{added}"));
    scratch.lexcheck("run --profile p.yaml").exits(0).says("2 known");

    scratch.write("known.yaml", "# Flow.\n{sls/w/0: mended, sls/w/1: mine}");
    scratch.lexcheck("run --profile p.yaml --update-known").exits(0);
    assert_eq!(scratch.read("known.yaml"), format!("# Flow.\nsls/w/1: \"mine\"\n{added}"));
}

fn an_update_after_an_incomplete_run_changes_nothing() {
    let scratch = Scratch::with_words(&["a"; 20]);
    scratch.profile("p.yaml", "stillborn", LISTED);
    scratch.write("known.yaml", "sls/w/1: mine\n");
    scratch.lexcheck("run --profile p.yaml --update-known").exits(1).says("stays as it was");
    assert_eq!(scratch.read("known.yaml"), "sls/w/1: mine\n");
}

fn a_malformed_profile_names_its_line_and_cause() {
    let scratch = Scratch::new();
    for (line, cause) in [
        ("offset: utf16", "unknown key `offset`; did you mean `offsets`?"),
        ("offsets: utf-16", "did you mean `utf16`?"),
        ("kinds: {ID: identifer}", "unknown kind `identifer`; did you mean `identifier`?"),
        ("codes: {E1: invalid-numbr}", "did you mean `invalid-number`?"),
        ("timeout: -1", "expected seconds"),
        ("command: [again]", "the key `command` is repeated"),
        ("dump: {token: '('}", "the pattern is malformed"),
        ("dump: {token: '(?<knid>.)'}", "did you mean `kind`?"),
        ("dump: {token: '.'}", "the pattern needs a group"),
        ("format: 2", "only `format: 1`"),
    ] {
        scratch.profile("p.yaml", "", line);
        scratch.lexcheck("run sls --profile p.yaml").exits(2).says("p.yaml:2: ").says(cause);
    }
    scratch.write("p.yaml", "command: python3 adapter.py");
    scratch.lexcheck("run --profile p.yaml").exits(2).says("p.yaml:1: `command` is a list");
    scratch.write("p.yaml", "name: n");
    scratch
        .lexcheck("run --profile p.yaml")
        .exits(2)
        .says("p.yaml:1: the key `command` is missing");
    // A kind of a language that the profile also serves is no mistake.
    scratch.profile("p.yaml", "", "kinds: {NL: newline}");
    scratch.lexcheck("run sls --profile p.yaml").exits(0);
}

#[cfg(unix)]
fn paths_are_relative_to_the_profile() {
    let scratch = Scratch::with_words(&["a"]);
    scratch.write("deep/p.yaml", "command: [./my lexer, --be-lexer]\nsuite: ../small");
    std::os::unix::fs::symlink(std::env::current_exe().unwrap(), scratch.path("deep/my lexer"))
        .unwrap();
    scratch.lexcheck("run --profile deep/p.yaml").exits(0).says("1 passed");
}
