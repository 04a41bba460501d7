"""Reference cases of the shear beam, in the product's own terms."""

from dataclasses import replace
from functools import partial

import numpy as np

from shearkey.calc import Calc, atan
from shearkey.elements.beam.codes import EDITIONS
from shearkey.elements.beam.inputs import Beam, LineLoad, Loads, PointLoad, Zone
from shearkey.elements.beam.inputs.placement import effective_depth
from shearkey.elements.beam.model.section import loaded_section
from shearkey.elements.beam.model.statics import LoadedSpan, arrangements, reactions
from shearkey.elements.beam.model.supports import supports
from shearkey.elements.beam.modes.shear import capacity, resistance
from shearkey.elements.beam.modes.survey import at_support, minimum_suffices, survey
from shearkey.elements.beam.research import deflection, strength
from shearkey.units import (
    DEG,
    MM,
    MM2,
    MM2_PER_MM,
    MPA,
    N_PER_MM,
    NEWTON_MM,
    NMM,
    ONE,
    N,
    Quantity,
    formula_units,
)

NUMBERS = {
    "b_w": ("bw", MM), "h": ("h", MM), "cover": ("cover c", MM), "A_c": ("Ac", MM2),
    "z": ("z", MM), "f_ck": ("fck fc", MPA), "f_yk": ("fyk fy", MPA), "f_ywk": ("fywk fyw", MPA),
    "d_g": ("dg", MM), "alpha": ("alpha", DEG), "stirrup": ("phi_w", MM), "legs": ("legs", ONE),
    "s": ("s", MM), "lambda_": ("lambda", ONE), "gamma_V": ("gamma_v", ONE),
    "alpha_cc": ("alpha_cc", ONE), "k_tc": ("k_tc", ONE), "phi_aci": ("phi", ONE),
    "phi_c": ("phi_c", ONE), "phi_s": ("phi_s", ONE), "C_Rd_c": ("C_Rdc CRdc", ONE),
    "k_1": ("k1", ONE), "nu": ("nu", ONE), "nu_1": ("nu1", ONE), "alpha_cw": ("alpha_cw", ONE),
    "cot_theta_max": ("cot_theta_max", ONE), "M_0": ("M0", NMM), "M_Sd_max": ("MSd_max", NMM),
    "cot_theta": ("cot_theta", ONE), "cot_theta_min": ("cot_theta_min", ONE),
    "b_f": ("bf", MM), "h_f": ("hf", MM),
}  # fmt: skip
WORDS = {
    "ductility": "ductility", "aci_edition": "aci_constants", "uses_shear_span": "use_av",
    "bars_curtailed": "curtailed", "is_slab": "slab", "low_stirrup_stress": "low_stirrup_stress",
    "cuts_minimum": "cut_minimum", "reduces_near_loads": "reduce_near_loads",
    "loads_on_top": "loads_on_top", "support_A": "support_left", "support_B": "support_right",
    "system": "system",
}  # fmt: skip
DEFAULT_STEEL = {"aci": 420, "csa": 400}
SYMBOLS = {
    "ddg": "d_dg", "tau_Rdc_min": "tau_Rdc,min", "tau_Rdc": "tau_Rd,c", "tau_Ed": "tau_Ed",
    "fcd": "f_cd", "fctm": "f_ct,m", "fctd": "f_ctd", "fywd": "f_ywd", "kvp": "k_vp", "k": "k",
    "VRdc": "V_Rd,c", "VRds": "V_Rd,s", "Vc": "V_c", "Vs": "V_s", "phiVc": "phi V_c",
    "phiVs": "phi V_s", "lambda_s": "lambda_s", "VRd1": "V_Rd1", "VRd2": "V_Rd2", "VRd3": "V_Rd3",
    "Vc0": "V_c0", "Vsw": "V_sw", "eps_x": "epsilon_x", "theta_min": "theta_min", "dv": "d_v",
    "beta": "beta", "cot_theta_design": "cot theta_d", "VRdmax_design": "V_Rd,max,d",
    "Asw_s_req": "a_sw,req", "Asw_s_min": "a_sw,min", "sl_max": "s_l,max", "st_max": "s_t,max",
    "al": "a_l", "dFtd": "Delta F_td", "Ftd": "F_td", "Flt": "F_lt", "d": "d", "z": "z",
    "rho_w_min": "rho_w,min", "v_min": "v_min", "nu": "nu", "alpha_cw": "alpha_cw", "Vc1": "V_c1",
    "eta_cc": "eta_cc", "acs": "a_cs", "av": "a_v", "kv": "k_v", "kdg": "k_dg", "fyt": "f_yt",
    "k_eps": "k_epsilon", "tau_Rd": "tau_Rd", "Vs_req": "V_s,req",
}  # fmt: skip


def stirrups_per_length(given):
    area = given.number("Asw", MM2, 0)
    spacing = given.number("s", MM, 200)
    return given.number("Asw_s", MM2_PER_MM, area / spacing)


def beam_of(given, code):
    steel = DEFAULT_STEEL.get(code[:3], 500)
    values = {"f_yk": steel, "f_ywk": steel, **given.numbers(**NUMBERS)}
    values |= {field: given.raw(key, getattr(Beam, field)) for field, key in WORDS.items()}
    family = next((f"_{name}" for name in ("nbr", "aci", "csa") if code.startswith(name)), "")
    for name in ("gamma_c", "gamma_s", "gamma_G", "gamma_Q"):
        if (value := given.number(name, ONE, None)) is not None:
            values[name + family if hasattr(Beam, name + family) else name] = value
    if (theta := given.number("theta", DEG, None)) is not None:
        values |= {"theta_nbr": theta, "cot_theta": 1 / np.tan(np.radians(theta))}
    elif "cot_theta" in values:
        values["theta_nbr"] = atan(1 / values["cot_theta"])
    diameter, area = given.number("phi_l", MM, Beam.bar_bottom), given.number("Asl", MM2, 1963)
    values |= {"n_bottom": 1, "n_top": 1, "bar_bottom": diameter, "bar_top": diameter}
    values["shape"] = "tee" if "b_f" in values else "rectangle"
    d = given.number("d", MM, effective_depth(Beam(**values), top=False))
    has_bar = "stirrup" in values or "legs" in values
    if a_w := stirrups_per_length(given):  # an area, as a single bar size
        legs, s = values.get("legs", Beam.legs), values.get("s", Beam.s)
        values["stirrup"] = np.sqrt(4 * a_w * s / (np.pi * legs))
    return Beam(
        code=code, nominal_areas=False,
        d_bottom=d, d_top=given.number("d_top", MM, d), A_bottom=area,
        A_top=given.number("Asl_top", MM2, area), has_stirrups=bool(a_w) or has_bar, **values,
    )  # fmt: skip


def loads_of(given):
    V = given.number("VEd", N, 0)
    if (arm := given.number("M_over_V", MM, None)) is not None:
        V = V or 1.0
    M = given.number("MEd", NMM, 0) if arm is None else arm * V
    return Loads(V=V, M=M, N=given.number("NEd", N, 0))


def section_case(code, given):
    c, beam, code = Calc(), beam_of(given, code), EDITIONS[code]
    s = loaded_section(c, beam, loads_of(given), formula_units(beam.inch_pound))
    found = code.shear(c, s).findings()
    found.chord.force(c, s)
    design, force = found.design, s.units.force
    outputs = {name: c[symbol] for name, symbol in SYMBOLS.items() if symbol in c.values}
    if beam.code == "mc2010-level-3" and s.a_w >= found.least.a_w:
        outputs |= {"VRdc": c["V_Rd,c,III"], "kv": c["k_v,III"]}
    if beam.code.startswith("csa"):
        controlled = s.a_w >= found.least.a_w and "s_ze,1" in c.values
        outputs["sze"] = c["s_ze,1" if controlled else "s_ze"]
    if beam.cot_theta is not None:
        outputs["cot_theta_design"] = beam.cot_theta
    return {
        "VRds": Quantity(0.0, N),
        "VRdc": Quantity(design.V_concrete, force),
        **outputs,
        "VRd": Quantity(resistance(code, s), force),
        "VRdmax": Quantity(design.V_Rd_max, force),
        "Vcap": lambda: Quantity(capacity(code, s if s.V else replace(s, V=1.0, V_0=1.0)), force),
        "cot_theta": design.cot_theta,
        "theta": Quantity(atan(1 / design.cot_theta), DEG),
        "utilisation": s.V / resistance(code, s),
        "section_adequate": bool(s.V <= found.need.V_limit),
    }


def span_of(given):
    lines = {"permanent": "gk", "variable": "qk", "factored": "wd"}
    points = {"permanent": "Gk", "variable": "Qk", "factored": "Pd"}
    width, x = given.number("support_width", MM, 300), given.number("xP", MM, 0)
    beam = beam_of(given, given.raw("code", "en1992-2004"))
    return replace(
        beam, mode="span", L=given.number("L", MM), width_A=width, width_B=width,
        self_weight=given.raw("self_weight", False), patterned=given.raw("pattern", True),
        M_A=given.number("M_left", NMM, 0), M_B=given.number("M_right", NMM, 0),
        N_span=given.number("NEd", N, 0), zones=(Zone(count=None, s=beam.s),),
        line_loads=tuple(
            LineLoad(kind=kind, w=w)
            for kind, key in lines.items() if (w := given.number(key, N_PER_MM, 0))
        ),
        point_loads=tuple(
            PointLoad(kind=kind, P=P, x=x)
            for kind, key in points.items() if (P := given.number(key, N, 0))
        ),
    )  # fmt: skip


def span_case(given):
    beam = span_of(given)
    c, code = Calc(), EDITIONS[beam.code]
    surveyed, left = survey(code, beam), supports(beam, code.span)[0]
    found = code.shear(c, surveyed.section).findings()
    surveyed = replace(surveyed, found=found)
    (R_left, R_right), forces = reactions(code, beam), at_support(surveyed, left)
    at_control = surveyed.stations.x == forces.x_control
    per_length = surveyed.section.units.area_per_length
    midspan = [
        LoadedSpan(c, code, beam, beam, NEWTON_MM, combination).forces(beam.L / 2, side, pattern).V
        for combination, pattern in arrangements(code, beam)
        for side in (False, True)
    ]
    needed = surveyed.grid(found.need.a_w, per_length)[:, at_control].max()
    return {
        "R_left": Quantity(R_left, N),
        "R_right": Quantity(R_right, N),
        "V_face": Quantity(forces.V_face, N),
        "x_crit": Quantity(forces.x_control, MM),
        "V_crit": Quantity(forces.V_control, N),
        "M_crit": Quantity(forces.M_control, NMM),
        "V_midspan": Quantity(np.abs(midspan).max(), N),
        "Asw_s_req": Quantity(needed, MM2_PER_MM),
        "Asw_s_min": Quantity(found.least.a_w, per_length),
        "x_min_links": lambda: Quantity(minimum_suffices(surveyed, left)[0], MM),
        "VRd_min_links": lambda: Quantity(minimum_suffices(surveyed, left)[1], N),
    }


def web_of(given, f_c="fc fcm"):
    return strength.MeasuredWeb(
        given.number("bw", MM, 300), given.number("d", MM), given.number("Asl", MM2, 1963),
        given.number(f_c, MPA, 30), stirrups_per_length(given), given.number("fyw", MPA, 500),
        given.number("alpha", DEG, 90),
    )  # fmt: skip


def shear_case(formula):
    def run(given):
        c = Calc()
        V = Quantity(formula(c, given), N)
        names = {"Vc": "V_c", "Vs": "V_s", "Vmax": "V_max"}
        return {"V": V, **{name: c[symbol] for name, symbol in names.items() if symbol in c.values}}

    return run


def eurocode_mean(c, given):
    cot_theta, C_Rd_c = given.number("cot_theta", ONE, 2.5), given.number("C_Rdc", ONE, 0.18)
    return strength.en1992_2004_mean(c, web_of(given), cot_theta, C_Rd_c)


def aci318_08(c, given):
    ratio, lambda_ = given.number("Vd_over_M", ONE, 1), given.number("lambda", ONE, 1)
    return strength.aci318_08(c, web_of(given), ratio, lambda_)


def rebap(c, given):
    tau_1, tau_2 = strength.rebap_stresses(c, given.number("fck", MPA, 30))
    stresses = given.number("tau1", MPA, tau_1), given.number("tau2", MPA, tau_2)
    return strength.rebap(c, web_of(given), *stresses)


def priestley(c, given):
    area = given.number("Ae", MM2, None) or strength.effective_shear_area(given.number("Ac", MM2))
    return strength.priestley(c, given.number("fc", MPA), area)


def cracking_case(given):
    c, sizes = Calc(), (given.number("bw", MM), given.number("h", MM))
    strength.gross_cracking_moment(c, *sizes, given.number("fcm", MPA))
    return {"fctm": c["f_ctm"], "Mcr": c["M_cr"]}


def trends_case(given):
    c = Calc()
    strength.trends(c, stirrups_per_length(given))
    return {
        "Vy": c["V_y"], "K_IV": c["K_IV"], "dV": c["Delta V"],
        "cot_theta_linear": c["cot theta_1"], "cot_theta_quadratic": c["cot theta_2"],
    }  # fmt: skip


def share_case(given):
    c = Calc()
    deflection.shear_share(c, given.number("delta_test", MM), given.number("delta_theory", MM))
    return {"delta_shear": c["delta_s"], "share": c["eta_s"]}


def deflection_case(given):
    c, web, L, h = Calc(), web_of(given), given.number("L", MM), given.number("h", MM)
    a, spans = {"sway": (L / 2, 2), "simple": (L / 2, 1), "cantilever": (L, 1)}[
        given.raw("layout", "sway")
    ]
    top = given.number("Asl_top", MM2, 0), given.number("d2", MM, h - web.d)
    k = deflection.stiffness(c, web, h, *top)
    deflection.sway_stiffnesses(c, k, L)
    V, cracks = np.float64(given.number("V", N, 0)), given.raw("diagonal_cracking", True)
    deflection.total_deflection(c, *deflection.deflections(c, k, V, a, spans, cracks))
    return {
        "Mcr": c["M_cr"], "Vcr": c["V_cr"], "K_I": c["K_I"], "K_IV": c["K_IV"], "fctm": c["f_ctm"],
        "delta_flex": c["delta_M"], "delta_shear": c["delta_V"], "delta": c["delta"],
    }  # fmt: skip


METHODS = {
    **{code: partial(section_case, code) for code in EDITIONS},
    "span-shear": span_case,
    "en1992-2004-mean": shear_case(eurocode_mean),
    "aci318-08": shear_case(aci318_08),
    "nbr6118-2003-truss-only": shear_case(
        lambda c, given: strength.truss_only(c, web_of(given), given.number("theta", DEG, 30))
    ),
    "rebap": shear_case(rebap),
    "zsutty": shear_case(lambda c, given: strength.zsutty(c, web_of(given), given.number("a", MM))),
    "mcr-gross": cracking_case,
    "priestley-1994": shear_case(priestley),
    "sezen-moehle-2004": shear_case(
        lambda c, given: strength.sezen_moehle(c, given.number("Vn", N))
    ),
    "tostao-cot-theta": lambda given: {
        "cot_theta": strength.implied_cot_theta(Calc(), web_of(given), given.number("V", N))
    },
    "tostao-trends": trends_case,
    "shear-share": share_case,
    "load-deflection": deflection_case,
}
