//! Checks that no input makes a lexer panic, even when all values and diagnostics are asked for.

#![no_main]

use lexcheck::internals::invariants::{enforce, never_panics};
use libfuzzer_sys::{Corpus, fuzz_target};

fuzz_target!(|input: &[u8]| -> Corpus {
    enforce(never_panics, input);
    lexcheck_fuzz::keep_if_short(input)
});
