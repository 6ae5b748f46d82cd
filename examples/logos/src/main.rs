//! The lexer as a program for `lexcheck run`, `diff` and `fuzz`.

use calc_lexer::Calc;

fn main() -> std::process::ExitCode {
    let planted_bug = std::env::args().any(|argument| argument == "--planted-bug");
    lexcheck::serve(Calc { planted_bug })
}
