#!/usr/bin/env python3
"""Makes an archive of the executable in a wheel, for people who have no Python.

    python3 scripts/release/archive.py WHEEL TARGET

The archive is written beside the wheel, and also holds the README and the licences. It
is named after the version and TARGET: lexcheck-0.1.0-aarch64-apple-darwin.tar.gz. An
executable for Windows goes into a .zip.
"""

import argparse
import shutil
import tempfile
import zipfile
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("wheel", type=Path)
    parser.add_argument(
        "target", help="Rust's name for the system that it is built for"
    )
    arguments = parser.parse_args()

    # A wheel's name is its package, its version and its tags, with hyphens between.
    release = "-".join(arguments.wheel.name.split("-")[:2])
    name = f"{release}-{arguments.target}"
    is_windows = "windows" in arguments.target
    with (
        tempfile.TemporaryDirectory() as root,
        zipfile.ZipFile(arguments.wheel) as wheel,
    ):
        executable = Path(root, name, "lexcheck.exe" if is_windows else "lexcheck")
        executable.parent.mkdir()
        executable.write_bytes(wheel.read(f"{release}.data/scripts/{executable.name}"))
        executable.chmod(0o755)
        for file in [REPOSITORY / "README.md", *REPOSITORY.glob("LICENSE-*")]:
            shutil.copy(file, executable.parent)
        stem = str(arguments.wheel.resolve().with_name(name))
        print(shutil.make_archive(stem, "zip" if is_windows else "gztar", root, name))


if __name__ == "__main__":
    main()
