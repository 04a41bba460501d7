"""CSA A23.3:19 on a beam's bars and flange: 7.6.5, 10.1, 10.3, 10.5, 11.2.9, 11.4.4 and 12."""

from shearkey.calc import (
    Calc,
    Override,
    Value,
    maximum,
    minimum,
    not_required,
    sqrt,
)
from shearkey.mechanics.bars import E_S
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.csa_a23_3.anchorage import HOOKED, development_length
from shearkey.standards.terms.beams import (
    BY_A_THIRD,
    YIELD_STRENGTH,
    Anchored,
    BarEnd,
    FlangeSpan,
    Flexure,
    TensionFace,
)
from shearkey.standards.terms.bending import BLOCK_DEPTH, BLOCK_STRESS, CRUSHING_STRAIN
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import Web
from shearkey.standards.terms.torsion import MINOR_TORQUE, Twist
from shearkey.text import _
from shearkey.units import MM, MM2, MPA, NMM, ONE

WAIVER = CSA_A23.unverified("10.5.1.3", _("The least steel is waived where Mr is at least 4/3 Mf."))
SLAB_STEEL = CSA_A23.unverified("7.8.1", _("A slab needs steel of at least 0.002 Ag."))
TIES = CSA_A23.unverified(
    "7.6.5.2",
    _("Compressed bars need ties at most 16 db, 48 tie diameters and the least side apart."),
)
_SLAB_BARS = CSA_A23.unverified(
    "7.4.1.2", _("The main bars of a slab are at most 3 h and 500 mm apart.")
)
_LONE_FLANGE = CSA_A23.unverified(
    "10.3.4", _("A flange on one side counts for 6 hf and L/12 at most.")
)
FLANGE = CSA_A23.unverified(
    "10.3.3", _("An outstand counts for 12 hf, and L/5 of a simple or L/10 of a continuous span.")
)
CRACKING = CSA_A23.unverified("11.2.9.1", _("Tcr is 0.38 λ φc √f′c Ac²/pc, less in axial tension."))
END_FORCE = CSA_A23.unverified(
    "11.3.9.5",
    _(
        "At a support the bars anchor (Vf − 0.5 Vs) cot θ and any axial tension, pro rata to "
        "their length."
    ),
)
TO_THE_SUPPORT = CSA_A23.unverified(
    "12.11.1",
    _(
        "A third of the bottom bars run 150 mm into a simple support; a quarter into a "
        "continuous one."
    ),
)
NODE = CSA_A23.unverified("11.4.4.1", _("A node that anchors one tie takes 0.75 φc f′c."))
_BLOCK = CSA_A23("10.1.7", 2)


def flexure(c: Calc, *, f_c: Value, f_y: Value, phi_c: Value, phi_s: Value) -> Flexure:
    """φs applies to the stress of a bar that has not yielded too."""
    stress = c.step(
        "sigma_cd", phi_c * maximum(0.85 - 0.0015 * f_c, 0.67) * f_c, MPA, BLOCK_STRESS, _BLOCK
    )
    beta_1 = c.step("beta_1,b", maximum(0.97 - 0.0025 * f_c, 0.67), ONE, BLOCK_DEPTH, _BLOCK)
    eps_cu = c.step("epsilon_cu", 0.0035, ONE, CRUSHING_STRAIN, CSA_A23("10.1.3", 2))
    f_yd = c.step("f_yr", phi_s * f_y, MPA, YIELD_STRENGTH, CSA_A23("8.4.3", 2))
    return Flexure(StressBlock(stress, beta_1, eps_cu, _BLOCK), f_yd, phi_s * E_S)


def deepest_axis(f_y: Value) -> Bound:
    return Bound(0.8 * 700 / (700 + f_y), ONE, CSA_A23("10.5.2", 1))


def least_steel(face: TensionFace, *, f_c: Value, f_y: Value) -> Bound:
    if face.is_slab:
        return Bound(0.002 * face.A_c, MM2, SLAB_STEEL)
    waiver = not_required(face.has_a_third_more, BY_A_THIRD, WAIVER)
    area = 0.2 * sqrt(f_c) * face.b_t * face.h / f_y
    return Bound(area, MM2, CSA_A23("10.5.1.2", 1), [waiver])


def links_round_compression_bars(w: Web, bar: Value) -> Bound:
    return Bound(minimum(16 * bar, 48 * w.stirrup, w.b_w, w.h), MM, TIES)


def slab_bar_spacing(h: Value) -> Bound:
    return Bound(minimum(3 * h, 500), MM, _SLAB_BARS)


def widest_lone_outstand(h_f: Value, span: FlangeSpan | None) -> Limit:
    return Limit(6 * h_f if span is None else minimum(6 * h_f, span.L / 12), _LONE_FLANGE)


def widest_outstand(h_f: Value, span: FlangeSpan | None) -> Limit:
    if span is None:
        return Limit(12 * h_f, FLANGE)
    return Limit(minimum(12 * h_f, span.L / (10 if span.continuous_ends else 5)), FLANGE)


def minor_torque(c: Calc, twist: Twist, phi_c: Value) -> Override:
    w = twist.web
    f_cr = 0.38 * w.lambda_ * phi_c * sqrt(w.f_ck)
    axial = sqrt(maximum(1 + minimum(w.N, 0) / (w.A_c * f_cr), 0))
    torque = f_cr * (w.b_w * w.h) ** 2 / (2 * (w.b_w + w.h)) * axial
    T_cr = c.step("T_cr", torque, NMM, _("Torque that cracks the section"), CRACKING)
    return not_required(twist.T <= 0.25 * T_cr, MINOR_TORQUE, CRACKING)


def anchored(
    c: Calc, end: BarEnd, *, f_c: Value, f_y: Value, phi_s: Value, lambda_: Value
) -> Anchored:
    d_b, is_top = end.bar, end.is_top and bool(end.h - end.face_cover - end.bar > 300)
    l_d = development_length(
        c,
        d_b=d_b,
        f_y=f_y,
        f_c=f_c,
        hooked=end.is_bent,
        is_top=is_top,
        lightweight=bool(lambda_ < 1),
    )
    title = _("Anchorage length at this stress")
    needed = c.step("l_d,req", l_d * end.sigma_sd / (phi_s * f_y), MM, title, END_FORCE)
    seat = (
        Bound(maximum(8 * d_b, 150), MM, HOOKED) if end.is_bent else Bound(150, MM, TO_THE_SUPPORT)
    )
    return Anchored(needed, end.l_a, END_FORCE, seat)


def share_to_the_support(is_continuous: bool) -> Bound:
    return Bound(0.25 if is_continuous else 1 / 3, ONE, TO_THE_SUPPORT)


def node_strength(*, f_c: Value, phi_c: Value) -> Bound:
    return Bound(0.75 * phi_c * f_c, MPA, NODE)
