"""Compares the replies of an example grammar with those of the Rust reference.

lexcheck only supplies the inputs here. Its judge takes no part, so that it cannot excuse anything.
"""

from collections import Counter
from pathlib import Path

from lexing import Lexing, Piece, lex_all
from measure_diff import share
from sending import gather

ACCEPTED = "both accept, with the same kinds and spans"
REJECTED = "both reject"
OVERFLOW = "listed difference: an integer out of range"
LONG_FENCE = "listed difference: a raw string with more than four `#`"
UNLISTED = "UNLISTED difference"


def is_overflow(grammar: Lexing, reference: Lexing) -> bool:
    """Whether all that differs is that the grammar has an integer for each overflow."""
    integers = [Piece(it.start, it.end, "integer") for it in reference.errors]
    return (
        grammar.accepted()
        and {error.name for error in reference.errors} == {"integer-overflow"}
        and grammar.tokens == sorted(reference.tokens + integers)
    )


def is_long_fence(source: str, grammar: Lexing, reference: Lexing) -> bool:
    """Whether the two agree up to such a raw string, whose first `#` the grammar rejects."""
    if grammar.accepted() or not reference.accepted():
        return False
    start = grammar.errors[0].start - len("r")
    return (
        source.encode().startswith(b"r#####", start)
        and any(it.start == start and it.name == "string" for it in reference.tokens)
        and grammar.before(start) == reference.before(start)
    )


def compare(source: str, grammar: Lexing, reference: Lexing) -> str:
    if not grammar.accepted() and not reference.accepted():
        return REJECTED
    if grammar.accepted() and grammar == reference:
        return ACCEPTED
    if is_overflow(grammar, reference):
        return OVERFLOW
    if is_long_fence(source, grammar, reference):
        return LONG_FENCE
    return UNLISTED


def agrees(lexcheck: str, grammars: Path, language: str, inputs: int) -> bool:
    """Prints the counts and every unlisted difference, and says whether there was none."""
    suite = ["--suite", str(grammars / language)]
    seen: set[str] = set()
    halves = {
        "the grammar": gather(lexcheck, language, suite, inputs // 2, seen),
        "the bundled language": gather(
            lexcheck, language, [], inputs - len(seen), seen
        ),
    }
    unlisted = 0
    for origin, sources in halves.items():
        print(f"{language}, {len(sources)} inputs from {origin}:", flush=True)
        of_grammar = lex_all([lexcheck, "serve", *suite], language, sources)
        of_reference = lex_all([lexcheck, "serve"], language, sources)
        counts: Counter[str] = Counter()
        for source, grammar, reference in zip(
            sources, of_grammar, of_reference, strict=True
        ):
            result = compare(source, grammar, reference)
            counts[result] += 1
            if result == UNLISTED:
                print(f"  {UNLISTED} on {source!r}")
                print(f"    the grammar {grammar}\n    the reference {reference}")
        for result in [ACCEPTED, REJECTED, OVERFLOW, LONG_FENCE, UNLISTED]:
            print(f"  {result}: {share(counts[result], len(sources))}")
        unlisted += counts[UNLISTED]
    return not unlisted
