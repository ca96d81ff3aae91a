"""The notices of the libraries that Draco ships with.

As a program, it prints those of the Rust crates in a door: licences.py CRATE TARGET
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parent.parent

NOTICE = re.compile(r"licen[cs]e|copying|copyright|notice|unlicense", re.IGNORECASE)

# A library's name and version, the name of its licence, and its folder.
Library = tuple[str, str, Path]


def output(*command: str, cwd: Path = ROOT) -> str:
    program = shutil.which(command[0]) or sys.exit(f"`{command[0]}` is needed, and not on the PATH")
    ran = subprocess.run([program, *command[1:]], cwd=cwd, stdout=subprocess.PIPE, encoding="utf-8")
    return ran.stdout if ran.returncode == 0 else sys.exit(f"`{' '.join(command)}` failed")


def crates(door: str, target: str) -> Iterator[Library]:
    selection = f"-p {door} --target {target} -e normal,no-proc-macro"
    tree = output(*f"cargo tree --locked {selection} --prefix none".split())
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    metadata = output(*f"cargo metadata --locked --format-version 1 --filter-platform {target}".split())
    for crate in json.loads(metadata)["packages"]:
        name = f"{crate['name']} v{crate['version']}"
        if name in linked and crate["source"]:
            yield name, crate["license"], Path(crate["manifest_path"]).parent


def notices(libraries: list[Library]) -> str:
    """Each library with its licence, and then each different notice once."""
    users: dict[str, list[str]] = {}
    for name, _, folder in libraries:
        for path in sorted(folder.iterdir()):
            if path.is_file() and NOTICE.match(path.name):
                text = path.read_text(encoding="utf-8", errors="replace").strip()
                users.setdefault(text, []).append(name)
    index = "".join(f"  {name}: {licence}\n" for name, licence, _ in libraries)
    texts = (f"\n{'=' * 79}\n{', '.join(names)}\n\n{text}\n" for text, names in users.items())
    return f"Draco is built with these libraries.\n\n{index}{''.join(texts)}"


if __name__ == "__main__":
    sys.stdout.buffer.write(notices(sorted(crates(sys.argv[1], sys.argv[2]))).encode())
