//! `lexcheck lex`: shows what a lexer makes of some files.
//!
//! This module shows the reference lexers' answers, a token at a time, so that a huge file needs little
//! memory. `lex_grammar` shows a declared grammar's, and `lex_external` those of the user's own lexer.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Arc;

use lexcheck_lexers::{Language, Lexer, Severity, Value};

use super::console::{self, Console};
use super::lex_args::{Args, declared_language, language_of, name_of, read};
use super::lex_grammar;
use super::lex_output::{Out, TEXT, heading, output, row, say_unshown};
use crate::base::error::Result;
use crate::base::wording::{shorten, show_value};
use crate::drivers::LexerUnderTest;
use crate::languages::grammar::Grammar;
use crate::languages::reference::{self, Reference};
use crate::languages::{self, bundled, snippet};
use crate::model::wire::ReplyWriter;

/// What lexes a file when the user gives no lexer.
#[derive(Clone)]
enum Oracle {
    Reference(Language),
    Grammar(Rc<languages::Language>, Arc<Grammar>),
}

fn oracle(args: &Args, path: &Path) -> Result<Oracle> {
    if args.suite.is_empty() {
        return language_of(path).map(Oracle::Reference);
    }
    let mut language = declared_language(args, &LexerUnderTest::Reference, path)?;
    if let Some(grammar) = language.grammar.clone() {
        return Ok(Oracle::Grammar(Rc::new(language), grammar));
    }
    bundled::disown_unless_copy(&mut language)?;
    language.require_oracle("your own lexer with `--profile FILE` or after `--`")?;
    bundled::reference(&language.label()).map(|it| Oracle::Reference(it.0))
}

pub fn main(args: &Args) -> Result<ExitCode> {
    if args.yaml {
        return super::draft::text(args).and_then(super::print);
    }
    let lexer = args.lexer.under_test()?;
    if !lexer.is_reference() {
        return super::lex_external::main(args, &lexer);
    }
    let named = args.language.as_deref().filter(|_| args.suite.is_empty());
    let named = named.map(bundled::reference).transpose()?.map(|it| it.0);
    let (mut out, mut by_extension) = (output(args), HashMap::new());
    let (mut unreadable, mut is_clean) = (None, true);
    for path in &args.files {
        let oracle = match named {
            Some(language) => Ok(Oracle::Reference(language)),
            None => {
                by_extension.get(&path.extension()).cloned().map_or_else(|| oracle(args, path), Ok)
            }
        };
        let (oracle, source) = match oracle.and_then(|oracle| Ok((oracle, read(path)?))) {
            Ok(found) => found,
            Err(error) => {
                unreadable = Some(super::fail(&error));
                continue;
            }
        };
        let name = name_of(path);
        let shown = match &oracle {
            Oracle::Reference(language) if args.json => {
                json(&mut out, args, &name, *language, &source)
            }
            Oracle::Reference(language) => table(&mut out, args, &name, *language, &source),
            Oracle::Grammar(language, grammar) => {
                lex_grammar::show(&mut out, args, &name, (language, grammar), &source)
            }
        };
        by_extension.insert(path.extension(), oracle);
        match shown.and_then(|it| out.flush().map(|()| it)) {
            Ok(has_errors) => is_clean &= !has_errors,
            Err(error) => return console::written(Err(error)).map(|()| super::status(is_clean)),
        }
    }
    Ok(unreadable.unwrap_or(super::status(is_clean)))
}

/// Writes the reply as JSON. Returns whether the source has errors.
fn json(
    out: &mut Out,
    args: &Args,
    name: &str,
    language: Language,
    source: &[u8],
) -> io::Result<bool> {
    Reference(language).write_reply(ReplyWriter::start(out, "file", &name)?, source, args.trivia)
}

/// Writes the table, and the errors to standard error. Returns whether the source has errors.
fn table(
    out: &mut Out,
    args: &Args,
    name: &str,
    language: Language,
    source: &[u8],
) -> io::Result<bool> {
    heading(out, args, name)?;
    let mut lexer = Lexer::new(language, source);
    while let Some(token) = lexer.next() {
        if !reference::is_listed(&lexer, token, args.trivia) {
            continue;
        }
        let at = lexer.position(token.start());
        let (place, span) = (format!("{}:{}", at.line, at.column), format!("{:?}", token.span()));
        let value = lexer.value(token).map(|value| match value {
            Value::Text(text) => show_value(&text, TEXT),
            other => show_value(&other.to_string(), TEXT),
        });
        let (kind, text) = (lexer.kind_name(token), shorten(lexer.text(token), TEXT));
        row(out, [&place, &span, kind, &text, &value.unwrap_or_default()])?;
    }
    let rulings: Vec<_> = lexer.rulings().iter().map(|ruling| ruling.id()).collect();
    if !rulings.is_empty() {
        writeln!(out, "rulings: {} (see `lexcheck explain {language} ID`)", rulings.join(", "))?;
    }
    out.flush()?;
    Ok(errors(args.max_errors, Lexer::new(language, source).with_file_name(name), language, source))
}

/// Prints the first `most` diagnostics to standard error. Returns whether any is an error.
fn errors(most: usize, mut lexer: Lexer<'_>, language: Language, source: &[u8]) -> bool {
    let (colour, mut has_errors, mut unshown) = (Console::Stderr.colour(), false, 0);
    for (index, diagnostic) in reference::diagnostics(language, source).enumerate() {
        has_errors |= diagnostic.severity() == Severity::Error;
        if index < most {
            let at = lexer.position(diagnostic.span().start);
            let _ = Console::Stderr
                .print(&format!("\n{}\n", snippet::diagnostic(&diagnostic, source, at, colour)));
        } else {
            unshown += 1;
        }
    }
    say_unshown(unshown);
    has_errors
}
