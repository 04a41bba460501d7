"""Every way in which a pretensioned member can fail or be rejected under static load."""

from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.member.modes import Mode
from shearkey.standards.en1992_2004.annexes.annex import Subject
from shearkey.text import Text, _

_Mode = Mode[Pretensioned]
_PRESTRESS = Subject.PRESTRESS

SHEAR = _Mode("shear", _("Shear"), ("shear", "web-crushing", "*stirrup*"), _PRESTRESS)
DEFLECTION = _Mode(
    "deflection", _("Camber and deflection"), ("deflection-*", "camber*"), _PRESTRESS
)
LIFTING = _Mode("lifting", _("Lifting and storage"), ("lifting-*",), _PRESTRESS)
STABILITY = _Mode("stability", _("Lateral stability in service"), ("slenderness",))
END_ZONE = _Mode("end-zone", _("End zone"), ("splitting", "spalling", "end-fit", "confinement-*"))
DURABILITY = _Mode("durability", _("Durability"), ("durability-*", "concrete-class"), _PRESTRESS)
BEARING = _Mode("bearing", _("Bearings"), ("bearing", "seat*"), _PRESTRESS)
TORSION = _Mode(
    "torsion",
    _("Torsion"),
    ("torsion",),
    waiver=lambda m: None if m.twists else _("The loads act in the plane of symmetry."),
)
LEDGE = _Mode(
    "ledge",
    _("Ledges and hangers"),
    (),
    waiver=lambda m: None if m.has_ledge else _("The member has no ledge."),
)
ACROSS = _Mode(
    "across",
    _("Flanges and cores"),
    ("flange-bending", "core-*"),
    waiver=lambda m: (
        None if m.is_hollow_core or layout.cantilevers(m) else _("There is no flange.")
    ),
)
PUNCHING = _Mode(
    "punching",
    _("Punching and sharing of point loads"),
    (),
    waiver=lambda m: None if m.may_be_punched else _("No point load stands on a slab."),
)


def _untopped(member: Pretensioned) -> Text | None:
    return None if member.has_topping else _("There is no topping.")


MODES = (
    _Mode("strands", _("Strand stress"), ("jacking", "strand-*"), _PRESTRESS),
    _Mode("release", _("Stresses at release"), ("release-*", "top-steel"), _PRESTRESS),
    LIFTING,
    _Mode("wet-topping", _("Wet topping"), ("wet-*",), _PRESTRESS, _untopped),
    _Mode("compression", _("Compression in service"), ("*-compression",), _PRESTRESS),
    _Mode(
        "cracks",
        _("Cracking"),
        ("crack*", "*decompression", "top-steel-service", "skin-steel"),
        _PRESTRESS,
    ),
    DEFLECTION,
    _Mode(
        "bending",
        _("Bending"),
        ("flexure", "minimum-steel", "ductility", "flange", "bar-cutoff"),
        _PRESTRESS,
    ),
    _Mode(
        "bond",
        _("Bond and anchorage"),
        ("anchorage", "bearing-tie", "bond-*", "sleeve*", "debonded-share", "web-strands"),
        _PRESTRESS,
    ),
    DURABILITY,
    SHEAR,
    _Mode("joint", _("Joint with the topping"), ("joint-*", "no-steel"), Subject.JOINTS, _untopped),
    TORSION,
    STABILITY,
    END_ZONE,
    BEARING,
    LEDGE,
    ACROSS,
    PUNCHING,
    _Mode("layout", _("Room for the steel"), ("spacing", "cover", "bar-fit", "bar-cover", "*-fit")),
)
