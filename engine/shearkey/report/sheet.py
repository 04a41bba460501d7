"""The calculation sheet of some members of a project."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import chain

from shearkey.figures.drawing import Drawing
from shearkey.figures.equation.typeset import Box
from shearkey.member.assessment import Progress, part_of
from shearkey.project.checking import Outcome, with_verdicts
from shearkey.project.disk import MOST_BYTES
from shearkey.project.encoding import encode_project
from shearkey.project.file import ATTACHMENT
from shearkey.project.model import Project
from shearkey.project.parsing import is_oversized
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, Link, paginate
from shearkey.report.frame import BODY_BOTTOM, BODY_TOP, BOTTOM, LEFT, RIGHT, TOP, Frame, read_logo
from shearkey.report.member import member_blocks
from shearkey.report.options import SheetOptions
from shearkey.report.overview import ContentsEntry, overview_blocks, sign_off
from shearkey.report.pdf import PdfDocument, PdfPage
from shearkey.report.printable import PrintDisplay
from shearkey.report.schedule import scheduled
from shearkey.report.style import SheetStyle
from shearkey.report.verdict import footer_verdict, rules_followed
from shearkey.text import Text, UserError, _, labelled

_PAPERS = {"a4": (595.28, 841.89), "letter": (612.0, 792.0)}


@dataclass(frozen=True)
class Sheet:
    pdf: bytes
    warnings: tuple[Text, ...]
    """What could not be printed as it was given."""


def render_sheet(
    project: Project,
    outcomes: Sequence[Outcome],
    options: SheetOptions,
    progress: Progress | None = None,
) -> Sheet:
    """`outcomes` are the members to print; the attached project holds these and no others.

    The same input and date give the same bytes. Raises UserError if a member is invalid.
    """
    if not outcomes:
        raise UserError(_("The project has no members."))
    press = _Press(project, options)
    chapters = []
    for index, outcome in enumerate(outcomes):
        if outcome.assessment is None:
            problem = next(iter(outcome.complaints), _("It has not been checked yet."))
            raise UserError(labelled(outcome.member.name, problem))
        key, within = f"m{index}", part_of(progress, index, len(outcomes) + 1)
        chapters.append(
            Chapter(outcome, outcome.assessment, key, press.style, options, within, project)
        )
    ending = list(sign_off(press.style, project, len(outcomes)))
    if len(chapters) > 1 and not (options.separate or options.detail == "full"):
        chapters = scheduled(chapters)
    parts = [press.member(chapter, ending if len(outcomes) == 1 else []) for chapter in chapters]
    if len(outcomes) > 1:
        parts.insert(0, press.overview(chapters, parts, ending))
    press.bind(parts, part_of(progress, len(outcomes), len(outcomes) + 1))
    printed = replace(project, members=tuple(outcome.member for outcome in outcomes))
    press.attach(encode_project(with_verdicts(printed, outcomes)))
    return Sheet(press.document.finish(), (*press.warnings, *press.style.display.warnings()))


@dataclass(frozen=True)
class _Pages:
    """The pages of one member, or of the overview, before they are numbered."""

    pages: list[PdfPage]
    frame: Drawing


class _Press:
    def __init__(self, project: Project, options: SheetOptions) -> None:
        width, height = paper = _PAPERS[options.paper]
        self._block = block = project.title_block
        display = PrintDisplay(options.display.language, options.display.units)
        self.style = SheetStyle(display, width - LEFT - RIGHT, height - BODY_TOP - BODY_BOTTOM)
        self.warnings: list[Text] = []
        title = display.text(block.project.strip() or _("Calculation sheet"))
        author, today = display.text(block.designed_by), options.today or date.today()
        self.document = PdfDocument(paper, title, author, display.language, today)
        logo = read_logo(block.logo) if block.logo else None
        size = logo.size if logo else None
        self._frame = Frame(self.style, block, today, height - TOP - BOTTOM, size)
        if logo:
            left, top, *shown = self._frame.logo_place
            self.document.stamp(logo, LEFT + left, TOP + top, *shown)
        elif block.logo:
            self.warnings.append(
                _("The logo was left out: it must be a PNG or JPEG image of at most 25 megapixels.")
            )

    def member(self, chapter: Chapter, ending: list[Block]) -> _Pages:
        pages = self._pages(chain(member_blocks(chapter), ending), chapter.tick)
        code = rules_followed(chapter)
        return _Pages(pages, self._frame.of_part(chapter.title, code, footer_verdict(chapter)))

    def overview(
        self, chapters: Sequence[Chapter], parts: Sequence[_Pages], ending: list[Block]
    ) -> _Pages:
        """Its own length moves the page numbers that it lists, so it is set until they agree."""
        length = 1
        while True:
            entries, first = [], length + self._block.first_page
            for chapter, part in zip(chapters, parts, strict=True):
                numbered = enumerate(part.pages, first)
                marks = [(mark, n) for n, page in numbered for mark, _top in page.bookmarks]
                entries.append(ContentsEntry(chapter, first, marks))
                first += len(part.pages)
            pages = self._pages(chain(overview_blocks(self.style, self._block, entries), ending))
            if len(pages) <= length:
                pages += [PdfPage() for _spare in range(length - len(pages))]
                subject = self.style.text(_("Summary"))
                return _Pages(pages, self._frame.of_part(subject, "", Box(0, 0, 0, ())))
            length = len(pages)

    def _pages(
        self, blocks: Iterable[Block], tick: Callable[[], None] | None = None
    ) -> list[PdfPage]:
        pages = []
        for placed in paginate(blocks, self.style.height):
            if tick:
                tick()
            pages.append(page := PdfPage())
            for block, offset, _is_head in placed:
                top = BODY_TOP + offset
                self.document.paint(page, block.drawing, LEFT, top)
                if block.bookmark:
                    page.bookmarks.append((block.bookmark, top - 6 if offset else 0))
                page.links += [
                    Link(target, LEFT + x0, top + y0, LEFT + x1, top + y1)
                    for target, x0, y0, x1, y1 in block.links
                ]
        return pages

    def bind(self, parts: Sequence[_Pages], progress: Progress | None) -> None:
        pages = [(page, part.frame) for part in parts for page in part.pages]
        for index, (page, frame) in enumerate(pages):
            if progress:
                progress(index, len(pages))
            body, page.content = page.content, []
            for drawing in (self._frame.common, frame, self._frame.of_page(index + 1, len(pages))):
                self.document.paint(page, drawing, LEFT, TOP)
            page.content += body
            self.document.add(page)
            page.content = []

    def attach(self, project: bytes) -> None:
        self.document.attach(ATTACHMENT, project)
        if len(project) > MOST_BYTES or is_oversized(project.decode()):
            self.warnings.append(
                _("The attached project is too large to be opened again. Print fewer members.")
            )
