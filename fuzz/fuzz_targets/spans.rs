//! Checks that spans, lines and columns match the source, whether it is valid or not.

use lexcheck::fuzzing::properties::{enforce, spans_round_trip};

libfuzzer_sys::fuzz_target!(|source: &[u8]| enforce(spans_round_trip, source));
