"""The pretensioned member's plan."""

from shearkey.elements.pretensioned import ELEMENT
from tests.sabotage.plan import Idle, Plan

JOBS = {job.id: job.members[0] for job in ELEMENT.jobs}
LOCAL = {each.inputs.code: each for each in ELEMENT.local_starters[::-1]}


def members(code):
    if code == "aci318-19":
        return [JOBS["double-tee"]]
    if code == "en1992-2004":
        return [ELEMENT.starters[0], JOBS["hollow-core-floor"]]
    return [LOCAL.get(code, ELEMENT.starters[0])]


HIGH = {
    *(
        "L",
        "strands.y",
        "strands.debonded",
        "sigma_jack",
        "unit_weight",
        "g_2",
        "q",
        "psi_1",
        "psi_2",
    ),
    *(
        "d_b",
        "d_g",
        "s_confinement",
        "zones.s",
        "lift_point",
        "storage_point",
        "span_ratio",
        "least_cover",
    ),
    *("total_loss", "core_width", "core_height", "cores", "g_bare", "q_wet", "creep", "shrinkage"),
    *("strands.y_end", "harp_point", "rho_1000", "seating", "heating", "cot_theta", "haunch"),
}


def idle(reason, names, when=lambda member: True):
    return dict.fromkeys(names.split(), Idle(reason, when))


def is_plank(member):
    return member.is_hollow_core


IDLE = {
    **idle(
        "It moves the losses or the creep a little, and failure in bending rests on neither.",
        "E_p rho_1000 bed_length seating bed_time heating humidity t_0 t_erection t_finishes "
        "t_final creep shrinkage E_c0 E_c w_c psi_1 psi_2 span_ratio",
    ),
    **idle(
        "Top bars take the tension, and bond rests on fck(t).",
        "f_ctm_t",
        lambda member: member.code == "en1992-2023",
    ),
    **idle("A row of few strands, or one near the top, adds little strength.", "strands.count"),
    **idle("Away from the ends the tie is capped by the peak moment.", "cot_theta harp_point"),
    **idle("The form keeps it above the strength at release, which suffices.", "f_ck"),
    **idle(
        "The top has so little tension that it needs no more.",
        "n_top bar_top",
        lambda member: member.code in ("nbr6118-2023", "aci318-19"),
    ),
    **idle("One strand in each web, lightly stressed.", "d_g f_ci", is_plank),
    **idle("A floor unit needs a seat of only 45 mm.", "overhang", is_plank),
    **idle(
        "The block is shallow, and the flange's own bending is named as not covered.",
        "b_top s_stem cover",
        lambda member: member.shape == "double-tee",
    ),
    **idle(
        "The girder has strength to spare under its deck.",
        "taper_top taper_bottom y_maker zones.count t_topping b_topping haunch",
        lambda member: member.has_topping,
    ),
}
IDLE |= idle(
    "The block is shallow; a flange's own bending is named as not covered.",
    "t_top",
    lambda member: member.has_topping or member.shape == "double-tee",
)
IDLE |= idle("There is one strand in each web.", "s_p", lambda member: member.webs > 1)
PLAN = Plan(
    members,
    high=frozenset(HIGH),
    weaker={"stirrups": "none", "stirrups_anchored": False},
    idle=IDLE,
)
