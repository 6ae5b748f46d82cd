//! The sources from which a lexer's conventions are inferred, and its replies to them.
//!
//! Most are templates in which `W` stands for a word that the lexer accepts. A lexer that is tied to
//! a parser rejects those, so the user's own samples are also sent with small changes.

use super::super::Lex;
use super::super::conventions::{Conventions, Letters};
use crate::base::wording::floor_boundary;
use crate::model::Reply;
use crate::model::source::with_crlf;

/// How many samples are read, and how many bytes of each.
pub const MOST_SAMPLES: usize = 8;
const SAMPLE_BYTES: usize = 2048;

/// The candidates for `W`.
pub const WORDS: &[&str] = &["ab", "12", "\"ab\""];

/// Each template has one thing that lexers count in different ways, followed by a word whose place
/// shows how this lexer counted it.
#[rustfmt::skip]
const TEMPLATES: &[&str] = &[
    "W\nW\n", "W\r\nW\r\n",
    "W  W W\nW W\n\nW\n", "W\nW", "W ", "W\n", "\nW", "(W) + W", "0x1F 1.50 007 W", "AB \"a\\nb\" W",
    "W\r\nW\r\n\r\nW W", "W\tW\tW\n", "\tW W \tW", "W\rW W", "W \rW\rW", "W\n\rW W", "\u{feff}W W\nW",
    "W\u{c}W W", "W\u{b}W W", "W\u{85}W W", "W\u{2028}W W", "éé W W", "W 𐐷 W W",
    "W\u{feff}W W", "\"W\u{feff}\" W",
];

/// How strings and comments open and close in most languages.
#[rustfmt::skip]
const DELIMITERS: &[(&str, &str)] = &[
    ("\"", "\""), ("'", "'"), ("/*", "*/"), ("//", "\n"), ("#", "\n"), ("--", "\n"), (";", "\n"),
    ("%", "\n"), ("(*", "*)"), ("{#", "#}"), ("<!--", "-->"),
];

pub struct Probes<'a, 'l> {
    lex: &'a mut Lex<'l>,
    asked: Vec<(String, Option<Reply>)>,
    pub word: String,
    /// The starts of the user's samples.
    pub samples: Vec<String>,
    /// Places where any text may stand, such as inside a string or comment. Each is given as the
    /// source before it and the source after it.
    pub free_texts: Vec<(String, String)>,
}

/// What is read of a source: the whole lines at its start, if they are UTF-8.
pub fn sample_of(sample: &[u8]) -> Option<String> {
    let cut = &sample[..floor_boundary(sample, SAMPLE_BYTES)];
    let last_break = memchr::memrchr(b'\n', cut).filter(|_| cut.len() < sample.len());
    String::from_utf8(cut[..last_break.map_or(cut.len(), |it| it + 1)].to_vec()).ok()
}

impl<'a, 'l> Probes<'a, 'l> {
    /// Asks about the samples.
    pub fn start(samples: &[Vec<u8>], lex: &'a mut Lex<'l>) -> Self {
        let samples = samples.iter().filter_map(|it| sample_of(it)).take(MOST_SAMPLES).collect();
        let word = WORDS[0].to_owned();
        let mut probes = Self { lex, asked: Vec::new(), word, samples, free_texts: Vec::new() };
        probes.ask("");
        for sample in probes.samples.clone() {
            probes.ask(&sample);
        }
        probes
    }

    /// Finds a text that the lexer accepts and gives a token for.
    pub fn find_word(&mut self, conventions: &Conventions) {
        let own = self.samples.iter().flat_map(|it| it.split_whitespace().take(3)).take(6);
        let words: Vec<_> = WORDS.iter().copied().chain(own).map(str::to_owned).collect();
        let in_nothing = self.reply("").map_or(0, |it| it.tokens.len());
        let in_space = self.ask(" ").map_or(0, |it| it.tokens.len());
        let mut count = |source: &str| self.kinds(source, conventions).map(|it| it.len());
        // A lexer that loses its last token gives none for a word alone.
        let is_word = |word: &String| {
            count(word)
                .is_some_and(|it| it > in_nothing || count(&format!("{word} ")) > Some(in_space))
        };
        if let Some(word) = words.into_iter().find(is_word) {
            self.word = word;
            return;
        }
        // A language may have no words, and only marks or single letters.
        let marks = ('!'..='~').filter(|it| !it.is_ascii_alphanumeric() || "01aA".contains(*it));
        let mut count = |source: String| {
            self.aside(&source).filter(|it| conventions.accepts(it)).map(|it| it.tokens.len())
        };
        let is_token = |mark: &String| {
            let one = count(mark.clone());
            one > Some(in_nothing)
                && count(mark.repeat(2)).max(count(format!("{mark} {mark}"))) > one
        };
        if let Some(mark) = marks.map(String::from).find(is_token) {
            self.word = mark;
        }
    }

    /// The reply to a source that settles one question, and has no vote on the others.
    pub fn aside(&mut self, source: &str) -> Option<Reply> {
        (self.lex)(source.as_bytes())
    }

    /// The reply to `source`. The lexer is asked only once about each.
    pub fn ask(&mut self, source: &str) -> Option<&Reply> {
        if !self.asked.iter().any(|it| it.0 == source) {
            self.asked.push((source.to_owned(), (self.lex)(source.as_bytes())));
        }
        self.reply(source)
    }

    /// The reply to a source that has been asked about.
    pub fn reply(&self, source: &str) -> Option<&Reply> {
        self.asked.iter().find(|it| it.0 == source)?.1.as_ref()
    }

    pub fn fill(&self, template: &str) -> String {
        template.replace('W', &self.word)
    }

    pub fn ask_template(&mut self, template: &str) -> Option<&Reply> {
        self.ask(&self.fill(template))
    }

    /// Each source that got a reply.
    pub fn all(&self) -> impl Iterator<Item = (&str, &Reply)> {
        self.asked.iter().filter_map(|(source, reply)| Some((&**source, reply.as_ref()?)))
    }

    /// The kinds of the tokens in `source`, if the lexer accepts it.
    pub fn kinds(&mut self, source: &str, conventions: &Conventions) -> Option<Vec<String>> {
        let reply = self.ask(source).filter(|it| conventions.accepts(it))?;
        Some(reply.tokens.iter().map(|it| it.kind.to_string()).collect())
    }

    /// Sends what shows how the lexer counts, and sees whether it takes accented letters.
    pub fn ask_about_counting(&mut self, conventions: &mut Conventions) {
        for template in TEMPLATES {
            self.ask_template(template);
        }
        self.find_free_texts(conventions);
        let mut taken = 0;
        for (before, after) in self.free_texts.clone() {
            let mut accepts =
                |text| self.kinds(&format!("{before}{text}{after}"), conventions).is_some();
            if taken < 3 && accepts("é é") {
                taken += 1;
                accepts("𐐷 é𐐷");
                if taken == 1 {
                    accepts("中 e\u{301}");
                    accepts("中中");
                }
            }
        }
        conventions.letters = match (taken, self.free_texts.len()) {
            (0, 0) => Letters::NoFreeText,
            (0, _) => Letters::Refused,
            _ => Letters::Taken,
        };
        for sample in self.samples.clone().iter().take(2) {
            self.ask(&with_crlf(sample));
        }
    }

    /// Finds places for free text. A place is one if adding words and punctuation there leaves the
    /// kinds of the tokens as they were.
    fn find_free_texts(&mut self, conventions: &Conventions) {
        let around = |(open, close): &(&str, &str)| {
            (self.fill(&format!("W {open} ")), self.fill(&format!(" {close} W W\nW")))
        };
        let mut places: Vec<_> = DELIMITERS.iter().map(around).collect();
        let built_in = places.len();
        for sample in self.samples.iter().take(3) {
            let follows_mark = |at: &usize| {
                let before = sample[..*at].trim_end_matches(' ');
                before.ends_with(['"', '\''])
                    || (before.len() < *at && before.ends_with(['#', '*', '/', '-', ';', '%', '!']))
            };
            let letters = sample.match_indices(|it: char| it.is_ascii_alphabetic()).map(|it| it.0);
            let split = |at: usize| (sample[..at].to_owned(), sample[at + 1..].to_owned());
            places.extend(letters.filter(follows_mark).take(3).map(split));
        }
        for (index, (before, after)) in places.into_iter().enumerate() {
            // If every place is free, the words were one token, as text outside a template's tags is.
            // Then only a sample has tokens after the place, and so it goes first.
            let is_all_text = self.free_texts.len() == built_in;
            if index >= built_in && self.free_texts.len() >= 2 && !is_all_text {
                break;
            }
            let mut kinds = |text| self.kinds(&format!("{before}{text}{after}"), conventions);
            if kinds("q ~ q")
                .is_some_and(|long| ["q", "~"].iter().all(|it| kinds(it).as_ref() == Some(&long)))
            {
                let at = if is_all_text { 0 } else { self.free_texts.len() };
                self.free_texts.insert(at, (before, after));
            }
        }
    }
}
