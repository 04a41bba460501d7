"""Its size and steel, for the project's table."""

from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.stirrups import stirrup_mark
from shearkey.inputs import fields_of
from shearkey.member.captions import bars_caption
from shearkey.member.element import Brief


def brief(beam: Beam) -> Brief:
    steel = [bars_caption(beam.n_bottom, beam.bar_bottom)] if beam.n_bottom else []
    if beam.has_stirrups:
        is_zoned = fields_of(Beam)["zones"].applies(beam)
        steel.append(stirrup_mark(beam, min(zone.s for zone in beam.zones) if is_zoned else beam.s))
    return Brief((beam.b_w, beam.h), tuple(steel))
