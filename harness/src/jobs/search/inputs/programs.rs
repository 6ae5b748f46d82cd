//! Random valid programs. They do not depend on any reply, so another thread writes them ahead.

use std::sync::{Arc, mpsc};

use crate::base::{error::Result, threads};
use crate::languages::Generator;

/// So many programs are written at once, and so many such blocks may wait.
const BLOCK: usize = 128;
const AHEAD: usize = 16;

pub type Programs = std::iter::Flatten<mpsc::IntoIter<Vec<Vec<u8>>>>;

/// The same programs for the same `seed`. The thread ends when they are dropped.
pub fn programs(generator: Arc<dyn Generator>, seed: u64) -> Result<Programs> {
    let (mut rng, (sender, receiver)) =
        (fastrand::Rng::with_seed(!seed), mpsc::sync_channel(AHEAD));
    let mut program = move |_| {
        let mut choices = [0; 64];
        rng.fill(&mut choices);
        generator.program(&choices[..rng.usize(8..=choices.len())])
    };
    threads::spawn(move || while sender.send((0..BLOCK).map(&mut program).collect()).is_ok() {})?;
    Ok(receiver.into_iter().flatten())
}
