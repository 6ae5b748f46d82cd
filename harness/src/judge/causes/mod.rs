//! The evidence from which the failures of a run are grouped into causes.
//!
//! `symptoms` stores each typed difference in the results. `slips` recognises the common mistakes in
//! connecting a lexer, which needs its raw replies, and `adapter` those that no profile can cure. The
//! grouping itself is `Results::find_causes`, because `report` must do it again for merged shards, when
//! the replies are gone.

mod adapter;
mod cures;
mod slips;
mod symptoms;

pub use cures::{Judged, find_slips, unstated_habits};
pub use symptoms::symptoms;
