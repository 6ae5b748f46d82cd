"""Speaks the protocol for CPython 3.13's C tokenizer.

The module `tokenize` runs that tokenizer with `extra_tokens=True`, which turns off its checks of
numbers, names and brackets. This runs it as the compiler does. The tokenizer does not look inside
literals, so CPython's parser evaluates each of them alone.
"""

import ast
import importlib
import json
import keyword
import re
import sys
import token
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

# The module is private, and has no type stubs.
TokenizerIter = importlib.import_module("_tokenize").TokenizerIter
BOM = "\ufeff"
LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
LAYOUT = {"NEWLINE", "INDENT", "DEDENT"}
LITERALS = {
    int: "integer",
    float: "float",
    complex: "imaginary",
    str: "string",
    bytes: "bytes",
}


class Piece(NamedTuple):
    """A token as CPython gives it, but with its span in bytes."""

    type: str
    text: str
    start: int
    end: int


@dataclass
class FString:
    """An f-string that has begun and not yet ended."""

    opener: str
    open_braces: int = 0


def pieces(source: str) -> Iterator[Piece]:
    # Python drops a byte-order mark and turns each line break into LF before its tokenizer sees them.
    lines = LINE.findall(source.removeprefix(BOM))
    skipped = len(BOM.encode()) if source.startswith(BOM) else 0
    starts = list(accumulate((len(it.encode()) for it in lines), initial=skipped))
    translated = (re.sub(r"\r\n?", "\n", it) for it in lines)

    def offset(line: int, column: int) -> int:
        return starts[line - 1] + len(lines[line - 1][:column].encode())

    last_end = skipped
    for number, text, start, end, _ in TokenizerIter(
        translated.__next__, extra_tokens=False
    ):
        name = token.tok_name[number]
        if name in LAYOUT:
            # CPython gives an indent or a dedent no column, and lets a newline cover a comment.
            yield Piece(name, "", last_end, last_end)
        elif name != "ENDMARKER":
            last_end = offset(*end)
            yield Piece(name, text, offset(*start), last_end)


def with_whole_texts(source: str) -> Iterator[Piece]:
    """The pieces, with each run of an f-string's text as one.

    CPython cuts a run after a doubled brace or a named escape, and may give an empty one.
    """
    encoded = source.encode()
    start = None
    for piece in pieces(source):
        if piece.type == "FSTRING_MIDDLE":
            start = piece.start if start is None else start
            continue
        if start is not None and start < piece.start:
            text = encoded[start : piece.start].decode()
            yield Piece("FSTRING_MIDDLE", text, start, piece.start)
        start = None
        yield piece


def evaluate_text(text: str, within: FString, previous: Piece) -> str:
    """The value of a run of text, from an f-string that has it in the same sort of place."""
    # A field comes after the text, since that may end in a quote or a backslash.
    body = text + "{0}"
    if within.open_braces:
        body = ("{0:" if previous.text == ":" else "{0:{0}") + body + "}"
    tree = ast.parse(within.opener + body + within.opener.lstrip("fFrR"), mode="eval")
    constants = [it.value for it in ast.walk(tree) if isinstance(it, ast.Constant)]
    return "".join(it for it in constants if isinstance(it, str))


def evaluate_literal(text: str) -> tuple[str, str]:
    """Its kind and its value."""
    value = ast.literal_eval(text)
    kind = LITERALS[type(value)]
    if isinstance(value, bytes):
        return kind, value.decode("latin-1")
    return kind, str(value.imag if isinstance(value, complex) else value)


def tokens(source: str) -> Iterator[dict[str, object]]:
    fstrings: list[FString] = []
    previous = Piece("", "", 0, 0)
    for piece in with_whole_texts(source):
        kind, value = piece.type.lower(), None
        match piece.type:
            case "NAME":
                kind = "keyword" if keyword.iskeyword(piece.text) else "name"
            case "NUMBER" | "STRING":
                kind, value = evaluate_literal(piece.text)
            case "FSTRING_START":
                fstrings.append(FString(piece.text))
            case "FSTRING_MIDDLE":
                value = evaluate_text(piece.text, fstrings[-1], previous)
            case "FSTRING_END":
                fstrings.pop()
            case "OP":
                # Each real operator has a type of its own. This one is for `$` and the like.
                raise SyntaxError(f"no token starts with {piece.text}")
            case _ if piece.type not in LAYOUT:
                kind = "operator"
                if fstrings:
                    fstrings[-1].open_braces += {"{": 1, "}": -1}.get(piece.text, 0)
        # The protocol's values cannot hold a lone surrogate.
        if value is not None and re.search("[\ud800-\udfff]", value):
            value = None
        yield {"kind": kind, "start": piece.start, "end": piece.end, "value": value}
        previous = piece


def reply_to(source: str) -> dict[str, object]:
    try:
        return {"tokens": list(tokens(source))}
    # For a bad escape in a format specifier, CPython lets the decoder's own error through.
    except (SyntaxError, UnicodeDecodeError) as error:
        return {"diagnostics": [{"message": str(error)}]}


def main() -> None:
    # By default, Python refuses a decimal integer of over 4,300 digits.
    sys.set_int_max_str_digits(0)
    for request in map(json.loads, sys.stdin):
        reply = reply_to(request["source"])
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
