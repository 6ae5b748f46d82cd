"""Where acorn 8.15.0 does not do what ECMAScript 2025 says."""

import math
import re
from itertools import zip_longest
from typing import NamedTuple

from comparing import Departure, Difference, Reply, Token


class Fork(NamedTuple):
    """Where the two lists of tokens part, even if one of the replies rejects the source."""

    # The texts of the tokens that both have before it.
    before: list[bytes]
    expected: Token | None
    actual: Token | None
    # The source from there on.
    rest: bytes
    # Whether acorn's parser had stopped by then, and left its tokenizer to guess.
    unparsed: bool


def good_tokens(reply: Reply) -> list[Token]:
    if reply.accepted():
        return reply.tokens
    return [it for it in reply.tokens if it.end <= (reply.errors[0].start or 0)]


def find_fork(it: Difference) -> Fork:
    before: list[bytes] = []
    stops = [
        warning.start or 0
        for warning in it.implementation.warnings
        if warning.code == "past-syntax-error"
    ]
    pairs = zip_longest(good_tokens(it.grammar), good_tokens(it.implementation))
    for expected, actual in pairs:
        if not expected or not actual or expected[:3] != actual[:3]:
            start = min(token.start for token in (expected, actual) if token)
            unparsed = any(stop <= start for stop in stops)
            return Fork(before, expected, actual, it.source[start:], unparsed)
        before.append(it.text(expected))
    return Fork(before, None, None, b"", False)


def runs_on_after_number(it: Difference) -> bool:
    if it.grammar.accepted() or it.grammar.errors[0].code != "invalid-number":
        return False
    error = it.grammar.errors[0]
    unchecked = rb"0[bB][01_]+[2-9]|0[oO][0-7_]+[89]|\w+n[0-9]|0[bBoOxX]\w+n.+|.+\\u.+"
    return bool(re.fullmatch(unchecked, it.source[error.start : error.end]))


def splits_last_optional_chain(it: Difference) -> bool:
    return it.aspect == "span" and find_fork(it).rest == b"?."


def keeps_division_assignment(it: Difference) -> bool:
    fork = find_fork(it)
    if not fork.expected or not fork.actual or fork.expected.kind != "regex":
        return False
    stops = [warning.start for warning in it.implementation.warnings]
    return it.text(fork.actual) == b"/=" and fork.actual.start in stops


def misses_regex(it: Difference) -> bool:
    """Only its parser finds a regular expression after these, so this needs an earlier syntax error."""
    fork = find_fork(it)
    if (
        not fork.unparsed
        or not fork.actual
        or it.text(fork.actual) not in (b"/", b"/=")
    ):
        return False
    if fork.before[-1] == b"}":
        return not {"unsure-slash", "crossed-brackets"} & set(it.grammar.rulings)
    return fork.before[-1] in (b"break", b"continue", b"debugger", b"++", b"--")


def misses_division(it: Difference) -> bool:
    fork = find_fork(it)
    if not fork.expected or it.text(fork.expected) not in (b"/", b"/="):
        return False
    # If the script parses, the regular expression was right.
    warnings = [warning.code for warning in it.implementation.warnings]
    if it.implementation.accepted() and "past-syntax-error" not in warnings:
        return False
    # To its tokenizer, `++` and `--` leave what may come next as it was.
    before = fork.before[:]
    while before[-1:] in ([b"++"], [b"--"]):
        before.pop()
    return before[-1:] == [b"of"] or before[-2:-1] == [b"?."]


def takes_escape_for_flag(it: Difference) -> bool:
    fork = find_fork(it)
    if fork.actual or not fork.expected or fork.expected.kind != "regex":
        return False
    return it.source.startswith(b"\\u", fork.expected.end)


def rounds_each_digit(it: Difference) -> bool:
    if it.aspect != "value" or not it.expected or not it.actual:
        return False
    if it.expected.kind != "number" or not re.match(
        rb"0[bBoOxX]", it.text(it.expected)
    ):
        return False
    exact, given = float(it.expected.value or 0), float(it.actual.value or 0)
    return exact > 2**53 and abs(exact - given) <= 2 * math.ulp(exact)


DEPARTURES = [
    Departure(
        "it lets a digit or a name follow some numbers, as in 0b12 and 0x1ng",
        "12.9.3",
        runs_on_after_number,
    ),
    Departure(
        "it rounds a long binary, octal or hexadecimal number more than once",
        "12.9.3.3",
        rounds_each_digit,
    ),
    Departure(
        "it splits a ?. that ends the source", "12.8", splits_last_optional_chain
    ),
    Departure(
        "it takes a name that starts with an escape for the flags of a regular expression",
        "12.9.5",
        takes_escape_for_flag,
    ),
    Departure(
        "its parser cannot turn a /= into the start of a regular expression",
        "clause 12",
        keeps_division_assignment,
    ),
    Departure(
        "it starts a regular expression after a?.do, and after an `of` that is a variable",
        "clause 12",
        misses_division,
    ),
    Departure(
        "past a syntax error, it divides after break, continue, debugger, some blocks and some prefix ++ or --",
        "clause 12",
        misses_regex,
    ),
]
