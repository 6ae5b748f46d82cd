//! Renders a report as JUnit XML.
//!
//! The file must be valid by `junit-10.xsd`, the schema that Jenkins checks it against. The XML
//! writer drops characters that XML cannot hold, so each text is escaped first.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use crate::run::Run;
use crate::verdict::Verdict;
use crate::words::name_of;
use crate::{Case, Error, Findings, Language, Report, Status, Tally, failure_text, visible};

pub(crate) fn render(report: &Report) -> Result<String, Error> {
    let mut junit = quick_junit::Report::new("lexcheck");
    for run in &report.runs {
        let prefix = if report.runs.len() > 1 { format!("{}: ", run.name) } else { String::new() };
        for language in run.languages() {
            junit.add_test_suite(language_suite(run, &prefix, language));
        }
        let gaps = if run.stored { run.gaps() } else { Vec::new() };
        let stopped = (!run.results.complete).then(|| "the run stopped early".to_owned());
        let all_skipped = run.results.cases.iter().all(|case| case.status == Status::Skipped);
        let stopped = stopped.or_else(|| all_skipped.then(|| "nothing was checked".to_owned()));
        let faults: Vec<String> =
            gaps.into_iter().chain(stopped).chain(run.results.problems.clone()).collect();
        if !faults.is_empty() {
            let mut suite = TestSuite::new(visible(&format!("{prefix}run")));
            add(&mut suite, "the run is whole and sound", error(&faults));
            junit.add_test_suite(suite);
        }
    }
    junit.add_test_suites(report.searches.iter().map(findings_suite));
    let warnings = report.warnings();
    if let Some(first) = junit.test_suites.first_mut()
        && !warnings.is_empty()
    {
        first.set_system_err(warnings.join("\n"));
    }
    junit.to_string().map(without_skipped_on_root).map_err(Error::render)
}

/// The writer counts the skipped tests on `testsuites`, but the schema allows that only on `testsuite`.
fn without_skipped_on_root(mut xml: String) -> String {
    const ATTRIBUTE: &str = " skipped=\"";
    let find = || {
        let root = xml.find("<testsuites")?;
        let tag = &xml[root..root + xml[root..].find('>')?];
        let start = tag.find(ATTRIBUTE)?;
        let digits = tag[start + ATTRIBUTE.len()..].find('"')?;
        Some(root + start..=root + start + ATTRIBUTE.len() + digits)
    };
    if let Some(attribute) = find() {
        xml.replace_range(attribute, "");
    }
    xml
}

fn language_suite(run: &Run, prefix: &str, name: &str) -> TestSuite {
    let language = run.results.language(name);
    let mut suite = TestSuite::new(visible(&format!("{prefix}{name}")));
    let properties = [
        ("lexer", Some(run.name.clone())),
        ("lexer-version", run.results.lexer.version.clone()),
        ("suite-version", language.map(|language| language.suite_version.clone())),
        ("settings", Some(run.settings().join(", "))),
        ("verdict", Some(Verdict::of_cases(run, run.cases_of(name)).in_full())),
        ("aspects", Some(Tally::of(run.cases_of(name)).aspects())),
    ];
    for (key, value) in properties {
        if let Some(value) = value.filter(|value| !value.is_empty()) {
            suite.add_property((key, &*visible(&value)));
        }
    }
    for case in run.cases_of(name) {
        let status = match case.status {
            Status::Pass => TestCaseStatus::success(),
            _ => explained(case, language, run.fails_on(case)),
        };
        add(&mut suite, &case.id, status);
    }
    suite
}

fn findings_suite(search: &Findings) -> TestSuite {
    let (command, success) = match search.has_oracle() {
        true => ("diff", "agrees with the oracle"),
        false => ("fuzz", "has every property"),
    };
    let name = format!("{}: {} {command}", name_of(&search.lexer), search.language.name);
    let mut suite = TestSuite::new(visible(&name));
    for seed in [&search.seed].into_iter().chain(&search.other_seeds) {
        suite.add_property(("seed", &*seed.to_string()));
    }
    suite.add_property(("inputs", &*search.inputs.to_string()));
    for (findings, fails) in [(&search.findings, true), (&search.on_rulings, false)] {
        for case in findings.iter().map(|finding| &finding.case) {
            add(&mut suite, &case.id, explained(case, Some(&search.language), fails));
        }
    }
    if !search.complete {
        add(&mut suite, "the run is whole", error(&["the run stopped early".to_owned()]));
    } else if search.findings.is_empty() && search.inputs > 0 {
        add(&mut suite, success, TestCaseStatus::success());
    }
    suite
}

/// The status of a case that did not pass. One that does not fail the run is shown as skipped,
/// which is JUnit's only verdict that neither passes nor fails.
fn explained(case: &Case, language: Option<&Language>, fails: bool) -> TestCaseStatus {
    let mut status = if fails {
        TestCaseStatus::non_success(NonSuccessKind::Failure)
    } else {
        TestCaseStatus::skipped()
    };
    status.set_type(case.status.name());
    status.set_message(visible(case.cause.as_deref().unwrap_or(case.status.name())));
    status.set_description(failure_text(case, language, false));
    status
}

fn error(faults: &[String]) -> TestCaseStatus {
    let lines: Vec<String> = faults.iter().flat_map(|fault| fault.lines()).map(visible).collect();
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
    status.set_message(lines.first().map_or("", String::as_str));
    status.set_description(lines.join("\n"));
    status
}

fn add(suite: &mut TestSuite, name: &str, status: TestCaseStatus) {
    let mut test = TestCase::new(visible(name), status);
    test.set_classname(suite.name.as_str());
    suite.add_test_case(test);
}
