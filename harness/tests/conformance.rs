//! One trial for each case: against the reference, or against the lexer in `LEXCHECK_PROFILE`.

fn main() -> std::process::ExitCode {
    lexcheck::Trials::new().run()
}
