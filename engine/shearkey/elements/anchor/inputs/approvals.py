"""Values copied from a product's approval. A European assessment and an ACI evaluation report
have fields of their own, so that one is never used with the other's code."""

from functools import partial

from shearkey.elements.anchor.inputs import hints
from shearkey.elements.anchor.inputs.conditions import BONDED, MECHANICAL, POST_INSTALLED, all_of
from shearkey.inputs import Group, Inputs, choice, number, preset, switch, words
from shearkey.member.code_inputs import ACI, EN, When
from shearkey.text import Text, _
from shearkey.units import MM, MM_SMALL, MPA, NMM, ONE, N, Unit

APPROVAL = Group(_("Approval values"), folded=True)

_ANCHOR = ("anchor_type", "mechanism", "d", "h_ef", "A_s", "A_h", "f_yk", "f_uk", "ductility")
_ETA = (
    "eta",
    "N_Rk_s",
    "V_Rk_s",
    "M_Rk_s",
    "gamma_Ms_N_eta",
    "gamma_Ms_V_eta",
    "k_7",
    "gamma_inst",
    "k_cr",
    "k_ucr",
    "N_Rk_p_cr",
    "N_Rk_p_ucr",
    "tau_Rk_cr",
    "tau_Rk_ucr",
    "psi_sus_0",
    "k_8",
    "k_11",
    "d_nom",
    "l_f",
    "c_min",
    "s_min",
    "h_min",
    "c_cr_sp",
    "N_Rk_sp",
)
_REPORT = (
    "report",
    "category",
    "N_sa",
    "V_sa",
    "k_c_cr",
    "k_c_uncr",
    "no_pullout",
    "N_p_cr",
    "N_p_uncr",
    "tau_cr",
    "tau_uncr",
    "d_a",
    "l_e",
    "c_min_aci",
    "s_min_aci",
    "h_min_aci",
    "c_ac",
)
_EN_POST, _ACI_POST = all_of(EN, POST_INSTALLED), all_of(ACI, POST_INSTALLED)
_EN_MECHANICAL, _ACI_MECHANICAL = all_of(EN, MECHANICAL), all_of(ACI, MECHANICAL)
_EN_BONDED, _ACI_BONDED = all_of(EN, BONDED), all_of(ACI, BONDED)
_FORCE, _LENGTH, _BOND = (100, 1e7), (10, 5000), (0.5, 40)

_STEEL = _("Of one anchor. For a bonded rod, leave it empty to use the area and grade.")
_CRACKED = _("Leave it empty if the product is not qualified for cracked concrete.")
_REFERENCE = _("For the approval's reference concrete, and this size and embedment.")
_THIS_SIZE = _("For this size and embedment.")
_STRENGTH = _("Raises the pull-out or bond value from the reference concrete to this one.")
_optional = partial(number, blank=_("not given"), group=APPROVAL)


def _value(
    symbol: str, label: Text, unit: Unit, limits: tuple[float, float], when: When, meaning: Text
) -> float | None:
    declared: float | None = _optional(symbol, label, unit, None, limits, when=when, help=meaning)
    return declared


_CATEGORIES = {
    "unknown": _("not given"),
    "1": _("Category 1"),
    "2": _("Category 2"),
    "3": _("Category 3"),
}


class ApprovalFields(Inputs):
    saved_eta: None = preset(
        _("Saved products"), {}, saves=(*_ANCHOR, *_ETA), group=APPROVAL, when=EN, help=hints.SAVED
    )
    eta: str = words(_("Assessment (ETA)"), group=APPROVAL, when=EN, help=hints.APPROVAL)
    N_Rk_s: float | None = _value("N_Rk,s", _("Steel, tension"), N, _FORCE, _EN_POST, _STEEL)
    V_Rk_s: float | None = _value("V^0_Rk,s", _("Steel, shear"), N, _FORCE, _EN_POST, _STEEL)
    M_Rk_s: float | None = _value(
        "M^0_Rk,s", _("Steel, bending"), NMM, (1e3, 2e8), _EN_POST, _STEEL
    )
    gamma_Ms_N_eta: float | None = _value(
        "gamma_Ms,N,ETA", _("Steel factor, tension"), ONE, (1, 4), _EN_POST, hints.STEEL_FACTOR
    )
    gamma_Ms_V_eta: float | None = _value(
        "gamma_Ms,V,ETA", _("Steel factor, shear"), ONE, (1, 4), _EN_POST, hints.STEEL_FACTOR
    )
    k_7: float | None = _value("k_7", _("Ductility factor"), ONE, (0.5, 1), _EN_POST, hints.K_7)
    gamma_inst: float | None = _value(
        "gamma_inst", _("Installation factor"), ONE, (1, 1.4), _EN_POST, hints.GAMMA_INST
    )
    k_cr: float | None = _value(
        "k_cr,N", _("Cone factor, cracked"), ONE, (5, 8.9), _EN_POST, _CRACKED
    )
    k_ucr: float | None = _value(
        "k_ucr,N", _("Cone factor, uncracked"), ONE, (7, 12.7), _EN_POST, hints.K_UCR
    )
    N_Rk_p_cr: float | None = _value(
        "N_Rk,p,cr", _("Pull-out, cracked"), N, _FORCE, _EN_MECHANICAL, _CRACKED
    )
    N_Rk_p_ucr: float | None = _value(
        "N_Rk,p,ucr", _("Pull-out, uncracked"), N, _FORCE, _EN_MECHANICAL, _REFERENCE
    )
    tau_Rk_cr: float | None = _value(
        "tau_Rk,cr", _("Bond, cracked"), MPA, _BOND, _EN_BONDED, _CRACKED
    )
    tau_Rk_ucr: float | None = _value(
        "tau_Rk,ucr", _("Bond, uncracked"), MPA, _BOND, _EN_BONDED, hints.UNCRACKED_BOND
    )
    psi_c: float | None = _value(
        "psi_c", _("Concrete class factor"), ONE, (0.5, 2), _EN_POST, _STRENGTH
    )
    psi_sus_0: float | None = _value(
        "psi^0_sus", _("Sustained bond factor"), ONE, (0.3, 1), _EN_BONDED, _("If empty, 0.6.")
    )
    k_8: float | None = _value("k_8", _("Pry-out factor"), ONE, (0.5, 4), EN, hints.K_8)
    k_11: float | None = _value("k_11", _("Interaction exponent"), ONE, (0.5, 1.5), EN, hints.K_11)
    d_nom: float | None = _value(
        "d_nom", _("Outside diameter"), MM_SMALL, (5, 120), _EN_POST, hints.D_NOM
    )
    l_f: float | None = _value("l_f", _("Length in shear"), MM, _LENGTH, _EN_POST, hints.L_F)
    c_min: float | None = _value("c_min", _("Least edge distance"), MM, _LENGTH, EN, _THIS_SIZE)
    s_min: float | None = _value("s_min", _("Least anchor spacing"), MM, _LENGTH, EN, _THIS_SIZE)
    h_min: float | None = _value("h_min", _("Least member depth"), MM, _LENGTH, EN, _THIS_SIZE)
    c_cr_sp: float | None = _value(
        "c_cr,sp", _("Splitting edge distance"), MM, _LENGTH, EN, _THIS_SIZE
    )
    N_Rk_sp: float | None = _value(
        "N^0_Rk,sp", _("Splitting resistance"), N, _FORCE, EN, hints.N_RK_SP
    )

    saved_report: None = preset(
        _("Saved products"),
        {},
        saves=(*_ANCHOR, *_REPORT),
        group=APPROVAL,
        when=_ACI_POST,
        help=hints.SAVED,
    )
    report: str = words(_("Evaluation report"), group=APPROVAL, when=_ACI_POST, help=hints.APPROVAL)
    category: str = choice(
        _("Anchor category"),
        _CATEGORIES,
        "unknown",
        group=APPROVAL,
        when=_ACI_POST,
        help=hints.CATEGORY,
    )
    N_sa: float | None = _value("N_sa", _("Steel, tension"), N, _FORCE, _ACI_POST, _STEEL)
    V_sa: float | None = _value("V_sa,0", _("Steel, shear"), N, _FORCE, _ACI_POST, _STEEL)
    k_c_cr: float | None = _value(
        "k_c,cr", _("Cone factor, cracked"), ONE, (5, 24), _ACI_POST, hints.K_C_CR
    )
    k_c_uncr: float | None = _value(
        "k_c,uncr", _("Cone factor, uncracked"), ONE, (5, 30), _ACI_POST, hints.K_C_UNCR
    )
    no_pullout: bool = switch(
        _("Pull-out does not govern"),
        False,
        group=APPROVAL,
        when=_ACI_MECHANICAL,
        help=hints.NO_PULLOUT,
    )
    N_p_cr: float | None = _value(
        "N_p,cr", _("Pull-out, cracked"), N, _FORCE, _ACI_MECHANICAL, _CRACKED
    )
    N_p_uncr: float | None = _value(
        "N_p,uncr", _("Pull-out, uncracked"), N, _FORCE, _ACI_MECHANICAL, _REFERENCE
    )
    tau_cr: float | None = _value("tau_cr", _("Bond, cracked"), MPA, _BOND, _ACI_BONDED, _CRACKED)
    tau_uncr: float | None = _value(
        "tau_uncr", _("Bond, uncracked"), MPA, _BOND, _ACI_BONDED, hints.UNCRACKED_BOND
    )
    psi_c_aci: float | None = _value(
        "psi_fc", _("Concrete class factor"), ONE, (0.5, 2), _ACI_POST, _STRENGTH
    )
    d_a: float | None = _value(
        "d_a", _("Outside diameter"), MM_SMALL, (5, 120), _ACI_POST, hints.D_NOM
    )
    l_e: float | None = _value("l_e,0", _("Length in shear"), MM, _LENGTH, _ACI_POST, hints.L_F)
    c_min_aci: float | None = _value(
        "c_min", _("Least edge distance"), MM, _LENGTH, _ACI_POST, hints.OR_THE_CODES
    )
    s_min_aci: float | None = _value(
        "s_min", _("Least anchor spacing"), MM, _LENGTH, _ACI_POST, hints.OR_THE_CODES
    )
    h_min_aci: float | None = _value(
        "h_min", _("Least member depth"), MM, _LENGTH, _ACI_POST, _THIS_SIZE
    )
    c_ac: float | None = _value(
        "c_ac", _("Splitting edge distance"), MM, _LENGTH, _ACI_POST, hints.OR_THE_CODES
    )
