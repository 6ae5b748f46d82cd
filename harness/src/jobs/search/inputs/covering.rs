//! The inputs that cover a declared grammar, and the measure of how much of it a search exercised.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Instant;

use crate::base::wording::count;
use crate::drivers::is_past;
use crate::languages::grammar::{Exercised, Grammar};

pub struct Covering {
    core: VecDeque<String>,
    sweep: VecDeque<String>,
    exercised: Exercised,
    warnings: Vec<String>,
}

impl Covering {
    /// A large grammar takes seconds to cover, so inputs are made only until `finish_by`.
    pub fn new(grammar: &Arc<Grammar>, finish_by: Option<Instant>) -> Self {
        let [core, sweep] = grammar.covering_inputs(finish_by).map(VecDeque::from);
        let (exercised, mut warnings) =
            (Exercised::new(Arc::clone(grammar)), grammar.warnings.clone());
        if is_past(finish_by) {
            warnings.push(
                "the time was too short to make all the inputs that cover the grammar".to_owned(),
            );
        }
        Self { core, sweep, exercised, warnings }
    }

    /// The covering inputs for a batch of `size`. The core goes first. It leaves an eighth of each batch to
    /// other inputs, which a slow lexer would otherwise never get, and the long sweep leaves a quarter.
    pub fn take(&mut self, size: usize) -> Vec<Vec<u8>> {
        let from_core = (size - size / 8).min(self.core.len());
        let from_sweep = (size - size / 4).saturating_sub(from_core).min(self.sweep.len());
        let taken = self.core.drain(..from_core).chain(self.sweep.drain(..from_sweep));
        taken.map(String::into_bytes).collect()
    }

    pub fn left(&self) -> usize {
        self.core.len() + self.sweep.len()
    }

    pub fn learn(&mut self, source: &[u8]) {
        self.exercised.note(source);
    }

    pub fn notes(&self) -> Vec<String> {
        let mut summary = self.exercised.summary();
        if self.left() > 0 {
            let left = count(self.left(), "covering input");
            summary +=
                &format!("; the search ended with {left} unsent (a longer `--time` sends them)");
        }
        self.warnings.iter().cloned().chain([summary]).collect()
    }
}
