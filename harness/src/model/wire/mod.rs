//! Protocol 1: requests and replies as lines of JSON.
//!
//! Tokens, diagnostics and doc comments are read and written by the serde code on their own types.
//! This module adds what surrounds them, and short cuts that give the same results. Released lexers speak
//! this protocol, so a field is only ever added, and one that is not known is ignored.

pub mod field;
mod object;
pub mod server;
mod tokens;

use std::borrow::Cow;
use std::io::{self, Write};

use object::ObjectWriter;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{BOM, Diagnostic, Doc, Reply, Token};
use crate::base::wording::{quote, shorten};

/// Appends `"source":"…"`, or `"source_hex":"…"` where the source is not UTF-8.
fn write_source(out: &mut Vec<u8>, source: &[u8]) -> io::Result<()> {
    let Ok(text) = str::from_utf8(source) else {
        return write!(out, "\"source_hex\":\"{}\"", hex::encode(source));
    };
    out.write_all(b"\"source\":")?;
    if text.is_ascii() {
        return Ok(serde_json::to_writer(out, text)?);
    }
    // Everything but ASCII is escaped. A reader whose default encoding is not UTF-8 then still gets
    // the source unharmed, and one that takes U+2028 for a line break still sees a single line.
    for unit in serde_json::to_string(text)?.encode_utf16() {
        if unit < 0x80 {
            out.push(unit as u8);
        } else {
            out.extend_from_slice(b"\\u");
            out.extend(
                [12, 8, 4, 0].map(|shift| b"0123456789abcdef"[usize::from(unit >> shift) & 15]),
            );
        }
    }
    Ok(())
}

/// Appends one request line.
pub fn write_request(out: &mut Vec<u8>, id: u64, language: &str, source: &[u8]) {
    // Writing to memory cannot fail, and a language's name needs no escapes.
    let _ = write!(out, "{{\"id\":{id},\"language\":\"{language}\",");
    let _ = write_source(out, source);
    out.extend_from_slice(b"}\n");
}

#[derive(Deserialize)]
#[serde(expecting = "a JSON object with `tokens` or `diagnostics`")]
struct WireReply<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    tokens: Option<Vec<Token>>,
    diagnostics: Option<Vec<Diagnostic>>,
    docs: Option<Vec<Doc>>,
    rulings: Option<Vec<String>>,
    #[serde(borrow)]
    error: Option<&'a RawValue>,
}

/// Reads one reply, which must carry `id` if that is given. The error says what is wrong with it.
pub fn parse_reply(bytes: &[u8], id: Option<u64>) -> Result<Reply, String> {
    let bytes = bytes.strip_prefix(BOM).unwrap_or(bytes).trim_ascii();
    let text = str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed);
    if !text.starts_with('{') {
        return Err(format!("it printed {} where a JSON object was due", quote(bytes)));
    }
    let (tokens, rest) = tokens::take_from(&text).unzip();
    let wire = match rest.as_deref().map(serde_json::from_str) {
        Some(Ok(rest)) => Ok(WireReply { tokens, ..rest }),
        _ => serde_json::from_str(&text),
    };
    let wire = wire.map_err(|error| {
        if let Some(word) = bare_float(&text) {
            return format!(
                "its reply has {} without quotes, which is no JSON; make the adapter send each \
                 `value` as a string, as `str(value)` does in Python",
                quote(word)
            );
        }
        format!(
            "its reply is malformed ({}): {}",
            shorten(error.to_string().as_bytes(), 200),
            quote(bytes)
        )
    })?;
    match (id, wire.id) {
        (Some(id), None) => return Err(format!("its reply has no id; the request's was {id}")),
        (Some(id), Some(given)) if given.get().parse() != Ok(id as f64) => {
            return Err(format!("its reply has the wrong id: {}, not {id}", quote(given.get())));
        }
        _ => {}
    }
    if wire.tokens.is_none() && wire.diagnostics.is_none() {
        return Err(match wire.error {
            Some(error) => format!("it refused the request: {}", quote(error.get())),
            None => format!("its reply has neither tokens nor diagnostics: {}", quote(bytes)),
        });
    }
    Ok(Reply {
        omits_tokens: wire.tokens.is_none(),
        tokens: wire.tokens.unwrap_or_default(),
        diagnostics: wire.diagnostics.unwrap_or_default(),
        docs: wire.docs,
        rulings: wire.rulings.unwrap_or_default(),
        eof: Vec::new(),
    })
}

/// The first word for an infinite or undefined float that stands outside the strings of `json`. JSON has
/// no such numbers, but Python's `json.dumps` and C's `printf` write them.
fn bare_float(json: &str) -> Option<&str> {
    let (mut is_in_string, mut is_escaped) = (false, false);
    let mut words = json.split(|it: char| {
        is_in_string ^= it == '"' && !is_escaped;
        is_escaped = it == '\\' && !is_escaped;
        is_in_string || !it.is_ascii_alphabetic()
    });
    words.find(|word| ["infinity", "inf", "nan"].iter().any(|it| word.eq_ignore_ascii_case(it)))
}

/// Writes one reply as a line, an item at a time, so that a huge reply is never held in memory.
pub struct ReplyWriter<'w, W> {
    out: &'w mut W,
}

impl<'w, W: Write> ReplyWriter<'w, W> {
    /// Starts the reply with the field that says what it answers: `id` or `file`.
    pub fn start(out: &'w mut W, key: &str, value: &impl Serialize) -> io::Result<Self> {
        write!(out, "{{\"{key}\":")?;
        serde_json::to_writer(&mut *out, value)?;
        Ok(Self { out })
    }

    pub fn field(&mut self, key: &str, value: &impl Serialize) -> io::Result<()> {
        write!(self.out, ",\"{key}\":")?;
        Ok(serde_json::to_writer(&mut *self.out, value)?)
    }

    /// Writes a list of tokens, diagnostics or doc comments.
    pub fn list(&mut self, key: &str, items: impl Iterator<Item: Serialize>) -> io::Result<()> {
        write!(self.out, ",\"{key}\":[")?;
        for (index, item) in items.enumerate() {
            if index > 0 {
                self.out.write_all(b",")?;
            }
            item.serialize(ObjectWriter::new(self.out))?;
        }
        self.out.write_all(b"]")
    }

    pub fn end(self) -> io::Result<()> {
        self.out.write_all(b"}\n")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_are_one_line_of_ascii() {
        let mut out = Vec::new();
        write_request(&mut out, 7, "sls", "é😀\n\u{2028}x".as_bytes());
        write_request(&mut out, 8, "sls", b"\xff");
        let expected = r#"{"id":7,"language":"sls","source":"\u00e9\ud83d\ude00\n\u2028x"}
{"id":8,"language":"sls","source_hex":"ff"}
"#;
        assert_eq!(String::from_utf8(out).unwrap(), expected);
    }

    #[test]
    fn numbers_and_booleans_keep_every_digit() {
        let big = "340282366920938463463374607431768211455";
        let line = format!(
            r#"{{"id":1,"other":[],"tokens":[{{"kind":"a","value":{big}}},{{"kind":4,"value":true}},
            {{"kind":"b","value":null}},{{"kind":"c","value":"\ud800"}},{{"kind":"d","value":1e999}}]}}"#
        );
        let reply = parse_reply(line.as_bytes(), Some(1)).unwrap();
        let values: Vec<_> = reply.tokens.iter().map(|token| token.value.as_deref()).collect();
        assert_eq!(values, [Some(big), Some("true"), None, Some("\\ud800"), Some("1e999")]);
        assert_eq!(reply.tokens[1].kind, "4");
    }

    #[test]
    fn a_whole_number_is_read_in_any_spelling() {
        let line = br#"{"tokens":[{"kind":"a","start":0.0,"end":1e1,"line":null,"column":-3}]}"#;
        let token = parse_reply(line, None).unwrap().tokens.remove(0);
        assert_eq!((token.start, token.end, token.line), (Some(0), Some(10), None));
        assert_eq!(token.column.map(field::signed), Some(-3));
    }

    #[test]
    fn leaving_tokens_out_differs_from_giving_none() {
        let read = |line: &str| parse_reply(line.as_bytes(), None).unwrap();
        assert_eq!(read(r#"{"diagnostics":[{}]}"#).stated_tokens(), None);
        assert_eq!(read(r#"{"tokens":[],"diagnostics":[{}]}"#).stated_tokens(), Some(&[][..]));
    }

    #[test]
    fn broken_replies_say_what_is_wrong() {
        for (line, cause) in [
            ("debug: hi", "where a JSON object was due"),
            ("[1,[],[],[],[],[]]", "where a JSON object was due"),
            (r#"{"tokens":[]}"#, "no id"),
            (r#"{"id":2,"tokens":[]}"#, "wrong id"),
            (r#"{"id":1}"#, "neither tokens nor diagnostics"),
            (r#"{"id":1,"error":"no"}"#, "refused"),
            (r#"{"id":1,"tokens":[{}]}"#, "missing field `kind`"),
            (r#"{"id":1,"tokens":[{"kind":"a","start":1.5}]}"#, "malformed"),
            (r#"{"id":1,"tokens":[{"kind":"a","value":-Infinity}]}"#, "`Infinity` without quotes"),
            (r#"{"id":1,"tokens":[{"kind":"inf\\","value": NaN}]}"#, "`NaN` without quotes"),
            (r#"{"id":1,"tokens":[{"kind":"\" inf","value":}]}"#, "malformed"),
            (r#"{"id":1,"diagnostics":[{"severity":"fatal"}]}"#, "malformed"),
        ] {
            let error = parse_reply(line.as_bytes(), Some(1)).unwrap_err();
            assert!(error.contains(cause), "{line}: {error}");
        }
    }
}
