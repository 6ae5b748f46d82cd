//! One test for each case of the language.

use calc_lexer::Calc;

fn main() -> std::process::ExitCode {
    let lexer = Calc { planted_bug: false };
    lexcheck::Trials::new().suite("../../harness/template").language("calc").lexer(lexer).run()
}
