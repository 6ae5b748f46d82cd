//! Checks that a lexer gives back the tokens, errors and doc comments of a generated program.
//!
//! What is expected must come from the generator alone, never from a lexer.

use arbitrary::Unstructured;
use lexcheck_lexers::Language;

use super::{Checker, Clause, LexerOutput, LexerUnderTest, Violation};
use crate::languages::generate::{self, Program};
use crate::model::{Diagnostic, Token};

/// Builds a valid program from `data` and checks what the lexer makes of it.
pub fn structured(
    lexer: &dyn LexerUnderTest,
    language: Language,
    data: &[u8],
) -> Result<LexerOutput, Violation> {
    let program = generate::program(language, &mut Unstructured::new(data));
    check_program(lexer, language, &program.expect("any data makes a program"))
}

/// Builds a program with errors in it. The lexer must report them and still find every token.
pub fn structured_with_errors(
    lexer: &dyn LexerUnderTest,
    language: Language,
    data: &[u8],
) -> Result<LexerOutput, Violation> {
    check_program(lexer, language, &generate::program_with_errors(language, data))
}

fn check_program(
    lexer: &dyn LexerUnderTest,
    language: Language,
    program: &Program,
) -> Result<LexerOutput, Violation> {
    let check = Checker { language, source: program.source.as_bytes() };
    let output = lexer.read(language, check.source);
    let expected = &program.reply;
    let tokens =
        (output.pieces.iter()).filter(|(kind, ..)| !kind.is_trivia()).map(|(_, token, _)| token);

    let error = |it: &Diagnostic| (it.code.clone(), it.start, it.end);
    let errors = output.diagnostics().filter(|it| !it.warning).map(error);
    check.require_same(Clause::Errors, expected.diagnostics.iter().map(error), errors)?;
    let kind = |it: &Token| (it.kind.clone(), it.start, it.end);
    let kinds = tokens.clone().map(kind);
    check.require_same(Clause::Tokens, expected.tokens.iter().map(kind), kinds)?;
    let value = |it: &Token| (it.start, it.end, comparable_value(it));
    check.require_same(Clause::Values, expected.tokens.iter().map(value), tokens.map(value))?;
    // No spec says whether a doc comment attaches to rejected text.
    if expected.diagnostics.is_empty() {
        check.require_same(Clause::Docs, expected.docs.iter().flatten(), &output.docs)?;
    }
    let rulings_fit = !program.needs_no_ruling || output.rulings.is_empty();
    check.require(Clause::Rulings, rulings_fit, &output.rulings)?;
    Ok(output)
}

/// A token's value, with floats respelled so that two are equal exactly when their bits are.
fn comparable_value(token: &Token) -> Option<String> {
    let value = token.value.as_ref()?;
    let float = value.parse::<f64>().ok().filter(|_| token.kind == "float");
    Some(float.map_or_else(|| value.clone(), |float| format!("{float:?}")))
}
