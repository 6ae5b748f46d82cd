//! `--replay` passes only if the stored bugs are gone, and then it does pass.

use crate::planted::{DIFF, FUZZ, files_in, keep, search, text, with_arguments, with_sums};
use crate::support::Scratch;

crate::tests! {
    a_replay_sends_the_stored_language, a_lexer_that_lexes_nothing_passes_no_replay,
    both_faults_of_a_replayed_source_are_shown, accepting_one_fault_of_a_source_leaves_the_other,
    a_folder_is_replayed_with_its_cases_and_its_findings_files,
    a_findings_file_keeps_the_habits_that_a_corpus_showed,
    two_languages_in_one_folder_keep_their_own_habits, a_replay_does_not_replace_what_it_reads,
}

fn a_replay_sends_the_stored_language() {
    let scratch = with_sums();
    search(&scratch, &format!("{FUZZ} --inputs 300 --out found"), "only=sums ends-early=**")
        .exits(1);
    keep(&scratch, "found.json");
    for line in ["fuzz --replay found", "fuzz --replay found.json"] {
        search(&scratch, line, "only=sums ends-early=**").exits(1).says("1 finding, ");
        assert_eq!(scratch.json("r.json")["language"]["name"], "sums");
        search(&scratch, line, "only=sums").exits(0);
    }
}

fn a_lexer_that_lexes_nothing_passes_no_replay() {
    for (command, replay) in [(FUZZ, "fuzz"), (DIFF, DIFF)] {
        for bug in ["ends-early=**", "column-after=**", "crashes=**"] {
            let scratch = with_sums();
            search(&scratch, &format!("{command} --inputs 300 --out found"), bug).exits(1);
            let line = format!("{replay} --replay found");
            search(&scratch, &line, "").exits(0);
            for way in ["error", "nothing", "eof"] {
                let ran = search(&scratch, &line, &format!("gives={way}"));
                assert_eq!(ran.code, Some(1), "{bug}, then {way}: {}", ran.stdout);
                if scratch.findings().is_empty() {
                    ran.says("INCOMPLETE").says("could not be checked");
                }
            }
        }
    }
}

const TWO_FAULTS: &str = "ends-early=** misplaces=**";

/// With the finding of `ends-early=**` in `found.json`.
fn with_a_stored_span(command: &str) -> Scratch {
    let scratch = with_sums();
    search(&scratch, &format!("{command} --inputs 300"), "ends-early=**").exits(1);
    keep(&scratch, "found.json");
    scratch
}

fn both_faults_of_a_replayed_source_are_shown() {
    let scratch = with_a_stored_span(FUZZ);
    search(&scratch, "fuzz --replay found.json", TWO_FAULTS).exits(1);
    let mut checks: Vec<_> = scratch.findings().iter().map(|it| text(&it["check"])).collect();
    checks.sort();
    assert_eq!(checks, ["positions", "spans"]);
}

fn accepting_one_fault_of_a_source_leaves_the_other() {
    for (command, replay) in [(FUZZ, "fuzz"), (DIFF, DIFF)] {
        let scratch = with_a_stored_span(command);
        let signature = text(&scratch.findings()[0]["signature"]);
        for accept in ["--accepted found.json", &format!("--accept {signature}")] {
            let line = format!("{replay} --replay found.json {accept}");
            search(&scratch, &line, "ends-early=**").exits(0).says("1 accepted");
            search(&scratch, &line, TWO_FAULTS).exits(1).says("1 finding, ").says("1:2");
        }
    }
}

fn a_folder_is_replayed_with_its_cases_and_its_findings_files() {
    let (scratch, both) = (Scratch::new(), "leaks-after-tilde wrong-kind");
    scratch.against("diff vibefun --inputs 300 --out found", both).exits(1);
    let count = |extension| files_in(&scratch, "found/vibefun", extension).len();
    assert_eq!((count(".json"), count(".yaml")), (1, 1));
    let line = "diff vibefun --replay found";
    scratch.against(line, both).exits(1).says("2 findings, ");
    scratch.against(line, "wrong-kind").exits(1).says("1 finding, ").says("wrong kind");
    scratch.against(line, "leaks-after-tilde").exits(1).says("1 finding, ");
    scratch.against(line, "").exits(0).says("2 inputs");
}

/// Finds the bug of `strands` in `language`, with the findings in `r.json` and the folder `found`.
fn fuzz_strands(scratch: &Scratch, language: &str, sample: &str) {
    scratch.write(&format!("{language}/a.txt"), sample);
    let line =
        format!("fuzz {language} --corpus {language} --without linear --inputs 200 --out found");
    scratch.against(&line, "strands ends-early").exits(1).says("1 finding, ");
}

#[track_caller]
fn assert_replays(scratch: &Scratch, line: &str) {
    scratch
        .against(line, "strands ends-early")
        .exits(1)
        .says("spans:text")
        .never_says("spans:outside");
    scratch.against(line, "strands").exits(0);
}

fn a_findings_file_keeps_the_habits_that_a_corpus_showed() {
    let scratch = Scratch::new();
    fuzz_strands(&scratch, "dna", "GATTACA GGC\nCCGGTA AAT\n");
    keep(&scratch, "dna.json");
    for folder in ["dna", "found"] {
        std::fs::remove_dir_all(scratch.path(folder)).unwrap();
    }
    assert_replays(&scratch, "fuzz --replay dna.json");
}

fn two_languages_in_one_folder_keep_their_own_habits() {
    let scratch = Scratch::new();
    fuzz_strands(&scratch, "dna", "GATTACA GGC\nCCGGTA AAT\n");
    fuzz_strands(&scratch, "notes", "DEEF HHD\nFFDDE HE\n");
    for language in ["dna", "notes"] {
        assert_replays(&scratch, &format!("fuzz {language} --replay found"));
        assert_replays(&scratch, &format!("fuzz --replay found/{language}"));
    }
}

fn a_replay_does_not_replace_what_it_reads() {
    let scratch = with_sums();
    search(&scratch, &format!("{FUZZ} --inputs 300 --out found"), "ends-early=**").exits(1);
    let [file] = &files_in(&scratch, "found/sums", ".json")[..] else { panic!("not one file") };
    let saved = scratch.read(file);
    for replayed in ["found", file] {
        with_arguments(&scratch, "fuzz --replay", &[replayed, "--json", file], "sums").exits(2);
        assert_eq!(scratch.read(file), saved);
    }
}
