"""From the loads entered to the V and H that a method designs for."""

from shearkey.calc import Calc, Clause, Value, assumption, maximum, minimum, not_verified
from shearkey.elements.corbel.inputs import BEARINGS, PRODUCTION, Loads
from shearkey.elements.corbel.publications import MACHADO_PIMENTA
from shearkey.elements.corbel.section import Section
from shearkey.standards.aci318 import ACI318
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.nbr9062 import NBR9062
from shearkey.text import _
from shearkey.units import ONE, N, Quantity

EN_NO_LEAST_H = EN2004.unverified("J.3", _("The code sets no least horizontal force."))
_LEAST_H = assumption(
    _("H is not taken below the least H/V entered (0.2 is usual), and an inward H counts as zero.")
)
_GAMMA_N_IN_PLACE = assumption(_("γn is 1.2 for a corbel cast in place (NBR 6118 22.2)."))
_USUAL_H_RATIO = 0.2
_H_RATIO_OF_BEARING = {
    "dry": 0.8, "mortar": 0.5, "elastomer": 0.16, "ptfe": 0.08, "steel": 0.25,
    "concrete-steel": 0.4,
}  # fmt: skip
_VERTICAL = _("Design vertical load")


def en_actions(c: Calc, s: Section, loads: Loads) -> tuple[Value, Value]:
    f = c.symbols(loads)
    c.note(EN_NO_LEAST_H)
    V = c.step("V_Ed", f.V, N, _VERTICAL)
    return V, _horizontal(c, s, "H_Ed", f.H, _least_by_ratio(c, s, V), _LEAST_H)


def aci_actions(c: Calc, s: Section, loads: Loads) -> tuple[Value, Value]:
    f = c.symbols(loads, s.u)
    V = c.step("V_u", f.V, s.u.force, _VERTICAL)
    least = _least_by_ratio(c, s, V)
    if s.m.R_sustained is not None:
        least = maximum(least, aci_restraint(c, s, s.m.R_sustained))
    return V, _horizontal(c, s, "N_uc", f.H, least, _LEAST_H)


def aci_restraint(c: Calc, s: Section, R_sustained: Value) -> Value:
    force, clause = 0.2 * R_sustained, ACI318("16.2.2.3", 2)
    if s.m.H_slip is not None:
        force, clause = minimum(force, s.m.H_slip), ACI318("16.2.2.4", 1)
    return c.step("N_pad", 1.6 * force, s.u.force, _("Restraint of a bearing pad"), clause)


def nbr_actions(c: Calc, s: Section, loads: Loads) -> tuple[Value, Value]:
    member, clause = s.member, NBR9062("7.3.9", 2)
    if member.production == "in-place":
        V, H = _magnified(c, s, loads, 1.2, _GAMMA_N_IN_PLACE)
    else:
        factors = (1.0, 1.1) if member.production == "factory" else (1.1, 1.2)
        gamma_n = factors[0] if member.permanent_dominant else factors[1]
        V, H = _magnified(c, s, loads, gamma_n, NBR9062("7.3.1.1", 2))
    if member.bearing == "restrained":
        reason = _("A welded or grouted bearing needs H from an analysis of the structure.")
        c.state("restraint", _("Horizontal force"), not_verified(H <= 0, reason, clause))
    if member.bearing not in _H_RATIO_OF_BEARING:
        warning = _("H is taken from your analysis. It is below the 0.16 V of an elastomeric pad.")
        c.note(warning, H < _H_RATIO_OF_BEARING["elastomer"] * V)
        return V, _horizontal(c, s, "H_d", H, 0, clause)
    title = _("Least H/V: {bearing}", bearing=BEARINGS[member.bearing])
    k_H = c.step("k_H", _H_RATIO_OF_BEARING[member.bearing], ONE, title, clause)
    return V, _horizontal(c, s, "H_d", H, k_H * V, clause)


def machado_pimenta_actions(c: Calc, s: Section, loads: Loads) -> tuple[Value, Value]:
    in_factory, elsewhere = (1.2, 1.3) if s.member.stitches else (1.5, 1.6)
    gamma_n = in_factory if s.member.production == "factory" else elsewhere
    V, H = _magnified(c, s, loads, gamma_n, MACHADO_PIMENTA("5 d)", 1))
    return V, _horizontal(c, s, "H_d", H, _least_by_ratio(c, s, V), MACHADO_PIMENTA("(29)", 1))


def _magnified(
    c: Calc, s: Section, loads: Loads, factor: float, clause: Clause
) -> tuple[Value, Value]:
    f = c.symbols(loads)
    if s.member.gamma_n_included:
        c.note(_("The loads are taken to include γn, so it is not applied again."))
        return c.step("V_d", f.V, N, _VERTICAL), f.H
    title = _("Additional factor: {production}", production=PRODUCTION[s.member.production])
    gamma_n = c.step("gamma_n", factor, ONE, title, clause)
    return c.step("V_d", gamma_n * f.V, N, _VERTICAL), gamma_n * f.H


def _least_by_ratio(c: Calc, s: Section, V: Value) -> Value:
    ratio = s.member.least_H_ratio
    if ratio < _USUAL_H_RATIO:
        c.note(_("The least H/V has been lowered from 0.2 to {ratio}.", ratio=Quantity(ratio, ONE)))
    return s.m.least_H_ratio * V


def _horizontal(c: Calc, s: Section, symbol: str, H: Value, least: Value, clause: Clause) -> Value:
    title = _("Design horizontal load, not below its least value")
    return c.step(symbol, maximum(H, least), s.u.force, title, clause)
