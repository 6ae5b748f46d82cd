"""Parses a JUnit file and compares it with the JSON results of the same run.

Usage: junit.py REPORT.xml RESULTS.json
"""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

ELEMENT_OF_STATUS: dict[str, str | None] = {
    "pass": None,
    "fail": "failure",
    "fixed": "failure",
    "differs": "skipped",
    "known": "skipped",
    "skipped": "skipped",
}


def verdict(test: ElementTree.Element) -> str | None:
    """The element that says how a test ended; none for a pass."""
    return test[0].tag if len(test) else None


def check_counts(parent: ElementTree.Element) -> None:
    """The counts that a suite states are those of the tests in it."""
    verdicts = [verdict(test) for test in parent.iter("testcase")]
    assert parent.get("tests") == str(len(verdicts)), parent.attrib
    for count, element in [
        ("failures", "failure"),
        ("errors", "error"),
        ("skipped", "skipped"),
    ]:
        if (parent.tag, count) == ("testsuites", "skipped"):
            assert count not in parent.attrib, "Jenkins's schema forbids it on the root"
            continue
        assert parent.get(count, "0") == str(verdicts.count(element)), parent.attrib


def main(junit: Path, results: Path) -> None:
    root = ElementTree.parse(junit).getroot()
    cases = {case["id"]: case for case in json.loads(results.read_bytes())["cases"]}
    tests = {test.attrib["name"]: test for test in root.iter("testcase")}
    assert root.get("tests") == str(len(cases)), root.attrib
    assert tests.keys() == cases.keys(), tests.keys() ^ cases.keys()
    for parent in [root, *root]:
        check_counts(parent)
    for name, case in cases.items():
        assert verdict(tests[name]) == ELEMENT_OF_STATUS[case["status"]], name
        if case["status"] == "fail":
            assert case["rerun"] in tests[name].findtext("failure", ""), name
    assert root.get("failures") != "0", "the run was meant to have failures"
    print(
        f"JUnit agrees with the JSON: {len(tests)} tests, {root.get('failures')} failures"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
