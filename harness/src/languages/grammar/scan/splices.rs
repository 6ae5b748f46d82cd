//! Takes line splices out of a source, and finds the places of what is left in the source as written.

use std::borrow::Cow;
use std::ops::Range;

/// For each splice: where it stood in the text without splices, and how many bytes went up to its end.
#[derive(Default)]
pub struct Splices(Vec<(usize, usize)>);

impl Splices {
    /// `source` without any of `texts`. What only becomes a splice by that stays.
    pub fn remove<'s>(source: &'s str, texts: &[String]) -> (Cow<'s, str>, Self) {
        if !texts.iter().any(|it| source.contains(it)) {
            return (Cow::Borrowed(source), Self::default());
        }
        let (mut kept, mut splices, mut rest) = (String::new(), Vec::new(), source);
        while let Some(next) = rest.chars().next() {
            match texts.iter().filter(|it| rest.starts_with(*it)).map(String::len).max() {
                Some(length) => {
                    rest = &rest[length..];
                    splices.push((kept.len(), source.len() - rest.len() - kept.len()));
                }
                None => {
                    kept.push(next);
                    rest = &rest[next.len_utf8()..];
                }
            }
        }
        (Cow::Owned(kept), Self(splices))
    }

    /// Where `span` lies in the source as written. A splice at either of its ends is no part of it.
    pub fn as_written(&self, span: Range<usize>) -> Range<usize> {
        let removed = |count: usize| self.0[..count].last().map_or(0, |it| it.1);
        let start = span.start + removed(self.0.partition_point(|it| it.0 <= span.start));
        start..start.max(span.end + removed(self.0.partition_point(|it| it.0 < span.end)))
    }
}
