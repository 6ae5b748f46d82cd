//! Random programs, from the small grammars in `programs/`.
//!
//! A rule is a line `name := first | second | ...`, and its first choice ends recursion. In a
//! choice, `‹name›` is a rule, `‹name*›` is one to five of it, `¶` is a new line, `«` and `»` change
//! the indentation, and `␣` is a space.

use std::collections::HashMap;

use lexcheck_lexers::Language;

const MAX_DEPTH: usize = 24;

/// At least `size` bytes of a language's source, the same on every run.
pub fn generate(language: Language, size: usize) -> String {
    let own = match language {
        Language::Concerto => include_str!("programs/concerto.txt"),
        Language::Vibefun => include_str!("programs/vibefun.txt"),
        Language::Cursive => include_str!("programs/cursive.txt"),
        Language::Sls => include_str!("programs/sls.txt"),
        Language::Prototypical => include_str!("programs/prototypical.txt"),
        other => panic!("no grammar for {other}"),
    };
    let rules = include_str!("programs/shared.txt")
        .lines()
        .chain(own.lines())
        .filter_map(|rule| rule.split_once(" := "))
        .map(|(name, choices)| (name, choices.split(" | ").collect()))
        .collect();
    let mut writer =
        Writer { rules, random: fastrand::Rng::with_seed(1), indentation: 0, text: String::new() };
    while writer.text.len() < size {
        writer.expand("top", 0);
    }
    writer.text
}

struct Writer {
    rules: HashMap<&'static str, Vec<&'static str>>,
    random: fastrand::Rng,
    indentation: usize,
    text: String,
}

impl Writer {
    fn expand(&mut self, rule: &str, depth: usize) {
        if let Some(repeated) = rule.strip_suffix('*') {
            return (0..self.random.usize(1..=5)).for_each(|_| self.expand(repeated, depth));
        }
        let choices = &self.rules[rule];
        let choice = if depth < MAX_DEPTH { self.random.usize(..choices.len()) } else { 0 };
        // Text and rule names take turns.
        for (index, part) in choices[choice].split(['‹', '›']).enumerate() {
            if index % 2 == 0 {
                part.chars().for_each(|character| self.write(character));
            } else {
                self.expand(part, depth + 1);
            }
        }
    }

    fn write(&mut self, character: char) {
        match character {
            '«' => self.indentation += 4,
            '»' => self.indentation -= 4,
            '¶' => self.text += &format!("\n{:1$}", "", self.indentation),
            '␣' => self.text.push(' '),
            _ => self.text.push(character),
        }
    }
}
