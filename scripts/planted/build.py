#!/usr/bin/env python3
"""Builds a lexer that holds every bug of bugs.toml and grammar_bugs.toml, each behind a switch.

The bugs go into a copy of lexers/ under target/planted, never into this checkout:

    python3 scripts/planted/build.py
    PLANTED=tab-escape,pipe-split lexcheck run vibefun -- target/planted/lexer
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WORK = ROOT / "target" / "planted"
LEXER = WORK / "lexer"


@dataclass(frozen=True)
class Bug:
    """One entry of a file of bugs. The top of each file explains its keys."""

    language: str
    name: str
    about: str
    sort: str
    file: str
    within: str
    at: str
    put: str
    held_back: bool = False
    witness: str | None = None


def read_bugs(file: str = "bugs.toml") -> list[Bug]:
    languages = tomllib.loads((HERE / file).read_text())
    return [
        Bug(language, name, **fields)
        for language, bugs in languages.items()
        for name, fields in bugs.items()
    ]


def switched_on(bugs: list[Bug]) -> dict[str, str]:
    """The environment in which the lexer has these bugs and no others."""
    names = ",".join(bug.name for bug in bugs)
    return {**os.environ, "PLANTED": names, "RUST_BACKTRACE": "0"}


def find(code: str, text: str, start: int) -> re.Match[str] | None:
    """The first `code` in `text` from `start` on, however it is laid out."""
    pattern = r"\s*".join(map(re.escape, re.findall(r"\w+|\S", code)))
    return re.compile(pattern).search(text, start)


def plant(bugs: list[Bug], text: str) -> tuple[str, list[Bug]]:
    """Gives `text` with the bugs in it, and the bugs whose place was found."""
    insertions: list[tuple[int, int, str]] = []
    planted = []
    for number, bug in enumerate(bugs, 1):
        within = find(bug.within, text, 0)
        place = within and find(bug.at, text, within.end())
        if not place:
            print(f"{bug.name}: its place in {bug.file} is gone", file=sys.stderr)
            continue
        switch = f'crate::planted::on("{bug.name}")'
        before, after = re.sub(r"\bON\b", switch, bug.put).split("HERE")
        # Where two bugs share a place, the later one goes around the earlier one.
        insertions += [(place.start(), -number, before), (place.end(), number, after)]
        planted.append(bug)
    for offset, _, code in sorted(insertions, reverse=True):
        text = text[:offset] + code + text[offset:]
    return text, planted


def write_manifest(tree: Path) -> None:
    """Makes `tree` a workspace whose one package is the lexers, with the server as its binary."""
    workspace = (ROOT / "Cargo.toml").read_text()
    workspace = re.sub(r"(?m)^(\S*members) = .*$", r'\1 = ["lexers"]', workspace)
    (tree / "Cargo.toml").write_text(workspace)
    shutil.copy(ROOT / "Cargo.lock", tree)
    manifest = tree / "lexers" / "Cargo.toml"
    added = '[dependencies]\nhex = "0.4"\nserde_json.workspace = true\n'
    manifest.write_text(manifest.read_text().replace("[dependencies]\n", added))


def main() -> int:
    tree = WORK / "tree"
    shutil.rmtree(tree, ignore_errors=True)
    shutil.copytree(ROOT / "lexers", tree / "lexers", copy_function=shutil.copy)
    write_manifest(tree)
    source = tree / "lexers" / "src"
    shutil.copy(HERE / "switch.rs", source / "planted.rs")
    shutil.copy(HERE / "server.rs", source / "main.rs")
    with (source / "lib.rs").open("a") as library:
        library.write("pub mod planted;\n")

    bugs, planted = read_bugs() + read_bugs("grammar_bugs.toml"), []
    names = [bug.name for bug in bugs]
    if repeated := {name for name in names if names.count(name) > 1}:
        raise SystemExit(f"a name switches one bug, but several are called {repeated}")
    for file in sorted({bug.file for bug in bugs}):
        path = source / file
        own = [bug for bug in bugs if bug.file == file]
        text, found = plant(own, path.read_text() if path.exists() else "")
        if found:
            path.write_text(text)
        planted += found
    (source / "names.txt").write_text("".join(f"{bug.name}\n" for bug in planted))

    build = ["cargo", "build", "--quiet", "--target-dir", str(WORK / "build")]
    build += ["--config", "profile.dev.package.lexcheck-lexers.opt-level=1"]
    build += ["--config", "profile.dev.debug=false"]
    subprocess.run(build, cwd=tree, check=True)
    LEXER.unlink(missing_ok=True)
    shutil.copy(WORK / "build" / "debug" / "lexcheck-lexers", LEXER)
    print(f"{LEXER} holds {len(planted)} of {len(bugs)} bugs")
    return int(len(planted) < len(bugs))


if __name__ == "__main__":
    sys.exit(main())
