//! Reports as their readers see them, made from stored results.

mod causes;
mod damaged;
mod formats;
mod hostile;
mod merging;
mod page;
mod samples;
mod stored;
mod verdicts;
