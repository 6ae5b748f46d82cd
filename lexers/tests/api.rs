//! The parts of the library that a conformance case cannot see.

use std::borrow::Cow;

use lexcheck_lexers::Language::{self, Concerto, Cursive, Prototypical, Sls, Vibefun};
use lexcheck_lexers::{DocKind, Kind, Lexer, MAX_SOURCE_BYTES, UNICODE_VERSION, Value};

fn first_value(language: Language, source: &str) -> Option<Value<'_>> {
    let mut lexer = Lexer::new(language, source.as_bytes());
    let token = lexer.next_token();
    lexer.value(token)
}

fn pieces(language: Language, source: &str) -> Vec<(&'static str, &str)> {
    let lexer = Lexer::new(language, source.as_bytes());
    let pieces = lexer.clone().filter(|piece| piece.kind() != Kind::Eof);
    pieces.map(|piece| (lexer.kind_name(piece), &source[piece.span()])).collect()
}

fn places(language: Language, source: &str, offsets: &[usize]) -> Vec<(usize, usize)> {
    let mut lexer = Lexer::new(language, source.as_bytes());
    offsets
        .iter()
        .map(|&offset| lexer.position(offset))
        .map(|place| (place.line, place.column))
        .collect()
}

#[test]
fn languages_are_found_by_name_and_extension() {
    let facts = Language::ALL
        .iter()
        .map(|language| (language.name(), language.extension(), language.has_doc_comments()));
    let expected = [
        ("concerto", "conc", true),
        ("vibefun", "vf", false),
        ("cursive", "cursive", true),
        ("sls", "sls", false),
        ("prototypical", "prt", false),
    ];
    assert_eq!(facts.collect::<Vec<_>>(), expected);
    for &language in Language::ALL {
        assert_eq!(Language::from_name(&language.to_string()), Some(language));
        assert_eq!(Language::from_extension(language.extension()), Some(language));
    }
    assert_eq!((Language::from_name("vf"), Language::from_extension("rs")), (None, None));
}

#[test]
fn a_revision_is_found_by_its_name_and_has_its_bases_extension() {
    let facts: Vec<_> = Language::REVISIONS.iter().map(|it| (it.name(), it.base())).collect();
    let expected =
        [("concerto@2026-02", Concerto), ("vibefun@2026-07", Vibefun), ("vibefun@asi", Vibefun)];
    assert_eq!(facts, expected);
    assert_eq!(
        Language::with_revisions().collect::<Vec<_>>(),
        [Language::ALL, Language::REVISIONS].concat()
    );
    for language in Language::with_revisions() {
        assert_eq!(Language::from_name(language.name()), Some(language));
        assert_eq!(Language::from_extension(language.extension()), Some(language.base()));
    }
}

#[test]
fn an_inserted_semicolon_comes_before_the_trivia_of_its_line() {
    assert_eq!(
        pieces(Language::VibefunAsi, "a // b\r\n c"),
        [
            ("identifier", "a"),
            ("punctuation", ""),
            ("whitespace", " "),
            ("comment", "// b"),
            ("whitespace", "\r\n "),
            ("identifier", "c")
        ]
    );
}

#[test]
fn the_unicode_tables_are_of_one_version() {
    let (major, minor, patch) = UNICODE_VERSION;
    assert_eq!(unicode_normalization::UNICODE_VERSION, UNICODE_VERSION);
    assert_eq!(unicode_properties::UNICODE_VERSION, (major.into(), minor.into(), patch.into()));
}

#[test]
fn trivia_has_names_and_exact_extents() {
    assert_eq!(
        pieces(Concerto, "\u{FEFF}/// a\r\n\t// b\r\r\n/**/#"),
        [
            ("byte_order_mark", "\u{FEFF}"),
            ("doc_comment", "/// a"),
            ("whitespace", "\r\n\t"),
            ("comment", "// b\r"),
            ("whitespace", "\r\n"),
            ("comment", "/**/"),
            ("rejected", "#"),
        ]
    );
    assert_eq!(pieces(Sls, "#a\r\n"), [("directive", "#a"), ("whitespace", "\r\n")]);
    assert_eq!(pieces(Vibefun, " \r\r\n"), [("whitespace", " \r"), ("newline", "\r\n")]);
    assert_eq!(pieces(Prototypical, " \u{A0} +"), [("whitespace", " \u{A0} "), ("+", "+")]);
    assert_eq!(
        pieces(Cursive, "/* a\r b */ "),
        [("comment", "/* a"), ("newline", "\r"), ("comment", " b */"), ("whitespace", " ")]
    );
}

#[test]
fn eof_repeats_for_ever_but_ends_the_iterator() {
    for &language in Language::ALL {
        let mut lexer = Lexer::new(language, b"a ");
        assert_eq!(format!("{:?}", lexer.next_token()), "Identifier at 0..1");
        assert_eq!(lexer.clone().count(), 2);
        for _ in 0..3 {
            let eof = lexer.next_token();
            assert_eq!((eof.kind(), eof.span(), lexer.value(eof)), (Kind::Eof, 2..2, None));
            assert_eq!(lexer.next(), None);
        }
    }
}

#[test]
fn values_are_typed_and_print_as_the_protocol_has_them() {
    for (language, source, value, text) in [
        (Sls, "-0x10", Value::NegativeInteger(-16), "-16"),
        (Sls, "-0", Value::Integer(0), "0"),
        (Sls, "-1_0.5", Value::Float(-10.5), "-10.5"),
        (Sls, "false", Value::Boolean(false), "false"),
        (Cursive, r"'\x41'", Value::Char('A'), "A"),
        (Cursive, "2f32", Value::Float(2.0), "2.0"),
        (Vibefun, "1e300", Value::Float(1e300), "1e300"),
        (Vibefun, "1e309", Value::Float(f64::INFINITY), "inf"),
        (Prototypical, "007", Value::Text("007".into()), "007"),
    ] {
        assert_eq!(value.to_string(), text);
        assert_eq!(first_value(language, source), Some(value));
    }
}

#[test]
fn an_integer_past_128_bits_has_no_value() {
    for language in [Vibefun, Cursive] {
        assert_eq!(first_value(language, &u128::MAX.to_string()), Some(Value::Integer(u128::MAX)));
        assert_eq!(first_value(language, "340282366920938463463374607431768211456"), None);
        assert_eq!(first_value(language, &format!("0x1{}", "0".repeat(32))), None);
    }
}

#[test]
fn keywords_symbols_and_trivia_have_no_value() {
    for (language, source) in [
        (Concerto, "let + ; //"),
        (Vibefun, "let do\n"),
        (Cursive, "let ."),
        (Sls, "+ #"),
        (Prototypical, " #"),
    ] {
        let mut lexer = Lexer::new(language, source.as_bytes());
        assert!(lexer.clone().all(|piece| lexer.value(piece).is_none()), "{source}");
    }
}

#[test]
fn text_that_the_source_spells_out_is_borrowed() {
    for (language, source) in [
        (Concerto, "\"é\""),
        (Concerto, "\"\"\"a\"\"\""),
        (Concerto, "r#\"a\\\n\"#"),
        (Vibefun, "é"),
        (Vibefun, "\"\"\"a\nb\"\"\""),
        (Sls, "::a"),
        (Prototypical, r"'a\n'"),
    ] {
        assert!(
            matches!(first_value(language, source), Some(Value::Text(Cow::Borrowed(_)))),
            "{source}"
        );
    }
}

#[test]
fn a_position_names_its_file() {
    let mut lexer = Lexer::new(Sls, b"a\n b");
    assert_eq!(lexer.position(3).to_string(), "<input>:2:2");
    assert_eq!(lexer.with_file_name("main.sls").position(0).to_string(), "main.sls:1:1");
}

#[test]
fn columns_count_as_the_language_does_in_any_order() {
    let (source, offsets) = ("é😀a\nb😀c", [6, 2, 13, 9, 14, 0, 7]);
    assert_eq!(
        places(Sls, source, &offsets),
        [(1, 3), (1, 2), (2, 3), (2, 2), (2, 4), (1, 1), (1, 4)]
    );
    assert_eq!(
        places(Concerto, source, &offsets),
        [(1, 7), (1, 3), (2, 6), (2, 2), (2, 7), (1, 1), (1, 8)]
    );
}

#[test]
fn only_cursive_ends_a_line_at_a_lone_cr() {
    let (source, offsets) = ("a\rb\r\nc\n", [7, 5, 4, 3, 2]);
    assert_eq!(places(Cursive, source, &offsets), [(4, 1), (3, 1), (2, 3), (2, 2), (2, 1)]);
    assert_eq!(places(Vibefun, source, &offsets), [(3, 1), (2, 1), (1, 5), (1, 4), (1, 3)]);
}

#[test]
fn the_mark_takes_no_column_and_the_end_bounds_an_offset() {
    for &language in Language::ALL {
        assert_eq!(
            places(language, "\u{FEFF}a\nb", &[0, 4, usize::MAX, 3, 1]),
            [(1, 1), (1, 2), (2, 2), (1, 1), (1, 1)]
        );
    }
}

#[test]
fn a_refused_source_is_one_rejected_piece() {
    let too_large = vec![0; MAX_SOURCE_BYTES + 1];
    for (language, source, code, span) in [
        (Sls, &too_large[..], "source-too-large", 0..0),
        (Concerto, b"/// a\n\xE2\x82", "invalid-utf8", 6..8),
        (Cursive, b"/// a\n\x7F", "E-SRC-0104", 6..7),
    ] {
        let lexer = Lexer::new(language, source);
        let [whole, eof] = lexer.clone().collect::<Vec<_>>()[..] else {
            panic!("{code}: not two pieces")
        };
        assert!(lexer.refused());
        assert_eq!(
            (whole.kind(), whole.span(), eof.start()),
            (Kind::Rejected, 0..source.len(), source.len())
        );
        assert!(
            lexer.diagnostics(whole).map(|error| (error.code(), error.span())).eq([(code, span)])
        );
        assert_eq!(lexer.docs().count(), 0);
    }
    assert!(!Lexer::new(Cursive, b"$").refused());
}

#[test]
fn the_size_limit_is_stated_in_its_error() {
    let source = vec![0; MAX_SOURCE_BYTES + 1];
    let mut lexer = Lexer::new(Cursive, &source);
    let whole = lexer.next_token_or_rejected();
    assert_eq!(
        lexer.diagnostics(whole).next().unwrap().message(),
        "the source is larger than 64 MiB"
    );
}

#[test]
fn a_blank_line_inside_a_comment_does_not_detach_a_doc() {
    for language in [Concerto, Cursive] {
        let docs = Lexer::new(language, b"/// a\n/* \n\n */\nb").docs();
        assert!(docs.map(|doc| (doc.kind(), doc.attached())).eq([(DocKind::Item, true)]));
    }
    assert_eq!([DocKind::Item.name(), DocKind::Module.name()], ["item", "module"]);
}

#[test]
fn a_faulty_number_takes_one_fraction_and_in_vibefun_every_one() {
    for (language, source, rejected) in [
        (Concerto, "1a2.5e+3x.7", "1a2.5e+3x"),
        (Concerto, "1a2.5.7", "1a2.5"),
        (Concerto, "1a.5", "1a"),
        (Concerto, "1e5_5_.5", "1e5_5_"),
        (Concerto, "0b12.5", "0b12"),
        (Sls, "1e5.5", "1e5.5"),
        (Vibefun, "1.2.3e-4.5x+", "1.2.3e-4.5x"),
    ] {
        assert_eq!(pieces(language, source)[0], ("rejected", rejected));
    }
    assert_eq!(pieces(Cursive, "1u8.5")[0], ("integer", "1u8"));
}

#[test]
fn runs_and_literals_may_end_anywhere_in_a_window_of_bytes() {
    for length in 1..50 {
        let (word, gap) =
            ("continue".chars().cycle().take(length).collect::<String>(), " ".repeat(length));
        let (string, kind) =
            (format!("\"{word}\0\""), if length == 8 { "keyword" } else { "identifier" });
        let expected = [(kind, &*word), ("whitespace", &gap), ("string", &string), (kind, &word)];
        assert_eq!(pieces(Concerto, &format!("{word}{gap}{string}{word}")), expected);
        assert_eq!(pieces(Prototypical, &string), [("string", &*string)]);
    }
}
