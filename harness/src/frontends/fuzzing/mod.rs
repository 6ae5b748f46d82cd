//! What the fuzz targets and their seeded tests share.

pub mod corpus;

pub mod parsers;
pub mod properties;

pub use crate::languages::generate;
