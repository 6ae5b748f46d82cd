//! Protocol 1 as the harness speaks it: requests out, replies in.

use std::borrow::Cow;
use std::io::Write;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use crate::error::quote;
use crate::reply::{Diagnostic, Doc, Reply, Token};

/// Appends `"source":"…"`, or `"source_hex":"…"` where the source is not UTF-8.
fn write_source(out: &mut Vec<u8>, source: &[u8]) -> std::io::Result<()> {
    let Ok(text) = str::from_utf8(source) else {
        return write!(out, "\"source_hex\":\"{}\"", hex::encode(source));
    };
    out.write_all(b"\"source\":")?;
    let json = serde_json::to_string(text)?;
    // Only ASCII goes out: a reader with a legacy default encoding then gets the source whole,
    // and one that also ends lines at U+2028 still sees one line.
    for stretch in json.split_inclusive(|character: char| !character.is_ascii()) {
        let ascii = stretch.trim_end_matches(|character: char| !character.is_ascii());
        out.write_all(ascii.as_bytes())?;
        for unit in stretch[ascii.len()..].encode_utf16() {
            write!(out, "\\u{unit:04x}")?;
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

/// A string, or a number or boolean with every digit as it was written.
struct Scalar(String);

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = <&RawValue>::deserialize(deserializer)?.get();
        match raw.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(plain) if !plain.contains('\\') => Ok(Self(plain.to_owned())),
            // Half a surrogate pair stays as its escape: a wrong value, but no broken reply.
            Some(escaped) => Ok(Self(serde_json::from_str(raw).unwrap_or_else(|_| escaped.into()))),
            None if raw.starts_with(['[', '{', 'n']) => {
                Err(D::Error::custom(format!("expected a string, found {}", quote(raw))))
            }
            None => Ok(Self(raw.to_owned())),
        }
    }
}

#[derive(Deserialize)]
#[serde(expecting = "a token: an object with a `kind`")]
struct WireToken {
    kind: Scalar,
    start: Option<usize>,
    end: Option<usize>,
    text: Option<Scalar>,
    line: Option<usize>,
    column: Option<usize>,
    value: Option<Scalar>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Severity {
    Error,
    Warning,
}

#[derive(Deserialize)]
#[serde(expecting = "a diagnostic: an object")]
struct WireDiagnostic {
    code: Option<Scalar>,
    severity: Option<Severity>,
    start: Option<usize>,
    end: Option<usize>,
    message: Option<Scalar>,
}

#[derive(Deserialize)]
#[serde(expecting = "a JSON object with `tokens` or `diagnostics`")]
struct WireReply<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    tokens: Option<Vec<WireToken>>,
    diagnostics: Option<Vec<WireDiagnostic>>,
    docs: Option<Vec<Doc>>,
    rulings: Option<Vec<String>>,
    #[serde(borrow)]
    error: Option<&'a RawValue>,
}

/// Reads one reply, which must carry `id` if that is given. The error says what is wrong with it.
pub fn parse_reply(bytes: &[u8], id: Option<u64>) -> Result<Reply, String> {
    let bytes = bytes.strip_prefix(crate::text::BOM).unwrap_or(bytes).trim_ascii();
    let text = str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed);
    if !text.starts_with('{') {
        return Err(format!("it printed {} where a JSON object was due", quote(bytes)));
    }
    let wire: WireReply<'_> = serde_json::from_str(&text).map_err(|error| {
        format!(
            "its reply is malformed ({}): {}",
            crate::error::shorten(error.to_string().as_bytes(), 200),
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
    let text = |scalar: Option<Scalar>| scalar.map(|scalar| scalar.0);
    let tokens = wire.tokens.unwrap_or_default().into_iter().map(|token| Token {
        kind: token.kind.0.into(),
        start: token.start,
        end: token.end,
        text: text(token.text),
        line: token.line,
        column: token.column,
        value: text(token.value),
    });
    let diagnostics = wire.diagnostics.unwrap_or_default().into_iter().map(|it| Diagnostic {
        code: text(it.code).map(Cow::Owned),
        warning: it.severity == Some(Severity::Warning),
        start: it.start,
        end: it.end,
        message: text(it.message),
    });
    Ok(Reply {
        tokens: tokens.collect(),
        diagnostics: diagnostics.collect(),
        docs: wire.docs,
        rulings: wire.rulings.unwrap_or_default(),
    })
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
    fn broken_replies_say_what_is_wrong() {
        for (line, cause) in [
            ("debug: hi", "where a JSON object was due"),
            ("[1,[],[],[],[],[]]", "where a JSON object was due"),
            (r#"{"tokens":[]}"#, "no id"),
            (r#"{"id":2,"tokens":[]}"#, "wrong id"),
            (r#"{"id":1}"#, "neither tokens nor diagnostics"),
            (r#"{"id":1,"error":"no"}"#, "refused"),
            (r#"{"id":1,"tokens":[{}]}"#, "missing field `kind`"),
            (r#"{"id":1,"tokens":[{"kind":"a","start":-1}]}"#, "malformed"),
            (r#"{"id":1,"diagnostics":[{"severity":"fatal"}]}"#, "malformed"),
        ] {
            let error = parse_reply(line.as_bytes(), Some(1)).unwrap_err();
            assert!(error.contains(cause), "{line}: {error}");
        }
    }
}
