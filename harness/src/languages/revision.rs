//! Reads what only a revision's `language.yaml` says: what it removes, and which cases it supersedes.
//!
//! A revision starts as a copy of the language that it `extends`, which is called its base. It takes
//! over the base's declarations and cases, but never its reference lexer or its generator, which describe
//! the base and would give wrong answers wherever the revision differs.

use lexcheck_reports as reports;

use crate::base::error::{Place, Result};
use crate::base::wording::quote;
use crate::base::yaml::{Fields, Node};

pub const REMOVED_KEYS: &[&str] = &["sections", "kinds", "codes", "requirements", "rulings"];
pub const SUPERSEDED_KEYS: &[&str] = &["cases", "reason"];

/// Some cases of the base that a revision does not inherit, and why.
#[derive(Clone, Debug)]
pub struct Superseded {
    pub patterns: Vec<CasePattern>,
    pub reason: String,
}

/// A case's id without its language, such as `keywords/agent`. A `*` in it stands for any text.
#[derive(Clone, Debug)]
pub struct CasePattern {
    pub text: String,
    pub place: Place,
    glob: wildmatch::WildMatchPattern<'*', '\0'>,
}

impl CasePattern {
    fn read(node: Node<'_>) -> Result<Self> {
        let text = node.string()?;
        Ok(Self { glob: wildmatch::WildMatchPattern::new(&text), text, place: node.place() })
    }

    pub fn matches(&self, local_id: &str) -> bool {
        self.glob.matches(local_id)
    }
}

impl Superseded {
    pub fn read(node: Node<'_>) -> Result<Self> {
        let fields = node.fields(SUPERSEDED_KEYS)?;
        let cases = fields.require("cases")?;
        let patterns = fields.one_or_more("cases", CasePattern::read)?;
        if patterns.is_empty() {
            return Err(cases.error("name at least one case, as FILE/NAME, or delete this entry"));
        }
        let reason = fields.or_default("reason", Node::text)?.trim();
        if reason.is_empty() {
            return Err(node.error("give a `reason` that says why these cases no longer hold"));
        }
        Ok(Self { patterns, reason: reason.to_owned() })
    }

    pub fn covers(&self, local_id: &str) -> bool {
        self.patterns.iter().any(|pattern| pattern.matches(local_id))
    }
}

/// Refuses the keys that mean nothing in a declaration without `extends`.
pub fn refuse_without_base(fields: &Fields<'_>, label: &str) -> Result<()> {
    for key in ["removed", "superseded"] {
        if let Some(node) = fields.get(key) {
            let base = label.split_once('@').map_or("LANGUAGE", |(name, _)| name);
            return Err(node.error(format!("`{key}` needs a base; add `extends: {base}`")));
        }
    }
    Ok(())
}

/// Drops the inherited entries that `removed` lists.
pub fn remove_entries(info: &mut reports::Language, fields: &Fields<'_>) -> Result<()> {
    let Some(node) = fields.get("removed") else { return Ok(()) };
    let removed = node.fields(REMOVED_KEYS)?;
    remove(&removed, "sections", &mut info.sections, |it| &it.id)?;
    remove(&removed, "kinds", &mut info.kinds, |it| &it.id)?;
    remove(&removed, "codes", &mut info.codes, |it| &it.id)?;
    remove(&removed, "requirements", &mut info.requirements, |it| &it.id)?;
    remove(&removed, "rulings", &mut info.rulings, |it| &it.id)
}

/// Fails if a requirement was inherited from a section that was removed.
pub fn check_sections(info: &reports::Language, fields: &Fields<'_>) -> Result<()> {
    let is_declared = |id: &str| info.sections.iter().any(|section| section.id == id);
    let Some(orphan) = info.requirements.iter().find(|it| !is_declared(&it.section)) else {
        return Ok(());
    };
    let removed = fields.require("removed")?.fields(REMOVED_KEYS)?;
    Err(removed.require("sections")?.error(format!(
        "the section {} is removed, but the requirement {} is still in it; \
         remove that requirement too, or declare it again with another section",
        quote(&orphan.section),
        quote(&orphan.id),
    )))
}

fn remove<T>(
    removed: &Fields<'_>,
    key: &str,
    entries: &mut Vec<T>,
    id_of: fn(&T) -> &str,
) -> Result<()> {
    let what = format!("inherited {}", key.trim_end_matches('s'));
    let ids = removed.one_or_more(key, |node| node.cite(&what, || entries.iter().map(id_of)))?;
    entries.retain(|entry| !ids.iter().any(|id| id == id_of(entry)));
    Ok(())
}
