//! Checks that every diagnostic can be shown under its source line, and is safe for a terminal.
//!
//! Rendering is so slow that the two other invariants of a source add little to it. They are checked
//! here too, because their own targets do not build on long inputs and this one does.

#![no_main]

use lexcheck::internals::invariants::{enforce, never_panics, renders, spans_round_trip};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    for invariant in [never_panics, spans_round_trip, renders] {
        enforce(invariant, input);
    }
});
