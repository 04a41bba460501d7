"""Each standard's joint, from plain numbers and with no element, against hand calculations."""

import numpy as np
from pytest import approx

from shearkey.calc import Calc
from shearkey.standards.terms.joints import Plane, least_dimension

TOPPING = Plane("very-rough", f_ck=30.0, f_yk=500.0, tau_Ed=1.0, in_slab=True)
RHO, F_YD, F_CTM = 0.004, 500 / 1.15, 0.3 * 30 ** (2 / 3)


def test_en1992_2004():
    from shearkey.standards.en1992_2004 import joints

    c, p = Calc(), TOPPING
    joints.require_scope(c, p)
    c_i, mu, cap = joints.cohesion_factor(c, p), joints.mu(c, p), joints.upper_limit(c, p, f_cd=20)
    found = joints.resistance(c, p, joints.JointValues(c_i, mu, 20, 1.35, F_YD, cap), RHO)
    assert (found.value, found.cap) == approx((0.4 * 1.35 + RHO * F_YD * 0.7, 5.28))


def test_en1992_2023():
    from shearkey.standards.en1992_2023 import joints

    c, p = Calc(), TOPPING
    joints.require_scope(c, p)
    values = joints.design_values(c, p, f_cd=17, f_yd=F_YD, gamma_c=1.5)
    expected = 0.19 * 30**0.5 / 1.5 + RHO * F_YD * 0.9
    assert joints.resistance(c, p, values, RHO).value == approx(expected)
    assert joints.spacing_along(c, p, h=100).value == 250
    assert joints.spacing_across(c, p, h=200).value == 750
    assert joints.least_edge_steel(c, p, 50) == approx(1000 * 50 * F_CTM / 500)


def test_mc2010():
    from shearkey.standards.mc2010 import joints

    c, p = Calc(), TOPPING
    joints.require_scope(c, p)
    values = joints.design_values(c, p, gamma_c=1.5, gamma_s=1.15)
    expected = 0.2 * 30 ** (1 / 3) + RHO * (0.5 * F_YD * 0.8 + 0.9 * (F_YD * 20) ** 0.5)
    assert joints.resistance(c, p, values, RHO).value == approx(expected)
    assert joints.plain_resistance(c, p, values).value == approx(0.5 * 0.7 * F_CTM / 1.5)
    assert joints.least_steel(c, p, f_ctm=F_CTM).value == approx(0.12 * F_CTM / 500)


def test_aci318_takes_each_station_by_its_own_route():
    from shearkey.standards.aci318 import joints

    c, p = Calc(), TOPPING._replace(tau_Ed=np.array([1.0, 3.0]))
    joints.require_scope(c, p)
    values = joints.design_values(c, p, phi=0.75)
    by_table, by_friction = 0.75 * (1.8 + 0.6 * RHO * 420), 0.75 * RHO * 420
    assert joints.resistance(c, p, values, RHO).value == approx([by_table, by_friction])
    assert values.rho_min.value == approx(0.35 / 420)
    t_min = least_dimension(c, p, h_new=50, h=250, b=1200)
    assert joints.spacing_along(c, p, t_min=t_min).value == 200


def test_csa_a23_3():
    from shearkey.standards.csa_a23_3 import joints

    c, p = Calc(), TOPPING
    joints.require_scope(c, p)
    values = joints.design_values(c, p, phi_c=0.65, phi_s=0.85)
    assert joints.resistance(c, p, values, RHO).value == approx(0.65 * (0.5 + RHO * 500))
    assert joints.least_steel(c, p, f_y=values.f_y).value == approx(0.06 * 30**0.5 / 500)
    assert joints.spacing_along(c, p, t_min=200).value == 600


def test_nbr9062():
    from shearkey.standards.nbr9062 import joints

    c, p = Calc(), TOPPING
    joints.require_scope(c, p)
    found = joints.resistance(c, p, RHO, f_cd=30 / 1.4, f_ctd=joints.f_ctd(c, 30, 1.4), f_yd=F_YD)
    assert found.value == approx(0.5 * 0.7 * F_CTM / 1.4 + 0.6 * RHO * F_YD)
