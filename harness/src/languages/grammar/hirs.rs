//! Changes to parsed patterns, which regex-syntax calls `Hir`, and questions about them.

use regex_syntax::hir::{Capture, Class, ClassUnicode, Hir, HirKind};

use super::alphabet::{characters, class_of, holds};

/// `hir` with each literal, class and assertion replaced by what `leaf` makes of it.
pub fn map(hir: &Hir, leaf: &impl Fn(&Hir) -> Hir) -> Hir {
    rebuild(hir, leaf, false)
}

fn rebuild(hir: &Hir, leaf: &impl Fn(&Hir) -> Hir, backwards: bool) -> Hir {
    let inner = |it: &Hir| rebuild(it, leaf, backwards);
    match hir.kind() {
        HirKind::Repetition(it) => Hir::repetition(it.with(inner(&it.sub))),
        HirKind::Capture(Capture { index, name, sub }) => {
            Hir::capture(Capture { index: *index, name: name.clone(), sub: Box::new(inner(sub)) })
        }
        HirKind::Concat(subs) if backwards => Hir::concat(subs.iter().rev().map(inner).collect()),
        HirKind::Concat(subs) => Hir::concat(subs.iter().map(inner).collect()),
        HirKind::Alternation(subs) => Hir::alternation(subs.iter().map(inner).collect()),
        _ => leaf(hir),
    }
}

/// The only text that `hir` matches, if it is a plain literal.
pub fn text(hir: &Hir) -> Option<&str> {
    match hir.kind() {
        HirKind::Empty => Some(""),
        HirKind::Literal(text) => str::from_utf8(&text.0).ok(),
        _ => None,
    }
}

/// The exact text with which `hir` starts, and the rest of it.
pub fn split_text(hir: &Hir) -> (&str, Hir) {
    match (hir.kind(), text(hir)) {
        (_, Some(text)) => (text, Hir::empty()),
        (HirKind::Concat(subs), _) if let Some(text) = text(&subs[0]) => {
            (text, Hir::concat(subs[1..].to_vec()))
        }
        _ => ("", hir.clone()),
    }
}

/// The characters that `hir` matches, if each of its matches is one character.
pub fn class(hir: &Hir) -> Option<ClassUnicode> {
    match hir.kind() {
        HirKind::Class(class) => Some(characters(class)),
        _ => text(hir)?.parse().ok().map(|it| class_of([(it, it)])),
    }
}

/// A pattern for the same texts, read from right to left.
pub fn reversed(hir: &Hir) -> Hir {
    let leaf = |leaf: &Hir| match (leaf.kind(), text(leaf)) {
        (HirKind::Look(look), _) => Hir::look(look.reversed()),
        (_, Some(text)) => Hir::literal(text.chars().rev().collect::<String>().into_bytes()),
        _ => leaf.clone(),
    };
    rebuild(hir, &leaf, true)
}

/// A pattern for the same texts, with their ASCII letters in either case.
pub fn ignoring_case(hir: &Hir) -> Hir {
    let either_case = |mut class: ClassUnicode| {
        // `[^a]` is to lose the `A`, and not to gain the `a`.
        let is_negated = holds(&class, char::MAX);
        for small in 'a'..='z' {
            let pair = [small, small.to_ascii_uppercase()];
            if holds(&class, pair[0]) != holds(&class, pair[1]) {
                let pair = class_of(pair.map(|it| (it, it)));
                if is_negated { class.difference(&pair) } else { class.union(&pair) }
            }
        }
        Hir::class(Class::Unicode(class))
    };
    map(hir, &|leaf| match (leaf.kind(), text(leaf)) {
        (HirKind::Class(class), _) => either_case(characters(class)),
        (_, Some(text)) => {
            Hir::concat(text.chars().map(|it| either_case(class_of([(it, it)]))).collect())
        }
        _ => leaf.clone(),
    })
}

/// Whether a match of `hir` may start with `first`. It is never wrongly `false`.
pub fn may_start_with(hir: &Hir, first: char) -> bool {
    match hir.kind() {
        HirKind::Literal(_) => text(hir).is_none_or(|it| it.starts_with(first)),
        HirKind::Class(Class::Unicode(class)) => holds(class, first),
        HirKind::Class(class) => holds(&characters(class), first),
        HirKind::Concat(subs) => {
            let is_needed = |it: &Hir| it.properties().minimum_len().is_some_and(|it| it > 0);
            let last = subs.iter().position(is_needed).unwrap_or(subs.len() - 1);
            subs[..=last].iter().any(|it| may_start_with(it, first))
        }
        other => other.subs().iter().any(|it| may_start_with(it, first)),
    }
}
