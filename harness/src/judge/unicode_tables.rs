//! Keeps a lexer's version of Unicode apart from its bugs, when the oracle is a grammar.
//!
//! A lexer with older tables rejects thousands of newer letters. Each could be a finding, and each
//! would hide whatever else is in its input. So a few probes first find the newest version that the lexer
//! knows. If that is older than the grammar's, one finding says so, and in all other inputs the newer
//! characters are replaced by older ones that the grammar treats alike.
//!
//! A lexer may also have newer tables than the grammar, which is no fault and only gets a note.

use super::failure::{Failure, Sort};
use crate::base::wording::quote;
use crate::drivers::Stop;
use crate::languages::grammar::{Grammar, Substitution};

/// The lexer's tables count as sound if it gets most probes right in this many versions that it knows.
const VERSIONS_TO_CONFIRM: usize = 3;

/// Says whether the lexer gets a source right, or gives `None` if that cannot be told.
type Passes<'p> = dyn FnMut(&[u8]) -> Result<Option<bool>, Stop> + 'p;

/// What the probes have shown.
pub struct Tables<'a> {
    /// Replaces the characters on which the lexer's tables may differ from the grammar's.
    substitution: Substitution<'a>,
    /// The grammar's version.
    ours: String,
    /// The lexer's version and a source that shows it, if that is an older one.
    older: Option<(String, Vec<u8>)>,
}

impl<'a> Tables<'a> {
    /// `None` if no version explains what the lexer does.
    pub fn probe(grammar: &'a Grammar, passes: &mut Passes<'_>) -> Result<Option<Self>, Stop> {
        let mut versions = grammar.unicode_versions().peekable();
        let Some(newest) = versions.peek().cloned() else { return Ok(None) };
        let (ours, mut known, mut too_new) = (newest.name.clone(), None, Vec::new());
        let (mut confirming, mut tried, mut failed) = (0, 0, 0);
        while confirming < VERSIONS_TO_CONFIRM
            && let Some((version, previous)) = versions.next().zip(versions.peek())
        {
            let (probes, mut wrong) = (grammar.probes(&version, previous), Vec::new());
            for probe in &probes {
                match passes(probe.as_bytes())? {
                    Some(true) => {}
                    Some(false) => wrong.push(probe.clone().into_bytes()),
                    None => return Ok(None),
                }
            }
            if known.is_none() && wrong.len() == probes.len() {
                too_new.extend(wrong);
            } else if too_new.is_empty() {
                let substitution = Substitution::of_unassigned(grammar, &newest);
                return Ok(Some(Self { substitution, ours, older: None }));
            } else if !probes.is_empty() {
                known.get_or_insert(version);
                (confirming, tried, failed) =
                    (confirming + 1, tried + probes.len(), failed + wrong.len());
            }
        }
        let (Some(known), true) = (known, 2 * failed <= tried) else { return Ok(None) };
        let substitution = Substitution::of_newer(grammar, &known, &newest);
        too_new.sort_by_key(Vec::len);
        for probe in too_new {
            if let Some(older) = substitution.apply(&probe)
                && passes(&older)? == Some(true)
            {
                return Ok(Some(Self { substitution, ours, older: Some((known.name, probe)) }));
            }
        }
        Ok(None)
    }

    pub fn are_older(&self) -> bool {
        self.older.is_some()
    }

    pub fn witness(&self) -> Option<Vec<u8>> {
        Some(self.older.as_ref()?.1.clone())
    }

    /// `source` without the characters on which the lexer's tables may differ, if it has any.
    pub fn twin(&self, source: &[u8]) -> Option<Vec<u8>> {
        self.substitution.apply(source)
    }

    /// The failure to report for a source whose twin the lexer gets right, if its tables are older.
    pub fn failure(&self, at: Option<usize>) -> Option<Failure> {
        let ((theirs, _), ours) = (self.older.as_ref()?, &self.ours);
        let sentence = format!(
            "the lexer has older Unicode tables: it knows the characters of Unicode {theirs}, but not \
             the later ones, and the grammar uses Unicode {ours}"
        );
        let failure = Failure::new(Sort::Rule("unicode-tables", "older"), sentence, at);
        Some(Failure { causes: vec![failure.sentence.clone()], given: theirs.clone(), ..failure })
    }

    /// What to say of such a source if the lexer's tables are not older.
    pub fn note(&self, source: &[u8]) -> Option<String> {
        let (ours, source) = (&self.ours, quote(source));
        self.older.is_none().then(|| {
            format!(
                "not judged: characters that Unicode {ours} does not have, as in {source}; the lexer \
                 reads some otherwise than the grammar, and may have newer tables"
            )
        })
    }
}
