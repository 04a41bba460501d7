"""Printed examples and other programs' results. All figures are model-transcribed."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shearkey.calc import Calc, Place
from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.rows import StrandRow
from shearkey.elements.pretensioned.inputs.section import SECTIONS
from shearkey.elements.pretensioned.model.deflection import at_midspan
from shearkey.elements.pretensioned.modes.deflection import deflections
from shearkey.mechanics.cracked_section import Tie, cracked_section
from shearkey.mechanics.outline import Outline
from shearkey.mechanics.span import uniform_sag
from shearkey.standards.aashto import joints, losses, shear
from shearkey.standards.aci318.prestressed_shear import PrestressedWeb, depth
from shearkey.standards.en1168 import webs
from shearkey.standards.en1992_2004 import prestressed_shear, truss
from shearkey.standards.en1992_2004.shear import V_Rd_c
from shearkey.standards.mc2010.transfer import HOLLOW_CORE
from shearkey.standards.pci import lifting
from shearkey.standards.pci.losses import ES, f_cir, long_term_loss
from shearkey.standards.terms.joints import Plane
from shearkey.standards.terms.shear import Web
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.units import KIP, KIP_INCH, KSI, PCF, PSI

IN, FT, K, S = 25.4, 304.8, KIP.factor, KSI.factor


def web(**given):
    unused = dict.fromkeys(("M", "N", "A_c", "A_sl", "A_sc", "bar", "stirrup", "legs", "s"), 0.0)
    values = {**unused, "d_g": 19.0, "f_yk": 420.0, "has_stirrups": True, **given}
    return Web(**values, V_0=values["V"], M_0=values["M"])


@pytest.mark.parametrize(
    ("name", "A", "y_b", "I"),
    [
        ("AASHTO I", 276, 12.59, 22750),
        ("AASHTO II", 369, 15.83, 50980),
        ("AASHTO III", 560, 20.27, 125390),
        ("AASHTO IV", 789, 24.73, 260730),
        ("PCI 8DT24", 401, 17.15, 20985),
        ("PCI 10DT24", 449, 17.77, 22469),
    ],
)
def test_the_standard_sections_have_their_tabulated_properties(name, A, y_b, I):
    shape = layout.profile(Pretensioned(**SECTIONS[name]))
    assert (shape.A / IN**2, shape.y_bottom / IN, shape.I / IN**4) == approx((A, y_b, I), rel=1e-3)
    assert shape.outline.area_above(shape.h) == approx(shape.A)


def test_the_double_tee_of_gilbert_mickleborough_and_ranzi_example_6_9():
    shape = layout.profile(
        Pretensioned(shape="double-tee", h=800, b_top=2400, t_top=50, b_w=205, b_stem=130)
    )
    assert (shape.A, 800 - shape.y_bottom, shape.I) == approx((371e3, 277, 22.8e9), rel=3e-3)


def box(h, A, I, y, **more):
    """An Ohio DOT box, 48 in wide, by its tabulated properties."""
    sizes = {"h": h, "b_top": 48, "b_w": 5.5, "t_top": 5.5, "t_bottom": 5.5, "y_maker": y}
    makers = {"A_maker": A * IN**2, "I_maker": I * IN**4}
    return Pretensioned(shape="box", **{k: v * IN for k, v in sizes.items()}, **makers, **more)


@pytest.mark.parametrize(
    ("bare", "y", "I"),
    [((27, 713.8, 66222, 13.39), 17.13, 109704), ((42, 873.5, 205459, 20.78), 25.49, 303315)],
)
def test_composite_boxes_of_ohio_dot_psbd_2_07(bare, y, I):
    member = box(
        *bare, code="aci318-19", has_topping=True, t_topping=5 * IN, f_ck=50, f_ck_topping=40.5
    )
    composite = survey(member).prestress.casting.composite
    assert (composite.n, composite.y_bottom / IN, composite.I / IN**4) == approx(
        (0.9, y, I), rel=4e-4
    )


def test_camber_of_mccormac_and_brown_example_19_4():
    member, EI = Pretensioned(L=30 * FT, overhang=0), 4000 * S * 8000 * IN**4
    up = at_midspan(member, np.linspace(0, 15 * FT, 51), 210 * K * 6 * IN / EI, 0)
    down = uniform_sag(150 * PCF.factor * 240 * IN**2, 30 * FT, EI)
    assert (up / IN, down / IN, (up - down) / IN) == approx((0.638, 0.142, 0.496), abs=1e-3)


@pytest.mark.parametrize(
    ("h", "span", "A", "I", "count", "e", "release", "erection"),
    [
        (17, 30, 580.8, 18652, 20, 5.85, 0.625, 1.0),
        (21, 50, 632.3, 33551, 22, 7.87, 1.0, 1.75),
        (27, 60, 689.3, 65398, 24, 10.71, 1.125, 1.875),
        (42, 90, 831.8, 201537, 34, 17.76, 1.625, 2.75),
    ],
)
def test_camber_of_the_standard_beams_of_ohio_dot_psbdd_1_25(
    h, span, A, I, count, e, release, erection
):
    steel = {
        "A_strand": 0.167 * IN**2,
        "sigma_jack": 202.5 * S,
        "E_p": 28500 * S,
        "seating": 0,
        "s_p": 30,
    }
    concrete = {"f_ci": 5 * S, "f_ck": 7 * S, "E_c0": 4592 * S, "unit_weight": 150 * PCF.factor}
    strands = (StrandRow(count=count, y=(h / 2 - e) * IN),)
    surveyed = survey(
        box(
            h,
            A,
            I,
            h / 2,
            code="aci318-19",
            L=span * FT,
            overhang=25,
            strands=strands,
            **steel,
            **concrete,
        )
    )
    found = deflections(surveyed.ultimate, surveyed)
    assert (found.at_release / IN, found.at_erection / IN) == approx((release, erection), abs=0.15)


def test_long_term_deflection_of_mosley_bungey_and_hulse_example_11_8():
    member, EI = Pretensioned(L=10_000, overhang=0), 35_000 * 200 * 350**3 / 12
    x = np.linspace(0, 5000, 101)
    up = at_midspan(member, x, 560e3 * 75 * (1 - (1 - x / 5000) ** 2) / EI, 0)
    assert (uniform_sag(1.75, 10_000, EI), up) == approx((9.1, 17.5), abs=0.05)
    assert 3 * (uniform_sag(4.05, 10_000, EI) - 0.8 * up) == approx(21, abs=0.4)


def test_the_effective_modulus_divides_by_one_plus_phi():
    surveyed = survey(
        Pretensioned(creep_method="modulus", creep=2, E_c=35_000, E_c0=28_000, psi_2=0.3)
    )
    found, s = deflections(surveyed.ultimate, surveyed), surveyed.stations
    up = at_midspan(s.prestress.member, surveyed.x, s.final.P * s.final.e, 100)
    assert found.final == approx(3 * (up - 5 * 12.3 * 1e16 / 384) / (35_000 * 5.4e9))


@pytest.mark.parametrize(
    ("d", "V", "slope", "V_c", "V_max", "a_w", "tie"),
    [
        (1238, 360e3, 0.036, 255e3, 832e3, 0.229, 345e3),
        (950, 600e3, 0.060, 202e3, 638e3, 0.497, 575e3),
    ],
)
def test_shear_of_mosley_bungey_and_hulse_example_11_12(d, V, slope, V_c, V_max, a_w, tie):
    c, P = Calc(), 0.9 * 2590e3
    tau = prestressed_shear.web_strength(c, f_ctd=2.2 / 1.5, sigma_cp=P / 500e3)
    assert 145106e6 * 150 / 125.19e6 * tau == approx(522e3, rel=2e-3)
    assert V_Rd_c(c, b_w=150, d=d, A_sl=3450, f_ck=35, sigma_cp=P / 500e3, C_Rd_c=0.12) == approx(
        V_c, rel=5e-3
    )
    strut = prestressed_shear.alpha_cw(c, sigma_cp=P / 500e3, f_cd=35 / 1.5) * 0.516 * 35 / 1.5
    assert truss.V_Rd_max(b_w=150, z=0.9 * d, f_strut=strut, cot_theta=2.5) == approx(
        V_max, rel=2e-3
    )
    carried = truss.V_Rd_s(a_w=a_w, z=0.9 * d, f_ywd=500 / 1.15, cot_theta=2.5)
    assert (carried, 1.25 * carried) == approx((V - P * slope, tie), rel=6e-3)


def test_shear_of_xc_after_the_eurocode_2_worked_example_6_3():
    c = Calc()
    assert V_Rd_c(c, b_w=100, d=175, A_sl=0, f_ck=40, sigma_cp=5, C_Rd_c=0.12) == approx(
        24.08e3, rel=1e-3
    )
    tau = prestressed_shear.web_strength(c, f_ctd=0.21 * 40 ** (2 / 3) / 1.5, sigma_cp=5)
    assert 100 * 200 / 1.5 * tau == approx(43.96e3, rel=1e-3)


def test_shear_of_mccormac_and_brown_examples_19_5_and_19_6():
    u = StressUnit(Calc(), PSI)
    w = web(
        V=28.8 * K,
        b_w=12 * IN,
        h=24 * IN,
        d=depth(u.c, 18 * IN, 24 * IN),
        f_ck=4 * S,
        f_ywk=40 * S,
        a_w=0.0,
    )
    found = PrestressedWeb(u, w, True)
    M_cre = found.M_cre(S=1152 * IN**3, f_pe=2.170 * S, f_d=0.4 * S)
    V_ci = found.V_ci(V_d=7.2 * K, V_i=26.64 * K, M_cre=M_cre, M_max=142.08 * K * FT)
    V_cw = found.V_cw(250 / 288 * S)
    assert (M_cre / K / FT, V_ci / K, V_cw / K + 31.01) == approx((206.3, 54.63, 142.0), rel=1e-3)
    rules = PrestressedWeb(u, replace(w, d=18 * IN), True).resistance(
        V_ci=V_ci, V_cw=V_cw, V_p=None, A_ps_f_pu=250 * K, core_depth=None
    )
    assert (0.22 * IN / rules.least.a_w, rules.spacings.along / IN) == approx((41.4, 18), rel=1e-3)


def test_aashto_shear_and_joint_agree_with_civilpy():
    ksi, A_ps = StressUnit(Calc(), KSI), 3.672 * IN**2
    w = web(
        V=250 * K,
        M=1800 * K * FT,
        b_w=8 * IN,
        h=54 * IN,
        d=52 * IN,
        f_ck=6.5 * S,
        f_ywk=60 * S,
        a_w=0.4 / 12 * IN,
    )
    side = shear.TensionSide(A_ps, 0.0, 189 * S * A_ps, 473 * IN**2, 28500 * S, 4700 * S)
    found, run = shear.resistance(ksi, w, V_p=20 * K, phi=0.9, side=side), ksi.c
    assert [run[name].value for name in ("epsilon_s", "beta", "theta")] == approx(
        [-2.09e-5, 4.876, 28.93], rel=2e-3
    )
    forces = run["V_c"].value, run["V_s"].value, found.V_Rd / 0.9, w.M / w.d + found.extra_tension
    assert forces == approx((163.4 * K, 188.2 * K, 371.6 * K, 711.6 * K), rel=1e-3)
    plane = Plane("very-rough", 4, 60, 0.0, u=KIP_INCH)
    assert 240 * joints.resistance(
        run, plane, joints.design_values(run, plane, phi=1), 0.4 / 240
    ).value == approx(91.2)


def test_hollow_core_shear_agrees_with_structuralcodes():
    member = Pretensioned(
        **SECTIONS["HC 1245 × 200 (generic)"], strands=(StrandRow(count=7, y=36),)
    )
    s = survey(member).stations
    plane, section = s.plane(100.0), s.section
    assert (section.A, section.I, plane.S, plane.b) == approx(
        (140125, 672.8e6, 4.469e6, 333), rel=3e-3
    )
    sigma_cp = 950e3 / section.A * 200 / 780
    tau = webs.simple_strength(Calc(), f_ctd=1.9, sigma_cp=sigma_cp, beta=1, clause=HOLLOW_CORE)
    assert s.shear_at(plane, tau) == approx(105.4e3, rel=3e-3)


def test_lifting_of_the_pci_recommended_practice_example_6_1_1():
    c, L, a, w, I_y = Calc(), 136 * FT, 9 * FT, 155 * PCF.factor * 767 * IN**2, 37634 * IN**4
    hung = lifting.hanging(
        c, L=L, a=a, w=w, EI_y=4739 * S * I_y, y_top=35.4 * IN, camber=2.92 * IN, sweep=L / 1920
    )
    assert [each / IN for each in hung] == approx([0.607, 34.18, 10.57], rel=2e-3)
    M = w * (L * (0.4 * L - a) - (0.4 * L) ** 2) / 2
    top = (1232 / 767 - (1232 * 31.6 - M / K / IN) * 35.4 / 545894) * S
    assert (top - M * hung.tilt * 21 * IN / I_y) / S == approx(-0.113, abs=2e-3)
    cracking = hung.safety_against_cracking(
        c, spare=0.24 * math.sqrt(5.5) * S + top, M=M, I_y=I_y, b_top=42 * IN
    )
    assert (cracking, hung.safety_against_failure(c)) == approx((1.844, 1.839), rel=2e-3)


def test_the_cracked_section_of_gilbert_et_al_example_5_7():
    n = 200 / 30
    # The book takes out the concrete that the compressed bars and strands displace.
    ties = [Tie(0.0, (n - 1) * 500, 50), Tie(0.0, n * 1000, 700), Tie(750 * 1200, n * 750, 575)]
    found = cracked_section(Place(Calc()), Outline([200], [750]), 400e6, ties)
    stresses = (
        -found.tension(0),
        -n * found.tension(50),
        n * found.tension(700),
        1200 + n * found.tension(575),
    )
    assert (found.x, *stresses) == approx((508, 18.0, 108.1, 45.6, 1216), rel=0.012)


def test_pci_losses_agree_with_a_public_library():
    at, k = Place(Calc()), 2 * (1 / 360 + 36 / 27000)
    stress = f_cir(at, f_pi=189 * S, k=k, f_g=1500 * 6 / 27000 * S)
    shortening = ES(at, 28800 / 3605, stress)
    later = long_term_loss(
        at,
        ES=shortening,
        f_cir=stress,
        f_cds=800 * 6 / 27000 * S,
        n=28800 / 4415,
        E_p=28800 * S,
        V_S=3 * IN,
        RH=70,
        ratio=0.7,
    )
    parts = [at.c[name].value / S for name in ("f_cir", "ES", "CR", "SH", "RE")]
    assert [*parts, (shortening + later) / S] == approx(
        [1.065, 8.51, 11.58, 5.81, 2.97, 28.87], rel=2e-3
    )


def test_refined_aashto_losses_agree_with_civilpy():
    at, n_i = Place(Calc()), 28500 / 4500
    p = losses.periods(at.c, losses.Curing(5.5, 4.741 * IN, 70), 1, 90, 20000)
    assert p == approx((1.035, 1.459, 0.858, 266.6e-6, 375.9e-6), rel=2e-3)
    K_id = losses.K(at, "K_id", n_i, 6.51 * (1 / 789 + 400 / 260730), p)
    K_df = losses.K(at, "K_df", n_i, 6.51 * (1 / 1400 + 34**2 / 650000), p)
    losses.before_deck(at, p, E_p=28500, n_i=n_i, f_cgp=2.6, K_id=K_id, f_pt=186, f_py=243)
    losses.after_deck(at, p, E_p=28500, n_i=n_i, n=28500 / 4900, f_cgp=2.6, K_df=K_df, df_cd=-1.2)
    parts = [at.c[f"Delta f_p{name}"].value for name in ("SR", "CR", "R", "SD", "CD")]
    assert [K_id, K_df, *parts] == approx([0.811, 0.828, 6.16, 13.81, 1.34, 2.58, 0.82], rel=8e-3)
