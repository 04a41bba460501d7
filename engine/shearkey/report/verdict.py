"""A member's verdict, and the table of its checks."""

import re
from collections.abc import Iterator

from shearkey.calc import CheckResult, Result, Status
from shearkey.figures.equation.typeset import Box, joined, words
from shearkey.figures.fonts import text_width
from shearkey.project.verdicts import SEPARATOR, is_reserved_pass, reservations
from shearkey.report.chapter import Chapter
from shearkey.report.entries import Entry, entry_blocks
from shearkey.report.flow import Block
from shearkey.report.national import annex_name
from shearkey.report.printable import cut_to
from shearkey.report.remarks import unconfirmed
from shearkey.report.style import BODY, INK, MUTED, SMALL
from shearkey.report.table import NUMBERS, Head, TableRow, table, typographic
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import Display

_MOST_FIGURES = 11
_EDITION = re.compile(r":\d{4}")
_UNBROKEN = 18  # characters


def _figure(chapter: Chapter) -> str:
    utilisation = chapter.outcome.utilisation
    return "" if utilisation is None else chapter.style.display.utilisation(utilisation)


def why_no_pass(result: Result) -> Text | None:
    check = result.governing
    return check.reason if check and result.status is not Status.PASS else None


def banner(chapter: Chapter) -> Block:
    style, result = chapter.style, chapter.assessment.result
    lines: list[Text | None] = []
    if check := result.governing:
        lines.append(_("Governing check: {check}", check=placed_title(check, style.display)))
    if chapter.has_cases:
        case, count = chapter.case_name(result.governing_case), len(result.case_ranks)
        among = _("Governing load case: {case} (of {count})", case=case, count=count)
        lines.append(among if count > 1 else _("Load case: {case}", case=case))
    if text_width(together := SEPARATOR.join(map(style.text, lines)), BODY) < 0.68 * style.width:
        lines = [verbatim(together)]
    lines.append(why_no_pass(result))
    if chapter.alike:
        lines.append(_("It governs a schedule of {count} like members.", count=len(chapter.alike)))
    if count := len(unconfirmed(chapter)):
        lines.append(_("Provisions to verify against the standard: {count}", count=count))
    reserved = SEPARATOR.join(reservations(chapter.outcome, style.display))
    details = [*map(style.text, filter(None, lines))]
    is_reserved = is_reserved_pass(chapter.outcome)
    return style.banner(result.status, _figure(chapter), details, reserved, is_reserved)


def rules_followed(chapter: Chapter) -> str:
    """The code, and under a Eurocode the annex."""
    named = filter(None, (chapter.assessment.code.title, annex_name(chapter)))
    return SEPARATOR.join(map(chapter.style.text, named))


def footer_verdict(chapter: Chapter) -> Box:
    style, outcome = chapter.style, chapter.outcome
    name = words(cut_to(chapter.name, SMALL, 120) + ":  ", SMALL, MUTED)
    status = style.status(outcome.status, SMALL, is_reserved=is_reserved_pass(outcome))
    rest = SEPARATOR.join([f" {_figure(chapter)}".rstrip(), *reservations(outcome, style.display)])
    room = style.width - name.width - status.width
    return joined([name, status, words(cut_to(rest, SMALL, room), SMALL, INK)])


def placed_title(check: CheckResult, display: Display) -> Text:
    if check.location is None:
        return check.title
    location = display.text(check.location)
    if len(location) < _UNBROKEN:
        location = location.replace(" ", "\u00a0")
    return _("{check} ({location})", check=check.title, location=location)


def compared(check: CheckResult, display: Display) -> list[str]:
    """Demand and capacity, with enough figures for an excess to be seen."""
    sides = (check.demand, check.capacity)
    for figures in range(4, _MOST_FIGURES + 1):
        shown = ["–" if v is None else display.quantity(v, check.unit, figures) for v in sides]
        if shown[0] != shown[1] or check.status is not Status.FAIL:
            break
    return [*map(typographic, shown)]


def checks_table(chapter: Chapter) -> Iterator[Block]:
    style = chapter.style
    has_cases = len(chapter.assessment.case_names) > 1
    heads = [
        NUMBERS,
        Head(style.text(_("Check"))),
        Head(style.text(_("Clause")), muted=True),
        *([Head(style.text(_("Case")))] if has_cases else []),
        *(Head(style.text(t), right=True) for t in (_("Demand"), _("Capacity"), _("Utilisation"))),
        Head(style.text(_("Status"))),
    ]
    detailing = _("Detailing rules: they count towards the member’s utilisation only if they fail")
    rows, in_detailing, waived, met = [], False, [], []
    for number, check in chapter.checks:
        if check.status is Status.NOT_REQUIRED and not chapter.is_full:
            waived.append(_waiver(chapter, number, check))
            continue
        if check.is_detailing and not in_detailing:
            rows.append(TableRow((), style.text(detailing)))
            in_detailing = True
        if check.is_detailing and check.status is Status.PASS and not chapter.has_lines(check):
            met.append(_rule_met(chapter, number, check))
            continue
        cells: list[str | Box] = [
            str(number),
            style.text(placed_title(check, style.display)),
            chapter.reference(check.clause),
            *([_case_of(chapter, check)] if has_cases else []),
            *compared(check, style.display),
            style.utilisation(check.utilisation, check.status),
            style.status(check.status),
        ]
        reason = style.text(check.reason or "")
        link = chapter.check_key(number) if chapter.has_lines(check) else ""
        rows.append(TableRow(cells, reason, check is chapter.assessment.result.governing, link))
    if rows:
        yield from table(style.width, heads, rows)
    yield from entry_blocks(style, "", met)
    if waived:
        yield from style.run_in(
            [style.text(labelled(Status.NOT_REQUIRED.title, "")), *waived], SMALL
        )


def _rule_met(chapter: Chapter, number: int, check: CheckResult) -> Entry:
    display = chapter.style.display
    title = f"{number}  {display.text(check.title)}"
    demand = typographic(display.magnitude(check.demand or 0.0, check.unit))
    value = f"{demand} ≤ {compared(check, display)[1]}\u00a0{check.status.sign}"
    clause = _EDITION.sub("", chapter.reference(check.clause, is_short=True))
    return Entry(title, value, clause=clause)


def _waiver(chapter: Chapter, number: int, check: CheckResult) -> str:
    text, clause = chapter.style.text, chapter.reference(check.clause, is_short=True)
    title = f"{number}\u00a0{text(check.title)}" + (f", {clause}" if clause else "")
    return f"{title}: {text(check.reason)}"


def _case_of(chapter: Chapter, check: CheckResult) -> str:
    """Where every case gives the same, the first governs, and to name it would mislead."""
    is_idle = check.is_detailing and check.case == 0
    is_idle = is_idle and not chapter.takes_loads(chapter.assessment.steps[check.id])
    if is_idle or check.status is Status.NOT_REQUIRED:
        return "–"
    return chapter.case_name(check.case, is_brief=True)
