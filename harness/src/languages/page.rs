//! Writes a language's kinds, codes and rulings as a Markdown page of the manual.
//!
//! Text from a declaration stays text: nothing in it can end a table cell or start markup.

use super::Suite;
use crate::base::wording::count;

impl Suite {
    /// Its file extension, its way of counting and its rule on `eof`, as one line of text.
    pub fn facts(&self) -> String {
        let language = &self.language;
        let breaks =
            if language.line_rules.lone_cr_breaks { "LF, CRLF or CR" } else { "LF or CRLF" };
        let eof = if language.demands_eof { "must" } else { "may" };
        format!(
            "Files end in .{}. Columns count {}. Lines end in {breaks}. A stream {eof} end in eof.",
            language.extension,
            language.line_rules.columns.name(),
        )
    }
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

fn table(title: &str, heading: &[&str], rows: Vec<Vec<&str>>) -> Vec<String> {
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let mut lines = vec![String::new(), format!("## {title}"), String::new()];
    lines.push(line(heading.iter().map(|&it| it.to_owned()).collect()));
    lines.push(line(vec!["---".to_owned(); heading.len()]));
    for row in rows {
        let name = cell(&format!("`{}`", row[0]));
        lines.push(line([name].into_iter().chain(row[1..].iter().map(|it| cell(it))).collect()));
    }
    lines
}

pub fn markdown(suite: &Suite) -> Vec<String> {
    let info = &suite.language.info;
    let (name, spec) = (cell(&info.name), &info.spec);
    let mut lines = vec![
        format!("# {name}"),
        String::new(),
        format!(
            "Spec: {} ({}). Revision tested: {}.",
            cell(&spec.title),
            cell(&spec.source),
            cell(&spec.revision)
        ),
        String::new(),
        cell(&suite.facts()),
        String::new(),
        format!(
            "`lexcheck explain {name}` also lists its {}; with `--markdown` it writes this page.",
            count(info.requirements.len(), "requirement")
        ),
    ];
    let kinds = info.kinds.iter().map(|it| vec![&*it.id, &it.about]);
    let codes = info.codes.iter().map(|it| vec![&*it.id, &it.about]);
    let rulings = info.rulings.iter().map(|it| vec![&*it.id, &it.question, &it.choice]);
    lines.extend(table("Kinds", &["kind", "what it is"], kinds.collect()));
    lines.extend(table("Codes", &["code", "when"], codes.collect()));
    lines.extend(table("Rulings", &["ruling", "what is open", "our choice"], rulings.collect()));
    lines
}
