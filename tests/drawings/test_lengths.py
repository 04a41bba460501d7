"""Cut lengths and masses against issued schedules and other programs."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from shearkey.elements.corbel import ELEMENT
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.member.assessment import assess
from shearkey.member.detailing.detail import Detail
from shearkey.member.detailing.links import Links, level_at
from shearkey.member.detailing.practice import DetailOptions, Practice
from shearkey.member.schedule.marks import Schedule, cut, schedule_of
from shearkey.member.schedule.wording import call_out, figure, mass_table
from shearkey.standards.bs8666.shapes import shape_length
from shearkey.text import verbatim
from shearkey.units import Display

ROLE = verbatim("bar")
BRITISH, BRAZILIAN = Practice("en1992-2004", False), Practice("nbr6118-2023", False)
METRIC_ACI, INCH_ACI = Practice("aci318-19", False), Practice("aci318-19", True)


def bent(d, mandrel, *outside, **more):
    """With right angles all one way, from its outside dimensions."""
    points, heading = [0j], 1
    for leg, size in enumerate(outside):
        corners = (leg > 0) + (leg < len(outside) - 1)
        points.append(points[-1] + heading * (size - corners * d / 2))
        heading *= 1j
    corners = tuple((p.real, p.imag, 0.0) for p in points)
    return Bar(ROLE, d, 500, corners, (mandrel,) * (len(outside) - 1), **more)


def schedule(practice, *bars, **options):
    return Schedule(Detail(bars, ()), replace(practice, options=DetailOptions(**options)))


@pytest.mark.parametrize(
    ("code", "d", "dimensions", "formula", "printed", "count", "kg"),
    [
        ("11", 12, (100, 800), 876, 880, 112, 87.521),
        ("21", 12, (800, 120, 800), 1672, 1670, 8, 11.864),
        ("51", 10, (420, 120, 130), 1240, 1240, 46, 35.194),
        ("51", 8, (168, 120, 105), 706, 710, 4, 1.122),
    ],
)
def test_an_issued_culvert_schedule(code, d, dimensions, formula, printed, count, kg):
    length = shape_length(code, dimensions, r=2 * d, d=d)
    assert (length, round(length, -1)) == (formula, printed)
    assert count * printed / 1000 * bent(d, 0, 1000).mass_per_metre == approx(kg, abs=6e-4)


@pytest.mark.parametrize(
    ("code", "dimensions", "r", "length"),
    [
        ("12", (1790, 2270), 450, 3828.1),
        ("13", (1450, 440, 2510), 112, 4159.6),
        ("51", (1900, 1390, 510), 112, 7160),
        ("63", (1620, 1210, 620), 112, 7582),
    ],
)
def test_the_lengths_of_bhom(code, dimensions, r, length):
    assert shape_length(code, dimensions, r=r, d=32) == approx(length, abs=0.05)


def test_a_u_along_its_centre_line():
    corners = ((1000, 0, 0), (0, 0, 0), (0, 300, 0), (1000, 300, 0))
    assert Bar(ROLE, 16, 500, corners, (100, 100)).length == approx(2250.21, abs=0.005)


@pytest.mark.parametrize(("angle", "diameters"), [(45, 0.522), (90, 2.073), (135, 0.110)])
def test_the_deduction_of_a_bend(angle, diameters):
    t = math.radians(angle)
    corners = ((-500, 0, 0), (0, 0, 0), (500 * math.cos(t), 500 * math.sin(t), 0))
    assert Bar(ROLE, 10, 500, corners, (40,)).deduction == approx(10 * diameters, abs=0.005)


def test_a_tie_round_a_large_mandrel():
    tie = bent(16, 160, 990, 346, anchoring=(1,))
    assert (tie.length, sum(tie.outside)) == approx((1282.2, 1336), abs=0.05)
    assert shape_length("12", (990, 346), r=80, d=16) == approx(1282.4)
    assert cut(tie, BRITISH) == ("12", (990, 350), 1300)


def test_shapes_are_told_from_the_bends_and_their_limits():
    def shape(*outside):
        return cut(bent(12, 48, *outside), BRITISH).shape

    assert [shape(900), shape(300, 800), shape(800, 120, 800)] == ["00", "11", "21"]
    assert [shape(500, 72, 500), shape(200, 400, 600, 400, 200)] == ["13", "41"]
    assert [shape(100, 800), shape(500, 100, 500)] == ["99", "99"]


@pytest.mark.parametrize(
    ("angle", "code", "C", "length"), [(90, "51", 130, 1525), (135, "52", 130, 1575)]
)
def test_a_british_link(angle, code, C, length):
    """BS 8666:2020 Table 2 has P = 130 for an H10 link bent less than 150°."""
    link = Links(BRITISH, ROLE, 10, 500).closed(level_at(0), (0, 440), (0, 240), angle)
    made = cut(link, BRITISH)
    assert (made.shape, made.dimensions, made.length) == (code, (440, 240, C), length)
    assert link.length == approx(length, abs=25)


def test_brazilian_lengths_are_the_sum_of_the_legs():
    bar = bent(10, 50, 500, 300)
    assert cut(bar, BRAZILIAN).length == 800
    assert schedule(BRAZILIAN, bar, centre_line=True).marks[0].cut.length == 780


def test_a_precasters_twin_corbel():

    sizes = {"b": 400, "L": 250, "h_col": 500, "cover": 35, "a": 120, "l_p": 100}
    twin = ELEMENT.inputs(code="nbr9062-2017", twin=True, bar=16, bars=5, **sizes)
    result = assess(ELEMENT, twin, ELEMENT.table(ELEMENT.starters[0].cases)).result
    ties, cross_bars = schedule_of(ELEMENT, twin, result).families[:2]
    assert [Display().text(call_out(each)) for each in (ties, cross_bars)] == [
        "5 N1 Ø16 C=93",
        "2 N2 Ø16 C=33",
    ]


def test_a_bridges_bars_out_to_out():
    assert cut(bent(36, 288, 800, 3900, 800), METRIC_ACI).length == 5500
    stirrup = bent(16, 64, 100, 1700, 1300, 1700, 1300, 100, kind=Kind.LINK)
    assert cut(stirrup, METRIC_ACI).length == 6200


def test_an_american_stirrup_takes_its_tabulated_hooks():
    link = Links(INCH_ACI, ROLE, 9.525, 414).closed(level_at(0), (0, 228.6), (0, 533.4), 135)
    made = cut(link, INCH_ACI)
    assert [leg / 25.4 for leg in made.legs] == approx([4.25, 9, 21, 9, 21, 4.25])
    assert Display().text(figure(made.length, INCH_ACI)) == "5'-9\""


@pytest.mark.parametrize(
    ("practice", "d", "angle", "is_link", "expected"),
    [
        (BRITISH, 20, 90, False, (140, 100)),
        (BRITISH, 12, 90, False, (48, 90)),
        (BRAZILIAN, 20, 90, False, (160, 160)),
        (BRAZILIAN, 6.3, 135, True, (18.9, 50)),
        (BRAZILIAN, 12.5, 90, True, (62.5, 125)),
        (METRIC_ACI, 28.7, 90, False, (229.6, 344.4)),
        (METRIC_ACI, 12.7, 90, True, (50.8, 76.2)),
        (METRIC_ACI, 19.1, 90, True, (114.6, 229.2)),
    ],
)
def test_mandrels_and_straight_ends(practice, d, angle, is_link, expected):
    assert practice.hook(d, 500, angle, is_link) == approx(expected)


def test_marks_are_shared_from_either_end_and_lettered_where_they_differ():
    bars = bent(12, 48, 300, 800), bent(12, 48, 800, 300), bent(12, 48, 300, 900)
    made = schedule(BRITISH, *bars, members=3, waste=10)
    assert [(mark.name, mark.count) for mark in made.marks] == [("01a", 6), ("01b", 3)]
    kg = (6 * 1.1 + 3 * 1.2) * 0.888
    assert mass_table(made.marks).rows[-1][2:] == approx([10.2, kg, 1.1 * kg], abs=0.005)


def test_the_fixing_allowance_comes_off_a_links_sides_alone():
    link = Links(BRITISH, ROLE, 10, 500).closed(level_at(0), (0, 440), (0, 240), 135)
    assert schedule(BRITISH, link, allowance=10).marks[0].cut.dimensions == (430, 230, 130)


@pytest.mark.parametrize("bar", [bent(12, 48, 500, 60, 500), bent(12, 48, 12_001)])
def test_a_bar_that_cannot_be_made_is_refused(bar):
    made = schedule(BRITISH, bar)
    assert not made.marks and "Not scheduled" in Display().text(made.faults[0])
