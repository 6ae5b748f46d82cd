//! Imports inside the harness run one way, as docs/architecture.md says.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex::Regex;

/// The layers, lowest first.
const LAYERS: &[&str] = &["base", "model", "languages", "drivers", "judge", "jobs", "frontends"];

#[test]
fn a_layer_imports_only_from_those_below_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut imports = 0;
    for (rank, layer) in LAYERS.iter().enumerate() {
        for entry in walkdir::WalkDir::new(root.join(layer)) {
            let path = entry.unwrap().into_path();
            let text = std::fs::read_to_string(&path).unwrap_or_default();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            for target in code.flat_map(|line| line.split("crate::").skip(1)) {
                // A front end may not name another either, so none may name `frontends`.
                let lower = LAYERS[..=rank].iter().filter(|&&it| it != "frontends");
                let is_allowed = lower.chain(&["VERSION"]).any(|it| target.starts_with(it));
                assert!(is_allowed, "{} imports crate::{target}", path.display());
                imports += 1;
            }
        }
    }
    assert!(imports > 100);
}

/// The first name of each path in `code` that follows `prefix`: `a` and `c` in `prefix{a::b, c}`.
fn names_after(prefix: &str, code: &str) -> Vec<String> {
    let paths = Regex::new(&format!(r"{prefix}(\{{[^;]*|\w+)")).unwrap();
    let first_name = Regex::new(r"(\w+)(::\w+)*(::\{[^}]*\})?").unwrap();
    let paths = paths.captures_iter(code).map(|it| it.get(1).unwrap().as_str());
    paths.flat_map(|it| first_name.captures_iter(it)).map(|it| it[1].to_owned()).collect()
}

/// For each file directly in `folder`, but for `mod.rs`, the others that it imports outside its tests.
fn imports_among_files(folder: &str) -> BTreeMap<String, BTreeSet<String>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder);
    let mut files = BTreeMap::new();
    for path in root.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|it| it == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.lines().take_while(|&line| line != "mod tests {");
            let code: Vec<_> = code.filter(|line| !line.trim_start().starts_with("//")).collect();
            files.insert(path.file_stem().unwrap().to_str().unwrap().to_owned(), code.join("\n"));
        }
    }
    // A name leads to the file that has it, or from which `mod.rs` re-exports it.
    let (index, mut homes) = (files.remove("mod").unwrap(), BTreeMap::new());
    for file in files.keys() {
        let exported = names_after(&format!("use (?:self::)?{file}::"), &index);
        homes.extend(exported.into_iter().chain([file.clone()]).map(|name| (name, file)));
    }
    let prefix = format!("(?:super|crate::{})::", folder.replace('/', "::"));
    let imports = files.iter().map(|(file, code)| {
        let imported = names_after(&prefix, code).into_iter().filter_map(|name| homes.get(&name));
        (file.clone(), imported.filter(|&&it| it != file).map(|&it| it.clone()).collect())
    });
    imports.collect()
}

fn assert_no_circle(folder: &str) {
    let mut imports = imports_among_files(folder);
    assert!(imports.values().flatten().count() > 15);
    // A file is in no circle if it imports none of those that are left, or none of them imports it.
    while let Some(free) = imports.keys().find(|&file| {
        imports[file].is_empty() || imports.values().all(|others| !others.contains(file))
    }) {
        let free = free.clone();
        imports.remove(&free);
        imports.values_mut().for_each(|others| others.retain(|it| *it != free));
    }
    assert!(imports.is_empty(), "files in {folder} import each other in a circle: {imports:?}");
}

#[test]
fn the_files_of_languages_import_one_way() {
    assert_no_circle("languages");
}

#[test]
fn the_files_of_the_command_import_one_way() {
    assert_no_circle("frontends/cli");
}
