"""The concrete: the column face, the bearing, the strut and its nodes."""

from shearkey.calc import Calc, assumption, maximum
from shearkey.elements.corbel.model.section import CorbelSection, edge_depth
from shearkey.elements.corbel.model.truss import GEOMETRY, SingleStrutTruss, top_node_stress
from shearkey.elements.corbel.modes.criterion import Criterion
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _

_ENLARGE = _("Make the corbel deeper or wider, or the concrete stronger.")
_ENLARGE_BEARING = _("Enlarge the bearing, or make the concrete stronger.")
_DEEPEN = _("Make the corbel deeper, or move the load towards the column.")

SHEAR = Criterion("shear", _("Shear at the column face"), _ENLARGE)
BEARING = Criterion("bearing", _("Concrete under the bearing"), _ENLARGE_BEARING)
CONFINEMENT = Criterion("confinement", _("Confinement of the bearing"), detailing=True)
BLOCK = Criterion("block", _("Compression block"), _ENLARGE)
DUCTILITY = Criterion("ductility", _("Ductility"), _ENLARGE)
STRUT = Criterion("strut", _("Strut"), _ENLARGE)
STRUT_9062 = Criterion("strut", _("Strut, NBR 9062"), _ENLARGE_BEARING)
STRUT_6118 = Criterion("strut-6118", _("Strut, NBR 6118"), _ENLARGE_BEARING)
STRUT_ANGLE = Criterion("strut-angle", _("Slope of the strut"), _DEEPEN, detailing=True)
COLUMN_FACE_NODE = Criterion("column-node", _("Node in the column"), _ENLARGE)
EDGE_DEPTH = Criterion("tip-depth", _("Depth under the bearing"), detailing=True)
TIP_DEPTH = Criterion("tip-depth", _("Depth at the tip"), detailing=True)
_TOP_NODE = Criterion("top-node", _("Top node, strut face"), _ENLARGE_BEARING)
_BACK_FACE = Criterion("back-face", _("Top node, back face"), _ENLARGE)
_NODE_FIT = Criterion("node-fit", _("Node fits the column"), detailing=True)

_OUTLINE = assumption(
    _("The depth at the outer edge of the bearing is at least 2d′ and d/2, to hold the strut.")
)
_CROSS_BAR = assumption(_("A welded cross bar bears on the node over a height of 2d′."))


def require_truss(c: Calc, truss: SingleStrutTruss) -> None:
    reason = _("No truss can carry this load: the node in the column needs more than the depth d.")
    c.solvable(truss.exists, reason, GEOMETRY)


def check_top_node(c: Calc, s: CorbelSection, truss: SingleStrutTruss, strength: Bound) -> None:
    _TOP_NODE.at_most(c, top_node_stress(c, s, truss), strength)


def check_back_face(c: Calc, s: CorbelSection, truss: SingleStrutTruss, strength: Bound) -> None:
    if not s.member.has_loops:
        stress = truss.T / (2 * s.d_prime * s.m.b)
        stress = c.step("sigma_back", stress, s.u.stress, _("Stress at the cross bar"), _CROSS_BAR)
        _BACK_FACE.at_most(c, stress, strength._replace(clause=_CROSS_BAR))


def check_outline(c: Calc, s: CorbelSection, truss: SingleStrutTruss) -> None:
    room = s.m.h_col / 2 if s.member.twin else s.m.h_col
    _NODE_FIT.at_most(c, truss.x, Bound(room, s.u.length, GEOMETRY), shows=[truss.y])
    least = Bound(maximum(2 * s.d_prime, 0.5 * s.d), s.u.length, _OUTLINE)
    EDGE_DEPTH.at_least(c, least.named(c, "h_e,min", _("Least depth")), edge_depth(c, s))
