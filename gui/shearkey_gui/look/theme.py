"""The window's colours, taken from the same palette as the sketches and charts."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette

from shearkey.calc import Status
from shearkey.figures.palette import DARK, LIGHT, Palette
from shearkey_resources import resource_path

_Role = QPalette.ColorRole


def palette_for(theme: str) -> Palette:
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    return DARK if theme == "dark" or (theme == "system" and system_is_dark) else LIGHT


def tint(palette: Palette, colour: str, share: float) -> QColor:
    """The paper, with a share of a colour in it."""
    paper, other = QColor(palette.paper), QColor(colour)
    return QColor.fromRgbF(
        paper.redF() + share * (other.redF() - paper.redF()),
        paper.greenF() + share * (other.greenF() - paper.greenF()),
        paper.blueF() + share * (other.blueF() - paper.blueF()),
    )


def qt_palette(palette: Palette) -> QPalette:
    chrome = tint(palette, palette.muted, 0.08)
    made = QPalette(tint(palette, palette.muted, 0.2 if palette is DARK else 0.06), chrome)
    texts = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText)
    colours: dict[QPalette.ColorRole, QColor | str] = {
        **dict.fromkeys((*texts, _Role.HighlightedText), palette.ink),
        **dict.fromkeys((_Role.Base, _Role.ToolTipBase), palette.paper),
        **dict.fromkeys((_Role.Link, _Role.LinkVisited, _Role.Accent), palette.accent),
        _Role.AlternateBase: tint(palette, palette.muted, 0.05),
        _Role.Highlight: tint(palette, palette.accent, 0.28),
        _Role.PlaceholderText: tint(palette, palette.muted, 0.85),
        _Role.Mid: palette.rule,
    }
    for role, colour in colours.items():
        made.setColor(role, colour)
    for role in texts:
        made.setColor(QPalette.ColorGroup.Disabled, role, tint(palette, palette.muted, 0.65))
    return made


def _icon(name: str) -> str:
    return resource_path("icons", f"{name}.svg").as_posix()


def _indicators(state: str) -> str:
    kinds = ("QCheckBox", "QRadioButton", "QListView")
    return ", ".join(f"{kind}::indicator{state}" for kind in kinds)


def style_sheet(palette: Palette) -> str:
    paper, ink, muted, rule = palette.paper, palette.ink, palette.muted, palette.rule
    accent, wrong = palette.accent, palette.statuses[Status.FAIL]
    hover, border = tint(palette, accent, 0.1).name(), tint(palette, muted, 0.5).name()
    handle = tint(palette, muted, 0.4).name()
    selected = qt_palette(palette).highlight().color().name()
    caution = tint(palette, palette.failure, 0.2).name()
    return f"""
    #pane {{ background: {paper}; border: none; }}
    #divider::handle {{ background: {rule}; }}
    #muted {{ color: {muted}; }}
    #blank {{ color: {muted}; background: {paper}; }}
    #note {{ color: {muted}; background: {paper}; }}
    #card {{ border: 1px solid {border}; padding: 4px; background: {paper}; color: {ink}; }}
    #overlay {{ padding: 2px 6px; color: {accent}; }}
    #problem {{ color: {wrong}; }}
    #complaint {{
        color: {wrong}; background: {tint(palette, wrong, 0.08).name()};
        border: 1px solid {wrong}; border-radius: 3px; padding: 2px 4px;
    }}
    #popover {{ border: 1px solid {accent}; border-radius: 4px; background: {paper}; }}
    #caution {{ color: {palette.statuses[Status.NOT_VERIFIED]}; }}
    #heading {{ font-weight: bold; }}
    #headline {{ font-size: 15pt; }}
    #notice {{ background: {caution}; }}
    QTabBar::tab {{ border: none; color: {muted}; background: transparent; }}
    #elements::tab {{ padding: 9px 12px 7px 12px; border-bottom: 3px solid transparent; }}
    #studies::tab {{ padding: 4px 5px; border-bottom: 2px solid transparent; }}
    QTabBar::tab:hover, QTabBar::tab:selected {{ color: {ink}; }}
    #elements::tab:selected, #studies::tab:selected {{ border-bottom-color: {accent}; }}
    #elements::tab:selected {{ background: {paper}; }}
    #elements::tab:focus, #studies::tab:focus {{ background: {hover}; }}
    QScrollBar {{ background: {paper}; }}
    QScrollBar:vertical {{ width: 11px; }}
    QScrollBar:horizontal {{ height: 11px; }}
    QScrollBar::handle {{ background: {handle}; border-radius: 3px; margin: 2px; }}
    QScrollBar::handle:vertical {{ min-height: 28px; }}
    QScrollBar::handle:horizontal {{ min-width: 28px; }}
    QScrollBar::handle:hover {{ background: {muted}; }}
    QScrollBar::handle:disabled {{ background: {paper}; }}
    QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
    QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
    QTableView {{ background: {paper}; gridline-color: {tint(palette, rule, 0.5).name()}; }}
    QHeaderView, QTableCornerButton::section {{ background: {paper}; border: none; }}
    QHeaderView::section {{ background: {paper}; color: {muted}; border: none; padding: 2px 4px; }}
    QHeaderView::section:horizontal {{ border-bottom: 1px solid {border}; }}
    #fitted::item {{ padding: 3px 1px 0 1px; border: none; }}
    #fitted::item:selected {{ background: {selected}; }}
    QListWidget::item {{ padding: 3px 2px; }}
    QListWidget::item:selected {{ background: {selected}; color: {ink}; }}
    QTreeView#pane::item {{ padding: 3px 0; }}
    #rule {{ background: {rule}; }}
    #entry {{
        border: 1px solid {border}; border-radius: 3px; padding: 2px 2px; background: {paper};
    }}
    #cell {{ border: 2px solid {accent}; background: {paper}; }}
    #entry:focus {{ border: 2px solid {accent}; padding: 1px 1px; }}
    #entry[sample="true"] {{ color: {muted}; font-style: italic; }}
    #entry[sample="true"]:!focus {{ border-style: dashed; }}
    #entry[departs="true"], QComboBox[departs="true"] {{ background: {caution}; }}
    #follow {{ border: none; border-radius: 3px; padding: 0 2px; color: {accent}; }}
    #follow:hover {{ background: {hover}; }}
    #entry[invalid="true"] {{
        border-color: {wrong}; background: {tint(palette, wrong, 0.12).name()};
    }}
    QComboBox {{
        border: 1px solid {border}; border-radius: 3px; padding: 2px 0 2px 5px; background: {paper};
        combobox-popup: 0;
    }}
    QComboBox:focus {{ border: 2px solid {accent}; padding: 1px 0 1px 4px; }}
    QComboBox[invalid="true"] {{ border-color: {wrong}; }}
    QComboBox::drop-down {{ border: none; width: 20px; }}
    QComboBox::down-arrow {{ image: url("{_icon("chevron")}"); width: 12px; height: 12px; }}
    QComboBox QAbstractItemView {{ background: {paper}; border: 1px solid {border}; }}
    QComboBox QAbstractItemView::item {{ padding: 3px 4px; }}
    QComboBox QAbstractItemView::item:selected {{ background: {selected}; color: {ink}; }}
    {_indicators("")} {{
        width: 13px; height: 13px; border: 1px solid {border}; border-radius: 3px;
        background: {paper};
    }}
    QRadioButton::indicator {{ border-radius: 7px; }}
    {_indicators(":checked")} {{ background: {LIGHT.accent}; image: url("{_icon("tick")}"); }}
    {_indicators(":disabled")} {{ border-color: {rule}; background-color: {rule}; }}
    QCheckBox::indicator:indeterminate {{ background: {wrong}; }}
    QCheckBox::indicator:focus, QRadioButton::indicator:focus {{
        width: 11px; height: 11px; border: 2px solid {ink};
    }}
    #group, #flat {{ border: 1px solid transparent; border-radius: 3px; padding: 2px; }}
    #group {{
        background: transparent; text-align: left; font-weight: bold; color: {accent};
        padding: 3px 0;
    }}
    #group[departs="true"] {{ color: {palette.statuses[Status.NOT_VERIFIED]}; }}
    #group[invalid="true"] {{ color: {wrong}; }}
    #group:hover, #flat:hover {{ background: {hover}; }}
    #group:focus, #flat:focus {{ border-color: {accent}; outline: none; }}
    QMenu {{ border: 1px solid {border}; background: {paper}; padding: 3px; }}
    QMenu::item:selected {{ background: {selected}; color: {ink}; }}
    QMessageBox QPushButton, QFileDialog QPushButton {{ min-width: 5em; }}
    QPushButton {{
        border: 1px solid {border}; border-radius: 4px; padding: 4px 12px; background: {paper};
    }}
    QPushButton:hover {{ background: {hover}; }}
    #menu, #menu:focus {{ padding: 2px 20px 2px 6px; }}
    #menu::menu-indicator {{
        image: url("{_icon("chevron")}"); width: 12px; height: 12px;
        subcontrol-position: right center; right: 4px;
    }}
    #primary {{ border-color: {accent}; background: {accent}; color: {paper}; font-weight: bold; }}
    #primary:hover {{ background: {tint(palette, accent, 0.85).name()}; }}
    #primary:focus, QPushButton:focus {{ border: 2px solid {ink}; padding: 3px 11px; }}
    #primary:disabled, QPushButton:disabled {{
        border-color: {rule}; background: transparent; color: {border};
    }}
    """
