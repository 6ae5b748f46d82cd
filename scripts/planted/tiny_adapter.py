"""The tiny lexer as a stream adapter, with the bugs that its arguments name.

    lexcheck diff tiny --suite scripts/planted/tiny --offsets chars -- \\
        python3 scripts/planted/tiny_adapter.py 'span:early-end:operator:is:**'

With `--trivia`, it also reports blanks and comments, so that `fuzz` can see lost text.
"""

import json
import os
import sys
import time
from typing import Any

from tiny_bugs import Bug, parse
from tiny_lexer import TRIVIA, Token, cook, lex, value

Json = dict[str, Any]
MISTAKEN_FOR = {"name": "keyword", "integer": "float", "float": "integer"}
# The field that an effect moves, and by how much.
MOVES = {
    "early-start": ("start", -1),
    "late-start": ("start", 1),
    "early-end": ("end", -1),
    "late-end": ("end", 1),
    "own-column": ("column", 1),
}


def entry(token: Token) -> Json:
    kind, text, start, line, column = token
    span = {"start": start, "end": start + len(text), "line": line, "column": column}
    return {"kind": kind, "text": text, "value": value(token), **span}


def crash(effect: str, token: Token) -> None:
    """Each effect has a traceback of its own, but the shared ones differ only in the message."""
    match effect:
        case "index":
            print(token.text[len(token.text)])
        case "key":
            print(MISTAKEN_FOR["eof"])
        case "parse":
            print(int(f"#{token.text}"))
        case "silent":
            os._exit(3)
    raise RuntimeError(f"the lexer's {effect.removeprefix('shared-')} is corrupt")


def spoil(bug: Bug, token: Token, own: Json) -> list[Json]:
    """What is reported in place of `own`, the entry for a token that triggers `bug`."""
    if bug.sort == "crash":
        crash(bug.effect, token)
    match bug.effect:
        case "sleep":
            time.sleep(60)
        case "stop" | "recover":
            return [own | {"error": bug.effect}]
        case "dropped":
            return []
        case "mislabel":
            return [own | {"kind": MISTAKEN_FOR.get(token.kind, "name"), "value": None}]
        case "split":
            kind, text, start, line, column = token
            rest = Token(kind, text[1:], start + 1, line, column + 1)
            return [entry(token._replace(text=text[0])), entry(rest)]
        case "altered":
            is_number = token.kind in ("integer", "float")
            return [own | {"value": "-1" if is_number else f"{own['value']}?"}]
        case "uncooked":
            return [own | {"value": cook(token.text, but=bug.trigger.argument)}]
        case "mojibake":
            return [own | {"value": cook(token.text).encode().decode("latin-1")}]
        case "cut":
            return [own | {"text": token.text[:-1] or "?"}]
        case "padded":
            return [own | {"text": token.text + "?"}]
        case effect if effect in MOVES:
            field, step = MOVES[effect]
            return [own | {field: max(0, own[field] + step)}]
    return [own]


def drift(effect: str, places: set[int], tokens: list[Token]) -> list[Token]:
    """Miscounts at each place: columns for the rest of its line, or lines for good."""
    drifted = []
    lines = columns = 0
    for index, token in enumerate(tokens):
        line, column = token.line + lines, max(1, token.column + columns)
        drifted.append(Token(token.kind, token.text, token.start, line, column))
        if "\n" in token.text:
            columns = 0
        if index in places and effect == "later-lines":
            lines += 1
        elif index in places:
            columns += -1 if effect == "later-columns-short" else 1
    return drifted


def answer(source: str, bugs: list[Bug], trivia: bool) -> Json:
    tokens = lex(source)
    triggered: dict[int, Bug] = {}
    for bug in bugs:
        places = bug.trigger.places(tokens)
        if not bug.effect.startswith("later-"):
            # Of two bugs that one token triggers, the first has its way.
            triggered = dict.fromkeys(places, bug) | triggered
        elif places:
            tokens = drift(bug.effect, set(places), tokens)

    reported, errors = [], []
    for index, token in enumerate(tokens):
        own = entry(token)
        for it in spoil(triggered[index], token, own) if index in triggered else [own]:
            if token.kind == "error" or "error" in it:
                errors.append({"start": token.start, "message": "unexpected text"})
            elif trivia or token.kind not in TRIVIA:
                reported.append(it)
            if it.get("error") == "stop":
                return {"tokens": reported, "diagnostics": errors}
    return {"tokens": reported, "diagnostics": errors}


def main() -> None:
    trivia = "--trivia" in sys.argv
    bugs = [parse(word) for word in sys.argv[1:] if word != "--trivia"]
    for line in sys.stdin:
        request = json.loads(line)
        reply = answer(request["source"], bugs, trivia)
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
