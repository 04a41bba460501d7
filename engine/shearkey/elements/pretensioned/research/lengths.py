"""Transfer and development lengths by research methods, superseded codes and the codes in force."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from shearkey.calc import PI, Calc, Place, Standard, Value, maximum, sqrt, where
from shearkey.elements.pretensioned.codes.aci318_19 import Aci2019
from shearkey.elements.pretensioned.codes.mc2010 import Mc2010
from shearkey.elements.pretensioned.codes.nbr6118_2023 import Nbr6118
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.member.element import Basis
from shearkey.standards.mc2010.transfer import BondRule
from shearkey.standards.terms.prestress import (
    BOND_AT_FAILURE,
    BOND_AT_RELEASE,
    DEVELOPMENT,
    TRANSFER,
    Strand,
)
from shearkey.text import Text, _, verbatim
from shearkey.units import IN, KSI, MM, MPA, PSI

_ZIA = Standard("Zia and Mostafa (1977)")
_COUSINS = Standard("Cousins, Johnston and Zia (1990)")
_SHAHAWY = Standard("Shahawy, Issa and Batchelor (1992)")
_RUSSELL = Standard("Russell and Burns (1993)")
_DEATHERAGE = Standard("Deatherage, Burdette and Chew (1994)")
_STOCKER = Standard("Stocker and Sozen (1970)")
_NBR_2001, _FIB_1999 = Standard("NBR 6118:2001"), Standard("fib Bulletin 1 (1999)")
_ACI_2002 = Standard("ACI 318-02")
_BEYOND_RANGE = _("The concrete is outside the strengths for which it was made.")
_TENSILE = _("Mean tensile strength")


class Lengths(NamedTuple):
    l_t: Value
    l_d: "Value | None" = None


Formula = Callable[[Calc, Pretensioned, Strand, Value], Lengths]
"""From a member, a row's stresses and the stress to develop."""


def _ksi(c: Calc, stress: Value) -> Value:
    return c.converted(stress, MPA, KSI)


def _lengths(c: Calc, source: Standard, transfer: Value, more: "Value | None" = None) -> Lengths:
    l_t = c.step("l_t", transfer, MM, TRANSFER, source("", 1))
    if more is None:
        return Lengths(l_t)
    return Lengths(l_t, c.step("l_d", l_t + more, MM, DEVELOPMENT, source("", 1)))


def _rise(c: Calc, strand: Strand, f_ps: Value) -> Value:
    return maximum(_ksi(c, f_ps) - _ksi(c, strand.sigma_inf), 0)


def zia_mostafa(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    m = c.symbols(member)
    c.note(_BEYOND_RANGE, m.f_ci > 55)
    transfer = 1.5 * m.sigma_jack / m.f_ci * m.d_b - 4.6 * IN.factor
    c.in_scope(transfer > 0, _("It gives no length for so thin or lightly stressed a tendon."))
    return _lengths(c, _ZIA, transfer, 1.25 * _rise(c, strand, f_ps) * m.d_b)


def cousins(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    m, clause = c.symbols(member), _COUSINS("", 1)
    U_t = c.step("U_t", 6.7 * sqrt(c.converted(m.f_ci, MPA, PSI)), PSI, BOND_AT_RELEASE, clause)
    U_d = c.step("U_d", 1.32 * sqrt(c.converted(m.f_ck, MPA, PSI)), PSI, BOND_AT_FAILURE, clause)
    per_stress = m.A_strand / (PI * m.d_b)
    plastic = c.converted(strand.sigma_inf, MPA, PSI) / U_t * per_stress
    more = 1000 * _rise(c, strand, f_ps) / U_d * per_stress
    return _lengths(c, _COUSINS, 0.5 * U_t / 300 * IN.factor + plastic, more)


def _by_jacking(c: Calc, m: Pretensioned) -> Value:
    return _ksi(c, m.sigma_jack) * m.d_b / 3


def shahawy(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    return _lengths(c, _SHAHAWY, _by_jacking(c, c.symbols(member)))


def russell_burns(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    return _lengths(c, _RUSSELL, _ksi(c, strand.sigma_inf) * c.symbols(member).d_b / 2)


def deatherage(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    m = c.symbols(member)
    return _lengths(c, _DEATHERAGE, _by_jacking(c, m), 1.5 * _rise(c, strand, f_ps) * m.d_b)


def stocker_sozen(c: Calc, d_b: Value, sigma_p0: Value, A: Value, B: Value) -> Lengths:
    """A is 1 to 1.4, by the concrete below the strand, and B 1 to 1.3, by the way of release."""
    return _lengths(c, _STOCKER, 70 * A * B * d_b * _ksi(c, sigma_p0) / 175)


def _stocker_sozen(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    A, B = 1.0 if strand.good_bond else 1.4, 1.3 if member.release == "sudden" else 1.0
    return stocker_sozen(c, c.symbols(member).d_b, strand.sigma_p0, A, B)


class Nbr2001(Nbr6118):
    text = _NBR_2001

    def tensile_strength(self, strength: Value, symbol: str) -> Value:
        return self.c.step(symbol, 0.3 * strength ** (2 / 3), MPA, _TENSILE, _NBR_2001("", 1))


class Fib1999(Mc2010):
    rule = BondRule(_FIB_1999("", 1), eta_strand=1.3)

    def tensile_strength(self, strength: Value, symbol: str) -> Value:
        mean = where(strength <= 50, 0.3 * strength ** (2 / 3), 1.12 * strength ** (1 / 3))
        return self.c.step(symbol, mean, MPA, _TENSILE, self.rule.clause)


class Aci2002(Aci2019):
    bond_clause = _ACI_2002("12.9.1", 1)


def by_edition(edition: PretensionedCode, strand: Strand, sigma_max: Value) -> Lengths:
    at = Place(edition.c)
    l_t = edition.transfer(at, strand).long
    return Lengths(*edition.development(at, strand, l_t, sigma_max, False))


def nbr6118_2001(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    c.note(_BEYOND_RANGE, member.f_ck > 50)
    edition = Nbr2001(c, replace(member, gamma_c_nbr=1.4, gamma_s_nbr=1.15))
    return by_edition(edition, strand, edition.law.f_max)


def fib_1999(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    c.note(_BEYOND_RANGE, member.f_ck > 80)
    edition = Fib1999(c, replace(member, gamma_c=1.5))
    f_ptd = c.step("f_ptd", edition.m.f_pk / 1.15, MPA, _("Design strength of the strand"))
    return by_edition(edition, strand._replace(sigma_p0=edition.m.sigma_jack), f_ptd)


def fib_1999_pullout(c: Calc, f_c: float) -> Value:
    edition = Fib1999(c, Pretensioned(f_ck=f_c))
    strength = 0.7 * edition.rule.eta_strand * edition.f_ct
    return c.step("tau_u", strength, MPA, _("Peak bond stress"), edition.rule.clause)


def aci318_02(c: Calc, member: Pretensioned, strand: Strand, f_ps: Value) -> Lengths:
    return by_edition(Aci2002(c, replace(member, aci_edition="us")), strand, f_ps)


class LengthMethod(NamedTuple):
    title: Text
    basis: Basis
    formula: Formula


LENGTH_METHODS = {
    "zia-mostafa-1977": LengthMethod(_("Zia and Mostafa (1977)"), Basis.NOMINAL, zia_mostafa),
    "cousins-1990": LengthMethod(verbatim("Cousins et al. (1990)"), Basis.MEAN, cousins),
    "shahawy-1992": LengthMethod(verbatim("Shahawy et al. (1992)"), Basis.NOMINAL, shahawy),
    "russell-burns-1993": LengthMethod(_("Russell and Burns (1993)"), Basis.NOMINAL, russell_burns),
    "deatherage-1994": LengthMethod(
        verbatim("Deatherage et al. (1994)"), Basis.NOMINAL, deatherage
    ),
    "stocker-sozen-1970": LengthMethod(
        _("Stocker and Sozen (1970)"), Basis.NOMINAL, _stocker_sozen
    ),
    "nbr6118-2001": LengthMethod(_("NBR 6118:2001, draft"), Basis.DESIGN, nbr6118_2001),
    "fib-bulletin1-1999": LengthMethod(verbatim(_FIB_1999.name), Basis.DESIGN, fib_1999),
    "aci318-02": LengthMethod(verbatim(_ACI_2002.name), Basis.NOMINAL, aci318_02),
}
