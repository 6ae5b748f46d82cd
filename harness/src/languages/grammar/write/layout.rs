//! Sources that try a grammar's indentation and its splices.

use super::texts::distinct;
use crate::languages::grammar::{Grammar, MAIN};

/// Indentations that compare in every way: with spaces, with tabs, and with both.
const PLAIN: [&str; 5] = ["", " ", "  ", "\t", "        "];
const ODD: [&str; 7] = ["    ", " \t", "\t ", "\t\t", "         ", "\x0c", "  \x0c "];
/// A splice is tried at this many places of a text.
const MOST_PLACES: usize = 12;
/// So many texts of one rule are tried inside a block.
const MOST_TEXTS: usize = 12;

impl Grammar {
    /// One token on each of these lines.
    fn lines(&self, indentations: &[&str]) -> String {
        let token = &self.surroundings().token;
        indentations.iter().map(|it| format!("{it}{token}\n")).collect()
    }

    /// A few sources that show what indentation does, each with what it is about.
    pub(super) fn indentation_examples(&self) -> Vec<(&'static str, String)> {
        let examples: [(_, &[_]); 4] = [
            ("indent and dedent", &["", "  ", "    ", ""]),
            ("dedents at the end", &["", " ", "  "]),
            ("dedent to no level", &["", "  ", " "]),
            ("tab against spaces", &["", "\t", "        "]),
        ];
        let examples = examples.into_iter().filter(|_| self.indentation.is_some());
        examples.map(|(about, lines)| (about, self.lines(lines))).collect()
    }

    /// Lines at every mix of depths: those for the core, and those for the sweep.
    pub(super) fn indented_sources(&self) -> [Vec<String>; 2] {
        let (mut core, mut sweep) = (Vec::new(), Vec::new());
        if self.indentation.is_none() {
            return [core, sweep];
        }
        let all = [&PLAIN[..], &ODD].concat();
        for (first, second) in all.iter().flat_map(|first| all.iter().map(move |it| (*first, *it)))
        {
            core.extend([self.lines(&["", first, second]), self.lines(&[first, second])]);
            for third in PLAIN {
                let is_plain = PLAIN.contains(&first) && PLAIN.contains(&second);
                let part = if is_plain { &mut core } else { &mut sweep };
                part.push(self.lines(&["", first, second, third]));
            }
        }
        let token = &self.surroundings().token;
        for &line_break in &self.line_breaks.0 {
            let breaks = [line_break.to_string(), format!("\r{line_break}")];
            core.extend(breaks.map(|it| self.lines(&["", "  ", "  ", ""]).replace('\n', &it)));
        }
        core.extend(self.in_a_block("  "));
        sweep.extend(self.in_a_block("\t"));
        for depth in [5, 20, 80] {
            let stairs: Vec<_> = (0..depth).map(|it| " ".repeat(it)).collect();
            let stairs = self.lines(&Vec::from_iter(stairs.iter().map(String::as_str)));
            core.extend([stairs.clone() + token, stairs]);
        }
        [core, sweep]
    }

    /// Whatever is skipped or opens a mode, at each depth of a block that is indented by `step`, and
    /// before each thing that may come after it.
    fn in_a_block(&self, step: &str) -> Vec<String> {
        let (block, token) = (self.lines(&["", step]), &self.surroundings().token);
        let mut texts = vec![String::new(), token.clone()];
        for &index in &self.modes[MAIN].rules {
            if self.rules[index].skips() || self.rules[index].push.is_some() {
                texts.extend(self.winning_texts(index).into_iter().take(MOST_TEXTS));
            }
        }
        let endings = ["", "\n", token, &format!("\n {token}"), &format!("\n{step}{token}")];
        let mut sources = Vec::new();
        for text in distinct(texts) {
            for depth in ["", " ", step, &format!("{step} ")] {
                sources.extend(endings.map(|it| self.closed([&block, depth, &text, it].concat())));
            }
        }
        sources
    }

    /// `text` with each splice at each of its first places, once and twice.
    pub(super) fn spliced(&self, text: &str) -> Vec<String> {
        let places = text.char_indices().map(|it| it.0).take(MOST_PLACES).chain([text.len()]);
        let splices = || self.splices.iter().flat_map(|it| [it.clone(), it.repeat(2)]);
        places
            .flat_map(|at| splices().map(move |it| [&text[..at], &it, &text[at..]].concat()))
            .collect()
    }
}
