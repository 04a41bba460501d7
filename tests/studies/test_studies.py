from dataclasses import replace

import numpy as np
import pytest

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.member.element import Proposal, Sizing
from shearkey.member.evidence import Specimen
from shearkey.project.checking import check_member
from shearkey.project.starters import new_member
from shearkey.project.tables.export import table_rows, write_table
from shearkey.project.verdicts import is_whole_pass
from shearkey.studies import evidence_views
from shearkey.studies.compare import compare_codes, comparison_bars, comparison_table
from shearkey.studies.evidence import trials_of, weigh
from shearkey.studies.own_tests import read_tests, template_rows
from shearkey.studies.sizing import size_member
from shearkey.studies.sweep import sweep, sweepable, trial_values
from shearkey.text import UserError, verbatim
from shearkey.units import Display

DISPLAY = Display()
every_element = pytest.mark.parametrize("element_id", ELEMENT_IDS)


@every_element
def test_the_comparison_says_why_a_code_gives_no_answer(element_id):
    member = new_member(element_id)
    strongest = member.element.inputs.__dataclass_fields__
    changes = {
        name: field.metadata["field"].high
        for name, field in strongest.items()
        if name.startswith("f_ck")
    }
    outcomes = compare_codes(member.with_values(changes), DISPLAY)
    header, *rows = table_rows(comparison_table(outcomes, DISPLAY), DISPLAY)
    governing = header.index("Governing check")
    assert len(rows) == len(comparison_bars(outcomes).categories) == len(member.element.codes)
    for outcome, row in zip(outcomes, rows, strict=True):
        is_reserved = outcome.status is Status.PASS and not is_whole_pass(outcome)
        assert row[1] == DISPLAY.text(outcome.status.title) + ", with reservations" * is_reserved
        if outcome.status is Status.NOT_APPLICABLE:
            assert row[2] == "–"
            assert DISPLAY.text(outcome.assessment.result.governing.reason) in row[governing]


@every_element
def test_any_input_can_be_swept_through_its_present_value(element_id):
    outcome = check_member(new_member(element_id), DISPLAY)
    for swept in sweepable(outcome):
        for units in ("si", "us"):
            values = trial_values(swept, Display(units=units))
            assert 2 <= len(values) <= 40 and swept.field.allows(values).all(), swept.path
            assert swept.present is None or swept.present in values


def test_a_sweep_of_the_shear_is_proportional_to_it():
    member = new_member("beam")
    member = replace(member, loads=member.loads.only([0]))
    outcome = check_member(member, DISPLAY)
    swept = next(each for each in sweepable(outcome) if each.path == ("V",))
    found = sweep(member, swept, DISPLAY)
    chart = found.chart()
    curve = next(s for s in chart.series if s.label == outcome.assessment.result.governing.title)
    at_present = found.values.tolist().index(swept.present)
    assert curve.y[at_present] == outcome.utilisation
    assert curve.y[-1] == pytest.approx(outcome.utilisation * found.values[-1] / swept.present)
    assert {guide.value for guide in chart.guides} == {1.0, swept.present}
    assert found.nearest(swept.present + 1) == swept.present


def test_a_proposal_that_fails_is_never_offered(monkeypatch):
    member = new_member("corbel")
    wrong = Sizing(
        (Proposal(verbatim("weak"), {"f_ck": 12.0}), Proposal(verbatim("bad"), {"b": -1.0}))
    )
    monkeypatch.setitem(vars(member.element), "size", lambda inputs, loads, rules: wrong)
    options = size_member(member, DISPLAY)
    assert not options.options and options.remark


def test_statistics_and_exclusions():
    trial = trials_of(element("corbel"), "machado-pimenta-ultimate")[0]
    measured = trial.dataset.measured
    trial = replace(trial, predict=lambda c, specimen: 10 / specimen["x"])
    tests = [(8, 1), (10, 1), (15, 1), (9, 0), (0, 1)]
    found = weigh(trial, [Specimen("", "", {measured: y, "x": x}) for y, x in tests])
    assert list(vars(found.statistics).values()) == pytest.approx(
        [3, 1.1, 0.13**0.5 / 1.1, 0.8, 1 / 3]
    )
    assert [count for _reason, count in found.exclusions] == [1, 1]


@every_element
def test_every_trial_has_tests_charts_and_a_credit(element_id):
    declared = element(element_id)
    inputs = declared.starters[0].inputs
    for trial in declared.trials:
        found = weigh(trial)
        assert found.statistics.n, trial.method
        assert found.statistics.n + len(found.excluded) == len(trial.dataset.read())
        assert trial.dataset.credit in evidence_views.remarks(found)
        assert len(evidence_views.specimens_table(found).rows) == len(trial.dataset.read())
        assert evidence_views.member_position(found, inputs)
        for variable in evidence_views.plottable(found):
            chart = evidence_views.ratio_chart(found, variable.key, inputs)
            assert sum(len(series.point_names) for series in chart.series) == found.statistics.n


def test_a_member_outside_the_tested_range_is_told():
    declared = element("beam")
    found = weigh(trials_of(declared, "en1992-2004")[0])
    warnings = evidence_views.outside_tested_range(found, declared.starters[0].inputs)
    assert any("every test had 131\u00a0mm" in DISPLAY.text(warning) for warning in warnings)


@every_element
@pytest.mark.parametrize(
    ("display", "suffix"), [(Display("pt-BR", "technical"), "csv"), (Display(units="us"), "xlsx")]
)
def test_a_template_reads_back_with_the_shipped_predictions(element_id, display, suffix, tmp_path):
    for trial in {id(trial.dataset): trial for trial in element(element_id).trials}.values():
        path = tmp_path / f"tests.{suffix}"
        write_table(path, template_rows(trial.dataset, display), display)
        own, _assumed = read_tests(path, trial.dataset)
        shipped = [each for each in trial.dataset.read() if not each.excluded][:3]
        assert [each.name for each in own] == [each.name for each in shipped]
        np.testing.assert_allclose(
            weigh(trial, own).ratios, weigh(trial, shipped).ratios, rtol=1e-9
        )


def test_own_tests_list_what_was_assumed(tmp_path):
    trial = trials_of(element("beam"), "en1992-2004")[0]
    path = tmp_path / "tests.csv"
    path.write_text("bw_mm,a_mm,d_mm,Asl_mm2,fc_MPa,V_test_kN\n200,600,200,400,27,54\n")
    own, assumed = read_tests(path, trial.dataset)
    # 0.18 × 2 × (100 × 0.01 × 27)^(1/3) × 200 × 200 = 43.2 kN
    assert weigh(trial, own).statistics.mean == pytest.approx(54 / 43.2)
    assert any("16" in DISPLAY.text(text) for text in assumed)
    path.write_text("bw_mm,a_mm,Asl_mm2,fc_MPa,V_test_kN\n200,600,400,27,54\n")
    with pytest.raises(UserError) as error:
        read_tests(path, trial.dataset)
    assert "No column is headed d " in DISPLAY.text(error.value.message)


def test_a_bolt_is_swept_through_the_sizes_that_are_made():
    options = sweepable(check_member(new_member("anchor"), DISPLAY))
    bolt = next(each for each in options if each.path == ("d",))
    assert {16, 20, 24, 30} <= set(trial_values(bolt, DISPLAY)) <= {*range(10, 41, 2), 27, 33, 39}
