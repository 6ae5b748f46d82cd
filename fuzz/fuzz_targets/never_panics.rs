//! No bytes make a lexer panic, with every value cooked and every diagnostic rendered.
#![no_main]

use lexcheck::fuzzing::properties::{enforce, never_panics};

libfuzzer_sys::fuzz_target!(|source: &[u8]| enforce(never_panics, source));
