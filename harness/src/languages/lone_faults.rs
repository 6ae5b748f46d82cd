//! Finds the faults that a suite tests only together with others.
//!
//! A lexer may report any fault of a source first, and stop there. So `"\0 \q"` cannot show that a lexer
//! rejects `\0`: only a source with no other fault can.
//!
//! Two faults are the same if they have the same code, the same text, and the same character on each
//! side. The neighbours tell `x٣` from `٣`, and `"\x4"` from `"\x4g"`.

use std::collections::HashMap;
use std::ops::Range;

use super::{Case, Suite};
use crate::base::wording::{count, quote};
use crate::model::{Diagnostic, LARGE_SOURCE};

/// The most cases that the note names, and the most faults of each.
const MOST_NAMED: usize = 10;

/// One error of a case. A part that is `None` is not known, and is never compared.
struct Fault {
    code: Option<String>,
    text: Option<Vec<u8>>,
    /// The characters before and after it. An end of the source counts as a space. A character of
    /// another fault is not known, since it must go for this one to stand alone.
    neighbours: [Option<Vec<u8>>; 2],
}

fn span(error: &Diagnostic) -> Option<Range<usize>> {
    Some(error.start?..error.end?)
}

/// The characters just before and just after `span`. Each is empty at an end of the source.
fn beside(source: &[u8], span: Range<usize>) -> [Range<usize>; 2] {
    let is_boundary = |&at: &usize| source.get(at).is_none_or(|byte| byte & 0xc0 != 0x80);
    let first = (0..span.start).rfind(is_boundary).unwrap_or(0);
    let last = (span.end + 1..=source.len()).find(is_boundary).unwrap_or(span.end);
    [first..span.start, span.end..last]
}

impl Fault {
    /// The faults of `case`. An error with another inside it, such as an unclosed string with a bad
    /// escape, is left out: its text can never stand alone.
    fn all_in(case: &Case) -> Vec<Self> {
        let (source, errors) = (case.source.bytes(), Vec::from_iter(case.outcomes[0].errors()));
        let mut faults = Vec::new();
        for (index, error) in errors.iter().enumerate() {
            let others = errors[..index].iter().chain(&errors[index + 1..]);
            let others = others.filter_map(|other| span(other));
            let code = error.code.as_deref().map(str::to_owned);
            let Some(own) = span(error) else {
                faults.push(Self { code, text: None, neighbours: [None, None] });
                continue;
            };
            if others.clone().any(|other| own.contains(&other.start) && other.end <= own.end) {
                continue;
            }
            let neighbours = beside(&source, own.clone()).map(|place| match place {
                _ if others
                    .clone()
                    .any(|other| other.contains(&place.start) && !place.is_empty()) =>
                {
                    None
                }
                _ if place.is_empty() => Some(b" ".to_vec()),
                _ => Some(source[place].to_vec()),
            });
            faults.push(Self { code, text: Some(source[own].to_vec()), neighbours });
        }
        faults
    }

    fn is_like(&self, other: &Self) -> bool {
        fn agree<T: PartialEq>(a: &Option<T>, b: &Option<T>) -> bool {
            a.is_none() || b.is_none() || a == b
        }
        agree(&self.code, &other.code)
            && agree(&self.text, &other.text)
            && self.neighbours.iter().zip(&other.neighbours).all(|(a, b)| agree(a, b))
    }

    /// Its text between its neighbours, or else its code.
    fn describe(&self) -> String {
        let Some(text) = &self.text else {
            return self.code.as_ref().map_or_else(|| "an error".to_owned(), quote);
        };
        let [before, after] = self.neighbours.each_ref().map(|it| it.as_deref().unwrap_or(b""));
        match [before, text, after].concat() {
            whole if whole.trim_ascii() == text.trim_ascii() && !text.is_empty() => quote(text),
            whole => format!("{} in {}", quote(text), quote(whole)),
        }
    }
}

/// Whether a lexer that accepts the source of `case` may get off with a difference on a ruling.
fn is_open(case: &Case) -> bool {
    !case.rulings.is_empty() && case.outcomes.len() == 1
}

impl Suite {
    /// A note on the user's cases that have a fault which no case tests alone, if there are any.
    pub fn note_on_faults(&self) -> Option<String> {
        let mut lines = self.faults_never_alone(|case| !case.is_bundled);
        if lines.is_empty() {
            return None;
        }
        let heading = format!(
            "a lexer may report just one fault of a source, so each needs a case in which it stands \
             alone; add those under `alone` in {}:",
            count(lines.len(), "case")
        );
        if lines.len() > MOST_NAMED {
            let rest = lines.drain(MOST_NAMED..).count();
            lines.push(format!("and {rest} more"));
        }
        Some(format!("{heading}\n{}", lines.join("\n")))
    }

    /// A line for each case that `is_wanted`, and that has a fault which no case tests alone.
    fn faults_never_alone(&self, is_wanted: impl Fn(&Case) -> bool) -> Vec<String> {
        let errors = |case: &Case| case.outcomes[0].errors().count();
        // A large source is sent only on request, and is costly to build.
        let cases = self.cases.iter().filter(|case| case.source.len() <= LARGE_SOURCE);
        let crowded: Vec<_> = cases.clone().filter(|it| errors(it) > 1 && is_wanted(it)).collect();
        if crowded.is_empty() {
            return Vec::new();
        }
        let mut by_text: HashMap<_, Vec<_>> = HashMap::new();
        for case in cases.filter(|case| errors(case) == 1) {
            for fault in Fault::all_in(case) {
                by_text.entry(fault.text.clone()).or_default().push((case, fault));
            }
        }
        let is_tested = |case: &Case, fault: &Fault| {
            let shows_it = |(other, alone): &(&Case, Fault)| {
                let is_its_own = other.parent.as_ref() == Some(&case.id);
                alone.is_like(fault) && (is_its_own || is_open(case) || !is_open(other))
            };
            match &fault.text {
                Some(_) => by_text.get(&fault.text).into_iter().flatten().any(shows_it),
                None => by_text.values().flatten().any(shows_it),
            }
        };
        let lines = crowded.into_iter().filter_map(|case| {
            let faults = Fault::all_in(case);
            let untested = faults.iter().filter(|fault| !is_tested(case, fault));
            let named: Vec<_> = untested.take(MOST_NAMED).map(Fault::describe).collect();
            if named.is_empty() {
                return None;
            }
            Some(format!("{}:{}: {}: {}", case.file, case.line, case.id, named.join(", ")))
        });
        lines.collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::base::yaml::Document;
    use crate::languages::{Language, Revisions, Suite, Wanted, bundled, load};

    /// What is said of a suite with these `cases`, each less its name.
    fn lines(cases: &[&str]) -> Vec<String> {
        let parse = |yaml: &str| Document::parse("f.yaml", yaml.as_bytes()).unwrap();
        let declaration = "{spec: {title: T}, kinds: [{id: k}], codes: [{id: a}, {id: b}],
                            rulings: [{id: r, question: Q, choice: C}]}";
        let mut suite =
            Suite::new(Language::read(&parse(declaration), "l", bundled::base).unwrap());
        let cases = cases.iter().enumerate().map(|(name, it)| format!("{{name: {name}, {it}}}"));
        let file = format!("cases: [{}]", cases.collect::<Vec<_>>().join(", "));
        suite.add(&parse(&file), "f", false).unwrap();
        suite.faults_never_alone(|_| true)
    }

    const BOTH: &str = "source: 'é! ?', diagnostics: [{code: a, text: '!'}, {code: a, text: '?'}]";
    const SECOND: &str = "source: '?', diagnostics: [{code: a, text: '?'}]";

    #[test]
    fn every_fault_of_a_bundled_case_is_tested_alone() {
        let wanted = Wanted { revisions: Revisions::All, ..Wanted::new(&[], &[]) };
        let suites = load(wanted).unwrap().suites;
        assert!(suites.iter().any(|suite| suite.language.base().is_some()));
        let lines: Vec<_> = suites.iter().flat_map(|it| it.faults_never_alone(|_| true)).collect();
        assert!(lines.is_empty(), "{} cases:\n{}", lines.len(), lines.join("\n"));
    }

    #[test]
    fn the_same_fault_has_the_same_code_text_and_neighbours() {
        assert_eq!(lines(&[BOTH]), ["f.yaml:1: l/f/0: `!` in `é! `, `?`"]);
        for (first, is_the_same) in [
            ("source: 'é!', diagnostics: [{code: a, text: '!'}]", true),
            ("source: 'x é! x', diagnostics: [{text: '!'}]", true),
            ("source: 'é!', diagnostics: [{code: b, text: '!'}]", false),
            ("source: 'é$', diagnostics: [{code: a, text: '$'}]", false),
            ("source: 'é!', diagnostics: [{code: a}]", false),
            ("source: 'ũ!', diagnostics: [{code: a, text: '!'}]", false),
            ("source: 'é!x', diagnostics: [{code: a, text: '!'}]", false),
            ("source: 'é!', diagnostics: [{code: a, text: '!'}], rulings: [r]", false),
        ] {
            assert_eq!(lines(&[BOTH, SECOND, first]).is_empty(), is_the_same, "{first}");
        }
    }

    #[test]
    fn another_fault_is_no_neighbour() {
        let touching = "source: '!?', diagnostics: [{code: a, text: '!'}, {code: a, text: '?'}],
                        alone: [{source: '!x', diagnostics: [{code: a, text: '!'}]}]";
        assert_eq!(lines(&[touching]).len(), 1);
        assert_eq!(lines(&[touching, SECOND]), [""; 0]);
    }

    #[test]
    fn of_two_nested_errors_the_inner_one_must_stand_alone() {
        let nested = "source: '(x?', diagnostics: [{code: b, text: '(x?'}, {code: a, text: '?'}]";
        assert_eq!(lines(&[nested]), ["f.yaml:1: l/f/0: `?`"]);
        assert_eq!(lines(&[nested, SECOND]), [""; 0]);
    }

    #[test]
    fn an_error_without_a_text_is_known_by_its_code() {
        let vague = "source: '! ?', diagnostics: [{code: a}, {code: b}]";
        assert_eq!(lines(&[vague, SECOND]), ["f.yaml:1: l/f/0: `b`"]);
    }
}
