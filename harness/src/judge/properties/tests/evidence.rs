//! An exemption holds for a lexer that was seen to need it, and for no other.
//!
//! Each test changes the toy's replies in one way, and most do so twice: as a habit, and as a bug.

use super::super::{Properties, Property};
use super::toy::Toy;
use crate::drivers::profile::Habits;
use crate::model::{Reply, Token};

const NOTHING: [&str; 0] = [];

/// A lexer, and the checks that were fitted to it.
struct Fitted<L>(L, Properties);

fn fitted<L: Fn(&str) -> Reply>(lexer: L) -> Fitted<L> {
    fitted_with(&Habits::default(), &[], lexer)
}

fn fitted_with<L: Fn(&str) -> Reply>(habits: &Habits, samples: &[&str], lexer: L) -> Fitted<L> {
    let samples = Vec::from_iter(samples.iter().map(|it| it.as_bytes().to_vec()));
    let properties =
        Properties::learn(habits, &samples, &mut |it| Some(lexer(str::from_utf8(it).unwrap())));
    Fitted(lexer, properties)
}

impl<L: Fn(&str) -> Reply> Fitted<L> {
    /// The rules that it breaks on `source`.
    fn breaks(&self, source: &str) -> Vec<String> {
        let reply = self.0(source);
        let mut lex = |it: &[u8]| Some(self.0(str::from_utf8(it).unwrap()));
        let violations = self.1.check(source.as_bytes(), &reply, &mut lex);
        let rules = violations.iter().map(|it| it.rule(&reply));
        rules.map(|(property, rule)| format!("{}:{rule}", property.name())).collect()
    }
}

/// The toy with these `quirks`, and with `change` made to each token.
fn changed(quirks: &str, change: impl Fn(&mut Token)) -> impl Fn(&str) -> Reply {
    move |source| {
        let mut reply = Toy(quirks).lex(source);
        reply.tokens.iter_mut().for_each(&change);
        reply
    }
}

/// The toy, with the first text of each pair replaced by the second inside its tokens.
fn rewriting(pairs: &[(&str, &str)]) -> impl Fn(&str) -> Reply {
    changed("offsets text", move |token| {
        for (old, new) in pairs {
            token.text = token.text.as_ref().map(|it| it.replace(old, new));
        }
    })
}

/// The toy with its whitespace, but without the tokens that `loses`. That gets the source before
/// a token and the source from the token on.
fn losing(loses: impl Fn(&str, &str) -> bool) -> impl Fn(&str) -> Reply {
    move |source| {
        let mut reply = Toy("offsets trivia").lex(source);
        reply.tokens.retain(|it| {
            let (before, rest) = source.split_at(it.start.unwrap());
            !loses(before, rest)
        });
        reply
    }
}

fn token(kind: &'static str, start: usize, end: usize) -> Token {
    let mut token = Token::new(kind);
    (token.start, token.end) = (Some(start), Some(end));
    token
}

fn reply(tokens: impl IntoIterator<Item = Token>) -> Reply {
    Reply { tokens: tokens.into_iter().collect(), ..Reply::default() }
}

/// Makes a lexer that takes any character: one that is not in a word, a number or a string is a mark.
fn lenient(quirks: &str, source: &str) -> Reply {
    let mut reply = Toy(&format!("{quirks} error-tokens")).lex(source);
    reply.tokens.iter_mut().filter(|it| it.kind == "oops").for_each(|it| it.kind = "mark".into());
    reply
}

#[test]
fn a_start_alone_is_enough_to_check_a_column_and_the_last_token() {
    let right = fitted(|it| Toy("offsets no-end lines").lex(it));
    let times_seven =
        fitted(changed("offsets no-end lines", |it| it.column = it.column.map(|n| n * 7)));
    assert_eq!(right.breaks("a + 1"), NOTHING);
    assert_eq!(times_seven.breaks("a + 1"), ["positions:column"]);
    let without_last = fitted(|source| {
        let mut reply = Toy("offsets lines").lex(source);
        reply.tokens.retain(|it| it.kind == "eof" || it.end != Some(source.len()));
        reply.tokens.iter_mut().for_each(|it| it.end = None);
        reply
    });
    for source in ["a b", "a \"b\""] {
        assert_eq!(without_last.breaks(source), ["lossless:last-token"], "{source}");
    }
}

#[test]
fn a_position_may_be_that_of_an_end_that_is_not_given() {
    let at_end = |step: usize| {
        fitted(changed("offsets lines ends", move |it| {
            let is_wrong = it.kind == "string";
            it.column = it.end_column.take().map(|n| if is_wrong { n + step } else { n });
            (it.line, it.end) = (it.end_line.take(), None);
        }))
    };
    assert_eq!(at_end(0).breaks("abc \"d\" 12\n+"), NOTHING);
    assert_eq!(at_end(5).breaks("abc \"d\" 12\n+"), ["positions:column"]);
}

#[test]
fn a_language_of_marks_shows_how_it_counts() {
    let marks = fitted(|source| {
        let marks = source.match_indices(['<', '>']).map(|(at, _)| token("mark", at, at + 1));
        reply(marks.chain([token("eof", source.len(), source.len())]))
    });
    assert_eq!(marks.1.inferred()[0], "offsets: from 0, in bytes");
    assert_eq!(marks.breaks("<>é<"), NOTHING);
}

#[test]
fn without_evidence_a_habit_stays_open_and_is_named() {
    let rare = fitted(|source| {
        let words = source.match_indices("ook").map(|(at, _)| token("word", at, at + 3));
        reply(words.chain([token("eof", source.len(), source.len())]))
    });
    assert_eq!(rare.breaks("ook ook"), NOTHING);
    assert!(
        rare.1
            .inferred()
            .iter()
            .any(|it| it.contains("not checked") && it.contains("`inclusive_ends`"))
    );
    assert!(!rare.1.applies(Property::Lossless));
}

#[test]
fn a_check_that_cannot_fail_is_not_applied() {
    // One token holds the whole source, and has nothing but a column.
    let unplaced = fitted(|_| {
        let mut token = Token::new("text");
        token.column = Some(1);
        reply([token])
    });
    assert!(!unplaced.1.applies(Property::Positions));
    assert!(fitted(|it| Toy("lines").lex(it)).1.applies(Property::Positions));
}

#[test]
fn a_byte_order_mark_may_be_an_error_token() {
    let strict = fitted(|source| match source.starts_with('\u{feff}') {
        true => reply([token("oops", 0, 3)]),
        false => Toy("offsets error-tokens").lex(source),
    });
    for source in ["\u{feff}", "\u{feff}éé", "\u{feff}a"] {
        assert_eq!(strict.breaks(source), NOTHING, "{source:?}");
    }
}

#[test]
fn the_same_mark_may_take_no_column_inside_a_line() {
    // The lexer does not count a mark that comes after `before`.
    let lexer = |before: &'static str| {
        fitted(move |source| {
            let mut reply = Toy("offsets lines").lex(source);
            for token in &mut reply.tokens {
                let line = source[..token.start.unwrap()].rsplit('\n').next().unwrap();
                let marks = line.matches(&format!("{before}\u{feff}")).count();
                token.column = token.column.map(|it| it - 3 * marks);
            }
            reply
        })
    };
    assert_eq!(lexer("").breaks("+\u{feff}a"), NOTHING);
    assert_eq!(lexer("+").breaks("+\u{feff}a"), ["positions:column"]);
}

#[test]
fn only_what_the_lexer_passes_over_is_blank() {
    let lexer = fitted(|it| lenient("lines chars", it));
    for source in ["\u{a0}", "a \u{b}", "\u{85}"] {
        assert_eq!(lexer.breaks(source), NOTHING, "{source:?}");
    }
}

#[test]
fn a_letter_that_opens_a_string_is_not_inside_one() {
    // After `;q`, the rest of the source is one token.
    let lexer = fitted(|source| match source.starts_with(";q") {
        true => reply([Token::new("mark"), Token::new("string"), Token::new("eof")]),
        false => lenient("", source),
    });
    assert_eq!(lexer.breaks(";é a \"b\" 1"), NOTHING);
}

#[test]
fn a_letter_at_the_edge_of_a_token_is_not_inside_one() {
    // After `;` comes a word, and the rest of the source is one token.
    let lexer = fitted(|source| match source.strip_prefix(";a") {
        Some(rest) => {
            let end = 2 + usize::from(rest.starts_with('q'));
            reply([token("word", 0, end), token("string", end, source.len())])
        }
        None => lenient("offsets", source),
    });
    assert_eq!(lexer.breaks(";aé "), NOTHING);
}

#[test]
fn a_lexer_that_rewrites_line_breaks_may_fold_two_into_one() {
    let folding = |into: &'static str| {
        fitted(move |source| Toy("text trivia").lex(&source.replace("\r\r\n", into)))
    };
    assert_eq!(folding("\n").breaks("a\r\r\n"), NOTHING);
    assert_eq!(folding("\n").breaks("\r\r\n\n"), NOTHING);
    assert_eq!(folding("\r").breaks("a\r\r\n"), ["lossless:text"]);
}

#[test]
fn a_finding_of_unicode_shows_both_sources() {
    let mut lex = |it: &[u8]| Some(Toy("values latin-1").lex(str::from_utf8(it).unwrap()));
    let (properties, source) =
        (Properties::learn(&Habits::default(), &[], &mut lex), "\"é\"".as_bytes());
    let reply = lex(source).unwrap();
    let sentence = properties.check(source, &reply, &mut lex)[0].describe(source, &reply);
    assert!(sentence.ends_with("(compare `\"q\"`)"), "{sentence}");
}

#[test]
fn a_language_may_end_before_its_source() {
    let ending_at = |kind: &'static str| {
        fitted(move |source| {
            let end = source.find("END").map(|it| it + 3);
            let mut reply = Toy("offsets trivia").lex(&source[..end.unwrap_or(source.len())]);
            reply
                .tokens
                .iter_mut()
                .filter(|it| it.end == end && it.kind == "word")
                .for_each(|it| it.kind = kind.into());
            reply
        })
    };
    assert_eq!(ending_at("end").breaks("END\n0"), NOTHING);
    assert_eq!(ending_at("word").breaks("END\n0"), ["lossless:text"]);

    let cut_at = |marks: &'static [char]| {
        fitted(move |source| lenient("offsets trivia", source.split(marks).next().unwrap()))
    };
    assert_eq!(cut_at(&['\0', '\u{1a}']).breaks("a\0b"), NOTHING);
    assert_eq!(cut_at(&['\0']).breaks("a\0b"), ["lossless:text"]);
}

#[test]
fn a_token_for_the_added_line_break_was_not_lost() {
    let markup = fitted(|source| {
        let parts = source.split_inclusive('>');
        reply(parts.map(|it| Token::new(if it.ends_with('>') { "tag" } else { "text" })))
    });
    assert_eq!(markup.breaks("<p>"), NOTHING);
    // A comment that is never closed has a token only if there is something in it.
    let comments = fitted(|source| match source.strip_prefix("<!--") {
        Some("") => reply([]),
        Some(rest) => {
            let mut comment = Token::new("comment");
            comment.value = Some(rest.to_owned());
            reply([comment])
        }
        None => Toy("").lex(source),
    });
    assert_eq!(comments.breaks("<!--"), NOTHING);
}

#[test]
fn a_name_makes_an_error_only_in_a_lexer_that_gives_error_tokens() {
    let with_kinds = |of_errors: &'static str, of_word: &'static str, samples: &[&str]| {
        let lexer = changed("offsets text error-tokens", move |it| {
            if it.kind == "oops" {
                it.kind = of_errors.into();
            } else if it.text.as_deref() == Some("xy") {
                (it.kind, it.text) = (of_word.into(), Some("no such name".to_owned()));
            }
        });
        fitted_with(&Habits::default(), samples, lexer).breaks("xy")
    };
    assert_eq!(with_kinds("Error", "BadName", &[]), NOTHING);
    assert_eq!(with_kinds("Error", "Badge", &[]), ["spans:text"]);
    assert_eq!(with_kinds("mark", "BadName", &[]), ["spans:text"]);
    assert_eq!(with_kinds("Error", "Unknown", &["xy + 1\n"]), ["spans:text"]);
}

#[test]
fn only_a_lexer_with_here_documents_may_give_tokens_early() {
    // The second line comes right after the first `opener`.
    let moving = |opener: &'static str| {
        fitted(move |source| {
            let mut reply = lenient("offsets", source);
            if let Some(at) = source.find(opener) {
                let is_in_first_line = |it: &Token| !source[..it.start.unwrap()].contains('\n');
                reply.tokens.sort_by_key(|it| it.start > Some(at + 3) && is_in_first_line(it));
            }
            reply
        })
    };
    assert_eq!(moving("<<").breaks("a <<X + 1\nb\nX\n"), NOTHING);
    assert_eq!(moving("<<X").breaks("a <<X + 1\nb\nX\n"), ["spans:order"]);
}

#[test]
fn only_a_lexer_that_obeys_a_line_directive_may_count_on_from_it() {
    let second_line_is = |line: fn(usize) -> usize| {
        fitted(move |source| {
            let mut reply = Toy("offsets lines").lex(source);
            let first = source.strip_prefix("#line ").and_then(|it| it.lines().next());
            if let Some(number) = first.and_then(|it| it.parse().ok()) {
                reply.tokens.iter_mut().for_each(|it| it.line = Some(line(number)));
            }
            reply
        })
    };
    assert_eq!(second_line_is(|number| number).breaks("#line 7\na"), NOTHING);
    assert_eq!(second_line_is(|_| 7).breaks("#line 7\na"), ["positions:line"]);
}

#[test]
fn only_a_lexer_that_was_seen_to_leave_text_out_may_do_so() {
    let stripping = |tag: &'static str| {
        fitted(move |source| {
            let mut reply = lenient("offsets trivia", source);
            let is_stripped = |it: &Token| source[it.end.unwrap()..].starts_with(tag);
            reply.tokens.retain(|it| it.kind != "space" || !is_stripped(it));
            reply
        })
    };
    assert_eq!(stripping("{%-").breaks("a {%- b"), NOTHING);
    assert_eq!(stripping("{%1").breaks("a {%1 b"), ["lossless:text"]);

    let first_line = |start: &'static str| {
        fitted(losing(move |before, rest| before.is_empty() && rest.starts_with(start)))
    };
    assert_eq!(first_line("#!").breaks("#!1\na"), NOTHING);
    assert_eq!(first_line("#!1").breaks("#!1\na"), ["lossless:text"]);

    let joining = |start: &'static str| fitted(losing(move |_, rest| rest.starts_with(start)));
    assert_eq!(joining("\\\n").breaks("a\\\n1"), NOTHING);
    assert_eq!(joining("\\\n1").breaks("a\\\n1"), ["lossless:text"]);
}

#[test]
fn a_line_break_is_a_character_literal_only_where_the_lexer_has_room_for_one() {
    // After a `?` comes any one character, or else any text but a CR.
    let lexer = |is_literal: bool| {
        fitted(move |source| match source.strip_prefix('?') {
            Some(rest)
                if (is_literal && rest.len() == 1) || !(is_literal || rest.contains('\r')) =>
            {
                reply([Token::new("string")])
            }
            _ => Toy("").lex(source),
        })
    };
    assert_eq!(lexer(true).breaks("?\r\n"), NOTHING);
    assert_eq!(lexer(false).breaks("?\r\n"), ["line-endings:rejected"]);
}

#[test]
fn a_rewrite_is_lawful_only_in_a_lexer_that_was_seen_to_make_it() {
    for (source, rare, seen) in [
        ("\"\\t\"", ("\\t", "\t"), ("\\n", "\n")),
        ("\"ö\"", ("ö", "o\u{308}"), ("e\u{301}", "é")),
        ("0987", ("0987", "98"), ("007", "7")),
    ] {
        assert_eq!(fitted(rewriting(&[rare, seen])).breaks(source), NOTHING, "{source}");
        assert_eq!(fitted(rewriting(&[rare])).breaks(source), ["spans:text"], "{source}");
    }
    let respelling =
        |samples| fitted_with(&Habits::default(), samples, rewriting(&[("==", ":=")])).breaks("==");
    assert_eq!(respelling(&["a == b"]), NOTHING);
    assert_eq!(respelling(&[]), ["spans:text"]);
}

#[test]
fn a_text_that_is_off_by_one_is_no_habit() {
    for (source, pair) in
        [("==", ("==", "==?")), ("314", ("314", "31")), ("\"é\\n\"", ("n\"", "n"))]
    {
        let lexer = fitted_with(
            &Habits::default(),
            &[source],
            changed("offsets text", move |it| {
                it.text = it.text.as_ref().map(|it| it.replace(pair.0, pair.1));
            }),
        );
        assert_eq!(lexer.breaks(source), ["spans:text"], "{source}");
    }
}

#[test]
fn a_profile_may_say_that_a_text_is_a_value() {
    let lexer = || rewriting(&[("+", "plus")]);
    let mut habits = Habits::default();
    habits.cooked_texts = ["mark".to_owned()].into_iter().collect();
    assert_eq!(fitted(lexer()).breaks("a + b"), ["spans:text"]);
    assert_eq!(fitted_with(&habits, &[], lexer()).breaks("a + b"), NOTHING);
}
