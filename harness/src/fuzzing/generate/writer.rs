//! Lays tokens out as text and keeps neighbours from fusing.

use super::comments::Trivia;
use super::dice::Dice;
use super::faults::Fault;
use super::{Doc, Error, Program, Token, Value};

/// The length of the longest fixed symbol in any of the languages.
const LONGEST_SYMBOL: usize = 3;

/// What the shared parts need to know about a language.
pub(super) struct Syntax {
    /// Writes one token, or one construct of several.
    pub token: fn(&mut Writer<'_>),
    /// Every fixed symbol and comment opener that competes for the longest match.
    pub symbols: &'static [&'static [&'static str]],
    /// Whether text must be kept off the token before it, for a reason other than `symbols`.
    pub clashes: fn(&Seam<'_>) -> bool,
    pub trivia: Trivia,
    pub faults: &'static [Fault],
}

/// The place where a token would touch the text that follows it.
pub(super) struct Seam<'a> {
    pub kind: &'static str,
    pub left: &'a str,
    pub right: &'a str,
    /// Whether the token itself touches a number before it.
    pub after_number: bool,
    /// Whether a ruling may be provoked.
    pub bold: bool,
}

impl Seam<'_> {
    /// Whether two words or numbers would run together.
    pub(super) fn joins_words(&self) -> bool {
        let in_word = |c: char| c == '_' || c.is_ascii_alphanumeric() || !c.is_ascii();
        self.left.ends_with(in_word) && self.right.starts_with(in_word)
    }

    pub(super) fn digit_follows(&self) -> bool {
        self.right.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Whether a dot would make a fraction, or touch a number where that takes a ruling.
    pub(super) fn misplaces_dot(&self) -> bool {
        if self.left == "." {
            self.digit_follows() && (self.after_number || !self.bold)
        } else {
            self.kind == "integer" && self.right == "." && !self.bold
        }
    }

    /// Whether an empty string and a quote would open a multi-line string.
    pub(super) fn makes_triple_quote(&self) -> bool {
        self.left == "\"\"" && self.right.starts_with('"')
    }
}

/// A program being written.
pub(super) struct Writer<'a> {
    pub dice: Dice<'a>,
    pub syntax: &'static Syntax,
    /// How many interpolations and braces inside them are open.
    pub depth: usize,
    program: Program,
    /// The doc comments from this index on still wait for a token or a blank line.
    waiting_docs: usize,
    line_is_blank: bool,
}

impl<'a> Writer<'a> {
    pub(super) fn new(syntax: &'static Syntax, dice: Dice<'a>) -> Self {
        let program = Program { plain: !dice.is_bold(), ..Program::default() };
        Self { dice, syntax, depth: 0, program, waiting_docs: 0, line_is_blank: true }
    }

    pub(super) fn finish(mut self) -> Program {
        self.record("eof", "", None);
        self.program
    }

    pub(super) fn is_at_start(&self) -> bool {
        self.program.source.is_empty()
    }

    /// The text of the latest token.
    pub(super) fn last_text(&self) -> &str {
        self.program.tokens.last().map_or("", |token| &self.program.source[token.span.clone()])
    }

    /// Writes a token that carries no value.
    pub(super) fn bare(&mut self, kind: &'static str, text: &str) {
        self.token(kind, text, None);
    }

    /// Writes a token whose value is text.
    pub(super) fn valued(&mut self, kind: &'static str, text: &str, value: impl Into<String>) {
        self.token(kind, text, Some(Value::Text(value.into())));
    }

    pub(super) fn token(&mut self, kind: &'static str, text: &str, value: Option<Value>) {
        let may_declare = matches!(kind, "identifier" | "keyword") || matches!(text, "@" | "[");
        // A doc comment directly before any other token rests on a ruling.
        while !may_declare && !self.dice.is_bold() && self.waiting_docs < self.program.docs.len() {
            self.end_line("\n");
        }
        self.open(text);
        for doc in &mut self.program.docs[self.waiting_docs..] {
            doc.attached = may_declare;
        }
        self.waiting_docs = self.program.docs.len();
        self.record(kind, text, value);
    }

    /// Writes a whole line comment, or the opener of a block comment.
    pub(super) fn comment(&mut self, text: &str) {
        self.open(text);
        self.raw(text);
    }

    pub(super) fn doc_comment(&mut self, text: &str) {
        self.comment(text);
        let end = self.program.source.len();
        let module = text.starts_with("//!");
        self.program.docs.push(Doc { module, span: end - text.len()..end, attached: false });
    }

    /// Writes the text that an error spans.
    pub(super) fn error(&mut self, code: &'static str, text: &str) {
        let start = self.program.source.len();
        self.raw(text);
        self.program.errors.push(Error { code, span: start..start + text.len() });
        self.program.plain = false;
    }

    /// Ends a line outside comments and literals.
    pub(super) fn end_line(&mut self, ending: &str) {
        if self.line_is_blank {
            self.waiting_docs = self.program.docs.len();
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

    /// Appends trivia that cannot fuse with what precedes it.
    pub(super) fn raw(&mut self, text: &str) {
        self.program.source.push_str(text);
    }

    fn record(&mut self, kind: &'static str, text: &str, value: Option<Value>) {
        let start = self.program.source.len();
        self.raw(text);
        self.program.tokens.push(Token { kind, span: start..start + text.len(), value });
    }

    /// Makes room for a token or comment: a space, only if it needs one.
    fn open(&mut self, text: &str) {
        if self.lengthens_symbol(text) || self.clashes(text) {
            self.raw(" ");
        }
        self.line_is_blank = false;
    }

    /// Looks two tokens back, since `.` `.` may touch in Vibefun but `.` `.` `.` may not.
    fn lengthens_symbol(&self, next: &str) -> bool {
        self.program.tokens.iter().rev().take(2).any(|token| {
            let written = &self.program.source[token.span.start..];
            let mut symbols = self.syntax.symbols.iter().copied().flatten();
            written.len() < LONGEST_SYMBOL
                && symbols.any(|symbol| {
                    symbol
                        .strip_prefix(written)
                        .is_some_and(|rest| !rest.is_empty() && next.starts_with(rest))
                })
        })
    }

    fn clashes(&self, right: &str) -> bool {
        let mut earlier = self.program.tokens.iter().rev();
        let Some(last) = earlier.next().filter(|last| last.span.end == self.program.source.len())
        else {
            return false;
        };
        let after_number = earlier.next().is_some_and(|token| {
            token.span.end == last.span.start && matches!(token.kind, "integer" | "float")
        });
        let (left, bold) = (self.last_text(), self.dice.is_bold());
        (self.syntax.clashes)(&Seam { kind: last.kind, left, right, after_number, bold })
    }
}
