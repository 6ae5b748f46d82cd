//! The lexer under test, wherever it lives.

use std::path::PathBuf;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use lexcheck_reports::{self as reports, Aspect};

use crate::driver::reference::Reference;
use crate::driver::{Driver, External, Lexer, Plugged};
use crate::error::Result;
use crate::judge::Judge;
use crate::profile::{Dialect, Profile};
use crate::suite::{self, Language, Loaded};

/// How long a Rust lexer may take over one case.
const PLUGGED_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub enum Subject {
    Reference,
    /// A Rust lexer, with the profile that maps its names if it has one.
    Plugged {
        lexer: Arc<dyn Lexer>,
        name: String,
        profile: Option<Arc<Profile>>,
    },
    External(Arc<Profile>),
}

impl Subject {
    pub fn is_reference(&self) -> bool {
        matches!(self, Self::Reference)
    }

    pub fn profile(&self) -> Option<&Profile> {
        match self {
            Self::Reference => None,
            Self::Plugged { profile, .. } => profile.as_deref(),
            Self::External(profile) => Some(profile),
        }
    }

    pub fn info(&self) -> reports::Lexer {
        let mut info = reports::Lexer::default();
        match self {
            Self::Reference => {
                (info.name, info.version) = ("reference".into(), Some(crate::VERSION.into()))
            }
            Self::Plugged { name, .. } => info.name.clone_from(name),
            Self::External(profile) => {
                (info.name, info.version) = (profile.name.clone(), profile.version.clone());
                info.command.clone_from(&profile.command);
            }
        }
        info
    }

    pub fn driver(&self) -> Box<dyn Driver> {
        match self {
            Self::Reference => Box::new(Reference),
            Self::Plugged { lexer, profile, .. } => {
                let timeout = profile.as_ref().map_or(PLUGGED_TIMEOUT, |profile| profile.timeout);
                Box::new(Plugged { lexer: Arc::clone(lexer), timeout })
            }
            Self::External(profile) => Box::new(External::new(Arc::clone(profile))),
        }
    }

    pub fn takes_bytes(&self) -> bool {
        match self {
            Self::Reference => true,
            Self::Plugged { lexer, .. } => lexer.takes_bytes(),
            Self::External(profile) => profile.takes_bytes(),
        }
    }

    /// The rules that it is judged by. Everything binds the reference.
    pub fn judge<'a>(&'a self, language: &'a Language, strict: bool) -> Judge<'a> {
        static PLAIN: LazyLock<Dialect> = LazyLock::new(Dialect::default);
        static FULL: LazyLock<Dialect> = LazyLock::new(|| Dialect::requiring(Aspect::ALL));
        let dialect = match self.profile() {
            Some(profile) => &profile.dialect,
            None if self.is_reference() => &*FULL,
            None => &*PLAIN,
        };
        Judge { language, dialect, strict: strict || self.is_reference() }
    }

    /// Loads the languages in `names`, or else the profile's, from its suite and `folders`.
    pub fn load(&self, names: &[String], folders: &[PathBuf]) -> Result<Loaded> {
        let Some(profile) = self.profile() else { return suite::load(names, folders) };
        let folders = [&profile.suites, folders].concat();
        let wanted = if names.is_empty() { &profile.languages } else { names };
        let loaded = suite::load(wanted, &folders).map_err(|error| {
            let is_its_own = names.is_empty() && error.0.starts_with("unknown language");
            if is_its_own { profile.error(error.0) } else { error }
        })?;
        if profile.dialect.check(&loaded.suites).is_err() {
            // Its maps may also serve a language that this run leaves out.
            let all =
                if profile.languages.is_empty() { &loaded.available } else { &profile.languages };
            let others = suite::load(all, &folders)?.suites;
            profile.dialect.check(&[loaded.suites.clone(), others].concat())?;
        }
        Ok(loaded)
    }
}
