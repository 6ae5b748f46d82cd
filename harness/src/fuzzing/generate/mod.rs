//! Typed generators: programs whose tokens are known before any lexer reads them.
//!
//! A generator picks each token's kind and value first and a spelling second. It is written from
//! the language's spec and never scans text, so it cannot share a mistake with a lexer.

mod comments;
mod concerto;
mod cursive;
mod dice;
mod faults;
mod names;
mod numbers;
mod prototypical;
mod sls;
mod strings;
mod vibefun;
mod writer;

use std::ops::Range;

use arbitrary::Unstructured;
use lexcheck_lexers::Language;

use self::dice::Dice;
use self::writer::Writer;

/// A source and what a lexer must make of it.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Program {
    /// The rendered text.
    pub source: String,
    /// Its tokens without trivia, ending in `eof`.
    pub tokens: Vec<Token>,
    /// Its errors: none unless it comes from [`program_with_faults`].
    pub errors: Vec<Error>,
    /// Its doc comments.
    pub docs: Vec<Doc>,
    /// Whether it is valid and keeps to what the spec settles, so that no ruling applies.
    pub plain: bool,
}

/// A token of a [`Program`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Token {
    /// The kind's name, as cases spell it.
    pub kind: &'static str,
    /// Where it stands, in bytes.
    pub span: Range<usize>,
    /// Its value, if the kind carries one.
    pub value: Option<Value>,
}

/// The value of a [`Token`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// A name, cooked text, `true`, `false`, or an integer in decimal digits.
    Text(String),
    /// The bits of a 64-bit float.
    Float(u64),
}

/// An error planted in a [`Program`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The diagnostic's code.
    pub code: &'static str,
    /// The diagnostic's span, in bytes.
    pub span: Range<usize>,
}

/// A doc comment of a [`Program`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Doc {
    /// Whether it is `//!` rather than `///`.
    pub module: bool,
    /// Where it stands, in bytes.
    pub span: Range<usize>,
    /// Whether a token follows with no blank line in between.
    pub attached: bool,
}

/// Turns all of `u` into a valid program, at about one token for every six bytes. Three
/// programs in four are [plain](Program::plain).
///
/// # Errors
///
/// None: when the data runs out, each remaining choice takes its simplest form. The `Result` lets
/// the call sit in an `Arbitrary` implementation.
pub fn program(language: Language, u: &mut Unstructured<'_>) -> arbitrary::Result<Program> {
    Ok(write(language, u.bytes(u.len())?, false))
}

/// Like [`program`], but about one token in four is faulty text with a known error.
pub fn program_with_faults(language: Language, data: &[u8]) -> Program {
    write(language, data, true)
}

fn write(language: Language, data: &[u8], with_faults: bool) -> Program {
    let syntax = match language {
        Language::Concerto => &concerto::SYNTAX,
        Language::Vibefun => &vibefun::SYNTAX,
        Language::Cursive => &cursive::SYNTAX,
        Language::Sls => &sls::SYNTAX,
        Language::Prototypical => &prototypical::SYNTAX,
        other => unreachable!("{other} needs a typed generator"),
    };
    let mut writer = Writer::new(syntax, Dice::new(data));
    if writer.dice.dares(8) {
        writer.raw("\u{feff}");
    }
    comments::trivia(&mut writer);
    while !writer.dice.is_spent() {
        if !(with_faults && writer.dice.one_in(4)) {
            (syntax.token)(&mut writer);
        } else if !faults::plant(&mut writer) {
            break;
        }
        comments::trivia(&mut writer);
    }
    writer.finish()
}
