//! `lexcheck lex --yaml`: drafts a case file from what a lexer makes of some sources.
//!
//! A draft states what the lexer does, which need not be right. Its header tells the reader to check it.

use std::collections::HashSet;
use std::path::Path;

use super::lex_args::{Args, declared_language, name_of, read};
use super::lexer_args::supervise;
use crate::base::error::{Error, Result};
use crate::drivers::{Driver, LexerUnderTest, Request};

use crate::judge::Judge;
use crate::languages::Language;
use crate::languages::draft::{Draft, header, slug, unused_name};
use crate::model::LARGE_SOURCE;

/// The case file, with one case for each file in `args`.
pub fn text(args: &Args) -> Result<String> {
    let lexer = args.lexer.under_test()?;
    let language = declared_language(args, &lexer, &args.files[0])?;
    if lexer.is_reference() {
        language.require_oracle("yours with `--profile FILE`")?;
    }
    let _reaper = (!lexer.is_reference()).then(|| supervise(&lexer));
    let mut driver = lexer.driver();
    let mut yaml = header(&language.label(), &lexer.info([&language]).name);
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
        let name = unused_name(&stem, &mut names);
        let case = case(&lexer, &mut *driver, &language, &name, &read(path)?);
        yaml += &case.map_err(in_file)?;
    }
    Ok(yaml)
}

/// One case as YAML. The error says why the source cannot have one.
fn case(
    lexer: &LexerUnderTest,
    driver: &mut dyn Driver,
    language: &Language,
    name: &str,
    source: &[u8],
) -> Result<String, String> {
    if source.len() > LARGE_SOURCE {
        return Err("over 2 MiB, which is too large for a draft".to_owned());
    }
    if !lexer.takes_bytes() && str::from_utf8(source).is_err() {
        return Err("not UTF-8, and the lexer does not take bytes".to_owned());
    }
    let answer = driver.ask_one(Request::new(language, source)).map_err(|stop| stop.to_string())?;
    let judge = Judge { language, habits: lexer.habits(), strict: false };
    let mut outcome = judge.as_oracle(source, answer).map_err(|it| it.describe(source))?;
    // The case must not pin an inserted token to the place that the grammar happens to give it.
    if let Some(oracle) = lexer.grammar(language).and(language.oracle.as_ref()) {
        oracle.loosen(source, &mut outcome);
    }
    let yaml = Draft { name, source, outcome: &outcome }.yaml(language);
    yaml.ok_or_else(|| {
        "a draft needs each token's text or span, and the lexer gives neither".to_owned()
    })
}
