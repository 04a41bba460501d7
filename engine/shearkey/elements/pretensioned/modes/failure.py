"""Failure at every station: in bending, of the tie's anchorage, on cracking, and by crushing."""

from shearkey.calc import Value, negate, not_required, value_of
from shearkey.elements.pretensioned.model.ultimate import SAME_PLACE, DesignStation
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.station import CheckedStation, first_where
from shearkey.elements.pretensioned.modes.stresses import MORE_CONCRETE
from shearkey.standards.terms.limits import Limit
from shearkey.text import Text, _
from shearkey.units import NMM, ONE, N

_MORE_TIE = _(
    "Add bars at the ends, shorten the sleeves, or steepen the struts with more stirrups."
)
_BENDING = _("Bending")


def flexure(s: CheckedStation, id: str = "flexure", title: Text = _BENDING) -> None:
    M_Ed, M_Rd, clause = s.M_Ed, s.M_Rd, s.ultimate.block.clause
    shows = (*s.available.values(), *s.resistance.balance)
    advice = _("Add strands or bars, or shorten the sleeves.")
    s.c.check(id, title, M_Ed, M_Rd, NMM, clause, shows=shows, advice=advice)


def tie(s: CheckedStation) -> Value:
    is_required, F_Ed, F_Rd = s.tie_is_required, s.tie_force, s.tie_resistance
    unless = [not_required(negate(is_required), _("The design moment does not crack the soffit."))]
    title, clause = _("Anchorage of the tie"), s.edition.tie_clause
    s.c.check("anchorage", title, F_Ed, F_Rd, N, clause, unless=unless, advice=_MORE_TIE)
    return first_where(is_required, F_Ed / F_Rd, s.soffit_at_failure)


def end_tie(s: CheckedStation) -> None:
    unless = [
        not_required(not s.has_end_tie, _("The design shear does not crack the web.")),
        not_required(
            negate(s.end_tie_is_required), _("The anchorage of the tie covers this section.")
        ),
    ]
    title, clause = _("Tie at the bearing"), s.code.end_tie_clause
    s.c.check(
        "bearing-tie",
        title,
        s.end_tie_force,
        s.tie_resistance,
        N,
        clause,
        unless=unless,
        advice=_MORE_TIE,
    )


def least_moment(s: CheckedStation) -> Limit:
    W, composite, staged = s.section.W_bottom, s.casting.composite, None
    if composite:
        W, staged = composite.W_bottom, s.losses.statics.M_bare * (composite.W_bottom / W - 1)
    return s.code.least_moment(s.at, W, s.precompression, s.M_Ed, staged)


def least_resistance(code: PretensionedCode, s: CheckedStation) -> None:
    M_min, clause = least_moment(s)
    x_peak, unless = s.ultimate.findings.x_peak, []
    if not code.least_moment_everywhere and x_peak is not None:
        is_elsewhere = abs(value_of(s.x) - x_peak) > SAME_PLACE
        unless = [not_required(is_elsewhere, _("It is checked at the peak moment."))]
    id, title = "minimum-steel", _("Strength after cracking")
    advice = _("Add bars or strands near the soffit.")
    s.c.check(id, title, M_min, s.M_Rd, NMM, clause, unless=unless, detailing=True, advice=advice)


def ductility(limit: Limit, s: DesignStation) -> None:
    title, (most, clause) = _("Relative depth of the neutral axis"), limit
    xi = s.c.step("xi", s.resistance.x_n / s.ultimate.d_p, ONE, title)
    title = _("Ductility")
    s.c.check("ductility", title, xi, most, ONE, clause, detailing=True, advice=MORE_CONCRETE)
