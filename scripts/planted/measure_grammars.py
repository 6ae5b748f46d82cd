#!/usr/bin/env python3
"""Measures the example grammars for SLS and Concerto against the Rust references.

    python3 scripts/planted/build.py
    python3 scripts/planted/measure_grammars.py bugs target/release/lexcheck
    python3 scripts/planted/measure_grammars.py agree target/release/lexcheck

Only `bugs` needs build.py. `agree` exits with 1 on any difference.
"""

import argparse
import sys
from pathlib import Path

import grammar_agreement
import grammar_bugs
from build import LEXER, ROOT
from lexing import NoReply
from measure_diff import Bench

LANGUAGES = ["sls", "concerto"]


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be 1 or more")
    return int(text)


def parse_arguments() -> argparse.Namespace:
    common = argparse.ArgumentParser(add_help=False)
    common.add_argument("lexcheck", help="the binary to measure")
    common.add_argument("--language", choices=LANGUAGES, help="only this one")
    common.add_argument(
        "--grammars",
        type=Path,
        default=ROOT / "examples" / "grammars",
        help="the folder that holds a suite for each language",
    )
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    jobs = parser.add_subparsers(dest="job", required=True)
    bugs = jobs.add_parser(
        "bugs", parents=[common], help="count the bugs that diff finds"
    )
    bugs.add_argument("--only", nargs="+", default=[], metavar="BUG", help="just these")
    bugs.add_argument("--jobs", type=positive, default=2, help="searches at once")
    agree = jobs.add_parser("agree", parents=[common], help="compare the replies")
    agree.add_argument(
        "--inputs", type=positive, default=1_000_000, help="per language"
    )
    return parser.parse_args()


def main() -> int:
    args = parse_arguments()
    languages = [args.language] if args.language else LANGUAGES
    if args.job == "agree":
        agreed = [
            grammar_agreement.agrees(
                args.lexcheck, args.grammars, language, args.inputs
            )
            for language in languages
        ]
        return int(not all(agreed))
    if not LEXER.exists():
        raise SystemExit(f"{LEXER} is missing: run scripts/planted/build.py first")
    bench = Bench(args.lexcheck, str(LEXER))
    grammar_bugs.measure(bench, args.grammars, languages, args.only, args.jobs)
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except NoReply as error:
        sys.exit(str(error))
