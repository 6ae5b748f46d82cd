//! Infers whether a lexer reports its whitespace, what it leaves out, and what it makes of a CR.

use std::collections::BTreeMap;
use std::ops::Range;

use super::super::conventions::{CarriageReturn, Conventions};
use super::super::left_out::{LeftOut, Tag, is_beside};
use super::super::lossless::{gaps, locate};
use super::super::spans::Layout;
use super::super::text::is_blank;
use super::probes::Probes;
use crate::model::Reply;

const QUOTES: [char; 3] = ['"', '\'', '`'];
/// The tags of most languages for templates.
const TAGS: &[Tag] = &[("{%", "%}"), ("{{", "}}"), ("{#", "#}"), ("<%", "%>"), ("<?", "?>")];
/// The control characters that end a file in some languages: Ctrl-Z, Ctrl-D and NUL.
const END_MARKS: [char; 3] = ['\u{1a}', '\u{4}', '\0'];

/// How often one sort of text was in a token, and how often in none.
#[derive(Clone, Copy, Default)]
struct Tally {
    kept: usize,
    lost: usize,
}

impl Tally {
    fn add(&mut self, is_lost: bool) {
        *(if is_lost { &mut self.lost } else { &mut self.kept }) += 1;
    }

    /// Whether it is left out too often for that to be a bug.
    fn is_left_out(self) -> bool {
        self.lost * 2 > self.kept
    }
}

fn spans(source: &str, reply: &Reply, conventions: &Conventions) -> Vec<Option<Range<usize>>> {
    locate(source, reply, &Layout::best(source, reply, conventions), conventions)
}

/// The quote that `text` starts with, or else the marks, such as `//`.
fn opener(text: &str) -> &str {
    let is_mark = |it: char| !it.is_alphanumeric() && !it.is_whitespace();
    let rest = text.strip_prefix(QUOTES).unwrap_or(text.trim_start_matches(is_mark));
    &text[..text.len() - rest.len()]
}

pub fn learn(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    let (mut spaces, mut breaks, mut indents) = <(Tally, Tally, Tally)>::default();
    let (mut left_out, mut openers) = (LeftOut::default(), BTreeMap::<_, Tally>::new());
    let is_plain =
        |source: &str| source.is_ascii() && !source.contains(['\r', '\u{b}', '\u{c}', '\u{1}']);
    let accepted =
        probes.all().filter(|(_, it)| it.diagnostics.is_empty() && conventions.accepts(it));
    for (source, reply) in
        accepted.filter(|it| is_plain(it.0) || probes.samples.iter().any(|sample| sample == it.0))
    {
        let spans = spans(source, reply, conventions);
        if spans.iter().any(Option::is_none) {
            continue;
        }
        let lost = gaps(source, &spans).into_iter().map(|it| (it, true));
        for (span, is_lost) in spans.iter().flatten().map(|it| (it.clone(), false)).chain(lost) {
            let text = &source[span.clone()];
            let is_inside = span.start > 0 && span.end < source.len();
            let starts_line = source[..span.start].ends_with('\n');
            if !is_blank(text) {
                // A comment has words in it. Quotes are left out by a lexer that cooks its strings.
                let is_comment = span.end < source.len() && text.contains(char::is_alphabetic);
                let opener = opener(text.trim_start());
                if is_comment || opener.starts_with(QUOTES) {
                    openers.entry(opener).or_default().add(is_lost);
                }
            } else if is_inside
                && !text.is_empty()
                && !TAGS.iter().any(|it| is_beside(*it, source, &span))
            {
                match (text.contains('\n'), starts_line) {
                    (true, _) => breaks.add(is_lost),
                    (false, true) => indents.add(is_lost),
                    (false, false) => spaces.add(is_lost),
                }
            }
        }
    }
    // Text that is kept at other times was lost by mistake.
    let never_kept = openers.iter().filter(|(_, tally)| tally.kept == 0);
    left_out.openers = never_kept.filter_map(|(opener, _)| opener.chars().next()).collect();
    if QUOTES.iter().any(|it| left_out.openers.contains(it)) {
        left_out.openers.extend(QUOTES);
    }
    (left_out.line_breaks, left_out.indentation) = (breaks.is_left_out(), indents.is_left_out());
    left_out.outer_line_breaks = !left_out.line_breaks && trims_line_breaks(probes, conventions);
    let has_places = conventions.has_offsets || !conventions.cooks;
    // A lexer of templates has no token for a space between words, but may have one in its tags.
    let reports = has_places && spaces.kept > 0 && !spaces.is_left_out();
    if reports && !skips_words(probes, conventions) {
        learn_rare_sorts(probes, &mut left_out, conventions);
        conventions.whitespace = Some(left_out);
    }
}

/// Whether it passes over plain words. Then its whitespace is part of the language, and other text is not.
fn skips_words(probes: &Probes<'_, '_>, conventions: &Conventions) -> bool {
    let source = probes.fill("W W");
    let lost = probes.reply(&source).map(|it| gaps(&source, &spans(&source, it, conventions)));
    lost.is_some_and(|lost| lost.into_iter().map(|it| &source[it]).eq([&probes.word; 2]))
}

/// Asks about each sort of text that only a few lexers leave out.
fn learn_rare_sorts(
    probes: &mut Probes<'_, '_>,
    left_out: &mut LeftOut,
    conventions: &Conventions,
) {
    let (usual, word) = (left_out.clone(), probes.word.clone());
    let samples = probes.samples.clone();
    let mut lost = |source: &str| {
        let reply = probes.reply(source).cloned().or_else(|| probes.aside(source));
        let Some(reply) = reply.filter(|it| it.diagnostics.is_empty()) else { return Vec::new() };
        let mut lost = gaps(source, &spans(source, &reply, conventions));
        lost.retain(|it| !usual.excuses(source, it));
        lost
    };
    let mut loses = |before: &str, text: &str, after: &str| {
        let own = before.len()..before.len() + text.len();
        let lost = lost(&format!("{before}{text}{after}"));
        lost.iter().any(|it| it.start <= own.start && own.end <= it.end)
    };
    left_out.continuations = loses(&format!("{word} "), "\\", &format!("\n{word}\n"));
    left_out.shebang = loses("", "#!/bin/sh", &format!("\n{word}\n"));

    // A lexer that stops at any control character has a bug, and so has one that stops only at NUL.
    let mut stops_at = |mark: &char| loses(&mark.to_string(), &format!("\n{word}\n"), "");
    let end_marks = Vec::from_iter(END_MARKS.into_iter().filter(&mut stops_at));
    if end_marks.iter().any(|it| *it != '\0') && !stops_at(&'\u{1}') {
        left_out.end_marks = end_marks;
    }

    for &tag @ (opener, closer) in TAGS {
        let own = ["-", "~"]
            .map(|mark| format!("{word}\n  {opener}{mark} {word} {mark}{closer}\n{word}"));
        let mut strips = |source: &String| {
            lost(source)
                .iter()
                .any(|it| is_blank(&source[it.clone()]) && is_beside(tag, source, it))
        };
        if samples.iter().chain(&own).any(&mut strips) {
            left_out.tags.push(tag);
        }
    }
}

/// Whether the lexer trims line breaks from the ends of a source before it starts. That must be
/// told from the bug of forgetting the last token. A lexer with that bug also loses a final space,
/// or gives a token for a line break between two words.
fn trims_line_breaks(probes: &Probes<'_, '_>, conventions: &Conventions) -> bool {
    let loses = |template| {
        let source = probes.fill(template);
        let spans = probes.reply(&source).map(|it| spans(&source, it, conventions));
        spans.is_some_and(|it| !gaps(&source, &it).is_empty())
    };
    let count = |template| probes.reply(&probes.fill(template)).map(|it| it.tokens.len());
    loses("\nW") || (loses("W\n") && !loses("W ") && count("W\nW") == count("W"))
}

pub fn learn_carriage_return(probes: &mut Probes<'_, '_>, conventions: &mut Conventions) {
    let samples = probes.samples.iter().map(|it| it.replace("\r\n", "\n"));
    let sources: Vec<_> = [probes.fill("W\nW\n")].into_iter().chain(samples).collect();
    let is_lines = |it: &String| it.contains('\n') && probes.kinds(it, conventions).is_some();
    let Some(with_lf) = sources.into_iter().find(is_lines) else { return };
    let with_crlf = with_lf.replace('\n', "\r\n");
    let before = probes.kinds(&with_lf, conventions).unwrap_or_default();
    conventions.carriage_return = match probes.kinds(&with_crlf, conventions) {
        None if forbids_carriage_return(probes, &with_crlf, conventions) => {
            CarriageReturn::Forbidden
        }
        None => CarriageReturn::PartOfLineBreak,
        Some(after) => {
            let has_own_kind = after
                .iter()
                .any(|it| !before.contains(it) && !conventions.space_kinds.contains(it));
            let ends_word =
                |span: Range<usize>| with_crlf[span].strip_suffix('\r') == Some(&probes.word);
            let spans = probes.reply(&with_crlf).map(|it| spans(&with_crlf, it, conventions));
            match has_own_kind || spans.into_iter().flatten().flatten().any(ends_word) {
                true => CarriageReturn::Ordinary,
                false => CarriageReturn::PartOfLineBreak,
            }
        }
    };
}

/// Whether the language forbids CR, as opposed to the lexer having forgotten about it. `rejected`
/// is a source with CRLF that the lexer did not accept. CR counts as forbidden if it has an error
/// code of its own, or if it is accepted nowhere, not even in a comment.
fn forbids_carriage_return(
    probes: &mut Probes<'_, '_>,
    rejected: &str,
    conventions: &Conventions,
) -> bool {
    if probes.reply(rejected).is_none() || probes.samples.iter().any(|it| it.contains("\r\n")) {
        return false;
    }
    let code = |source: &str| probes.reply(source)?.first_code();
    let has_own_code =
        code(rejected).is_some() && code(rejected) != code(&probes.fill("W \u{1} W"));
    let free_texts = probes.free_texts.clone();
    let mut with_cr = free_texts
        .iter()
        .map(|(before, after)| format!("{before}q\r{}", after.trim_start_matches(' ')));
    has_own_code || !with_cr.any(|it| probes.kinds(&it, conventions).is_some())
}
