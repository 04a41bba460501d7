"""Edits of many members at once: a shared input, copies, and members from another project."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import count

from shearkey.inputs import Field, Preset, Rows, Stored, fields_of, fields_under, in_form_order
from shearkey.project.basis import MATERIAL_KEYS, DesignBasis
from shearkey.project.checking import Outcome
from shearkey.project.model import Member

LONGEST_NAME = 80


def free_name(name: str, taken: Collection[str]) -> str:
    """B7 leads to B8. A longer name may end in a grid line, so it gets a number of its own."""
    if name not in taken:
        return name
    if plain := re.fullmatch(r"([^\W\d]{1,4})([0-9]{1,6})", name):
        names = (f"{plain[1]}{n:0{len(plain[2])}}" for n in count(int(plain[2]) + 1))
    else:
        stem = re.sub(r" \([0-9]+\)$", "", name)[: LONGEST_NAME - 7]
        names = (f"{stem} ({number})" for number in count(2))
    return next(each for each in names if each not in taken)


def with_free_names(members: Iterable[Member], others: Iterable[Member]) -> list[Member]:
    taken, named = {each.name for each in others}, []
    for member in members:
        named.append(replace(member, name=free_name(member.name, taken), saved_verdict=None))
        taken.add(named[-1].name)
    return named


def adopted(member: Member, basis: DesignBasis) -> Member:
    """From another project: it takes this one's code and factors, and keeps its own materials."""
    fields = fields_of(member.element.inputs)
    materials = {n: v for n, v in member.values.items() if fields[n].follows in MATERIAL_KEYS}
    moved = member.following(basis)
    return moved.with_values({n: v for n, v in materials.items() if moved.values[n] != v})


@dataclass(frozen=True)
class SharedInput:
    name: str
    field: Field
    members: list[Member]
    """Those that use it."""

    def set_to(self, value: Stored) -> list[Member]:
        return [member.with_values({self.name: value}) for member in self.members]


def shared_inputs(outcomes: Sequence[Outcome]) -> list[SharedInput]:
    """Those that most members use come first. In two elements, `h` need not mean the same."""
    found: dict[tuple[str, object], SharedInput] = {}
    for outcome in outcomes:
        inputs = outcome.inputs
        plain = fields_of(type(inputs))
        for name, field in in_form_order(fields_under(type(inputs), inputs.code)).items():
            if not isinstance(field, Rows | Preset) and field.applies(inputs):
                meaning = field.follows or (plain[name].label, tuple(getattr(field, "options", ())))
                shared = found.setdefault((name, meaning), SharedInput(name, field, []))
                shared.members.append(outcome.member)
    return sorted(found.values(), key=lambda each: (each.field.group.folded, -len(each.members)))
