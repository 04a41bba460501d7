"""The design basis, with the units and the title block: of a new project, or of the open one."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QDialog, QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Path, Stored, Values, field_at, validate, with_value
from shearkey.project.basis import FAMILIES, DesignBasis, all_settings
from shearkey.project.model import Project, TitleBlock
from shearkey.project.templates import under_template
from shearkey.standards.en1992_2004.annexes.countries import COUNTRIES
from shearkey.text import UserError, _, labelled
from shearkey.units import UNIT_SETS, Display
from shearkey_gui.basis.templates import TemplateChooser
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.form import Form
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled, rule
from shearkey_gui.look.labels import label, say


class BasisDialog(QDialog):
    """Its `project` has the new basis, units and title block, and no members."""

    def __init__(
        self,
        project: Project,
        edit_title_block: Callable[[TitleBlock, QWidget], TitleBlock],
        display: Display,
        palette: Palette,
        parent: QWidget,
        is_new: bool = False,
    ) -> None:
        super().__init__(parent)
        self.project = self._first = replace(project, members=())
        self._edit_title_block, self._is_new = edit_title_block, is_new
        self._display, self._colours, text = display, palette, display.text
        self.setWindowTitle(text(_("New project") if is_new else _("Design basis")))
        self.templates = TemplateChooser(self._sound_project, display)
        self.templates.chosen.connect(self._take_template)
        self.family, self.units = Chooser(text(_("Code"))), Chooser(text(_("Units")))
        self.family.activated.connect(lambda index: self.set_family(list(FAMILIES)[index]))
        self.units.activated.connect(lambda index: self.set_units(list(UNIT_SETS)[index]))
        head = QFormLayout()
        head.setSpacing(6)
        head.addRow(text(_("Template")), self.templates)
        head.addRow(text(_("Code")), self.family)
        head.addRow(text(_("Units")), self.units)
        self.form, self.remark = self._new_form(), label(role="muted")
        self.apply = button(text(_("Create") if is_new else _("Apply")), self.accept, "primary")
        block = button(text(_("Title block…")), self._title_block)
        cancel = button(text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), block, None, self.apply, cancel, spacing=6)
        parts = (head, rule(), self.form, self.remark, buttons)
        self._column = QVBoxLayout(self)
        filled(self._column, *parts, margins=DIALOG_MARGINS, spacing=8, grows=self.form)
        self.apply.setDefault(True)
        metrics = self.fontMetrics()
        self.resize(metrics.horizontalAdvance("0" * 76), 42 * metrics.lineSpacing())
        self._show(self.project)

    def set_family(self, family: str) -> None:
        basis = self.project.basis
        if family != basis.family:
            annex = str(basis.entered.get("annex", "none"))
            self._show_basis(basis.moved(family, annex, self.project.units == "us"))

    def set_units(self, units: str) -> None:
        """Units change no result, so only a new project takes ACI's edition from them."""
        basis = self.project.basis
        if self._is_new:
            basis = basis.moved(
                basis.family, str(basis.entered.get("annex", "none")), units == "us"
            )
        self._show(replace(self.project, units=units, basis=basis))

    def _new_form(self) -> Form:
        form = Form(all_settings(), "basis", _("Code or annex"), self._display, self._colours)
        form.edited.connect(self._edit)
        form.filled_in.connect(lambda _name, values: self._fill_in(values))
        return form

    def _edit(self, path: Path, value: Stored) -> None:
        values = with_value(self.project.basis.values(all_settings()), path, value)
        self._fill_in({path[0]: values[path[0]]})

    def _fill_in(self, changes: Values) -> None:
        basis = self.project.basis
        if "annex" in changes:
            is_inch_pound = basis.entered.get("aci_edition") == "us"
            basis = basis.moved(basis.family, str(changes["annex"]), is_inch_pound)
        self._show_basis(basis.with_values(changes))

    def _take_template(self, template: Project | None) -> None:
        self._show(under_template(self._first, template) if template else self._first)

    def _title_block(self) -> None:
        block = self._edit_title_block(self.project.title_block, self)
        self.project = replace(self.project, title_block=block)

    def _sound_project(self) -> Project:
        basis = self.project.basis
        for path, message in basis.validated(self._display)[1]:
            raise UserError(labelled(field_at(all_settings(), path, basis.family).label, message))
        return self.project

    def _show_basis(self, basis: DesignBasis) -> None:
        self._show(replace(self.project, basis=basis))

    def _show(self, project: Project) -> None:
        self.project, basis, text = project, project.basis, self._display.text
        if project.units != self._display.units:
            self._display = replace(self._display, units=project.units)
            old, self.form = self.form, self._new_form()
            self._column.replaceWidget(old, self.form)
            old.hide()
            old.deleteLater()
        families = [text(each.title) for each in FAMILIES.values()]
        self.family.offer(families, list(FAMILIES).index(basis.family))
        units = [text(each.title) for each in UNIT_SETS.values()]
        self.units.offer(units, list(UNIT_SETS).index(project.units))
        values = basis.values(all_settings())
        settings, problems = validate(all_settings(), basis.family, values, self._display)
        self.form.show_entries(Entries(settings, values, problems, basis.factors_given))
        self.apply.setEnabled(not problems)
        annex = settings.national_annex
        about = (annex.edition, annex.remark) if annex in COUNTRIES else ()
        say(self.remark, "\n".join(text(each) for each in about if each))
