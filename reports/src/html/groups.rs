//! Groups cases by requirement.

use super::case::{CaseView, Context, Link};
use super::catalog::{Chapter, Entry, Shelf};
use crate::{Language, Requirement, Section};

/// The cases of one requirement that are on one shelf.
pub(super) struct Group<'a> {
    pub anchor: String,
    pub language: &'a str,
    pub section: &'a Section,
    pub rule: &'a Requirement,
    pub cases: Vec<CaseView<'a>>,
    /// Cases that cite it and are shown in another group.
    pub elsewhere: Vec<Link<'a>>,
    /// If the requirement has cases that this group does not name: the anchor of its group in the
    /// guide, which leads to all of them, and their number.
    pub all: Option<(String, usize)>,
}

impl<'a> Group<'a> {
    fn new(
        chapter: &'a Chapter<'a>,
        (section, rule): (&'a Section, &'a Requirement),
        shelf: Shelf,
        context: &Context<'a>,
    ) -> Self {
        let (here, others): (Vec<&Entry>, Vec<&Entry>) = chapter
            .covering(rule)
            .filter(|entry| shelf == Shelf::Guide || entry.shelf == shelf)
            .partition(|entry| entry.shelf == shelf && entry.home() == rule.id);
        let total = chapter.covering(rule).count();
        Self {
            anchor: chapter.group_anchor(shelf, rule),
            language: &chapter.language.name,
            section,
            rule,
            all: (total > here.len() + others.len())
                .then(|| (chapter.group_anchor(Shelf::Guide, rule), total)),
            cases: here.iter().map(|entry| CaseView::of_entry(entry, chapter, context)).collect(),
            elsewhere: others.iter().map(|entry| Link::to(entry.worst)).collect(),
        }
    }
}

/// The groups that have a case on `shelf`, in the spec's order.
pub(super) fn shelved<'a>(
    chapter: &'a Chapter<'a>,
    shelf: Shelf,
    context: &Context<'a>,
) -> Vec<Group<'a>> {
    let sections = chapter.language.sections.iter();
    sections
        .flat_map(|section| chapter.requirements_in(section).map(move |rule| (section, rule)))
        .map(|place| Group::new(chapter, place, shelf, context))
        .filter(|group| !group.cases.is_empty())
        .collect()
}

/// A language's spec from start to end, with the passing cases as its examples.
pub(super) struct Guide<'a> {
    pub anchor: String,
    pub language: &'a Language,
    pub count: usize,
    pub parts: Vec<Part<'a>>,
}

/// One section of a guide.
pub(super) struct Part<'a> {
    pub anchor: String,
    pub section: &'a Section,
    pub groups: Vec<Group<'a>>,
}

impl<'a> Guide<'a> {
    pub fn new(chapter: &'a Chapter<'a>, context: &Context<'a>) -> Self {
        let part = |section: &'a Section| Part {
            anchor: chapter.anchor("section", &section.id),
            section,
            groups: chapter
                .requirements_in(section)
                .filter(|rule| chapter.covering(rule).next().is_some())
                .map(|rule| Group::new(chapter, (section, rule), Shelf::Guide, context))
                .collect(),
        };
        let parts = chapter.language.sections.iter().map(part);
        Self {
            anchor: chapter.anchor("guide", ""),
            language: &chapter.language,
            count: chapter.entries.iter().filter(|entry| entry.shelf == Shelf::Guide).count(),
            parts: parts.filter(|part| !part.groups.is_empty()).collect(),
        }
    }
}
