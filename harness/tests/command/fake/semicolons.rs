//! The quirk `inserted=SHAPE`: the ways in which lexers give a semicolon that they have inserted.

use serde_json::{Value, json};

use super::Quirks;

fn offset(token: &Value, key: &str) -> usize {
    token[key].as_u64().unwrap() as usize
}

/// Gives every token its text, and each inserted semicolon the shape that the quirk names.
pub fn reshape(quirks: &Quirks<'_>, source: &[u8], tokens: &mut Vec<Value>) {
    let Some(shape) = quirks.value("inserted") else { return };
    let is_inserted = |it: &Value| it["kind"] == "punctuation" && it["start"] == it["end"];
    let inserted: Vec<_> = (0..tokens.len()).filter(|&it| is_inserted(&tokens[it])).collect();
    for token in tokens.iter_mut() {
        let text = String::from_utf8_lossy(&source[offset(token, "start")..offset(token, "end")]);
        token["text"] = json!(if text == "," && quirks.has("commas-too") { ";" } else { &text });
    }
    for &index in inserted.iter().rev() {
        let start = offset(&tokens[index], "start");
        let line_break = start + memchr::memchr(b'\n', &source[start..]).unwrap();
        let mut token = match shape {
            "break" => json!({"start": line_break, "end": line_break + 1}),
            "one-wide" => json!({"start": start, "end": start + 1}),
            "previous" => tokens[index - 1].clone(),
            "next" => tokens[index + 1].clone(),
            "nowhere" | "comma" => json!({}),
            "at-zero" => json!({"start": 0, "end": 0}),
            _ => tokens[index].clone(),
        };
        (token["kind"], token["value"]) = (json!("punctuation"), Value::Null);
        token["text"] = json!(if shape == "comma" { "," } else { ";" });
        tokens[index] = token;
        match shape {
            "never" => drop(tokens.remove(index)),
            "early" => tokens.swap(index - 1, index),
            _ => {}
        }
    }
    for token in tokens.iter_mut().filter(|_| quirks.has("no-offsets")) {
        (token["start"], token["end"]) = (Value::Null, Value::Null);
    }
}
