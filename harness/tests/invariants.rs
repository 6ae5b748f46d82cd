//! Checks the fuzz targets' invariants on a few seeded inputs. They must hold of the reference
//! lexers, and each of their clauses must fail on a lexer that is broken in the matching way.

use std::cell::RefCell;
use std::collections::BTreeSet;

use arbitrary::Unstructured;
use fastrand::Rng;
use lexcheck::internals::generate;
use lexcheck::internals::invariants::{
    self, Clause, Invariant, LexerOutput, Parts, Piece, PieceDiagnostic, PieceLexer, Reference,
    never_panics, renders, spans_round_trip, structured, structured_with_errors,
};
use lexcheck::internals::{corpus, parsers};
use lexcheck_lexers::{Kind, Language, Value};

/// The seeds, then `count` of them with a byte changed, a part cut or a part of another put in.
fn with_mutants(mut seeds: Vec<Vec<u8>>, count: usize) -> Vec<Vec<u8>> {
    let mut rng = Rng::with_seed(1);
    let originals = seeds.len();
    for _ in 0..count {
        let mut input = seeds[rng.usize(..originals)].clone();
        for _ in 0..rng.usize(1..=3) {
            let donor = &seeds[rng.usize(..originals)];
            let (at, from) = (rng.usize(..=input.len()), rng.usize(..=donor.len()));
            let cut = at..input.len().min(at + rng.usize(..4));
            let patch = match rng.u8(..4) {
                0 => vec![rng.u8(..)],
                1 => Vec::new(),
                _ => donor[from..].iter().copied().take(rng.usize(1..12)).collect(),
            };
            input.splice(cut, patch);
        }
        seeds.push(input);
    }
    seeds
}

/// How many inputs `language` gets. A revision gets fewer, as most of its lexer is its base's.
fn share(language: Language, count: usize) -> usize {
    if language == language.base() { count } else { count / 3 }
}

fn sources(language: Language) -> Vec<Vec<u8>> {
    with_mutants(corpus::sources(language), share(language, 600))
}

fn choices(language: Language) -> Vec<Vec<u8>> {
    corpus::choices(share(language, 1000))
}

/// The reference, which notes the kinds and codes that it gives.
#[derive(Default)]
struct Watched(RefCell<BTreeSet<&'static str>>);

impl PieceLexer for Watched {
    fn read<'a>(&self, language: Language, source: &'a [u8], parts: Parts) -> LexerOutput<'a> {
        let output = Reference.read(language, source, parts);
        let kinds = output.pieces.iter().map(|piece| piece.name);
        self.0.borrow_mut().extend(kinds.chain(output.diagnostics().map(|it| it.code)));
        output
    }

    fn first_piece<'a>(&self, language: Language, source: &'a [u8]) -> Option<Piece<'a>> {
        Reference.first_piece(language, source)
    }

    fn render(&self, language: Language, source: &[u8]) -> Vec<String> {
        Reference.render(language, source)
    }
}

/// Checks the reference, and that the inputs met each declared kind and code that is `in_reach`.
fn holds(invariant: Invariant, inputs: fn(Language) -> Vec<Vec<u8>>, in_reach: fn(&str) -> bool) {
    for language in Language::with_revisions() {
        let mut unmet: BTreeSet<String> = corpus::vocabulary(language).into_iter().collect();
        // Vibefun declares `unit` for lexers that make one token of `()`; the reference makes two.
        unmet.retain(|name| name != "unit" && in_reach(name));
        assert!(unmet.len() > 5, "{language} leaves only {unmet:?} to look for");
        let lexer = Watched::default();
        for input in inputs(language) {
            invariant(&lexer, language, &input).unwrap_or_else(|broken| panic!("{broken}"));
        }
        unmet.retain(|name| !lexer.0.borrow().contains(name.as_str()));
        assert!(unmet.is_empty(), "no {language} input gave {unmet:?}");
    }
}

fn needs_no_huge_source(name: &str) -> bool {
    !matches!(name, "source-too-large" | "E-SRC-0102")
}

#[test]
fn the_reference_never_panics() {
    holds(never_panics, sources, needs_no_huge_source);
}

#[test]
fn the_reference_renders_its_diagnostics() {
    holds(renders, sources, needs_no_huge_source);
}

#[test]
fn the_reference_keeps_its_spans() {
    holds(spans_round_trip, sources, needs_no_huge_source);
}

#[test]
fn the_reference_gives_back_generated_tokens() {
    // Only codes have a hyphen or start with `VF`, apart from prototypical's minus sign.
    holds(structured, choices, |name| {
        name == "-" || !(name.contains('-') || name.starts_with("VF"))
    });
}

#[test]
fn the_reference_recovers_from_generated_errors() {
    // No error is generated that refuses the whole source or depends on the token before it.
    holds(structured_with_errors, choices, |name| {
        !name.starts_with("E-SRC-01")
            && !matches!(name, "invalid-utf8" | "source-too-large" | "E-SRC-0305")
    });
}

#[test]
fn the_parsers_survive_their_seeds_and_mutants_of_them() {
    let seeds = parsers::seeds();
    let originals = seeds.len();
    let accepted: Vec<bool> = (with_mutants(seeds, 1000).iter())
        .map(|input| match std::panic::catch_unwind(|| parsers::check(input)) {
            Ok(readings) => readings > 0,
            Err(_) => panic!("on b\"{}\"", input.escape_ascii()),
        })
        .collect();
    let (seeds, mutants) = accepted.split_at(originals);
    assert!(!seeds.contains(&false), "a seed is refused: {seeds:?}");
    let mutants = mutants.iter().filter(|accepted| **accepted).count();
    assert!((100..900).contains(&mutants), "{mutants} of 1000 mutants are accepted");
}

#[test]
fn short_data_makes_a_handful_of_tokens_and_mostly_no_ruling() {
    let inputs: Vec<_> =
        corpus::choices(1000).into_iter().filter(|data| (8..=100).contains(&data.len())).collect();
    for language in Language::with_revisions() {
        let programs = inputs
            .iter()
            .map(|data| generate::program(language, &mut Unstructured::new(data)).unwrap());
        let tokens: usize = programs.clone().map(|program| program.reply.tokens.len() - 1).sum();
        let settled = programs.filter(|program| program.needs_no_ruling).count();
        assert!((5..15).contains(&(tokens / inputs.len())), "{language}: {tokens} tokens");
        // Every inserted semicolon rests on the ruling about its place.
        let least_percent = if language == Language::VibefunAsi { 10 } else { 66 };
        assert!(
            settled * 100 > inputs.len() * least_percent,
            "{language}: {settled} need no ruling"
        );
    }
}

#[test]
fn data_that_repeats_one_choice_still_makes_a_valid_program() {
    for language in Language::with_revisions() {
        for byte in 0..=u8::MAX {
            structured(&Reference, language, &[byte; 300]).unwrap_or_else(|v| panic!("{v}"));
        }
    }
}

#[test]
fn every_fuzz_target_gets_a_seed_corpus() {
    let root = tempfile::tempdir().unwrap();
    let written = corpus::write(root.path()).unwrap();
    let names: Vec<_> = written.iter().map(|(target, _)| *target).collect();
    assert_eq!(names, ["never_panics", "spans", "rendering", "structured", "parsers"]);
    for (target, count) in written {
        assert!(count > 0);
        assert_eq!(root.path().join(target).read_dir().unwrap().count(), count);
    }

    let blocked = root.path().join("spans/seed-0");
    let error = corpus::write(&blocked).unwrap_err().to_string();
    assert!(error.contains(blocked.to_str().unwrap()), "{error}");
}

#[test]
fn the_first_byte_of_an_input_chooses_its_language() {
    thread_local!(static SEEN: RefCell<Vec<(Language, Vec<u8>)>> = RefCell::default());
    let note: Invariant = |_, language, data| {
        SEEN.with_borrow_mut(|seen| seen.push((language, data.to_vec())));
        Ok(())
    };
    for language in Language::with_revisions() {
        invariants::enforce(note, &invariants::input(language, b"x"));
        assert_eq!(SEEN.take(), [(language, b"x".to_vec())]);
    }
    invariants::enforce(note, b"");
    invariants::enforce(note, b"\xff");
    assert_eq!(SEEN.take().len(), 2);
}

/// The reference with one thing wrong.
enum Broken {
    Output(fn(&mut LexerOutput<'_>)),
    Piece(fn(&mut Piece<'_>)),
    Diagnostic(fn(&mut PieceDiagnostic)),
    Rendering(fn(&mut Vec<String>)),
    /// It reads an edited source.
    Source(fn(&mut [u8])),
}

impl PieceLexer for Broken {
    fn read<'a>(&self, language: Language, mut source: &'a [u8], parts: Parts) -> LexerOutput<'a> {
        if let Self::Source(edit) = self {
            // The output borrows from the edited source, which must therefore outlive this call.
            let edited = source.to_vec().leak();
            edit(edited);
            source = edited;
        }
        let mut output = Reference.read(language, source, parts);
        let pieces = output.pieces.iter_mut();
        match self {
            Self::Output(spoil) => spoil(&mut output),
            Self::Piece(spoil) => pieces.for_each(spoil),
            Self::Diagnostic(spoil) => pieces.flat_map(|it| &mut it.diagnostics).for_each(spoil),
            Self::Rendering(_) | Self::Source(_) => {}
        }
        output
    }

    fn render(&self, language: Language, source: &[u8]) -> Vec<String> {
        let mut rendered = Reference.render(language, source);
        if let Self::Rendering(spoil) = self {
            spoil(&mut rendered);
        }
        rendered
    }
}

/// The clause that first catches `lexer` in Cursive, the one language with all the features.
fn caught_by(invariant: Invariant, inputs: fn(Language) -> Vec<Vec<u8>>, lexer: &Broken) -> Clause {
    let language = Language::Cursive;
    let broken = inputs(language).iter().find_map(|data| invariant(lexer, language, data).err());
    broken.expect("the broken lexer passes").clause
}

/// Makes a test of each line, which gives the clause that must fail, the test's name and the bug.
macro_rules! catches {
    ($invariant:ident on $inputs:ident: $($clause:ident $name:ident = $lexer:expr;)+) => {
        $(#[test]
        fn $name() {
            assert_eq!(caught_by($invariant, $inputs, &$lexer), Clause::$clause);
        })+
    };
}

catches! { never_panics on sources:
    Reads catches_a_panic_in_cooking = Broken::Piece(|piece| {
        if let Some(Value::Integer(integer)) = piece.value {
            i64::try_from(integer).unwrap();
        }
    });
    Ends catches_a_lexer_that_does_not_advance = Broken::Output(|output| {
        output.pieces = vec![output.pieces[0].clone(); 10_000];
    });
    Wording catches_an_empty_help = Broken::Output(|output| {
        output.wordings.iter_mut().for_each(|[_, help]| help.clear());
    });
    Wording catches_a_message_of_two_lines = Broken::Output(|output| {
        output.wordings.iter_mut().for_each(|[message, _]| message.push('\n'));
    });
}

catches! { renders on sources:
    Renders catches_a_panic_in_rendering = Broken::Rendering(|all| drop(all.remove(0)));
    Rendering catches_a_diagnostic_left_out = Broken::Rendering(|all| all.truncate(1));
    Rendering catches_a_missing_code = Broken::Rendering(|all| all.fill("error".into()));
    Rendering catches_a_terminal_escape = Broken::Rendering(|all| {
        all.iter_mut().for_each(|text| text.push_str("\u{1b}[2J"));
    });
}

catches! { spans_round_trip on sources:
    Tiling catches_a_gap = Broken::Output(|output| {
        output.pieces.retain(|piece| piece.kind != Kind::Whitespace);
    });
    Tiling catches_an_overlap = Broken::Piece(|piece| {
        piece.span.end += usize::from(piece.kind == Kind::Comment);
    });
    Tiling catches_a_missing_eof = Broken::Output(|output| drop(output.pieces.pop()));
    Tiling catches_an_early_end = Broken::Output(|output| {
        output.pieces.drain(..output.pieces.len() - 1);
        output.pieces[0].span = 0..0;
    });
    Text catches_trimmed_text = Broken::Piece(|piece| piece.text = piece.text.trim_ascii());
    Diagnostics catches_a_silent_rejection = Broken::Piece(|piece| piece.diagnostics.clear());
    Diagnostics catches_a_warning_made_an_error = Broken::Diagnostic(|it| it.warning = false);
    Diagnostics catches_errors_out_of_order = Broken::Piece(|piece| piece.diagnostics.reverse());
    Diagnostics catches_an_error_past_its_piece = Broken::Diagnostic(|it| it.span.end += 1);
    Alternatives catches_an_alternative_to_no_error = Broken::Output(|output| {
        output.alternatives.push(("E-SRC-0309", 0..0));
    });
    Alternatives catches_an_alternative_past_the_end = Broken::Output(|output| {
        output.alternatives.iter_mut().for_each(|(_, span)| span.end += 1);
    });
    Boundaries catches_an_error_inside_a_character = Broken::Diagnostic(|diagnostic| {
        diagnostic.span.end = diagnostic.span.end.min(diagnostic.span.start + 1);
    });
    Refusal catches_lexing_of_invalid_utf8 = Broken::Source(|source| {
        if str::from_utf8(source).is_err() {
            source.fill(b'?');
        }
    });
    Positions catches_columns_from_zero = Broken::Output(|output| {
        output.positions.iter_mut().for_each(|(_, (_, column))| *column -= 1);
    });
    Positions catches_a_line_count_that_cannot_go_back = Broken::Output(|output| {
        let mut highest = 1;
        for (_, (line, _)) in &mut output.positions {
            highest = highest.max(*line);
            *line = highest;
        }
    });
    Skipping catches_newlines_skipped_as_trivia = Broken::Output(|output| {
        output.tokens.retain(|(kind, _)| *kind != Kind::Newline);
    });
    Skipping catches_errors_skipped_as_trivia = Broken::Output(|output| {
        output.tokens_and_rejected = output.tokens.clone();
    });
    Alone catches_a_value_that_leaks_into_the_next = Broken::Output(|output| {
        let mut values = output.pieces.iter_mut().filter_map(|piece| piece.value.as_mut());
        if let Some(first) = values.next() {
            values.for_each(|value| value.clone_from(first));
        }
    });
    Alone catches_a_code_that_depends_on_the_place = Broken::Diagnostic(|diagnostic| {
        if diagnostic.code == "E-SRC-0309" && diagnostic.span.start > 0 {
            diagnostic.code = "E-SRC-0307";
        }
    });
}

catches! { structured on choices:
    Tokens catches_a_missing_keyword = Broken::Piece(|piece| {
        if piece.text == b"witness" {
            piece.name = "identifier";
        }
    });
    Tokens catches_a_short_span = Broken::Piece(|piece| {
        if piece.kind == Kind::Newline {
            piece.span.end = piece.span.start + 1;
        }
    });
    Values catches_floats_read_as_32_bits = Broken::Piece(|piece| {
        if let Some(Value::Float(float)) = &mut piece.value {
            *float = f64::from(*float as f32);
        }
    });
    Errors catches_a_form_feed_rejected = Broken::Source(|source| {
        source.iter_mut().filter(|byte| **byte == 0x0c).for_each(|byte| *byte = 0x0b);
    });
    Docs catches_docs_attached_across_blank_lines = Broken::Output(|output| {
        output.docs.iter_mut().for_each(|(_, _, attached)| *attached = true);
    });
    Rulings catches_a_needless_ruling = Broken::Output(|output| {
        output.rulings.push("dot-in-number");
    });
}

catches! { structured_with_errors on choices:
    Errors catches_a_wrong_code = Broken::Diagnostic(|it| it.code = "E-SRC-0309");
    Tokens catches_a_lexer_that_does_not_recover = Broken::Output(|output| {
        let mut failed = false;
        output.pieces.retain(|piece| {
            failed |= piece.kind == Kind::Rejected;
            !failed || piece.kind == Kind::Rejected
        });
    });
}
