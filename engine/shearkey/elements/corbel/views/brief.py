"""Its size and steel, for the project's table."""

from shearkey.elements.corbel.inputs import Corbel
from shearkey.member.captions import bars_caption
from shearkey.member.element import Brief


def brief(corbel: Corbel) -> Brief:
    steel = [bars_caption(corbel.bars, corbel.bar)]
    steel += [bars_caption(corbel.stitches, corbel.stirrup)] if corbel.stitches else []
    return Brief((corbel.b, corbel.h, corbel.L), tuple(steel))
