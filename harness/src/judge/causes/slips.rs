//! The mistakes in connecting a lexer: the habits that it has, but that are not stated for it.
//!
//! They come from the same inference as a lexer's habits do. A slip is only a guess until `cures` has
//! judged the replies again with it undone.

use crate::base::wording::{quote, shorten};
use crate::drivers::profile::{DropInserted, Habits};
use crate::judge::Judge;
use crate::judge::habits::Inferred;
use crate::model::counting::Question;
use crate::model::{Counting, Countings};

#[derive(Clone, Debug)]
pub struct Slip {
    /// Its name in stored results. It leaves out any entries of a map, so that all the shards of a run
    /// give one slip the same name.
    pub name: String,
    pub summary: String,
    /// What must be stated to undo it.
    pub habits: Habits,
}

impl Slip {
    fn new(summary: String, change: impl FnOnce(&mut Habits)) -> Option<Self> {
        let mut habits = Habits::default();
        change(&mut habits);
        Some(Self { name: habits.lines().first()?.0.to_owned(), summary, habits })
    }

    /// Every slip that `inferred` shows in a lexer which is read by `judge`.
    pub fn candidates(judge: &Judge<'_>, inferred: &Inferred, has_newlines: bool) -> Vec<Self> {
        let Habits { kinds, codes, drop, error_kinds, cooked_texts, .. } = &inferred.names;
        let list =
            |kinds: Vec<String>| kinds.iter().take(5).map(quote).collect::<Vec<_>>().join(", ");
        let own_names = |of: &str| format!("the lexer has its own names for {of}");
        let trivia =
            format!("the lexer sends comments or whitespace as tokens ({})", list(drop.names()));
        let errors = format!("the lexer reports errors as tokens ({})", list(error_kinds.names()));
        let cooked = format!("the lexer gives values as texts ({})", list(cooked_texts.names()));
        // One of our own names in the wrong place is more likely a bug than a slip.
        let own_kinds = kinds.entries().into_iter().filter(|it| !judge.language.has_kind(&it.0));
        let names = [
            Self::new(own_names("kinds"), |it| {
                own_kinds.for_each(|(name, ours)| it.kinds.insert(&name, &ours))
            }),
            Self::new(own_names("codes"), |it| it.codes = codes.clone()),
            Self::new(trivia, |it| it.drop = drop.clone()),
            Self::new(errors, |it| it.error_kinds = error_kinds.clone()),
            Self::new(cooked, |it| it.cooked_texts = cooked_texts.clone()),
        ];
        let counting = inferred.countings.nearest(&judge.counting());
        let counting = Question::ALL.iter().map(|it| Self::in_counting(*it, &counting, judge));
        let inserts = "the lexer inserts tokens that stand on no text".to_owned();
        let inserts = Self::new(inserts, |it| it.drop_inserted = DropInserted::Blank);
        let mut slips =
            Vec::from_iter(names.into_iter().chain(counting).chain([inserts]).flatten());
        // Otherwise a lexer that only loses some newlines would be told to stop checking them.
        if !has_newlines {
            let summary = "the lexer sends no newline tokens".to_owned();
            slips.extend(Self::new(summary, |it| it.drop_both.push("newline".to_owned())));
        }
        slips
    }

    /// The slip of a lexer that counts as in `counting`, if `judge` has another answer to `question`.
    fn in_counting(question: Question, counting: &Counting, judge: &Judge<'_>) -> Option<Self> {
        let (actual, read) = (Countings::only(counting), Countings::only(&judge.counting()));
        let (is, was) = (actual.words(question)?, read.words(question)?);
        if is == was {
            return None;
        }
        let (unit, read_unit) = (is.trim_start_matches("in "), was.trim_start_matches("in "));
        let is_stated = !judge.habits.infers && !judge.habits.countings.lines(question).is_empty();
        let language = shorten(judge.language.label().as_bytes(), 80);
        let summary = match (question, is.split_once(" from "), was.split_once(" from ")) {
            (Question::OffsetUnit, ..) => {
                format!("offsets count {unit}; they are read as {read_unit}")
            }
            (Question::Width, ..) if is_stated => {
                format!("columns count {unit}; the profile says {read_unit}")
            }
            (Question::Width, ..) => format!("columns count {unit}; {language} counts {read_unit}"),
            (Question::OffsetBase, ..) => {
                format!("offsets count {is}; they are read as counting {was}")
            }
            (_, Some((what, base)), Some((_, read))) => {
                format!("{what} count from {base}; they are read as counting from {read}")
            }
            (Question::OffsetBom, ..) if counting.strips_bom => {
                "offsets leave out the byte-order mark".to_owned()
            }
            (Question::OffsetCrlf, ..) if counting.folds_crlf => {
                "offsets count CRLF as one character".to_owned()
            }
            _ if Question::ABOUT_OFFSETS.contains(&question) => {
                format!("in the lexer's offsets, {is}")
            }
            _ => format!("in the lexer's positions, {is}"),
        };
        let mut slip = Self::new(summary, |it| it.countings.state(question, counting))?;
        slip.name = match question {
            Question::OffsetBase => "offsets-from-one".to_owned(),
            Question::OffsetEnd => "inclusive-ends".to_owned(),
            Question::OffsetUnit | Question::Width => {
                format!("{}-{}", slip.name, actual.lines(question)[0].1)
            }
            _ => slip.name,
        };
        Some(slip)
    }

    /// The lines of the profile that undo it, as one.
    pub fn cure(&self) -> String {
        let line = |(key, values): (&str, Vec<String>)| match key {
            "kinds" | "codes" => format!("{key}: {{{}}}", values.join(", ")),
            _ => format!("{key}: {}", values.concat()),
        };
        Vec::from_iter(self.habits.lines().into_iter().map(line)).join(", ")
    }
}
