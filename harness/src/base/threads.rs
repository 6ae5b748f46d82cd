//! Starts threads and takes locks, without the panics that the standard ways allow.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{Builder, JoinHandle};

use super::error::{Error, Result};

/// Runs `work` on a new thread. It is an error if the system allows no more threads.
pub fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<JoinHandle<T>> {
    Builder::new()
        .spawn(work)
        .map_err(|error| Error::new(format!("cannot start a thread: {error}")))
}

/// Locks `mutex`, even if another thread panicked while it held the lock.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
