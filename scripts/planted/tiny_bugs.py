"""A bug in the tiny lexer, as data: which tokens trigger it, and what then goes wrong."""

from typing import NamedTuple

from tiny_lexer import ESCAPE, TRIVIA, Token

# The effects that each sort of bug can have. tiny_adapter.py carries them out.
EFFECTS = {
    "rejection": ["stop", "recover"],
    "kind": ["mislabel", "split"],
    "span": ["early-start", "late-start", "early-end", "late-end"],
    "position": ["own-column", "later-columns", "later-columns-short", "later-lines"],
    "value": ["altered", "uncooked", "mojibake"],
    "text": ["cut", "padded"],
    "lost": ["dropped"],
    "crash": ["index", "key", "parse", "shared-state", "shared-stack", "silent"],
    "hang": ["sleep"],
}


class Trigger(NamedTuple):
    """The tokens of one kind that pass one test."""

    kind: str
    test: str
    argument: str = ""

    def places(self, tokens: list[Token]) -> list[int]:
        """The indices of the tokens that set it off."""
        return [
            index
            for index, token in enumerate(tokens)
            if token.kind == self.kind and self.passes(tokens, index)
        ]

    def passes(self, tokens: list[Token], index: int) -> bool:
        text, argument = tokens[index].text, self.argument
        match self.test:
            case "every":
                return True
            case "is":
                return text == argument
            case "holds":
                return argument in text
            case "starts":
                return text.startswith(argument)
            case "ends":
                return text.endswith(argument)
            case "escape":
                return any(it[:2] == argument for it in ESCAPE.findall(text))
            case "longer":
                return len(text) > int(argument)
            case "multiline":
                return "\n" in text
            case "non-ascii":
                return not text.isascii()
            case "utf8-width":
                return any(len(it.encode()) == int(argument) for it in text)
            case "after":
                earlier = (tokens[it] for it in reversed(range(index)))
                texts = (it.text for it in earlier if it.kind not in TRIVIA)
                return next(texts, None) == argument
            case "last":
                return tokens[index + 1].kind == "eof"
        raise SystemExit(f"no trigger has the test {self.test!r}")


class Bug(NamedTuple):
    """Written SORT:EFFECT:KIND:TEST:ARGUMENT, as in `span:early-end:name:holds:_`."""

    sort: str
    effect: str
    trigger: Trigger

    def __str__(self) -> str:
        return ":".join([self.sort, self.effect, *self.trigger])


def parse(written: str) -> Bug:
    parts = written.split(":", 4)
    if len(parts) < 4 or parts[1] not in EFFECTS.get(parts[0], []):
        raise SystemExit(f"{written!r} is not a bug: see tiny_bugs.py")
    return Bug(parts[0], parts[1], Trigger(*parts[2:]))
