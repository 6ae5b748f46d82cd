//! A hang holds up neither a run nor a search for its whole time-out.

use crate::support::Scratch;

crate::tests! { a_slow_case_passes_while_the_run_goes_on, a_hang_on_the_corpus_leaves_time_to_search }

/// The lexer replies to `slow` only once it has been asked `last`. So `slow` can only pass if the run
/// goes on without it and still takes its reply.
fn a_slow_case_passes_while_the_run_goes_on() {
    for (mode, quirks) in [("stream", ""), ("stream", "lazy-flush"), ("once", "once=sls")] {
        let scratch =
            Scratch::with_words(&["a", "b", "stuck", "c", "slow", "last", "stuck", "stuck", "d"]);
        let line = format!("run --suite small --mode {mode} --timeout 2");
        let quirks = format!("{quirks} hang-on=stuck wait-on=slow signal-on=last");
        scratch.against(&line, &quirks).exits(1).says("the lexer hung").says("6 passed, 3 failed");
        assert_eq!(scratch.with_status("fail"), ["sls/w/2", "sls/w/6", "sls/w/7"], "{quirks}");
    }
}

/// `fuzz` first infers the lexer's habits from the corpus. The time-out is longer than the whole search.
fn a_hang_on_the_corpus_leaves_time_to_search() {
    let scratch = Scratch::new();
    scratch.write("corpus/a.vf", "let a = b @ c\n");
    let line = "fuzz vibefun --corpus corpus --without linear --time 12 --timeout 60 --inputs 100";
    scratch.against(line, "hang-on=@").exits(1).says("the lexer hung");
    assert_eq!(scratch.json("r.json")["inputs"], 100);
}
