//! The common mistakes in connecting a lexer, and how to undo each of them.
//!
//! A slip is only a guess until `cures` has judged the replies again with it undone. Most are undone
//! by a line of the profile. The others are undone in a copy of the reply, only to recognise them.

use crate::base::wording::{quote, shorten};

use crate::drivers::profile::Dialect;
use crate::judge::unmapped::{Entries, Suggestion, entry, flow_list};
use crate::languages::Language;
use crate::model::{BOM, Reply, Unit};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slip {
    Offsets(Unit),
    Columns(Unit),
    /// Whether the lexer counts columns from 0.
    ColumnsFromZero(bool),
    LinesFromZero(bool),
    StripsBom,
    FoldsCrlf,
    InsertsTokens,
    NoNewlines,
    /// The lexer's own kinds or codes, with the entries that map them.
    Kinds(Entries),
    Codes(Entries),
    /// Its kinds that stand on comments or whitespace.
    Trivia(Vec<String>),
    /// Its kinds that mark an error.
    ErrorKinds(Vec<String>),
    OffsetsFromOne,
    InclusiveEnds,
}

impl Slip {
    /// Every slip that a lexer read with `dialect` could have made.
    pub fn candidates(dialect: &Dialect, names: Suggestion) -> Vec<Self> {
        let Suggestion { kinds, codes, dropped, untold_kinds, .. } = names;
        let units = || Unit::NAMES.iter().map(|&(_, unit)| unit);
        let mut slips = Vec::new();
        slips.extend((!kinds.is_empty()).then_some(Self::Kinds(kinds)));
        slips.extend((!codes.is_empty()).then_some(Self::Codes(codes)));
        slips.extend((!dropped.is_empty()).then_some(Self::Trivia(dropped)));
        slips.extend((!untold_kinds.is_empty()).then_some(Self::ErrorKinds(untold_kinds)));
        slips.extend(units().filter(|&it| it != dialect.counting.unit).map(Self::Offsets));
        slips.extend(units().filter(|&it| Some(it) != dialect.columns).map(Self::Columns));
        slips.extend([
            Self::ColumnsFromZero(!dialect.columns_from_zero),
            Self::LinesFromZero(!dialect.lines_from_zero),
            Self::StripsBom,
            Self::FoldsCrlf,
            Self::InsertsTokens,
            Self::NoNewlines,
            Self::OffsetsFromOne,
            Self::InclusiveEnds,
        ]);
        slips
    }

    /// Whether it can make a difference on `source`. This only saves time.
    pub fn can_affect(&self, source: &[u8]) -> bool {
        match self {
            Self::Offsets(_) | Self::Columns(_) => !source.is_ascii(),
            Self::StripsBom => source.starts_with(BOM),
            Self::FoldsCrlf => source.contains(&b'\r'),
            _ => true,
        }
    }

    /// Changes `dialect` as the slip's [cure](Self::cure) would.
    pub fn undo_in_dialect(&self, dialect: &mut Dialect) {
        match self {
            Self::Offsets(unit) => dialect.counting.unit = *unit,
            Self::Columns(unit) => dialect.columns = Some(*unit),
            Self::ColumnsFromZero(from_zero) => dialect.columns_from_zero = *from_zero,
            Self::LinesFromZero(from_zero) => dialect.lines_from_zero = *from_zero,
            Self::StripsBom => dialect.counting.strips_bom = true,
            Self::FoldsCrlf => dialect.counting.folds_crlf = true,
            Self::InsertsTokens => dialect.drop_inserted = true,
            Self::NoNewlines => dialect.drop_both.push("newline".to_owned()),
            Self::Kinds(entries) => dialect.add_names(entries, &[]),
            Self::Codes(entries) => dialect.add_names(&[], entries),
            Self::Trivia(kinds) => dialect.add_special_kinds(kinds, &[]),
            Self::ErrorKinds(kinds) => dialect.add_special_kinds(&[], kinds),
            Self::OffsetsFromOne | Self::InclusiveEnds => {}
        }
    }

    /// Undoes a slip that has no cure in the profile.
    pub fn undo_in_reply(&self, reply: &mut Reply) {
        let shift = |start: &mut Option<usize>, end: &mut Option<usize>| match self {
            Self::OffsetsFromOne => {
                *start = start.map(|it| it.saturating_sub(1));
                *end = end.map(|it| it.saturating_sub(1));
            }
            Self::InclusiveEnds => *end = end.map(|it| it.wrapping_add(1)),
            _ => {}
        };
        // Lexers with inclusive ends disagree on where an empty last token ends, so its end is left out.
        if let (Self::InclusiveEnds, Some(last)) = (self, reply.tokens.last_mut()) {
            last.end = last.end.filter(|&end| Some(end) > last.start);
        }
        reply.tokens.iter_mut().for_each(|it| shift(&mut it.start, &mut it.end));
        reply.diagnostics.iter_mut().for_each(|it| shift(&mut it.start, &mut it.end));
        reply.docs.iter_mut().flatten().for_each(|it| shift(&mut it.start, &mut it.end));
    }

    /// Its name in stored results. The name leaves out any entries of a map, so that all the shards
    /// of a run give one slip the same name.
    pub fn name(&self) -> String {
        match self {
            Self::OffsetsFromOne => "offsets-from-one".to_owned(),
            Self::InclusiveEnds => "inclusive-ends".to_owned(),
            Self::Offsets(unit) => format!("offsets-{}", unit.name()),
            Self::Columns(unit) => format!("columns-{}", unit.name()),
            _ => self.line().map(|(key, _)| key.to_owned()).unwrap_or_default(),
        }
    }

    /// The line of the profile that undoes it, if there is one.
    pub fn cure(&self) -> Option<String> {
        self.line().map(|(key, value)| format!("{key}: {value}"))
    }

    fn line(&self) -> Option<(&'static str, String)> {
        let base = |from_zero: bool| u8::from(!from_zero).to_string();
        let map = |entries: &Entries| {
            format!("{{{}}}", entries.iter().map(entry).collect::<Vec<_>>().join(", "))
        };
        Some(match self {
            Self::Offsets(unit) => ("offsets", unit.name().to_owned()),
            Self::Columns(unit) => ("columns", unit.name().to_owned()),
            Self::ColumnsFromZero(from_zero) => ("column_base", base(*from_zero)),
            Self::LinesFromZero(from_zero) => ("line_base", base(*from_zero)),
            Self::StripsBom => ("strips_bom", "true".to_owned()),
            Self::FoldsCrlf => ("folds_crlf", "true".to_owned()),
            Self::InsertsTokens => ("drop_inserted", "true".to_owned()),
            Self::NoNewlines => ("drop_both", "[newline]".to_owned()),
            Self::Kinds(entries) => ("kinds", map(entries)),
            Self::Codes(entries) => ("codes", map(entries)),
            Self::Trivia(kinds) => ("drop", flow_list(kinds)),
            Self::ErrorKinds(kinds) => ("error_kinds", flow_list(kinds)),
            Self::OffsetsFromOne | Self::InclusiveEnds => return None,
        })
    }

    /// The slip in one sentence. `dialect` is the one that it was made under.
    pub fn summary(&self, dialect: &Dialect, language: &Language) -> String {
        let counting = |what: &str, from_zero: bool| {
            let (actual, expected) = (u8::from(!from_zero), u8::from(from_zero));
            format!("{what} count from {actual}; they are read as counting from {expected}")
        };
        let list =
            |kinds: &[String]| kinds.iter().take(5).map(quote).collect::<Vec<_>>().join(", ");
        match self {
            Self::Offsets(unit) => {
                let read = things(dialect.counting.unit);
                format!("offsets count {}; they are read as {read}", things(*unit))
            }
            Self::Columns(unit) => match dialect.columns {
                Some(read) => {
                    format!("columns count {}; the profile says {}", things(*unit), things(read))
                }
                None => format!(
                    "columns count {}; {} counts {}",
                    things(*unit),
                    shorten(language.label().as_bytes(), 80),
                    things(language.line_rules.columns)
                ),
            },
            Self::ColumnsFromZero(from_zero) => counting("columns", *from_zero),
            Self::LinesFromZero(from_zero) => counting("lines", *from_zero),
            Self::StripsBom => "offsets leave out the byte-order mark".to_owned(),
            Self::FoldsCrlf => "offsets count CRLF as one character".to_owned(),
            Self::InsertsTokens => "the lexer inserts tokens that stand on no text".to_owned(),
            Self::NoNewlines => "the lexer sends no newline tokens".to_owned(),
            Self::Kinds(_) => "the lexer has its own names for kinds".to_owned(),
            Self::Codes(_) => "the lexer has its own names for codes".to_owned(),
            Self::Trivia(kinds) => {
                format!("the lexer sends comments or whitespace as tokens ({})", list(kinds))
            }
            Self::ErrorKinds(kinds) => {
                format!("the lexer reports errors as tokens ({})", list(kinds))
            }
            Self::OffsetsFromOne => "offsets count from 1; they must count from 0".to_owned(),
            Self::InclusiveEnds => {
                "`end` is the last offset of a token; it must be the one after that".to_owned()
            }
        }
    }
}

fn things(unit: Unit) -> &'static str {
    match unit {
        Unit::Bytes => "bytes",
        Unit::Chars => "characters",
        Unit::Utf16 => "UTF-16 units",
    }
}
