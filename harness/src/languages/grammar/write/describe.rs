//! Describes a grammar's rules with examples, for `explain`.

use std::collections::HashSet;

use super::texts::{spelled, texts_of};
use crate::base::wording::{count, quote};
use crate::languages::grammar::lines::Indentation;
use crate::languages::grammar::rule::{Code, Gives, Rule, Shape};
use crate::languages::grammar::scan::Reading;
use crate::languages::grammar::value::Value;
use crate::languages::grammar::value::escapes::Meaning;
use crate::languages::grammar::value::number::Beyond;
use crate::languages::grammar::{Grammar, MAIN};

const MOST_EXAMPLES: usize = 4;

fn quoted<'a>(texts: impl IntoIterator<Item = &'a String>) -> String {
    texts.into_iter().map(quote).collect::<Vec<_>>().join(" ")
}

fn error_in_words(code: Option<&Code>) -> String {
    code.map_or("an error".to_owned(), |it| format!("error {}", it.id))
}

impl Meaning {
    fn in_words(&self) -> String {
        match self {
            Self::Text(text) if text.is_empty() => "nothing".to_owned(),
            Self::Text(text) => quote(text),
            Self::Error(code) => error_in_words(code.as_ref()),
            Self::Unknown => "not known".to_owned(),
            Self::Numbered(it) => format!(
                "a {} in radix {}, from {:#X} to {:#X}; if forbidden, {}",
                if it.is_byte { "byte" } else { "character" },
                it.radix,
                it.range.start(),
                it.range.end(),
                it.otherwise.in_words()
            ),
        }
    }

    fn code(&self) -> Option<&str> {
        match self {
            Self::Error(code) => Some(&code.as_ref()?.id),
            Self::Numbered(it) => it.otherwise.code(),
            _ => None,
        }
    }
}

impl Value {
    fn in_words(&self) -> String {
        let mut parts = vec![match &self.number {
            Some(number) => format!("a number in radix {}", number.radix),
            None => "its text".to_owned(),
        }];
        let cuts = [("prefix", &self.prefix), ("suffix", &self.suffix)].into_iter();
        parts.extend(cuts.filter_map(|(name, it)| {
            Some(format!(
                "without a {name} such as {}",
                quote(spelled(&it.as_ref()?.hir).iter().find(|it| !it.is_empty())?)
            ))
        }));
        parts.extend(
            self.escapes.as_ref().map(|it| format!("with the escapes {}", it.names.join(", "))),
        );
        parts.extend(self.is_lowercase.then(|| "in small letters".to_owned()));
        if let Some(number) = self.number.as_ref().filter(|it| it.min.is_some() || it.max.is_some())
        {
            parts.extend(number.min.as_ref().map(|it| format!("at least {it}")));
            parts.extend(number.max.as_ref().map(|it| format!("at most {it}")));
            parts.push(match &number.beyond {
                Beyond::Error(code) => format!("else {}", error_in_words(code.as_ref())),
                Beyond::Kind { kind, .. } => format!("else {kind}"),
                Beyond::Wrap => "else it wraps round".to_owned(),
            });
        }
        parts.join(", ")
    }

    /// The codes and the other kinds that may come of it.
    fn outcomes(&self) -> impl Iterator<Item = &str> {
        let beyond = self.number.as_ref().and_then(|it| match &it.beyond {
            Beyond::Error(code) => Some(&*code.as_ref()?.id),
            Beyond::Kind { kind, .. } => Some(&**kind),
            Beyond::Wrap => None,
        });
        let escapes = self.escapes.iter().flat_map(|it| &it.escapes);
        escapes.filter_map(|it| it.meaning.code()).chain(beyond)
    }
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
