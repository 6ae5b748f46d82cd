//! Times the reference lexers against logos, and prints the ratios. See docs/speed.md.

mod programs;
mod rival;

use std::hint::black_box;
use std::ops::Range;
use std::time::{Duration, Instant};

use lexcheck_lexers::{Kind, Language, Lexer, Token};
use logos::Logos;

use crate::rival::Rival;

/// Unoptimised, as under `cargo test --all-targets`, it only checks that it works.
const SOURCE_BYTES: usize = if cfg!(debug_assertions) { 10_000 } else { 10_000_000 };
const ROUNDS: usize = 25;

/// Lexes a source, and returns a digest of the result so that no work can be left out.
type Job = fn(Language, &[u8]) -> usize;

/// The ways to use a reference lexer.
const JOBS: [Job; 3] = [spans, pieces, everything];

fn digest(sum: usize, (kind, span): (Kind, Range<usize>)) -> usize {
    sum.rotate_left(1) ^ (kind as usize + span.start + (span.end << 1))
}

fn rival_tokens(source: &[u8]) -> impl Iterator<Item = (Kind, Range<usize>)> {
    let text = simdutf8::basic::from_utf8(source).expect("the source is UTF-8");
    Rival::lexer(text)
        .spanned()
        .map(|(token, span)| (token.map_or(Kind::Rejected, Rival::kind), span))
}

fn tokens(language: Language, source: &[u8]) -> impl Iterator<Item = (Kind, Range<usize>)> {
    let mut lexer = Lexer::new(language, source);
    std::iter::from_fn(move || next(&mut lexer)).map(|token| (token.kind(), token.span()))
}

#[inline]
fn next(lexer: &mut Lexer<'_>) -> Option<Token> {
    Some(lexer.next_token_or_rejected()).filter(|token| token.kind() != Kind::Eof)
}

fn logos(_: Language, source: &[u8]) -> usize {
    rival_tokens(source).fold(0, digest)
}

fn spans(language: Language, source: &[u8]) -> usize {
    tokens(language, source).fold(0, digest)
}

fn pieces(language: Language, source: &[u8]) -> usize {
    Lexer::new(language, source).map(|piece| (piece.kind(), piece.span())).fold(0, digest)
}

fn everything(language: Language, source: &[u8]) -> usize {
    let (mut lexer, mut sum) = (Lexer::new(language, source), 0);
    while let Some(token) = next(&mut lexer) {
        let position = lexer.position(token.start());
        black_box(&lexer.value(token));
        sum = digest(sum, (token.kind(), token.span())) + position.line + position.column;
    }
    sum
}

/// One language's source, and the best time so far of each of [`JOBS`] on it.
struct Subject {
    language: Language,
    source: Vec<u8>,
    tokens: usize,
    best: [Duration; JOBS.len()],
}

impl Subject {
    fn new(language: Language) -> Self {
        let source = programs::generate(language, SOURCE_BYTES).into_bytes();
        let error = tokens(language, &source).find(|(kind, _)| *kind == Kind::Rejected);
        assert_eq!(error, None, "the generated {language} is not valid");
        Self {
            language,
            tokens: tokens(language, &source).count(),
            source,
            best: [Duration::MAX; JOBS.len()],
        }
    }

    fn time(&self, job: Job) -> Duration {
        let start = Instant::now();
        black_box(black_box(job)(black_box(self.language), &self.source));
        start.elapsed()
    }

    fn nanoseconds_a_token(&self, time: Duration) -> f64 {
        time.as_secs_f64() * 1e9 / self.tokens as f64
    }

    fn rate(&self, time: Duration) -> String {
        let megabytes_a_second = self.source.len() as f64 / 1e6 / time.as_secs_f64();
        format!("{:.1} ns, {megabytes_a_second:.0} MB/s", self.nanoseconds_a_token(time))
    }
}

fn main() {
    let mut subjects: Vec<Subject> = Language::ALL.iter().copied().map(Subject::new).collect();
    let source = &subjects[0].source;
    assert!(
        rival_tokens(source).eq(tokens(Language::Concerto, source)),
        "logos gives other tokens"
    );

    // The contenders take turns, so that a busy moment of the machine favours none.
    let mut rival = Duration::MAX;
    for _ in 0..ROUNDS {
        rival = rival.min(subjects[0].time(logos));
        for subject in &mut subjects {
            subject.best =
                std::array::from_fn(|job| subject.best[job].min(subject.time(JOBS[job])));
        }
    }
    report(&subjects, rival);
}

fn report(subjects: &[Subject], rival: Duration) {
    let (concerto, others) = (&subjects[0], &subjects[1..]);
    println!("Time a token and throughput, best of {ROUNDS}:\n");
    println!(
        "{:14}{:>9}{:>22}{:>22}{:>22}",
        "", "tokens", "kinds and spans", "with trivia", "values, positions"
    );
    println!("{:14}{:>9}{:>22}", "logos", concerto.tokens, concerto.rate(rival));
    for subject in subjects {
        let [spans, pieces, everything] = subject.best.map(|time| subject.rate(time));
        println!(
            "{:14}{:>9}{spans:>22}{pieces:>22}{everything:>22}",
            subject.language, subject.tokens
        );
    }

    let [spans, _, everything] = concerto.best.map(|time| rival.div_duration_f64(time));
    println!(
        "\n{spans:.2}x the speed of logos for concerto's kinds and spans (target: at least 1.0)"
    );
    println!("{everything:.2}x with values, lines and columns (target: at least 0.4)");
    for other in others {
        let ratio = other.nanoseconds_a_token(other.best[0])
            / concerto.nanoseconds_a_token(concerto.best[0]);
        println!(
            "{ratio:.2}x concerto's time a token for {} (target: at most 1.5)",
            other.language
        );
    }
}
