"""The top of the member in service, which the prestress and the overhangs put in tension."""

from collections.abc import Callable
from functools import partial

from shearkey.calc import Value, assumption, maximum, minimum, negate, not_required, value_of, where
from shearkey.elements.pretensioned.model.ultimate import DesignStation
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.station import first_where
from shearkey.mechanics.outline import top_tension_force
from shearkey.standards.terms.limits import PERMANENT, Limit
from shearkey.text import _
from shearkey.units import MM, MM2, MPA, NMM

_OVERHANG = assumption(
    _("The overhangs carry the design line load. It does not relieve the moment in the span.")
)
_CRACKED_TOP = assumption(_("A top that cracks in service needs bars as it would at release."))


def steel_in_service(s: DesignStation) -> Value:
    c, m, release = s.c, s.prestress.m, s.prestress.release
    top, soffit = (s.in_service(face, PERMANENT, upper=True) for face in ("top", "bot"))
    w = s.casting.loading.line_load(s.edition.design_loads)
    hogging = where(s.u <= m.overhang, w * s.u**2 / 2, 0.0)
    M_a = c.step("M_a", hogging, NMM, _("Hogging moment of the overhang"), _OVERHANG)
    top = c.step("sigma_top,a", top - M_a / s.section.W_top, MPA, _("Top stress with it"))
    soffit = soffit + M_a / s.section.W_bottom
    force = top_tension_force(s.at, s.casting.outline, m.h, top, soffit)
    title = _("Top steel required")
    needed = c.step("A_s,req", force / release.steel_stress.value, MM2, title, _CRACKED_TOP)
    area = c.step("A_s,top", m.bar_area(m.n_top, m.bar_top), MM2, _("Area of top bars"))
    cracks = negate(-top <= s.edition.f_ct)
    unless = [not_required(negate(cracks), _("The concrete can take the tension alone."))]
    title, advice = _("Top steel in service"), _("Add top bars.")
    c.check(
        "top-steel-service", title, needed, area, MM2, _CRACKED_TOP, unless=unless, advice=advice
    )
    return first_where(cracks, needed, top)


def _decompression(margin: Limit, s: DesignStation) -> None:
    """With no variable load, from where the highest row is fully transferred."""
    c, h = s.c, s.prestress.m.h
    row = max(s.casting.rows, key=lambda each: value_of((each.rise or 0) - each.d))
    top, soffit = (s.in_service(face, PERMANENT, upper=True) for face in ("top", "bot"))
    title = _("Height of the highest strands, with the compressed concrete above them")
    needed = c.step(
        "y_req", minimum(h - s.losses.d(row) + margin.value, h), MM, title, margin.clause
    )
    height = where(top >= 0, h, h * maximum(soffit, 0) / (soffit - top))
    height = c.step("y_0", height, MM, _("Height of the compressed concrete"))
    is_near = value_of(s.embedment(row) < s.prestress.bonds[row.index].transfer.long)
    unless = [not_required(is_near, _("The strands are not yet fully transferred."))]
    c.check(
        "top-decompression",
        _("Decompression at the top strands"),
        needed,
        height,
        MM,
        margin.clause,
        unless=unless,
        detailing=True,
        advice=_("Debond some lower strands, or lower the top ones."),
    )


def decompression_criteria(code: PretensionedCode) -> list[Callable[[DesignStation], None]]:
    has_top_strands = any((row.y_end or row.y) > code.member.h / 2 for row in code.member.strands)
    margin = code.compressed_cover()
    return [partial(_decompression, margin)] if margin and has_top_strands else []
