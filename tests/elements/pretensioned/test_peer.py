"""Section properties and midspan resistance against concreteproperties 0.7.0.

The values are frozen from its PrestressedSection, with sectionproperties 3.10.2: a block of 30 MPa
over 0.8 x, εcu = 0.0035, and elastic-plastic strand at 1640/1.15 MPa, prestressed to 1116 MPa.
"""

import pytest

from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import StrandRow

TEE = {"shape": "tee", "b_w": 200, "h": 700, "b_top": 600, "t_top": 60}
I_BEAM = {
    "shape": "i", "b_w": 120, "h": 750, "b_top": 300, "t_top": 100, "b_bottom": 350, "t_bottom": 150
}  # fmt: skip


@pytest.mark.parametrize(
    ("outline", "rows", "properties", "x_n", "M_R"),
    [
        ({}, [(4, 60), (2, 110)], (180_000, 300, 5.4e9, 18e6, 18e6), 117.296, 402.347e6),
        (
            TEE, [(3, 60), (3, 110), (3, 160), (3, 210)],
            (164_000, 396.8293, 7.821818e9, 25.80004e6, 19.71079e6), 201.886, 854.461e6,
        ),
        (
            I_BEAM, [(6, 50), (6, 100), (2, 160), (2, 210)],
            (142_500, 343.4211, 9.162582e9, 22.53580e6, 26.68032e6), 518.000, 985.528e6,
        ),
    ],
    ids=["rectangle", "block in the web of a T", "I with strands that stay elastic"],
)  # fmt: skip
def test_agrees_with_concreteproperties(outline, rows, properties, x_n, M_R):
    strands = tuple(StrandRow(count=count, y=y) for count, y in rows)
    surveyed = survey(Pretensioned(strands=strands, total_loss=20, **outline))
    s = surveyed.prestress.casting.section
    assert (s.A, s.y_bottom, s.I, s.W_top, s.W_bottom) == pytest.approx(properties, rel=1e-6)
    at_midspan = surveyed.stations.resistance
    assert at_midspan.x_n[-1] == pytest.approx(x_n, rel=1e-3)
    assert at_midspan.M_R[-1] == pytest.approx(M_R, rel=1e-3)
