"""Pretensioned tendons: their losses, and the lengths over which they bond."""

from collections.abc import Callable
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Place, Value, maximum, sqrt
from shearkey.text import _
from shearkey.units import MM, MPA, ONE

MODULUS, EARLY_MODULUS = _("Modulus at 28 days"), _("Modulus at release")
CREEP_COEFFICIENT, SHRINKAGE_STRAIN = _("Creep coefficient"), _("Shrinkage after release")
LONG_TERM_LOSS, RELAXATION = _("Long-term loss"), _("Relaxation")
STRAND_STRENGTH = _("Design strength of the strand")
TENDON_FACTOR = _("Factor for the kind of tendon")
TRANSFER, DEVELOPMENT = _("Transfer length"), _("Development length")
SHORT = _("Transfer length for the stresses at release")
DISPERSION = _("Dispersion length")
BOND_AT_RELEASE, BOND_AT_FAILURE = _("Bond stress at release"), _("Bond strength for anchorage")


class Tendon(NamedTuple):
    """The steel, and how the plant stresses and releases it."""

    kind: str
    """One of strand, three-wire, indented-wire and plain-wire."""
    d_b: Value
    f_pk: Value
    f_py: Value
    E_p: Value
    sigma_jack: Value
    is_low_relaxation: bool
    is_sudden: bool

    @property
    def is_strand(self) -> bool:
        return self.kind in ("strand", "three-wire")


class Ageing(NamedTuple):
    """What the concrete does after release, and the moduli that pass it on to the steel."""

    eps_cs: Value
    phi: Value
    E_p: Value
    n: Value


class Strand(NamedTuple):
    """A row where its bond begins."""

    sigma_p0: Value
    sigma_inf: Value
    good_bond: bool = True
    is_debonded: bool = False

    def rise_to(self, sigma_pd: Value) -> Value:
        return maximum(sigma_pd - self.sigma_inf, 0)


class Transfer(NamedTuple):
    basic: Value
    short: Value
    """For the stresses at release."""
    long: Value
    """For service and failure."""


class Development(NamedTuple):
    """The two corners of the curve of available stress."""

    l_t: Value
    l_d: Value


def by_tendon(
    c: Calc, tendon: Tendon, symbol: str, strand: float, wire: float, clause: Clause
) -> Value:
    return c.step(symbol, strand if tendon.is_strand else wire, ONE, TENDON_FACTOR, clause)


def by_release(c: Calc, tendon: Tendon, symbol: str, clause: Clause) -> Value:
    factor = 1.25 if tendon.is_sudden else 1.0
    return c.step(symbol, factor, ONE, _("Factor for the way of release"), clause)


def by_bond(at: Place, strand: Strand, symbol: str, clause: Clause) -> Value:
    title = _("Factor for the bond condition")
    at = Place(at.c, "", _("good bond")) if strand.good_bond else at
    return at.step(symbol, 1.0 if strand.good_bond else 0.7, ONE, title, clause)


def bond_step(at: Place, strand: Strand, stress: Value, at_release: bool, clause: Clause) -> Value:
    """All rows with good bond share one line of the sheet."""
    symbol, title = ("f_bpt", BOND_AT_RELEASE) if at_release else ("f_bpd", BOND_AT_FAILURE)
    return (Place(at.c) if strand.good_bond else at).step(symbol, stress, MPA, title, clause)


def spread_over_depth(at: Place, h: Value, l_t: Value, clause: Clause) -> Value:
    return at.step("l_disp", maximum(sqrt(h**2 + (0.6 * l_t) ** 2), l_t), MM, DISPERSION, clause)


class Crack(NamedTuple):
    """The lowest steel of a section that has cracked, and the concrete around it."""

    stress: Value
    """Its rise beyond decompression."""
    x: Value
    h: Value
    d: Value
    cover: Value
    spacing: Value
    bar: "Value | None"
    """The largest beside the strands."""
    f_ct: Value
    n: Value
    within: Callable[[Value], tuple[Value, Value, Value]]
    """Up to a height: the areas of concrete, bars and strands."""
