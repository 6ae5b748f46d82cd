//! Quirks of the fake lexer that change how much of a reply is said, and how it counts lines.

use serde_json::{Value, json};

use super::Quirks;

/// The line and column of `offset` for a lexer with tab stops, which ends a line at a lone CR.
fn position_in_an_editor(source: &[u8], offset: usize) -> (usize, usize) {
    let before =
        String::from_utf8_lossy(&source[..offset]).replace("\r\n", "\n").replace('\r', "\n");
    let step = |column: usize, it| if it == '\t' { column / 8 * 8 + 8 } else { column + 1 };
    (before.split('\n').count(), before.rsplit('\n').next().unwrap().chars().fold(0, step) + 1)
}

pub fn apply(
    quirks: &Quirks<'_>,
    source: &[u8],
    tokens: &mut Vec<Value>,
    diagnostics: &mut [Value],
) {
    let is_rejected = diagnostics.iter().any(|it| it["severity"] == "error");
    tokens.retain(|_| {
        !(quirks.has("no-tokens") || (quirks.has("no-tokens-on-error") && is_rejected))
    });
    for token in tokens {
        for quirk in quirks.0 {
            match quirk.as_str() {
                "tab-stops" => {
                    let (line, column) =
                        position_in_an_editor(source, token["start"].as_u64().unwrap() as usize);
                    (token["line"], token["column"]) = (json!(line), json!(column));
                }
                "wild-eof" if token["kind"] == "eof" => {
                    (token["start"], token["end"]) = (json!(99_999), json!(3))
                }
                "all-x" if token["kind"] != "eof" => token["kind"] = json!("X"),
                "only-names-have-values" if token["kind"] != "identifier" => {
                    token["value"] = Value::Null
                }
                "text-is-x" => token["text"] = json!("x"),
                _ => {}
            }
        }
    }
    for (index, it) in diagnostics.iter_mut().enumerate() {
        for quirk in quirks.0 {
            match quirk.as_str() {
                "later-garbage" if index > 0 || it["severity"] == "warning" => {
                    it["code"] = json!("GARBAGE")
                }
                "errors-on-line-999" => *it = json!({"severity": it["severity"], "line": 999}),
                "errors-nowhere" => (it["start"], it["end"]) = (Value::Null, Value::Null),
                _ => {}
            }
        }
    }
}
