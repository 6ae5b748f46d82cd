"""Runs a lexcheck binary on the tiny lexer, as a user would."""

import json
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from tiny_bugs import Bug
from tiny_choices import choose_sort

Json = dict[str, Any]
HERE = Path(__file__).resolve().parent
INPUTS = 1500


class Broken(Exception):
    """lexcheck could not run, or wrote no findings file."""


@dataclass(frozen=True)
class Setup:
    """A command, its oracle if it has one, and the sort of bug to plant."""

    command: str
    oracle: str | None = None
    sort: str = "none"

    @staticmethod
    def choose(random: Random) -> "Setup":
        command = random.choice(["diff", "fuzz"])
        sort = choose_sort(random, command)
        if command == "fuzz":
            return Setup(command, None, sort)
        oracles = ["profile"] if sort == "value" else ["grammar", "profile"]
        return Setup(command, random.choice(oracles), sort)

    def __str__(self) -> str:
        return self.command + (f" against the {self.oracle}" if self.oracle else "")


@dataclass(frozen=True)
class Run:
    """What one command printed, and the findings file that it wrote."""

    status: int
    output: str
    file: Path
    written: Json

    def sources(self) -> list[str]:
        return [finding["source"] for finding in self.written["findings"]]

    def examples(self) -> list[str]:
        """The sources that head a finding, and those under one."""
        under = (it.get("examples", []) for it in self.written["findings"])
        return self.sources() + [it["source"] for some in under for it in some]

    def __str__(self) -> str:
        return f"exit {self.status} with {[it[:40] for it in self.sources()]}"


@dataclass(frozen=True)
class Bench:
    """A binary and a setup. Findings files go into `folder`."""

    lexcheck: str
    setup: Setup
    folder: Path
    verbose: bool = False

    def call(self, name: str, bugs: list[Bug], *flags: str) -> Run:
        file = self.folder / f"{name}.json"
        file.unlink(missing_ok=True)
        words = [self.lexcheck, self.setup.command, "tiny", *flags, "--json", str(file)]
        words += ["--corpus", str(HERE / "tiny" / "samples")]
        words += ["--offsets", "chars", "--timeout", "0.5"]
        # -S saves time at each start, and a crash means another start.
        lexer = [sys.executable, "-S", str(HERE / "tiny_adapter.py")]
        if self.setup.command == "fuzz":
            words += ["--without", "linear"]
            lexer.append("--trivia")
        elif self.setup.oracle == "grammar":
            words += ["--suite", str(HERE / "tiny")]
        else:
            # No grammar here: the inputs that cover it would fill the search, whatever the seed.
            words += ["--oracle", str(HERE / "tiny_oracle.yaml")]
        words += ["--", *lexer, *map(str, bugs)]

        ran = subprocess.run(words, capture_output=True, text=True, check=False)
        output = ran.stdout + ran.stderr
        if self.verbose:
            print(f"# {name}\n$ {shlex.join(words)}\n{output}exit {ran.returncode}\n")
        if ran.returncode not in (0, 1) or not file.exists():
            raise Broken(f"{name}: exit {ran.returncode}, {ran.stderr[-300:]!r}")
        return Run(ran.returncode, output, file, json.loads(file.read_text()))

    def search(self, name: str, bugs: list[Bug], seed: int, *flags: str) -> Run:
        return self.call(
            name, bugs, "--seed", str(seed), "--inputs", str(INPUTS), *flags
        )


def written(bugs: list[Bug]) -> str:
    """The bugs as arguments for tiny_adapter.py."""
    return shlex.join(map(str, bugs)) or "none"
