//! Imports inside the harness run one way, as docs/architecture.md says.

use std::path::Path;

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
