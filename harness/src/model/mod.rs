//! What a lexer says about a source: tokens, diagnostics and replies, and their form on the wire.
//!
//! The whole harness uses these types, for what a case expects as for what a lexer answers. This
//! layer knows nothing of files, processes or languages.

mod answer;
mod name;
mod offsets;
mod positions;
mod reply;
pub mod source;
mod value;
pub mod wire;

pub use answer::{Answer, NoReply, NoReplyKind};
pub use name::{Mapping, Name};
pub use offsets::{BOM, Counting, Landing, Offsets, Unit};
pub use positions::{LineRules, Locator};
pub(crate) use reply::Placement;
pub use reply::{Diagnostic, Doc, Reply, Token};
pub use value::ValueType;

/// A source above this size is sent to a lexer other than the reference only on request.
pub const LARGE_SOURCE: usize = 2 << 20;
