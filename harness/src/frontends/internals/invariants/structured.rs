//! Checks that a lexer gives back the tokens, errors and doc comments of a generated program.
//!
//! What is expected must come from the generator alone, never from a lexer.

use arbitrary::Unstructured;
use lexcheck_lexers::Language;

use super::{BrokenClause, Checker, Clause, Parts, Piece, PieceLexer};
use crate::languages::generate::{self, Program};
use crate::model::Token;

/// Builds a valid program from `data` and checks what the lexer makes of it.
pub fn structured(
    lexer: &dyn PieceLexer,
    language: Language,
    data: &[u8],
) -> Result<(), BrokenClause> {
    let program = generate::program(language, &mut Unstructured::new(data));
    check_program(lexer, language, &program.expect("any data makes a program"))
}

/// Builds a program with errors in it. The lexer must report them and still find every token.
pub fn structured_with_errors(
    lexer: &dyn PieceLexer,
    language: Language,
    data: &[u8],
) -> Result<(), BrokenClause> {
    check_program(lexer, language, &generate::program_with_errors(language, data))
}

fn check_program(
    lexer: &dyn PieceLexer,
    language: Language,
    program: &Program,
) -> Result<(), BrokenClause> {
    let check = Checker { language, source: program.source.as_bytes() };
    let parts = Parts { docs_and_rulings: true, ..Parts::NONE };
    let output = lexer.read(language, check.source, parts);
    let expected = &program.reply;
    let tokens = output.pieces.iter().filter(|piece| !piece.kind.is_trivia());

    check.require_same(
        Clause::Errors,
        expected.diagnostics.iter().map(|it| (it.code.as_deref(), it.start.zip(it.end))),
        (output.diagnostics().filter(|it| !it.warning))
            .map(|it| (Some(it.code), Some((it.span.start, it.span.end)))),
    )?;
    check.require_same(
        Clause::Tokens,
        expected.tokens.iter().map(|it| (&*it.kind, it.start.zip(it.end))),
        tokens.clone().map(|it| (it.name, Some((it.span.start, it.span.end)))),
    )?;
    check.require_same(
        Clause::Values,
        expected.tokens.iter().map(expected_value),
        tokens.map(found_value),
    )?;
    // No spec says whether a doc comment attaches to rejected text.
    if expected.diagnostics.is_empty() {
        check.require_same(
            Clause::Docs,
            (expected.docs.iter().flatten())
                .map(|doc| (doc.kind.as_deref(), doc.start.zip(doc.end), doc.attached)),
            (output.docs.iter()).map(|(kind, span, attached)| {
                (Some(*kind), Some((span.start, span.end)), Some(*attached))
            }),
        )?;
    }
    let rulings_fit = !program.needs_no_ruling || output.rulings.is_empty();
    check.require(Clause::Rulings, rulings_fit, &output.rulings)
}

/// A token's start and value. A float is respelled as the lexers print one, so that two are equal
/// exactly when their bits are.
fn expected_value(token: &Token) -> (Option<usize>, Option<String>) {
    let float = token.value.as_ref().filter(|_| token.kind == "float");
    let respelled = float.and_then(|value| value.parse::<f64>().ok()).map(|it| format!("{it:?}"));
    (token.start, respelled.or_else(|| token.value.clone()))
}

fn found_value(piece: &Piece<'_>) -> (Option<usize>, Option<String>) {
    (Some(piece.span.start), piece.value.as_ref().map(ToString::to_string))
}
