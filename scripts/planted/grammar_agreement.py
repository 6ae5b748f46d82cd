"""Compares the replies of an example grammar with those of the Rust reference.

lexcheck only supplies the inputs here. Its judge takes no part, so that it cannot excuse anything.
"""

from collections import Counter
from pathlib import Path

from lexing import Lexing, lex_all
from measure_diff import share
from sending import gather

ACCEPTED = "both accept, with the same kinds, spans and values"
UNSTATED = "the same, but the grammar leaves out a string's value"
REJECTED = "both reject"
UNLISTED = "UNLISTED difference"


def compare(grammar: Lexing, reference: Lexing) -> str:
    if not grammar.accepted() and not reference.accepted():
        return REJECTED
    if grammar.errors or reference.errors or grammar.tokens != reference.tokens:
        return UNLISTED
    result = ACCEPTED
    for token, ours, theirs in zip(grammar.tokens, grammar.values, reference.values):
        if ours is None and theirs is not None and "string" in str(token.name):
            result = UNSTATED
        elif token.name == "float" and ours and theirs:
            if float(ours).hex() != float(theirs).hex():
                return UNLISTED
        elif ours != theirs:
            return UNLISTED
    return result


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
            result = compare(grammar, reference)
            counts[result] += 1
            if result == UNLISTED:
                print(f"  {UNLISTED} on {source!r}")
                print(f"    the grammar {grammar}\n    the reference {reference}")
                print(f"    values {grammar.values} and {reference.values}")
        for result in [ACCEPTED, UNSTATED, REJECTED, UNLISTED]:
            print(f"  {result}: {share(counts[result], len(sources))}")
        unlisted += counts[UNLISTED]
    return not unlisted
