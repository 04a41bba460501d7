"""The research methods against the tests, and against the numbers that Meira printed."""

import csv
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from shearkey.elements.anchor import ELEMENT
from shearkey.elements.anchor.research.evidence import LITERATURE, MEIRA
from shearkey.member.element import Basis
from shearkey.studies.compare import estimates
from shearkey.studies.evidence import trials_of, weigh
from tests.elements.anchor.anchorages import Checked

# Mean and CoV in percent of the 28 tests by others, then of Meira's 51; computed independently.
# The three longer figures lie just under a rounding boundary, where rounding twice goes wrong.
STATISTICS = {
    "psi-1987": (1.07, 25, 1.05, 18),
    "ccd-1995": (1.09, 25, 1.07, 18),
    "ceb-233-1997": (1.45, 25, 1.43, 18),
    "aci318-02": (1.46, 25, 1.44, 18),
    "de-vries-1999": (1.55, 26, 1.24, 22),
    "bode-roik-1987": (1.42, 39.46, 0.9646, 30),
    "aci349-76": (1.14, 32, 1.08, 23),
    "pci-manual-1977": (0.81, 32, 0.77, 23),
    "pci-handbook-1978": (0.9248, 31, 0.78, 22),
    "trw-nelson-1974": (0.89, 31, 0.86, 19),
    "tva-vac-1984": (0.93, 21, 0.73, 25),
    "en1992-4-2018": (1.44, 25, 1.42, 18),
    "aci318-19": (1.46, 25, 1.44, 18),  # its cone is that of ACI 318-02
}


def evidence(method, dataset):
    return weigh([trial for trial in trials_of(ELEMENT, method) if trial.dataset is dataset][-1])


def summary(found):
    return found.statistics.n, round(found.statistics.mean, 2), round(100 * found.statistics.cov)


def to_its_last_digit(figure):
    return approx(figure, abs=0.5 * 10.0 ** Decimal(str(figure)).as_tuple().exponent)


def printed(name):
    with Path(__file__).with_name(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(("method", "expected"), STATISTICS.items())
def test_statistics(method, expected):
    for dataset, n, (mean, cov) in ((LITERATURE, 28, expected[:2]), (MEIRA, 51, expected[2:])):
        found = evidence(method, dataset).statistics
        assert found.n == n
        assert (found.mean, 100 * found.cov) == (to_its_last_digit(mean), to_its_last_digit(cov))


def test_statistics_of_meira_s_proposal():
    bonded, debonded, _both, others = map(weigh, trials_of(ELEMENT, "meira-2005"))
    assert [summary(each) for each in (bonded, debonded, others)] == [
        (33, 1.04, 9),
        (13, 1.09, 13),
        (28, 1.13, 27),
    ]
    assert (bonded.statistics.cov, debonded.statistics.cov) == approx((0.092, 0.127), abs=5e-4)


@pytest.mark.parametrize("method", ["psi-1987", "ccd-1995", "ceb-233-1997", "aci318-02"])
def test_ratios_printed_in_annex_a(method):
    ratios = [float(row[f"{method}_ratio"]) for row in printed("printed_literature_ratios.csv")]
    assert evidence(method, LITERATURE).ratios == approx(ratios, rel=0.008)


def test_meira_s_printed_predictions():
    found = evidence("meira-2005", MEIRA)
    mine = {
        specimen.name: load for specimen, load in zip(found.specimens, found.predicted, strict=True)
    }
    errors = {
        row["specimen"]: abs(mine[row["specimen"]] / 1000 / float(row["meira-2005_kN"]) - 1)
        for row in printed("printed_meira_predictions.csv")
        if row["meira-2005_kN"]
    }
    assert len(errors) == 38
    assert np.sum(np.array(list(errors.values())) <= 0.01) >= 36


def test_research_values_are_never_design_values_and_keep_to_their_range():
    assert not any(method.basis is Basis.DESIGN for method in ELEMENT.methods)
    deep = {each.method.id: each for each in estimates(Checked(h_ef=300).assessment)}
    assert deep["meira-2005"].step is None
    assert any("no size effect" in remark.template for remark in deep["aci349-76"].remarks)
    assert deep["ccd-1995"].step.value == approx(16.84 * 30**0.5 * 300**1.5)


def test_bond_and_the_bottom_zone_raise_the_research_value_but_never_the_code_s():
    def loads(**changes):
        member = Checked(h_ef=100, N=1e4, **changes)
        return estimates(member.assessment)[0].step.value, member["cone"].capacity

    (smooth, design), bonded, top = loads(), loads(l_b=100), loads(casting_zone="top")
    assert smooth == approx(17 * 30**0.5 * 1000)
    assert bonded[0] > smooth and top[0] == approx(0.75 * smooth)
    assert bonded[1] == top[1] == design
