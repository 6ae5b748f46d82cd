//! The lexer gives back the tokens that a program was built from.

use arbitrary::Unstructured;
use lexcheck_lexers::Language;

use super::{Clause, Reading, Subject, Trial, Violation};
use crate::fuzzing::generate::{self, Program};

/// Builds a valid program from `data` and checks the lexer's reading of it.
///
/// # Errors
///
/// The first clause that fails.
pub fn structured(
    subject: &dyn Subject,
    language: Language,
    data: &[u8],
) -> Result<Reading, Violation> {
    let program = generate::program(language, &mut Unstructured::new(data));
    gives_back(subject, language, &program.expect("any data makes a program"))
}

/// Builds a program with planted faults: the lexer must report those and recover every token.
///
/// # Errors
///
/// The first clause that fails.
pub fn structured_with_faults(
    subject: &dyn Subject,
    language: Language,
    data: &[u8],
) -> Result<Reading, Violation> {
    gives_back(subject, language, &generate::program_with_faults(language, data))
}

fn gives_back(
    subject: &dyn Subject,
    language: Language,
    program: &Program,
) -> Result<Reading, Violation> {
    let trial = Trial { language, source: program.source.as_bytes() };
    let reading = subject.read(language, trial.source);
    let tokens = reading.pieces.iter().filter(|piece| !piece.kind.is_trivia());
    trial.require_same(
        Clause::Errors,
        program.errors.iter().map(|error| (error.code, &error.span)),
        reading.faults().filter(|fault| fault.is_error).map(|fault| (fault.code, &fault.span)),
    )?;
    trial.require_same(
        Clause::Tokens,
        program.tokens.iter().map(|token| (token.kind, &token.span)),
        tokens.clone().map(|piece| (piece.name, &piece.span)),
    )?;
    trial.require_same(
        Clause::Values,
        program.tokens.iter().map(|token| (&token.span, &token.value)),
        tokens.map(|piece| (&piece.span, &piece.value)),
    )?;
    // No spec says whether a doc comment attaches to rejected text.
    if program.errors.is_empty() {
        trial.require_same(Clause::Docs, &program.docs, &reading.docs)?;
    }
    trial.require(
        Clause::Rulings,
        !program.plain || reading.rulings.is_empty(),
        &reading.rulings,
    )?;
    Ok(reading)
}
