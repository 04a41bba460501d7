import math

import numpy as np
import pytest

from shearkey.calc import Calc, Place
from shearkey.mechanics.outline import Outline, gross_section
from shearkey.mechanics.polygon import PolygonSection, mirrored, rounded
from shearkey.mechanics.strain_compatibility import Bending, SteelLayer, StrandLaw, StressBlock

VOIDS = [rounded(198 * (core - 2.5), 100, 152, 152) for core in range(6)]
PLANK = PolygonSection(mirrored([(622.5, 0), (622.5, 200)]), VOIDS).outline
CORES, CORES_INERTIA = 6 * math.pi * 152**2 / 4, 6 * math.pi * 152**4 / 64


def test_a_hollow_core_has_the_properties_of_a_rectangle_less_circles():
    section = gross_section(Calc(), PLANK, PLANK.h)
    assert (section.A, section.y_bottom) == pytest.approx((1245 * 200 - CORES, 100))
    assert section.I == pytest.approx(1245 * 200**3 / 12 - CORES_INERTIA, rel=5e-4)
    widths = PLANK.width_at(np.array([-1, 10, 100, 201.0]))
    assert widths == pytest.approx([0, 1245, 1245 - 6 * 152, 0], rel=3e-3)


def test_a_topping_adds_by_parallel_axes():
    composite = Outline([300.0], [500.0]).topped(Outline([900], [100]))
    section = gross_section(Calc(), composite, composite.h)
    assert (section.A, section.y_bottom) == pytest.approx((240_000, 362.5))
    parts = 300 * 500**3 / 12 + 150_000 * 112.5**2 + 900 * 100**3 / 12 + 90_000 * 187.5**2
    assert section.I == pytest.approx(parts)


def test_the_stress_block_loses_the_cores_that_it_reaches():
    """The strands balance the upper half of the plank, whose centroid is known."""
    at, area = Place(Calc()), (1245 * 200 - CORES) / 2
    above_middle = (1245 * 100**2 / 2 - 6 * 152**3 / 12) / area
    row = SteelLayer(at, 20 * area / 1400, d=165, limit=1400, is_low=True, prestrain=0.007)
    bending = Bending(PLANK, StressBlock(20, 0.8, 0.0035), StrandLaw(195e3, 1400), [row])
    found = bending.resistance(at, bending.solve().at(0))
    assert found.x_n == pytest.approx(125, rel=1e-6)
    assert found.M_R == pytest.approx(20 * area * (65 + above_middle), rel=2e-4)
