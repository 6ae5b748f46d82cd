//! Parses patterns, and puts each definition in the place of its `(?&name)`.
//!
//! regex-syntax does not know `(?&name)`. So it is given `(?:name)`, which has the same length, and the
//! group that it makes of that is then filled with the definition. A mistake is therefore always
//! reported at its place in the text that the user wrote.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem, Span};
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::Translator;

use crate::base::error::{Error, Result};
use crate::base::wording::{quote, unknown};
use crate::base::yaml::Node;

/// The most parts that a grammar's patterns may have once every definition is written out. A class
/// may hold hundreds of ranges, so it counts as many parts.
const MOST_PARTS: usize = 200_000;
const PARTS_OF_A_CLASS: usize = 10;
/// The deepest nesting of groups, repeats and definitions.
const DEEPEST: usize = 100;

/// A pattern with its definitions in place.
#[derive(Clone)]
struct Expanded {
    ast: Ast,
    parts: usize,
    depth: usize,
}

/// Reads the patterns of one grammar.
pub struct Patterns<'d> {
    definitions: Vec<(&'d str, Node<'d>)>,
    expanded: HashMap<&'d str, Expanded>,
    /// The definitions that are being expanded, the outermost first.
    open: Vec<&'d str>,
    parts: usize,
    pub uses_unicode_tables: bool,
    pub warnings: Vec<String>,
}

/// One pattern while it is expanded.
struct Written<'d> {
    node: Node<'d>,
    text: &'d str,
    /// The names of the references that are still to be filled, by their offsets.
    references: BTreeMap<usize, &'d str>,
}

/// The text at `node`, unless YAML has probably changed it by accident, as it takes `#.*` for a comment.
pub fn exact_text(node: Node<'_>) -> Result<&str> {
    node.exact_bytes().and(node.text())
}

fn is_in_a_name(character: char) -> bool {
    character.is_alphanumeric() || "_-".contains(character)
}

impl<'d> Written<'d> {
    fn read(node: Node<'d>) -> Result<Self> {
        let text = exact_text(node)?;
        let references = text.match_indices("(?&").filter_map(|(at, _)| {
            let backslashes = text[..at].bytes().rev().take_while(|&it| it == b'\\').count();
            let after = &text[at + 3..];
            let (name, rest) = after.split_at(after.find(|it| !is_in_a_name(it))?);
            (backslashes % 2 == 0 && !name.is_empty() && rest.starts_with(')'))
                .then_some((at, name))
        });
        Ok(Self { node, text, references: references.collect() })
    }

    fn mistake(&self, span: &Span, cause: impl Display, cure: &str) -> Error {
        let before = self.text.get(..span.start.offset).unwrap_or_default();
        let rest = quote(&self.text[before.len()..]);
        let number = before.chars().count() + 1;
        self.node.error(format!("bad pattern at character {number}, {rest}: {cause}; {cure}"))
    }

    fn parse(&mut self) -> Result<Ast> {
        let mut text = self.text.to_owned();
        self.references.keys().for_each(|at| text.replace_range(at + 2..at + 3, ":"));
        let mut parser = ParserBuilder::new().nest_limit(DEEPEST as u32).build();
        let parsed = parser.parse_with_comments(&text);
        let parsed = parsed.map_err(|it| self.mistake(it.span(), it.kind(), cure(it.kind())))?;
        for Span { start, end } in parsed.comments.iter().map(|it| it.span) {
            self.references.retain(|at, _| !(start.offset..end.offset).contains(at));
        }
        Ok(parsed.ast)
    }
}

fn cure(kind: &ast::ErrorKind) -> &'static str {
    use ast::ErrorKind as Kind;
    match kind {
        Kind::UnsupportedLookAround => {
            "give the rule `not_before`, or add an `error` rule that matches the longer, wrong text"
        }
        Kind::UnsupportedBackreference => "write a rule for each text that it may stand for",
        Kind::EscapeUnrecognized => "to match a backslash, write two, inside single quotes",
        Kind::FlagUnrecognized => "a definition is used as `(?&name)`",
        Kind::ClassUnclosed | Kind::ClassRangeInvalid | Kind::ClassRangeLiteral => {
            "to match `[`, `]` or `-` itself, put a backslash before it"
        }
        Kind::NestLimitExceeded(_) => "use fewer groups inside one another",
        _ => "to match one of `()[]{}*+?|\\` itself, put a backslash before it, or use `words`",
    }
}

fn names_a_property(set: &ClassSet) -> bool {
    fn item(it: &ClassSetItem) -> bool {
        match it {
            ClassSetItem::Unicode(_) | ClassSetItem::Perl(_) => true,
            ClassSetItem::Bracketed(inner) => names_a_property(&inner.kind),
            ClassSetItem::Union(union) => union.items.iter().any(item),
            _ => false,
        }
    }
    match set {
        ClassSet::Item(it) => item(it),
        ClassSet::BinaryOp(it) => names_a_property(&it.lhs) || names_a_property(&it.rhs),
    }
}

impl<'d> Patterns<'d> {
    /// Reads the map under `define`, and checks every definition, even one that no rule uses.
    pub fn new(define: Option<Node<'d>>) -> Result<Self> {
        let mut definitions = Vec::new();
        for (key, value) in define.map(Node::entries).transpose()?.unwrap_or_default() {
            let name = key.text()?;
            if name.is_empty() || !name.chars().all(is_in_a_name) {
                let cause = "cannot name a definition; use letters, digits, `_` and `-`";
                return Err(key.error(format!("{} {cause}", quote(name))));
            }
            definitions.push((name, value));
        }
        let (expanded, open, parts, uses_unicode_tables, warnings) = Default::default();
        let mut patterns =
            Self { definitions, expanded, open, parts, uses_unicode_tables, warnings };
        for (name, node) in patterns.definitions.clone() {
            patterns.definition(name, node)?;
        }
        Ok(patterns)
    }

    /// The pattern at `node`.
    pub fn read(&mut self, node: Node<'d>) -> Result<Hir> {
        Ok(self.expand(node)?.1)
    }

    /// The definition called `name`, which the pattern at `user` refers to.
    fn definition(&mut self, name: &'d str, user: Node<'d>) -> Result<&Expanded> {
        if !self.expanded.contains_key(name) {
            let Some(&(_, node)) = self.definitions.iter().find(|it| it.0 == name) else {
                let names = self.definitions.iter().map(|it| it.0);
                let cause = unknown("definition", name, names);
                return Err(user.error(format!("{cause} (definitions stand under `define`)")));
            };
            if let Some(first) = self.open.iter().position(|&it| it == name) {
                let chain = [&self.open[first..], &[name]].concat().join(" > ");
                let cure = "repeat with `*` or `+`, or use `nested` or modes for text that nests";
                let cause = format!("the definition {} refers to itself", quote(name));
                return Err(user.error(format!("{cause} ({}); {cure}", quote(chain))));
            }
            self.open.push(name);
            let expanded = self.expand(node)?.0;
            self.open.pop();
            self.expanded.insert(name, expanded);
        }
        Ok(&self.expanded[name])
    }

    fn expand(&mut self, node: Node<'d>) -> Result<(Expanded, Hir)> {
        let mut written = Written::read(node)?;
        let mut ast = written.parse()?;
        // The definitions come first, so that their recursion does not add to that of `fill`.
        for name in written.references.values() {
            if self.open.len() > DEEPEST {
                return Err(too_deep(node));
            }
            self.definition(name, node)?;
        }
        let before = self.parts;
        let depth = self.fill(&mut ast, &mut written)?;
        if depth > DEEPEST {
            return Err(too_deep(node));
        }
        if let Some(name) = written.references.values().next() {
            let cause = format!("{} stands inside `[...]`", quote(format!("(?&{name})")));
            return Err(node.error(format!("{cause}; write `(?:(?&name)|[...])` instead")));
        }
        let cure = "the syntax is that of Rust's regex crate, as in `\\p{XID_Start}` or `\\p{Lu}`";
        let hir = Translator::new().translate(written.text, &ast);
        let hir = hir.map_err(|error| written.mistake(error.span(), error.kind(), cure))?;
        if hir.properties().look_set().contains_word_unicode() {
            let cure = "leave it out, since the longest match wins, or write `(?-u:\\b)` for ASCII";
            return Err(node.error(format!("a Unicode word boundary cannot be used; {cure}")));
        }
        Ok((Expanded { ast, parts: self.parts - before, depth }, hir))
    }

    /// Fills the references in `ast`, counts its parts, and gives its depth.
    fn fill(&mut self, ast: &mut Ast, written: &mut Written<'d>) -> Result<usize> {
        self.count(1, written)?;
        let children = match ast {
            Ast::Group(group) => {
                // A definition may be used twice, and two groups may not have one name.
                if group.is_capturing() {
                    let flags = ast::Flags { span: group.span, items: Vec::new() };
                    group.kind = ast::GroupKind::NonCapturing(flags);
                }
                if let Some(name) = written.references.remove(&group.span.start.offset) {
                    self.count(self.expanded[name].parts, written)?;
                    let Expanded { ast, depth, .. } = self.expanded[name].clone();
                    *group.ast = ast;
                    return Ok(depth + 1);
                }
                std::slice::from_mut(&mut *group.ast)
            }
            Ast::Repetition(repetition) => {
                if !repetition.greedy {
                    let cause = "a lazy repeat such as `*?` still takes the longest match";
                    let cure = "to stop at the first closer, use `between`";
                    self.warnings.push(written.node.error(format!("{cause}; {cure}")).to_string());
                }
                std::slice::from_mut(&mut *repetition.ast)
            }
            Ast::Alternation(alternation) => &mut alternation.asts[..],
            Ast::Concat(concat) => &mut concat.asts[..],
            Ast::ClassUnicode(_) | Ast::ClassPerl(_) => return self.count_class(true, written),
            Ast::ClassBracketed(it) => {
                return self.count_class(names_a_property(&it.kind), written);
            }
            _ => return Ok(0),
        };
        children.iter_mut().try_fold(1, |deepest, it| Ok(deepest.max(self.fill(it, written)? + 1)))
    }

    fn count_class(&mut self, is_a_property: bool, written: &Written<'d>) -> Result<usize> {
        self.uses_unicode_tables |= is_a_property;
        self.count(if is_a_property { PARTS_OF_A_CLASS } else { 1 }, written).map(|()| 0)
    }

    fn count(&mut self, parts: usize, written: &Written<'d>) -> Result<()> {
        self.parts += parts;
        if self.parts <= MOST_PARTS {
            return Ok(());
        }
        Err(written.node.error(format!(
            "the patterns are too large: with their definitions written out they have over \
             {MOST_PARTS} parts; use `*` or `+` in place of definitions that repeat one another"
        )))
    }
}

fn too_deep(node: Node<'_>) -> Error {
    let cause = format!("groups and definitions nest more than {DEEPEST} deep here");
    node.error(format!("{cause}; write the pattern with fewer levels"))
}
