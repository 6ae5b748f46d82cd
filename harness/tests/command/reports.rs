//! Writing reports from a run, and from stored results.

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    a_failing_run_writes_every_report, an_unwritable_path_is_said_before_the_run,
    shards_cover_the_suite_and_merge, annotations_name_only_the_users_own_files,
    the_step_summary_is_added_to, no_source_gives_orders_to_a_ci_runner, a_long_answer_is_cut_around_the_difference,
    stored_results_that_are_not_results_are_refused, an_uncooked_escape_can_be_told_from_its_character,
}

fn a_failing_run_writes_every_report() {
    let scratch = Scratch::with_words(&["a", "boom"]);
    scratch.against("run --suite small", "").exits(0);
    std::fs::rename(scratch.path("r.json"), scratch.path("old.json")).unwrap();
    let line = "run --suite small --html r.html --junit r.xml --markdown r.md --badge r.svg --annotations --baseline old.json";
    scratch.against(line, "on-boom=exit").exits(1).says("::error ");
    for name in ["r.html", "r.xml", "r.md"] {
        assert!(scratch.read(name).contains("exited with code 3"), "{name}");
    }
    assert!(scratch.read("r.svg").contains("<svg"));
    scratch.lexcheck("report r.json --baseline old.json --html again.html").exits(0);
    assert!(scratch.read("again.html") == scratch.read("r.html"));
    let drafts = std::fs::read_dir(scratch.path("")).unwrap().map(|it| it.unwrap().file_name());
    assert_eq!(drafts.filter(|name| name.to_string_lossy().starts_with('.')).count(), 0);
    let ran = scratch.lexcheck("run --suite small --json -").exits(0);
    assert_eq!(ran.json_lines()[0]["format"], 1);
}

fn an_unwritable_path_is_said_before_the_run() {
    let scratch = Scratch::with_words(&["boom"]);
    for (flags, cause) in [
        ("--html gone/r.html", "its folder does not exist"),
        ("--junit small", "cannot write it"),
        ("--html r.json", "named twice"),
    ] {
        scratch
            .against(&format!("run --suite small --timeout 1 {flags}"), "on-boom=hang")
            .exits(2)
            .says(cause);
        assert!(!scratch.path("hanging").exists());
    }
}

fn shards_cover_the_suite_and_merge() {
    let scratch = Scratch::with_words(&["a"; 7]);
    let mut ids = Vec::new();
    for index in 1..=3 {
        scratch.against(&format!("run --suite small --shard {index}/3"), "").exits(0);
        ids.extend(scratch.with_status("pass"));
        std::fs::rename(scratch.path("r.json"), scratch.path(&format!("{index}.json"))).unwrap();
    }
    ids.sort();
    assert_eq!(ids, (0..7).map(|index| format!("sls/w/{index}")).collect::<Vec<_>>());
    scratch
        .lexcheck("report 1.json 2.json 3.json --check --junit -")
        .exits(0)
        .says("tests=\"7\"")
        .never_says("warning");
    scratch
        .lexcheck("report 1.json 3.json --check --html r.html")
        .exits(1)
        .says("warning")
        .says("shard");
}

fn a_long_answer_is_cut_around_the_difference() {
    let scratch = Scratch::new();
    let (half, tokens) = ("{repeat: 'a ', times: 20000}", "[identifier, a], ".repeat(20_000));
    let case = format!(
        "cases: [{{name: n, source: [{half}, '7 ', {half}], tokens: [{tokens}[integer, 7, 7], {tokens}]}}]"
    );
    scratch.write("more/sls/a.yaml", case);
    let line = "run --suite more --filter sls/a/n --timeout 120 --startup-timeout 120";
    let ran = scratch.against(line, "wrong-value").exits(1).says("+ integer `7` at 40000..40001");
    assert!(ran.stdout.len() < 3000, "{}", ran.stdout);
    assert!(scratch.read("r.json").len() < 400_000);
    assert_eq!(scratch.cases()[0]["first_difference"], 40_000);
}

fn an_uncooked_escape_can_be_told_from_its_character() {
    let scratch = Scratch::new();
    scratch.write(
        "more/sls/a.yaml",
        r#"cases: [{name: n, source: '"\n"', tokens: [[string, '"\n"', "\n"]]}]"#,
    );
    scratch.against("run --suite more --filter sls/a/n --html r.html", "uncooked").exits(1);
    assert!(scratch.read("r.html").contains(r"“\n”") && scratch.read("r.html").contains(r"“\\n”"));
}

fn stored_results_that_are_not_results_are_refused() {
    let scratch = Scratch::new();
    for content in ["", "{\"format\":1,\"cases\":[", "{}", "{\"format\":2,\"cases\":[]}"] {
        scratch.write("bad.json", content);
        scratch.lexcheck("report bad.json --html r.html").exits(2).says("bad.json");
        assert!(!scratch.path("r.html").exists());
    }
}

fn annotations_name_only_the_users_own_files() {
    let scratch = Scratch::with_words(&["boom"]);
    scratch.write("ci/empty", "");
    let file = scratch.path("small/sls/w.yaml").canonicalize().unwrap();
    // On Windows, that path starts with `\\?\C:`. An annotation drops the prefix and escapes the colon.
    let file = file.to_string_lossy().trim_start_matches(r"\\?\").replace(':', "%3A");
    let place = format!(",file={file},line=1::");
    for folder in ["./small", "ci/../small"] {
        scratch
            .against(&format!("run --suite {folder} --annotations"), "on-boom=exit")
            .says(&place);
    }
    let mut elsewhere = scratch.command(LEXCHECK, "report ../r.json --annotations");
    Ran::of(elsewhere.current_dir(scratch.path("ci")), b"").says(&place);
    let bundled = scratch.against("run sls --filter /floats/ --annotations", "wrong-kind");
    bundled.says("sls/floats/").never_says("file=");
}

fn the_step_summary_is_added_to() {
    let scratch = Scratch::with_words(&["a"]);
    scratch.write("summary", "name: mine");
    for name in ["summary", "./summary", "other.md", "other.md"] {
        let mut command =
            scratch.command(LEXCHECK, &format!("run --suite small --markdown {name}"));
        command.arg("--").args(crate::support::fake(""));
        Ran::of(command.env("GITHUB_STEP_SUMMARY", scratch.path("summary")), b"").exits(0);
    }
    let report = scratch.read("other.md");
    assert_eq!(scratch.read("summary"), format!("name: mine\n\n{report}\n\n{report}"));
}

fn no_source_gives_orders_to_a_ci_runner() {
    let scratch = Scratch::with_words(&["##[warning]\n::error::x"]);
    scratch.write("a.sls", "\"##[warning]x\" 1_ ##[error]\n::error::x `");
    for line in [
        "lex a.sls",
        "lex --json a.sls",
        "lex --yaml a.sls",
        "lex ##[gone].sls",
        "explain sls 0 --suite small",
        "export --suite small",
    ] {
        let ran = scratch.lexcheck(line).says("##").never_says("##[");
        assert!(
            !ran.stdout
                .lines()
                .chain(ran.stderr.lines())
                .any(|it| it.trim_start().starts_with("::")),
            "{line}"
        );
    }
    assert_eq!(
        scratch.lexcheck("lex --json a.sls").json_lines()[0]["tokens"][0]["value"],
        "##[warning]x"
    );
}
