//! Lists what a revision changes in its base, for `explain` and for the language's page.

use super::{Language, Suite};
use crate::base::wording::count;

/// One entry of a declaration that a revision adds, changes, renames or removes.
pub struct Change<'a> {
    pub id: &'a str,
    /// Such as "new ruling".
    pub sort: String,
    /// What the entry says now. For one that was removed, it is what it said.
    pub text: String,
}

/// An entry of a declaration: its id, its text, and whatever else tells two versions of it apart.
type Entry<'a> = (&'a str, String, String);

fn entries(language: &Language) -> [(&'static str, Vec<Entry<'_>>); 4] {
    let info = &language.info;
    let kinds = (info.kinds.iter())
        .map(|it| (&*it.id, it.about.clone(), language.value_type(&it.id).name().to_owned()));
    let codes = info
        .codes
        .iter()
        .map(|it| (&*it.id, it.about.clone(), language.is_warning(&it.id).to_string()));
    let requirements = info.requirements.iter().map(|it| (&*it.id, it.text.clone(), String::new()));
    let rulings = info
        .rulings
        .iter()
        .map(|it| (&*it.id, format!("{} {}", it.question, it.choice), String::new()));
    [
        ("kind", kinds.collect()),
        ("code", codes.collect()),
        ("requirement", requirements.collect()),
        ("ruling", rulings.collect()),
    ]
}

impl Language {
    /// The kinds, codes, requirements and rulings that are not as in its base.
    pub fn changes<'a>(&'a self) -> Vec<Change<'a>> {
        let Some(base) = self.base() else { return Vec::new() };
        let mut changes = Vec::new();
        for ((what, now), (_, before)) in entries(self).into_iter().zip(entries(base)) {
            let mut note = |&id: &&'a str, how: &str, text: &str| {
                changes.push(Change { id, sort: format!("{how} {what}"), text: text.to_owned() });
            };
            for entry @ (id, text, _) in &now {
                match before.iter().find(|it| it.0 == *id) {
                    None => note(id, "new", text),
                    Some(old) if old != entry => note(id, "changed", text),
                    Some(_) => {}
                }
            }
            for (id, text, _) in before.iter().filter(|old| now.iter().all(|it| it.0 != old.0)) {
                match self.aliased(id) {
                    new @ [_, ..] if what == "code" => {
                        note(id, "renamed", &format!("Now {}.", new.join(" or ")));
                    }
                    _ => note(id, "removed", text),
                }
            }
        }
        changes
    }
}

impl Suite {
    /// A sentence on where the cases of a revision come from. `None` if the language extends none.
    pub fn descent(&self) -> Option<String> {
        let base = self.language.base()?;
        let inherited = self.cases.iter().filter(|case| case.is_inherited).count();
        Some(format!(
            "It extends {}, from which it inherits {} and supersedes {}. It has {} of its own.",
            base.label(),
            count(inherited, "case"),
            self.left_out(0).count(),
            count(self.cases.len() - inherited, "case"),
        ))
    }

    /// Each reason that the language gives for superseding cases, with the ids of those cases in its
    /// base, less the base's name.
    pub fn superseded(&self) -> Vec<(&str, Vec<&str>)> {
        let entries = self.language.revision.iter().flat_map(|revision| &revision.superseded);
        let ids = |entry: &super::revision::Superseded| {
            self.left_out(0).filter(|id| entry.covers(id)).collect()
        };
        entries.map(|entry| (entry.reason.as_str(), ids(entry))).collect()
    }
}
