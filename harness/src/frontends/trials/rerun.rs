//! Makes the `cargo test` command that runs one trial again.
//!
//! The command must work as it is printed, in the folder where the user ran Cargo.

use std::path::{Path, PathBuf};

use crate::base::{files, shell};

/// The start of the command, which lacks only the name of the trial.
pub fn command() -> String {
    let package = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let mut words = vec!["cargo".to_owned(), "test".to_owned()];
    // Cargo names the executable after the target and a hash.
    let executable = std::env::current_exe().unwrap_or_default();
    let stem = executable.file_stem().unwrap_or_default().to_string_lossy();
    if let Some((crate_name, _)) = stem.rsplit_once('-') {
        let manifest = package.as_deref().unwrap_or(Path::new(".")).join("Cargo.toml");
        let manifest = std::fs::read_to_string(manifest).unwrap_or_default();
        words.extend(["--test".to_owned(), target_name(crate_name, &manifest)]);
    }
    // From elsewhere in a workspace, Cargo must be told which package has the target.
    if let (Some(package), Some(shell), Ok(name)) =
        (package, std::env::var_os("PWD"), std::env::var("CARGO_PKG_NAME"))
        && Path::new(&shell)
            .canonicalize()
            .is_ok_and(|it| !it.starts_with(files::resolve(&package)))
    {
        words.extend(["-p".to_owned(), name]);
    }
    shell::join(words) + " -- --exact"
}

/// The name of the test target whose executable is called `crate_name`. Cargo has turned each `-` of
/// the name into `_`, so it is looked up in the `[[test]]` sections of the manifest. If it is not
/// found there, the result is a pattern that matches either spelling, which Cargo accepts too.
fn target_name(crate_name: &str, manifest: &str) -> String {
    let mut is_in_test = false;
    for line in manifest.lines().map(str::trim) {
        if line.starts_with('[') {
            is_in_test = line.replace(' ', "").starts_with("[[test]]");
        } else if let Some(("name", value)) =
            line.split_once('=').map(|(key, value)| (key.trim(), value))
            && let Some(name) = value.split(['"', '\'']).nth(1)
            && is_in_test
            && name.replace('-', "_") == crate_name
        {
            return name.to_owned();
        }
    }
    crate_name.replace('_', "[-_]")
}

#[cfg(test)]
mod tests {
    use super::target_name;

    #[test]
    fn the_target_is_spelt_as_in_the_manifest() {
        let manifest = "[package]\nname = \"my_lexer-tests\"\n[[test]]\nname = \"lexer-conformance\" # ours\n\
                        [[test]]\nharness = false\nname='my-lexer_tests'";
        assert_eq!(target_name("lexer_conformance", manifest), "lexer-conformance");
        assert_eq!(target_name("my_lexer_tests", manifest), "my-lexer_tests");
        assert_eq!(target_name("not_there", manifest), "not[-_]there");
    }
}
