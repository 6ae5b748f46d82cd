//! The judge, tested as it tests lexers: the reference's replies are distorted in random ways.
//!
//! A lawful distortion changes how a reply is said, and must pass. An unlawful one changes what it
//! says, and must fail. One that leaves something out must pass with less than the full verdict.

use std::sync::LazyLock;

use fastrand::Rng;
use lexcheck_reports::{Results, Status, summary_text};

use super::{Judge, classes, habits, judged, judged_by_oracle};
use crate::drivers::profile::Habits;
use crate::languages::{Case, Language, Suite, Wanted, load};
use crate::model::counting::Effect;
use crate::model::{Diagnostic, Reply, Token, Unit};

static SUITES: LazyLock<Vec<Suite>> = LazyLock::new(|| load(Wanted::new(&[], &[])).unwrap().suites);

/// A case, and the reference's reply to it.
struct Sample {
    language: &'static Language,
    case: &'static Case,
    source: String,
    reply: Reply,
}

fn sample(rng: &mut Rng, is_wanted: impl Fn(&Case) -> bool) -> Sample {
    loop {
        let Suite { language, cases, .. } = rng.choice(&*SUITES).unwrap();
        let case = rng.choice(cases).unwrap();
        if case.source.len() < 200
            && is_wanted(case)
            && let Ok(source) = String::from_utf8(case.source.bytes().into())
        {
            let reply = language.oracle.as_ref().unwrap().lex(source.as_bytes());
            return Sample { language, case, source, reply };
        }
    }
}

/// A lawful way of saying a reply, and the profile that declares it.
struct Style {
    offsets: Unit,
    columns: Unit,
    base: usize,
    renames: bool,
    sends_comments: bool,
}

impl Style {
    fn random(rng: &mut Rng) -> Self {
        let mut unit = || rng.choice(Unit::NAMES).unwrap().1;
        Self {
            offsets: unit(),
            columns: unit(),
            base: rng.usize(..2),
            renames: rng.bool(),
            sends_comments: rng.bool(),
        }
    }

    fn habits(&self, language: &Language) -> Habits {
        let map = |names: Vec<&str>| {
            names.iter().map(|name| format!("'My-{name}': '{name}', ")).collect::<String>()
        };
        let (kinds, codes) = (
            map(language
                .kinds()
                .chain(["eof"])
                .filter(|_| self.renames)
                .collect::<std::collections::BTreeSet<_>>()
                .into_iter()
                .collect()),
            map(language.codes().filter(|_| self.renames).collect()),
        );
        let Self { offsets, columns, base, .. } = self;
        habits(&format!(
            "offsets: {}, columns: {}, line_base: {base}, column_base: {base}, drop: Comment, kinds: {{{kinds}}}, codes: {{{codes}}}",
            offsets.name(),
            columns.name()
        ))
    }

    /// `reply` in this style. This counts by itself, with none of the judge's code.
    fn say(&self, sample: &Sample, mut reply: Reply) -> Reply {
        let count = |unit, text: &str| match unit {
            Unit::Bytes => text.len(),
            Unit::Chars => text.chars().count(),
            Unit::Utf16 => text.encode_utf16().count(),
        };
        let offset = |at: &mut Option<usize>| {
            *at = at.map(|at| sample.source.get(..at).map_or(at, |it| count(self.offsets, it)))
        };
        let rename =
            |name: &str| if self.renames { format!("My-{name}") } else { name.to_owned() }.into();
        // The column of `at` is moved by as much as the text before it on its line changes in width.
        let position = |at: Option<usize>, line: &mut Option<usize>, column: &mut Option<usize>| {
            let before = sample.source.get(..at.unwrap_or(0)).unwrap_or_default();
            let before = before.strip_prefix('\u{feff}').unwrap_or(before);
            let rules = sample.language.counting;
            let on_line = before
                .rsplit(|it| it == '\n' || (it == '\r' && rules.lone_cr == Effect::EndsLine))
                .next()
                .unwrap();
            *column = column.map(|it| {
                it + count(self.columns, on_line) + self.base
                    - 1
                    - on_line.chars().map(|it| rules.width.of(it)).sum::<usize>()
            });
            *line = line.map(|it| it + self.base - 1);
        };
        for token in &mut reply.tokens {
            position(token.start, &mut token.line, &mut token.column);
            [&mut token.start, &mut token.end].into_iter().for_each(offset);
            token.kind = rename(&token.kind);
        }
        for it in &mut reply.diagnostics {
            position(it.start, &mut it.line, &mut it.column);
            [&mut it.start, &mut it.end].into_iter().for_each(offset);
            (it.code, it.alternatives) = (it.code.as_deref().map(rename), Vec::new());
        }
        reply
            .docs
            .iter_mut()
            .flatten()
            .flat_map(|doc| [&mut doc.start, &mut doc.end])
            .for_each(offset);
        if self.sends_comments {
            reply.tokens.insert(0, Token::new("Comment"));
        }
        reply
    }
}

/// Makes the lexer stop at its first error, in one of the ways that the protocol allows.
fn stop_at_the_first_error(rng: &mut Rng, reply: &mut Reply) {
    let Some(mut error) = reply.errors().min_by_key(|error| error.start).cloned() else { return };
    if let Some(other) = rng.choice(&error.alternatives).filter(|_| rng.bool()) {
        error = other.clone();
    }
    reply.tokens.retain(|token| token.start < error.start && token.end <= error.start);
    let places =
        [error.start, error.end, reply.tokens.last().map_or(error.start, |token| token.end)];
    (error.start, error.end) = (rng.choice(places).unwrap(), None);
    if rng.bool() {
        reply.tokens.clear();
    }
    (reply.diagnostics, reply.docs) = (vec![error], None);
}

type Omission = fn(&mut Reply);

/// The ways to leave something out of a reply, each with the word that the verdict must then use.
const OMISSIONS: &[(&str, Omission)] = &[
    ("values", |it| it.tokens.iter_mut().for_each(|token| token.value = None)),
    ("spans", |it| it.tokens.iter_mut().for_each(|token| token.end = None)),
    ("spans", |it| it.tokens.iter_mut().for_each(|token| (token.start, token.end) = (None, None))),
    ("positions", |it| it.tokens.iter_mut().for_each(|token| token.column = None)),
    ("positions", |it| {
        it.tokens.iter_mut().for_each(|token| (token.line, token.column) = (None, None))
    }),
    ("codes", |it| it.diagnostics.iter_mut().for_each(|error| error.code = None)),
    ("error places", |it| {
        it.diagnostics.iter_mut().for_each(|error| (error.start, error.end) = (None, None))
    }),
];

#[test]
fn every_lawful_distortion_passes_and_agrees_with_itself() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1000 {
        let (sample, style) = (sample(&mut rng, |_| true), Style::random(&mut rng));
        let mut reply = sample.reply.clone();
        let stops = rng.bool();
        if stops {
            stop_at_the_first_error(&mut rng, &mut reply);
        }
        if !sample.language.demands_eof && rng.bool() {
            reply.tokens.pop_if(|token| token.kind == "eof");
        }
        for token in reply.tokens.iter_mut().filter(|_| rng.bool()) {
            token.text = Some(sample.source[token.start.unwrap()..token.end.unwrap()].to_owned());
            if token.kind == "integer" {
                token.value = token.value.take().map(|digits| digits + ".0");
            }
        }
        let mut reply = style.say(&sample, reply);
        OMISSIONS.iter().filter(|_| rng.u8(..5) == 0).for_each(|(_, omit)| omit(&mut reply));

        let (habits, source) = (style.habits(sample.language), sample.source.as_bytes());
        let judge =
            Judge { language: sample.language, habits: &habits, strict: !stops && rng.bool() };
        let verdict = judged(judge, sample.case, Ok(reply.clone()).into()).0;
        assert_eq!(
            classes(&verdict),
            [],
            "{}: {reply:?}\n{:?}",
            sample.case.id,
            verdict.differences
        );
        let said = judge.as_oracle(source, Ok(reply.clone()).into()).unwrap();
        let verdict = judged_by_oracle(judge, source, &habits, &said, Ok(reply.clone()).into());
        assert_eq!(classes(&verdict), [], "{} against itself: {reply:?}", sample.case.id);
    }
}

/// A way to make a reply wrong. It gives `None` if the reply has nothing that it could change.
type Corruption = fn(&mut Rng, &Sample, &mut Reply) -> Option<()>;

/// The index of a token that comes before any error, and so is binding.
fn binding(rng: &mut Rng, reply: &Reply) -> Option<usize> {
    let errors = reply.errors().flat_map(|error| error.alternatives.iter().chain([error]));
    let fault = errors.filter_map(|error| error.start).min().unwrap_or(usize::MAX);
    rng.choice(
        0..reply.tokens.iter().take_while(|it| it.end <= Some(fault) && it.start < it.end).count(),
    )
}

fn token<'r>(rng: &mut Rng, reply: &'r mut Reply) -> Option<&'r mut Token> {
    binding(rng, reply).map(|index| &mut reply.tokens[index])
}

/// The error of a reply that has only one, and no alternative to it.
fn only_error(reply: &mut Reply) -> Option<&mut Diagnostic> {
    let [error] = &mut reply.diagnostics[..] else { return None };
    (!error.warning && error.alternatives.is_empty()).then_some(error)
}

const CORRUPTIONS: &[Corruption] = &[
    |rng, sample, it| {
        let token = token(rng, it)?;
        token.kind = sample.language.kinds().find(|&kind| kind != token.kind)?.to_owned().into();
        Some(())
    },
    |rng, _, it| token(rng, it).map(|token| token.kind = "garbage".into()),
    |rng, _, it| token(rng, it).map(|token| token.end = token.start),
    |rng, _, it| token(rng, it).map(|token| token.end = Some(99_999)),
    |rng, _, it| token(rng, it).map(|token| token.text = Some("garbage".to_owned())),
    |rng, _, it| token(rng, it)?.line.as_mut().map(|line| *line += 1),
    |rng, _, it| token(rng, it)?.column.as_mut().map(|column| *column += 1),
    |rng, _, it| token(rng, it).map(|token| token.end_line = Some(999)),
    |rng, sample, it| {
        let index = binding(rng, it)?;
        sample.case.outcomes[0].tokens[index].value.as_ref()?;
        it.tokens[index].value.as_mut().map(|value| value.insert(0, '?'))
    },
    |rng, _, it| {
        binding(rng, it).filter(|_| it.tokens.len() > 2).map(|index| drop(it.tokens.remove(index)))
    },
    |rng, _, it| {
        binding(rng, it)
            .filter(|_| it.is_valid())
            .map(|index| it.tokens.insert(index, it.tokens[index].clone()))
    },
    |rng, _, it| {
        binding(rng, it).filter(|&index| index > 0).map(|index| it.tokens.swap(index - 1, index))
    },
    |_, _, it| it.tokens.last_mut().map(|eof| (eof.start, eof.end) = (Some(99_999), Some(0))),
    |_, sample, it| (sample.language.demands_eof && it.is_valid()).then(|| drop(it.tokens.pop())),
    |_, _, it| it.is_valid().then(|| it.diagnostics.push(Diagnostic::error())),
    |_, _, it| {
        (!it.is_valid()).then(|| it.diagnostics.iter_mut().for_each(|error| error.warning = true))
    },
    |_, _, it| only_error(it).map(|error| error.code = Some("garbage".into())),
    |_, sample, it| {
        let (error, stated) = (only_error(it)?, sample.case.outcomes[0].first_code()?);
        error.code = Some(sample.language.codes().find(|&code| code != stated)?.to_owned().into());
        Some(())
    },
    |_, _, it| only_error(it).map(|error| *error = Diagnostic::error().position(999, 9)),
    |rng, _, it| binding(rng, it).and(only_error(it)).map(|error| error.start = Some(0)),
];

#[test]
fn every_unlawful_distortion_fails() {
    let mut rng = Rng::with_seed(2);
    let is_settled = |case: &Case| case.rulings.is_empty() && case.outcomes.len() == 1;
    for (index, corrupt) in CORRUPTIONS.iter().enumerate() {
        let mut tried = 0;
        while tried < 40 {
            let (sample, style) = (sample(&mut rng, is_settled), Style::random(&mut rng));
            let mut reply = sample.reply.clone();
            if corrupt(&mut rng, &sample, &mut reply).is_some() {
                let judge = Judge {
                    language: sample.language,
                    habits: &style.habits(sample.language),
                    strict: rng.bool(),
                };
                let verdict = judged(judge, sample.case, Ok(style.say(&sample, reply)).into()).0;
                assert_eq!(
                    verdict.status,
                    Status::Fail,
                    "corruption {index} of {}",
                    sample.case.id
                );
                tried += 1;
            }
        }
    }
}

#[test]
fn leaving_anything_out_lowers_the_verdict() {
    let mut rng = Rng::with_seed(3);
    let samples: Vec<_> = (0..60).map(|_| sample(&mut rng, |_| true)).collect();
    let verdict_after = |omit: Omission| {
        let mut results = Results::default();
        for sample in &samples {
            let (mut reply, habits) = (sample.reply.clone(), &Habits::default());
            omit(&mut reply);
            let judge = Judge { language: sample.language, habits, strict: false };
            results.cases.push(judged(judge, sample.case, Ok(reply).into()).1);
        }
        let summary = summary_text(&results, false);
        summary.lines().find_map(|line| line.strip_prefix("verdict: ")).unwrap().to_owned()
    };
    assert_eq!(verdict_after(|_| {}), "Conforms");
    for (aspect, omit) in OMISSIONS {
        let verdict = verdict_after(*omit);
        assert!(
            verdict.starts_with(&format!("Conforms in what it reports; left out: {aspect}")),
            "{verdict}"
        );
    }
}
