//! The causes of each run's failures, as the first screen shows them.
//!
//! A cause draws its smallest case and only links to the others, so that each case still has one
//! place on the page, and one anchor.

use super::case::Link;
use super::strip::Strip;
use crate::Status;
use crate::causes::{Explained, headline};
use crate::run::Run;
use crate::words::shorten;

/// The first causes, up to this many, have their smallest case drawn. If the page has several
/// lexers, none is drawn.
const DRAWN: usize = 10;

pub(super) struct RunCauses<'a> {
    pub lexer: &'a str,
    pub headline: String,
    pub causes: Vec<CauseView<'a>>,
}

pub(super) struct CauseView<'a> {
    pub about: Explained<'a>,
    pub summary: String,
    pub example: Link<'a>,
    pub strip: Option<Strip>,
    pub others: Vec<Link<'a>>,
}

impl<'a> RunCauses<'a> {
    /// `None` for a run without failures.
    pub fn new(run: &'a Run, is_alone: bool) -> Option<Self> {
        let view = |(index, about): (usize, Explained<'a>)| CauseView {
            summary: capitalised(&shorten(&about.cause.summary, 400)),
            example: Link::to(about.example),
            strip: (is_alone && index < DRAWN && about.example.status != Status::Fixed)
                .then(|| Strip::new(about.example)),
            others: about.others.iter().copied().map(Link::to).collect(),
            about,
        };
        let causes: Vec<_> = run.causes().into_iter().enumerate().map(view).collect();
        let headline = headline(causes.len(), &run.results);
        (!causes.is_empty()).then_some(Self { lexer: &run.name, headline, causes })
    }
}

fn capitalised(sentence: &str) -> String {
    let mut characters = sentence.chars();
    characters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(characters)
        .collect()
}
