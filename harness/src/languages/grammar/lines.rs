//! What a grammar knows of lines: where they end, and how deeply they are indented.

use std::cmp::Ordering;
use std::ops::Range;

use super::rule::Code;

/// The characters that end a line.
#[derive(Debug)]
pub struct LineBreaks(pub Vec<char>);

impl LineBreaks {
    /// Where the first line break of `text` lies. A CRLF is one.
    pub fn first(&self, text: &str) -> Option<Range<usize>> {
        let (at, found) = text.match_indices(&self.0[..]).next()?;
        let start = at - usize::from(found == "\n" && text[..at].ends_with('\r'));
        let length = if text[start..].starts_with("\r\n") { 2 } else { found.len() };
        Some(start..start + length)
    }

    /// Where the last line of `text` starts, if that is not its first.
    pub fn last_line(&self, text: &str) -> Option<usize> {
        text.rmatch_indices(&self.0[..]).next().map(|(at, found)| at + found.len())
    }
}

/// The grammar's key `indentation`.
#[derive(Debug)]
pub struct Indentation {
    pub line: usize,
    pub indent: String,
    pub dedent: String,
    /// The distances between tab stops under which lines are compared. There is at least one.
    pub tabs: Vec<usize>,
    pub unmatched: Option<Code>,
    pub mixed: Option<Code>,
}

/// What the indentation of a line does to the open levels.
#[derive(Debug, PartialEq, Eq)]
pub enum Change {
    Indent,
    /// It leaves this many, which may be none.
    Dedent(usize),
    Unmatched,
    Mixed,
}

/// The open levels of indentation. Each is a width under each of the tab stops.
#[derive(Default)]
pub struct Levels(Vec<Vec<usize>>);

impl Indentation {
    /// The widths of the blanks with which `line` starts.
    fn widths(&self, line: &str) -> Vec<usize> {
        let blanks = line.bytes().take_while(|it| b" \t\x0c".contains(it));
        let width = |&tab: &usize| {
            blanks.clone().fold(0, |width: usize, blank| match blank {
                b' ' => width + 1,
                b'\t' => (width + 1).next_multiple_of(tab),
                _ => 0,
            })
        };
        self.tabs.iter().map(width).collect()
    }
}

impl Levels {
    /// Opens or closes levels for the line with which `rest` starts.
    pub fn change(&mut self, rules: &Indentation, rest: &str) -> Change {
        let (widths, open) = (rules.widths(rest), self.0.len());
        while self.0.pop_if(|level| level[0] > widths[0]).is_some() {}
        let order = |tab: usize| widths[tab].cmp(&self.0.last().map_or(0, |level| level[tab]));
        let (first, left) = (order(0), open - self.0.len());
        let change = match first {
            Ordering::Greater if left > 0 => Change::Unmatched,
            _ if (1..widths.len()).any(|tab| order(tab) != first) => Change::Mixed,
            Ordering::Greater => Change::Indent,
            _ => Change::Dedent(left),
        };
        if first == Ordering::Greater {
            self.0.push(widths);
        }
        change
    }

    /// Closes the innermost level, and says whether there was one.
    pub fn close(&mut self) -> bool {
        self.0.pop().is_some()
    }
}
