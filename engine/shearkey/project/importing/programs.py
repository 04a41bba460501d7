"""The layouts in which analysis programs export their forces.

A column is named as `plain_name` would match it. `|` separates other names for it, `?` ends one
that may be missing, and `-` starts one whose sign is the opposite of ours.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from shearkey.text import Text, _


@dataclass(frozen=True, eq=False)
class Program:
    name: str
    holds: Text
    """What its numbers are, in the sentence that says what was assumed."""
    owner: str = ""
    """The columns that name the support or frame."""
    case: str = ""
    at: str = ""
    """The column that says where along the frame."""
    support: str = ""
    """The six columns of the force and the moment on the support, along X, Y and Z."""
    frame: str = ""
    """The columns of shear, sagging moment, compression, torque and minor-axis shear."""
    up: str = ""
    """Empty if the model decides it, and the table does not say."""
    table: str = ""
    """A pattern for what follows “TABLE:”, if the table has such a title."""
    owner_title: str = ""
    """A pattern that finds the support in a title, where no column names it."""
    case_title: str = ""
    """The same for the case, which may also be in the sheet's name."""
    combination: str = ""
    """A pattern for the names of combinations, if the others are sure to be load cases."""
    joined_keys: int = 0
    """How many keys one column holds, with slashes between them."""
    units: Mapping[str, str] = field(default_factory=dict)
    """Its own names for units."""
    has_stations: bool = False
    has_end_forces: bool = False
    """Two rows to a case, with the forces on the frame's start and on its end."""
    is_characteristic: bool = False
    has_unstated_axes: bool = False
    is_from_memory: bool = False
    """No document of its maker's confirmed the signs."""


_REACTIONS, _ACTIONS = _("reactions, reversed into actions"), _("actions on the support")
_TENSION = _("frame forces, with tension positive")
_DOWNWARD = _("actions on the support, with compression positive")
_XYZ_REVERSED = "-FX -FY -FZ -MX -MY -MZ"
_CSI_CASE = "OutputCase|LoadCaseCombo"
_CSI_FRAME = "V2 M3 -P T? V3?"
ROBOT_ULTIMATE = "ULS|ELU|SLU|GZT|SGN|ACC"
"""Its names for the combinations that it makes itself, in several languages."""
_ROBOT_COMBINATION = rf"\([CK]\)|{ROBOT_ULTIMATE}"
_ROBOT_UNITS = {"T": "tf", "Tm": "tf.m", "kG": "kgf", "kGm": "kgf.m"}
_RFEM_CASE = r"^((?:LC|CO|RC|LF|LK|EK) ?\d+)\b"
_RFEM_COMBINATION = r"^(CO|RC|LK|EK)"
_ENDS = _("forces on the frame's ends, the start node first; the end's are reversed")

ETABS_REACTIONS = Program(
    "ETABS",
    _REACTIONS,
    owner="Story? Label|JointLabel",
    case=_CSI_CASE,
    support=_XYZ_REVERSED,
    up="+Z",
    table="Joint (Design )?Reactions",
)
SAP2000_FRAMES = Program(
    "SAP2000",
    _TENSION,
    owner="Frame",
    case=_CSI_CASE,
    at="Station",
    frame=_CSI_FRAME,
    table="Element Forces - Frames",
    has_stations=True,
)
STAAD_FRAMES = Program(
    "STAAD.Pro",
    _ENDS,
    owner="Beam",
    case="LC",
    at="Node",
    frame="Fy|ShearY -Mz|MomentZ Fx|AxialForce Mx|Torsion? Fz|ShearZ?",
    has_end_forces=True,
)
PROGRAMS = (
    ETABS_REACTIONS,
    replace(ETABS_REACTIONS, name="SAP2000", owner="Joint", support="-F1 -F2 -F3 -M1 -M2 -M3"),
    SAP2000_FRAMES,
    replace(SAP2000_FRAMES, name="ETABS", owner="Story Beam", table=".*Beam"),
    Program(
        "SAFE",
        _DOWNWARD,
        owner="Point",
        case="LoadPat",
        support="Fx Fy -Fgrav Mx My Mz",
        up="+Z",
        combination="(?!)",
        is_characteristic=True,
    ),
    STAAD_FRAMES,
    replace(
        STAAD_FRAMES,
        owner="Member",
        case="Load",
        at="JT",
        frame="ShearY -MomZ Axial Torsion ShearZ",
    ),
    Program("STAAD.Pro", _REACTIONS, owner="Node", case="LC", support=_XYZ_REVERSED),
    Program(
        "STAAD.Pro",
        _REACTIONS,
        owner="Joint",
        case="Load",
        support="-ForceX -ForceY -ForceZ -MomX -MomY -MomZ",
    ),
    Program(
        "Tekla Structural Designer",
        _REACTIONS,
        owner="Support",
        case="Combination",
        support=_XYZ_REVERSED,
        up="+Z",
        combination=".",
    ),
    Program(
        "SAF",
        _TENSION,
        owner="Member MemberRib?",
        case="ResultFor",
        at="SectionAt",
        frame="Vz My -N Mx? Vy?",
        has_stations=True,
    ),
    Program(
        "MIDAS",
        _TENSION,
        owner="Elem",
        case="Load",
        at="Part",
        frame="ShearZ MomentY -Axial Torsion? ShearY?",
        is_from_memory=True,
    ),
    Program(
        "MIDAS",
        _REACTIONS,
        owner="Node",
        case="Load",
        support=_XYZ_REVERSED,
        up="+Z",
        is_from_memory=True,
    ),
    Program(
        "Robot",
        _("frame forces, with compression positive"),
        frame="FZ MY FX? MX? FY?",
        joined_keys=3,
        combination=_ROBOT_COMBINATION,
        units=_ROBOT_UNITS,
    ),
    Program(
        "Robot",
        _REACTIONS,
        support="-FX -FY? -FZ -MX? -MY? -MZ?",
        up="+Z",
        joined_keys=2,
        combination=_ROBOT_COMBINATION,
        units=_ROBOT_UNITS,
        is_from_memory=True,
    ),
    Program(
        "RFEM",
        _TENSION,
        owner="Member|Stab",
        at="x",
        frame="Vz My -N MT Vy",
        case_title=_RFEM_CASE,
        combination=_RFEM_COMBINATION,
        has_stations=True,
    ),
    Program(
        "RFEM",
        _ACTIONS,
        owner="Node|Knoten",
        support="PX PY PZ MX MY MZ",
        case_title=_RFEM_CASE,
        combination=_RFEM_COMBINATION,
        is_from_memory=True,
    ),
    Program(
        "Eberick",
        _("actions on the support, where the sign of N is positive in compression"),
        case="Combinação",
        support="Vx Vy -N Mx My Mt?",
        up="+Z",
        owner_title=r"^Funda[cç][aã]o:? +(.+)",
        combination=r"^(?!.*\(\w+\)$)",
        units={"kgf/m": "kgf.m", "tf/m": "tf.m", "kN/m": "kN.m"},
        is_characteristic=True,
        has_unstated_axes=True,
    ),
    Program(
        "TQS",
        _DOWNWARD,
        owner="Elem",
        support="Fx Fy -Fz Mx My Mz?",
        up="+Z",
        case_title=r"^(Caso\b.+)",
        combination=".",
        is_characteristic=True,
        has_unstated_axes=True,
        is_from_memory=True,
    ),
    Program(
        "RISA-3D",
        _REACTIONS,
        owner="NodeLabel|JointLabel",
        case="LC",
        support="-X -Y -Z -MX -MY -MZ",
        combination=".",
        is_from_memory=True,
    ),
)
