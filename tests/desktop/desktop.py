"""A desktop of the tests' own: an X server, a message bus and the editor, seen as a screen reader sees it."""

import contextlib
import os
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Iterator
from typing import TypeVar

import pyatspi
from gi.repository import GLib

Found = TypeVar("Found")
BUILD = os.environ["EASELINE_BUILD"]


def wait_for(what: str, look: Callable[[], Found | None]) -> Found:
    """Looks again and again, and returns the first answer that is not empty."""
    deadline = time.monotonic() + 60
    while time.monotonic() < deadline:
        while GLib.MainContext.default().iteration(False):
            pass
        # A control may vanish while it is being asked.
        with contextlib.suppress(GLib.Error):
            if found := look():
                return found
        time.sleep(0.1)
    raise AssertionError(f"Waited in vain for {what}")


def xdotool(*words: object) -> None:
    subprocess.run(["xdotool", *map(str, words)], check=True)


def shown(node: pyatspi.Accessible) -> Iterator[pyatspi.Accessible]:
    """The node and all below it that are on the screen."""
    if node is not None and node.getState().contains(pyatspi.STATE_SHOWING):
        yield node
        for child in node:
            yield from shown(child)


class DesktopTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = self.enterContext(tempfile.TemporaryDirectory())
        self.environment = os.environ | {"QT_LINUX_ACCESSIBILITY_ALWAYS_ON": "1"}
        self.environment |= dict.fromkeys(["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"], self.folder)

    def start(self, *command: str) -> subprocess.Popen[bytes]:
        process = subprocess.Popen(command, env=self.environment)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def window_of(self, process: subprocess.Popen[bytes]) -> pyatspi.Accessible:
        def look() -> list[pyatspi.Accessible]:
            programs = [program for program in pyatspi.Registry.getDesktop(0) if program is not None]
            return [window for program in programs if program.get_process_id() == process.pid for window in program]

        return wait_for("a window", look)[0]

    def start_editor(self) -> None:
        self.window = self.window_of(self.start(f"{BUILD}/bin/easeline"))

    def controls(self, name: str, role: str = "") -> list[pyatspi.Accessible]:
        """Those whose name starts so."""
        return [node for node in shown(self.window) if node.name.startswith(name) and role in ("", node.getRoleName())]

    def find(self, name: str, role: str = "") -> pyatspi.Accessible:
        return wait_for(name, lambda: self.controls(name, role))[0]

    def middle_of(self, name: str) -> tuple[int, int]:
        """Measured from the window's corner."""
        box = self.find(name).queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        return box.x + box.width // 2, box.y + box.height // 2
