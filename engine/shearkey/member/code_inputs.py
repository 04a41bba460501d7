"""Inputs that several elements declare alike.

Each code family has fields of its own, so that a factor overridden under one code does not follow
the member to another.
"""

from collections.abc import Callable
from typing import Any

from shearkey.inputs import MATERIALS, OPTIONS, Group, Inputs, choice, factor, number
from shearkey.text import Text, _
from shearkey.units import ONE, Unit

When = Callable[[Any], bool]

STIRRUPS = Group(_("Stirrups"))
NATIONAL = Group(_("National parameters"), folded=True)
LOAD_FACTORS = Group(_("Load factors"), folded=True)
RESEARCH = Group(_("Research methods"), folded=True, is_research=True)


def under(*code_prefixes: str) -> Callable[[Inputs], bool]:
    """For `when=`: the field is used by the codes whose ids start so."""
    return lambda inputs: inputs.code.startswith(code_prefixes)


EN, EN_2004, EN_2023 = under("en1992"), under("en1992-2004"), under("en1992-2023")
FIB, EN_OR_FIB = under("mc2010"), under("en1992", "mc2010")
ACI, CSA, NBR = under("aci"), under("csa"), under("nbr")


def lightweight_factor(group: Group = MATERIALS) -> Any:
    """Shown under every code, so that a change of code never turns it into normal concrete."""
    meaning = _(
        "1 for normalweight concrete, 0.85 for sand-lightweight, 0.75 for all-lightweight. "
        "Below 1, a code that does not cover such concrete is not applicable."
    )
    return number("lambda", _("Lightweight factor"), ONE, 1.0, (0.75, 1), group=group, help=meaning)


def concrete_factor(default: float, when: When) -> Any:
    return factor("gamma_c", _("Partial factor, concrete"), default, (1, 2), when=when)


def steel_factor(default: float, when: When) -> Any:
    return factor("gamma_s", _("Partial factor, steel"), default, (1, 1.5), when=when)


def long_term_factor(when: When) -> Any:
    """α_cc of EN 1992-1-1:2004."""
    return factor("alpha_cc", _("Long-term factor, compression"), 1.0, (0.8, 1), when=when)


def long_term_tension_factor(when: When) -> Any:
    """α_ct of EN 1992-1-1:2004."""
    return factor("alpha_ct", _("Long-term factor, tension"), 1.0, (0.7, 1), when=when)


def loading_age_factor(when: When) -> Any:
    """k_tc of EN 1992-1-1:2023."""
    meaning = _("0.85; or 1.0 if the design load comes no earlier than 3 months after casting.")
    return factor("k_tc", _("Sustained-load factor"), 0.85, (0.7, 1), when=when, help=meaning)


def aci_shear_factor() -> Any:
    return factor("phi", _("Strength reduction factor"), 0.75, (0.5, 1), when=ACI)


def csa_concrete_factor() -> Any:
    return factor("phi_c", _("Resistance factor, concrete"), 0.65, (0.5, 1), when=CSA)


def csa_steel_factor() -> Any:
    return factor("phi_s", _("Resistance factor, steel"), 0.85, (0.5, 1), when=CSA)


def permanent_load_factor(default: float, when: When) -> Any:
    label = _("Factor on permanent load")
    return factor("gamma_G", label, default, (1, 2), group=LOAD_FACTORS, when=when)


def variable_load_factor(default: float, when: When) -> Any:
    label = _("Factor on variable load")
    return factor("gamma_Q", label, default, (1, 2), group=LOAD_FACTORS, when=when)


def national(
    symbol: str,
    label: Text,
    default: float | None,
    limits: tuple[float, float],
    when: When,
    unit: Unit = ONE,
) -> Any:
    """A nationally determined parameter. With no default, the method works it out."""
    meaning = _("The default is the value that CEN recommends. See your national annex.")
    more: dict[str, Any] = {"blank": _("recommended")} if default is None else {}
    return factor(
        symbol, label, default, limits, unit, group=NATIONAL, when=when, help=meaning, **more
    )


def aci_edition(when: When) -> Any:
    return choice(
        _("ACI constants"),
        {"si": _("SI edition"), "us": _("Inch-pound edition")},
        "si",
        group=OPTIONS,
        when=when,
        help=_("The two editions round differently. The units shown do not choose between them."),
    )
