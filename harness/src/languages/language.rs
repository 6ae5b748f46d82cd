//! A language: what its `language.yaml` declares, and the oracle and generator that it owns.
//!
//! Ids are unique within each list of a declaration, and every id that a declaration cites exists.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use lexcheck_reports::{self as reports, Requirement, Ruling, Section, Term};

use super::{Generator, Oracle};
use crate::base::error::{Error, Result};
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Document, Fields, Node};
use crate::model::{LineRules, Unit, ValueType};

#[rustfmt::skip]
pub const KEYS: &[&str] = &[
    "format", "name", "spec", "extension", "columns", "line_breaks", "eof",
    "sections", "kinds", "codes", "requirements", "rulings",
];
pub const SPEC_KEYS: &[&str] = &["title", "source", "revision"];
pub const SECTION_KEYS: &[&str] = &["id", "title", "no_cases"];
pub const KIND_KEYS: &[&str] = &["id", "about", "value"];
pub const CODE_KEYS: &[&str] = &["id", "about", "severity", "aliases"];
pub const REQUIREMENT_KEYS: &[&str] = &["id", "section", "text"];
pub const RULING_KEYS: &[&str] = &["id", "question", "choice"];

/// A language's declarations, with its oracle and its generator if it has them.
#[derive(Clone, Debug)]
pub struct Language {
    /// Its name without any revision, such as `vibefun`.
    pub name: String,
    /// Which revision of the language this is. `None` is the one that its bare name stands for.
    pub revision: Option<String>,
    /// What the ids of its cases start with. Users' lists cite those ids, so it never changes.
    case_prefix: String,
    pub oracle: Option<Arc<dyn Oracle>>,
    pub generator: Option<Arc<dyn Generator>>,
    /// The declarations that results carry, for reports to show.
    pub info: reports::Language,
    /// The file that declares it. If no file does, the language has every kind and every code.
    pub file: Option<String>,
    pub extension: String,
    pub line_rules: LineRules,
    /// Whether a stream for valid input must end in `eof`.
    pub demands_eof: bool,
    values: HashMap<String, ValueType>,
    warnings: HashSet<String>,
    aliases: HashMap<String, String>,
}

/// Whether `name` can stand in ids, file names and requests as it is.
pub fn is_valid_name(name: &str) -> bool {
    name.starts_with(char::is_alphanumeric)
        && name.chars().all(|it| it.is_alphanumeric() || " _-+#.".contains(it))
}

impl Language {
    /// A language known only by its name.
    pub fn undeclared(name: &str) -> Self {
        let mut info = reports::Language::default();
        info.name = name.to_owned();
        let values = [("integer", ValueType::Integer), ("float", ValueType::Float)];
        Self {
            name: name.to_owned(),
            revision: None,
            case_prefix: name.to_owned(),
            oracle: None,
            generator: None,
            info,
            file: None,
            extension: "txt".to_owned(),
            line_rules: LineRules { columns: Unit::Chars, lone_cr_breaks: false },
            demands_eof: false,
            values: values.map(|(kind, values)| (kind.to_owned(), values)).into(),
            warnings: HashSet::new(),
            aliases: HashMap::new(),
        }
    }

    /// Reads a declaration. The language takes its folder's name unless it states one.
    pub fn read(document: &Document, folder: &str) -> Result<Self> {
        let root = document.root();
        let fields = root.versioned_fields(KEYS)?;
        let name = fields.optional("name", Node::text)?.unwrap_or(folder);
        if !is_valid_name(name) {
            let cause = "cannot name a language; give `name`: letters, digits and `_-+#.`";
            return Err(fields
                .get("name")
                .unwrap_or(root)
                .error(format!("{} {cause}", quote(name))));
        }
        let mut language = Self { file: Some(document.file.clone()), ..Self::undeclared(name) };
        language.read_conventions(&fields)?;
        language.read_spec(&fields)?;
        language.read_terms(&fields)?;
        Ok(language)
    }

    fn read_conventions(&mut self, fields: &Fields<'_>) -> Result<()> {
        if let Some(node) = fields.get("extension") {
            self.extension = node.text()?.trim_start_matches('.').to_owned();
            if !is_valid_name(&self.extension) {
                return Err(node.error(format!("{} is no file extension", quote(node.text()?))));
            }
        }
        if let Some(node) = fields.get("columns") {
            self.line_rules.columns = node.choice("unit", Unit::NAMES)?;
        }
        self.line_rules.lone_cr_breaks = fields
            .or_default("line_breaks", |it| it.choice("choice", &[("lf", false), ("any", true)]))?;
        self.demands_eof = fields.or_default("eof", |it| {
            it.choice("choice", &[("optional", false), ("required", true)])
        })?;
        Ok(())
    }

    fn read_spec(&mut self, fields: &Fields<'_>) -> Result<()> {
        let info = &mut self.info;
        let spec = fields.require("spec")?.fields(SPEC_KEYS)?;
        info.spec.title = spec.require("title")?.string()?;
        info.spec.source = spec.or_default("source", Node::string)?;
        info.spec.revision = spec.or_default("revision", Node::string)?;
        info.sections = declared(fields, "sections", SECTION_KEYS, |id, it, new: &mut Section| {
            (new.id, new.title) = (id, it.require("title")?.string()?);
            new.no_cases = it.optional("no_cases", Node::string)?;
            Ok(())
        })?;
        let sections = || info.sections.iter().map(|section| section.id.as_str());
        info.requirements =
            declared(fields, "requirements", REQUIREMENT_KEYS, |id, it, new: &mut Requirement| {
                (new.id, new.text) = (id, it.require("text")?.string()?);
                new.section = cite(it.require("section")?, "section", sections)?;
                Ok(())
            })?;
        info.rulings = declared(fields, "rulings", RULING_KEYS, |id, it, new: &mut Ruling| {
            (new.id, new.question) = (id, it.require("question")?.string()?);
            new.choice = it.require("choice")?.string()?;
            Ok(())
        })?;
        Ok(())
    }

    fn read_terms(&mut self, fields: &Fields<'_>) -> Result<()> {
        fields.require("kinds")?;
        self.info.kinds = declared(fields, "kinds", KIND_KEYS, |id, it, new: &mut Term| {
            if let Some(node) = it.get("value") {
                self.values.insert(id.clone(), node.choice("value type", ValueType::NAMES)?);
            }
            (new.id, new.about) = (id, it.or_default("about", Node::string)?);
            Ok(())
        })?;
        self.info.codes = declared(fields, "codes", CODE_KEYS, |id, it, new: &mut Term| {
            if it.or_default("severity", read_severity)? {
                self.warnings.insert(id.clone());
            }
            let aliases = it.each("aliases", Node::string)?;
            self.aliases.extend(aliases.into_iter().map(|alias| (alias, id.clone())));
            (new.id, new.about) = (id, it.or_default("about", Node::string)?);
            Ok(())
        })?;
        Ok(())
    }

    /// What users, lexers and results call it: its name, followed by `@revision` if it has one.
    pub fn label(&self) -> Cow<'_, str> {
        match &self.revision {
            Some(revision) => format!("{}@{revision}", self.name).into(),
            None => self.name.as_str().into(),
        }
    }

    /// The id of the case called `name` in the file `stem`.
    pub fn case_id(&self, stem: &str, name: &str) -> String {
        format!("{}/{stem}/{name}", self.case_prefix)
    }

    /// The part of a case's id after the language's prefix; `None` for an id of another language.
    pub fn local_id<'i>(&self, id: &'i str) -> Option<&'i str> {
        id.strip_prefix(&self.case_prefix)?.strip_prefix('/')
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

    /// The code that `alias` is another name of.
    pub fn alias(&self, alias: &str) -> Option<&str> {
        self.aliases.get(alias).map(String::as_str)
    }

    pub fn is_warning(&self, code: &str) -> bool {
        self.warnings.contains(code)
    }

    pub fn value_type(&self, kind: &str) -> ValueType {
        self.values.get(kind).copied().unwrap_or(ValueType::Text)
    }
}

/// Whether a `severity` says "warning".
pub fn read_severity(node: Node<'_>) -> Result<bool> {
    node.choice("severity", &[("error", false), ("warning", true)])
}

/// The id at `node`, which must be one of `ids`.
pub fn cite<'a, I>(node: Node<'_>, what: &str, ids: impl Fn() -> I) -> Result<String>
where
    I: Iterator<Item = &'a str>,
{
    let id = node.text()?;
    if !ids().any(|known| known == id) {
        return Err(node.error(unknown(what, id, ids())));
    }
    Ok(id.to_owned())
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
