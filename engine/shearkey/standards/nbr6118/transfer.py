"""NBR 6118:2023, 9.3, 9.4.5 and 9.6.2.3: bond, transfer and anchorage of pretensioned tendons.

`text` is the edition that is cited, since earlier ones have the same formulas and numbers.
"""

from shearkey.calc import Calc, Clause, Place, Standard, Value, assumption
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.prestress import (
    DEVELOPMENT,
    SHORT,
    TENDON_FACTOR,
    TRANSFER,
    Strand,
    Tendon,
    Transfer,
    bond_step,
    by_bond,
    by_release,
    by_tendon,
)
from shearkey.text import _
from shearkey.units import MM, ONE

GOOD_BOND, AVAILABLE_STRESS = NBR6118("9.3.1", 1), NBR6118("9.4.5", 2)
SPREAD_OVER_DEPTH = NBR6118("9.6.2.3", 1)
_SURFACES = {"strand": 1.2, "three-wire": 1.2, "indented-wire": 1.4, "plain-wire": 1.0}
_SAFE_EACH_WAY = assumption(
    _(
        "The transfer length takes the jacking stress in service and at failure; for the stresses "
        "at release it takes the stress after release, let down gradually."
    )
)


def _cited(text: Standard, number: str, tendon: Tendon) -> Clause:
    """The rules for wire have a single source."""
    return text(number, 2 if tendon.is_strand else 1)


def has_good_bond(y: float, h: float) -> bool:
    return y <= 300 if h < 600 else h - y >= 300


def f_bpd(
    at: Place, text: Standard, tendon: Tendon, strand: Strand, f_ctd: Value, at_release: bool
) -> Value:
    clause = _cited(text, "9.3.2.2", tendon)
    eta_p1 = at.c.step("eta_p1", _SURFACES[tendon.kind], ONE, TENDON_FACTOR, clause)
    stress = eta_p1 * by_bond(at, strand, "eta_p2", clause) * f_ctd
    return bond_step(at, strand, stress, at_release, text("9.3.2.2", 2))


def l_bp(
    at: Place, text: Standard, tendon: Tendon, f_pyd: Value, f_bpd: Value, symbol: str = "l_bp"
) -> Value:
    force = tendon.d_b * f_pyd
    length = 7 * force / (36 * f_bpd) if tendon.is_strand else force / (4 * f_bpd)
    return at.step(symbol, length, MM, _("Basic anchorage length"), _cited(text, "9.4.5.1", tendon))


def k_t(c: Calc, text: Standard, tendon: Tendon) -> Value:
    return by_tendon(c, tendon, "k_t", 0.5, 0.7, _cited(text, "9.4.5.2", tendon))


def l_bpt(
    at: Place, text: Standard, tendon: Tendon, strand: Strand, k_t: Value, l_bp: Value, f_pyd: Value
) -> Transfer:
    share, clause = k_t * l_bp, _cited(text, "9.4.5.2", tendon)
    length = by_release(at.c, tendon, "k_r", clause) * share * tendon.sigma_jack / f_pyd
    long = at.step("l_bpt", length, MM, TRANSFER, clause)
    short = at.step("l_bpt0", share * strand.sigma_p0 / f_pyd, MM, SHORT, _SAFE_EACH_WAY)
    return Transfer(long, short, long)


def l_bpd(at: Place, text: Standard, l_bpt: Value, l_bp: Value, rise: Value, f_pyd: Value) -> Value:
    """`rise` is the stress to develop, less σp∞."""
    return at.step("l_bpd", l_bpt + l_bp * rise / f_pyd, MM, DEVELOPMENT, text("9.4.5.3", 2))
