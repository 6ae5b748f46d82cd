//! Reads a map that has a fixed set of keys, so that a misspelt key is an error and never ignored.

use super::Node;
use crate::base::error::Result;
use crate::base::wording::unknown;

/// A map whose keys have been checked.
pub struct Fields<'d> {
    node: Node<'d>,
    entries: Vec<(&'d str, Node<'d>)>,
}

impl<'d> Node<'d> {
    /// Reads a map that may have the given keys and no others.
    pub fn fields(self, keys: &[&str]) -> Result<Fields<'d>> {
        let mut entries = Vec::new();
        for (key, value) in self.entries()? {
            let name = key.text()?;
            if !keys.contains(&name) {
                return Err(key.error(unknown("key", name, keys.iter().copied())));
            }
            entries.push((name, value));
        }
        Ok(Fields { node: self, entries })
    }

    /// Reads the map at the top of a file as [`Self::fields`] does. A later release's `format`
    /// is refused first, because it explains any keys that are unknown.
    pub fn versioned_fields(self, keys: &[&str]) -> Result<Fields<'d>> {
        for (key, value) in self.entries()? {
            if key.text()? == "format" && value.number()? != 1 {
                return Err(value.error("this release of lexcheck reads only `format: 1`"));
            }
        }
        self.fields(keys)
    }
}

impl<'d> Fields<'d> {
    pub fn get(&self, key: &str) -> Option<Node<'d>> {
        self.entries.iter().find(|(name, _)| *name == key).map(|&(_, value)| value)
    }

    pub fn require(&self, key: &str) -> Result<Node<'d>> {
        self.get(key).ok_or_else(|| self.node.error(format!("the key `{key}` is missing")))
    }

    /// Reads the value under `key`, if the key is there.
    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(Node<'d>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// Reads the value under `key`, or gives its type's default if the key is absent.
    pub fn or_default<T: Default>(
        &self,
        key: &str,
        read: impl FnOnce(Node<'d>) -> Result<T>,
    ) -> Result<T> {
        Ok(self.optional(key, read)?.unwrap_or_default())
    }

    /// Reads each item of the list under `key`. An absent key counts as an empty list.
    pub fn each<T>(&self, key: &str, read: impl FnMut(Node<'d>) -> Result<T>) -> Result<Vec<T>> {
        self.or_default(key, Node::list)?.into_iter().map(read).collect()
    }

    /// Like [`Self::each`], but a single item may stand for a list of one.
    pub fn one_or_more<T>(
        &self,
        key: &str,
        read: impl FnMut(Node<'d>) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.get(key).into_iter().flat_map(Node::one_or_more).map(read).collect()
    }
}
