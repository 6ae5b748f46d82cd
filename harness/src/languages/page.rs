//! Writes a language's kinds, codes and rulings as a Markdown page of the manual. The page of a
//! revision also says what differs from its base.
//!
//! Text from a declaration stays text: nothing in it can end a table cell or start markup.

use lexcheck_reports::Term;

use super::Suite;
use super::line_breaks;
use crate::base::wording::count;

impl Suite {
    /// Its file extension, its way of counting and its rule on `eof`, as one line of text.
    pub fn facts(&self) -> String {
        let language = &self.language;
        let mut breaks: Vec<_> = line_breaks::all(&language.counting).map(|it| it.1).collect();
        let last = breaks.pop().unwrap_or_default();
        let breaks = format!("{} or {last}", breaks.join(", "));
        let eof = if language.demands_eof { "must" } else { "may" };
        format!(
            "Files end in .{}. Columns count {}. Lines end in {breaks}. A stream {eof} end in eof.",
            language.extension,
            language.counting.width.name(),
        )
    }
}

/// A sentence that names the other revisions of a language, if it has any.
pub fn others(relatives: &[String]) -> Option<String> {
    (!relatives.is_empty()).then(|| format!("Other revisions: {}.", relatives.join(", ")))
}

/// `text` for a table cell. Code spans stay code; outside them, markup is escaped.
fn cell(text: &str) -> String {
    let is_balanced = text.matches('`').count().is_multiple_of(2) && !text.contains("``");
    let mut in_code = false;
    let mut cell = String::new();
    for character in text.chars() {
        let is_fence = character == '`' && is_balanced;
        in_code ^= is_fence;
        if character == '|' || (!in_code && !is_fence && "\\`*_<>[]&~$".contains(character)) {
            cell.push('\\');
        }
        cell.push(if character == '\n' { ' ' } else { character });
    }
    cell
}

/// `id` as code, for a table cell.
fn code(id: &str) -> String {
    cell(&format!("`{id}`"))
}

fn table(title: &str, heading: &[&str], rows: impl Iterator<Item = Vec<String>>) -> Vec<String> {
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let mut lines = vec![String::new(), format!("## {title}"), String::new()];
    lines.push(line(heading.iter().map(|&it| it.to_owned()).collect()));
    lines.push(line(vec!["---".to_owned(); heading.len()]));
    lines.extend(rows.map(line));
    lines
}

/// The tables of what a revision changes and supersedes.
fn differences(suite: &Suite) -> Vec<String> {
    let Some(base) = suite.language.base().map(|base| cell(&base.label())) else {
        return Vec::new();
    };
    let (changes, superseded) = (suite.language.changes(), suite.superseded());
    let mut lines = Vec::new();
    if !changes.is_empty() {
        let rows = changes.iter().map(|it| vec![code(it.id), cell(&it.sort), cell(&it.text)]);
        let title = format!("What differs from {base}");
        lines.extend(table(&title, &["id", "change", "what it says"], rows));
    }
    if !superseded.is_empty() {
        let rows = superseded.iter().map(|(reason, ids)| {
            vec![cell(reason), ids.iter().map(|id| code(id)).collect::<Vec<_>>().join(", ")]
        });
        lines.extend(table("Superseded cases", &["why", &format!("cases of {base}")], rows));
    }
    lines
}

/// The page of `suite`. `relatives` are the labels of the other revisions of its language.
pub fn markdown(suite: &Suite, relatives: &[String]) -> Vec<String> {
    let info = &suite.language.info;
    let (name, spec) = (cell(&info.name), &info.spec);
    let (title, source, revision) = (cell(&spec.title), cell(&spec.source), cell(&spec.revision));
    let about = cell(&suite.language.about);
    let kinship: Vec<_> = suite.descent().into_iter().chain(others(relatives)).collect();
    let paragraphs = [
        format!("Spec: {title} ({source}). Revision tested: {revision}. {about}"),
        cell(&kinship.join(" ")),
        cell(&suite.facts()),
        format!(
            "`lexcheck explain {name}` also lists its {}; with `--markdown` it writes this page.",
            count(info.requirements.len(), "requirement")
        ),
    ];
    let mut lines = vec![format!("# {name}")];
    for paragraph in paragraphs.into_iter().filter(|it| !it.is_empty()) {
        lines.extend([String::new(), paragraph]);
    }
    let term = |it: &Term| vec![code(&it.id), cell(&it.about)];
    let rulings =
        info.rulings.iter().map(|it| vec![code(&it.id), cell(&it.question), cell(&it.choice)]);
    lines.extend(differences(suite));
    lines.extend(table("Kinds", &["kind", "what it is"], info.kinds.iter().map(term)));
    lines.extend(table("Codes", &["code", "when"], info.codes.iter().map(term)));
    lines.extend(table("Rulings", &["ruling", "what is open", "our choice"], rulings));
    lines
}
