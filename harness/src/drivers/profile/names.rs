//! The lists and maps of a lexer's own names in a profile. In each name, `*` stands for any text.

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::base::error::Result;
use crate::base::yaml::{Node, word};
use crate::model::Mapping;

/// Nothing but `*` is special: `?` is a kind in some lexers.
type Pattern = wildmatch::WildMatchPattern<'*', '\0'>;

/// One of our names (the first, if there are several), and how the lexer's name maps to it.
pub type Mapped = (Cow<'static, str>, Mapping);

/// A list of the lexer's names.
#[derive(Clone, Debug, Default)]
pub struct Patterns(Vec<Pattern>);

impl FromIterator<String> for Patterns {
    fn from_iter<I: IntoIterator<Item = String>>(names: I) -> Self {
        Self(names.into_iter().map(|it| Pattern::new(&it)).collect())
    }
}

impl Patterns {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|it| it.matches(name))
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(Pattern::to_string).collect()
    }

    pub(super) fn extend(&mut self, more: &Self) {
        self.0.extend_from_slice(&more.0);
    }
}

/// A map from a lexer's names to ours.
#[derive(Clone, Debug, Default)]
pub struct NameMap {
    exact: BTreeMap<String, Mapped>,
    patterns: Vec<(Pattern, Mapped)>,
}

impl NameMap {
    pub(super) fn read(
        node: Node<'_>,
        mut note_use: impl FnMut(Node<'_>) -> Result<String>,
    ) -> Result<Self> {
        let mut map = Self::default();
        for (key, value) in node.entries()? {
            let ours =
                value.one_or_more().into_iter().map(&mut note_use).collect::<Result<Vec<_>>>()?;
            if ours.is_empty() {
                return Err(value.error("name one of ours or more; `drop` leaves a kind out"));
            }
            if key.text()?.contains('*') {
                map.insert_pattern(key.text()?, &ours);
            }
            map.insert(key.text()?, &ours);
        }
        Ok(map)
    }

    /// Makes just this `name` stand for any of `ours`.
    pub fn insert(&mut self, name: &str, ours: &[String]) {
        self.exact.extend(any_of(ours).map(|it| (name.to_owned(), it)));
    }

    pub fn insert_pattern(&mut self, pattern: &str, ours: &[String]) {
        self.patterns.extend(any_of(ours).map(|it| (Pattern::new(pattern), it)));
    }

    pub(super) fn extend(&mut self, more: &Self) {
        self.exact.extend(more.exact.clone());
        self.patterns.extend_from_slice(&more.patterns);
    }

    /// An exact entry comes first, then a name that is ours already, then the patterns in order.
    pub fn get(&self, name: Cow<'static, str>, is_ours: impl FnOnce(&str) -> bool) -> Mapped {
        if let Some(found) = self.exact.get(&*name) {
            return found.clone();
        }
        if is_ours(&name) {
            return (name, Mapping::Exact);
        }
        let found = self.patterns.iter().find(|(pattern, _)| pattern.matches(&name));
        found.map_or((name, Mapping::Unmapped), |(_, found)| found.clone())
    }

    pub fn has(&self, name: &str) -> bool {
        self.exact.contains_key(name) || self.patterns.iter().any(|it| it.0.matches(name))
    }

    /// Each name and pattern, with the names of ours that it stands for. The patterns come last, in order.
    pub fn entries(&self) -> Vec<(String, Vec<String>)> {
        let ours = |(first, mapping): &Mapped| match mapping {
            Mapping::AnyOf(all) => all.to_vec(),
            _ => vec![first.to_string()],
        };
        let patterns =
            Vec::from_iter(self.patterns.iter().map(|it| (it.0.to_string(), ours(&it.1))));
        let mut entries = Vec::from_iter(self.exact.iter().map(|it| (it.0.clone(), ours(it.1))));
        entries.retain(|it| patterns.iter().all(|pattern| pattern.0 != it.0));
        entries.into_iter().chain(patterns).collect()
    }

    /// Each entry in YAML, such as `NUMBER: [integer, float]`.
    pub fn lines(&self) -> Vec<String> {
        let line = |(name, ours): (String, Vec<String>)| match &ours[..] {
            [one] => format!("{}: {}", word(&name), word(one)),
            several => format!("{}: {}", word(&name), flow_list(several)),
        };
        self.entries().into_iter().map(line).collect()
    }
}

/// A name that stands for any of `ours`; `None` if there are none.
pub(super) fn any_of(ours: &[String]) -> Option<Mapped> {
    let mapping = if ours.len() > 1 { Mapping::AnyOf(ours.into()) } else { Mapping::Exact };
    Some((ours.first()?.clone().into(), mapping))
}

/// `[a, b]`, as YAML.
pub fn flow_list(names: &[String]) -> String {
    format!("[{}]", names.iter().map(|name| word(name)).collect::<Vec<_>>().join(", "))
}
