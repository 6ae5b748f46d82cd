"""Speaks the protocol for Lua's lexer. Its argument is the library that `start` builds."""

import ctypes
import json
import re
import sys
from ctypes import c_char_p, c_size_t, c_void_p

Receiver = ctypes.CFUNCTYPE(None, c_char_p, c_size_t, c_size_t, c_void_p, c_size_t)
# What Lua takes off the start of a file before its lexer sees it.
PREAMBLE = re.compile(rb"\A(?:\xef\xbb\xbf)?(?:#[^\n]*)?")


def lex(library: ctypes.CDLL, source: bytes) -> dict[str, object]:
    chunk = PREAMBLE.sub(b"", source)
    skipped = len(source) - len(chunk)
    tokens = []
    diagnostics = []

    def receive(kind: bytes, start: int, end: int, address: int, length: int) -> None:
        # A Lua string may hold any bytes, but the protocol's values are text.
        text = ctypes.string_at(address, length).decode(errors="backslashreplace")
        span = {"start": skipped + start, "end": skipped + end}
        if kind == b"error":
            diagnostics.append({"message": text, **span})
        else:
            tokens.append({"kind": kind.decode(), "value": text, **span})

    library.lex(chunk, c_size_t(len(chunk)), Receiver(receive))
    return {"tokens": tokens, "diagnostics": diagnostics}


def main() -> None:
    library = ctypes.CDLL(sys.argv[1])
    for line in sys.stdin:
        request = json.loads(line)
        reply = lex(library, request["source"].encode())
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
