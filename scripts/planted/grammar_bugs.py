"""Counts the planted bugs that `diff` finds when a declared grammar is all it has."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from build import Bug, read_bugs, switched_on
from lexing import Lexing, NoReply, Piece, lex_all
from measure_diff import Bench, Json, share

FILES = ["grammar_bugs.toml", "bugs.toml"]
# The sorts of bug that change kinds, spans, values or acceptance.
SORTS = {"kind", "split", "span", "value", "acceptance", "rejection"}
# Its sort is "span", but it moves only errors and no token.
NOT_IN_TOKENS = {"errors-at-start"}


def measured_bugs(file: str, languages: list[str]) -> list[Bug]:
    return [
        bug
        for bug in read_bugs(file)
        if bug.language in languages
        and bug.sort in SORTS
        and bug.name not in NOT_IN_TOKENS
    ]


def outcome(lexing: Lexing) -> tuple[bool, list[tuple[Piece, str | None]]]:
    """Acceptance, and the tokens before any error. How a lexer recovers is its own choice."""
    tokens = lexing.before(lexing.errors[0].start) if lexing.errors else lexing.tokens
    return lexing.accepted(), list(zip(tokens, lexing.values))


def changes(bench: Bench, bug: Bug, source: str) -> bool:
    """Whether `bug` changes the kinds, spans, values or acceptance of `source`. A crash does not count."""
    [right] = lex_all([bench.lexer], bug.language, [source], switched_on([]))
    try:
        [wrong] = lex_all([bench.lexer], bug.language, [source], switched_on([bug]))
    except NoReply:
        return False
    return outcome(wrong) != outcome(right)


def check_witnesses(bench: Bench, bugs: list[Bug]) -> None:
    idle = [
        bug.name
        for bug in bugs
        if bug.witness is None or not changes(bench, bug, bug.witness)
    ]
    if idle:
        raise SystemExit(f"no witness shows what these bugs change: {', '.join(idle)}")
    print(f"each of {len(bugs)} bugs in {FILES[0]} shows on its witness", flush=True)


def is_found(bench: Bench, grammars: Path, bug: Bug) -> bool:
    """Searches with the default bounds, and prints a line about the result.

    A finding alone might be a false alarm, so one of its sources must be one that the bug changes.
    """
    suite = str(grammars / bug.language)
    ran = bench.call([bug], "diff", "--suite", suite, "--json", "-")
    if ran.returncode not in (0, 1):
        raise SystemExit(f"{bug.name}: diff could not run:\n{ran.stderr}")
    search: Json = json.loads(ran.stdout)
    sources = [
        source
        for finding in search["findings"]
        for source in [finding["source"], *finding.get("others", [])]
    ]
    shown = [source for source in sources if changes(bench, bug, source)]
    result = f"found on {min(shown, key=len)!r:.60}" if shown else "MISSED"
    extent = f"{search['inputs']} inputs{'' if search['complete'] else ', incomplete'}"
    print(f"  {bug.language} {bug.name}: {result} ({extent})", flush=True)
    return bool(shown)


def measure(
    bench: Bench, grammars: Path, languages: list[str], only: list[str], jobs: int
) -> None:
    """Prints the misses and the share found. With `only`, searches for just those bugs."""
    groups = {file: measured_bugs(file, languages) for file in FILES}
    every = [bug for bugs in groups.values() for bug in bugs]
    if unknown := set(only) - {bug.name for bug in every}:
        raise SystemExit(f"not among the measured bugs: {', '.join(sorted(unknown))}")
    check_witnesses(bench, groups[FILES[0]])

    chosen = [bug for bug in every if not only or bug.name in only]
    with ThreadPoolExecutor(jobs) as pool:
        results = pool.map(lambda bug: is_found(bench, grammars, bug), chosen)
        found = dict(zip(chosen, results))
    for bug in chosen:
        if not found[bug]:
            print(f"missed {bug.language} {bug.name}: {bug.about}")
    for name, bugs in [*groups.items(), ("together", every)]:
        if searched := [found[bug] for bug in bugs if bug in found]:
            print(f"found, {name}: {share(sum(searched), len(searched))}")
