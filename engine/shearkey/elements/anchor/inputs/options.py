"""Choices that the codes leave open, partial factors, and what only research methods use."""

from dataclasses import replace
from functools import partial

from shearkey.elements.anchor.inputs import hints
from shearkey.elements.anchor.inputs.conditions import (
    ACI_25,
    BEARS,
    BONDED,
    CAST_IN,
    HEADED,
    NOT_A_STUD,
    all_of,
    any_of,
    chosen,
    of_type,
)
from shearkey.inputs import FACTORS, LOADING, OPTIONS, Group, Inputs, choice, factor, number, switch
from shearkey.member import code_inputs
from shearkey.member.code_inputs import ACI, EN, RESEARCH
from shearkey.text import _
from shearkey.units import MM, MPA, N_PER_MM, ONE

_ENERGY = replace(N_PER_MM, kind="fracture energy")  # N/mm in every unit set
CASTING = Group(_("Casting position"), folded=True)
_REPLACES = _("Replaces the value of the chosen set of factors.")
_BEFORE_INSTALLATION = _("Replaces the value of the chosen set, before the installation factor.")

_ROWS = {"front": _("Front row"), "progressive": _("Row by row"), "rear": _("Rear row")}
_FACTOR_SETS = {
    "persistent": _("Recommended"),
    "accidental": _("Accidental situation"),
    "danish": _("Danish partial factors"),
}
_ZONES = {"bottom": _("Bottom zone"), "middle": _("Middle zone"), "top": _("Top zone")}

_option, _aci_choice = partial(switch, group=OPTIONS), partial(choice, group=OPTIONS, when=ACI)
_modulus = partial(number, group=OPTIONS, help=hints.MODULUS)
_gamma = partial(
    factor,
    default=None,
    limits=(1, 4),
    blank=_("from the table"),
    when=EN,
    clause="EN 1992-4 Table 4.1",
)
_research = partial(number, group=RESEARCH, when=HEADED)


class OptionFields(Inputs):
    alpha_sus: float = number(
        "alpha_sus",
        _("Sustained share"),
        ONE,
        1,
        (0, 1),
        group=LOADING,
        when=BONDED,
        help=hints.SHARE,
    )

    aci_edition: str = code_inputs.aci_edition(ACI)
    shear_rows: str = _aci_choice(
        _("Rows that take the shear"), _ROWS, "front", help=hints.SHEAR_ROWS
    )
    welded: bool = _option(
        _("Welded to the plate"),
        False,
        when=all_of(
            ACI, NOT_A_STUD, any_of(chosen("shear_rows", "rear"), chosen("shear_by", "lug"))
        ),
        help=hints.WELDED,
    )
    stud_breakout: bool = _option(
        _("Higher stud breakout"),
        False,
        when=all_of(ACI, of_type("welded-stud")),
        help=hints.STUD_BREAKOUT,
    )
    deep_formula: bool = _option(
        _("Deep-anchor formula"), True, when=all_of(ACI, HEADED), help=hints.DEEP_FORMULA
    )
    torqued: bool = _option(
        _("Anchors are torqued"),
        False,
        when=all_of(ACI, of_type("headed", "hooked")),
        help=hints.TORQUED,
    )
    redundant: bool = _option(_("Redundant connection"), False, when=ACI_25, help=hints.REDUNDANT)
    compression_credit: bool = _option(
        _("Credit the compression"), False, when=ACI_25, help=hints.COMPRESSION_CREDIT
    )
    cut_threads: bool = _option(
        _("Cut threads"), False, when=all_of(EN, of_type("headed")), help=hints.CUT_THREADS
    )
    any_layout: bool = _option(_("Accept any layout"), False, when=EN, help=hints.ANY_LAYOUT)
    E_s: float = _modulus("E_s", _("Modulus of the anchors"), MPA, 210_000, (150_000, 220_000))
    E_c: float = _modulus("E_c", _("Modulus under the plate"), MPA, 30_000, (5000, 60_000))

    factor_set: str = choice(
        _("Set of factors"),
        _FACTOR_SETS,
        "persistent",
        group=FACTORS,
        when=EN,
        help=hints.FACTOR_SET,
        follows="anchor_factor_set",
    )
    gamma_Ms_N: float | None = _gamma(
        "gamma_Ms,N", _("Steel factor, tension"), help=_REPLACES, follows="anchor_gamma_Ms_N"
    )
    gamma_Ms_V: float | None = _gamma(
        "gamma_Ms,V", _("Steel factor, shear"), help=_REPLACES, follows="anchor_gamma_Ms_V"
    )
    gamma_c: float | None = _gamma(
        "gamma_c",
        _("Partial factor, concrete"),
        help=_BEFORE_INSTALLATION,
        follows="anchor_gamma_c",
    )
    gamma_pull_out: float | None = _gamma(
        "gamma_p",
        _("Partial factor, pull-out"),
        help=hints.GAMMA_PULL_OUT,
        follows="anchor_gamma_Mp",
    )
    gamma_s: float | None = _gamma(
        "gamma_Ms,re", _("Partial factor, bars"), help=_REPLACES, follows="anchor_gamma_Ms_re"
    )
    alpha_cc: float = factor(
        "alpha_cc",
        _("Long-term factor, compression"),
        1.0,
        (0.8, 1),
        when=all_of(EN, BEARS),
        follows="alpha_cc",
        clause="EN 1992-1-1 3.1.6(1)",
    )

    casting_zone: str = choice(
        _("Zone of the pour"),
        _ZONES,
        "bottom",
        group=CASTING,
        when=CAST_IN,
        help=hints.CASTING_ZONE,
    )
    reduce_for_zone: bool = switch(
        _("Reduce the cone for it"),
        False,
        group=CASTING,
        when=all_of(CAST_IN, chosen("casting_zone", "middle", "top")),
        help=hints.REDUCE_FOR_ZONE,
    )
    horizontal: bool = switch(
        _("Cast horizontally"), False, group=RESEARCH, when=HEADED, help=hints.HORIZONTAL
    )
    l_b: float = _research(
        "l_b", _("Bonded ribbed length"), MM, 0, (0, 3000), help=hints.BONDED_LENGTH
    )
    G_f: float = _research(
        "G_f", _("Fracture energy"), _ENERGY, 0.08, (0.05, 0.15), help=hints.FRACTURE_ENERGY
    )
