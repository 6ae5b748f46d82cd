//! The covering inputs for what depends on more than a token's own pattern: its neighbours, its line
//! and its value.

use std::collections::HashSet;

use super::{Part, Writer};
use crate::languages::grammar::rule::Shape;
use crate::languages::grammar::write::texts::{spelled, texts_of, without_last};

/// The most texts of a pattern that are tried beside each neighbour.
const FEW: usize = 3;

impl Writer<'_> {
    /// Each word and rule before each rule that depends on the previous token, and at the end.
    pub(super) fn contexts(&mut self) {
        let grammar = self.grammar;
        let firsts = grammar.rules.iter().enumerate().filter(|it| !it.1.rejects());
        for (index, first) in firsts.filter(|_| grammar.views.has_contexts()) {
            let most = if let Shape::Words(words) = &first.shape { words.len() } else { FEW };
            for (number, text) in grammar.winning_texts(index).iter().take(most).enumerate() {
                let Some(source) = grammar.cut_short(grammar.home(index), text) else { continue };
                let mode = grammar.scan_all(&source).0.site.mode;
                let rules = || {
                    grammar.modes[mode]
                        .rules
                        .iter()
                        .map(|&it| (&grammar.rules[it], &*grammar.examples[it].text))
                };
                let mut gaps = vec!["", &grammar.surroundings().blanks[mode], "\n"];
                gaps.extend(rules().filter(|it| number == 0 && it.0.skips()).map(|it| it.1));
                for (_, second) in rules().filter(|it| it.0.depends_on_previous()) {
                    for gap in &gaps {
                        if self.is_full(Part::Core) {
                            return;
                        }
                        let part =
                            if gap.is_empty() || number == 0 { Part::Core } else { Part::Sweep };
                        self.add(
                            part,
                            Some(grammar.followed_well([&source, *gap, second].concat())),
                        );
                    }
                }
            }
        }
    }

    /// Each lookahead met, just missed, and put off by a blank.
    pub(super) fn lookaheads(&mut self) {
        let grammar = self.grammar;
        for (index, rule) in grammar.rules.iter().enumerate() {
            let (site, good) = (grammar.home(index), grammar.good_text(index));
            for next in rule.lookaheads.iter().flat_map(|it| spelled(&it.hir)) {
                for text in texts_of(rule).into_iter().take(FEW) {
                    for rest in [&next, without_last(&next), &format!(" {next}")] {
                        self.add_both(Part::Core, site, good, &(text.clone() + rest));
                    }
                }
            }
        }
    }

    /// Each escape and each limit. Many rules may share a table, so only the first tries it in full.
    pub(super) fn values(&mut self) {
        let (grammar, mut seen) = (self.grammar, HashSet::new());
        for (index, rule) in grammar.rules.iter().enumerate() {
            let Some(value) = &rule.value else { continue };
            let (site, good) = (grammar.home(index), grammar.good_text(index));
            for text in grammar.number_texts(index).concat() {
                self.add_well(Part::Core, site, good, &text);
            }
            let Some(table) = &value.escapes else { continue };
            let (ends, is_first) = (grammar.around_value(index, value), seen.insert(&table.names));
            for escape in grammar.escape_texts(index, value, table) {
                let part = if is_first { Part::Core } else { Part::Sweep };
                self.add_well(part, site, good, &ends.join(&escape));
                // A lexer may take one digit too many, or treat the first character apart.
                let insides = [format!("a{escape}1"), format!("{escape}a"), escape.repeat(2)];
                for inside in insides.iter().filter(|_| is_first) {
                    self.add_well(Part::Sweep, site, good, &ends.join(inside));
                }
            }
        }
    }

    pub(super) fn layout(&mut self) {
        let grammar = self.grammar;
        for (part, sources) in [Part::Core, Part::Sweep].into_iter().zip(grammar.indented_sources())
        {
            sources.into_iter().for_each(|source| self.add(part, Some(source)));
        }
        for (index, example) in grammar.examples.iter().enumerate() {
            for text in grammar.spliced(&example.text) {
                self.add_both(Part::Core, grammar.home(index), grammar.good_text(index), &text);
            }
        }
    }
}
