"""Members with their schedules, and what is said of each beside its bars."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shearkey.calc import Status
from shearkey.figures.chart import Table
from shearkey.member.detailing.practice import DetailOptions
from shearkey.member.schedule.marks import Schedule, run_on, schedule_of
from shearkey.member.schedule.wording import bar_table, mass_table
from shearkey.project.checking import Outcome
from shearkey.project.tables.export import Cells, table_rows
from shearkey.project.verdicts import SEPARATOR, is_whole_pass, verdict_line
from shearkey.text import Text, UserError, _, labelled
from shearkey.units import Display


class Detailed(NamedTuple):
    outcome: Outcome
    schedule: Schedule

    @property
    def remarks(self) -> list[Text]:
        return [*self.schedule.faults, *self.schedule.detail.omissions]

    @property
    def is_unreserved(self) -> bool:
        return is_whole_pass(self.outcome) and not self.remarks

    def status(self, display: Display) -> str:
        is_sound = self.outcome.status is Status.PASS and not self.schedule.faults
        warning = [] if is_sound else [_("NOT FOR CONSTRUCTION")]
        parts = [*warning, verdict_line(self.outcome, display), *self.remarks]
        return SEPARATOR.join(map(display.text, parts))


def detailed(outcomes: Sequence[Outcome], options: DetailOptions) -> list[Detailed]:
    schedules = []
    for each in outcomes:
        if each.assessment is None:
            name, problem = each.member.name, each.complaints[0]
            raise UserError(_("Put {name} right first. {problem}", name=name, problem=problem))
        result = each.assessment.result
        schedules.append(schedule_of(each.member.element, each.inputs, result, options))
    if options.first_mark is not None:
        schedules = run_on(schedules, options.first_mark)
    return list(map(Detailed, outcomes, schedules))


def notices(members: Sequence[Detailed]) -> list[Text]:
    return [labelled(m.outcome.member.name, remark) for m in members for remark in m.remarks]


def schedule_rows(members: Sequence[Detailed], display: Display) -> Iterator[Cells]:
    """The bars and then the mass by size, once for each convention among the members."""

    def manner(member: Detailed) -> object:
        return member.schedule.practice.convention, member.schedule.practice.unit

    for block, wanted in enumerate(dict.fromkeys(map(manner, members))):
        yield from [[]] if block else []
        yield from _block([each for each in members if manner(each) == wanted], display)


def _block(members: Sequence[Detailed], display: Display) -> Iterator[Cells]:
    def titled(table: Table) -> Iterator[Cells]:
        yield from ([], [display.text(table.title)])
        yield from table_rows(table, display)

    marks = [mark for each in members for mark in each.schedule.marks]
    table = bar_table(marks) if marks else Table(_("Bar schedule"), (), ())
    header, *body = table_rows(table, display)
    yield [display.text(_("Member")), *header, display.text(_("Status"))]
    rows = iter(body)
    for each in members:
        name, status = each.outcome.member.name, each.status(display)
        for row in [next(rows) for _mark in each.schedule.marks] or [[None] * len(header)]:
            yield [name, *row, status]
    yield from [[display.text(table.note)]] if table.note else []
    if steel := [mark for each in members for mark in each.schedule.steel]:
        yield from titled(mass_table(steel))
