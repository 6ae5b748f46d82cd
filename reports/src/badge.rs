//! An SVG badge.

use askama::Template;

use crate::verdict::Tone;
use crate::words::shorten;
use crate::{Error, Report, Status, Tally, visible};

/// The space on each side of a text, in pixels.
const PADDING: usize = 6;

#[derive(Template)]
#[template(path = "badge.svg")]
struct Badge {
    label: Half,
    message: Half,
    /// What the verdict left out, for the tooltip.
    caveat: String,
    colour: &'static str,
}

/// A text, and the room that it is fitted into.
struct Half {
    text: String,
    length: usize,
    width: usize,
}

impl Half {
    fn new(text: &str) -> Self {
        let text = visible(text);
        // Roughly Verdana at 11 pixels; `textLength` makes any font fit.
        let widths = text.chars().map(|character| match character {
            'i' | 'j' | 'l' => 3,
            ' ' | 'f' | 't' | ',' | '.' | ':' | '-' => 4,
            'r' | '/' => 5,
            'c' | 's' | 'z' => 6,
            'm' | 'w' | '\u{80}'.. => 10,
            _ => 7,
        });
        let length = widths.sum();
        Self { text, length, width: length + 2 * PADDING }
    }
}

pub(crate) fn render(report: &Report) -> Result<String, Error> {
    let verdict = report.verdict();
    let label = match report.languages().as_slice() {
        [language] => format!("{} lexer", shorten(language, 30)),
        _ => "lexcheck".to_owned(),
    };
    let mut message = verdict.words.to_lowercase();
    if let ([run], []) = (&*report.runs, &*report.searches)
        && run.is_whole()
    {
        let tally = Tally::of(&run.results.cases);
        let ran = tally.total() - tally.count(Status::Skipped);
        message += &format!(", {}/{ran}", tally.count(Status::Pass) + tally.count(Status::Fixed));
    }
    let colour = match verdict.tone {
        Tone::Good => "#1a7f37",
        Tone::Qualified => "#946500",
        Tone::Open => "#667085",
        Tone::Bad => "#c9252d",
    };
    let caveat = verdict.caveat().map(|caveat| format!("; {caveat}")).unwrap_or_default();
    let badge = Badge { caveat, label: Half::new(&label), message: Half::new(&message), colour };
    badge.render().map(|svg| svg + "\n").map_err(Error::render)
}
