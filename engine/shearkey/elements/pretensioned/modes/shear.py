"""The web at every station: its resistance, its crushing, and the rules for its stirrups."""

from collections.abc import Callable

from shearkey.calc import Override, negate, not_required, value_of
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.elements.pretensioned.modes.stresses import MORE_CONCRETE
from shearkey.text import Text, _
from shearkey.units import MM, MM2_PER_MM, N

_SHEAR = _("Shear")


def _near_support(s: CheckedStation) -> Override:
    return not_required(s.is_before(s.first_section), _("The load goes straight to the support."))


def _waivers(s: CheckedStation) -> list[Override]:
    return [_near_support(s), *filter(None, [s.shear.least.waiver])]


def resistance(s: CheckedStation, id: str = "shear", title: Text = _SHEAR) -> None:
    advice = (
        _("Add stirrups, or deepen the section.")
        if not s.code.member.is_hollow_core
        else MORE_CONCRETE
    )
    s.c.check(
        id,
        title,
        s.V_web,
        s.shear.V_Rd,
        N,
        s.shear.clause,
        unless=[_near_support(s)],
        advice=advice,
    )


def _crushing(s: CheckedStation) -> None:
    unless = [not_required(s.is_before(s.edge), _("The load goes straight to the support."))]
    most, clause = s.shear.V_Rd_max, s.shear.strut_clause
    s.c.check(
        "web-crushing",
        _("Web crushing"),
        s.V_web,
        most,
        N,
        clause,
        unless=unless,
        advice=MORE_CONCRETE,
    )


def _minimum(s: CheckedStation) -> None:
    (least, clause, _waiver), title = s.shear.least, _("Minimum stirrups")
    s.c.check(
        "minimum-stirrups",
        title,
        least,
        s.a_w,
        MM2_PER_MM,
        clause,
        unless=_waivers(s),
        detailing=True,
    )


def _spacing(s: CheckedStation) -> None:
    most, title = s.shear.spacings, _("Stirrup spacing")
    s.c.check(
        "stirrup-spacing",
        title,
        s.s,
        most.along,
        MM,
        most.clause_along,
        unless=_waivers(s),
        detailing=True,
    )


def _legs(s: CheckedStation) -> None:
    member, most, title = s.code.member, s.shear.spacings, _("Spacing of the legs")
    inside = layout.narrowest_web(member) - 2 * member.cover - member.stirrup
    gap = s.c.solved("s_t", max(inside, 0) / max(member.legs // member.webs - 1, 1), MM, title)
    s.c.check(
        "stirrup-legs",
        title,
        gap,
        most.across,
        MM,
        most.clause_across,
        unless=_waivers(s),
        detailing=True,
    )


def _cut_bars(s: CheckedStation) -> None:
    member = s.code.member
    cuts = [row.length for row in member.bars if row.length and layout.is_low(member, row.y)]
    is_cut = sum(abs(value_of(s.u) - cut) < 1e-2 for cut in cuts) > 0
    is_pulled = is_cut & (s.soffit_at_failure < 0)
    s.c.check(
        "bar-cutoff",
        _("Shear where bars stop"),
        s.V_web,
        2 / 3 * s.shear.V_Rd,
        N,
        s.code.cut_bars_clause,
        unless=[not_required(negate(is_pulled), _("No bar stops in a tension zone."))],
        detailing=True,
        advice=_("Add stirrups, or run the bars the whole length."),
    )


def criteria(code: PretensionedCode) -> list[Callable[[CheckedStation], None]]:
    member = code.member
    if not member.knows_stirrups:
        return [_crushing]
    listed: list[Callable[[CheckedStation], None]] = [
        resistance,
        _crushing,
        _minimum,
        *([_spacing] if member.has_stirrups else []),
    ]
    listed += [_legs] if member.has_stirrups and code.limits_legs else []
    has_cuts = any(row.length for row in member.bars)
    return listed + ([_cut_bars] if has_cuts and code.cut_bars_clause else [])
