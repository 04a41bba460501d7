"""AASHTO LRFD 5.7.4 on a plane of 20 × 12 in, with f′c = 4 ksi."""

import pytest
from pytest import approx

from shearkey.calc import Calc
from shearkey.standards.aashto import joints
from shearkey.standards.terms.joints import Plane
from shearkey.units import KIP_INCH, KSI, NEWTON_MM, convert


def nominal_kips(surface="very-rough", A_vf=0.4, f_y=60, u=KIP_INCH, **more):
    c, ksi = Calc(), convert(1.0, KSI, u.stress)
    p = Plane(surface, 4 * ksi, f_y * ksi, 0.0, u=u, **more)
    return 240 * joints.resistance(c, p, joints.design_values(c, p, phi=1), A_vf / 240).value / ksi


@pytest.mark.parametrize("u", [KIP_INCH, NEWTON_MM])
def test_the_printed_case(u):
    assert nominal_kips(u=u) == approx(91.2)


@pytest.mark.parametrize(
    ("changes", "kips"),
    [
        ({"f_y": 80}, 91.2),
        ({"A_vf": 9}, 0.3 * 4 * 240),
        ({"surface": "rough"}, 0.075 * 240 + 0.6 * 24),
        ({"surface": "smooth", "A_vf": 9}, 0.8 * 240),
        ({"surface": "monolithic"}, 0.4 * 240 + 1.4 * 24),
        ({"surface": "monolithic", "lambda_": 0.85}, 0.24 * 240 + 24),
        ({"is_flexural": False}, 0.24 * 240 + 24),
        ({"sigma_n": 0.1}, 91.2 + 24),
        ({"sigma_n": -0.05}, 91.2 - 12),
    ],
)
def test_surfaces_limits_and_normal_stress(changes, kips):
    assert nominal_kips(**changes) == approx(kips)


def test_the_least_steel():
    c, p = Calc(), Plane("very-rough", 4, 60, 0.0, u=KIP_INCH)
    assert 240 * joints.least_steel(c, p, joints.design_values(c, p, phi=0.9)).value == approx(0.2)
