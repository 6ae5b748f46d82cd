//! Where a ruling starts and stops applying. One that is missing makes `diff` blame a lawful lexer,
//! and one too many hides a real disagreement.

use lexcheck_lexers::Language::{
    self, Concerto, Concerto2026_02, Cursive, Prototypical, Sls, Vibefun, Vibefun2026_07,
    VibefunAsi,
};
use lexcheck_lexers::Lexer;

/// A ruling, sources that rest on it, and near misses that do not.
type Boundary = (Language, &'static str, &'static [&'static str], &'static [&'static str]);

#[rustfmt::skip]
const BOUNDARIES: &[Boundary] = &[
    (Concerto, "empty-interpolation", &["\"${ /**/ }\"", "\"${a}${}\"", "\"\\q${}\""], &["\"${{}}\"", "\"${\"\"}\""]),
    (Concerto, "brackets-in-interpolation", &["\"${(}\"", "\"${)}\"", "\"${[{]}}\""], &["(\"${[(a)]{}}\"]", "\"${(\"${a}\")}\""]),
    (Concerto, "doc-blank-line", &["///\n\nfn"], &["///\n//\nfn", "///\n"]),
    (Concerto, "doc-before-word", &["///\na", "///\n["], &["///\n@a", "///\nstruct"]),
    (Concerto, "line-break-in-interpolation", &["\"${a/*\n*/}\""], &["\"\"\"${a/*\n*/}\"\"\""]),
    (Concerto, "trim-one-line", &["\"\"\"\t${a}\"\"\""], &["\"\"\"${a} \"\"\""]),
    (Vibefun, "underscore-before-marker", &["1.5_E3", "1_.5_e3", "1_.5x"], &["1_.5_", "1_e", "1e_5", "0x1_e_"]),
    (Vibefun, "spread-after-integer", &["1..."], &["1 ...", "1.5...", "...1"]),
    (Cursive, "label", &["'a", "'_é: loop { break '_é }"], &["'ab'", "'1", "' a"]),
    (Cursive, "line-break-in-char", &["'\r\n'"], &["'\n\n'", "'"]),
    (Cursive, "literal-range", &["128i8", "0x100u8", "0x80000000", "4294967296usize"], &["0xFFu8", "1e99"]),
    (Cursive, "f32-value", &["16777217f32", "1e39f32"], &["0.1f64", "0.5f32", "0x1f32"]),
    (Cursive, "underscore-beside-marker", &["1__.5f32", "1e-_5", "1e_"], &["1_.5_", "1_.5_f32", "0xe_"]),
    (Cursive, "operator-list", &["a::<", "?."], &["(-", "- -", "-/**/-"]),
    (Cursive, "closing-angles", &["a<b >>= c"], &["a<b\n>>", ">> <"]),
    (Cursive, "keyword-as-name", &["type if", "var\n\n// a\nif"], &["type a if", "let if"]),
    (Sls, "annotation-tokens", &["1:a", ":a", ":"], &["1::a", "::"]),
    (Sls, "other-symbols", &[";", "\\"], &["\0", "é"]),
    (Sls, "path-without-name", &["a::1"], &["a ::"]),
    (Prototypical, "automatic-semicolon", &["a # b\n", ")\r\n", "null\n", "''\n"], &["a;\n", "\na", "a \"\n\""]),
    (Prototypical, "library-whitespace", &["\x1C"], &["\u{FEFF}", "'\x1C'"]),
    (Concerto2026_02, "later-keywords", &["agent", "\"${mock}\""], &["model", "mocks", "\"mock\""]),
    (Concerto2026_02, "doc-before-word", &["///\nconnect"], &["///\nmodel"]),
    (Vibefun2026_07, "nfc-after-escapes", &["\"e\\u0301\"", "\"\\t\u{307}\""], &["\"e\u{301}\\n\"", "\"\\u00e9\""]),
    (Vibefun2026_07, "multi-line-indentation", &["\"\"\"\r\na\"\"\"", "\"\"\"a\n\"\"\"", "\"\"\"a\n\tb\"\"\""], &["\"\"\" a\nb \"\"\"", "\"\\n \""]),
    (Vibefun2026_07, "reserved-field-name", &["a. do", "do :"], &["...do", "do::", "a.b do"]),
    (Vibefun2026_07, "unicode-version", &["\u{378}"], &["\u{2764}", "\"\u{378}\""]),
    (Vibefun2026_07, "uncoded-number", &["0b12", "0o7", "1😀", "1.2.3e_"], &["0b2", "0o8", "1_e_"]),
    (VibefunAsi, "semicolon-in-brackets", &["(a\nb", "[{}\nb", "(}\nb", "(match a\nb"], &["({a\nb", "(match)\nb", "(a\n)"]),
    (VibefunAsi, "brace-after-match", &["match (a)\n{", "match match a {}\n{"], &["match a {}\n{", "(match a)\n{", "match (a\n{"]),
    (VibefunAsi, "closing-angle", &[">>\ntype"], &[">\nif", "> let", ">=\nlet"]),
    (VibefunAsi, "semicolon-at-end", &["a\n", ") // b\n/**/"], &["a", "a;\n", ">\n"]),
    (VibefunAsi, "semicolon-near-error", &["\u{FEFF}\n@", "@ // a\n", "a\n@b"], &["a\nb@", "@a\nb", "\u{FEFF}@"]),
];

#[test]
fn each_ruling_applies_up_to_its_boundary() {
    for &(language, id, inside, outside) in BOUNDARIES {
        let applies = |source: &str| {
            Lexer::new(language, source.as_bytes()).rulings().iter().any(|it| it.id() == id)
        };
        for source in inside {
            assert!(applies(source), "{language} {source:?} should rest on {id}");
        }
        for source in outside {
            assert!(!applies(source), "{language} {source:?} should not rest on {id}");
        }
    }
}

#[test]
fn cursive_need_not_accept_more_than_a_mebibyte() {
    let rulings = |size| Lexer::new(Cursive, &vec![b' '; size]).rulings();
    assert_eq!(rulings(1 << 20), []);
    assert_eq!(rulings((1 << 20) + 1)[0].id(), "size-limit");
}
