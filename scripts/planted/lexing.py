"""Asks a lexer about sources, and keeps only the kinds, spans, values and acceptance of its replies."""

import json
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple


class NoReply(Exception):
    """A lexer stopped before it had answered every request."""


class Piece(NamedTuple):
    """A token with its kind, or an error with its code. Offsets count bytes."""

    start: int
    end: int
    name: str | None


class Lexing(NamedTuple):
    """What a lexer made of one source."""

    tokens: list[Piece]
    errors: list[Piece]
    # For each token, its value if it has one.
    values: list[str | None]

    def accepted(self) -> bool:
        return not self.errors

    def before(self, offset: int) -> list[Piece]:
        """The tokens that start before `offset`."""
        return [token for token in self.tokens if token.start < offset]

    def __str__(self) -> str:
        pieces = self.errors or self.tokens
        listed = ", ".join(f"{it.name} {it.start}..{it.end}" for it in pieces)
        return f"{'accepts' if self.accepted() else 'rejects'}: {listed}"


def read_reply(line: bytes, request: int) -> Lexing:
    reply = json.loads(line)
    if reply["id"] != request or "error" in reply:
        raise SystemExit(f"request {request} got the reply {line!r}")
    tokens = [Piece(it["start"], it["end"], it["kind"]) for it in reply["tokens"]]
    errors = [
        Piece(it["start"], it["end"], it.get("code"))
        for it in reply["diagnostics"]
        if it["severity"] == "error"
    ]
    return Lexing(tokens, errors, [it.get("value") for it in reply["tokens"]])


def reply_lines(
    command: Sequence[str],
    language: str,
    sources: Sequence[str],
    environment: Mapping[str, str] | None = None,
) -> Iterator[bytes]:
    """One process's reply to each source in turn. Raises NoReply if one is missing."""
    answered = 0
    # The requests wait in a file, so that neither side can block on a full pipe.
    with tempfile.TemporaryFile("w+") as requests:
        for number, source in enumerate(sources):
            request = {"id": number, "language": language, "source": source}
            print(json.dumps(request), file=requests)
        requests.seek(0)
        with subprocess.Popen(
            command, stdin=requests, stdout=subprocess.PIPE, env=environment
        ) as lexer:
            assert lexer.stdout
            for line in lexer.stdout:
                yield line
                answered += 1
    if answered < len(sources):
        raise NoReply(f"{' '.join(command)} did not answer {sources[answered]!r}")


def lex_all(
    command: Sequence[str],
    language: str,
    sources: Sequence[str],
    environment: Mapping[str, str] | None = None,
) -> Iterator[Lexing]:
    lines = reply_lines(command, language, sources, environment)
    return (read_reply(line, request) for request, line in enumerate(lines))
