#!/usr/bin/env python3
"""Measures how well `lexcheck run` groups the failures of the planted bugs into causes.

Run build.py first. docs/reports.md has the method and the figures.
"""

import argparse
import itertools
import json
import os
import random
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from build import LEXER, Bug, read_bugs


@dataclass
class Run:
    """The causes of one run: each summary with the ids of its cases."""

    causes: list[tuple[str, set[str]]]

    def failures(self) -> set[str]:
        return {case for _, cases in self.causes for case in cases}

    def __str__(self) -> str:
        return "".join(f"\n    {len(cases):3} {text}" for text, cases in self.causes)


def run(options: argparse.Namespace, *bugs: Bug) -> Run:
    switches = {
        "PLANTED": ",".join(bug.name for bug in bugs),
        "REPORTS": "little" if options.little else "all",
        "RUST_BACKTRACE": "0",
    }
    command = [options.lexcheck, "run", bugs[0].language, "--json", "-", "--", LEXER]
    done = subprocess.run(
        command, env=os.environ | switches, capture_output=True, check=False
    )
    results = json.loads(done.stdout)
    found = Run([(it["summary"], set(it["cases"])) for it in results["causes"]])
    failing = {case["id"] for case in results["cases"] if case["status"] == "fail"}
    if found.failures() != failing or not results["complete"]:
        raise SystemExit(f"{switches}: the causes do not hold exactly the failures")
    return found


def stay_apart(first: set[str], second: set[str], together: Run) -> bool:
    """Whether each set of cases is in some cause, and no cause has cases of both."""
    shown = together.failures()
    mixed = any(cases & first and cases & second for _, cases in together.causes)
    return bool(shown & first and shown & second) and not mixed


def figure(what: str, outcomes: list[tuple[bool, bool]]) -> None:
    """Prints the share of good outcomes. Each outcome says first whether it was held back."""
    for name, held_back in [("tuned on", False), ("held back", True)]:
        good = [is_good for held, is_good in outcomes if held == held_back]
        if good:
            share = f"{sum(good)} of {len(good)} ({sum(good) / len(good):.0%})"
            print(f"{what}, {name}: {share}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexcheck", help="the binary to measure")
    parser.add_argument("--little", action="store_true", help="report only kinds")
    parser.add_argument("--tuning", action="store_true", help="no held-back bugs")
    parser.add_argument("--verbose", action="store_true", help="print every bug")
    parser.add_argument("--pairs", type=int, help="only a sample of so many pairs")
    parser.add_argument("--jobs", type=int, default=2, help="runs at once")
    options = parser.parse_args()
    pool = ThreadPoolExecutor(options.jobs)

    bugs = [bug for bug in read_bugs() if not (options.tuning and bug.held_back)]
    alone = dict(zip(bugs, pool.map(lambda bug: run(options, bug), bugs)))
    seen = [bug for bug in bugs if alone[bug].causes]
    for bug in seen:
        if options.verbose or len(alone[bug].causes) > 2:
            print(f"{bug.name}: {bug.about}{alone[bug]}")

    pairs, inseparable = [], 0
    every = itertools.combinations(seen, 2)
    chosen = [(a, b) for a, b in every if a.language == b.language]
    random.Random(1).shuffle(chosen)
    chosen = chosen[: options.pairs]
    runs = pool.map(lambda pair: run(options, *pair), chosen)
    for (a, b), together in zip(chosen, runs):
        only_a = alone[a].failures() - alone[b].failures()
        only_b = alone[b].failures() - alone[a].failures()
        if not only_a or not only_b:
            inseparable += 1
            continue
        is_apart = stay_apart(only_a, only_b, together)
        pairs.append((a.held_back or b.held_back, is_apart))
        if not is_apart:
            print(f"{a.name} with {b.name}:{together}")

    counts = [(bug.held_back, len(alone[bug].causes)) for bug in seen]
    failures = sum(len(alone[bug].failures()) for bug in seen)
    print(f"{len(seen)} of {len(bugs)} bugs fail a case, {failures} cases in all")
    figure("bugs with one cause", [(held, count == 1) for held, count in counts])
    figure("bugs with two at most", [(held, count <= 2) for held, count in counts])
    figure("pairs that stay apart", pairs)
    print(f"{inseparable} pairs left out, since one bug has no failure of its own")


if __name__ == "__main__":
    main()
