//! How a lexer counts. The lexers here count with code of their own.

use lexcheck_reports::{self as reports, Aspect};

use super::*;
use crate::model::counting::{Question, Tab, Width};
use crate::model::{Counting, Countings, Doc};

const SOURCES: &str = "ab cd\nef|\"é𐐷\" a|a\tb\t\tc|a\r\nb|a\rb|a\n\rb|\u{feff}a b|\"\u{feff}\" a|a\u{c}b|a\u{b}b|a\u{85}b|a\u{2028}b|\"中\" a|\"e\u{301}\" a|a\nb @";

/// A lexer with one unusual habit, which is given by its line in a profile.
fn counting(habit: &'static str) -> impl Fn(&str, &mut Reply) {
    move |source, reply| {
        let offset = |at: usize| match (habit, &source[..at]) {
            ("offsets: chars", text) => text.chars().count(),
            ("offsets: utf16", text) => text.encode_utf16().count(),
            ("offset_base: 1", _) => at + 1,
            ("strips_bom: true", text) => text.trim_start_matches('\u{feff}').len(),
            ("folds_crlf: true", text) => text.replace("\r\n", "\n").len(),
            _ => at,
        };
        let position = |at: usize| {
            let (mut line, mut column) = (usize::from(habit != "line_base: 0"), 0);
            let before = if habit == "joins_lf_cr: true" {
                source[..at].replace("\n\r", "\n")
            } else {
                source[..at].into()
            };
            let before = if habit == "bom_has_width: true" {
                &before
            } else {
                before.trim_start_matches('\u{feff}')
            };
            for character in before.replace("\r\n", "\n").chars() {
                (line, column) = match (habit, character) {
                    (_, '\n')
                    | ("lone_cr: ends-line", '\r')
                    | ("form_feed: ends-line", '\u{c}')
                    | ("vertical_tab: ends-line", '\u{b}')
                    | ("next_line: ends-line", '\u{85}')
                    | ("separators: ends-line", '\u{2028}') => (line + 1, 0),
                    ("lone_cr: returns", '\r') | ("form_feed: returns", '\u{c}') => (line, 0),
                    ("skips_inner_marks: true", '\u{feff}')
                    | ("lone_cr: no-width", '\r')
                    | ("form_feed: no-width", '\u{c}')
                    | ("columns: graphemes" | "columns: cells", '\u{301}' | '\u{feff}') => {
                        (line, column)
                    }
                    ("columns: cells", '中') => (line, column + 2),
                    ("columns: bytes", _) => (line, column + character.len_utf8()),
                    ("columns: utf16", _) => (line, column + character.len_utf16()),
                    (_, '\t') => match habit
                        .strip_prefix("tab: ")
                        .map(|it| (it.len() > 1, usize::from(it.bytes().last().unwrap() - b'0')))
                    {
                        Some((true, stop)) => (line, column / stop * stop + stop),
                        other => (line, column + other.map_or(1, |it| it.1)),
                    },
                    _ => (line, column + 1),
                };
            }
            (Some(line), Some(column + usize::from(!habit.starts_with("column_base: 0"))))
        };
        for token in &mut reply.tokens {
            let (start, end) = (token.start.unwrap(), token.end.unwrap());
            let at = if habit.ends_with("position_at: last") { end - 1 } else { end };
            (token.line, token.column) =
                position(if habit.contains("; position_at") { at } else { start });
            (token.end_line, token.end_column) =
                position(if habit.starts_with("end_") { at } else { end });
            (token.start, token.end) = (
                Some(offset(start)),
                Some(offset(end) - usize::from(habit == "inclusive_ends: true")),
            );
        }
        for error in &mut reply.diagnostics {
            (error.line, error.column) = position(error.start.unwrap());
            (error.start, error.end) = (error.start.map(offset), None);
        }
    }
}

#[rustfmt::skip]
const HABITS: &[&str] = &[
    "offset_base: 1", "inclusive_ends: true", "offsets: chars", "offsets: utf16", "strips_bom: true", "folds_crlf: true",
    "line_base: 0", "column_base: 0", "column_base: 1; position_at: last", "column_base: 0; position_at: last",
    "column_base: 1; position_at: end", "end_position_at: last",
    "columns: bytes", "columns: utf16", "columns: graphemes", "columns: cells",
    "tab: stops-8", "tab: stops-4", "tab: stops-3", "tab: stops-2", "tab: 8", "tab: 4", "tab: 2",
    "lone_cr: ends-line", "lone_cr: no-width", "lone_cr: returns", "joins_lf_cr: true", "form_feed: ends-line",
    "form_feed: no-width", "form_feed: returns", "vertical_tab: ends-line", "next_line: ends-line", "separators: ends-line",
    "bom_has_width: true", "skips_inner_marks: true",
];

fn lines(countings: Countings) -> String {
    let mut habits = Habits::default();
    habits.countings = countings;
    shown(&habits)
}

#[test]
fn each_way_of_counting_is_inferred_and_can_be_stated() {
    let usual = lines(inferred(SOURCES, &counting("")).countings);
    assert_eq!(usual, lines(Countings::only(&SMALL.language.counting)));
    for &habit in HABITS {
        let (lexer, stated) = (counting(habit), habits(&habit.replace(';', ",")));
        let found = lines(inferred(SOURCES, &lexer).countings);
        // Where a character has no width anyway, nothing shows whether it is passed over.
        let found = found.replace("; bom_has_width: any", "").replace("; joins_lf_cr: any", "");
        let found = found.replace("; skips_inner_marks: any", "");
        let unusual = Vec::from_iter(
            found.split("; ").filter(|it| !usual.split("; ").any(|line| line == *it)),
        );
        assert_eq!(unusual.join("; "), habit.replace("column_base: 1; ", ""));
        assert!(SOURCES.split('|').all(|it| passes(&stated, it, &lexer)), "{habit}");
        assert!(!SOURCES.split('|').all(|it| passes(&Habits::default(), it, &lexer)), "{habit}");
        assert!(!SOURCES.split('|').all(|it| passes(&stated, it, &counting(""))), "{habit}");
    }
}

#[test]
fn a_question_with_no_evidence_stays_open_and_its_aspect_is_named() {
    let habits = all_habits("ab cd\nef", &counting(""));
    for (habit, source, aspects) in [
        ("tab: stops-4", "a\tb", &[Aspect::Positions][..]),
        ("offsets: chars", "\"é\" a", &[Aspect::Spans]),
        ("", "\"é\"\ta", &[]),
    ] {
        let (verdict, mut record) =
            (verdict(&habits, source, &counting(habit)), reports::Case::default());
        verdict.aspects.record_in(&mut record);
        assert_eq!((verdict.status, &record.unreported[..]), (Status::Pass, aspects), "{habit}");
    }
    assert!(!passes(&habits, "a\tb", &counting("tab: 5")));
    assert!(!passes(
        &super::habits("column_base: 1"),
        "ab",
        &counting("column_base: 1; position_at: last")
    ));
}

#[test]
fn a_lexer_that_counts_in_two_ways_has_a_bug() {
    let two_ways = |source: &str, reply: &mut Reply| {
        counting(if source.contains('ā') { "offsets: chars" } else { "" })(source, reply)
    };
    let passing = |sources: &str| {
        let habits = all_habits(sources, &two_ways);
        ["\"é\" a", "\"ā\" a"].map(|it| passes(&habits, it, &two_ways))
    };
    assert_eq!(passing("\"é\" a|\"ā\" a"), [true, false]);
    assert_eq!(passing("\"é\" a|\"ā\" a|\"āā\" a"), [false, true]);
}

#[test]
fn what_the_spec_or_the_profile_states_is_no_habit() {
    let strict = declared("counting: {columns: [bytes, chars], line_base: 1, tab: 1}");
    let judged_by = |stated: &Habits, habit, sources| {
        lines(
            inferred_in(&strict.language, sources, stated, &counting(habit))
                .habits(&strict.language, stated)
                .countings,
        )
    };
    assert!(judged_by(&Habits::unknown(), "columns: bytes", SOURCES).contains("columns: bytes"));
    assert!(judged_by(&Habits::unknown(), "columns: utf16", SOURCES).contains("columns: chars"));
    assert!(judged_by(&Habits::unknown(), "line_base: 0", "a").contains(
        "line_base: 1; column_base: 1; end_position_at: end; columns: [bytes, chars]; tab: 1;"
    ));
    assert!(judged_by(&habits("offsets: utf16, tab: 4"), "", SOURCES).contains("offsets: utf16"));
}

#[test]
fn each_field_alone_shows_how_it_is_counted() {
    let only =
        |habit: &'static str, keep: fn(&Token) -> Token, error: fn(&Diagnostic) -> Diagnostic| {
            lines(
                inferred(&format!("{SOURCES}|@|\"é𐐷\"@|\"a\r\nb\""), &|source, reply| {
                    counting(habit)(source, reply);
                    reply.tokens = reply.tokens.iter().map(keep).collect();
                    reply.diagnostics = reply.diagnostics.iter().map(error).collect();
                })
                .countings,
            )
        };
    let (bare, no_place) = (|_: &Token| Token::new("x"), |_: &Diagnostic| Diagnostic::error());
    assert_eq!(only("", bare, no_place), "folds_crlf: any");
    let starts = "offset_base: 0; offsets: chars; strips_bom: false; folds_crlf: false";
    assert_eq!(
        only("offsets: chars", |it| Token { start: it.start, ..Token::new("x") }, no_place),
        starts
    );
    assert!(
        only("offsets: utf16", |it| Token { end: it.end, ..Token::new("x") }, no_place)
            .starts_with("offset_base: any; inclusive_ends: any; offsets: ")
    );
    let with_lines =
        only("line_base: 0", |it| Token { line: it.line, ..Token::new("x") }, no_place);
    assert!(
        with_lines.contains("line_base: 0; lone_cr") && !with_lines.contains("bom"),
        "{with_lines}"
    );
    assert!(
        only("tab: 4", |it| Token { column: it.column, ..Token::new("x") }, no_place)
            .contains("tab: 4; lone_cr: ordinary")
    );
    assert!(
        only("tab: 4", |it| Token { end_column: it.end_column, ..Token::new("x") }, no_place)
            .contains("tab: 4")
    );
    assert!(
        only("line_base: 0", |it| Token { end_line: it.end_line, ..Token::new("x") }, no_place)
            .contains("line_base: 0; end_position_at")
    );

    let by_offset = |it: &Diagnostic| Diagnostic { start: it.start, ..Diagnostic::error() };
    assert!(only("offsets: chars", bare, by_offset).starts_with("offset_base: 0; offsets: chars;"));
    assert!(only("", bare, by_offset).starts_with("offset_base: 0; offsets: bytes;"));
    let by_position =
        |it: &Diagnostic| Diagnostic { line: it.line, column: it.column, ..Diagnostic::error() };
    assert!(only("column_base: 0", bare, by_position).contains("line_base: 1; column_base: 0;"));
    assert!(
        only("line_base: 0", bare, |it| Diagnostic { line: it.line, ..Diagnostic::error() })
            .contains("line_base: 0;")
    );

    let folding = each_token(|text, it| {
        *it = Token { text: Some(text.replace("\r\n", "\n")), ..Token::new("string") }
    });
    assert_eq!(lines(inferred("\"a\r\nb\"", &folding).countings), "folds_crlf: true");
}

#[test]
fn doc_comments_show_how_offsets_are_counted() {
    let doc = |end| Reply {
        docs: Some(vec![Doc { start: Some(0), end: Some(end), ..Doc::default() }]),
        ..Reply::default()
    };
    let sample = Sample { source: b"#abc\n", expected: &doc(4), reply: &doc(3), is_certain: true };
    let found = infer(&[sample], &SMALL.language, &Habits::unknown()).countings;
    assert_eq!(found.words(Question::OffsetEnd), Some("`end` is inclusive"));
}

#[test]
fn an_empty_token_may_end_either_way_if_ends_are_inclusive() {
    let habits = habits("inclusive_ends: true, drop_inserted: empty");
    for (span, text, is_right) in [
        ((2, 1), None, true),
        ((2, 2), Some(""), true),
        ((2, 2), None, false),
        ((4, 4), None, true),
        ((4, 3), None, true),
        ((4, 5), None, false),
    ] {
        let lexer = |source: &str, reply: &mut Reply| {
            counting("inclusive_ends: true")(source, reply);
            reply.tokens.push(Token {
                text: text.map(str::to_owned),
                ..Token::new("operator").span(span.0..span.1)
            });
        };
        assert_eq!(passes(&habits, "a bc", &lexer), is_right, "{span:?}");
    }
}

#[test]
fn the_answers_are_put_into_words() {
    let said = |keys| habits(keys).countings.describe(Question::ALL);
    assert_eq!(
        said("offsets: bytes, inclusive_ends: false, strips_bom: true, tab: any"),
        "in bytes, a byte-order mark is not counted"
    );
    assert_eq!(said("column_base: 0, position_at: [last, end]"), "");
}

#[test]
fn a_question_matters_only_where_the_source_has_what_it_is_about() {
    let mattering = |source: &str| {
        let rare = Question::ALL
            .iter()
            .filter(|it| !it.matters(b"a b\n") && it.matters(source.as_bytes()));
        Vec::from_iter(rare.map(|it| it.keys()[0])).join(" ")
    };
    for (source, keys) in [
        ("a\tb", "tab"),
        ("a\r\n", "folds_crlf"),
        ("a\rb", "lone_cr"),
        ("a\n\rb", "lone_cr joins_lf_cr"),
        ("\u{c}\u{b}", "form_feed vertical_tab"),
        ("Å—", "offsets columns"),
        ("\u{85}", "offsets columns next_line"),
        ("\u{2028}", "offsets columns separators"),
        ("\u{2029}", "offsets columns separators"),
        ("\u{feff}", "offsets strips_bom columns bom_has_width"),
        ("a\u{feff}", "offsets columns skips_inner_marks"),
    ] {
        assert_eq!(mattering(source), keys, "{source:?}");
    }
}

#[test]
fn sets_of_answers_can_be_narrowed_and_counted() {
    let of = |keys| habits(keys).countings;
    let some = of("offsets: [bytes, chars, chars], tab: [2, 4, 8], line_base: 0, columns: chars");
    assert_eq!(
        [&b"a"[..], b"\t", "é\t".as_bytes()].map(|it| some.count(Question::ALL, it)),
        [1, 3, 6]
    );
    assert_eq!(["a", "é\t"].map(|it| some.each(Question::ALL, it.as_bytes()).len()), [1, 6]);
    assert_eq!(lines(some.without(&of("tab: 1, offsets: any"))), "line_base: 0; columns: chars");
    assert_eq!(
        lines(some.but_for(&SMALL.language.counting)),
        "offsets: [bytes, chars]; line_base: 0; tab: [2, 4, 8]"
    );
    assert_eq!(
        lines(some.within(&of("tab: [1, 4], offsets: utf16, strips_bom: true"))),
        "offsets: utf16; line_base: 0; columns: chars; tab: 4"
    );
}

#[test]
fn an_error_may_lie_anywhere_from_the_last_token_to_its_own_end() {
    let base = |start| {
        let found = inferred("ab  @  cd", &|_, reply| {
            *reply = Reply {
                diagnostics: vec![Diagnostic { start: Some(start), ..Diagnostic::error() }],
                ..Reply::default()
            };
        });
        found.countings.words(Question::OffsetBase)
    };
    assert_eq!(
        [1, 2, 3, 5, 6, 7].map(base),
        [None, Some("from 0"), None, None, Some("from 1"), None]
    );
}

#[test]
fn tokens_after_a_fault_have_no_vote() {
    let shifted =
        |_: &str, reply: &mut Reply| {
            reply.tokens.iter_mut().skip(1).for_each(|it| {
                *it = Token::new("x").span(it.start.unwrap() + 1..it.end.unwrap() + 1)
            });
        };
    assert_eq!(
        inferred("ab @ cd ef gh", &shifted).countings.words(Question::OffsetBase),
        Some("from 0")
    );
}

#[test]
fn a_language_names_its_unit_as_it_was_declared() {
    for unit in ["bytes", "chars", "utf16"] {
        assert_eq!(declared(&format!("columns: {unit}")).language.counting.width.name(), unit);
    }
}

#[test]
fn a_reply_votes_only_on_an_open_question_that_bears_on_it() {
    // The one reply is for tab stops every 4, so the question is settled if it has voted.
    let vote = |keys, source: &str| {
        let looks = std::cell::Cell::new(0);
        let flaws = |(): &(), way: &Counting| {
            looks.set(looks.get() + 1);
            usize::from(way.tab != Tab::StopEvery(4))
        };
        let questions = &Question::ABOUT_POSITIONS[4..];
        let found = habits(keys).countings.or(&Countings::only(&SMALL.language.counting));
        let found = found.settled((questions, 1), &[(source.as_bytes(), ())], flaws);
        (found.lines(Question::Tab).remove(0).1, looks.get() > 0)
    };
    assert_eq!(vote("tab: any", "\t"), ("stops-4".to_owned(), true));
    assert_eq!(vote("tab: [2, 4]", "\t"), ("[2, 4]".to_owned(), true));
    assert_eq!(vote("tab: any", "a"), ("any".to_owned(), false));
    assert_eq!(vote("tab: 2", "\t"), ("2".to_owned(), false));
    // Each of these characters multiplies the ways, which may be 64 at most.
    let open = "tab: any, lone_cr: any, form_feed: any, vertical_tab: any, next_line: any, separators: any";
    assert_eq!(vote(open, "\t\r\u{c}\u{b}\u{85}").0, "stops-4");
    assert_eq!(vote(open, "\t\r\u{c}\u{b}\u{85}\u{2028}").0, "any");
}

#[test]
fn the_place_that_a_position_points_at_is_written_only_if_it_is_unusual() {
    for (keys, wanted) in [
        ("column_base: 0, position_at: start", "column_base: 0"),
        ("column_base: any", "column_base: any"),
        ("column_base: 0, position_at: [start, end]", "column_base: 0"),
        ("position_at: end", "column_base: [0, 1]; position_at: end"),
        ("column_base: 1, position_at: [last, end]", "column_base: 1; position_at: [end, last]"),
        // Only for columns are the third and the sixth answer as good as one.
        ("tab: [stops-4, 8]", "tab: [8, stops-4]"),
    ] {
        assert_eq!(lines(habits(keys).countings), wanted, "{keys}");
    }
    let last_or_end = inferred_from(&[("ab", "name 0..2", "name 1:2")]).countings;
    assert!(last_or_end.is_open(Question::ColumnBase));
    assert!(lines(last_or_end).contains("column_base: 1; position_at: last"));
}

#[test]
fn the_nearest_way_keeps_what_is_usual_wherever_it_may() {
    let usual = Counting {
        width: Width::Utf16,
        tab: Tab::Columns(2),
        line_base: 0,
        ..SMALL.language.counting
    };
    let nearest = habits("columns: [bytes, utf16], tab: [4, 8]").countings.nearest(&usual);
    assert_eq!(nearest, Counting { tab: Tab::Columns(8), ..usual });
}
