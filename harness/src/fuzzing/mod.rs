//! What the fuzz targets and their seeded tests share.

pub mod corpus;
pub mod generate;
pub mod parsers;
pub mod properties;
