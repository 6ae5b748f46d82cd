//! Checks that spans, lines and columns match the source, whether it is valid or not.

#![no_main]

use lexcheck::internals::invariants::{enforce, spans_round_trip};
use libfuzzer_sys::{Corpus, fuzz_target};

fuzz_target!(|input: &[u8]| -> Corpus {
    enforce(spans_round_trip, input);
    lexcheck_fuzz::keep_if_short(input)
});
