//! Reads case files.
//!
//! A case gives each token's text and no offsets. The reader works the offsets out by looking for each
//! text in the source, after the end of the one before it. So in `a = a`, the second `[identifier, a]`
//! is found at byte 4. A text that is not there is an error that names its line.
//!
//! A language's grammar knows better than such a search, which can find an `a` inside a comment. So where
//! the grammar's next token has the case's text, that token's place is taken.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;
use std::sync::Arc;

use memchr::memmem;

use super::language::{Language, read_severity};
use super::parts::Parts;
use crate::base::error::Result;
use crate::base::wording::quote;
use crate::base::yaml::{Document, Fields, Node};
use crate::model::{Diagnostic, Doc, Placement, Reply, Token, ValueType};

pub const FILE_KEYS: &[&str] = &["format", "language", "cases"];
pub const KEYS: &[&str] =
    &["name", "covers", "rulings", "source", "tokens", "diagnostics", "docs", "also", "alone"];
pub const ALONE_KEYS: &[&str] =
    &["covers", "rulings", "source", "tokens", "diagnostics", "docs", "also"];
pub const OUTCOME_KEYS: &[&str] = &["tokens", "diagnostics", "docs"];
pub const TOKEN_KEYS: &[&str] = &["kind", "text", "value", "at"];
pub const DIAGNOSTIC_KEYS: &[&str] = &["code", "severity", "text", "at", "message", "or"];
pub const ALTERNATIVE_KEYS: &[&str] = &["code", "text", "at"];
pub const DOC_KEYS: &[&str] = &["kind", "text", "attached", "at"];

/// One source, and what lexing it must give.
#[derive(Clone, Debug)]
pub struct Case {
    pub id: String,
    pub file: Arc<str>,
    pub line: usize,
    /// Whether a user added it to a language that is declared elsewhere.
    pub is_added: bool,
    /// Whether it ships with lexcheck. A reference lexer has then confirmed where its texts lie.
    pub is_bundled: bool,
    /// Whether it was written for a language that its own extends.
    pub is_inherited: bool,
    /// The id of the case that lists it under `alone`, and one of whose faults it tests.
    pub parent: Option<String>,
    pub covers: Vec<String>,
    pub rulings: Vec<String>,
    pub source: Parts,
    /// The expected reply, followed by the other lawful ones. A diagnostic's message here is text
    /// that the reference's message must contain.
    pub outcomes: Vec<Reply>,
}

/// Reads the cases of one file as cases of `language`. The file belongs to `owner`, which is `language`
/// or one that it extends. `stem` is the middle part of the ids. A case is read only if it `is_kept`,
/// which is asked with its name and that of its parent, if it has one.
pub fn read_cases(
    document: &Document,
    language: &Language,
    owner: &Language,
    stem: &str,
    mut is_kept: impl FnMut(&str, Option<&str>) -> bool,
) -> Result<Vec<Case>> {
    let fields = document.root().versioned_fields(FILE_KEYS)?;
    if let Some(node) = fields.get("language") {
        node.cite("language for this folder", || std::iter::once(owner.info.name.as_str()))?;
    }
    let file: Arc<str> = document.file.as_str().into();
    let is_inherited = !std::ptr::eq(language, owner);
    let read = |node, keys, name: &str, language: &Language, is_inherited| {
        read_case(node, keys, language.case_id(stem, name), &file, language, is_inherited)
    };
    let mut cases = Vec::new();
    for node in fields.require("cases")?.list()? {
        let fields = node.fields(KEYS)?;
        let name = fields.require("name")?;
        if name.text()?.is_empty() || name.text()?.contains(char::is_control) {
            return Err(name.error("a name is one line of text, without control characters"));
        }
        let name = name.text()?;
        let parent = cases.len();
        if is_kept(name, None) {
            cases.push(read(node, KEYS, name, language, is_inherited).or_else(|error| {
                // A case that its own language cannot read either has a fault of its own.
                read(node, KEYS, name, owner, false)?;
                Err(error.explained(format!(
                    "{} inherits this case; list {} under `superseded` in {}, or keep what it uses",
                    quote(&*language.label()),
                    quote(format!("{stem}/{name}")),
                    lexcheck_reports::visible(language.file.as_deref().unwrap_or_default()),
                )))
            })?);
        }
        for (number, node) in (1..).zip(fields.each("alone", Ok)?) {
            let own_name = format!("{name}-alone-{number}");
            if !is_kept(&own_name, Some(name)) {
                continue;
            }
            match read(node, ALONE_KEYS, &own_name, language, is_inherited) {
                Ok(case) => cases.push(case.under(&cases[parent], node)?),
                // It uses something that the revision has removed, which its parent does not. The
                // revision may be older than this case, so that is no mistake.
                Err(_) if is_inherited => drop(read(node, ALONE_KEYS, &own_name, owner, false)?),
                Err(error) => return Err(error),
            }
        }
    }
    Ok(cases)
}

impl Case {
    /// As a case that `parent` lists under `alone`, at `node`.
    fn under(mut self, parent: &Self, node: Node<'_>) -> Result<Self> {
        if self.outcomes[0].errors().count() != 1 {
            return Err(node.error("a case under `alone` must have exactly one error"));
        }
        if self.covers.is_empty() {
            self.covers.clone_from(&parent.covers);
        }
        Ok(Self { parent: Some(parent.id.clone()), ..self })
    }
}

fn read_case(
    node: Node<'_>,
    keys: &[&str],
    id: String,
    file: &Arc<str>,
    language: &Language,
    is_inherited: bool,
) -> Result<Case> {
    let fields = node.fields(keys)?;
    let requirements = || language.info.requirements.iter().map(|it| it.id.as_str());
    let rulings = || language.info.rulings.iter().map(|it| it.id.as_str());
    let source = Parts::read(fields.require("source")?)?;
    let reader = Reader {
        language,
        is_inherited,
        parts: &source,
        bytes: OnceCell::new(),
        by_grammar: OnceCell::new(),
    };
    let mut outcomes = vec![reader.outcome(&fields)?];
    outcomes.extend(fields.each("also", |it| reader.outcome(&it.fields(OUTCOME_KEYS)?))?);
    Ok(Case {
        id,
        file: Arc::clone(file),
        line: node.line(),
        is_added: false,
        is_bundled: false,
        is_inherited,
        parent: None,
        covers: fields.one_or_more("covers", |it| reader.cite(it, "requirement", requirements))?,
        rulings: fields.one_or_more("rulings", |it| reader.cite(it, "ruling", rulings))?,
        source,
        outcomes,
    })
}

/// Where a case finds `text` when it gives no `at`: the first place from `from` on, preferring
/// one that none of the `tokens` covers.
pub fn find(source: &[u8], text: &[u8], from: usize, tokens: &[Token]) -> Option<usize> {
    let rest = source.get(from..)?;
    let is_free = |&start: &usize| {
        let next = tokens.partition_point(|token| token.end <= Some(start));
        tokens.get(next).is_none_or(|token| token.start >= Some(start + text.len()))
    };
    let places = || memmem::find_iter(rest, text).map(|at| from + at);
    places().find(is_free).or_else(|| places().next())
}

/// Reads the outcomes of one case.
struct Reader<'a> {
    language: &'a Language,
    is_inherited: bool,
    parts: &'a Parts,
    /// The source, which is built on first use. The huge cases have no text to look for, so their
    /// sources are never built while loading.
    bytes: OnceCell<Cow<'a, [u8]>>,
    /// What the language's grammar makes of the source; an empty reply if there is no grammar.
    by_grammar: OnceCell<Reply>,
}

impl Reader<'_> {
    fn source(&self) -> &[u8] {
        self.bytes.get_or_init(|| self.parts.bytes())
    }

    /// As [`cite`]. An id that an inherited case cites in vain was removed, and is no misspelling.
    fn cite<'i, I>(&self, node: Node<'_>, what: &str, ids: impl Fn() -> I) -> Result<String>
    where
        I: Iterator<Item = &'i str>,
    {
        match node.cite(what, ids) {
            Err(_) if self.is_inherited => {
                Err(node.error(format!("the {what} {} was removed", quote(node.text()?))))
            }
            cited => cited,
        }
    }

    /// The code that `node` names, by its id or by an alias.
    fn code(&self, node: Node<'_>) -> Result<String> {
        match self.language.aliased(node.text()?) {
            [] => self.cite(node, "code", || self.language.codes()),
            several @ [_, _, ..] if self.is_inherited => Err(node.error(format!(
                "the code {} may now mean any of {}",
                quote(node.text()?),
                several.iter().map(quote).collect::<Vec<_>>().join(", ")
            ))),
            [.., code] => Ok(code.clone()),
        }
    }

    fn by_grammar(&self) -> &Reply {
        self.by_grammar.get_or_init(|| {
            let (grammar, lines) = (self.language.grammar.as_ref(), self.language.counting);
            grammar.map(|it| it.pass(self.source(), lines, false).into_reply()).unwrap_or_default()
        })
    }

    /// Where the grammar's first token from `from` on starts, if it has this `text`.
    fn token_by_grammar(&self, text: &[u8], from: usize) -> Option<usize> {
        let tokens = &self.by_grammar().tokens;
        let next = tokens.get(tokens.partition_point(|token| token.start < Some(from)))?;
        next.start.filter(|_| !text.is_empty() && next.lexeme(self.source()) == Some(text))
    }

    /// Where `text` starts inside the grammar's first diagnostic from `from` on, if it does.
    fn fault_by_grammar(&self, text: &[u8], from: usize) -> Option<usize> {
        let next = self.by_grammar().diagnostics.iter().find(|it| it.start >= Some(from))?;
        find(self.source(), text, next.start?, &[]).filter(|&at| Some(at) < next.end)
    }

    fn outcome(&self, fields: &Fields<'_>) -> Result<Reply> {
        let mut from = 0;
        let mut tokens = fields.each("tokens", |node| self.token(node, &mut from))?;
        while tokens.pop_if(|token| token.kind == "eof").is_some() {}
        let mut next_start = self.parts.len();
        for token in tokens.iter_mut().rev() {
            if token.start == token.end && token.placement == Placement::Guessed {
                token.placement = Placement::AnywhereUpTo(next_start);
            } else {
                next_start = token.start.unwrap_or(next_start);
            }
        }

        let mut previous = 0..0;
        let diagnostics = fields.each("diagnostics", |node| {
            self.diagnostic(node, DIAGNOSTIC_KEYS, &mut previous, &tokens)
        })?;
        let mut from = 0;
        let docs = fields.each("docs", |node| self.doc(node, &mut from, &tokens))?;
        Ok(Reply {
            docs: fields.get("docs").map(|_| docs),
            tokens,
            diagnostics,
            ..Reply::default()
        })
    }

    fn span(
        &self,
        text: Node<'_>,
        at: Option<Node<'_>>,
        search: impl FnOnce(&[u8]) -> Option<usize>,
    ) -> Result<Range<usize>> {
        let parts = Parts::read(text)?;
        let wanted = parts.bytes();
        let start = match at {
            Some(at) => {
                let start = at.number()?;
                let fits = start <= self.parts.len()
                    && (wanted.is_empty() || self.source()[start..].starts_with(&wanted));
                let cause =
                    || format!("the source does not have {} at byte {start}", quote(&wanted));
                fits.then_some(start).ok_or_else(|| at.error(cause()))?
            }
            None => search(&wanted).ok_or_else(|| {
                let place = match memmem::find(self.source(), &wanted) {
                    Some(_) => " after the one before it: check the order, or pin it with `at`",
                    None => "",
                };
                text.error(format!("the text {} is not in the source{place}", quote(&wanted)))
            })?,
        };
        Ok(start..start + wanted.len())
    }

    fn token(&self, node: Node<'_>, from: &mut usize) -> Result<Token> {
        let (kind, text, value, at) = if node.is_map() {
            let it = node.fields(TOKEN_KEYS)?;
            (it.require("kind")?, it.require("text")?, it.get("value"), it.get("at"))
        } else {
            match node.one_or_more()[..] {
                [kind, text] => (kind, text, None, None),
                [kind, text, value] => (kind, text, Some(value), None),
                _ => return Err(node.error("a token is [kind, text] or [kind, text, value]")),
            }
        };
        if !self.language.has_kind(kind.text()?) {
            self.cite(kind, "kind", || self.language.kinds())?;
        }
        let mut is_settled = at.is_some();
        let span = self.span(text, at, |text| {
            let settled = self.token_by_grammar(text, *from);
            is_settled = settled.is_some();
            settled.or_else(|| find(self.source(), text, *from, &[]))
        })?;
        if span.start < *from {
            return Err(node.error("this token starts before the previous one ends"));
        }
        *from = span.end;
        let values = self.language.value_type(kind.text()?);
        let value = match value {
            Some(node) => Some(read_value(node, values)?),
            None if values == ValueType::Lexeme => Some(read_value(text, values)?),
            None => None,
        };
        Ok(Token {
            value,
            placement: placement(is_settled),
            ..Token::new(kind.string()?).span(span)
        })
    }

    fn diagnostic(
        &self,
        node: Node<'_>,
        keys: &[&str],
        previous: &mut Range<usize>,
        tokens: &[Token],
    ) -> Result<Diagnostic> {
        let fields = node.fields(keys)?;
        let alternatives = fields.each("or", |it| {
            self.diagnostic(it, ALTERNATIVE_KEYS, &mut previous.clone(), tokens)
        })?;
        let code = fields.optional("code", |node| self.code(node))?;
        // A diagnostic lies after the previous one, or else inside it, as a bad escape lies inside an
        // unclosed string.
        let search = |text: &[u8]| {
            let after = |from| find(self.source(), text, from, tokens);
            let settled = self.fault_by_grammar(text, previous.end);
            settled.or_else(|| after(previous.end)).or_else(|| after(previous.start + 1))
        };
        let span = fields.optional("text", |text| self.span(text, fields.get("at"), search))?;
        if let Some(span) = &span {
            *previous = span.clone();
        } else if let Some(at) = fields.get("at") {
            return Err(at.error("`at` needs a `text` to pin"));
        }
        let by_code = code.as_deref().is_some_and(|code| self.language.is_warning(code));
        Ok(Diagnostic {
            warning: fields.optional("severity", read_severity)?.unwrap_or(by_code),
            code: code.map(Cow::Owned),
            start: span.as_ref().map(|span| span.start),
            end: span.map(|span| span.end),
            message: fields.optional("message", Node::string)?,
            placement: placement(fields.get("at").is_some()),
            alternatives,
            ..Diagnostic::default()
        })
    }

    fn doc(&self, node: Node<'_>, from: &mut usize, tokens: &[Token]) -> Result<Doc> {
        let fields = node.fields(DOC_KEYS)?;
        let search = |text: &[u8]| find(self.source(), text, *from, tokens);
        let span = self.span(fields.require("text")?, fields.get("at"), search)?;
        *from = span.end;
        Ok(Doc {
            kind: fields
                .optional("kind", |it| it.cite("kind", || ["item", "module"].into_iter()))?,
            start: Some(span.start),
            end: Some(span.end),
            attached: fields.optional("attached", Node::flag)?,
        })
    }
}

fn placement(is_sure: bool) -> Placement {
    if is_sure { Placement::Stated } else { Placement::Guessed }
}

fn read_value(node: Node<'_>, values: ValueType) -> Result<String> {
    let bytes = Parts::read(node)?.bytes().into_owned();
    let value = String::from_utf8(bytes).map_err(|_| node.error("a value must be UTF-8"))?;
    match values.fault(&value) {
        Some(fault) => Err(node.error(format!("the value {} is {fault}", quote(value)))),
        None => Ok(value),
    }
}
