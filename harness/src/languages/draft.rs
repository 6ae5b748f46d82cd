//! Writes a case file from a source and a lexer's reply, for `lex --yaml` and `diff --out`.
//!
//! Reading a draft back must give the same source and the same reply.

use std::collections::HashSet;
use std::fmt::Write;

use super::Language;
use super::case::find;
use crate::base::yaml::{quoted, word};
use crate::model::{Diagnostic, Reply, Token, ValueType};

/// A case to be written.
pub struct Draft<'a> {
    pub name: &'a str,
    pub source: &'a [u8],
    pub outcome: &'a Reply,
}

/// Bytes as a case writes them: a scalar, or parts where they are not UTF-8.
fn text(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        // Single quotes spare the reader a backslash before each quote and backslash.
        let plain = format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""));
        let is_simpler =
            text.contains(['"', '\\']) && !text.contains('\'') && quoted(text) == plain;
        return if is_simpler { format!("'{text}'") } else { quoted(text) };
    }
    let parts = bytes.utf8_chunks().flat_map(|chunk| {
        let valid = (!chunk.valid().is_empty()).then(|| quoted(chunk.valid()));
        let invalid = (!chunk.invalid().is_empty()).then(|| hex::encode(chunk.invalid()));
        valid.into_iter().chain(invalid.map(|digits| format!("{{hex: \"{digits}\"}}")))
    });
    format!("[{}]", parts.collect::<Vec<_>>().join(", "))
}

/// `, at: N`, unless the reader of the case would find that place by itself.
fn pin(start: usize, found: Option<usize>) -> String {
    if found == Some(start) { String::new() } else { format!(", at: {start}") }
}

impl Draft<'_> {
    /// The case as an item of `cases`. `None` if a token has neither a span nor its text.
    pub fn yaml(&self, language: &Language) -> Option<String> {
        let mut yaml = format!("  - name: {}\n    covers: []\n", word(self.name));
        if !self.outcome.rulings.is_empty() {
            let rulings: Vec<_> = self.outcome.rulings.iter().map(|id| word(id)).collect();
            let _ = writeln!(yaml, "    rulings: [{}]", rulings.join(", "));
        }
        let _ = writeln!(yaml, "    source: {}", text(self.source));
        Some(yaml + &self.outcome_yaml(language)?)
    }

    /// The outcome alone, as an item of a case's `also`.
    pub fn as_alternative(&self, language: &Language) -> Option<String> {
        let lines = self.outcome_yaml(language)?;
        let indent = |index| if index == 0 { "      - " } else { "        " };
        Some(
            lines
                .lines()
                .enumerate()
                .map(|(index, line)| format!("{}{}\n", indent(index), &line[4..]))
                .collect(),
        )
    }

    fn outcome_yaml(&self, language: &Language) -> Option<String> {
        let mut yaml = String::new();
        let mut from = 0;
        let tokens = self.outcome.tokens.iter().map(|it| self.token(it, language, &mut from));
        let tokens = tokens.collect::<Option<Vec<_>>>()?;
        let lists =
            [("tokens", tokens), ("diagnostics", self.diagnostics()), ("docs", self.docs())];
        for (key, items) in lists {
            if !items.is_empty() {
                let _ = writeln!(yaml, "    {key}:\n      - {}", items.join("\n      - "));
            } else if key == "tokens" {
                yaml.push_str("    tokens: []\n");
            }
        }
        Some(yaml)
    }

    fn token(&self, token: &Token, language: &Language, from: &mut usize) -> Option<String> {
        let lexeme = token.lexeme(self.source)?;
        let found = find(self.source, lexeme, *from, &[]);
        let start = token.start.or(found)?;
        *from = start + lexeme.len();
        let is_implied = |value: &&String| {
            language.value_type(&token.kind) == ValueType::Lexeme && value.as_bytes() == lexeme
        };
        let value = token.value.as_ref().filter(|value| !is_implied(value)).map(|it| quoted(it));
        let (kind, text, pin) = (word(&token.kind), text(lexeme), pin(start, found));
        Some(match (value, pin.is_empty()) {
            (None, true) => format!("[{kind}, {text}]"),
            (Some(value), true) => format!("[{kind}, {text}, {value}]"),
            (None, false) => format!("{{kind: {kind}, text: {text}{pin}}}"),
            (Some(value), false) => format!("{{kind: {kind}, text: {text}, value: {value}{pin}}}"),
        })
    }

    /// `text: …` for a span, pinned where needed; nothing if there is no span.
    fn place(&self, start: Option<usize>, end: Option<usize>, from: &mut usize) -> Option<String> {
        let lexeme = self.source.get(start?..end?)?;
        let found = find(self.source, lexeme, *from, &self.outcome.tokens);
        *from = end?;
        Some(format!("text: {}{}", text(lexeme), pin(start?, found)))
    }

    fn diagnostics(&self) -> Vec<String> {
        let mut from = 0;
        self.outcome.diagnostics.iter().map(|it| self.diagnostic(it, &mut from)).collect()
    }

    fn diagnostic(&self, diagnostic: &Diagnostic, from: &mut usize) -> String {
        let others: Vec<_> = diagnostic
            .alternatives
            .iter()
            .map(|it| self.diagnostic(it, &mut from.clone()))
            .collect();
        // A case with a place for its error also says which tokens come before that place. So if the
        // tokens are not known, the place is left out too.
        let start = diagnostic.start.filter(|_| self.outcome.stated_tokens().is_some());
        flow_map([
            diagnostic.code.as_ref().map(|code| format!("code: {}", word(code))),
            diagnostic.warning.then(|| "severity: warning".to_owned()),
            self.place(start, diagnostic.end, from),
            (!others.is_empty()).then(|| format!("or: [{}]", others.join(", "))),
        ])
    }

    fn docs(&self) -> Vec<String> {
        let mut from = 0;
        let items = self.outcome.docs.iter().flatten().filter_map(|doc| {
            Some(flow_map([
                doc.kind.as_ref().map(|kind| format!("kind: {}", word(kind))),
                Some(self.place(doc.start, doc.end, &mut from)?),
                doc.attached.map(|attached| format!("attached: {attached}")),
            ]))
        });
        items.collect()
    }
}

fn flow_map(entries: impl IntoIterator<Item = Option<String>>) -> String {
    format!("{{{}}}", entries.into_iter().flatten().collect::<Vec<_>>().join(", "))
}

/// `text` in kebab-case, as a name for a case or a file.
pub fn slug(text: &str) -> String {
    let words =
        text.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
    let slug = words.collect::<Vec<_>>().join("-").to_lowercase();
    if slug.is_empty() { "case".to_owned() } else { slug }
}

/// `name`, or else `name-2`, `name-3` and so on: the first that is not among the `used`, which it joins.
pub fn unused_name(name: &str, used: &mut HashSet<String>) -> String {
    let numbered = (2..).map(|number| format!("{name}-{number}"));
    [name.to_owned()]
        .into_iter()
        .chain(numbered)
        .find(|it| used.insert(it.clone()))
        .unwrap_or_default()
}

/// The top of a case file. A lexer's output is no authority, and the comment says so.
pub fn header(language: &str, origin: &str) -> String {
    let origin = lexcheck_reports::visible(origin);
    let advice = "Check it against the spec, and fill in `covers`.";
    format!(
        "# Drafted from the output of {origin}. {advice}\nlanguage: {}\ncases:\n",
        word(language)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::yaml::Document;
    use crate::languages::{Suite, Wanted, load};

    #[test]
    fn every_bundled_case_reads_back_from_its_draft() {
        let mut drafted = 0;
        for suite in load(Wanted::new(&[], &[])).unwrap().suites {
            for case in suite.cases.iter().filter(|case| case.source.len() < 10_000) {
                let mut outcome = case.outcomes[0].clone();
                outcome.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.message = None);
                outcome.docs.take_if(|docs| docs.is_empty());
                let source = case.source.bytes();
                let ruled = Reply { rulings: case.rulings.clone(), ..outcome.clone() };
                let draft = Draft { name: "n", source: &source, outcome: &ruled };
                let yaml =
                    header(&suite.language.label(), "x") + &draft.yaml(&suite.language).unwrap();
                let mut again = Suite::new(suite.language.clone());
                again.add(&Document::parse("d", yaml.as_bytes()).unwrap(), "d", true).unwrap();
                assert_eq!(again.cases[0].source.bytes(), source, "{yaml}");
                // As JSON, which leaves out whether a place was pinned.
                let json = |it: &Reply| serde_json::json!([it.tokens, it.diagnostics, it.docs]);
                assert_eq!(json(&again.cases[0].outcomes[0]), json(&outcome), "{yaml}");
                assert_eq!(again.cases[0].rulings, case.rulings);
                drafted += 1;
            }
        }
        assert!(drafted > 900);
    }
}
