#!/usr/bin/env python3
"""Measures how well `lexcheck diff` finds the planted bugs and tells them apart.

    python3 scripts/planted/build.py
    python3 scripts/planted/measure_diff.py target/release/lexcheck

Each bug is searched for alone, and then in pairs. A bug *shows* in a pair if it has a finding of its
own: one whose source fails with that bug alone, and which the other bug does not also need.
"""

import argparse
import itertools
import json
import os
import random
import subprocess
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from build import LEXER, Bug, read_bugs, switched_on

Json = dict[str, Any]
Pair = tuple[Bug, Bug]


@dataclass(frozen=True)
class Bench:
    """A lexcheck binary, and the planted lexer to try it on."""

    lexcheck: str
    lexer: str
    inputs: int = 10_000

    def call(self, bugs: list[Bug], *words: str) -> subprocess.CompletedProcess[str]:
        # With a profile no habit is inferred, so no bug can pass for one.
        with tempfile.NamedTemporaryFile("w", suffix=".yaml") as profile:
            json.dump({"command": [os.path.abspath(self.lexer)]}, profile)
            profile.flush()
            command = [self.lexcheck, words[0], bugs[0].language, *words[1:]]
            return subprocess.run(
                [*command, "--profile", profile.name],
                env=switched_on(bugs),
                capture_output=True,
                text=True,
                check=False,
            )

    def search(self, bugs: list[Bug], *flags: str) -> Json:
        ran = self.call(
            bugs, "diff", "--inputs", str(self.inputs), "--json", "-", *flags
        )
        result: Json = json.loads(ran.stdout)
        return result

    def with_file(self, bugs: list[Bug], stored: Json, flag: str, *flags: str) -> Json:
        """Runs `diff` with `flag` naming a file that holds `stored`."""
        with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
            json.dump(stored, file)
            file.flush()
            ran = self.call(bugs, "diff", flag, file.name, "--json", "-", *flags)
        result: Json = json.loads(ran.stdout)
        return result

    def left_after(self, bugs: list[Bug], accepted: Json) -> Json:
        """What another seed still finds once `accepted` has been accepted."""
        flags = ["--seed", "2", "--inputs", str(self.inputs)]
        return self.with_file(bugs, accepted, "--accepted", *flags)

    def caused_by(self, bug: Bug, search: Json) -> set[str]:
        """The sources of the findings of `search` that also fail with `bug` alone."""
        if not search["findings"]:
            return set()
        # A replay would also try the other examples of each finding.
        heads = [{**it, "examples": [], "others": []} for it in search["findings"]]
        stored = {**search, "findings": heads}
        return set(sources(self.with_file([bug], stored, "--replay")))

    def shown(self, pair: Pair) -> int:
        """How many of the two bugs have a finding of their own."""
        search = self.search(list(pair))
        first, second = (self.caused_by(bug, search) for bug in pair)
        own = sum(source in first | second for source in sources(search))
        return min(bool(first) + bool(second), own)


def sources(search: Json) -> list[str]:
    return [finding["source"] for finding in search["findings"]]


def share(count: int, total: int) -> str:
    return f"{count} of {total} ({count / max(total, 1):.1%})"


def pairs_of(bugs: list[Bug], count: int, seed: int) -> dict[str, list[Pair]]:
    every = [
        (a, b) for a, b in itertools.combinations(bugs, 2) if a.language == b.language
    ]
    return {
        "random pairs": random.Random(seed).sample(every, min(count, len(every))),
        "pairs of value bugs": [
            (a, b) for a, b in every if a.sort == b.sort == "value"
        ],
    }


def measure_alone(
    bench: Bench, bugs: list[Bug], pool: ThreadPoolExecutor
) -> dict[Bug, Json]:
    """Prints how many findings each bug gives, and returns the searches that had any."""
    searches = dict(zip(bugs, pool.map(lambda bug: bench.search([bug]), bugs)))
    for bug, search in searches.items():
        if len(search["findings"]) != 1:
            print(
                f"  {bug.name}: {[finding['signature'] for finding in search['findings']]}"
            )
    found = {bug: search for bug, search in searches.items() if search["findings"]}
    missed = [
        bug for bug in bugs if bug not in found and bench.call([bug], "run").returncode
    ]
    counts = Counter(len(search["findings"]) for search in found.values())
    print(
        f"found alone: {share(len(found), len(bugs))}; missed, but failing `run`: {len(missed)}"
    )
    print(
        f"one finding: {share(counts[1], len(found))}; all counts: {sorted(counts.items())}"
    )
    return found


def measure_accepting(
    bench: Bench, stored: dict[Bug, Json], pool: ThreadPoolExecutor
) -> None:
    left = list(
        pool.map(lambda bug: sources(bench.left_after([bug], stored[bug])), stored)
    )
    for bug, rest in zip(stored, left):
        if rest:
            print(
                f"  {bug.name}: accepted {sources(stored[bug])}, and then found {rest}"
            )
    print(f"stay accepted under another seed: {share(left.count([]), len(left))}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexcheck")
    parser.add_argument("--lexer", default=str(LEXER))
    parser.add_argument("--inputs", type=int, default=Bench.inputs)
    parser.add_argument("--pairs", type=int, default=100, help="0 leaves the pairs out")
    parser.add_argument("--seed", type=int, default=1, help="picks the pairs")
    parser.add_argument(
        "--tuning", action="store_true", help="leave out the held-back bugs"
    )
    parser.add_argument(
        "--accept-from", metavar="LEXCHECK", help="accept what this binary finds"
    )
    args = parser.parse_args()
    bench = Bench(args.lexcheck, args.lexer, args.inputs)
    bugs = [bug for bug in read_bugs() if not (args.tuning and bug.held_back)]

    with ThreadPoolExecutor(2) as pool:
        found = measure_alone(bench, bugs, pool)
        if args.accept_from:
            earlier = Bench(args.accept_from, args.lexer, args.inputs)
            stored = zip(found, pool.map(lambda bug: earlier.search([bug]), found))
            measure_accepting(
                bench, {bug: it for bug, it in stored if it["findings"]}, pool
            )
        for name, pairs in pairs_of(list(found), args.pairs, args.seed).items():
            if args.pairs:
                shown = list(pool.map(bench.shown, pairs))
                for (first, second), count in zip(pairs, shown):
                    if count < 2:
                        print(f"  {first.name} with {second.name}: {count} shown")
                print(f"{name}: bugs shown: {share(sum(shown), 2 * len(pairs))}")
                print(f"{name}: both shown: {share(shown.count(2), len(pairs))}")


if __name__ == "__main__":
    main()
