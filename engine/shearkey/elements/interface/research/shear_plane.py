"""What a research method is given, whether it comes from a member or from a test."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar

from shearkey.calc import Calc, Clause, Standard, Truth, Value, negate, value_of
from shearkey.standards.terms.joints import SURFACES, not_negative
from shearkey.text import Text, _, verbatim
from shearkey.units import MPA

T = TypeVar("T")
TupleT = TypeVar("TupleT", bound=tuple[object, ...])

RISSO = Standard("Risso (2008)")
"""The dissertation that gathers these methods. Equation numbers are its own."""
STRENGTH = _("Shear strength of the plane")
_BROAD_CLASSES = {"very-smooth": "smooth", "very-rough": "rough", "keyed": "rough"}


class ShearPlane(NamedTuple):
    """Measured or specified strengths in MPa, with no partial factor."""

    surface: str
    f_c: Value
    q: Value
    """ρ f_y."""
    sigma_n: Value = 0.0
    f_y: Value = 400.0
    bar: Value = 10.0
    alpha: Value = 90.0
    lambda_: Value = 1.0
    is_flexural: bool = True
    """The joint of a composite beam, and not one between separate members."""

    @property
    def p(self) -> Value:
        return self.q + self.sigma_n

    @property
    def rho(self) -> Value:
        return self.q / self.f_y


Law = Callable[[Calc, ShearPlane], Value]


def for_surface(c: Calc, t: ShearPlane, table: Mapping[str, T]) -> T:
    """A method's own entry for the surface; failing that, for the broad class that it is in."""
    key = t.surface if t.surface in table else _BROAD_CLASSES.get(t.surface, "")
    c.in_scope(key in table, _("Not given for the surface “{name}”.", name=SURFACES[t.surface]))
    return table[key]


def monolithic_only(c: Calc, t: ShearPlane) -> None:
    c.in_scope(t.surface == "monolithic", _("For a crack in monolithic concrete, not for a joint."))


def expect(c: Calc, holds: Truth, limits: str | Text) -> None:
    """A broken limit is only a warning, so that tests beyond it can still be plotted."""
    stated = verbatim(limits) if isinstance(limits, str) else limits
    c.note(_("Outside its range: {limits}.", limits=stated), negate(holds))


def strength(c: Calc, tau: Value, source: str | Clause) -> Value:
    clause = RISSO(source, 1) if isinstance(source, str) else source
    return c.step("tau_u", not_negative(tau), MPA, STRENGTH, clause)


def bare(record: TupleT) -> TupleT:
    """A named tuple with plain numbers in place of recorded ones, for solving on arrays."""
    return type(record)(*map(value_of, record))
