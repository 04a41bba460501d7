"""The anchors, where they stand, the plate and the concrete."""

from functools import partial

from shearkey.elements.anchor.inputs import hints
from shearkey.elements.anchor.inputs.bolts import GRADES, INCH_SIZES, METRIC_SIZES
from shearkey.elements.anchor.inputs.conditions import (
    HEADED,
    MECHANICAL,
    NOT_A_STUD,
    POST_INSTALLED,
    UNDERCUT,
    all_of,
    any_of,
    chosen,
    of_type,
)
from shearkey.inputs import Group, Inputs, Record, choice, number, preset, rows, switch
from shearkey.member.catalogues import CONCRETE
from shearkey.member.code_inputs import ACI, EN, lightweight_factor
from shearkey.standards.aci318.anchor_shear import is_thick_grout
from shearkey.text import _
from shearkey.units import DEG, MM, MM2, MM_SMALL, MPA, ONE

MOST_ANCHORS = 36
ANCHOR = Group(_("Anchor"))
LAYOUT = Group(_("Anchor layout"))
MEMBER = Group(_("Concrete member"))
PLATE = Group(_("Base plate"))
HEAD = Group(_("Head and thread"), folded=True)
COORDINATES = Group(_("Edges as coordinates"), folded=True)

_FROM_SIZE = _("from the diameter")
_SIZES = METRIC_SIZES | INCH_SIZES
_GRID, _CIRCLE = chosen("layout", "grid"), chosen("layout", "circle")
_SEVERAL_X = all_of(_GRID, lambda inputs: inputs.n_x > 1)
_SEVERAL_Y = all_of(_GRID, lambda inputs: inputs.n_y > 1)
_RAISED = chosen("mounting", "grout", "stand-off")
_GROUT = chosen("mounting", "grout")
_EN_GROUT = all_of(EN, _GROUT)
THICK_GROUT = all_of(_GROUT, lambda inputs: is_thick_grout(gap=inputs.gap, d=inputs.d))
_LEVER_ARM = any_of(_EN_GROUT, THICK_GROUT, chosen("mounting", "stand-off"))
_FAR = 50_000

_TYPES = {
    "headed": _("Headed bolt"),
    "welded-stud": _("Welded stud"),
    "hooked": _("J or L bolt"),
    "mechanical": _("Mechanical anchor"),
    "bonded": _("Bonded anchor"),
}
_MECHANISMS = {
    "torque": _("Torque-controlled"),
    "displacement": _("Displacement-controlled"),
    "undercut": _("Undercut"),
    "screw": _("Concrete screw"),
}
_DUCTILITIES = {"high": _("14 % or more"), "normal": _("Over 8 %"), "low": _("8 % or less")}
_PATTERNS = {"grid": _("Grid"), "circle": _("Circle"), "free": _("Free positions")}
_MOUNTINGS = {
    "flush": _("On the concrete"),
    "embedded": _("In the concrete"),
    "grout": _("On grout"),
    "stand-off": _("On levelling nuts"),
}
_HEAD_SHAPES = {
    "standard": _("Standard head or nut"),
    "heavy-hex": _("Heavy hex head or nut"),
    "round": _("Round"),
    "square": _("Square"),
    "hexagon": _("Hexagon"),
}

_of_anchor = partial(number, group=ANCHOR)
_of_layout = partial(number, group=LAYOUT)
_count = partial(_of_layout, integer=True, when=_GRID, help=hints.COUNT)
_spacing, _of_circle = partial(_of_layout, help=hints.SPACING), partial(_of_layout, when=_CIRCLE)
_of_member = partial(number, group=MEMBER)
_edge = partial(number, group=COORDINATES, blank=_("from the distance"), help=hints.EDGE)
_distance = partial(_of_member, blank=_("no edge"), help=hints.EDGE_DISTANCE, was=None)
_of_plate = partial(number, group=PLATE)
_plate_size = partial(_of_plate, help=hints.PLATE_SIZE)
_plate_switch = partial(switch, group=PLATE)
_of_head = partial(number, group=HEAD)
_head_size = partial(_of_head, blank=_FROM_SIZE, when=HEADED)


class Position(Record):
    x: float = number("x", _("Position along x"), MM, 0, (-5000, 5000), help=hints.POSITION)
    y: float = number("y", _("Position along y"), MM, 0, (-5000, 5000), help=hints.POSITION)
    slotted: bool = switch(_("Slotted"), False, help=hints.SLOTTED)


_SQUARE = tuple(Position(x=x, y=y) for x in (-100.0, 100.0) for y in (-100.0, 100.0))


class FasteningFields(Inputs):
    code: str = "en1992-4-2018"

    anchor_type: str = choice(
        _("Anchor type"), _TYPES, "headed", group=ANCHOR, help=hints.ANCHOR_TYPE
    )
    mechanism: str = choice(
        _("Mechanism"), _MECHANISMS, "torque", group=ANCHOR, when=MECHANICAL, help=hints.MECHANISM
    )
    d: float = _of_anchor(
        "d",
        _("Anchor diameter"),
        MM_SMALL,
        20,
        (6, 101.6),
        catalogue=_SIZES,
        help=hints.DIAMETER,
        american=("d_a", None),
    )
    h_ef: float = _of_anchor("h_ef", _("Embedment"), MM, 200, (38, 3000), help=hints.EMBEDMENT)
    head_shape: str = choice(
        _("Head"), _HEAD_SHAPES, "standard", group=ANCHOR, when=HEADED, help=hints.HEAD_SHAPE
    )
    e_h: float = _of_anchor(
        "e_h", _("Hook projection"), MM, 90, (10, 1000), when=of_type("hooked"), help=hints.HOOK
    )
    grade: None = preset(_("Anchor grade"), GRADES, group=ANCHOR, help=hints.GRADE)
    f_yk: float = _of_anchor(
        "f_yk",
        _("Anchor yield strength"),
        MPA,
        640,
        (150, 1300),
        help=hints.YIELD_STRENGTH,
        american=("f_ya", None),
    )
    f_uk: float = _of_anchor(
        "f_uk",
        _("Anchor tensile strength"),
        MPA,
        800,
        (250, 1400),
        help=hints.TENSILE_STRENGTH,
        american=("f_u", None),
    )
    ductility: str = choice(
        _("Elongation at rupture"), _DUCTILITIES, "normal", group=ANCHOR, help=hints.DUCTILITY
    )

    layout: str = choice(_("Pattern"), _PATTERNS, "grid", group=LAYOUT, help=hints.LAYOUT)
    n_x: int = _count("n_x", _("Anchors along x"), ONE, 2, (1, 12))
    n_y: int = _count("n_y", _("Anchors along y"), ONE, 2, (1, 12))
    s_x: float = _spacing("s_x", _("Spacing along x"), MM, 200, (10, 5000), when=_SEVERAL_X)
    s_y: float = _spacing("s_y", _("Spacing along y"), MM, 200, (10, 5000), when=_SEVERAL_Y)
    n_circle: int = _of_circle(
        "n",
        _("Anchors on the circle"),
        ONE,
        4,
        (2, MOST_ANCHORS),
        integer=True,
        help=hints.N_CIRCLE,
    )
    d_circle: float = _of_circle(
        "D", _("Circle diameter"), MM, 280, (20, 10_000), help=hints.D_CIRCLE
    )
    first_angle: float = _of_circle(
        "theta_1", _("Angle of first anchor"), DEG, 45, (-360, 360), help=hints.FIRST_ANGLE
    )
    positions: tuple[Position, ...] = rows(
        _("Anchor positions"),
        Position,
        _SQUARE,
        (1, MOST_ANCHORS),
        group=LAYOUT,
        when=chosen("layout", "free"),
        help=hints.POSITIONS,
    )

    f_ck: float = _of_member(
        "f_ck",
        _("Concrete strength"),
        MPA,
        30,
        (12, 90),
        catalogue=CONCRETE,
        help=hints.CONCRETE,
        follows="f_ck",
        american=("f'_c", None),
    )
    cracked: bool = switch(_("Cracked concrete"), True, group=MEMBER, help=hints.CRACKED)
    lambda_: float = lightweight_factor(MEMBER)
    h: float = _of_member(
        "h",
        _("Member depth"),
        MM,
        500,
        (50, 10_000),
        help=hints.MEMBER_DEPTH,
        american=("h_a", None),
    )
    cover: float = _of_member(
        "c_nom",
        _("Cover"),
        MM,
        30,
        (0, 150),
        help=hints.COVER,
        follows="cover",
        american=("c_c", None),
    )
    d_agg: float | None = _of_member(
        "d_agg",
        _("Largest aggregate"),
        MM_SMALL,
        20,
        (4, 80),
        blank=_("not given"),
        was=None,
        when=all_of(ACI, POST_INSTALLED),
        help=hints.AGGREGATE,
    )
    c_x_min: float | None = _distance("c_−x", _("Edge distance, −x side"), MM, None, (5, _FAR))
    c_x_max: float | None = _distance("c_+x", _("Edge distance, +x side"), MM, None, (5, _FAR))
    c_y_min: float | None = _distance("c_−y", _("Edge distance, −y side"), MM, None, (5, _FAR))
    c_y_max: float | None = _distance("c_+y", _("Edge distance, +y side"), MM, None, (5, _FAR))

    b_x: float = _plate_size("b_x", _("Plate size along x"), MM, 320, (20, 12_000))
    b_y: float = _plate_size("b_y", _("Plate size along y"), MM, 320, (20, 12_000))
    t_fix: float = _of_plate(
        "t_fix",
        _("Plate thickness"),
        MM_SMALL,
        20,
        (2, 300),
        help=hints.PLATE_THICKNESS,
        american=("t_p", None),
    )
    mounting: str = choice(_("Plate sits"), _MOUNTINGS, "flush", group=PLATE, help=hints.MOUNTING)
    gap: float = _of_plate(
        "t_gap", _("Gap or grout thickness"), MM, 30, (1, 500), when=_RAISED, help=hints.GAP
    )
    f_grout: float = _of_plate(
        "f_grout", _("Grout strength"), MPA, 50, (5, 150), when=_GROUT, help=hints.F_GROUT
    )
    rough_bed: bool = _plate_switch(
        _("Full bed, rough surface"), False, when=_EN_GROUT, help=hints.ROUGH_BED
    )
    restrained: bool = _plate_switch(
        _("Plate cannot rotate"), False, when=_LEVER_ARM, help=hints.RESTRAINED
    )
    clamped: bool = _plate_switch(
        _("Nut on the concrete"), False, when=_LEVER_ARM, help=hints.CLAMPED
    )
    hole_clearance: bool = _plate_switch(
        _("Hole clearance"), True, when=all_of(EN, NOT_A_STUD), help=hints.HOLE_CLEARANCE
    )

    A_s: float | None = _of_head(
        "A_s",
        _("Stress area"),
        MM2,
        None,
        (10, 8200),
        blank=_FROM_SIZE,
        help=hints.STRESS_AREA,
        american=("A_se", None),
    )
    d_h: float | None = _head_size(
        "d_h", _("Head size"), MM_SMALL, None, (7, 500), help=hints.HEAD_SIZE
    )
    t_h: float | None = _head_size(
        "t_h", _("Head thickness"), MM_SMALL, None, (1, 150), help=hints.HEAD_THICKNESS
    )
    A_h: float | None = _of_head(
        "A_h",
        _("Bearing area of head"),
        MM2,
        None,
        (10, 250_000),
        blank=_("from the head"),
        when=any_of(HEADED, UNDERCUT),
        help=hints.BEARING_AREA,
        american=("A_brg", None),
    )

    x_min: float | None = _edge(
        "x_min", _("Edge on the −x side"), MM, None, (-_FAR, _FAR), overrides=("c_x_min",)
    )
    x_max: float | None = _edge(
        "x_max", _("Edge on the +x side"), MM, None, (-_FAR, _FAR), overrides=("c_x_max",)
    )
    y_min: float | None = _edge(
        "y_min", _("Edge on the −y side"), MM, None, (-_FAR, _FAR), overrides=("c_y_min",)
    )
    y_max: float | None = _edge(
        "y_max", _("Edge on the +y side"), MM, None, (-_FAR, _FAR), overrides=("c_y_max",)
    )
