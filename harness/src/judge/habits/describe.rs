//! Puts inferred habits into words, and into the lines of a profile.

use super::Inferred;
use crate::base::wording::{count, quote};
use crate::base::yaml::word;
use crate::drivers::profile::{DropInserted, Habits};
use crate::languages::Language;
use crate::model::Countings;
use crate::model::counting::Question;

/// The most names that a sentence lists.
const MOST_LISTED: usize = 4;
/// The most lines of a message, and the most bytes in one.
const MOST_LINES: usize = 200;
const LONGEST_LINE: usize = 400;

fn list(names: &[String]) -> String {
    let listed = Vec::from_iter(names.iter().take(MOST_LISTED).map(quote)).join(", ");
    match names.len().saturating_sub(MOST_LISTED) {
        0 => listed,
        more => format!("{listed} and {more} more"),
    }
}

/// A line on counting, one on names and one on values, each only if `inferred` has something unusual.
pub fn summary(inferred: &Habits, language: &Language) -> Vec<String> {
    let (countings, usual) = (&inferred.countings, Countings::only(&language.counting));
    let answers = Countings::only(&countings.nearest(&language.counting));
    let mut counting = Vec::new();
    for (topic, questions) in
        [("offsets", Question::ABOUT_OFFSETS), ("positions", Question::ABOUT_POSITIONS)]
    {
        let unusual = questions.iter().filter(|it| answers.words(**it) != usual.words(**it));
        let words = Vec::from_iter(unusual.filter_map(|it| answers.words(*it)));
        counting.extend(words.first().map(|_| format!("{topic}: {}", words.join(", "))));
    }

    let mut names = Vec::new();
    for (noun, map) in [("kind", &inferred.kinds), ("code", &inferred.codes)] {
        let entries = Vec::from_iter(map.entries().into_iter().filter(|it| it.0 != "*"));
        let wide =
            Vec::from_iter(entries.iter().filter(|it| it.1.len() > 1).map(|it| it.0.clone()));
        if !wide.is_empty() {
            let verb = if wide.len() == 1 { "stands" } else { "each stand" };
            names.push(format!(
                "{} of its own ({} {verb} for several of ours)",
                count(entries.len(), noun),
                list(&wide)
            ));
        } else if !entries.is_empty() {
            names.push(format!("{} of its own", count(entries.len(), noun)));
        }
    }
    let mut values = Vec::new();
    let add = |parts: &mut Vec<String>, what: &str, names: &[String]| {
        parts.extend(names.first().map(|_| format!("{what} {}", list(names))));
    };
    add(&mut names, "errors are", &inferred.error_kinds.names());
    add(&mut names, "left out are", &inferred.drop.names());
    if inferred.drop_inserted != DropInserted::None {
        names.push("empty tokens are left out".to_owned());
    }
    add(&mut values, "not cooked, and so not checked, in", &inferred.raw_values);
    add(&mut values, "given as the text of", &inferred.cooked_texts.names());

    let topics = [("", counting), ("names: ", names), ("values: ", values)]
        .into_iter()
        .filter(|it| !it.1.is_empty());
    topics.map(|(topic, parts)| format!("inferred {topic}{}", parts.join("; "))).collect()
}

/// The lines of a profile that state `habits`.
pub fn yaml(habits: &Habits) -> Vec<String> {
    let mut lines = Vec::new();
    for (key, values) in habits.lines() {
        if matches!(key, "kinds" | "codes") {
            lines.push(format!("{key}:"));
            lines.extend(values.iter().map(|it| format!("  {it}")));
        } else {
            lines.push(format!("{key}: {}", values.concat()));
        }
    }
    lines
}

/// One message for all the `cases` that failed on an unmapped name, ending in lines to paste into the profile.
pub fn missing_names(inferred: &Inferred, cases: usize, language: &Language) -> Option<String> {
    if inferred.is_refused {
        return None;
    }
    let (mut missing, found) = (Habits::default(), &inferred.names);
    let own = found.kinds.entries().into_iter().filter(|it| !language.has_kind(&it.0));
    own.for_each(|(name, ours)| missing.kinds.insert(&name, &ours));
    (missing.codes, missing.drop, missing.error_kinds) =
        (found.codes.clone(), found.drop.clone(), found.error_kinds.clone());
    let untold = Vec::from_iter(inferred.untold_kinds.iter().chain(&inferred.untold_codes));
    let names = missing.kinds.entries().len()
        + missing.codes.entries().len()
        + untold.len()
        + missing.drop.names().len()
        + missing.error_kinds.names().len();
    let mut lines = vec![format!(
        "{} kept {} from being judged. Put `infer: true` into the profile, or what the cases suggest:",
        count(names.max(1), "unmapped name"),
        count(cases, "case")
    )];
    lines.extend(yaml(&missing));
    lines.extend(untold.iter().map(|it| format!("# {}: no case tells", word(it))));
    let shown = lines.iter().take(MOST_LINES).map(|it| &it[..it.floor_char_boundary(LONGEST_LINE)]);
    Some(shown.collect::<Vec<_>>().join("\n"))
}
