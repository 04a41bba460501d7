"""Reference cases of the pretensioned member's research methods."""

from dataclasses import replace
from functools import partial

import numpy as np

from shearkey.calc import Calc
from shearkey.elements.pretensioned.model import measurement
from shearkey.elements.pretensioned.research import beams, bond, lengths
from shearkey.standards.terms.prestress import Ageing
from shearkey.units import (
    DAY,
    HOUR,
    KG_PER_M3,
    MM,
    MM2,
    MM2_PER_MM,
    MPA,
    NMM,
    ONE,
    PERCENT,
    N,
    Quantity,
)
from tests.reference.adapters.pretensioned_inputs import member_of, mm, mpa, named, strand_of


def prism_of(given):
    wanted = (("db", MM), ("cover", MM), ("bond_length", MM), ("fc", MPA), ("fct sigma_s", MPA))
    return bond.Prism(*(given.number(names, unit, np.nan) for names, unit in wanted))


def stirrup_index(given, design=False):
    if (A_tr := given.number("Atr", MM2, None)) is None:
        return given.number("Ktr", ONE, 0.0)
    f_yt, s, d_b = given.number("fyt", MPA), given.number("s", MM), given.number("db", MM)
    return bond.stirrup_index(Calc(), A_tr, f_yt, s, d_b, design)


def peak_stress(formula, more=lambda given: ()):
    def method(given):
        c = Calc()
        return {"tau": mpa(formula(c, prism_of(given), *more(given))), **named(c, Kf="K_f")}

    return method


def fibres_of(given):
    dosage, aspect = given.number("fibre", KG_PER_M3, 0), given.number("fibre_aspect", ONE, 0)
    return dosage, aspect, stirrup_index(given)


def covers_of(given):
    least = given.number("cover", MM)
    return (given.number("cmax_cmin", ONE, given.number("cmax cover_max", MM, least) / least),)


def orangun_length(given):
    K_tr, modifier = stirrup_index(given, design=True), given.number("modifier", ONE, 1.0)
    return {"ld": mm(bond.orangun_length(Calc(), prism_of(given), K_tr, modifier))}


def bond_slip(given):
    sigma_ps = given.number("sigma_ps", MPA, 0.0)
    law = bond.harajli_1995(Calc(), prism_of(given), given.number("c0", MM), sigma_ps)
    return {
        name.replace("_", ""): Quantity(value, MPA if name.startswith("u") else MM)
        for name, value in law._asdict().items()
    }


def pullout(given):
    force, area = given.number("P", N), given.number("Ap", MM2)
    tau = measurement.pullout_stress(Calc(), force, area, given.number("bond_length", MM))
    return {"tau": mpa(tau)}


def uniform_bond(given):
    """A round bar's area is to its perimeter as its diameter is to 4."""
    d_b = given.number("db", MM, None)
    if (V := given.number("V", N, None)) is not None:
        return {"tau": mpa(bond.flexural_bond_stress(Calc(), V, d_b, given.number("z", MM)))}
    bar = (given.number("Ap", MM2), given.number("perimeter", MM)) if d_b is None else (d_b, 4)
    rise, tau = given.number("delta_sigma", MPA), given.number("tau", MPA)
    return {"l": mm(bond.uniform_bond_length(Calc(), *bar, rise, tau))}


def by_length_method(formula, given):
    c, member = Calc(), member_of(given)
    member = replace(member, A_strand=given.number("Ap", MM2, member.A_strand))
    found = formula(c, member, strand_of(given), given.number("fps", MPA, member.f_pk))
    return {"lt": mm(found.l_t), "ld": mm(found.l_d), **named(c, fbpt="f_bpt", fbpd="f_bpd")}


def stocker_sozen(given):
    d_b, stress = given.number("db", MM), given.number("sigma_p0", MPA)
    A, B = given.number("A", ONE, 1.0), given.number("B", ONE, 1.0)
    return {"l": mm(lengths.stocker_sozen(Calc(), d_b, stress, A, B).l_t)}


def marshall_mattock(given):
    force, h, l_t = given.number("P", N), given.number("h", MM), given.number("lt", MM)
    area, zone = beams.marshall_mattock(Calc(), force, h, l_t)
    return {"As": Quantity(area, MM2), "zone": mm(zone)}


def rectangle_of(given):
    h = given.number("h", MM)
    d_p = given.number("dp", MM, h - given.number("strand_height", MM, np.nan))
    return beams.Rectangle(given.number("b", MM), h, given.number("Ap", MM2, np.nan), d_p)


def dumet_losses(given):
    c, section, E_p = Calc(), rectangle_of(given), given.number("Ep", MPA)
    bed = beams.Bed(
        given.number("Pi", N) / section.A_p, given.number("fpk", MPA), given.number("seating", MM),
        given.number("bed", MM), given.number("bed_time", HOUR),
    )  # fmt: skip
    n, n_0 = E_p / given.number("Ec", MPA), E_p / given.number("Ec_t0", MPA)
    beams.dumet_losses(
        c, section, bed, Ageing(given.number("eps_cs"), given.number("creep"), E_p, n), n_0,
        given.number("Mg", NMM), given.number("relax_total", PERCENT),
        given.raw("as_printed", False),
    )  # fmt: skip
    return named(
        c, seating_loss="Delta sigma_w", bed_relax="psi_t", sigma_p0="sigma_p0",
        long_term_loss="Delta sigma_p,inf", sigma_pinf="sigma_p,inf",
    )  # fmt: skip


def mc90(given):
    c, age = Calc(), given.number("t0_adjusted", DAY, None)
    if age is None:
        t_0, exponent = given.number("t0", DAY), given.number("cement_alpha")
        age = beams.mc90_age(c, t_0, given.raw("T_C", 20), exponent)
    concrete = given.number("fcm", MPA), given.number("RH", PERCENT), given.number("h0", MM)
    drying = given.number("beta_sc", ONE, np.nan), given.number("drying_duration", DAY, np.nan)
    return {
        "t0_adjusted": Quantity(age, DAY),
        "creep": beams.mc90_creep(c, *concrete, age, given.number("load_duration", DAY, np.nan)),
        "eps_cs": beams.mc90_shrinkage(c, *concrete, *drying),
    }


def dumet_beam(given):
    c, section = Calc(), rectangle_of(given)
    beams.dumet_moment(c, section, given.number("fck", MPA), given.number("fpyd", MPA))
    f_ct, P, M_g = given.number("fct", MPA), given.number("Pinf", N), given.number("Mg", NMM, 0)
    beams.dumet_cracking(c, section, f_ct, P, M_g)
    return named(c, Mu="M_u", Mcr_net="M_cr", x="x_n")


def dumet_shear(given):
    strengths = (given.number(name, MPA) for name in ("fck", "fct", "fywd"))
    forces = (given.number(name, N) for name in ("Nsd", "Vsd"))
    found = beams.dumet_shear(
        Calc(), rectangle_of(given), given.number("z", MM), *strengths, *forces
    )
    return {
        "cot_beta": found.cot_beta, "cot_theta": found.cot_theta, "Vfd": Quantity(found.V_fd, N),
        "Asw": Quantity(found.a_sw, MM2_PER_MM), "strut_utilisation": found.strut_utilisation,
    }  # fmt: skip


def guyon(given):
    c, slip, l_t = Calc(), given.number("draw_in", MM, np.nan), given.number("lt", MM, np.nan)
    strand = (
        given.number("Ep", MPA), given.number("sigma_before_release", MPA),
        given.number("alpha", ONE, 2.0),
    )  # fmt: skip
    return {
        "lt": mm(measurement.length_from_draw_in(c, slip, *strand)),
        "allowed_draw_in": mm(measurement.allowed_draw_in(c, l_t, *strand)),
    }


def draw_in(given):
    slip = measurement.draw_in(
        Calc(), given.number("dial", MM), given.number("eps_p"), given.number("free_length", MM),
        given.number("concrete_shortening", MM, 0),
    )  # fmt: skip
    return {"draw_in": mm(slip)}


def strain_profile(given):
    strains = given.number("strain")
    found = measurement.length_from_profile(
        Calc(), given.number("x", MM),
        measurement.smoothed(strains) if given.raw("smooth", False) else strains,
        given.number("plateau_from", MM), given.number("plateau_to", MM),
    )  # fmt: skip
    return {"ams": found.mean, "lt": mm(found.l_t)}


RESEARCH = {
    "orangun-1977": peak_stress(bond.orangun, lambda given: (stirrup_index(given),)),
    "orangun-1977-fit": peak_stress(bond.orangun_fit),
    "orangun-1977-length": orangun_length,
    "eligehausen-1979": peak_stress(bond.eligehausen),
    "kemp-wilhelm-1979": peak_stress(bond.kemp_wilhelm),
    "darwin-1992": peak_stress(bond.darwin, covers_of),
    "harajli-1994": peak_stress(bond.harajli_1994, fibres_of),
    "krstulovic-opara-1994": peak_stress(
        bond.krstulovic_opara, lambda given: (given.number("toughness", MPA, 0),)
    ),
    "aci318-63-bond": peak_stress(bond.aci318_63),
    "harajli-1995": bond_slip,
    "pullout-mean-stress": pullout,
    "uniform-bond": uniform_bond,
    **{id: partial(by_length_method, m.formula) for id, m in lengths.LENGTH_METHODS.items()},
    "stocker-sozen-1970": stocker_sozen,
    "splitting-marshall-mattock": marshall_mattock,
    "dumet-losses": dumet_losses,
    "mc90-creep-shrinkage": mc90,
    "dumet-beam": dumet_beam,
    "dumet-shear": dumet_shear,
    "guyon-draw-in": guyon,
    "draw-in-reading": draw_in,
    "ams-95": strain_profile,
}
