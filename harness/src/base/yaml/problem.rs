//! The reasons for which YAML is refused, and the message for each.
//!
//! Every message names the cure. Any text of the user's in it is made visible first, so that a
//! message never holds a control character.

use std::fmt;

use lexcheck_reports::visible;

use super::parse::MAX_DEPTH;
use super::write::quoted;
use crate::base::error::Error;
use crate::base::files;
use crate::base::wording::quote;

/// A problem, and the offset in the file at which it lies.
pub struct Refusal {
    pub at: usize,
    pub problem: Problem,
}

/// What is wrong. Where a variant holds a bare `String`, that is the text as the user typed it.
#[derive(Debug, PartialEq)]
pub enum Problem {
    /// A syntax error in the parser's own words, which are shown and never examined.
    Syntax {
        message: String,
        hint: Option<Hint>,
    },
    RawCharacter(char),
    TooDeep,
    TooManyAliases,
    SecondDocument,
    /// Text without quotes that YAML takes for its own punctuation.
    Punctuation(String),
    UnclosedQuote(String),
    UnknownAlias(String),
    /// An alias that the parser would resolve to the wrong one of several anchors.
    RepeatedAnchor(String),
    UnusedAnchor(String),
    Tag(String),
    Comment(String),
    EmptyBlock(String),
    PlainList(String),
    FoldedLines,
    CollectionAsKey,
    MergeKey,
    UnknownEscape(String),
    /// A `\u` escape of a UTF-16 surrogate, with the character if it is the first of a pair.
    Surrogate(Option<char>),
    /// A block whose indentation YAML cannot guess, with the header that would state it.
    BlockIndentation(String),
    BadBase64,
    MisplacedBinary,
    /// The parser accepted YAML that [`super::locate`] cannot follow.
    UnknownLayout,
}

/// A likely cause of a syntax error that is hard to see in an editor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hint {
    Tab,
    MarkdownFence,
    NoBreakSpace,
}

impl Problem {
    pub fn at(self, at: usize) -> Refusal {
        Refusal { at, problem: self }
    }
}

impl Refusal {
    /// The error for this refusal of `text`, which was read from `file`.
    pub fn in_file(self, file: &str, text: &str) -> Error {
        Error::at(file, files::lines_in(&text.as_bytes()[..self.at.min(text.len())]), self.problem)
    }
}

/// Advises putting `typed` in quotes, and shows the result if it is short.
pub fn quoting_advice(typed: &str) -> String {
    let advice = format!("if {} is text, put it in quotes", quote(typed));
    if typed.len() > 60 { advice } else { format!("{advice}: {}", quoted(typed)) }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut advise = |cause: &str, typed: &str| write!(f, "{cause}; {}", quoting_advice(typed));
        match self {
            Self::Punctuation(typed) => advise("YAML finds its own punctuation here", typed),
            Self::UnclosedQuote(typed) => advise("a quote is not closed on this line", typed),
            Self::UnknownAlias(typed) => {
                advise("YAML reads `*` as an alias, and no anchor above has this name", typed)
            }
            Self::UnusedAnchor(typed) => {
                advise("YAML drops a word after `&` as an anchor, and nothing uses this one", typed)
            }
            Self::Tag(typed) => advise("YAML drops a word that starts with `!` as a tag", typed),
            Self::Comment(typed) => {
                advise("YAML drops `#` and what follows it as a comment", typed)?;
                f.write_str("; if the comment is meant, quote only what stands before it")
            }
            Self::EmptyBlock(typed) => advise("YAML reads this as an empty block", typed),
            Self::PlainList(typed) => {
                advise("YAML reads this as a list, and drops its brackets and commas", typed)
            }
            Self::Syntax { message, hint: None } => f.write_str(&visible(message)),
            Self::Syntax { message, hint: Some(hint) } => write!(f, "{}; {hint}", visible(message)),
            Self::RawCharacter(character) => {
                let code = u32::from(*character);
                write!(f, "U+{code:04X} cannot stand in YAML; write \\u{code:04X} in double quotes")
            }
            Self::TooDeep => write!(f, "nested deeper than the limit of {MAX_DEPTH} levels"),
            Self::TooManyAliases => {
                f.write_str("aliases expand the file past the limit of 1 MiB more")
            }
            Self::SecondDocument => f.write_str(
                "`---` starts a second YAML document, and a file holds only one; \
                 remove this line, or move what follows to a file of its own",
            ),
            Self::RepeatedAnchor(name) => {
                write!(f, "several anchors are named {}; give each a name of its own", quote(name))
            }
            Self::FoldedLines => f.write_str(
                "YAML joins the lines of this text and drops a line break; \
                 write it as a `|` block, or on one line in double quotes with \\n for each break",
            ),
            Self::CollectionAsKey => f.write_str(
                "YAML reads a list or map as a key here; put text that holds brackets in quotes",
            ),
            Self::MergeKey => f.write_str(
                "the merge key `<<` is not supported; write the keys out, or alias each value",
            ),
            Self::UnknownEscape(typed) => write!(
                f,
                "{} is not an escape of YAML; double the backslash, or use single quotes",
                quote(typed)
            ),
            Self::Surrogate(Some(character)) => write!(
                f,
                "YAML has no surrogate pairs; write this character as \\U{:08X}",
                u32::from(*character)
            ),
            Self::Surrogate(None) => f.write_str(
                "a lone surrogate is not a character; write its bytes as {hex: …}, \
                 or use single quotes to keep the backslash",
            ),
            Self::BlockIndentation(header) => write!(
                f,
                "the text of this block starts with a tab or space, so YAML cannot tell \
                 how far the block is indented; start it with `{header}`"
            ),
            Self::BadBase64 => f.write_str(
                "what follows `!!binary` is not Base64; correct it, or write the bytes as {hex: …}",
            ),
            Self::MisplacedBinary => f.write_str(
                "`!!binary` is only for a case's source, text or value; write text here",
            ),
            Self::UnknownLayout => f.write_str(
                "lexcheck cannot tell how YAML reads this line; put the text on it in quotes",
            ),
        }
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Tab => "YAML is indented with spaces, never tabs",
            Self::MarkdownFence => "remove the Markdown fence",
            Self::NoBreakSpace => "replace the no-break space (U+00A0) on this line with a space",
        })
    }
}
