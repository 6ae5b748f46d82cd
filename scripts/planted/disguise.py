"""Passes on a lexer's replies as one with other habits would give them.

    lexcheck diff vibefun -- python3 scripts/planted/disguise.py renamed,utf16 lexcheck serve

The lexer must speak the suite's names and count in bytes. Its bugs come through unchanged.
"""

import json
import re
import subprocess
import sys
import zlib
from typing import Any

Json = dict[str, Any]
# Each group holds habits that exclude each other.
HABITS = [
    ["renamed", "kind-per-operator"],
    ["keywords-as-names", "reserved-words-as-names", "one-number-kind"],
    ["trivia"],
    ["error-tokens", "own-codes", "stops"],
    ["raw-values", "no-values"],
    ["chars", "utf16"],
    ["inclusive"],
    ["offsets-from-one"],
    ["columns-from-zero"],
    ["tab-stops"],
    ["texts", "only-texts", "only-positions", "only-kinds"],
]
# What the specs say of counting rules these out.
UNLAWFUL = {
    "concerto": {
        "chars",
        "utf16",
        "offsets-from-one",
        "columns-from-zero",
        "tab-stops",
    },
    "vibefun": {"tab-stops"},
}
FIELDS = {
    "only-texts": ["kind", "text", "value"],
    "only-positions": ["kind", "line", "column", "value"],
    "only-kinds": ["kind"],
}


def opaque(name: str) -> str:
    """A name that says nothing of what it stands for."""
    return f"K{zlib.crc32(name.encode()) % 100_000}"


def with_trivia(source: bytes, tokens: list[Json], stop: int) -> list[Json]:
    """Adds tokens for the text between the others, up to the byte `stop`."""
    filled, end = [], 0
    for token in tokens:
        gap = source[end : token["start"]] if token["start"] <= stop else b""
        for found in re.finditer(rb"\s+|\S(?s:.*\S)?", gap):
            kind = "space" if found.group().isspace() else "comment"
            span = {"start": end + found.start(), "end": end + found.end()}
            filled.append({"kind": kind, **span})
        filled.append(token)
        end = max(end, token["end"])
    return filled


def kind_of(token: Json, habits: set[str]) -> str:
    kind: str = token["kind"]
    if "keywords-as-names" in habits and kind == "keyword":
        kind = "identifier"
    if "reserved-words-as-names" in habits and kind in ("keyword", "boolean"):
        kind = "identifier"
    if "one-number-kind" in habits and kind in ("integer", "float"):
        kind = "number"
    if "kind-per-operator" in habits and kind in ("keyword", "operator", "punctuation"):
        kind += token["text"]
    return opaque(kind) if habits & {"renamed", "kind-per-operator"} else kind


def count(text: bytes, habits: set[str]) -> int:
    decoded = text.decode(errors="ignore")
    if "utf16" in habits:
        return len(decoded.encode("utf-16-le")) // 2
    return len(decoded) if "chars" in habits else len(text)


def recount(source: bytes, item: Json, habits: set[str], language: str) -> None:
    start, end = item["start"], item["end"]
    if "column" in item:
        breaks = rb"\r\n|\r|\n" if language == "cursive" else rb"\n"
        line = re.split(breaks, source[:start].removeprefix(b"\xef\xbb\xbf"))[-1]
        plain = {"chars"} if language != "cursive" else set()
        unit = habits & {"chars", "utf16"} or plain
        if "tab-stops" in habits and b"\t" in line:
            line = re.sub(
                rb"(?<![^\t])[^\t]*\t", lambda it: pad(it.group(), unit), line
            )
        if language != "concerto":
            before = source[:start].removeprefix(b"\xef\xbb\xbf")
            item["column"] += count(line, unit) - count(
                re.split(breaks, before)[-1], plain
            )
        item["column"] -= "columns-from-zero" in habits
    base = "offsets-from-one" in habits
    item["start"] = count(source[:start], habits) + base
    item["end"] = count(source[:end], habits) + base - ("inclusive" in habits)


def pad(text: bytes, unit: set[str]) -> bytes:
    """As many spaces as `text` is wide. It starts at a tab stop, and ends in a tab."""
    return b" " * ((count(text[:-1], unit) // 8 + 1) * 8)


def disguise(request: Json, reply: Json, habits: set[str]) -> Json:
    source, language = request["source"].encode(), request["language"].split("@")[0]
    tokens, diagnostics = reply["tokens"], reply["diagnostics"]
    errors = [it for it in diagnostics if it.get("severity", "error") == "error"]
    stop = errors[0]["start"] if errors else len(source)
    if "trivia" in habits:
        tokens = with_trivia(source, tokens, stop)
    if "stops" in habits and errors:
        tokens, diagnostics = [it for it in tokens if it["end"] <= stop], errors[:1]
    if "error-tokens" in habits and errors:
        bad = [
            {"kind": "oops", "start": it["start"], "end": it["end"]} for it in errors
        ]
        tokens, diagnostics = sorted(bad + tokens, key=lambda it: it["start"]), []
    for token in tokens:
        token["text"] = source[token["start"] : token["end"]].decode(errors="ignore")
        token["kind"] = kind_of(token, habits)
        if "raw-values" in habits and "value" in token:
            token["value"] = token["text"]
        if "no-values" in habits:
            token.pop("value", None)
        if not habits & {"texts", "only-texts"}:
            del token["text"]
    for diagnostic in diagnostics:
        diagnostic.pop("or", None)
        if "own-codes" in habits:
            diagnostic["code"] = opaque(diagnostic["code"])
    for item in [*tokens, *diagnostics, *reply.get("docs", [])]:
        recount(source, item, habits, language)
    for habit in habits & FIELDS.keys():
        tokens = [{key: it[key] for key in FIELDS[habit] if key in it} for it in tokens]
    return reply | {"tokens": tokens, "diagnostics": diagnostics}


def main() -> None:
    habits, pipe = set(sys.argv[1].split(",")), subprocess.PIPE
    with subprocess.Popen(sys.argv[2:], stdin=pipe, stdout=pipe) as lexer:
        assert lexer.stdin and lexer.stdout
        for line in sys.stdin.buffer:
            lexer.stdin.write(line)
            lexer.stdin.flush()
            answer = lexer.stdout.readline()
            if not answer:
                sys.exit(lexer.wait() or 1)
            reply = disguise(json.loads(line), json.loads(answer), habits)
            print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
