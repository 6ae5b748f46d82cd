//! A lexer gives back the tokens, and the faults, that a program was built from.
#![no_main]

use lexcheck::fuzzing::properties::{enforce, structured, structured_with_faults};

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    enforce(structured, choices);
    enforce(structured_with_faults, choices);
});
