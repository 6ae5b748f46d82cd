//! Generates programs of `vibefun@asi`. The tables here must come from §9, never from our lexer.
//!
//! A program is first written as one of the base language, with more line breaks. Then its newline
//! tokens are taken out of the reply, and semicolons are put in.

use super::{OPERATORS, PUNCTUATION};
use crate::languages::generate::writer::{Syntax, Writer, span};
use crate::languages::generate::{Program, comments};
use crate::model::Token;

pub(in super::super) const SYNTAX: Syntax = Syntax { token, ..super::SYNTAX };

/// The kinds that are an expression by themselves.
const OPERANDS: &[&str] = &["identifier", "boolean", "integer", "float", "string"];
const BRACKETS: &[(&str, &str)] = &[("(", ")"), ("[", "]"), ("{", "}")];
const DECLARATIONS: &[&str] = &["let", "type", "external", "import", "export"];
const OTHER_STARTERS: &[&str] = &["match", "if", "(", "[", "{"];
/// These start a statement by a ruling.
const UNLISTED_STARTERS: &[&str] = &["!", "ref", "unsafe"];
/// By a ruling, these close a type if a declaration follows.
const ANGLES: &[&str] = &[">", ">>"];

/// A token of the base language. One in four is followed by a token that matters to §9, on a new line.
fn token(w: &mut Writer<'_>) {
    super::token(w);
    if w.choices.one_in(4) {
        comments::end_line(w);
        let list = w.choices.pick(&[DECLARATIONS, OTHER_STARTERS, UNLISTED_STARTERS, ANGLES]);
        let text = w.choices.pick(list);
        let kind = match text {
            _ if OPERATORS.contains(&text) => "operator",
            _ if PUNCTUATION.contains(&text) => "punctuation",
            _ => "keyword",
        };
        w.without_value(kind, text);
    }
}

/// Replaces a program's newline tokens with the semicolons that they stand for.
pub(in super::super) fn insert_semicolons(program: &mut Program) {
    let Program { source, reply, needs_no_ruling } = program;
    let mut errors = reply.diagnostics.iter().filter_map(|error| error.start).peekable();
    let (mut scopes, mut has_break) = (Scopes::default(), false);
    for token in std::mem::take(&mut reply.tokens) {
        if token.kind == "newline" {
            has_break = true;
            continue;
        }
        let mut has_error = false;
        while errors.next_if(|&error| error < span(&token).start).is_some() {
            has_error = true;
        }
        let next = &source[span(&token)];
        if let Some(last) = reply.tokens.last().filter(|_| has_break && !has_error) {
            let (text, end) = (&source[span(last)], span(last).end);
            let is_complete = OPERANDS.contains(&&*last.kind)
                || BRACKETS.iter().any(|(_, closer)| *closer == text);
            let starts_statement = OPERANDS.contains(&&*token.kind)
                || [DECLARATIONS, OTHER_STARTERS, UNLISTED_STARTERS].concat().contains(&next);
            let opens_arms = next == "{" && scopes.waiting_matches > 0;
            let ends_type = ANGLES.contains(&text) && DECLARATIONS.contains(&next);
            // Where a semicolon lies is a ruling, and so is its absence before arms or at the end.
            if ends_type || (is_complete && (starts_statement || token.kind == "eof")) {
                *needs_no_ruling = false;
                if !opens_arms && token.kind != "eof" {
                    reply.tokens.push(Token::new("punctuation").span(end..end));
                }
            }
        }
        scopes.pass(next);
        reply.tokens.push(token);
        has_break = false;
    }
}

/// Counts the `match` keywords that wait for their `{`, in each open bracket.
#[derive(Default)]
struct Scopes {
    waiting_matches: usize,
    /// The closer of each open bracket, and how many keywords wait outside it.
    outer: Vec<(&'static str, usize)>,
}

impl Scopes {
    fn pass(&mut self, text: &str) {
        if text == "match" {
            self.waiting_matches += 1;
        } else if let Some(&(_, closer)) = BRACKETS.iter().find(|(opener, _)| *opener == text) {
            let waiting = std::mem::take(&mut self.waiting_matches);
            self.outer.push((closer, waiting.saturating_sub(usize::from(text == "{"))));
        } else if let Some((_, waiting)) = self.outer.pop_if(|(closer, _)| *closer == text) {
            self.waiting_matches = waiting;
        }
    }
}
