//! A mistake in an adapter is named with its cure, by `run`, `diff` and `fuzz` alike.

use crate::support::Scratch;

crate::tests! {
    places_in_kinds_are_named_and_get_no_map,
    a_source_that_is_cut_at_a_nul_is_named,
    a_sound_adapter_is_accused_of_nothing,
    a_bare_infinity_is_named,
    the_message_before_a_long_stack_trace_is_kept,
}

const RUN: &str = "run sls";
const DIFF: &str = "diff sls --inputs 600 --seed 1";
const FUZZ: &str = "fuzz sls --inputs 600 --seed 1 --without linear";

fn places_in_kinds_are_named_and_get_no_map() {
    let scratch = Scratch::new();
    // Every source would fail `diff`, and each would be looked into.
    let diff = format!("diff sls --source {}", "()".repeat(12));
    for command in [RUN, &diff, FUZZ] {
        let ran = scratch.against(command, "spans-in-kinds").never_says("cases suggest");
        ran.says("the kinds hold their tokens' places").says("send the bare name as `kind`");
    }
}

fn a_source_that_is_cut_at_a_nul_is_named() {
    let scratch = Scratch::new();
    for command in [RUN, DIFF, FUZZ] {
        let ran = scratch.against(command, "c-string");
        ran.says("the lexer reads nothing after a NUL").says("pass the source's length");
    }
    scratch.against("run vibefun", "c-string").exits(1).says("1 cause explains");
}

fn a_sound_adapter_is_accused_of_nothing() {
    let (scratch, terse) = (Scratch::new(), "wrong-span throws no-tokens-on-error");
    // The kinds of `foreign` have numbers in them.
    for (command, quirks) in
        [(RUN, terse), (DIFF, terse), (FUZZ, terse), (RUN, "foreign"), (FUZZ, "foreign")]
    {
        scratch.against(command, quirks).never_says("a NUL").never_says("tokens' places");
    }
}

fn a_bare_infinity_is_named() {
    let ran = Scratch::with_words(&["a", "boom"]).against("run --suite small", "on-boom=infinity");
    ran.exits(1).says("`Infinity` without quotes").says("send each `value` as a string");
}

fn the_message_before_a_long_stack_trace_is_kept() {
    let scratch = Scratch::with_words(&["a", "boom"]);
    for command in ["run --suite small", "diff sls --source boom", "fuzz sls --source boom"] {
        let ran = scratch.against(command, "on-boom=java").exits(1);
        ran.says("IllegalStateException: no rule").says("Lexer.java:7").says("lines left out");
    }
}
