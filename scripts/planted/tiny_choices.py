"""Chooses random bugs for the tiny lexer, and says how their triggers relate."""

import itertools
from collections.abc import Iterable
from functools import cache
from random import Random

from tiny_bugs import EFFECTS, Bug, Trigger
from tiny_lexer import ESCAPES, KEYWORDS, OPERATORS, lex

# The sorts that each command can see, with their weights. Hangs are rare because they are slow.
SHARED = {"span": 4, "position": 4, "crash": 3, "hang": 0.5}
SORTS = {
    "diff": SHARED | {"rejection": 4, "kind": 4, "value": 4},
    "fuzz": SHARED | {"text": 4, "lost": 4, "value": 1},
}
KINDS = ["name", "keyword", "integer", "float", "string", "operator"]
WORDS = ["host", "memory", "type", "total", "mask"]


def triggers(kind: str, test: str, arguments: Iterable[str]) -> list[Trigger]:
    return [Trigger(kind, test, argument) for argument in arguments]


NON_ASCII = [Trigger("string", "non-ascii"), *triggers("string", "utf8-width", "234")]
# A family is chosen first, so that the many operators do not crowd out the rest.
FAMILIES = [
    triggers("operator", "is", OPERATORS),
    triggers("operator", "is", [it for it in OPERATORS if len(it) > 1]),
    triggers("keyword", "is", KEYWORDS) + triggers("name", "is", WORDS),
    [Trigger(kind, "every") for kind in [*KINDS, "comment"]],
    triggers("name", "holds", "_2Z")
    + triggers("integer", "holds", "xF")
    + triggers("float", "holds", "eE-")
    + triggers("string", "holds", " '/"),
    triggers("name", "starts", "_F")
    + triggers("operator", "starts", "<>!")
    + triggers("integer", "starts", ["0", "0x"])
    + triggers("comment", "starts", ["//", "/*"]),
    triggers("name", "ends", "_2")
    + triggers("operator", "ends", "=>")
    + triggers("float", "ends", "0"),
    triggers("string", "escape", [*ESCAPES, r"\x"]),
    triggers("name", "longer", ["8", "31"])
    + triggers("integer", "longer", ["3", "9"])
    + triggers("string", "longer", ["10"]),
    [
        Trigger(kind, "after", earlier)
        for kind in ["name", "integer", "string"]
        for earlier in ["(", ".", "-", "=", "let"]
    ],
    [*NON_ASCII, Trigger("comment", "non-ascii"), Trigger("comment", "multiline")],
    [Trigger(kind, "last") for kind in KINDS],
]

# Triggers are compared on every one or two of these tokens, with and without a blank at the end.
# A trigger needs some that set it off, and it helps if they set off little else.
SAMPLES = [
    *OPERATORS,
    *KEYWORDS,
    *WORDS,
    *["a", "_", "_a", "a_", "a_a", "a2", "a2a", "Z", "F", "a" * 9, "a" * 32],
    *[
        "0",
        "1",
        "1111",
        "1" * 10,
        "0x1",
        "0xF",
        "1.1",
        "1.0",
        "1.1e1",
        "1.1E1",
        "1.1e-1",
    ],
    *[
        f'"{it}"'
        for it in ["", " ", "'", "/", "é", "€", "😀", r"\x41", "a" * 9, *ESCAPES]
    ],
    *["//", "//é", "/**/", "/*é*/", "/*\n*/"],
]
PROBES = [
    lex(f"{first}{second}{end}")
    for first in ["", *(f"{it}\n" for it in SAMPLES)]
    for second, end in itertools.product(SAMPLES, ["", "\n"])
]


@cache
def hits(trigger: Trigger) -> frozenset[tuple[int, int]]:
    """The probes that set `trigger` off, each with the index of the token that does."""
    return frozenset(
        (number, index)
        for number, tokens in enumerate(PROBES)
        for index in trigger.places(tokens)
    )


def is_covered(bug: Bug, others: Iterable[Bug]) -> bool:
    """Whether every probe that triggers `bug` triggers one of the `others` too."""
    theirs = {number for other in others for number, _ in hits(other.trigger)}
    return all(number in theirs for number, _ in hits(bug.trigger))


def are_one_crash(a: Bug, b: Bug) -> bool:
    """Whether both crash on the same line with the same message, and so count as one bug."""
    return a.sort == b.sort == "crash" and a.effect == b.effect != "silent"


def are_unrelated(a: Bug, b: Bug) -> bool:
    """Whether no token triggers both, and each can be triggered without the other."""
    overlap = hits(a.trigger) & hits(b.trigger)
    return not (overlap or is_covered(a, [b]) or is_covered(b, [a]))


def is_triggered(source: str, bugs: Iterable[Bug]) -> bool:
    tokens = lex(source)
    return any(bug.trigger.places(tokens) for bug in bugs)


def is_sensible(bug: Bug) -> bool:
    """Whether the effect can show on such a token, and leaves a lexer that is worth a search."""
    kind, test, argument = bug.trigger
    if bug.sort in ("rejection", "crash", "hang"):
        return test != "every" or kind == "float"
    match bug.effect:
        case "split":
            return kind == "operator" and test == "is" and argument[1:] in OPERATORS
        case "uncooked":
            return test == "escape"
        case "mojibake":
            return bug.trigger in NON_ASCII
        case "altered":
            return kind in ("name", "integer", "float", "string")
        case effect if effect.startswith("later-"):
            return test != "last"
    return kind != "comment"


def choose_sort(random: Random, command: str) -> str:
    return random.choices(list(SORTS[command]), list(SORTS[command].values()))[0]


def choose_bugs(random: Random, command: str, sort: str, count: int) -> list[Bug]:
    """Bugs with different triggers: `count` of them, unless the sort has fewer."""
    if (command, sort) == ("fuzz", "value"):
        chosen = random.sample(NON_ASCII, min(count, len(NON_ASCII)))
        return [Bug(sort, "mojibake", trigger) for trigger in chosen]
    bugs: dict[Trigger, Bug] = {}
    while len(bugs) < count:
        trigger = random.choice(random.choice(FAMILIES))
        possible = [Bug(sort, effect, trigger) for effect in EFFECTS[sort]]
        if sensible := list(filter(is_sensible, possible)):
            bugs[trigger] = random.choice(sensible)
    return list(bugs.values())
