//! Results and reports.
