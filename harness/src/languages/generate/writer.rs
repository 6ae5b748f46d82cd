//! Writes tokens into the source, and records the reply that they must get.
//!
//! Neighbouring tokens touch wherever they can. The writer must put a space between two that would
//! otherwise be lexed differently: `a` and `+` may touch, but `+` and `=` would become `+=`.

use std::ops::Range;

use super::Program;
use super::choices::Choices;
use super::comments::Trivia;
use super::errors::InvalidTexts;
use crate::model::{Diagnostic, Doc, Token};

/// The length of the longest fixed symbol in any of the languages.
const LONGEST_SYMBOL: usize = 3;
/// How many of the latest tokens decide how the next is written.
const LOOK_BACK: usize = 2;

/// What the code that all the generators share needs to know about one language.
pub(super) struct Syntax {
    /// Writes one token, or one construct of several.
    pub token: fn(&mut Writer<'_>),
    /// Every fixed symbol and comment opener that competes for the longest match.
    pub symbols: &'static [&'static [&'static str]],
    /// Whether a space is needed at a boundary, for a reason that `symbols` does not cover.
    pub needs_space: fn(&Boundary<'_>) -> bool,
    pub trivia: Trivia,
    pub errors: &'static [InvalidTexts],
}

/// The place where a token would touch the text that follows it.
pub(super) struct Boundary<'a> {
    /// The kind of the token on the left.
    pub kind: &'a str,
    pub left: &'a str,
    pub right: &'a str,
    /// Whether the token on the left touches a number before it.
    pub after_number: bool,
    pub allows_rulings: bool,
}

impl Boundary<'_> {
    /// Whether two words or numbers would run together.
    pub(super) fn joins_words(&self) -> bool {
        let in_word = |c: char| c == '_' || c.is_ascii_alphanumeric() || !c.is_ascii();
        self.left.ends_with(in_word) && self.right.starts_with(in_word)
    }

    pub(super) fn digit_follows(&self) -> bool {
        self.right.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Whether a dot next to a number would make a fraction, or need a ruling that is not allowed.
    pub(super) fn misplaces_dot(&self) -> bool {
        if self.left == "." {
            self.digit_follows() && (self.after_number || !self.allows_rulings)
        } else {
            self.kind == "integer" && self.right == "." && !self.allows_rulings
        }
    }

    /// Whether an empty string and a quote would open a multi-line string.
    pub(super) fn makes_triple_quote(&self) -> bool {
        self.left == "\"\"" && self.right.starts_with('"')
    }
}

/// A program being written.
pub(super) struct Writer<'a> {
    pub choices: Choices<'a>,
    pub syntax: &'static Syntax,
    /// How many interpolations and braces inside them are open.
    pub depth: usize,
    /// Whether only the source is wanted. The reply then holds just the tokens that the writer looks back at.
    pub forgets_tokens: bool,
    program: Program,
    docs: Vec<Doc>,
    /// The doc comments from this index on still wait for a token or a blank line.
    waiting_docs: usize,
    line_is_blank: bool,
}

impl<'a> Writer<'a> {
    pub(super) fn new(syntax: &'static Syntax, choices: Choices<'a>) -> Self {
        let mut program =
            Program { needs_no_ruling: !choices.allows_rulings(), ..Program::default() };
        // Room for a typical program spares copying it as it grows.
        program.source.reserve(128);
        let docs = Vec::new();
        Self {
            choices,
            syntax,
            depth: 0,
            forgets_tokens: false,
            program,
            docs,
            waiting_docs: 0,
            line_is_blank: true,
        }
    }

    pub(super) fn finish(mut self) -> Program {
        self.record("eof", "", None);
        self.program.reply.docs =
            (!self.syntax.trivia.docs.markers.is_empty()).then_some(self.docs);
        self.program
    }

    pub(super) fn is_at_start(&self) -> bool {
        self.program.source.is_empty()
    }

    /// The text of the latest token.
    pub(super) fn last_text(&self) -> &str {
        self.program.reply.tokens.last().map_or("", |token| &self.program.source[span(token)])
    }

    /// The kind of the latest token.
    pub(super) fn last_kind(&self) -> &str {
        self.program.reply.tokens.last().map_or("", |token| &token.kind)
    }

    /// The text since the last line feed.
    pub(super) fn last_line(&self) -> &str {
        self.program.source.rsplit('\n').next().unwrap_or_default()
    }

    /// Writes a token that carries no value.
    pub(super) fn without_value(&mut self, kind: &'static str, text: &str) {
        self.token(kind, text, None);
    }

    /// Writes a token that carries a value.
    pub(super) fn with_value(&mut self, kind: &'static str, text: &str, value: impl Into<String>) {
        self.token(kind, text, Some(value.into()));
    }

    /// Writes a float, with its value in a form that parses back to the same bits.
    pub(super) fn float(&mut self, text: &str, value: f64) {
        self.with_value("float", text, format!("{value:?}"));
    }

    pub(super) fn token(&mut self, kind: &'static str, text: &str, value: Option<String>) {
        if self.must_settle_docs() {
            self.settle_docs();
        }
        self.token_after_docs(kind, text, value);
    }

    /// Whether doc comments wait for a token in a program that may not rest on a ruling.
    fn must_settle_docs(&self) -> bool {
        self.waiting_docs < self.docs.len() && !self.choices.allows_rulings()
    }

    /// Attaches the waiting doc comments, or detaches them, in a way that the spec settles. Before
    /// most tokens only a ruling would say which they are.
    fn settle_docs(&mut self) {
        let style = &self.syntax.trivia.docs;
        let waiting = &self.docs[self.waiting_docs..];
        let are_items = waiting.iter().all(|doc| doc.kind.as_deref() == Some("item"));
        if !style.blank_line_detaches || (are_items && self.choices.one_in(2)) {
            self.token_after_docs("keyword", style.declaration, None);
        }
        while self.waiting_docs < self.docs.len() {
            self.end_line("\n");
        }
    }

    fn token_after_docs(&mut self, kind: &'static str, text: &str, value: Option<String>) {
        let may_declare = matches!(kind, "identifier" | "keyword") || matches!(text, "@" | "[");
        self.separate_from(text);
        for doc in &mut self.docs[self.waiting_docs..] {
            doc.attached = Some(may_declare);
        }
        self.waiting_docs = self.docs.len();
        self.record(kind, text, value);
    }

    /// Writes a whole line comment, or the opener of a block comment.
    pub(super) fn comment(&mut self, text: &str) {
        self.separate_from(text);
        self.raw(text);
    }

    pub(super) fn doc_comment(&mut self, text: &str) {
        self.comment(text);
        let end = self.program.source.len();
        self.docs.push(Doc {
            kind: Some(if text.starts_with("//!") { "module" } else { "item" }.to_owned()),
            start: Some(end - text.len()),
            end: Some(end),
            attached: Some(false),
            ..Doc::default()
        });
    }

    /// Writes the text that an error spans.
    pub(super) fn error(&mut self, code: &'static str, text: &str) {
        let span = self.append(text);
        self.program.reply.diagnostics.push(Diagnostic::error().code(code).span(span));
        self.program.needs_no_ruling = false;
        self.line_is_blank = false;
    }

    /// Ends a line outside comments and literals.
    pub(super) fn end_line(&mut self, ending: &str) {
        let detaches = self.syntax.trivia.docs.blank_line_detaches;
        if self.line_is_blank && !detaches && self.must_settle_docs() {
            self.settle_docs();
        }
        if self.line_is_blank {
            self.waiting_docs = self.docs.len();
        }
        self.line_is_blank = true;
        self.line_break(ending);
    }

    /// Writes a line ending, as a token if the language has such tokens.
    pub(super) fn line_break(&mut self, ending: &str) {
        if ending == "\n" && self.program.source.ends_with('\r') {
            self.raw(" ");
        }
        if self.syntax.trivia.newline_tokens {
            self.record("newline", ending, None);
        } else {
            self.raw(ending);
        }
    }

    /// Appends text as it is. The caller makes sure that it cannot join the token before it.
    pub(super) fn raw(&mut self, text: &str) {
        self.program.source.push_str(text);
    }

    fn append(&mut self, text: &str) -> Range<usize> {
        let start = self.program.source.len();
        self.raw(text);
        start..start + text.len()
    }

    fn record(&mut self, kind: &'static str, text: &str, value: Option<String>) {
        let (span, tokens) = (self.append(text), &mut self.program.reply.tokens);
        if self.forgets_tokens && tokens.len() == LOOK_BACK {
            tokens.remove(0);
        }
        tokens.push(Token {
            start: Some(span.start),
            end: Some(span.end),
            value,
            ..Token::new(kind)
        });
    }

    /// Writes a space if `text`, a token or a comment, must not touch what comes before it.
    fn separate_from(&mut self, text: &str) {
        if self.lengthens_symbol(text) || self.needs_space(text) {
            self.raw(" ");
        }
        self.line_is_blank = false;
    }

    /// Whether `next` would join earlier tokens into a longer symbol. This looks two tokens back,
    /// since `.` `.` may touch in Vibefun but `.` `.` `.` may not.
    fn lengthens_symbol(&self, next: &str) -> bool {
        self.program.reply.tokens.iter().rev().take(LOOK_BACK).any(|token| {
            let written = &self.program.source[span(token).start..];
            let mut symbols = self.syntax.symbols.iter().copied().flatten();
            let starts_with = |symbol: &str| {
                symbol.bytes().zip(written.bytes().chain(next.bytes())).all(|(a, b)| a == b)
            };
            let lengths = written.len() + 1..=written.len() + next.len();
            written.len() < LONGEST_SYMBOL
                && symbols.any(|it| lengths.contains(&it.len()) && starts_with(it))
        })
    }

    fn needs_space(&self, right: &str) -> bool {
        let mut earlier = self.program.reply.tokens.iter().rev();
        let Some(last) = earlier.next().filter(|last| last.end == Some(self.program.source.len()))
        else {
            return false;
        };
        let after_number = earlier.next().is_some_and(|token| {
            token.end == last.start && matches!(&*token.kind, "integer" | "float")
        });
        let (left, allows_rulings) = (self.last_text(), self.choices.allows_rulings());
        let boundary = Boundary { kind: &last.kind, left, right, after_number, allows_rulings };
        (self.syntax.needs_space)(&boundary)
    }
}

pub(super) fn span(token: &Token) -> Range<usize> {
    let (start, end) = token.start.zip(token.end).expect("the writer gives every token a span");
    start..end
}
