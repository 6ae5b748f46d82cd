//! Sources that try a grammar's indentation and its splices.

use crate::languages::grammar::{Grammar, MAIN};

/// Indentations that compare in every way: with spaces, with tabs, and with both.
const PLAIN: [&str; 5] = ["", " ", "  ", "\t", "        "];
const ODD: [&str; 7] = ["    ", " \t", "\t ", "\t\t", "         ", "\x0c", "  \x0c "];
/// A splice is tried at this many places of a text.
const MOST_PLACES: usize = 12;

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
        let (block, token) = (self.lines(&["", "  "]), &self.surroundings().token);
        for &line_break in &self.line_breaks.0 {
            let breaks = [line_break.to_string(), format!("\r{line_break}")];
            core.extend(breaks.map(|it| self.lines(&["", "  ", "  ", ""]).replace('\n', &it)));
        }
        // Whatever is skipped or opens a mode, at each depth inside a block, and what may come after it.
        let rules =
            self.modes[MAIN].rules.iter().map(|&it| (&self.rules[it], &*self.examples[it].text));
        let inserts = rules.filter(|(rule, _)| rule.skips() || rule.push.is_some()).map(|it| it.1);
        for (text, depth) in inserts
            .chain(["", token])
            .flat_map(|it| ["", " ", "  ", "   "].map(|depth| (it, depth)))
        {
            let start = format!("{block}{depth}{text}");
            let endings = [
                "".to_owned(),
                "\n".to_owned(),
                token.clone(),
                format!("\n {token}"),
                format!("\n  {token}"),
            ];
            core.extend(endings.map(|it| self.closed(start.clone() + &it)));
        }
        for depth in [5, 20, 80] {
            let stairs: Vec<_> = (0..depth).map(|it| " ".repeat(it)).collect();
            let stairs = self.lines(&Vec::from_iter(stairs.iter().map(String::as_str)));
            core.extend([stairs.clone() + token, stairs]);
        }
        [core, sweep]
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
