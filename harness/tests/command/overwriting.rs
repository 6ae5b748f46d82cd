//! No output replaces an input or a file of another sort, and a run that cannot start writes nothing.

use crate::support::Scratch;

crate::tests! {
    no_output_of_a_run_replaces_an_input, #[cfg(unix)] links_lead_to_the_same_file,
    a_file_of_another_sort_is_kept, a_file_of_the_same_sort_is_replaced,
    no_output_of_a_search_replaces_an_input, a_run_that_cannot_start_writes_nothing,
}

/// A suite, a known-failure list, and a profile whose command names the file `rules`.
fn project() -> Scratch {
    let scratch = Scratch::with_words(&["a"]);
    scratch.profile("p.yaml", "rules", "suite: small\nknown_failures: known.yaml");
    scratch.write("known.yaml", "# Nothing yet.\n");
    scratch.write("rules", "the lexer's own data");
    scratch.write("small/notes.txt", "about the suite");
    scratch
}

/// Checks that `line`, with the name of `file` in place of `{}`, is refused and leaves that file alone.
#[track_caller]
fn assert_refused(scratch: &Scratch, line: &str, file: &str) {
    let before = std::fs::read(scratch.path(file)).ok();
    scratch.lexcheck(&line.replace("{}", file)).exits(2).says(file).says("cannot be written there");
    assert_eq!(std::fs::read(scratch.path(file)).ok(), before, "{line}");
}

fn no_output_of_a_run_replaces_an_input() {
    let scratch = project();
    for flag in ["json", "html", "junit", "markdown", "badge"] {
        for file in [
            "p.yaml",
            "small/../known.yaml",
            "./rules",
            "small/sls/w.yaml",
            "small/sls/language.yaml",
            "small/notes.txt",
        ] {
            assert_refused(&scratch, &format!("run --profile p.yaml --{flag} {{}}"), file);
        }
    }
    std::fs::remove_file(scratch.path("known.yaml")).unwrap();
    assert_refused(
        &scratch,
        "run --profile p.yaml --update-known --json {}",
        "small/../known.yaml",
    );
}

#[cfg(unix)]
fn links_lead_to_the_same_file() {
    use std::os::unix::fs::symlink;

    let scratch = project();
    symlink("rules", scratch.path("soft")).unwrap();
    symlink(".", scratch.path("here")).unwrap();
    std::fs::hard_link(scratch.path("rules"), scratch.path("hard")).unwrap();
    std::fs::hard_link(scratch.path("small/notes.txt"), scratch.path("notes")).unwrap();
    std::fs::remove_file(scratch.path("known.yaml")).unwrap();
    symlink("known.yaml", scratch.path("dangling")).unwrap();
    for file in ["soft", "hard", "notes", "here/rules", "dangling"] {
        assert_refused(&scratch, "run --profile p.yaml --json {}", file);
    }
    scratch
        .lexcheck("run --profile p.yaml --json new --html here/new")
        .exits(2)
        .says("named twice");
}

fn a_file_of_another_sort_is_kept() {
    let scratch = project();
    scratch.lexcheck("run --profile p.yaml --json a.json").exits(0);
    scratch.write("b.json", scratch.read("a.json"));
    scratch.write("found.json", r#"{"format":1,"findings":[]}"#);
    scratch.write("list.yaml", "sls/w/0: mine");
    scratch.write("lexer.py", "import re");
    scratch.write("main.vf", "let x = 1");
    for file in [
        "a.json",
        "found.json",
        "p.yaml",
        "list.yaml",
        "small/sls/w.yaml",
        "small/sls/language.yaml",
        "lexer.py",
        "main.vf",
    ] {
        assert_refused(&scratch, "report --html {} b.json", file);
    }
    assert_refused(&scratch, "run --profile p.yaml --json {}", "found.json");
    assert_refused(&scratch, "run --profile p.yaml --baseline a.json --junit {}", "a.json");
}

fn a_file_of_the_same_sort_is_replaced() {
    let scratch = project();
    let line = "run --profile p.yaml --json small/r.json --html small/r.html --junit small/r.xml --markdown small/r.md --badge small/r.svg";
    scratch.lexcheck(line).exits(0);
    scratch.lexcheck(&format!("{line} --baseline small/r.json --strict")).exits(0);
    assert_eq!(scratch.json("small/r.json")["strict"], true);
}

fn no_output_of_a_search_replaces_an_input() {
    let scratch = project();
    scratch.profile("oracle.yaml", "table", "");
    scratch.write("table", "the oracle's own data");
    scratch.write("corpus/sample", "a b");
    scratch.lexcheck("run --profile p.yaml --json r.json").exits(0);
    let line =
        "diff sls --profile p.yaml --oracle oracle.yaml --corpus corpus --inputs 5 --json {}";
    for file in ["p.yaml", "oracle.yaml", "table", "known.yaml", "corpus/sample", "r.json"] {
        assert_refused(&scratch, line, file);
    }
    assert_refused(&scratch, &format!("{line} --out found"), "found");
    scratch
        .lexcheck(&format!("{} --out rules", line.replace("{}", "f.json")))
        .exits(2)
        .says("rules");
}

fn a_run_that_cannot_start_writes_nothing() {
    let scratch = project();
    scratch.lexcheck("run --profile p.yaml --json b.json").exits(0);
    let before = scratch.read("b.json");
    let line = "run sls --baseline b.json --json b.json";
    scratch.lexcheck(&format!("{line} --html new -- ./typo")).exits(2).says("cannot start");
    scratch.lexcheck("diff sls --out new -- ./typo").exits(2).says("cannot start");
    assert!(!scratch.path("new").exists());
    // An interpreter starts even if its script is misspelt, and then dies at once.
    scratch.profile("dead.yaml", "stillborn", "");
    scratch
        .lexcheck(&format!("{line} --profile dead.yaml"))
        .exits(1)
        .says("b.json stays as it was");
    assert_eq!(scratch.read("b.json"), before);
}
