"""The nationally determined parameters of shear, for every member with a web."""

from typing import Any

from shearkey.inputs import Record, factor
from shearkey.member.code_inputs import (
    EN,
    EN_2004,
    NATIONAL,
    When,
)
from shearkey.text import Text, _
from shearkey.units import MM, ONE, Unit

_RULE = _("Left as it is, it has the recommended value or follows the rule of the national annex.")


def _national(
    key: str,
    clause: str,
    symbol: str,
    label: Text,
    default: float | None,
    limits: tuple[float, float],
    when: When = EN_2004,
    unit: Unit = ONE,
) -> Any:
    more: dict[str, Any] = {"blank": _("automatic")} if default is None else {}
    return factor(
        symbol,
        label,
        default,
        limits,
        unit,
        group=NATIONAL,
        when=when,
        follows=key,
        clause=clause,
        help=_RULE,
        **more,
    )


class ShearParameters(Record):
    C_Rd_c: float | None = _national(
        "C_Rd_c", "6.2.2(1)", "C_Rd,c", _("Factor of VRd,c"), None, (0.05, 0.2)
    )
    k_1: float = _national(
        "shear_k_1", "6.2.2(1)", "k_1", _("Factor on axial stress"), 0.15, (0.05, 0.3)
    )
    k_min: float = _national("k_min", "6.2.2(1)", "k_min", _("Factor of vmin"), 0.035, (0, 0.06))
    nu: float | None = _national(
        "shear_nu", "6.2.2(6)", "nu", _("Web strength factor"), None, (0.2, 0.8)
    )
    nu_1: float | None = _national(
        "nu_1", "6.2.3(3)", "nu_1", _("Strut strength factor"), None, (0.2, 0.8)
    )
    alpha_cw: float | None = _national(
        "alpha_cw", "6.2.3(3)", "alpha_cw", _("Chord stress factor"), None, (0.1, 1.25)
    )
    cot_theta_min: float = _national(
        "cot_theta_min", "6.2.3(2)", "cot theta_low", _("Lowest cot θ"), 1.0, (1, 2)
    )
    cot_theta_max: float = _national(
        "cot_theta_max", "6.2.3(2)", "cot theta_lim", _("Highest cot θ"), 2.5, (1, 3), EN
    )
    k_rho: float = _national(
        "k_rho", "9.2.2(5)", "k_rho", _("Factor of minimum stirrups"), 0.08, (0.04, 0.2), EN
    )
    k_along: float = _national(
        "k_along", "9.2.2(6)", "k_sl", _("Spacing along, times d"), 0.75, (0.25, 1), EN
    )
    k_across: float = _national(
        "k_across", "9.2.2(8)", "k_st", _("Spacing across, times d"), 0.75, (0.25, 1.5), EN
    )
    s_across_cap: float = _national(
        "s_across_cap", "9.2.2(8)", "s_t,lim", _("Spacing across, at most"), 600, (200, 800), EN, MM
    )
