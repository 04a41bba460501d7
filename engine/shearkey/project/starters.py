"""New members, and the example projects."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import (
    Inputs,
    Number,
    Rows,
    fields_of,
    values_of,
)
from shearkey.member.element import Element, Example, Job
from shearkey.project.basis import MATERIAL_KEYS, DesignBasis, family_of
from shearkey.project.model import (
    SAMPLE_CASES,
    Member,
    Project,
    TitleBlock,
    starter_under,
    unused_name,
)
from shearkey.text import _
from shearkey.units import Display


def sample_fields(inputs: Inputs) -> Iterator[str]:
    """What an example says of the member itself, as against a code's factors and blanks."""
    for name, each in fields_of(type(inputs)).items():
        is_amount = isinstance(each, Rows) or (isinstance(each, Number) and not each.is_factor)
        if is_amount and getattr(inputs, name) and not each.group.is_research:
            yield name


def member_from(
    declared: Element[Any, Any], example: Example[Any, Any], display: Display, basis: DesignBasis
) -> Member:
    """It takes from the basis whatever the example leaves as it is declared, and its materials."""
    inputs, loads = example.inputs, declared.table(example.cases, display)
    given = basis.inherited(declared.inputs, inputs.code, {})
    samples = frozenset(sample_fields(inputs)).difference(given)
    fields = fields_of(declared.inputs)
    entered = {
        name: value
        for name, value in values_of(inputs).items()
        if name not in given
        or (
            fields[name].follows not in MATERIAL_KEYS
            and value not in (fields[name].default, given[name])
        )
    }
    samples |= {SAMPLE_CASES} if loads else set()
    return Member(example.name, declared.id, inputs.code, entered, loads, None, samples, basis)


def new_member(
    element_id: str,
    others: Iterable[Member] = (),
    display: Display | None = None,
    basis: DesignBasis | None = None,
) -> Member:
    """A realistic member under the basis's code, in round values, with a free name."""
    declared, display = element(element_id), display or Display()
    basis = basis or DesignBasis.guessed(display)
    member = member_from(declared, starter_under(declared, basis), display, basis)
    return replace(member, name=unused_name(declared.prefix, others))


def example_project(display: Display, for_scripts: bool = False) -> Project:
    elements, basis = map(element, ELEMENT_IDS), DesignBasis()
    members = tuple(
        member_from(each, starter.scripted if for_scripts else starter, display, basis)
        for each in elements
        for starter in each.starters
    )
    block = TitleBlock(project=display.text(_("Example project")))
    return Project(members, block, display.units, basis)


def job_project(declared: Element[Any, Any], job: Job[Any, Any], display: Display) -> Project:
    inputs = job.members[0].inputs
    basis = DesignBasis.usual(family_of(inputs.code), inch_pound=inputs.inch_pound)
    members = tuple(member_from(declared, example, display, basis) for example in job.members)
    return Project(members, TitleBlock(project=display.text(job.title)), display.units, basis)
