//! What a language declares, as far as a report shows it.

use serde::{Deserialize, Serialize};

use super::is_default;

/// A language and its spec.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Language {
    /// The first part of its cases' ids.
    pub name: String,
    /// A digest of its declarations and of all its cases, whichever of them ran.
    pub suite_version: String,
    /// The spec under test.
    pub spec: Spec,
    /// The spec's sections, in order.
    pub sections: Vec<Section>,
    /// Its token kinds.
    pub kinds: Vec<Term>,
    /// Its diagnostic codes.
    pub codes: Vec<Term>,
    /// What the spec states.
    pub requirements: Vec<Requirement>,
    /// What the spec leaves open.
    pub rulings: Vec<Ruling>,
}

/// Which text a suite follows.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Spec {
    /// Its title.
    pub title: String,
    /// Where it is published.
    pub source: String,
    /// The revision tested.
    pub revision: String,
}

/// A section of a spec.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Section {
    /// Its number or short name.
    pub id: String,
    /// Its heading.
    pub title: String,
    /// Why it has no cases, if it has none.
    #[serde(skip_serializing_if = "is_default")]
    pub no_cases: Option<String>,
}

/// A token kind or a diagnostic code.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Term {
    /// Its name in cases and replies.
    pub id: String,
    /// What it stands for.
    pub about: String,
}

/// One thing that a spec states.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Requirement {
    /// The name that cases cite.
    pub id: String,
    /// The id of the section that states it.
    pub section: String,
    /// The requirement in words.
    pub text: String,
}

/// A choice made where a spec is silent or contradicts itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Ruling {
    /// The name that cases cite.
    pub id: String,
    /// What is open.
    pub question: String,
    /// What the suite chose.
    pub choice: String,
}
