//! The results of a lexcheck run, and the reports made from them.
//!
//! [`Results`] and [`Findings`] are the stored formats: they hold all that a report needs, so this
//! crate knows nothing of lexers or processes.

mod model;
mod tally;
mod text;
mod visible;

pub use model::*;
pub use tally::Tally;
pub use text::{failure_text, summary_text};
pub use visible::{visible, visible_bytes};
