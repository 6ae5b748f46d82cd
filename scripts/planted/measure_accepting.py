#!/usr/bin/env python3
"""Measures whether accepting old findings can hide a new bug, under `diff` and `fuzz`.

    python3 scripts/planted/measure_accepting.py target/release/lexcheck --check

Each trial plants one to five old bugs of one sort in the tiny lexer, and stores their findings.
The *gate* is a search under another seed that accepts those. It runs twice: on the same lexer, and
after a change that adds a new bug of that sort and fixes some of the old ones.

hidden       After the change, no finding of the gate has a source that triggers the new bug. A new
             bug does not count if a search for it alone misses it too, or if an old bug had the
             same effect on all its sources.
silenced     It is hidden, and the same search shows it if nothing is accepted.
stable       Before the change, the gate passed. A trial does not count if all that the gate found
             is an old bug that the first search missed, and that so was never accepted.
fixed named  The gate said "fixed" after the change, and not before. This counts only if some
             stored source no longer triggers any bug.
"""

import re
import sys
from dataclasses import replace
from functools import partial
from random import Random

from tiny_bench import Bench, Run, Setup, written
from tiny_bugs import Bug
from tiny_choices import are_one_crash, choose_bugs, is_covered, is_triggered
from tiny_trials import Outcome, counted, parser, reaches, run_all

LEAST_STABLE = 0.9
FIGURES = ["hidden", "silenced", "stable", "fixed named"]


def choose(random: Random, setup: Setup) -> tuple[list[Bug], list[Bug], Bug]:
    """The old bugs, those of them that are kept, and a new bug that the kept ones do not cover."""
    while True:
        count = random.randint(1, 5) + 1
        new, *old = choose_bugs(random, setup.command, setup.sort, count)
        kept = [bug for bug in old if random.random() < 2 / 3]
        if not is_covered(new, kept) and not any(are_one_crash(new, it) for it in kept):
            return old, kept, new


def says_fixed(run: Run) -> bool:
    """A summary that counts "0 fixed" names nothing."""
    return bool(re.search(r"(?<!\b0 )\bfixed\b", run.output, re.IGNORECASE))


def is_remnant(new: Bug, old: list[Bug]) -> bool:
    """Whether `new` is just what a partial fix would leave: its sources were as wrong before."""
    return is_covered(new, [bug for bug in old if bug.effect == new.effect])


def trial(store_with: str, random: Random, bench: Bench, outcome: Outcome) -> None:
    old, kept, new = choose(random, bench.setup)
    gone = [bug for bug in old if bug not in kept]
    outcome.about = (
        f"kept {written(kept)} | fixed {written(gone)} | new {written([new])}"
    )
    store_seed, seed = random.sample(range(1, 10_000), 2)

    stored = replace(bench, lexcheck=store_with).search("stored", old, store_seed)
    accepted = ["--accepted", str(stored.file)]
    before = bench.search("before", old, seed, *accepted)
    missed = [
        bug
        for bug in old
        if not any(is_triggered(it, [bug]) for it in stored.examples())
    ]
    if before.sources() and all(is_triggered(it, missed) for it in before.sources()):
        outcome.faults.append(f"never accepted, {before}")
    else:
        outcome.counts.append(("stable", before.status == 0))
        if before.status:
            outcome.faults.append(f"UNSTABLE, {before}")

    after = bench.search("after", [*kept, new], seed, *accepted)
    if after.status == 1 and any(is_triggered(it, [new]) for it in after.examples()):
        outcome.counts += [("hidden", False), ("silenced", False)]
    elif not is_remnant(new, old):
        alone = bench.search("alone", [new], seed)
        if alone.sources():
            plain = bench.search("nothing accepted", [*kept, new], seed)
            silenced = any(is_triggered(it, [new]) for it in plain.examples())
            outcome.counts += [("hidden", True), ("silenced", silenced)]
            word = "SILENCED" if silenced else "HIDDEN"
            outcome.faults.append(f"{word}, {after}, but alone {alone}")

    if any(
        is_triggered(source, gone) and not is_triggered(source, [*kept, new])
        for source in stored.sources()
    ):
        outcome.counts.append(
            ("fixed named", says_fixed(after) and not says_fixed(before))
        )
        if not says_fixed(after):
            outcome.faults.append("fixed not named")
    if says_fixed(before):
        outcome.faults.append("says fixed before any fix")


def main() -> int:
    options = parser(__doc__, trials=200)
    options.add_argument(
        "--store-with", metavar="LEXCHECK", help="store the findings with this binary"
    )
    args = options.parse_args()
    outcomes = run_all(partial(trial, args.store_with or args.lexcheck), args, FIGURES)
    hidden = counted(outcomes, "hidden")
    good = (
        bool(hidden)
        and not any(hidden)
        and reaches(outcomes, "stable", LEAST_STABLE)
        and not any(it.broken for it in outcomes)
    )
    return int(args.check and not good)


if __name__ == "__main__":
    sys.exit(main())
