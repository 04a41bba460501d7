"""The interface joint's functions under the names of the reference cases."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from shearkey.calc import Calc, value_of
from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.codes import EDITIONS
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.model import loaded, steel_area, steel_ratio
from shearkey.elements.interface.modes import checks, detailing, steel
from shearkey.elements.interface.research import (
    evidence,
    laws,
    old_codes,
    risso,
    slip,
    softened_truss,
)
from shearkey.elements.interface.research.shear_plane import ShearPlane
from shearkey.standards.en1992_2023.joints import least_edge_steel
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.studies.evidence import trials_of, weigh
from shearkey.units import DEG, MM, MM2, MPA, ONE, N, Quantity, convert

MEMBER_NUMBERS = {
    "f_ck": ("fck fc fck_new", MPA), "f_ck_old": ("fck_old", MPA), "f_yk": ("fyk fy", MPA),
    "b": ("b bv", MM), "L": ("L av", MM), "h": ("h", MM), "d": ("d", MM), "z": ("z", MM),
    "beta": ("beta", ONE), "bar": ("bar", MM), "legs": ("legs", ONE), "s": ("s", MM),
    "alpha": ("alpha", DEG), "lambda_": ("lambda", ONE), "embedment": ("embedment", MM),
    "gamma_c": ("gamma_c", ONE), "gamma_s": ("gamma_s", ONE), "gamma_c_nbr": ("gamma_c", ONE),
    "gamma_s_nbr": ("gamma_s", ONE), "alpha_cc": ("alpha_cc", ONE), "alpha_ct": ("alpha_ct", ONE),
    "k_tc": ("k_tc", ONE), "nu": ("nu", ONE), "phi_aci": ("phi", ONE), "phi_c": ("phi_c", ONE),
    "phi_s": ("phi_s", ONE), "c_en": ("c", ONE), "c_v1": ("cv1 c", ONE), "c_a": ("ca c", ONE),
    "c_csa": ("c", MPA),
    **dict.fromkeys(("mu_en", "mu_v", "mu_fib", "mu_aci", "mu_csa"), ("mu mu_v", ONE)),
}  # fmt: skip
MEMBER_WORDS = {
    "surface": "surface", "anchorage": "anchorage", "mode": "mode", "near_edge": "near_edge",
    "dynamic": "dynamic", "slab_topping": "slab_topping", "cracked": "cracked cracked_grouted",
    "diaphragm": "diaphragm", "prestressed": "prestressed", "reverses": "reverses reversible",
    "csa_alternative": "alternative",
}  # fmt: skip
LIGHTWEIGHT = {"normalweight": 1.0, "sand-lightweight": 0.85, "all-lightweight": 0.75}


def member_of(given, code):
    fields = given.numbers(**MEMBER_NUMBERS)
    for field, names in MEMBER_WORDS.items():
        for name in names.split():
            if (value := given.raw(name, None)) is not None:
                fields[field] = value
    if given.raw("edition", given.raw("units", "si")).lower() not in ("si", "metric"):
        fields["aci_edition"] = "us"
    fields.setdefault("f_ck_old", fields.get("f_ck", Joint.f_ck))
    fields.setdefault("mode", "composite" if {"z", "d"} & set(fields) else "direct")
    # A case's area is already that of the keys, and its bars are long enough unless it says.
    return replace(Joint(code=code, key_share=100, embedment=1000), **fields), set(fields)


def loads_of(given):
    sigma_n = given.number("sigma_n", MPA, 0.0)
    return Loads(V=given.number("V dF Fmd", N, 0.0), sigma_n=sigma_n, sigma_perm=max(sigma_n, 0))


def demand(given):
    member, _fields = member_of(given, given.raw("code", "en1992-2004"))
    if (area := given.number("Ai", MM2, None)) is not None:
        member = replace(member, b=area, L=1)
    c = Calc()
    loaded(c, member, loads_of(given))
    return {"tau_Ed": c["tau_Ed"], "Ai": c["A_i"]}


def design_code(code, given):
    member, fields = member_of(given, code)
    area, loads, c = given.number("Ai", MM2, None), loads_of(given), Calc()
    if area is not None and "bar" not in fields and not member.is_composite:
        member = replace(member, b=area, L=1)
    joint = EDITIONS[code].load(c, member, loads)
    p = joint.p
    if area is not None:
        joint = joint._replace(A_i=convert(area, MM2, p.u.area))
    if (tau_Ed := given.number("tau_Ed", p.u.stress, None)) is not None:
        p = p._replace(tau_Ed=tau_Ed)
    edition = EDITIONS[code](c, joint._replace(p=p))
    A_s = given.number("As", p.u.area, None)
    if A_s is None:
        A_s = steel_area(c, joint) if "bar" in fields else 0.0
    rho = given.number("rho", ONE, None)
    if rho is None:
        rho = steel_ratio(c, joint, steel.counted_area(c, edition, A_s))
    found = steel.capacity(c, edition, rho)
    stress, t_min = partial(Quantity, unit=p.u.stress), given.number("t_min", MM, None)
    stated = found.stated

    def checked(symbol):
        detailing.check_bars(c, edition, CrossingSteel(A_s, True))
        return c[symbol]

    def edge_steel():
        least_edge_steel(c, p, t_min)
        return c["a_s,min"]

    def required():
        return Quantity(checks.required_area(c, edition, steel.required_ratio(edition)), p.u.area)

    if t_min is not None:
        edition.m = replace(joint.m, h_new=convert(t_min, MM, p.u.length))
    return {
        "tau_Ed": stress(p.tau_Ed),
        "tau_Rd": stress(stated.value),
        "tau_Rd_plain": lambda: stress((found.plain or stated).value),
        "tau_cohesion": stress(stated.cohesion),
        "tau_friction": stress(stated.friction),
        "tau_clamping": stress(stated.clamping),
        "tau_dowel": stress(stated.dowel),
        "tau_max": stress(stated.cap),
        "V_Rd": Quantity(checks.resisting_force(c, joint, stated.value), p.u.force),
        "As": Quantity(A_s, p.u.area),
        "rho": rho,
        "As_req": required,
        "As_min": partial(checked, "A_s,min"),
        "s_max": partial(checked, "s_max"),
        "as_edge_min": edge_steel,
    }


def shear_plane(given, surface="monolithic"):
    fields = given.numbers(
        f_c=("fc fck", MPA), q=("rho_fy", MPA), sigma_n=("sigma_n", MPA), f_y=("fy", MPA),
        bar=("bar", MM), alpha=("alpha", DEG), lambda_=("lambda", ONE),
    )  # fmt: skip
    if concrete := given.raw("concrete", None):
        fields["lambda_"] = LIGHTWEIGHT[concrete]
    surface = given.raw("surface", surface)
    t = ShearPlane(surface.removesuffix("-field-welded"), 30.0, 0.0)._replace(**fields)
    if (rho := given.number("rho", ONE, None)) is not None:
        t = t._replace(q=rho * t.f_y)
    return t._replace(is_flexural=not surface.endswith("-field-welded"))


def statistics(method, given):
    if given.raw("dataset") != "risso_tests.csv":
        pytest.fail("unknown dataset")
    datasets = {"smooth": evidence.ANCHORED_SMOOTH, "rough": evidence.ANCHORED_ROUGH}
    dataset = datasets.get(given.raw("surface", None), evidence.ANCHORED)
    trial = next(each for each in trials_of(ELEMENT, method) if each.dataset is dataset)
    found = weigh(trial)
    figures = found.statistics
    return {
        "n": figures.n,
        "mean_test_over_calc": figures.mean,
        "cov_test_over_calc": figures.cov,
        "sd_test_over_calc": found.ratios.std(ddof=1),
    }


def formula(method, law, given, **optional):
    if given.raw("dataset", None):
        return statistics(method, given)
    return {"tau_u": Quantity(law(Calc(), shear_plane(given), **given.numbers(**optional)), MPA)}


def csa_2004(given):
    law = partial(old_codes.csa_2004, by_square_root=given.raw("alternative", False))
    return formula("csa-a23.3-04", law, given)


def aci_2005(given):
    routes = {
        "horizontal-shear": old_codes.aci_2005_horizontal,
        "shear-friction": old_codes.aci_2005_friction,
    }
    return formula("aci318m-05", routes[given.raw("route", "shear-friction")], given)


def slip_curve(given):
    t = shear_plane(given, "rough")
    dowels = slip.Dowels(
        **given.numbers(
            anchorage=("lb", MM), side_cover=("c1", MM), end_cover=("c2", MM),
            eccentricity=("e", MM), psi=("psi", ONE), E_c=("Ec", MPA), E_s=("Es", MPA),
        )
    )  # fmt: skip
    outputs = {"tau_u": lambda: Quantity(slip.peak_strength(Calc(), t, dowels), MPA)}
    if (at := given.number("slip", MM, None)) is not None:
        state = slip.at_slip(Calc(), t, dowels, at)
        outputs |= {
            "w": Quantity(state.opening, MM),
            "sigma_s": Quantity(state.bar_stress, MPA),
            "tau_friction": Quantity(state.friction, MPA),
            "tau_dowel": Quantity(state.dowel, MPA),
            "tau": Quantity(state.total, MPA),
        }
    return outputs


def truss(given):
    panel = softened_truss.TrussPanel(
        **given.numbers(
            f_c=("fc", MPA), rho_x=("rho_x", ONE), f_yx=("fyx", MPA), rho_y=("rho_y", ONE),
            f_yy=("fyy", MPA), K=("K", ONE), sigma_n=("sigma_n", MPA), E_s=("Es", MPA),
        )
    )  # fmt: skip
    outputs = {"tau_u": lambda: Quantity(softened_truss.peak_strength(Calc(), panel), MPA)}
    if (eps_c := given.number("eps_c", ONE, None)) is not None:
        state = softened_truss.solve(panel, eps_c.reshape(1))
        outputs |= {
            "tau": Quantity(state.tau[0], MPA),
            "gamma": state.gamma[0],
            "alpha": Quantity(np.degrees(np.arccos(np.sqrt(value_of(state.cos2))))[0], DEG),
            "eps_t": state.eps_t[0],
            "softening_lambda": state.softening[0],
        }
    return outputs


FORMULAS = {
    "birkeland-1966": laws.birkeland,
    "mast-1968": laws.mast,
    "hofbeck-1969": laws.hofbeck,
    "mattock-hawkins-1972": laws.mattock_hawkins,
    "mattock-1975": laws.mattock_1975,
    "mattock-1988": laws.mattock_1988,
    "mattock-li-wang-1976": laws.mattock_li_wang,
    "mattock-2001": laws.mattock_2001,
    "walraven-1987": laws.walraven,
    "loov-patnaik-1994": laws.loov_patnaik,
    "tsoukantas-tassios-friction": laws.tsoukantas_tassios_friction,
    "ns3473-2004": old_codes.ns3473,
    "en1992-2004-uncorrected": old_codes.en1992_first_printing,
    "risso-2008": risso.strength,
}
METHODS = {
    "demand": demand,
    **{code: partial(design_code, code) for code in EDITIONS},
    **{method: partial(formula, method, law) for method, law in FORMULAS.items()},
    "mohr-coulomb": partial(formula, "mohr-coulomb", laws.mohr_coulomb, f_ct=("fct", MPA)),
    "shaikh-1978": partial(formula, "shaikh-1978", laws.shaikh, phi=("phi", ONE)),
    "mc90": partial(formula, "mc90", old_codes.mc90, gamma_c=("gamma_c", ONE)),
    "csa-a23.3-04": csa_2004,
    "aci318m-05": aci_2005,
    "tsoukantas-tassios-1989": slip_curve,
    "hsu-mau-chen-1987": truss,
}
