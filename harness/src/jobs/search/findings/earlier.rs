//! What earlier releases stored and printed, which users still have in their files and scripts.
//!
//! Those releases stored no answer and no near misses with a finding, and listed only some of a bug's
//! sources. They also printed *broad* signatures, such as `value:string`, which stand for every failure
//! of a sort. The way in which those are made must never change.

use lexcheck_reports::Finding;

use super::Example;
use super::signature::{join, word};
use crate::jobs::search::checks::Sort;
use crate::judge::Class;
use crate::model::source::outline::{hard_to_count, shape};

/// The other sources of a finding from an earlier release, as findings.
pub fn examples(finding: &Finding) -> Vec<Finding> {
    let example = |source: &String| {
        let mut example = Finding::default();
        (example.source, example.signature) = (source.clone(), finding.signature.clone());
        example.before.clone_from(&finding.before);
        example
    };
    finding.others.iter().map(example).collect()
}

/// Whether `now` is what a finding from an earlier release was about. Only the part of the answer that the
/// failure is about is compared, since other bugs may change the rest.
pub fn is_reproduced(stored: &Finding, now: &Example) -> bool {
    let sort = now.failure().way.sort;
    if stored.case.id.is_empty() {
        // Nothing is known of it but its source. The sources of one finding could fail in several ways.
        let was_replied =
            !["crash", "hang", "protocol"].iter().any(|it| stored.signature.starts_with(it));
        return now.is_of_the_sort_of(&stored.signature) || (was_replied && !sort.is_no_reply());
    }
    let is_as_wrong = stored.case.actual.as_ref().zip(now.shown.record.actual.as_ref()).is_none_or(
        |(then, now)| {
            let mut tokens = now.tokens.iter().zip(&then.tokens);
            match sort {
                Sort::Judged(Class::Value) => tokens.all(|(now, then)| now.value == then.value),
                Sort::Judged(Class::Span) => {
                    tokens.all(|(now, then)| (now.start, now.end) == (then.start, then.end))
                }
                Sort::Judged(Class::Kind | Class::Split) => {
                    now.tokens.len() == then.tokens.len()
                        && tokens.all(|(now, then)| now.kind == then.kind)
                }
                _ => true,
            }
        },
    );
    now.is_of_the_sort_of(&stored.signature) && is_as_wrong
}

impl Example {
    /// Whether it belongs with `stored` under a `signature` that stood for more sources than were listed.
    pub fn is_one_of_many(&self, signature: &str, stored: &Self) -> bool {
        self.signature_of_many() == signature
            && self.failure().way == stored.failure().way
            && shape(self.source()) == shape(stored.source())
    }

    pub fn broad_signature(&self) -> String {
        let failure = self.failure();
        let class = match failure.way.sort {
            _ if failure.on_ruling => {
                return format!("ruling:{}", self.shown.record.rulings.join(","));
            }
            Sort::Rule(check, rule) => return join(&[check, rule]),
            Sort::Judged(class) => self.named_class(class),
        };
        let (word, detail, shape) = (word(class), &*failure.detail, shape(self.source()));
        match class {
            Class::Unmapped | Class::Unreported | Class::Eof | Class::Docs => join(&[word]),
            Class::Kind | Class::Split | Class::Code | Class::Value | Class::Diagnostics => {
                join(&[word, detail])
            }
            Class::Span | Class::Position => {
                join(&[word, hard_to_count(self.source()).unwrap_or(detail)])
            }
            _ if shape.len() == 1 && shape != "w" && !detail.is_empty() => join(&[word, detail]),
            _ => join(&[word, detail, &shape]),
        }
    }
}
