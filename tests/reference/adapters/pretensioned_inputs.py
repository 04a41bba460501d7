"""How the pretensioned member's reference cases name its inputs."""

from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.inputs import numbers_of
from shearkey.standards.terms.prestress import Strand
from shearkey.units import MM, MPA, Quantity

NAMES = {
    "h": "h", "L": "span", "overhang": "overhang", "d_b": "db", "A_strand": "Ap_strand",
    "f_pk": "fpk fpu fptk", "f_py": "fp01k fpyk fpy", "E_p": "Ep",
    "seating": "seating", "bed_length": "bed", "bed_time": "bed_time", "rho_1000": "rho1000",
    "f_ck": "fck fc", "f_ci": "fci", "f_ctm_t": "fctm_t", "E_c0": "Ec_t0", "E_c": "Ec",
    "humidity": "RH", "t_0": "t0", "t_final": "t", "unit_weight": "density", "g_2": "g2", "q": "q",
    "psi_1": "psi1", "psi_2": "psi2", "alpha_cc": "alpha_cc", "alpha_ct": "alpha_ct",
    "f_yk": "fyk fy", "creep": "creep", "shrinkage": "eps_cs", "total_loss": "total_loss",
    "cot_theta": "cot_theta", "d_g": "dg", "r_sup": "r_sup", "r_inf": "r_inf", "k_6": "k6",
    "fibres": "fibre", "k_tc": "k_tc", "sigma_jack": "sigma_jack sigma_pi",
}  # fmt: skip
WORDS = {"release": "release", "cement": "cement", "slip_rule": "rule", "fatigue": "fatigue"}
FIELDS = numbers_of(Pretensioned)


def mm(value):
    return Quantity(value, MM)


def mpa(value):
    return Quantity(value, MPA)


def named(c, **symbols):
    """Those of the symbols that the run has worked out."""
    return {name: c[symbol] for name, symbol in symbols.items() if symbol in c.values}


def temperature_rise(given):
    """The suffix K would be read as kip."""
    return given.raw("dT_K", given.raw("dT_C", 0))


def member_of(given, code="en1992-2004"):
    values = given.numbers(**{field: (names, FIELDS[field].unit) for field, names in NAMES.items()})
    values |= {field: given.raw(key, getattr(Pretensioned, field)) for field, key in WORDS.items()}
    family = "_nbr" if code.startswith("nbr") else ""
    for name in ("gamma_c", "gamma_s", "gamma_p", "gamma_G", "gamma_Q"):
        values |= given.numbers(**{name + family: (name, FIELDS[name].unit)})
    return Pretensioned(
        code=code,
        tendon=given.raw("tendon", "strand").replace("_", "-"),
        aci_edition=given.raw("units", "SI").lower(),
        relaxation="normal" if given.raw("relaxation_class", 2) == 1 else "low",
        losses_aci="eurocode",
        losses_aashto="eurocode-bed",
        heating=temperature_rise(given),
        **values,
    )


def strand_of(given):
    return Strand(
        given.number("sigma_p0", MPA, float("nan")),
        given.number("sigma_pinf", MPA, float("nan")),
        given.raw("bond", "good") == "good",
        given.raw("debonded", False),
    )
