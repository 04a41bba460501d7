"""Reference cases of the pretensioned member's codes, in the product's own terms."""

from dataclasses import replace
from functools import partial

from shearkey.calc import Calc, Place
from shearkey.elements.pretensioned.codes import EDITIONS, edition_for, survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import BarRow, PointLoad, StrandRow
from shearkey.elements.pretensioned.model.casting import BondedStrands, before_release, seating_loss
from shearkey.elements.pretensioned.model.laws import exact_shortening
from shearkey.elements.pretensioned.model.prestress import Station
from shearkey.elements.pretensioned.model.ultimate import DesignStation
from shearkey.mechanics.outline import Outline, section_of
from shearkey.mechanics.strain_compatibility import (
    Bending,
    SteelLayer,
    StrandLaw,
    StressBlock,
    available_stress,
)
from shearkey.standards import aashto, en1992_2004, nbr6118
from shearkey.standards.aashto.transfer import splitting_steel
from shearkey.standards.en1992_2004 import ageing, materials
from shearkey.standards.terms.limits import FULL, frequent
from shearkey.standards.terms.prestress import Ageing
from shearkey.units import DAY, HOUR, KSI, MM, MM2, MM4, MPA, NMM, ONE, PERCENT, N, Quantity
from tests.reference.adapters.pretensioned_inputs import (
    member_of,
    mm,
    mpa,
    named,
    strand_of,
    temperature_rise,
)
from tests.reference.adapters.pretensioned_research import RESEARCH

SECTIONS = {
    (False, False): "rectangle", (True, False): "tee", (True, True): "i",
    (False, True): "inverted-tee",
}  # fmt: skip


def under_code(code, given):
    return whole_member(code, given) if given.raw("layers", None) else bond_lengths(code, given)


def bond_lengths(code, given):
    c, strand = Calc(), strand_of(given)
    edition, at = edition_for(c, member_of(given, code)), Place(c)
    in_tension = given.raw("debonded_with_service_tension", False)
    strand = strand._replace(is_debonded=strand.is_debonded or in_tension)
    transfer = edition.transfer(at, strand)
    sigma_max = given.number("sigma_pd fps", MPA, edition.law.f_max)
    development = edition.development(at, strand, transfer.long, sigma_max, in_tension)
    l_disp = edition.dispersion(at, transfer, given.number("d", MM, float("nan")))
    return named(c, fbpt="f_bpt", fbpd="f_bpd") | {
        "lt": mm(transfer.basic), "lt_release": mm(transfer.short), "lt_uls": mm(transfer.long),
        "ld": mm(development.l_d), "ldisp": mm(l_disp),
    }  # fmt: skip


def outline_of(given):
    layers = [(layer.number("b", MM), layer.number("t", MM)) for layer in given.rows("layers")]
    return Outline(*zip(*layers, strict=True))


def section_fields(outline):
    widths, thicknesses = outline.widths, outline.thicknesses
    web = 1 if len(widths) == 3 else widths.index(min(widths))
    return {
        "shape": SECTIONS[web > 0, web < len(widths) - 1], "h": outline.h, "b_w": widths[web],
        "b_top": widths[0], "t_top": thicknesses[0], "b_bottom": widths[-1],
        "t_bottom": thicknesses[-1],
    }  # fmt: skip


def member_with_rows(code, given):
    bond = given.raw("bond", "auto")
    strands = tuple(
        StrandRow(
            count=int(row.number("n")), y=row.number("y", MM), debonded=row.number("debond", MM, 0),
            bond=row.raw("bond", bond),
        )
        for row in given.rows("rows")
    )  # fmt: skip
    bars = tuple(
        BarRow(count=int(row.number("n")), bar=row.number("phi", MM), y=row.number("y", MM))
        for row in given.rows("bars")
    )
    loads = tuple(
        PointLoad(kind=row.raw("kind", "variable"), P=row.number("P", N), x=row.number("x", MM))
        for row in given.rows("point_loads")
    )
    member = member_of(given, code)
    assert given.number("ts", DAY, member.t_0) == member.t_0, "drying starts at release"
    section = section_fields(outline_of(given))
    return replace(member, strands=strands, bars=bars, point_loads=loads, **section)


class AlongMember(dict):
    """Also offers `MR_at_x_1500` and the like, for any x in mm."""

    def __init__(self, ultimate, outputs):
        super().__init__(outputs)
        for x in range(5, int(ultimate.prestress.member.length), 5):
            self[f"MR_at_x_{x}"] = partial(self.moment, ultimate, x, "M_R")
            self[f"MEd_at_x_{x}"] = partial(self.moment, ultimate, x, "M_Ed")

    @staticmethod
    def moment(ultimate, x, symbol):
        station = DesignStation(ultimate, float(x))
        return Quantity(station.M_Ed if symbol == "M_Ed" else station.resistance.M_R, NMM)


def whole_member(code, given):
    member = member_with_rows(code, given)
    ultimate = survey(member).ultimate
    prestress = ultimate.prestress
    casting, edition, middle = prestress.casting, prestress.edition, prestress.midspan
    centre = DesignStation(ultimate, member.length / 2)
    outputs = {
        "sigma_before_release": mpa(casting.sigma_1),
        "creep": lambda: casting.ageing.phi,
        "eps_cs": lambda: casting.ageing.eps_cs,
        "midspan_sigma_p0": mpa(middle.sigma_p0),
        "midspan_sigma_pinf": mpa(middle.sigma_inf),
        "midspan_MEd": Quantity(centre.M_Ed, NMM),
        "midspan_MR": Quantity(centre.resistance.M_R, NMM),
        "midspan_phiMn": Quantity(centre.M_Rd, NMM),
        "fps": mpa(ultimate.sigma_max),
    }
    combinations = {"frequent": frequent(member.psi_1), "quasi_permanent": edition.sustained}
    combinations["characteristic"] = FULL
    for name, loads in combinations.items():
        outputs[f"midspan_{name}_top"] = mpa(centre.in_service("top", loads))
        outputs[f"midspan_{name}_bottom"] = mpa(centre.in_service("bot", loads))
    for row, bond in zip(casting.rows, prestress.bonds, strict=True):
        name, at_end = f"row{row.index + 1}", Station(prestress, row.start + bond.transfer.short)
        outputs |= {
            f"{name}_sigma_p0": mpa(bond.strand.sigma_p0),
            f"{name}_sigma_pinf": mpa(bond.strand.sigma_inf),
            f"{name}_lt": mm(bond.transfer.basic),
            f"{name}_lt_release": mm(bond.transfer.short),
            f"{name}_lt_uls": mm(bond.transfer.long),
            f"{name}_ldisp": mm(prestress.dispersions[row.index]),
            f"{name}_ld": mm(ultimate.developments[bond].l_d),
            f"release_top_at_{name}_lt_release": mpa(at_end.at_release("top")),
            f"release_bottom_at_{name}_lt_release": mpa(at_end.at_release("bot")),
        }
    return AlongMember(ultimate, outputs)


def strand_stress_available(given):
    lengths = (given.number(name, MM) for name in ("s", "lt", "ld"))
    stresses = (given.number(name, MPA) for name in ("sigma_pinf", "sigma_max"))
    return {"sigma_av": mpa(available_stress(*lengths, *stresses))}


def phi_near_end(given):
    c = Calc()
    edition = edition_for(c, member_of(given, "aci318-19"))
    s = given.number("x", MM) - given.number("debond", MM, 0)
    l_d = given.number("ld", MM) * (2 if given.raw("debonded_with_service_tension", False) else 1)
    phi = given.number("phi_p", ONE, 0.9)
    return {"phi": float(edition.phi_near_end(Place(c), phi, s, given.number("lt", MM), l_d))}


def approximate_stress(code, given):
    c = Calc()
    edition = edition_for(c, member_of(given, code))
    area = given.number("As", MM2, None)
    given.number("d", MM, None)  # it cancels
    A_p = given.number("Ap", MM2)
    force = A_p * edition.m.f_pk + (area or 0) * edition.m.f_yk
    edition.approximate_stress(given.number("b", MM), given.number("dp", MM), A_p, force)
    return named(c, fps="f_ps,app", x="x_n,app", Mn="M_n,app", beta1="beta_1")


def tendon_of(given):
    return BondedStrands(
        given.number("Ap", MM2), given.number("e", MM), given.number("Ac", MM2),
        given.number("Ic", MM4),
    )  # fmt: skip


def immediate_loss(given):
    c, E_p, tendon = Calc(), given.number("Ep", MPA), tendon_of(given)
    sigma_1 = before_release(
        c,
        given.number("sigma_jack", MPA),
        seating_loss(c, E_p, given.number("seating", MM), given.number("bed", MM)),
        given.number("bed_relax", MPA, 0),
        en1992_2004.losses.thermal_loss(c, E_p, temperature_rise(given)),
    )
    n_0, M_g = E_p / given.number("Ec_t0", MPA), given.number("Mg", NMM, 0)
    sigma_p0 = exact_shortening(
        sigma_1, n_0, M_g * tendon.e / tendon.I_c, tendon.stiffness(Place(c))
    )
    return {"sigma_before_release": mpa(sigma_1), "sigma_p0": mpa(sigma_p0)}


def en_relaxation(given):
    steel_class = given.raw("relaxation_class", 2)
    rho = given.number("rho1000", PERCENT, en1992_2004.losses.RELAXATION_CLASSES[steel_class][2])
    stress, f_pk, hours = (
        given.number("sigma", MPA),
        given.number("fpk", MPA),
        given.number("t", HOUR),
    )
    return {
        "loss": mpa(
            en1992_2004.losses.relaxation(Place(Calc()), stress, f_pk, rho, hours, steel_class)
        )
    }


def nbr_relaxation(given):
    at, (kind, grade) = Place(Calc()), given.raw("steel").split()
    member = Pretensioned(
        tendon={"strand": "strand", "wire": "indented-wire"}[kind],
        relaxation={"RB": "low", "RN": "normal"}[grade],
        f_pk=given.number("fpk", MPA),
    )
    psi = nbr6118.losses.psi_1000(at, edition_for(at.c, member).tendon, given.number("sigma", MPA))
    return {
        "psi1000": Quantity(psi, PERCENT),
        "psi": Quantity(nbr6118.losses.psi(at, psi, given.number("t", HOUR, 1000)), PERCENT),
        "psi_final": Quantity(nbr6118.losses.psi(at, psi), PERCENT),
    }


def long_term_loss(is_nbr, given):
    at, E_p, sigma_c = Place(Calc()), given.number("Ep", MPA), given.number("sigma_c", MPA)
    n, k = E_p / given.number("Ec", MPA), tendon_of(given).stiffness(at)
    concrete = Ageing(given.number("eps_cs"), given.number("creep"), E_p, n)
    if not is_nbr:
        relaxation = given.number("relax", MPA)
        return {
            "loss": mpa(en1992_2004.losses.long_term_loss(at, concrete, relaxation, sigma_c, k))
        }
    psi, sigma_p0 = given.number("psi", PERCENT), given.number("sigma_p0", MPA)
    n_0 = E_p / given.number("Ec_t0", MPA)
    return {
        "loss": mpa(nbr6118.losses.long_term_loss(at, concrete, psi, sigma_p0, n_0, sigma_c, k))
    }


def aashto_loss(given):
    c = Calc()
    climate = aashto.losses.climate(c, given.number("RH", PERCENT), given.number("fci", KSI))
    f_pi, A_p = given.number("sigma_before_release", KSI), given.number("Ap", MM2)
    return {
        "loss": mpa(
            aashto.losses.long_term_loss(Place(c), f_pi, A_p, given.number("Ac", MM2), climate)
        )
    }


def creep_and_shrinkage(given):
    c, m = Calc(), member_of(given)
    exposure = ageing.Drying(m.f_ck, given.number("h0", MM), m.humidity, m.cement, m.t_0, m.t_final)
    f_cm = materials.f_cm(c, m.f_ck)
    return {
        "creep": ageing.creep_coefficient(c, exposure, f_cm),
        "eps_cs": ageing.shrinkage_strain(c, exposure, f_cm, given.number("ts", DAY, None)),
    }


def release_limits(given):
    limits = edition_for(Calc(), member_of(given, given.raw("code"))).release_limits()
    compression_end, tension_end = limits.at_ends or (limits.compression.value, limits.steel_from)
    return {
        "compression": mpa(limits.compression.value),
        "tension": mpa(limits.steel_from or limits.tension.value),
        "tension_reinforced": mpa(limits.tension.value),
        "compression_end": mpa(compression_end),
        "tension_end": mpa(tension_end),
        "steel_stress": mpa(limits.steel_stress.value),
    }


def four_percent(given):
    area, zone = splitting_steel(Calc(), given.number("P", N), given.number("h", MM))
    return {"As": Quantity(area, MM2), "zone": mm(zone)}


def section_stress(given):
    section = section_of(
        Calc(), given.number("Ac", MM2), given.number("Ic", MM4), given.number("y_top", MM),
        given.number("y_bottom", MM),
    )  # fmt: skip
    actions = given.number("P", N), given.number("e", MM), given.number("M", NMM, 0)
    return {"top": mpa(section.top(*actions)), "bottom": mpa(section.bottom(*actions))}


def strand_law(given):
    if given.raw("steel") == "bilinear":
        return StrandLaw(given.number("Ep", MPA), given.number("fpd", MPA))
    member = member_of(given, "aci318-19")
    member = replace(member, f_py=given.number("fpy", MPA, member.f_pk))
    return edition_for(Calc(), member).law


def flexure(given):
    at, outline, law = Place(Calc()), outline_of(given), strand_law(given)
    gamma_p = given.number("gamma_p", ONE, 1.0)

    def steel(row, area, limit, prestress=0.0):
        d = row.number("d", MM)
        is_low = d >= outline.h / 2
        return SteelLayer(
            at, row.number(area, MM2), d, limit, is_low, gamma_p * prestress / law.E_p
        )

    strands = [
        steel(
            row, "Ap", min(row.number("sigma_av", MPA, law.f_max), law.f_max),
            row.number("sigma_pinf", MPA),
        )
        for row in given.rows("rows")
    ]  # fmt: skip
    bars = [steel(row, "As", row.number("fyd", MPA)) for row in given.rows("bars")]
    block = StressBlock(
        given.number("block_stress", MPA),
        given.number("block_depth_factor"),
        given.number("eps_cu"),
    )
    bending = Bending(outline, block, law, strands, bars, given.raw("rule") == "capped")
    found = bending.resistance(at, bending.solve().at(0))
    return {"MR": Quantity(found.M_R, NMM), "x": mm(found.x_n)}


METHODS = {
    **{code: partial(under_code, code) for code in EDITIONS},
    "strand-stress-available": strand_stress_available,
    "aci318-19-phi-end": phi_near_end,
    "aci318-19-fps": partial(approximate_stress, "aci318-19"),
    "aashto-fps": partial(approximate_stress, "aashto-lrfd"),
    "loss-immediate": immediate_loss,
    "relaxation-en": en_relaxation,
    "relaxation-nbr": nbr_relaxation,
    "loss-en": partial(long_term_loss, False),
    "loss-nbr": partial(long_term_loss, True),
    "loss-aashto-approx": aashto_loss,
    "creep-shrinkage-en2004": creep_and_shrinkage,
    "release-limits": release_limits,
    "splitting-4-percent": four_percent,
    "section-stress": section_stress,
    "flexure-developed": flexure,
    **RESEARCH,
}
