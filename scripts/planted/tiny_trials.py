"""Runs seeded trials on the tiny lexer, and adds up their outcomes."""

import argparse
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

from measure_diff import share
from measure_grammars import positive
from tiny_bench import Bench, Broken, Setup


@dataclass
class Outcome:
    """What one trial adds to each figure, and what went wrong in it."""

    setup: Setup
    about: str = ""
    counts: list[tuple[str, bool]] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    broken: bool = False


# A trial makes its choices with the generator, and records what it sees in the outcome.
Trial = Callable[[Random, Bench, Outcome], None]


def parser(description: str | None, trials: int) -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    made.add_argument("lexcheck", help="the binary to measure")
    made.add_argument("--trials", type=positive, default=trials, metavar="N")
    made.add_argument("--first-seed", type=int, default=1, metavar="S")
    made.add_argument("--jobs", type=positive, default=1, help="trials at once")
    made.add_argument(
        "--check", action="store_true", help="exit with 1 on a bad figure"
    )
    made.add_argument(
        "--show",
        type=int,
        metavar="SEED",
        help="run one trial, print its commands and their output, and keep its files",
    )
    return made


def check_without_bugs(lexcheck: str) -> None:
    """No figure means anything if the correct lexer fails."""
    for setup in [Setup("diff", "grammar"), Setup("diff", "profile"), Setup("fuzz")]:
        with tempfile.TemporaryDirectory() as folder:
            try:
                run = Bench(lexcheck, setup, Path(folder)).search("no bugs", [], 1)
            except (Broken, OSError) as error:
                raise SystemExit(f"{setup} cannot run: {error}") from error
        if run.status:
            raise SystemExit(f"{setup} fails the lexer with no bugs:\n{run.output}")


def run_one(trial: Trial, seed: int, lexcheck: str, folder: str, show: bool) -> Outcome:
    random = Random(seed)
    outcome = Outcome(Setup.choose(random))
    try:
        trial(random, Bench(lexcheck, outcome.setup, Path(folder), show), outcome)
    except Broken as error:
        outcome.broken = True
        outcome.faults.append(f"BROKEN {error}")
    if outcome.faults or show:
        faults = "; ".join(outcome.faults) or "good"
        print(f"seed {seed}, {outcome.setup}: {faults} | {outcome.about}", flush=True)
    return outcome


def counted(outcomes: list[Outcome], figure: str) -> list[bool]:
    return [holds for it in outcomes for name, holds in it.counts if name == figure]


def reaches(outcomes: list[Outcome], figure: str, least: float) -> bool:
    counts = counted(outcomes, figure)
    return bool(counts) and sum(counts) / len(counts) >= least


def print_figures(outcomes: list[Outcome], figures: list[str]) -> None:
    groups: dict[str, list[Outcome]] = {}
    for it in sorted(outcomes, key=lambda it: (it.setup.command, it.setup.sort)):
        groups.setdefault(it.setup.command, []).append(it)
        groups.setdefault(f"  {it.setup.command} {it.setup.sort}", []).append(it)
    for name, group in [*groups.items(), ("all", outcomes)]:
        counts = {figure: counted(group, figure) for figure in figures}
        shares = [f"{key} {share(sum(it), len(it))}" for key, it in counts.items()]
        print(f"{name}: {', '.join(shares)}")


def run_all(
    trial: Trial, args: argparse.Namespace, figures: list[str]
) -> list[Outcome]:
    """Prints each bad trial as it ends, and then the figures."""
    if args.show is not None:
        return [run_one(trial, args.show, args.lexcheck, tempfile.mkdtemp(), True)]

    def quietly(seed: int) -> Outcome:
        with tempfile.TemporaryDirectory() as folder:
            return run_one(trial, seed, args.lexcheck, folder, False)

    check_without_bugs(args.lexcheck)
    began = time.monotonic()
    seeds = range(args.first_seed, args.first_seed + args.trials)
    with ThreadPoolExecutor(args.jobs) as pool:
        outcomes = list(pool.map(quietly, seeds))
    seconds, broken = time.monotonic() - began, sum(it.broken for it in outcomes)
    print(
        f"\n{args.trials} trials in {seconds:.0f} s; lexcheck could not run in {broken}"
    )
    print_figures(outcomes, figures)
    return outcomes
