//! The work that lexcheck does: running a suite, and searching for sources that a lexer gets wrong.
//!
//! A job takes a lexer and a language and gives results or findings. It reads no flags and prints
//! nothing; it tells a front end of its progress through a callback.

pub mod habits;
pub mod run;
pub mod search;

use crate::base::error::{ErrorKind, Result};
use crate::drivers::LexerUnderTest;
use crate::languages::{self, Loaded, Suite, Wanted};

/// Loads what is `wanted` together with the suites that the lexer's profile names, and checks the
/// profile's maps against them. If no language is named, the profile's are loaded.
pub fn load_for(lexer: &LexerUnderTest, wanted: Wanted<'_>) -> Result<Loaded> {
    let Some(profile) = lexer.profile() else { return languages::load(wanted) };
    let folders = [&profile.suites, wanted.folders].concat();
    let from_profile = wanted.names.is_empty();
    let names = if from_profile { &profile.languages } else { wanted.names };
    let loaded =
        languages::load(Wanted { names, folders: &folders, ..wanted }).map_err(|error| {
            let is_the_profiles = from_profile && error.kind == ErrorKind::UnknownLanguage;
            if is_the_profiles { profile.error(error.to_string()) } else { error }
        })?;
    let check = |others: &[Suite]| {
        let all: Vec<_> = loaded.suites.iter().chain(others).map(|it| &it.language).collect();
        profile.habits.check(&all)
    };
    if check(&[]).is_err() {
        // The maps may also serve a language that this run leaves out.
        let all = if profile.languages.is_empty() { &loaded.available } else { &profile.languages };

        check(&languages::load(Wanted::new(all, &folders).declarations_only())?.suites)?;
    }
    Ok(loaded)
}
