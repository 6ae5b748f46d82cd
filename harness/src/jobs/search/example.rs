//! A source on which a fault has been seen, with all that is kept of it.
//!
//! Triage makes an example of each failure that it shrinks. One bug can have several examples, and
//! `grouping` decides which of them are one finding.

use lexcheck_reports::{self as reports, Status};

use super::check::{Check, Examined, Input};
use super::symptom::{Sort, Symptom};
use crate::judge::Class;

/// What it takes for a fault to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Showing {
    /// The source shows it on a lexer that has seen no other.
    Alone,
    /// It shows once the same process has been sent these sources.
    After(Vec<Vec<u8>>),
    /// It was seen, but nothing that was tried showed it again.
    Once,
}

#[derive(Clone, Debug)]
pub struct Example {
    pub input: Input,
    pub symptom: Symptom,
    pub showing: Showing,
    /// The name of the check that failed, if the checks have names.
    pub check: Option<&'static str>,
    pub record: reports::Case,
    /// How many failing inputs have been put down to it.
    pub hits: usize,
    /// Whether it is a finding from an earlier search that the user has accepted.
    pub is_accepted: bool,
}

impl Example {
    /// The example of `symptom`, which must be one of the symptoms of `examined`.
    pub fn new(examined: &Examined, symptom: Symptom, showing: Showing, check: &dyn Check) -> Self {
        let mut record = check.record(examined);
        let (mut cause, at) = symptom.describe(examined);
        if showing == Showing::Once {
            cause += "; it did not happen again, even after the same earlier sources";
        }
        (record.cause, record.first_difference) = (Some(cause), at);
        record.status = if symptom.on_ruling { Status::Differs } else { Status::Fail };
        let check = match &symptom.sort {
            Sort::Judged(class) => check.name(*class),
            Sort::Own(identity) => Some(identity.check),
        };
        let input = examined.input.clone();
        Self { input, symptom, showing, check, record, hits: 0, is_accepted: false }
    }

    pub fn source(&self) -> &[u8] {
        &self.input.source
    }

    /// Whether the lexer is wrong here in the same way as in `stored`, a record of the same source. Only
    /// the part of the answer that this fault is about is compared, since other bugs may change the rest.
    pub fn is_as_wrong_as(&self, stored: &reports::Case) -> bool {
        let (Some(now), Some(then)) = (&self.record.actual, &stored.actual) else { return true };
        let tokens = || now.tokens.iter().zip(&then.tokens);
        match self.symptom.sort.class() {
            Some(Class::Value) => tokens().all(|(now, then)| now.value == then.value),
            Some(Class::Kind | Class::Split) => {
                now.tokens.len() == then.tokens.len()
                    && tokens().all(|(now, then)| now.kind == then.kind)
            }
            _ => true,
        }
    }

    /// The kind of the first token that runs over several lines, if any does.
    pub fn kind_around_line_break(&self) -> Option<&str> {
        let has_line_break = |text: &[u8]| text.trim_ascii().iter().any(|it| b"\r\n".contains(it));
        let mut tokens = self.input.expected.tokens.iter();
        tokens.find(|it| it.lexeme(self.source()).is_some_and(has_line_break)).map(|it| &*it.kind)
    }

    /// The sources that must be sent first.
    pub fn before(&self) -> &[Vec<u8>] {
        match &self.showing {
            Showing::After(sources) => sources,
            Showing::Alone | Showing::Once => &[],
        }
    }
}
