//! The YAML conformance suite of lexcheck, embedded at build time.
//!
//! ```
//! let mut files = lexcheck_conformance::FILES.iter();
//! assert!(files.any(|file| file.language == "vibefun" && file.name == "language.yaml"));
//! ```

/// One file of the suite.
#[derive(Debug)]
#[non_exhaustive]
pub struct File {
    /// The language whose folder holds it.
    pub language: &'static str,
    /// Its name: `language.yaml` for the declarations, any other for cases.
    pub name: &'static str,
    /// Its content.
    pub bytes: &'static [u8],
}

/// Every file, by language and then by name.
pub static FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/files.rs"));
