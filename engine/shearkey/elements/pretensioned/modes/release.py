"""The young concrete's stresses: at release, and when the member is lifted and stored."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from shearkey.calc import Value, assumption, maximum, negate, not_required
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import Face, Station
from shearkey.elements.pretensioned.modes.station import first_where
from shearkey.elements.pretensioned.modes.stresses import check_concrete
from shearkey.mechanics.outline import top_tension_force
from shearkey.standards.terms.limits import Limit
from shearkey.text import Text, _
from shearkey.units import MM2, MPA

_TOP_BARS = assumption(_("The top bars run the whole length, and are anchored at the ends."))
_LESS = _("Debond some strands, add top strands, or release at a higher strength.")


class Stage(NamedTuple):
    """The id and the title of each of its checks."""

    is_handled: bool
    compression: tuple[str, Text]
    tension: tuple[str, Text]
    steel: tuple[str, Text]
    soffit: tuple[str, Text]

    def stress(self, s: Station, face: Face) -> Value:
        """With the least sagging moment."""
        return s.when_handled(face) if self.is_handled else s.at_release(face)


RELEASE = Stage(
    False,
    ("release-compression", _("Compression at release")),
    ("release-tension", _("Top tension at release")),
    ("top-steel", _("Top steel at release")),
    ("release-soffit", _("Soffit tension at release")),
)
HANDLING = Stage(
    True,
    ("lifting-compression", _("Compression in handling")),
    ("lifting-tension", _("Top tension in handling")),
    ("lifting-top-steel", _("Top steel in handling")),
    ("lifting-soffit", _("Soffit tension in handling")),
)


def stages(member: Pretensioned) -> tuple[Stage, ...]:
    return (RELEASE, HANDLING) if member.is_lifted else (RELEASE,)


def compression(stage: Stage, s: Station) -> None:
    top = s.when_handled("top", sags_most=True) if stage.is_handled else s.at_release("top")
    stress = s.c.step(
        "sigma_c0", maximum(stage.stress(s, "bot"), top), MPA, _("Largest compressive stress")
    )
    check_concrete(s.c, *stage.compression, stress, s.release_limits[0], _LESS)


def _tension(s: Station, symbol: str, stress: Value) -> Value:
    return s.c.step(symbol, maximum(-stress, 0), MPA, _("Tensile stress"))


def tension(stage: Stage, s: Station) -> Value:
    top, limit = stage.stress(s, "top"), s.release_limits[1]
    pull = _tension(s, "sigma_t0", top)
    reason = _("The top cracks, so the check of the top steel takes the place of this one.")
    is_absolute = s.prestress.release.is_absolute or s.prestress.member.is_hollow_core
    waived = [] if is_absolute else [not_required(pull > limit.value, reason)]
    check_concrete(s.c, *stage.tension, pull, limit, _LESS, *waived)
    return -top / limit.value


def _top_steel(stage: Stage, s: Station) -> Value:
    c, m, release, top = s.c, s.prestress.m, s.prestress.release, stage.stress(s, "top")
    force = top_tension_force(s.at, s.casting.outline, m.h, top, stage.stress(s, "bot"))
    stress, clause = release.steel_stress
    needed = c.step("A_s,req", force / stress, MM2, _("Top steel required"), clause)
    bearable = release.steel_from if release.at_ends is None else s.release_limits[1].value
    is_needed = negate(-top <= bearable)
    area = c.step("A_s,top", m.bar_area(m.n_top, m.bar_top), MM2, _("Area of top bars"), _TOP_BARS)
    unless = [not_required(negate(is_needed), _("The concrete can take the tension alone."))]
    c.check(*stage.steel, needed, area, MM2, clause, unless=unless, advice=_("Add top bars."))
    return first_where(is_needed, needed, top)


def _soffit(stage: Stage, s: Station) -> Value:
    """Self-weight can outdo a light or much debonded prestress."""
    release, scatter = s.prestress.release, s.prestress.scatter
    tag, name, M = "0,inferior", _("at release"), s.losses.statics.M_release
    if stage.is_handled:
        tag, name, M = "h,inferior", _("in handling"), s.handling_moments[1]
    stress = s.stress("bot", tag, name, s.initial, scatter[0] if scatter else None, M)
    limit = Limit(release.steel_from or release.tension.value, release.tension.clause)
    advice = _("Add strands, or shorten the sleeves.")
    check_concrete(s.c, *stage.soffit, _tension(s, "sigma_t0,bot", stress), limit, advice)
    return -stress


def criteria(member: Pretensioned) -> list[Callable[[Station], "Value | None"]]:
    """A hollow-core unit has no top bars, so its top must not crack."""
    checks: list[Callable[[Stage, Station], Value | None]] = [
        compression,
        tension,
        _top_steel,
        _soffit,
    ]
    if member.is_hollow_core:
        checks.remove(_top_steel)
    return [partial(check, stage) for stage in stages(member) for check in checks]
