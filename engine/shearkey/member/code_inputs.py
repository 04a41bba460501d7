"""Inputs and groups that several elements declare alike."""

from collections.abc import Callable
from typing import Any

from shearkey.inputs import MATERIALS, OPTIONS, Group, Inputs, choice, factor, is_american, number
from shearkey.text import Text, _
from shearkey.units import MM_SMALL, ONE, Unit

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
    """Below 1 it shows under every code: a change of code never makes it normal concrete."""
    meaning = _(
        "1 for normalweight concrete, 0.85 for sand-lightweight, 0.75 for all-lightweight. "
        "Below 1, a code that does not cover such concrete is not applicable."
    )
    return number(
        "lambda",
        _("Lightweight factor"),
        ONE,
        1.0,
        (0.75, 1),
        group=group,
        help=meaning,
        when=lambda inputs: is_american(inputs.code) or inputs.lambda_ < 1,
    )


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


def cover_deviation(when: When = EN) -> Any:
    meaning = _(
        "Added to the least cover. Less than 10 mm needs a quality system that measures the cover."
    )
    label = _("Allowance for deviation of the cover")
    return factor(
        "Delta c_dev",
        label,
        10.0,
        (0, 10),
        MM_SMALL,
        group=NATIONAL,
        when=when,
        help=meaning,
        follows="delta_c_dev",
        clause="4.4.1.3",
    )


def aci_edition(when: When, group: Group = OPTIONS) -> Any:
    return choice(
        _("ACI constants"),
        {"si": _("SI edition"), "us": _("Inch-pound edition")},
        "si",
        group=group,
        when=when,
        follows="aci_edition",
        help=_("The two editions round differently. The units shown do not choose between them."),
    )
