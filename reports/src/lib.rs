//! The results of a lexcheck run, and the reports made from them.
//!
//! [`Results`] and [`Findings`] are the stored formats: they hold all that a report needs, so this
//! crate knows nothing of lexers or processes. A [`Report`] gathers them and renders HTML, JUnit
//! XML, Markdown, GitHub annotations or a badge.

// Some shared code serves only the renderers.
#![cfg_attr(not(feature = "render"), allow(dead_code))]

#[cfg(feature = "render")]
mod annotations;
#[cfg(feature = "render")]
mod badge;
#[cfg(feature = "render")]
mod baseline;
mod causes;
mod error;
#[cfg(feature = "render")]
mod escape;
#[cfg(feature = "render")]
mod html;
#[cfg(feature = "render")]
mod junit;
#[cfg(feature = "render")]
mod markdown;
mod model;
#[cfg(feature = "render")]
mod report;
mod revisions;
mod run;
#[cfg(feature = "render")]
mod seeds;
mod stored;
mod tally;
mod text;
mod verdict;
mod visible;
// The harness words its messages with some of these too. They are not part of the API.
#[doc(hidden)]
pub mod words;

pub use error::Error;
pub use model::*;
#[cfg(feature = "render")]
pub use report::Report;
pub use tally::Tally;
pub use text::{causes_text, failure_text, summary_text};
pub use visible::{visible, visible_bytes};
