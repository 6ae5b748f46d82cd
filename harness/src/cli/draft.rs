//! `lexcheck lex --yaml`: a case file drafted from what a lexer makes of some sources.

use std::collections::HashSet;
use std::path::Path;

use super::lex::{Args, language_of, name_of, read};
use super::lexer_args::supervise;
use crate::driver::{Driver, Request, reference};
use crate::error::{Error, Result};
use crate::setup::LARGE;
use crate::subject::Subject;
use crate::suite::Language;
use crate::suite::draft::{Draft, header, slug};

/// The language that is named, or the only one on offer, or the one with the file's extension.
fn language(args: &Args, subject: &Subject, path: &Path) -> Result<Language> {
    let mut suites = subject.load(args.language.as_slice(), &args.suite)?.suites;
    if suites.len() > 1 {
        suites.retain(|suite| {
            path.extension().is_some_and(|it| it.eq_ignore_ascii_case(&suite.language.extension))
        });
    }
    match suites.pop() {
        Some(suite) => Ok(suite.language),
        None => Ok(subject
            .load(&[language_of(path)?.name().to_owned()], &args.suite)?
            .suites
            .remove(0)
            .language),
    }
}

pub fn text(args: &Args) -> Result<String> {
    let subject = args.lexer.subject()?;
    let language = language(args, &subject, &args.files[0])?;
    if subject.is_reference() {
        reference::require(language.name(), "yours with `--profile FILE`")?;
    }
    let _orphanage = (!subject.is_reference()).then(|| supervise(&subject));
    let mut driver = subject.driver();
    let mut yaml = header(language.name(), &subject.info().name);
    let mut names = HashSet::new();
    for path in &args.files {
        let in_file = |cause| Error::in_file(name_of(path).as_ref(), cause);
        if args.language.is_none() && path.extension() != args.files[0].extension() {
            return Err(in_file(
                "one case file holds one language; give `--language` if this is the same".into(),
            ));
        }
        let stem =
            slug(&Path::new(&name_of(path)).file_stem().unwrap_or_default().to_string_lossy());
        let numbered = (2..).map(|number| format!("{stem}-{number}"));
        let name =
            [stem.clone()].into_iter().chain(numbered).find(|name| names.insert(name.clone()));
        let case = case(&subject, &mut *driver, &language, &name.unwrap_or(stem), &read(path)?);
        yaml += &case.map_err(in_file)?;
    }
    Ok(yaml)
}

fn case(
    subject: &Subject,
    driver: &mut dyn Driver,
    language: &Language,
    name: &str,
    source: &[u8],
) -> Result<String, String> {
    if source.len() > LARGE {
        return Err("over 2 MiB, which is too large for a draft".to_owned());
    }
    if !subject.takes_bytes() && str::from_utf8(source).is_err() {
        return Err("not UTF-8, and the lexer does not take bytes".to_owned());
    }
    let answer = driver.ask_one(Request { language, source }).map_err(|stop| stop.to_string())?;
    let (outcome, rulings) =
        subject.judge(language, false).as_oracle(source, answer).map_err(|it| it.cause)?;
    let yaml = Draft { name, source, outcome: &outcome, rulings: &rulings }.yaml(language);
    yaml.ok_or_else(|| {
        "a draft needs each token's text or span, and the lexer gives neither".to_owned()
    })
}
