"""Sideways stability: of the member that hangs from its loops, and of its top in service."""

from collections.abc import Callable
from functools import partial

from shearkey.calc import Value, negate, not_required, not_verified, value_of
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.ultimate import Ultimate
from shearkey.elements.pretensioned.modes.catalogue import LIFTING, STABILITY
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.mechanics.span import uniform_sag
from shearkey.standards.pci import lifting
from shearkey.text import _
from shearkey.units import MM, MM4, MM_SPAN, ONE, Quantity

_STEADIER = _("Move the loops inwards, raise them, or widen the top.")
_UNSAID = _("How the member is lifted and braced is not given: see Lifting and stability.")


def _is_slender(code: PretensionedCode, prestress: Prestress) -> bool:
    longest = code.longest_unbraced(prestress.casting.precast.b_top, is_transient=True)
    return not code.member.length <= value_of(longest.value)


def _may_roll(code: PretensionedCode, prestress: Prestress) -> bool:
    return code.member.is_lifted and (_is_slender(code, prestress) or not code.screens_lifting)


def _hanging(code: PretensionedCode, ultimate: Ultimate) -> tuple[lifting.Hanging, Value]:
    c, m, prestress = code.c, code.m, ultimate.prestress
    casting, E = prestress.casting, code.E_c0
    L, g, section = casting.loading.length, casting.loading.g, casting.section
    I_y = c.solved("I_y", casting.precast.profile.I_y, MM4, _("Second moment of area, sideways"))
    # Hung from inside its ends, it rises by no more than if the self-weight spanned the loops.
    bow = c.solved(
        "delta_P,bed",
        ultimate.findings.bow / value_of(E * section.I),
        MM,
        _("Prestress, over the whole length"),
    )
    camber = bow - uniform_sag(g, L - 2 * prestress.lift_point, E * section.I)
    hung = lifting.hanging(
        c,
        L=L,
        a=prestress.lift_point,
        w=g,
        EI_y=E * I_y,
        y_top=m.h - section.y_bottom + m.loop_height,
        camber=c.step("delta_l", camber, MM, _("Camber when lifted")),
        sweep=c.step("e_sw", L / code.sweep.value, MM, _("Sideways bow"), code.sweep.clause),
    )
    return hung, I_y


def _cracks_as_it_tilts(s: CheckedStation) -> None:
    (hung, I_y), M = _hanging(s.code, s.ultimate), s.M_lifted
    top = s.stress("top", "lift", _("when lifted"), s.initial, None, M)
    spare, b_top = s.code.f_ct_early + top, s.casting.precast.b_top
    safety = hung.safety_against_cracking(s.c, spare=spare, M=M, I_y=I_y, b_top=b_top)
    title = _("Cracking as it tilts")
    s.c.check(
        "lifting-tilt",
        title,
        lifting.AGAINST_CRACKING,
        safety,
        ONE,
        lifting.HANGING,
        advice=_STEADIER,
    )


def criteria(
    code: PretensionedCode, prestress: Prestress
) -> list[Callable[[CheckedStation], None]]:
    return [_cracks_as_it_tilts] if _may_roll(code, prestress) else []


def _check_roll(code: PretensionedCode, ultimate: Ultimate) -> None:
    c, prestress, title = code.c, ultimate.prestress, _("Rolling over when lifted")
    if _may_roll(code, prestress):
        safety = _hanging(code, ultimate)[0].safety_against_failure(c)
        c.check(
            "lifting-roll",
            title,
            lifting.AGAINST_FAILURE,
            safety,
            ONE,
            lifting.HANGING,
            advice=_STEADIER,
        )
        return
    clause = code.longest_unbraced(prestress.casting.precast.b_top, is_transient=True).clause
    if code.member.is_lifted:
        c.state(
            "lifting-roll", title, not_required(True, _("The member is stocky enough."), clause)
        )
        return
    reason = _("The member is too slender to be lifted unchecked. Say how it is lifted.")
    c.state("lifting-roll", title, not_verified(_is_slender(code, prestress), reason, clause))
    LIFTING.leave(c, _UNSAID)


def check_stability(code: PretensionedCode, ultimate: Ultimate) -> None:
    _check_roll(code, ultimate)
    c, m, title = code.c, code.m, _("Slenderness in service")
    longest, clause = code.longest_unbraced(
        ultimate.prestress.casting.precast.b_top, is_transient=False
    )
    state = partial(c.state, "slenderness", title)
    if m.is_lifted and m.braced:
        state(not_required(True, _("The top is braced along its length."), clause))
    elif m.L <= longest:
        longest = c.step("L_max", longest, MM_SPAN, _("Longest unbraced span"), clause)
        c.check("slenderness", title, m.L, longest, MM_SPAN, clause, detailing=True)
    elif m.is_lifted:
        reason = _(
            "Unbraced, it may span {most}. Brace its top, or check its buckling elsewhere.",
            most=Quantity(value_of(longest), MM_SPAN),
        )
        state(not_verified(negate(m.L <= longest), reason, clause))
    else:
        STABILITY.leave(c, _UNSAID)
