//! Infers whether a kind whose name speaks of an error, such as `BadString`, is one.
//!
//! The name counts only in a lexer that was seen to answer faulty text with such a token. And a kind
//! that ordinary sources have, but faulty text does not get, is no error whatever it is called.

use super::super::conventions::{Conventions, Kinds};
use super::kinds::{added, kinds};
use super::probes::Probes;
use crate::model::says_error;

/// Texts that most languages reject.
const FAULTS: &[&str] = &["\u{1}", "\"a\n", "/* a", "\"\\q\"", "0x", "\\ "];

pub fn learn(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    let (mut of_faults, mut ordinary) = (Kinds::new(), Kinds::new());
    for fault in FAULTS {
        of_faults.extend(kinds(probes.aside(fault).as_ref()));
    }
    for (index, sample) in probes.samples.clone().iter().enumerate() {
        let own = kinds(probes.reply(sample));
        // A long file is cut off, perhaps in the middle of a token.
        ordinary.extend(own.iter().rev().skip(2).cloned());
        if index == 0 {
            // A lexer of templates sees no fault outside its tags.
            let lines = Vec::from_iter(sample.split_inclusive('\n'));
            let (before, after) = lines.split_at(lines.len() / 2);
            let faulty = format!("{}{}{}", before.concat(), FAULTS[0], after.concat());
            of_faults.extend(added(&own, &kinds(probes.aside(&faulty).as_ref())));
        }
    }
    conventions.has_no_error_tokens = !of_faults.iter().any(|it| says_error(it));
    conventions.ordinary_kinds = &ordinary - &of_faults;
}
