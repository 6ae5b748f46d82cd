//! Reads a rule's `value`, and the grammar's tables of escapes.

use std::sync::Arc;

use num_bigint::BigInt;
use regex_syntax::hir::Hir;

use super::pattern::{Use, exact_text};
use super::rule::finder;
use super::{ESCAPE_KEYS, Reader, VALUE_KEYS, at_most_one_of, literal, one_of, refuse_without};
use crate::base::error::Result;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Fields, Node};
use crate::languages::grammar::automaton::{Automaton, Finder, TooLarge};
use crate::languages::grammar::hirs;
use crate::languages::grammar::value::Value;
use crate::languages::grammar::value::escapes::{Escape, Meaning, Numbered, Table};
use crate::languages::grammar::value::number::{Beyond, Number, Numeral};
use crate::model::ValueType;

const MOST_ESCAPES: usize = 5000;

/// A table's name, and its entries.
pub type WrittenTable<'d> = (Node<'d>, Vec<(Node<'d>, Fields<'d>)>);

pub fn written_tables<'d>(grammar: &Fields<'d>) -> Result<Vec<WrittenTable<'d>>> {
    let table = |(name, list): (Node<'d>, Node<'d>)| {
        let entries = list.list()?.into_iter().map(|it| Ok((it, it.fields(ESCAPE_KEYS)?)));
        Ok((name, entries.collect::<Result<_>>()?))
    };
    grammar.or_default("escapes", Node::entries)?.into_iter().map(table).collect()
}

fn radix(node: Node<'_>) -> Result<u32> {
    match node.number()? {
        radix @ 2..=36 => Ok(radix as u32),
        _ => Err(node.error("a radix is a number from 2 to 36")),
    }
}

/// A whole number such as `-128`, `0xFF` or `1e308`.
fn limit(node: Node<'_>) -> Result<BigInt> {
    let text = node.text()?.replace('_', "");
    let (radix, is_a_number) = match text.trim_start_matches('-').strip_prefix("0x") {
        Some(digits) => (16, !digits.is_empty() && digits.chars().all(|it| it.is_ascii_hexdigit())),
        None => (10, text.contains(char::is_numeric) && text.parse::<f64>().is_ok()),
    };
    Numeral::read(&text, radix).whole().filter(|_| is_a_number).ok_or_else(|| {
        node.error(format!(
            "{} is no limit; write a whole number, such as 255 or 0xFF",
            quote(&text)
        ))
    })
}

fn limits(fields: &Fields<'_>) -> Result<[Option<BigInt>; 2]> {
    match [fields.optional("min", limit)?, fields.optional("max", limit)?] {
        [Some(min), Some(max)] if min > max => {
            Err(fields.require("min")?.error("`min` is above `max`, so no number is allowed"))
        }
        limits => Ok(limits),
    }
}

impl<'d> Reader<'_, 'd> {
    /// `kind` is that of the token which gets the value.
    pub(super) fn value(&mut self, node: Node<'d>, kind: &str, usage: Use<'d>) -> Result<Value> {
        let fields = node.fields(VALUE_KEYS)?;
        let mut affix = |key, build: fn(Hir) -> Result<Finder, TooLarge>| {
            fields.optional(key, |it| finder(it, build(self.patterns.read(it, usage)?)))
        };
        Ok(Value {
            prefix: affix("prefix", Finder::at_start)?,
            suffix: affix("suffix", Finder::at_end)?,
            escapes: fields.optional("escapes", |it| self.table(it))?,
            is_lowercase: fields.or_default("lowercase", Node::flag)?,
            number: self.number(&fields, kind)?,
        })
    }

    fn number(&mut self, fields: &Fields<'d>, kind: &str) -> Result<Option<Number>> {
        let Some(radix) = fields.optional("radix", radix)? else {
            return refuse_without(fields, &["min", "max", "else"], "`radix`").map(|()| None);
        };
        let [min, max] = limits(fields)?;
        if min.is_none() && max.is_none() {
            refuse_without(fields, &["else"], "`min` or `max`")?;
        }
        let beyond = match fields.get("else") {
            None => Beyond::Error(None),
            Some(node) if node.is_map() => {
                let keys = ["error", "kind"];
                match one_of(("`else`", node), &node.fields(&keys)?, &keys)? {
                    ("error", code) => Beyond::Error(Some(self.declared.error(code)?)),
                    (_, kind) => {
                        let kind = self.declared.kind(kind)?;
                        Beyond::Kind {
                            is_float: self.declared.has_type(&kind, ValueType::Float),
                            kind,
                        }
                    }
                }
            }
            Some(node) if node.text()? == "wrap" && max.is_some() => {
                if min.is_none() && max < Some(BigInt::ZERO) {
                    return Err(
                        node.error("`wrap` goes round to 0, which is above `max`; give `min`")
                    );
                }
                Beyond::Wrap
            }
            Some(node) => {
                return Err(
                    node.error("write `{error: CODE}`, `{kind: KIND}`, or `wrap` beside `max`")
                );
            }
        };
        let is_float = self.declared.has_type(kind, ValueType::Float);
        Ok(Some(Number { radix, is_float, min, max, beyond }))
    }

    /// One table with the escapes of all those that `node` names.
    fn table(&mut self, node: Node<'d>) -> Result<Arc<Table>> {
        let (mut names, mut escapes) = (Vec::new(), Vec::new());
        for item in node.one_or_more() {
            let name = item.string()?;
            let Some((_, table)) = self.escapes.iter().find(|it| it.0 == name) else {
                let cause = unknown("table", &name, self.escapes.iter().map(|it| it.0));
                return Err(
                    item.error(format!("{cause} (tables stand under the grammar's `escapes`)"))
                );
            };
            escapes.extend_from_slice(table);
            names.push(name);
        }
        if let Some(table) = self.tables.get(&names) {
            return Ok(Arc::clone(table));
        }
        if escapes.len() > MOST_ESCAPES {
            return Err(node.error(format!("a value may have at most {MOST_ESCAPES} escapes")));
        }
        let automaton = Automaton::of(escapes.iter().map(|it| it.hir.clone()).collect());
        let automaton = automaton.map_err(|_| TooLarge::error("these escapes need", node))?;
        let table = Arc::new(Table { names: names.clone(), escapes, automaton });
        self.tables.insert(names, Arc::clone(&table));
        Ok(table)
    }

    pub(super) fn read_tables(&mut self, tables: &[WrittenTable<'d>]) -> Result<()> {
        for (name, entries) in tables {
            let entries = entries.iter().map(|(node, fields)| self.entry(*node, fields));
            let escapes = entries.collect::<Result<Vec<_>>>()?.concat();
            self.escapes.push((name.text()?, escapes));
        }
        Ok(())
    }

    /// The escapes of one entry of a table.
    fn entry(&mut self, node: Node<'d>, fields: &Fields<'d>) -> Result<Vec<Escape>> {
        let rulings = self.declared.rulings(fields)?;
        let escape =
            |hir, meaning| Escape { line: node.line(), hir, meaning, rulings: rulings.clone() };
        if fields.get("radix").is_none() {
            let keys = ["min", "max", "only", "bytes", "surrogates", "else"];
            refuse_without(fields, &keys, "`radix`")?;
        }
        match one_of(("an escape", node), fields, &["named", "pattern"])? {
            ("named", map) => {
                refuse_without(fields, &["text", "error", "radix"], "`pattern`")?;
                let named = map.entries()?.into_iter().map(|(written, text)| {
                    let hir = Hir::literal(literal(written)?.into_bytes());
                    Ok(escape(hir, Meaning::Text(exact_text(text)?.to_owned())))
                });
                named.collect()
            }
            (_, pattern) => {
                let hir = self.patterns.read(pattern, Use::default())?;
                if hir.properties().minimum_len() == Some(0) {
                    let cure = "make it take at least one character";
                    return Err(
                        pattern.error(format!("this escape matches the empty text; {cure}"))
                    );
                }
                Ok(vec![escape(hir, self.meaning(fields)?)])
            }
        }
    }

    fn meaning(&mut self, fields: &Fields<'d>) -> Result<Meaning> {
        Ok(match at_most_one_of("an escape", fields, &["text", "error", "radix"])? {
            None => Meaning::Unknown,
            Some(("text", text)) => Meaning::Text(exact_text(text)?.to_owned()),
            Some(("error", code)) => Meaning::Error(Some(self.declared.error(code)?)),
            Some((_, node)) => Meaning::Numbered(Box::new(self.numbered(radix(node)?, fields)?)),
        })
    }

    fn numbered(&mut self, radix: u32, fields: &Fields<'d>) -> Result<Numbered> {
        let is_byte = fields.or_default("bytes", Node::flag)?;
        let (usual, most) = if is_byte { (0xff, 0xff) } else { (char::MAX.into(), u32::MAX) };
        let small = |key: &str, limit: Option<BigInt>, default: u32| {
            let Some(limit) = limit else { return Ok(default) };
            let cause = format!("the limits of this escape lie from 0 to {most:#X}");
            let node = fields.require(key)?;
            u32::try_from(limit).ok().filter(|&it| it <= most).ok_or_else(|| node.error(cause))
        };
        let [min, max] = limits(fields)?;
        let places = fields.one_or_more("surrogates", |it| {
            it.choice("place", &[("pair", true), ("alone", false)])
        })?;
        let only = fields.optional("only", |it| {
            let class = hirs::class(&self.patterns.read(it, Use::default())?);
            class.ok_or_else(|| {
                it.error("`only` is about one character; write a class, as in `[a-z]`")
            })
        })?;
        let otherwise = fields.optional("else", |node| {
            let (keys, cure) = (["text", "error"], "write `{error: CODE}` or `{text: TEXT}`");
            let inner =
                if node.is_map() { node.fields(&keys)? } else { return Err(node.error(cure)) };
            one_of(("`else`", node), &inner, &keys)?;
            self.meaning(&inner)
        })?;
        Ok(Numbered {
            radix,
            range: small("min", min, 0)?..=small("max", max, usual)?,
            only,
            is_byte,
            pairs_surrogates: places.contains(&true),
            allows_lone_surrogates: places.contains(&false),
            otherwise: otherwise.unwrap_or(Meaning::Error(None)),
        })
    }
}
