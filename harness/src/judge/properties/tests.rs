//! Holds a small lexer to the properties, in many lawful styles and with one bug at a time.

use std::collections::BTreeSet;

use super::Properties;
use crate::drivers::profile::Habits;
use crate::model::{Diagnostic, Reply, Token};

/// A lexer of words, numbers, strings, comments and marks. Each word of `quirks` changes it.
struct Toy<'a>(&'a str);

impl Toy<'_> {
    fn has(&self, quirk: &str) -> bool {
        self.0.split(' ').any(|it| it == quirk)
    }

    fn is_space(&self, it: char) -> bool {
        let is_cr = it == '\r' && !self.has("bans-cr") && !self.has("forgets-cr");
        is_cr || " \t\u{c}\u{2028}\u{feff}".contains(it)
    }

    /// The kind and length of the token at the start of `rest`.
    fn scan(&self, rest: &str) -> (&'static str, usize) {
        let run = |test: &dyn Fn(char) -> bool| rest.find(|it| !test(it)).unwrap_or(rest.len());
        let first = rest.chars().next().unwrap();
        let through =
            |skip: usize, closer: &str| Some(rest[skip..].find(closer)? + skip + closer.len());
        let (kind, length) = match first {
            '\n' => ("newline", 1),
            '\r' if self.has("cr-is-newline") => ("newline", 1),
            '\\' if rest.starts_with("\\\n") => ("space", 2),
            '\\' if rest.starts_with("\\\r\n")
                && self.is_space('\r')
                && !self.has("continues-only-lf") =>
            {
                ("space", 3)
            }
            '#' => ("comment", run(&|it| it != '\n')),
            '/' if rest.starts_with("/*") => {
                through(2, "*/").map_or(("oops", 2), |it| ("comment", it))
            }
            '"' => through(1, "\"").map_or(("oops", 1), |it| ("string", it)),
            '=' if rest.starts_with("==") => ("mark", 2),
            '(' | ')' | '+' | '=' | ';' | '/' | '*' => ("mark", 1),
            _ if self.is_space(first) => ("space", run(&|it| self.is_space(it))),
            _ if first.is_ascii_digit() => ("number", run(&|it| it.is_ascii_digit())),
            _ if first.is_ascii_alphabetic() => ("word", run(&|it| it.is_ascii_alphanumeric())),
            _ => ("oops", first.len_utf8()),
        };
        let text = &rest[..length];
        let is_refused = (self.has("bans-cr") && text.contains('\r'))
            || (self.has("ascii-strings") && kind == "string" && !text.is_ascii())
            || (self.has("no-astral")
                && kind == "string"
                && text.chars().any(|it| it > '\u{ffff}'));
        (if is_refused { "oops" } else { kind }, length)
    }

    fn units(&self, text: &str) -> usize {
        match () {
            () if self.has("utf16") => text.encode_utf16().count(),
            () if self.has("chars") => text.chars().count(),
            () => text.len(),
        }
    }

    /// Moves `(line, column)` over the token `text`, which `rest` follows.
    fn advance(
        &self,
        (mut line, mut column): (usize, usize),
        text: &str,
        rest: &str,
    ) -> (usize, usize) {
        for (at, it) in text.char_indices() {
            let is_lone_cr =
                it == '\r' && !text[at + 1..].chars().chain(rest.chars()).take(1).eq(['\n']);
            let is_other_break =
                self.has("any-break") && (is_lone_cr || "\u{c}\u{2028}".contains(it));
            let is_missed = self.has("comments-have-no-lines") && text.starts_with("/*");
            (line, column) = match it {
                _ if (it == '\n' && !is_missed) || is_other_break => (line + 1, 0),
                '\t' if self.has("tab-stops") => (line, column / 4 * 4 + 4),
                _ if self.has("strings-in-bytes") && text.starts_with('"') => {
                    (line, column + it.len_utf8())
                }
                _ => (line, column + self.units(it.encode_utf8(&mut [0; 4]))),
            };
        }
        (line, column)
    }

    fn token(
        &self,
        kind: &'static str,
        text: &str,
        start: usize,
        from: (usize, usize),
        to: (usize, usize),
    ) -> Token {
        let mut token = Token::new(kind);
        let (base, inclusive) =
            (usize::from(self.has("from-one")), usize::from(self.has("inclusive")));
        let is_short = self.has("short-span") && text == "==";
        let end = (start + self.units(text) + base).wrapping_sub(inclusive + usize::from(is_short));
        if self.has("offsets") {
            (token.start, token.end) =
                (Some(start + base), Some(end).filter(|_| !self.has("no-end")));
        }
        let inside = text.trim_matches('"');
        token.text = self.has("text").then(|| match kind {
            "string" if self.has("cooked") => inside.to_owned(),
            "string" if self.has("pads-strings") => format!("{text}?"),
            "number" if self.has("cooked-numbers") => text.parse::<f64>().unwrap().to_string(),
            "number" if self.has("cooked") => text.parse::<f64>().unwrap().to_string(),
            "word" if self.has("cooked") => text.to_uppercase(),
            _ if self.has("cooked") => text.replace("\r\n", "\n"),
            _ => text.to_owned(),
        });
        if self.has("lines") {
            let column =
                from.1 + 1 - base - usize::from(self.has("late-columns-from-zero") && from.0 > 0);
            (token.line, token.column) =
                (Some(from.0 + 1), Some(column).filter(|_| !self.has("no-column")));
        }
        if self.has("ends") {
            (token.end_line, token.end_column) = (Some(to.0 + 1), Some(to.1 + 1 - base));
        }
        token.value = (kind == "string" && self.has("values")).then(|| match self.has("latin-1") {
            true => inside.bytes().map(char::from).collect(),
            false => inside.to_owned(),
        });
        token
    }

    fn lex(&self, source: &str) -> Reply {
        let source =
            source.strip_prefix('\u{feff}').filter(|_| self.has("strips-bom")).unwrap_or(source);
        let (mut reply, mut at, mut from) = (Reply::default(), 0, (0, 0));
        while at < source.len() {
            let (kind, length) = self.scan(&source[at..]);
            let (text, rest) = source[at..].split_at(length);
            let (start, to) = (self.units(&source[..at]), self.advance(from, text, rest));
            let is_trivia =
                matches!(kind, "space" | "comment") || (kind == "newline" && !self.has("newlines"));
            let is_lost = (self.has("loses-last-number") && kind == "number" && rest.is_empty())
                || (self.has("loses-break-after-semicolon")
                    && source[..at].ends_with(';')
                    && text == "\n")
                || (self.has("loses-spaced-strings")
                    && kind == "string"
                    && text.contains([' ', '\n']))
                || (self.has("skips-comments") && kind == "comment");
            if kind == "oops" && !self.has("error-tokens") {
                reply.diagnostics.push(Diagnostic::error());
                if self.has("stops") {
                    return reply;
                }
            } else if !is_lost && (!is_trivia || self.has("trivia")) {
                let mut token = self.token(kind, text, start, from, to);
                token.end = token.end.map(|it| {
                    it + usize::from(
                        self.has("long-last-string") && kind == "string" && rest.is_empty(),
                    )
                });
                reply.tokens.push(token);
            }
            if self.has("inserts")
                && kind == "newline"
                && source[..at].trim_end_matches('\r').ends_with(char::is_alphanumeric)
            {
                let mut semicolon = self.token("mark", "", start, from, from);
                semicolon.text = semicolon.text.map(|_| ";".to_owned());
                reply.tokens.push(semicolon);
            }
            if self.has("inserts") && kind == "newline" && rest.starts_with(' ') {
                reply.tokens.push(self.token("indent", "", start + 1, (to.0, 7), to));
            }
            (at, from) = (at + length, to);
        }
        reply.tokens.push(self.token("eof", "", self.units(source), from, from));
        reply
    }
}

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
