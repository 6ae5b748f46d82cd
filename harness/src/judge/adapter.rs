//! Recognises mistakes in an adapter that look like bugs of the lexer, and that no profile can cure.
//!
//! One reply proves little, so each mistake is told from what the replies show throughout. Nothing
//! here changes a verdict.

use crate::base::wording::quote;
use crate::model::{Reply, Token};

/// How many replies, and how many tokens of each, are looked at for offsets in their kinds.
const MOST_REPLIES: usize = 5000;
const MOST_TOKENS: usize = 32;
/// The numbers in kinds must rise from one token to the next this often, and 20 times as often as not.
const FEWEST_RISES: usize = 20;

/// What the replies so far say about the adapter.
#[derive(Debug, Default)]
pub struct AdapterMistakes {
    replies: usize,
    /// Of the neighbouring tokens with numbers in their kinds, how often those rose and how often not.
    rises: usize,
    others: usize,
    /// The first kind whose numbers rose.
    example: Option<String>,
    /// How many replies accepted a source and said nothing of the text from its NUL on.
    stops_at_nul: usize,
    /// How many had an error at the NUL, which is what a lexer that sees it usually gives.
    errors_at_nul: usize,
    has_read_past_nul: bool,
}

fn numbers(token: &Token) -> Vec<u64> {
    let runs = token.kind.split(|it: char| !it.is_ascii_digit());
    runs.filter_map(|run| run.parse().ok()).collect()
}

impl AdapterMistakes {
    /// As [`Self::places_in_kinds`], for `replies` in any unit.
    pub fn in_kinds_of<'a>(replies: impl Iterator<Item = &'a Reply>) -> Option<String> {
        let mut mistakes = Self::default();
        replies.for_each(|reply| mistakes.learn(b"", reply));
        mistakes.places_in_kinds()
    }

    /// Learns from the `reply` to `source`. Its offsets must count bytes.
    pub fn learn(&mut self, source: &[u8], reply: &Reply) {
        self.replies += 1;
        if self.replies <= MOST_REPLIES {
            self.learn_kinds(&reply.tokens[..reply.tokens.len().min(MOST_TOKENS)]);
        }
        if !self.has_read_past_nul
            && let Some(nul) = memchr::memchr(0, source)
        {
            self.learn_nul(source, nul, reply);
        }
    }

    /// A place in the source rises from each token to the next. The numbers in `T__7` or `i32` do not.
    fn learn_kinds(&mut self, tokens: &[Token]) {
        let numbers: Vec<_> = tokens.iter().map(numbers).collect();
        for (pair, token) in numbers.windows(2).zip(tokens.iter().skip(1)) {
            if pair.iter().any(Vec::is_empty) {
                continue;
            }
            // A line comes before its column, and a value may come before an offset.
            if pair[0] < pair[1] || pair[0].last() < pair[1].last() {
                self.rises += 1;
                self.example.get_or_insert_with(|| quote(&*token.kind));
            } else {
                self.others += 1;
            }
        }
    }

    fn learn_nul(&mut self, source: &[u8], nul: usize, reply: &Reply) {
        let tokens = reply.tokens.iter().chain(&reply.eof).map(|it| it.start.max(it.end));
        let errors = reply.errors().map(|it| it.start.max(it.end));
        if tokens.chain(errors).any(|reach| reach > Some(nul)) {
            self.has_read_past_nul = true;
        } else if reply.errors().any(|error| error.start == Some(nul)) {
            self.errors_at_nul += 1;
        } else if reply.is_valid()
            && reply.stated_tokens().is_some_and(|all| all.iter().all(|it| it.start.is_some()))
            && !reply.tokens.is_empty()
            && !source[nul + 1..].trim_ascii().is_empty()
        {
            self.stops_at_nul += 1;
        }
    }

    /// The mistake and its cure, if the kinds hold their tokens' places.
    pub fn places_in_kinds(&self) -> Option<String> {
        if self.rises < FEWEST_RISES || self.rises < 20 * self.others {
            return None;
        }
        Some(format!(
            "the kinds hold their tokens' places, as {} does; make the adapter send the bare name \
             as `kind`, and the place as `start` and `end`, or `line` and `column`",
            self.example.as_ref()?
        ))
    }

    /// The mistake and its cure, if the lexer never reads past a NUL.
    pub fn cut_at_nul(&self) -> Option<String> {
        if self.has_read_past_nul || self.stops_at_nul <= self.errors_at_nul {
            return None;
        }
        Some(
            "the lexer reads nothing after a NUL; if the adapter hands it a C string, pass the \
             source's length too"
                .to_owned(),
        )
    }

    /// A note on each mistake.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        self.places_in_kinds().into_iter().chain(self.cut_at_nul())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Diagnostic;

    fn with_kinds(kind: impl Fn(usize) -> String) -> Option<String> {
        let tokens = (0..30).map(|index| Token::new(kind(index))).collect();
        let mut mistakes = AdapterMistakes::default();
        mistakes.learn(b"", &Reply { tokens, ..Reply::default() });
        mistakes.places_in_kinds()
    }

    #[test]
    fn only_numbers_that_rise_are_places() {
        assert!(
            with_kinds(|at| format!("Name({at}..{})", at + 1)).unwrap().contains("`Name(1..2)`")
        );
        assert!(with_kinds(|at| format!("Name@{}:{}", at / 3, at % 3)).is_some());
        assert!(with_kinds(|at| format!("Number({}) at {at}", at % 2)).is_some());
        assert_eq!(with_kinds(|at| format!("T__{}", at * 7 % 30)), None);
        assert_eq!(with_kinds(|_| "i32".to_owned()), None);
    }

    #[test]
    fn a_source_is_cut_only_if_no_reply_shows_otherwise() {
        let is_cut = |replies: &[(usize, Option<usize>)]| {
            let mut mistakes = AdapterMistakes::default();
            for &(end, error) in replies {
                let mut reply = Reply::default();
                reply.tokens.push(Token::new("name").span(0..end));
                reply.diagnostics.extend(error.map(|at| Diagnostic::error().span(at..at)));
                mistakes.learn(b"a\0b", &reply);
            }
            mistakes.cut_at_nul().is_some()
        };
        assert!(is_cut(&[(1, None)]));
        assert!(!is_cut(&[]));
        assert!(!is_cut(&[(1, None), (3, None)]));
        assert!(!is_cut(&[(1, None), (1, Some(1))]));
        assert!(!is_cut(&[(1, Some(0))]));
    }
}
