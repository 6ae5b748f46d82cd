//! Spells out texts from a pattern: a plain one, some that differ from it in one place, and random ones.

use fastrand::Rng;
use regex_syntax::hir::{ClassUnicode, Hir, HirKind, Repetition};

use crate::languages::grammar::alphabet::{characters, class_of, holds};

/// The most variants of one part of a pattern.
const MOST_VARIANTS: usize = 1000;
/// The most bytes in all those variants.
const MOST_BYTES: usize = 1 << 20;

/// Characters beyond ASCII that lexers often get wrong.
pub const UNUSUAL: &str = "é\u{80}\u{85}\u{a0}\u{301}\u{663}\u{7ff}\u{800}\u{2028}中\u{d7ff}\u{e000}\
                           \u{feff}\u{fffd}\u{ffff}\u{10000}𝒜😀\u{10ffff}";

/// How a pattern's plain text is spelled.
#[derive(Clone, Copy)]
pub struct Style {
    /// Chooses a member of a class.
    pub pick: fn(&ClassUnicode) -> Option<char>,
    /// Whether to take each optional part once. Otherwise only those such as `[a-z]*` are taken.
    pub is_full: bool,
}

pub struct Spelled {
    /// A text that takes the first of all alternatives.
    pub plain: String,
    /// The plain text with one alternative or one count changed. The counts lie on both sides of each
    /// edge of a repeat, so not all of these match.
    pub variants: Vec<String>,
}

fn limited(variants: impl Iterator<Item = String>) -> Vec<String> {
    let mut bytes = 0;
    let fits = |text: &String| {
        bytes += text.len();
        bytes <= MOST_BYTES
    };
    variants.take(MOST_VARIANTS).take_while(fits).collect()
}

/// `None` if `hir` matches nothing.
pub fn spell(hir: &Hir, style: Style) -> Option<Spelled> {
    let only = |plain: String| Some(Spelled { plain, variants: Vec::new() });
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => only(String::new()),
        HirKind::Literal(text) => only(String::from_utf8_lossy(&text.0).into_owned()),
        HirKind::Class(class) => only((style.pick)(&characters(class))?.into()),
        HirKind::Capture(capture) => spell(&capture.sub, style),
        HirKind::Repetition(repetition) => match spell(&repetition.sub, style) {
            Some(once) => Some(repeated(repetition, &once, style)),
            None => only(String::new()).filter(|_| repetition.min == 0),
        },
        HirKind::Alternation(subs) => {
            let each: Vec<_> = subs.iter().filter_map(|it| spell(it, style)).collect();
            let others = each.iter().skip(1).map(|it| &it.plain);
            let variants = others.chain(each.iter().flat_map(|it| &it.variants));
            Some(Spelled {
                plain: each.first()?.plain.clone(),
                variants: limited(variants.cloned()),
            })
        }
        HirKind::Concat(subs) => {
            let parts = subs.iter().map(|it| spell(it, style)).collect::<Option<Vec<_>>>()?;
            let joined = |parts: &[Spelled]| parts.iter().map(|it| &*it.plain).collect::<String>();
            let variants = parts.iter().enumerate().flat_map(|(index, part)| {
                let (before, after) = (&parts[..index], &parts[index + 1..]);
                part.variants.iter().map(move |it| joined(before) + it + &joined(after))
            });
            Some(Spelled { plain: joined(&parts), variants: limited(variants) })
        }
    }
}

fn repeated(
    Repetition { min, max, sub, .. }: &Repetition,
    once: &Spelled,
    style: Style,
) -> Spelled {
    let times = |count: u32| once.plain.repeat(count as usize);
    let is_a_run = max.is_none() && matches!(sub.kind(), HirKind::Class(_));
    let (some, usual) = (*min.max(&1), *min.max(&u32::from(style.is_full || is_a_run)));
    let edges = [Some(*min), max.or(Some(some + 1)), min.checked_sub(1), max.map(|it| it + 1)];
    let counted = edges.into_iter().flatten().filter(|&it| it != usual).map(times);
    let inner = once.variants.iter().map(|it| it.clone() + &times(some - 1));
    let inner = inner.take(MOST_VARIANTS - edges.len() - 1);
    let variants = (usual == 0).then(|| times(1)).into_iter().chain(inner).chain(counted);
    Spelled { plain: times(usual), variants: limited(variants) }
}

/// A random member of `class`, and mostly a printable ASCII one.
pub fn random_character(class: &ClassUnicode, rng: &mut Rng) -> Option<char> {
    let within = |first, last| {
        let mut part = class_of([(first, last)]);
        part.intersect(class);
        Some(part).filter(|it| !it.ranges().is_empty())
    };
    let part = match rng.u8(..20) {
        0 => None,
        1 => match rng.choose_multiple(UNUSUAL.chars().filter(|&it| holds(class, it)), 1)[..] {
            [unusual] => return Some(unusual),
            _ => None,
        },
        2 | 3 => within('\t', '\r'),
        _ => within(' ', '~'),
    };
    let part = part.or_else(|| within('\0', '\x7f').filter(|_| rng.bool()));
    let range = rng.choice(part.as_ref().unwrap_or(class).ranges())?;
    Some(rng.char(range.start()..=range.end()))
}

/// Appends a random text that `hir` matches. Once `fuel` is used up, repeats are as short as they may be.
pub fn random(hir: &Hir, rng: &mut Rng, fuel: &mut usize, text: &mut String) {
    *fuel = fuel.saturating_sub(1);
    match hir.kind() {
        HirKind::Literal(literal) => *text += &String::from_utf8_lossy(&literal.0),
        HirKind::Class(regex_syntax::hir::Class::Unicode(class)) => {
            text.extend(random_character(class, rng));
        }
        HirKind::Class(class) => text.extend(random_character(&characters(class), rng)),
        HirKind::Alternation(subs) => random(&subs[rng.usize(..subs.len())], rng, fuel, text),
        HirKind::Repetition(Repetition { min, max, sub, .. }) => {
            let most_extra = if rng.u8(..8) == 0 { 24 } else { 3 };
            for count in 0..rng.u32(*min..=max.unwrap_or(u32::MAX).min(min + most_extra)) {
                if count < *min || *fuel > 0 {
                    random(sub, rng, fuel, text);
                }
            }
        }
        other => other.subs().iter().for_each(|it| random(it, rng, fuel, text)),
    }
}
