//! Checks that no case file, profile, reply or dump pattern makes the harness panic.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    lexcheck::fuzzing::parsers::check(data);
});
