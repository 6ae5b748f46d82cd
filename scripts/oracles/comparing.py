"""Finds the first difference between a grammar's reply and an implementation's."""

import json
import struct
from collections import Counter
from collections.abc import Callable, Mapping
from decimal import Decimal
from itertools import zip_longest
from typing import Literal, NamedTuple

Aspect = Literal["acceptance", "kind", "span", "value"]


class Token(NamedTuple):
    kind: str
    # Offsets in bytes.
    start: int
    end: int
    # A JSON number is kept as it was spelt.
    value: str | None

    def __str__(self) -> str:
        value = "" if self.value is None else f" = {self.value[:80]!a}"
        return f"{self.kind} {self.start}..{self.end}{value}"


class Error(NamedTuple):
    start: int | None
    end: int | None
    code: str | None
    message: str


class Reply(NamedTuple):
    # Without `eof`.
    tokens: list[Token]
    errors: list[Error]
    rulings: list[str]
    # An adapter may warn that it reached its answer in a less certain way.
    warnings: list[Error]

    def accepted(self) -> bool:
        return not self.errors


class Difference(NamedTuple):
    """The first thing on which the two replies to a source differ."""

    source: bytes
    grammar: Reply
    implementation: Reply
    aspect: Aspect
    # The first tokens that differ. One is `None` if its reply has ended, and both are if
    # the aspect is acceptance.
    expected: Token | None = None
    actual: Token | None = None

    def text(self, token: Token) -> bytes:
        return self.source[token.start : token.end]


class Departure(NamedTuple):
    """A way in which the implementation does not do what the language's spec says."""

    about: str
    section: str
    # Whether a difference is this departure. Keep it narrow: it hides whatever it takes.
    explains: Callable[[Difference], bool]


def read_reply(line: bytes, request: int) -> Reply:
    reply = json.loads(line, parse_float=str)
    if reply.get("id") != request or "error" in reply:
        raise SystemExit(f"request {request} got the reply {line[:400]!r}")
    tokens = [
        Token(it["kind"], it["start"], it["end"], spell(it.get("value")))
        for it in reply.get("tokens") or []
        if it["kind"] != "eof"
    ]
    errors: list[Error] = []
    warnings: list[Error] = []
    for it in reply.get("diagnostics") or []:
        (warnings if it.get("severity") == "warning" else errors).append(
            Error(it.get("start"), it.get("end"), it.get("code"), it.get("message", ""))
        )
    return Reply(tokens, errors, reply.get("rulings") or [], warnings)


def spell(value: str | int | None) -> str | None:
    return value if value is None or isinstance(value, str) else json.dumps(value)


def same_float(expected: str, actual: str) -> bool:
    return struct.pack("d", float(expected)) == struct.pack("d", float(actual))


def same_value(expected: str, actual: str, compared_as: str) -> bool:
    try:
        match compared_as:
            case "integer":
                return Decimal(expected) == Decimal(actual)
            case "float" | "double":
                return same_float(expected, actual)
            case _:
                return expected == actual
    except (ArithmeticError, ValueError):
        return False


def differing_aspect(
    expected: Token | None, actual: Token | None, types: Mapping[str, str]
) -> Aspect | None:
    if expected is None or actual is None or expected.kind != actual.kind:
        return "kind"
    # An empty token, such as a dedent, only has to come at its turn.
    if expected.start == expected.end:
        return None
    if (expected.start, expected.end) != (actual.start, actual.end):
        return "span"
    if expected.value is None or actual.value is None:
        return None
    same = same_value(expected.value, actual.value, types[expected.kind])
    return None if same else "value"


def first_difference(
    source: str, grammar: Reply, implementation: Reply, types: Mapping[str, str]
) -> Difference | None:
    """`types` says for each kind how its values compare."""
    if grammar.accepted() != implementation.accepted():
        return Difference(source.encode(), grammar, implementation, "acceptance")
    if not grammar.accepted():
        return None
    for expected, actual in zip_longest(grammar.tokens, implementation.tokens):
        if aspect := differing_aspect(expected, actual, types):
            return Difference(
                source.encode(), grammar, implementation, aspect, expected, actual
            )
    return None


class ValueCounts:
    """How many values were compared, and how many only one side gave, by kind."""

    def __init__(self) -> None:
        self.compared: Counter[str] = Counter()
        self.only_grammar: Counter[str] = Counter()
        self.only_implementation: Counter[str] = Counter()

    def add(self, grammar: Reply, implementation: Reply) -> None:
        """Counts two replies that accept a source and agree on it."""
        for expected, actual in zip(grammar.tokens, implementation.tokens, strict=True):
            if expected.start == expected.end:
                continue
            if expected.value is not None and actual.value is not None:
                self.compared[expected.kind] += 1
            elif expected.value is not None:
                self.only_grammar[expected.kind] += 1
            elif actual.value is not None:
                self.only_implementation[expected.kind] += 1
