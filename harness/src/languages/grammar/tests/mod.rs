//! The expected results here follow docs/grammar.md.

mod context;
mod layout;
mod mistakes;
mod scanning;
mod values;
mod writing;

use std::sync::Arc;

use super::Grammar;
use crate::base::error::Result;
use crate::base::yaml::Document;
use crate::languages::{Language, bundled};

/// The declarations, which take three lines, so that a grammar's first line is line 4.
const DECLARATIONS: &str = "\
spec: {title: T}
kinds: [{id: a}, {id: b}, {id: name, value: lexeme}, {id: word}, {id: number}, {id: quote}, {id: text}, {id: float}]
codes: [{id: bad}, {id: open}, {id: odd, severity: warning}]
";

/// A grammar with every sort of rule.
const EVERYTHING: &str = r#"
  define:
    digits: '[0-9]+(_[0-9]+)*'
  rules:
    - {skip: true, pattern: '[ \t\r\n]+|//[^\n]*'}
    - {skip: true, nested: ["/*", "*/"], unclosed: open}
    - {kind: a, between: ["`", "`"], escapes: ['\`']}
    - {kind: word, words: [let, if]}
    - {kind: name, pattern: '[\p{XID_Start}_]\p{XID_Continue}*'}
    - {kind: number, pattern: '(?&digits)|#[0-9a-f]{3,5};'}
    - {error: bad, pattern: '(?&digits)[a-zA-Z_][a-zA-Z_0-9]*'}
    - {kind: quote, words: ['"'], push: string}
    - {in: [string], kind: text, pattern: '[^"{]+'}
    - {in: [string], kind: b, words: ['{'], push: main}
    - {in: [string], kind: quote, words: ['"'], pop: true}
    - {kind: b, words: ['}'], pop: true}"#;

fn language(grammar: &str) -> Result<Language> {
    let yaml = format!("{DECLARATIONS}grammar: {grammar}");
    Language::read(&Document::parse("g.yaml", yaml.as_bytes())?, "g", bundled::base)
}

fn grammar(yaml: &str) -> Arc<Grammar> {
    language(yaml).unwrap_or_else(|error| panic!("{error}")).grammar.unwrap()
}

/// The same as [`rules`], with other `keys` of the grammar after them.
fn rules_and(list: &[&str], keys: &[&str]) -> String {
    format!("{}\n  {}", rules(list), keys.join("\n  "))
}

/// A grammar with these rules, the first of which is on line 6.
fn rules(rules: &[&str]) -> String {
    format!("\n  rules:\n    - {}", rules.join("\n    - "))
}

/// Each token as `kind:text` and then each diagnostic as `!code:text`.
fn lexed(language: &Language, source: &str) -> String {
    let reply = language.oracle.as_ref().unwrap().lex(source.as_bytes());
    let text = |start: Option<usize>, end: Option<usize>| &source[start.unwrap()..end.unwrap()];
    let tokens = reply.tokens.iter().filter(|it| it.kind != "eof");
    let tokens = tokens.map(|it| format!("{}:{}", it.kind, text(it.start, it.end)));
    let errors = reply.diagnostics.iter().map(|it| {
        format!("!{}:{}", it.code.as_deref().unwrap_or_default(), text(it.start, it.end))
    });
    tokens.chain(errors).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn check(yaml: &str, examples: &[(&str, &str)]) {
    let language = language(yaml).unwrap();
    for (source, expected) in examples {
        assert_eq!(lexed(&language, source), *expected, "on {source:?}");
    }
}
