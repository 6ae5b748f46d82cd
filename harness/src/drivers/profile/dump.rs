//! Reads a lexer's own token dump, which has a token on each line, with the profile's regular
//! expressions.
//!
//! No token may be lost unseen, so a line that no pattern matches is a fault. The exception is the
//! output of a lexer that rejects the source, which may hold an error message.

use std::borrow::Cow;

use regex::{Captures, Regex};

use crate::base::error::Result;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Node, word};
use crate::model::{Diagnostic, Reply, Token};

pub const KEYS: &[&str] = &["token", "error", "ignore", "quoted"];
const TOKEN_GROUPS: &[&str] =
    &["kind", "text", "value", "start", "end", "line", "column", "end_line", "end_column"];
const ERROR_GROUPS: &[&str] = &["code", "message", "start", "end", "line", "column"];

/// The patterns for the lines of a dump.
#[derive(Clone, Debug)]
pub struct Dump {
    token: Regex,
    error: Option<Regex>,
    ignore: Option<Regex>,
    /// Whether `text` and `value` are printed as string literals.
    quoted: bool,
}

/// Compiles the pattern at `node`, which may name only these `groups`.
fn pattern(node: Node<'_>, groups: &[&str]) -> Result<Regex> {
    let regex = Regex::new(node.text()?).map_err(|error| {
        let error = error.to_string();
        let cause = error.lines().last().unwrap_or_default().trim_start_matches("error: ");
        node.error(format!("the pattern is malformed: {}", lexcheck_reports::visible(cause)))
    })?;
    match regex.capture_names().flatten().find(|name| !groups.contains(name)) {
        Some(name) => Err(node.error(unknown("group", name, groups.iter().copied()))),
        None => Ok(regex),
    }
}

impl Dump {
    pub fn read(node: Node<'_>) -> Result<Self> {
        let fields = node.fields(KEYS)?;
        let token = pattern(fields.require("token")?, TOKEN_GROUPS)?;
        if !token.capture_names().any(|name| name == Some("kind")) {
            return Err(fields.require("token")?.error("the pattern needs a group (?<kind>…)"));
        }
        Ok(Self {
            token,
            error: fields.optional("error", |it| pattern(it, ERROR_GROUPS))?,
            ignore: fields.optional("ignore", |it| pattern(it, &[]))?,
            quoted: fields.or_default("quoted", Node::flag)?,
        })
    }

    /// What [`Self::read`] reads, as YAML on one line.
    pub fn yaml(&self) -> String {
        let patterns = [
            ("token", Some(&self.token)),
            ("error", self.error.as_ref()),
            ("ignore", self.ignore.as_ref()),
        ];
        let given = patterns
            .into_iter()
            .filter_map(|(key, it)| Some(format!("{key}: {}, ", word(it?.as_str()))));
        format!("{{{}quoted: {}}}", String::from_iter(given), self.quoted)
    }

    /// Reads a whole dump. The error says which line could not be read.
    pub fn parse(&self, output: &[u8]) -> Result<Reply, String> {
        let mut reply = Reply::default();
        let output = String::from_utf8_lossy(output);
        for line in output.trim_start_matches('\u{feff}').lines() {
            self.read_line(line, &mut reply)?;
        }
        Ok(reply)
    }

    /// Reads the lines that the patterns match, and passes over all the others.
    pub fn parse_among_prose(&self, output: &[u8]) -> Reply {
        let mut reply = Reply::default();
        let output = String::from_utf8_lossy(output);
        for line in output.trim_start_matches('\u{feff}').lines() {
            let _ = self.read_line(line, &mut reply);
        }
        reply
    }

    /// Adds the token or the error on `line` to `reply`.
    fn read_line(&self, line: &str, reply: &mut Reply) -> Result<(), String> {
        if line.trim().is_empty() || self.ignore.as_ref().is_some_and(|it| it.is_match(line)) {
            return Ok(());
        }
        if let Some(found) = self.error.as_ref().and_then(|error| error.captures(line)) {
            reply.diagnostics.push(Diagnostic {
                code: text(&found, "code").map(Cow::Owned),

                start: number(&found, "start")?,
                end: number(&found, "end")?,
                line: number(&found, "line")?,
                column: number(&found, "column")?,
                message: text(&found, "message"),
                ..Diagnostic::default()
            });
        } else if let Some(found) = self.token.captures(line) {
            let literal =
                |name| text(&found, name).map(|it| if self.quoted { unquote(&it) } else { it });
            reply.tokens.push(Token {
                kind: text(&found, "kind").unwrap_or_default().into(),
                start: number(&found, "start")?,
                end: number(&found, "end")?,
                text: literal("text"),
                line: number(&found, "line")?,
                column: number(&found, "column")?,
                end_line: number(&found, "end_line")?,
                end_column: number(&found, "end_column")?,
                value: literal("value"),
                ..Token::default()
            });
        } else {
            return Err(format!("no pattern under `dump` matches its line {}", quote(line)));
        }
        Ok(())
    }
}

fn text(found: &Captures<'_>, group: &str) -> Option<String> {
    found.name(group).map(|it| it.as_str().to_owned())
}

/// A whole number in any spelling, such as `3` or `3.0`. As in a JSON reply, a negative one is a wrong
/// answer and not a broken reply, and is kept in two's complement.
fn number(found: &Captures<'_>, group: &str) -> Result<Option<usize>, String> {
    let parse = |text: String| {
        let whole = text.trim().parse::<f64>().ok().filter(|number| number.fract() == 0.0);
        let whole = whole.map(|number| (number as isize).cast_unsigned());
        whole.ok_or_else(|| format!("the group `{group}` holds {}, no number", quote(text)))
    };
    text(found, group).map(parse).transpose()
}

/// The text of a string literal as JSON, Python or Rust prints it. Anything that is not in quotes
/// is returned unchanged.
fn unquote(literal: &str) -> String {
    if let Ok(text) = serde_json::from_str(literal) {
        return text;
    }
    let inside = |mark| literal.strip_prefix(mark)?.strip_suffix(mark);
    let Some(mut rest) = inside('\'').or_else(|| inside('"')) else { return literal.to_owned() };
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        let (character, length) = escape(after).unwrap_or(('\\', 0));
        text.push_str(before);
        text.push(character);
        rest = &after[length..];
    }
    text + rest
}

/// The character that the escape at the start of `text` stands for, and the escape's length.
fn escape(text: &str) -> Option<(char, usize)> {
    let scalar = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    let fixed = |digits: usize| Some((scalar(text.get(1..=digits)?)?, digits + 1));
    match text.chars().next()? {
        'n' => Some(('\n', 1)),
        'r' => Some(('\r', 1)),
        't' => Some(('\t', 1)),
        '0' => Some(('\0', 1)),
        itself @ ('\\' | '\'' | '"') => Some((itself, 1)),
        'x' => fixed(2),
        'u' if text.starts_with("u{") => {
            let close = text.bytes().take(9).position(|byte| byte == b'}')?;
            Some((scalar(&text[2..close])?, close + 1))
        }
        'u' => fixed(4),
        'U' => fixed(8),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::unquote;

    #[test]
    fn literals_of_json_python_and_rust_are_read() {
        assert_eq!(unquote(r#""\ud83d\ude00\b""#), "😀\u{8}");
        assert_eq!(unquote(r"'a\'\x0c\\n\U0001f600\u00e9'"), "a'\u{c}\\n😀é");
        assert_eq!(unquote(r#""\u{1f600}\0\q\xé""#), "😀\0\\q\\xé");
        assert_eq!(unquote("'"), "'");
        assert_eq!(unquote("12"), "12");
    }
}
