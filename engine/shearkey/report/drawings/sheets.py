"""A member on A3: the views above; below them the bending sketches, schedule and notes.

What does not fit goes on to further sheets, in the same columns.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from shearkey.figures.draft import LETTERS, Draft, Layer
from shearkey.inputs import Number, fields_under
from shearkey.member.detailing.practice import BRAZIL, Practice
from shearkey.member.schedule.wording import schedule_tables
from shearkey.project.model import TitleBlock
from shearkey.report.drawings import lettering
from shearkey.report.drawings.bending import bending_sketches
from shearkey.report.drawings.detailed import Detailed
from shearkey.report.drawings.views import draw_view, shows
from shearkey.report.printable import PrintDisplay
from shearkey.text import Text, UserError, _, labelled, listed, verbatim
from shearkey.units import Quantity

WIDTH, HEIGHT, _BORDER = 420.0, 297.0, 10.0
_INSIDE, _FOOT = WIDTH - 2 * _BORDER - 8, HEIGHT - _BORDER - 2
_SKETCHES, _TABLES, _NOTES = (14.0, 100.0), (118.0, 176.0), (298.0, 112.0)  # left and width
_MOST_FOR_VIEWS, _GAP = 165.0, 10.0
_SCALES = (5, 10, 20, 25, 50, 100, 200, 500, 1000)
_US_SCALES = (8, 12, 16, 24, 32, 48, 96, 192, 384, 768)


@dataclass(frozen=True)
class Sheet:
    draft: Draft
    scale: float
    practice: Practice
    title: str


def member_sheets(member: Detailed, block: TitleBlock, display: PrintDisplay) -> list[Sheet]:
    schedule = member.schedule
    scale, views = _views(member, display)
    top = _BORDER + 4 + views.height + 3
    title_height = lettering.title_block(member, block, scale, "", _NOTES[1], display).height
    sketches = _in_rows(list(bending_sketches(schedule.families, display)), _SKETCHES[1], 5.0)
    tables = [
        each
        for table in (*schedule_tables(schedule), *schedule.detail.tables)
        for each in lettering.table_blocks(table, _TABLES[1], display)
    ]
    columns = [
        (_SKETCHES[0], _flowed(_under(_("Bending sketches"), sketches, display), top, _FOOT)),
        (_TABLES[0], _flowed(tables, top, _FOOT)),
        (_NOTES[0], _flowed(_notes(member, display), top, _FOOT - title_height)),
    ]
    count = max(len(parts) for _left, parts in columns)
    sheets = []
    for number in range(count):
        draft = Draft(WIDTH, HEIGHT)
        inside = WIDTH - 2 * _BORDER, HEIGHT - 2 * _BORDER
        draft.entities.append(lettering.frame(Layer.FRAME, _BORDER, -_BORDER, *inside))
        draft.place([] if number else views.entities, _BORDER + 4, -_BORDER - 4)
        for left, parts in columns:
            draft.place(parts[number].entities if number < len(parts) else [], left, 0)
        sheet = f"{number + 1} / {count}"
        title = lettering.title_block(member, block, scale, sheet, _NOTES[1], display)
        draft.place(title.entities, _NOTES[0], title.height + _BORDER - HEIGHT)
        name = display.text(member.outcome.member.name) + (f" ({sheet})" if count > 1 else "")
        sheets.append(Sheet(draft, scale, schedule.practice, name))
    return sheets


def _views(member: Detailed, display: PrintDisplay) -> tuple[float, Draft]:
    """At the largest scale that fits. Those that may be enlarged then take what room is left."""
    schedule, views = member.schedule, member.schedule.detail.views
    practice, scales = schedule.practice, _US_SCALES if schedule.practice.in_inches else _SCALES
    firsts = [next((v for v in views if shows(v, f)), None) for f in schedule.families]
    called = [
        [f for f, v in zip(schedule.families, firsts, strict=True) if v is view] for view in views
    ]
    drawn: dict[tuple[int, float], Draft] = {}

    def band(scale: float, enlarged: float) -> Draft | None:
        wanted = [(n, enlarged if v.may_be_enlarged else scale) for n, v in enumerate(views)]
        for n, at in (key for key in wanted if key not in drawn):
            drawn[n, at] = draw_view(views[n], at, called[n], practice, display)
        made = Draft(_INSIDE, 0)
        for row in _in_rows([drawn[key] for key in wanted], _INSIDE, _GAP):
            made.stack(row)
        fits = made.height <= _MOST_FOR_VIEWS and all(drawn[key].width <= _INSIDE for key in wanted)
        return made if fits else None

    chosen = practice.options.scale
    for scale in [chosen] if chosen else scales:
        larger = [each for each in scales if each < scale] if band(scale, scale) else []
        for enlarged in (*larger, scale):
            if made := band(scale, enlarged):
                return scale, made
    name, scale = member.outcome.member.name, chosen or scales[-1]
    raise UserError(_("{name} does not fit on A3 at 1:{scale}.", name=name, scale=scale))


def _in_rows(drafts: Sequence[Draft], width: float, gap: float) -> list[Draft]:
    """Spread evenly along each row, with their feet level."""
    rows: list[list[Draft]] = []
    for each in drafts:
        if rows and sum(other.width + gap for other in rows[-1]) + each.width <= width:
            rows[-1].append(each)
        else:
            rows.append([each])
    made = []
    for row in rows:
        line, x = Draft(width, max(each.height for each in row) + 4), 0.0
        spare = (width - sum(each.width + gap for each in row) + gap) / len(row)
        for each in row:
            line.place(each.entities, x + spare / 2, each.height + 2 - line.height)
            x += each.width + gap + spare
        made.append(line)
    return made


def _under(
    title: Text, blocks: Iterable[Draft], display: PrintDisplay
) -> list[tuple[Draft, Draft]]:
    head = lettering.paragraph(display.text(title), _SKETCHES[1], LETTERS, above=3)
    return [(block, head) for block in blocks]


def _flowed(blocks: Iterable[tuple[Draft, Draft]], top: float, foot: float) -> list[Draft]:
    """A column for each sheet. A block's head is put above it where it starts, or starts again."""
    parts, last_head = [Draft(0, top)], None
    for block, head in blocks:
        if parts[-1].height + block.height + (0 if head is last_head else head.height) > foot:
            parts, last_head = [*parts, Draft(0, _BORDER + 2)], None
        if head is not last_head:
            parts[-1].stack(last_head := head)
        parts[-1].stack(block)
    return parts


def _notes(member: Detailed, display: PrintDisplay) -> list[tuple[Draft, Draft]]:
    outcome, practice = member.outcome, member.schedule.practice
    code = outcome.member.element.code(outcome.member.code).title
    annex = [] if outcome.annex.id == "none" else [outcome.annex.title]
    units = _("Dimensions in {unit}.", unit=practice.unit[0])
    if practice.convention == BRAZIL:
        units = _("Dimensions in cm, diameters in mm.")
    notes = [
        labelled(_("Code"), listed([code, *annex])),
        *([] if practice.in_inches else [units]),
        *member.schedule.detail.notes,
        *_design_loads(member, display),
    ]
    if practice.options.members > 1:
        notes.append(
            _("Call-outs are for one member; {n} are scheduled.", n=practice.options.members)
        )
    blocks = []
    for number, note in enumerate(notes, 1):
        block = lettering.paragraph(f"{number}.", 8, above=0.6)
        words = lettering.paragraph(display.text(note), _NOTES[1] - 8, above=0.6)
        block.place(words.entities, 6, 0)
        block.height = words.height
        blocks.append(block)
    return _under(_("Notes"), blocks, display)


def _design_loads(member: Detailed, display: PrintDisplay) -> Iterator[Text]:
    assessment = member.outcome.assessment
    if assessment is None or not assessment.inputs.takes_load_cases:
        return
    case, declared = assessment.result.governing_case, assessment.element.loads
    loads = assessment.table.case(declared, case)
    actions = [
        _(
            "{symbol} = {value}",
            symbol=field.symbol.replace("_", ""),
            value=Quantity(value, field.unit),
        )
        for name, field in fields_under(declared, assessment.inputs.code).items()
        if isinstance(field, Number) and (value := getattr(loads, name))
    ]
    name = display.text(assessment.case_names[case])
    yield labelled(_("Design loads, {case}", case=name), listed(actions or [verbatim("0")]))
