"""Drawings and schedules into files. Each gives what the engineer should be told of them."""

from collections.abc import Sequence
from pathlib import Path

from shearkey.member.assessment import Progress
from shearkey.project.disk import FileError, Kind, cannot_write, has_content, write_bytes
from shearkey.project.file import open_project
from shearkey.project.model import TitleBlock
from shearkey.project.tables.export import write_table
from shearkey.report.drawings.detailed import Detailed, notices, schedule_rows
from shearkey.report.drawings.sheets import member_sheets
from shearkey.report.printable import PrintDisplay
from shearkey.text import Text, _
from shearkey.units import Display


def save_schedule(members: Sequence[Detailed], path: Path, display: Display) -> list[Text]:
    write_table(path, schedule_rows(members, display), display)
    return notices(members)


def save_drawing(
    members: Sequence[Detailed],
    block: TitleBlock,
    path: Path,
    display: Display,
    progress: Progress | None = None,
) -> list[Text]:
    """As PDF or as DXF, by the file's suffix."""
    if path.suffix.lower() not in (Kind.PDF.value, Kind.DXF.value):
        raise FileError(_("{file}: the name must end in .dxf or .pdf.", file=path.name))
    if _holds_a_project(path):
        raise cannot_write(path, _("It holds a project, which would be lost. Choose another name."))
    printed = PrintDisplay(display.language, display.units, chosen_mark=display.decimal_mark)
    kind, sheets = Kind(path.suffix.lower()), []
    for done, member in enumerate(members):
        if progress:
            progress(done, len(members))
        sheets += member_sheets(member, block, printed)
    if kind is Kind.DXF:
        from shearkey.report.drawings.dxf import dxf_of  # brings in ezdxf

        data = dxf_of(sheets, printed.decimal_mark)
    else:
        from shearkey.report.drawings.pdf import pdf_of  # brings in reportlab

        title = printed.text(block.project or sheets[0].title)
        data = pdf_of(sheets, title, printed.text(block.designed_by), display.language)
    write_bytes(path, data, kind)
    return [*notices(members), *printed.warnings()]


def _holds_a_project(path: Path) -> bool:
    """A calculation sheet does, and may be its only copy."""
    try:
        return has_content(path) and open_project(path) is not None
    except FileError:
        return False
