//! Checks that a lexer gives back the tokens and errors that a program was generated from.

use lexcheck::fuzzing::properties::{enforce, structured, structured_with_errors};

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    enforce(structured, choices);
    enforce(structured_with_errors, choices);
});
