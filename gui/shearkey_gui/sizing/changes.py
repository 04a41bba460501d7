"""What a proposal would change, in words."""

from collections.abc import Iterator
from itertools import zip_longest

from shearkey.inputs import (
    Field,
    Rows,
    Stored,
    Unreadable,
    fields_under,
    in_form_order,
)
from shearkey.project.checking import Outcome
from shearkey.project.model import Member
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import Display
from shearkey_gui.form.editors import in_words


def _change(field: Field, old: Stored, new: Stored, display: Display) -> Text:
    before = "–" if isinstance(old, Unreadable) else in_words(field, old, display)
    return labelled(field.label, f"{before}  →  {in_words(field, new, display)}")


def _row_changes(
    field: Rows, old: Stored, sized: Outcome, name: str, display: Display
) -> Iterator[Text]:
    """A line for each row that changes, comes or goes."""
    declared = fields_under(field.row, sized.member.code)
    columns = {n: each for n, each in declared.items() if each.applies(sized.inputs)}
    olds, news = (
        rows if isinstance(rows, tuple) and not isinstance(rows, Unreadable) else ()
        for rows in (old, sized.member.values.get(name))
    )
    for number, (before, after) in enumerate(zip_longest(olds, news), 1):
        if after is None:
            parts = [_("Removed")]
        elif before is None:
            parts = [labelled(f.label, in_words(f, after[n], display)) for n, f in columns.items()]
        else:
            changed = (n for n in columns if before[n] != after[n])
            parts = [_change(columns[n], before[n], after[n], display) for n in changed]
        if parts:
            place = _("{table}, row {row}", table=field.label, row=number)
            yield verbatim(f"{display.text(place)}. " + "; ".join(map(display.text, parts)))


def changes(member: Member, sized: Outcome, display: Display) -> Iterator[Text]:
    for name, field in in_form_order(fields_under(member.element.inputs, member.code)).items():
        old, new = member.values.get(name), sized.member.values.get(name)
        if old == new or not field.applies(sized.inputs):
            continue
        if isinstance(field, Rows):
            yield from _row_changes(field, old, sized, name, display)
        else:
            yield _change(field, old, new, display)
