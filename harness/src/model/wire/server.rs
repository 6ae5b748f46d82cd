//! The lexer's side of the mode `stream`: it reads requests, and has each one answered.
//!
//! Every line that is not blank gets exactly one reply, in order. A malformed request gets
//! `{"id": …, "error": "…"}` with as much of its id as can be saved, and the stream goes on.

use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use serde::Deserialize;
use serde_json::value::RawValue;

use super::ReplyWriter;
use crate::base::wording::shorten;
use crate::model::BOM;

/// The longest request line: room for a source just past the lexers' limit, as `source_hex`.
const MAX_REQUEST: usize = 129 << 20;

/// A well-formed request.
pub struct Request<'a> {
    pub language: Cow<'a, str>,
    pub source: Cow<'a, [u8]>,
}

/// The way to answer one request. Nothing is written until it is used.
pub struct Responder<'a, W: Write> {
    out: &'a mut BufWriter<W>,
    id: Option<&'a RawValue>,
    line_number: u64,
}

impl<'a, W: Write> Responder<'a, W> {
    /// Starts the reply with the request's id.
    pub fn start(self) -> io::Result<ReplyWriter<'a, BufWriter<W>>> {
        ReplyWriter::start(self.out, "id", &self.id)
    }

    /// Answers that the request cannot be served, and why.
    pub fn refuse(self, cause: &str) -> io::Result<()> {
        let error = format!("request on line {}: {cause}", self.line_number);
        let mut reply = self.start()?;
        reply.field("error", &error)?;
        reply.end()
    }
}

/// When replies are sent on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flush {
    /// After each one. If the lexer then crashes or hangs, the first request with no reply did it.
    EachReply,
    /// Replies to requests that came together leave together, which is faster.
    EachBatch,
}

/// Calls `answer` for each well-formed request, until `input` ends.
pub fn serve<W: Write>(
    input: impl Read,
    out: W,
    flush: Flush,
    mut answer: impl FnMut(Request<'_>, Responder<'_, W>) -> io::Result<()>,
) -> io::Result<()> {
    let mut input = BufReader::with_capacity(64 << 10, input);
    let mut out = BufWriter::with_capacity(64 << 10, out);
    let mut line = Vec::new();
    for line_number in 1.. {
        if flush == Flush::EachReply || memchr::memchr(b'\n', input.buffer()).is_none() {
            out.flush()?;
        }
        line.clear();
        if input.by_ref().take(MAX_REQUEST as u64 + 1).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.len() > MAX_REQUEST {
            Responder { out: &mut out, id: None, line_number }
                .refuse("longer than the limit of 129 MiB; a source may have 64 MiB")?;
            out.flush()?;
            if !line.ends_with(b"\n") {
                input.skip_until(b'\n')?;
            }
        } else if let text @ [_, ..] = line.strip_prefix(BOM).unwrap_or(&line).trim_ascii() {
            let (id, request) = parse(text);
            let responder = Responder { out: &mut out, id, line_number };
            match request {
                Ok(request) => answer(request, responder)?,
                Err(cause) => responder.refuse(&cause)?,
            }
        }
    }
    out.flush()
}

#[derive(Deserialize)]
struct WireRequest<'a> {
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

/// A line's id, and its request or what is wrong with it.
fn parse(line: &[u8]) -> (Option<&RawValue>, Result<Request<'_>, String>) {
    if !line.starts_with(b"{") {
        return (None, Err("a request is a JSON object".to_owned()));
    }
    let request: WireRequest<'_> = match serde_json::from_slice(line) {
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
    (request.id, source.map(|source| Request { language: request.language.0, source }))
}
