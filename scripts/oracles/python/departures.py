"""Where CPython's tokenizer does not do what chapter 2 of the language reference says."""

import re
from collections.abc import Iterator
from itertools import pairwise

from comparing import Departure, Difference, Token

LINE_START = rb"(?:\A(?:\xef\xbb\xbf)?|[\r\n])"
JOIN = rb"\\(?:\r\n?|\n)"


def is_about_indentation(it: Difference) -> bool:
    if it.aspect == "acceptance":
        error = (it.grammar.errors or it.implementation.errors)[0]
        return (
            error.code in ("bad-dedent", "bad-tabs") or "indentation" in error.message
        )
    kinds = {token.kind for token in (it.expected, it.actual) if token}
    return bool(kinds & {"indent", "dedent"})


def is_join_at_margin(it: Difference) -> bool:
    line = LINE_START + rb"(?:[ \t\f]*\f)?" + JOIN + rb"\f*[ \t]"
    return is_about_indentation(it) and bool(re.search(line, it.source))


def is_tab_before_join(it: Difference) -> bool:
    line = LINE_START + rb"[ \t\f]*\t *" + JOIN
    return is_about_indentation(it) and bool(re.search(line, it.source))


def is_number_before_keyword(it: Difference) -> bool:
    if not it.grammar.accepted() or it.implementation.accepted():
        return False
    touching = {
        (it.text(number), it.text(word))
        for number, word in pairwise(it.grammar.tokens)
        if number.kind in ("integer", "float", "imaginary") and number.end == word.start
    }
    message = it.implementation.errors[0].message
    return bool(re.match(r"invalid \w+ literal", message)) and any(
        (number, word) == (b"0", b"or") or word in (b"as", b"async", b"from")
        for number, word in touching
    )


def in_specifiers(it: Difference, tokens: list[Token]) -> Iterator[tuple[Token, bool]]:
    """Each token that comes in a format specifier, and whether that has had a field already."""
    places = ["code"]
    for token in tokens:
        text, place = it.text(token), places[-1]
        if place in ("specifier", "after a field"):
            yield token, place == "after a field"
        if token.kind == "fstring_start":
            places.append("text")
        elif token.kind == "fstring_middle":
            continue
        elif text == b"{" and place not in ("code", "field"):
            places[-1] = "text" if place == "text" else "after a field"
            places.append("field")
        elif text in (b"(", b"[", b"{"):
            places.append("code")
        elif text == b":" and place == "field":
            places[-1] = "specifier"
        elif token.kind == "fstring_end" or text in (b")", b"]", b"}"):
            places = places[:-1] or ["code"]


def is_quote_in_specifier(it: Difference) -> bool:
    found = in_specifiers(it, it.implementation.tokens)
    return not it.grammar.accepted() and any(
        token.kind == "fstring_end" for token, _ in found
    )


def is_doubled_brace_in_specifier(it: Difference) -> bool:
    accepting = it.grammar if it.grammar.accepted() else it.implementation
    return any(
        had_field and b"{{" in it.source[token.start : token.end + 1]
        for token, had_field in in_specifiers(it, accepting.tokens)
    )


DEPARTURES: list[Departure] = [
    Departure(
        "after a backslash at the margin, the next line's blanks count as indentation",
        "section 2.1.8",
        is_join_at_margin,
    ),
    Departure(
        "in indentation before a backslash, a tab counts as spaces in the check for mixed tabs",
        "section 2.1.8",
        is_tab_before_join,
    ),
    Departure(
        "it rejects `0or`, and a number that touches `as`, `async` or `from`",
        "section 2.1.9",
        is_number_before_keyword,
    ),
    Departure(
        "its tokenizer lets a string end inside a format specifier, as in `f'{a:'}`",
        "section 2.4.3",
        is_quote_in_specifier,
    ),
    Departure(
        "in a format specifier, it takes `{{` for text once a nested field has gone by",
        "section 2.4.3",
        is_doubled_brace_in_specifier,
    ),
]
