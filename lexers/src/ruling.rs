//! Rulings: our choices where a spec is silent or contradicts itself.

use std::collections::BTreeSet;

/// A choice that shaped a result, where the spec leaves room for another.
///
/// The conformance suite states each ruling's question and answer under its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ruling(&'static str);

impl Ruling {
    /// The ruling's id, such as `leading-bom`.
    pub const fn id(self) -> &'static str {
        self.0
    }
}

/// The rulings met so far.
#[derive(Default)]
pub(crate) struct Rulings(BTreeSet<Ruling>);

impl Rulings {
    pub fn add(&mut self, id: &'static str) {
        self.0.insert(Ruling(id));
    }

    #[inline]
    pub fn add_if(&mut self, id: &'static str, applies: bool) {
        if applies {
            self.add(id);
        }
    }

    /// Takes back rulings of a base language that its revision has settled.
    pub fn remove(&mut self, ids: &[&str]) {
        self.0.retain(|ruling| !ids.contains(&ruling.0));
    }

    pub fn into_vec(self) -> Vec<Ruling> {
        self.0.into_iter().collect()
    }
}
