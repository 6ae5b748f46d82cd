#![no_main]
const LEXER: calc_lexer::Calc = calc_lexer::Calc { planted_bug: true };
libfuzzer_sys::fuzz_target!(|data: &[u8]| lexcheck::fuzz(&LEXER, "calc", data));
