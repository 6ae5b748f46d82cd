//! `lexcheck diff`.

use crate::support::{LEXCHECK, Ran, Scratch, fake};

crate::tests! {
    serve_gives_no_findings, each_planted_bug_is_one_short_finding, bugs_do_not_hide_each_other,
    a_hang_is_shrunk_and_then_avoided, rulings_are_counted_apart, the_same_seed_gives_the_same_findings,
    findings_replay_as_cases_and_can_be_accepted, real_files_are_tried,
    another_lexer_can_be_the_oracle, time_bounds_a_search, a_dead_lexer_is_no_success,
    two_value_bugs_of_one_kind_are_two_findings, accepting_one_bug_silences_no_other,
    what_the_first_release_accepted_stays_accepted, a_failed_case_is_a_finding_despite_its_ruling,
    inputs_reach_ordinary_words_and_long_runs, a_fault_is_reported_with_the_requests_that_it_needs,
    a_search_that_checked_next_to_nothing_is_incomplete, workers_find_the_same_bugs,
    a_report_merges_the_findings_of_several_seeds,
}

fn sources(scratch: &Scratch) -> Vec<String> {
    scratch.findings().iter().map(|it| it["source"].as_str().unwrap().to_owned()).collect()
}

fn serve_gives_no_findings() {
    let scratch = Scratch::new();
    for language in lexcheck_lexers::Language::with_revisions() {
        // A revision shares most of its lexer with its base, so fewer inputs will do.
        let inputs: u64 = if language == language.base() { 3000 } else { 600 };
        let line = format!("diff {language} --inputs {inputs} --strict --bytes --json r.json --");
        Ran::of(scratch.command(LEXCHECK, &line).args([LEXCHECK, "serve"]), b"").exits(0);
        let results = scratch.json("r.json");
        assert_eq!((&results["format"], &results["inputs"]), (&1.into(), &inputs.into()));
        assert!((inputs / 2..inputs).contains(&results["valid_inputs"].as_u64().unwrap()));
        assert!(sources(&scratch).is_empty() && scratch.list("on_rulings").is_empty());
    }
}

fn each_planted_bug_is_one_short_finding() {
    let scratch = Scratch::new();
    for (bug, mark) in [
        ("flat-comments", "/*/*"),
        ("double-underscore", "0__0"),
        ("astral-twice", ""),
        ("utf16", ""),
        ("wrong-span", "0"),
    ] {
        scratch.against_profile("diff vibefun --inputs 1500", bug).exits(1);
        let found = sources(&scratch);
        assert!(
            found.len() == 1 && found[0].len() <= 12 && found[0].contains(mark),
            "{bug}: {found:?}"
        );
        assert!(scratch.findings()[0]["hits"].as_u64().unwrap() > 1);
    }
}

fn bugs_do_not_hide_each_other() {
    let scratch = Scratch::new();
    scratch
        .against(
            "diff vibefun --inputs 2000",
            "flat-comments double-underscore byte-columns crash-on=~ wrong-kind",
        )
        .exits(1);
    let mut found: Vec<_> =
        scratch.findings().iter().map(|it| it["signature"].as_str().unwrap().to_owned()).collect();
    found.sort();
    let expected = [
        "accepted:invalid-number:0__0",
        "accepted:unterminated-comment:/*/*/",
        "crash:unexpected-character:~",
        "kind:float as integer:0.0",
        "position:multi-byte",
    ];
    assert_eq!(found, expected);
}

fn a_hang_is_shrunk_and_then_avoided() {
    let scratch = Scratch::new();
    scratch
        .against("diff vibefun --inputs 1500 --timeout 1", "hang-on=@")
        .exits(1)
        .says("to keep clear of a known crash or hang");
    assert_eq!(sources(&scratch), ["@"]);
    assert_eq!(scratch.json("r.json")["inputs"], 1500);
}

fn rulings_are_counted_apart() {
    let scratch = Scratch::new();
    scratch.write("real/a.vf", "let a = try + 1");
    scratch
        .against("diff vibefun --inputs 500 --corpus real", "try-keyword")
        .exits(0)
        .says("0 findings, 1 more on rulings");
    assert_eq!(scratch.list("on_rulings")[0]["source"], "try");
    scratch.against("diff vibefun --inputs 500 --corpus real --strict", "try-keyword").exits(1);
    assert_eq!(sources(&scratch), ["try"]);
}

fn the_same_seed_gives_the_same_findings() {
    let scratch = Scratch::new();
    let search = |seed| {
        scratch
            .against(
                &format!("diff concerto --inputs 1500 --seed {seed}"),
                "flat-comments wrong-value",
            )
            .exits(1);
        let found = scratch.findings();
        found.iter().map(|it| (it["source"].clone(), it["hits"].clone())).collect::<Vec<_>>()
    };
    assert_eq!(search(5), search(5));
    assert_ne!(search(5), search(6));
}

fn findings_replay_as_cases_and_can_be_accepted() {
    let scratch = Scratch::new();
    let (line, bugs) = ("diff vibefun --inputs 3000", "flat-comments wrong-kind");
    scratch.against(&format!("{line} --out found"), bugs).exits(1).says("2 findings");
    let found = scratch.findings();
    std::fs::rename(scratch.path("r.json"), scratch.path("old.json")).unwrap();
    scratch
        .lexcheck("run --suite found --filter /finding")
        .exits(0)
        .says("2 passed")
        .never_says("note");
    scratch
        .against("run --suite found --filter /finding", bugs)
        .exits(1)
        .says("0 passed, 2 failed");
    assert!(found.iter().all(|it| {
        scratch.with_status("fail").contains(&it["case"]["id"].as_str().unwrap().to_owned())
    }));
    scratch.lexcheck("report old.json --html r.html").exits(0);
    assert!(scratch.read("r.html").contains("wrong kind"));

    scratch
        .against(&format!("{line} --seed 9 --accepted old.json"), bugs)
        .exits(0)
        .says("2 accepted");
    scratch
        .against(&format!("{line} --accept accepted:unterminated-comment:/*/*/"), bugs)
        .exits(1)
        .says("1 finding, ");
}

fn real_files_are_tried() {
    let scratch = Scratch::new();
    scratch.write(
        "real/deep/a.sls",
        format!("{}xyzzy_plugh {}", "1 dup ".repeat(2000), "2 drop ".repeat(2000)),
    );
    scratch.write("real/b.sls", b"\xff");
    scratch.against("diff sls --inputs 200", "crash-on=xyzzy_plugh").exits(0);
    scratch
        .against("diff sls --inputs 200 --corpus real", "crash-on=xyzzy_plugh")
        .exits(1)
        .says("1 file in the corpus could not be sent");
    assert_eq!(sources(&scratch), ["xyzzy_plugh"]);
}

fn another_lexer_can_be_the_oracle() {
    let scratch = Scratch::new();
    let line = "diff vibefun --inputs 2000 --oracle old.yaml";
    scratch.profile("old.yaml", "flat-comments throws utf16", "offsets: utf16");
    scratch.against(line, "flat-comments").exits(0);
    scratch.against(line, "").exits(1).says("1 finding, ");
    // Two checkouts, each with its own copy of a suite.
    for side in ["old", "new"] {
        scratch.write(
            &format!("{side}/sls/language.yaml"),
            "spec: {title: T}\nkinds: [{id: identifier}]",
        );
        scratch.profile(
            &format!("{side}/p.yaml"),
            "kinds-only",
            "suite: .\nkinds: {'*': identifier}\ncodes: {}",
        );
    }
    scratch.lexcheck("diff sls --inputs 100 --oracle old/p.yaml --profile new/p.yaml").exits(0);
    // A language that nothing declares.
    scratch.profile("old.yaml", "once=sls", "mode: once");
    scratch.write("real/a.txt", "2.5 dup");
    let line = "diff mine --inputs 60 --corpus real --oracle old.yaml --mode once";
    scratch.against(line, "once=sls wrong-kind").exits(1).says("wrong kind: expected float");
    scratch.against("diff mine", "").exits(2).says("unknown language");
}

fn time_bounds_a_search() {
    let scratch = Scratch::new();
    scratch.against("diff sls --time 2", "").exits(0);
    assert!(scratch.json("r.json")["inputs"].as_u64().unwrap() > 0);
}

fn a_dead_lexer_is_no_success() {
    let scratch = Scratch::new();
    scratch.against("diff sls", "stillborn").exits(1).says("INCOMPLETE").says("never answered");
    scratch.lexcheck("diff sls -- ./no-such-lexer").exits(2).says("cannot start");
}

/// Runs the rerun command of the first finding in `r.json`. It is for a POSIX shell, so where there is
/// no bash there is nothing to run.
fn rerun(scratch: &Scratch) -> Option<Ran> {
    // The `bash` of Windows starts a Linux system, in which the command's paths lead nowhere.
    if cfg!(windows) {
        return None;
    }
    let line = scratch.findings()[0]["case"]["rerun"].as_str().unwrap().to_owned();
    let child = scratch.command("bash", "-c").arg(line).spawn().ok()?;
    Some(Ran::wait(child))
}

fn two_value_bugs_of_one_kind_are_two_findings() {
    let scratch = Scratch::new();
    scratch.against("diff vibefun --inputs 1500", "tab-as-t astral-lost").exits(1);
    let found = sources(&scratch);
    let has_tab = |source: &&String| source.contains("\\t") || source.contains('\t');
    assert_eq!((found.len(), found.iter().filter(has_tab).count()), (2, 1), "{found:?}");
    assert!(
        found.iter().any(|source| source.contains('😀') || source.contains("\\u{")),
        "{found:?}"
    );
}

fn accepting_one_bug_silences_no_other() {
    let scratch = Scratch::new();
    scratch.against("diff vibefun --inputs 300", "tab-as-t").exits(1);
    let signature = scratch.findings()[0]["signature"].as_str().unwrap().to_owned();
    std::fs::rename(scratch.path("r.json"), scratch.path("tab.json")).unwrap();
    for accept in [format!("--accept {signature}"), "--accepted tab.json".to_owned()] {
        let line = format!("diff vibefun --inputs 300 --seed 2 {accept}");
        scratch.against(&line, "tab-as-t").exits(0).says("1 accepted");
        scratch.against(&line, "every-string").exits(1).says("1 finding, ").says("0 accepted");
        scratch
            .against(&line, "tab-as-t astral-lost")
            .exits(1)
            .says("1 finding, ")
            .says("1 accepted");
    }
}

/// The files in `accepted/` were written by the first release. Never edit them.
fn what_the_first_release_accepted_stays_accepted() {
    let scratch = Scratch::new();
    let stored = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/accepted");
    let five = "flat-comments double-underscore astral-twice crash-on=~ wrong-kind";
    for (file, bugs) in [("tab.json", "tab-as-t"), ("five.json", five)] {
        scratch.write(file, std::fs::read(stored.join(file)).unwrap());
        let line = "diff vibefun --inputs 600 --seed 3";
        scratch.against(&format!("{line} --accepted {file}"), bugs).exits(0);
        scratch
            .against(&format!("{line} --accepted {file}"), &format!("{bugs} wrong-value"))
            .exits(1)
            .says("1 finding, ");

        let mut command = scratch.command(LEXCHECK, line);
        for finding in scratch.json(file)["findings"].as_array().unwrap() {
            command.args(["--accept", finding["signature"].as_str().unwrap()]);
        }
        Ran::of(command.arg("--").args(fake(bugs)), b"")
            .exits(0)
            .says("silences every finding of its sort");
    }
    // The file's signature stands for every wrong value of a string, but only its own bug is accepted.
    scratch
        .against("diff vibefun --inputs 600 --accepted tab.json", "tab-as-t astral-lost")
        .exits(1)
        .says("1 finding, ")
        .says("1 accepted");
    scratch
        .against("diff vibefun --inputs 100 --accepted tab.json", "tab-as-t every-string")
        .exits(1);
    scratch.against("diff vibefun --inputs 100 --accepted tab.json", "every-string").exits(1);
}

fn a_failed_case_is_a_finding_despite_its_ruling() {
    let scratch = Scratch::new();
    scratch.against("run concerto", "untrimmed").exits(1);
    scratch
        .against("diff concerto --inputs 1 --out found", "untrimmed")
        .exits(1)
        .says("wrong value");
    scratch
        .against("run concerto --suite found --filter /finding", "untrimmed")
        .exits(1)
        .says("0 passed");
    scratch.lexcheck("run concerto --suite found --filter /finding").exits(0);
}

fn inputs_reach_ordinary_words_and_long_runs() {
    let scratch = Scratch::new();
    scratch.against("diff vibefun --inputs 4000", "extra-keyword long-names-cut").exits(1);
    assert_eq!(sources(&scratch).iter().map(String::len).collect::<Vec<_>>(), [5, 256]);
    assert_eq!(sources(&scratch)[0], "value");
}

fn a_fault_is_reported_with_the_requests_that_it_needs() {
    let scratch = Scratch::new();
    for out in ["", "--out found"] {
        scratch
            .against(&format!("diff vibefun --inputs 300 {out}"), "leaks-after-tilde")
            .exits(1)
            .says("1 finding, ")
            .says("only after the same process has been sent `~`");
        assert_eq!(scratch.findings()[0]["before"], serde_json::json!(["~"]));
        assert!(sources(&scratch)[0].len() <= 1);
        if let Some(ran) = rerun(&scratch) {
            ran.exits(1).says("1 input ").says("1 finding, ");
        }
    }
    scratch.against("diff vibefun --replay found", "leaks-after-tilde").exits(1);
    scratch.against("diff vibefun --replay found", "").exits(0);
    std::fs::create_dir(scratch.path("empty")).unwrap();
    scratch.against("diff vibefun --replay empty", "").exits(2).says("no findings to replay");
}

fn a_search_that_checked_next_to_nothing_is_incomplete() {
    let scratch = Scratch::new();
    scratch.profile("old.yaml", "no-tokens", "");
    scratch
        .against("diff sls --inputs 100 --oracle old.yaml", "no-tokens")
        .exits(1)
        .says("INCOMPLETE: 0 findings")
        .says("not one token was checked");
    // Nearly every input holds the text, and the crash itself has been accepted.
    for index in 0..40 {
        scratch.write(&format!("real/{index}.txt"), "boom");
    }
    scratch.profile("old.yaml", "once=sls crash-on=boom", "mode: once");
    let line = "diff mine --inputs 1 --corpus real --oracle old.yaml --mode once --accept crash:oracle:boom";
    scratch
        .against(line, "once=sls")
        .exits(1)
        .says("INCOMPLETE: 0 findings")
        .says("could be checked");
}

fn workers_find_the_same_bugs() {
    let scratch = Scratch::new();
    let search = |jobs| {
        scratch
            .against(&format!("diff vibefun --inputs 700 --jobs {jobs}"), "tab-as-t crash-on=~")
            .exits(1);
        assert_eq!(scratch.json("r.json")["inputs"], 700);
        sources(&scratch)
    };
    assert_eq!(search(1), search(3));
}

fn a_report_merges_the_findings_of_several_seeds() {
    let scratch = Scratch::new();
    for seed in [1, 2] {
        scratch
            .against(&format!("diff vibefun --inputs 200 --seed {seed}"), "tab-as-t wrong-kind")
            .exits(1);
        std::fs::rename(scratch.path("r.json"), scratch.path(&format!("{seed}.json"))).unwrap();
    }
    scratch
        .lexcheck("report 1.json 2.json --markdown -")
        .exits(0)
        .says("**2 findings** in 400 inputs (seeds 1, 2)");
}
