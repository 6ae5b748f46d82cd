//! What a lexer says about a source: tokens, diagnostics and replies, and their form on the wire.
//!
//! The whole harness uses these types, for what a case expects as for what a lexer answers. This
//! layer knows nothing of files, processes or languages.

mod answer;
pub mod counting;
mod name;
mod reply;
pub mod source;
mod value;
pub mod wire;

pub use answer::{Answer, NoReply, NoReplyKind};
pub use counting::{BOM, Counting, Countings, Landing, Locator, Offsets, Unit};
pub use name::{Mapping, Name, says_error};
pub(crate) use reply::Placement;
pub use reply::{Diagnostic, Doc, Reply, Token};
pub use value::ValueType;

/// A source above this size is sent to a lexer other than the reference only on request.
pub const LARGE_SOURCE: usize = 2 << 20;
