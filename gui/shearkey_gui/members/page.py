"""One element's tab. It sends edits to the document, and shows what the results hold."""

import sys
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import LoadTable, Number, Path, Stored, Values, field_at, fields_of
from shearkey.member.assessment import Assessment
from shearkey.member.code_inputs import EN
from shearkey.member.element import Element
from shearkey.project.basis import FAMILIES
from shearkey.project.checking import Outcome
from shearkey.project.clashes import clash_sketch
from shearkey.project.importing.reading import Reading
from shearkey.project.model import Member
from shearkey.standards.en1992_2004.annexes.countries import NO_ANNEX, OWN_VALUES
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import Display
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.form import Form
from shearkey_gui.loads.applying import apply_import
from shearkey_gui.loads.panel import LoadCasesPanel
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import covered, filled, flat_button, icon_button, pane, rule, styled
from shearkey_gui.look.divider import Divider
from shearkey_gui.look.labels import label, plain_tip, say
from shearkey_gui.look.messages import run_dialog, telling
from shearkey_gui.members.checks import ChecksView, is_quiet
from shearkey_gui.members.dimension_editor import DimensionEditor, is_in_use
from shearkey_gui.members.figures import Figures
from shearkey_gui.members.member_list import MemberList
from shearkey_gui.members.reach import reach_dialog
from shearkey_gui.members.verdict import Verdict
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.results import Results
from shearkey_gui.studies.choices import Choices
from shearkey_gui.studies.tabs import StudyTabs
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView
from shearkey_gui.views.sketch import SketchView
from shearkey_gui.views.working import WorkingView

_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
_WIDE, _LEAST_WIDE, _NARROWEST, _TALL = 145, 128, 92, 85  # in digits
_FEW_CASES = 4


class ElementPage(QWidget):
    action_wanted = Signal(str)
    """The name of an action of the window."""

    def __init__(
        self,
        element: Element[Any, Any],
        document: ProjectDocument,
        results: Results,
        display: Display,
        palette: Palette,
        choices: Choices,
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self.element, self._document, self._results = element, document, results
        self._display, self._colours = display, palette
        self._outcome: Outcome | None = None
        self._drawn_for: str | None = None
        self._case: int | None = None
        self._check: str | None = None
        self.importing: Task | None = None
        self._just_edited = QTimer(self, singleShot=True, interval=0)
        self.members = MemberList(display, palette)
        self.code = Chooser(display.text(_("Code")))
        self.form = Form(element.inputs, element.id, _("Basis"), display, palette)
        self.annex = label(role="muted")
        self.samples = QWidget()
        self.sketch = SketchView(display, palette)
        self.studies = StudyTabs(display, palette, choices)
        self.loads = LoadCasesPanel(display, palette)
        self.verdict = Verdict(display, palette)
        self.checks = ChecksView(display, palette)
        self.working = WorkingView(display, palette)
        self._lay_out()
        self._connect()

    @property
    def member(self) -> Member:
        assert self._outcome is not None
        return self._outcome.member

    def show_member(self, member: Member) -> None:
        outcome = self._results.outcome(member)
        self.verdict.show_outcome(outcome, self._results.mark(member), bool(self._results.task))
        if outcome is self._outcome:
            return
        before, self._outcome = self._outcome, outcome
        if before is None or before.member.name != member.name:
            self._case = self._check = None
            self.sketch.fit()
            self._document.end_gesture()
        elif before.member.loads is not member.loads or self._case_hides_a_failure(outcome):
            self._case = None
        self._show_results()
        codes = self.element.codes
        titles = [self._display.text(code.title) for code in codes]
        self.code.offer(titles, [code.id for code in codes].index(member.code))
        self.code.setToolTip(plain_tip(self.code.currentText()))
        self.form.show_entries(Entries.of(outcome))
        self._show_basis(outcome)
        if self.loads.isVisibleTo(self) != outcome.inputs.takes_load_cases:
            self.loads.setVisible(outcome.inputs.takes_load_cases)
            self._above_loads.share_out()
        self._above_loads.prefer(*((68, 32) if len(member.loads) > _FEW_CASES else (80, 20)))
        self.loads.show_outcome(outcome)

    def _show_basis(self, outcome: Outcome) -> None:
        member, inputs, lines = outcome.member, outcome.inputs, []
        if not member.follows_the_code:
            family = FAMILIES[member.basis.family].title
            lines.append(_("The design basis has {code}.", code=family))
        if EN(inputs) and outcome.annex is NO_ANNEX:
            lines.append(_("No national annex: recommended values"))
        elif EN(inputs):
            is_own = outcome.annex is OWN_VALUES and member.basis.settings.annex_name
            lines.append(labelled(_("National annex"), is_own or outcome.annex.title))
        say(self.annex, " ".join(map(self._display.text, lines)))
        fields = fields_of(type(inputs))
        in_use = (fields[name].applies(inputs) for name in member.samples & fields.keys())
        self.samples.setVisible(any(in_use))

    def show_reach(self) -> None:
        """Without a result, what stands in its way."""
        outcome = self._results.outcome(self.member)
        if outcome.assessment:
            run_dialog(
                reach_dialog(self._document.project, outcome, self._display, self._colours, self)
            )
        else:
            self.go_to_problem()

    def _case_hides_a_failure(self, outcome: Outcome) -> bool:
        """An edit must not leave a table of ticks under a member that no longer passes."""
        if self._case is None or outcome.assessment is None or outcome.status.is_acceptable:
            return False
        result = outcome.assessment.result
        return self._case >= len(result.case_ranks) or result.case_status(self._case).is_acceptable

    def forget(self) -> None:
        """Another project is open, whose members may have the same names."""
        self._outcome = self._drawn_for = None

    def go_to_problem(self) -> None:
        """The next input that needs putting right, or else the check that governs."""
        outcome = self._results.outcome(self.member)
        paths = list(dict.fromkeys(problem.path for problem in outcome.problems))
        here = [at for at, path in enumerate(paths) if self.form.editor(path).hasFocus()]
        following = here[-1] + 1 if here else 0
        if paths and (following < len(paths) or not outcome.load_problems):
            self.form.go_to(paths[following % len(paths)])
        elif outcome.load_problems:
            self.loads.select_case(outcome.load_problems[0].row or 0)
            self.loads.setFocus()
        else:
            self._check = None
            self._choose_case(None)
            if outcome.assessment:
                self.loads.select_case(outcome.assessment.result.governing_case)
            self.checks.table.setFocus()

    def panes(self) -> list[QWidget]:
        """Where F6 stops."""
        panes = (self.members, self.form, self.studies, self.loads, self.checks, self.working)
        return [each for each in panes if each.isVisible()]

    def _lay_out(self) -> None:
        text, accent = self._display.text, self._colours.accent
        tools = [
            icon_button(icon, accent, text(meaning), partial(self._ask_for, action))
            for icon, meaning, action in (
                ("add", _("Add a member"), "add"),
                ("copy", _("Duplicate the member"), "duplicate"),
                ("delete", _("Delete the member"), "delete"),
            )
        ]
        for tool in tools:
            tool.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # each has its key
        listing, inputs, verdict = pane(), pane(), pane()
        toolbar = filled(QHBoxLayout(), *tools, None, margins=(6, 7, 2, 6), spacing=6)
        filled(QVBoxLayout(listing), toolbar, rule(), self.members)
        heading = label(text(_("Code")), "heading", wraps=False)
        code = filled(
            QHBoxLayout(), heading, self.code, margins=(8, 7, 8, 6), spacing=8, grows=self.code
        )
        self.annex.setContentsMargins(8, 0, 8, 5)
        meaning = text(_("Take the sample values as this member’s own"))
        accept = flat_button(text(_("Accept")), meaning, partial(self._ask_for, "accept"))
        accept.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        legend = label(text(_("Values in italics are samples.")), "muted")
        row = filled(
            QHBoxLayout(), legend, styled(accept, "follow"), margins=(8, 3, 8, 3), grows=legend
        )
        filled(QVBoxLayout(self.samples), rule(), row)
        filled(
            QVBoxLayout(inputs), code, self.annex, rule(), self.form, self.samples, grows=self.form
        )
        details = Divider("details", _DOWN, (self.checks, 50), (self.working, 50))
        self.checks.height_needed.connect(details.limit_first, Qt.ConnectionType.QueuedConnection)
        self.figures = Figures(self.sketch, self.studies)
        waits = text(_("The sketch and the charts appear with the result."))
        self._covers = [covered(self.figures, waits), covered(details, "")]
        filled(QVBoxLayout(verdict), self.verdict, self._covers[1], grows=self._covers[1])
        digit = self.fontMetrics().horizontalAdvance("0")
        inputs.setMinimumWidth(40 * digit)
        verdict.setMinimumWidth(44 * digit)
        upper = Divider(
            "inputs", _ACROSS, (listing, -26 * digit), (inputs, -45 * digit), (self._covers[0], 1)
        )
        self.members.width_needed.connect(upper.limit_first)
        self._above_loads = left = Divider("loads", _DOWN, (upper, 80), (self.loads, 20))
        self._turning = Divider("results", _ACROSS, (left, 67), (verdict, 33)), details
        filled(QHBoxLayout(self), self._turning[0])

    def minimumSizeHint(self) -> QSize:
        width = _NARROWEST * self.fontMetrics().horizontalAdvance("0")
        return QSize(width, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the results go beneath the inputs, and the working beside them."""
        size = self.size() / self.fontMetrics().horizontalAdvance("0")
        for divider in self._turning:
            divider.turn(size.width() < (_WIDE if size.height() > _TALL else _LEAST_WIDE))

    def _ask_for(self, action: str, _checked: bool = False) -> None:
        self.action_wanted.emit(action)

    def _connect(self) -> None:
        self.code.activated.connect(self._code_picked)
        self.form.edited.connect(self._edit_field)
        self.form.filled_in.connect(self._fill_in)
        self.form.finished.connect(self._document.end_gesture)
        self.form.focused.connect(self.sketch.set_focus)
        self.sketch.field_clicked.connect(self._edit_in_sketch)
        for view in (self.sketch, self.studies):
            view.edited.connect(self._drag)
            view.drag_finished.connect(self._document.end_gesture)
        self.studies.code_chosen.connect(self._set_code)
        self.studies.table_edited.connect(self._edit_loads)
        self.loads.table_edited.connect(self._edit_loads)
        self.loads.intake.imported.connect(self._import)
        self.loads.case_selected.connect(self._case_reached)
        self.loads.grid.typing_finished.connect(self._cell_finished)
        self.loads.grid.clicked.connect(self._case_clicked)
        self.checks.check_selected.connect(self._choose_check)
        self.checks.all_cases_wanted.connect(self._choose_all_cases)
        self.verdict.clicked.connect(self.show_reach)

    def _edit(self, member: Member, description: Text, gesture: object = None) -> None:
        self._document.edit_member(self.member, member, description, gesture)

    def _about(self, path: Path) -> Text:
        return labelled(
            self.member.name, field_at(self.element.inputs, path, self.member.code).label
        )

    def _edit_field(self, path: Path, value: Stored) -> None:
        self._edit(self.member.with_value(path, value), self._about(path), path)

    def _edit_in_sketch(self, name: str, place: QRect) -> None:
        field = field_at(self.element.inputs, (name,), self.member.code)
        if isinstance(field, Number):
            editor = DimensionEditor(field, self.member.values[name], place, self.sketch)
            editor.edited.connect(partial(self._edit_field, (name,)))
            editor.finished.connect(self._document.end_gesture)
            self.sketch.set_focus(name)
        else:
            self.form.go_to((name,))

    def _fill_in(self, name: str, values: Values) -> None:
        self._edit(self.member.with_values(values), self._about((name,)))

    def _drag(self, values: Values) -> None:
        if values:
            self._edit(self.member.with_values(values), self._about((next(iter(values)),)), "drag")

    def _edit_loads(self, table: LoadTable, description: str) -> None:
        self._just_edited.start()
        gesture = "cell" if self.loads.grid.is_editing else None
        self._edit(
            self.member.with_loads(table, table is self.loads.samples),
            verbatim(description),
            gesture,
        )

    def _import(self, reading: Reading) -> None:
        with telling(self, self._display):
            self.importing = apply_import(
                reading, self.member, self._document, self._results, self._display
            )

    def _cell_finished(self) -> None:
        self._just_edited.start()
        self._document.end_gesture()

    def _code_picked(self, index: int) -> None:
        self._set_code(self.element.codes[index].id)

    def _set_code(self, code: str) -> None:
        self._edit(replace(self.member, code=code), labelled(self.member.name, _("Code")))

    def _choose_case(self, case: int | None) -> None:
        self._case = case
        self._show_results()

    def _case_reached(self, case: int) -> None:
        """Enter goes on to the next row after an edit, which is no wish to see that case."""
        if not self._just_edited.isActive():
            self._choose_case(case)

    def _case_clicked(self) -> None:
        """The row may be the current one already, with all cases on show."""
        if self._case != self.loads.grid.current_case:
            self._choose_case(self.loads.grid.current_case)

    def _choose_all_cases(self) -> None:
        self.checks.table.setFocus()
        self._choose_case(None)

    def _choose_check(self, check: str) -> None:
        self._check = check
        self._show_results()

    def _show_results(self) -> None:
        """An old result stays, veiled, only if it is this member's."""
        assert self._outcome is not None
        outcome, name = self._outcome, self.member.name
        if outcome.assessment:
            self._drawn_for = name
        fresh = self._draw(outcome, outcome.assessment) if outcome.assessment else []
        if outcome.assessment is None:
            self.studies.show_outcome(outcome, None)
            fresh = self._draw_clash(outcome)
        for view in (self.checks, self.working, self.sketch, self.studies):
            view.set_stale(view not in fresh)
        is_blank = self._drawn_for != name
        self.figures.offer_studies(not is_blank)
        self._covers[0].setCurrentIndex(int(is_blank and not fresh))
        self._covers[1].setCurrentIndex(int(is_blank))
        self.sketch.editable = partial(is_in_use, outcome.inputs)

    def _draw_clash(self, outcome: Outcome) -> list[ResultView]:
        if not (views := clash_sketch(outcome)):
            return []
        self.sketch.show_views(views, {problem.path[0] for problem in outcome.problems})
        return [self.sketch]

    def _draw(self, outcome: Outcome, assessment: Assessment[Any, Any]) -> list[ResultView]:
        """The views that now show it. A fault in one of them leaves the rest veiled."""
        fresh: list[ResultView] = []
        try:
            case, check = self._show_checks(assessment)
            fresh.append(self.checks)
            self.working.show_check(assessment, case, check)
            fresh.append(self.working)
            scene = assessment.scene(case, check)
            self.studies.show_outcome(outcome, scene)
            fresh.append(self.studies)
            self.sketch.show_views(self.element.sketch(scene))
            fresh.append(self.sketch)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)
        return fresh

    def _show_checks(self, assessment: Assessment[Any, Any]) -> tuple[int, str]:
        """Returns the load case and the check whose working is to be shown."""
        result, only, names = assessment.result, self._case, assessment.case_names
        if len(names) == 1 or (only is not None and not 0 <= only < len(names)):
            only = None
        checks = result.checks if only is None else assessment.checks_in(only)
        checks = tuple(sorted(checks, key=is_quiet))
        governing = result.case_check(result.governing_case if only is None else only)
        by_id = {check.id: check for check in checks}
        chosen = by_id.get(self._check or "") or by_id.get(governing.id if governing else "")
        cases = [
            names[check.case if only is None else only] if len(names) > 1 else ""
            for check in checks
        ]
        check_id = chosen.id if chosen else ""
        self.checks.code = self._display.text(assessment.code.title)
        self.checks.show_checks(checks, cases, check_id, None if only is None else names[only])
        if only is not None:
            return only, check_id
        return chosen.case if chosen else result.governing_case, check_id
