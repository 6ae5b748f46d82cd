//! The lexer under test, which is the reference, a Rust lexer or an external program.
//!
//! The layers above ask this type for a driver and habits, and treat all three sorts alike.

use std::sync::{Arc, LazyLock};
use std::time::Duration;

use lexcheck_reports::{self as reports, Aspect};

use super::external::External;
use super::in_process::{OracleDriver, RustDriver};
use super::profile::{Habits, Mode, Profile};
use super::{Driver, Lexer};
use crate::languages::Language;
use crate::languages::grammar::Grammar;

/// How long a Rust lexer may take over one case.
const RUST_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub enum LexerUnderTest {
    /// Each language's own oracle.
    Reference,
    /// A Rust lexer, with the profile that maps its names if it has one.
    Rust { lexer: Arc<dyn Lexer>, name: String, profile: Option<Arc<Profile>> },
    /// A program in another process.
    External(Arc<Profile>),
}

impl LexerUnderTest {
    pub fn is_reference(&self) -> bool {
        matches!(self, Self::Reference)
    }

    /// The declared grammar that answers for `language`, if that is what this lexer is.
    pub fn grammar<'l>(&self, language: &'l Language) -> Option<&'l Grammar> {
        language.grammar.as_deref().filter(|_| self.is_reference())
    }

    pub fn profile(&self) -> Option<&Profile> {
        match self {
            Self::Reference => None,
            Self::Rust { profile, .. } => profile.as_deref(),
            Self::External(profile) => Some(profile),
        }
    }

    /// How results name this lexer, when it has been used on `languages`.
    pub fn info<'l>(&self, languages: impl IntoIterator<Item = &'l Language>) -> reports::Lexer {
        let mut info = reports::Lexer::default();
        match self {
            Self::Reference => {
                let is_grammar = languages.into_iter().all(|it| it.grammar.is_some());
                let name = if is_grammar { "grammar" } else { "reference" };
                (info.name, info.version) = (name.into(), Some(crate::VERSION.into()))
            }
            Self::Rust { name, .. } => info.name.clone_from(name),
            Self::External(profile) => {
                (info.name, info.version) = (profile.name.clone(), profile.version.clone());
                info.command.clone_from(&profile.command);
            }
        }
        info
    }

    /// A new driver. For an external lexer, each driver has processes of its own.
    pub fn driver(&self) -> Box<dyn Driver> {
        match self {
            Self::Reference => Box::new(OracleDriver),
            Self::Rust { lexer, profile, .. } => {
                let timeout = profile.as_ref().map_or(RUST_TIMEOUT, |profile| profile.timeout);
                Box::new(RustDriver { lexer: Arc::clone(lexer), timeout })
            }
            Self::External(profile) => Box::new(External::new(Arc::clone(profile))),
        }
    }

    /// Whether one process answers many requests, so that a request could affect a later one.
    pub fn shares_a_process(&self) -> bool {
        matches!(self, Self::External(profile) if profile.mode() == Mode::Stream)
    }

    /// Whether it can be sent sources that are not UTF-8.
    pub fn takes_bytes(&self) -> bool {
        match self {
            Self::Reference => true,
            Self::Rust { lexer, .. } => lexer.takes_bytes(),
            Self::External(profile) => profile.takes_bytes(),
        }
    }

    /// What is stated of its names and units, and what it must report. The reference must report everything.
    pub fn habits(&self) -> &Habits {
        static UNKNOWN: LazyLock<Habits> = LazyLock::new(Habits::unknown);
        static FULL: LazyLock<Habits> = LazyLock::new(|| Habits::requiring(Aspect::ALL));
        match self.profile() {
            Some(profile) => &profile.habits,
            None if self.is_reference() => &FULL,
            None => &UNKNOWN,
        }
    }
}
