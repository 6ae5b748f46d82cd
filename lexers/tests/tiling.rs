//! What holds on every input, checked on strings of awkward fragments.

use lexcheck_lexers::{Kind, Language, Lexer, Token};

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "\"", "\"\"\"", "'", "\\", "${", "{", "}", "r#", "#", "/*", "*/", "//", "///", "/", "\n", "\r", "\r\n", " ", "\t",
    "0", "1", "0x", "0b", "e", "_", ".", "-", "+", "u8", "f32", "\\u{", "\\x", "\\uD83D", "let", "do", "true", "a", ":",
    "@", "=", "<", "é", "\u{301}", "😀", "\u{A0}", "\u{202E}", "\u{FEFF}", "\0", "\x1B",
    "(", ")", "match", "model", "connect", "0o", "\u{200D}",
];

fn sources() -> impl Iterator<Item = String> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..4_000).map(move |_| {
        (0..random.usize(..14)).map(|_| FRAGMENTS[random.usize(..FRAGMENTS.len())]).collect()
    })
}

fn for_each_source(check: impl Fn(Lexer<'_>, Language, &str)) {
    for source in sources() {
        for language in Language::with_revisions() {
            check(Lexer::new(language, source.as_bytes()), language, &source);
        }
    }
}

#[test]
fn pieces_tile_the_input_and_end_in_one_empty_eof() {
    for_each_source(|lexer, language, source| {
        let pieces: Vec<Token> = lexer.clone().collect();
        let (eof, rest) = pieces.split_last().unwrap();
        assert_eq!((eof.kind(), eof.span()), (Kind::Eof, source.len()..source.len()), "{source:?}");
        let mut at = 0;
        for piece in rest {
            let is_inserted = (language, piece.kind()) == (Language::VibefunAsi, Kind::Punctuation);
            assert!(
                piece.start() == at
                    && (piece.end() > at || is_inserted)
                    && piece.kind() != Kind::Eof,
                "{source:?}"
            );
            assert_eq!(lexer.text(*piece), source[piece.span()].as_bytes());
            at = piece.end();
        }
        assert_eq!(at, source.len(), "{source:?}");
    });
}

#[test]
fn skipping_trivia_changes_no_token() {
    for_each_source(|lexer, _, source| {
        let (mut plain, mut with_errors) = (lexer.clone(), lexer.clone());
        for piece in lexer {
            if !piece.kind().is_trivia() {
                assert_eq!(plain.next_token(), piece, "{source:?}");
            }
            if !piece.kind().is_trivia() || piece.kind() == Kind::Rejected {
                assert_eq!(with_errors.next_token_or_rejected(), piece, "{source:?}");
            }
        }
        assert_eq!(plain.next_token().span(), source.len()..source.len());
        assert_eq!(plain.next(), None);
    });
}

#[test]
fn rejected_text_has_diagnostics_that_are_safe_to_print() {
    for_each_source(|lexer, _, source| {
        for piece in lexer.clone() {
            let diagnostics: Vec<_> = lexer.diagnostics(piece).collect();
            if !matches!(piece.kind(), Kind::Eof | Kind::ByteOrderMark) {
                assert_eq!(diagnostics.is_empty(), piece.kind() != Kind::Rejected, "{source:?}");
            }
            assert!(diagnostics.is_sorted_by_key(|diagnostic| diagnostic.span().start));
            for diagnostic in diagnostics {
                assert!(source.get(diagnostic.span()).is_some(), "{source:?}");
                for line in [diagnostic.message(), diagnostic.help()] {
                    let is_unsafe =
                        |c: char| c.is_control() || matches!(c, '\u{202E}' | '\u{FEFF}');
                    assert!(!line.is_empty() && !line.contains(is_unsafe), "{line:?}");
                }
            }
        }
    });
}

#[test]
fn answers_do_not_depend_on_the_order_of_asking() {
    for_each_source(|lexer, _, source| {
        let pieces: Vec<Token> = lexer.clone().collect();
        let (mut forwards, mut backwards) = (lexer.clone(), lexer.clone());
        let rising: Vec<_> = pieces
            .iter()
            .map(|&piece| (forwards.value(piece), forwards.position(piece.start())))
            .collect();
        for (&piece, answer) in pieces.iter().zip(rising).rev() {
            assert_eq!(
                (backwards.value(piece), backwards.position(piece.start())),
                answer,
                "{source:?}"
            );
        }
        assert_eq!(forwards.rulings(), lexer.rulings());
    });
}

#[test]
fn docs_list_the_doc_comment_pieces() {
    for_each_source(|lexer, _, source| {
        let docs = lexer.docs().map(|doc| doc.span());
        let pieces = lexer.filter(|piece| piece.kind() == Kind::DocComment);
        assert!(docs.eq(pieces.map(Token::span)), "{source:?}");
    });
}
