//! `lexcheck lex` with the user's own lexer.
//!
//! The reply is shown as the judge would see it: in the language's names, with offsets in bytes, and
//! without the kinds that the profile drops. What the lexer did not report is left blank, never worked
//! out. No language is needed; without one, the lexer's own names are shown.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use lexcheck_reports::visible;

use super::console::{self, Console};
use super::lex_args::{self, Args, declared_language, language_of, name_of};
use super::lex_output::{Out, heading, output, say_unshown, token_row};
use super::lexer_args::supervise;
use crate::base::error::{Error, ErrorKind, Result};
use crate::drivers::{Driver, LexerUnderTest, Request, Stop, children};
use crate::judge::{Difference, Judge, describe};
use crate::languages::{Language, is_valid_name, may_be_undeclared};
use crate::model::wire::ReplyWriter;
use crate::model::{Diagnostic, Reply, Token};

/// As [`declared_language`], but a language that nothing declares is known by its name alone.
fn language(args: &Args, lexer: &LexerUnderTest, path: &Path) -> Result<Language> {
    let extension = path.extension().and_then(|it| it.to_str()).filter(|it| is_valid_name(it));
    let undeclared = |name: &str| {
        let mut language = Language::undeclared(name);
        language.extension = extension.map_or(language.extension, str::to_owned);
        language
    };
    let (listed, has_suite) = match lexer.profile() {
        Some(profile) => (&profile.languages[..], !profile.suites.is_empty()),
        None => (&[][..], false),
    };
    if has_suite || !args.suite.is_empty() {
        return declared_language(args, lexer, path);
    }
    let named = args.language.as_ref().or(listed.first());
    if named.is_none() && language_of(path).is_err() {
        return Ok(undeclared(extension.unwrap_or("text")));
    }
    let bare = named.filter(|name| may_be_undeclared(name));
    match (declared_language(args, lexer, path), bare) {
        (Err(error), Some(name))
            if error.kind == ErrorKind::UnknownLanguage
                || args.language.is_none() && listed.len() == 1 && !is_bundled(name) =>
        {
            Ok(undeclared(name))
        }
        (outcome, _) => outcome,
    }
}

fn is_bundled(name: &str) -> bool {
    crate::languages::bundled::reference(name).is_ok()
}

pub fn main(args: &Args, lexer: &LexerUnderTest) -> Result<ExitCode> {
    let _reaper = supervise(lexer);
    let mut driver = lexer.driver();
    let mut out = output(args);
    let (mut unreadable, mut is_clean) = (None, true);
    for path in &args.files {
        let name = name_of(path);
        let input = language(args, lexer, path).and_then(|it| Ok((it, read(lexer, path)?)));
        let (language, source) = match input {
            Ok(input) => input,
            Err(error) => {
                unreadable = Some(super::fail(&error));
                continue;
            }
        };
        let request = Request::new(&language, &source);
        let (reply, fault) = match ask(args, lexer, &mut *driver, request) {
            Ok(answer) => answer,
            Err(Stop::Interrupted) => return Ok(children::INTERRUPTED.into()),
            Err(Stop::CannotStart(error)) => return Err(error),
            Err(stop) => (None, Some(stop.to_string())),
        };
        is_clean &= fault.is_none() && reply.as_ref().is_some_and(Reply::is_valid);
        if let Some(reply) = reply {
            let show = if args.json { json } else { table };
            if let Err(error) = show(&mut out, args, &name, &source, &reply) {
                return console::written(Err(error)).map(|()| super::status(is_clean));
            }
        }
        if let Some(fault) = fault {
            Console::Stderr.print(&format!("{}: {fault}\n", visible(&name)))?;
        }
    }
    Ok(unreadable.unwrap_or(super::status(is_clean)))
}

fn read(lexer: &LexerUnderTest, path: &Path) -> Result<Vec<u8>> {
    let source = lex_args::read(path)?;
    let cause = if source.len() > lexcheck_lexers::MAX_SOURCE_BYTES {
        "it is over 64 MiB, which is too large to send"
    } else if !lexer.takes_bytes() && str::from_utf8(&source).is_err() {
        "it is not UTF-8; `--bytes`, or `bytes: true` in a profile, sends it"
    } else {
        return Ok(source);
    };
    Err(Error::in_file(name_of(path).as_ref(), cause))
}

/// The normalised reply if there is one, and what is wrong with the answer whatever the source means.
fn ask(
    args: &Args,
    lexer: &LexerUnderTest,
    driver: &mut dyn Driver,
    request: Request<'_>,
) -> Result<(Option<Reply>, Option<String>), Stop> {
    let Request { language, source, .. } = request;
    let answer = driver.ask_one(request)?;
    let reply = match answer.reply {
        Ok(reply) => reply,
        Err(why) => {
            let said = answer.stderr.iter().flat_map(|it| it.lines());
            let said: String = said.map(|line| format!("\n  | {}", visible(line))).collect();
            return Ok((None, Some(Difference::NoReply(why).describe(source) + &said)));
        }
    };
    let habits = if args.trivia { &lexer.habits().keeping_all() } else { lexer.habits() };
    let normalised = Judge { language, habits, strict: false }.normalise(source, reply, None);
    let fault = normalised.broken.or(normalised.contradiction).map(|it| it.describe(source));
    Ok((Some(normalised.reply), fault))
}

/// The tokens with the closing `eof`. One that stands for several kinds has all their names.
fn tokens(reply: &Reply) -> impl Iterator<Item = Token> {
    let all = reply.tokens.iter().chain(reply.eof.iter().rev());
    all.map(|token| Token { kind: token.name().to_string().into(), ..token.clone() })
}

fn json(out: &mut Out, _: &Args, name: &str, _: &[u8], reply: &Reply) -> io::Result<()> {
    let mut writer = ReplyWriter::start(out, "file", &name)?;
    writer.list("tokens", tokens(reply))?;
    let named = |it: &Diagnostic| Diagnostic {
        code: it.name().map(|it| it.to_string().into()),
        ..it.clone()
    };
    writer.list("diagnostics", reply.diagnostics.iter().map(named))?;
    if let Some(docs) = &reply.docs {
        writer.field("docs", docs)?;
    }
    writer.end()?;
    out.flush()
}

fn table(out: &mut Out, args: &Args, name: &str, source: &[u8], reply: &Reply) -> io::Result<()> {
    heading(out, args, name)?;
    tokens(reply).try_for_each(|token| token_row(out, &token, source))?;
    out.flush()?;
    let shown = reply.diagnostics.iter().take(args.max_errors);
    let errors: String = shown
        .map(|it| format!("{}: {}\n", visible(name), describe::diagnostic_with_message(it)))
        .collect();
    let _ = Console::Stderr.print(&errors);
    say_unshown(reply.diagnostics.len().saturating_sub(args.max_errors));
    Ok(())
}
