//! Grammars that a `language.yaml` declares. A grammar is its language's oracle and generator.
//!
//! `read` turns the YAML into [`Rule`]s, and `automaton` has regex-automata compile their patterns.
//! `check` then finds an example of each rule, which proves that the rule can win. `scan` lexes a
//! source, and `reply` gives the result in the harness's model. `write` goes the other way: it makes
//! sources from the grammar. docs/grammar.md describes the format.

mod alphabet;
mod automaton;
mod check;
mod dead_ends;
mod delimited;
mod exercised;
mod paths;
mod pattern;
pub mod read;
mod reply;
mod rule;
mod scan;
mod unicode;
mod write;

use std::sync::OnceLock;

use automaton::{Automaton, State};
pub use exercised::Exercised;
use paths::Paths;
use rule::Rule;
pub use unicode::{Substitution, UnicodeVersion};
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
    automaton: Automaton,
    paths: Paths,
    /// For each rule, a text on which it wins.
    examples: Vec<Example>,
    /// Whether a pattern names a Unicode property, whose members depend on the Unicode version.
    uses_unicode_tables: bool,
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
    /// Its rules, in order.
    rules: Vec<usize>,
    /// Those with `between` or `nested`, which the automaton does not hold.
    delimited: Vec<usize>,
    /// Whether one of their openers starts with this byte.
    opens_with: [bool; 256],
}

/// A sort of place at which a token can start. A mode has several only if a pattern looks at the
/// character before it, as `(?m)^` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Site {
    mode: usize,
    state: State,
}

#[derive(Clone, Debug)]
struct Example {
    site: Site,
    text: String,
}

#[cfg(test)]
mod tests;
