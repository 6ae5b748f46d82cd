//! A rule's `before` and `not_before`.
//!
//! The automaton itself can look at one character. Anything longer is left to the scanner.

use regex_syntax::hir::{ClassUnicode, Hir};

use super::automaton::{Finder, TooLarge};
use super::hirs;

#[derive(Debug)]
pub struct Lookahead {
    pub written: String,
    pub hir: Hir,
    /// Whether it must match, or else may not.
    pub is_needed: bool,
    reach: Reach,
}

#[derive(Debug)]
enum Reach {
    /// One character, which may not be one of these.
    Barring(ClassUnicode),
    Far(Box<Finder>),
}

impl Lookahead {
    pub fn new(written: String, hir: Hir, is_needed: bool) -> Result<Self, TooLarge> {
        let reach = match hirs::class(&hir) {
            Some(mut class) if is_needed => {
                class.negate();
                Reach::Barring(class)
            }
            Some(class) => Reach::Barring(class),
            None => Reach::Far(Box::new(Finder::anywhere(hir.clone())?)),
        };
        Ok(Self { written, hir, is_needed, reach })
    }

    /// The characters that may not come next. `None` if it looks farther than that.
    pub fn barred(&self) -> Option<&ClassUnicode> {
        match &self.reach {
            Reach::Barring(class) => Some(class),
            Reach::Far(_) => None,
        }
    }

    /// Whether it can hold at the end of a source. That may depend on the character before.
    pub fn may_hold_at_end(&self) -> bool {
        let holds_after = |text: &&str| {
            let mut holds = [true; 2];
            self.narrow(text, &mut holds);
            holds[1]
        };
        match &self.reach {
            Reach::Barring(_) => !self.is_needed,
            Reach::Far(_) => ["a", " ", "\n", "\r"].iter().any(holds_after),
        }
    }

    /// `holds` has a flag for each byte of `source`, and for its end. If this looks far, it clears
    /// those at which it does not hold.
    pub fn narrow(&self, source: &str, holds: &mut [bool]) {
        let Reach::Far(finder) = &self.reach else { return };
        let mut matches = vec![false; holds.len()];
        finder.each(source, None, |length| matches[source.len() - length] = true);
        holds.iter_mut().zip(matches).for_each(|(it, found)| *it &= found == self.is_needed);
    }
}
