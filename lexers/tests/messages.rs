//! What diagnostics say.

use lexcheck_lexers::Language::{
    self, Concerto, Cursive, Prototypical, Sls, Vibefun, Vibefun2026_07, VibefunAsi,
};
use lexcheck_lexers::{Diagnostic, Lexer, Severity};

fn diagnostics(language: Language, source: &[u8]) -> Vec<Diagnostic<'_>> {
    let lexer = Lexer::new(language, source);
    lexer.clone().flat_map(|piece| lexer.diagnostics(piece)).collect()
}

fn message(language: Language, source: impl AsRef<[u8]>) -> String {
    diagnostics(language, source.as_ref())[0].message()
}

#[test]
fn each_fault_says_what_is_wrong_and_how_to_fix_it() {
    #[rustfmt::skip]
    let faults = [
        (Vibefun, "@", "unexpected character `@` (U+0040)", "no vibefun token starts with it"),
        (Vibefun, "/* /* */", "the input ends at depth 1", "add a closing `*/`"),
        (Cursive, "/*/*/* /**/", "the input ends at depth 3", "add a closing `*/`"),
        (Vibefun, "\"a\n", "the line ends before", "use `\"\"\"`"),
        (Concerto, "\"a\n", "the line ends before", "use `\"\"\"`"),
        (Sls, "\"a\n", "the line ends before", "write a line break as `\\n`"),
        (Prototypical, "'a", "the input ends before", "the same quotes"),
        (Concerto, "r##\"a\"#", "the input ends before", "as many `#`"),
        (Concerto, "\"${a", "ends inside `${...}`", "close the interpolation"),
        (Sls, "''", "empty character literal", "one character"),
        (Sls, "'ab'", "`'ab'` holds more than one", "double quotes"),
        (Sls, "'a", "unterminated character", "close it with `'`"),
        (Sls, "0XF", "`0XF`: its base prefix is upper case", "`0x`"),
        (Sls, "0x", "no digit follows", "add a digit"),
        (Sls, "0b12", "too large for its base", "digits of that base"),
        (Sls, "0o8", "too large for its base", "digits of that base"),
        (Vibefun, "0xGHI", "`G` is an invalid hex digit", "digits of that base"),
        (Vibefun, "0xfg", "`g` is an invalid hex digit", "digits of that base"),
        (Vibefun, "0b1012", "`2` is an invalid binary digit", "digits of that base"),
        (Vibefun, "0o7", "runs into letters", "a space"),
        (Vibefun2026_07, "0o7", "has no octal numbers", "base 10, 16 or 2"),
        (Vibefun2026_07, "0x_A", "no digit follows", "add a digit"),
        (VibefunAsi, "0o8", "runs into letters", "a space"),
        (VibefunAsi, "\"a\n", "the line ends before", "use `\"\"\"`"),
        (Sls, "-0ox", "`x` is an invalid octal digit", "digits of that base"),
        (Cursive, "0bu8", "no digit follows", "add a digit"),
        (Sls, "1e5", "has no exponents", "all the digits"),
        (Sls, "1x", "runs into letters", "a space"),
        (Vibefun, "1_", "underscore is misplaced", "between two digits"),
        (Vibefun, "1e1_0", "exponent has an underscore", "digits alone"),
        (Vibefun, "1e+", "`1e+`: its exponent has no digits", "add digits"),
        (Vibefun, "1.2.3", "multiple decimal points", "one decimal point"),
        (Vibefun, "1e2.5", "exponent is not an integer", "fraction"),
        (Concerto, "9223372036854775809", "is out of range", "64 bits, signed"),
        (Sls, "-9223372036854775809", "is out of range", "-2^63 to 2^64-1"),
        (Vibefun, "yield", "`yield` is reserved for future use", "another name"),
        (Cursive, "let if", "keyword `if` used as an identifier", "another name"),
        (Cursive, "a€b", "`€` (U+20AC) in identifier `a€b`", "XID_Start"),
        (Cursive, "\u{301}a", "character U+0301 in identifier", "XID_Start"),
        (Sls, "::1", "expected a name after `::`", "`::Point`"),
        (Cursive, "\u{FEFF}", "starts with a byte-order mark", "without the mark"),
        (Cursive, "a\u{FEFF}", "U+FEFF past the start", "\\u{FEFF}"),
        (Cursive, "a\x07", "forbidden control character U+0007", "as an escape"),
        (Vibefun, r#""\q""#, "unknown escape sequence `\\q`", r#"are \\ \" \' \n \r \t \xHH \uXXXX \u{...}"#),
        (Concerto, r#""\x41""#, "unknown escape sequence `\\x41`", r#"are \\ \" \n \r \t \0 \u{...}"#),
        (Sls, r#""\x4""#, "incomplete escape sequence `\\x4`", r"\0 \xHH \u{...}"),
        (Sls, r#""\u{}""#, "incomplete escape sequence `\\u{}`", r"\u{...}"),
        (Sls, r#""\u41""#, "incomplete escape sequence `\\u`", r"\u{...}"),
        (Sls, r#""\u{0000041}""#, "too many digits", "one to six"),
        (Sls, r#""\u{DFFF}""#, "names a surrogate", "own code point"),
        (Sls, r#""\u{110000}""#, "out of range", "10FFFF"),
        (Vibefun, "\"\"\"\\\n\"\"\"", "cannot escape a line break", "remove it"),
    ];
    for (language, source, message, help) in faults {
        let found = diagnostics(language, source.as_bytes());
        assert_eq!(found.len(), 1, "{source:?}: {found:?}");
        assert!(found[0].message().contains(message), "{source:?}: {found:?}");
        assert!(found[0].help().contains(help), "{source:?}: {}", found[0].help());
    }
}

#[test]
fn only_cursives_leading_mark_is_a_warning() {
    let found = diagnostics(Cursive, "\u{FEFF}$".as_bytes());
    let severities: Vec<_> = found.iter().map(Diagnostic::severity).collect();
    assert_eq!(severities, [Severity::Warning, Severity::Error]);
    assert_eq!([Severity::Warning.name(), Severity::Error.name()], ["warning", "error"]);
    assert_eq!(format!("{:?}", found[1]), "E-SRC-0309 at 3..4: unexpected character `$` (U+0024)");
}

#[test]
fn invisible_characters_are_named_and_never_printed() {
    assert_eq!(message(Concerto, "\u{202E}"), "unexpected character U+202E");
    assert_eq!(message(Concerto, "\u{2028}"), "unexpected character U+2028");
    assert_eq!(
        message(Sls, "'a \x1B'"),
        "character literal `'a <U+001B>'` holds more than one character"
    );
}

#[test]
fn at_most_forty_characters_are_quoted() {
    let nines = "9".repeat(40);
    assert_eq!(message(Sls, &nines), format!("integer `{nines}` is out of range"));
    assert_eq!(message(Sls, nines.clone() + "9"), format!("integer `{nines}...` is out of range"));
}

#[test]
fn utf16_is_recognised_with_or_without_its_mark() {
    for encode in [u16::to_le_bytes, u16::to_be_bytes] {
        for text in ["\u{FEFF}変数", "let é = 1", "let x = 1", "ab"] {
            let source: Vec<u8> = text.encode_utf16().flat_map(encode).collect();
            for language in [Concerto, Vibefun, Cursive, Sls] {
                let first = &diagnostics(language, &source)[0];
                assert!(first.message().ends_with("looks like UTF-16"), "{text}: {first:?}");
                assert_eq!(first.help(), "save the file as UTF-8");
            }
        }
    }
}

#[test]
fn a_stray_nul_is_not_taken_for_utf16() {
    for source in ["\0", "a\0", "a\0bc", "\0\0\0\0", "let x\0 = 1"] {
        assert_eq!(message(Concerto, source), "unexpected character U+0000", "{source:?}");
    }
    assert_eq!(message(Concerto, "#\0a\0b\0"), "unexpected character `#` (U+0023)");
}

#[test]
fn a_legacy_code_page_is_recognised() {
    for source in [&b"caf\xE9 au lait"[..], b"caf\xE9", b"gr\xF6\xDFe", b"\x93quoted\x94"] {
        assert!(message(Sls, source).contains("a legacy code page"), "{source:?}");
    }
    assert_eq!(message(Sls, b"a\xC0\xAF"), "the source is not valid UTF-8 (byte 0xC0)");
    assert_eq!(message(Sls, b"\xC3\xA9\xC3"), "the source is not valid UTF-8 (byte 0xC3)");
}

/// A case cannot show this, because it takes each code's earlier name as an alias.
#[test]
fn vibefun_of_july_2026_gives_the_codes_of_its_catalogue() {
    let faults = [
        ("\"a\n", "VF1001"),
        ("\"a", "VF1002"),
        ("\"\"\"a", "VF1003"),
        (r#""\q""#, "VF1010"),
        (r#""\x4""#, "VF1011"),
        (r#""\u{110000}""#, "VF1012"),
        ("1__0", "VF1100"),
        ("0b", "VF1101"),
        ("0X", "VF1102"),
        ("0o", "VF1103"),
        ("1e", "VF1104"),
        ("/*", "VF1300"),
        ("@", "VF1400"),
        ("async", "VF1500"),
    ];
    for (source, code) in faults {
        assert_eq!(diagnostics(Vibefun2026_07, source.as_bytes())[0].code(), code, "{source}");
    }
}
