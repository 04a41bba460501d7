"""What each research method says of the engineer's own member."""

from collections.abc import Callable
from functools import partial

import numpy as np

from shearkey.calc import PI, Calc, Value, sqrt
from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.modes import laboratory
from shearkey.elements.pretensioned.modes.ends import force_on_bed
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.elements.pretensioned.research import beams, bond
from shearkey.elements.pretensioned.research.bond import Prism
from shearkey.elements.pretensioned.research.lengths import LENGTH_METHODS, Formula, Lengths
from shearkey.inputs import Record
from shearkey.member.element import Basis, Method
from shearkey.standards.en1992_2004 import ageing, materials
from shearkey.standards.terms.prestress import (
    CREEP_COEFFICIENT,
    SHRINKAGE_STRAIN,
    TRANSFER,
    Ageing,
    Strand,
)
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, MM2, MPA, NMM, ONE, N, Quantity

NO_RESULT = _("This code gives no result for the member.")
TESTED_ASPECT = 45.0
TESTED_TOUGHNESS = ((0, 40, 60), (0, 2.22, 3.10))
"""Dosages in kg/m³, and the toughness in MPa that Dumêt measured."""
_RIBBED = _("Fitted to ribbed bars.")
_NO_CREEP = _("It needs the inputs for creep, which are not in use.")

Estimate = Callable[[Calc, MemberSurvey], Value]


def lengths_by(formula: Formula, c: Calc, surveyed: MemberSurvey) -> Lengths:
    """Of the lowest row that is bonded to the end, developing the strand's full strength."""
    member, given = surveyed.prestress.member, surveyed.prestress.end_bond.strand
    strand = Strand(
        c.step("sigma_p0", given.sigma_p0, MPA, _("Strand stress just after release")),
        c.step("sigma_p,inf", given.sigma_inf, MPA, _("Strand stress after all losses")),
        given.good_bond,
    )
    return formula(c, member, strand, c.symbols(member).f_pk)


def _transfer(formula: Formula, c: Calc, surveyed: MemberSurvey) -> Value:
    l_t, l_d = lengths_by(formula, c, surveyed)
    if l_d is not None:
        c.note(_("Development length: {length}.", length=Quantity(l_d, MM)))
    return l_t


def prism_of(c: Calc, surveyed: MemberSurvey) -> Prism:
    """The strand with the least concrete around it, bonded as in the pull-out test if any."""
    member = surveyed.prestress.member
    m, spacing = c.symbols(member), layout.least_spacing(member)
    thinnest = min(
        layout.least_cover(member), np.inf if spacing is None else (spacing - member.d_b) / 2
    )
    cover = c.solved("c_p", thinnest, MM, _("Least of cover and half the clear spacing"))
    l_t = c.step("l_t", surveyed.prestress.end_bond.transfer.basic, MM, TRANSFER)
    length = m.pullout_length if member.has_pullout else l_t
    return Prism(m.d_b, cover, length, materials.f_cm(c, m.f_ck), materials.f_ctm(c, m.f_ck))


def _of_prism(formula: Callable[[Calc, Prism], Value]) -> Estimate:
    def estimate(c: Calc, surveyed: MemberSurvey) -> Value:
        prism = prism_of(c, surveyed)
        reason = _("The cover is too thick for a splitting formula.")
        c.in_scope(prism.cover <= bond.THICKEST_COVER * prism.d_b, reason)
        c.note(_RIBBED)
        return formula(c, prism)

    return estimate


def _harajli_1994(c: Calc, surveyed: MemberSurvey) -> Value:
    dosage = c.symbols(surveyed.prestress.member).fibres
    c.note(_("For hooked fibres with l/d = 45."), dosage > 0)
    return _of_prism(partial(bond.harajli_1994, dosage=dosage, aspect=TESTED_ASPECT))(c, surveyed)


def _krstulovic(c: Calc, surveyed: MemberSurvey) -> Value:
    dosage = surveyed.prestress.member.fibres
    c.in_scope(dosage <= TESTED_TOUGHNESS[0][-1], _("No toughness is known above 60 kg/m³."))
    c.note(_("With the toughness that Dumêt measured at this dosage."), dosage > 0)
    toughness = c.step("T", float(np.interp(dosage, *TESTED_TOUGHNESS)), MPA, _("Toughness"))
    return _of_prism(partial(bond.krstulovic_opara, toughness=toughness))(c, surveyed)


def _bond_slip(c: Calc, prism: Prism) -> Value:
    return bond.harajli_1995(c, prism, Pretensioned.rib_spacing, 0.0).u_s


def _top_bar_length(c: Calc, surveyed: MemberSurvey) -> Value:
    m = c.symbols(surveyed.prestress.member)
    c.in_scope(m.n_top > 0, _("There are no top bars."))
    c.note(_("For the top bars, as Grade 60, with no stirrups."))
    return bond.orangun_length(c, Prism(m.bar_top, m.cover, np.nan, m.f_ck, np.nan), modifier=1.3)


def _uniform_bond(c: Calc, surveyed: MemberSurvey) -> Value:
    member = surveyed.prestress.member
    c.in_scope(member.has_pullout, _("It needs a pull-out test."))
    c.note(_("The prestress over the bond stress of the pull-out test."))
    m = c.symbols(member)
    tau = laboratory.pullout_stress(c, m)
    title = _("Strand stress just after release")
    sigma_p0 = c.step("sigma_p0", surveyed.prestress.end_bond.strand.sigma_p0, MPA, title)
    perimeter = sqrt(4 * m.A_strand * PI)
    return bond.uniform_bond_length(c, m.A_strand, perimeter, sigma_p0, tau)


def _marshall_mattock(c: Calc, surveyed: MemberSurvey) -> Value:
    prestress = surveyed.prestress
    P = c.step("P_1", force_on_bed(prestress.casting), N, _("Prestress just before release"))
    l_t = c.step("l_t", prestress.end_bond.transfer.short, MM, TRANSFER)
    return beams.marshall_mattock(c, P, c.symbols(prestress.member).h, l_t)[0]


def _needs_creep(c: Calc, member: Pretensioned) -> None:
    c.in_scope(member.total_loss is None and member.ages_by_eurocode, _NO_CREEP)


def _mc90(c: Calc, surveyed: MemberSurvey) -> Value:
    casting = surveyed.prestress.casting
    _needs_creep(c, casting.member)
    m = c.symbols(casting.member)
    h_0 = c.step("h_0", casting.precast.h_0, MM, _("Notional size"))
    age = beams.mc90_age(c, m.t_0, 20.0, ageing.AGE_EXPONENTS[m.cement])
    return beams.mc90_creep(c, materials.f_cm(c, m.f_ck), m.humidity, h_0, age, m.t_final - m.t_0)


def _rectangle(c: Calc, surveyed: MemberSurvey) -> tuple[Pretensioned, beams.Rectangle]:
    ultimate, m = surveyed.ultimate, c.symbols(surveyed.prestress.member)
    is_simple = m.shape == "rectangle" and len(ultimate.low_rows) == len(m.strands)
    c.in_scope(is_simple, _("It is for a rectangle with no top strands."))
    A_p = c.step("A_p", ultimate.low_area, MM2, _("Strand area"))
    return m, beams.Rectangle(
        m.b_w, m.h, A_p, c.step("d_p", ultimate.d_p, MM, _("Effective depth"))
    )


def _dumet_losses(c: Calc, surveyed: MemberSurvey) -> Value:
    (m, section), prestress = _rectangle(c, surveyed), surveyed.prestress
    _needs_creep(c, m)
    given = prestress.casting.ageing
    creep = Ageing(
        c.step("epsilon_cs", given.eps_cs, ONE, SHRINKAGE_STRAIN),
        c.step("phi", given.phi, ONE, CREEP_COEFFICIENT),
        m.E_p,
        c.step("alpha_p", given.n, ONE, _("Modular ratio")),
    )
    n_0 = c.step("alpha_p0", prestress.edition.n_0, ONE, _("Modular ratio at release"))
    title = _("Self-weight moment at release")
    M_g = c.step("M_g0", prestress.midspan.statics.M_release, NMM, title)
    c.note(_("At midspan, with a total relaxation of 6 %."))
    bed = beams.Bed(m.sigma_jack, m.f_pk, m.seating, m.bed_length, m.bed_time)
    return beams.dumet_losses(c, section, bed, creep, n_0, M_g)


def _dumet_beam(c: Calc, surveyed: MemberSurvey) -> Value:
    m, section = _rectangle(c, surveyed)
    c.note(_("Bars and bond are ignored."))
    f_pyd = c.step("f_pyd", m.f_py / 1.15, MPA, _("Design strength of the strand"))
    return beams.dumet_moment(c, section, m.f_ck, f_pyd)


def _dumet_shear(c: Calc, surveyed: MemberSurvey) -> Value:
    m, section = _rectangle(c, surveyed)
    c.note(_("With the full prestress, which the end of the member lacks. It is no shear check."))
    z = c.step("z", surveyed.ultimate.z, MM, _("Lever arm at midspan"))
    f_ct, f_ywd = materials.f_ctm(c, m.f_ck), materials.f_yd(c, m.f_yk, 1.15)
    force = surveyed.ultimate.low_area * surveyed.prestress.midspan.sigma_inf
    P = c.step("P_inf", force, N, _("Prestress after all losses"))
    V = c.step("V_Ed", surveyed.along(surveyed.stations.V_Ed).max(), N, _("Design shear force"))
    return beams.dumet_shear(c, section, z, m.f_ck, f_ct, f_ywd, P, V).a_sw


def _method(
    id: str, title: Text, basis: Basis, estimate: Estimate | None = None
) -> Method[Pretensioned, Record]:
    def for_member(c: Calc, member: Pretensioned, loads: Record) -> Value:
        surveyed = survey(member)
        c.in_scope(surveyed is not None, NO_RESULT)
        assert surveyed and estimate
        return estimate(c, surveyed)

    return Method(id, title, basis, for_member if estimate else None)


_PARTS = {
    "loss-immediate": _("Immediate losses"),
    "relaxation-en": _("Relaxation by EN 1992-1-1"),
    "relaxation-nbr": _("Relaxation by NBR 6118"),
    "creep-shrinkage-en2004": _("Creep and shrinkage by EN 1992-1-1:2004"),
    "loss-en": _("Long-term loss by EN 1992-1-1"),
    "loss-nbr": _("Long-term loss by NBR 6118"),
    "loss-aashto-approx": _("Approximate long-term loss by AASHTO"),
    "section-stress": _("Stresses of the section"),
    "release-limits": _("Limits on stress at release"),
    "strand-stress-available": _("Stress that a strand can anchor"),
    "flexure-developed": _("Bending with partly developed strands"),
    "aci318-19-fps": _("Approximate strand stress by ACI 318-19"),
    "aci318-19-phi-end": _("Strength reduction near the ends by ACI 318-19"),
    "aashto-fps": _("Approximate strand stress by AASHTO"),
    "splitting-4-percent": _("End steel by the 4 % rule"),
}
BOND_FORMULAS: dict[str, tuple[Text, Callable[[Calc, Prism], Value]]] = {
    "orangun-1977": (verbatim("Orangun et al. (1977)"), bond.orangun),
    "orangun-1977-fit": (_("Orangun et al. (1977), regression"), bond.orangun_fit),
    "eligehausen-1979": (verbatim(bond.ELIGEHAUSEN.name), bond.eligehausen),
    "kemp-wilhelm-1979": (_("Kemp and Wilhelm (1979)"), bond.kemp_wilhelm),
    "darwin-1992": (verbatim(bond.DARWIN.name), bond.darwin),
    "harajli-1995": (verbatim("Harajli et al. (1995)"), _bond_slip),
}

METHODS = (
    *(_method(id, title, Basis.PART) for id, title in _PARTS.items()),
    *(
        _method(id, m.title, m.basis, partial(_transfer, m.formula))
        for id, m in LENGTH_METHODS.items()
    ),
    *(_method(id, title, Basis.MEAN, _of_prism(f)) for id, (title, f) in BOND_FORMULAS.items()),
    _method("harajli-1994", verbatim(bond.HARAJLI_1994.name), Basis.MEAN, _harajli_1994),
    _method("krstulovic-opara-1994", verbatim(bond.KRSTULOVIC.name), Basis.MEAN, _krstulovic),
    _method(
        "aci318-63-bond", verbatim(bond.ACI318_63.name), Basis.NOMINAL, _of_prism(bond.aci318_63)
    ),
    _method(
        "orangun-1977-length", _("Orangun et al. (1977), length"), Basis.DESIGN, _top_bar_length
    ),
    _method("uniform-bond", _("Uniform bond stress"), Basis.MEAN, _uniform_bond),
    _method(
        "splitting-marshall-mattock",
        _("Marshall and Mattock (1962)"),
        Basis.DESIGN,
        _marshall_mattock,
    ),
    _method("mc90-creep-shrinkage", _("Creep and shrinkage by Model Code 1990"), Basis.MEAN, _mc90),
    _method("dumet-losses", _("Dumêt (2003): losses"), Basis.MEAN, _dumet_losses),
    _method("dumet-beam", _("Dumêt (2003): bending"), Basis.DESIGN, _dumet_beam),
    _method("dumet-shear", _("Dumêt (2003): stirrups"), Basis.DESIGN, _dumet_shear),
    _method("draw-in-reading", _("Draw-in from a dial reading"), Basis.MEAN),
    _method("guyon-draw-in", _("Transfer length from draw-in"), Basis.MEAN),
    _method("ams-95", _("Transfer length from strains"), Basis.MEAN),
    _method("pullout-mean-stress", _("Mean bond stress in pull-out"), Basis.MEAN),
)
