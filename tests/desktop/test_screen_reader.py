"""What a screen reader is told over AT-SPI."""

import os

import pyatspi
from desktop import DesktopTest, shown, wait_for, xdotool


class ScreenReaderTest(DesktopTest):
    def setUp(self):
        super().setUp()
        self.start("openbox", "--startup", f"touch {self.folder}/ready")
        wait_for("the window manager", lambda: os.path.exists(f"{self.folder}/ready"))
        self.start_editor()
        wait_for("the focus", lambda: self.window.getState().contains(pyatspi.STATE_ACTIVE))

    def assert_controls_are_named(self):
        controls = wait_for("the controls", lambda: [(node.getRoleName(), node.name) for node in shown(self.window)
                                                     if node.getState().contains(pyatspi.STATE_FOCUSABLE)])
        self.assertGreater(len(controls), 15)
        self.assertEqual([(role, name) for role, name in controls if not name or role in ("filler", "unknown")], [])

    def test_every_control_has_a_name_and_a_role(self):
        self.assertEqual(self.window.getRoleName(), "frame")
        self.assertEqual(self.find("Preview").getRoleName(), "animation")
        self.assert_controls_are_named()
        for button, sign in [("Spring", "Peak"), ("Construct", "P3"), ("Solve", "Newton")]:
            self.find(button, "radio button").queryAction().doAction(0)
            self.find(sign)
            self.assert_controls_are_named()

    def test_a_handle_is_a_slider_that_tells_its_place(self):
        handle = self.find("P1")
        self.assertEqual((handle.getRoleName(), handle.description), ("slider", "0.25, 0.1"))
        xdotool("key", "Up")
        wait_for("the new place", lambda: handle.description == "0.25, 0.11")

    def test_a_menu_button_tells_its_choice(self):
        self.assertEqual(self.find("Playback speed").name, "Playback speed: 1×")

    def test_copying_is_announced(self):
        heard = []

        def listen(event):
            if event.detail1 and event.source.getRoleName() == "notification":
                heard.append(event.source.name)

        pyatspi.Registry.registerEventListener(listen, "object:state-changed:showing")
        self.addCleanup(pyatspi.Registry.deregisterEventListener, listen, "object:state-changed:showing")
        wait_for("the announcement", lambda: xdotool("key", "ctrl+c") or "Copied" in heard)
