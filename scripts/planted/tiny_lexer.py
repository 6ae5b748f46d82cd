"""A correct lexer for tiny, a little language that exists to have bugs planted in its lexer.

tiny/language.yaml is its grammar. Offsets and columns count characters.
"""

import re
from typing import NamedTuple

KEYWORDS = ["let", "fn", "if", "else", "for", "in", "while", "return"]
OPERATORS = re.split(
    " ", "+ += - -> * ** / = == => ! != < <= << > >= >> >>= . .. ( ) { } , ;"
)
ESCAPES = {r"\n": "\n", r"\t": "\t", r"\r": "\r", r"\"": '"', r"\\": "\\"}
ESCAPE = re.compile(r"\\x..|\\.")
TRIVIA = ("space", "comment")

# The first rule that matches wins.
RULES = {
    "space": r"[ \t\r\n]+",
    "comment": r"//[^\r\n]*|/\*(?s:.*?)\*/",
    "error": r"/\*|0x[0-9A-Fa-f]{9}",
    "name": r"[A-Za-z_][A-Za-z0-9_]*",
    "float": r"[0-9]+\.[0-9]+(?:[eE][+-]?[0-9]+)?",
    "integer": r"0x[0-9A-Fa-f]+|[0-9]+",
    "string": r'"(?:[^"\\\r\n]|\\[ntr"\\]|\\x[0-7][0-9A-Fa-f])*"',
    "operator": "|".join(map(re.escape, sorted(OPERATORS, key=len, reverse=True))),
}
TOKEN = re.compile("|".join(f"(?P<{kind}>{rule})" for kind, rule in RULES.items()))


class Token(NamedTuple):
    """A piece of the source. Blanks and comments are tokens too."""

    kind: str
    text: str
    start: int
    line: int
    column: int


def lex(source: str) -> list[Token]:
    """The tokens of `source`. The last is empty, and has the kind `eof` or `error`."""
    tokens = []
    at = line_start = int(source.startswith("\ufeff"))
    line = 1
    while (found := TOKEN.match(source, at)) and found.lastgroup != "error":
        text = found.group()
        kind = "keyword" if text in KEYWORDS else str(found.lastgroup)
        tokens.append(Token(kind, text, at, line, at - line_start + 1))
        if "\n" in text:
            line += text.count("\n")
            line_start = at + text.rindex("\n") + 1
        at = found.end()
    kind = "eof" if at == len(source) else "error"
    return [*tokens, Token(kind, "", at, line, at - line_start + 1)]


def cook(string: str, but: str = "") -> str:
    """What a string stands for. An escape that starts with `but` is left as it is."""

    def meaning(found: re.Match[str]) -> str:
        escape = found.group()
        if escape[:2] == but:
            return escape
        return ESCAPES.get(escape) or chr(int(escape.removeprefix(r"\x"), 16))

    return ESCAPE.sub(meaning, string[1:-1])


def value(token: Token) -> str | None:
    match token.kind:
        case "name" | "float":
            return token.text
        case "integer" if token.text.startswith("0x"):
            return str(int(token.text, 16))
        case "integer":
            return token.text.lstrip("0") or "0"
        case "string":
            return cook(token.text)
    return None
