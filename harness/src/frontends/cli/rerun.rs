//! Writes the command that shows a finding again. It must never overwrite a file, nor repeat a search
//! that it could do without.

use std::path::Path;

use super::lexer_args::LexerArgs;
use crate::base::shell;
use crate::jobs::search::{Example, Showing};
use crate::model::LARGE_SOURCE;

/// The most bytes of sources that are written out as text, and the most in hexadecimal.
const LONGEST_TEXT: usize = 400;
const LONGEST_HEX: usize = 30_000;
/// The longest piece whose repeats are counted, and the fewest repeats.
const LONGEST_PIECE: usize = 24;
const FEWEST_REPEATS: usize = 8;

/// A command of one search.
pub struct Rerun<'a> {
    pub lexer_args: &'a LexerArgs,
    /// The command's name and its own arguments.
    pub words: Vec<String>,
    /// The file that all its findings are written to, if there is one.
    pub json: Option<&'a Path>,
}

impl Rerun<'_> {
    /// This search's command, with `flags` in place of those that searched.
    fn with(&self, flags: Vec<String>) -> String {
        let program = arguments().next().unwrap_or("lexcheck".into());
        shell::join([vec![program], self.words.clone(), flags, self.lexer_args.words()].concat())
    }

    pub fn replaying(&self, path: &Path) -> String {
        self.with(vec!["--replay".to_owned(), path.to_string_lossy().into_owned()])
    }

    pub fn showing(&self, example: &Example) -> String {
        let sources = || example.before().iter().map(Vec::as_slice).chain([example.source()]);
        let as_text = |source| str::from_utf8(source).ok().filter(|it| !it.contains('\0'));
        let fits =
            |texts: &Vec<String>, most| texts.iter().map(|it| it.len() + 10).sum::<usize>() <= most;
        let flags = |flag: &str, texts: Vec<String>| {
            let words = |text: String| {
                if text.starts_with('-') {
                    vec![format!("{flag}={text}")]
                } else {
                    vec![flag.to_owned(), text]
                }
            };
            self.with(texts.into_iter().flat_map(words).collect())
        };
        let texts = sources().map(|it| as_text(it).map(str::to_owned)).collect::<Option<_>>();
        let digits = sources().map(write_hex).collect();
        match (texts.filter(|it| fits(it, LONGEST_TEXT)), self.json) {
            _ if example.showing == Showing::Once => whole_search(),
            (Some(texts), _) => flags("--source", texts),
            (None, Some(json)) if !fits(&digits, LONGEST_TEXT) => self.replaying(json),
            _ if fits(&digits, LONGEST_HEX) => flags("--source-hex", digits),
            _ => whole_search(),
        }
    }
}

fn arguments() -> impl Iterator<Item = String> {
    std::env::args_os().map(|word| word.to_string_lossy().into_owned())
}

/// The command that is running, without its outputs.
fn whole_search() -> String {
    let (mut words, mut all) = (Vec::new(), arguments());
    while let Some(word) = all.next() {
        match word.split('=').next() {
            Some("--") => words.extend([word].into_iter().chain(all.by_ref())),
            Some("--json" | "--out") if !word.contains('=') => drop(all.next()),
            Some("--json" | "--out") => {}
            _ => words.push(word),
        }
    }
    shell::join(words)
}

/// `source` as `--source-hex` takes it: `22,61x300,22` is 300 times `a` in quotes.
fn write_hex(mut source: &[u8]) -> String {
    let mut parts = vec![String::new()];
    while let [first, ..] = source {
        let repeats = |length: usize| {
            source
                .chunks(length)
                .take_while(|it| source.starts_with(it) && it.len() == length)
                .count()
        };
        if let Some(length) = (1..=LONGEST_PIECE).find(|&it| repeats(it) >= FEWEST_REPEATS) {
            parts.extend([
                format!("{}x{}", hex::encode(&source[..length]), repeats(length)),
                String::new(),
            ]);
            source = &source[length * repeats(length)..];
        } else {
            parts.last_mut().into_iter().for_each(|it| *it += &hex::encode([*first]));
            source = &source[1..];
        }
    }
    parts.retain(|it| !it.is_empty());
    parts.join(",")
}

/// A source that is given in hexadecimal.
#[derive(Clone)]
pub struct HexSource(pub Vec<u8>);

pub fn read_hex(text: &str) -> Result<HexSource, String> {
    let mut source = Vec::new();
    for part in text.split(',') {
        let (digits, times) = part.split_once('x').unwrap_or((part, "1"));
        let (Ok(bytes), Ok(times)) = (hex::decode(digits), times.parse::<usize>()) else {
            return Err("expected pairs of hexadecimal digits, as in 22,61x300,22".to_owned());
        };
        if bytes.len().saturating_mul(times) > LARGE_SOURCE - source.len() {
            return Err("the source is over 2 MiB".to_owned());
        }
        source.extend(bytes.repeat(times));
    }
    Ok(HexSource(source))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_in_hexadecimal_is_short_and_is_read_back() {
        let source = [b"\"\0", &b"ab".repeat(300)[..], b"a\xff"].concat();
        assert_eq!(write_hex(&source), "2200,6162x300,61ff");
        for source in [source, Vec::new()] {
            assert_eq!(read_hex(&write_hex(&source)).unwrap().0, source);
        }
        assert!(["6", "61x", "61x9999999"].iter().all(|it| read_hex(it).is_err()));
    }
}
