//! `lexcheck serve`: the reference lexers as a program that speaks the protocol.
//!
//! Every request line gets exactly one reply line. A malformed request gets an `error` reply, and
//! the server goes on.

use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::process::ExitCode;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::console;
use crate::base::error::Result;
use crate::base::wording::shorten;
use crate::languages::bundled;
use crate::languages::reference::Reference;
use crate::model::BOM;
use crate::model::wire::ReplyWriter;

pub const EXAMPLES: &str = r#"Example:
  echo '{"id":1,"language":"vibefun","source":"x 0xF"}' | lexcheck serve"#;

/// The longest request line: room for a source just past the lexers' limit, as `source_hex`.
const MAX_REQUEST: usize = 129 << 20;

#[derive(Deserialize)]
struct Request<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    #[serde(borrow)]
    language: Text<'a>,
    #[serde(borrow)]
    source: Option<Text<'a>>,
    #[serde(borrow)]
    source_hex: Option<Text<'a>>,
}

/// A string that is copied only if it has escapes.
#[derive(Deserialize)]
#[serde(transparent)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// Reads only the id of a malformed request, so that the error reply can carry it.
#[derive(Deserialize)]
struct Identified<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
}

type Parsed<'a> = (Reference, Cow<'a, [u8]>);

fn parse(line: &[u8]) -> (Option<&RawValue>, Result<Parsed<'_>, String>) {
    if !line.starts_with(b"{") {
        return (None, Err("a request is a JSON object".to_owned()));
    }
    let request: Request<'_> = match serde_json::from_slice(line) {
        Ok(request) => request,
        Err(error) => {
            let id = serde_json::from_slice(line).ok().and_then(|it: Identified<'_>| it.id);
            return (id, Err(shorten(error.to_string().as_bytes(), 300)));
        }
    };
    let source = match (request.source, request.source_hex) {
        (Some(Text(Cow::Borrowed(text))), None) => Ok(Cow::Borrowed(text.as_bytes())),
        (Some(Text(Cow::Owned(text))), None) => Ok(Cow::Owned(text.into_bytes())),
        (None, Some(Text(digits))) => {
            hex::decode(&*digits).map(Cow::Owned).map_err(|error| format!("`source_hex`: {error}"))
        }
        _ => Err("give one of `source` and `source_hex`".to_owned()),
    };
    let language = bundled::reference(&request.language.0).map_err(|error| error.to_string());
    (request.id, language.and_then(|language| Ok((language, source?))))
}

fn answer(out: &mut impl Write, number: u64, line: &[u8]) -> io::Result<()> {
    let (id, request) = match line.len() {
        ..=MAX_REQUEST => parse(line),
        _ => (None, Err("longer than the limit of 129 MiB; a source may have 64 MiB".to_owned())),
    };
    let mut reply = ReplyWriter::start(out, "id", &id)?;
    match request {
        Ok((reference, source)) => reference.write_reply(reply, &source, false).map(drop),
        Err(cause) => {
            reply.field("error", &format!("request on line {number}: {cause}"))?;
            reply.end()
        }
    }
}

fn serve() -> io::Result<()> {
    let mut input = BufReader::with_capacity(64 << 10, io::stdin().lock());
    let mut out = BufWriter::with_capacity(64 << 10, io::stdout().lock());
    let mut line = Vec::new();
    for number in 1.. {
        // Flushing waits until no whole request is left in the buffer, which saves system calls.
        if memchr::memchr(b'\n', input.buffer()).is_none() {
            out.flush()?;
        }
        line.clear();
        if input.by_ref().take(MAX_REQUEST as u64 + 1).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.len() > MAX_REQUEST {
            answer(&mut out, number, &line)?;
            out.flush()?;
            if !line.ends_with(b"\n") {
                input.skip_until(b'\n')?;
            }
        } else if let request @ [_, ..] = line.strip_prefix(BOM).unwrap_or(&line).trim_ascii() {
            answer(&mut out, number, request)?;
        }
    }
    out.flush()
}

pub fn main() -> Result<ExitCode> {
    console::written(serve()).map(|()| ExitCode::SUCCESS)
}
