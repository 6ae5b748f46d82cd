//! Finds the file that a lexer's command starts.
//!
//! A name with a separator is a path from the profile's folder, and any other name is looked up in
//! `PATH`. On Windows the name may leave out its extension, as `npx` does for `npx.cmd`. The code is
//! the same on every system, so that all of it is compiled and tested everywhere.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};

use super::profile::Profile;

/// The extensions of the files that Windows can start, in its own order of preference.
const WINDOWS_EXTENSIONS: &[&str] = &[".com", ".exe", ".bat", ".cmd"];

/// What to start for the first word of the profile's command.
pub fn resolve(profile: &Profile, program: &str) -> io::Result<PathBuf> {
    // Rust's own search on Windows tries only `.exe`.
    let found = if cfg!(windows) { find(profile, program) } else { None };
    match (found, profile.folder()) {
        (Some(file), _) => std::path::absolute(file),
        (None, Some(folder)) if is_path(program) => std::path::absolute(folder.join(program)),
        (None, _) => Ok(program.into()),
    }
}

/// The file that `program` names, if there is one.
pub fn find(profile: &Profile, program: &str) -> Option<PathBuf> {
    let is_path_variable =
        |name: &str| name == "PATH" || (cfg!(windows) && name.eq_ignore_ascii_case("PATH"));
    let own_path = profile.env.iter().find(|(name, _)| is_path_variable(name));
    let path =
        own_path.map(|(_, value)| OsString::from(value)).or_else(|| std::env::var_os("PATH"));
    let extensions = if cfg!(windows) { WINDOWS_EXTENSIONS } else { &[] };
    search(
        program,
        profile.folder().unwrap_or(Path::new(".")),
        &path.unwrap_or_default(),
        extensions,
    )
}

fn is_path(program: &str) -> bool {
    program.contains(std::path::is_separator)
}

/// Looks for `program` from `folder`, or in the folders of `path`. If there are `extensions`, only a
/// file with one of them will do: beside `npx.cmd` lies `npx`, a script that Windows cannot start.
fn search(program: &str, folder: &Path, path: &OsStr, extensions: &[&str]) -> Option<PathBuf> {
    let has_extension = extensions.iter().any(|it| program.to_ascii_lowercase().ends_with(it));
    let extensions = if extensions.is_empty() || has_extension { &[""] } else { extensions };
    let places: Vec<PathBuf> = match is_path(program) {
        true => vec![folder.to_owned()],
        false => std::env::split_paths(path).map(|place| folder.join(place)).collect(),
    };
    let files = places.iter().flat_map(|place| {
        extensions.iter().map(move |extension| place.join(format!("{program}{extension}")))
    });
    files.into_iter().find(|file| file.is_file())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_finds_a_command_file_without_its_extension() {
        let scratch = tempfile::tempdir().unwrap();
        let root = scratch.path();
        for name in ["one/npx", "one/npx.cmd", "two/npx.exe", "two/node.exe", "two/node.bat"] {
            std::fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
            std::fs::write(root.join(name), "").unwrap();
        }
        let path = std::env::join_paths([root.join("one"), root.join("two")]).unwrap();
        let on_windows = |program| search(program, root, &path, WINDOWS_EXTENSIONS);
        assert_eq!(on_windows("npx"), Some(root.join("one/npx.cmd")));
        assert_eq!(on_windows("npx.exe"), Some(root.join("two/npx.exe")));
        assert_eq!(on_windows("node"), Some(root.join("two/node.exe")));
        assert_eq!(on_windows("one/npx"), Some(root.join("one/npx.cmd")));
        assert_eq!(on_windows("deno"), None);
        assert_eq!(search("npx", root, &path, &[]), Some(root.join("one/npx")));
    }
}
