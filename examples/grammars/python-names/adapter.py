"""Puts Python's `tokenize` behind lexcheck's protocol, as a lexer of names alone.

A source in which it sees anything but names and blanks counts as rejected.
"""

import json
import re
import sys
import tokenize

LAYOUT = {"NEWLINE", "NL", "INDENT", "DEDENT", "ENDMARKER"}
REJECTED: dict[str, object] = {"diagnostics": [{"message": "not only names"}]}


def reply_to(source: str) -> dict[str, object]:
    names = []
    # Each line goes by itself, so that its indentation does not matter.
    for line in re.split(r"\r\n?|\n", source.removeprefix("\ufeff")):
        try:
            tokens = list(tokenize.generate_tokens(iter([line + "\n"]).__next__))
        except tokenize.TokenError:
            return REJECTED
        for token in tokens:
            if token.type == tokenize.NAME:
                names.append({"kind": "name", "text": token.string})
            elif tokenize.tok_name[token.type] not in LAYOUT:
                return REJECTED
    return {"tokens": names}


for request in map(json.loads, sys.stdin):
    print(json.dumps({"id": request["id"], **reply_to(request["source"])}), flush=True)
