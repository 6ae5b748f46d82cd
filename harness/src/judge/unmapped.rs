//! Finds a kind or a code that the language does not have and the profile does not map.

use super::Difference;
use super::difference::NameSort;
use crate::model::{Name, Reply, Token};

/// The text of `name`, if it is unmapped.
fn unmapped(name: Name<'_>) -> Option<&str> {
    name.is_unmapped().then_some(name.text)
}

/// The first unmapped name among those that count. The first error's code and the kinds before that
/// error always count; other codes and kinds count only if the flags say so.
pub(super) fn first(actual: &Reply, all_codes: bool, all_kinds: bool) -> Option<Difference> {
    let error = actual.errors().next();
    let counts = |token: &&Token| {
        all_kinds
            || token.start.zip(error.and_then(|it| it.start)).is_none_or(|(at, error)| at < error)
    };
    let mut tokens = actual.tokens.iter().take_while(counts);
    let kind =
        tokens.find_map(|token| Some((NameSort::Kind, unmapped(token.name())?, token.start)));
    let mut counted = error.into_iter().chain(actual.diagnostics.iter().filter(|_| all_codes));
    let code = || counted.find_map(|it| Some((NameSort::Code, unmapped(it.name()?)?, it.start)));
    let (sort, name, at) = kind.or_else(code)?;
    Some(Difference::Unmapped { sort, name: name.to_owned(), at })
}
