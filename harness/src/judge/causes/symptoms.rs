//! Turns the differences of a verdict into the symptoms that results store.

use lexcheck_reports::{Item, Symptom, SymptomSort as Sort};

use crate::judge::evidence::cut;
use crate::judge::{Class, Difference, Expectation, Judge, Verdict};
use crate::model::{Diagnostic, Doc, Name, Token};

fn item(name: Option<Name<'_>>, start: Option<usize>, end: Option<usize>) -> Item {
    let mut item = Item::default();
    item.name = name.map(|name| cut(&name.to_string())).unwrap_or_default();
    (item.start, item.end) = (start, end);
    item
}

fn token(token: &Token) -> Item {
    let mut item = item(Some(token.name()), token.start, token.end);
    (item.text, item.value) = (token.text.as_deref().map(cut), token.value.as_deref().map(cut));
    item.line = token.line;
    item
}

fn error(error: &Diagnostic) -> Item {
    item(error.name(), error.start, error.end)
}

fn doc(doc: &Doc) -> Item {
    item(None, doc.start, doc.end)
}

/// The name under which results store a class.
fn sort(class: Class) -> Sort {
    match class {
        Class::Crash => Sort::Crash,
        Class::Hang => Sort::Hang,
        Class::Protocol => Sort::Protocol,
        Class::BrokenSpan => Sort::BrokenSpan,
        Class::Unmapped => Sort::Unmapped,
        Class::AmbiguousCase => Sort::AmbiguousCase,
        Class::Unreported => Sort::Unreported,
        Class::Eof => Sort::Eof,
        Class::Accepted => Sort::Accepted,
        Class::Rejected => Sort::Rejected,
        Class::Code => Sort::Code,
        Class::ErrorPlace => Sort::ErrorPlace,
        Class::Split => Sort::Split,
        Class::Kind => Sort::Kind,
        Class::Span => Sort::Span,
        Class::Position => Sort::Position,
        Class::Value => Sort::Value,
        Class::Diagnostics => Sort::Diagnostics,
        Class::Docs => Sort::Docs,
    }
}

/// What was expected and what was given, where the difference is between two such things.
fn items(difference: &Difference) -> (Option<Item>, Option<Item>) {
    match difference {
        Difference::Accepted(wanted) => (Some(error(wanted)), None),
        Difference::Rejected(given) => (None, Some(error(given))),
        Difference::Code(pair) | Difference::ErrorPlace(pair) => {
            (Some(error(&pair.expected)), Some(error(&pair.actual)))
        }
        Difference::Diagnostics(pair) => {
            (pair.expected.as_ref().map(error), pair.actual.as_ref().map(error))
        }
        Difference::Docs(pair) => (pair.expected.as_ref().map(doc), pair.actual.as_ref().map(doc)),
        other => {
            let (wanted, given) = other.tokens().unwrap_or_default();
            (wanted.map(token), given.map(token))
        }
    }
}

/// A symptom for each difference of `verdict`.
pub fn symptoms(
    judge: &Judge<'_>,
    expectation: Expectation<'_>,
    verdict: &Verdict,
) -> Vec<Symptom> {
    let symptom = |difference: &Difference| {
        let mut symptom = Symptom::default();
        symptom.sort = sort(difference.class());
        symptom.message = difference.describe(expectation.source);
        (symptom.expected, symptom.actual) = items(difference);
        match (difference, &verdict.actual) {
            (Difference::Unreported(aspect), _) => symptom.name = Some(aspect.to_string()),
            (Difference::Split(_), Some(actual)) => {
                let trimmed = judge.without_unused_kinds(expectation, actual);
                let outcome = trimmed.as_ref().unwrap_or(&expectation.outcomes[0]);
                let wanted = judge.as_compared(outcome).tokens.len();
                symptom.surplus = actual.tokens.len().cast_signed() - wanted.cast_signed();
            }
            _ => {}
        }
        symptom
    };
    verdict.differences.iter().map(symptom).collect()
}
