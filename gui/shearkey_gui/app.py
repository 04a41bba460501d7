"""Starts the program: `shearkey-gui [FILE]`.

A script drives it like this:

    application = create_application()
    window = open_window("job.skey")
    window.select("C1")
    QTest.keyClicks(window.field("h"), "0")
    print(window.page.verdict.text())
    window.export_sheet("job.pdf")
"""

import argparse
import signal
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from shearkey.version import __version__
from shearkey_gui.garbage import loading
from shearkey_gui.state import preferences
from shearkey_resources import resource_path

if TYPE_CHECKING:
    from shearkey_gui.window.main_window import MainWindow


def create_application() -> QApplication:
    application = QApplication.instance()
    if not isinstance(application, QApplication):
        application = QApplication(["shearkey"])
    application.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    application.setOrganizationName("Shearkey")
    application.setApplicationName("Shearkey")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("shearkey")
    application.setWindowIcon(QIcon(str(resource_path("icons", "shearkey.png"))))
    if application.style().name() != "fusion":  # the one style that obeys a palette everywhere
        application.setStyle("fusion")
    preferences.locate_settings()
    return application


def open_window(file: Path | str | None = None, reports_faults: bool = False) -> "MainWindow":
    """A window, shown, on this project or else on the example.

    Unless it `reports_faults`, an unexpected exception goes to the caller's `sys.excepthook`.
    """
    with loading("shearkey_gui.window.main_window"):
        from shearkey.project.starters import example_project
        from shearkey_gui.window.main_window import MainWindow

        window = MainWindow()
    if reports_faults:
        window.faults.install()
    window.results.put_off_the_rest()
    if file is None:
        window.document.load(example_project(window.display))
        window.workspace.show_tab(window.workspace.element_id)
    elif not window.open(file):
        window.files.new()
    window.show()
    window.workspace.focus_input()
    return window


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="shearkey-gui", description="Opens Shearkey's window.")
    parser.add_argument("file", nargs="?", help="a .skey project, or a PDF that Shearkey wrote")
    parser.add_argument("--version", action="version", version=f"Shearkey {__version__}")
    file = parser.parse_args(argv).file
    # Qt would hold Ctrl+C back until the next event. Unsaved work is recovered, as after any kill.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    application = create_application()
    last = (path for path in preferences.recent_files()[:1] if path.is_file())
    window = open_window(file or next(last, None), reports_faults=True)
    QTimer.singleShot(0, window, window.files.offer_recovery)
    return application.exec()
