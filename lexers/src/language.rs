//! The five languages and their revisions, and the facts about them that matter outside their grammars.

use std::fmt;

use crate::scan::LineBreaks;

/// A language, or a revision of one, that has a reference lexer.
///
/// ```
/// use lexcheck_lexers::Language;
///
/// assert_eq!(Language::from_extension("vf"), Language::from_name("vibefun"));
/// assert_eq!(Language::from_name("vibefun@asi").map(Language::base), Some(Language::Vibefun));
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
    /// `concerto@2026-02`: Concerto by its spec of February 2026, which has other keywords.
    Concerto2026_02,
    /// `vibefun@2026-07`: Vibefun by its spec of July 2026.
    Vibefun2026_07,
    /// `vibefun@asi`: [`Vibefun`](Self::Vibefun) by the second approach of its §9. There are no
    /// newline tokens. Where a line break ends a statement, the lexer inserts a semicolon: an empty
    /// [`Punctuation`](crate::Kind::Punctuation) token directly after the statement's last token.
    VibefunAsi,
}

impl Language {
    /// Every language, without the [revisions](Self::REVISIONS).
    pub const ALL: &[Self] =
        &[Self::Concerto, Self::Vibefun, Self::Cursive, Self::Sls, Self::Prototypical];

    /// Every revision of a language, other than the one that its bare name stands for.
    pub const REVISIONS: &[Self] = &[Self::Concerto2026_02, Self::Vibefun2026_07, Self::VibefunAsi];

    /// [`ALL`](Self::ALL), and then [`REVISIONS`](Self::REVISIONS).
    pub fn with_revisions() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.iter().chain(Self::REVISIONS).copied()
    }

    /// The language that this is a revision of. A language of [`ALL`](Self::ALL) is its own base.
    #[must_use]
    pub const fn base(self) -> Self {
        match self {
            Self::Concerto2026_02 => Self::Concerto,
            Self::Vibefun2026_07 | Self::VibefunAsi => Self::Vibefun,
            bare => bare,
        }
    }

    /// The language's name, in lower case. That of a revision has the form `LANGUAGE@REVISION`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Concerto => "concerto",
            Self::Vibefun => "vibefun",
            Self::Cursive => "cursive",
            Self::Sls => "sls",
            Self::Prototypical => "prototypical",
            Self::Concerto2026_02 => "concerto@2026-02",
            Self::Vibefun2026_07 => "vibefun@2026-07",
            Self::VibefunAsi => "vibefun@asi",
        }
    }

    /// The extension of the language's files, without the dot.
    pub const fn extension(self) -> &'static str {
        match self {
            Self::Concerto | Self::Concerto2026_02 => "conc",
            Self::Vibefun | Self::Vibefun2026_07 | Self::VibefunAsi => "vf",
            Self::Cursive => "cursive",
            Self::Sls => "sls",
            Self::Prototypical => "prt",
        }
    }

    /// The language or revision with this [name](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::with_revisions().find(|language| language.name() == name)
    }

    /// The language with this [extension](Self::extension). It is never a revision.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|language| language.extension() == extension)
    }

    /// Whether [`Lexer::docs`](crate::Lexer::docs) can find anything in this language.
    pub const fn has_doc_comments(self) -> bool {
        matches!(self.base(), Self::Concerto | Self::Cursive)
    }

    /// Whether the spec says that a source is UTF-8. Where it does not, that is a ruling.
    pub(crate) const fn names_encoding(self) -> bool {
        !matches!(self, Self::Sls | Self::Prototypical)
    }

    /// Whether a column counts bytes rather than characters.
    pub(crate) const fn has_byte_columns(self) -> bool {
        matches!(self.base(), Self::Concerto | Self::Cursive)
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
