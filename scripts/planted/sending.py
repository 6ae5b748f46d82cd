"""Records the sources that `lexcheck diff` sends to a lexer."""

import itertools
import json
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path


def sent_by_diff(
    lexcheck: str, language: str, flags: list[str], seed: int, inputs: int
) -> Iterator[str]:
    """The sources of one search. Its lexer is the oracle itself, so nothing is found and shrunk."""
    with tempfile.TemporaryDirectory() as folder:
        # Each process of the lexer copies its requests to a file of its own.
        recorder = ["sh", "-c", 'tee "$0/$$" | "$@"', folder, lexcheck, "serve", *flags]
        bounds = ["--seed", str(seed), "--inputs", str(inputs)]
        command = [lexcheck, "diff", language, *flags, *bounds, "--", *recorder]
        ran = subprocess.run(command, capture_output=True, text=True, check=False)
        if ran.returncode:
            raise SystemExit(f"{' '.join(command)} failed:\n{ran.stdout}{ran.stderr}")
        for record in sorted(Path(folder).iterdir()):
            with record.open() as lines:
                # The last line is cut short if the lexer was stopped while it was being copied.
                whole = (line for line in lines if line.endswith("\n"))
                yield from (json.loads(line)["source"] for line in whole)


def gather(
    lexcheck: str,
    language: str,
    flags: list[str],
    count: int,
    seen: set[str],
    first_seed: int = 1,
) -> list[str]:
    """`count` sources that `diff` sends and that are not yet in `seen`, to which they are added."""
    sources: list[str] = []
    rounds = itertools.count()
    while len(sources) < count:
        # A search repeats itself, and starts as the last one did, so each is longer than that.
        done, earlier = next(rounds), len(sources)
        seed, inputs = first_seed + done, 2 * count * (done + 1)
        for source in sent_by_diff(lexcheck, language, flags, seed, inputs):
            if source not in seen and len(sources) < count:
                seen.add(source)
                sources.append(source)
        if len(sources) == earlier:
            raise SystemExit(f"{language}: diff sends only {earlier} distinct inputs")
    return sources
