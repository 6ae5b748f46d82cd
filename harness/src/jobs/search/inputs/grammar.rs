//! The inputs that cover a declared grammar, and the measure of how much of it a search exercised.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::base::wording::count;
use crate::jobs::search::Examined;
use crate::languages::grammar::{Exercised, Grammar};

pub struct GrammarInputs {
    core: VecDeque<String>,
    sweep: VecDeque<String>,
    exercised: Exercised,
    warnings: Vec<String>,
}

impl GrammarInputs {
    pub fn new(grammar: &Arc<Grammar>) -> Self {
        let [core, sweep] = grammar.covering_inputs().map(VecDeque::from);
        let (exercised, warnings) = (Exercised::new(Arc::clone(grammar)), grammar.warnings.clone());
        Self { core, sweep, exercised, warnings }
    }

    /// The covering inputs for a batch of `size`. The core goes before all else. The sweep is long, so
    /// it leaves a quarter of each batch to other inputs, which a slow lexer would otherwise never get.
    pub fn take(&mut self, size: usize) -> Vec<Vec<u8>> {
        let from_core = size.min(self.core.len());
        let from_sweep = ((size - from_core) * 3).div_ceil(4).min(self.sweep.len());
        let taken = self.core.drain(..from_core).chain(self.sweep.drain(..from_sweep));
        taken.map(String::into_bytes).collect()
    }

    pub fn left(&self) -> usize {
        self.core.len() + self.sweep.len()
    }

    pub fn learn(&mut self, examined: &Examined) {
        self.exercised.note(&examined.input.source);
    }

    pub fn notes(&self) -> Vec<String> {
        let mut summary = self.exercised.summary();
        if self.left() > 0 {
            let left = count(self.left(), "covering input");
            summary += &format!("; the search ended with {left} unsent");
        }
        self.warnings.iter().cloned().chain([summary]).collect()
    }
}
