"""The plate at its holes, nuts, studs and lug, and inside a closed profile."""

import pytest
from pytest import approx

from shearkey.calc import Status
from tests.elements.anchor.anchorages import Checked
from tests.support.calculator import check_working

EN, ACI = "en1992-4-2018", "aci318-19"
FLAT = {"attachment": "flat", "profile_depth": 300, "web": 10}
STUDS = FLAT | {"anchor_type": "welded-stud", "n_y": 1, "N": 60e3}
BOX = {"attachment": "box", "profile_depth": 240, "profile_width": 240, "web": 5, "N": 100e3}
LUG = {"attachment": "box", "profile_depth": 400, "profile_width": 400, "b_x": 600, "b_y": 600}
LUG |= {"s_x": 480, "s_y": 480, "h_ef": 400, "mounting": "grout", "shear_by": "lug"}
LUG |= {"lug_thickness": 40, "lug_weld": 20, "V_x": 200e3, "N": -300e3}
WIDE = {"attachment": "box", "profile_depth": 400, "profile_width": 400, "web": 10, "weld": "butt"}
WIDE |= {"b_x": 420, "b_y": 420, "N": -3000e3}
DRILLED = {"anchor_type": "mechanical", "report": "R", "category": "1", "k_c_cr": 7, "N": 40e3}
DRILLED |= {"N_sa": 1e5, "no_pullout": True, "quake_qualified": True}


def base(code, **changes):
    return Checked(code, **({"attachment": "i-section", "t_fix": 30} | changes))


FAULTS = [
    *(
        (code, *fault)
        for code in (EN, ACI)
        for fault in (
            ("plate-holes", {"V_x": 150e3}, {"t_fix": 2}, {"t_fix": 8}),
            ("plate-rim", {"N": 100e3}, {"b_x": 222}, {"b_x": 260}),
            ("plate-stud", STUDS, {"t_fix": 2}, {"t_fix": 10}),
            ("plate-nut", FLAT | {"s_y": 70, "N": 60e3}, {"throat": 25, "weld_leg": 30}, {}),
        )
    ),
    (EN, "plate-tension", BOX | {"s_x": 190, "s_y": 190, "throat": 20}, {"t_fix": 5}, {}),
    (ACI, "lug-plate", LUG, {"t_fix": 12}, {"t_fix": 25}),
    (ACI, "plate-compression", WIDE, {"t_fix": 10}, {}),
    (ACI, "pull-out", DRILLED, {"N_p_cr": 5e3}, {}),
    (ACI, "pull-out", DRILLED | {"earthquake": "all"}, {"N_p_eq": 5e3}, {}),
    (ACI, "pull-out", DRILLED | {"earthquake": "all"}, {"N_p_cr": 5e3}, {}),
]


@pytest.mark.parametrize(("code", "check", "common", "fault", "twin"), FAULTS)
def test_the_fault_fails_and_its_twin_passes(code, check, common, fault, twin):
    faulty = base(code, **(common | fault))
    assert faulty[check].status is Status.FAIL and check_working(faulty.assessment)
    assert base(code, **(common | twin)).result.status is Status.PASS


def test_a_hole_by_hand():
    """M20 in 22 mm, 40 mm from the edge of a 10 mm plate with fu = 470 MPa."""
    plate = {"t_fix": 10, "b_x": 280, "V_x": 100e3}
    en, aci = (base(code, **plate)["plate-holes"] for code in (EN, ACI))
    assert en.demand == approx(25e3) and aci.demand == approx(25e3)
    assert en.capacity == approx(2.5 * 40 / 66 * 470 * 20 * 10 / 1.25)
    assert aci.capacity == approx(0.75 * 1.2 * 29 * 10 * 470)


def test_inside_a_square_box_the_moment_is_that_of_a_clamped_slab():
    found = base(ACI, **WIDE)["plate-compression"].utilisation
    assert found == approx(3000e3 / 420**2 * 380**2 / 48 / (0.9 * 355 * 30**2 / 4))


def test_prying_is_not_claimed_where_anchors_lie_between_the_nodes():
    ring = {"layout": "circle", "d_circle": 500, "first_angle": 5, "b_x": 640, "b_y": 640}
    ring |= {"attachment": "tube", "profile_depth": 356, "web": 10, "N": 100e3}

    def left(**changes):
        return [each.id for each in base(EN, **ring, **changes).result.not_checked]

    assert left(n_circle=16, t_fix=12) == ["plate"]
    assert left(n_circle=16, t_fix=80) == left(n_circle=8, t_fix=12) == []
