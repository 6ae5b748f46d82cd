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

/// What `X` is taken for, from so many copies of each sample.
fn role(samples: &[(usize, Written<'_>)]) -> &'static str {
    let all = Vec::from_iter(samples.iter().flat_map(|&(copies, it)| vec![it; copies]));
    let names = inferred_from(&all).names;
    let is_named = |list: Vec<String>| !list.is_empty();
    match () {
        () if is_named(names.error_kinds.names()) => "error",
        () if is_named(names.drop.names()) => "dropped",
        () if shown(&names).contains("eof") => "eof",
        () => "token",
    }
}

const ON_A_TOKEN: Written<'_> = ("a", "name 0..1", "X 0..1");
const WITHOUT_IT: Written<'_> = ("a", "name 0..1", "name 0..1");
const ON_A_FAULT: Written<'_> = ("@", "error 0..1 code=stray", "X 0..1");
const BESIDE_AN_ERROR: Written<'_> = ("@", "error 0..1 code=stray", "X 0..1; error 0..1");
const ONLY_AN_ERROR: Written<'_> = ("@", "error 0..1 code=stray", "error 0..1");

#[test]
fn an_error_kind_is_over_three_times_as_common_in_invalid_sources() {
    let with = |valid, alone, beside| {
        role(&[(valid, ON_A_TOKEN), (alone, ON_A_FAULT), (beside, BESIDE_AN_ERROR)])
    };
    assert_eq!([with(2, 6, 0), with(2, 7, 0)], ["token", "error"]);
    assert_eq!([with(2, 4, 2), with(2, 5, 2)], ["token", "error"]);
}

#[test]
fn an_error_kind_stands_for_over_half_the_faults_of_a_code() {
    let with = |alone, others| role(&[(alone, ON_A_FAULT), (others, ONLY_AN_ERROR)]);
    assert_eq!([with(4, 4), with(4, 3), with(2, 1)], ["token", "error", "error"]);
}

#[test]
fn a_kind_that_is_named_for_errors_is_one_unless_most_valid_sources_have_it() {
    let bad = ("a", "name 0..1", "BAD 0..1");
    assert_eq!(role(&[(1, bad), (1, WITHOUT_IT)]), "error");
    assert_eq!(role(&[(2, bad), (1, WITHOUT_IT), (9, ONLY_AN_ERROR)]), "token");
}

#[test]
fn a_kind_is_eof_if_it_closes_the_replies_and_mostly_stands_on_no_token() {
    let (empty, blank) =
        (("a", "name 0..1", "name 0..1; X 1..1"), ("a ", "name 0..1", "name 0..1; X 1..2"));
    let with = |on_token, on_nothing, in_gap| {
        role(&[(on_token, ON_A_TOKEN), (on_nothing, empty), (in_gap, blank)])
    };
    assert_eq!([with(2, 1, 2), with(3, 1, 2), with(2, 3, 0)], ["eof", "token", "eof"]);
    assert_eq!([1, 2].map(|others| role(&[(2, empty), (others, WITHOUT_IT)])), ["eof", "dropped"]);
    assert_eq!(role(&[(1, ("a", "name 0..1", "name 0..1; X 1..1; X 1..1"))]), "dropped");
}

#[test]
fn an_empty_kind_is_dropped_only_if_it_is_never_a_token_and_valid_sources_have_it() {
    let empty = ("a", "name 0..1", "X 0..0; name 0..1");
    assert_eq!(role(&[(1, empty)]), "dropped");
    assert_eq!(role(&[(3, empty), (1, ON_A_TOKEN)]), "token");
    assert_eq!(
        role(&[(1, ("a@", "name 0..1; error 1..2", "X 0..0; name 0..1; error 1..2"))]),
        "token"
    );
    assert_eq!(role(&[(1, ("ab", "name 0..2", "X 0..1; name 1..2"))]), "token");
}

#[test]
fn only_kept_tokens_in_accepted_sources_count_as_closers() {
    let closes = |stated, more: &[Written<'_>], reply| {
        let all = [&[("a", "name 0..1", reply); 5], more].concat();
        let found = with_samples(&all, |it| infer(it, &SMALL.language, &habits(stated)));
        shown(&found.names).contains("drop_inserted")
    };
    let closed = "name 0..1; tag 1..1";
    assert!(closes("", &[], closed));
    for stated in ["drop: [tag]", "error_kinds: [tag]", "kinds: {tag: eof}", "drop_inserted: true"]
    {
        assert!(!closes(stated, &[], closed), "{stated}");
    }
    assert!(!closes("", &[], "name 0..1; tag 1..1; error"));
    // The language has empty tokens, or the lexer has one that closes nothing.
    assert!(!closes("", &[("a", "name 0..1; tag 1..1", closed)], closed));
    let opened = [("a", "name 0..1", "label 0..0; name 0..1")];
    assert!(!closes("", &opened, closed) && closes("drop: [label]", &opened, closed));
}
