//! What a lexer's names stand for.

use super::*;
use crate::judge::habits::{missing_names, summary};

const WORDS: &str = "a b c d e f g h|let for in|fn while end";

fn upper(_: &str, kind: &str) -> String {
    kind.to_uppercase()
}

/// Upper-case kinds, but `name` for the tokens with one of these `texts`.
fn calling(texts: &'static str, name: &'static str) -> impl Fn(&str, &mut Reply) {
    naming(
        move |text, kind| {
            if texts.split(' ').any(|it| it == text) { name.to_owned() } else { upper(text, kind) }
        },
    )
}

#[test]
fn a_name_stands_for_what_it_covers_throughout() {
    let apart = "kinds:; KEYWORD: keyword; NAME: name";
    assert_eq!(learnt(WORDS, &calling("let", "NAME")), apart);
    assert_eq!(learnt(WORDS, &calling("let for in", "NAME")), apart);
    assert_eq!(learnt(WORDS, &calling("a", "KEYWORD")), apart);
    assert_eq!(
        learnt(WORDS, &calling("let for in fn", "NAME")),
        "kinds:; KEYWORD: keyword; NAME: [keyword, name]"
    );
    let habits = all_habits(WORDS, &calling("let", "NAME"));
    assert!(
        passes(&habits, "for x", &calling("let", "NAME"))
            && !passes(&habits, "let", &calling("let", "NAME"))
    );
}

#[test]
fn a_name_may_be_a_part_of_ours_or_of_several() {
    let numbers = "1 2 3 4 5 6 7 8 9|1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9";
    let part = |texts| {
        learnt(numbers, &calling(texts, "PART"))
            .replace("kinds:; FLOAT: float; INTEGER: integer; ", "")
    };
    assert_eq!(part("1 2"), "PART: integer");
    assert_eq!(part("1 2 3 1.1 1.2"), "PART: integer");
    assert_eq!(part("1 2 3 4 1.1 1.2 1.3"), "PART: [float, integer]");
    let many = format!("{numbers}|2.1 2.2 2.3 2.4 2.5 2.6 2.7");
    assert!(learnt(&many, &calling("1 2 3 4 1.1 1.2 1.3", "PART")).ends_with("PART: integer"));
}

#[test]
fn only_kinds_that_are_akin_share_a_name_unless_many_do() {
    let shared =
        |sources| learnt(sources, &naming(|_, _| "X".to_owned())).replace("kinds:; X: ", "");
    assert_eq!(shared("1 1.5"), "[float, integer]");
    assert_eq!(shared("'a' \"a\""), "[char, string]");
    assert_eq!(shared("let _a"), "[keyword, name]");
    assert_eq!(shared("+ - <"), "[\"<\", operator]");
    assert_eq!(shared(":a :b ::a"), "label");
    assert_eq!(shared(":a ::a ::b"), "tag");
    assert_eq!(shared(":a ::a"), "label");
    assert_eq!(shared("1 2 a"), "integer");
    assert_eq!(shared("+ - * \"a\" \"b\""), "operator");
    assert_eq!(shared(":a ::a 1"), "[integer, label, tag]");
}

#[test]
fn our_own_names_keep_their_meaning_but_that_keywords_may_be_names() {
    let saying = |from: &'static str, to: &'static str| {
        naming(move |_, kind| if kind == from { to } else { kind }.to_owned())
    };
    assert_eq!(learnt(WORDS, &saying("keyword", "name")), "kinds:; name: [name, keyword]");
    assert_eq!(learnt(WORDS, &saying("name", "keyword")), "");
    assert_eq!(learnt("1 2 1.5", &saying("float", "integer")), "");
    assert_eq!(learnt("a b 1", &saying("integer", "name")), "");
    let mixed = naming(|_, kind| {
        match kind {
            "float" => "integer",
            "<=" => "<",
            "name" => "NAME",
            "label" => "tag",
            other => other,
        }
        .to_owned()
    });
    assert_eq!(
        learnt("a 1 1.5 < <= > :a :b ::a", &mixed),
        "kinds:; NAME: name; integer: [integer, float]"
    );
}

#[test]
fn kinds_that_have_one_text_each_count_as_one_class() {
    let sources = "a b|if else do|< > <=";
    assert!(learnt(sources, &calling("if", "NAME")).ends_with("NAME: name"));
    assert!(
        learnt(sources, &calling("if else do", "NAME")).ends_with("NAME: [do, else, if, name]")
    );
    assert!(learnt(sources, &calling("< <=", "LESS")).contains("LESS: [\"<\", \"<=\"]"));
    assert!(learnt("a b|< > <=", &calling("<", "NAME")).ends_with("NAME: name"));
    assert!(learnt("a|if else do", &calling("if", "NAME")).ends_with("NAME: name"));
}

#[test]
fn a_kind_for_one_name_is_a_keyword_that_the_language_lacks() {
    let sources = "a b host hosts _|let for";
    assert!(!learnt(sources, &calling("host", "HOST")).contains("HOST"));
    assert!(!passes(
        &all_habits(sources, &calling("host", "HOST")),
        "host",
        &calling("host", "HOST")
    ));
    for (texts, stands_for) in
        [("host hosts", "name"), ("_", "name"), ("a", "name"), ("let", "keyword")]
    {
        assert!(
            learnt(sources, &calling(texts, "HOST")).contains(&format!("HOST: {stands_for}")),
            "{texts}"
        );
    }
}

#[test]
fn a_new_name_passes_only_where_the_lexer_has_a_kind_for_each_text() {
    let by_text = naming(
        |text, kind| if kind == "operator" { format!("OP{text}") } else { upper(text, kind) },
    );
    assert!(passes(&all_habits("a + - *", &by_text), "/", &by_text));
    assert!(!passes(&all_habits("a + -", &by_text), "/", &by_text));
    assert!(!passes(&all_habits("a + - *", &by_text), "1", &by_text));
    let half = naming(|text, _| {
        if "+-*".contains(text) {
            format!("OP{text}")
        } else if text == "a" {
            "NEW".into()
        } else {
            "OP".into()
        }
    });
    let has_pattern = |sources| shown(&all_habits(sources, &half)).contains("\"*\": operator");
    assert!(has_pattern("+ - * / =") && !has_pattern("+ - * / = =="));
    assert!(!shown(&all_habits("if else do", &|_, _| {})).contains("kinds"));
}

#[test]
fn a_source_that_is_open_to_a_choice_tells_only_of_new_names() {
    assert_eq!(
        learnt("a|~let|~1", &calling("let", "NAME")),
        "kinds:; INTEGER: integer; NAME: name"
    );
}

#[test]
fn a_name_with_no_evidence_stays_open() {
    let found = inferred("a|@ 1", &naming(upper));
    assert_eq!(found.untold_kinds, ["INTEGER"]);
    let habits = all_habits("a|@ 1", &naming(upper));
    assert!(passes(&habits, "1", &naming(upper)) && !shown(&habits).contains("eof"));
}

#[test]
fn any_new_name_passes_if_the_inference_was_cut_short() {
    let passes_after = |disguise: Disguise<'_>| {
        let mut found = inferred("a", disguise);
        found.is_cut_short = true;
        passes(&found.habits(&SMALL.language, &Habits::unknown()), "1", &naming(upper))
    };
    assert!(passes_after(&naming(upper)) && !passes_after(&|_, _| {}));
}

#[test]
fn what_is_stated_is_not_inferred() {
    let stated = habits(
        "kinds: {NAME: tag, 'K*': tag}, drop: [FLOAT], error_kinds: [CHAR], codes: {X: open}",
    );
    let disguise = |source: &str, reply: &mut Reply| {
        naming(upper)(source, reply);
        reply.diagnostics.iter_mut().for_each(|it| it.code = Some("X".into()));
    };
    let found = inferred_in(&SMALL.language, "a let 1 1.5 'a'|@", &stated, &disguise);
    assert_eq!(
        (shown(&found.names), found.untold_kinds.len()),
        ("kinds:; INTEGER: integer".to_owned(), 0)
    );
}

fn coding(code: impl Fn(&str) -> &'static str) -> impl Fn(&str, &mut Reply) {
    move |source, reply| {
        reply.diagnostics.iter_mut().for_each(|it| it.code = Some(code(source).into()))
    }
}

#[test]
fn a_code_of_its_own_stands_for_all_that_it_was_seen_on() {
    let own = coding(|it| if it == "@" { "AT" } else { "OTHER" });
    assert_eq!(learnt("@|$|\"a", &own), "codes:; AT: stray; OTHER: [open, stray]");
    assert!(passes(&all_habits("@", &own), "$", &own));
    let found = inferred("@|@ \"a|~$", &own);
    assert_eq!(
        (shown(&found.names), found.untold_codes),
        ("codes:; AT: stray".to_owned(), vec!["OTHER".to_owned()])
    );
    assert_eq!(learnt("@ $", &own), "codes:; OTHER: stray");
    assert!(passes(&all_habits("~$", &own), "$", &own));

    let mostly_ours = coding(|it| match it {
        "@" => "stray",
        "\"a" => "open",
        _ => "ODD",
    });
    assert!(!passes(&all_habits("@|\"a|$", &mostly_ours), "$", &mostly_ours));
    assert_eq!(learnt("@|$", &mostly_ours), "codes:; ODD: stray");
}

#[test]
fn the_summary_and_the_suggestion_say_what_was_learnt() {
    let disguise = |source: &str, reply: &mut Reply| {
        calling("let for", "NAME")(source, reply);
        coding(|it| if it == "@" { "AT" } else { "ODD" })(source, reply);
    };
    let found = inferred("a 1 let for|@|~$ 1.5", &disguise);
    let line =
        "inferred names: 2 kinds of its own (`NAME` stands for several of ours); 1 code of its own";
    assert_eq!(summary(&found.names, &SMALL.language), [line]);
    let message = missing_names(&found, 2, &SMALL.language).unwrap();
    assert!(message.starts_with("5 unmapped names kept 2 cases from"), "{message}");
    assert!(message.ends_with("  NAME: [keyword, name]\ncodes:\n  AT: stray\n# FLOAT: no case tells\n# ODD: no case tells"), "{message}");

    let stated = habits(
        "offsets: utf16, column_base: 0, drop: [A, B, C, D, E], error_kinds: [F], drop_inserted: empty, raw_values: [string], cooked_texts: [G]",
    );
    let lines = [
        "inferred offsets: in UTF-16 units; positions: columns from 0",
        "inferred names: errors are `F`; left out are `A`, `B`, `C`, `D` and 1 more; empty tokens are left out",
        "inferred values: not cooked, and so not checked, in `string`; given as the text of `G`",
    ];
    assert_eq!(summary(&stated, &SMALL.language), lines);
    assert!(summary(&all_habits(WORDS, &|_, _| {}), &SMALL.language).is_empty());
}

#[test]
fn kinds_that_hold_their_places_are_no_names() {
    let found = inferred(
        &"a ".repeat(30),
        &each_token(|_, it| it.kind = format!("N{}", it.start.unwrap()).into()),
    );
    assert!(
        found.is_refused
            && shown(&found.names).is_empty()
            && missing_names(&found, 1, &SMALL.language).is_none()
    );
}

#[test]
fn an_unmapped_name_is_told_from_one_that_was_never_given() {
    let mut record = lexcheck_reports::Case::default();
    verdict(&Habits::default(), "a", &naming(upper)).aspects.record_in(&mut record);
    assert_eq!(record.unmapped, [lexcheck_reports::Aspect::Kinds]);
}

/// The kinds that are learnt from rows of our kind, the lexer's, and the texts that get those two.
fn learnt_of(rows: &[(&str, &str, &str)]) -> String {
    let mut all = Vec::new();
    for (ours, theirs, texts) in rows {
        let at = |kind, text: &str| format!("{kind} 0..{}", text.len());
        all.extend(texts.split(' ').map(|text| (text, at(ours, text), at(theirs, text))));
    }
    let all = Vec::from_iter(all.iter().map(|it| (it.0, &*it.1, &*it.2)));
    learnt_from(&all).replace("kinds:; ", "")
}

#[test]
fn a_lexer_that_tells_reserved_words_from_names_must_do_so_for_all() {
    let with = |name, keyword, keywords, boolean| {
        learnt_of(&[
            ("name", name, "a bc"),
            ("keyword", keyword, keywords),
            ("tag", boolean, "true false"),
        ])
    };
    let four = "let for in _Fn";
    assert_eq!(with("N", "K", four, "N"), "K: keyword; N: name");
    assert_eq!(with("name", "keyword", four, "name"), "");
    assert_eq!(with("N", "N", four, "N"), "N: [keyword, name, tag]");
    assert_eq!(with("N", "N", four, "B"), "B: tag; N: [keyword, name]");
    assert_eq!(with("N", "K", four, "K"), "K: [keyword, tag]; N: name");
    // Three of five are too few to show what the lexer does throughout.
    assert_eq!(with("N", "K", "let for in", "N"), "K: keyword; N: [name, tag]");
    // A literal may be a word, and names may be of two kinds.
    let others =
        [("keyword", "K", four), ("name", "N", "a bc de fg"), ("label", "N", "A BC DE FG")];
    let literals = [("tag", "L", "true false"), ("integer", "L", "1"), ("string", "L", "'a'")];
    assert_eq!(
        learnt_of(&[others, literals].concat()),
        "K: keyword; L: [integer, string, tag]; N: [label, name]"
    );
}

#[test]
fn two_kinds_are_akin_if_most_texts_of_both_are_of_one_sort() {
    let are_akin =
        |first, second| learnt_of(&[("label", "X", first), ("tag", "X", second)]).contains('[');
    for (first, second) in [
        ("a b", "_a _b"),
        ("a b", "é ā"),
        ("1 2", ".5 -1"),
        ("'a' b`", "r\"a\" \"\""),
        ("+ -", "\n \t"),
        ("a b 1", "c d"),
    ] {
        assert!(are_akin(first, second), "{first}, {second}");
    }
    for (first, second) in [
        ("a b", ":a :b"),
        ("1 2", "::1 ::2"),
        ("'a' 'b'", "'a 'b"),
        ("+ -", "+a -a"),
        ("a 1", "c d"),
    ] {
        assert!(!are_akin(first, second) && !are_akin(second, first), "{first}, {second}");
    }
}

#[test]
fn in_a_mix_up_one_of_our_names_keeps_its_own_meaning() {
    let with = |name, labels, tags| {
        let own = ("integer", "INT", "1");
        learnt_of(&[own, ("label", name, labels), ("tag", name, tags)]).replace("INT: integer", "")
    };
    assert_eq!(with("label", ":a", "::a ::b"), "");
    assert_eq!(with("tag", ":a :b", "::a"), "");
    assert_eq!(with("char", ":a", "::a ::b"), "; char: [char, tag]");
}

#[test]
fn only_a_word_or_an_operator_that_is_alone_in_its_kind_joins_a_class() {
    // In a class, one text of three is too few for `X` to stand for it.
    let joins = |texts: [&str; 3]| {
        let rows = [("if", "X", texts[0]), ("else", "E", texts[1]), ("do", "D", texts[2])];
        let others = [("integer", "X", "1 2"), ("string", "X", "'' 'a'")];
        !learnt_of(&[&rows[..], &others].concat()).contains("if")
    };
    assert!(joins(["if", "else", "do"]) && joins(["<", "<=", ">"]));
    for texts in [["i", "e", "d"], ["i1", "e1", "d1"], ["if", "<=", ">"], ["if IF", "else", "do"]] {
        assert!(!joins(texts), "{texts:?}");
    }
}

#[test]
fn a_part_of_one_kind_is_a_part_of_another_only_with_half_the_share() {
    let part = |floats, others| {
        let integers = [("integer", "P", "1 2 3"), ("integer", "I", "4 5 6")];
        learnt_of(&[integers, [("float", "P", floats), ("float", "F", others)]].concat())
    };
    assert!(part(".1 .2 .3", "1. 2. 3. 4. 5. 6. 7. 8. 9.").ends_with("P: [float, integer]"));
    assert!(part(".1 .2 .3", "1. 2. 3. 4. 5. 6. 7. 8. 9. 0.").ends_with("P: integer"));
    assert!(part(".1 .2", "1. 2. 3.").ends_with("P: integer"));
    assert!(part(".1", "1.").ends_with("P: [float, integer]"));
}

#[test]
fn a_kind_is_split_if_three_texts_and_most_of_all_have_names_of_their_own() {
    let is_split = |own: usize, shared: usize| {
        let source = Vec::from_iter((0..own + shared).map(|it| it.to_string())).join(" ");
        let name = |text: &str, _: &str| {
            let number: usize = text.parse().unwrap();
            if number < own {
                char::from(b'A' + number as u8).to_string()
            } else {
                "INT".to_owned()
            }
        };
        shown(&all_habits(&source, &naming(name))).contains("\"*\": integer")
    };
    assert!(is_split(3, 0) && is_split(4, 3) && is_split(5, 4));
    assert!(!is_split(2, 0) && !is_split(4, 4) && !is_split(3, 4));
}

#[test]
fn any_code_passes_only_for_a_lexer_that_may_have_more_of_its_own() {
    let is_open = |disguise: Disguise<'_>, is_cut_short| {
        let mut found = inferred("a|@", disguise);
        found.is_cut_short = is_cut_short;
        let habits = found.habits(&SMALL.language, &Habits::unknown());
        shown(&habits).contains("\"*\": [stray, open")
    };
    assert!(is_open(&coding(|_| "OWN"), false) && is_open(&naming(upper), true));
    assert!(!is_open(&naming(upper), false) && !is_open(&|_, _| {}, true));
}

#[test]
fn of_an_error_token_and_a_diagnostic_the_earlier_names_the_fault() {
    let codes = |reply| {
        let found = learnt_from(&[
            ("a @@@", "name 0..1; error 2..5 code=stray", reply),
            ("\"", "error 0..1 code=open", "BAD 0..1"),
        ]);
        found.replace("codes:; ", "").replace("error_kinds: [BAD]", "")
    };
    for by_diagnostic in
        ["BAD 3..4; error 2.. code=X", "BAD; error 2.. code=X", "BAD 2..3; error code=X"]
    {
        assert_eq!(codes(by_diagnostic), "BAD: open; X: stray; ", "{by_diagnostic}");
    }
    for by_token in ["BAD 2..3; error 3.. code=X", "BAD 2..3; error 2.. code=X"] {
        assert_eq!(codes(by_token), "", "{by_token}");
    }
}

#[test]
fn a_warning_is_matched_with_a_warning() {
    let expected = "error 0..1 code=stray; warning 1..2 code=odd";
    assert_eq!(
        learnt_from(&[("@!", expected, "warning code=W; error code=E")]),
        "codes:; E: stray; W: odd"
    );
}

#[test]
fn codes_are_learnt_unless_most_of_them_are_ours_or_older_names_of_ours() {
    let learns = |codes: &[&str]| {
        let replies = Vec::from_iter(codes.iter().map(|it| format!("error code={it}")));
        let all = Vec::from_iter(replies.iter().map(|it| ("@", "error 0..1 code=stray", &**it)));
        learnt_from(&all)
    };
    assert_eq!(learns(&["stray", "open", "odd", "A", "B"]), "");
    assert_eq!(learns(&["stray", "open", "A", "B"]), "codes:; A: stray; B: stray");
    assert_eq!(learns(&["unclosed", "A"]), "codes:; A: stray");
}
