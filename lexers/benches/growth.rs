//! Time and heap on hostile sources of 1 MB and 10 MB. See docs/speed.md.

use std::hint::black_box;
use std::time::{Duration, Instant};

use lexcheck_lexers::Language::{
    self, Concerto, Cursive, Prototypical, Sls, Vibefun, Vibefun2026_07, VibefunAsi,
};
use lexcheck_lexers::Lexer;
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// Unoptimised, as under `cargo test --all-targets`, it only checks that it works.
const MEGABYTE: usize = if cfg!(debug_assertions) { 1_000 } else { 1_000_000 };
const ROUNDS: usize = 3;

/// A source is its parts in order. The second, fourth and so on are repeated, all equally often.
#[rustfmt::skip]
const SHAPES: &[(&str, Language, &[&str])] = &[
    ("one huge line", Vibefun, &["", "é + "]),
    ("nested comments", Concerto, &["", "/*", "", "*/"]),
    ("unclosed comments", Cursive, &["", "/*"]),
    ("a comment of short lines", Cursive, &["/*", "a\n", "*/"]),
    ("nested interpolations", Concerto, &["", "\"${", "x", "}\""]),
    ("nested multi-line strings", Concerto, &["", "\"\"\"\n ${", "x", "}\n \"\"\""]),
    ("the same, each start rejected", Concerto, &["", "\"\"\"\\q${", "x", "}\n${x}\"\"\""]),
    ("many pieces, deep indentation", Concerto, &["\"\"\"", "\n${x}", "\n", " ", "\"\"\""]),
    ("a raw fence, near misses", Concerto, &["r#", "#", "\"\"", "#", "\"", "#", "\"#", "#"]),
    ("a fence with no quote", Concerto, &["r", "#"]),
    ("one integer", Vibefun, &["", "0", "", "9"]),
    ("one float", Cursive, &["", "1_", "1.", "5"]),
    ("one run of marks", Vibefun, &["a", "\u{301}\u{323}"]),
    ("the same in a string", Vibefun, &["\"a", "\u{301}\u{323}", "\""]),
    ("doc lines", Cursive, &["", "///\n", "x"]),
    ("stray characters", Sls, &["", ";"]),
    ("bad escapes in one string", Sls, &["\"", "\\q", "\""]),
    ("control characters", Cursive, &["", "'\x01'\x01"]),
    ("protected quotes", Prototypical, &["'", "\\'", "'"]),
    ("a string to normalise", Vibefun2026_07, &["\"a", "\u{301}\\u0323", "\""]),
    ("one name of emoji", Vibefun2026_07, &["", "👍🏽\u{200D}"]),
    ("statements in deep brackets", VibefunAsi, &["", "(match a\n"]),
    ("one long gap", VibefunAsi, &["a", "// b\n", "c"]),
];

fn source(parts: &[&str], size: usize) -> String {
    let times = size / parts.iter().skip(1).step_by(2).map(|part| part.len()).sum::<usize>();
    parts
        .iter()
        .zip([1, times].into_iter().cycle())
        .map(|(part, times)| part.repeat(times))
        .collect()
}

/// Asks for all that a lexer can tell, but for the wording of diagnostics.
fn exhaust(language: Language, source: &str) {
    let mut lexer = Lexer::new(language, source.as_bytes());
    while let Some(piece) = lexer.next() {
        black_box((lexer.value(piece), lexer.position(piece.start())));
        for diagnostic in lexer.diagnostics(piece) {
            black_box((diagnostic.code(), lexer.position(diagnostic.span().start)));
        }
    }
    black_box((lexer.rulings(), lexer.docs().count()));
}

/// The best time, and the most heap used beyond the source.
fn measure(language: Language, source: &str) -> (Duration, usize) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let times = (0..ROUNDS).map(|_| {
        let start = Instant::now();
        exhaust(language, source);
        start.elapsed()
    });
    (times.min().unwrap_or_default(), HEAP.peak_usage() - before)
}

fn main() {
    println!("{:49}{:>10}{:>10}{:>8}{:>16}", "", "1 MB", "10 MB", "ratio", "heap at 10 MB");
    for &(name, language, parts) in SHAPES {
        let [(small, _), (large, heap)] =
            [MEGABYTE, 10 * MEGABYTE].map(|size| measure(language, &source(parts, size)));
        let (ratio, heap) = (large.div_duration_f64(small), heap as f64 / 1e6);
        println!("{language:17}{name:32}{small:>10.1?}{large:>10.1?}{ratio:>8.1}{heap:>13.1} MB");
    }
}
