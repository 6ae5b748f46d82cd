//! Parses patterns, and puts each definition in the place of its `(?&name)`.
//!
//! regex-syntax does not know `(?&name)`. So it is given `(?:name)`, which has the same length, and the
//! group that it makes of that is then filled with the definition. A mistake is therefore always
//! reported at its place in the text that the user wrote.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fmt::Display;

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::ast::{self, Ast, Span};
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::Translator;

use super::classes;
use super::value::WrittenTable;
use crate::base::error::{Error, Result};
use crate::base::wording::{quote, unknown};
use crate::base::yaml::Node;
use crate::languages::grammar::hirs;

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
    /// The warning about a lazy repeat in it, if it has one.
    lazy: Option<String>,
}

/// What a name stands for: any one of some patterns and exact texts. Only a table of escapes has several.
#[derive(Clone)]
struct Definition<'d> {
    name: Node<'d>,
    patterns: Vec<Node<'d>>,
    texts: Vec<&'d str>,
}

/// How a rule uses a pattern.
#[derive(Clone, Copy, Default)]
pub struct Use<'d> {
    pub ignores_case: bool,
    /// Whether a lazy repeat does no harm there.
    pub may_be_lazy: bool,
    /// The name of the group that a closer repeats. No other group captures.
    pub tag: Option<&'d str>,
}

/// Reads the patterns of one grammar.
pub struct Patterns<'d> {
    definitions: Vec<(&'d str, Definition<'d>)>,
    /// The version of Unicode to which properties are held.
    unicode: Option<String>,
    expanded: HashMap<&'d str, Expanded>,
    /// The definitions that are being expanded, the outermost first.
    open: Vec<&'d str>,
    parts: usize,
    pub uses_unicode_tables: bool,
    pub subtracted: BTreeSet<char>,
    pub warnings: Vec<String>,
}

/// One pattern while it is expanded.
struct Written<'d> {
    node: Node<'d>,
    text: &'d str,
    /// The names of the references that are still to be filled, by their offsets.
    references: BTreeMap<usize, &'d str>,
    tag: Option<&'d str>,
    lazy: Option<String>,
}

/// The text at `node`, unless YAML has probably changed it by accident, as it takes `#.*` for a comment.
pub fn exact_text(node: Node<'_>) -> Result<&str> {
    node.exact_bytes().and(node.text())
}

fn is_in_a_name(character: char) -> bool {
    character.is_alphanumeric() || "_-".contains(character)
}

impl<'d> Written<'d> {
    fn new(node: Node<'d>, text: &'d str, tag: Option<&'d str>) -> Self {
        let references = text.match_indices("(?&").filter_map(|(at, _)| {
            let backslashes = text[..at].bytes().rev().take_while(|&it| it == b'\\').count();
            let after = &text[at + 3..];
            let (name, rest) = after.split_at(after.find(|it| !is_in_a_name(it))?);
            (backslashes % 2 == 0 && !name.is_empty() && rest.starts_with(')'))
                .then_some((at, name))
        });
        Self { node, text, references: references.collect(), tag, lazy: None }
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
        Kind::UnsupportedLookAround => "give the rule `before`, `not_before` or `after`",
        Kind::UnsupportedBackreference => "for a closer that repeats its opener, use `until`",
        Kind::EscapeUnrecognized => "to match a backslash, write two, inside single quotes",
        Kind::FlagUnrecognized => "a definition is used as `(?&name)`",
        Kind::ClassUnclosed | Kind::ClassRangeInvalid | Kind::ClassRangeLiteral => {
            "to match `[`, `]` or `-` itself, put a backslash before it"
        }
        Kind::NestLimitExceeded(_) => "use fewer groups inside one another",
        _ => "to match one of `()[]{}*+?|\\` itself, put a backslash before it, or use `words`",
    }
}

/// Whether these flags make a pattern ignore case by the rules of Unicode.
fn folds_case(flags: &ast::Flags) -> bool {
    flags.flag_state(ast::Flag::CaseInsensitive) == Some(true)
        && flags.flag_state(ast::Flag::Unicode) != Some(false)
}

/// The definition that a table of escapes stands for: its escapes that are no errors.
fn of_table<'d>((name, entries): &WrittenTable<'d>) -> Result<Definition<'d>> {
    let (mut patterns, mut texts) = (Vec::new(), Vec::new());
    for (_, fields) in entries.iter().filter(|(_, it)| it.get("error").is_none()) {
        patterns.extend(fields.get("pattern"));
        for (text, _) in fields.or_default("named", Node::entries)? {
            texts.push(exact_text(text)?);
        }
    }
    Ok(Definition { name: *name, patterns, texts })
}

impl<'d> Patterns<'d> {
    /// Reads the map under `define`, and checks every definition, even one that no rule uses.
    pub fn new(
        define: Option<Node<'d>>,
        tables: &[WrittenTable<'d>],
        unicode: Option<String>,
    ) -> Result<Self> {
        let defined = define.map(Node::entries).transpose()?.unwrap_or_default().into_iter();
        let defined = defined
            .map(|(name, it)| Ok(Definition { name, patterns: vec![it], texts: Vec::new() }));
        let (mut definitions, mut names) = (Vec::new(), HashSet::new());
        for definition in defined.chain(tables.iter().map(of_table)) {
            let definition = definition?;
            let (key, name) = (definition.name, definition.name.text()?);
            if name.is_empty() || !name.chars().all(is_in_a_name) {
                let cause = "cannot name a definition; use letters, digits, `_` and `-`";
                return Err(key.error(format!("{} {cause}", quote(name))));
            }
            if !names.insert(name) {
                let cause = "names both a table and a definition; rename one of them";
                return Err(key.error(format!("{} {cause}", quote(name))));
            }
            definitions.push((name, definition));
        }
        let (expanded, open, parts, uses_unicode_tables, subtracted, warnings) = Default::default();
        let mut patterns = Self {
            definitions,
            unicode,
            expanded,
            open,
            parts,
            uses_unicode_tables,
            subtracted,
            warnings,
        };
        for (name, definition) in patterns.definitions.clone() {
            patterns.definition(name, definition.name)?;
        }
        Ok(patterns)
    }

    /// The pattern at `node`.
    pub fn read(&mut self, node: Node<'d>, usage: Use<'d>) -> Result<Hir> {
        self.read_part(node, exact_text(node)?, usage)
    }

    /// The pattern `text`, which is a part of the text at `node`.
    pub fn read_part(&mut self, node: Node<'d>, text: &'d str, usage: Use<'d>) -> Result<Hir> {
        let (Expanded { lazy, .. }, hir) = self.expand(Written::new(node, text, usage.tag))?;
        self.warn(lazy.filter(|_| !usage.may_be_lazy));
        Ok(if usage.ignores_case { hirs::ignoring_case(&hir) } else { hir })
    }

    fn warn(&mut self, warning: Option<String>) {
        self.warnings.extend(warning.filter(|it| !self.warnings.contains(it)));
    }

    /// One pattern for all that `definition` stands for.
    fn expand_definition(&mut self, definition: &Definition<'d>) -> Result<Expanded> {
        let span = Span::splat(ast::Position::new(0, 1, 1));
        let literal = |c| Ast::literal(ast::Literal { span, kind: ast::LiteralKind::Verbatim, c });
        let exact =
            |it: &&str| ast::Concat { span, asts: it.chars().map(literal).collect() }.into_ast();
        let mut asts: Vec<_> = definition.texts.iter().map(exact).collect();
        let (mut parts, mut depth, mut lazy) = (definition.texts.concat().len(), 0, None);
        for &node in &definition.patterns {
            let one = self.expand(Written::new(node, exact_text(node)?, None))?.0;
            (parts, depth, lazy) = (parts + one.parts, depth.max(one.depth), lazy.or(one.lazy));
            // The group keeps flags such as `(?x)` from reaching the other patterns.
            let kind = ast::GroupKind::NonCapturing(ast::Flags { span, items: Vec::new() });
            asts.push(Ast::group(ast::Group { span, kind, ast: Box::new(one.ast) }));
        }
        Ok(Expanded { ast: ast::Alternation { span, asts }.into_ast(), parts, depth, lazy })
    }

    /// The definition called `name`, which the pattern at `user` refers to.
    fn definition(&mut self, name: &'d str, user: Node<'d>) -> Result<&Expanded> {
        if !self.expanded.contains_key(name) {
            let Some((_, definition)) = self.definitions.iter().find(|it| it.0 == name).cloned()
            else {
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
            let expanded = self.expand_definition(&definition)?;
            self.open.pop();
            self.expanded.insert(name, expanded);
        }
        Ok(&self.expanded[name])
    }

    fn expand(&mut self, mut written: Written<'d>) -> Result<(Expanded, Hir)> {
        let (node, mut ast) = (written.node, written.parse()?);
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
        Ok((Expanded { ast, parts: self.parts - before, depth, lazy: written.lazy }, hir))
    }

    /// Fills the references in `ast`, counts its parts, and gives its depth.
    fn fill(&mut self, ast: &mut Ast, written: &mut Written<'d>) -> Result<usize> {
        self.count(1, written)?;
        let flags = match ast {
            Ast::Flags(it) => Some(&it.flags),
            Ast::Group(it) => it.flags(),
            _ => None,
        };
        if flags.is_some_and(folds_case) {
            let cause = "`(?i)` also matches letters beyond ASCII, such as `ſ` for `s`";
            let cure = "for ASCII alone, give the rule `ignore_case: true` instead";
            self.warn(Some(written.node.error(format!("{cause}; {cure}")).to_string()));
        }
        let children = match ast {
            Ast::Group(group) => {
                // A definition may be used twice, and two groups may not have one name.
                let is_the_tag = matches!(&group.kind, ast::GroupKind::CaptureName { name, .. }
                    if Some(&*name.name) == written.tag);
                if group.is_capturing() && !is_the_tag {
                    let flags = ast::Flags { span: group.span, items: Vec::new() };
                    group.kind = ast::GroupKind::NonCapturing(flags);
                }
                if let Some(name) = written.references.remove(&group.span.start.offset) {
                    self.count(self.expanded[name].parts, written)?;
                    let Expanded { ast, depth, lazy, .. } = self.expanded[name].clone();
                    (*group.ast, written.lazy) = (ast, written.lazy.take().or(lazy));
                    return Ok(depth + 1);
                }
                std::slice::from_mut(&mut *group.ast)
            }
            Ast::Repetition(repetition) => {
                if !repetition.greedy {
                    let cause = "a lazy repeat such as `*?` still takes the longest match";
                    let cure = "to stop at the first closer, give the rule `shortest: true`";
                    written.lazy = Some(written.node.error(format!("{cause}; {cure}")).to_string());
                }
                std::slice::from_mut(&mut *repetition.ast)
            }
            Ast::Alternation(alternation) => &mut alternation.asts[..],
            Ast::Concat(concat) => &mut concat.asts[..],
            Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_) => {
                if let Ast::ClassBracketed(class) = ast {
                    classes::add_subtracted(&class.kind, false, &mut self.subtracted);
                }
                let has_property = classes::settle(ast, self.unicode.as_deref());
                return self.count_class(has_property, written);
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
