//! Reads and writes files.
//!
//! Text is read in whichever common encoding and line endings an editor saved it. A file is written
//! by renaming a finished temporary file over it, so it is never left half written.

use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::base::error::{Error, Result};

/// Reads at most `limit + 1` bytes. The extra byte lets the caller see that the input is too long.
pub fn read_up_to(reader: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// [`read_up_to`] on the file at `path`.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let bytes = fs::File::open(path).and_then(|file| read_up_to(file, limit));
    bytes.map_err(|error| Error::in_file(path, format!("cannot read it: {error}")))
}

/// Reads stored results or findings.
pub fn read_results(path: &Path) -> Result<String> {
    const LIMIT: usize = 1 << 30;
    let bytes = read(path, LIMIT)?;
    if bytes.len() > LIMIT {
        return Err(Error::in_file(path, "larger than the limit of 1 GiB"));
    }
    decode(&path.to_string_lossy(), &bytes)
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line in LF.
pub fn decode(file: &str, bytes: &[u8]) -> Result<String> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Error::at(file, 1, "the file is UTF-32; save it as UTF-8"));
        }
        // Without a byte-order mark, the zero byte of a leading ASCII character shows the order.
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(file, bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(file, bytes, u16::from_be_bytes)?,
        _ => str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
            let (good, bad) = bytes.split_at(error.valid_up_to());
            let cause = format!(
                "the byte {:#04x} is not UTF-8 (a legacy code page?); save the file as UTF-8",
                bad[0]
            );
            Error::at(file, lines_in(good), cause)
        })?,
    };
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(file: &str, bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let mut text = String::new();
    let mut characters = char::decode_utf16(pairs.iter().copied().map(unit));
    if characters.all(|character| character.map(|it| text.push(it)).is_ok()) && odd.is_empty() {
        return Ok(text);
    }
    Err(Error::at(file, lines_in(text.as_bytes()), "broken UTF-16; save the file as UTF-8"))
}

/// The number of the line on which `text` ends.
pub(super) fn lines_in(text: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', text).count() + 1
}

/// The folder that holds `path`. For a bare file name this is `.`.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn cannot_write(path: &Path, error: &io::Error) -> Error {
    // The error's own text would name the temporary file.
    Error::in_file(path, format!("cannot write it: {}", error.kind()))
}

fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    builder.prefix(".lexcheck-").tempfile_in(folder_of(path))
}

/// Whether `path` is a device or a pipe, such as `/dev/stdout`. Those are written to directly,
/// since they must not be replaced.
pub fn is_stream(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name))
        || fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// Checks that [`write`] could write to `path`, without changing anything.
pub fn check_writable(path: &Path) -> Result<()> {
    let names_folder = path.to_string_lossy().ends_with(std::path::is_separator);
    let outcome = if path.is_dir() || names_folder {
        Err(io::ErrorKind::IsADirectory.into())
    } else if is_stream(path) {
        Ok(())
    } else if !folder_of(path).is_dir() {
        return Err(Error::in_file(path, "cannot write it: its folder does not exist"));
    } else {
        temporary_beside(path).map(drop)
    };
    outcome.map_err(|error| cannot_write(path, &error))
}

/// Replaces the file at `path` in one step, through any symbolic link and keeping its permissions.
pub fn write(path: &Path, content: &[u8]) -> Result<()> {
    let replace = || {
        if is_stream(path) {
            return append_to(path, content);
        }
        let target = resolve(path);
        let mut temporary = temporary_beside(&target)?;
        temporary.write_all(content)?;
        if let Ok(old) = fs::metadata(&target) {
            temporary.as_file().set_permissions(old.permissions())?;
        }
        temporary.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    replace().map_err(|error| cannot_write(path, &error))
}

fn append_to(path: &Path, content: &[u8]) -> io::Result<()> {
    fs::File::options().create(true).append(true).open(path)?.write_all(content)
}

/// Adds `content` to the end of the file at `path`.
pub fn append(path: &Path, content: &[u8]) -> Result<()> {
    append_to(path, content).map_err(|error| cannot_write(path, &error))
}

/// The absolute path of the file that `path` leads to, without `..` or symbolic links. The file need
/// not exist: the result is then where writing to `path` would create it.
pub fn resolve(path: &Path) -> PathBuf {
    // The limit ends a loop of links.
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if let Ok(found) = fs::canonicalize(&path) {
            return found;
        }
        let Ok(target) = fs::read_link(&path) else { break };
        path = folder_of(&path).join(target);
    }
    match (fs::canonicalize(folder_of(&path)), path.file_name()) {
        (Ok(folder), Some(name)) => folder.join(name),
        _ => std::path::absolute(&path).unwrap_or(path),
    }
}

/// What [`resolve`] gives, as other programs spell it: without the `\\?\` that Windows puts first.
pub fn absolute_name(path: &Path) -> String {
    resolve(path).to_string_lossy().trim_start_matches(r"\\?\").to_owned()
}

/// Whether two paths lead to one file, through whatever links. The file need not exist yet.
pub fn is_same(a: &Path, b: &Path) -> bool {
    #[cfg(unix)]
    if let (Ok(a), Ok(b)) = (fs::metadata(a), fs::metadata(b)) {
        use std::os::unix::fs::MetadataExt;
        return (a.dev(), a.ino()) == (b.dev(), b.ino());
    }
    resolve(a) == resolve(b)
}

/// Checks that [`make_folder`] could make `path` and that files could be written there, without
/// making anything.
pub fn check_writable_folder(path: &Path) -> Result<()> {
    let nearest =
        path.ancestors().find(|it| it.symlink_metadata().is_ok()).unwrap_or(Path::new("."));
    if !nearest.is_dir() {
        return Err(Error::in_file(path, "cannot make it: a file is in the way"));
    }
    temporary_beside(&nearest.join("file")).map(drop).map_err(|error| cannot_write(path, &error))
}

/// Makes a folder and its parents.
pub fn make_folder(path: &Path) -> Result<()> {
    fs::create_dir_all(path)
        .map_err(|error| Error::in_file(path, format!("cannot make it: {error}")))
}

/// The files below `folder` in a stable order, without hidden ones and build products.
pub fn walk(folder: &Path) -> Result<Vec<PathBuf>> {
    if !folder.is_dir() {
        return Err(Error::in_file(folder, "no such folder"));
    }
    let wanted = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        let is_cache = name == "node_modules" || entry.path().join("CACHEDIR.TAG").exists();
        entry.depth() == 0 || !(name.starts_with('.') || name == "__MACOSX" || is_cache)
    };
    let entries = walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name();
    let mut files = Vec::new();
    for entry in entries.into_iter().filter_entry(wanted) {
        let entry = entry.map_err(|error| Error::in_file(folder, error))?;
        if entry.file_type().is_file() {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}
