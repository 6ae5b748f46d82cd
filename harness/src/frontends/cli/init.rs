//! `lexcheck init`: writes a small working suite, profile and adapter for users to build on.
//!
//! It never replaces a file.

use std::path::Path;

use lexcheck_reports::visible;

use crate::base::error::{Error, Result};
use crate::base::{files, shell};

pub const SCHEMAS: [(&str, &str); 4] = [
    ("cases", include_str!("../../../schemas/cases.json")),
    ("language", include_str!("../../../schemas/language.json")),
    ("profile", include_str!("../../../schemas/profile.json")),
    ("reply", include_str!("../../../schemas/reply.json")),
];

const TEMPLATE: [(&str, &str); 5] = [
    ("profile.yaml", include_str!("../../../template/profile.yaml")),
    ("adapter.py", include_str!("../../../template/adapter.py")),
    ("lexer.py", include_str!("../../../template/lexer.py")),
    ("calc/language.yaml", include_str!("../../../template/calc/language.yaml")),
    ("calc/tokens.yaml", include_str!("../../../template/calc/tokens.yaml")),
];

/// Writes all the files, or none if any of them exists. Gives the text to print.
pub fn write(folder: &Path) -> Result<String> {
    let template = TEMPLATE.map(|(name, text)| (folder.join(name), text));
    let schemas = SCHEMAS.map(|(name, text)| (folder.join(format!("schemas/{name}.json")), text));
    let all: Vec<_> = template.into_iter().chain(schemas).collect();
    if let Some((path, _)) = all.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(Error::in_file(path, "it exists already, so nothing was written"));
    }
    let mut text = String::new();
    for (path, content) in &all {
        files::make_folder(files::folder_of(path))?;
        files::write(path, content.as_bytes())?;
        text += &format!("wrote {}\n", visible(&path.to_string_lossy()));
    }
    let profile = shell::quote(&all[0].0.to_string_lossy());
    Ok(text
        + &format!("\nRun it (the adapter needs python3):\n  lexcheck run --profile {profile}\n"))
}
