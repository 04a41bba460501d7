"""What must hold for every element under every code. Select one with `-k corbel`."""

import math
import re
from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace

import numpy as np
import pytest

from shearkey.calc import Calc, Status, Step
from shearkey.elements import ELEMENT_IDS, element
from shearkey.figures.chart import Bars, Chart, Column, Table
from shearkey.inputs import (
    Number,
    Rows,
    fields_of,
    validate,
    validate_loads,
    values_of,
)
from shearkey.member.assessment import assess, evaluate, has_no_failure
from shearkey.member.captions import bars_caption
from shearkey.member.schedule.wording import all_tables
from shearkey.project.starters import example_project, job_project, new_member
from shearkey.text import Text
from shearkey.units import IN, Display, convert
from tests.support.calculator import check_steps, check_working
from tests.support.members import examples, random_members

DISPLAY = Display()
US = Display("en", "us")
BOTH_LANGUAGES = (US, Display("pt-BR", "technical"))


@pytest.fixture(params=ELEMENT_IDS)
def declared(request):
    return element(request.param)


def members(declared, count, **options):
    for code in declared.codes:
        for inputs, table in random_members(declared, code.id, count, **options):
            yield assess(declared, inputs, table)


def starters(declared):
    for example in (*declared.starters, *declared.local_starters):
        yield assess(declared, example.inputs, declared.table(example.cases))


def texts_in(thing):
    if isinstance(thing, Text):
        yield thing
    elif isinstance(thing, Mapping):
        yield from texts_in(list(thing.items()))
    elif isinstance(thing, list | tuple):
        for part in thing:
            yield from texts_in(part)
    elif is_dataclass(thing) and not isinstance(thing, type):
        yield from texts_in([getattr(thing, field.name) for field in fields(thing)])


def render(*things):
    """Every text inside these, in both languages. A placeholder without a value raises."""
    for text in texts_in(things):
        for display in BOTH_LANGUAGES:
            words = display.text(text)
            assert not re.search(r"\{\w*\}|\bobject at\b|\b[A-Z]\w+\(\w+=", words), words


def close_to(utilisation):
    return None if utilisation is None else pytest.approx(utilisation, rel=1e-9)


def test_starting_members_pass(declared):
    for assessment in starters(declared):
        result = assessment.result
        assert result.status is Status.PASS, DISPLAY.text(result.governing.title)
        assert 0.4 < result.utilisation <= 1


def assert_in_round_inches(record, member):
    for name, field in fields_of(type(record)).items():
        value = getattr(record, name, None)
        if not value or field.group.is_research or not field.applies(member):
            continue
        if isinstance(field, Rows):
            for row in value:
                assert_in_round_inches(row, member)
        elif isinstance(field, Number):
            shown = convert(value, field.unit, US.unit(field.unit))
            assert shown == pytest.approx(round(shown, 3), abs=1e-6), name
            if field.unit.base == IN.base:
                assert 8 * shown == pytest.approx(round(8 * shown)), name


def test_a_new_member_in_us_units_is_in_round_inches_before_and_after_sizing(declared):
    member = new_member(declared.id, display=US)
    inputs, problems = validate(declared.inputs, member.code, member.values, US)
    assert not problems and inputs.inch_pound and member.code.startswith("aci318-19")
    assert_in_round_inches(inputs, inputs)
    proposals = declared.size(inputs, member.loads).proposals
    assert proposals
    for proposal in proposals:
        values = {**member.values, **proposal.changes}
        sized, _problems = validate(declared.inputs, member.code, values, US)
        assert_in_round_inches(sized, sized)


def test_only_reinforcing_bars_go_by_a_us_number():
    captions = bars_caption(2, 12.7), bars_caption(2, 12.7, is_rebar=False), bars_caption(2, 12)
    assert [US.text(each).split()[1] for each in captions] == ["#4", "⌀0.5", "⌀0.4724"]


@pytest.mark.parametrize("units", ["si", "us"])
def test_load_cases_are_named_in_the_users_language(units):
    for language, stem in (("en", "ULS"), ("pt-BR", "ELU")):
        display = Display(language, units)
        made = (
            new_member("corbel", display=display),
            example_project(display).member("C1"),
            job_project(element("beam"), element("beam").jobs[0], display).member("B3"),
        )
        assert {member.loads.names for member in made} == {(f"{stem} 1", f"{stem} 2")}


def test_examples_are_valid_under_every_code(declared):
    for example in (*examples(declared), *declared.local_starters):
        for code in declared.codes:
            inputs, problems = validate(
                declared.inputs, code.id, values_of(example.inputs), DISPLAY
            )
            assert not problems
            assert not validate_loads(
                declared.loads, inputs, declared.table(example.cases), DISPLAY
            )


def test_defaults_are_in_range_and_ids_are_unique(declared):
    tables = [f.row for f in fields_of(declared.inputs).values() if isinstance(f, Rows)]
    for record in (declared.inputs, declared.loads, *tables):
        for name, field in fields_of(record).items():
            if isinstance(field, Number):
                assert field.blank if field.default is None else field.allows(field.default), name
                assert math.isfinite(field.high - field.low), name
    ids = [method.id for method in (*declared.codes, *declared.methods)]
    assert len(set(ids)) == len(ids)
    assert {trial.method for trial in declared.trials} <= set(ids)


def test_every_printed_line_evaluates_to_its_printed_result(declared):
    lines = 0
    for example in examples(declared):
        for code in declared.codes:
            inputs = replace(example.inputs, code=code.id)
            assessment = assess(declared, inputs, declared.table(example.cases))
            lines += check_working(assessment, display=Display("pt-BR", "technical"))
    lines += sum(check_working(assessment, display=US) for assessment in starters(declared))
    lines += sum(check_working(assessment) for assessment in members(declared, 10, seed=1))
    assert lines > 50 * len(declared.codes)


def test_recorded_and_plain_runs_agree(declared):
    for assessment in members(declared, 10, seed=2):
        result = assessment.result
        rows = assessment.code.in_context(assessment.inputs, assessment.table)
        as_told = replace(assessment.code, in_context=lambda inputs, table: table)
        for case in range(len(assessment.case_names)):
            alone = evaluate(as_told, assessment.inputs, declared.loads, rows.only([case]))
            assert alone.status is result.case_status(case), assessment.inputs
            assert alone.utilisation == close_to(result.case_utilisation(case))
            recorded = {check.id: check for check in assessment.checks_in(case)}
            assert len(recorded) == len(assessment.recorded(case).checks), "ids repeat"
            assert recorded.keys() == {check.id for check in alone.checks}
            for check in alone.checks:
                assert recorded[check.id].status is check.status, check.id
                assert recorded[check.id].utilisation == close_to(check.utilisation), check.id
        for check in result.checks:
            assert check.id in {each.id for each in assessment.checks_in(check.case)}


def test_no_valid_input_raises_or_passes_without_a_number(declared):
    for assessment in members(declared, 30, seed=3, wildness=0.6):
        render(assessment.result)
        for check in assessment.result.checks:
            if check.status is Status.PASS:
                assert check.capacity > 0 and 0 <= check.utilisation <= 1 + 1e-9
            elif check.status is not Status.FAIL:
                assert DISPLAY.text(check.reason)
        if assessment.code.is_research:
            assert assessment.result.status is not Status.PASS


def test_a_hidden_field_changes_nothing(declared):
    """Otherwise a value that is not on the sheet would decide the verdict."""
    for assessment in members(declared, 4, seed=4, wildness=0):
        inputs, table = assessment.inputs, assessment.table
        for other, _table in random_members(declared, inputs.code, 3, seed=5, wildness=0):
            hidden = {
                name: getattr(other, name)
                for name, field in fields_of(declared.inputs).items()
                if field.group.is_research
                or (
                    not field.applies(inputs)
                    and not field.applies(replace(inputs, **{name: getattr(other, name)}))
                )
            }
            changed = assess(declared, replace(inputs, **hidden), table).result
            assert [(c.id, c.status, c.utilisation) for c in changed.checks] == [
                (c.id, c.status, c.utilisation) for c in assessment.result.checks
            ], inputs


@pytest.mark.parametrize(
    "broken", [Text("{s}"), Text("{{s}}"), Text("{s}", (("s", Column(Text("s"))),))]
)
def test_a_broken_text_is_found_deep_in_a_table(broken):
    with pytest.raises((KeyError, AssertionError)):
        render([Table(Text("Steel"), [], [[1.0, broken]])])


def test_figures_can_be_made_for_any_valid_member(declared):
    jobs = [example for job in declared.jobs for example in job.members]
    worked = (assess(declared, each.inputs, declared.table(each.cases)) for each in jobs)
    for assessment in (*starters(declared), *worked, *members(declared, 3, seed=6, wildness=0.4)):
        scene = assessment.scene()
        views, tables = declared.sketch(scene), all_tables(declared, scene)
        render(assessment.result, views, tables)
        assert all(view.items for view in views)
        for table in tables:
            assert all(len(row) == len(table.columns) for row in table.rows)
        for spec in declared.charts:
            plot = spec.build(scene) if spec.when(scene.inputs) else None
            render(spec.title, plot)
            if isinstance(plot, Chart):
                assert all(np.shape(series.x) == np.shape(series.y) for series in plot.series)
            elif isinstance(plot, Bars):
                assert all(len(values) == len(plot.categories) for _label, values in plot.parts)


def test_research_estimates_print_true_lines(declared):
    for assessment in members(declared, 2, seed=7):
        for method in declared.methods:
            if method.estimate:
                c = Calc(recording=True)
                step = c.run(method.estimate, assessment.inputs, assessment.loads(0))
                assert isinstance(step, Step) or c.halt, method.id
                check_steps([step])


def test_what_sizing_proposes_passes_its_own_check(declared):
    proposals = 0
    for assessment in (*starters(declared), *members(declared, 2, seed=8, wildness=0)):
        sizing = declared.size(assessment.inputs, assessment.table)
        render(sizing)
        assert sizing.proposals or DISPLAY.text(sizing.remark) != "–"
        for proposal in sizing.proposals:
            values = {**values_of(assessment.inputs), **proposal.changes}
            inputs, problems = validate(declared.inputs, assessment.inputs.code, values, DISPLAY)
            assert not problems
            assert has_no_failure(assess(declared, inputs, assessment.table).result), inputs
            proposals += 1
    assert proposals
