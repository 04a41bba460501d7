import pytest

from shearkey.calc import Calc
from shearkey.standards.en1992_2004.cover import c_nom_for_bond


@pytest.mark.parametrize(
    ("bar", "d_g", "deviation", "cover"), [(32, 32, 10, 42), (25, 40, 10, 40), (8, 20, 5, 15)]
)
def test_the_nominal_cover_for_bond(bar, d_g, deviation, cover):
    assert c_nom_for_bond(Calc(), bar=bar, d_g=d_g, delta_c_dev=deviation).value == cover
