"""The ways in which a beam fails, at a section and along a span."""

from shearkey.elements.beam.inputs import Beam
from shearkey.member.code_inputs import ACI
from shearkey.member.modes import Mode
from shearkey.standards.en1992_2004.annexes.annex import Subject
from shearkey.text import Text, _


def _at_supports(beam: Beam) -> Text | None:
    if beam.mode == "stations":
        return _("Only a station at a support has this check.")
    return None if beam.has_length else _("A single section has no support.")


def _no_bearing(beam: Beam) -> Text | None:
    if beam.has_length and not any(map(beam.is_direct, beam.support_names)):
        return _("No support is direct.")
    return _at_supports(beam)


def _nothing_hangs(beam: Beam) -> Text | None:
    if beam.has_length and beam.loads_on_top and all(map(beam.is_direct, beam.support_names)):
        return _("The supports are direct, and the loads act on top.")
    return _at_supports(beam)


def _is_held(beam: Beam) -> Text | None:
    if beam.bracing == "held":
        return _("The compressed edge is held sideways.")
    return (
        None if beam.bracing == "free" or beam.has_length else _("A single section has no length.")
    )


def _untwisted(beam: Beam) -> Text | None:
    return _("No torque acts.")


SHEAR = Mode[Beam](
    "shear",
    _("Shear"),
    ("shear", "strut", "near-load", "reversal", "thin-web", "compressed-web", "cut-off"),
    Subject.SHEAR,
)
STIRRUPS = Mode[Beam](
    "stirrups",
    _("Detailing of the stirrups"),
    ("minimum-steel", "spacing-*", "*-stirrup-size", "stirrup-hooks"),
    Subject.SHEAR,
)
BENDING = Mode[Beam]("bending", _("Bending"), ("bending*", "axial", "chord"), Subject.BENDING)
OTHER_FACE = Mode[Beam](
    "other-face",
    _("Tension in the other face"),
    ("other-face", "fixity-*"),
    Subject.BENDING,
    lambda beam: (
        _("This code extends the bars past where they are needed instead.")
        if ACI(beam)
        else _("Shear puts no tension into the compressed face.")
    ),
)
STEEL_LIMITS = Mode[Beam](
    "steel-limits",
    _("Least and most steel"),
    ("least-steel", "most-steel", "ductility", "redistribution", "adjacent-spans", "slab-bars"),
    Subject.BENDING,
)
FIT = Mode[Beam]("fit", _("Cover and fit"), ("cover", "bar-gap"), Subject.BENDING)
TORSION = Mode[Beam]("torsion", _("Torsion"), ("torsion*",), Subject.TORSION, _untwisted)
FLANGE = Mode[Beam](
    "flange",
    _("Flange shear"),
    ("flange-*",),
    Subject.BENDING,
    lambda beam: None if beam.shape == "tee" else _("There is no flange."),
)
ANCHORAGE = Mode[Beam](
    "anchorage",
    _("Anchorage"),
    ("anchorage-*", "seat-*", "top-*", "bars-to-support"),
    Subject.BENDING,
    _at_supports,
)
BEARING = Mode[Beam]("bearing", _("Bearing"), ("bearing-*", "node-*"), Subject.BENDING, _no_bearing)
HANGERS = Mode[Beam](
    "hangers", _("Hangers"), ("hangers*", "hung-loads"), Subject.SHEAR, _nothing_hangs
)
BUCKLING = Mode[Beam]("buckling", _("Lateral buckling"), ("buckling",), None, _is_held)
SECOND_ORDER = Mode[Beam](
    "second-order",
    _("Second-order effects"),
    ("second-order",),
    waiver=lambda beam: (
        _("The moments include them.")
        if beam.second_order == "included"
        else _("The axial compression is at most a tenth of the concrete's strength.")
    ),
)
MODES = (
    SHEAR,
    STIRRUPS,
    BENDING,
    OTHER_FACE,
    STEEL_LIMITS,
    FIT,
    TORSION,
    FLANGE,
    ANCHORAGE,
    BEARING,
    HANGERS,
    BUCKLING,
    SECOND_ORDER,
)
