"""Has Clang check each source file on its own. Usage: check_unbatched.py BUILD [PATTERN]

Reading headers is most of the work. So a file starts from the largest precompiled header that it includes anyway,
which saves time and hides no missing include. Nothing is linked, because Debian's Qt uses another C++ library.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1]).resolve()

# The largest come first.
COMMON_HEADERS = [
    "tests/support/running_editor.h", "ui/app/editor.h", "ui/app/preferences.h", "src/model/project/project.h",
    "tests/support/text_support.h", "src/formats/code/platform.h", "src/model/motion/easing_document.h",
    "src/formats/text/source.h", "tests/support/support.h", "src/formats/text/numbers.h",
    "src/render/common/drawing.h", "src/formats/text/error.h", "src/core/easing.h",
]


def read_commands() -> dict[str, list[str]]:
    """The compiler and its flags for each file that we wrote."""
    pattern = sys.argv[2] if len(sys.argv) > 2 else ""
    commands = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        if not Path(entry["file"]).is_relative_to(BUILD) and re.search(pattern, entry["file"]):
            words = shlex.split(entry["command"])
            # Some layers have these two flags, and a precompiled header serves only files that agree on them.
            commands[entry["file"]] = [*words[:words.index("-o")], "-fPIC", "-fno-math-errno"]
    return commands


def largest_header(source: str) -> str | None:
    # With no path to Qt or the standard library, this reads our own headers alone.
    listing = subprocess.run(["clang++-16", "-MM", "-MG", "-nostdinc", f"-I{ROOT}", f"-I{ROOT}/src", source],
                             capture_output=True, text=True).stdout
    return next((header for header in COMMON_HEADERS if f"/{header}" in listing), None)


def precompiled(header: str) -> Path:
    return BUILD / (header.replace("/", "_") + ".pch")


def precompile(header: str, command: list[str]) -> None:
    wrapper = precompiled(header).with_suffix("")
    wrapper.write_text(f'#include "{ROOT / header}"\n')
    subprocess.run([*command, "-fpch-instantiate-templates", "-x", "c++-header", wrapper, "-o", precompiled(header)],
                   check=True)


def compiles(source: str, command: list[str], header: str | None) -> bool:
    start = ["-include-pch", str(precompiled(header))] if header else []
    return subprocess.run([*command, *start, "-fsyntax-only", source]).returncode == 0


def main() -> int:
    commands = read_commands()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        headers = list(pool.map(largest_header, commands))
        # A header takes the flags of its first user, which lies in the lowest layer.
        flags = {header: command for header, command in reversed(list(zip(headers, commands.values()))) if header}
        list(pool.map(precompile, flags, flags.values()))
        results = list(pool.map(compiles, commands, commands.values(), headers))
    print(f"{results.count(True)} of {len(results)} files compile on their own.")
    return 0 if results and all(results) else 1


sys.exit(main())
