"""The block of pressure, against closed forms and against shapely's areas."""

import numpy as np
import pytest
import shapely

from shearkey.mechanics.anchor_plan import Extent
from shearkey.mechanics.bearing_block import bearing_block
from shearkey.mechanics.projected_areas import union_outlines
from shearkey.mechanics.regions import region_of

SHAPES = {
    "plate": [Extent(-200, 200, -150, 150)],
    "I": [Extent(-130, -70, -120, 120), Extent(70, 130, -120, 120), Extent(-70, 70, -25, 25)],
    "channel": [Extent(-100, -60, -30, 90), Extent(60, 100, -30, 90), Extent(-60, 60, -30, 5)],
    "box": [
        *(Extent(x, x + 40, -90, 90) for x in (-120, 80)),
        *(Extent(-120, 120, y, y + 40) for y in (-90, 50)),
    ],
}


def block_of(shape, f, C, at, T=0.0, T_at=(0.0, 0.0)):
    at = np.array(at, dtype=float).reshape(2, -1)
    C, T = np.full(at.shape[1], C, dtype=float), np.full(at.shape[1], T, dtype=float)
    T_at = np.broadcast_to(np.reshape(T_at, (2, -1)), at.shape)
    return bearing_block(region_of(union_outlines(SHAPES[shape])), f, C, at, T, T_at)


def beyond(region, line):
    a, normal = line[0] / np.hypot(*line[1:]), line[1:] / np.hypot(*line[1:])
    foot, along = -a * normal, 1e4 * np.array([-normal[1], normal[0]])
    far = (1e4 + abs(a)) * normal
    return region & shapely.Polygon(
        [foot - along, foot + along, foot + along + far, foot - along + far]
    )


def test_a_rectangle_has_the_block_of_the_textbooks():
    block = block_of("plate", 10, 1e3, [[0, 120, 0, 170, 201], [0, 0, -100, 130, 0]])
    assert block.area == pytest.approx([400 * 300, 160 * 300, 400 * 100, 90 * 60 / 2, 0])


def test_one_row_in_tension_is_raised_to_the_closed_form():
    P, M, a, q, D = 500e3, 105e6, 160, 10 * 300, 360
    Y = D - np.sqrt(D**2 - 2 * (M + P * a) / q)
    block = block_of("plate", 10, P + 1e5, [(M - 1e5 * a) / (P + 1e5), 0], 1e5, (-a, 0))
    assert 1e5 * block.scale == pytest.approx([q * Y - P])
    assert block.best_force / block.best_area == pytest.approx([10 * (M + P * a) / (q * D**2 / 2)])


@pytest.mark.parametrize("shape", SHAPES)
def test_every_block_has_its_centroid_at_the_compression(shape):
    rng = np.random.default_rng(1)
    region = shapely.union_all([shapely.Polygon(box.corners) for box in SHAPES[shape]])
    at = rng.uniform(-1, 1, (2, 300)) * [[210], [160]] * rng.choice([1, 0.5, 0.02], 300)
    pole = rng.uniform(-180, 180, (2, 300))
    plain, raised = block_of(shape, 8, 1.0, at), block_of(shape, 8, 9e4, at, 1e4, pole)
    for case, point in enumerate(shapely.points(at.T)):
        if region.convex_hull.exterior.distance(point) > 0.5:
            assert (plain.area[case] > 0) == region.convex_hull.contains(point)
        for block in (plain, raised) if raised.scale[case] > 1 else (plain,):
            if block.area[case] > 0:
                part = beyond(region, block.line[:, case])
                assert part.area == pytest.approx(block.area[case], rel=1e-4)
                assert part.centroid.coords[0] == pytest.approx(block.at[:, case], abs=0.01)
    helped = raised.scale > 1
    assert helped.sum() > 10
    assert (raised.force / raised.area.clip(1))[helped] == pytest.approx(8)
    moments = raised.force * raised.at - 1e4 * raised.scale * pole
    assert moments == pytest.approx(9e4 * at - 1e4 * pole, abs=1)
