//! Reads the `grammar` of a declaration. Every mistake names its line, and says what to do about it.

mod classes;
mod declared;
mod modes;
mod pattern;
mod rule;
mod value;

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

pub use declared::Cited;
use declared::Declared;
use pattern::{Patterns, exact_text};

use super::automaton::{Automaton, Start, TooLarge};
use super::lines::{Indentation, LineBreaks};
use super::paths::Paths;
use super::rule::Rule;
use super::value::escapes::{Escape, Table};
use super::views::{self, START, Views};
use super::{BOM_RULING, Grammar, MAIN, Mode, UnicodeVersion};
use crate::base::error::Result;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Fields, Node};
use crate::languages::{Language, line_breaks};

pub const KEYS: &[&str] =
    &["define", "escapes", "modes", "indentation", "splices", "unicode", "rules"];
#[rustfmt::skip]
pub const RULE_KEYS: &[&str] = &[
    "kind", "error", "skip", "insert", "pattern", "words", "between", "nested", "escapes",
    "until", "body", "unclosed", "wins", "shortest", "ignore_case", "before", "not_before",
    "after", "not_after", "labels", "value", "in", "push", "pop", "rulings",
];
pub const MODE_KEYS: &[&str] = &["like", "may_end", "rulings"];
pub const INDENTATION_KEYS: &[&str] = &["indent", "dedent", "tab", "unmatched", "mixed"];
pub const VALUE_KEYS: &[&str] =
    &["prefix", "suffix", "escapes", "lowercase", "radix", "min", "max", "else"];
#[rustfmt::skip]
pub const ESCAPE_KEYS: &[&str] = &[
    "named", "pattern", "text", "error", "radix", "min", "max", "only", "bytes", "surrogates",
    "else", "rulings",
];

const MOST_RULES: usize = 2000;

/// What the rules of one grammar are read against.
struct Reader<'a, 'd> {
    declared: Declared<'a>,
    patterns: Patterns<'d>,
    modes: Vec<&'d str>,
    /// The tables of escapes, as they are written and as the rules have combined them.
    escapes: Vec<(&'d str, Vec<Escape>)>,
    tables: HashMap<Vec<String>, Arc<Table>>,
}

impl Grammar {
    /// Reads, compiles and checks the grammar at `node`, whose kinds and codes `language` declares.
    pub fn read(node: Node<'_>, language: &Language) -> Result<Self> {
        let fields = node.fields(KEYS)?;
        let list = fields.require("rules")?;
        let written = fields.each("rules", |it| Ok((it, it.fields(RULE_KEYS)?)))?;
        if !(1..=MOST_RULES).contains(&written.len()) {
            let example = "{kind: integer, pattern: '[0-9]+'}";
            return Err(list.error(format!("give 1 to {MOST_RULES} rules, such as `{example}`")));
        }
        let unicode = fields.optional("unicode", unicode_version)?;
        let tables = value::written_tables(&fields)?;
        let mut reader = Reader {
            declared: Declared::new(language),
            patterns: Patterns::new(fields.get("define"), &tables, unicode.clone())?,
            modes: modes::names(&written, &fields)?,
            escapes: Vec::new(),
            tables: HashMap::new(),
        };
        reader.read_tables(&tables)?;
        let rules = written.iter().map(|(node, fields)| reader.rule(*node, fields));
        let rules = rules.collect::<Result<Vec<_>>>()?;
        check_labels(&written, &rules)?;
        let modes = reader.read_modes(&fields, &rules)?;
        if modes[MAIN].rules.is_empty() {
            let cure = "leave `in` out of a rule, or add `main` to it";
            return Err(
                list.error(format!("no rule applies in `main`, where lexing starts; {cure}"))
            );
        }
        let views = Views::new(&rules, &modes).ok_or_else(|| {
            let cause = format!("the modes and labels combine in over {} ways", views::MOST);
            list.error(format!("{cause}; use fewer labels on skipped text, or fewer modes"))
        })?;
        let automaton = compile(&rules, &modes, &views, (list, &written))?;

        let indentation = fields.optional("indentation", |it| reader.indentation(it))?;
        let splices = fields.one_or_more("splices", literal)?;
        let has_layout = indentation.is_some() || rules.iter().any(|it| it.body().is_some());
        let is_plain = |it: &Rule| {
            !(has_layout || views.has_contexts() || it.changes_mode())
                && (splices.is_empty() && it.until.is_none() && it.value.is_none())
        };
        let Patterns { uses_unicode_tables, subtracted, warnings, .. } = reader.patterns;
        let mut grammar = Self {
            paths: Paths::new(&automaton, &rules, views.sites(&automaton)),
            is_plain: rules.iter().map(is_plain).collect(),
            rules,
            modes,
            views,
            automaton,
            indentation,
            splices,
            has_layout,
            line_breaks: LineBreaks(line_breaks::characters(&language.counting)),
            examples: Vec::new(),
            uses_unicode_tables,
            subtracted: subtracted.into_iter().filter(|it| !it.is_ascii()).collect(),
            unicode,
            cited: reader.declared.cited,
            has_bom_ruling: declared::has_ruling(language, BOM_RULING),
            warnings,
            surroundings: OnceLock::new(),
        };
        grammar.examples = grammar.check()?;
        Ok(grammar)
    }

    /// Whether `language` declares all that this grammar rests on just as the grammar has it.
    pub fn fits(&self, language: &Language) -> bool {
        self.has_bom_ruling == declared::has_ruling(language, BOM_RULING)
            && self.cited.is_alike_in(language)
            && (!self.has_layout
                || self.line_breaks.0 == line_breaks::characters(&language.counting))
    }
}

fn compile(
    rules: &[Rule],
    modes: &[Mode],
    views: &Views,
    (list, written): (Node<'_>, &[(Node<'_>, Fields<'_>)]),
) -> Result<Automaton> {
    let starts =
        views.all.iter().map(|it| Start { family: modes[it.mode].family, rules: &it.rules });
    let automaton =
        Automaton::build(rules.iter().map(Rule::pattern).collect(), &Vec::from_iter(starts));
    let automaton = automaton.map_err(|TooLarge(culprit)| match culprit {
        Some(rule) => TooLarge::error("this rule needs", written[rule].0),
        None => TooLarge::error("these rules need", list),
    })?;
    match automaton.matching_empty() {
        Some(rule) => Err(rules[rule].error(
            "this rule matches the empty text, so lexing would never move on; \
             make it take at least one character, as with `+` in place of `*`",
        )),
        None => Ok(automaton),
    }
}

/// Each name under `after` and `not_after` must be one that some rule gives.
fn check_labels(written: &[(Node<'_>, Fields<'_>)], rules: &[Rule]) -> Result<()> {
    let given = rules.iter().flat_map(|it| it.labels.iter().map(String::as_str).chain(it.kind()));
    let given = std::collections::BTreeSet::from_iter(given.chain([START]));
    let lists = written.iter().flat_map(|(_, it)| [it.get("after"), it.get("not_after")]);
    for node in lists.flatten().flat_map(Node::one_or_more) {
        if !given.contains(node.text()?) {
            let cause = unknown("kind or label", node.text()?, given.iter().copied());
            let cure = "to ask for certain words, give their rule `labels`";
            return Err(node.error(format!("{cause} (no rule gives it; {cure})")));
        }
    }
    Ok(())
}

fn unicode_version(node: Node<'_>) -> Result<String> {
    let written = node.text()?;
    let name = match written.split('.').collect::<Vec<_>>()[..] {
        [major] => format!("{major}.0"),
        [major, minor, _] => format!("{major}.{minor}"),
        _ => written.to_owned(),
    };
    if UnicodeVersion::named(name.clone()).is_some() {
        return Ok(name);
    }
    let newest = UnicodeVersion::newest_first().next().map(|it| it.name).unwrap_or_default();
    let cure = format!("give one such as \"15.1\", or for any after {newest}, leave the key out");
    Err(node
        .error(format!("{} is no version of Unicode that is known here; {cure}", quote(written))))
}

impl Reader<'_, '_> {
    fn indentation(&mut self, node: Node<'_>) -> Result<Indentation> {
        let fields = node.fields(INDENTATION_KEYS)?;
        let mut tabs = fields.one_or_more("tab", |it| match it.number()? {
            tab @ 1..=100 => Ok(tab),
            _ => Err(it.error("tab stops lie 1 to 100 columns apart")),
        })?;
        if tabs.is_empty() {
            tabs.push(8);
        }
        Ok(Indentation {
            line: node.line(),
            indent: self.declared.kind(fields.require("indent")?)?,
            dedent: self.declared.kind(fields.require("dedent")?)?,
            tabs,
            unmatched: fields.optional("unmatched", |it| self.declared.error(it))?,
            mixed: fields.optional("mixed", |it| self.declared.error(it))?,
        })
    }
}

/// The only one of `keys` that `owner`, such as "a rule", has, with its value.
fn one_of<'d>(
    (owner, node): (&str, Node<'d>),
    fields: &Fields<'d>,
    keys: &[&'static str],
) -> Result<(&'static str, Node<'d>)> {
    let needs = || node.error(format!("{owner} needs one of `{}`; add one", keys.join("`, `")));
    at_most_one_of(owner, fields, keys)?.ok_or_else(needs)
}

fn at_most_one_of<'d>(
    owner: &str,
    fields: &Fields<'d>,
    keys: &[&'static str],
) -> Result<Option<(&'static str, Node<'d>)>> {
    let mut given = keys.iter().filter_map(|&key| Some((key, fields.get(key)?)));
    match (given.next(), given.next()) {
        (Some((first, _)), Some((second, node))) => Err(node.error(format!(
            "{owner} has only one of `{}`, and this has `{first}` and `{second}`; take one out",
            keys.join("`, `")
        ))),
        (only, _) => Ok(only),
    }
}

/// Refuses each of `keys`, since they only go with what is `needed`, which is missing.
fn refuse_without(fields: &Fields<'_>, keys: &[&str], needed: &str) -> Result<()> {
    match keys.iter().find_map(|key| Some((key, fields.get(key)?))) {
        Some((key, node)) => Err(node.error(format!("`{key}` goes with {needed}; take it out"))),
        None => Ok(()),
    }
}

/// A word, a delimiter, an escape or a splice.
fn literal(node: Node<'_>) -> Result<String> {
    match exact_text(node)? {
        "" => Err(node.error("this is the empty text, which matches everywhere; take it out")),
        text => Ok(text.to_owned()),
    }
}
