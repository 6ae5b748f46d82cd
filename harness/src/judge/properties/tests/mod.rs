//! Holds a small lexer to the properties, in many lawful styles and with one bug at a time.

mod evidence;
mod toy;

use std::collections::BTreeSet;

use super::Properties;
use crate::drivers::profile::Habits;
use toy::Toy;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "bc", "1", "007", " ", " ", "\n", "\n", "\r\n", "\r", "\t", "\u{c}", "\u{2028}", "\u{feff}", "(", "=", "==",
    ";", "\"", "\"a\"", "\"é\"", "\"a𐐷\"", "\"a\nb\"", "# a", "# é", "/* a */", "/* a\n𐐷 */", "\\\n", "é", "$",
];

/// The signatures of what the toy breaks on 800 random sources, and an example of the first.
fn broken(quirks: &str) -> (BTreeSet<String>, String) {
    let mut lex = |source: &[u8]| Some(Toy(quirks).lex(str::from_utf8(source).unwrap()));
    let properties = Properties::learn(&Habits::default(), &[], &mut lex);
    let (mut rng, mut found, mut example) =
        (fastrand::Rng::with_seed(1), BTreeSet::new(), String::new());
    for round in 0..800 {
        let mut source: String =
            (0..rng.usize(1..6)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        if round % 4 == 0 {
            source = source.replace('\r', "").replace('\n', "\r\n");
        }
        let reply = Toy(quirks).lex(&source);
        for violation in properties.check(source.as_bytes(), &reply, &mut lex) {
            let (property, rule) = violation.rule(&reply);
            if found.insert(format!("{}:{rule}", property.name())) {
                example +=
                    &format!("{source:?}: {}\n", violation.describe(source.as_bytes(), &reply));
            }
        }
    }
    (found, example + &properties.inferred().join("\n"))
}

#[test]
fn lawful_lexers_break_nothing() {
    #[rustfmt::skip]
    let styles = [
        "", "trivia", "newlines inserts stops", "offsets", "offsets utf16", "offsets chars no-end lines",
        "offsets inclusive from-one chars", "offsets inclusive text trivia", "offsets text cooked values utf16",
        "offsets text lines ends trivia error-tokens", "offsets text no-end cooked chars", "text trivia",
        "text trivia skips-comments", "text trivia cooked", "text lines ends chars inserts newlines",
        "text lines ends cooked utf16 from-one", "text lines no-column inserts", "lines chars", "lines tab-stops newlines inserts",
        "offsets lines ends tab-stops any-break chars strips-bom", "offsets text lines inserts newlines stops",
        "offsets bans-cr", "offsets values ascii-strings", "text trivia ascii-strings error-tokens",
    ];
    let wrong =
        styles.map(|it| (it, broken(it))).into_iter().filter(|(_, (found, _))| !found.is_empty());
    let wrong: Vec<_> = wrong.map(|(style, (_, example))| format!("{style}\n{example}")).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn each_bug_breaks_its_property() {
    let bugs = [
        ("offsets text short-span", "spans:text"),
        ("offsets long-last-string", "spans:outside"),
        ("offsets text cooked-numbers pads-strings", "spans:text"),
        ("offsets trivia loses-spaced-strings", "lossless:text"),
        ("offsets loses-last-number", "lossless:last-token"),
        ("text newlines loses-last-number", "lossless:last-token"),
        ("loses-last-number", "lossless:last-token"),
        ("text trivia loses-break-after-semicolon", "lossless:text"),
        ("offsets trivia loses-break-after-semicolon", "lossless:text"),
        ("offsets lines comments-have-no-lines", "positions:line"),
        ("text lines no-column comments-have-no-lines", "positions:line"),
        ("text lines late-columns-from-zero", "positions:column"),
        ("lines late-columns-from-zero", "positions:column"),
        ("offsets lines chars strings-in-bytes", "positions:column"),
        ("continues-only-lf", "line-endings:rejected"),
        ("forgets-cr", "line-endings:rejected"),
        ("newlines cr-is-newline", "line-endings:kinds"),
        ("values latin-1", "unicode:value"),
        ("lines chars strings-in-bytes", "unicode:width"),
        ("no-astral", "unicode:rejected"),
    ];
    let missed = bugs
        .map(|(bug, wanted)| (bug, wanted, broken(bug)))
        .into_iter()
        .filter(|it| !it.2.0.contains(it.1));
    let missed: Vec<_> = missed.map(|(bug, _, (_, example))| format!("{bug}\n{example}")).collect();
    assert!(missed.is_empty(), "{}", missed.join("\n\n"));
}

#[test]
fn a_lexer_may_tidy_its_source_before_it_starts() {
    // As Pygments does, it makes every line break an LF, strips those at the ends, and adds one.
    let mut lex = |source: &[u8]| {
        let source = str::from_utf8(source).unwrap().replace("\r\n", "\n").replace('\r', "\n");
        Some(Toy("text trivia").lex(&format!("{}\n", source.trim_matches('\n'))))
    };
    let properties = Properties::learn(&Habits::default(), &[], &mut lex);
    assert_eq!(properties.inferred(), ["whitespace: reported, but for line breaks at either end"]);
    for source in ["\n ", "a\r\n ", "\r\na\n\n", "a\rb # c"].map(str::as_bytes) {
        let reply = lex(source).unwrap();
        assert!(properties.check(source, &reply, &mut lex).is_empty(), "{source:?}");
    }
}

#[test]
fn what_was_inferred_is_put_into_words() {
    let (_, words) =
        broken("offsets inclusive utf16 lines tab-stops any-break trivia skips-comments");
    let expected = "offsets: from 0, `end` is inclusive, in UTF-16 units\n\
        positions: lines from 1, columns from 1, in UTF-16 units, tab stops every 4, a lone CR ends a line, \
        a form feed ends a line, U+2028 and U+2029 end a line, a byte-order mark has a width\n\
        whitespace: reported, but for text that starts with one of `#/`";
    assert_eq!(words, expected);
}
