"""Across the member: a flange that reaches out from its web, and the walls of hollow cores."""

from shearkey.calc import assumption, not_verified, value_of
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.model.loading import Effects
from shearkey.elements.pretensioned.modes.catalogue import ACROSS, PUNCHING
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.standards.en1168 import webs
from shearkey.text import _
from shearkey.units import MM, MPA

_THINNEST_REINFORCED = 40
_SPREAD = assumption(
    _("Across the member, the line loads are spread over the top, and each flange is a cantilever.")
)


def _check_cores(code: PretensionedCode) -> None:
    c, m, beam = code.c, code.m, code.member
    reason = _(
        "The rules for hollow-core hold for slabs up to 500 mm deep, with two cores or more and "
        "at least as wide as deep. Enter this member as a box, with stirrups."
    )
    is_beyond = not (beam.h <= min(webs.DEEPEST, beam.b_top) and beam.cores > 1)
    c.state("core-range", _("Range of hollow-core"), not_verified(is_beyond, reason, webs.RANGE))
    _x, y, _width, height = layout.cores(beam)[0]
    web = c.solved("b_web", layout.narrowest_web(beam), MM, _("Width of one web"))
    flange = c.solved("h_f", min(y, beam.h - y) - height / 2, MM, _("Thinnest flange"))
    advice = _("Use smaller cores or smaller aggregate.")
    for id, title, least, given in (
        ("core-web", _("Web between the cores"), webs.thinnest_web(c, m.h, m.d_g), web),
        ("core-flange", _("Flange at the cores"), webs.thinnest_flange(c, m.h, m.d_g), flange),
    ):
        c.check(id, title, least, given, MM, webs.THICKNESS, detailing=True, advice=advice)


def _check_outstand(code: PretensionedCode) -> None:
    c, m, beam, title = code.c, code.m, code.member, _("Bending of the flange")
    if not (cantilevers := layout.cantilevers(beam)):
        return
    reach, thickness = max(cantilevers, key=lambda each: each[0] / each[1])
    top = max(layout.width_at(beam, beam.h), (beam.b_topping or 0) * beam.has_topping)
    a = c.solved("a_f", reach, MM, _("Reach of the flange"))
    t = c.solved("h_f", thickness, MM, _("Its thickness"))
    b = c.solved("b_f", top, MM, _("Width of the top"))
    own = m.unit_weight * t + m.g_bare / b if beam.has_topping else m.unit_weight * t
    load = max(code.design_loads.rule(Effects(own, m.g_2 / b, m.q / b)), key=value_of)
    stress = c.step("sigma_fl", 3 * load * (a / t) ** 2, MPA, _("Tensile stress"), _SPREAD)
    if stress <= code.f_ct:
        c.check("flange-bending", title, stress, code.f_ct, MPA, _SPREAD, detailing=True)
        return
    reason = _("The design loads crack the flange, and it is too thin to hold steel across it.")
    if thickness < _THINNEST_REINFORCED:
        c.state("flange-bending", title, not_verified(True, reason))
    ACROSS.leave(c, _("The design loads crack the flange. Design the steel across it."))


def check_across(code: PretensionedCode) -> None:
    if code.member.is_hollow_core:
        _check_cores(code)
    else:
        _check_outstand(code)
    if code.member.may_be_punched:
        PUNCHING.leave(code.c, _("Point loads are taken as shared by all webs alike."))
