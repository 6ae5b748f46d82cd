//! What the tests share that search the fake lexers `sums` and `strands` for planted bugs.

use serde_json::Value;

use crate::fake::sums::SUMS;
use crate::support::{LEXCHECK, Ran, Scratch, fake};

pub const DIFF: &str = "diff sums --suite sums --timeout 60";
pub const FUZZ: &str = "fuzz sums --corpus corpus --without linear --timeout 60";

/// With the grammar of `sums` for [`DIFF`], and a corpus for [`FUZZ`].
pub fn with_sums() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("sums/language.yaml", SUMS);
    scratch.write(
        "corpus/a.sums",
        "width = 12\narea_2 = (width + 3) ** 2 // 0x1.8\nname = \"Ada\" + \"L\" - 1 * 4 / x\n",
    );
    scratch
}

/// Runs `line` against `sums` with these `bugs`, and with its findings in `r.json`.
pub fn search(scratch: &Scratch, line: &str, bugs: &str) -> Ran {
    scratch.against(line, &format!("sums {bugs}"))
}

/// Runs `line`, then `arguments` as they are, then `-- <the fake lexer>`.
pub fn with_arguments(scratch: &Scratch, line: &str, arguments: &[&str], quirks: &str) -> Ran {
    Ran::of(scratch.command(LEXCHECK, line).args(arguments).arg("--").args(fake(quirks)), b"")
}

/// Keeps the last run's findings as `name`.
pub fn keep(scratch: &Scratch, name: &str) {
    scratch.write(name, scratch.read("r.json"));
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap().to_owned()
}

/// The source that heads each finding of the last run.
pub fn sources(scratch: &Scratch) -> Vec<String> {
    scratch.findings().iter().map(|it| text(&it["source"])).collect()
}

/// Checks that the last run has one finding for each of `marks`, whose source holds it, and no other.
#[track_caller]
pub fn assert_found(scratch: &Scratch, marks: &[&str]) {
    let found = sources(scratch);
    let is_found = |mark: &&str| found.iter().any(|source| source.contains(mark));
    assert!(found.len() == marks.len() && marks.iter().all(is_found), "{marks:?} in {found:?}");
}

/// The files in `folder` with this `extension`, as paths from the scratch folder.
pub fn files_in(scratch: &Scratch, folder: &str, extension: &str) -> Vec<String> {
    let names = std::fs::read_dir(scratch.path(folder)).unwrap().map(|it| it.unwrap().file_name());
    let paths = names.map(|name| format!("{folder}/{}", name.to_str().unwrap()));
    paths.filter(|it| it.ends_with(extension)).collect()
}
