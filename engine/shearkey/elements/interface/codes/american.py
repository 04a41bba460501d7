"""What ACI 318, CSA A23.3 and AASHTO have alike."""

from abc import ABC

from shearkey.calc import Value, assumption
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.standards.aci318.bar_spacing import aci_clear_gap, aci_inch
from shearkey.text import _


def symbols(demand: str, stress: str, force: str) -> dict[str, str]:
    return {
        "tau_Ed": demand,
        **{"tau_Rd" + end: stress + end for end in ("", ",sf", ",h")},
        **{"V_Rd" + end: force + end for end in ("", ",beam")},
        **{"A_s" + end: "A_vf" + end for end in ("", ",ef", ",min", ",req", ",t")},
        "A_i": "A_cv",
    }


class American(JointCode, ABC):
    f_ck_symbol = "f'_c"
    notation = symbols("v_u", "phi v_n", "phi V_n")
    takes_lightweight = True
    is_american = True
    gap_clause = assumption(_("The clear gap between bars is that of ACI 318 25.2."))

    def clear_gap(self, d_g: Value) -> Value:
        return aci_clear_gap(self.m.bar, d_g, aci_inch(self.member.inch_pound))

    @property
    def has_ties(self) -> bool:
        """Whether the rules for the ties of a composite member apply."""
        return self.member.is_flexural and self.member.has_two_concretes
