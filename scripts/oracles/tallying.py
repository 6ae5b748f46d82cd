"""Sorts the sources of a comparison by their outcome, and prints the counts."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from comparing import Departure, Difference, Reply, ValueCounts, first_difference

ACCEPTED = "agreed: both accept"
REJECTED = "agreed: both reject"
UNLISTED = "UNLISTED"
# How many bytes of a source are shown on each side of a difference.
CONTEXT = 60


class Example(NamedTuple):
    # The file's path, or nothing for a generated input.
    origin: str
    difference: Difference

    def __str__(self) -> str:
        source, grammar, implementation, aspect, expected, actual = self.difference
        if aspect == "acceptance":
            error = (grammar.errors or implementation.errors)[0]
            who = "grammar" if grammar.errors else "implementation"
            at = error.start or 0
            what = f"only the {who} rejects it, at {error.start}: {error.message!a}"
        else:
            at = min(token.start for token in (expected, actual) if token)
            what = f"the grammar has {expected}, and the implementation {actual}"
        start = max(at - CONTEXT, 0) if len(source) > 2 * CONTEXT else 0
        shown = source[start : start + 2 * CONTEXT].decode(errors="replace")
        place = f" (from byte {start} of {len(source)})"
        cut = place if len(source) > 2 * CONTEXT else ""
        return f"{self.origin} {shown!a}{cut}\n        {what}".lstrip()


def label(departure: Departure) -> str:
    return f"departure from {departure.section}: {departure.about}"


def listed(counts: Counter[str]) -> str:
    each = ", ".join(f"{name} {count}" for name, count in counts.most_common())
    return f"{counts.total()} ({each})" if counts else "0"


class Tally:
    """Each source has one outcome, and up to `keep` of the shortest that differ are kept for each."""

    def __init__(
        self, types: Mapping[str, str], departures: Sequence[Departure], keep: int
    ) -> None:
        self.types = types
        self.departures = departures
        self.keep = keep
        self.outcomes: Counter[str] = Counter()
        self.examples: defaultdict[str, list[Example]] = defaultdict(list)
        self.resting = 0
        self.rulings: Counter[str] = Counter()
        # For each code of the implementation's warnings, the outcomes of the sources that have it.
        self.warned: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.tokens = 0
        self.values = ValueCounts()

    def add(self, origin: str, source: str, grammar: Reply, actual: Reply) -> None:
        self.resting += bool(grammar.rulings)
        self.rulings.update(grammar.rulings)
        if difference := first_difference(source, grammar, actual, self.types):
            outcome = self.explain(difference)
            examples = self.examples[outcome]
            examples.append(Example(origin, difference))
            examples.sort(key=lambda it: len(it.difference.source))
            del examples[self.keep :]
        elif grammar.accepted():
            outcome = ACCEPTED
            self.tokens += len(grammar.tokens)
            self.values.add(grammar, actual)
        else:
            outcome = REJECTED
        self.outcomes[outcome] += 1
        for code in {it.code or "with no code" for it in actual.warnings}:
            self.warned[code]["differ" if difference else outcome] += 1

    def explain(self, difference: Difference) -> str:
        # A departure comes first, since its test is narrow and a ruling covers a whole source.
        for departure in self.departures:
            if departure.explains(difference):
                return label(departure)
        if rulings := difference.grammar.rulings:
            return f"differs, with the ruling {' and '.join(sorted(rulings))}"
        return UNLISTED

    def report(self, show_listed: bool) -> None:
        total = self.outcomes.total()
        fixed = [ACCEPTED, REJECTED, *map(label, self.departures)]
        ruled = sorted(self.outcomes.keys() - {*fixed, UNLISTED})
        for outcome in [*fixed, *ruled, UNLISTED]:
            count = self.outcomes[outcome]
            print(f"  {count:7} {count / total:7.2%}  {outcome}")
            if show_listed or outcome == UNLISTED:
                for example in self.examples[outcome]:
                    print(f"      {example}")
        print(f"  sources that rest on a ruling: {self.resting}")
        for ruling, count in self.rulings.most_common():
            print(f"    {ruling}: {count}")
        for code, outcomes in sorted(self.warned.items()):
            print(f"  sources with the warning {code}: {listed(outcomes)}")
        print(f"  tokens in the sources that both accept and agree on: {self.tokens}")
        print(f"    values compared: {listed(self.values.compared)}")
        unstated = listed(self.values.only_implementation)
        print(f"    not compared, as the grammar states none: {unstated}")
        missing = listed(self.values.only_grammar)
        print(f"    not compared, as the implementation gives none: {missing}")
