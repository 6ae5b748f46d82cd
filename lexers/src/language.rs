//! The five languages, and the facts about them that matter outside their grammars.

use std::fmt;

use crate::scan::LineBreaks;

/// A language that has a reference lexer.
///
/// ```
/// use lexcheck_lexers::Language;
///
/// assert_eq!(Language::from_extension("vf"), Language::from_name("vibefun"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Language {
    /// Concerto, by its lexical structure chapter at revision 1a8ede9.
    Concerto,
    /// Vibefun, by its lexer requirements of November 2025.
    Vibefun,
    /// Cursive, by §2.3 of Draft 01.
    Cursive,
    /// The stack language YREA-SLS, by its lexical structure chapter.
    Sls,
    /// Prototypical, by its lexing spec of 2014.
    Prototypical,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] =
        &[Self::Concerto, Self::Vibefun, Self::Cursive, Self::Sls, Self::Prototypical];

    /// The language's name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Concerto => "concerto",
            Self::Vibefun => "vibefun",
            Self::Cursive => "cursive",
            Self::Sls => "sls",
            Self::Prototypical => "prototypical",
        }
    }

    /// The extension of the language's files, without the dot.
    pub const fn extension(self) -> &'static str {
        match self {
            Self::Concerto => "conc",
            Self::Vibefun => "vf",
            Self::Cursive => "cursive",
            Self::Sls => "sls",
            Self::Prototypical => "prt",
        }
    }

    /// The language with this [name](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|language| language.name() == name)
    }

    /// The language with this [extension](Self::extension).
    pub fn from_extension(extension: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|language| language.extension() == extension)
    }

    /// Whether [`Lexer::docs`](crate::Lexer::docs) can find anything in this language.
    pub const fn has_doc_comments(self) -> bool {
        matches!(self, Self::Concerto | Self::Cursive)
    }

    /// Whether the spec says that a source is UTF-8. Where it does not, that is a ruling.
    pub(crate) const fn names_encoding(self) -> bool {
        !matches!(self, Self::Sls | Self::Prototypical)
    }

    /// Whether a column counts bytes rather than characters.
    pub(crate) const fn has_byte_columns(self) -> bool {
        matches!(self, Self::Concerto | Self::Cursive)
    }

    pub(crate) const fn line_breaks(self) -> LineBreaks {
        match self {
            Self::Cursive => LineBreaks::Any,
            _ => LineBreaks::Lf,
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
