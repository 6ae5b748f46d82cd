//! Turns one failure into a small example that shows the same fault whenever it is run.
//!
//! The source is shrunk first. The result is then tried on a fresh lexer, because the failure may have
//! needed something that the lexer was sent earlier. If it did, the earlier sources are found and
//! shrunk too. Every step keeps the symptom, so a fault never turns into another one on the way, nor
//! into one that a ruling excuses.

use std::time::Instant;

use super::check::{Check, Examined};
use super::example::{Example, Showing};
use super::is_past;
use super::shrink::{Shrinker, shorten_list};
use super::symptom::Symptom;
use crate::drivers::Stop;
use crate::judge::Class;

/// The most fresh lexers that are started to shrink one failure.
const MOST_RESTARTS: usize = 200;
/// Earlier sources are shrunk one by one only if there are no more than this many.
const FEW: usize = 3;

/// The work on one failure.
pub struct Investigation<'a> {
    check: &'a mut dyn Check,
    hit: &'a Examined,
    /// The symptom on the smallest source so far.
    symptom: Symptom,
    deadline: Option<Instant>,
    restarts: usize,
}

/// A source at the two stages of shrinking.
pub struct Shrunk {
    /// With characters only deleted, so that it is made of text that was really in an input.
    pub reduced: Vec<u8>,
    /// With its characters also replaced by plainer ones.
    pub simplified: Vec<u8>,
}

impl<'a> Investigation<'a> {
    pub fn new(
        check: &'a mut dyn Check,
        hit: &'a Examined,
        symptom: &Symptom,
        deadline: Option<Instant>,
    ) -> Self {
        Self { check, hit, symptom: symptom.clone(), deadline, restarts: 0 }
    }

    /// The symptom that `source` gives, if it is this fault. With `before`, a fresh lexer is sent
    /// those sources first; without, the one that is running is asked.
    fn try_on(
        &mut self,
        before: Option<&[Vec<u8>]>,
        source: &[u8],
    ) -> Result<Option<(Examined, Symptom)>, Stop> {
        self.restarts += usize::from(before.is_some());
        let examined = match before {
            Some(before) => self.check.examine_after(before, source)?,
            None => self.check.examine(source)?,
        };
        Ok(examined.and_then(|examined| {
            let symptom = self.symptom.shown_by(&examined)?;
            let rulings = &self.hit.input.expected.rulings;
            let has_new_ruling =
                examined.input.expected.rulings.iter().any(|it| !rulings.contains(it));
            (!(symptom.on_ruling && has_new_ruling)).then_some((examined, symptom))
        }))
    }

    fn is_spent(&self) -> bool {
        self.restarts >= MOST_RESTARTS || is_past(self.deadline)
    }

    /// Runs `stage` on `source`. A candidate is kept if it shows the fault and `is_close` to the last.
    fn shrink_by(
        &mut self,
        before: Option<&[Vec<u8>]>,
        source: &[u8],
        stage: fn(&mut Shrinker<'_>),
        is_close: fn(&Symptom, &Symptom) -> bool,
    ) -> Result<Vec<u8>, Stop> {
        let mut outcome = Ok(());
        let mut test = |candidate: &[u8]| {
            if self.is_spent() {
                return None;
            }
            let shown = self.try_on(before, candidate).map_err(|stop| outcome = Err(stop)).ok()?;
            let symptom =
                shown.map(|(_, symptom)| symptom).filter(|it| is_close(&self.symptom, it));
            Some(symptom.map(|symptom| self.symptom = symptom).is_some())
        };
        let mut shrinker = Shrinker::new(source, &mut test);
        stage(&mut shrinker);
        let best = shrinker.best();
        outcome.map(|()| best)
    }

    /// Shrinks the failing source. `before` is as in [`Self::try_on`].
    pub fn shrink(&mut self, before: Option<&[Vec<u8>]>) -> Result<Shrunk, Stop> {
        let reduced =
            self.shrink_by(before, &self.hit.input.source, |it| it.reduce(), |_, _| true)?;
        // Replacing characters could make any token into `0`, and so run into some other bug.
        let is_close = |last: &Symptom, next: &Symptom| match last.sort.is_miscount() {
            true => last.direction == next.direction || last.direction == [None; 2],
            false => last.subject_name() == next.subject_name(),
        };
        let simplified = self.shrink_by(before, &reduced, |it| it.simplify(), is_close)?;
        Ok(Shrunk { reduced, simplified })
    }

    /// The example of `source` after `before`, if a fresh lexer that is given all its time shows it.
    pub fn confirm(&mut self, before: &[Vec<u8>], source: &[u8]) -> Result<Option<Example>, Stop> {
        self.check.set_hurried(false);
        let showing =
            if before.is_empty() { Showing::Alone } else { Showing::After(before.to_vec()) };
        let shown = self.try_on(Some(before), source)?;
        Ok(shown.map(|(examined, symptom)| Example::new(&examined, symptom, showing, self.check)))
    }

    /// Starts again from the source that failed, for when its shrunk form showed nothing on a fresh
    /// lexer. `history` is what the lexer had been sent before it.
    pub fn start_over(
        &mut self,
        symptom: &Symptom,
        history: &[Vec<u8>],
    ) -> Result<Option<Example>, Stop> {
        self.symptom = symptom.clone();
        let source = &self.hit.input.source;
        // The last few sources are usually enough, and they are quicker to send.
        let mut length = 0;
        let unshrunk = loop {
            if let Some(example) = self.confirm(&history[history.len() - length..], source)? {
                break example;
            }
            if length == history.len() || self.is_spent() {
                return Ok(None);
            }
            length = history.len().min(1.max(length * 8));
        };
        let is_hang = symptom.sort.is(Class::Hang);
        if is_hang && length == 0 {
            // The lexer is too slow on this source but does not loop, so a short wait cannot shrink it.
            return Ok(Some(unshrunk));
        }
        self.check.set_hurried(is_hang);
        let before = self.shrink_history(unshrunk.before().to_vec())?;
        let source = self.shrink(Some(&before))?.simplified;
        Ok(Some(self.confirm(&before, &source)?.unwrap_or(unshrunk)))
    }

    /// Leaves out the earlier sources that the fault does not need, and shrinks the others.
    fn shrink_history(&mut self, before: Vec<Vec<u8>>) -> Result<Vec<Vec<u8>>, Stop> {
        let (source, mut outcome) = (&self.hit.input.source, Ok(()));
        let mut shows_after = |before: &[Vec<u8>]| {
            // Some of the restarts are left for the failing source itself.
            if self.is_spent() || self.restarts >= MOST_RESTARTS * 2 / 3 || outcome.is_err() {
                return None;
            }
            let shown = self.try_on(Some(before), source).map_err(|stop| outcome = Err(stop));
            shown.ok().map(|shown| shown.is_some())
        };
        // A lexer that fails after so many requests does not care what they hold.
        let empty = vec![Vec::new(); before.len()];
        let before = if shows_after(&empty) == Some(true) { empty } else { before };
        let mut before = shorten_list(before, &mut shows_after);
        for index in 0..if before.len() <= FEW { before.len() } else { 0 } {
            let mut others = before.clone();
            let mut test = |candidate: &[u8]| {
                others[index] = candidate.to_vec();
                shows_after(&others)
            };
            let mut shrinker = Shrinker::new(&before[index], &mut test);
            shrinker.reduce();
            shrinker.simplify();
            before[index] = shrinker.best();
        }
        outcome.map(|()| before)
    }
}
