//! Collects what a lexer says about a source, for the invariants to check.
//!
//! The invariants reach a lexer only through [`PieceLexer`], so that a test can swap in a
//! broken one. Collecting must end even if the lexer never reaches the end of its input.
//!
//! A fuzzer counts every branch and traces every comparison, in this code as in the lexers. So the
//! output borrows from the source, and an invariant asks only for the [`Parts`] that it reads.

use std::ops::Range;

use lexcheck_lexers::{self as lexers, Kind, Language, Lexer, Severity, Value};

use crate::languages::{reference, snippet};

/// A lexer whose invariants can be checked.
pub trait PieceLexer {
    /// The pieces of `source`, and the other `parts` that are asked for.
    fn read<'a>(&self, language: Language, source: &'a [u8], parts: Parts) -> LexerOutput<'a>;

    /// The first piece of `source`.
    fn first_piece<'a>(&self, language: Language, source: &'a [u8]) -> Option<Piece<'a>> {
        self.read(language, source, Parts::NONE).pieces.into_iter().next()
    }

    /// Each diagnostic of `source`, as `lexcheck lex` shows it.
    fn render(&self, language: Language, source: &[u8]) -> Vec<String>;
}

/// Which parts of a [`LexerOutput`] are wanted beside the pieces. The others are left empty.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    /// `wordings`.
    pub wordings: bool,
    /// `positions`, `tokens`, `tokens_and_rejected` and `alternatives`.
    pub places: bool,
    /// `docs` and `rulings`.
    pub docs_and_rulings: bool,
}

impl Parts {
    /// Only the pieces.
    pub const NONE: Self = Self { wordings: false, places: false, docs_and_rulings: false };
    /// All that a lexer can say.
    pub const ALL: Self = Self { wordings: true, places: true, docs_and_rulings: true };
}

/// What a lexer says about a source, as plain data.
#[derive(Clone, Debug, Default)]
pub struct LexerOutput<'a> {
    /// Every token and all trivia.
    pub pieces: Vec<Piece<'a>>,
    /// The message and the help of each diagnostic.
    pub wordings: Vec<[String; 2]>,
    /// The lines and columns of offsets, in the order asked.
    pub positions: Vec<(usize, (usize, usize))>,
    /// What the lexer yields when it skips trivia itself.
    pub tokens: Vec<(Kind, Range<usize>)>,
    /// What it yields when it skips all trivia but rejected text.
    pub tokens_and_rejected: Vec<(Kind, Range<usize>)>,
    /// The code and span of each error that is as right as the first one.
    pub alternatives: Vec<(&'static str, Range<usize>)>,
    /// Each doc comment's kind and span, and whether it is attached.
    pub docs: Vec<(&'static str, Range<usize>, bool)>,
    /// The ids of the rulings that the result rests on.
    pub rulings: Vec<&'static str>,
}

impl LexerOutput<'_> {
    /// The diagnostics of all pieces.
    pub fn diagnostics(&self) -> impl Iterator<Item = &PieceDiagnostic> {
        self.pieces.iter().flat_map(|piece| &piece.diagnostics)
    }
}

/// A token, or trivia such as a comment or rejected text.
#[derive(Clone, Debug)]
pub struct Piece<'a> {
    /// Its kind in the lexers crate.
    pub kind: Kind,
    /// The name of its kind in the protocol.
    pub name: &'static str,
    /// Its bytes.
    pub span: Range<usize>,
    /// The text that the lexer gives for it. It need not be UTF-8.
    pub text: &'a [u8],
    /// Its cooked value.
    pub value: Option<Value<'a>>,
    /// What is wrong with it.
    pub diagnostics: Vec<PieceDiagnostic>,
}

/// A diagnostic without its wording, which costs far more than the rest.
#[derive(Clone, Debug)]
pub struct PieceDiagnostic {
    /// Its code.
    pub code: &'static str,
    /// Whether the source is accepted all the same.
    pub warning: bool,
    /// The faulty bytes.
    pub span: Range<usize>,
}

/// The most pieces that a correct lexer can yield: one for each byte, the final `eof`, and in
/// `vibefun@asi` a semicolon for each line break.
pub(super) fn most_pieces(language: Language, source: &[u8]) -> usize {
    let line_breaks = || memchr::memchr_iter(b'\n', source).count();
    source.len() + 1 + if language == Language::VibefunAsi { line_breaks() } else { 0 }
}

/// The reference lexers.
#[derive(Clone, Copy, Debug)]
pub struct Reference;

impl PieceLexer for Reference {
    fn read<'a>(&self, language: Language, source: &'a [u8], parts: Parts) -> LexerOutput<'a> {
        // This is one more piece than a correct lexer can yield, so an endless one fails the check.
        let limit = most_pieces(language, source) + 1;
        let mut lexer = Lexer::new(language, source);
        let mut output = LexerOutput::default();
        if parts.places {
            output.tokens = until_eof(lexer.clone(), Lexer::next_token, limit);
            output.tokens_and_rejected =
                until_eof(lexer.clone(), Lexer::next_token_or_rejected, limit);
        }
        output.pieces.reserve(limit);
        for _ in 0..limit {
            let Some(token) = lexer.next() else { break };
            let wordings = parts.wordings.then_some(&mut output.wordings);
            output.pieces.push(piece(&mut lexer, token, wordings));
        }
        if parts.places {
            output.positions = positions(&mut lexer, &output.pieces);
            let alternatives = lexer.alternatives().into_iter();
            output.alternatives = alternatives.map(|it| (it.code(), it.span())).collect();
        }
        if parts.docs_and_rulings {
            let docs = lexer.docs().take(limit);
            output.docs = docs.map(|doc| (doc.kind().name(), doc.span(), doc.attached())).collect();
            output.rulings = lexer.rulings().into_iter().map(|ruling| ruling.id()).collect();
        }
        output
    }

    fn first_piece<'a>(&self, language: Language, source: &'a [u8]) -> Option<Piece<'a>> {
        let mut lexer = Lexer::new(language, source);
        lexer.next().map(|token| piece(&mut lexer, token, None))
    }

    fn render(&self, language: Language, source: &[u8]) -> Vec<String> {
        let mut lexer = Lexer::new(language, source);
        reference::diagnostics(language, source)
            .map(|diagnostic| {
                let at = lexer.position(diagnostic.span().start);
                snippet::diagnostic(&diagnostic, source, at, false)
            })
            .collect()
    }
}

/// Describes `token`, and adds the wording of its diagnostics to `wordings` if that is given.
fn piece<'a>(
    lexer: &mut Lexer<'a>,
    token: lexers::Token,
    mut wordings: Option<&mut Vec<[String; 2]>>,
) -> Piece<'a> {
    let mut diagnostics = Vec::new();
    for found in lexer.diagnostics(token) {
        if let Some(wordings) = &mut wordings {
            wordings.push(found.wording().into());
        }
        let warning = found.severity() != Severity::Error;
        diagnostics.push(PieceDiagnostic { code: found.code(), warning, span: found.span() });
    }
    Piece {
        kind: token.kind(),
        name: lexer.kind_name(token),
        span: token.span(),
        text: lexer.text(token),
        value: lexer.value(token),
        diagnostics,
    }
}

/// The positions of each piece's start, and of both ends of each diagnostic.
fn positions(lexer: &mut Lexer<'_>, pieces: &[Piece<'_>]) -> Vec<(usize, (usize, usize))> {
    let mut locate = |offset| {
        let position = lexer.position(offset);
        (offset, (position.line, position.column))
    };
    let mut positions = Vec::with_capacity(4 * pieces.len());
    for piece in pieces {
        positions.push(locate(piece.span.start));
        for PieceDiagnostic { span, .. } in &piece.diagnostics {
            positions.extend([locate(span.start), locate(span.end)]);
        }
    }
    // The lexer counts on from its last answer, so ask again backwards, in strides.
    for index in (0..positions.len()).rev().step_by(3) {
        positions.push(locate(positions[index].0));
    }
    positions
}

fn until_eof<'a>(
    mut lexer: Lexer<'a>,
    next: impl Fn(&mut Lexer<'a>) -> lexers::Token,
    limit: usize,
) -> Vec<(Kind, Range<usize>)> {
    let mut tokens = Vec::with_capacity(limit);
    for _ in 0..limit {
        let token = next(&mut lexer);
        tokens.push((token.kind(), token.span()));
        if token.kind() == Kind::Eof {
            break;
        }
    }
    tokens
}
