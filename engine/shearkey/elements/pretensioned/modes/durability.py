"""Cover to the strands, the bars and the stirrups, and the class of the concrete."""

from contextlib import nullcontext

import numpy as np

from shearkey.calc import Value, value_of
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.modes.catalogue import DURABILITY
from shearkey.elements.pretensioned.modes.edition import PretensionedCode, Steel
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.standards.terms.limits import FULL
from shearkey.text import Text, _
from shearkey.units import MM, MM_SMALL, MPA


def _opens(surveyed: MemberSurvey) -> bool:
    """Whether the soffit cracks, and the lasting loads do not close it again."""
    s, code = surveyed.stations, surveyed.code
    cracks = -s.in_service("bot", FULL) > code.f_ct
    return bool(np.any(value_of(cracks) & value_of(s.in_service("bot", code.sustained) < 0)))


def check_durability(code: PretensionedCode, surveyed: MemberSurvey) -> None:
    c, m, beam, opens = code.c, code.m, code.member, _opens(surveyed)

    def check(id: str, title: Text, steel: Steel, diameter: Value, cover: Value) -> None:
        least, clause = code.durable_cover(steel, diameter, opens)
        c.check(id, title, least, cover, MM, clause, detailing=True)

    if weakest := code.weakest_concrete():
        title = _("Concrete for the exposure")
        c.check("concrete-class", title, weakest.value, m.f_ck, MPA, weakest.clause, detailing=True)
    with nullcontext() if code.knows_exposure else c.at_best():
        c_p = c.solved("c_p", layout.least_cover(beam), MM, _("Thinnest cover to a strand"))
        check("durability-strands", _("Nominal cover, strands"), "strand", m.d_b, c_p)
        if stirrup := layout.outer_stirrup(beam):
            bar = c.solved("⌀_w", stirrup, MM_SMALL, _("Largest stirrup"))
            cover: Value = m.cover
            if (under := layout.cover_under_stirrups(beam)) < beam.cover:
                cover = c.solved("c_w", under, MM, _("Cover to stirrups round the lowest steel"))
            check("durability-stirrups", _("Nominal cover, stirrups"), "stirrup", bar, cover)
        if rows := layout.bar_rows(beam):
            row = max(rows, key=lambda each: _shortfall(code, each.bar, each.y, opens))
            bar = c.solved("⌀_s", row.bar, MM_SMALL, _("Bar with the least cover to spare"))
            c_s = c.solved("c_s", layout.cover_to_bar(beam, row.bar, row.y), MM, _("Its cover"))
            check("durability-bars", _("Nominal cover, bars"), "bar", bar, c_s)
    if not code.knows_exposure:
        DURABILITY.leave(c, _("The exposure that sets the cover is not given: see Cover."))


def _shortfall(code: PretensionedCode, bar: float, y: float, opens: bool) -> float:
    least = value_of(code.plain.durable_cover("bar", bar, opens).value)
    return float(least - layout.cover_to_bar(code.member, bar, y))
