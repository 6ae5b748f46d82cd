//! One way in which a lexer failed on one source, in the terms that the search compares.
//!
//! A source can have several failures, such as a wrong value and a wrong column, and each is followed
//! up on its own. A failure is made from typed differences, and never from a sentence.

use super::crash_site::CrashSite;
use crate::judge::properties::{Flaw, Property, Violation};
use crate::judge::{Class, Difference};
use crate::model::source::trigger;
use crate::model::{Reply, Token};

/// The broadest division of failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sort {
    /// A difference that the judge found. The classes that are about offsets all count as `Span`,
    /// because one mistake in counting can give any of them.
    Judged(Class),
    /// The name of a check and of its rule that was broken, such as `spans` and `order`.
    Rule(&'static str, &'static str),
}

impl Sort {
    pub const GROWTH: Self = Self::Rule("linear", "growth");
    pub const HANG: Self = Self::Judged(Class::Hang);
    pub const OTHER_REPLY: Self = Self::Rule("repeatable", "reply");

    pub fn is_no_reply(self) -> bool {
        matches!(self, Self::Judged(class) if class.is_no_reply())
    }

    pub fn is_about_positions(self) -> bool {
        matches!(self, Self::Judged(Class::Position) | Self::Rule("positions", _))
    }

    /// Whether the lexer has read the text as something else than it is.
    pub fn is_misreading(self) -> bool {
        use Class::{Accepted, Code, Kind, Rejected, Split};
        matches!(self, Self::Judged(Accepted | Rejected | Code | Split | Kind))
    }
}

/// How a lexer fails, whatever the source. Shrinking keeps this the same.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Way {
    pub sort: Sort,
    /// Whether it is the oracle that failed, and not the lexer.
    pub is_oracles: bool,
    /// What tells ways of one sort apart, such as the wrong kind that was given or where it crashed.
    pub manner: String,
}

impl Way {
    /// Whether only the text around a bug decides between the two. A wrong span may overlap the next
    /// token, leave a gap or reach past the end, and a wrong column may be a token's or an error's.
    pub fn is_variant_of(&self, other: &Self) -> bool {
        match (self.sort, other.sort) {
            (Sort::Rule("spans" | "lossless", _), Sort::Rule("spans" | "lossless", _))
            | (Sort::Rule("positions", _), Sort::Rule("positions", _)) => true,
            _ => self == other,
        }
    }

    /// Whether a bug that fails in this way on one source can fail in the `other` on another. Text that
    /// is misread can lead to any wrong reply, depending on what stands around it.
    pub fn can_lead_to(&self, other: &Self) -> bool {
        let may_follow = self.sort.is_misreading() && !other.sort.is_no_reply();
        self.is_variant_of(other) || (may_follow && self.is_oracles == other.is_oracles)
    }
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub way: Way,
    /// The kinds or the error code concerned, such as `float as integer`.
    pub detail: String,
    /// What the lexer gave that is wrong, such as a value or a column. It may be empty.
    pub given: String,
    /// What should have held and what happened instead, for people to read.
    pub sentence: String,
    /// The byte of the source at which it shows.
    pub at: Option<usize>,
    /// Whether a ruling of ours, and not the spec, is all that makes the answer wrong.
    pub on_ruling: bool,
    /// What the failure itself says of its cause, such as the place and message of a crash. Failures
    /// that share one of these are one finding.
    pub causes: Vec<String>,
    /// What went wrong, where the way does not say: a crash's message, or the class of a character that
    /// was lost. However many failures look alike, those that differ in this are not shown as one.
    pub harm: String,
}

impl Failure {
    pub fn new(sort: Sort, sentence: String, at: Option<usize>) -> Self {
        let way = Way { sort, is_oracles: false, manner: String::new() };
        let (detail, given, causes, harm) = Default::default();
        Self { way, detail, given, sentence, at, on_ruling: false, causes, harm }
    }

    /// The failure that the judge's `difference` is. `stderr` is what a lexer that died wrote last.
    pub fn judged(
        difference: &Difference,
        source: &[u8],
        expected: &Reply,
        stderr: Option<&str>,
    ) -> Self {
        let sort = Sort::Judged(match difference.class() {
            Class::BrokenSpan | Class::ErrorPlace => Class::Span,
            class => class,
        });
        let mut failure = Self::new(sort, difference.describe(source), difference.at());
        failure.way.is_oracles = matches!(difference, Difference::Oracle(_));
        failure.detail = detail(difference, expected);
        (failure.way.manner, failure.given) = manner_and_given(difference);
        if sort == Sort::Judged(Class::Crash) {
            let site = CrashSite::of(stderr.unwrap_or_default(), source);
            (failure.given, failure.causes) =
                (site.without_lines(), Vec::from_iter(site.with_message()));
            (failure.way.manner, failure.harm) = (site.frames, failure.causes.concat());
        } else if matches!(sort, Sort::Judged(Class::Unmapped | Class::Unreported | Class::Eof)) {
            failure.causes.push(format!("{sort:?}"));
        } else if let Difference::Value(pair) = difference {
            // One wrong conversion can be met through several spellings, such as `"😀"` and `"\u{10000}"`.
            let value = |it: &Token| {
                let value = it.value.as_deref().unwrap_or_default();
                value.replace(|it: char| it.len_utf16() == 2, "😀")
            };
            failure.causes.push(format!(
                "{:?} as {:?}",
                value(&pair.expected),
                value(&pair.actual)
            ));
        }
        failure
    }

    /// The failure that `violation` is, of the lexer's `reply` to `source`.
    pub fn broken(violation: &Violation, source: &[u8], reply: &Reply) -> Self {
        let (property, rule) = violation.rule(reply);
        let sort = Sort::Rule(property.name(), rule);
        let token = violation.token.and_then(|it| reply.tokens.get(it));
        let given = match (property, token) {
            (Property::Spans, Some(token)) => span(token),
            (Property::Positions, Some(token)) => position(token),
            _ => String::new(),
        };
        let mut failure =
            Self { given, ..Self::new(sort, violation.describe(source, reply), violation.at) };
        if let Flaw::LostText(gap) = &violation.flaw {
            // Losing the same text after the same token is one bug, whatever stands further off.
            let before = token.and_then(|it| it.lexeme(source)).unwrap_or_default();
            let (before, lost) =
                (with_plain_blanks(before), with_plain_blanks(&source[gap.clone()]));
            failure.causes.push(format!("{lost:?} lost after {before:?}"));
            failure.harm = format!("{:?}", lost.chars().next().map(trigger::Class::of));
        }
        failure
    }

    /// The one among `others` that is still this failure, on a source that has been changed. A failure
    /// that needs no ruling is never the same as one that does.
    pub fn among<'f>(&self, others: &'f [Self]) -> Option<&'f Self> {
        others.iter().find(|it| it.way == self.way && (self.on_ruling || !it.on_ruling))
    }
}

/// `text` with one space for each run of whitespace.
fn with_plain_blanks(text: &[u8]) -> String {
    let text = String::from_utf8_lossy(text).replace(char::is_whitespace, " ");
    let mut characters = Vec::from_iter(text.chars());
    characters.dedup_by(|a, b| *a == ' ' && *b == ' ');
    String::from_iter(characters)
}

fn numbers(numbers: &[Option<usize>]) -> String {
    numbers.iter().flatten().map(|it| it.cast_signed().to_string()).collect::<Vec<_>>().join(" ")
}

fn span(token: &Token) -> String {
    numbers(&[token.start, token.end])
}

fn position(token: &Token) -> String {
    numbers(&[token.line, token.column])
}

fn detail(difference: &Difference, expected: &Reply) -> String {
    let kind = |token: Option<&Token>| token.map_or("nothing", |it| &it.kind).to_owned();
    match (difference.class(), difference.tokens()) {
        _ if matches!(difference, Difference::Oracle(_)) => "oracle".to_owned(),
        (Class::Kind | Class::Split, Some((wanted, given))) => {
            format!("{} as {}", kind(wanted), kind(given))
        }
        (_, Some((wanted, _))) => kind(wanted),
        (Class::BrokenSpan | Class::Unmapped | Class::Unreported, _) => String::new(),
        _ => expected.first_code().unwrap_or_default().to_owned(),
    }
}

/// See [`Way::manner`] and [`Failure::given`]. Users store the second, so its form must not change.
fn manner_and_given(difference: &Difference) -> (String, String) {
    let both = |text: &str| (text.to_owned(), text.to_owned());
    match difference {
        Difference::Kind(pair) => both(&pair.actual.kind),
        Difference::Code(pair) => both(pair.actual.code.as_deref().unwrap_or_default()),
        Difference::Unmapped { name, .. } => both(name),
        Difference::Split(pair) if pair.actual.is_none() => both("missing"),
        Difference::Span(pair) => (String::new(), span(&pair.actual)),
        Difference::Value(pair) => {
            let value = pair.actual.value.as_deref().unwrap_or_default();
            (String::new(), value.chars().take(200).collect())
        }
        Difference::Position(pair) => {
            let is_on_its_line = pair.actual.line.is_none_or(|it| Some(it) == pair.expected.line);
            (if is_on_its_line { "column" } else { "line" }.to_owned(), position(&pair.actual))
        }
        _ => Default::default(),
    }
}
