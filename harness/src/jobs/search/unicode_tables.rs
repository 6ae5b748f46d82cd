//! Keeps a lexer's version of Unicode apart from its bugs, when the oracle is a grammar.
//!
//! A lexer with older tables rejects thousands of newer letters. Each could be a finding, and each
//! would hide whatever else is in its input. So a few probes first find the newest version that the lexer
//! knows. If that is older than the grammar's, one finding says so, and in all other inputs the newer
//! characters are replaced by older ones that the grammar treats alike.
//!
//! A lexer may also have newer tables than the grammar, which is no fault and only gets a note.

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::time::Instant;

use lexcheck_reports::{self as reports, Findings, Status};

use super::check::{Check, Checked, Examined, Identity, Input, Verdicts, Violation};
use super::{Differential, is_past};
use crate::base::wording::quote;
use crate::drivers::Stop;
use crate::languages::Case;
use crate::languages::grammar::{Grammar, Substitution, UnicodeVersion};

/// The lexer's tables count as sound if it gets most probes right in this many versions that it knows.
const VERSIONS_TO_CONFIRM: usize = 3;

/// What the probes have shown.
enum Tables<'a> {
    /// Its version does not explain what the lexer does.
    Unknown,
    Older {
        substitution: Substitution<'a>,
        sentence: String,
    },
    /// It knows the grammar's version, and may know a later one.
    Current {
        substitution: Substitution<'a>,
        version: String,
    },
}

/// A comparison with a grammar that allows for the lexer's version of Unicode.
pub struct UnicodeTables<'a> {
    inner: Differential<'a>,
    grammar: &'a Grammar,
    /// The sources of the suite's cases, which are sent as they are.
    cases: HashSet<Vec<u8>>,
    /// `None` until the lexer has been probed.
    tables: Option<Tables<'a>>,
    /// A source that shows the older tables, until it has been added to a batch.
    witness: Option<Vec<u8>>,
    /// The shortest source on which the lexer differs only for characters that are unassigned here.
    beyond_ours: Option<Vec<u8>>,
}

/// The probes of one version that the lexer got wrong, and how many there were in all.
struct Tried {
    failed: Vec<String>,
    all: usize,
}

impl<'a> UnicodeTables<'a> {
    pub fn new(inner: Differential<'a>, grammar: &'a Grammar, cases: &[Case]) -> Self {
        let short = cases.iter().filter(|case| case.source.len() <= crate::model::LARGE_SOURCE);
        let cases = short.map(|case| case.source.bytes().into_owned()).collect();
        Self { inner, grammar, cases, tables: None, witness: None, beyond_ours: None }
    }

    /// Whether the lexer gets `source` right. `None` if it gives no reply.
    fn passes(&mut self, source: &[u8]) -> Result<Option<bool>, Stop> {
        let examined = self.inner.examine(source)?;
        Ok(examined.filter(|it| it.verdict.actual.is_some()).map(|it| it.has_passed()))
    }

    /// Sends `probes`. `None` if one of them crashed or hung the lexer, or if the time ran out.
    fn try_all(
        &mut self,
        probes: Vec<String>,
        deadline: Option<Instant>,
    ) -> Result<Option<Tried>, Stop> {
        let mut tried = Tried { failed: Vec::new(), all: probes.len() };
        for probe in probes {
            match self.passes(probe.as_bytes())?.filter(|_| !is_past(deadline)) {
                Some(true) => {}
                Some(false) => tried.failed.push(probe),
                None => return Ok(None),
            }
        }
        Ok(Some(tried))
    }

    fn probe(&mut self, deadline: Option<Instant>) -> Result<Tables<'a>, Stop> {
        let mut versions = UnicodeVersion::newest_first().peekable();
        let Some(newest) = versions.peek().cloned() else { return Ok(Tables::Unknown) };
        let (mut known, mut too_new, mut confirming) = (None, Vec::new(), Vec::new());
        while let Some((version, previous)) = versions.next().zip(versions.peek()) {
            let probes = self.grammar.probes(&version, previous);
            let Some(tried) = self.try_all(probes, deadline)? else { return Ok(Tables::Unknown) };
            if known.is_none() && tried.failed.len() == tried.all {
                too_new.extend(tried.failed);
            } else if too_new.is_empty() {
                let substitution = Substitution::of_unassigned(self.grammar, &newest);
                return Ok(Tables::Current { substitution, version: newest.name });
            } else if tried.all > 0 {
                known.get_or_insert(version);
                confirming.push(tried);
                if confirming.len() == VERSIONS_TO_CONFIRM {
                    break;
                }
            }
        }
        let (failed, all) =
            confirming.iter().fold((0, 0), |sum, it| (sum.0 + it.failed.len(), sum.1 + it.all));
        let Some(known) = known.filter(|_| 2 * failed <= all) else { return Ok(Tables::Unknown) };

        let substitution = Substitution::of_newer(self.grammar, &known, &newest);
        too_new.sort_by_key(String::len);
        for probe in too_new.into_iter().map(String::into_bytes) {
            let Some(older) = substitution.apply(&probe) else { continue };
            if self.passes(&older)? == Some(true) {
                self.witness = Some(probe);
                let sentence = format!(
                    "the lexer has older Unicode tables: it knows the characters of Unicode {}, but \
                     not the later ones, and the grammar uses Unicode {}",
                    known.name, newest.name
                );
                return Ok(Tables::Older { substitution, sentence });
            }
        }
        Ok(Tables::Unknown)
    }

    fn probe_once(&mut self, deadline: Option<Instant>) -> Result<(), Stop> {
        if self.tables.is_none() {
            self.tables = Some(self.probe(deadline)?);
            self.inner.restart();
        }
        Ok(())
    }

    /// Takes the blame off a failure on `source`, which has proved to be due to the tables alone.
    fn put_down_to_tables(&mut self, source: &[u8], checked: &mut Checked) {
        let at = checked.verdict.differences.first().and_then(|it| it.at());
        (checked.verdict.status, checked.verdict.differences) = (Status::Pass, Vec::new());
        if let Some(Tables::Older { sentence, .. }) = &self.tables {
            let identity =
                Identity { check: "unicode-tables", rule: "older", detail: String::new() };
            let (sentence, before) = (sentence.clone(), Vec::new());
            checked.violations.push(Violation {
                identity,
                sentence,
                at,
                before,
                is_smallest: false,
            });
        } else if self.beyond_ours.as_ref().is_none_or(|it| source.len() < it.len()) {
            self.beyond_ours = Some(source.to_vec());
        }
    }
}

impl Tables<'_> {
    /// `source` without the characters on which the lexer's tables may differ, if it has any.
    fn twin(&self, source: &[u8]) -> Option<Vec<u8>> {
        match self {
            Self::Unknown => None,
            Self::Older { substitution, .. } | Self::Current { substitution, .. } => {
                substitution.apply(source)
            }
        }
    }
}

impl Check for UnicodeTables<'_> {
    fn prepare(
        &mut self,
        mut sources: Vec<Vec<u8>>,
        deadline: Option<Instant>,
    ) -> Result<Vec<Input>, Stop> {
        self.probe_once(deadline)?;
        if let Some(older @ Tables::Older { .. }) = &self.tables {
            for source in sources.iter_mut().filter(|it| !self.cases.contains(*it)) {
                if let Some(twin) = older.twin(source) {
                    *source = twin;
                }
            }
        }
        sources.splice(..0, self.witness.take());
        self.inner.prepare(sources, deadline)
    }

    fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop> {
        let (tables, mut doubtful) = (&self.tables, Vec::new());
        self.inner.run(inputs, &mut |index, checked| {
            let is_wrong =
                checked.verdict.status == Status::Fail && checked.verdict.actual.is_some();
            let tables = tables.as_ref().filter(|_| is_wrong);
            match tables.and_then(|it| it.twin(&inputs[index].source)) {
                Some(twin) => doubtful.push((index, checked, twin)),
                None => return each(index, checked),
            }
            ControlFlow::Continue(())
        })?;
        for (index, mut checked, twin) in doubtful {
            if self.passes(&twin)? == Some(true) {
                self.put_down_to_tables(&inputs[index].source, &mut checked);
            }
            if each(index, checked).is_break() {
                break;
            }
        }
        Ok(())
    }

    /// Unlike the sources of a batch, one that is asked about by itself is sent as it is.
    fn examine(&mut self, source: &[u8]) -> Result<Option<Examined>, Stop> {
        self.probe_once(None)?;
        if !self.takes_bytes() && str::from_utf8(source).is_err() {
            return Ok(None);
        }
        let inputs = self.inner.prepare(vec![source.to_vec()], None)?;
        self.run_one(inputs)
    }

    fn examine_after(
        &mut self,
        before: &[Vec<u8>],
        source: &[u8],
    ) -> Result<Option<Examined>, Stop> {
        self.probe_once(None)?;
        self.inner.start_with(before)?;
        self.examine(source)
    }

    fn has_checked_a_token(&self, examined: &Examined) -> bool {
        self.inner.has_checked_a_token(examined)
    }

    fn restart(&mut self) {
        self.inner.restart();
    }

    fn takes_bytes(&self) -> bool {
        self.inner.takes_bytes()
    }

    fn set_hurried(&mut self, hurried: bool) {
        self.inner.set_hurried(hurried);
    }

    fn record(&self, examined: &Examined) -> reports::Case {
        self.inner.record(examined)
    }

    fn describe(&self, findings: &mut Findings) {
        self.inner.describe(findings);
        if let (Some(source), Some(Tables::Current { version, .. })) =
            (&self.beyond_ours, &self.tables)
        {
            findings.notes.push(format!(
                "not judged: characters that Unicode {version} does not have, as in {}; the lexer \
                 reads some otherwise than the grammar, and may have newer tables",
                quote(source)
            ));
        }
    }
}
