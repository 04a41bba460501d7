"""The corbel's national parameters, and the constants of its research methods."""

from functools import partial

from shearkey.elements.corbel.inputs import hints, options
from shearkey.inputs import Record, choice, factor, number
from shearkey.member import code_inputs
from shearkey.member.code_inputs import EN, RESEARCH
from shearkey.text import _
from shearkey.units import DEG, MPA, ONE

_of_node = partial(factor, group=code_inputs.NATIONAL, when=EN, clause="6.5.4(4)")
_of_links = partial(_of_node, limits=(0.1, 1), clause="J.3")
_research = partial(number, group=RESEARCH)


class Parameters(Record):
    k_1_node: float = _of_node(
        "k_1", _("Node without a tie"), 1.0, (0.5, 1.2), follows="node_k_1", help=hints.K_1_NODE
    )
    k_2_node: float = _of_node(
        "k_2", _("Node with one tie"), 0.85, (0.5, 1), follows="node_k_2", help=hints.K_2_NODE
    )
    k_1_links: float = _of_links(
        "k_1,J", _("Share for hoops"), 0.25, follows="corbel_k_1", help=hints.K_1_LINKS
    )
    k_2_links: float = _of_links(
        "k_2,J", _("Share for vertical links"), 0.5, follows="corbel_k_2", help=hints.K_2_LINKS
    )
    delta_c_dev: float = code_inputs.cover_deviation()

    friction: float = _research(
        "mu", _("Friction, modified law"), ONE, 0.8, (0.1, 2), help=hints.MODIFIED_LAW
    )
    cohesion: float = _research(
        "c_0", _("Cohesion, modified law"), MPA, 2.75, (0, 10), help=hints.MODIFIED_LAW
    )
    stitch_angle: float = _research(
        "beta", _("Slope of the hoops"), DEG, 0, (0, 90), help=hints.STITCH_ANGLE
    )
    plotted_law: str = choice(
        _("Law to plot against tests"),
        options.PLOTTED_LAWS,
        "machado-pimenta-ultimate",
        group=RESEARCH,
        help=hints.PLOTTED_LAW,
    )
