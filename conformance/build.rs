//! Lists the suite's files for `lib.rs` to embed.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    println!("cargo::rerun-if-changed=.");
    let mut list = String::new();
    for folder in sorted(&root)?.iter().filter(|path| path.join("language.yaml").is_file()) {
        for path in sorted(folder)? {
            let (language, name) = (name(folder), name(&path));
            if !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml")) {
                write!(list, "File {{ language: {language:?}, name: {name:?}, ")?;
                writeln!(list, "bytes: include_bytes!({path:?}) }},")?;
            }
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), format!("&[\n{list}]"))?;
    Ok(())
}
