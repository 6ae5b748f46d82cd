//! Works out symptoms from the two answers that results keep. This is mainly for older results
//! files, which store no symptoms.
//!
//! Those results keep both answers, with the tokens that differ marked. They keep no lines, columns
//! or doc comments, and do not say which way a lexer failed to reply. So the symptom can be coarser
//! than the one that a run records.

use std::borrow::Cow;

use crate::{Case, Diagnostic, Item, Outcome, Symptom, SymptomSort as Sort, Token};

/// The symptoms of a failing case. There is always one at least.
pub(super) fn symptoms(case: &Case) -> Cow<'_, [Symptom]> {
    let mut symptoms = Cow::from(&case.symptoms);
    if symptoms.is_empty() {
        symptoms.to_mut().push(infer(case));
    }
    // A lexer that has lost its way often rejects the source only much later. The bug is where its
    // tokens first go wrong.
    if let [Symptom { sort: Sort::Rejected, .. }] = &*symptoms {
        let earlier = case.actual.as_ref().and_then(|it| between_tokens(&case.expected, it));
        let is_cut =
            |it: &Symptom| it.sort == Sort::Split && it.expected.is_some() && it.actual.is_some();
        symptoms.to_mut().extend(earlier.filter(is_cut));
    }
    symptoms
}

fn first_error(outcome: &Outcome) -> Option<Item> {
    let Diagnostic { code, start, end, .. } = outcome.diagnostics.iter().find(|it| !it.warning)?;
    Some(Item {
        name: code.clone().unwrap_or_default(),
        start: *start,
        end: *end,
        ..Item::default()
    })
}

fn item(token: &Token) -> Item {
    let Token { kind, start, end, text, value, .. } = token.clone();
    Item { name: kind, start, end, text, value, line: None }
}

/// Whether two things are both stated, and differ.
fn conflict<T: PartialEq>(a: &Option<T>, b: &Option<T>) -> bool {
    a.is_some() && b.is_some() && a != b
}

/// Results write a name that stands for several of the language's as `integer or float`.
fn may_be(given: &str, wanted: &str) -> bool {
    given.is_empty() || given == wanted || given.split(" or ").any(|name| name == wanted)
}

fn infer(case: &Case) -> Symptom {
    let Some(answer) = &case.actual else {
        return Symptom { name: Some(NO_REPLY.to_owned()), ..Symptom::default() };
    };
    let (expected, actual) = (first_error(&case.expected), first_error(answer));
    let sort = match (&expected, &actual) {
        (None, None) => return between_tokens(&case.expected, answer).unwrap_or_default(),
        (Some(_), None) => Sort::Accepted,
        (None, Some(_)) => Sort::Rejected,
        (Some(wanted), Some(given)) if !may_be(&given.name, &wanted.name) => Sort::Code,
        (Some(wanted), Some(_)) if case.first_difference == wanted.start => Sort::ErrorPlace,
        _ => return between_tokens(&case.expected, answer).unwrap_or_default(),
    };
    Symptom { sort, expected, actual, ..Symptom::default() }
}

/// The name of the symptom that stands for a crash, a hang or a broken reply.
pub(super) const NO_REPLY: &str = "no-reply";

fn between_tokens(expected: &Outcome, actual: &Outcome) -> Option<Symptom> {
    let (wanted, given) = (&expected.tokens, &actual.tokens);
    let first_marked = |tokens: &[Token]| tokens.iter().position(|token| token.differs);
    let index = first_marked(wanted).into_iter().chain(first_marked(given)).min()?;
    let total = |it: &Outcome| it.tokens.len().saturating_add(it.cut_after);
    let surplus = total(actual).wrapping_sub(total(expected)).cast_signed();
    let sort = match (wanted.get(index), given.get(index)) {
        (Some(a), Some(b)) => {
            let has_moved = conflict(&a.start, &b.start) || conflict(&a.end, &b.end);
            let has_moved = has_moved || conflict(&a.text, &b.text);
            match (may_be(&b.kind, &a.kind), has_moved) {
                (false, false) if surplus == 0 => Sort::Kind,
                (false, _) => Sort::Split,
                (true, true) if surplus == 0 => Sort::Span,
                (true, true) => Sort::Split,
                (true, false) if conflict(&a.value, &b.value) => Sort::Value,
                (true, false) => Sort::Position,
            }
        }
        _ => Sort::Split,
    };
    let (expected, actual) = (wanted.get(index).map(item), given.get(index).map(item));
    Some(Symptom { sort, expected, actual, surplus, ..Symptom::default() })
}
