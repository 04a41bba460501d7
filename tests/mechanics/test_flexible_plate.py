"""The flexible plate, against beams in closed form and the rigid plate."""

import numpy as np
import pytest
from pytest import approx

from shearkey.mechanics.anchor_plan import Extent, circle, grid
from shearkey.mechanics.flexible_plate import E_PLATE, Springs, bent, mesh
from shearkey.mechanics.plate_tension import axial_forces
from shearkey.mechanics.profile import Profile

PLATE, FOUR = Extent(-160, 160, -160, 160), grid(2, 2, 200, 200)
BOX = Profile("box", 100, 100, 8, 8, 0, (0, 0))
BASES = {
    "box": (BOX, FOUR),
    "I": (Profile("i-section", 140, 140, 12, 7, 0, (0, 0)), FOUR),
    "channel": (Profile("channel", 140, 60, 10, 7, 1, (10, 0)), FOUR),
    "flat": (Profile("flat", 200, 12, 12, 12, 1, (0, 0)), FOUR),
    "tube": (Profile("tube", 168, 168, 6, 6, 0, (0, 0)), circle(8, 250, 22.5)),
    "ring": (Profile("tube", 168, 168, 6, 6, 0, (0, 0)), circle(17, 250, 3)),
}
MOMENT, UPLIFT, SKEW = (-20e3, 0, -20e6), (90e3, 0, 0), (30e3, 9e6, 14e6)


def forces(t, loads, profile=BOX, points=FOUR, cells=10, contact=PLATE):
    springs = Springs(210_000 * 245 / 190, 30_000 / 190, contact)
    return bent(mesh(PLATE, t, profile, points, cells), springs, loads, (-1, 0, 0)).anchors


@pytest.mark.parametrize("base", BASES)
@pytest.mark.parametrize("contact", [PLATE, None])
def test_a_thick_plate_gives_the_rigid_forces(base, contact):
    profile, points = BASES[base]
    for loads in (MOMENT, UPLIFT, SKEW):
        rigid = axial_forces(points, contact, 210_000 * 245, 30_000, np.array([loads]).T).forces[
            :, 0
        ]
        assert forces(3000, loads, profile, points, contact=contact) == approx(
            rigid, abs=0.02 * rigid.max()
        )


def test_anchors_between_the_nodes_err_on_the_safe_side():
    coarse, fine = (forces(12, MOMENT, *BASES["ring"], cells).max() for cells in (10, 20))
    assert fine < coarse


@pytest.mark.parametrize("base", [name for name in BASES if name != "ring"])
def test_a_finer_mesh_moves_the_largest_force_by_under_two_per_cent(base):
    for t in (12, 20):
        for loads in (MOMENT, UPLIFT, SKEW):
            coarse, fine = (forces(t, loads, *BASES[base], cells).max() for cells in (10, 20))
            assert coarse == approx(fine, rel=0.02)


@pytest.mark.parametrize(
    ("t", "under_moment", "under_uplift"),
    [(1000, 36.5, 22.5), (40, 39.6, 22.5), (20, 48.4, 24.9), (12, 66.5, 30.2)],
)
def test_a_box_agrees_with_a_separate_program_on_10_mm_cells(t, under_moment, under_uplift):
    found = [forces(t, loads).max() / 1e3 for loads in (MOMENT, UPLIFT)]
    assert found == approx([under_moment, under_uplift], rel=0.02)


def strip(t, points, length, springs, N):
    """Narrow enough to be a beam, held by a wall 10 mm thick at its middle."""
    plate, wall = Extent(-5 - length, 5 + length, -2, 2), Profile("flat", 4, 10, 10, 10, 1, (0, 0))
    model = mesh(plate, t, wall, points, 27)
    return bent(model, springs._replace(contact=plate), (N, 0, 0), (-1, 0, 0))


@pytest.mark.parametrize("t", [6, 10, 20])
def test_a_strip_on_a_stiff_bed_pries_as_a_beam_does(t):
    """A guided end pulls F; the anchor is m from it, and the tip, n further on, touches."""
    m, n, k, EI, GA = 50, 40, 4e3, E_PLATE * 4 * t**3 / 12, 5 / 6 * E_PLATE / 2.6 * 4 * t
    Q = max((m * m * n / (2 * EI) - 1 / k) / (n * n * (m + n / 3) / EI + n / GA + 1 / k), 0)
    found = strip(t, ((-5.0 - m, 0.0), (5.0 + m, 0.0)), m + n, Springs(k, 1e5, None), 2.0)
    assert found.anchors == approx([1 + Q] * 2, rel=0.01)
    assert (Q > 0) == (t < 15)


def test_a_strip_on_an_elastic_bed_sinks_as_a_beam_does():
    """Hetényi's free beam under a central load, parted by a rigid piece."""
    t, bed, length = 3, 1.0, 55
    beta = (bed / (4 * E_PLATE * t**3 / 12)) ** 0.25
    x = 2 * beta * length
    carried = (np.sinh(x) + np.sin(x)) / (np.cosh(x) + np.cos(x) + 2) * 2 / beta
    found = strip(t, ((0.0, 0.0),), length, Springs(1e-6, bed, None), -100.0)
    assert found.deflection.min() == approx(-100 / (4 * bed * (carried + 10)), rel=0.01)
