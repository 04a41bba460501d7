"""The bearing: its pressure, and the length by which the member sits on its support."""

from contextlib import nullcontext

from shearkey.calc import Place, assumption, maximum, minimum
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.inputs.site import NOT_GIVEN
from shearkey.elements.pretensioned.model.loading import Statics
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.modes.catalogue import BEARING
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.text import _
from shearkey.units import MM, MPA, N

_AT_THE_FACE = assumption(
    _("The bearing reaches the face of its support, whose own strength is checked elsewhere.")
)


def check_bearing(code: PretensionedCode, prestress: Prestress) -> None:
    c, m, beam, loading = code.c, code.m, code.member, prestress.casting.loading
    is_given, loads = beam.support != NOT_GIVEN, code.design_loads
    ends = [(Place(c, ",A", _("left bearing")), m.overhang)]
    if beam.point_loads:  # just beyond the bearing, so that a load right on it counts
        ends.append((Place(c, ",B", _("right bearing")), m.overhang + m.L + 1e-3))
    shear = maximum(*(Statics(loading, at, x).shear(loads) for at, x in ends))
    R = c.step("R_Ed", shear + loading.line_load(loads) * m.overhang, N, _("Design reaction"))
    length = minimum(m.bearing, 2 * m.overhang) if is_given else 2 * m.overhang
    l_b = c.step("l_b,ef", length, MM, _("Length in contact"), _AT_THE_FACE)
    width = c.solved("b_0", layout.width_at(beam, 0), MM, _("Width of the soffit"))
    if is_given and m.bearing_width is not None:
        width = minimum(m.bearing_width, width)
    stress = c.step("sigma_b", R / (l_b * width), MPA, _("Pressure on the bearing"))
    with nullcontext() if is_given else c.at_best():
        most, clause = code.bearing_strength()
        advice = _("Use a longer or wider bearing.")
        c.check("bearing", _("Bearing pressure"), stress, most, MPA, clause, advice=advice)
        if least := code.least_seat(stress, l_b):
            seat = c.step("a_seat", m.overhang + l_b / 2, MM, _("Seat"), _AT_THE_FACE)
            c.check(
                "seat", _("Length of the seat"), least.value, seat, MM, least.clause, detailing=True
            )
            if least.net is not None:
                title = _("Length in contact")
                c.check("seat-contact", title, least.net, l_b, MM, least.clause, detailing=True)
    if not is_given:
        BEARING.leave(c, _("The supports are not given: see Supports."))
