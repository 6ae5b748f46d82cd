#!/usr/bin/env python3
"""Measures whether `diff` and `fuzz` give one finding for each bug.

    python3 scripts/planted/measure_findings.py target/release/lexcheck --check

Each trial chooses two bugs of one sort with unrelated triggers. It plants each alone in the tiny
lexer, and then both. Two crashes with the same line and message are one bug, and are never paired.

found        A bug alone gave a finding. The other figures count only such bugs.
one finding  It gave exactly one.
both shown   Together, each bug heads a finding of its own, whose source fails with that bug alone.
"""

import itertools
import json
import sys
from random import Random

from tiny_bench import Bench, Run, Setup, written
from tiny_bugs import Bug
from tiny_choices import are_one_crash, are_unrelated, choose_bugs
from tiny_trials import Outcome, parser, reaches, run_all

# The least share that `--check` allows for each figure.
LEAST = {"found": 0.6, "one finding": 0.85, "both shown": 0.9}


def choose(random: Random, setup: Setup) -> list[Bug]:
    while True:
        pair = choose_bugs(random, setup.command, setup.sort, 2)
        if are_unrelated(*pair) and not are_one_crash(*pair):
            return pair


def caused_by(bug: Bug, bench: Bench, search: Run) -> list[int]:
    """The indices of the findings that fail when each is replayed against `bug` alone."""
    caused = []
    for index, finding in enumerate(search.written["findings"]):
        file = bench.folder / f"finding-{index}.json"
        file.write_text(json.dumps(search.written | {"findings": [finding]}))
        # A replay may try more sources than the one at the head, and only that one counts.
        replayed = bench.call("replayed", [bug], "--replay", str(file))
        if finding["source"] in replayed.sources():
            caused.append(index)
    return caused


def trial(random: Random, bench: Bench, outcome: Outcome) -> None:
    pair = choose(random, bench.setup)
    outcome.about = written(pair)
    seed = random.randrange(1, 10_000)

    alone = [
        bench.search(name, [bug], seed) for name, bug in zip(["first", "second"], pair)
    ]
    for bug, search in zip(pair, alone):
        count = len(search.sources())
        outcome.counts.append(("found", count > 0))
        if count:
            outcome.counts.append(("one finding", count == 1))
        if count != 1:
            outcome.faults.append(f"{count} findings for {written([bug])}, {search}")

    if all(search.sources() for search in alone):
        both = bench.search("both", pair, seed)
        heads = [caused_by(bug, bench, both) for bug in pair]
        shown = any(first != second for first, second in itertools.product(*heads))
        outcome.counts.append(("both shown", shown))
        if not shown:
            outcome.faults.append(f"NOT BOTH SHOWN, {both}")


def main() -> int:
    args = parser(__doc__, trials=100).parse_args()
    outcomes = run_all(trial, args, list(LEAST))
    good = all(reaches(outcomes, figure, least) for figure, least in LEAST.items())
    return int(args.check and (not good or any(it.broken for it in outcomes)))


if __name__ == "__main__":
    sys.exit(main())
