"""What the engineer enters: the member, the code's options, and what the plant has measured."""

from collections.abc import Iterator
from functools import partial

from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.factors import FactoredMember
from shearkey.elements.pretensioned.inputs.problems import beam_problems
from shearkey.elements.pretensioned.inputs.rows import LONGEST, Reading
from shearkey.inputs import Group, Problem, number, redeclared, rows, switch
from shearkey.member.code_inputs import under
from shearkey.member.factors import (
    FollowsAnnex,
    LoadFactors,
    MaterialFactors,
    NominalAreas,
    used_only,
)
from shearkey.member.shear_parameters import ShearParameters
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, ONE, N

LABORATORY = Group(_("Plant and laboratory"))

_SAMPLE_STRAINS = (0, 62, 131, 190, 255, 309, 352, 366, 371, 364, 369, 365, 368)
SAMPLE_PROFILE = tuple(Reading(x=100 * i, strain=s) for i, s in enumerate(_SAMPLE_STRAINS))

_switch = partial(switch, group=LABORATORY)
_draw_in = partial(number, group=LABORATORY, when=lambda m: m.has_draw_in)
_profile = partial(number, group=LABORATORY, when=lambda m: m.has_profile)
_pullout = partial(number, group=LABORATORY, when=lambda m: m.has_pullout)
_bond_slip = partial(number, group=LABORATORY, when=lambda m: m.has_bond_slip)


class Pretensioned(
    FactoredMember, ShearParameters, LoadFactors, MaterialFactors, NominalAreas, FollowsAnnex
):
    phi_aci: float = used_only("phi_aci")
    shear_k_1: float = redeclared(ShearParameters, "k_1")
    alpha_cc: float = used_only("alpha_cc", under("en1992-2004", "mc2010"))
    has_load_span: bool = _switch(_("Load-span table"), False, was=False, help=hints.LOAD_SPAN)
    has_draw_in: bool = _switch(_("Draw-in"), False, help=hints.HAS_DRAW_IN)
    dial: float = _draw_in("delta_d", _("Reading"), MM_SMALL, 1.8, (0, 30), help=hints.DIAL)
    free_length: float = _draw_in(
        "L_p", _("Mark to end face"), MM, 0, (0, 500), help=hints.FREE_LENGTH
    )
    face_movement: float = _draw_in(
        "delta_c", _("Concrete shortening"), MM_SMALL, 0, (0, 1), help=hints.FACE_MOVEMENT
    )
    alpha_draw_in: float = _draw_in(
        "alpha", _("Bond shape factor"), ONE, 2, (1, 5), help=hints.ALPHA_DRAW_IN
    )

    has_profile: bool = _switch(_("Strain profile"), False, help=hints.HAS_PROFILE)
    profile: tuple[Reading, ...] = rows(
        _("Readings"),
        Reading,
        SAMPLE_PROFILE,
        (0, 200),
        group=LABORATORY,
        when=lambda m: m.has_profile,
        help=hints.PROFILE,
    )
    plateau_from: float = _profile(
        "x_from", _("Plateau from"), MM, 700, (0, LONGEST / 2), help=hints.PLATEAU
    )
    plateau_to: float = _profile(
        "x_to", _("Plateau to"), MM, 1200, (0, LONGEST / 2), help=hints.PLATEAU
    )
    smooth: bool = _switch(
        _("Smooth the readings"), False, when=lambda m: m.has_profile, help=hints.SMOOTH
    )

    has_pullout: bool = _switch(_("Pull-out test"), False, help=hints.HAS_PULLOUT)
    pullout_force: float = _pullout(
        "F_po", _("Pull-out force"), N, 48e3, (100, 5e5), help=hints.PULLOUT_FORCE
    )
    pullout_length: float = _pullout(
        "l_po", _("Bonded length"), MM, 190, (10, 2000), help=hints.PULLOUT_LENGTH
    )

    has_bond_slip: bool = _switch(_("Bond-slip curve"), False, help=hints.HAS_BOND_SLIP)
    rib_spacing: float = _bond_slip(
        "c_0", _("Rib spacing"), MM_SMALL, 3, (1, 250), help=hints.RIB_SPACING
    )
    residual_ratio: float = _bond_slip(
        "k_ps", _("Residual tension ratio"), ONE, 0.71, (0.1, 1), help=hints.RESIDUAL_RATIO
    )

    def problems(self) -> Iterator[Problem]:
        yield from beam_problems(self.as_built())
        if self.has_profile:
            for index in range(1, len(self.profile)):
                if self.profile[index].x <= self.profile[index - 1].x:
                    message = _("Each distance must be greater than the one before.")
                    yield Problem(("profile", index, "x"), message)
