//! How findings are told apart, put in order and shown.

use std::io::{BufRead, BufReader, Read};

use serde_json::Value;

use crate::planted::{DIFF, FUZZ, assert_found, search, sources, text, with_arguments, with_sums};
use crate::support::{LEXCHECK, Ran, Scratch, fake};

crate::tests! {
    a_hang_that_only_the_shrinking_meets_is_a_finding,
    two_column_bugs_are_two_findings, one_lost_space_hides_no_other,
    many_lost_names_hide_no_lost_space, one_text_lost_after_one_token_is_one_finding,
    unrelated_rejections_each_head_a_finding, a_sentence_is_true_of_every_source_under_it,
    a_lost_last_token_is_one_finding, one_stack_trace_is_one_finding,
    two_stack_traces_are_two_findings, a_column_bug_is_one_finding,
    crashes_come_first_and_lenience_last, the_rerun_line_of_a_long_finding_shows_just_that,
    a_rerun_line_keeps_what_looks_like_a_workflow_command,
    a_finding_reaches_a_pipe_while_the_search_goes_on,
}

/// The source of a finding, and those that it lists after `also on`.
fn all_sources(finding: &Value) -> Vec<String> {
    let others = finding["others"].as_array().into_iter().flatten();
    [&finding["source"]].into_iter().chain(others).map(text).collect()
}

fn two_column_bugs_are_two_findings() {
    let scratch = with_sums();
    for command in [FUZZ, DIFF] {
        for bugs in ["column-after=** column-after=string", "misplaces=** misplaces=string"] {
            search(&scratch, &format!("{command} --inputs 1000"), bugs).exits(1);
            assert_found(&scratch, &["**", "\""]);
        }
    }
}

fn one_lost_space_hides_no_other() {
    let scratch = with_sums();
    let bugs = "gives-blanks loses-space-after=** loses-space-after=string";
    search(&scratch, &format!("{FUZZ} --inputs 1000"), bugs).exits(1);
    assert_found(&scratch, &["** ", "\" "]);
}

/// Eight sorts of name are lost, which are enough to be shown as one finding.
fn many_lost_names_hide_no_lost_space() {
    let scratch = with_sums();
    let names = String::from_iter("jkpquvyz".chars().map(|it| format!(" loses={it}")));
    let bugs = format!("gives-blanks loses-space-after=**{names}");
    search(&scratch, &format!("{FUZZ} --inputs 4000"), &bugs).exits(1).says("lossless:text:...");
    assert_found(&scratch, &["j", "** "]);
}

/// The blank in `a⏎␣`, `0⏎␣` and `)⏎␣` is lost, but not that in `+⏎␣` or `a⏎␣b`.
fn one_text_lost_after_one_token_is_one_finding() {
    let scratch = with_sums();
    let bugs = "gives-blanks loses-last-indent loses=q";
    search(&scratch, &format!("{FUZZ} --inputs 4000"), bugs).exits(1);
    assert_found(&scratch, &["q", "\n "]);
}

fn unrelated_rejections_each_head_a_finding() {
    let scratch = with_sums();
    scratch.write("corpus/marked.sums", "\u{feff}a = 1\n");
    let line = format!("{DIFF} --inputs 1000 --corpus corpus");
    search(&scratch, &line, "rejects-bom rejects=x. rejects=// rejects=_").exits(1);
    let marks = ["\u{feff}", "0x.0", "//", "_"];
    assert_found(&scratch, &marks);
    for sources in scratch.findings().iter().map(all_sources) {
        let mark = marks.iter().find(|&it| sources[0].contains(it)).unwrap();
        assert!(sources.iter().all(|it| it.contains(mark)), "{sources:?}");
    }
}

/// A lexer whose comments do not nest accepts some invalid sources, and misreads or rejects some valid ones.
fn a_sentence_is_true_of_every_source_under_it() {
    let scratch = Scratch::new();
    let gist =
        |finding: &Value| text(&finding["case"]["cause"]).split(':').next().unwrap().to_owned();
    scratch.against("diff vibefun --inputs 1000", "flat-comments double-underscore").exits(1);
    let found = scratch.findings();
    assert!(found.iter().any(|it| gist(it) == "invalid input was accepted"), "{found:?}");
    for finding in &found {
        for source in all_sources(finding) {
            let line = format!("diff vibefun --source-hex {}", hex::encode(&source));
            scratch.against(&line, "flat-comments double-underscore").exits(1);
            let alone: Vec<_> = scratch.findings().iter().map(gist).collect();
            assert!(alone.contains(&gist(finding)), "{source:?} has {alone:?}, under {finding}");
        }
    }
}

fn a_lost_last_token_is_one_finding() {
    let scratch = Scratch::new();
    scratch.against("diff prototypical --inputs 1000", "loses-last-token").exits(1);
    assert_found(&scratch, &[""]);
}

fn one_stack_trace_is_one_finding() {
    let scratch = with_sums();
    scratch.write("corpus/long.sums", "a = 10L\n");
    scratch.write("corpus/unsigned.sums", "b = 20U\n");
    for command in [&format!("{DIFF} --corpus corpus"), FUZZ] {
        search(&scratch, &format!("{command} --inputs 500"), "crashes-on-suffixes").exits(1);
        assert_found(&scratch, &["0"]);
    }
}

fn two_stack_traces_are_two_findings() {
    let scratch = with_sums();
    for command in [DIFF, FUZZ] {
        search(&scratch, &format!("{command} --inputs 500"), "crashes=** crashes=//").exits(1);
        assert_found(&scratch, &["**", "//"]);
    }
}

fn a_column_bug_is_one_finding() {
    let scratch = Scratch::new();
    scratch.write("corpus/raw", "\"é\"r#");
    for language in ["concerto", "vibefun"] {
        let line = format!("diff {language} --inputs 1000 --corpus corpus");
        scratch.against(&line, "byte-columns").exits(1).says("cause: wrong position");
        assert_found(&scratch, &[""]);
    }
}

fn crashes_come_first_and_lenience_last() {
    let scratch = with_sums();
    // The shorter the source, the later its finding belongs.
    search(&scratch, &format!("{DIFF} --inputs 1000"), "skips=@ as-string=** crashes=x.").exits(1);
    assert_eq!(sources(&scratch), ["0x.0", "**", "@"]);
    let printed =
        search(&scratch, &format!("{DIFF} --inputs 1000"), "skips=@ rejects=** crashes=x.");
    let place = |cause| printed.stdout.find(&format!("cause: {cause}")).unwrap();
    let causes = ["the lexer crashed", "valid input was rejected", "invalid input was accepted"];
    assert!(causes.map(place).is_sorted(), "{}", printed.stdout);
}

/// Runs the first rerun line that was printed. It is for a POSIX shell, so where there is no bash
/// there is nothing to run.
fn rerun(scratch: &Scratch, ran: &Ran) -> Option<Ran> {
    let line = ran.stdout.lines().find_map(|it| it.strip_prefix("  rerun: ")).unwrap();
    // The `bash` of Windows starts a Linux system, in which the command's paths lead nowhere.
    if cfg!(windows) {
        return None;
    }
    Some(Ran::wait(scratch.command("bash", "-c").arg(line).spawn().ok()?))
}

fn the_rerun_line_of_a_long_finding_shows_just_that() {
    let scratch = with_sums();
    let mut rng = fastrand::Rng::with_seed(1);
    let word: String = std::iter::repeat_with(|| rng.alphabetic()).take(300).collect();
    scratch.write("corpus/number.sums", "7".repeat(4301));
    scratch.write("corpus/word.sums", &word);
    for command in [&format!("{DIFF} --corpus corpus"), FUZZ] {
        // The first source is a run of one character, and the second has no shorter spelling.
        for bug in ["most-digits=4300", &format!("miswrites={word} as-string={word}")] {
            let ran = search(&scratch, &format!("{command} --inputs 20"), bug).exits(1);
            let (written, cause) =
                (scratch.read("r.json"), &scratch.findings()[0]["case"]["cause"]);
            if let Some(again) = rerun(&scratch, &ran) {
                again.exits(1).says("\n1 input ").says(&text(cause));
                assert_eq!(scratch.read("r.json"), written);
            }
        }
    }
}

fn a_rerun_line_keeps_what_looks_like_a_workflow_command() {
    let scratch = Scratch::new();
    let ran = with_arguments(&scratch, "diff vibefun --source", &["\"é##[x\""], "byte-columns")
        .exits(1)
        .says("expected 1:8, got 1:9")
        .never_says("##[");
    if let Some(again) = rerun(&scratch, &ran) {
        again.exits(1).says("expected 1:8, got 1:9");
    }
}

fn a_finding_reaches_a_pipe_while_the_search_goes_on() {
    let scratch = with_sums();
    for command in [DIFF, FUZZ] {
        let mut command = scratch.command(LEXCHECK, &format!("{command} --time 100 --"));
        let mut child = command.args(fake("sums crashes=**")).spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        let (mut first, mut rest) = (String::new(), String::new());
        output.read_line(&mut first).unwrap();
        child.kill().and_then(|()| child.wait()).unwrap();
        output.read_to_string(&mut rest).unwrap();
        assert!(first.contains("`**`") && first.contains("the lexer crashed"), "{first}{rest}");
        assert!(!rest.contains("1 finding"), "the search had ended: {rest}");
    }
}

/// None of so few inputs has a `(`, but it is one of the tokens that are tried in the name's place.
fn a_hang_that_only_the_shrinking_meets_is_a_finding() {
    let scratch = with_sums();
    let line = "diff sums --suite sums --timeout 2 --inputs 4";
    search(&scratch, line, "hangs=(").never_says("hung");
    search(&scratch, line, "rejects=name rejects=number rejects=+ hangs=(")
        .exits(1)
        .says("the lexer hung");
}
