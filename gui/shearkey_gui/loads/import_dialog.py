"""Importing a table with a header: into the member on show, or into one for each support."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QVBoxLayout

from shearkey.project.importing.finding import ForceTable, Found
from shearkey.project.importing.keys import Key
from shearkey.project.importing.members import importer_for
from shearkey.project.importing.names import Kind
from shearkey.project.importing.options import OpenQuestions
from shearkey.project.importing.reading import Reading, read_table
from shearkey.project.importing.selection import case_kinds, usual_cases
from shearkey.project.importing.signs import (
    assumption,
    foreignness,
    mapping_for,
    sign_matters,
    suits,
)
from shearkey.project.model import Member
from shearkey.project.source import LoadSource
from shearkey.project.tables.grid import TableError
from shearkey.project.tables.loads import LoadMapping
from shearkey.text import Text, _, first_few
from shearkey_gui.loads.memory import recall, remember
from shearkey_gui.loads.preview import Preview
from shearkey_gui.loads.questions import Questions, TickList
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled
from shearkey_gui.look.labels import label, say
from shearkey_gui.views.base import ResultView


class ImportDialog(Preview):
    """Once accepted, `reading` holds the load cases."""

    def __init__(self, member: Member, found: Found, source: str, parent: ResultView) -> None:
        super().__init__(importer_for(member), source, True, parent)
        self._member, self._found, self._source = member, found, source
        self.reading: Reading | None = None
        self._is_own_mapping = self._is_recalled = False
        self._usual_cases: list[str] = []
        display, text = self.display, self.display.text
        self.tables = Chooser(text(_("Table")))
        self.about, self.titles = label(), label(role="muted")
        self.questions = Questions(self.importer, display)
        self.owners = TickList(_("Supports or frames"), display)
        self.combinations = TickList(_("Combinations"), display)
        self.split = QRadioButton(
            text(_("A member like {name} for each", name=member.name)).replace("&", "&&")
        )
        self.replace = QRadioButton(text(_("Replace the present load cases")))
        self.append = QRadioButton(text(_("Add to them")))
        self._lay_out()
        self._choices = _choices(found)
        likeliest = found.tables[0]
        with suppress(OpenQuestions):
            likeliest = found.likeliest()
        self.tables.offer([each.name for each in self._choices], self._choices.index(likeliest))
        self.tables.setVisible(any(each.name for each in self._choices))
        self._start()
        self.tables.currentIndexChanged.connect(self._start)
        self.questions.axes_changed.connect(self._axes_changed)
        self.form.changed.connect(self._mapped_by_hand)
        for signal in (self.questions.changed, self.owners.changed, self.combinations.changed):
            signal.connect(self.read)
        for choice in (self.split, self.replace, self.append):
            choice.clicked.connect(self.read)

    def _lay_out(self) -> None:
        self.tables.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 32))
        choices = filled(QHBoxLayout(), spacing=12)
        for widget, share in ((self.owners, 2), (self.combinations, 2), (self.form, 5)):
            choices.addWidget(widget, share)
        for ticks in (self.owners, self.combinations):
            ticks.setMaximumHeight(max(self.form.sizeHint().height(), 160))
        signs = label(role="muted")
        head = filled(QHBoxLayout(), self.tables, self.about, spacing=10, grows=self.about)
        self.top.addLayout(
            filled(QVBoxLayout(), head, self.titles, self.questions, choices, signs, spacing=6)
        )
        say(signs, self.display.text(self._member.element.sign_convention or ""))
        self.foot.insertLayout(
            0, filled(QHBoxLayout(), self.split, self.replace, self.append, spacing=12)
        )
        room = self.screen().availableSize()
        self.resize(min(1180, room.width()), min(760, room.height() - 40))

    @property
    def table(self) -> ForceTable:
        return self._choices[self.tables.currentIndex()]

    def _start(self) -> None:
        table, source = self.table, self._member.source
        layout, program = table.parts[0].layout, table.program.name if table.program else ""
        is_again = (
            source is not None
            and source.program == program
            and (bool(program) or source.file == self._source)
        )
        before = source if source and is_again else LoadSource("")
        keys: list[Key] = []
        with suppress(TableError):  # reading says why
            keys = table.keys(self.importer)
        self._offer_rows(keys, before)
        self.questions.ask_about(table, before)
        say(self.titles, first_few((line.words for line in layout.titles[-4:]), 4))
        self.show_found(layout)
        self._propose(recall(self.importer, layout))
        self.read()

    def _offer_rows(self, keys: list[Key], before: LoadSource) -> None:
        owners = list(dict.fromkeys(key.owner for key in keys if key.owner and not key.is_sum))
        is_gathered = len(before.owners) > 1
        self.owners.offer(owners, before.owners if is_gathered else owners, {})
        kinds = case_kinds(keys)
        ticked = self._usual_cases = usual_cases(kinds)
        if before.file:
            ticked = [name for name in ticked or kinds if name not in before.left_out]
        notes = {n: _("load case") for n, kind in kinds.items() if kind is Kind.LOAD_CASE}
        self.combinations.offer([] if "" in kinds else list(kinds), ticked, notes)
        self.split.setVisible(bool(owners))
        is_split = len(owners) > 1 and not is_gathered and bool(self.table.program or before.owners)
        (self.split if is_split else self.replace).setChecked(True)

    def _propose(self, recalled: LoadMapping | None = None) -> None:
        """What is certain is filled in, and the rest waits."""
        layout, importer = self.table.parts[0].layout, self.importer
        program, axes = self.table.program, self.questions.axes()
        known = program if program and suits(program, importer) else None
        doubt = None if known else foreignness(layout, program, importer)
        say(self.about, self.display.text(assumption(known, axes.up) if known else doubt or ""))
        self._is_own_mapping = self._is_recalled = recalled is not None
        self.form.setEnabled(True)
        try:
            mapping = recalled or mapping_for(layout, program, importer, axes)
            if any(
                not s.unit and importer.actions[k].unit.label for k, s in mapping.sources.items()
            ):
                self._is_own_mapping = True
            self.form.propose(layout, mapping, is_sure=True)
        except TableError as error:
            awaits_axes = (
                known and isinstance(error, OpenQuestions) and "columns" not in error.questions
            )
            is_sure = isinstance(error, OpenQuestions) and "signs" in error.questions and not known
            unsigned = [
                k for k in importer.actions if (known or doubt) and sign_matters(k, importer)
            ]
            guess = LoadMapping() if known else importer.guess(layout)
            self.form.propose(layout, guess, is_sure, unsigned)
            self.form.setEnabled(not awaits_axes)
            self._is_own_mapping = not awaits_axes
            if not (known or doubt or isinstance(error, OpenQuestions)):
                say(self.about, self.display.text(error.message))

        self.form.names.setEnabled(program is None)
        if program:
            self.form.names.offer([self.display.text(_("As the program names them"))], 0)

    def _axes_changed(self) -> None:
        self._propose()
        self.read()

    def _mapped_by_hand(self) -> None:
        self._is_own_mapping, self._is_recalled = True, False
        self.read()

    def read(self) -> None:
        self.reading = None
        self.begin(self._prepare, self._done)

    def _prepare(self) -> Callable[[], Reading]:
        cases = self.combinations.ticked
        options = replace(
            self.questions.options(),
            mapping=self.form.mapping() if self._is_own_mapping else None,
            mark=self.form.decimal_mark,
            cases=None if cases == self._usual_cases else cases,
            only=self.owners.ticked,
            gather=not self.split.isChecked(),
        )
        return partial(read_table, self.table, self.importer, options, self._source)

    def _done(self, reading: Reading) -> None:
        self.reading, groups = reading, reading.groups
        count = sum(len(each.table) for each in groups.values())
        name, first = next(iter(groups.items()))
        said: list[Text] = [
            _("Members: {members}. Load cases: {count}.", members=len(groups), count=count)
            if name
            else _("Load cases found: {count}.", count=count)
        ]
        if self._is_recalled:
            said.append(_("Columns, units and signs are as you chose for these headers before."))
        notices = [*reading.notices, *self._found.unread(self.table)]
        said += [each for each in notices if self.display.text(each) != self.about.text()]
        title = _("As it will be imported")
        self.cases_title.setText(
            self.display.text(_("As “{name}” will get it", name=name) if name else title)
        )
        self.show_cases(first.table, said)

    def accept(self) -> None:
        if self.reading and self._is_own_mapping:
            remember(self.importer, self.table.parts[0].layout, self.form.mapping())
        super().accept()


def _choices(found: Found) -> list[ForceTable]:
    """Each table; and each sheet by itself, of one that is spread over several."""
    return [*found.tables, *(one for table in found.tables for one in table.by_sheet())]
