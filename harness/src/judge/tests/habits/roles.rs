//! Which of a lexer's kinds are trivia, errors or the end, however little it says of its tokens.

use super::*;

/// Upper-case kinds, with tokens for blanks, comments and the end.
fn with_trivia(source: &str, reply: &mut Reply) {
    let (mut all, mut from) = (Vec::new(), 0);
    let end = Token::new("end").span(source.len()..source.len());
    for mut token in reply.tokens.drain(..).chain([end]) {
        for text in source[from..token.start.unwrap()].split_inclusive([' ', '\n']) {
            all.push(
                Token::new(if text.starts_with('#') { "NOTE" } else { "SPACE" })
                    .span(from..from + text.len()),
            );
            from += text.len();
        }
        (token.kind, from) = (token.kind.to_uppercase().into(), token.end.unwrap());
        all.push(token);
    }
    let mut locator = crate::model::Locator::new(source.as_bytes(), SMALL.language.counting);
    for token in &mut all {
        (token.line, token.column) = Some(locator.locate(token.start.unwrap())).unzip();
        token.text = Some(source[token.start.unwrap()..token.end.unwrap()].to_owned());
    }
    reply.tokens = all;
}

#[test]
fn tokens_are_lined_up_by_whatever_they_give() {
    let keeps: [fn(Token) -> Token; 7] = [
        |it| it,
        |it| Token { start: it.start, end: it.end, ..Token::new(it.kind) },
        |it| Token { start: it.start, ..Token::new(it.kind) },
        |it| Token { line: it.line, column: it.column, ..Token::new(it.kind) },
        |it| Token {
            line: it.line.map(|it| it - 1),
            column: it.column.map(|it| it - 1),
            ..Token::new(it.kind)
        },
        |it| Token { text: it.text, ..Token::new(it.kind) },
        |it| Token::new(it.kind),
    ];
    for (index, keep) in keeps.into_iter().enumerate() {
        let disguise = |source: &str, reply: &mut Reply| {
            with_trivia(source, reply);
            reply.tokens = reply.tokens.drain(..).map(keep).collect();
        };
        let wanted = "kinds:; END: eof; INTEGER: integer; NAME: name; OPERATOR: operator; drop: [NOTE, SPACE]";
        assert_eq!(learnt("a|1|a+1|a + b|#a\nb|1 #1\n2|a\n1 |", &disguise), wanted, "{index}");
    }
}

#[test]
fn a_token_that_is_cut_otherwise_teaches_nothing() {
    for with_ends in [true, false] {
        let disguise = |_: &str, reply: &mut Reply| {
            reply.tokens = vec![Token::new("COLON").span(0..1), Token::new("WORD").span(1..3)];
            reply.tokens.iter_mut().for_each(|it| it.end = it.end.filter(|_| with_ends));
        };
        assert_eq!(inferred(":ab", &disguise).untold_kinds, ["COLON", "WORD"]);
    }
    let too_long = |_: &str, reply: &mut Reply| reply.tokens = vec![Token::new("LONG").span(0..2)];
    assert_eq!(inferred(" a", &too_long).untold_kinds, ["LONG"]);
    let texts = |texts: &'static [(&str, &str)]| {
        move |_: &str, reply: &mut Reply| {
            reply.tokens = texts
                .iter()
                .map(|it| Token { text: Some(it.1.into()), ..Token::new(it.0) })
                .collect();
        }
    };
    assert_eq!(
        inferred(":ab 1", &texts(&[("COLON", ":"), ("INT", "1")])).untold_kinds,
        ["COLON", "INT"]
    );
    assert_eq!(inferred("a @ 1", &texts(&[("WORD", "a"), ("INT", "1")])).untold_kinds, ["INT"]);
    let changed = texts(&[("START", "utf-8"), ("LET", "LET"), ("INT", "15"), ("TEXT", "a\\n")]);
    assert!(
        learnt("let 0xf \"a\\n\"", &changed)
            .starts_with("kinds:; INT: integer; LET: keyword; TEXT: string; drop: [START]")
    );
}

/// Gives each error as a token of the kind that `kind` chooses by its text. With none, it stays a diagnostic.
fn as_tokens(kind: impl Fn(&str) -> Option<&'static str>) -> impl Fn(&str, &mut Reply) {
    move |source, reply| {
        reply.diagnostics.retain(|error| {
            let span = error.start.unwrap()..error.end.unwrap();
            kind(&source[span.clone()])
                .map(|it| reply.tokens.push(Token::new(it).span(span)))
                .is_none()
        });
    }
}

#[test]
fn a_kind_that_stands_for_most_faults_of_a_code_is_an_error() {
    let only = |texts: &'static str, kind| as_tokens(move |it| texts.contains(it).then_some(kind));
    assert_eq!(learnt("a|@", &only("@", "OOPS")), "error_kinds: [OOPS]");
    assert_eq!(learnt("a|@|$|?", &only("@$", "OOPS")), "codes:; OOPS: stray; error_kinds: [OOPS]");
    // These may be tokens that the language lacks.
    assert_eq!(learnt("a|@|\"a", &only("@", "AT")), "");
    assert_eq!(learnt("a|@|$|?|!", &only("@$", "AT")), "");
    assert!(!passes(&all_habits("a|@|$|?", &only("@", "AT")), "@", &only("@", "AT")));
    assert_eq!(
        learnt("a|@|$|?", &only("@", "BadMark")),
        "codes:; BadMark: stray; error_kinds: [BadMark]"
    );
    assert_eq!(learnt("a|@|$|?", &only("@", "Badge")), "");

    let two = as_tokens(|it| Some(if it == "@" { "A" } else { "B" }));
    assert_eq!(learnt("a|@|\"a", &two), "codes:; A: stray; B: open; error_kinds: [A, B]");
}

#[test]
fn a_kind_that_valid_sources_have_is_no_error() {
    let lenient = |kind: &'static str| {
        move |source: &str, reply: &mut Reply| {
            as_tokens(|_| Some(kind))(source, reply);
            reply.tokens.iter_mut().for_each(|it| it.kind = kind.into());
        }
    };
    assert_eq!(learnt("a|@|$|?", &lenient("WORD")), "kinds:; WORD: name");
    assert_eq!(learnt("a|@|$|?|!", &lenient("WORD")), "error_kinds: [WORD]");
    assert_eq!(learnt("a|b", &lenient("UNKNOWN_WORD")), "kinds:; UNKNOWN_WORD: name");
}

#[test]
fn an_error_token_beside_a_diagnostic_is_left_out() {
    let both = |source: &str, reply: &mut Reply| {
        let errors = reply.diagnostics.clone();
        as_tokens(|_| Some("ERROR"))(source, reply);
        if source != "$" {
            reply.diagnostics = errors.into_iter().map(|it| it.code("X")).collect();
        }
    };
    assert_eq!(learnt("a|@", &both), "codes:; X: stray; drop: [ERROR]");
    assert_eq!(learnt("a|\"a|$", &both), "error_kinds: [ERROR]");
    let earlier = |_: &str, reply: &mut Reply| {
        reply.tokens = vec![Token::new("ERROR").span(0..1)];
        reply.diagnostics.iter_mut().for_each(|it| *it = Diagnostic::error().code("X").span(2..3));
        reply.diagnostics.truncate(usize::from(reply.diagnostics.len() > 1));
    };
    assert_eq!(inferred("@|@ $", &earlier).untold_codes, ["X"]);
}

#[test]
fn a_kind_is_trivia_if_it_mostly_stands_between_tokens() {
    let one_kind = |source: &str, reply: &mut Reply| {
        with_trivia(source, reply);
        reply.tokens.pop();
        reply.tokens.iter_mut().for_each(|it| it.kind = "X".into());
    };
    assert_eq!(learnt(" a b", &one_kind), "kinds:; X: name");
    assert_eq!(learnt(" a b ", &one_kind), "drop: [X]");
}

#[test]
fn empty_tokens_are_left_out_if_they_only_close_the_source() {
    let adding = |kind: &'static str, at: fn(&str) -> Option<usize>| {
        move |source: &str, reply: &mut Reply| {
            reply.tokens.extend(at(source).map(|at| Token::new(kind).span(at..at)));
            reply.tokens.sort_by_key(|it| (it.start, it.end));
        }
    };
    let closing = adding("operator", |it| Some(it.len()));
    assert_eq!(learnt("a|b|c|d|e", &closing), "drop_inserted: empty");
    assert_eq!(learnt("a|b|c|d", &closing), "");
    assert!(passes(&all_habits("a|b|c|d|e", &closing), "f", &closing));
    assert_eq!(learnt("a|b|c|d|e|f g", &adding("operator", |_| Some(1))), "");
    assert_eq!(learnt("a|b|c|d|e", &adding("END", |it| Some(it.len()))), "kinds:; END: eof");
    assert_eq!(learnt("a|b|c|d|e|f g", &adding("DEDENT", |_| Some(0))), "drop: [DEDENT]");
    assert_eq!(
        learnt("a|b|c|dd", &adding("DEDENT", |it| (it.len() > 1).then_some(2))),
        "drop: [DEDENT]"
    );

    let on_blank =
        |_: &str, reply: &mut Reply| reply.tokens.push(Token::new("operator").span(1..2));
    assert!(
        passes(&habits("drop_inserted: true"), "a ", &on_blank)
            && !passes(&habits("drop_inserted: empty"), "a ", &on_blank)
    );
}

#[test]
fn a_token_with_no_text_of_its_own_faces_an_empty_one() {
    let source = "a\n b";
    let mut wanted = expected(source);
    let indent = Token {
        placement: crate::model::Placement::AnywhereUpTo(3),
        ..Token::new("tag").span(1..1)
    };
    wanted.tokens.insert(1, indent);
    let learnt = |wanted: &Reply, middle: Token| {
        let tokens = vec![Token::new("name").span(0..1), middle, Token::new("name").span(3..4)];
        let reply = Reply { tokens, ..Reply::default() };
        let sample =
            Sample { source: source.as_bytes(), expected: wanted, reply: &reply, is_certain: true };
        shown(&infer(&[sample], &SMALL.language, &Habits::unknown()).names)
    };
    let with_text =
        |span, text: &str| Token { text: Some(text.into()), ..Token::new("IN").span(span) };
    for token in [
        Token::new("IN").span(1..1),
        Token::new("IN").span(3..3),
        with_text(1..2, ";"),
        with_text(2..3, ""),
    ] {
        assert_eq!(learnt(&wanted, token), "kinds:; IN: tag");
    }
    assert_eq!(learnt(&wanted, with_text(1..2, "\n")), "drop: [IN]");
    wanted.tokens[1] = Token::new("tag").span(2..2);
    assert_eq!(learnt(&wanted, Token::new("IN").span(2..2)), "kinds:; IN: tag");
    assert_eq!(learnt(&wanted, Token::new("IN").span(1..1)), "drop: [IN]");
    assert_eq!(learnt(&wanted, Token::new("IN").span(2..3)), "drop: [IN]");
}

#[test]
fn texts_are_lined_up_past_the_line_breaks_that_a_lexer_leaves_out() {
    let source = "a #c\nb";
    let mut wanted = expected(source);
    wanted.tokens.insert(1, Token::new("tag").span(4..5));
    let learnt = |texts: &[(&'static str, &str)]| {
        let tokens =
            texts.iter().map(|it| Token { text: Some(it.1.into()), ..Token::new(it.0) }).collect();
        let reply = Reply { tokens, ..Reply::default() };
        let sample = Sample {
            source: source.as_bytes(),
            expected: &wanted,
            reply: &reply,
            is_certain: true,
        };
        shown(&infer(&[sample], &SMALL.language, &Habits::unknown()).names)
    };
    assert_eq!(learnt(&[("A", "a"), ("B", "b")]), "kinds:; A: name; B: name");
    assert_eq!(
        learnt(&[("A", "a"), ("C", "#c"), ("N", "\n"), ("B", "b")]),
        "kinds:; A: name; B: name; N: tag; drop: [C]"
    );
}
