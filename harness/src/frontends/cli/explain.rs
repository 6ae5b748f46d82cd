//! `lexcheck explain`: describes a language, or one of its cases, requirements, rulings, kinds or
//! codes.
//!
//! The text may come from a user's suite, so every line is escaped before it is printed.

use std::path::PathBuf;

use lexcheck_reports::{Term, visible};

use crate::base::error::{Error, Result};
use crate::base::terminal::inert;
use crate::base::wording::{count, shorten, unknown};
use crate::judge::describe;
use crate::languages::{Case, Suite, page, relatives};

const EXAMPLES: &str = "\
Examples:
  lexcheck explain vibefun                     its kinds, codes, rulings and requirements
  lexcheck explain vibefun@asi                 the same for a revision, and what differs in it
  lexcheck explain vibefun integer.separators  a requirement and its cases
  lexcheck explain vibefun integers/trailing-separator";

/// Describe a language; or one of its cases, requirements, rulings, kinds or codes
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    language: String,
    /// A case's id may leave out the language, and its file too
    id: Option<String>,
    /// A folder of your own languages or cases
    #[arg(long, value_name = "DIR")]
    suite: Vec<PathBuf>,
    /// Print the kinds, codes and rulings as a Markdown page
    #[arg(long, conflicts_with = "id")]
    markdown: bool,
}

pub fn text(args: &Args) -> Result<String> {
    let suite = Suite::named(&args.language, &args.suite)?;
    let mut others = relatives(&suite.language, &args.suite)?;
    // Its base is named anyway.
    others.retain(|label| suite.language.base().is_none_or(|base| base.label() != *label));
    let lines = match &args.id {
        None if args.markdown => page::markdown(&suite, &others),
        None => overview(&suite, &others),
        Some(id) => about(&suite, id)?,
    };
    Ok(lines.iter().map(|line| inert(&visible(line.trim_end())) + "\n").collect())
}

/// A heading, and under it names and their descriptions in two columns.
fn table<'a>(heading: &str, rows: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<String> {
    let rows: Vec<_> = rows.into_iter().collect();
    let width = rows.iter().map(|(name, _)| name.chars().count()).max();
    let Some(width) = width.map(|width| width.min(60)) else { return Vec::new() };
    let rows = rows.iter().map(|(name, about)| format!("  {name:width$}  {about}"));
    [String::new(), format!("{heading}:")].into_iter().chain(rows).collect()
}

fn terms(terms: &[Term]) -> impl Iterator<Item = (&str, &str)> {
    terms.iter().map(|term| (&*term.id, &*term.about))
}

/// What a revision changes in its base, and which of the base's cases it supersedes.
fn differences(suite: &Suite) -> Vec<String> {
    let Some(base) = suite.language.base() else { return Vec::new() };
    let changes = suite.language.changes();
    let rows: Vec<_> =
        changes.iter().map(|it| (format!("{} {}", it.sort, it.id), &it.text)).collect();
    let rows = rows.iter().map(|(change, text)| (change.as_str(), text.as_str()));
    let mut lines = table(&format!("What differs from {}", base.label()), rows);
    for (index, (reason, ids)) in suite.superseded().into_iter().enumerate() {
        if index == 0 {
            lines.extend([String::new(), format!("Superseded cases of {}:", base.label())]);
        }
        lines.push(format!("  {reason}"));
        lines.extend(ids.iter().map(|id| format!("    {id}")));
    }
    lines
}

fn overview(suite: &Suite, relatives: &[String]) -> Vec<String> {
    let info = &suite.language.info;
    let mut lines = vec![format!("{}: {}", info.name, info.spec.title)];
    match (&*info.spec.source, &*info.spec.revision) {
        ("", "") => {}
        (source, "") => lines.push(source.to_owned()),
        (source, revision) => lines.push(format!("{source} ({revision})").trim_start().to_owned()),
    }
    lines.extend(suite.language.about.lines().map(String::from));
    lines.extend(suite.descent().into_iter().chain(page::others(relatives)));
    lines.push(suite.facts());
    lines.extend(differences(suite));
    lines.extend(table("Kinds", terms(&info.kinds)));
    lines.extend(table("Codes", terms(&info.codes)));
    if let Some(grammar) = &suite.language.grammar {
        lines.extend([String::new(), format!("Grammar ({}):", grammar.size())]);
        lines.extend(grammar.describe(None));
        lines.extend(grammar.warnings.iter().map(|it| format!("  warning: {it}")));
    }
    lines.extend(table("Rulings", info.rulings.iter().map(|it| (&*it.id, &*it.choice))));
    lines.extend(table("Requirements", info.requirements.iter().map(|it| (&*it.id, &*it.text))));
    lines
}

/// Describes everything that `id` names. There can be several things, since a requirement and a
/// ruling may share a name.
fn about(suite: &Suite, id: &str) -> Result<Vec<String>> {
    let info = &suite.language.info;
    let cases = |is_wanted: &dyn Fn(&Case) -> bool| {
        let cases: Vec<_> = suite.cases.iter().filter(|case| is_wanted(case)).collect();
        let ids = cases.iter().map(|case| format!("  {}", case.id));
        [format!("{}:", count(cases.len(), "case"))].into_iter().chain(ids).collect::<Vec<_>>()
    };
    let rules =
        |id| suite.language.grammar.as_ref().map(|it| it.describe(Some(id))).unwrap_or_default();
    let mut parts: Vec<Vec<String>> = Vec::new();
    for it in info.requirements.iter().filter(|it| it.id == id) {
        let heading = vec![format!("requirement {id} (§{})", it.section), it.text.clone()];
        parts.push([heading, cases(&|case| case.covers.contains(&it.id))].concat());
    }
    for it in info.rulings.iter().filter(|it| it.id == id) {
        let heading = vec![
            format!("ruling {id}"),
            format!("open: {}", it.question),
            format!("choice: {}", it.choice),
        ];
        parts.push([heading, cases(&|case| case.rulings.contains(&it.id))].concat());
    }
    for it in
        info.codes.iter().filter(|it| it.id == id || suite.language.aliased(id).contains(&it.id))
    {
        let heading = vec![format!("code {}", it.id), it.about.clone()];
        let gives = |case: &Case| {
            case.outcomes[0].diagnostics.iter().flat_map(|it| &it.code).any(|code| *code == it.id)
        };
        parts.push([heading, rules(&it.id), cases(&gives)].concat());
    }
    parts.extend(
        info.kinds
            .iter()
            .filter(|it| it.id == id)
            .map(|it| [vec![format!("kind {id}"), it.about.clone()], rules(id)].concat()),
    );
    let suffix = format!("/{id}");
    let named = suite.cases.iter().filter(|case| case.id == id || case.id.ends_with(&suffix));
    parts.extend(named.map(|it| case(suite, it)));
    parts.extend(superseded(suite, id));
    if parts.is_empty() {
        let in_full = suite.language.local_id(id).is_some();
        let cases = suite
            .cases
            .iter()
            .filter_map(|it| if in_full { Some(&*it.id) } else { suite.language.local_id(&it.id) });
        let declared =
            info.requirements.iter().map(|it| &*it.id).chain(info.rulings.iter().map(|it| &*it.id));
        let ids = declared.chain(suite.language.codes()).chain(suite.language.kinds()).chain(cases);
        return Err(Error::new(unknown("id", id, ids)));
    }
    Ok(parts.join(&String::new()))
}

/// Says why the cases that `id` names were not inherited, if it names any such cases.
fn superseded(suite: &Suite, id: &str) -> Vec<Vec<String>> {
    let Some(base) = suite.language.base() else { return Vec::new() };
    let suffix = format!("/{}", suite.language.local_id(id).unwrap_or(id));
    let mut parts = Vec::new();
    for (reason, ids) in suite.superseded() {
        let ids = ids.iter().map(|local| format!("{}/{local}", base.label()));
        let named = ids.filter(|whole| whole == id || whole.ends_with(&suffix));
        parts
            .extend(named.map(|whole| vec![format!("superseded case {whole}"), reason.to_owned()]));
    }
    parts
}

fn case(suite: &Suite, case: &Case) -> Vec<String> {
    const MOST: usize = 16 << 10;
    let info = &suite.language.info;
    let mut lines = vec![format!("case {}", case.id), format!("at {}:{}", case.file, case.line)];
    let requirements = info.requirements.iter().filter(|it| case.covers.contains(&it.id));
    lines.extend(
        requirements.map(|it| format!("requires (§{}, {}): {}", it.section, it.id, it.text)),
    );
    let rulings = info.rulings.iter().filter(|it| case.rulings.contains(&it.id));
    lines.extend(rulings.map(|it| format!("ruling ({}): {} {}", it.id, it.question, it.choice)));
    let source = case.source.start(MOST);
    lines.push(format!("source ({}):", count(case.source.len(), "byte")));
    lines.extend(
        source.split_inclusive(|&byte| byte == b'\n').map(|it| format!("  | {}", shorten(it, 200))),
    );

    for (index, it) in case.outcomes.iter().enumerate() {
        lines.push(if index == 0 { "expected:" } else { "also lawful:" }.to_owned());
        lines.extend(describe::reply(it, &source).iter().map(|line| format!("  {line}")));
    }
    lines
}
