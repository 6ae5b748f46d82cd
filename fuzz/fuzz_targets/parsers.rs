//! Checks that no case file, profile, reply or dump pattern makes the harness panic.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    lexcheck::internals::parsers::check(data);
});
