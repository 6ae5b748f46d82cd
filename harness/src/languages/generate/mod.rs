//! Generates programs together with the reply that a lexer must give to them.
//!
//! A generator picks each token's kind and value first and a spelling second. It is written from
//! the language's spec and never scans text, so it cannot share a mistake with a lexer. The same
//! bytes must always give the same program, because a seed has to repeat a search.
//!
//! A spelling is *settled* if the spec decides how it is lexed, and *ruled* if one of our rulings
//! does. One program in four allows ruled spellings, and the others hold only settled ones.

mod choices;
mod comments;
mod concerto;
mod cursive;
mod errors;
mod names;
mod numbers;
mod prototypical;
mod sls;
mod strings;
mod vibefun;
mod writer;

use arbitrary::Unstructured;
use lexcheck_lexers::Language;

use self::choices::Choices;
use self::writer::Writer;
use crate::model::Reply;

/// A source and the reply that it must get.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Program {
    /// The text of the program.
    pub source: String,
    /// Its tokens, ending in `eof`, its errors and its doc comments, with offsets in bytes.
    /// Lines, columns, messages, warnings and rulings are not predicted.
    pub reply: Reply,
    /// Whether it is valid and holds only settled spellings.
    pub needs_no_ruling: bool,
}

/// Turns all of `u` into a valid program, at about one token for every six bytes.
///
/// # Errors
///
/// None: when the data runs out, each remaining choice takes its simplest form. The `Result` lets
/// the call sit in an `Arbitrary` implementation.
pub fn program(language: Language, u: &mut Unstructured<'_>) -> arbitrary::Result<Program> {
    Ok(write(language, u.bytes(u.len())?, Wanted::Valid))
}

/// Like [`program`], but about one token in four is invalid text with a known error.
pub fn program_with_errors(language: Language, data: &[u8]) -> Program {
    write(language, data, Wanted::WithErrors)
}

/// The source that [`program`] writes, which is quicker to make without its reply.
pub(super) fn source(language: Language, data: &[u8]) -> String {
    write(language, data, Wanted::SourceOnly).source
}

#[derive(PartialEq)]
enum Wanted {
    Valid,
    WithErrors,
    SourceOnly,
}

fn write(language: Language, data: &[u8], wanted: Wanted) -> Program {
    let syntax = match language {
        Language::Concerto => &concerto::SYNTAX,
        Language::Vibefun => &vibefun::SYNTAX,
        Language::Cursive => &cursive::SYNTAX,
        Language::Sls => &sls::SYNTAX,
        Language::Prototypical => &prototypical::SYNTAX,
        Language::Concerto2026_02 => &concerto::february_2026::SYNTAX,
        Language::Vibefun2026_07 => &vibefun::july_2026::SYNTAX,
        Language::VibefunAsi => &vibefun::asi::SYNTAX,
        other => unreachable!("{other} needs a typed generator"),
    };
    let mut writer = Writer::new(syntax, Choices::new(data));
    // Semicolons are inserted afterwards, which takes every token.
    writer.forgets_tokens = wanted == Wanted::SourceOnly && language != Language::VibefunAsi;
    if writer.choices.ruled_one_in(8) {
        writer.raw("\u{feff}");
    }
    comments::trivia(&mut writer);
    while !writer.choices.is_exhausted() {
        if !(wanted == Wanted::WithErrors && writer.choices.one_in(4)) {
            (syntax.token)(&mut writer);
        } else if !errors::write_invalid_text(&mut writer) {
            break;
        }
        comments::trivia(&mut writer);
    }
    let mut program = writer.finish();
    if language == Language::VibefunAsi {
        vibefun::asi::insert_semicolons(&mut program);
    }
    program
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_is_the_same_without_its_reply() {
        let (mut rng, mut data) = (fastrand::Rng::with_seed(1), [0; 128]);
        for language in Language::with_revisions() {
            for _ in 0..300 {
                rng.fill(&mut data);
                assert_eq!(source(language, &data), write(language, &data, Wanted::Valid).source);
            }
        }
    }
}
