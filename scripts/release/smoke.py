#!/usr/bin/env python3
"""Shows that lexcheck, as it is shipped, works for someone who has no Rust.

    python3 scripts/release/smoke.py FILE...

A FILE is a wheel, an archive from archive.py, or the executable itself. Each is
installed into an empty virtual environment and used from an empty folder, with only
that environment and Node on the PATH. This needs Python 3.11 and Node, on any system.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
import venv
from importlib.metadata import distributions
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]
MANIFEST = tomllib.loads((REPOSITORY / "Cargo.toml").read_text("utf-8"))
PACKAGE = MANIFEST["workspace"]["package"]
LICENCES = ["LICENSE-APACHE", "LICENSE-MIT"]
IS_WINDOWS = os.name == "nt"
EXECUTABLE = "lexcheck.exe" if IS_WINDOWS else "lexcheck"


def require(holds: object, problem: str) -> None:
    if not holds:
        sys.exit(f"error: {problem}")


class Newcomer:
    """An empty virtual environment, an empty folder, and a PATH without Rust."""

    def __init__(self, root: Path) -> None:
        self.environment = root / "environment"
        self.programs = self.environment / ("Scripts" if IS_WINDOWS else "bin")
        self.folder = root / "work"
        venv.create(self.environment, symlinks=not IS_WINDOWS)
        self.folder.mkdir()

        node = Path(shutil.which("node") or sys.exit("error: node is not on the PATH"))
        self.variables = {**os.environ, "PATH": str(self.programs), "NO_COLOR": "1"}
        if IS_WINDOWS:
            # lexcheck stops a lexer with taskkill, which is in System32.
            system = Path(os.environ["SYSTEMROOT"], "System32")
            self.variables["PATH"] += f";{node.parent};{system}"
        else:
            # Node's own folder will not do: /usr/bin, for one, may hold Rust too.
            (self.programs / "node").symlink_to(node)

    def find(self, program: str) -> str | None:
        return shutil.which(program, path=self.variables["PATH"])

    def run(self, *command: str, status: int = 0, says: str = "") -> None:
        """Runs a command, which must end with `status` and print `says`."""
        ran = subprocess.run(
            [
                self.find(command[0]) or sys.exit(f"error: no {command[0]}"),
                *command[1:],
            ],
            cwd=self.folder,
            env=self.variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
        require(
            ran.returncode == status and says in ran.stdout,
            f"`{' '.join(command)}` should end with status {status} and print `{says}`."
            f" It ended with {ran.returncode} and printed:\n{ran.stdout[-4000:]}",
        )

    def lexcheck(self, line: str, status: int = 0, says: str = "") -> None:
        self.run("lexcheck", *line.split(), status=status, says=says)


def require_licences(found: list[Path]) -> None:
    for name in LICENCES:
        text = (REPOSITORY / name).read_bytes()
        copies = (path for path in found if path.name == name)
        require(any(it.read_bytes() == text for it in copies), f"{name} is missing")


def install_wheel(user: Newcomer, wheel: Path) -> None:
    # Our own pip installs it, so that the environment holds nothing but the wheel.
    pip = [sys.executable, "-m", "pip", "--python", str(user.environment), "--isolated"]
    user.run(*pip, "install", "--no-index", "--disable-pip-version-check", str(wheel))
    folders = [str(path) for path in user.environment.rglob("site-packages")]
    installed, *_ = distributions(name="lexcheck", path=folders)
    for key, expected in [
        ("Version", PACKAGE["version"]),
        ("License-Expression", PACKAGE["license"]),
    ]:
        found = installed.metadata.get_all(key)
        require(found == [expected], f"the wheel's {key} is {found}, not {expected}")
    require_licences([Path(file.locate()) for file in installed.files or []])


def install_archive(user: Newcomer, archive: Path) -> None:
    unpacked = user.environment / "unpacked"
    shutil.unpack_archive(archive, unpacked)
    (folder,) = unpacked.iterdir()
    require_licences(list(folder.iterdir()))
    shutil.move(folder / EXECUTABLE, user.programs)


def use(user: Newcomer) -> None:
    for tool in ["cargo", "rustc"]:
        require(user.find(tool) is None, f"{tool} is on the PATH")
    user.lexcheck("--version", says=f"lexcheck {PACKAGE['version']} ")
    user.lexcheck("run --html report.html", says="PASSED reference")
    report = (user.folder / "report.html").read_text("utf-8")
    require("vibefun" in report, "the report does not name a bundled language")
    user.lexcheck("diff sls --inputs 500 -- lexcheck serve", says="0 findings")

    for adapter in ["python", "node"]:
        user.lexcheck(f"init {adapter} --adapter {adapter}")
        run = f"run --profile {adapter}/profile.yaml"
        fuzz = f"fuzz --profile {adapter}/profile.yaml --inputs 300 --without linear"
        user.lexcheck(run, says="PASSED calc-lexer")
        user.lexcheck(fuzz, says="0 findings")
        # Neither lexer counts in bytes, so both commands must object to this flag.
        user.lexcheck(f"{run} --offsets bytes", status=1, says="FAILED calc-lexer")
        user.lexcheck(f"{fuzz} --offsets bytes", status=1, says="spans:boundary")


def main() -> None:
    require(sys.argv[1:], "usage: smoke.py FILE...")
    for file in (Path(name).resolve() for name in sys.argv[1:]):
        require(file.is_file(), f"{file}: no such file")
        with tempfile.TemporaryDirectory(prefix="lexcheck smoke ") as root:
            user = Newcomer(Path(root))
            if file.suffix == ".whl":
                install_wheel(user, file)
            elif file.name == EXECUTABLE:
                shutil.copy(file, user.programs)
            else:
                install_archive(user, file)
            use(user)
        print(f"{file.name} works without Rust")


if __name__ == "__main__":
    main()
