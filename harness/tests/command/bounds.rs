//! Neither a crash nor a large corpus uses up a search. Work is counted, and never timed.

use crate::planted::{DIFF, FUZZ, search, sources, with_sums};
use crate::support::Scratch;

crate::tests! {
    a_crash_on_a_very_long_number_costs_few_starts, a_crash_on_deep_nesting_costs_few_starts,
    a_crash_on_a_common_token_costs_few_starts, a_crash_on_every_stray_character_costs_few_starts,
    large_files_are_sent_whole_but_not_built_on,
}

const INPUTS: usize = 2000;

/// Runs both commands on a lexer with `bug`, and with `file` in the corpus. Each must try all its
/// inputs and find the bug once, and start the lexer at most so often. Gives the findings' sources.
fn costs_at_most(most_starts: usize, bug: &str, file: &str) -> [String; 2] {
    [&format!("{DIFF} --corpus corpus"), FUZZ].map(|command| {
        let scratch = with_sums();
        scratch.write("corpus/b.sums", file);
        let line = format!("{command} --inputs {INPUTS}");
        search(&scratch, &line, &format!("keeps-log {bug}"))
            .exits(1)
            .says("1 finding, ")
            .never_says("INCOMPLETE");
        assert_eq!(scratch.json("r.json")["inputs"], INPUTS);
        let starts = scratch.read("starts").lines().count();
        assert!(starts <= most_starts, "{command}: {starts} starts");
        sources(&scratch).remove(0)
    })
}

fn a_crash_on_a_very_long_number_costs_few_starts() {
    let found = costs_at_most(50, "most-digits=4300", &format!("x = {}\n", "7".repeat(5000)));
    assert_eq!(found.map(|it| it.len()), [4301; 2]);
}

fn a_crash_on_deep_nesting_costs_few_starts() {
    let file = format!("x = {}1{}\n", "(".repeat(1200), ")".repeat(1200));
    assert_eq!(costs_at_most(50, "deepest=999", &file), ["(".repeat(1000), "(".repeat(1000)]);
}

fn a_crash_on_a_common_token_costs_few_starts() {
    assert_eq!(costs_at_most(50, "crashes=+", "1 + 1"), ["+"; 2]);
}

/// Each sort of stray character is a trigger of its own, which has to be found.
fn a_crash_on_every_stray_character_costs_few_starts() {
    costs_at_most(300, "crashes-on-strays", "1 + 1");
}

fn lengths_sent(scratch: &Scratch) -> Vec<usize> {
    scratch.read("lengths").lines().map(|it| it.parse().unwrap()).collect()
}

/// A batch of changed copies of a large file would hold that file a thousand times over.
fn large_files_are_sent_whole_but_not_built_on() {
    for command in [&format!("{DIFF} --corpus corpus"), FUZZ] {
        let scratch = with_sums();
        let line = format!("total = (total + 1) ** \"{}\"\n", "text ".repeat(40));
        let files = [1000, 1001, 1002].map(|lines| line.repeat(lines));
        for (index, file) in files.iter().enumerate() {
            scratch.write(&format!("corpus/{index}.sums"), file);
        }
        search(&scratch, &format!("{command} --inputs 1000"), "keeps-log").exits(0);
        let lengths = lengths_sent(&scratch);
        assert!(files.iter().all(|it| lengths.contains(&it.len())), "{command}");
        let (sent, corpus) = (lengths.iter().sum::<usize>(), files.concat().len());
        assert!(sent < 10 * corpus, "{command}: {sent} bytes were sent for a corpus of {corpus}");
    }
}
