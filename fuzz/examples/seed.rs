//! Writes the seed corpora to `fuzz/corpus`, where cargo-fuzz looks for them.

use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus");
    match lexcheck::internals::corpus::write(&root) {
        Ok(targets) => {
            for (target, count) in targets {
                println!("{count} seeds in {}", root.join(target).display());
            }
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
