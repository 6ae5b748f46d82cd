//! The lexer that the tests hold to the properties.

use crate::model::{Diagnostic, Reply, Token};

/// A lexer of words, numbers, strings, comments and marks. Each word of `quirks` changes it.
pub struct Toy<'a>(pub &'a str);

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

    pub fn lex(&self, source: &str) -> Reply {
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
