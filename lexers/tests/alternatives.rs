//! The errors that another lexer may report in place of the first one. The conformance suite lists
//! them for its own cases; these are the sources that it has no case for.

use std::ops::Range;

use lexcheck_lexers::Language::{self, Concerto, Cursive, Prototypical, Sls, Vibefun};
use lexcheck_lexers::Lexer;

fn alternatives(language: Language, source: impl AsRef<[u8]>) -> Vec<(&'static str, Range<usize>)> {
    let found = Lexer::new(language, source.as_ref()).alternatives();
    found.iter().map(|it| (it.code(), it.span())).collect()
}

#[test]
fn a_valid_source_has_none() {
    for language in Language::with_revisions() {
        assert_eq!(alternatives(language, "\u{FEFF}a \"b\\\\\""), []);
    }
}

#[test]
fn only_the_first_error_has_any() {
    assert_eq!(alternatives(Vibefun, "@ \"a\\"), []);
    assert_eq!(alternatives(Cursive, "\u{FEFF}\"a\\"), [("E-SRC-0302", 5..6)]);
}

#[test]
fn a_last_backslash_is_an_invalid_escape_unless_it_is_escaped_or_raw() {
    assert_eq!(alternatives(Vibefun, r#""""\\\"#), [("invalid-escape", 5..6)]);
    assert_eq!(alternatives(Vibefun, r#""\\\\"#), []);
    assert_eq!(alternatives(Concerto, r##"r#"\"##), []);
    assert_eq!(alternatives(Prototypical, r#""\"#), []);
}

#[test]
fn a_later_piece_of_a_string_is_blamed_from_that_strings_own_opening() {
    assert_eq!(alternatives(Concerto, r#""${"${a}\q\z"}""#), [("invalid-escape", 3..12)]);
    assert_eq!(alternatives(Concerto, r#""${~}""#), []);
}

#[test]
fn a_stray_character_joins_only_a_token_that_it_touches() {
    let whole = [("unexpected-character", 2..6), ("unterminated-string", 2..6)];
    assert_eq!(alternatives(Concerto, "a r###x"), whole);
    assert_eq!(alternatives(Sls, "::aé"), [("unexpected-character", 0..5)]);
    for source in ["r #", "ar#", "\"r\"#", "a é", "a\u{A0}", "a~", "(é"] {
        assert_eq!(alternatives(Concerto, source), [], "{source:?}");
    }
}

#[test]
fn an_underscore_in_place_of_a_digit_is_either_fault_where_each_has_a_code() {
    assert_eq!(alternatives(Language::Vibefun2026_07, "1e+_5"), [("VF1100", 0..5)]);
    assert_eq!(alternatives(Language::Vibefun2026_07, "1e+"), []);
    assert_eq!(alternatives(Vibefun, "1_0e+"), []);
}

#[test]
fn an_error_after_an_invalid_byte_cannot_come_first() {
    assert_eq!(alternatives(Vibefun, b"\"\xFF\" @"), [("invalid-utf8", 0..2)]);
}

#[test]
fn a_control_in_an_unclosed_literal_may_be_an_ingestion_fault() {
    assert_eq!(alternatives(Cursive, "\"\x01\n\u{FEFF}"), [("E-SRC-0104", 1..2)]);
    assert_eq!(alternatives(Cursive, "\"\x01\"\u{FEFF}"), []);
}

#[test]
fn many_faults_give_one_alternative_for_each_code() {
    const N: usize = 30_000;
    let expected = [
        ("E-SRC-0101", 5 * N - 5..5 * N - 4),
        ("E-SRC-0104", 5 * N - 4..5 * N - 3),
        ("E-SRC-0103", 5 * N - 3..5 * N),
    ];
    assert_eq!(alternatives(Cursive, b"\xFF\x01\xEF\xBB\xBF".repeat(N)), expected);
    let source = "\"${a}".to_owned() + &"\\q".repeat(N) + "\"";
    assert_eq!(alternatives(Concerto, source), [("invalid-escape", 0..5 + 2 * N)]);
}
