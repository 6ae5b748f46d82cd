//! Describes a grammar's rules with examples, for `explain`.

use regex_syntax::hir::{Class, Hir};

use super::texts::texts_of;
use crate::base::wording::{count, quote};
use crate::languages::grammar::rule::{Gives, Rule, Shape};
use crate::languages::grammar::scan::Reading;
use crate::languages::grammar::{Grammar, MAIN};

const MOST_EXAMPLES: usize = 4;

fn quoted<'a>(texts: impl IntoIterator<Item = &'a String>) -> String {
    texts.into_iter().map(quote).collect::<Vec<_>>().join(" ")
}

impl Grammar {
    /// Different texts that the rule at `index` wins whole, the plainest first.
    pub(super) fn winning_texts(&self, index: usize) -> Vec<String> {
        let example = &self.examples[index];
        let wins = |text: &String| {
            self.first_reading(example.site, text) == Some((Reading::Rule(index), text.len()))
        };
        let others = texts_of(&self.rules[index]).into_iter().filter(|it| *it != example.text);
        [example.text.clone()].into_iter().chain(others.filter(wins)).collect()
    }

    /// What `rule` gives, and what it has to do with modes.
    fn effect(&self, rule: &Rule) -> String {
        let mut parts = vec![match &rule.gives {
            Gives::Token { kind, .. } => kind.clone(),
            Gives::Diagnostic(code) if code.is_warning => format!("warning {}", code.id),
            Gives::Diagnostic(code) => format!("error {}", code.id),
            Gives::Nothing => "skipped".to_owned(),
        }];
        if rule.modes != [MAIN] {
            let names: Vec<_> = rule.modes.iter().map(|&it| &*self.modes[it].name).collect();
            parts.push(format!("in {}", names.join(", ")));
        }
        parts.extend(rule.pops.then(|| "leaves its mode".to_owned()));
        parts.extend(rule.push.map(|it| format!("enters {}", self.modes[it].name)));
        parts.extend(rule.rulings.iter().map(|it| format!("rests on the ruling {it}")));
        parts.join("; ")
    }

    /// A few lines about each rule, or only about those that give the kind or code `only`.
    pub fn describe(&self, only: Option<&str>) -> Vec<String> {
        let mut lines = Vec::new();
        for (index, rule) in self.rules.iter().enumerate() {
            let unclosed = rule.delimited().and_then(|it| Some(&*it.unclosed.as_ref()?.id));
            let gives = |id| !matches!(rule.gives, Gives::Nothing) && rule.name() == id;
            if only.is_some_and(|id| !gives(id) && unclosed != only) {
                continue;
            }
            lines.push(format!("  line {}: {}", rule.line, self.effect(rule)));
            lines.push(match &rule.shape {
                Shape::Pattern { written, .. } => format!("    pattern   {}", written.trim()),
                Shape::Words(words) => format!("    words     {}", quoted(words)),
                Shape::Delimited(it) => {
                    let key = if it.nests { "nested " } else { "between" };
                    format!("    {key}   {}", quoted([&it.opener, &it.closer]))
                }
            });
            lines.extend(rule.not_before.as_ref().map(|it| {
                let class = Hir::class(Class::Unicode(it.clone())).to_string();
                format!("    not before {}", quote(class))
            }));
            let escapes = rule.delimited().map(|it| &it.escapes).filter(|it| !it.is_empty());
            lines.extend(escapes.map(|it| format!("    escapes   {}", quoted(it))));
            lines.extend(unclosed.map(|code| format!("    unclosed  {code}")));
            if !matches!(rule.shape, Shape::Words(_)) {
                let texts = self.winning_texts(index);
                lines.push(format!("    examples  {}", quoted(texts.iter().take(MOST_EXAMPLES))));
            }
        }
        lines
    }

    /// How large it is, in words.
    pub fn size(&self) -> String {
        let (rules, modes) = (count(self.rules.len(), "rule"), count(self.modes.len(), "mode"));
        format!("{rules}, {modes}, {}", count(self.automaton.states().len() - 1, "state"))
    }
}
