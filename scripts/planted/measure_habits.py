#!/usr/bin/env python3
"""Measures whether inferring a lexer's habits blames a correct lexer, or excuses a bug.

    python3 scripts/planted/build.py
    python3 scripts/planted/measure_habits.py target/release/lexcheck

fair   A correct lexer with random habits passes `run` and `diff` with no profile.
found  A planted bug that `diff` finds under a written profile is also found with none, when the
       lexer's kinds are renamed and it counts in other units.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from random import Random

from build import HERE, LEXER, Bug, read_bugs, switched_on
from disguise import HABITS, UNLAWFUL
from measure_diff import share

LANGUAGES = ["concerto", "cursive", "prototypical", "sls", "vibefun"]
INPUTS = ["--inputs", "2000"]


def disguised(language: str, habits: list[str], lexer: list[str]) -> list[str]:
    lawful = [it for it in habits if it not in UNLAWFUL.get(language, ())]
    return [sys.executable, str(HERE / "disguise.py"), ",".join(lawful), *lexer]


def passes(words: list[str], bugs: list[Bug]) -> bool:
    ran = subprocess.run(words, env=switched_on(bugs), capture_output=True, check=False)
    if ran.returncode > 1:
        raise SystemExit(f"{words} could not run: {ran.stderr.decode()}")
    return ran.returncode == 0


def is_fair(lexcheck: str, seed: int) -> bool:
    random = Random(seed)
    language = random.choice(LANGUAGES)
    habits = [random.choice(it) for it in HABITS if random.random() < 0.5]
    lexer = disguised(language, habits, [lexcheck, "serve"])
    for command in [["run"], ["diff", *INPUTS, "--seed", str(seed)]]:
        if not passes([lexcheck, *command, language, "--", *lexer], []):
            print(f"seed {seed}: {command[0]} {language} fails {lexer[2]}", flush=True)
            return False
    return True


def is_found(lexcheck: str, bug: Bug) -> bool | None:
    """`None` if it is not found under a written profile either."""
    random, words = Random(bug.name), [lexcheck, "diff", bug.language, *INPUTS]
    habits = ["renamed", random.choice(["chars", "utf16"])]
    lexer = disguised(bug.language, [*habits, "columns-from-zero"], [str(LEXER)])
    if not passes([*words, "--", *lexer], [bug]):
        return True
    with tempfile.NamedTemporaryFile("w", suffix=".yaml") as profile:
        json.dump({"command": [str(LEXER)]}, profile)
        profile.flush()
        if passes([*words, "--profile", profile.name], [bug]):
            return None
    print(f"{bug.language} {bug.name} passes for a habit: {bug.about}", flush=True)
    return False


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexcheck")
    parser.add_argument("--variants", type=int, default=60, help="correct lexers")
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--no-bugs", action="store_true", help="needs no build.py")
    args = parser.parse_args()
    seeds = range(args.first_seed, args.first_seed + args.variants)
    with ThreadPoolExecutor(2) as pool:
        fair = list(pool.map(partial(is_fair, args.lexcheck), seeds))
        print(f"fair: {share(sum(fair), len(fair))}")
        if not args.no_bugs:
            for file in ["bugs.toml", "grammar_bugs.toml"]:
                bugs = read_bugs(file)
                found = list(pool.map(partial(is_found, args.lexcheck), bugs))
                counted = len(found) - found.count(None)
                print(f"found, {file}: {share(found.count(True), counted)}")
    return int(not all(fair))


if __name__ == "__main__":
    sys.exit(main())
