"""The middle pane: the sketch above the studies. Either can take the whole of it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QWidget

from shearkey.text import _
from shearkey_gui.look.controls import icon_button
from shearkey_gui.look.divider import Divider
from shearkey_gui.look.icons import line_icon
from shearkey_gui.studies.tabs import StudyTabs
from shearkey_gui.views.sketch import SketchView


class Figures(Divider):
    def __init__(self, sketch: SketchView, studies: StudyTabs) -> None:
        super().__init__("figures", Qt.Orientation.Vertical, (sketch, 48), (studies, 52))
        self._colour = sketch.colours.muted
        self._alone: QWidget | None = None
        self._has_studies = True
        self.buttons: dict[QWidget, QToolButton] = {}
        meaning = sketch.display.text(_("Take the whole pane, or share it again"))
        for part in (sketch, studies):
            button = icon_button("enlarge", self._colour, meaning, partial(self.enlarge, part))
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            part.tools.addWidget(button)
            self.buttons[part] = button
        sketch.double_clicked.connect(partial(self.enlarge, sketch))

    def enlarge(self, part: QWidget, _checked: bool = False) -> None:
        """Or, if it has the whole pane, share that again."""
        self._alone = None if part is self._alone else part
        self._arrange()

    def offer_studies(self, are_offered: bool) -> None:
        """A member that has had no result yet has none, and another's must not show."""
        if are_offered != self._has_studies:
            self._has_studies = are_offered
            self._arrange()

    def _arrange(self) -> None:
        alone = self._alone if self._has_studies else self.widget(0)
        for part, button in self.buttons.items():
            part.setVisible(alone in (None, part))
            button.setIcon(line_icon("restore" if self._alone else "enlarge", self._colour))
        self.share_out()
