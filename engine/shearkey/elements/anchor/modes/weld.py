"""The fillet weld between the profile and the plate, as a line."""

import numpy as np

from shearkey.calc import Value, assumption, not_loaded, sqrt, value_of
from shearkey.elements.anchor.model.picking import first_largest
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.profile import weld_line
from shearkey.text import _

_AS_A_LINE = assumption(
    _("The weld is an elastic line all round the profile. It carries the compression too.")
)


def check_weld(case: AnchorCode) -> None:
    profile, c, site, units = case.member.profile, case.c, case.site, case.units
    if profile is None or case.member.weld != "fillet":
        return
    line, loads = weld_line(profile), case.applied
    if any(line.offset):
        title = _("From the weld's centroid to the profile's")
        e_x, e_y = (
            site.measured(f"e_w,{n}", e, title) for n, e in zip("xy", line.offset, strict=True)
        )
        loads = case.moved(loads, e_x, e_y, "w")
    L = site.measured("L_w", line.length, _("Length of the weld"), _AS_A_LINE)
    I_x, I_y = (
        c.step(
            f"I_w,{name}",
            moment / units.modulus.factor,
            units.modulus,
            _("Second moment of the weld"),
        )
        for name, moment in (("x", line.I_x), ("y", line.I_y))
    )

    def forces(x: Value, y: Value) -> tuple[Value, Value]:
        """Across the plate, and in its plane."""
        twist = loads.T / (I_x + I_y)
        in_plane = sqrt((loads.V_x / L - twist * y) ** 2 + (loads.V_y / L + twist * x) ** 2)
        return loads.N / L + loads.M_x * y / I_x - loads.M_y * x / I_y, in_plane

    corners = line.corners / units.length.factor
    worst = first_largest(np.array([np.hypot(*map(value_of, forces(*at))) for at in corners.T]), 6)
    title = _("Worst point of the weld")
    q_n, q_v = forces(
        *(site.length(f"{n}_w", at[worst], title) for n, at in zip("xy", corners, strict=True))
    )
    q_n = c.step("q_n", q_n, units.line_load, _("Force on the weld, across the plate"), _AS_A_LINE)
    q_v = c.step("q_v", q_v, units.line_load, _("Force on the weld, along the plate"), _AS_A_LINE)
    title = _("Force on the weld per unit length")
    q = c.step("q_w", sqrt(q_n**2 + q_v**2), units.line_load, title, _AS_A_LINE)
    strength, clause = case.weld_strength()
    idle = not_loaded(value_of(q) == 0, _("Nothing loads the weld."))
    advice = _("Use a larger weld, or one of full penetration.")
    c.check("weld", _("Weld"), q, strength, units.line_load, clause, unless=[idle], advice=advice)
