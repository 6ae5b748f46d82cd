//! Which sources a lexer is asked about.

use std::sync::Arc;

use super::*;
use crate::judge::habits::Known;
use crate::languages::Oracle;

#[test]
fn the_known_sources_show_every_kind_and_every_way_of_counting() {
    let mut suite = SMALL.clone();
    let cases = format!(
        "cases: [{{name: a, source: '@', diagnostics: [{{code: stray}}]}}, {{name: b, source: b, tokens: [[name, b]]}},
         {{name: c, source: c, tokens: [[name, c]], also: [{{tokens: [[keyword, c]]}}]}},
         {{name: long, source: '{}', tokens: []}}]",
        " ".repeat(3000)
    );
    suite.add(&Document::parse("cases", cases.as_bytes()).unwrap(), "toy", false).unwrap();
    let known = Known::of(&suite);
    let cases = known.iter().filter(|it| it.is_case).map(|it| (&it.source[..], it.is_certain));
    assert_eq!(Vec::from_iter(cases), [(&b"b"[..], true), (b"c", false), (b"@", true)]);
    assert!(known.iter().map(|it| !it.expected.is_valid()).is_sorted());
    assert!(known.iter().filter(|it| it.source.len() > 20).count() >= 20, "no generated programs");
    assert!(known.iter().filter(|it| !it.is_case).all(|it| it.is_certain));
    for kind in SMALL.language.kinds() {
        assert!(
            known.iter().flat_map(|it| &it.expected.tokens).any(|it| it.kind == kind),
            "{kind}"
        );
    }
    for text in
        ["é", "𐐷", "中", "\t", "\r\n", "\n\r", "\u{c}", "\u{b}", "\u{85}", "\u{2028}", "\u{feff}"]
    {
        let shows_it = |it: &&Known| {
            let at = str::from_utf8(&it.source).unwrap().find(text);
            it.expected.is_valid()
                && at.is_some_and(|at| it.expected.tokens.iter().any(|it| it.start > Some(at)))
        };
        assert!(known.iter().filter(shows_it).count() >= 2, "{text:?}");
    }
}

/// The grammar, with an empty token after the last. Its place is open, so it shows nothing of counting.
#[derive(Debug)]
struct Closing;

impl Oracle for Closing {
    fn lex(&self, source: &[u8]) -> Reply {
        let mut reply = expected(str::from_utf8(source).unwrap());
        reply.tokens.push(Token::new("tag").span(source.len()..source.len()));
        reply
    }
}

/// The sources for a language that has these `cases`, and an oracle but no generator.
fn sources(cases: &[String]) -> Vec<String> {
    let mut suite = SMALL.clone();
    suite.language.oracle = Some(Arc::new(Closing));
    let cases = cases.iter().enumerate().map(|(index, it)| format!("{{name: n{index}, {it}}}"));
    let cases = format!("cases: [{}]", Vec::from_iter(cases).join(", "));
    suite.add(&Document::parse("cases", cases.as_bytes()).unwrap(), "toy", false).unwrap();
    (suite.language.grammar, suite.language.generator) = (None, None);
    Known::of(&suite).into_iter().map(|it| String::from_utf8(it.source).unwrap()).collect()
}

/// A case whose source has the names `a` and `b`.
fn with_two_names(source: &str, more: &str) -> String {
    format!("source: {source:?}, tokens: [[name, a], [name, b]], {more}")
}

#[test]
fn each_source_is_text_that_is_short_and_sent_once() {
    let blank = |length| format!("source: '{}', tokens: []", " ".repeat(length));
    let bytes = "source: [{hex: ff}], diagnostics: [{}]".to_owned();
    let found = sources(&[blank(2049), blank(2048), blank(1), blank(1), bytes]);
    assert_eq!(Vec::from_iter(found.iter().map(String::len)), [1, 2048]);
}

#[test]
fn only_plain_sources_get_characters_that_are_hard_to_count() {
    let is_varied = |case: String| sources(&[case]).len() > 1;
    assert!(is_varied(with_two_names("a b", "")));
    assert!(is_varied(with_two_names(&format!("{:40}", "a b"), "")));
    assert!(!is_varied(with_two_names(&format!("{:41}", "a b"), "")));
    assert!(!is_varied(with_two_names("a b #é", "")));
    assert!(!is_varied(with_two_names("a b", "also: [{tokens: []}]")));
    assert!(!is_varied(with_two_names("a b", "diagnostics: [{}]")));
    assert!(!is_varied("source: a, tokens: [[name, a]]".to_owned()));
}

#[test]
fn a_hard_character_goes_to_the_first_lawful_place_before_a_token() {
    let with = |text: &str, source: &str| {
        let mut found = sources(&[with_two_names(source, "")]);
        found.retain(|it| it.contains(text));
        found
    };
    assert_eq!(with("\u{c}", "a b"), ["\u{c}a b"]);
    assert_eq!(with("é", "a   #\nb"), ["a   #é\nb"]);
    assert!(with("é", "a b #c").is_empty());
    assert!(with("é", "a b\"\"").is_empty());
}
