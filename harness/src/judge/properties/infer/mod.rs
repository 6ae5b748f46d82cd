//! Infers a lexer's conventions from its replies to plain sources.
//!
//! `probes` asks the questions. `ways` settles how the lexer counts, `kinds` and `errors` what its
//! kinds are for, `texts` how it rewrites texts, and `whitespace` and `heredocs` what it reports. The lexer
//! may have bugs that show in these very replies, so each decision goes by what most of them say.

mod errors;
mod heredocs;
mod kinds;
mod probes;
mod texts;
mod ways;
mod whitespace;

use super::Lex;
use super::conventions::Conventions;
use super::positions::has_position;
use crate::drivers::profile::Habits;
use crate::model::Token;
use probes::Probes;
pub use probes::{MOST_SAMPLES, sample_of};

pub fn conventions(habits: &Habits, samples: &[Vec<u8>], lex: &mut Lex<'_>) -> Conventions {
    let mut conventions =
        Conventions { habits: habits.clone(), works_by_line: true, ..Conventions::default() };
    conventions.habits.countings = habits.countings.all_open();
    let mut probes = Probes::start(samples, lex);
    errors::learn(&mut probes, &mut conventions);
    probes.find_word(&conventions);
    conventions.word.clone_from(&probes.word);
    kinds::learn_layout_kinds(&mut probes, &mut conventions);
    probes.ask_about_counting(&mut conventions);
    kinds::learn_blanks(&mut probes, &mut conventions);
    heredocs::learn(&mut probes, &mut conventions);

    let any = |test: fn(&Token) -> bool| probes.all().any(|(_, it)| it.tokens.iter().any(test));
    let has_placed_errors =
        probes.all().any(|(_, reply)| reply.diagnostics.iter().any(|it| it.line.is_some()));
    conventions.has_tokens = probes
        .all()
        .any(|(_, reply)| reply.tokens.iter().any(|it| !conventions.end_kinds.contains(&*it.kind)));
    conventions.has_offsets = any(|it| it.start.is_some());
    conventions.has_text = any(|it| it.text.is_some());
    conventions.has_positions = any(has_position) || has_placed_errors;
    let has_empty_tokens =
        any(|it| it.text.as_deref() == Some("") || (it.start.is_some() && it.start == it.end));

    ways::settle_offsets(&probes, &mut conventions);
    kinds::learn_from_places(&probes, &mut conventions);
    texts::learn(&mut probes, &mut conventions);
    whitespace::learn(&mut probes, &mut conventions);
    ways::settle_positions(&probes, &mut conventions);
    whitespace::learn_carriage_return(&mut probes, &mut conventions);
    // A lexer that gives offsets and inserts no tokens has said exactly where each token ends, so
    // it gets no allowance for working a line at a time.
    conventions.works_by_line = has_empty_tokens || !conventions.has_offsets;
    ways::find_what_is_unchecked(&probes, &mut conventions);
    conventions
}
