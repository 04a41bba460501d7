"""Reference cases of the corbel, run through the design functions."""

from dataclasses import replace

from shearkey.calc import Calc
from shearkey.calc.result import Tally
from shearkey.elements.corbel.codes import EDITIONS, section_of
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.sizing.remedies import bars_for
from shearkey.mechanics.bars import bar_area
from shearkey.standards.aci318.anchorage import aci_l_dh, aci_psi_c
from shearkey.standards.en1992_2004.anchorage import en_f_bd, en_l_bd
from shearkey.standards.nbr6118 import materials
from shearkey.standards.nbr6118.anchorage import nbr_f_bd, nbr_l_b_nec
from shearkey.units import IN, MM, MM2, MPA, ONE, PSI, N, Quantity, convert
from tests.reference.adapters.corbel_laws import CONCRETE, LAWS, STEEL, named

STATUSES = {"solution": "no-solution", "scope": "out-of-range"}


class Unhalting(Calc):
    """Lists what is out of range, but goes on, so that every output exists."""

    def _stop(self, id, title, override):
        self.state(id, title, override)


def is_inch_pound(given):
    """As the case says; failing that, as its stresses are written. Ask before reading those."""
    said = [given.raw(name, "") for name in ("constants", "aci_constants", "edition", "units")]
    if any(said):
        return "".join(said).lower() in ("us", "inch-pound")
    return any(key.endswith(("_psi", "_ksi")) for key in given.unused)


def has_loops(given):
    fronts = given.raw("front_anchorage", ""), given.raw("front", "")
    return given.raw("loops", False) or "loop" in "".join(fronts)


def member_of(given, code):
    inch_pound = is_inch_pound(given)
    counts = given.numbers(bars=("n_bars n", ONE), layers=("layers", ONE), legs=("legs", ONE))
    numbers = {name: int(count) for name, count in counts.items()} | given.numbers(
        **{name: (name, MM) for name in ("b", "h", "h_tip", "d", "a", "L", "t", "h_col")},
        **{name: (name, MM) for name in ("bar", "stirrup")},
        **{name: (name, ONE) for name in ("alpha_cc", "beta_c", "beta_s", "gamma_c", "gamma_s")},
        l_p=("lp", MM), b_p=("bp", MM), cover=("c", MM), d_g=("dg", MM),
        f_ck=(CONCRETE, MPA), f_yk=(STEEL, MPA), f_ywk=("fywk fyt", MPA),
        k_1_node=("k1", ONE), k_2_node=("k2", ONE),
        k_1_links=("k1_links", ONE), k_2_links=("k2_links", ONE),
    )  # fmt: skip
    for name in ("gamma_c", "gamma_s"):
        if name in numbers:
            numbers[f"{name}_nbr"] = numbers[name]
    if code.startswith(("aci", "pci")):
        numbers.setdefault("f_yk", 420)
    lambda_ = given.number("lambda", ONE, 0.75 if given.raw("lightweight", False) else 1)
    return Corbel(
        code=code,
        joint=given.raw("joint", "monolithic"),
        hung="indirect" in (given.raw("load", ""), given.raw("load_type", ""))
        or given.raw("indirect", False),
        front="loops" if has_loops(given) else "welded",
        lambda_=lambda_,
        stitches=4 if given.raw("stitched", True) else 0,
        aci_edition="us" if inch_pound else "si",
        **numbers,
    )


def run(given, code):
    """The cases' loads are final. With no tie given, the one required is provided."""
    member, verify = member_of(given, code), EDITIONS[code].verify
    V, H = given.number("V", N), max(given.number("H", N, 0), 0)
    provided = given.number("As_prov", MM2, None)

    def once(method, area):
        c = Unhalting()
        s = section_of(member, c)
        if area is not None:
            s = replace(s, A_s=convert(area, MM2, s.u.area))
        c.run(method, s, convert(V, N, s.u.force), convert(H, N, s.u.force))
        return c

    alone = once(lambda *run: EDITIONS[code](*run).design_tie(), None)
    c = once(verify, alone["A_s,req"].to(MM2) if provided is None else provided)
    tally = Tally(1)
    tally.add(c, 0, 1)
    checks = {check.id: check for check in tally.result().checks}
    return c, checks, {
        "status": next((word for id, word in STATUSES.items() if id in checks), "ok"),
        "As": alone["A_s,req"],
        "a_over_d": c["a/d"],
        "shear_utilisation": lambda: ratio(c, "shear"),
        "bearing_utilisation": lambda: ratio(c, "bearing"),
    }  # fmt: skip


def ratio(c, check_id):
    check = next(check for check in c.checks if check.id == check_id)
    return check.demand / check.capacity


def required(check):
    """Nothing, where the check is not required."""
    return Quantity(check.demand or 0, check.unit)


def tie_terms(c):
    terms = {"flexure": "A_s,fl", "shear-friction": "A_s,fr", "minimum": "A_s,min"}
    return {
        "governs": max(terms, key=lambda term: c[terms[term]].value),
        **named(c, As_flexure="A_s,fl", As_friction="A_s,fr", As_min="A_s,min", Ah="A_h,req"),
    }


def truss(c):
    return named(
        c, x="x", y="y", z="z", a1="a_1", tan_theta="tan theta", theta="theta", theta_s="theta_s",
        C="C", T="T", Fs="F_s", w2="w_2", sigma_bearing="sigma_p", sigma_top="sigma_top",
        sigma_strut="sigma_strut", As_min="A_s,min",
    )  # fmt: skip


def en1992(given):
    c, checks, outputs = run(given, "en1992-2004-stm")
    return outputs | truss(c) | {
        "Ah": required(checks["stitches"]),
        "Av": required(checks["links"]),
        **named(
            c, sigma_1="sigma_Rd,1", sigma_2="sigma_Rd,2", sigma_strut_limit="sigma_Rd,max",
            sigma_top_limit="sigma_Rd,2", sigma_bearing_limit="sigma_Rd,2", V_max="V_max",
            VRdc="V_Rd,c",
        ),
    }  # fmt: skip


def aci_section(c):
    return named(c, V_max="V_max", Vn_max="V_n,max", An="A_n", bearing_resistance="B_d")


def aci_corbel(given):
    c, _checks, outputs = run(given, "aci318-19-corbel")
    return (
        outputs | tie_terms(c) | aci_section(c) | named(c, M="M_u", Avf="A_vf", Af="A_f", mu="mu")
    )


def aci_truss(given):
    c, _checks, outputs = run(given, "aci318-19-stm")
    return outputs | truss(c) | aci_section(c) | named(
        c, sigma_1="sigma_1", sigma_top_limit="sigma_top,lim", sigma_bearing_limit="sigma_p,lim",
        rho_h_min="rho_h,1", Ah="A_h,req",
    )  # fmt: skip


def pci(given):
    c, _checks, outputs = run(given, "pci-cantilever")
    return outputs | tie_terms(c) | aci_section(c) | named(c, mu_e="mu_e")


def nbr_class(c, checks):
    if "scope" in checks and c["a/d"].value > 1:
        return "cantilever"
    return "short" if checks["shear"].demand is None else "very-short"


def nbr9062(given):
    c, checks, outputs = run(given, "nbr9062-2017")
    return outputs | {
        "class": nbr_class(c, checks),
        "sigma_bearing": c["nbr6118.sigma_p"],
        **named(
            c, "nbr9062.", Asv="A_sv", As_calc="A_s,9062", As_min="A_s,min,9062", tau="tau_wd",
            tau_concrete="tau_c", tau_wu="tau_wu", theta="theta", h_strut="h_bie", Fs="F_s",
            sigma_strut="sigma_strut", sigma_strut_limit="sigma_lim", stitch="a_sh", Ah="A_h,req",
            Av="A_v,req", AD="l_AD", AB="l_AB", mu="mu",
        ),
    }  # fmt: skip


def nbr6118_truss(given):
    c, _checks, outputs = run(given, "nbr6118-2023-stm")
    return outputs | named(
        c, "nbr6118.", tan_theta="tan theta", theta="theta", z="z", T="T", Fs="F_s", w="w",
        sigma_strut="sigma_strut", sigma_bearing="sigma_p", sigma_node="sigma_node", fcd1="f_cd1",
        fcd2="f_cd2", fcd3="f_cd3", sigma_strut_limit="f_cd2", sigma_bearing_limit="f_cd3",
        As_min="A_s,min,6118", Ah="A_h,req",
    )  # fmt: skip


def machado_pimenta(given):
    c, _checks, outputs = run(given, "machado-pimenta-procedure")
    return outputs | tie_terms(c) | named(
        c, tau="tau_wd", tau_limit="tau_lim", d_min="d_min", sigma_bearing="sigma_p",
        sigma_bearing_limit="sigma_p,lim", mu="mu", c="c_0", Asav="A_sav", Ash="A_sh",
        a_eff="a_eff", fcd_star="f^*_cd", m="m", omega="omega", omega_bal="omega_bal",
        omega_lim_c="omega_lim,c", omega_max="omega_max", Asf="A_sf", lower_third="a_sh,low",
    )  # fmt: skip


def bar_choice(given):
    member = member_of(given, "nbr9062-2017")
    count = bars_for(given.number("As", MM2), bar_area(1, member.bar), member.has_loops)
    c = Calc()
    section_of(replace(member, bars=count), c)
    return {"n_bars": count, **named(c, As_prov="A_s", d="d")}


def aci_restraint(given):
    pad = given.numbers(R_sustained=("R_sustained", N), H_slip=("H_slip", N))
    loads = Loads(V=given.number("V", N, 0), H=given.number("H", N, 0))
    c = Calc()
    member = Corbel(code="aci318-19-corbel", **pad)
    EDITIONS[member.code].design_loads(c, section_of(member, c), loads)
    return named(c, H="N_uc")


BEARINGS = {
    "elastomeric": "elastomer", "elastomeric-pad": "elastomer", "pad": "elastomer",
    "neoprene": "elastomer", "dry-joint": "dry", "mortar-bed": "mortar", "steel-steel": "steel",
    "steel-plates": "steel", "concrete-on-steel": "concrete-steel", "welded": "restrained",
}  # fmt: skip


def nbr_actions(given):
    bearing = given.raw("bearing", "analysed").lower().replace("_", "-").replace(" ", "-")
    production = given.raw("production", "in-place")
    member = Corbel(
        code="nbr9062-2017",
        bearing=BEARINGS.get(bearing, bearing),
        production=next((w for w in ("factory", "precast") if w in production), "in-place"),
        permanent_dominant=given.raw("permanent_dominant", False),
    )
    loads = Loads(V=given.number("V_factored", N), H=given.number("H_factored", N, 0))
    c = Calc()
    EDITIONS[member.code].design_loads(c, section_of(member, c), loads)
    return named(c, gamma_n="gamma_n", V="V_d", H="H_d")


def aci_hook(given):
    c, inch_pound = Calc(), is_inch_pound(given)
    length, stress = (IN, PSI) if inch_pound else (MM, MPA)
    f_c = given.number(CONCRETE, stress)
    psi = aci_psi_c(c, f_c, inch_pound)
    for name in ("psi_e", "psi_r", "psi_o"):
        psi = psi * given.number(name, ONE, 1)
    aci_l_dh(
        c, d_b=given.number("bar", length), f_y=given.number(STEEL, stress), f_c=f_c, psi=psi,
        lambda_=given.number("lambda", ONE, 1), inch_pound=inch_pound,
    )  # fmt: skip
    return named(c, ldh="l_dh", psi_c="psi_c")


def nbr_anchorage(given):
    c, f_yk, bar = Calc(), given.number(STEEL, MPA, 500), given.number("bar", MM)
    f_ctm = materials.f_ctm(c, given.number(CONCRETE, MPA))
    f_ctd = materials.f_ctd(c, f_ctm, given.number("gamma_c", ONE, 1.4))
    good_bond = given.number("eta_2", ONE, 1) == 1
    nbr_l_b_nec(
        c,
        bar=bar,
        f_yd=materials.f_yd_in_shear(c, f_yk, given.number("gamma_s", ONE, 1.15)),
        f_bd=nbr_f_bd(c, f_ctd=f_ctd, f_yk=f_yk, good_bond=good_bond, bar=bar),
        alpha=given.number("alpha", ONE, 1),
        steel_used=given.number("As_req_over_prov", ONE, 1),
    )
    return named(c, fbd="f_bd", lb="l_b", lb_nec="l_b,nec")


def en_anchorage(given):
    c, bar, stress = Calc(), given.number("bar", MM), given.number("sigma_sd", MPA)
    f_bd = en_f_bd(
        c,
        f_ck=given.number(CONCRETE, MPA),
        gamma_c=given.number("gamma_c", ONE, 1.5),
        good_bond=given.number("eta_1", ONE, 1) == 1,
        alpha_ct=given.number("alpha_ct", ONE, 1),
        bar=bar,
    )
    en_l_bd(c, bar=bar, sigma_sd=stress, f_bd=f_bd, alpha=given.number("alpha", ONE, 1))
    return named(c, fbd="f_bd", lb_rqd="l_b,rqd", lbd="l_bd")


METHODS = {
    "en1992-2004-stm": en1992,
    "aci318-19-corbel": aci_corbel,
    "aci318-19-stm": aci_truss,
    "pci-cantilever": pci,
    "nbr9062-2017": nbr9062,
    "nbr6118-2023-stm": nbr6118_truss,
    "machado-pimenta-procedure": machado_pimenta,
    "bar-choice": bar_choice,
    "aci318-19-restraint": aci_restraint,
    "nbr9062-2017-actions": nbr_actions,
    "aci318-19-hook": aci_hook,
    "nbr6118-2023-anchorage": nbr_anchorage,
    "en1992-2004-anchorage": en_anchorage,
    **LAWS,
}
