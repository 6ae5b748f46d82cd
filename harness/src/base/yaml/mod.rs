//! YAML as a tree in which every scalar is text and every node knows its file and line.

mod parse;

use std::collections::HashSet;
use std::fmt::{Display, Write};
use std::path::Path;

use crate::base::error::{Error, Place, Result};
use crate::base::files;
use crate::base::wording::{quote, unknown};

/// The largest YAML file that is read.
pub const MAX_BYTES: usize = 16 << 20;

struct Tree {
    line: usize,
    content: Content,
}

enum Content {
    Text(String),
    List(Vec<Tree>),
    Map(Vec<(Tree, Tree)>),
}

/// One parsed file.
pub struct Document {
    pub file: String,
    /// Its text, decoded and with LF line endings.
    pub text: String,
    tree: Tree,
}

impl Document {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&path.to_string_lossy(), &files::read(path, MAX_BYTES)?)
    }

    pub fn parse(file: &str, bytes: &[u8]) -> Result<Self> {
        if bytes.len() > MAX_BYTES {
            return Err(Error::in_file(file.as_ref(), "larger than the limit of 16 MiB for YAML"));
        }
        let text = files::decode(file, bytes)?;
        Ok(Self { tree: parse::parse(file, &text)?, file: file.to_owned(), text })
    }

    pub fn root(&self) -> Node<'_> {
        Node { file: &self.file, tree: &self.tree }
    }
}

/// A place in a document.
#[derive(Clone, Copy)]
pub struct Node<'d> {
    file: &'d str,
    tree: &'d Tree,
}

impl<'d> Node<'d> {
    pub fn line(self) -> usize {
        self.tree.line
    }

    pub fn place(self) -> Place {
        Place::new(self.file, self.line())
    }

    pub fn error(self, cause: impl Display) -> Error {
        self.place().error(cause)
    }

    fn child(self, tree: &'d Tree) -> Self {
        Self { tree, ..self }
    }

    fn mistyped(self, wanted: &str) -> Error {
        let found = match &self.tree.content {
            Content::Text(text) if text.is_empty() => "nothing".to_owned(),
            Content::Text(text) => quote(text),
            Content::List(_) => "a list".to_owned(),
            Content::Map(_) => "keys and values".to_owned(),
        };
        self.error(format!("expected {wanted}, found {found}"))
    }

    pub fn is_text(self) -> bool {
        matches!(self.tree.content, Content::Text(_))
    }

    pub fn is_map(self) -> bool {
        matches!(self.tree.content, Content::Map(_))
    }

    pub fn text(self) -> Result<&'d str> {
        match &self.tree.content {
            Content::Text(text) => Ok(text),
            _ => Err(self.mistyped("text")),
        }
    }

    pub fn string(self) -> Result<String> {
        self.text().map(str::to_owned)
    }

    pub fn number(self) -> Result<usize> {
        let number = self.text().ok().and_then(|text| text.parse().ok());
        number.ok_or_else(|| self.mistyped("a whole number"))
    }

    pub fn flag(self) -> Result<bool> {
        match self.text().map(str::to_ascii_lowercase).as_deref() {
            Ok("true") => Ok(true),
            Ok("false") => Ok(false),
            _ => Err(self.mistyped("true or false")),
        }
    }

    /// The value that this text names among `choices`.
    pub fn choice<T: Copy>(self, what: &str, choices: &[(&str, T)]) -> Result<T> {
        let text = self.text()?;
        let found = choices.iter().find(|(name, _)| *name == text).map(|&(_, value)| value);
        found.ok_or_else(|| self.error(unknown(what, text, choices.iter().map(|(name, _)| *name))))
    }

    pub fn list(self) -> Result<Vec<Self>> {
        match &self.tree.content {
            Content::List(_) => Ok(self.one_or_more()),
            Content::Text(text) if text.is_empty() => Ok(Vec::new()),
            _ => Err(self.mistyped("a list")),
        }
    }

    /// A list, or a single item standing for a list of one.
    pub fn one_or_more(self) -> Vec<Self> {
        match &self.tree.content {
            Content::List(items) => items.iter().map(|item| self.child(item)).collect(),
            _ => vec![self],
        }
    }

    /// The keys and values of a map, in order.
    pub fn entries(self) -> Result<Vec<(Self, Self)>> {
        let entries = match &self.tree.content {
            Content::Map(entries) => entries.as_slice(),
            Content::Text(text) if text.is_empty() => &[],
            _ => return Err(self.mistyped("keys and values")),
        };
        let mut seen = HashSet::new();
        let checked = entries.iter().map(|(key, value)| {
            let key = self.child(key);
            if !seen.insert(key.text()?) {
                return Err(key.error(format!("the key {} is repeated", quote(key.text()?))));
            }
            Ok((key, self.child(value)))
        });
        checked.collect()
    }

    /// A map that may have the given keys and no others.
    pub fn fields(self, keys: &[&str]) -> Result<Fields<'d>> {
        let mut entries = Vec::new();
        for (key, value) in self.entries()? {
            let name = key.text()?;
            if !keys.contains(&name) {
                return Err(key.error(unknown("key", name, keys.iter().copied())));
            }
            entries.push((name, value));
        }
        Ok(Fields { node: self, entries })
    }

    /// The top of a file: [`Self::fields`], after refusing a format from a later release.
    pub fn versioned_fields(self, keys: &[&str]) -> Result<Fields<'d>> {
        for (key, value) in self.entries()? {
            if key.text()? == "format" && value.number()? != 1 {
                return Err(value.error("this release of lexcheck reads only `format: 1`"));
            }
        }
        self.fields(keys)
    }
}

/// A map whose keys have been checked.
pub struct Fields<'d> {
    node: Node<'d>,
    entries: Vec<(&'d str, Node<'d>)>,
}

impl<'d> Fields<'d> {
    pub fn get(&self, key: &str) -> Option<Node<'d>> {
        self.entries.iter().find(|(name, _)| *name == key).map(|&(_, value)| value)
    }

    pub fn require(&self, key: &str) -> Result<Node<'d>> {
        self.get(key).ok_or_else(|| self.node.error(format!("the key `{key}` is missing")))
    }

    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(Node<'d>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// The value under `key`, or its type's default.
    pub fn or_default<T: Default>(
        &self,
        key: &str,
        read: impl FnOnce(Node<'d>) -> Result<T>,
    ) -> Result<T> {
        Ok(self.optional(key, read)?.unwrap_or_default())
    }

    /// Each item of the list under `key`; none if the key is absent.
    pub fn each<T>(&self, key: &str, read: impl FnMut(Node<'d>) -> Result<T>) -> Result<Vec<T>> {
        self.or_default(key, Node::list)?.into_iter().map(read).collect()
    }

    /// Like [`Self::each`], and a single item stands for a list of one.
    pub fn one_or_more<T>(
        &self,
        key: &str,
        read: impl FnMut(Node<'d>) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.get(key).into_iter().flat_map(Node::one_or_more).map(read).collect()
    }
}

/// `text` as a double-quoted scalar in which nothing is invisible.
pub fn quoted(text: &str) -> String {
    let mut scalar = String::from('"');
    for character in text.chars() {
        let shown = lexcheck_reports::visible(character.encode_utf8(&mut [0; 4]));
        let _ = match u32::from(character) {
            _ if matches!(character, '"' | '\\') => write!(scalar, "\\{character}"),
            _ if !shown.starts_with("\\u") => write!(scalar, "{shown}"),
            code @ ..=0xffff => write!(scalar, "\\u{code:04X}"),
            code => write!(scalar, "\\U{code:08X}"),
        };
    }
    scalar + "\""
}

/// `name` bare where that is safe, else [`quoted`].
pub fn word(name: &str) -> String {
    let is_bare = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|it| it.is_ascii_alphanumeric() || "_-./".contains(it));
    if is_bare { name.to_owned() } else { quoted(name) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(text: &str) -> String {
        Document::parse("f.yaml", text.as_bytes()).err().unwrap().to_string()
    }

    #[test]
    fn scalars_keep_the_text_that_was_typed() {
        let typed = ["010", "1e3", "true", "null", "~", "0x1F", "1.50", "-0", ".inf", "1_0"];
        let document = Document::parse("f", format!("[{}]", typed.join(", ")).as_bytes()).unwrap();
        let read = document.root().list().unwrap();
        assert_eq!(read.iter().map(|node| node.text().unwrap()).collect::<Vec<_>>(), typed);
    }

    #[test]
    fn nodes_know_their_lines() {
        let document = Document::parse("f", b"# c\na: 1\n\nb:\n  - x\n  - [y, \"\\n\"]\n").unwrap();
        let fields = document.root().fields(&["a", "b"]).unwrap();
        assert_eq!(fields.require("a").unwrap().line(), 2);
        assert_eq!(fields.each("b", |node| Ok(node.line())).unwrap(), [5, 6]);
    }

    #[test]
    fn quoted_text_reads_back_unchanged() {
        let odd = ['\u{2028}', '\u{feff}', '\u{fffe}', '😀', '\u{e0001}', '\u{10ffff}'];
        let text: String = ('\0'..'\u{400}').chain(odd).collect();
        let document = Document::parse("f", quoted(&text).as_bytes()).unwrap();
        assert_eq!(document.root().text().unwrap(), text);
    }

    #[test]
    fn hostile_documents_are_refused_at_the_stated_limits() {
        assert!(Document::parse("f", ("[".repeat(32) + &"]".repeat(32)).as_bytes()).is_ok());
        assert!(refusal(&("[".repeat(33) + &"]".repeat(33))).contains("limit of 32 levels"));
        assert!(refusal(&"[".repeat(200_000)).contains("limit of 32 levels"));
        assert!(refusal("&a [*a]").contains("limit of 32 levels"));
        assert!(refusal(&" ".repeat(MAX_BYTES + 1)).contains("limit of 16 MiB"));
        let mut bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n".to_owned();
        for level in 1..12 {
            let aliases = vec![format!("*a{}", level - 1); 9].join(", ");
            bomb += &format!("a{level}: &a{level} [{aliases}]\n");
        }
        assert!(refusal(&bomb).contains("aliases expand"));
        let wide = format!("- &a {}\n{}", "x".repeat(100_000), "- *a\n".repeat(100));
        assert!(refusal(&wide).contains("aliases expand"));
    }

    #[test]
    fn what_pasting_brings_along_is_named() {
        assert!(refusal("a:\n\t- b").contains("never tabs"));
        assert!(refusal("```yaml\na: b\n```").contains("Markdown fence"));
        assert!(refusal("a:\u{a0}b\nc: d").contains("no-break space"));
    }

    #[test]
    fn a_control_character_is_refused_on_its_own_line() {
        assert!(refusal("a: 1\nb: 2\nc: \u{1}\n").starts_with("f.yaml:3: U+0001 "));
        assert!(refusal("a: \"x\u{85}y\"").starts_with("f.yaml:1: U+0085 "));
        assert!(refusal("a: \"x \u{2028} y\"").starts_with("f.yaml:1: U+2028 "));
    }
}
