//! Spans, lines and columns lead back to the source, valid or not.
#![no_main]

use lexcheck::fuzzing::properties::{enforce, spans_round_trip};

libfuzzer_sys::fuzz_target!(|source: &[u8]| enforce(spans_round_trip, source));
