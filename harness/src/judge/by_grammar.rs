//! Checks written cases against their language's grammar, which says less than a reference lexer does.

use std::sync::LazyLock;

use crate::drivers::profile::Habits;
use crate::judge::Judge;
use crate::languages::Language;
use crate::model::Reply;

/// A grammar may leave out values and codes, and knows no recovery, so none of those is required of it.
pub fn judge(language: &Language) -> Judge<'_> {
    static ASKING_NOTHING: LazyLock<Habits> = LazyLock::new(Habits::default);
    Judge { language, habits: &ASKING_NOTHING, strict: false }
}

/// A grammar allows an error inside a mode to be put anywhere from the mode's opener on. If the case
/// puts it in that stretch, this moves the grammar's error to the same place.
pub fn fit_error(reply: &mut Reply, expected: &Reply) {
    let wanted = expected.errors().next().and_then(|error| error.start);
    if let Some(error) = reply.diagnostics.iter_mut().find(|it| !it.warning)
        && error.alternatives.iter().any(|it| it.start <= wanted && wanted < error.start)
    {
        error.start = wanted;
    }
}
