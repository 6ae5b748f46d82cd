//! Grammars that a `language.yaml` declares. A grammar is its language's oracle and generator.
//!
//! `read` turns the YAML into [`Rule`]s, `views` works out which of them apply where, and `automaton`
//! has regex-automata compile their patterns. `check` then finds an example of each rule, which proves
//! that the rule can win. `scan` lexes a source, with the help of `value`, and `reply` gives the result
//! in the harness's model. `write` goes the other way: it makes sources from the grammar.
//! docs/grammar.md describes the format.

mod alphabet;
mod automaton;
mod check;
mod closer;
mod delimited;
mod diagnose;
mod exercised;
mod hirs;
mod lines;
mod lookahead;
mod paths;
pub mod read;
mod reply;
mod rule;
mod scan;
mod unicode;
mod value;
mod views;
mod write;

use std::collections::HashSet;
use std::sync::OnceLock;

use automaton::{Automaton, State};
pub use exercised::Exercised;
use lines::{Indentation, LineBreaks};
use paths::Paths;
use read::Cited;
use rule::{Gives, Rule};
pub use unicode::{Substitution, UnicodeVersion};
use value::escapes::Table;
use views::Views;
use write::Surroundings;

/// The index of the mode in which lexing starts.
const MAIN: usize = 0;

/// A language that declares this ruling leaves it open whether a byte-order mark is skipped.
const BOM_RULING: &str = "leading-bom";

/// The tokens of a language, compiled and checked.
#[derive(Debug)]
pub struct Grammar {
    rules: Vec<Rule>,
    modes: Vec<Mode>,
    views: Views,
    /// It has a start for each view.
    automaton: Automaton,
    indentation: Option<Indentation>,
    splices: Vec<String>,
    line_breaks: LineBreaks,
    /// Whether it has indentation or here-documents, for which the scanner must follow the lines.
    has_layout: bool,
    /// For each rule, whether its match changes nothing but the scanner's place.
    is_plain: Vec<bool>,
    paths: Paths,
    /// For each rule, a text on which it wins.
    examples: Vec<Example>,
    /// Whether a pattern names a Unicode property, whose members depend on the Unicode version.
    uses_unicode_tables: bool,
    /// The characters beyond ASCII that a class takes out of another, as in `[\p{L}--é]`.
    subtracted: Vec<char>,
    /// The version of Unicode that it names.
    unicode: Option<String>,
    cited: Cited,
    /// Whether the language has the ruling [`BOM_RULING`].
    has_bom_ruling: bool,
    /// What is allowed, but probably not what its author meant. Each names its file and line.
    pub warnings: Vec<String>,
    surroundings: OnceLock<Surroundings>,
}

/// The rules that apply together.
#[derive(Debug)]
struct Mode {
    name: String,
    /// Its rules in order, with those of the modes that it is `like`.
    rules: Vec<usize>,
    /// The last mode in that chain of `like`.
    family: usize,
    may_end: bool,
    /// The rulings on which it rests that a source may not end in this mode.
    rulings: Vec<String>,
}

/// A sort of place at which a token can start. A view has several only if a pattern looks at the
/// character before it, as `(?m)^` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Site {
    mode: usize,
    view: usize,
    state: State,
}

#[derive(Clone, Debug)]
struct Example {
    site: Site,
    text: String,
}

impl Grammar {
    /// Where a token starts in `view`, after the byte `behind`.
    fn site(&self, view: usize, behind: Option<u8>) -> Site {
        Site { mode: self.views.all[view].mode, view, state: self.automaton.start(view, behind) }
    }

    fn sites(&self) -> impl Iterator<Item = Site> {
        self.views.sites(&self.automaton)
    }

    /// The rules that apply at `site`.
    fn rules_at(&self, site: Site) -> &[usize] {
        &self.views.all[site.view].rules
    }

    /// The tables of escapes that its rules use, each once.
    fn tables(&self) -> impl Iterator<Item = &Table> {
        let mut seen = HashSet::new();
        let tables = self.rules.iter().filter_map(|it| it.value.as_ref()?.escapes.as_deref());
        tables.filter(move |it| seen.insert(&it.names))
    }

    /// The texts that are taken out of a source before it is lexed.
    #[cfg(feature = "own-fuzz-targets")]
    pub fn splices(&self) -> &[String] {
        &self.splices
    }

    /// The kinds of which it gives empty tokens.
    pub fn inserted_kinds(&self) -> impl Iterator<Item = &str> {
        let by_rules = self.rules.iter().filter(|it| matches!(it.gives, Gives::Inserted(_)));
        let by_indentation = self.indentation.iter().flat_map(|it| [&*it.indent, &*it.dedent]);
        by_rules.filter_map(Rule::kind).chain(by_indentation)
    }
}

#[cfg(test)]
mod tests;
