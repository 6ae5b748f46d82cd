//! A search that saw too little is incomplete, and says why.

use crate::planted::{DIFF, search, with_sums};
use crate::support::Scratch;

crate::tests! {
    a_lexer_that_lexes_nothing_does_not_pass, a_lexer_that_gives_one_kind_is_told_to_bring_a_corpus,
    the_summary_and_the_exit_status_agree_however_short_the_time,
}

const FUZZ: &str = "fuzz --without linear --inputs 500";

fn a_lexer_that_lexes_nothing_does_not_pass() {
    let scratch = Scratch::new();
    for way in ["eof-and-error", "eof", "error-token", "error", "nothing"] {
        search(&scratch, FUZZ, &format!("gives={way}"))
            .exits(1)
            .says("INCOMPLETE: 0 findings")
            .says("may give no tokens, or reject everything");
        assert_eq!(scratch.json("r.json")["complete"], false);
    }
}

/// As PHP's does, for any source that lacks `<?php`.
fn a_lexer_that_gives_one_kind_is_told_to_bring_a_corpus() {
    search(&Scratch::new(), FUZZ, "gives=inline-html")
        .exits(1)
        .says("INCOMPLETE: 0 findings")
        .says("--corpus")
        .says("T_INLINE_HTML");
}

fn the_summary_and_the_exit_status_agree_however_short_the_time() {
    let scratch = with_sums();
    for (command, lexer) in [
        ("diff vibefun", "slow-start"),
        ("diff vibefun", ""),
        (DIFF, "sums starts-in-ms=200"),
        ("fuzz", "sums starts-in-ms=200"),
    ] {
        let ran = scratch.against(&format!("{command} --time 0.05"), lexer);
        let is_complete = scratch.json("r.json")["complete"] == true;
        let summary = ran.stdout.lines().last().unwrap();
        assert_eq!(summary.starts_with("INCOMPLETE"), !is_complete, "{}", ran.stdout);
        let ran = ran.exits(i32::from(!is_complete)).says("0 findings");
        if !is_complete {
            ran.says("--time");
        }
    }
}
