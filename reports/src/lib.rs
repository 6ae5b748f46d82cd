//! The results of a lexcheck run, and the reports made from them.
//!
//! [`Results`] and [`Findings`] are the stored formats: they hold all that a report needs, so this
//! crate knows nothing of lexers or processes. A [`Report`] gathers them and renders HTML, JUnit
//! XML, Markdown, GitHub annotations or a badge.

mod annotations;
mod badge;
mod baseline;
mod error;
mod escape;
mod html;
mod junit;
mod markdown;
mod model;
mod report;
mod run;
mod stored;
mod tally;
mod text;
mod verdict;
mod visible;
mod words;

pub use error::Error;
pub use model::*;
pub use report::Report;
pub use tally::Tally;
pub use text::{failure_text, summary_text};
pub use visible::{visible, visible_bytes};
