//! Turns a syntax error into a problem that names its cure.
//!
//! The parser's own message is about YAML's grammar, and often about a later line: for
//! `[operator, #]` it misses a `]` on the line below. So this module looks at the text around the
//! error, guesses what was meant, and parses the file again with that repair. A repair is offered
//! only if it gets the parser past the error. None of this runs for a file that parses.

use std::ops::Range;

use super::cursor::Cursor;
use super::parse::parse;
use super::problem::{Hint, Problem, Refusal};
use super::write::quoted;

/// How many bytes before an error are searched for its cause.
const REACH: usize = 4096;
/// The most repairs that are tried, and the most bytes that all the tries may parse.
const MAX_TRIES: usize = 64;
const MAX_TRIED_BYTES: usize = 16 << 20;
/// The keys whose value is likely to be code, even when it starts with a bracket.
const KEYS_OF_CODE: &[&str] = &["source:", "text:", "value:"];

/// Improves on the parser's `refusal` of `text` where it can.
pub fn explain(text: &str, refusal: Refusal) -> Refusal {
    let at = text.floor_char_boundary(refusal.at);
    match refusal.problem {
        Problem::Syntax { message, .. } => {
            let cure = bad_escape(text, at).or_else(|| block_indentation(text, at));
            cure.or_else(|| missing_quotes(text, at)).unwrap_or_else(|| match hint(text, at) {
                Some((line, hint)) => Problem::Syntax { message, hint: Some(hint) }.at(line),
                None => Problem::Syntax { message, hint: None }.at(at),
            })
        }
        problem @ Problem::Tag(_) => missing_quotes(text, at).unwrap_or(problem.at(at)),
        problem => problem.at(at),
    }
}

/// Whether the parser gets past both `range` and the `error` once `range` is replaced.
fn repairs(text: &str, error: usize, range: Range<usize>, replacement: &str) -> bool {
    let repaired = [&text[..range.start], replacement, &text[range.end..]].concat();
    let next = parse(&repaired).map_or_else(Some, |parsed| parsed.rest);
    next.is_none_or(|next| next.at + range.len() > error.max(range.end) + replacement.len())
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

fn line_from(text: &str, at: usize) -> &str {
    text[at..].lines().next().unwrap_or_default()
}

/// Looks for a cause that is hard to see, on the line of the error and on the one before it.
/// Returns it with the offset of its line.
fn hint(text: &str, error: usize) -> Option<(usize, Hint)> {
    let start = line_start(text, error);
    [start, line_start(text, start.saturating_sub(1))].into_iter().find_map(|line| {
        let hint = match line_from(text, line).trim_start_matches(' ') {
            rest if rest.starts_with('\t') => Hint::Tab,
            rest if rest.starts_with("```") => Hint::MarkdownFence,
            rest if rest.starts_with('\u{a0}') || rest.contains(":\u{a0}") => Hint::NoBreakSpace,
            _ => return None,
        };
        Some((line, hint))
    })
}

/// The parser stops at the backslash of an unknown escape, or at the digits of a wrong number.
fn bad_escape(text: &str, error: usize) -> Option<Refusal> {
    let is_number = ["\\x", "\\u", "\\U"].iter().any(|it| text[..error].ends_with(it));
    let at = if is_number { error - 2 } else { error };
    if !text[at..].starts_with('\\') || !repairs(text, error, at..at + 1, "\\\\") {
        return None;
    }
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let problem = match unit(at) {
        Some(first) => {
            let mut characters = char::decode_utf16([first].into_iter().chain(unit(at + 6)));
            Problem::Surrogate(characters.next()?.ok())
        }
        None => {
            let escape = line_from(text, at).chars().take(if is_number { 10 } else { 2 });
            let is_inside = |&(index, it): &(usize, char)| index < 2 || !"\"\\ ".contains(it);
            let escape = escape.enumerate().take_while(is_inside).map(|(_, it)| it);
            Problem::UnknownEscape(escape.collect())
        }
    };
    Some(problem.at(at))
}

/// YAML takes a block's indentation from its first line. That fails if the line's own text starts
/// with a tab or space, and then a digit after the `|` must state the indentation.
fn block_indentation(text: &str, error: usize) -> Option<Refusal> {
    let start = line_start(text, error);
    let spaces = line_from(text, start).bytes().take_while(|&byte| byte == b' ').count();
    // The header is on the nearest line above that is indented less than the error's.
    let is_outside = |line: &&str| line.bytes().take(spaces).any(|byte| byte != b' ');
    let mut end = start;
    let mut above = text[..start].split_inclusive('\n').rev().inspect(|line| end -= line.len());
    let line = above.find(|line| !line.trim().is_empty() && is_outside(line))?;
    let code = line.split(" #").next()?.trim_end();
    let header = code.rsplit(' ').next()?;
    if !matches!(header, "|" | "|-" | "|+" | ">" | ">-" | ">+") {
        return None;
    }
    // The digit counts from the column of the key or `-` that the block belongs to.
    let key = || code.find(|it| !matches!(it, ' ' | '-'));
    let owner = if code.contains(':') { key()? } else { code.rfind("- ")? };
    let stated = format!("{}{}{}", &header[..1], spaces.checked_sub(owner)?, &header[1..]);
    let range = end + code.len() - header.len()..end + code.len();
    // A key that is indented too far would pass for a line of the block.
    let first_word = line_from(text, start + spaces).split(' ').next()?;
    let is_key = first_word.ends_with(':') && !first_word.starts_with('\t');
    (!is_key && repairs(text, error, range, &stated))
        .then(|| Problem::BlockIndentation(stated).at(end))
}

/// Finds the text nearest before the error that parses once it is in quotes.
fn missing_quotes(text: &str, error: usize) -> Option<Refusal> {
    let starts = (error.saturating_sub(REACH)..=error).rev();
    let guesses = starts.filter(|&at| text.is_char_boundary(at)).flat_map(|at| guesses(text, at));
    let tries = (MAX_TRIED_BYTES / text.len().max(1)).min(MAX_TRIES);
    let is_repair =
        |it: &Range<usize>| repairs(text, error, it.clone(), &quoted(&text[it.clone()]));
    let range = guesses.take(tries).find(is_repair)?;
    let typed = text[range.clone()].to_owned();
    let problem = match typed.as_bytes() {
        [b'*', next, ..] if next.is_ascii_alphanumeric() => Problem::UnknownAlias(typed),
        [b'!', ..] => Problem::Tag(typed),
        [b'"' | b'\'', ..] if !Cursor::new(&typed).skip_quoted() => Problem::UnclosedQuote(typed),
        _ => Problem::Punctuation(typed),
    };
    Some(problem.at(range.start))
}

/// The stretches from `start` on that may have been meant as one text, shortest first.
fn guesses(text: &str, start: usize) -> Vec<Range<usize>> {
    if text[start..].starts_with([' ', '\n']) {
        return Vec::new();
    }
    let before = text[..start].trim_end_matches(' ');
    let follows_sign = before.len() < start && before.ends_with([':', '-']);
    let is_first_on_line = before.is_empty() || before.ends_with('\n');
    if !(follows_sign || is_first_on_line || before.ends_with([',', '[', '{'])) {
        return Vec::new();
    }
    let nearby = &text[..text.floor_char_boundary(start + REACH)];
    let line = line_from(nearby, start).trim_end();
    let is_code = KEYS_OF_CODE.iter().any(|key| before.ends_with(key));
    let in_brackets = line.match_indices([',', ']', '}']).take(4).map(|(end, _)| &line[..end]);
    let in_brackets = in_brackets.map(str::trim_end).filter(|it| !is_first_on_line && is_item(it));
    let key = line.split_once(": ").map(|(key, _)| key).filter(|key| is_item(key));
    let is_entry = before.ends_with('-') && line.contains(": ");
    let is_whole = follows_sign && !is_entry && (is_code || !line.starts_with(['[', '{']));
    let guesses = in_brackets.chain(key).chain(is_whole.then_some(line));
    guesses.filter(|it| needs_quotes(it)).map(|it| start..start + it.len()).collect()
}

/// Whether `typed` could be one item in brackets, as `]` and `a[0]` could. A stretch such as
/// `b]` or `[c` more likely runs over a bracket of YAML's that is missing or surplus.
fn is_item(typed: &str) -> bool {
    let is_operator = typed.bytes().all(|it| it.is_ascii_punctuation() && !b"\"'".contains(&it));
    let count = |brackets: [char; 2]| typed.matches(brackets).count();
    let opens_first = typed.find(['[', '{']) <= typed.find([']', '}']);
    let is_balanced = count(['[', '{']) == count([']', '}']) && opens_first;
    is_operator || is_balanced && !typed.starts_with(['[', '{'])
}

/// Whether YAML could take any of `typed` for punctuation.
fn needs_quotes(typed: &str) -> bool {
    if typed.starts_with(['"', '\'']) {
        let mut cursor = Cursor::new(typed);
        let is_closed = cursor.skip_quoted();
        cursor.skip_space();
        return !is_closed || !cursor.rest().is_empty();
    }
    typed.starts_with(|first| "-?:,#&*!|>%@`".contains(first))
        || typed.contains(['[', ']', '{', '}', ':'])
}
