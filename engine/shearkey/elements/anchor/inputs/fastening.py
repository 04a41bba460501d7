"""The anchors, where they stand, the plate and the concrete."""

from shearkey.elements.anchor.inputs.bolts import GRADES, INCH_SIZES, METRIC_SIZES
from shearkey.elements.anchor.inputs.conditions import (
    HEADED,
    MECHANICAL,
    UNDERCUT,
    all_of,
    any_of,
    chosen,
    not_a_stud,
    of_type,
)
from shearkey.inputs import Group, Inputs, Record, choice, number, preset, rows, switch
from shearkey.member.catalogues import CONCRETE
from shearkey.member.code_inputs import EN, lightweight_factor
from shearkey.text import _
from shearkey.units import DEG, MM, MM2, MM_SMALL, MPA, ONE

MOST_ANCHORS = 36
ANCHOR = Group(_("Anchor"))
LAYOUT = Group(_("Anchor layout"))
MEMBER = Group(_("Concrete member"))
PLATE = Group(_("Base plate"))
HEAD = Group(_("Head and thread"), folded=True)

_FROM_SIZE = _("from the diameter")
_NO_EDGE = _("no edge")
_EDGE_HELP = _("Coordinate of the edge, measured from the centre of the plate.")
_GRID, _CIRCLE = chosen("layout", "grid"), chosen("layout", "circle")
_RAISED = chosen("mounting", "grout", "stand-off")
_EN_GROUT = all_of(EN, chosen("mounting", "grout"))
_LEVER_ARM = any_of(_EN_GROUT, chosen("mounting", "stand-off"))
_FAR = 50_000

# fmt: off


class Position(Record):
    x: float = number("x", _("Position along x"), MM, 0, (-5000, 5000),
        help=_("From the centre of the plate."))
    y: float = number("y", _("Position along y"), MM, 0, (-5000, 5000),
        help=_("From the centre of the plate."))
    slotted: bool = switch(_("Slotted"), False,
        help=_("An anchor in a slot or an oversized hole takes no shear."))


_SQUARE = tuple(Position(x=x, y=y) for x in (-100.0, 100.0) for y in (-100.0, 100.0))


class FasteningFields(Inputs):
    code: str = "en1992-4-2018"

    anchor_type: str = choice(_("Anchor type"), {
        "headed": _("Headed bolt"), "welded-stud": _("Welded stud"), "hooked": _("J or L bolt"),
        "mechanical": _("Mechanical anchor"), "bonded": _("Bonded anchor"),
    }, "headed", group=ANCHOR,
        help=_("Mechanical and bonded anchors need the values of their approval."))
    mechanism: str = choice(_("Mechanism"), {
        "torque": _("Torque-controlled"), "displacement": _("Displacement-controlled"),
        "undercut": _("Undercut"), "screw": _("Concrete screw"),
    }, "torque", group=ANCHOR, when=MECHANICAL, help=_("How the anchor grips the concrete."))
    d: float = number("d", _("Anchor diameter"), MM_SMALL, 20, (6, 101.6), group=ANCHOR,
        catalogue={**METRIC_SIZES, **INCH_SIZES},
        help=_("Nominal diameter. The stress area and the head follow it unless they are typed."))
    h_ef: float = number("h_ef", _("Embedment"), MM, 200, (38, 3000), group=ANCHOR,
        help=_("From the concrete surface, not the top of the grout, to the head's bearing face."))
    e_h: float = number("e_h", _("Hook projection"), MM, 90, (10, 1000), group=ANCHOR,
        when=of_type("hooked"), help=_("From the inner face of the shank to the tip of the hook."))
    grade: None = preset(_("Anchor grade"), GRADES, group=ANCHOR,
        help=_("Fills in the strengths and the ductility."))
    f_yk: float = number("f_yk", _("Anchor yield strength"), MPA, 640, (150, 1300), group=ANCHOR,
        help=_("Characteristic or specified yield strength of the anchor."))
    f_uk: float = number("f_uk", _("Anchor tensile strength"), MPA, 800, (250, 1400), group=ANCHOR,
        help=_("Characteristic or specified tensile strength of the anchor."))
    ductility: str = choice(_("Elongation at rupture"), {
        "high": _("14 % or more"), "normal": _("Over 8 %"), "low": _("8 % or less"),
    }, "normal", group=ANCHOR,
        help=_("Ductile steel needs over 8 % in EN 1992-4; in ACI 318, 14 % and a reduction of "
               "area of 30 %."))

    layout: str = choice(_("Pattern"), {
        "grid": _("Grid"), "circle": _("Circle"), "free": _("Free positions"),
    }, "grid", group=LAYOUT,
        help=_("Drag an anchor in the plan to resize a grid or circle, or to move a free one."))
    n_x: int = number("n_x", _("Anchors along x"), ONE, 2, (1, 12), integer=True, group=LAYOUT,
        when=_GRID, help=_("The grid is centred on the plate."))
    n_y: int = number("n_y", _("Anchors along y"), ONE, 2, (1, 12), integer=True, group=LAYOUT,
        when=_GRID, help=_("The grid is centred on the plate."))
    s_x: float = number("s_x", _("Spacing along x"), MM, 200, (10, 5000), group=LAYOUT,
        when=all_of(_GRID, lambda inputs: inputs.n_x > 1), help=_("Between neighbouring anchors."))
    s_y: float = number("s_y", _("Spacing along y"), MM, 200, (10, 5000), group=LAYOUT,
        when=all_of(_GRID, lambda inputs: inputs.n_y > 1), help=_("Between neighbouring anchors."))
    n_circle: int = number("n", _("Anchors on the circle"), ONE, 4, (2, MOST_ANCHORS), integer=True,
        group=LAYOUT, when=_CIRCLE, help=_("Evenly spaced around the centre of the plate."))
    d_circle: float = number("D", _("Circle diameter"), MM, 280, (20, 10_000), group=LAYOUT,
        when=_CIRCLE, help=_("Through the centres of the anchors."))
    first_angle: float = number("theta_1", _("Angle of first anchor"), DEG, 45, (-360, 360),
        group=LAYOUT, when=_CIRCLE, help=_("Anticlockwise from the x axis."))
    positions: tuple[Position, ...] = rows(_("Anchor positions"), Position, _SQUARE,
        (1, MOST_ANCHORS), group=LAYOUT, when=chosen("layout", "free"),
        help=_("From the centre of the plate, where the loads act."))

    f_ck: float = number("f_ck", _("Concrete strength"), MPA, 30, (12, 90), group=MEMBER,
        catalogue=CONCRETE, help=_("Cylinder strength. Each code caps it in its anchor formulas."))
    cracked: bool = switch(_("Cracked concrete"), True, group=MEMBER,
        help=_("Clear this only if analysis shows no cracking in service, restraint included."))
    lambda_: float = lightweight_factor(MEMBER)
    h: float = number("h", _("Member depth"), MM, 500, (50, 10_000), group=MEMBER,
        help=_("Measured along the anchors."))
    cover: float = number("c_nom", _("Cover"), MM, 30, (0, 150), group=MEMBER,
        help=_("Needed over the anchor's head and shank; also that of the bars near the anchors."))
    x_min: float | None = number("x_min", _("Edge on the −x side"), MM, None, (-_FAR, _FAR),
        blank=_NO_EDGE, group=MEMBER, help=_EDGE_HELP)
    x_max: float | None = number("x_max", _("Edge on the +x side"), MM, None, (-_FAR, _FAR),
        blank=_NO_EDGE, group=MEMBER, help=_EDGE_HELP)
    y_min: float | None = number("y_min", _("Edge on the −y side"), MM, None, (-_FAR, _FAR),
        blank=_NO_EDGE, group=MEMBER, help=_EDGE_HELP)
    y_max: float | None = number("y_max", _("Edge on the +y side"), MM, None, (-_FAR, _FAR),
        blank=_NO_EDGE, group=MEMBER, help=_EDGE_HELP)

    b_x: float = number("b_x", _("Plate size along x"), MM, 320, (20, 12_000), group=PLATE,
        help=_("The plate is taken as rigid. The loads act at its centre."))
    b_y: float = number("b_y", _("Plate size along y"), MM, 320, (20, 12_000), group=PLATE,
        help=_("The plate is taken as rigid. The loads act at its centre."))
    t_fix: float = number("t_fix", _("Plate thickness"), MM_SMALL, 20, (2, 300), group=PLATE,
        help=_("It enters the lever arm of the shear. The plate itself is not designed."))
    mounting: str = choice(_("Plate sits"), {
        "flush": _("On the concrete"), "embedded": _("In the concrete"), "grout": _("On grout"),
        "stand-off": _("On levelling nuts"),
    }, "flush", group=PLATE,
        help=_("On levelling nuts without grout, the anchors take the compression too."))
    gap: float = number("t_gap", _("Gap or grout thickness"), MM, 30, (1, 500), group=PLATE,
        when=_RAISED, help=_("From the concrete surface to the underside of the plate."))
    f_grout: float = number("f_grout", _("Grout strength"), MPA, 50, (5, 150), group=PLATE,
        when=_EN_GROUT,
        help=_("Below 30 MPa or the concrete's strength, the shear acts with a lever arm."))
    rough_bed: bool = switch(_("Full bed, rough surface"), False, group=PLATE, when=_EN_GROUT,
        help=_("One of the conditions for thick grout without a lever arm."))
    restrained: bool = switch(_("Plate cannot rotate"), False, group=PLATE, when=_LEVER_ARM,
        help=_("The anchors are clamped to a fully restrained plate, which halves their moment."))
    clamped: bool = switch(_("Nut on the concrete"), False, group=PLATE, when=_LEVER_ARM,
        help=_("A nut and washer clamped to the concrete surface shorten the lever arm."))
    hole_clearance: bool = switch(_("Hole clearance"), True, group=PLATE,
        when=all_of(EN, not_a_stud),
        help=_("Clear this if the holes are filled, or the anchors are welded to the plate."))

    A_s: float | None = number("A_s", _("Stress area"), MM2, None, (10, 8200), blank=_FROM_SIZE,
        group=HEAD, help=_("At the thread; the whole shank of a welded stud."))
    head_shape: str = choice(_("Head shape"), {
        "round": _("Round"), "square": _("Square"), "hexagon": _("Hexagon"),
    }, "round", group=HEAD, when=HEADED, help=_("Of the head, nut or washer in the concrete."))
    d_h: float | None = number("d_h", _("Head size"), MM_SMALL, None, (7, 500), blank=_FROM_SIZE,
        group=HEAD, when=HEADED, help=_("Diameter, side, or width across the flats."))
    t_h: float | None = number("t_h", _("Head thickness"), MM_SMALL, None, (1, 150),
        blank=_FROM_SIZE, group=HEAD, when=HEADED,
        help=_("In EN 1992-4 a thin washer counts only in part."))
    A_h: float | None = number("A_h", _("Bearing area of head"), MM2, None, (10, 250_000),
        blank=_("from the head"), group=HEAD, when=any_of(HEADED, UNDERCUT),
        help=_("Net of the shank. For an undercut anchor, take it from the approval."))
