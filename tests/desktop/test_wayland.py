"""The editor under Weston, which runs in the X server's screen so that xdotool can be its mouse and keyboard."""

import os
import pathlib

import pyatspi
from desktop import BUILD, DesktopTest, wait_for, xdotool


class WaylandTest(DesktopTest):
    def start_desktop(self, scale):
        self.scale = scale
        # Weston learns where the pointer is when that enters its window, and can miss it while it starts.
        xdotool("mousemove", 1930, 600)
        self.start("weston", "--no-config", "--backend=x11-backend.so", "--use-pixman", "--width=1920",
                   "--height=1200", "--socket=wayland", f"--log={self.folder}/weston.log")
        wait_for("Weston", lambda: os.path.exists(f"{self.folder}/wayland"))
        del self.environment["DISPLAY"]
        self.environment |= {"WAYLAND_DISPLAY": "wayland", "QT_QPA_PLATFORM": "wayland", "QT_SCALE_FACTOR": str(scale)}
        self.start_editor()
        wait_for("the focus", lambda: self.window.getState().contains(pyatspi.STATE_ACTIVE))
        # Only a full-screen window knows where on the screen it is.
        xdotool("mousemove", 960, 600, "key", "super+shift+f")
        wait_for("the full screen", lambda: self.window.queryComponent().getSize()[0] == 1920 / scale)

    def point_at(self, name):
        x, y = self.middle_of(name)
        xdotool("mousemove", round(x * self.scale), round(y * self.scale))

    def use_the_keyboard_and_the_pointer(self):
        handle = self.find("P1")
        xdotool("key", "Up")
        wait_for("the key", lambda: handle.description == "0.25, 0.11")

        def drag():
            self.point_at("P1")
            xdotool("sleep", 0.3, "mousedown", 1, *["sleep", 0.1, "mousemove_relative", 20, 0] * 3, "sleep", 0.3)
            xdotool("mouseup", 1, "sleep", 0.3)
            return not handle.description.startswith("0.25,")

        # Weston takes a moment to move the window, and a drag before then misses.
        wait_for("the drag", drag)
        x, y = map(float, handle.description.split(", "))
        self.assertGreater(x, 0.27)
        self.assertEqual(y, 0.11)

    def test_keys_and_a_drag_move_a_handle(self):
        self.start_desktop(1)
        self.use_the_keyboard_and_the_pointer()

    def test_they_do_so_at_a_fractional_scale(self):
        self.start_desktop(1.5)
        self.use_the_keyboard_and_the_pointer()

    def test_a_file_can_be_dropped_from_another_program(self):
        self.start_desktop(1)
        sheet = pathlib.Path(self.folder, "buttons.css")
        sheet.write_text(".toast { transition: top 1s cubic-bezier(.11, .22, .33, .44) }")
        source = self.window_of(self.start(f"{BUILD}/tests/easeline-drag-source", str(sheet)))
        wait_for("the other program", lambda: source.getState().contains(pyatspi.STATE_ACTIVE))
        xdotool("mousemove", 900, 500)
        wait_for("the drag", lambda: source.name == "Dragging" or xdotool(
            "mouseup", 1, "mousemove_relative", 1, 1, "sleep", 0.3, "mousedown", 1, "sleep", 2))
        for _ in range(5):
            xdotool("sleep", 0.2, "mousemove_relative", 10, 10)
        xdotool("sleep", 0.2, "mouseup", 1)
        self.find(".toast")
