"""Failure at every station: in bending, of the tie's anchorage, on cracking, and by crushing."""

from shearkey.calc import Value, negate, not_required, value_of
from shearkey.elements.pretensioned.model.ultimate import SAME_PLACE, DesignStation
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.stresses import MORE_CONCRETE, first_where
from shearkey.standards.terms.limits import Limit
from shearkey.text import _
from shearkey.units import NMM, ONE, N


def flexure(s: DesignStation) -> None:
    M_Ed, M_Rd, clause = s.M_Ed, s.M_Rd, s.ultimate.block.clause
    shows = (*s.available.values(), *s.resistance.balance)
    advice = _("Add strands or bars, or shorten the sleeves.")
    s.c.check("flexure", _("Bending"), M_Ed, M_Rd, NMM, clause, shows=shows, advice=advice)


def tie(s: DesignStation) -> Value:
    is_required, F_Ed, F_Rd = s.tie_is_required, s.tie_force, s.tie_resistance
    unless = [not_required(negate(is_required), _("The design moment does not crack the soffit."))]
    advice = _("Add bars at the ends, shorten the sleeves, or steepen the struts.")
    if s.edition.tie_starts() is not None and not s.prestress.member.stirrup_share:
        advice = _("Enter θ and the stirrups' share from your shear design, then add end bars.")
    title, clause = _("Anchorage of the tie"), s.edition.tie_clause
    s.c.check("anchorage", title, F_Ed, F_Rd, N, clause, unless=unless, advice=advice)
    return first_where(is_required, F_Ed / F_Rd, s.soffit_at_failure)


def least_resistance(code: PretensionedCode, s: DesignStation) -> None:
    M_min, clause = code.least_moment(s.at, s.section.W_bottom, s.precompression, s.M_Ed)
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
