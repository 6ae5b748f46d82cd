//! Checks that a lexer gives back the tokens and errors that a program was generated from.

#![no_main]

use lexcheck::internals::invariants::{enforce, structured, structured_with_errors};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    enforce(structured, input);
    enforce(structured_with_errors, input);
});
