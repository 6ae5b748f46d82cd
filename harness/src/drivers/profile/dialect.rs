//! A lexer's dialect: its own names for kinds and codes, and its way of counting offsets, lines and
//! columns.
//!
//! *Ours* means the suite's names throughout. A name that is neither ours nor mapped is marked as
//! unmapped, and is never guessed at.

use std::borrow::Cow;
use std::collections::HashMap;

use lexcheck_reports::{Aspect, Dropped};

use crate::base::error::{Place, Result};
use crate::base::wording::unknown;
use crate::base::yaml::{Fields, Node};
use crate::languages::Language;
use crate::model::{Counting, Mapping, Unit};

/// A name in which `*` stands for any text. Nothing else is special: `?` is a kind in some lexers.
type Pattern = wildmatch::WildMatchPattern<'*', '\0'>;

/// One of our names (the first, if there are several), and how the lexer's name maps to it.
pub type Mapped = (Cow<'static, str>, Mapping);

/// A map from a lexer's names to ours.
#[derive(Clone, Debug, Default)]
struct NameMap {
    exact: HashMap<String, Mapped>,
    patterns: Vec<(Pattern, Mapped)>,
}

impl NameMap {
    /// An exact entry comes first, then a name that is ours already, then the patterns in order.
    fn get(&self, name: Cow<'static, str>, is_ours: impl FnOnce(&str) -> bool) -> Mapped {
        if let Some(found) = self.exact.get(&*name) {
            return found.clone();
        }
        if is_ours(&name) {
            return (name, Mapping::Exact);
        }
        let found = self.patterns.iter().find(|(pattern, _)| pattern.matches(&name));
        found.map_or((name, Mapping::Unmapped), |(_, found)| found.clone())
    }
}

/// A place where the profile uses one of our names. The languages are loaded after the profile, so
/// the name can only be checked later.
#[derive(Clone, Debug)]
struct NameUse {
    is_code: bool,
    name: String,
    place: Place,
}

/// Which of a dialect's ways of counting the user has stated. `fuzz` infers the others.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stated {
    pub offsets: bool,
    pub strips_bom: bool,
    pub folds_crlf: bool,
    pub column_base: bool,
    pub line_base: bool,
}

/// How to translate a lexer's replies into the suite's names and units. The default translates
/// nothing.
#[derive(Clone, Debug, Default)]
pub struct Dialect {
    pub counting: Counting,
    /// What the lexer's columns count. `None` means the same as the language's.
    pub columns: Option<Unit>,
    pub columns_from_zero: bool,
    pub lines_from_zero: bool,
    pub stated: Stated,
    /// Kinds of ours that are left out of both answers.
    pub drop_both: Vec<String>,
    /// Whether to leave out tokens that have no text in the source, such as inserted semicolons.
    pub drop_inserted: bool,
    pub require: Vec<Aspect>,
    kinds: NameMap,
    codes: NameMap,
    drop: Vec<Pattern>,
    error_kinds: Vec<Pattern>,
    name_uses: Vec<NameUse>,
}

impl Dialect {
    /// A dialect that translates nothing, for a lexer that must report all of `aspects`.
    pub fn requiring(aspects: &[Aspect]) -> Self {
        Self { require: aspects.to_vec(), ..Self::default() }
    }

    pub fn read(fields: &Fields<'_>) -> Result<Self> {
        let mut name_uses = Vec::new();
        let mut note_use = |is_code, node: Node<'_>| {
            name_uses.push(NameUse { is_code, name: node.string()?, place: node.place() });
            node.string()
        };
        let unit = |node: Node<'_>| node.choice("unit", Unit::NAMES);
        let is_zero = |node: Node<'_>| node.choice("base", &[("0", true), ("1", false)]);
        let pattern = |node: Node<'_>| node.text().map(Pattern::new);
        let aspects: Vec<_> = Aspect::ALL.iter().map(|&aspect| (aspect.name(), aspect)).collect();
        Ok(Self {
            counting: Counting {
                unit: fields.or_default("offsets", unit)?,
                strips_bom: fields.or_default("strips_bom", Node::flag)?,
                folds_crlf: fields.or_default("folds_crlf", Node::flag)?,
            },
            columns: fields.optional("columns", unit)?,
            columns_from_zero: fields.or_default("column_base", is_zero)?,
            lines_from_zero: fields.or_default("line_base", is_zero)?,
            stated: Stated {
                offsets: fields.get("offsets").is_some(),
                strips_bom: fields.get("strips_bom").is_some(),
                folds_crlf: fields.get("folds_crlf").is_some(),
                column_base: fields.get("column_base").is_some(),
                line_base: fields.get("line_base").is_some(),
            },
            drop_both: fields.one_or_more("drop_both", |it| note_use(false, it))?,
            drop_inserted: fields.or_default("drop_inserted", Node::flag)?,
            require: fields.one_or_more("require", |it| it.choice("aspect", &aspects))?,
            kinds: fields.or_default("kinds", |map| read_map(map, |it| note_use(false, it)))?,
            codes: fields.or_default("codes", |map| read_map(map, |it| note_use(true, it)))?,
            drop: fields.one_or_more("drop", pattern)?,
            error_kinds: fields.one_or_more("error_kinds", pattern)?,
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
        dropped.lexer = self.drop.iter().map(Pattern::to_string).collect();
        dropped.inserted = self.drop_inserted;
        dropped
    }

    /// Adds entries to `kinds` and to `codes`.
    pub fn add_names(&mut self, kinds: &[(String, Vec<String>)], codes: &[(String, Vec<String>)]) {
        for (map, entries) in [(&mut self.kinds, kinds), (&mut self.codes, codes)] {
            let mapped =
                entries.iter().filter_map(|(name, ours)| Some((name.clone(), any_of(ours)?)));
            map.exact.extend(mapped);
        }
    }

    /// Adds kinds to `drop` and to `error_kinds`.
    pub fn add_special_kinds(&mut self, dropped: &[String], errors: &[String]) {
        self.drop.extend(dropped.iter().map(|kind| Pattern::new(kind)));
        self.error_kinds.extend(errors.iter().map(|kind| Pattern::new(kind)));
    }

    /// The same dialect, but with no token left out.
    pub fn keeping_all(&self) -> Self {
        Self { drop: Vec::new(), drop_both: Vec::new(), drop_inserted: false, ..self.clone() }
    }

    pub fn drops(&self, kind: &str) -> bool {
        self.drop.iter().any(|pattern| pattern.matches(kind))
    }

    /// Whether a token of this kind is the lexer's way to report an error.
    pub fn means_error(&self, kind: &str) -> bool {
        self.error_kinds.iter().any(|pattern| pattern.matches(kind))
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

/// A name that stands for any of `ours`; `None` if there are none.
fn any_of(ours: &[String]) -> Option<Mapped> {
    let mapping = if ours.len() > 1 { Mapping::AnyOf(ours.into()) } else { Mapping::Exact };
    Some((ours.first()?.clone().into(), mapping))
}

fn read_map(
    node: Node<'_>,
    mut note_use: impl FnMut(Node<'_>) -> Result<String>,
) -> Result<NameMap> {
    let mut map = NameMap::default();
    for (key, value) in node.entries()? {
        let targets =
            value.one_or_more().into_iter().map(&mut note_use).collect::<Result<Vec<_>>>()?;
        let name = any_of(&targets)
            .ok_or_else(|| value.error("name one of ours or more; `drop` leaves a kind out"))?;
        if key.text()?.contains('*') {
            map.patterns.push((Pattern::new(key.text()?), name.clone()));
        }
        map.exact.insert(key.string()?, name);
    }
    Ok(map)
}
