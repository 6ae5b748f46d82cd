//! A lexer's habits: how it counts, what it calls its tokens and errors, which tokens are trivia or
//! errors, and whether its values are cooked. A profile can state each, and `judge::habits` infers them.
//!
//! *Ours* means the suite's names throughout. A name that is neither ours nor mapped is marked as
//! unmapped, and is never guessed at.

use std::borrow::Cow;

use lexcheck_reports::{Aspect, Dropped};

use super::names::{Mapped, NameMap, Patterns, any_of, flow_list};
use crate::base::error::{Place, Result};
use crate::base::wording::unknown;
use crate::base::yaml::{Fields, Node};
use crate::languages::Language;
use crate::model::{Countings, Mapping, counting::Question};

/// A place where the profile uses one of our names. The languages are loaded after the profile, so
/// the name can only be checked later.
#[derive(Clone, Debug)]
struct NameUse {
    is_code: bool,
    name: String,
    place: Place,
}

/// Which of the tokens that stand on no text of the source are left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum DropInserted {
    #[default]
    None,
    Empty,
    /// Also those that stand on whitespace, as an inserted semicolon may.
    Blank,
}

/// How to translate a lexer's replies into the suite's names and units. The default translates
/// nothing.
#[derive(Clone, Debug, Default)]
pub struct Habits {
    /// Whether whatever is not stated is to be inferred.
    pub infers: bool,
    pub countings: Countings,
    /// Kinds of ours that are left out of both answers.
    pub drop_both: Vec<String>,
    pub drop_inserted: DropInserted,
    /// Kinds of ours whose `value` the lexer gives as it is written in the source.
    pub raw_values: Vec<String>,
    pub require: Vec<Aspect>,
    pub kinds: NameMap,
    pub codes: NameMap,
    pub drop: Patterns,
    pub error_kinds: Patterns,
    /// The lexer's kinds whose `text` is a value, and not the source.
    pub cooked_texts: Patterns,
    name_uses: Vec<NameUse>,
}

impl Habits {
    /// Habits that translate nothing, for a lexer that must report all of `aspects`.
    pub fn requiring(aspects: &[Aspect]) -> Self {
        Self { require: aspects.to_vec(), ..Self::default() }
    }

    /// The habits of a lexer that has no profile.
    pub fn unknown() -> Self {
        Self { infers: true, ..Self::default() }
    }

    pub fn read(fields: &Fields<'_>) -> Result<Self> {
        let mut name_uses = Vec::new();
        let mut note_use = |is_code, node: Node<'_>| {
            name_uses.push(NameUse { is_code, name: node.string()?, place: node.place() });
            node.string()
        };
        let patterns = |key| fields.one_or_more(key, Node::string).map(Patterns::from_iter);
        let inserted = |node: Node<'_>| match node.text()? {
            "empty" => Ok(DropInserted::Empty),
            _ if node.flag()? => Ok(DropInserted::Blank),
            _ => Ok(DropInserted::None),
        };
        let aspects: Vec<_> = Aspect::ALL.iter().map(|&aspect| (aspect.name(), aspect)).collect();
        Ok(Self {
            infers: fields.or_default("infer", Node::flag)?,
            countings: Countings::read(fields)?,
            raw_values: fields.one_or_more("raw_values", |it| note_use(false, it))?,
            drop_both: fields.one_or_more("drop_both", |it| note_use(false, it))?,
            drop_inserted: fields.or_default("drop_inserted", inserted)?,
            require: fields.one_or_more("require", |it| it.choice("aspect", &aspects))?,
            kinds: fields
                .or_default("kinds", |map| NameMap::read(map, |it| note_use(false, it)))?,
            codes: fields.or_default("codes", |map| NameMap::read(map, |it| note_use(true, it)))?,
            drop: patterns("drop")?,
            error_kinds: patterns("error_kinds")?,
            cooked_texts: patterns("cooked_texts")?,
            name_uses,
        })
    }

    /// Fails on the first name of ours that none of the `languages` has, nor any that they extend.
    pub fn check(&self, languages: &[&Language]) -> Result<()> {
        for NameUse { is_code, name, place } in &self.name_uses {
            let has_code = |it: &Language| it.has_code(name) || !it.aliased(name).is_empty();
            let has = |it: &Language| if *is_code { has_code(it) } else { it.has_kind(name) };
            if !languages.iter().flat_map(|it| it.lineage()).any(has) {
                let cause = match is_code {
                    true => unknown("code", name, languages.iter().flat_map(|it| it.codes())),
                    false => unknown("kind", name, languages.iter().flat_map(|it| it.kinds())),
                };
                return Err(place.clone().error(cause));
            }
        }
        Ok(())
    }

    pub fn kind(&self, kind: Cow<'static, str>, language: &Language) -> Mapped {
        self.kinds.get(kind, |kind| language.has_kind(kind))
    }

    pub fn code(&self, code: Cow<'static, str>, language: &Language) -> Mapped {
        let is_ours = |code: &str| language.has_code(code) || !language.aliased(code).is_empty();
        through_aliases(self.codes.get(code, is_ours), language)
    }

    /// What the results record of the tokens that are left out.
    pub fn dropped(&self) -> Dropped {
        let mut dropped = Dropped::default();
        dropped.both.clone_from(&self.drop_both);
        dropped.lexer = self.drop.names();
        dropped.inserted = self.drop_inserted != DropInserted::None;
        dropped
    }

    /// These habits with `more`, whose ways of counting win over these.
    #[must_use]
    pub fn with(&self, more: &Self) -> Self {
        let mut all = self.clone();
        all.countings = more.countings.or(&self.countings);
        all.drop_inserted = more.drop_inserted.max(self.drop_inserted);
        all.drop_both.extend_from_slice(&more.drop_both);
        all.raw_values.extend_from_slice(&more.raw_values);
        all.kinds.extend(&more.kinds);
        all.codes.extend(&more.codes);
        all.drop.extend(&more.drop);
        all.error_kinds.extend(&more.error_kinds);
        all.cooked_texts.extend(&more.cooked_texts);
        all
    }

    /// The keys of a profile that state these habits, each with its value in YAML. A map has a line for
    /// each entry.
    pub fn lines(&self) -> Vec<(&'static str, Vec<String>)> {
        let counting = Question::ALL.iter().flat_map(|it| self.countings.lines(*it));
        let mut lines = Vec::from_iter(counting.map(|(key, value)| (key, vec![value])));
        lines.extend([("kinds", self.kinds.lines()), ("codes", self.codes.lines())]);
        let required = self.require.iter().map(|it| it.name().to_owned()).collect();
        for (key, names) in [
            ("drop", &self.drop.names()),
            ("drop_both", &self.drop_both),
            ("error_kinds", &self.error_kinds.names()),
            ("raw_values", &self.raw_values),
            ("cooked_texts", &self.cooked_texts.names()),
            ("require", &required),
        ] {
            lines.extend(names.first().map(|_| (key, vec![flow_list(names)])));
        }
        match self.drop_inserted {
            DropInserted::None => {}
            DropInserted::Empty => lines.push(("drop_inserted", vec!["empty".to_owned()])),
            DropInserted::Blank => lines.push(("drop_inserted", vec!["true".to_owned()])),
        }
        lines.retain(|it| !it.1.is_empty());
        lines
    }

    /// The same habits, but with no token left out.
    pub fn keeping_all(&self) -> Self {
        let (drop, drop_both, drop_inserted) = Default::default();
        Self { drop, drop_both, drop_inserted, ..self.clone() }
    }

    /// Whether a token of this kind is the lexer's way to report an error.
    pub fn means_error(&self, kind: &str) -> bool {
        self.error_kinds.has(kind)
    }

    /// The code that the profile gives to an error token of this kind, if it gives one.
    pub fn code_of_kind(&self, kind: Cow<'static, str>, language: &Language) -> Option<Mapped> {
        let code = self.codes.get(kind, |_| false);
        (code.1 != Mapping::Unmapped).then(|| through_aliases(code, language))
    }
}

/// `mapped`, with the codes of `language` in place of their aliases. So a map that was written for a
/// language also serves a revision that renames its codes.
fn through_aliases(mapped: Mapped, language: &Language) -> Mapped {
    let names = match &mapped {
        (_, Mapping::AnyOf(names)) => names.to_vec(),
        (name, _) if language.aliased(name).is_empty() => return mapped,
        (name, _) => vec![name.to_string()],
    };
    let codes = names.iter().flat_map(|name| match language.aliased(name) {
        [] => std::slice::from_ref(name),
        codes => codes,
    });
    any_of(&codes.cloned().collect::<Vec<_>>()).unwrap_or(mapped)
}
