//! The stack of open modes.

use crate::languages::grammar::rule::Rule;
use crate::languages::grammar::{MAIN, Mode};

#[derive(Default)]
pub struct Stack {
    /// The modes that have been pushed, the current one last.
    modes: Vec<u16>,
    /// The outermost mode in which the source may not end: its index here, and where it was opened.
    outermost: Option<(usize, usize)>,
}

impl Stack {
    pub fn depth(&self) -> usize {
        self.modes.len()
    }

    /// Where the outermost mode was opened that must still be closed.
    pub fn opened_at(&self) -> Option<usize> {
        self.outermost.map(|(_, at)| at)
    }

    /// Gives up on closing the modes, and returns the outermost one that needed it.
    pub fn abandon(&mut self) -> Option<usize> {
        Some(self.modes[self.outermost.take()?.0].into())
    }

    /// Pops and pushes as `rule` says, whose text starts `at` this byte. Gives the new mode, which
    /// stays `main` if there is nothing to pop.
    pub fn change(&mut self, rule: &Rule, modes: &[Mode], at: usize) -> usize {
        let opened_at = self.opened_at().unwrap_or(at);
        if rule.pops {
            self.modes.pop();
            self.outermost.take_if(|(index, _)| *index == self.modes.len());
        }
        if let Some(mode) = rule.push {
            if !modes[mode].may_end {
                self.outermost.get_or_insert((self.modes.len(), opened_at));
            }
            self.modes.push(mode as u16);
        }
        self.modes.last().map_or(MAIN, |&mode| mode.into())
    }
}
