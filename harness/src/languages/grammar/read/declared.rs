//! Looks up the kinds, codes and rulings that a grammar names, and remembers what it found.

use crate::base::error::Result;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Fields, Node};
use crate::languages::Language;
use crate::languages::grammar::rule::Code;
use crate::model::ValueType;

/// All that a grammar has taken from its language's declarations.
#[derive(Debug, Default)]
pub struct Cited {
    /// Each kind, with a type of value and whether the kind has that type.
    types: Vec<(String, ValueType, bool)>,
    codes: Vec<Code>,
    rulings: Vec<String>,
}

impl Cited {
    pub fn is_alike_in(&self, language: &Language) -> bool {
        let has_type = |(kind, wanted, has): &(String, ValueType, bool)| {
            language.has_kind(kind) && (language.value_type(kind) == *wanted) == *has
        };
        let has_code =
            |it: &Code| language.has_code(&it.id) && language.is_warning(&it.id) == it.is_warning;
        self.types.iter().all(has_type)
            && self.codes.iter().all(has_code)
            && self.rulings.iter().all(|id| has_ruling(language, id))
    }
}

pub fn has_ruling(language: &Language, id: &str) -> bool {
    language.info.rulings.iter().any(|ruling| ruling.id == id)
}

pub struct Declared<'a> {
    language: &'a Language,
    pub cited: Cited,
}

impl<'a> Declared<'a> {
    pub fn new(language: &'a Language) -> Self {
        Self { language, cited: Cited::default() }
    }

    pub fn kind(&mut self, node: Node<'_>) -> Result<String> {
        let kind = node.string()?;
        if kind == "eof" {
            return Err(node.error("`eof` is the end of the input, and needs no rule; take it out"));
        }
        if !self.language.has_kind(&kind) {
            let cause = unknown("kind", &kind, self.language.kinds());
            return Err(node.error(format!("{cause} (a new kind goes under `kinds`)")));
        }
        self.has_type(&kind, ValueType::Lexeme);
        Ok(kind)
    }

    pub fn has_type(&mut self, kind: &str, wanted: ValueType) -> bool {
        let has = self.language.value_type(kind) == wanted;
        self.cited.types.push((kind.to_owned(), wanted, has));
        has
    }

    pub fn code(&mut self, node: Node<'_>) -> Result<Code> {
        let name = node.text()?;
        let name = if let [code] = self.language.aliased(name) { code } else { name };
        let Some(code) = self.language.info.codes.iter().find(|it| it.id == name) else {
            let cause = unknown("code", name, self.language.codes());
            return Err(node.error(format!("{cause} (a new code goes under `codes`)")));
        };
        let is_warning = self.language.is_warning(name);
        let code = Code { id: code.id.clone(), about: code.about.clone(), is_warning };
        self.cited.codes.push(code.clone());
        Ok(code)
    }

    /// A code that is no warning.
    pub fn error(&mut self, node: Node<'_>) -> Result<Code> {
        let code = self.code(node)?;
        if code.is_warning {
            let cause = format!("{} is a warning, but this rejects the source", quote(&code.id));
            return Err(node.error(format!("{cause}; name a code without `severity: warning`")));
        }
        Ok(code)
    }

    /// The list under `rulings`.
    pub fn rulings(&mut self, fields: &Fields<'_>) -> Result<Vec<String>> {
        let known = || self.language.info.rulings.iter().map(|it| it.id.as_str());
        let rulings = fields.one_or_more("rulings", |it| it.cite("ruling", known))?;
        self.cited.rulings.extend_from_slice(&rulings);
        Ok(rulings)
    }
}
