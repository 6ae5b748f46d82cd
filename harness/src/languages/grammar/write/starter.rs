//! The sources of a first suite: a few for each rule, small enough to check against a spec by eye.

use std::collections::HashSet;

use super::texts::{texts_of, without_last};
use crate::languages::grammar::rule::{Gives, Shape};
use crate::languages::grammar::scan::{Piece, Reading};
use crate::languages::grammar::{Grammar, MAIN, Site};

/// The most texts of a pattern in one case, and the most words.
const MOST_TEXTS: usize = 5;
const MOST_WORDS: usize = 12;
/// The most bytes in the text of any but a rule's first example.
const LONGEST: usize = 24;

impl Grammar {
    /// Each source with what it is about, such as `string cut short`.
    pub fn starting_sources(&self) -> Vec<(String, String)> {
        let mut sources: Vec<_> =
            (0..self.rules.len()).flat_map(|it| self.sources_of(it)).collect();
        for (index, mode) in self.modes.iter().enumerate().filter(|it| it.0 != MAIN) {
            let source =
                self.sites().filter(|it| it.mode == index).find_map(|it| self.cut_short(it, ""));
            sources.extend(source.map(|source| (format!("input ends in {}", mode.name), source)));
        }
        sources.extend(
            self.indentation_examples().into_iter().map(|(about, it)| (about.to_owned(), it)),
        );
        let longest =
            self.examples.iter().filter(|it| it.site.mode == MAIN).max_by_key(|it| it.text.len());
        let spliced = longest.and_then(|it| {
            self.whole(it.site, self.spliced(&it.text).get(2 * self.splices.len())?)
        });
        sources.extend(spliced.map(|source| ("splice inside a token".to_owned(), source)));
        let is_stray =
            |it: &String| self.scan(it).next().is_some_and(|it| it.reading == Reading::Stray);
        let stray = "@$?%`~\\§\u{1}".chars().map(String::from).find(is_stray);
        sources.extend(stray.map(|source| ("stray character".to_owned(), source)));
        let marked = format!("\u{feff}{}", self.surroundings().follower.trim_start());
        sources.extend(self.has_bom_ruling.then(|| ("byte-order mark".to_owned(), marked)));
        let mut seen = HashSet::new();
        sources.retain(|(_, source)| seen.insert(source.clone()));
        sources
    }

    fn sources_of(&self, index: usize) -> Vec<(String, String)> {
        let rule = &self.rules[index];
        let mut texts = self.winning_texts(index);
        texts.retain(|text| text.len() <= LONGEST || *text == self.examples[index].text);
        let showing = self.showing(index, &texts).into_iter().map(|source| ("", Some(source)));
        let mut edges = if rule.rejects() { Vec::new() } else { self.edges(index, &texts) };
        edges.extend(self.value_edges(index));
        edges.extend(self.out_of_context(index).map(|source| ("out of its context", Some(source))));
        let named =
            |(about, source): (_, Option<_>)| Some((format!("{} {about}", rule.name()), source?));
        showing.chain(edges).filter_map(named).collect()
    }

    /// Sources that show the rule at `index` at work on its `texts`.
    fn showing(&self, index: usize, texts: &[String]) -> Vec<String> {
        let (rule, site) = (&self.rules[index], self.home(index));
        let rows: Vec<_> = match rule.shape {
            _ if rule.rejects() || rule.changes_mode() || rule.depends_on_previous() => {
                vec![texts[0].clone()]
            }
            Shape::Words(_) => {
                texts.chunks(MOST_WORDS).map(|it| self.in_a_row(index, it)).collect()
            }
            _ => vec![self.in_a_row(index, &texts[..texts.len().min(MOST_TEXTS)])],
        };
        let source = |row: &String| {
            let token = self.surroundings().follower.trim_start();
            let between = self.followed_by(&self.followed_by(token, MAIN, row), MAIN, token);
            // Skipped text shows best between two tokens, if it may stand there.
            let shows_between = matches!(rule.gives, Gives::Nothing)
                && site.mode == MAIN
                && !rule.changes_mode()
                && self.scan(&between).any(|it| it.reading == Reading::Rule(index));
            if shows_between { Some(between) } else { self.whole(site, row) }
        };
        rows.iter().filter_map(source).collect()
    }

    /// Sources that the rule at `index` only just does not take, each with what it is about.
    fn edges(&self, index: usize, texts: &[String]) -> Vec<(&'static str, Option<String>)> {
        let (rule, site, text) =
            (&self.rules[index], &self.home(index), &self.examples[index].text);
        let is_valid = |text: &str| self.whole(*site, text).map(|source| self.accepts(&source));
        let if_invalid =
            |text: &str| self.cut_short(*site, text).filter(|_| is_valid(text) == Some(false));
        match rule.shape {
            _ if rule.until.is_some() => {
                let mut others = texts_of(rule).into_iter().filter(|it| it.len() <= LONGEST);
                let mismatched = others.find_map(|it| if_invalid(&it));
                vec![("unclosed", if_invalid(without_last(text))), ("wrong closer", mismatched)]
            }
            Shape::Delimited(_) => vec![("unclosed", if_invalid(without_last(text)))],
            Shape::Pattern { .. } => {
                let mut others = texts_of(rule).into_iter().filter(|it| it.len() <= LONGEST);
                let miss = others.find_map(|it| if_invalid(&it));
                vec![("cut short", if_invalid(without_last(text))), ("near miss", miss)]
            }
            Shape::Words(_) if text.chars().all(char::is_alphabetic) => {
                let mut misses =
                    vec![format!("{text}s"), without_last(text).into(), text.to_uppercase()];
                misses.retain(|it| !it.is_empty() && it != text && is_valid(it) == Some(true));
                let row = self.whole(*site, &self.in_a_row(index, &misses));
                vec![("near misses", row.filter(|_| !misses.is_empty()))]
            }
            Shape::Words(_) => {
                let longest = texts.iter().filter(|it| it.len() > 1).max_by_key(|it| it.len());
                let longer = longest.map(|it| it.clone() + &it[without_last(it).len()..]);
                vec![("longest match", longer.and_then(|it| self.whole(*site, &it)))]
            }
        }
    }

    /// Sources with the limits and the escapes of the rule at `index`, each with what it is about.
    fn value_edges(&self, index: usize) -> Vec<(&'static str, Option<String>)> {
        let (site, Some(value)) = (self.home(index), &self.rules[index].value) else {
            return Vec::new();
        };
        let cook = |text: &str| {
            let mut scanner = self.scan_from(site, text);
            let piece = scanner
                .next()
                .filter(|it| it.reading.rule() == Some(index) && it.span.end == text.len());
            let cooked = std::mem::take(&mut scanner.cooked);
            let codes =
                Vec::from_iter(cooked.faults.iter().map(|it| it.code.map(|it| it.id.clone())));
            // All that sets a token apart from a plain one with a value.
            piece.map(|_| {
                (codes, cooked.rulings.concat(), cooked.kind.is_some(), cooked.value.is_none())
            })
        };
        let is_plain = |text: &String| cook(text) == Some(Default::default());
        let [at_limits, _] = self.number_texts(index);
        let mut texts = vec![("at its limit", at_limits.iter().find(|it| is_plain(it)).cloned())];
        texts.push((
            "beyond its limit",
            at_limits.iter().find(|it| !is_plain(it)).or(at_limits.last()).cloned(),
        ));
        if let Some(table) = &value.escapes {
            let (ends, mut seen) = (self.around_value(index, value), HashSet::new());
            let plain = table
                .escapes
                .iter()
                .filter_map(|it| table.examples(it).find(|it| is_plain(&ends.join(it))));
            let plain: Vec<_> = plain.collect();
            texts.extend(
                plain.chunks(MOST_WORDS).map(|it| ("escapes", Some(ends.join(&it.concat())))),
            );
            for text in self
                .escape_texts(index, value, table)
                .iter()
                .map(|it| ends.join(it))
                .filter(|it| !is_plain(it))
            {
                if let Some(outcome) = cook(&text).filter(|it| seen.insert(it.clone())) {
                    texts.push((
                        if outcome.0.is_empty() { "unusual escape" } else { "forbidden escape" },
                        Some(text),
                    ));
                }
            }
        }
        let source =
            |text: Option<String>| self.whole_like(site, &self.examples[index].text, &text?);
        texts.into_iter().map(|(about, text)| (about, source(text))).collect()
    }

    /// The example of the rule at `index`, after a token that keeps the rule from applying.
    fn out_of_context(&self, index: usize) -> Option<String> {
        let is_outside = |site: &Site| {
            self.modes[site.mode].rules.contains(&index) && !self.rules_at(*site).contains(&index)
        };
        self.sites()
            .filter(is_outside)
            .find_map(|site| self.whole(site, &self.examples[index].text))
    }

    /// As many of `texts` as can stand in a row in the mode of the rule at `index`, each a token.
    fn in_a_row(&self, index: usize, texts: &[String]) -> String {
        let site = self.examples[index].site;
        let blank = &self.surroundings().blanks[site.mode];
        let mut row = texts.first().cloned().unwrap_or_default();
        for text in texts.iter().skip(1) {
            let rows = [&**blank, "\n"].map(|gap| [&row, gap, text].concat());
            let is_apart = |longer: &String| {
                let mut pieces = self.scan_from(site, longer);
                let is_good = |it: &Piece| !self.is_error(it.reading);
                pieces
                    .by_ref()
                    .take_while(is_good)
                    .any(|it| it.span == (longer.len() - text.len()..longer.len()))
            };
            row = rows.into_iter().find(is_apart).unwrap_or(row);
        }
        row
    }
}
