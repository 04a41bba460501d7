"""Choices that the codes leave open, partial factors, and what only research methods use."""

from dataclasses import replace
from typing import Any

from shearkey.elements.anchor.inputs.conditions import (
    ACI_25,
    BONDED,
    CAST_IN,
    HEADED,
    all_of,
    chosen,
    not_a_stud,
    of_type,
)
from shearkey.inputs import FACTORS, LOADING, OPTIONS, Group, Inputs, choice, factor, number, switch
from shearkey.member import code_inputs
from shearkey.member.code_inputs import ACI, EN, RESEARCH
from shearkey.text import Text, _
from shearkey.units import MM, MPA, N_PER_MM, ONE

_ENERGY = replace(N_PER_MM, kind="fracture energy")  # N/mm in every unit set
CASTING = Group(_("Casting position"), folded=True)


def _partial_factor(symbol: str, label: Text, meaning: Text) -> Any:
    return factor(symbol, label, None, (1, 4), blank=_("from the table"), when=EN, help=meaning)


_REPLACES = _("Replaces the value of the chosen set of factors.")
_BEFORE_INSTALLATION = _("Replaces the value of the chosen set, before the installation factor.")

# fmt: off


class OptionFields(Inputs):
    alpha_sus: float = number("alpha_sus", _("Sustained share"), ONE, 1, (0, 1), group=LOADING,
        when=BONDED, help=_("The part of the design tension that is permanent, in every case."))

    aci_edition: str = code_inputs.aci_edition(ACI)
    shear_rows: str = choice(_("Rows that take the shear"), {
        "front": _("Front row"), "progressive": _("Row by row"), "rear": _("Rear row"),
    }, "front", group=OPTIONS, when=ACI,
        help=_("Which row breaks out towards an edge. The rear row needs welded anchors."))
    welded: bool = switch(_("Welded to the plate"), False, group=OPTIONS,
        when=all_of(ACI, not_a_stud, chosen("shear_rows", "rear")),
        help=_("The anchors, or their washers, are welded to the plate."))
    stud_breakout: bool = switch(_("Higher stud breakout"), False, group=OPTIONS,
        when=all_of(ACI, of_type("welded-stud")),
        help=_("For continuously welded studs, with corner bars where a side edge is within "
               "1.5 hef."))
    deep_formula: bool = switch(_("Deep-anchor formula"), True, group=OPTIONS,
        when=all_of(ACI, HEADED), help=_("Use hef to the power 5/3 from 280 to 635 mm."))
    torqued: bool = switch(_("Anchors are torqued"), False, group=OPTIONS,
        when=all_of(ACI, of_type("headed", "hooked")),
        help=_("Torqued anchors need more spacing and edge distance."))
    redundant: bool = switch(_("Redundant connection"), False, group=OPTIONS, when=ACI_25,
        help=_("Another load path exists if this connection fails in tension."))
    compression_credit: bool = switch(_("Credit the compression"), False, group=OPTIONS,
        when=ACI_25, help=_("Let nearby bearing under the plate raise the breakout strength."))
    cut_threads: bool = switch(_("Cut threads"), False, group=OPTIONS,
        when=all_of(EN, of_type("headed")),
        help=_("Threads cut from round bar, not to EN 1090: the steel resistances drop by 15 %."))
    any_layout: bool = switch(_("Accept any layout"), False, group=OPTIONS, when=EN,
        help=_("Apply the rules, on your own judgement, to a layout that EN 1992-4 does not "
               "cover."))
    E_s: float = factor("E_s", _("Modulus of the anchors"), 210_000, (150_000, 220_000), MPA,
        group=OPTIONS, help=_("For sharing the load between anchors and concrete."))
    E_c: float = factor("E_c", _("Modulus under the plate"), 30_000, (5000, 60_000), MPA,
        group=OPTIONS, help=_("For sharing the load between anchors and concrete."))

    factor_set: str = choice(_("Set of factors"), {
        "persistent": _("Recommended"), "accidental": _("Accidental situation"),
        "danish": _("Danish annex"),
    }, "persistent", group=FACTORS, when=EN, help=_("It holds for every load case of the member."))
    gamma_Ms_N: float | None = _partial_factor("gamma_Ms,N", _("Steel factor, tension"), _REPLACES)
    gamma_Ms_V: float | None = _partial_factor("gamma_Ms,V", _("Steel factor, shear"), _REPLACES)
    gamma_c: float | None = _partial_factor("gamma_c", _("Partial factor, concrete"),
        _BEFORE_INSTALLATION)
    gamma_pull_out: float | None = _partial_factor("gamma_p", _("Partial factor, pull-out"),
        _("For pull-out and bond, before the installation factor. If empty, the concrete's."))
    gamma_s: float | None = _partial_factor("gamma_Ms,re", _("Partial factor, bars"), _REPLACES)

    casting_zone: str = choice(_("Zone of the pour"), {
        "bottom": _("Bottom zone"), "middle": _("Middle zone"), "top": _("Top zone"),
    }, "bottom", group=CASTING, when=CAST_IN,
        help=_("Bottom: the lowest 300 mm. Top: the highest 300 mm above that. Middle: the rest."))
    reduce_for_zone: bool = switch(_("Reduce the cone for it"), False, group=CASTING,
        when=all_of(CAST_IN, chosen("casting_zone", "middle", "top")),
        help=_("Apply Meira's factor for the zone to the code's cone. No code asks for it."))
    horizontal: bool = switch(_("Cast horizontally"), False, group=RESEARCH, when=HEADED,
        help=_("It only limits the range of Meira's method."))
    l_b: float = number("l_b", _("Bonded ribbed length"), MM, 0, (0, 3000), group=RESEARCH,
        when=HEADED, help=_("For Meira's method only; 0 for a smooth shank."))
    G_f: float = number("G_f", _("Fracture energy"), _ENERGY, 0.08, (0.05, 0.15),
        group=RESEARCH, when=HEADED, help=_("For the method of Eligehausen and Sawade only."))
