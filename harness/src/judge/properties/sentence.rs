//! Puts a violation into words: what should have held, and what the lexer did.

use super::Property;
use super::grid::Position;
use super::unicode::Site;
use super::violation::{Flaw, Violation};
use crate::base::wording::{quote, quote_value, shorten};
use crate::judge::describe;
use crate::model::{Reply, Token};

impl Violation {
    /// What should have held, and what the lexer did, in one sentence that is safe to print.
    /// Offsets and positions are in the lexer's own units.
    pub fn describe(&self, source: &[u8], reply: &Reply) -> String {
        let sentence = self.describe_flaw(source, reply);
        match (self.rule(reply).0, str::from_utf8(source).ok().and_then(Site::of)) {
            (Property::Unicode, Some(site)) => {
                format!("{sentence} (compare {})", quote(site.plain()))
            }
            _ => sentence,
        }
    }

    fn describe_flaw(&self, source: &[u8], reply: &Reply) -> String {
        let token = self.token.and_then(|it| reply.tokens.get(it));
        let this = token.map_or_else(|| "no more tokens".to_owned(), name);
        let other = |index: usize| reply.tokens.get(index).map(name).unwrap_or_default();
        let error = |index: usize| {
            reply.diagnostics.get(index).map(describe::diagnostic).unwrap_or_default()
        };
        let letter = |letter: &char| quote(letter.to_string());
        let given = |pick: fn(&Token) -> Given| token.map(pick).unwrap_or_default();
        match &self.flaw {
            Flaw::Reversed => {
                format!("a span should not end before it starts, but there is {this}")
            }
            Flaw::OutsideSource => {
                format!("a token should lie inside the source, but there is {this}")
            }
            Flaw::InsideCharacter => {
                format!("a token should start and end between characters, but {this} cuts one")
            }
            Flaw::Overlap(it) => {
                format!("tokens should not overlap, but {this} overlaps {}", other(*it))
            }
            Flaw::OutOfOrder(it) => {
                format!("tokens should come in order, but {this} comes after {}", other(*it))
            }
            Flaw::OtherText => {
                format!(
                    "a token's text should be the source at its span, but that is not so for {this}"
                )
            }
            Flaw::DiagnosticOutsideSource(it) => {
                format!(
                    "a diagnostic should lie inside the source, but there is the {}",
                    error(*it)
                )
            }
            Flaw::LostText(gap) => format!(
                "a lexer that reports its whitespace should lose no text, but {} is in no token",
                quote(&source[gap.clone()])
            ),
            Flaw::LostLastToken(lost) => format!(
                "a token should not be lost because the input ends after it, but {} is given only if a line break follows",
                name(lost)
            ),
            Flaw::Position(right) => {
                format!(
                    "{this} should be at {}",
                    contrast(*right, given(|it| (it.line, it.column)))
                )
            }
            Flaw::EndPosition(right) => {
                let given = given(|it| (it.end_line, it.end_column));
                format!("{this} should end at {}", contrast(*right, given))
            }
            Flaw::DiagnosticPosition(index, right) => {
                let given = reply.diagnostics.get(*index).map(|it| (it.line, it.column));
                format!(
                    "the {} should be at {}",
                    error(*index),
                    contrast(*right, given.unwrap_or_default())
                )
            }
            Flaw::NoTextThere => format!(
                "a token's position should point at its text, but the source has none at {}, where {this} is said to be",
                position(given(|it| (it.line, it.column)))
            ),
            Flaw::DiagnosticLine(it) => {
                format!(
                    "a diagnostic should be on a line that the source has, but the {} is not",
                    error(*it)
                )
            }
            Flaw::OtherReply(first) => format!(
                "a source should get the same reply every time, but {}",
                first_change(first, reply)
            ),
            Flaw::CrlfChangesVerdict { is_accepted } => {
                let (crlf, lf) =
                    if *is_accepted { ("accepted", "rejected") } else { ("rejected", "accepted") };
                format!(
                    "CRLF should be as good as LF, but this source is {crlf}, and with LF it is {lf}"
                )
            }
            Flaw::CrlfChangesKinds { with_lf } => format!(
                "CRLF should give the same kinds as LF, but it gives {this} where LF gives {}",
                with_lf
                    .as_ref()
                    .map_or_else(|| "no more".to_owned(), |it| shorten(it.as_bytes(), 80))
            ),
            Flaw::LetterChangesValue { letter: it, expected } => {
                let value = token.and_then(|it| it.value.as_deref().or(it.text.as_deref()));
                let (it, expected, value) =
                    (letter(it), quote_value(expected), quote_value(value.unwrap_or_default()));
                format!(
                    "{it} in place of `q` should change the value by just that letter, to {expected}, but it is {value}"
                )
            }
            Flaw::LetterChangesKinds(it) => {
                format!(
                    "{} in a string or comment should give the same kinds as `q`, but it gives {this}",
                    letter(it)
                )
            }
            Flaw::LetterMovesTokens(it) => format!(
                "{} in place of `q` should move what follows by its width, but {this} has moved otherwise",
                letter(it)
            ),
            Flaw::AstralRejected(it) => {
                format!(
                    "{} should be accepted in a string or comment as `q` and `ā` are, but it is rejected",
                    letter(it)
                )
            }
        }
    }
}

/// A line and a column, as far as a lexer gave them.
type Given = (Option<usize>, Option<usize>);

fn position(given: Given) -> String {
    match (given.0.map(usize::cast_signed), given.1.map(usize::cast_signed)) {
        (Some(line), Some(column)) => format!("{line}:{column}"),
        (Some(line), None) => format!("line {line}"),
        (None, column) => format!("column {}", column.unwrap_or_default()),
    }
}

/// `2:3, not 2:2`.
fn contrast(right: Position, given: Given) -> String {
    let right = (given.0.map(|_| right.0), given.1.map(|_| right.1));
    format!("{}, not {}", position(right), position(given))
}

/// A token's kind, text and span, as the lexer gave them.
fn name(token: &Token) -> String {
    let mut short = Token::new(token.kind.clone());
    (short.start, short.end, short.text) = (token.start, token.end, token.text.clone());
    line(&short)
}

/// All that the lexer said of a token. Its offsets may count anything, so no source is looked at.
pub fn line(token: &Token) -> String {
    let mut line = shorten(token.kind.as_bytes(), 80);
    line.extend(token.text.as_ref().map(|it| format!(" {}", quote(it))));
    let offset = |it: Option<usize>| it.map(|it| it.cast_signed().to_string()).unwrap_or_default();
    if token.start.or(token.end).is_some() {
        line += &format!(" at {}..{}", offset(token.start), offset(token.end));
    }
    let ends = [(token.line, token.column), (token.end_line, token.end_column)];
    let ends: Vec<_> =
        ends.into_iter().filter(|it| it.0.or(it.1).is_some()).map(position).collect();
    if !ends.is_empty() {
        line += &format!(" ({})", ends.join(" to "));
    }
    line + &token.value.as_ref().map(|it| format!(" = {}", quote_value(it))).unwrap_or_default()
}

/// Where two replies to one source first part.
fn first_change(first: &Reply, later: &Reply) -> String {
    let lines = |reply: &Reply| -> Vec<String> {
        let errors = reply.diagnostics.iter().map(describe::diagnostic);
        reply.tokens.iter().map(line).chain(errors).chain(["nothing more".to_owned()]).collect()
    };
    match lines(first).into_iter().zip(lines(later)).find(|(first, later)| first != later) {
        Some((first, later)) => format!("this one got {first} at one time and {later} at another"),
        None => "two replies to this one differ".to_owned(),
    }
}
