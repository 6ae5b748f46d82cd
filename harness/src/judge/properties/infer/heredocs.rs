//! Infers whether a lexer takes the body of a here-document out of its place.
//!
//! The body follows the line that opens it. Some lexers give it at once, before the rest of that
//! line, and some give it no token at all.

use super::super::conventions::Conventions;
use super::probes::Probes;
use crate::model::Reply;

const OPENERS: &[&str] = &["<<", "<<<"];

pub fn learn(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    let is_in_samples = probes
        .samples
        .iter()
        .any(|sample| sample.contains(OPENERS[0]) && probes.reply(sample).is_some_and(goes_back));
    let mut moves_body = |opener: &str| {
        let reply = probes.aside(&format!("ab({opener}EF, gh)\nij\nEF\n"));
        reply.is_some_and(|it| goes_back(&it) || lacks_body(&it))
    };
    conventions.moves_heredocs =
        is_in_samples || (OPENERS.iter().any(|it| moves_body(it)) && !moves_body(""));
}

/// Whether some token says that it starts before an earlier one. Empty tokens may stand anywhere.
fn goes_back(reply: &Reply) -> bool {
    let solid = reply
        .tokens
        .iter()
        .filter(|it| it.text.as_deref() != Some("") && (it.start.is_none() || it.start != it.end));
    !(solid.clone().filter_map(|it| it.start).is_sorted()
        && solid.filter_map(|it| it.line).is_sorted())
}

/// Whether the texts have the rest of the probe's first line, and not the body after it.
fn lacks_body(reply: &Reply) -> bool {
    let texts: String = reply.tokens.iter().filter_map(|it| it.text.as_deref()).collect();
    reply.is_valid() && texts.split_once("gh").is_some_and(|(_, rest)| !rest.contains("ij"))
}
