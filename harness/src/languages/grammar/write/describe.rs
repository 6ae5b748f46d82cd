//! Describes a grammar's rules with examples, for `explain`.

use std::collections::HashSet;

use super::texts::texts_of;
use crate::base::wording::{count, quote};
use crate::languages::grammar::lines::Indentation;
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

    /// Whether the rule at `index` takes all of `text`, with a good value or not.
    pub(super) fn takes_whole(&self, index: usize, text: &str) -> bool {
        let first = self.first_reading(self.examples[index].site, text);
        first.is_some_and(|(reading, length)| reading.rule() == Some(index) && length == text.len())
    }

    /// What `rule` gives, and what it has to do with modes.
    fn effect(&self, rule: &Rule) -> String {
        let mut parts = vec![match &rule.gives {
            Gives::Token { kind, .. } => kind.clone(),
            Gives::Diagnostic(code) if code.is_warning => format!("warning {}", code.id),
            Gives::Diagnostic(code) => format!("error {}", code.id),
            Gives::Inserted(kind) => format!("inserts {kind}"),
            Gives::Nothing => "skipped".to_owned(),
        }];
        if rule.modes != [MAIN] {
            let names: Vec<_> = rule.modes.iter().map(|&it| &*self.modes[it].name).collect();
            parts.push(format!("in {}", names.join(", ")));
        }
        let listed = |words: &str, names: &[String]| {
            (!names.is_empty()).then(|| format!("{words} {}", names.join(", ")))
        };
        parts.extend(listed("after", &rule.after));
        parts.extend(listed("not after", &rule.not_after));
        parts.extend(listed("labelled", &rule.labels));
        let flags = [
            (rule.wins, "beats longer matches"),
            (rule.is_shortest, "takes its shortest match"),
            (rule.ignores_case, "ignores ASCII case"),
        ];
        parts.extend(flags.into_iter().filter(|it| it.0).map(|it| it.1.to_owned()));
        parts.extend(rule.body().map(|kind| format!("the next lines are {kind}")));
        parts.extend(rule.pops.then(|| "leaves its mode".to_owned()));
        parts.extend(rule.push.map(|it| format!("enters {}", self.modes[it].name)));
        parts.extend(rule.rulings.iter().map(|it| format!("rests on the ruling {it}")));
        parts.join("; ")
    }

    /// A few lines about each rule, or only about those that give the kind or code `only`.
    pub fn describe(&self, only: Option<&str>) -> Vec<String> {
        let mut lines = Vec::new();
        for (index, rule) in self.rules.iter().enumerate() {
            let unclosed = rule.unclosed.as_ref().map(|it| &*it.id);
            let gives = |id| !matches!(rule.gives, Gives::Nothing) && rule.name() == id;
            let outcomes = rule.value.iter().flat_map(|it| it.outcomes());
            let mut others = outcomes.chain(unclosed).chain(rule.body());
            if only.is_some_and(|id| !gives(id) && !others.any(|it| it == id)) {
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
            lines.extend(rule.lookaheads.iter().map(|it| {
                format!(
                    "    {} {}",
                    if it.is_needed { "before   " } else { "not before" },
                    it.written.trim()
                )
            }));
            lines.extend(
                rule.until.as_ref().map(|it| format!("    until     {}", it.written.trim())),
            );
            lines.extend(rule.value.as_ref().map(|it| format!("    value     {}", it.in_words())));
            let escapes = rule.delimited().map(|it| &it.escapes).filter(|it| !it.is_empty());
            lines.extend(escapes.map(|it| format!("    escapes   {}", quoted(it))));
            lines.extend(unclosed.map(|code| format!("    unclosed  {code}")));
            if !matches!(rule.shape, Shape::Words(_)) {
                let texts = self.winning_texts(index);
                lines.push(format!("    examples  {}", quoted(texts.iter().take(MOST_EXAMPLES))));
            }
        }
        lines.extend(self.describe_indentation(only));
        if only.is_none() {
            lines.extend(self.describe_the_rest());
        }
        lines
    }

    fn describe_indentation(&self, only: Option<&str>) -> Option<String> {
        let Indentation { line, indent, dedent, tabs, unmatched, mixed } =
            self.indentation.as_ref()?;
        let codes = [unmatched, mixed].into_iter().flatten().map(|it| &*it.id);
        let names: Vec<_> = [&**indent, dedent].into_iter().chain(codes).collect();
        let tabs: Vec<_> = tabs.iter().map(usize::to_string).collect();
        let text = format!(
            "  line {line}: indentation gives {}; tab stops every {}",
            names.join(", "),
            tabs.join(" and ")
        );
        Some(text).filter(|_| only.is_none_or(|id| names.contains(&id)))
    }

    /// The tables of escapes, and what else belongs to no one rule.
    fn describe_the_rest(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let mut escapes = Vec::from_iter(
            self.tables().flat_map(|table| table.escapes.iter().map(move |it| (table, it))),
        );
        escapes.sort_by_key(|(_, it)| it.line);
        let mut seen = HashSet::new();
        for (table, escape) in
            escapes.into_iter().filter(|(_, it)| seen.insert((it.line, it.hir.to_string())))
        {
            let example = quote(table.examples(escape).next().unwrap_or_default());
            let rulings = escape.rulings.iter().map(|it| format!("; rests on the ruling {it}"));
            let meaning = escape.meaning.in_words() + &String::from_iter(rulings);
            lines.push(format!("  line {}: the escape {example} is {meaning}", escape.line));
        }
        for (index, mode) in self.modes.iter().enumerate().filter(|it| it.0 != MAIN) {
            if mode.family != index {
                lines.push(format!(
                    "  mode {}: also has the rules of {}",
                    mode.name, self.modes[mode.family].name
                ));
            }
            if mode.may_end {
                lines.push(format!("  mode {}: the source may end in it", mode.name));
            }
        }
        if !self.splices.is_empty() {
            lines.push(format!("  splices: {}", quoted(&self.splices)));
        }
        lines.extend(
            self.unicode.as_ref().map(|it| format!("  properties are those of Unicode {it}")),
        );
        lines
    }

    /// How large it is, in words.
    pub fn size(&self) -> String {
        let (rules, modes) = (count(self.rules.len(), "rule"), count(self.modes.len(), "mode"));
        format!("{rules}, {modes}, {}", count(self.automaton.states().len() - 1, "state"))
    }
}
