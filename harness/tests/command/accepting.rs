//! `--accepted` silences the bugs that were stored, and no other.

use crate::planted::{DIFF, FUZZ, assert_found, keep, search, text, with_sums};
use crate::support::Scratch;

crate::tests! {
    accepted_rejections_hide_no_new_one, an_accepted_span_hides_no_other,
    a_fixed_column_bug_hides_no_new_one, a_fixed_line_bug_hides_no_new_one,
    a_fixed_token_text_hides_no_new_one, a_fixed_crash_hides_no_new_one,
    diff_names_an_accepted_finding_that_is_fixed,
}

/// Stores what `command` finds of `bugs` in `accepted.json`. Gives a line that accepts it under another seed.
fn accept(scratch: &Scratch, command: &str, bugs: &str) -> String {
    search(scratch, &format!("{command} --inputs 1000"), bugs).exits(1);
    keep(scratch, "accepted.json");
    format!("{command} --inputs 1000 --seed 2 --accepted accepted.json")
}

fn accepted_rejections_hide_no_new_one() {
    let (scratch, old) = (with_sums(), "rejects=( rejects=_ rejects=**");
    let line = accept(&scratch, DIFF, old);
    search(&scratch, &line, old).exits(0).says("0 findings").says("3 accepted");
    for new in ["+", "//"] {
        search(&scratch, &line, &format!("{old} rejects={new}")).exits(1).says("3 accepted");
        assert_found(&scratch, &[new]);
    }
}

fn an_accepted_span_hides_no_other() {
    for command in [DIFF, FUZZ] {
        let scratch = with_sums();
        let line = accept(&scratch, command, "ends-early=_");
        search(&scratch, &line, "ends-early=_").exits(0).says("1 accepted");
        for bugs in ["ends-early=_ ends-early=**", "ends-early=**"] {
            search(&scratch, &line, bugs).exits(1);
            assert_found(&scratch, &["**"]);
        }
    }
}

/// Accepts the bug `old`. The source of the bug `new` holds `mark`.
fn is_found_whether_or_not_the_old_is_fixed(command: &str, old: &str, new: &str, mark: &str) {
    let scratch = with_sums();
    let line = accept(&scratch, command, old);
    let signature = text(&scratch.findings()[0]["signature"]);
    search(&scratch, &line, old).exits(0).says("1 accepted").never_says("fixed");

    search(&scratch, &line, new).exits(1).says("0 accepted").says("fixed: the accepted finding");
    assert_found(&scratch, &[mark]);
    assert_eq!(scratch.list("fixed"), [signature]);

    search(&scratch, &line, &format!("{old} {new}"))
        .exits(1)
        .says("1 accepted")
        .never_says("fixed");
    assert_found(&scratch, &[mark]);
}

fn a_fixed_column_bug_hides_no_new_one() {
    is_found_whether_or_not_the_old_is_fixed(FUZZ, "column-after=**", "column-after=string", "\"");
}

fn a_fixed_line_bug_hides_no_new_one() {
    is_found_whether_or_not_the_old_is_fixed(FUZZ, "line-after=**", "line-after=string", "\"");
}

fn a_fixed_token_text_hides_no_new_one() {
    is_found_whether_or_not_the_old_is_fixed(FUZZ, "miswrites=_", "miswrites=string", "\"");
}

fn a_fixed_crash_hides_no_new_one() {
    is_found_whether_or_not_the_old_is_fixed(FUZZ, "crashes=**", "crashes=string", "\"");
}

fn diff_names_an_accepted_finding_that_is_fixed() {
    is_found_whether_or_not_the_old_is_fixed(DIFF, "column-after=**", "column-after=string", "\"");
}
