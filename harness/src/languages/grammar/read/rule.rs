//! Reads one rule.

use regex_automata::meta::Regex;
use regex_syntax::hir::{Hir, Look};

use super::pattern::{Use, exact_text};
use super::{Reader, literal, one_of, refuse_without};
use crate::base::error::Result;
use crate::base::wording::quote;
use crate::base::yaml::{Fields, Node};
use crate::languages::grammar::automaton::{Finder, TooLarge};
use crate::languages::grammar::closer::{Closer, Form};
use crate::languages::grammar::delimited::Delimited;
use crate::languages::grammar::lookahead::Lookahead;
use crate::languages::grammar::rule::{Gives, Rule, Shape};
use crate::languages::grammar::{MAIN, hirs};
use crate::model::ValueType;

/// The finder that was `built` from the pattern at `node`, or the error about that pattern.
pub fn finder(node: Node<'_>, built: Result<Finder, TooLarge>) -> Result<Finder> {
    built.map_err(|_| TooLarge::error("this pattern needs", node))
}

/// The name of the group of a rule's `pattern` that its `until` refers to.
fn tag_name<'d>(fields: &Fields<'d>) -> Result<Option<&'d str>> {
    let Some((pattern, until)) = fields.get("pattern").zip(fields.get("until")) else {
        return Ok(None);
    };
    let (pattern, closer) = (exact_text(pattern)?, exact_text(until)?);
    let is_a_group =
        |name: &&str| ["?", "?P"].iter().any(|it| pattern.contains(&format!("({it}<{name}>")));
    let names = closer.split("(?&").skip(1).filter_map(|it| Some(it.split_once(')')?.0));
    match names.filter(is_a_group).collect::<Vec<_>>()[..] {
        [] => Ok(None),
        [name] => Ok(Some(name)),
        _ => Err(until.error("a closer repeats its opener only once; make one group of the parts")),
    }
}

impl<'d> Reader<'_, 'd> {
    pub(super) fn rule(&mut self, node: Node<'d>, fields: &Fields<'d>) -> Result<Rule> {
        let flag = |key| fields.or_default(key, Node::flag);
        let usage = Use { ignores_case: flag("ignore_case")?, ..Use::default() };
        let (is_shortest, tag) = (flag("shortest")?, tag_name(fields)?);
        let gives = self.gives(node, fields)?;
        let shape = self.shape(node, fields, Use { tag, may_be_lazy: is_shortest, ..usage })?;
        let mut modes = fields.one_or_more("in", |it| self.mode(it))?;
        if modes.is_empty() {
            if let Some(list) = fields.get("in") {
                return Err(list.error("a rule in no mode can never win; name one, such as `main`"));
            }
            modes.push(MAIN);
        }
        let mut rule = Rule {
            place: node.place(),
            line: node.line(),
            ignores_case: usage.ignores_case,
            is_shortest,
            wins: flag("wins")?,
            until: fields.optional("until", |it| self.closer(it, fields, (&shape, tag)))?,
            unclosed: fields.optional("unclosed", |it| self.declared.code(it))?,
            shape,
            lookaheads: Vec::new(),
            after: fields.one_or_more("after", Node::string)?,
            not_after: fields.one_or_more("not_after", Node::string)?,
            labels: fields.one_or_more("labels", Node::string)?,
            gives,
            value: None,
            modes,
            pops: flag("pop")?,
            push: fields.optional("push", |it| self.mode(it))?,
            rulings: self.declared.rulings(fields)?,
        };
        self.lookaheads(&mut rule, fields, usage)?;
        match (&rule.gives, fields.get("value")) {
            (Gives::Token { kind, .. }, Some(node)) => {
                let value = self.value(node, rule.body().unwrap_or(kind), usage)?;
                rule.value = Some(Box::new(value));
            }
            (Gives::Token { .. }, None) => {}
            _ => refuse_without(fields, &["value", "body"], "`kind`")?,
        }
        Ok(rule)
    }

    fn gives(&mut self, rule: Node<'d>, fields: &Fields<'d>) -> Result<Gives> {
        match one_of(("a rule", rule), fields, &["kind", "error", "skip", "insert"])? {
            ("kind", node) => {
                let kind = self.declared.kind(node)?;
                Ok(Gives::Token {
                    is_lexeme: self.declared.has_type(&kind, ValueType::Lexeme),
                    kind,
                })
            }
            ("insert", kind) => self.declared.kind(kind).map(Gives::Inserted),
            ("error", code) => self.declared.code(code).map(Gives::Diagnostic),
            (_, skip) if skip.flag()? => Ok(Gives::Nothing),
            (_, skip) => {
                Err(skip.error("`skip` is only ever true; give `kind` or `error` instead"))
            }
        }
    }

    fn shape(&mut self, rule: Node<'d>, fields: &Fields<'d>, usage: Use<'d>) -> Result<Shape> {
        let keys = ["pattern", "words", "between", "nested"];
        let (key, node) = one_of(("a rule", rule), fields, &keys)?;
        if fields.get("until").is_none() {
            refuse_without(fields, &["body"], "`until`")?;
        }
        if let "between" | "nested" = key {
            let keys = ["not_before", "before", "until", "shortest", "ignore_case"];
            refuse_without(fields, &keys, "`pattern` or `words`")?;
            return delimited(key, node, fields).map(|it| Shape::Delimited(Box::new(it)));
        }
        refuse_without(fields, &["escapes"], "`between` or `nested`, or inside `value`")?;
        if fields.get("until").is_none() {
            refuse_without(fields, &["unclosed"], "`between` or `nested`, or with `until`")?;
        }
        Ok(match key {
            "words" if node.is_text() && node.text()?.trim().contains(' ') => {
                return Err(node.error("write the words as a list, as in `words: [let, if]`"));
            }
            "words" => Shape::Words(fields.one_or_more("words", literal)?),
            _ => Shape::Pattern { hir: self.patterns.read(node, usage)?, written: node.string()? },
        })
    }

    fn lookaheads(&mut self, rule: &mut Rule, fields: &Fields<'d>, usage: Use<'d>) -> Result<()> {
        for (key, is_needed) in [("before", true), ("not_before", false)] {
            let Some(node) = fields.get(key) else { continue };
            let hir = self.patterns.read(node, Use { may_be_lazy: true, ..usage })?;
            let lookahead = Lookahead::new(node.string()?, hir, is_needed);
            let lookahead = lookahead.map_err(|_| TooLarge::error("this pattern needs", node))?;
            if lookahead.barred().is_none() && (rule.wins || rule.is_shortest) {
                return Err(node.error(
                    "beside `wins` or `shortest`, a rule can look ahead only by one character; \
                     write a class, as in `[.a-z]`",
                ));
            }
            rule.lookaheads.push(lookahead);
        }
        Ok(())
    }

    fn closer(
        &mut self,
        node: Node<'d>,
        fields: &Fields<'d>,
        (shape, tag): (&Shape, Option<&'d str>),
    ) -> Result<Box<Closer>> {
        let written = exact_text(node)?;
        let halves = tag.and_then(|name| written.split_once(&format!("(?&{name})")));
        let (before, after) = halves.unwrap_or(("", written));
        let [before, after] =
            [before, after].map(|it| self.patterns.read_part(node, it, Use::default()));
        let (before, after) = (before?, after?);
        let (start, tail) = hirs::split_text(&after);
        let is_optional =
            tail.properties().minimum_len() == Some(0) && tail.properties().look_set().is_empty();
        let form = match (fields.get("body"), hirs::text(&before).filter(|_| is_optional)) {
            (Some(kind), _) => {
                let [before, after] = [before, after].map(|it| finder(node, Finder::at_start(it)));
                Form::Line(Box::new([before?, after?]), self.declared.kind(kind)?)
            }
            (None, Some(before)) => Form::Texts(
                [before, start].map(str::to_owned),
                Box::new(finder(node, Finder::at_start(tail))?),
            ),
            (None, None) => {
                let cause =
                    "without `body`, a closer is one exact text, and only its end may be optional";
                let cure =
                    "put a backslash before each of `.*+?[|`, or use one pattern with `shortest`";
                return Err(node.error(format!("{cause}; {cure}")));
            }
        };
        let group = match (shape, tag) {
            (Shape::Pattern { hir, .. }, Some(name)) => {
                let whole = Hir::concat(vec![hir.clone(), Hir::look(Look::End)]);
                let regex = Regex::builder().build_from_hir(&whole);
                Some((
                    regex.map_err(|_| TooLarge::error("this opener needs", node))?,
                    name.to_owned(),
                ))
            }
            _ => None,
        };
        Ok(Box::new(Closer { written: written.to_owned(), group, form }))
    }
}

fn delimited(key: &str, node: Node<'_>, fields: &Fields<'_>) -> Result<Delimited> {
    let [opener, closer] = node.one_or_more()[..] else {
        let cause = format!("`{key}` takes an opener and a closer");
        return Err(node.error(format!("{cause}; write it as `{key}: [\"/*\", \"*/\"]`")));
    };
    let (ends, nests) = ([literal(opener)?, literal(closer)?], key == "nested");
    if nests && ends[0] == ends[1] {
        let cause = format!("{} both opens and closes, so it cannot nest", quote(&ends[0]));
        return Err(node.error(format!("{cause}; use `between`")));
    }
    let escapes = fields.one_or_more("escapes", literal)?;
    if escapes.contains(&ends[1]) {
        let cure = "give the whole of each escape, such as a backslash and the closer";
        return Err(node.error(format!("the closer is an escape, so it never closes; {cure}")));
    }
    Ok(Delimited::new(ends, escapes, nests))
}
