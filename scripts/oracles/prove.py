#!/usr/bin/env python3
"""Compares an example grammar with its language's own implementation.

    python3 scripts/oracles/prove.py target/release/lexcheck lua --files src --inputs 20000

It compares acceptance and, where both accept, each token's kind, span and value. lexcheck
supplies the grammar's replies and the generated inputs. Its judge takes no part, so that it
cannot excuse anything. The exit status is 1 if a difference is UNLISTED, which means that
neither a ruling of the grammar nor a listed departure of the implementation explains it.

Each language has a Python package beside this script. In it, `start` installs the
implementation if need be, and runs an adapter that gives the grammar's kinds and byte
offsets. `departures.py` lists, as `DEPARTURES`, where the implementation leaves its spec.
"""

import argparse
import importlib
import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from comparing import read_reply
from tallying import UNLISTED, Tally

# The repository's root, for the code that this script shares with scripts/planted.
sys.path.append(str(Path(__file__).resolve().parents[2]))

from scripts.planted.lexing import NoReply, reply_lines
from scripts.planted.sending import gather

HERE = Path(__file__).resolve().parent
GRAMMARS = HERE.parents[1] / "examples" / "grammars"


class Language(NamedTuple):
    name: str
    # The flags that tell lexcheck where its grammar is.
    suite: list[str]
    extension: str
    # How the values of each kind compare.
    types: dict[str, str]


def read_language(lexcheck: str, name: str, folder: Path) -> Language:
    suite = ["--suite", str(folder)]
    command = [lexcheck, "export", name, *suite]
    ran = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if ran.returncode:
        raise SystemExit(f"{' '.join(command)} failed")
    [declared] = json.loads(ran.stdout)["languages"]
    return Language(name, suite, declared["extension"], declared["values"])


def read_files(folders: list[Path], extension: str) -> dict[str, str]:
    """Each distinct text, with the path of a file that holds it."""
    paths: dict[str, str] = {}
    read = undecodable = 0
    for folder in folders:
        found = sorted(it for it in folder.rglob(f"*.{extension}") if it.is_file())
        if not found:
            raise SystemExit(f"{folder} holds no file that ends in .{extension}")
        for path in found:
            try:
                paths.setdefault(path.read_bytes().decode(), str(path))
                read += 1
            except UnicodeDecodeError:
                undecodable += 1
    if not paths:
        raise SystemExit("none of the files is UTF-8")
    print(f"files left out: {read - len(paths)} copies, {undecodable} not UTF-8")
    return paths


def agrees(
    args: argparse.Namespace, language: Language, what: str, origins: dict[str, str]
) -> bool:
    """Prints how the two compare on the keys of `origins`, and says whether all is listed."""
    print(f"{language.name}, {len(origins)} {what}:", flush=True)
    departures = importlib.import_module(f"{language.name}.departures").DEPARTURES
    tally = Tally(language.types, departures, args.examples)
    sources = list(origins)
    serve = [args.lexcheck, "serve", *language.suite]
    start = [str(HERE / language.name / "start")]
    replies = zip(
        reply_lines(serve, language.name, sources),
        reply_lines(start, language.name, sources),
        sources,
        strict=True,
    )
    for request, (expected, actual, source) in enumerate(replies):
        grammar = read_reply(expected, request)
        tally.add(origins[source], source, grammar, read_reply(actual, request))
    tally.report(args.show_listed)
    return not tally.outcomes[UNLISTED]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("lexcheck", help="the binary that reads the grammar")
    add("language", choices=sorted(it.parent.name for it in HERE.glob("*/start")))
    add(
        "--files",
        type=Path,
        action="append",
        default=[],
        metavar="FOLDER",
        help="real files, found at any depth by the language's extension",
    )
    add("--inputs", type=int, default=20_000, metavar="N", help="generated; may be 0")
    add("--seed", type=int, default=1, metavar="N", help="of the generated inputs")
    add("--examples", type=int, default=8, metavar="N", help="differences to print")
    add("--show-listed", action="store_true", help="also print listed differences")
    add("--grammar", type=Path, metavar="FOLDER", help="in place of the example")
    args = parser.parse_args()
    if args.inputs < 1 and not args.files:
        parser.error("there is nothing to compare: give --files or some --inputs")
    return args


def main() -> int:
    args = parse_arguments()
    folder = args.grammar or GRAMMARS / args.language
    language = read_language(args.lexcheck, args.language, folder)
    agreed = True
    if args.files:
        paths = read_files(args.files, language.extension)
        agreed &= agrees(args, language, "real files", paths)
    if args.inputs > 0:
        sources = gather(
            args.lexcheck, language.name, language.suite, args.inputs, set(), args.seed
        )
        what = f"generated inputs (seed {args.seed})"
        agreed &= agrees(args, language, what, dict.fromkeys(sources, ""))
    return int(not agreed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except NoReply as error:
        sys.exit(str(error)[:2000])
