//! The switch of the planted bugs. `build.py` adds this module to its copy of the lexers.

use std::ops::Range;
use std::sync::LazyLock;

use crate::{Kind, Token};

/// The names of the bugs that are switched on, from `PLANTED=name,name`.
pub static CHOSEN: LazyLock<Vec<String>> = LazyLock::new(|| {
    let names = std::env::var("PLANTED").unwrap_or_default();
    names.split(',').filter(|name| !name.is_empty()).map(str::to_owned).collect()
});

/// Whether the bug called `name` is switched on.
pub fn on(name: &str) -> bool {
    CHOSEN.iter().any(|chosen| chosen == name)
}

/// The span that is reported for `token`. Bugs that lex rightly and report wrongly go here.
pub fn span(token: Token) -> Range<usize> {
    token.span()
}
