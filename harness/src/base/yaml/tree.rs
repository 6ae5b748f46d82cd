//! The nodes of a document, and how each one was written.
//!
//! A document is one list of items in the order of the file. A list or map is followed by all
//! that it contains, and a map's keys and values alternate. So `{a: [b], c: d}` is the six items
//! map, `a`, list, `b`, `c` and `d`. An alias is a full copy of what it stands for.

use std::ops::Range;

/// One node of a document.
pub struct Item {
    pub content: Content,
    /// The number of items that make up this node, itself included.
    pub size: usize,
    /// The line that errors name. Inside an alias it is the line of the alias.
    pub line: usize,
    pub layout: Layout,
}

#[derive(PartialEq)]
pub enum Content {
    Text(String),
    List,
    Map,
}

/// Where and how a node stands in the file. Offsets count bytes.
#[derive(Clone, Default)]
pub struct Layout {
    pub style: Style,
    /// The offset just after the `:`, `-`, `[` or `,` that introduces the node.
    pub lead: usize,
    /// The node itself with its quotes or brackets, but without its anchor and tag.
    pub span: Range<usize>,
    /// The column of the key or `-` that the node belongs to. There is none inside brackets.
    pub indent: Option<usize>,
    pub has_unused_anchor: bool,
    /// Whether the node has the tag `!!binary`.
    pub is_binary: bool,
}

/// The ways to write a node, under the names that the YAML specification gives them.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Style {
    /// Nothing is written, as after `key:`.
    #[default]
    Empty,
    /// Text without quotes.
    Plain,
    SingleQuoted,
    DoubleQuoted,
    /// Text under `|` or `>`, or a list or map that is laid out by indentation.
    Block,
    /// A list or map in brackets, or the map of one pair in `[a: b]`.
    Flow,
}

impl Item {
    pub fn new(content: Content) -> Self {
        Self { content, size: 1, line: 1, layout: Layout::default() }
    }
}

/// The indexes of the nodes that lie directly inside the node at `parent`.
pub fn children(items: &[Item], parent: usize) -> impl Iterator<Item = usize> {
    let end = parent + items[parent].size;
    let inside = move |index: usize| (index < end).then_some(index);
    std::iter::successors(inside(parent + 1), move |&index| inside(index + items[index].size))
}
