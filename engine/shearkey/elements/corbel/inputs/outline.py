"""The concrete of a corbel, and of its column."""

from shearkey.elements.corbel.inputs import hints, options
from shearkey.inputs import Inputs, choice, number, switch
from shearkey.member.code_inputs import EN
from shearkey.text import Text, _
from shearkey.units import MM, Quantity


def is_bent_in_column(corbel: "Outline") -> bool:
    return not corbel.twin


class Outline(Inputs):
    b: float = number("b", _("Width"), MM, 400, (100, 3000), help=hints.WIDTH)
    h: float = number("h", _("Depth at the column"), MM, 500, (100, 3000), help=hints.DEPTH)
    h_tip: float = number("h_tip", _("Depth at the tip"), MM, 300, (50, 3000), help=hints.TIP_DEPTH)
    L: float = number("L", _("Projection"), MM, 400, (50, 3000), help=hints.PROJECTION)
    a: float = number(
        "a",
        _("Distance to the load"),
        MM,
        200,
        (10, 3000),
        american=("a_v", None),
        help=hints.DISTANCE,
    )
    l_p: float = number("l_p", _("Bearing length"), MM, 150, (10, 2000), help=hints.BEARING_LENGTH)
    b_p: float = number("b_p", _("Bearing width"), MM, 300, (10, 3000), help=hints.BEARING_WIDTH)
    t: float = number("t", _("Bearing thickness"), MM, 10, (0, 150), help=hints.BEARING_THICKNESS)
    cover: float = number("c", _("Cover"), MM, 30, (15, 100), follows="cover", help=hints.COVER)
    h_col: float = number("h_col", _("Column depth"), MM, 400, (100, 5000), help=hints.COLUMN_DEPTH)
    b_col: float | None = number(
        "b_col",
        _("Column width"),
        MM,
        None,
        (100, 10000),
        blank=_("as the corbel"),
        help=hints.COLUMN_WIDTH,
    )
    twin: bool = switch(_("Twin corbels"), False, help=hints.TWIN)
    joint: str = choice(_("Column face"), options.JOINTS, "monolithic", help=hints.JOINT)
    stitches_cross: bool = switch(
        _("Hoops cross the joint"),
        True,
        when=lambda m: EN(m) and m.joint != "monolithic",
        was=True,
        help=hints.STITCHES_CROSS,
    )

    def _outline_rules(self) -> tuple[tuple[str, bool, Text], ...]:
        reach = self.a + self.l_p / 2
        overhang = _("The bearing passes the tip: give at least {L}.", L=Quantity(reach, MM))
        return (
            ("h_tip", self.h_tip > self.h, _("The tip cannot be deeper than the root.")),
            ("b_p", self.b_p > self.b, _("The bearing is wider than the corbel.")),
            ("a", self.a < self.l_p / 2, _("The bearing would reach into the column.")),
            ("L", self.L < reach - 1e-6, overhang),
            ("L", self.L <= self.cover, _("The cover takes up the whole projection.")),
            ("h_col", self.h_col <= 2 * self.cover, _("The cover takes up the whole column.")),
        )
