"""A schedule in its convention's own words: tables, call-outs and figures."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from shearkey.figures.chart import Column, Table
from shearkey.mechanics.bent_bars import Kind
from shearkey.member.detailing.practice import ACI315, BRAZIL, BS8666, Practice
from shearkey.member.element import Element, Scene
from shearkey.member.schedule.marks import Mark, Schedule, schedule_of
from shearkey.text import Text, _, sentences, verbatim
from shearkey.units import FT, IN, ONE

Cell = Text | float | None
_POUND = 0.45359237  # kg
_LETTERS = "ABCDE"


def _plain(value: float, decimals: int = 1) -> float:
    rounded = round(value, decimals)
    return int(rounded) if rounded == int(rounded) else rounded


def _joined(parts: Sequence[object], between: str = "") -> Text:
    """Numbers among the parts take the decimal mark of whoever shows them."""
    template = between.join(f"{{p{at}}}" for at in range(len(parts)))
    return Text(template, tuple((f"p{at}", part) for at, part in enumerate(parts)))


def figure(length: float, practice: Practice) -> Text:
    """A length as a drawing shows it: in mm, in cm, or in feet and inches to an eighth."""
    if not practice.in_inches:
        return _joined(
            [_plain(length / practice.unit[1], 1 if practice.convention == BRAZIL else 0)]
        )
    feet, eighths = divmod(round(8 * length / IN.factor), 96)
    whole, part = divmod(eighths, 8)
    inches = f"{whole if whole or feet or not part else ''} {Fraction(part, 8) or ''}".strip()
    return verbatim(f"{feet}'-{inches}\"" if feet else f'{inches}"')


def size_of(mark: Mark) -> Text:
    bar, practice = mark.bar, mark.practice
    if bar.kind in (Kind.STRAND, Kind.PART):
        inches = [_plain(bar.d / IN.factor, 3), '"']
        return _joined(["Ø", *(inches if practice.in_inches else [_plain(bar.d)])])
    if named := practice.size(bar.d):
        return verbatim(named)
    is_h = practice.convention == BS8666 and mark.grade.startswith("B500")
    return _joined(["H" if is_h else "Ø", _plain(bar.d)])


def call_out(family: Sequence[Mark], is_spaced: bool = True) -> Text:
    """As in “9H12-02-200”, “4 N5 Ø6.3 c/10 C=118” or “4-#5 [3] @ 4"”."""
    first, count = family[0], sum(mark.each for mark in family)
    practice, size, spacing = first.practice, size_of(first), first.bar.spacing
    varies = len(family) > 1
    name = f"{first.family}({first.suffix}-{family[-1].suffix})" if varies else first.name
    pitch: list[object] = [figure(spacing, practice)] if is_spaced and spacing and count > 1 else []
    if practice.convention == BRAZIL:
        length = "VAR" if varies else figure(first.cut.length, practice)
        return _joined([count, f" {name} ", size, *(pitch and [" c/", *pitch]), " C=", length])
    if practice.convention == ACI315:
        return _joined([count, "-", size, f" [{name}]", *(pitch and [" @ ", *pitch])])
    gap = " " if practice.size(first.bar.d) else ""
    return _joined([count, gap, size, f"-{name}", *(pitch and ["-", *pitch])])


def _mass(kg: float, practice: Practice) -> float:
    return _plain(kg / _POUND if practice.in_inches else kg, 2)


def _mass_title(practice: Practice) -> Text:
    return _("Weight (lb)") if practice.in_inches else _("Mass (kg)")


def _cells(mark: Mark) -> Iterator[tuple[Text, Cell, bool]]:
    """Each with its column's title, and whether that holds numbers."""
    practice, made, bar = mark.practice, mark.cut, mark.bar
    members, is_bent = practice.options.members, any(bar.mandrels)
    yield _("Mark"), verbatim(mark.name), False
    yield _("Bars"), bar.role, False
    mandrels = list(dict.fromkeys(_plain(D / practice.unit[1], 2) for D in bar.mandrels))
    legs = _joined([figure(leg, practice) for leg in made.legs], " + ") if is_bent else None
    if practice.convention == BS8666:
        yield _("Type and size"), size_of(mark), False
        yield _("No. of members"), members, True
        yield _("No. in each"), mark.each, True
        yield _("Total no."), mark.count, True
        yield _("Length (mm)"), _plain(made.length), True
        yield _("Shape code"), verbatim(made.shape), False
        shown = made.dimensions if len(made.dimensions) <= len(_LETTERS) else ()
        for at, letter in enumerate(_LETTERS):
            yield verbatim(letter), _plain(shown[at]) if at < len(shown) else None, True
        radii = [_plain(D / 2) for D in mandrels] if made.shape in ("12", "99") else []
        yield verbatim("R"), _joined(radii, "/") if radii else None, False
        yield _("All legs"), None if shown else legs, False
    else:
        yield _("Steel"), verbatim(mark.grade), False
        if practice.convention == BRAZIL:
            yield _("Size (mm)"), _plain(bar.d), True
            yield _("Qty"), mark.count, True
            yield _("Unit length (cm)"), _plain(made.length / 10), True
            yield _("Total length (cm)"), _plain(mark.count * made.length / 10), True
        else:
            yield _("Bar size"), size_of(mark), False
            yield _("Qty"), mark.count, True
            if practice.in_inches:
                yield _("Length"), figure(made.length, practice), False
            else:
                yield _("Length (mm)"), _plain(made.length), True
        unit = practice.unit[0]
        yield _("Legs ({unit})", unit=unit), legs, False
        yield _("Mandrel ({unit})", unit=unit), _joined(mandrels, "/") if is_bent else None, False
    yield _mass_title(practice), None if bar.kind is Kind.PART else _mass(mark.mass, practice), True


def bar_table(marks: Sequence[Mark], remarks: Sequence[Text] = ()) -> Table:
    """Of marks under one convention. A column that none of them fills is left out."""
    rows = [list(_cells(mark)) for mark in marks]
    used = [at for at, _cell in enumerate(rows[0]) if any(row[at][1] is not None for row in rows)]
    columns = [Column(rows[0][at][0], ONE if rows[0][at][2] else None) for at in used]
    note = sentences([_method(marks[0].practice), *remarks])
    return Table(_("Bar schedule"), columns, [[row[at][1] for at in used] for row in rows], note)


def _method(practice: Practice) -> Text:
    if practice.convention == BS8666:
        return _("To BS 8666:2020: outside dimensions, and lengths along the centre-line.")
    if practice.convention == ACI315:
        return _(
            "To ACI 315: a length is the sum of the out-to-out legs and the hooks' allowances."
        )
    if practice.options.centre_line:
        return _("Legs are outside dimensions; lengths are along the centre-line.")
    return _("A length is the sum of the outside legs, with no deduction for the bends.")


def mass_table(marks: Sequence[Mark]) -> Table:
    """By grade and size, with a total for each grade."""
    practice = marks[0].practice
    waste, per_length = practice.options.waste, FT.factor if practice.in_inches else 1000.0

    def row(grade: str, size: Text, of: Sequence[Mark]) -> list[Cell]:
        mass, length = sum(m.mass for m in of), sum(m.count * m.cut.length for m in of)
        masses = [mass, mass * (1 + waste / 100)] if waste else [mass]
        shown = [_mass(each, practice) for each in masses]
        return [verbatim(grade), size, _plain(length / per_length, 2), *shown]

    rows = []
    for grade in dict.fromkeys(mark.grade for mark in marks):
        graded = [mark for mark in marks if mark.grade == grade]
        for d in sorted({mark.bar.d for mark in graded}):
            sized = [mark for mark in graded if mark.bar.d == d]
            rows.append(row(grade, size_of(sized[0]), sized))
        rows.append(row(grade, _("Total"), graded))
    length = _("Length (ft)") if practice.in_inches else _("Length (m)")
    titles = [length, _mass_title(practice)]
    titles += [_("With {waste} % of waste", waste=_plain(waste))] if waste else []
    columns = [Column(_("Steel")), Column(_("Bar size")), *(Column(title, ONE) for title in titles)]
    return Table(_("Steel by size"), columns, rows)


def schedule_tables(schedule: Schedule) -> list[Table]:
    remarks = [
        *schedule.refusals,
        *dict.fromkeys(schedule.detail.faults),
        *schedule.detail.omissions,
    ]
    if not schedule.marks:
        rows = [[remark] for remark in remarks]
        return [Table(_("Bar schedule"), [Column(_("Remarks"))], rows)] if rows else []
    masses = [mass_table(schedule.steel)] if schedule.steel else []
    return [bar_table(schedule.marks, remarks), *masses]


def all_tables(element: Element[Any, Any], scene: Scene[Any, Any]) -> list[Table]:
    """The element's own, and then its bar schedule."""
    return [
        *element.tables(scene),
        *schedule_tables(schedule_of(element, scene.inputs, scene.result)),
    ]
