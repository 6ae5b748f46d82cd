//! Deep and long inputs. Recursion would overflow the stack here, and quadratic work take minutes.

use lexcheck_lexers::Language::{self, Concerto, Cursive, Sls, Vibefun};
use lexcheck_lexers::{Kind, Lexer};

const N: usize = 30_000;

fn values(language: Language, source: &str) -> String {
    let mut lexer = Lexer::new(language, source.as_bytes());
    lexer.clone().filter_map(|piece| lexer.value(piece)).map(|value| value.to_string()).collect()
}

#[test]
fn every_level_of_nested_strings_is_trimmed_by_its_own_closer() {
    let source = "\"\"\"\n  a${\"\"\"\n  b${".repeat(N) + &"}\n \"\"\"}\n  \"\"\"".repeat(N);
    assert_eq!(values(Concerto, &source), "a b".repeat(N));
}

#[test]
fn strings_whose_first_piece_is_rejected_are_trimmed_from_the_inside_out() {
    let source = "\"\"\"\\q${".repeat(N) + &"}\n  a${}\n \"\"\"".repeat(N);
    assert_eq!(values(Concerto, &source), "\n a".repeat(N));
}

#[test]
fn a_look_ahead_passes_one_line_strings_and_braces() {
    let source = "\"\"\"\n  a${ {\"b${}\"} \"\"\"\n  c${}\n \"\"\" }\n  \"\"\" \"\"\"\n d${";
    assert_eq!(values(Concerto, source), "ab c\n d");
}

#[test]
fn nested_comments_report_their_depth() {
    let source = "/*".repeat(3 * N) + &" */".repeat(N);
    let mut lexer = Lexer::new(Cursive, source.as_bytes());
    let comment = lexer.next_token_or_rejected();
    assert!(lexer.diagnostics(comment).next().unwrap().message().ends_with("depth 60000"));
}

#[test]
fn a_long_fence_outlasts_near_misses() {
    let (fence, text) = ("#".repeat(N), "\"#".repeat(N) + &"#".repeat(N - 2));
    assert_eq!(values(Concerto, &format!("r{fence}\"{text}\"{fence}")), text);
}

#[test]
fn long_numbers_keep_their_value() {
    assert_eq!(values(Sls, &("0".repeat(N) + "7")), "7");
    assert_eq!(values(Cursive, &format!("1{}e-{N}", "_0".repeat(N))), "1.0");
}

#[test]
fn a_long_run_of_marks_is_normalised() {
    let expected = format!("\u{1EA1}{}{}", "\u{323}".repeat(N - 1), "\u{301}".repeat(N));
    assert_eq!(values(Vibefun, &format!("a{}", "\u{301}\u{323}".repeat(N))), expected);
}

#[test]
fn semicolons_are_inserted_past_long_gaps_and_inside_deep_brackets() {
    let source = "(match ".repeat(N)
        + &"match a\n".repeat(N)
        + &"// b\n/**/".repeat(N)
        + "c"
        + &"]".repeat(N);
    let pieces = Lexer::new(Language::VibefunAsi, source.as_bytes());
    assert!(pieces.rulings().iter().any(|it| it.id() == "semicolon-in-brackets"));
    assert_eq!(
        pieces.filter(|it| it.kind() == Kind::Punctuation && it.span().is_empty()).count(),
        N
    );
}

#[test]
fn a_long_run_of_doc_lines_is_attached() {
    let source = "///\n".repeat(N) + "x";
    assert_eq!(
        Lexer::new(Cursive, source.as_bytes()).docs().filter(|doc| doc.attached()).count(),
        N
    );
}

#[test]
fn every_bad_escape_on_one_long_line_has_its_column() {
    let source = format!("\"{}\"", "é\\q".repeat(N));
    let mut lexer = Lexer::new(Sls, source.as_bytes());
    let string = lexer.next_token_or_rejected();
    assert_eq!(string.kind(), Kind::Rejected);
    let columns = lexer.diagnostics(string).map(|error| lexer.position(error.span().start).column);
    assert!(columns.eq((1..=N).map(|nth| 3 * nth)));
}
