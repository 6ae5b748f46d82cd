//! A small source on which a failure has been seen, with all that is kept of it.
//!
//! One bug can have several examples. `group` decides which of them are one finding.

use super::inquiry::Shown;
use crate::jobs::search::checks::{Failure, Origin};
use crate::model::source::cut::Cut;
use crate::model::source::trigger::Trigger;

/// What it takes for a failure to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Showing {
    /// The source shows it on a lexer that has seen no other.
    Alone,
    /// It shows once the same process has been sent these sources.
    After(Vec<Vec<u8>>),
    /// It was seen, but nothing that was tried showed it again.
    Once,
}

pub struct Example {
    pub shown: Shown,
    pub showing: Showing,
    /// By which its bug is known again. Each was found on a source that shrinks to this one.
    pub triggers: Vec<Trigger>,
    /// Sources like it that the lexer gets right.
    pub near_misses: Vec<Vec<u8>>,
    /// The source of another example, if this one can be shrunk or made plainer to meet that one's trigger.
    pub shrinks_to: Option<Vec<u8>>,
    /// How many failing inputs have been put down to it.
    pub hits: usize,
    /// The stored finding that it reproduces: the number of its file, and its place in that.
    pub stored: Option<(usize, usize)>,
    /// Whether it is a hang that has not yet had its whole time-out.
    pub is_pending: bool,
    /// Whether it was found on a near miss of an accepted finding.
    pub is_near_miss: bool,
}

impl Example {
    pub fn new(shown: Shown, showing: Showing) -> Self {
        let (triggers, near_misses, shrinks_to, stored, is_pending, is_near_miss) =
            Default::default();
        Self {
            shown,
            showing,
            triggers,
            near_misses,
            shrinks_to,
            hits: 1,
            stored,
            is_pending,
            is_near_miss,
        }
    }

    pub fn source(&self) -> &[u8] {
        &self.shown.input.source
    }

    pub fn failure(&self) -> &Failure {
        &self.shown.failure
    }

    /// The sources that must be sent first.
    pub fn before(&self) -> &[Vec<u8>] {
        match &self.showing {
            Showing::After(sources) => sources,
            Showing::Alone | Showing::Once => &[],
        }
    }

    /// Whether its bug crashes or hangs a lexer, so that the search keeps clear of it.
    pub fn is_deadly(&self) -> bool {
        self.failure().way.sort.is_no_reply() && !self.triggers.is_empty()
    }

    pub fn is_in(&self, cut: &Cut) -> bool {
        self.triggers.iter().any(|it| it.is_in(cut))
    }

    /// Whether its trigger is inside what was only guessed to be one token, for want of a reply.
    pub fn may_hide_in(&self, Shown { input, cut, failure, .. }: &Shown) -> bool {
        let is_guess = failure.way.sort.is_no_reply() && input.expected.omits_tokens;
        is_guess && cut.other_guesses().any(|it| self.is_in(&it))
    }

    /// The source with its trigger taken out, or `None` if that is not there.
    pub fn take_out(&self, cut: &Cut) -> Option<Vec<u8>> {
        self.triggers.iter().find_map(|it| it.take_out(cut))
    }

    /// Whether an input of this `origin` may meet its bug. It cannot if the lexer got that input right
    /// when the bug was stored.
    pub fn may_be_in(&self, origin: Origin) -> bool {
        self.stored.is_none_or(|(file, _)| origin != Origin::NearMiss(file))
    }

    /// Whether its bug could be the reason for `failure`, on an input of this `origin`.
    pub fn could_explain(&self, failure: &Failure, origin: Origin) -> bool {
        let ours = self.failure();
        ours.way.can_lead_to(&failure.way)
            && (failure.on_ruling || !ours.on_ruling)
            && self.may_be_in(origin)
    }
}
