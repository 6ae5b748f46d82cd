//! Checks that no input makes a lexer panic, even when all values and diagnostics are asked for.

use lexcheck::fuzzing::properties::{enforce, never_panics};

libfuzzer_sys::fuzz_target!(|source: &[u8]| enforce(never_panics, source));
