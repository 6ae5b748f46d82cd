//! The state that all the workers of one `fuzz` run share, such as the conventions that were
//! inferred and the violations that are believed.

use std::collections::{BTreeSet, HashSet};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

use super::linear::{Outcome, Schedule};
use super::pumps::Pump;
use super::session::Session;
use crate::base::threads::lock;
use crate::base::wording::count;
use crate::drivers::Stop;
use crate::jobs::search::check::{Identity, Violation};
use crate::jobs::search::is_past;
use crate::judge::properties::{Properties, Property};
use crate::model::{NoReply, NoReplyKind};

/// A violation that is gone on a second look is a *doubt*. After this many doubts, second looks
/// become rare, because each costs time.
const MOST_DOUBTS: usize = 16;
/// If `linear` has taken longer than this, the lexer is restarted afterwards.
const WORTH_A_RESTART: Duration = Duration::from_secs(1);

pub struct Shared {
    pub takes_bytes: bool,
    samples: Vec<Vec<u8>>,
    without: Vec<Property>,
    properties: OnceLock<Arc<Properties>>,
    /// Held by the one worker that infers conventions or takes times, while it does.
    schedule: Mutex<Schedule>,
    /// The source on which `linear` does not hold.
    slow: OnceLock<(Vec<u8>, Violation)>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// Sources on which the inference or `linear` met a fault. They wait here to become inputs.
    suspects: Vec<Vec<u8>>,
    /// Every source that has been added to `suspects` for getting no reply, so that none is added
    /// twice.
    suspected: HashSet<Vec<u8>>,
    /// The sorts of violation that a second look has confirmed.
    believed: BTreeSet<Identity>,
    doubts: usize,
    has_leaked: bool,
    has_searched: bool,
    was_cut_short: bool,
}

impl Shared {
    /// `samples` are the ordinary sources from which the lexer's conventions are inferred.
    pub fn new(samples: Vec<Vec<u8>>, without: &[Property], takes_bytes: bool) -> Arc<Self> {
        let (properties, schedule, slow, state) = Default::default();
        let without = without.to_vec();
        Arc::new(Self { takes_bytes, samples, without, properties, schedule, slow, state })
    }

    /// The checks as they were fitted to the lexer, once they have been.
    pub fn learnt(&self) -> Option<Arc<Properties>> {
        self.properties.get().cloned()
    }

    /// The checks, which the first call fits to the lexer in at most two thirds of the time left.
    pub(super) fn properties(
        &self,
        session: &mut Session<'_>,
        deadline: Option<Instant>,
    ) -> Result<Arc<Properties>, Stop> {
        if let Some(properties) = self.learnt() {
            return Ok(properties);
        }
        let _turn = lock(&self.schedule);
        if let Some(properties) = self.learnt() {
            return Ok(properties);
        }
        let now = Instant::now();
        let deadline = deadline.map(|it| now + it.saturating_duration_since(now) * 2 / 3);
        let (mut outcome, was_hurried) = (Ok(()), session.is_hurried());
        let properties = Properties::learn(session.lexer.dialect(), &self.samples, &mut |source| {
            if outcome.is_err() || is_past(deadline) {
                lock(&self.state).was_cut_short = true;
                return None;
            }
            let answer = session.ask(&[source]).map_err(|stop| outcome = Err(stop)).ok()?.pop()?;
            let fault = |why: NoReply| {
                // A lexer that hangs on one of these sources may hang on many.
                session.set_hurried(session.is_hurried() || why.kind == NoReplyKind::Hang);
                self.keep_unanswered(source);
            };
            answer.reply.map_err(fault).ok()
        });
        session.set_hurried(was_hurried);
        let properties =
            self.properties.get_or_init(|| Arc::new(properties.without(&self.without)));
        match outcome {
            // The driver has given up, but the sources on which the lexer died must still be
            // reported. A new driver lets the search get that far.
            Err(Stop::GaveUp(_)) => session.start_over(),
            other => other?,
        }
        Ok(Arc::clone(properties))
    }

    /// Adds something for `linear` to repeat.
    pub fn add_pump(&self, pump: Pump) {
        lock(&self.schedule).add(pump);
    }

    /// Gives `linear` its share of the time, unless another worker is doing so.
    pub(super) fn time_some_pumps(
        &self,
        session: &mut Session<'_>,
        deadline: Option<Instant>,
    ) -> Result<(), Stop> {
        let Ok(mut schedule) = self.schedule.try_lock() else { return Ok(()) };
        let started = Instant::now();
        // Stop while a fault is waiting to become an input, or more pumps would run into the same
        // one.
        while self.slow.get().is_none() && lock(&self.state).suspects.is_empty() {
            match schedule.step(session, deadline)? {
                None => break,
                Some(Outcome::Linear) => {}
                Some(Outcome::NoReply(source)) => self.keep_unanswered(&source),
                Some(Outcome::Steep(source, violation)) => {
                    lock(&self.state).suspects.push(source.clone());
                    self.slow.get_or_init(|| (source, violation));
                }
            }
        }
        // After a fault, a driver sends all of its process's earlier requests again. A new driver
        // has none, so these slow ones are never repeated.
        if started.elapsed() > WORTH_A_RESTART && !session.is_hurried() {
            session.start_over();
        }
        Ok(())
    }

    pub(super) fn slow_violation(&self, source: &[u8]) -> Option<Violation> {
        self.slow.get().filter(|it| it.0 == source).map(|it| it.1.clone())
    }

    /// Queues a source that got no reply as an input, so that the search reports it.
    pub(super) fn keep_unanswered(&self, source: &[u8]) {
        let mut state = lock(&self.state);
        if state.suspected.insert(source.to_vec()) {
            state.suspects.push(source.to_vec());
        }
    }

    pub(super) fn take_suspects(&self) -> Vec<Vec<u8>> {
        let mut state = lock(&self.state);
        state.has_searched = true;
        std::mem::take(&mut state.suspects)
    }

    /// Whether this is a search, as opposed to a replay of stored findings.
    pub(super) fn has_searched(&self) -> bool {
        lock(&self.state).has_searched
    }

    pub(super) fn is_believed(&self, identity: &Identity) -> bool {
        lock(&self.state).believed.contains(identity)
    }

    pub(super) fn believe(&self, identity: Identity) {
        lock(&self.state).believed.insert(identity);
    }

    /// Whether to take a second look at one more violation. Past [`MOST_DOUBTS`], the answer is yes
    /// less and less often.
    pub(super) fn may_look_again(&self) -> bool {
        let mut state = lock(&self.state);
        state.doubts += usize::from(state.doubts >= MOST_DOUBTS);
        state.doubts < MOST_DOUBTS || state.doubts.is_power_of_two()
    }

    pub(super) fn note_doubt(&self) {
        lock(&self.state).doubts += 1;
    }

    /// Notes that a reply depended on the lexer's state, and says whether it is the first.
    pub(super) fn note_leak(&self) -> bool {
        self.note_doubt();
        !std::mem::replace(&mut lock(&self.state).has_leaked, true)
    }

    pub(super) fn has_leaked(&self) -> bool {
        lock(&self.state).has_leaked
    }

    /// What was inferred, and which checks were applied.
    pub(super) fn notes(&self) -> Vec<String> {
        let Some(properties) = self.learnt() else { return Vec::new() };
        let mut notes: Vec<_> =
            properties.inferred().iter().map(|it| format!("inferred {it}")).collect();
        if lock(&self.state).was_cut_short {
            notes.push("the inference was cut short, so less could be checked".to_owned());
        }
        let (shallow, deep) = lock(&self.schedule).done();
        let is_untimed = shallow == 0 && self.has_searched();
        let mut applied = Vec::new();
        for &(name, property) in Property::NAMES {
            let untimed =
                (property == Property::Linear && is_untimed).then_some("there was no time for it");
            match properties.obstacle(property).or(untimed) {
                Some(reason) => notes.push(format!("not applied: `{name}`, because {reason}")),
                None if property == Property::Linear && shallow > 0 => {
                    applied.push(format!(
                        "{name} (on {}, {deep} of them at length)",
                        count(shallow, "repetition")
                    ));
                }
                None => applied.push(name.to_owned()),
            }
        }
        notes.push(format!(
            "applied: {}",
            if applied.is_empty() { "nothing".to_owned() } else { applied.join(", ") }
        ));
        notes
    }
}
