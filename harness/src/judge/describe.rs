//! Puts tokens, diagnostics and differences into words.
//!
//! A difference between two things reads "expected X, got Y", in that order. All text from a source or
//! a lexer is made visible and cut short here, so a line is safe to print.

use super::difference::{BrokenSpan, Difference, NameSort, Pair, SpanFlaw};
use crate::base::wording::{quote, quote_value, shorten};
use crate::model::wire::field::signed;
use crate::model::{Diagnostic, Doc, Reply, Token};

fn number(number: Option<usize>) -> String {
    number.map_or_else(|| "?".to_owned(), |number| signed(number).to_string())
}

fn position(token: &Token) -> String {
    let end = token
        .end_line
        .or(token.end_column)
        .map(|_| format!(" to {}:{}", number(token.end_line), number(token.end_column)));
    format!("{}:{}{}", number(token.line), number(token.column), end.unwrap_or_default())
}

/// ` at 2..5`, or nothing if neither end is known.
fn span(start: Option<usize>, end: Option<usize>) -> String {
    start.or(end).map(|_| format!(" at {}..{}", number(start), number(end))).unwrap_or_default()
}

fn kind_and_text(token: &Token, source: &[u8]) -> String {
    let text = token.lexeme(source).filter(|text| token.kind != "eof" || !text.is_empty());
    let text = text.map(|text| format!(" {}", quote(text)));
    shorten(token.name().to_string().as_bytes(), 80) + &text.unwrap_or_default()
}

fn with_span(token: &Token, source: &[u8]) -> String {
    kind_and_text(token, source) + &span(token.start, token.end)
}

/// All that is stated about a token: ``integer `0xF` at 1..4 (1:2) = `15` ``.
pub fn token(token: &Token, source: &[u8]) -> String {
    let mut line = with_span(token, source);
    if token.line.or(token.column).is_some() {
        line += &format!(" ({})", position(token));
    }
    line + &token.value.as_ref().map(|it| format!(" = {}", quote_value(it))).unwrap_or_default()
}

pub fn diagnostic(diagnostic: &Diagnostic) -> String {
    let severity = if diagnostic.warning { "warning" } else { "error" };
    let code = diagnostic.name().map(|it| format!(" {}", shorten(it.to_string().as_bytes(), 80)));
    let position = diagnostic
        .line
        .or(diagnostic.column)
        .map(|_| format!(" ({}:{})", number(diagnostic.line), number(diagnostic.column)));
    let place = span(diagnostic.start, diagnostic.end) + &position.unwrap_or_default();
    format!("{severity}{}{place}", code.unwrap_or_default())
}

pub fn diagnostic_with_message(it: &Diagnostic) -> String {
    let message = it.message.as_ref().map(|it| format!(": {}", shorten(it.as_bytes(), 200)));
    diagnostic(it) + &message.unwrap_or_default()
}

fn doc(doc: &Doc) -> String {
    let kind = doc.kind.as_ref().map(|kind| format!(" {}", quote(kind))).unwrap_or_default();
    let attached = doc.attached.map_or("", |it| if it { ", attached" } else { ", not attached" });
    format!("a doc comment{kind}{}{attached}", span(doc.start, doc.end))
}

/// A line for each token, diagnostic and doc comment.
pub fn reply(reply: &Reply, source: &[u8]) -> Vec<String> {
    let lines = reply.tokens.iter().map(|it| token(it, source));
    let lines = lines.chain(reply.diagnostics.iter().map(diagnostic));
    let lines: Vec<_> = lines.chain(reply.docs.iter().flatten().map(doc)).collect();
    if lines.is_empty() { vec!["no tokens".to_owned()] } else { lines }
}

impl<T> Pair<T> {
    fn words(&self, describe: impl Fn(&T) -> String) -> String {
        format!("expected {}, got {}", describe(&self.expected), describe(&self.actual))
    }
}

impl<T> Pair<Option<T>> {
    fn list_words(&self, describe: impl Fn(&T) -> String) -> String {
        self.words(|item| item.as_ref().map_or_else(|| "no more".to_owned(), &describe))
    }
}

impl Difference {
    /// What is wrong, in one line.
    pub fn describe(&self, source: &[u8]) -> String {
        let (named, placed) =
            (|it: &Token| kind_and_text(it, source), |it: &Token| with_span(it, source));
        match self {
            Self::NoReply(why) => why.to_string(),
            Self::BrokenSpan(broken) => broken_span(broken, source),
            Self::WrongText(it) => {
                let there = &source[it.start.unwrap_or(0)..];
                let length = it.end.map_or(it.text.as_ref().map_or(0, String::len), |end| {
                    end.saturating_sub(it.start.unwrap_or(0))
                });
                let there = quote(&there[..length.min(there.len())]);
                format!(
                    "a token's text is not the source at its span: expected {there}, got {}",
                    placed(it)
                )
            }
            Self::Oracle(flaw) => format!("the oracle is at fault: {}", flaw.describe(source)),
            Self::AmbiguousCase { text, guessed, at } => format!(
                "the case is ambiguous: {} stands at byte {} and at byte {at}; if the case means the \
 lexer's, add `at: {at}` to it",
                quote(text),
                number(*guessed)
            ),
            Self::Unmapped { sort, name, .. } => {
                let what = if *sort == NameSort::Kind { "kind" } else { "code" };
                let name = quote(name);
                format!(
                    "unmapped {what} {name}: expected one of the language's {what}s, got {name}"
                )
            }
            Self::Unreported(aspect) => {
                format!(
                    "the reply does not give the {aspect} that are required: expected them in full, got less"
                )
            }
            Self::MissingEof => {
                "the stream does not end in the `eof` token: expected `eof`, got no more".to_owned()
            }
            Self::Accepted(error) => {
                format!("invalid input was accepted: expected {}, got no error", diagnostic(error))
            }
            Self::Rejected(error) => {
                let error = diagnostic_with_message(error);
                format!("valid input was rejected: expected no error, got {error}")
            }
            Self::Code(pair) => format!("wrong code: {}", pair.words(diagnostic)),
            Self::ErrorPlace(pair) => {
                format!("the error is in the wrong place: {}", pair.words(diagnostic))
            }
            Self::Split(pair) => format!("wrong tokens: {}", pair.list_words(named)),
            Self::Kind(pair) => format!("wrong kind: {}", pair.words(placed)),
            Self::Span(pair) => format!("wrong span: {}", pair.words(placed)),
            Self::Position(pair) => {
                format!("wrong position: {}, for {}", pair.words(position), named(&pair.expected))
            }
            Self::Value(pair) => {
                format!("wrong value: {}, for {}", values(pair), named(&pair.expected))
            }
            Self::Diagnostics(pair) => {
                format!("wrong diagnostics: {}", pair.list_words(diagnostic))
            }
            Self::Docs(pair) => format!("wrong doc comments: {}", pair.list_words(doc)),
        }
    }
}

/// Both values. If they start with a long equal stretch, that is left out, so that the difference shows.
fn values(pair: &Pair<Token>) -> String {
    let [wanted, given] =
        [&pair.expected, &pair.actual].map(|it| it.value.as_deref().unwrap_or(""));
    let equal = wanted.bytes().zip(given.bytes()).take_while(|(a, b)| a == b).count();
    let skipped = if equal > 60 { wanted.floor_char_boundary(equal - 20) } else { 0 };
    let dots = if skipped > 0 { "…" } else { "" };
    pair.words(|it| {
        quote_value(&format!("{dots}{}", &it.value.as_deref().unwrap_or("")[skipped..]))
    })
}

fn broken_span(BrokenSpan { owner, sent, unit, flaw, .. }: &BrokenSpan, source: &[u8]) -> String {
    let (start, end) = (sent.0.map(signed), sent.1.map(signed));
    let read = format!("(offsets read as {})", unit.name());
    // The offset that lies furthest out, if one is outside the source.
    let (verb, offset) = match (start, end) {
        (Some(start @ ..0), _) | (Some(start), None) => ("starts", start),
        (_, end) => ("ends", end.unwrap_or_default()),
    };
    let place = match (start, end) {
        (Some(start), Some(end)) => format!("the span {start}..{end} of {owner} has an offset"),
        _ => format!("{owner} {verb} at offset {offset},"),
    };
    let length: usize = source.iter().map(|&byte| unit.weight(byte)).sum();
    match flaw {
        SpanFlaw::Reversed => {
            format!(
                "{owner} ends before it starts: its span is {}..{}",
                number(sent.0),
                number(sent.1)
            )
        }
        SpanFlaw::InsideCharacter => format!("{place} inside a character {read}"),
        SpanFlaw::PastTheEnd if offset < 0 => {
            format!("{owner} {verb} at offset {offset}, before the start of the source")
        }
        SpanFlaw::PastTheEnd if offset.cast_unsigned() > length => format!(
            "{owner} {verb} at offset {offset}, past the end of the source, which is at {length} {read}"
        ),
        // The lexer leaves a byte-order mark or a CR out of its count, so its source is shorter.
        SpanFlaw::PastTheEnd => {
            format!("{owner} {verb} at offset {offset}, past the end of the source {read}")
        }
    }
}
