"""Its size and steel, for the project's table."""

from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.member.captions import bars_caption
from shearkey.member.element import Brief
from shearkey.text import _


def brief(member: Pretensioned) -> Brief:
    strands = _("Strands: {count}", count=sum(row.count for row in member.strands))
    bars = (bars_caption(row.count, row.bar) for row in member.bars)
    return Brief((member.b_w, member.h, member.L), (strands, *bars))
