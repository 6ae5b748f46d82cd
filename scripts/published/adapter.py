"""Puts one of several published Python lexers behind lexcheck's protocol.

`python3 adapter.py NAME` serves the function of that name. Each passes on what its
library says, and imports the library only when it is chosen.
"""

import json
import sys
from collections.abc import Callable, Iterator
from importlib import import_module

Token = dict[str, object]
Lexer = Callable[[str], Iterator[Token]]
# A lexer, and the exception with which it rejects a source.
Adapter = tuple[Lexer, type[Exception] | tuple[()]]


def sqlglot() -> Adapter:
    tokenizer = import_module("sqlglot.tokens").Tokenizer()

    def lex(source: str) -> Iterator[Token]:
        # Its ends are inclusive, and a position is that of a token's last character.
        for token in tokenizer.tokenize(source):
            place = {"start": token.start, "end": token.end}
            position = {"line": token.line, "column": token.col}
            yield {"kind": token.token_type.name, **place, **position}

    return lex, import_module("sqlglot.errors").TokenError


def pygments() -> Adapter:
    lexer = import_module("pygments.lexers").get_lexer_by_name(sys.argv[2])

    def lex(source: str) -> Iterator[Token]:
        for start, kind, text in lexer.get_tokens_unprocessed(source):
            yield {"kind": str(kind), "start": start, "text": text}

    return lex, ()


def jinja2() -> Adapter:
    library = import_module("jinja2")
    environment = library.Environment(lstrip_blocks=True)

    def lex(source: str) -> Iterator[Token]:
        for line, kind, text in environment.lex(source):
            yield {"kind": kind, "text": text, "line": line}

    return lex, library.TemplateSyntaxError


def sqlparse() -> Adapter:
    engine = import_module("sqlparse.engine")

    def lex(source: str) -> Iterator[Token]:
        for statement in engine.FilterStack().run(source):
            for token in statement.tokens:
                yield {"kind": str(token.ttype), "text": token.value}

    return lex, ()


SETTINGS = r"""
start: (SECTION | KEY VALUE | COMMENT)*
SECTION: /\[\w+\]/
KEY: /\w+ *=/
VALUE: /[^\n]*\n/
COMMENT: /#[^\n]*/
%ignore /\s+/
"""


def lark() -> Adapter:
    library = import_module("lark")
    parser = library.Lark(SETTINGS)

    def lex(source: str) -> Iterator[Token]:
        for token in parser.parse(source).children:
            place = {"start": token.start_pos, "end": token.end_pos}
            position = {"line": token.line, "column": token.column}
            end = {"end_line": token.end_line, "end_column": token.end_column}
            yield {"kind": token.type, "text": str(token), **place, **position, **end}

    return lex, library.UnexpectedInput


def pyyaml() -> Adapter:
    library = import_module("yaml")

    def lex(source: str) -> Iterator[Token]:
        for token in library.scan(source, Loader=library.SafeLoader):
            start, end = token.start_mark, token.end_mark
            value = getattr(token, "value", None)
            yield {
                "kind": type(token).__name__,
                "start": start.index,
                "end": end.index,
                "line": start.line,
                "column": start.column,
                "end_line": end.line,
                "end_column": end.column,
                "value": value if isinstance(value, str) else None,
            }

    return lex, library.YAMLError


def pycparser() -> Adapter:
    def reject(message: str, _line: int, _column: int) -> None:
        raise SyntaxError(message)

    lexer = import_module("pycparser.c_lexer").CLexer(reject)

    def lex(source: str) -> Iterator[Token]:
        lexer.input(source)
        for token in iter(lexer.token, None):
            position = {"line": token.lineno, "column": token.column}
            yield {"kind": token.type, "text": token.value, **position}

    return lex, SyntaxError


def tinycss2() -> Adapter:
    library = import_module("tinycss2")

    def lex(source: str) -> Iterator[Token]:
        # It gives a tree, in which a block or a function holds the tokens inside it.
        pending = library.parse_component_value_list(source)[::-1]
        while pending:
            node = pending.pop()
            value = getattr(node, "value", None)
            yield {
                "kind": node.type,
                "line": node.source_line,
                "column": node.source_column,
                "value": value if isinstance(value, str) else None,
            }
            pending += getattr(node, "content", getattr(node, "arguments", []))[::-1]

    return lex, ()


def serve(lex: Lexer, rejection: type[Exception] | tuple[()]) -> None:
    for line in sys.stdin:
        request = json.loads(line)
        tokens: list[Token] = []
        diagnostics = []
        try:
            tokens.extend(lex(request["source"]))
        except rejection as error:
            diagnostics.append({"message": str(error)[:200]})
        reply = {"id": request["id"], "tokens": tokens, "diagnostics": diagnostics}
        print(json.dumps(reply), flush=True)


ADAPTERS = [sqlglot, pygments, jinja2, sqlparse, lark, pyyaml, pycparser, tinycss2]
serve(*{adapter.__name__: adapter for adapter in ADAPTERS}[sys.argv[1]]())
