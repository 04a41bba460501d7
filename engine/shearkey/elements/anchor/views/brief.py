"""Its size and steel, for the project's table."""

from shearkey.elements.anchor.inputs import Anchorage
from shearkey.member.captions import bars_caption
from shearkey.member.element import Brief
from shearkey.text import _
from shearkey.units import MM, Quantity


def brief(base: Anchorage) -> Brief:
    anchors = bars_caption(len(base.plan().anchors), base.d, is_rebar=False)
    steel = [_("{anchors}, {h_ef} deep", anchors=anchors, h_ef=Quantity(base.h_ef, MM))]
    steel += [bars_caption(base.legs_N, base.bar_N)] if base.tension_bars else []
    steel += [bars_caption(base.legs_V, base.bar_V)] if base.shear_bars != "none" else []
    return Brief((base.b_x, base.b_y, base.t_fix), tuple(steel))
