//! A known-failure list excuses only what it records, and loses nothing that a run did not disprove.

use crate::support::{LEXCHECK, Ran, Scratch};

crate::tests! {
    an_entry_excuses_only_its_sort_of_failure, a_crash_under_a_plain_entry_is_printed,
    entries_for_strict_runs_outlast_other_runs, entries_from_a_suite_that_is_not_loaded_stay,
    an_edit_during_the_run_is_kept, no_comment_is_lost,
}

const LISTED: &str = "suite: small\nknown_failures: known.yaml\ntimeout: 60";
const RUN: &str = "run --profile p.yaml";
const UPDATE: &str = "run --profile p.yaml --update-known";

fn an_entry_excuses_only_its_sort_of_failure() {
    let scratch = Scratch::with_words(&["a", "boom"]);
    scratch.profile("p.yaml", "on-boom=reversed-span", LISTED);
    scratch.lexcheck(UPDATE).exits(0);
    assert!(scratch.read("known.yaml").ends_with(", failure: wrong-reply}\n"));
    scratch.write("known.yaml", "sls/w/1: {reason: mine, failure: wrong-reply} # why\n");
    scratch.lexcheck(RUN).exits(0).says("1 known");
    scratch.profile("p.yaml", "on-boom=exit", LISTED);
    scratch.lexcheck(RUN).exits(1).says("crashed").says("mine (but only for `wrong-reply`)");
    scratch.lexcheck(UPDATE).exits(0).says("now listed for `crash`");
    assert_eq!(scratch.read("known.yaml"), "# why\nsls/w/1: {reason: \"mine\", failure: crash}\n");
    scratch.write("known.yaml", "sls/w/1: {reason: mine, failure: [hang, crash]}");
    scratch.lexcheck(RUN).exits(0);
    scratch.write("known.yaml", "sls/w/1: {reason: mine, failure: crush}");
    scratch.lexcheck(RUN).exits(2).says("known.yaml:1: unknown failure `crush`");
}

fn a_crash_under_a_plain_entry_is_printed() {
    let scratch = Scratch::with_words(&["a", "boom"]);
    scratch.profile("p.yaml", "on-boom=exit", LISTED);
    scratch.write("known.yaml", "sls/w/1: a wrong value");
    scratch.lexcheck(RUN).exits(0).says("sls/w/1: the lexer crashed");
}

fn entries_for_strict_runs_outlast_other_runs() {
    let scratch = Scratch::new();
    let profile =
        |quirks| scratch.profile("p.yaml", quirks, "languages: sls\nknown_failures: known.yaml");
    let run = |line: &str| scratch.lexcheck(&format!("{line} --filter /escapes/"));
    profile("empty-errors");
    run(&format!("{UPDATE} --strict")).exits(0);
    let recorded = scratch.read("known.yaml");
    assert!(recorded.contains("failure: strict-only"), "{recorded}");
    let plain = recorded.lines().map(|line| format!("{}: mine\n", line.split(':').next().unwrap()));
    for list in [plain.collect(), recorded.clone()] {
        scratch.write("known.yaml", &list);
        run(RUN).exits(0).never_says("FIXED").says("would fail under `--strict`");
        run(UPDATE).exits(0).says("0 added, 0 removed");
        assert_eq!(scratch.read("known.yaml"), list);
        run(&format!("{RUN} --strict")).exits(0);
    }
    profile("accepts-all");
    run(RUN).exits(1).says("only for `strict-only`");
    profile("");
    run(UPDATE).exits(0);
    assert_eq!(scratch.read("known.yaml"), "");
}

fn entries_from_a_suite_that_is_not_loaded_stay() {
    let scratch = Scratch::with_words(&["a"]);
    let case = |name| format!("cases: [{{name: {name}, source: a, tokens: []}}]");
    scratch.write("more/sls/x.yaml", case("n"));
    scratch.profile("p.yaml", "", LISTED);
    scratch.lexcheck(&format!("{UPDATE} --suite more")).exits(0).says("1 added");
    scratch.lexcheck(UPDATE).exits(0).says("0 removed");
    scratch.write("more/sls/x.yaml", case("renamed"));
    scratch.lexcheck(&format!("{UPDATE} --suite more")).exits(0).says("1 added, 1 removed");
}

fn an_edit_during_the_run_is_kept() {
    let scratch = Scratch::with_words(&["a", "b", "boom", "two words", "two more"]);
    scratch.profile("p.yaml", "on-boom=wait", LISTED);
    scratch.write("known.yaml", "sls/w/0: mended\nsls/w/1: mended\n");
    let mut child = scratch.command(LEXCHECK, UPDATE).spawn().unwrap();
    while !scratch.path("hanging").exists() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    let edits = "# New.\nsls/w/1: only on Tuesdays\nsls/w/3: my own reason\n";
    scratch.write("known.yaml", format!("sls/w/0: mended\n{edits}"));
    std::fs::remove_file(scratch.path("hanging")).unwrap();
    Ran::wait(child).says("1 added, 1 removed");
    assert!(scratch.read("known.yaml").starts_with(&format!("{edits}sls/w/4: ")));
}

fn no_comment_is_lost() {
    let scratch = Scratch::with_words(&["a", "boom"]);
    scratch.profile("p.yaml", "on-boom=exit", LISTED);
    for (before, after) in [
        ("sls/w/0: mended\r\n  # Next.\r\nsls/w/1: mine\r\n", "# Next.\r\nsls/w/1: mine\r\n"),
        ("sls/w/0: |\n  # no comment\nsls/w/1: mine\n", "sls/w/1: mine\n"),
        (
            "{\n  # Ours.\n  sls/w/1: 'bug #4', # soon\n  sls/w/0: mended}",
            "# Ours.\n# soon\nsls/w/1: \"bug #4\"\n",
        ),
    ] {
        scratch.write("known.yaml", before);
        scratch.lexcheck(UPDATE).exits(0);
        assert_eq!(scratch.read("known.yaml"), after);
    }
}
