"""The codes and research methods against the tests of Dumêt (2003) and of Cousins et al."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, partial

from shearkey.calc import Calc, Place, Value, value_of
from shearkey.elements.pretensioned.codes import EDITIONS, edition_for, survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.rows import BarRow, StrandRow
from shearkey.elements.pretensioned.model import measurement
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.ultimate import DesignStation, PlainFindings, Ultimate
from shearkey.elements.pretensioned.research import beams, bond, lengths
from shearkey.elements.pretensioned.research.bond import Prism
from shearkey.elements.pretensioned.research.estimates import BOND_FORMULAS, TESTED_ASPECT
from shearkey.member.evidence import (
    F_C,
    Assumed,
    Dataset,
    Specimen,
    Trait,
    Trial,
    Variable,
    assumed,
    data_rows,
)
from shearkey.standards.en1992_2004 import materials
from shearkey.standards.terms.prestress import Strand
from shearkey.text import Text, _
from shearkey.units import KG_PER_M3, KNM, MM, MM2, MM_SMALL, MPA, NMM, ONE

_DUMET = _("Tests by T. B. Dumêt (2003), University of São Paulo. Model-transcribed.")
_KEPT = 0.803
"""The share of the jacking stress that the thesis calculates to be left at 28 days."""
_NOT_POSITIVE = _("A size or a strength is not above zero.")

_DIAMETER = Variable("db", _("Nominal diameter"), MM_SMALL)
_AREA = Variable("Ap", _("Area of one strand"), MM2)
_STRENGTH = replace(F_C, aliases=("fc_cyl", *F_C.aliases))
_FIBRES = Variable("fibre", _("Steel fibres"), KG_PER_M3, assumed=assumed(_("no fibres"), 0.0))


def _values(row: Mapping[str, str], columns: Mapping[str, str]) -> dict[str, float]:
    """`columns` names the column of each variable."""
    every = {"db": "db_mm", "Ap": "Ap_mm2", "fibre": "fibre_kg_m3", **columns}
    return {key: float(row[name]) for key, name in every.items() if row.get(name)}


def _in(unit: str, *keys: str) -> dict[str, str]:
    """Columns that are headed by their variable and its unit."""
    return {key: f"{key}_{unit}" for key in keys}


def _needs(c: Calc, test: Specimen, *keys: str) -> None:
    c.in_scope(all(test[key] > 0 for key in keys), _NOT_POSITIVE)


# Transfer length


@cache
def _ends() -> list[Specimen]:
    pilot = _("A pilot beam: measured otherwise, and with no strength at release.")
    columns = {"fci": "fci_cyl_MPa", "fc": "fc_cyl_MPa", "draw_in": "draw_in_printed_mm"}
    columns |= _in("MPa", "Ep", "sigma_jack", "sigma_p0") | _in("mm", "lt")
    ends = []
    for row in data_rows("pretensioned", "transfer_length.csv"):
        values = _values(row, columns)
        values = {"draw_in": 0.0, "sigma_pinf": _KEPT * values["sigma_jack"], **values}
        name, traits = f"{row['beam']} {row['end']}", {"release": row["release"]}
        excluded = None if "fci" in values else pilot
        ends.append(Specimen(name, "Dumêt (2003)", values, traits, excluded))
    return ends


def measured_lengths() -> list[float]:
    return [end["lt"] for end in _ends() if not end.excluded]


def _locate(member: Pretensioned) -> Mapping[str, float]:
    cover = layout.least_cover(member)
    values = {"db": member.d_b, "fibre": member.fibres, "fc": member.f_ck + 8}
    values |= {"fci": member.f_ci + 8, "sigma_jack": member.sigma_jack, "cover": cover}
    values |= {"b": member.b_w, "h": member.h, "c_db": cover / member.d_b}
    if surveyed := survey(member):
        sigma_p0, sigma_inf = map(value_of, surveyed.prestress.end_bond.strand[:2])
        values |= {"sigma_p0": float(sigma_p0), "sigma_pinf": float(sigma_inf)}
    return values


def _locator(variables: tuple[Variable, ...]) -> Callable[[Pretensioned], Mapping[str, float]]:
    keys = {variable.key for variable in variables}
    return lambda member: {key: value for key, value in _locate(member).items() if key in keys}


_LEFT = assumed(_("80.3 % of the jacking stress"), _KEPT, "sigma_jack")
_OF_ENDS = (
    Variable("fci", _("Cylinder strength at release"), MPA, ("fci_cyl",)),
    _DIAMETER,
    _AREA,
    Variable("sigma_jack", _("Jacking stress"), MPA),
    Variable("sigma_p0", _("Strand stress just after release"), MPA),
    _STRENGTH,
    Variable("lt", _("Transfer length"), MM),
    Variable("sigma_pinf", _("Strand stress after all losses"), MPA, assumed=_LEFT),
    Variable("Ep", _("Modulus of the strand"), MPA, assumed=assumed(_("195 GPa"), 195e3)),
    Variable("draw_in", _("Draw-in"), MM_SMALL, assumed=assumed(_("not measured"), 0.0)),
    _FIBRES,
)
TRANSFER_TESTS = Dataset(
    title=_("Transfer lengths of 12.7 mm strand"),
    credit=_DUMET,
    variables=_OF_ENDS,
    measured="lt",
    read=_ends,
    locate=_locator(_OF_ENDS),
    traits=(Trait("release", _("Release"), ("gradual", "sudden")),),
    caveats=(
        _("This is a length: a ratio above 1 is unsafe for anchorage, and one below 1 at release."),
        _("One strand from one maker, released gradually into strong concrete."),
        _("Fibres did not shorten it: the means rose by 58 % at 40 kg/m³ and 16 % at 60 kg/m³."),
        _("The stress after all losses was not measured. It is 80.3 % of the jacking stress."),
    ),
)


def _as_cast(c: Calc, test: Specimen, margin: float = 0) -> tuple[Pretensioned, Strand]:
    """`margin` takes the cylinders' means down to characteristic strengths."""
    _needs(c, test, "db", "Ap", "sigma_jack", "sigma_p0", "sigma_pinf")
    c.in_scope(min(test["fci"], test["fc"]) > margin, _NOT_POSITIVE)
    member = Pretensioned(d_b=test["db"], A_strand=test["Ap"], sigma_jack=test["sigma_jack"])
    f_ci, f_ck = test["fci"] - margin, test["fc"] - margin
    member = replace(member, f_ci=f_ci, f_ck=f_ck, release=test.traits["release"])
    return member, Strand(test["sigma_p0"], test["sigma_pinf"])


def _by_code(code: str, c: Calc, test: Specimen) -> Value:
    member, strand = _as_cast(c, test, margin=8)
    return edition_for(c, replace(member, code=code)).transfer(Place(c), strand).long


def _by_formula(formula: lengths.Formula, c: Calc, test: Specimen) -> Value:
    member, strand = _as_cast(c, test)
    return formula(c, member, strand, member.f_pk).l_t


def _by_draw_in(c: Calc, test: Specimen) -> Value:
    c.in_scope(test["draw_in"] > 0, _("No draw-in is given."))
    return measurement.length_from_draw_in(c, test["draw_in"], test["Ep"], test["sigma_jack"], 2.0)


def _cousins_mean(row: Mapping[str, str]) -> Specimen:
    excluded = None if row["coating"] == "uncoated" else _("The strand was coated with epoxy.")
    values = _values(row, {"lt": "lt_mean_mm"})
    return Specimen(row["coating"], row["experimenters"], values, excluded=excluded)


COUSINS_TESTS = Dataset(
    title=_("Mean transfer lengths of Cousins et al."),
    credit=_("Tests by Cousins, Johnston and Zia (1990), as Dumêt quotes them. Model-transcribed."),
    variables=(_DIAMETER, Variable("lt", _("Transfer length"), MM)),
    measured="lt",
    read=lambda: [*map(_cousins_mean, data_rows("pretensioned", "cousins_transfer_means.csv"))],
    locate=_locator((_DIAMETER,)),
    caveats=(
        _("One mean of 20 ends. No stress is given, so only a rule in diameters can be tried."),
    ),
)


def _by_diameter(c: Calc, test: Specimen) -> Value:
    edition = edition_for(c, Pretensioned(code="aashto-lrfd", d_b=test["db"]))
    return edition.transfer(Place(c), Strand(0.0, 0.0)).long


# Pull-out


def _left_out(row: Mapping[str, str]) -> Text | None:
    if row["valid"] == "no":
        return _("The thesis discards this test.")
    if row["pretensioned"] == "yes":
        return _("Pretensioned, in a prism too short to keep its prestress.")
    return None


@cache
def _prisms() -> list[Specimen]:
    columns = _in("mm", "cover", "bond_length") | _in("MPa", "fc", "fct", "toughness", "tau_max")
    return [
        Specimen(row["specimen"], "Dumêt (2003)", _values(row, columns), excluded=_left_out(row))
        for row in data_rows("pretensioned", "pullout.csv")
    ]


_BY_EUROCODE = Assumed(
    _("by EN 1992-1-1:2004"), lambda t: float(value_of(materials.f_ctm(Calc(), t["fc"] - 8)))
)
_OF_PRISMS = (
    Variable("bond_length", _("Bonded length"), MM, ("lb",)),
    _DIAMETER,
    Variable("cover", _("Cover"), MM),
    _STRENGTH,
    Variable("tau_max", _("Peak bond stress"), MPA),
    Variable("fct", _("Mean tensile strength"), MPA, assumed=_BY_EUROCODE),
    _FIBRES,
    Variable("toughness", _("Toughness"), MPA, assumed=_FIBRES.assumed),
    Variable("c_db", _("Cover in diameters"), ONE, derived=lambda t: t["cover"] / t["db"]),
)
PULLOUT_TESTS = Dataset(
    title=_("Pull-out of unstressed 12.7 mm strand"),
    credit=_DUMET,
    variables=_OF_PRISMS,
    measured="tau_max",
    read=_prisms,
    locate=_locator(_OF_PRISMS),
    caveats=(
        _("The formulas are for ribbed bars that split their cover. These strands all pulled out."),
        _("Stresses are on a round bar of equal area, and may be scaled to concrete of 70 MPa."),
        _("With fibres the mean peak fell by 5 % at 40 kg/m³, and rose by 28 % at 60 kg/m³."),
    ),
)


def _prism(c: Calc, test: Specimen, splits: bool = True) -> Prism:
    _needs(c, test, "db", "cover", "bond_length", "fc", "fct")
    reason = _("The cover is too thick for a splitting formula.")
    c.in_scope(not splits or test["cover"] <= bond.THICKEST_COVER * test["db"], reason)
    return Prism(test["db"], test["cover"], test["bond_length"], test["fc"], test["fct"])


def _by_bond(formula: Callable[[Calc, Prism], Value], c: Calc, test: Specimen) -> Value:
    return formula(c, _prism(c, test))


# Bending


@cache
def _beams() -> list[Specimen]:
    columns = _in("mm", "b", "h", "dp", "ds", "embedment") | _in("MPa", "fpu", "fy", "sigma_p0")
    columns |= {"As": "As_mm2", "fc": "fc_member_MPa", "fci": "fci_cyl_MPa"}

    def beam(row: Mapping[str, str]) -> Specimen:
        moment = float(row["M_max_applied_kNm"]) * KNM.factor
        return Specimen(row["beam"], "Dumêt (2003)", _values(row, columns) | {"M_test": moment})

    return [*map(beam, data_rows("pretensioned", "beam_flexure.csv"))]


_NO_BARS = assumed(_("no bars"), 0.0)
_OF_BEAMS = (
    Variable("embedment", _("End of the beam to the load"), MM),
    Variable("b", _("Web width"), MM),
    Variable("h", _("Overall depth"), MM),
    _DIAMETER,
    Variable("Ap", _("Strand area"), MM2),
    Variable("dp", _("Effective depth"), MM),
    Variable("fpu", _("Tensile strength"), MPA),
    Variable("sigma_p0", _("Strand stress just after release"), MPA),
    Variable("fci", _("Cylinder strength at release"), MPA),
    _STRENGTH,
    Variable("M_test", _("Moment at failure"), NMM),
    Variable("As", _("Area of the tension bars"), MM2, assumed=_NO_BARS),
    Variable("ds", _("Depth of the bars"), MM, assumed=_NO_BARS),
    Variable("fy", _("Steel of the bars"), MPA, assumed=_NO_BARS),
    _FIBRES,
)
BEAM_TESTS = Dataset(
    title=_("Beams loaded near their ends"),
    credit=_DUMET,
    variables=_OF_BEAMS,
    measured="M_test",
    read=_beams,
    locate=_locator(_OF_BEAMS),
    caveats=(
        _("Eleven small beams with one strand. Their fixed supports may have helped them."),
        _("Eight failed in bond, and three in bending. The self-weight is left out."),
    ),
)
_UNFACTORED = Pretensioned(
    seating=0, bed_time=0, total_loss=10, unit_weight=0, gamma_c=1, gamma_s=1
)


def _bending(code: str, c: Calc, test: Specimen) -> Value:
    """With unit factors. The bed gives the measured stress, and a tenth of it is lost later."""
    _needs(c, test, "b", "db", "Ap", "dp", "fpu", "sigma_p0", "fci", "fc", "embedment")
    c.in_scope(test["h"] > max(test["dp"], test["ds"]), _("The steel lies outside the section."))
    h, f_pu = test["h"], test["fpu"]
    bars = BarRow(count=2, bar=(2 * test["As"] / math.pi) ** 0.5, y=h - test["ds"], anchored=True)
    member = replace(_UNFACTORED, code=code, L=max(10_000, 3 * test["embedment"]))
    member = replace(member, b_w=test["b"], h=h, f_ck=test["fc"], f_ci=test["fci"])
    member = replace(member, d_b=test["db"], A_strand=test["Ap"], f_pk=f_pu, f_py=0.9 * f_pu)
    strands = (StrandRow(count=1, y=h - test["dp"]),)
    member = replace(member, strands=strands, sigma_jack=test["sigma_p0"], f_yk=test["fy"] or 500)
    if test["As"] > 0 and test["fy"] > 0:
        member = replace(member, bars=(bars,))
    ultimate = Ultimate(Prestress(edition_for(c, member)), PlainFindings())
    return DesignStation(ultimate, test["embedment"]).resistance.M_R


def _dumet_moment(c: Calc, test: Specimen) -> Value:
    _needs(c, test, "b", "Ap", "dp", "fpu", "fc")
    section = beams.Rectangle(test["b"], test["h"], test["Ap"], test["dp"])
    return beams.dumet_moment(c, section, test["fc"], 0.9 * test["fpu"], gamma_c=1.0)


_DESIGN_LENGTH = (
    _("The long design length, with the code's factors and the mean cylinder strength less 8 MPa."),
)
_MEAN_MODE = (
    _("Measured strengths, factors of 1, anchored bars, and a tenth of the prestress lost."),
)
_DOUBTFUL = (
    _("With α = 2 and the draw-in as printed, which is wrongly corrected at the live ends."),
)

TRIALS = (
    *(
        Trial(code, TRANSFER_TESTS, partial(_by_code, code), caveats=_DESIGN_LENGTH)
        for code in EDITIONS
    ),
    Trial("aashto-lrfd", COUSINS_TESTS, _by_diameter, _("against Cousins et al.")),
    *(
        Trial(id, TRANSFER_TESTS, partial(_by_formula, m.formula))
        for id, m in lengths.LENGTH_METHODS.items()
    ),
    Trial("guyon-draw-in", TRANSFER_TESTS, _by_draw_in, caveats=_DOUBTFUL),
    *(Trial(id, PULLOUT_TESTS, partial(_by_bond, f)) for id, (_title, f) in BOND_FORMULAS.items()),
    Trial(
        "harajli-1994",
        PULLOUT_TESTS,
        lambda c, t: bond.harajli_1994(c, _prism(c, t), t["fibre"], TESTED_ASPECT),
    ),
    Trial(
        "krstulovic-opara-1994",
        PULLOUT_TESTS,
        lambda c, t: bond.krstulovic_opara(c, _prism(c, t), t["toughness"]),
    ),
    Trial(
        "aci318-63-bond", PULLOUT_TESTS, lambda c, t: bond.aci318_63(c, _prism(c, t, splits=False))
    ),
    Trial(
        "fib-bulletin1-1999",
        PULLOUT_TESTS,
        lambda c, t: lengths.fib_1999_pullout(c, t["fc"]),
        _("pull-out strength"),
    ),
    *(
        Trial(
            "flexure-developed",
            BEAM_TESTS,
            partial(_bending, code),
            EDITIONS[code].title,
            _MEAN_MODE,
        )
        for code in ("en1992-2004", "aci318-19")
    ),
    Trial("dumet-beam", BEAM_TESTS, _dumet_moment, caveats=(_("Bars and bond are ignored."),)),
)
