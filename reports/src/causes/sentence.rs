//! Says in one sentence what a group of failures has in common.
//!
//! The sentence names the group's most frequent effect. It names a trigger only if every failure with
//! that effect has it and most cases that have it fail; otherwise it says "some". Where no kind of
//! token or error says it all, the sentence ends with the requirements that the cases test.

use std::cmp::{Ordering, Reverse};
use std::collections::BTreeMap;

use super::effect::{self, Effect, Failure, Manner};
use super::inferred::NO_REPLY;
use super::trigger::{Census, Class, Evidence, Holder, Pattern, Trigger};
use crate::words::{counted, shorten};
use crate::{SymptomSort as Sort, visible, visible_bytes};

/// The most texts, and the most requirements, that one sentence names.
const MOST_NAMED: usize = 3;

pub(super) fn summary<'a>(group: &[&Failure<'a>], census: &Census<'a>) -> String {
    let mut by_effect: BTreeMap<Effect, Vec<&Failure>> = BTreeMap::new();
    for &failure in group {
        by_effect.entry(failure.effect).or_default().push(failure);
    }
    let failures = by_effect.values().max_by_key(|same| same.len()).map_or(group, |same| same);
    let (first, effect) = (failures[0], failures[0].effect);
    let shared = |failures: &[&Failure<'a>]| {
        let mut evidence = census.survey(failures);
        evidence.retain(|it| it.failing == failures.len() && it.is_fair() && !it.may_be_chance());
        evidence
    };
    // A trigger of the whole group says more than one that holds only for its main effect.
    let is_mixed = failures.len() < group.len();
    let (of_all, of_main) = (shared(group), shared(failures));
    let best_trigger = |fits: &dyn Fn(Holder) -> bool| {
        plainest(&of_all, fits).or_else(|| plainest(&of_main, fits))
    };
    let best = |fits: &dyn Fn(Holder) -> bool| best_trigger(fits).map(qualified);
    let anywhere = || best(&|_| true);
    let tokens = |kind: &str| {
        let of_any_kind = |it: Holder| is_mixed && matches!(it, Holder::Text | Holder::Valued);
        best(&|it| it == Holder::Token(kind) || of_any_kind(it))
            .or_else(|| only_text(failures).map(|text| the(kind, text)))
            .unwrap_or_else(|| format!("some {} tokens", name(kind)))
    };
    let after = |word: &str| {
        let trigger = best_trigger(&|_| true).map(|it| it.trigger);
        let narrows = |it: &Trigger| it.holder != Holder::Text || it.pattern != Pattern::Any;
        trigger.filter(narrows).map(|it| format!(" {word} {}", phrase(it))).unwrap_or_default()
    };
    let sources = || anywhere().unwrap_or_else(|| "some sources".to_owned());
    let manner = first.manner.filter(|_| group.iter().all(|it| it.manner == first.manner));
    let did = match effect {
        Effect::Fixed => return "the known-failure list names cases that pass now".to_owned(),
        Effect::Stateful => "fails on sources that it gets right in a new process".to_owned(),
        Effect::Plain(Sort::Slip, _) => return first.symptom.summary.clone().unwrap_or_default(),
        Effect::Plain(Sort::AmbiguousCase, _) => {
            return "some cases do not say which of two equal texts they mean".to_owned();
        }
        Effect::Line => return format!("line numbers are wrong{}", after("after")),
        Effect::Column if first.symptom.expected.as_ref().is_none_or(|it| it.line.is_none()) => {
            return format!("lines or columns are wrong{}", after("after"));
        }
        Effect::Column => return format!("columns are wrong{}", after("after")),
        Effect::Plain(sort, detail) => plain(sort, detail, &sources()),
        Effect::Accepted(code) => {
            let is_error = |it: Holder| it == Holder::Error(code) || it == Holder::AnyError;
            match best_trigger(&is_error).filter(|it| it.passing == 0).map(|it| it.trigger) {
                Some(Trigger { holder: Holder::AnyError, pattern: Pattern::Any }) => {
                    "accepts invalid sources".to_owned()
                }
                Some(Trigger { pattern: Pattern::Any, .. }) if only_text(failures).is_none() => {
                    format!("accepts text that should give {}", error(code))
                }
                // What faulty texts have in common, such as the dot of `1.5e`, valid ones have too.
                _ => return format!("the lexer accepts {}", faulty_texts(failures, code)),
            }
        }
        Effect::Rejected(code) => {
            let what = anywhere().unwrap_or_else(|| "some valid sources".to_owned());
            let how =
                if code.is_empty() { String::new() } else { format!(", with {}", error(code)) };
            format!("rejects {what}{how}")
        }
        Effect::Code { actual, .. } if is_mixed && manner.is_some() => {
            format!("gives the code {} to other errors", name(actual))
        }
        Effect::Code { expected, actual } => {
            format!("gives the code {} in place of {}", name(actual), name(expected))
        }
        Effect::Kind { expected, actual } => {
            format!("gives the kind {} to {}", name(actual), tokens(expected))
        }
        Effect::Split(kind) => format!("splits {}", tokens(kind)),
        Effect::RunsOn(kind) => format!("reads past the end of {}", tokens(kind)),
        Effect::Lost(kind) => format!("loses {}", tokens(kind)),
        Effect::LastLost => "loses the last token of the source".to_owned(),
        Effect::Extra => "gives tokens for text that it should skip".to_owned() + &after("in"),
        Effect::Count(Ordering::Greater) => format!("gives too many tokens for {}", sources()),
        Effect::Count(Ordering::Less) => format!("gives too few tokens for {}", sources()),
        Effect::Count(Ordering::Equal) => format!("gives the wrong tokens for {}", sources()),
        Effect::Span(kind) => format!("gives the wrong span to {}{}", tokens(kind), shift(manner)),
        Effect::Value(kind) if manner == Some(Manner::Uncooked) => {
            format!("gives the uncooked text as the value of {}", tokens(kind))
        }
        Effect::Value(kind) => format!("gives the wrong value to {}", tokens(kind)),
    };
    let says_it_all = |it: &Evidence| {
        let Trigger { holder, pattern } = it.trigger;
        let is_a_kind = matches!(holder, Holder::Token(_) | Holder::Error(_) | Holder::AnyError);
        it.passing == 0 && is_a_kind && matches!(pattern, Pattern::Any | Pattern::Is(_))
    };
    let depends_on_source = match effect {
        Effect::Plain(sort, _) => matches!(sort, Sort::Crash | Sort::Hang | Sort::ErrorPlace),
        effect => effect != Effect::LastLost,
    };
    // A requirement is a trigger too, which the sentence may have named already.
    let is_named =
        |it: &Evidence| matches!(it.trigger.holder, Holder::Requirement(id) if did.contains(id));
    if !depends_on_source || of_main.iter().any(is_named) || of_all.iter().any(says_it_all) {
        return format!("the lexer {did}");
    }
    format!("the lexer {did}{}", requirements(group, census))
}

/// Names the requirements that most of the cases of `group` test, and few passing ones do. It is empty
/// if there are none.
fn requirements<'a>(group: &[&Failure<'a>], census: &Census<'a>) -> String {
    let mut evidence = census.survey(group);
    evidence.retain(|it| it.is_fair() && it.failing > 1);
    evidence.sort_by_key(|it| Reverse(it.failing));
    let (mut ids, mut left) = (Vec::new(), group.to_vec());
    for Evidence { trigger, .. } in evidence {
        let Holder::Requirement(id) = trigger.holder else { continue };
        let cites = |failure: &&Failure| failure.case.covers.iter().any(|it| it == id);
        if ids.len() < MOST_NAMED && left.iter().any(cites) {
            left.retain(|failure| !cites(failure));
            ids.push(name(id));
        }
    }
    match left.len() {
        0 => format!("; the cases test {}", listed(ids, "or")),
        others if 2 * others < group.len() => {
            format!("; most of the cases test {}", listed(ids, "or"))
        }
        _ => String::new(),
    }
}

/// The texts that were accepted, and the error with the `code` that they should give.
fn faulty_texts(failures: &[&Failure], code: &str) -> String {
    let texts =
        failures.iter().filter_map(|it| effect::text(it.case, it.symptom.expected.as_ref()?));
    let mut texts: Vec<_> = texts.filter(|text| !text.is_empty()).collect();
    texts.sort_by_key(|&text| (text.len(), text));
    texts.dedup();
    let named = listed(texts.iter().take(MOST_NAMED).map(|text| quoted(text)).collect(), "and");
    match texts.len() {
        0 => format!("some text that should give {}", error(code)),
        1 => format!("the text {named} where it should give {}", error(code)),
        2..=MOST_NAMED => format!("the texts {named} where it should give {}", error(code)),
        _ => format!("texts such as {named} where it should give {}", error(code)),
    }
}

/// `a, b and c`, with `word` before the last.
fn listed(mut items: Vec<String>, word: &str) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {word} {last}", items.join(", ")) }
}

fn plain(sort: Sort, detail: Option<&str>, sources: &str) -> String {
    match (sort, detail) {
        (Sort::Crash, _) => format!("crashes on {sources}"),
        (Sort::Hang, _) => format!("hangs on {sources}"),
        (Sort::Protocol, _) => format!("prints something that is no reply for {sources}"),
        (_, Some(NO_REPLY)) => format!("gives no reply for {sources}"),
        (Sort::BrokenSpan, _) => format!("gives spans that do not fit the source for {sources}"),
        (Sort::Unmapped, _) => "uses names that the profile does not map".to_owned(),
        (Sort::Unreported, Some(aspect)) => {
            format!("leaves out {} that the profile requires", name(aspect))
        }
        (Sort::Eof, _) => {
            "sends no `eof` after its last token, and the spec demands one".to_owned()
        }
        (Sort::ErrorPlace, _) => format!("puts the error in the wrong place for {sources}"),
        (Sort::Diagnostics, _) => format!("gives other diagnostics than it should for {sources}"),
        (Sort::Docs, _) => "reports doc comments wrongly".to_owned(),
        _ => format!("gives a wrong answer for {sources}"),
    }
}

/// The best trigger to name in a sentence. One that few passing cases have is preferred, and so is
/// one that is easy to read.
fn plainest<'a>(evidence: &[Evidence<'a>], fits: &dyn Fn(Holder) -> bool) -> Option<Evidence<'a>> {
    let cost = |it: &&Evidence| {
        let holder = match it.trigger.holder {
            Holder::Token(_) | Holder::Error(_) => 0,
            Holder::AnyError | Holder::Gap | Holder::Valued => 1,
            Holder::Text => 2,
            Holder::Requirement(_) => 9,
        };
        let pattern = match it.trigger.pattern {
            Pattern::Any => 0,
            Pattern::Is(text) => 3 + text.len() / 8,
            Pattern::HasClass(_) | Pattern::EndsInput => 4,
            Pattern::StartsWith(_) | Pattern::Has(_) => 5,
            Pattern::StartsWithClass(_) | Pattern::EndsWith(_) => 6,
        };
        holder + pattern + 20 * it.passing / it.failing
    };
    evidence.iter().filter(|it| fits(it.trigger.holder)).min_by_key(cost).copied()
}

/// The text of the expected token, if it is the same in all the `failures`.
fn only_text<'a>(failures: &[&Failure<'a>]) -> Option<&'a [u8]> {
    let mut texts = failures.iter().map(|it| effect::text(it.case, it.symptom.expected.as_ref()?));
    let first = texts.next()??;
    texts.all(|text| text == Some(first)).then_some(first)
}

/// The things that have a trigger, with "some" if a case that has it passes.
fn qualified(Evidence { trigger, passing, .. }: Evidence) -> String {
    let things = phrase(trigger);
    match (trigger.holder, trigger.pattern) {
        _ if passing == 0 => things,
        // "Almost any source" allows for them already.
        (Holder::Text, Pattern::Any) => things,
        (Holder::Requirement(_), _) => format!("some of {things}"),
        (_, Pattern::Is(_)) => format!("{things} in some sources"),
        _ => format!("some {things}"),
    }
}

/// The things that have a trigger, as in ``string tokens that contain `\t` ``.
fn phrase(Trigger { holder, pattern }: Trigger) -> String {
    match (holder, pattern) {
        (Holder::Token(kind), Pattern::Is(text)) => the(kind, text),
        (Holder::Token(kind), _) => such(&format!("{} tokens", name(kind)), pattern),
        (Holder::Error(code), _) => {
            format!("{} that should give {}", such("text", pattern), error(code))
        }
        (Holder::AnyError, _) => such("invalid text", pattern),
        (Holder::Gap, _) => such("whitespace or comments", pattern),
        (Holder::Valued, Pattern::Any) => "tokens of every kind".to_owned(),
        (Holder::Valued, _) => such("tokens", pattern),
        (Holder::Text, Pattern::Any) => "almost any source".to_owned(),
        (Holder::Text, _) => such("text", pattern),
        (Holder::Requirement(id), _) => format!("the cases of the requirement {}", name(id)),
    }
}

/// ``the operator `+` ``, or the text alone where it is its own kind.
fn the(kind: &str, text: &[u8]) -> String {
    if kind.as_bytes() == text {
        quoted(text)
    } else {
        format!("the {} {}", name(kind), quoted(text))
    }
}

/// `things`, narrowed to those that match `pattern`.
fn such(things: &str, pattern: Pattern) -> String {
    let class = |class| match class {
        Class::NonAscii => "a character beyond ASCII",
        Class::Astral => "a character beyond U+FFFF",
        Class::Control => "a control character",
        Class::Digit => "a digit",
        Class::Letter => "a letter",
        Class::Capital => "a capital letter",
    };
    match pattern {
        Pattern::Any => things.to_owned(),
        Pattern::Is(text) => format!("the text {}", quoted(text)),
        Pattern::EndsInput => format!("{things} at the end of the source"),
        // Quoted, these would look like the escapes `\n`, `\r` and `\t`.
        Pattern::Has(b"\n") => format!("{things} containing a line break"),
        Pattern::Has(b"\r") => format!("{things} containing a CR"),
        Pattern::Has(b"\t") => format!("{things} containing a tab"),
        Pattern::Has(text) => format!("{things} containing {}", quoted(text)),
        Pattern::HasClass(it) => format!("{things} containing {}", class(it)),
        Pattern::StartsWith(text) => format!("{things} starting with {}", quoted(text)),
        Pattern::StartsWithClass(it) => format!("{things} starting with {}", class(it)),
        Pattern::EndsWith(text) => format!("{things} ending in {}", quoted(text)),
    }
}

/// How far the spans are off, such as `: it ends 1 byte early`. It is empty if they are not all off
/// by the same amount.
fn shift(manner: Option<Manner>) -> String {
    let Some(Manner::Shifted(start, end)) = manner else { return String::new() };
    let parts = [("starts", start), ("ends", end)].into_iter().filter(|(_, by)| *by != 0);
    let parts = parts.map(|(verb, by)| {
        let way = if by < 0 { "early" } else { "late" };
        format!("{verb} {} {way}", counted(by.unsigned_abs(), "byte"))
    });
    match parts.collect::<Vec<_>>().join(" and ") {
        words if words.is_empty() => words,
        words => format!(": it {words}"),
    }
}

fn error(code: &str) -> String {
    if code.is_empty() { "an error".to_owned() } else { format!("the error {}", name(code)) }
}

fn name(name: &str) -> String {
    visible(&shorten(name, 60))
}

fn quoted(text: &[u8]) -> String {
    format!("`{}`", shorten(&visible_bytes(text), 40))
}
