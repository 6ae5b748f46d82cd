//! Keeps track of what was really compared, so that nobody passes on what was not checked.
//!
//! A pass means that nothing that was compared differed. The aspects say how much that was: a lexer
//! that gives kinds alone passes too, and its verdict then names everything that it left out.

use lexcheck_reports::Aspect;

use super::Judge;
use crate::model::{Counting, Mapping, Name, Reply};

/// How much of one aspect of one token or error could be compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Nothing,
    /// Nothing either, but only because the profile does not map the name that the lexer gave.
    Unmapped,
    /// Some of it, such as one end of a span. That does not meet a profile's `require`.
    Part,
    /// All but a detail, which the verdict names although it meets `require`.
    Most,
    Whole,
}

impl Extent {
    pub fn of(is_any: bool, is_whole: bool) -> Self {
        match (is_any, is_whole) {
            (_, true) => Self::Whole,
            (true, false) => Self::Part,
            (false, false) => Self::Nothing,
        }
    }

    /// How much a kind or a code tells. One that the profile maps to several of the `declared`
    /// names gives the extent `several`, but one that it maps to all of them tells nothing.
    pub fn of_name<'a>(
        name: Option<Name<'_>>,
        mut declared: impl Iterator<Item = &'a str>,
        several: Self,
    ) -> Self {
        let Some(name) = name else { return Self::Nothing };
        match name.mapping {
            _ if name.is_unmapped() => Self::Unmapped,
            Mapping::Exact => Self::Whole,
            Mapping::AnyOf(_) if declared.any(|it| it != "eof" && !name.may_be(it)) => several,
            _ => Self::Nothing,
        }
    }
}

/// Four sets of aspects, as bits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Aspects {
    /// Those that were compared somewhere.
    checked: u8,
    /// Those that were not compared in full somewhere.
    unreported: u8,
    /// Those that fell short of what `require` asks somewhere.
    missing: u8,
    /// Those that had an unmapped name somewhere.
    unmapped: u8,
}

fn bit(aspect: Aspect) -> u8 {
    1 << aspect as u8
}

impl Aspects {
    pub fn note(&mut self, aspect: Aspect, extent: Extent) {
        let bit_if = |holds: bool| if holds { bit(aspect) } else { 0 };
        self.merge(Self {
            checked: bit_if(!matches!(extent, Extent::Nothing | Extent::Unmapped)),
            unreported: bit_if(extent != Extent::Whole),
            missing: bit_if(matches!(extent, Extent::Nothing | Extent::Part)),
            unmapped: bit_if(extent == Extent::Unmapped),
        });
    }

    /// Notes that the lexer has given something which there was nothing to compare with.
    pub fn note_uncompared(&mut self, aspect: Aspect) {
        self.unreported |= bit(aspect);
    }

    /// Notes that an answer passed only by counting in an `other` way than the `likeliest`.
    pub(super) fn note_open(&mut self, other: &Counting, likeliest: &Counting) {
        let offsets = |it: &Counting| {
            (it.unit, it.offset_base, it.end_is_inclusive, it.strips_bom, it.folds_crlf)
        };
        let is_in_offsets = offsets(other) != offsets(likeliest);
        self.note_uncompared(if is_in_offsets { Aspect::Spans } else { Aspect::Positions });
    }

    /// Notes the expected tokens that the profile's `drop_both` kept from being compared. `require`
    /// speaks of the tokens that are kept, so dropping meets it unless no kind is kept at all.
    pub(super) fn note_dropped(&mut self, judge: &Judge<'_>, expected: &Reply) {
        let is_dropped = |kind: &str| judge.habits.drop_both.iter().any(|dropped| dropped == kind);
        for token in expected.tokens.iter().filter(|token| is_dropped(&token.kind)) {
            let keeps_a_kind =
                judge.language.kinds().any(|kind| kind != "eof" && !is_dropped(kind));
            let value = token.value.as_ref().map(|_| Aspect::Values);
            for aspect in [Aspect::Kinds, Aspect::Spans, Aspect::Positions].into_iter().chain(value)
            {
                self.unreported |= bit(aspect);
                self.missing |= if keeps_a_kind { 0 } else { bit(aspect) };
            }
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.checked |= other.checked;
        self.unreported |= other.unreported;
        self.missing |= other.missing;
        self.unmapped |= other.unmapped;
    }

    /// The first of the `required` aspects that the reply did not give.
    pub(super) fn first_missing(self, required: &[Aspect]) -> Option<Aspect> {
        required.iter().copied().find(|&aspect| self.missing & bit(aspect) != 0)
    }

    pub fn record_in(self, case: &mut lexcheck_reports::Case) {
        let list =
            |bits: u8| Aspect::ALL.iter().copied().filter(|&it| bits & bit(it) != 0).collect();
        (case.checked, case.unreported) = (list(self.checked), list(self.unreported));
        case.unmapped = list(self.unmapped);
    }
}
