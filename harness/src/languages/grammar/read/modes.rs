//! Reads a grammar's modes, from its rules and from its key `modes`.

use std::collections::HashSet;

use super::{MODE_KEYS, Reader};
use crate::base::error::Result;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Fields, Node};
use crate::languages::grammar::rule::Rule;
use crate::languages::grammar::{MAIN, Mode};

/// The entries under `modes`.
fn entries<'d>(grammar: &Fields<'d>) -> Result<Vec<(Node<'d>, Fields<'d>)>> {
    let entries = grammar.or_default("modes", Node::entries)?.into_iter();
    entries.map(|(name, it)| Ok((name, it.fields(MODE_KEYS)?))).collect()
}

/// `main`, and then the other modes. A mode exists if a rule pushes it, and it has rules.
pub fn names<'d>(rules: &[(Node<'d>, Fields<'d>)], grammar: &Fields<'d>) -> Result<Vec<&'d str>> {
    let named = |node: Node<'d>| Ok((node, node.text()?));
    let under = |key| {
        let nodes = rules.iter().filter_map(|(_, fields)| fields.get(key));
        nodes.flat_map(Node::one_or_more).map(named).collect::<Result<Vec<_>>>()
    };
    let (pushed, mut filled) = (under("push")?, under("in")?);
    let mut mentioned = filled.clone();
    for (name, fields) in entries(grammar)? {
        mentioned.push(named(name)?);
        if let Some(like) = fields.get("like") {
            mentioned.push(named(like)?);
            filled.push(named(name)?);
        }
    }
    let names = |list: &[(Node<'d>, &'d str)]| {
        let (mut names, mut seen) = (vec!["main"], HashSet::from(["main"]));
        names.extend(list.iter().map(|it| it.1).filter(|&it| seen.insert(it)));
        names
    };
    let checks = [
        (&pushed, names(&filled), "no rule names it under `in`"),
        (&mentioned, names(&pushed), "no rule enters it with `push`"),
    ];
    for (list, known, reason) in checks {
        if let Some((node, name)) = list.iter().find(|it| !known.contains(&it.1)) {
            return Err(node.error(format!("{} ({reason})", unknown("mode", name, known))));
        }
    }
    Ok(names(&pushed))
}

impl Reader<'_, '_> {
    /// The index of the mode that `node` names.
    pub(super) fn mode(&self, node: Node<'_>) -> Result<usize> {
        let name = node.text()?;
        Ok(self.modes.iter().position(|&known| known == name).unwrap_or(MAIN))
    }

    pub(super) fn read_modes(&mut self, grammar: &Fields<'_>, rules: &[Rule]) -> Result<Vec<Mode>> {
        let new = |(index, name): (usize, &&str)| Mode {
            name: (*name).to_owned(),
            rules: Vec::new(),
            family: index,
            may_end: index == MAIN,
            rulings: Vec::new(),
        };
        let mut modes: Vec<_> = self.modes.iter().enumerate().map(new).collect();
        let mut likes = vec![None; modes.len()];
        for (name, fields) in entries(grammar)? {
            let index = self.mode(name)?;
            likes[index] = fields.optional("like", |it| Ok((self.mode(it)?, it)))?;
            modes[index].may_end |= fields.or_default("may_end", Node::flag)?;
            modes[index].rulings = self.declared.rulings(&fields)?;
            if modes[index].may_end && !modes[index].rulings.is_empty() {
                let cause = "a mode's `rulings` are about the error for a source that ends in it";
                return Err(name.error(format!("{cause}, and this mode may end; take them out")));
            }
        }
        for (index, mode) in modes.iter_mut().enumerate() {
            let mut lineage = HashSet::from([index]);
            while let Some((like, node)) = likes[mode.family] {
                if !lineage.insert(like) {
                    let cause = format!("the mode {} is like itself", quote(node.text()?));
                    return Err(node.error(format!("{cause}; take a `like` out of the circle")));
                }
                mode.family = like;
            }
            let applies = |&rule: &usize| rules[rule].modes.iter().any(|it| lineage.contains(it));
            mode.rules = (0..rules.len()).filter(applies).collect();
        }
        Ok(modes)
    }
}
