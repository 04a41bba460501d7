"""Reference cases of the corbel's laws for the shear plane."""

from shearkey.calc import Calc
from shearkey.elements.corbel.codes import machado_pimenta
from shearkey.elements.corbel.research import laws
from shearkey.mechanics.friction import inclined_friction
from shearkey.standards.nbr6118 import materials
from shearkey.standards.nbr9062.corbels import FRICTION
from shearkey.units import DEG, MM, MM2, MPA, ONE, N, Quantity

CONCRETE = "fck fc"
STEEL = "fyk fy"


def named(c, part="", /, **symbols):
    return {name: (lambda s=symbol: c[part + s]) for name, symbol in symbols.items()}


def stresses(uncapped, limit=None):
    capped = uncapped if limit is None else laws.limited(Calc(), uncapped, limit)
    values = {"tau_uncapped": uncapped, "tau": capped, "tau_limit": limit}
    return {name: Quantity(value, MPA) for name, value in values.items() if value is not None}


def clamping(given):
    return given.number("rho_fy", MPA)


def design_clamping(given):
    """ρf_yd, or ρf_y over the paper's γs."""
    rho_f_yd = given.number("rho_fyd", MPA, None)
    return materials.f_yd(Calc(), clamping(given), 1.15) if rho_f_yd is None else rho_f_yd


def friction(given):
    return given.number("mu", ONE, FRICTION[given.raw("joint", "monolithic")])


def friction_steel(given):
    mu = inclined_friction(friction(given), given.number("alpha", DEG, 90))
    # The law is linear, so on the stress f_yd it gives the resistance of a unit of steel.
    each = laws.classic(Calc(), given.number("fyd", MPA), mu)
    V, area = given.number("V", N, None), given.number("Asa", MM2, None)
    return {"Asa": lambda: Quantity(V / each, MM2), "V_R": lambda: Quantity(area * each, N)}


def resistance(given, plane):
    H, share = given.number("H", N, 0), given.number("H_over_V", ONE, None)
    return plane.with_known_H(Calc(), H) if share is None else plane.with_fixed_ratio(Calc(), share)


def shear_plane(given, mu, cohesion, f_y1, f_y2):
    area = given.number("b", MM) * given.number("d", MM)
    A_s1, A_s2 = given.number("As1", MM2, 0), given.number("As2", MM2, 0)
    return laws.ModifiedFriction(mu, cohesion, area, A_s1, f_y1, A_s2, f_y2)


def constant_plane(given):
    f_y1 = given.number("fy1", MPA)
    pair = given.number("mu"), given.number("c", MPA)
    return shear_plane(given, *pair, f_y1, given.number("fy2", MPA, f_y1))


def modified(given):
    plane, V = constant_plane(given), given.number("V", N, None)
    return {
        "V_R": Quantity(resistance(given, plane), N),
        "As1": lambda: Quantity(plane.tie_required(Calc(), V, given.number("H", N, 0)), MM2),
    }


def modified_inclined(given):
    H, beta = given.number("H", N, 0), given.number("beta", DEG)
    return {"V_R": Quantity(constant_plane(given).with_inclined_stitches(Calc(), H, beta), N)}


def aci318_95(given):
    uncapped = laws.classic(Calc(), clamping(given), friction(given))
    return stresses(uncapped, laws.aci318_95_limit(Calc(), given.number(CONCRETE, MPA)))


def mattock(given):
    f_c = given.number(CONCRETE, MPA, None)
    limit = None if f_c is None else laws.mattock_limit(Calc(), f_c)
    return stresses(laws.mattock(Calc(), clamping(given)), limit)


def without_concrete(given, tau):
    given.number(CONCRETE, MPA, None)
    return stresses(tau)


def nbr9062_1985(given):
    given.number(CONCRETE, MPA, None)
    return {
        "tau_design": Quantity(laws.nbr9062_1985_design(Calc(), design_clamping(given)), MPA),
        "tau_ultimate": lambda: Quantity(laws.nbr9062_1985_ultimate(Calc(), clamping(given)), MPA),
    }


def walraven(characteristic):
    return lambda given: stresses(
        laws.walraven(Calc(), clamping(given), given.number(CONCRETE, MPA), characteristic)
    )


def machado_pimenta_mean(given):
    c, f_c = Calc(), given.number(CONCRETE, MPA)
    share, stitched = given.number("H_over_V", ONE, 0), given.raw("stitched", True)
    limit = laws.machado_pimenta_mean_limit(c, share, f_c, stitched)
    return stresses(laws.machado_pimenta_mean(c, clamping(given), f_c), limit) | named(
        c, mu="mu", c="c_0"
    )


def machado_pimenta_design(given):
    c, f_ck = Calc(), given.number(CONCRETE, MPA)
    f_cd = materials.f_cd(c, f_ck, 1.4)
    share, stitched = given.number("H_over_V", ONE, 0), given.raw("stitched", True)
    if V := given.number("V", N, None):
        share = given.number("H", N, 0) / V
    limit = machado_pimenta.design_limit(c, share, f_ck, f_cd, stitched)
    pair = machado_pimenta.design_pair(c, f_cd)
    outputs = named(c, mu="mu", c="c_0", tau_limit="tau_lim")
    if given.number("As1", MM2, None) is None:
        return outputs | stresses(
            laws.machado_pimenta_design(c, design_clamping(given), f_cd), limit
        )
    f_yd = materials.f_yd_in_shear(c, given.number(STEEL, MPA, 500), 1.15)
    plane = shear_plane(given, *pair, f_yd, f_yd)
    outputs |= stresses(resistance(given, plane) / plane.area, limit)
    forces = {"V_uncapped": "tau_uncapped", "V_limit": "tau_limit", "V_R": "tau"}
    return outputs | {V: Quantity(outputs[tau].value * plane.area, N) for V, tau in forces.items()}


LAWS = {
    "shear-friction-classic": friction_steel,
    "shear-friction-inclined": friction_steel,
    "shear-friction-modified": modified,
    "shear-friction-modified-inclined": modified_inclined,
    "aci318-95": aci318_95,
    "mattock-1976": mattock,
    "hermansen-cowan-1974": lambda given: without_concrete(
        given, laws.hermansen_cowan(Calc(), clamping(given))
    ),
    "nbr9062-1985": nbr9062_1985,
    "constant-parameter-eq17": lambda given: without_concrete(
        given, laws.equation_17(Calc(), design_clamping(given))
    ),
    "walraven-1987-mean": walraven(characteristic=False),
    "walraven-1987-characteristic": walraven(characteristic=True),
    "machado-pimenta-ultimate": machado_pimenta_mean,
    "machado-pimenta-design": machado_pimenta_design,
}
