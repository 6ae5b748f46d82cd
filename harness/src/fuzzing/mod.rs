//! What the fuzz targets and their seeded tests share.

pub mod generate;
pub mod parsers;
