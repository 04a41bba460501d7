"""The menus. Each action has a name, by which buttons and scripts reach it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from shearkey import elements
from shearkey.project.model import Member, Project
from shearkey.project.starters import example_project, job_project
from shearkey.text import LANGUAGES, Text, _, verbatim
from shearkey.units import UNIT_SETS, Display
from shearkey_gui.look.divider import reset_dividers
from shearkey_gui.look.labels import menu_text
from shearkey_gui.look.messages import telling
from shearkey_gui.members.page import ElementPage
from shearkey_gui.state import preferences
from shearkey_gui.state.standing import BROKEN, INVALID
from shearkey_gui.window import member_commands
from shearkey_gui.window.exports import Exports
from shearkey_gui.window.help import CONTENTS, show_about
from shearkey_gui.window.project_window import ProjectWindow

_DECIMALS = {
    "system": _("As the system"),
    "point": _("Point: 1,250.5"),
    "comma": _("Comma: 1.250,5"),
}
_THEMES = {"system": _("As the system"), "light": _("Light"), "dark": _("Dark")}
_Key = QKeySequence.StandardKey
_Command = Callable[[ProjectWindow, Member], None]
_SKETCH: dict[str, tuple[Text, tuple[str, ...], Callable[[ElementPage], None]]] = {
    "in": (_("Zoom &in"), ("Ctrl++", "Ctrl+="), lambda page: page.sketch.zoom_by(1.5)),
    "out": (_("Zoom &out"), ("Ctrl+-",), lambda page: page.sketch.zoom_by(1 / 1.5)),
    "next": (_("Next view"), ("Shift+F7",), lambda page: page.sketch.next_view()),
    "whole": (_("&Whole pane"), ("F7",), lambda page: page.figures.enlarge(page.sketch)),
}


class Menus(QMenuBar):
    def __init__(self, window: ProjectWindow, exports: Exports) -> None:
        super().__init__()
        self._window, self._exports, self._text = window, exports, window.display.text
        self.named: dict[str, QAction] = {}
        self._need_a_member: list[str] = []
        self._file(self._menu(_("&File")))
        self._edit(self._menu(_("&Edit")))
        self.member_menu = self._menu(_("&Member"))
        self._member(self.member_menu)
        self._view(self._menu(_("&View")))
        self._help(self._menu(_("&Help")))

    def refresh(self) -> None:
        window, named, member = self._window, self.named, self._window.member
        for name, is_redo, title in (("undo", False, _("&Undo")), ("redo", True, _("&Redo"))):
            step = window.document.step_description(is_redo)
            named[name].setEnabled(step is not None)
            about = f" {menu_text(self._text(step))}" if step else ""
            named[name].setText(self._text(title) + about)
        subjects = window.workspace.subjects
        is_sound = any(window.results.mark(each) not in (INVALID, BROKEN) for each in subjects)
        has_cases = member is not None and window.results.outcome(member).inputs.takes_load_cases
        is_ready = not self._exports.obstacle(member)
        enabled = dict.fromkeys(self._need_a_member, member is not None)
        enabled |= {"size": is_sound, "import": has_cases, "sheet": is_ready, "results": is_ready}
        enabled |= {"drawing": is_ready, "schedule": is_ready}
        enabled["edit"] = bool(subjects)
        for name, is_enabled in enabled.items():
            named[name].setEnabled(is_enabled)

    def _menu(self, title: Text, parent: QMenu | None = None) -> QMenu:
        menu = QMenu(self._text(title), self)
        (parent or self).addMenu(menu)
        return menu

    def _add(
        self, menu: QMenu, name: str, title: Text, run: Callable[[], object], *keys: str | _Key
    ) -> QAction:
        action = self.named[name] = QAction(self._text(title), menu)
        bound = (
            QKeySequence.keyBindings(key) if isinstance(key, _Key) else [QKeySequence(key)]
            for key in keys
        )
        # A key that is bound twice would be ambiguous, and do nothing.
        action.setShortcuts(list({key.toString(): key for each in bound for key in each}.values()))
        action.triggered.connect(lambda: self._run(run))
        menu.addAction(action)
        return action

    def _run(self, run: Callable[[], object]) -> None:
        window = self._window
        window.finish_typing()
        with telling(window, window.display):
            run()

    def _file(self, menu: QMenu) -> None:
        window, files, add = self._window, self._window.files, partial(self._add, menu)
        add("new", _("&New…"), window.new_project, _Key.New)
        add("open", _("&Open…"), files.open, _Key.Open)
        self.recent = self._menu(_("Open &recent"), menu)
        menu.aboutToShow.connect(self.list_recent)
        self._examples(self._menu(_("E&xamples"), menu))
        menu.addSeparator()
        add("save", _("&Save"), files.save, _Key.Save)
        add("save-as", _("Save &as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        add("basis", _("Design &basis…"), window.edit_basis, "Ctrl+B")
        add("title-block", _("&Title block…"), window.edit_title_block, "Ctrl+T")
        sheet = _("Export or &print the sheet…")
        add("sheet", sheet, self._exports.show_sheet, "Ctrl+E", "Ctrl+P")
        add("results", _("&Export results…"), self._exports.write_results, "Ctrl+Shift+E")
        add("drawing", _("Export the &drawing…"), self._exports.write_drawing)
        add("schedule", _("Export the bar sc&hedule…"), self._exports.write_schedule)
        menu.addSeparator()
        add("quit", _("&Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def list_recent(self) -> None:
        self.recent.clear()
        for path in preferences.recent_files():
            action = self.recent.addAction(menu_text(f"{path.name} – {path.parent}"))
            action.triggered.connect(partial(self._open, path))
        self.recent.setEnabled(not self.recent.isEmpty())

    def _open(self, path: Path, _checked: bool = False) -> None:
        self._run(lambda: self._window.files.open(path))

    def _examples(self, menu: QMenu) -> None:
        window = self._window

        def start(make: Callable[[Display], Project]) -> None:
            window.files.start(make(window.display))

        self._add(menu, "example", _("Example project"), partial(start, example_project))
        for element in map(elements.element, elements.ELEMENT_IDS):
            menu.addSection(self._text(element.title))
            for job in element.jobs:
                title = verbatim(menu_text(self._text(job.title)))
                run = partial(start, partial(job_project, element, job))
                self._add(menu, f"example:{element.id}:{job.id}", title, run)

    def _edit(self, menu: QMenu) -> None:
        window, add = self._window, partial(self._add, menu)
        add("undo", _("&Undo"), window.document.undo, _Key.Undo)
        add("redo", _("&Redo"), window.document.redo, _Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z")
        menu.addSeparator()
        commands = member_commands
        self._for_member(menu, "copy", _("C&opy members"), commands.copy, "Ctrl+Shift+C")
        add("paste", _("&Paste members"), partial(commands.paste, window), "Ctrl+Shift+V")
        add("adopt", _("Add members from &another project…"), partial(commands.adopt, window))
        menu.addSeparator()
        add("problem", _("&Go to the problem"), partial(commands.go_to_problem, window), "F8")
        add("calculate", _("Resume &calculating"), window.results.resume, "F5")

    def _for_member(self, menu: QMenu, name: str, title: Text, run: _Command, key: str) -> None:
        def run_on_member() -> None:
            if member := self._window.member:
                run(self._window, member)

        self._add(menu, name, title, run_on_member, key)
        self._need_a_member.append(name)

    def _member(self, menu: QMenu) -> None:
        window, add, commands = self._window, partial(self._for_member, menu), member_commands
        self._add(menu, "add", _("&Add"), partial(commands.add, window), "Ctrl+M")
        add("duplicate", _("D&uplicate"), commands.duplicate, "Ctrl+D")
        add("rename", _("&Rename"), commands.rename, "F2")
        add("notes", _("&Notes…"), commands.edit_notes, "Ctrl+Shift+T")
        add("delete", _("&Delete"), commands.delete, "Ctrl+Shift+Del")
        add("up", _("Move u&p"), partial(commands.move, -1), "Ctrl+Shift+PgUp")
        add("down", _("Move do&wn"), partial(commands.move, 1), "Ctrl+Shift+PgDown")
        menu.addSeparator()
        add("reach", _("What the &verdict covers…"), commands.show_reach, "F9")
        add("confirm", _("Con&firm provisions…"), commands.confirm_provisions, "Shift+F9")
        add("accept", _("A&ccept the sample values"), commands.accept_samples, "Ctrl+K")
        self._add(
            menu, "edit", _("&Edit an input…"), partial(commands.edit_shared, window), "Ctrl+U"
        )
        self._add(menu, "size", _("&Size it…"), partial(commands.size, window), "Ctrl+R")
        add("import", _("&Import load cases…"), commands.import_loads, "Ctrl+I")

    def _view(self, menu: QMenu) -> None:
        window, add = self._window, partial(self._add, menu)
        add("tab:project", _("Project"), window.workspace.show_project, "Ctrl+0")
        for index, element in enumerate(map(elements.element, elements.ELEMENT_IDS)):
            show = partial(window.show_tab, element.id)
            add(f"tab:{element.id}", element.title, show, f"Ctrl+{index + 1}")
        menu.addSeparator()
        step, next_pane = window.workspace.step, window.workspace.focus_next_pane
        add("next", _("&Next member"), partial(step, 1), "Ctrl+PgDown")
        add("previous", _("&Previous member"), partial(step, -1), "Ctrl+PgUp")
        add("pane", _("Ne&xt pane"), partial(next_pane, 1), "F6")
        add("pane-back", _("Previous pan&e"), partial(next_pane, -1), "Shift+F6")
        sketch = self._menu(_("&Sketch"), menu)
        for name, (title, keys, act) in _SKETCH.items():
            self._add(sketch, f"sketch:{name}", title, partial(self._on_page, act), *keys)
        add("layout", _("&Reset the layout"), partial(reset_dividers, window))
        menu.addSeparator()
        units = {name: each.title for name, each in UNIT_SETS.items()}
        languages = {name: verbatim(title) for name, title in LANGUAGES.items()}
        for kind, heading, titles, chosen, choose in (
            ("units", _("&Units"), units, window.display.units, window.set_units),
            ("language", _("&Language"), languages, window.display.language, window.set_language),
            ("decimal", _("&Decimal mark"), _DECIMALS, preferences.decimal(), window.set_decimal),
            ("theme", _("&Theme"), _THEMES, preferences.theme(), window.set_theme),
        ):
            group = QActionGroup(choices := self._menu(heading, menu))
            for name, title in titles.items():
                action = self._add(choices, f"{kind}:{name}", title, partial(choose, name))
                action.setCheckable(True)
                action.setChecked(name == chosen)
                group.addAction(action)

    def _on_page(self, act: Callable[[ElementPage], None]) -> None:
        workspace = self._window.workspace
        if workspace.member and not workspace.is_on_project:
            act(workspace.page)

    def _help(self, menu: QMenu) -> None:
        window, add = self._window, partial(self._add, menu)

        def about_element() -> None:
            window.show_manual(f"elements/{window.workspace.element_id}.md")

        add("help", _("&This element"), about_element, "F1")
        add("manual", _("&Using Shearkey"), partial(window.show_manual, CONTENTS), "Shift+F1")
        add("validation", _("&Validation"), partial(window.show_manual, "validation.md"))
        menu.addSeparator()
        about = add("about", _("&About Shearkey"), partial(show_about, window, window.display))
        about.setMenuRole(QAction.MenuRole.AboutRole)
