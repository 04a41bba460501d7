"""The ways to make one member pass."""

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from shearkey.figures.palette import Palette
from shearkey.project.checking import Outcome
from shearkey.project.model import Member
from shearkey.studies.sizing import Options, size_member
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.sizing.changes import changes
from shearkey_gui.sizing.dialog import SearchDialog


class SizingDialog(SearchDialog):
    def __init__(
        self, member: Member, locked: set[str], display: Display, palette: Palette, parent: QWidget
    ) -> None:
        super().__init__([member], locked, display, palette, parent)
        self._member, self.found = member, Options((), None)
        self.setWindowTitle(display.text(_("Size {name}", name=member.name)))
        self.list.itemDoubleClicked.connect(self.accept)
        self.search()

    @property
    def sized(self) -> Member:
        return self.found.options[self.list.currentRow()].outcome.member

    def search(self) -> None:
        member, display, locked = self._member, self.display, frozenset(self.locked)
        self.run(lambda progress: size_member(member, display, progress, locked), self._offer)

    def preview(self, row: int) -> tuple[Outcome, Iterable[Text]]:
        outcome = self.found.options[row].outcome
        lines = list(changes(self._member, outcome, self.display))
        return outcome, lines or [_("The member is like this already.")]

    def _offer(self, found: Options) -> None:
        self.found = found
        for option in found.options:
            self.add_entry(option.title, option.outcome)
        heading = _("Proposals, the easiest to build first") if found.options else _("No proposal")
        self.conclude(heading, found.remark, found.changeable, bool(found.options))
