//! Reference lexers.
