"""An anchor's stress area and head. They follow the diameter unless they are typed."""

from shearkey.calc import PI, Calc, Value, assumption
from shearkey.elements.anchor.inputs import Anchorage, bolts
from shearkey.member.code_inputs import ACI
from shearkey.text import _
from shearkey.units import IN, MM, MM2, FormulaUnits, convert

_COARSE_THREAD = assumption(
    _("The diameter is no standard size; the coarse pitch of the next metric size is taken.")
)
_USUAL_HEAD = assumption(
    _("The head is in proportion to the diameter. Specify one that is no smaller.")
)


def stress_area(c: Calc, member: Anchorage, d: Value, units: FormulaUnits) -> Value:
    symbol, title = "A_se" if ACI(member) else "A_s", _("Stress area")
    if member.anchor_type == "welded-stud":
        return c.step(symbol, PI * d**2 / 4, units.area, title)
    if tabulated := bolts.metric_area(member.d):
        title = _("Stress area of an M{size} thread", size=round(member.d))
        return c.step(symbol, convert(tabulated, MM2, units.area), units.area, title)
    if threads := bolts.threads_per_inch(member.d):
        pitch, depth, clause = convert(1 / threads, IN, units.length), 0.9743, None
    else:
        pitch = convert(bolts.coarse_pitch(member.d), MM, units.length)
        depth, clause = 0.9382, _COARSE_THREAD
    P = c.step("P", pitch, units.length, _("Thread pitch"), clause)
    return c.step(symbol, PI * (d - depth * P) ** 2 / 4, units.area, title)


def head(c: Calc, m: Anchorage, units: FormulaUnits) -> tuple[Value, Value]:
    """Size and thickness."""
    size, thickness = m.head_proportions
    d_h = size * m.d
    if m.head_allowance:
        d_h = d_h + convert(m.head_allowance, MM, units.length)
    return (
        m.d_h or c.step("d_h", d_h, units.length, _("Head size"), _USUAL_HEAD),
        m.t_h or c.step("t_h", thickness * m.d, units.length, _("Head thickness"), _USUAL_HEAD),
    )
