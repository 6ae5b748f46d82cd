"""A lexer for calc, standing in for yours. It knows nothing of lexcheck."""

import re
from collections.abc import Iterator
from typing import NamedTuple

PATTERN = re.compile(
    r"(?P<SPACE>[ \t\r\n]+)|(?P<COMMENT>#[^\n]*)"
    r"|(?P<NAME>[A-Za-z_][A-Za-z0-9_]*)|(?P<NUMBER>[0-9][A-Za-z0-9_]*)"
    r"|(?P<OP_POWER>\*\*)|(?P<OP_SINGLE>[-+*/=()])"
)


class Token(NamedTuple):
    kind: str
    start: int
    end: int
    value: str


class LexError(Exception):
    def __init__(self, code: str, offset: int) -> None:
        super().__init__(f"{code} at offset {offset}")
        self.code = code
        self.offset = offset


def tokenize(source: str) -> Iterator[Token]:
    offset = 1 if source.startswith("\ufeff") else 0  # past a byte-order mark
    while offset < len(source):
        found = PATTERN.match(source, offset)
        if found is None or found.lastgroup is None:
            raise LexError("unexpected-character", offset)
        if found.lastgroup == "NUMBER" and not found[0].isdigit():
            raise LexError("invalid-number", offset)
        if found.lastgroup != "SPACE":
            yield Token(found.lastgroup, offset, found.end(), found[0])
        offset = found.end()
