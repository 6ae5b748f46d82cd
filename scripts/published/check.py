"""Runs `lexcheck fuzz` on published lexers.

`check.py bugs` shows that bugs which people reported are found in the faulty release,
and not in the one that fixed them. It fails if either is not so. `check.py survey` only
prints what is found in some current lexers. Both take names, to run only some.

It installs lexers from PyPI and npm itself. Those of Ruby, PHP, Perl and Go must be on
the system, or are skipped. Debian has them in ruby, php-cli, libppi-perl and golang-go.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target"))


class Lexer(NamedTuple):
    # Also the name of its adapter, which `arguments` follow.
    name: str
    corpus: str
    # `package==version` for PyPI, with any others that it needs; or `package@version`;
    # or a key of `SYSTEM`.
    release: str
    arguments: tuple[str, ...] = ()


class Bug(NamedTuple):
    faulty: Lexer
    # `None` where no release has the fix.
    fixed: str | None
    # How the signature of its finding starts.
    signature: str


JINJA_NEEDS = " markupsafe==2.0.1"
BUGS = [
    Bug(
        Lexer("sqlglot", "sql", "sqlglot==23.2.0"),
        "sqlglot==26.18.0",
        "positions:column",
    ),
    Bug(
        Lexer("pygments", "sml", "pygments==2.7.3", ("sml",)), "pygments==2.7.4", "hang"
    ),
    Bug(
        Lexer("jinja2", "jinja", "jinja2==2.10.3" + JINJA_NEEDS),
        "jinja2==2.11.1" + JINJA_NEEDS,
        "linear",
    ),
    Bug(Lexer("sqlparse", "sql", "sqlparse==0.5.3"), None, "lossless:text"),
    Bug(Lexer("lark", "settings", "lark==1.3.1"), None, "positions:end"),
    Bug(Lexer("lex", "calc", "lex@1.7.7"), "lex@1.7.8", "repeatable"),
]
SURVEY = [
    Lexer("pyyaml", "yaml", "pyyaml==6.0.5"),
    Lexer("pycparser", "c", "pycparser==3.12"),
    Lexer("acorn", "javascript", "acorn@8.19.2"),
    Lexer("js-tokens", "javascript", "js-tokens@10.0.3"),
    Lexer("graphql", "graphql", "graphql@16.15.0"),
    Lexer("css-tree", "css", "css-tree@3.2.1"),
    Lexer("tinycss2", "css", "tinycss2==1.5.1"),
    Lexer("ripper", "ruby", "ruby"),
    Lexer("php", "php", "php"),
    Lexer("ppi", "perl", "perl"),
    Lexer("go", "go", "go"),
]
# For each lexer that comes with the system: a command that prints its version, and its adapter.
SYSTEM = {
    "ruby": (["ruby", "-e", "print RUBY_VERSION"], "adapter.rb"),
    "php": (["php", "-r", "echo PHP_VERSION;"], "adapter.php"),
    "perl": (["perl", "-MPPI", "-e", "print qq(PPI $PPI::VERSION)"], "adapter.pl"),
    "go": (["go", "env", "GOVERSION"], "adapter.go"),
}


class Finding(NamedTuple):
    signature: str
    line: str


def system_version(program: str) -> str | None:
    """The version of a lexer that comes with the system, if it is there."""
    try:
        return subprocess.check_output(SYSTEM[program][0], text=True).strip()
    except (FileNotFoundError, subprocess.CalledProcessError):
        return None


def system_adapter(program: str) -> list[str]:
    adapter = str(HERE / SYSTEM[program][1])
    if program != "go":
        return [program, adapter]
    built = str(TARGET / "published" / "go-adapter")
    subprocess.run(["go", "build", "-o", built, adapter], check=True)
    return [built]


def install(release: str) -> tuple[list[str], dict[str, str]]:
    """Installs a release in a folder of its own. Gives the adapter's command and variables."""
    if release in SYSTEM:
        return system_adapter(release), {}
    folder = TARGET / "published" / release.split()[0]
    if "==" in release:
        installer = [sys.executable, "-m", "pip", "install", "--quiet", "--upgrade"]
        installer += ["--no-warn-conflicts", "--target", str(folder)]
        command = [sys.executable, str(HERE / "adapter.py")]
        variables = {"PYTHONPATH": str(folder)}
    else:
        installer = [
            "npm",
            "install",
            "--silent",
            "--ignore-scripts",
            "--prefix",
            str(folder),
        ]
        command = ["node", str(HERE / "adapter.mjs")]
        variables = {"NODE_PATH": str(folder / "node_modules")}
    if not (folder / "installed").exists():
        subprocess.run(installer + release.split(), check=True)
        (folder / "installed").touch()
    return command, variables


def fuzz(lexer: Lexer, options: argparse.Namespace) -> list[Finding]:
    """Fuzzes one release, and prints and returns its findings."""
    adapter, variables = install(lexer.release)
    command = [options.lexcheck, "fuzz", "--json", "-", "--time", options.time]
    command += ["--inputs", options.inputs, "--seed", options.seed]
    command += ["--corpus", str(HERE / "corpus" / lexer.corpus)]
    command += ["--", *adapter, lexer.name, *lexer.arguments]
    started = time.monotonic()
    ran = subprocess.run(
        command, env=os.environ | variables, capture_output=True, text=True, check=False
    )
    took = time.monotonic() - started
    result = json.loads(ran.stdout) if ran.returncode in (0, 1) else None
    if result is None or not (result["complete"] or result["findings"]):
        sys.exit(f"{lexer.release} could not be fuzzed:\n{ran.stderr}")
    print(f"{lexer.release.split()[0]}: {result['inputs']} inputs in {took:.1f} s")
    findings = [
        Finding(it["signature"], f"{it['source'][:40]!a}: {it['case']['cause']}")
        for it in result["findings"]
    ]
    for finding in findings:
        print(f"    {finding.signature} on {finding.line}")
    return findings


def check(bug: Bug, options: argparse.Namespace) -> bool:
    def shows(lexer: Lexer) -> bool:
        return any(
            it.signature.startswith(bug.signature) for it in fuzz(lexer, options)
        )

    problem = None if shows(bug.faulty) else "the bug was not found"
    if bug.fixed is None:
        print("    no release has a fix, so there is none to compare")
    elif shows(bug.faulty._replace(release=bug.fixed)):
        problem = "the bug was reported on the fixed release"
    print(
        f"FAILED {bug.faulty.name}: {problem}" if problem else f"ok {bug.faulty.name}",
        flush=True,
    )
    return problem is None


def survey(lexer: Lexer, options: argparse.Namespace) -> None:
    if lexer.release in SYSTEM:
        version = system_version(lexer.release)
        print(f"{lexer.name}: {version or 'skipped, since it is not installed'}")
        if version is None:
            return
    fuzz(lexer, options)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["bugs", "survey"])
    parser.add_argument("names", nargs="*")
    parser.add_argument("--lexcheck", default=str(TARGET / "release" / "lexcheck"))
    parser.add_argument("--time", default="20", help="seconds for each release")
    parser.add_argument("--inputs", default="1000000", help="inputs for each release")
    parser.add_argument("--seed", default="1")
    options = parser.parse_args()

    lexers = [bug.faulty for bug in BUGS] if options.what == "bugs" else SURVEY
    known = [lexer.name for lexer in lexers]
    names = options.names or known
    if not set(names) <= set(known):
        parser.error(f"the names are {', '.join(known)}")
    if options.what == "survey":
        for lexer in SURVEY:
            if lexer.name in names:
                survey(lexer, options)
        return 0
    outcomes = [check(bug, options) for bug in BUGS if bug.faulty.name in names]
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
