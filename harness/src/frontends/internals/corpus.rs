//! Seed inputs for the fuzz targets.

use std::path::Path;
use std::{fs, io};

use lexcheck_lexers::Language;

use super::{invariants, parsers};
use crate::languages::Suite;

/// Leaves out the cases about size, which would only slow a fuzzer down.
const MAX_SEED_BYTES: usize = 8192;

/// The sources of a language's bundled cases, valid and invalid.
pub fn sources(language: Language) -> Vec<Vec<u8>> {
    let suite = suite(language);
    let small = suite.cases.iter().filter(|case| case.source.len() <= MAX_SEED_BYTES);
    small.map(|case| case.source.bytes().into_owned()).collect()
}

/// The kinds and codes that a language declares: what a useful run should meet.
pub fn vocabulary(language: Language) -> Vec<String> {
    let suite = suite(language);
    suite.language.kinds().chain(suite.language.codes()).map(str::to_owned).collect()
}

/// The same `count` random byte strings on every call, for the typed generators to choose by.
pub fn choices(count: usize) -> Vec<Vec<u8>> {
    let mut rng = fastrand::Rng::with_seed(0);
    (0..count).map(|index| (0..index % 200).map(|_| rng.u8(..)).collect()).collect()
}

/// Writes a folder of seeds for each target under `root`, beside whatever a fuzzer has put there.
/// Returns each target's name and number of seeds.
///
/// # Errors
///
/// If a folder or file cannot be written. The message names it.
pub fn write(root: &Path) -> io::Result<Vec<(&'static str, usize)>> {
    let in_each_language = |seeds: fn(Language) -> Vec<Vec<u8>>| -> Vec<Vec<u8>> {
        let inputs = |language| {
            seeds(language).into_iter().map(move |seed| invariants::input(language, &seed))
        };
        Language::with_revisions().flat_map(inputs).collect()
    };
    let sources = in_each_language(sources);
    let targets = [
        ("never_panics", &sources),
        ("spans", &sources),
        ("rendering", &sources),
        ("structured", &in_each_language(|_| choices(200))),
        ("parsers", &parsers::seeds()),
    ];
    let naming = |path: &Path, error: io::Error| {
        io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display()))
    };
    for (target, seeds) in targets {
        let folder = root.join(target);
        fs::create_dir_all(&folder).map_err(|error| naming(&folder, error))?;
        for (index, seed) in seeds.iter().enumerate() {
            let file = folder.join(format!("seed-{index}"));
            fs::write(&file, seed).map_err(|error| naming(&file, error))?;
        }
    }
    Ok(targets.iter().map(|(target, seeds)| (*target, seeds.len())).collect())
}

fn suite(language: Language) -> Suite {
    Suite::named(language.name(), &[]).expect("every reference lexer has a bundled suite")
}
