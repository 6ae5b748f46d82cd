//! Looks for *leaks*: state that a lexer carries over from one source to the next.
//!
//! A leak can break any property, and the source on which it shows is then innocent. So a new sort of
//! violation is believed only if the lexer gives the same reply again. If the reply changes, the
//! violation that is reported is one of `repeatable`.

use std::collections::HashMap;

use super::{Fuzz, Replied, violation};
use crate::drivers::Stop;
use crate::jobs::search::check::Violation;
use crate::judge::properties::{self, Properties, Property};

/// One input in this many is sent a second time.
const REPEAT_EVERY: usize = 8;

impl Fuzz<'_> {
    /// Sends some inputs a second time, in reverse order so that each follows a different source
    /// than it did before. If a reply changes, gives that violation under the index of its input.
    pub(super) fn repeat(
        &mut self,
        properties: &Properties,
        replied: &[Replied<'_>],
    ) -> Result<HashMap<usize, Violation>, Stop> {
        let is_due = |index: &usize| replied[*index].turn.is_multiple_of(REPEAT_EVERY);
        let is_wanted = properties.applies(Property::Repeatable) && !self.shared.has_leaked();
        let due: Vec<_> = (0..replied.len()).rev().filter(is_due).filter(|_| is_wanted).collect();
        let sources: Vec<_> = due.iter().map(|&index| replied[index].source).collect();
        let first_turn = self.session.turn();
        for (count, answer) in self.session.ask(&sources)?.into_iter().enumerate() {
            let (first, Ok(reply)) = (&replied[due[count]], answer.reply) else { break };
            if let Some(change) = properties.check_repeat(&first.reply, &reply) {
                let second = Replied { source: first.source, reply, turn: first_turn + count };
                let leak = self.explain_change(properties, &[first, &second])?;
                let leak = leak.unwrap_or_else(|| violation(&change, first.source, &second.reply));
                return Ok([(due[count], leak)].into());
            }
        }
        Ok(HashMap::new())
    }

    /// Compares `replies`, which are all to one source, with the reply of a fresh lexer. If one of
    /// them differs, gives the violation of `repeatable`, with the sources that were sent before
    /// it.
    fn explain_change(
        &mut self,
        properties: &Properties,
        replies: &[&Replied<'_>],
    ) -> Result<Option<Violation>, Stop> {
        let source = replies[0].source;
        let Some(fresh) = self.session.ask_fresh(&[], source)? else { return Ok(None) };
        let changed = |it: &&Replied<'_>| {
            Some((Properties::compare(&fresh, &it.reply)?, it.turn, it.reply.clone()))
        };
        let Some((change, turn, reply)) = replies.iter().find_map(changed) else { return Ok(None) };
        let mut leak = violation(&change, source, &reply);
        if self.shared.note_leak() && properties.applies(Property::Repeatable) {
            leak.before = self.session.history(turn);
            // The source just before is the likeliest culprit, so it is tried alone.
            let last = leak.before.last().cloned().into_iter().collect::<Vec<_>>();
            let after_last = self.session.ask_fresh(&last, source)?;
            if after_last.is_some_and(|it| Properties::compare(&fresh, &it).is_some()) {
                leak.before = last;
            }
        }
        Ok(Some(leak))
    }

    /// The violations of one input that are still there on a second look. If the lexer's state
    /// caused them, the result is a violation of `repeatable` instead.
    pub(super) fn believe(
        &mut self,
        properties: &Properties,
        replied: &Replied<'_>,
        found: &[properties::Violation],
    ) -> Result<Vec<Violation>, Stop> {
        let Replied { source, reply, .. } = replied;
        let mut all: Vec<_> = found.iter().map(|it| violation(it, source, reply)).collect();
        let is_new = all.iter().any(|it| !self.shared.is_believed(&it.identity));
        if is_new && self.shared.may_look_again() {
            // A line is sent first, so that a line counter which is never reset shows in the reply.
            let turn = self.session.turn() + 1;
            let again = self.session.ask(&[b"a\n", *source])?.into_iter().nth(1);
            let again =
                again.and_then(|it| it.reply.ok()).map(|reply| Replied { source, reply, turn });
            let has_changed =
                again.as_ref().is_some_and(|it| Properties::compare(reply, &it.reply).is_some());
            let replies: Vec<_> = [replied].into_iter().chain(&again).collect();
            if (has_changed || self.shared.has_leaked())
                && let Some(leak) = self.explain_change(properties, &replies)?
            {
                return Ok(Vec::from_iter(
                    properties.applies(Property::Repeatable).then_some(leak),
                ));
            }
            // Some checks compare the reply with those to related sources. The lexer's state may
            // have spoilt those too, so they are asked for again.
            let mut outcome = Ok(());
            let has_leaked = self.shared.has_leaked();
            let still = properties.check(source, reply, &mut |other| {
                let reply = match has_leaked {
                    true => self.session.ask_fresh(&[], other),
                    false => self.session.ask(&[other, other]).map(|mut it| it.pop()?.reply.ok()),
                };
                reply.map_err(|stop| outcome = Err(stop)).ok().flatten()
            });
            outcome?;
            if still.len() < found.len() {
                self.shared.note_doubt();
            }
            still.iter().for_each(|it| self.shared.believe(violation(it, source, reply).identity));
        }
        all.retain(|it| self.shared.is_believed(&it.identity));
        Ok(all)
    }
}
