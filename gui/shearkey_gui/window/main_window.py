"""The window. Scripts drive it through the same methods that its menus call."""

from functools import cached_property
from pathlib import Path

from PySide6.QtGui import QCursor

from shearkey.text import Text
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.window.exports import Exports
from shearkey_gui.window.menus import Menus
from shearkey_gui.window.project_window import ProjectWindow
from shearkey_gui.window.workspace import Whereabouts


class MainWindow(ProjectWindow):
    @cached_property
    def exports(self) -> Exports:
        return Exports(self)

    def trigger(self, action: str) -> None:
        """Do what a menu entry does, if it is enabled."""
        if self.menus.named[action].isEnabled():
            self.menus.named[action].trigger()

    def export_sheet(self, path: Path | str) -> None:
        """As the sheet's dialog would with its options as they stand. Raises UserError."""
        self.results.wait()
        if dialog := self.exports.sheet_dialog():
            try:
                dialog.export_to(Path(path))
            finally:
                dialog.deleteLater()

    def _build(self, place: Whereabouts, notices: list[Text]) -> None:
        super()._build(place, notices)
        self.menus = Menus(self, self.exports)
        self.setMenuBar(self.menus)
        self.workspace.selection_changed.connect(self._enable)
        self.workspace.action_wanted.connect(self.trigger)
        self.workspace.menu_wanted.connect(lambda: self.menus.member_menu.popup(QCursor.pos()))

    def _refresh(self) -> None:
        super()._refresh()
        self._enable()

    def _enable(self) -> None:
        self.menus.refresh()
        obstacle = self.exports.obstacle(self.member)
        self.workspace.size_button.setEnabled(self.menus.named["size"].isEnabled())
        self.workspace.export_button.setEnabled(obstacle is None)
        self.workspace.export_button.setToolTip(plain_tip(self.display.text(obstacle or "")))
