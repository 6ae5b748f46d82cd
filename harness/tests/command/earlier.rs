//! What the second release stored and printed keeps its meaning.
//!
//! That release wrote the files in `accepted/second/`, with `--json` and `--out`. Never edit them.

use std::path::Path;

use crate::planted::{DIFF, FUZZ, assert_found, search, text, with_arguments, with_sums};
use crate::support::Scratch;

crate::tests! {
    its_findings_open_in_every_report, its_findings_replay, its_cases_run,
    its_samples_still_show_a_lexers_habits, its_findings_keep_their_own_bugs_accepted,
    its_findings_hide_no_new_bug, its_signatures_still_silence_their_bugs,
    a_broad_signature_lists_what_it_silenced,
}

/// The bugs of the lexers that `diff.json` and `fuzz.json` are about.
const DIFF_BUGS: &str = "rejects=( rejects=_ rejects=** ends-early=// skips=@ crashes=string";
const FUZZ_BUGS: &str = "column-after=** miswrites=number crashes=//";

fn with_stored() -> Scratch {
    let scratch = with_sums();
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/accepted/second");
    for file in walkdir::WalkDir::new(&stored).into_iter().map(Result::unwrap) {
        if file.file_type().is_file() {
            let name = file.path().strip_prefix(&stored).unwrap().to_str().unwrap();
            scratch.write(name, std::fs::read(file.path()).unwrap());
        }
    }
    scratch
}

fn its_findings_open_in_every_report() {
    for (file, cause) in
        [("diff.json", "valid input was rejected"), ("fuzz.json", "the lexer crashed")]
    {
        let scratch = with_stored();
        scratch
            .lexcheck(&format!("report {file} --html r.html --junit r.xml --markdown r.md"))
            .exits(0);
        for report in ["r.html", "r.xml", "r.md"] {
            assert!(scratch.read(report).contains(cause), "{report} of {file}");
        }
    }
}

fn its_findings_replay() {
    let scratch = with_stored();
    for (command, stored, bugs) in [
        (DIFF, "diff.json", DIFF_BUGS),
        (DIFF, "diff-out", "rejects=( ends-early=// skips=@ crashes=string"),
        ("fuzz", "fuzz.json", FUZZ_BUGS),
        ("fuzz", "fuzz-out", FUZZ_BUGS),
    ] {
        let line = format!("{command} --replay {stored}");
        search(&scratch, &line, "").exits(0);
        for bug in bugs.split(' ') {
            search(&scratch, &line, bug).exits(1).never_says("INCOMPLETE");
        }
    }
}

fn its_cases_run() {
    let (scratch, line) =
        (with_stored(), "run sums --suite sums --suite diff-out --filter /finding");
    search(&scratch, line, "").exits(0).says("6 passed");
    search(&scratch, line, DIFF_BUGS).exits(1).says("0 passed");
}

fn its_samples_still_show_a_lexers_habits() {
    let scratch = with_stored();
    scratch.against("fuzz --replay dna-out", "strands ends-early").exits(1).says("spans:text");
    scratch.against("fuzz --replay dna-out", "strands").exits(0);
}

fn its_findings_keep_their_own_bugs_accepted() {
    let scratch = with_stored();
    for (command, file, bugs) in [(DIFF, "diff.json", DIFF_BUGS), (FUZZ, "fuzz.json", FUZZ_BUGS)] {
        for seed in [2, 3] {
            let line = format!("{command} --inputs 1000 --seed {seed} --accepted {file}");
            search(&scratch, &line, bugs).exits(0).never_says("fixed");
        }
    }
}

/// The files hold the signatures `rejected:...` and `positions:column`.
fn its_findings_hide_no_new_bug() {
    let scratch = with_stored();
    let line = format!("{DIFF} --inputs 1000 --seed 2 --accepted diff.json");
    search(&scratch, &line, &format!("{DIFF_BUGS} rejects=+")).exits(1);
    assert_found(&scratch, &["+"]);
    let line = format!("{FUZZ} --inputs 1000 --seed 2 --accepted fuzz.json");
    for old in [FUZZ_BUGS, ""] {
        search(&scratch, &line, &format!("{old} column-after=string")).exits(1);
        assert_found(&scratch, &["\""]);
    }
}

fn its_signatures_still_silence_their_bugs() {
    let scratch = with_stored();
    for (command, file, bugs) in [(DIFF, "diff.json", DIFF_BUGS), (FUZZ, "fuzz.json", FUZZ_BUGS)] {
        let stored = scratch.json(file);
        let signatures = stored["findings"].as_array().unwrap().iter();
        let flags: Vec<_> =
            signatures.map(|it| format!("--accept={}", text(&it["signature"]))).collect();
        let flags: Vec<_> = flags.iter().map(String::as_str).collect();
        let line = format!("{command} --inputs 1000 --seed 2");
        with_arguments(&scratch, &line, &flags, &format!("sums {bugs}")).exits(0);
    }
}

fn a_broad_signature_lists_what_it_silenced() {
    let scratch = with_sums();
    for (command, signature, bugs) in [
        (DIFF, "rejected:...", "rejects=_ rejects=**"),
        (FUZZ, "spans:text", "ends-early=_ ends-early=**"),
    ] {
        let line = format!("{command} --inputs 1000 --accept {signature}");
        let ran = search(&scratch, &line, bugs).exits(0);
        for source in ["`_`", "`**`"] {
            let is_listed =
                |it: &str| it.contains(&format!("{signature} silences")) && it.contains(source);
            assert!(ran.stdout.lines().any(is_listed), "no {source} in:\n{}", ran.stdout);
        }
        search(&scratch, &line, &format!("{bugs} crashes=//")).exits(1);
        assert_found(&scratch, &["//"]);
    }
}
