"""Sizing many members: each by itself, or as a few types."""

from collections.abc import Iterable, Sequence

from PySide6.QtWidgets import QListWidgetItem, QWidget

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.project.checking import Outcome
from shearkey.project.model import Member
from shearkey.studies.grouping import Detail, Plan, size_members
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import Display
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.icons import badge
from shearkey_gui.sizing.changes import changes
from shearkey_gui.sizing.dialog import SearchDialog
from shearkey_gui.state import preferences

_WAYS = {
    "each": _("Each member its own detail"),
    "1": _("One common detail"),
    **{str(count): _("At most {count} types", count=count) for count in (2, 3, 4, 5, 6, 8)},
}
_A_FEW = 6


def _hardest(detail: Detail) -> Outcome:
    return max(detail.sized, key=lambda each: (each.status.rank, each.utilisation or 0))


class GroupSizingDialog(SearchDialog):
    def __init__(
        self,
        subjects: Sequence[Member | Outcome],
        locked: set[str],
        display: Display,
        palette: Palette,
        parent: QWidget,
    ) -> None:
        members = [each.member if isinstance(each, Outcome) else each for each in subjects]
        super().__init__(members, locked, display, palette, parent)
        self._names = [member.name for member in members]
        self._subjects, self.plan = subjects, Plan()
        self.setWindowTitle(display.text(_("Size {count} members", count=len(subjects))))
        self.way = Chooser(display.text(_("How many details")))
        usual = "3" if len(subjects) > _A_FEW else "each"
        habit = list(_WAYS).index(preferences.one_of("sizing/types", _WAYS, usual))
        self.way.offer([display.text(each) for each in _WAYS.values()], habit)
        self.way.setFixedWidth(self.way.whole_width())
        self.way.currentIndexChanged.connect(self._choose_way)
        self.top.addWidget(self.way)
        self.search()

    @property
    def sized(self) -> list[Outcome]:
        return [outcome for detail in self.plan.details for outcome in detail.sized]

    def search(self) -> None:
        way = list(_WAYS)[self.way.currentIndex()]
        types = None if way == "each" else int(way)
        subjects, display, locked = self._subjects, self.display, frozenset(self.locked)
        self.run(lambda tell: size_members(subjects, types, display, tell, locked), self._offer)

    def preview(self, row: int) -> tuple[Outcome | None, Iterable[Text]]:
        if row == len(self.plan.details):
            return None, (labelled(member.name, reason) for member, reason in self.plan.left)
        detail = self.plan.details[row]
        pairs = zip(detail.members, detail.sized, strict=True)
        lines = dict.fromkeys(
            self.display.text(line) for pair in pairs for line in changes(*pair, self.display)
        )
        in_order = sorted((member.name for member in detail.members), key=self._names.index)
        names = labelled(_("Members"), ", ".join(in_order))
        return _hardest(detail), [*map(verbatim, lines), names]

    def _choose_way(self, index: int) -> None:
        preferences.remember("sizing/types", list(_WAYS)[index])
        self.search()

    def _offer(self, plan: Plan) -> None:
        self.plan, colours, remark = plan, self.colours, None
        for detail in plan.details:
            count = len(detail.members)
            who = detail.members[0].name if count == 1 else _("{count} members", count=count)
            self.add_entry(labelled(who, detail.title), _hardest(detail))
        if plan.left:
            remark = _("Left as they are, with no proposal: {count}", count=len(plan.left))
            icon = badge("!", colours.statuses[Status.FAIL], colours.paper)
            self.list.addItem(QListWidgetItem(icon, self.display.text(remark)))
        heading = _("Details, each with its most strained member")
        self.conclude(
            heading if plan.details else _("No proposal"),
            remark,
            plan.changeable,
            bool(plan.details),
        )
