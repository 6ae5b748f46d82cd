"""Puts a lexer behind lexcheck's protocol: a JSON request a line in, a reply a line out."""

import json
import sys

from lexer import LexError, tokenize


def reply_to(source: str) -> dict[str, object]:
    tokens: list[dict[str, object]] = []
    diagnostics: list[dict[str, object]] = []
    try:
        for token in tokenize(source):
            # Only `kind` is needed; each other field is checked when it is there.
            tokens.append(
                {
                    "kind": token.kind,
                    "start": token.start,
                    "end": token.end,
                    "value": token.value,
                }
            )
    except LexError as error:
        diagnostics.append({"code": error.code, "start": error.offset})
    return {"tokens": tokens, "diagnostics": diagnostics}


for line in sys.stdin:
    request = json.loads(line)
    reply = {"id": request["id"], **reply_to(request["source"])}
    print(json.dumps(reply), flush=True)
