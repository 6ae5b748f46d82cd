//! A Rust lexer as a cargo-fuzz target.
//!
//! The checks are those of `lexcheck fuzz`, from `judge::properties`; this module only calls them
//! and turns a violation into a panic. A fuzzer saves nothing but the failing input, so what is
//! checked must follow from that input alone, and never from those that came before it.

mod panics;
#[cfg(test)]
mod tests;

use std::any::TypeId;
use std::cell::RefCell;
use std::rc::Rc;

use crate::drivers::Lexer;
use crate::drivers::profile::Habits;
use crate::judge::properties::{Properties, Property, Violation};
use crate::model::Reply;

/// The environment variable that names the checks to leave out.
const WITHOUT: &str = "LEXCHECK_WITHOUT";

/// Lexed again after every input, to see whether the input left some state behind.
const PLAIN_SOURCE: &[u8] = b"ab 12 \"ab\"\nab\n";

/// Checks `lexer` on one input of a fuzzer. This is the whole of a cargo-fuzz target:
///
/// ```ignore
/// #![no_main]
/// use my_lexer::Mine;
/// libfuzzer_sys::fuzz_target!(|data: &[u8]| lexcheck::fuzz(&Mine, "mine", data));
/// ```
///
/// `language` is only passed on to the lexer, and can be any name. The lexer runs on the calling
/// thread. Unless it [takes bytes](Lexer::takes_bytes), it gets U+FFFD in place of those in `data`
/// that are not UTF-8.
///
/// The checks are those of `lexcheck fuzz`: `survives`, `spans`, `lossless`, `positions`,
/// `repeatable`, `line-endings` and `unicode`. Hangs and slow inputs are left to the fuzzer's own
/// time-out. To leave checks out, name them in the environment: `LEXCHECK_WITHOUT=unicode,lossless`.
///
/// The first call for a type of lexer and a language infers how the lexer counts and what it
/// reports, and prints that to standard error. It also adds a panic hook, which names the source
/// if the lexer panics.
///
/// # Panics
///
/// If the lexer does, or if a check fails, which is how a fuzzer learns of it. The message names the
/// check, says what should have held, and quotes the source.
#[track_caller]
pub fn fuzz<L: Lexer>(lexer: &L, language: &str, data: &[u8]) {
    thread_local!(static KNOWN: RefCell<Vec<(TypeId, Rc<Checks>)>> = const { RefCell::new(Vec::new()) });

    let known = KNOWN.with_borrow(|known| {
        let mut of_type = known.iter().filter(|(id, _)| *id == TypeId::of::<L>());
        of_type.find(|(_, checks)| checks.language == language).map(|(_, checks)| Rc::clone(checks))
    });
    let checks = known.unwrap_or_else(|| {
        let names = std::env::var(WITHOUT).unwrap_or_default();
        let without = parse_checks(&names).unwrap_or_else(|error| panic!("{error}"));
        let checks = Rc::new(Checks::learn(lexer, language, &without));
        checks.summary().iter().for_each(|line| eprintln!("lexcheck: {line}"));
        KNOWN.with_borrow_mut(|known| known.push((TypeId::of::<L>(), Rc::clone(&checks))));
        checks
    });
    if let Err(message) = checks.check(lexer, data) {
        panic!("{message}");
    }
}

/// Reads a list of checks, with commas between their names.
fn parse_checks(names: &str) -> Result<Vec<Property>, String> {
    let optional = Property::NAMES.iter().filter(|(_, property)| *property != Property::Survives);
    let parse = |name: &str| {
        optional.clone().find(|(known, _)| *known == name).map(|it| it.1).ok_or_else(|| {
            let known: Vec<_> = optional.clone().map(|it| it.0).collect();
            format!("{WITHOUT} names {name:?}; it may name {}", known.join(", "))
        })
    };
    names.split(',').map(str::trim).filter(|name| !name.is_empty()).map(parse).collect()
}

/// The checks, fitted to one lexer in one language.
struct Checks {
    language: String,
    properties: Properties,
    /// The lexer's first reply to [`PLAIN_SOURCE`].
    plain_reply: Reply,
}

impl Checks {
    fn learn(lexer: &dyn Lexer, language: &str, without: &[Property]) -> Self {
        let mut lex = |source: &[u8]| Some(panics::lex(lexer, language, source));
        let properties = Properties::learn(&Habits::default(), &[], &mut lex).without(without);
        let plain_reply = panics::lex(lexer, language, PLAIN_SOURCE);
        Self { language: language.to_owned(), properties, plain_reply }
    }

    /// What was inferred, and which checks are not applied.
    fn summary(&self) -> Vec<String> {
        let not_applied = Property::NAMES.iter().filter_map(|&(name, property)| {
            let reason = match property {
                Property::Linear => "it needs a clock, so only `lexcheck fuzz` has it",
                _ => self.properties.obstacle(property)?,
            };
            Some(format!("`{name}` is not applied: {reason}"))
        });
        self.properties.inferred().into_iter().chain(not_applied).collect()
    }

    /// The error is the message for the first check that fails.
    fn check(&self, lexer: &dyn Lexer, data: &[u8]) -> Result<(), String> {
        let text = (!lexer.takes_bytes()).then(|| String::from_utf8_lossy(data));
        let source = text.as_ref().map_or(data, |text| text.as_bytes());
        let lex = |source: &[u8]| panics::lex(lexer, &self.language, source);
        let reply = lex(source);

        // `repeatable` is checked first. A lexer that keeps state could fail any other check, and
        // the message would then hide the real reason.
        if self.properties.applies(Property::Repeatable) {
            for (repeated, first) in [(PLAIN_SOURCE, &self.plain_reply), (source, &reply)] {
                let later = lex(repeated);
                if let Some(violation) = Properties::compare(first, &later) {
                    let message = message(&violation, repeated, &later);
                    return Err(format!("{message}\n   after: {}", panics::literal(source)));
                }
            }
        }
        match self.properties.check(source, &reply, &mut |source| Some(lex(source))).first() {
            Some(violation) => Err(message(violation, source, &reply)),
            None => Ok(()),
        }
    }
}

fn message(violation: &Violation, source: &[u8], reply: &Reply) -> String {
    let (property, _) = violation.rule(reply);
    let sentence = violation.describe(source, reply);
    format!(
        "the check `{}` fails: {sentence}\n  source: {}",
        property.name(),
        panics::literal(source)
    )
}
