//! A language: what its `language.yaml` declares, the one that it extends, and the oracle and
//! generator that it owns.
//!
//! Ids are unique within each list of a declaration, and every id that a declaration cites exists.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use lexcheck_reports::{self as reports, Requirement, Ruling, Section, Term};

use super::grammar::Grammar;
use super::revision::{self, Superseded};
use super::{Generator, Oracle, line_breaks};
use crate::base::digest::Digest;
use crate::base::error::{Error, Result};
use crate::base::wording::quote;
use crate::base::yaml::{Document, Fields, Node};
use crate::model::counting::{Question, Width};
use crate::model::{Counting, Countings, ValueType};

#[rustfmt::skip]
pub const KEYS: &[&str] = &[
    "format", "name", "about", "spec", "extension", "columns", "line_breaks", "counting", "eof",
    "sections", "kinds", "codes", "grammar", "requirements", "rulings",
    "extends", "removed", "superseded",
];
pub const SPEC_KEYS: &[&str] = &["title", "source", "revision"];
pub const SECTION_KEYS: &[&str] = &["id", "title", "no_cases"];
pub const KIND_KEYS: &[&str] = &["id", "about", "value", "inserted", "optional"];
pub const CODE_KEYS: &[&str] = &["id", "about", "severity", "aliases"];
pub const REQUIREMENT_KEYS: &[&str] = &["id", "section", "text"];
pub const RULING_KEYS: &[&str] = &["id", "question", "choice"];

/// A language's declarations, with its oracle and its generator if it has them.
#[derive(Clone, Debug)]
pub struct Language {
    /// What it extends and supersedes, if its declaration says `extends`.
    pub revision: Option<Revision>,
    /// What its page says of it first. A revision does not inherit this.
    pub about: String,
    /// Whether its declaration ships with lexcheck.
    pub is_bundled: bool,
    /// A digest of its declaration, and of those that it extends.
    pub(super) digest: Digest,
    pub oracle: Option<Arc<dyn Oracle>>,
    pub generator: Option<Arc<dyn Generator>>,
    /// The grammar that it declares, which is then its oracle and its generator.
    pub grammar: Option<Arc<Grammar>>,
    /// The declarations that results carry, for reports to show.
    pub info: reports::Language,
    /// The file that declares it. If no file does, the language has every kind and every code.
    pub file: Option<String>,
    pub extension: String,
    /// How its oracle and its cases count.
    pub counting: Counting,
    /// The ways of counting that its spec allows. No other is inferred as a lexer's habit.
    pub lawful_countings: Countings,
    /// Whether a stream for valid input must end in `eof`.
    pub demands_eof: bool,
    values: HashMap<String, ValueType>,
    /// For each kind whose tokens a lexer may insert, the text that such a token stands for.
    inserted: HashMap<String, String>,
    /// The kinds that a lexer may leave out altogether.
    optional: HashSet<String>,
    warnings: HashSet<String>,
    /// For each other name of a code, the codes that have it.
    aliases: HashMap<String, Vec<String>>,
}

/// How a language is tied to the one that it extends.
#[derive(Clone, Debug)]
pub struct Revision {
    pub base: Arc<Language>,
    pub superseded: Vec<Superseded>,
}

impl Revision {
    fn read(base: Language, fields: &Fields<'_>) -> Result<Self> {
        Ok(Self { base: Arc::new(base), superseded: fields.each("superseded", Superseded::read)? })
    }

    pub fn supersedes(&self, local_id: &str) -> bool {
        self.superseded.iter().any(|entry| entry.covers(local_id))
    }
}

/// Whether `name` can stand in ids, file names and requests as it is.
pub fn is_valid_name(name: &str) -> bool {
    name.starts_with(char::is_alphanumeric)
        && name.chars().all(|it| it.is_alphanumeric() || " _-+#.".contains(it))
}

/// Whether `label` is a valid name, or two of them in the form `LANGUAGE@REVISION`.
pub fn is_valid_label(label: &str) -> bool {
    label.splitn(2, '@').all(is_valid_name)
}

/// The part of `label` before any `@`: `vibefun` for `vibefun@asi`.
pub fn bare_name(label: &str) -> &str {
    label.split('@').next().unwrap_or_default()
}

impl Language {
    /// A language known only by its name.
    pub fn undeclared(name: &str) -> Self {
        let mut info = reports::Language::default();
        info.name = name.to_owned();
        Self {
            revision: None,
            about: String::new(),
            is_bundled: false,
            digest: Digest::EMPTY,
            oracle: None,
            generator: None,
            grammar: None,
            info,
            file: None,
            extension: "txt".to_owned(),
            counting: Counting::PLAIN,
            lawful_countings: Countings::default(),
            demands_eof: false,
            values: HashMap::new(),
            inserted: HashMap::new(),
            optional: HashSet::new(),
            warnings: HashSet::new(),
            aliases: HashMap::new(),
        }
    }

    /// The label that a declaration gives its language: its `name`, or else the name of its `folder`.
    pub fn read_label(document: &Document, folder: &str) -> Result<String> {
        let root = document.root();
        let fields = root.versioned_fields(KEYS)?;
        let label = fields.optional("name", Node::text)?.unwrap_or(folder);
        if !is_valid_label(label) {
            return Err(fields.get("name").unwrap_or(root).error(format!(
                "{} cannot name a language; give `name`: letters, digits and `_-+#.`, \
                 with one `@` before a revision",
                quote(label)
            )));
        }
        Ok(label.to_owned())
    }

    /// Reads a declaration in the folder called `folder`. If it says `extends`, `find_base` is given
    /// that node, and the declaration is read on top of the language that it finds.
    pub fn read(
        document: &Document,
        folder: &str,
        find_base: impl FnOnce(Node<'_>) -> Result<Self>,
    ) -> Result<Self> {
        let label = Self::read_label(document, folder)?;
        let fields = document.root().fields(KEYS)?;
        let mut language = if let Some(node) = fields.get("extends") {
            let base = find_base(node)?;
            let revision = Some(Revision::read(base.clone(), &fields)?);
            Self { revision, oracle: None, generator: None, is_bundled: false, ..base }
        } else {
            Self::require_whole(document.root(), &fields, &label)?;
            Self::undeclared(&label)
        };
        (language.info.name, language.file) = (label, Some(document.file.clone()));
        language.about = fields.or_default("about", Node::text)?.trim().to_owned();
        language.digest.add(document.text.as_bytes());
        language.info.suite_version = language.digest.to_string();
        revision::remove_entries(&mut language.info, &fields)?;
        language.read_conventions(&fields)?;
        language.read_spec(&fields)?;
        language.read_kinds(&fields)?;
        language.read_codes(&fields)?;
        revision::check_sections(&language.info, &fields)?;
        language.read_grammar(&fields)?;
        Ok(language)
    }

    /// Checks that a declaration which extends no other has all that a language needs.
    fn require_whole(root: Node<'_>, fields: &Fields<'_>, label: &str) -> Result<()> {
        revision::refuse_without_base(fields, label)?;
        let name = bare_name(label);
        if name != label && fields.get("spec").and(fields.get("kinds")).is_none() {
            return Err(root.error(format!(
                "add `extends: {name}`, or else declare a whole language, with `spec` and `kinds`"
            )));
        }
        fields.require("spec")?.fields(SPEC_KEYS)?.require("title")?;
        fields.require("kinds").map(drop)
    }

    fn read_conventions(&mut self, fields: &Fields<'_>) -> Result<()> {
        if let Some(node) = fields.get("extension") {
            self.extension = node.text()?.trim_start_matches('.').to_owned();
            if !is_valid_name(&self.extension) {
                return Err(node.error(format!("{} is no file extension", quote(node.text()?))));
            }
        }
        if let Some(node) = fields.get("columns") {
            self.counting.width = node.choice("unit", Width::NAMES)?;
        }
        if let Some(node) = fields.get("line_breaks") {
            line_breaks::read(node, &mut self.counting)?;
        }
        if let Some(node) = fields.get("counting") {
            self.lawful_countings = Countings::read(&node.fields(&Question::all_keys())?)?;
        }
        if let Some(node) = fields.get("eof") {
            self.demands_eof = node.choice("choice", &[("optional", false), ("required", true)])?;
        }
        Ok(())
    }

    fn read_spec(&mut self, fields: &Fields<'_>) -> Result<()> {
        let reports::Language { spec, sections, requirements, rulings, .. } = &mut self.info;
        if let Some(stated) = fields.optional("spec", |node| node.fields(SPEC_KEYS))? {
            let texts = [&mut spec.title, &mut spec.source, &mut spec.revision];
            for (key, text) in SPEC_KEYS.iter().zip(texts) {
                if let Some(node) = stated.get(key) {
                    *text = node.string()?;
                }
            }
        }
        let stated = declared(fields, "sections", SECTION_KEYS, |id, it, new: &mut Section| {
            (new.id, new.title) = (id, it.require("title")?.string()?);
            new.no_cases = it.optional("no_cases", Node::string)?;
            Ok(())
        })?;
        merge(sections, stated, |it| &it.id);
        let sections = || sections.iter().map(|section| section.id.as_str());
        let stated =
            declared(fields, "requirements", REQUIREMENT_KEYS, |id, it, new: &mut Requirement| {
                (new.id, new.text) = (id, it.require("text")?.string()?);
                new.section = it.require("section")?.cite("section", sections)?;
                Ok(())
            })?;
        merge(requirements, stated, |it| &it.id);
        let stated = declared(fields, "rulings", RULING_KEYS, |id, it, new: &mut Ruling| {
            (new.id, new.question) = (id, it.require("question")?.string()?);
            new.choice = it.require("choice")?.string()?;
            Ok(())
        })?;
        merge(rulings, stated, |it| &it.id);
        Ok(())
    }

    fn read_kinds(&mut self, fields: &Fields<'_>) -> Result<()> {
        let stated = declared(fields, "kinds", KIND_KEYS, |id, it, new: &mut Term| {
            match it.optional("value", |node| node.choice("value type", ValueType::NAMES))? {
                Some(values) => self.values.insert(id.clone(), values),
                None => self.values.remove(&id),
            };
            match it.optional("inserted", Node::string)? {
                Some(text) => self.inserted.insert(id.clone(), text),
                None => self.inserted.remove(&id),
            };
            self.optional.remove(&id);
            if it.or_default("optional", Node::flag)? {
                self.optional.insert(id.clone());
            }
            (new.id, new.about) = (id, it.or_default("about", Node::string)?);
            Ok(())
        })?;
        merge(&mut self.info.kinds, stated, |it| &it.id);
        Ok(())
    }

    fn read_codes(&mut self, fields: &Fields<'_>) -> Result<()> {
        let mut aliases: HashMap<String, Vec<String>> = HashMap::new();
        let stated = declared(fields, "codes", CODE_KEYS, |id, it, new: &mut Term| {
            self.warnings.remove(&id);
            if it.or_default("severity", read_severity)? {
                self.warnings.insert(id.clone());
            }
            for alias in it.each("aliases", Node::string)? {
                aliases.entry(alias).or_default().push(id.clone());
            }
            (new.id, new.about) = (id, it.or_default("about", Node::string)?);
            Ok(())
        })?;
        // An inherited code that has become an alias was renamed, and its own aliases follow it.
        self.info.codes.retain(|code| !aliases.contains_key(&code.id));
        merge(&mut self.info.codes, stated, |it| &it.id);
        for (alias, codes) in std::mem::take(&mut self.aliases) {
            let renamed = |code: String| aliases.get(&code).cloned().unwrap_or_else(|| vec![code]);
            let codes: Vec<_> =
                codes.into_iter().flat_map(renamed).filter(|it| self.has_code(it)).collect();
            if !codes.is_empty() && !self.has_code(&alias) {
                self.aliases.insert(alias, codes);
            }
        }
        self.aliases.extend(aliases);
        Ok(())
    }

    /// A revision without a grammar of its own keeps its base's, unless it has changed what that gives.
    fn read_grammar(&mut self, fields: &Fields<'_>) -> Result<()> {
        let own = fields.optional("grammar", |node| Grammar::read(node, self))?.map(Arc::new);
        let is_unchanged = self.revision.as_ref().is_some_and(|it| it.superseded.is_empty());
        self.grammar = own.or(self.grammar.take().filter(|it| is_unchanged && it.fits(self)));
        if let Some(grammar) = &self.grammar {
            for kind in grammar.inserted_kinds() {
                self.inserted.entry(kind.to_owned()).or_default();
            }
            self.oracle = Some(Arc::new(Arc::clone(grammar).oracle(self.counting)));
            self.generator = Some(Arc::clone(grammar) as Arc<dyn Generator>);
        }
        Ok(())
    }

    /// The language that this one extends, if it extends one.
    pub fn base(&self) -> Option<&Self> {
        self.revision.as_ref().map(|revision| &*revision.base)
    }

    /// This language, then its base, then that language's base, and so on.
    pub fn lineage(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |language| language.base())
    }

    /// What users, lexers and results call it: its name, followed by `@revision` if it has one. The
    /// ids of its cases start with this.
    pub fn label(&self) -> Cow<'_, str> {
        self.info.name.as_str().into()
    }

    /// The id of the case called `name` in the file `stem`.
    pub fn case_id(&self, stem: &str, name: &str) -> String {
        format!("{}/{stem}/{name}", self.info.name)
    }

    /// The part of a case's id after the language's prefix; `None` for an id of another language.
    pub fn local_id<'i>(&self, id: &'i str) -> Option<&'i str> {
        id.strip_prefix(&self.info.name)?.strip_prefix('/')
    }

    /// The label of the language to load for the case with this id.
    pub fn label_in_id(id: &str) -> &str {
        id.split('/').next().unwrap_or_default()
    }

    /// Its oracle. The error says what the user can give `instead`.
    pub fn require_oracle(&self, instead: &str) -> Result<&dyn Oracle> {
        let missing = || {
            Error::new(format!("{} has no reference lexer; give {instead}", quote(&*self.label())))
        };
        self.oracle.as_deref().ok_or_else(missing)
    }

    pub fn kinds(&self) -> impl Iterator<Item = &str> {
        self.info.kinds.iter().map(|kind| kind.id.as_str())
    }

    pub fn codes(&self) -> impl Iterator<Item = &str> {
        self.info.codes.iter().map(|code| code.id.as_str())
    }

    pub fn has_kind(&self, kind: &str) -> bool {
        self.file.is_none() || self.kinds().any(|known| known == kind) || kind == "eof"
    }

    pub fn has_code(&self, code: &str) -> bool {
        self.file.is_none() || self.codes().any(|known| known == code)
    }

    /// The codes that `alias` is another name of. There are several where a revision split a code.
    pub fn aliased(&self, alias: &str) -> &[String] {
        self.aliases.get(alias).map_or(&[], Vec::as_slice)
    }

    pub fn is_warning(&self, code: &str) -> bool {
        self.warnings.contains(code)
    }

    /// Each kind whose tokens a lexer may insert, with the text that such a token stands for.
    pub fn inserted_texts(&self) -> &HashMap<String, String> {
        &self.inserted
    }

    /// The kinds that a lexer may leave out altogether.
    pub fn optional_kinds(&self) -> &HashSet<String> {
        &self.optional
    }

    /// Whether the declaration gives the tokens of this kind a value.
    pub fn has_value(&self, kind: &str) -> bool {
        self.values.contains_key(kind)
    }

    pub fn value_type(&self, kind: &str) -> ValueType {
        self.values.get(kind).copied().unwrap_or(match kind {
            "integer" => ValueType::Integer,
            "float" => ValueType::Float,
            _ => ValueType::Text,
        })
    }
}

/// Whether a `severity` says "warning".
pub fn read_severity(node: Node<'_>) -> Result<bool> {
    node.choice("severity", &[("error", false), ("warning", true)])
}

/// Puts each `stated` entry in the place of the inherited one with its id, or else at the end.
fn merge<T>(entries: &mut Vec<T>, stated: Vec<T>, id_of: fn(&T) -> &str) {
    let inherited = entries.len();
    for entry in stated {
        match entries[..inherited].iter_mut().find(|it| id_of(it) == id_of(&entry)) {
            Some(replaced) => *replaced = entry,
            None => entries.push(entry),
        }
    }
}

/// Reads the list under `key`. Each item needs an id that no other item has; `fill` reads the rest.
fn declared<T: Default>(
    fields: &Fields<'_>,
    key: &str,
    keys: &[&str],
    mut fill: impl FnMut(String, &Fields<'_>, &mut T) -> Result<()>,
) -> Result<Vec<T>> {
    let mut seen = HashSet::new();
    fields.each(key, |node| {
        let item = node.fields(keys)?;
        let id = item.require("id")?.text()?;
        if !seen.insert(id) {
            return Err(node.error(format!("the id {} is repeated in `{key}`", quote(id))));
        }
        let mut new = T::default();
        fill(id.to_owned(), &item, &mut new).map(|()| new)
    })
}
