"""Its size and steel, for the project's table."""

from shearkey.elements.interface.inputs import Joint
from shearkey.member.captions import bars_caption, spaced
from shearkey.member.element import Brief


def brief(joint: Joint) -> Brief:
    steel = (spaced(bars_caption(joint.legs, joint.bar), joint.s),) if joint.legs else ()
    return Brief((joint.b, joint.L), steel)
