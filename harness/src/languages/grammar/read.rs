//! Reads the `grammar` of a declaration. Every mistake names its line, and says what to do about it.

use std::sync::OnceLock;

use regex_syntax::hir::{ClassUnicode, HirKind};

use super::alphabet::{characters, class_of};
use super::automaton::Automaton;
use super::delimited::Delimited;
use super::paths::Paths;
use super::pattern::{Patterns, exact_text};
use super::rule::{Code, Gives, Rule, Shape};
use super::{BOM_RULING, Grammar, MAIN, Mode};
use crate::base::error::Result;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Fields, Node};
use crate::languages::Language;
use crate::model::ValueType;

pub const KEYS: &[&str] = &["define", "rules"];
#[rustfmt::skip]
pub const RULE_KEYS: &[&str] = &[
    "kind", "error", "skip", "pattern", "words", "between", "nested", "escapes", "unclosed",
    "not_before", "in", "push", "pop", "rulings",
];

const MOST_RULES: usize = 2000;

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
        let mut reader = Reader {
            language,
            patterns: Patterns::new(fields.get("define"))?,
            modes: mode_names(&written)?,
        };
        let rules = written.iter().map(|(node, fields)| reader.rule(*node, fields));
        let rules = rules.collect::<Result<Vec<_>>>()?;
        let modes: Vec<_> =
            reader.modes.iter().enumerate().map(|(index, it)| mode(index, it, &rules)).collect();
        if modes[MAIN].rules.is_empty() {
            let cure = "leave `in` out of a rule, or add `main` to it";
            return Err(
                list.error(format!("no rule applies in `main`, where lexing starts; {cure}"))
            );
        }

        let automaton = Automaton::build(&rules, &modes).map_err(|it| it.error(&rules, list))?;
        let Patterns { uses_unicode_tables, mut warnings, .. } = reader.patterns;
        warnings.dedup();
        let mut grammar = Self {
            paths: Paths::new(&automaton, &rules),
            rules,
            modes,
            automaton,
            examples: Vec::new(),
            uses_unicode_tables,
            has_bom_ruling: has_ruling(language, BOM_RULING),
            warnings,
            surroundings: OnceLock::new(),
        };
        grammar.examples = grammar.check()?;
        Ok(grammar)
    }

    /// Whether `language` declares the kinds, codes and rulings of the rules just as the rules have them.
    pub fn fits(&self, language: &Language) -> bool {
        let has_code =
            |it: &Code| language.has_code(&it.id) && language.is_warning(&it.id) == it.is_warning;
        (self.has_bom_ruling == has_ruling(language, BOM_RULING))
            && self.rules.iter().all(|rule| {
                let has_outcome = match &rule.gives {
                    Gives::Token { kind, has_value } => {
                        language.has_kind(kind)
                            && *has_value == (language.value_type(kind) == ValueType::Lexeme)
                    }
                    Gives::Diagnostic(code) => has_code(code),
                    Gives::Nothing => true,
                };
                let unclosed = rule.delimited().and_then(|it| it.unclosed.as_ref());
                has_outcome
                    && unclosed.is_none_or(has_code)
                    && rule.rulings.iter().all(|id| has_ruling(language, id))
            })
    }
}

fn has_ruling(language: &Language, id: &str) -> bool {
    language.info.rulings.iter().any(|ruling| ruling.id == id)
}

/// `main`, and then the other modes. A mode exists if one rule pushes it and another is `in` it.
fn mode_names<'d>(rules: &[(Node<'d>, Fields<'d>)]) -> Result<Vec<&'d str>> {
    let under = |key| {
        let nodes = rules.iter().filter_map(|(_, fields)| fields.get(key));
        nodes.flat_map(Node::one_or_more).map(|it| Ok((it, it.text()?))).collect::<Result<Vec<_>>>()
    };
    let (pushed, used) = (under("push")?, under("in")?);
    let names = |list: &[(Node<'d>, &'d str)]| {
        let (mut names, mut seen) = (vec!["main"], std::collections::HashSet::from(["main"]));
        names.extend(list.iter().map(|it| it.1).filter(|&it| seen.insert(it)));
        names
    };
    let checks = [
        (&pushed, names(&used), "no rule names it under `in`"),
        (&used, names(&pushed), "no rule enters it with `push`"),
    ];
    for (list, known, reason) in checks {
        if let Some((node, name)) = list.iter().find(|it| !known.contains(&it.1)) {
            return Err(node.error(format!("{} ({reason})", unknown("mode", name, known))));
        }
    }
    Ok(names(&pushed))
}

fn mode(index: usize, name: &str, all: &[Rule]) -> Mode {
    let rules: Vec<_> = (0..all.len()).filter(|&it| all[it].modes.contains(&index)).collect();
    let (mut delimited, mut opens_with) = (Vec::new(), [false; 256]);
    for (rule, it) in rules.iter().filter_map(|&rule| Some((rule, all[rule].delimited()?))) {
        delimited.push(rule);
        opens_with[usize::from(it.opener.as_bytes()[0])] = true;
    }
    Mode { name: name.to_owned(), rules, delimited, opens_with }
}

/// The only one of `keys` that the rule has, with its value.
fn one_of<'d>(
    rule: Node<'d>,
    fields: &Fields<'d>,
    keys: &[&'static str],
) -> Result<(&'static str, Node<'d>)> {
    let given = keys.iter().filter_map(|&key| Some((key, fields.get(key)?)));
    let given: Vec<_> = given.collect();
    let choice = format!("`{}`", keys.join("`, `"));
    match given[..] {
        [only] => Ok(only),
        [] => Err(rule.error(format!("a rule needs one of {choice}; add one"))),
        [(first, _), (second, node), ..] => Err(node.error(format!(
            "a rule has only one of {choice}, and this has `{first}` and `{second}`; make two rules"
        ))),
    }
}

/// A word, a delimiter or an escape.
fn literal(node: Node<'_>) -> Result<String> {
    match exact_text(node)? {
        "" => Err(node.error("this is the empty text, which matches everywhere; take it out")),
        text => Ok(text.to_owned()),
    }
}

struct Reader<'a, 'd> {
    language: &'a Language,
    patterns: Patterns<'d>,
    modes: Vec<&'d str>,
}

impl<'d> Reader<'_, 'd> {
    fn rule(&mut self, node: Node<'d>, fields: &Fields<'d>) -> Result<Rule> {
        let gives = match one_of(node, fields, &["kind", "error", "skip"])? {
            ("kind", kind) => self.token(kind)?,
            ("error", code) => Gives::Diagnostic(self.code(code)?),
            (_, skip) if skip.flag()? => Gives::Nothing,
            (_, skip) => {
                return Err(skip.error("`skip` is only ever true; give `kind` or `error` instead"));
            }
        };
        let shape = self.shape(node, fields)?;
        let not_before = fields.optional("not_before", |it| self.not_before(it, &shape))?;
        let mode = |it: Node<'_>| {
            let name = it.text()?;
            Ok(self.modes.iter().position(|&known| known == name).unwrap_or(MAIN))
        };
        let mut modes = fields.one_or_more("in", mode)?;
        if modes.is_empty() {
            if let Some(list) = fields.get("in") {
                return Err(list.error("a rule in no mode can never win; name one, such as `main`"));
            }
            modes.push(MAIN);
        }
        let rulings = || self.language.info.rulings.iter().map(|it| it.id.as_str());
        Ok(Rule {
            place: node.place(),
            line: node.line(),
            not_before,
            shape,
            gives,
            modes,
            pops: fields.or_default("pop", Node::flag)?,
            push: fields.optional("push", mode)?,
            rulings: fields.one_or_more("rulings", |it| it.cite("ruling", rulings))?,
        })
    }

    fn token(&self, node: Node<'_>) -> Result<Gives> {
        let kind = node.string()?;
        if kind == "eof" {
            return Err(node.error("`eof` is the end of the input, and needs no rule; take it out"));
        }
        if !self.language.has_kind(&kind) {
            let cause = unknown("kind", &kind, self.language.kinds());
            return Err(node.error(format!("{cause} (a new kind goes under `kinds`)")));
        }
        Ok(Gives::Token { has_value: self.language.value_type(&kind) == ValueType::Lexeme, kind })
    }

    fn code(&self, node: Node<'_>) -> Result<Code> {
        let name = node.text()?;
        let name = if let [code] = self.language.aliased(name) { code } else { name };
        let Some(code) = self.language.info.codes.iter().find(|it| it.id == name) else {
            let cause = unknown("code", name, self.language.codes());
            return Err(node.error(format!("{cause} (a new code goes under `codes`)")));
        };
        let is_warning = self.language.is_warning(name);
        Ok(Code { id: code.id.clone(), about: code.about.clone(), is_warning })
    }

    fn shape(&mut self, rule: Node<'d>, fields: &Fields<'d>) -> Result<Shape> {
        let (key, node) = one_of(rule, fields, &["pattern", "words", "between", "nested"])?;
        if let "between" | "nested" = key {
            return self.delimited(key, node, fields).map(|it| Shape::Delimited(Box::new(it)));
        }
        for other in ["escapes", "unclosed"] {
            if let Some(node) = fields.get(other) {
                let cause = format!("`{other}` goes with `between` or `nested`, not with `{key}`");
                return Err(node.error(format!("{cause}; take it out")));
            }
        }
        Ok(match key {
            "words" if node.is_text() && node.text()?.trim().contains(' ') => {
                return Err(node.error("write the words as a list, as in `words: [let, if]`"));
            }
            "words" => Shape::Words(fields.one_or_more("words", literal)?),
            _ => Shape::Pattern { hir: self.patterns.read(node)?, written: node.string()? },
        })
    }

    fn not_before(&mut self, node: Node<'d>, shape: &Shape) -> Result<ClassUnicode> {
        if let Shape::Delimited(_) = shape {
            return Err(node.error("`not_before` goes with `pattern` or `words`; take it out"));
        }
        let class = match self.patterns.read(node)?.into_kind() {
            HirKind::Class(class) => Some(characters(&class)),
            HirKind::Literal(text) => {
                let only = String::from_utf8_lossy(&text.0).parse::<char>();
                only.ok().map(|it| class_of([(it, it)]))
            }
            _ => None,
        };
        class.ok_or_else(|| {
            node.error("`not_before` is about one character; write a class, as in `[.a-z]`")
        })
    }

    fn delimited(&self, key: &str, node: Node<'_>, fields: &Fields<'_>) -> Result<Delimited> {
        let [opener, closer] = node.one_or_more()[..] else {
            let cause = format!("`{key}` takes an opener and a closer");
            return Err(node.error(format!("{cause}; write it as `{key}: [\"/*\", \"*/\"]`")));
        };
        let (ends, nests) = ([literal(opener)?, literal(closer)?], key == "nested");
        if nests && ends[0] == ends[1] {
            let cause = format!("{} both opens and closes, so it cannot nest", quote(&ends[0]));
            return Err(node.error(format!("{cause}; use `between`")));
        }
        let escapes = fields.one_or_more("escapes", literal)?;
        if escapes.contains(&ends[1]) {
            let cure = "give the whole of each escape, such as a backslash and the closer";
            return Err(node.error(format!("the closer is an escape, so it never closes; {cure}")));
        }
        let unclosed = fields.optional("unclosed", |it| self.code(it))?;
        Ok(Delimited::new(ends, escapes, nests, unclosed))
    }
}
