"""The codes and research methods against laboratory tests, in mean mode."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.beam.codes import EDITIONS, section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.section import BeamSection, loaded_section, stirrup_area
from shearkey.elements.beam.modes.shear import capacity
from shearkey.elements.beam.research import strength
from shearkey.elements.beam.research.estimates import mean_strength
from shearkey.elements.beam.research.strength import MeasuredWeb
from shearkey.member.evidence import (
    F_C,
    Assumed,
    Dataset,
    Specimen,
    Trial,
    Variable,
    assumed,
    data_rows,
)
from shearkey.standards.csa_a23_3.shear import shear_depth
from shearkey.text import Text, _
from shearkey.units import KN, MM, MM2, MM_SMALL, MPA, NEWTON_MM, ONE, PERCENT, N

_MEAN_MODE = _(
    "Not design values: measured strengths, factors of 1 and no limits of range. The code's "
    "caps on stress are kept."
)
_GAMMAS = ("gamma_c", "gamma_s", "gamma_V", "gamma_c_nbr", "gamma_s_nbr")
_UNIT_FACTORS: dict[str, Any] = dict.fromkeys((*_GAMMAS, "k_tc", "phi_aci", "phi_c", "phi_s"), 1.0)
_KEYS = {"mm": ("bw", "d", "a", "h", "dg", "s"), "mm2": ("Asl", "Asw"), "MPa": ("fc", "fy", "fyw")}
_COLUMNS = {key: f"{key}_{unit}" for unit, keys in _KEYS.items() for key in keys}


@cache
def tostao_rows() -> list[dict[str, str]]:
    return data_rows("beam", "tostao2015_tests.csv")


def _read() -> list[Specimen]:
    return [
        Specimen(
            row["specimen"],
            "Tostão (2015)",
            {key: float(row[column] or 0) for key, column in _COLUMNS.items()}
            | {"V_test": float(row["V_max_kN"]) * KN.factor},
        )
        for row in tostao_rows()
    ]


def _locate(beam: Beam) -> Mapping[str, float]:
    s = section_on_show(Calc(), beam, Loads(M=1), NEWTON_MM)
    values = {"bw": s.b_w, "h": s.h, "d": s.d, "Asl": s.A_sl, "fc": s.f_ck + 8, "fy": s.f_yk}
    if beam.has_stirrups:
        values |= {"Asw": stirrup_area(beam), "s": s.s, "fyw": beam.f_ywk}
    values |= {"rho_l": 100 * s.A_sl / (beam.b_w * s.d), "rho_w": 100 * s.a_w / beam.b_w}
    return {key: float(value_of(value)) for key, value in values.items()}


def stirrups_of(test: Mapping[str, float]) -> float:
    """Asw/s. It is no number for stirrups that have no spacing."""
    if not test["Asw"]:
        return 0.0
    return test["Asw"] / test["s"] if test["s"] > 0 else math.nan


def _rho_w(test: Mapping[str, float]) -> float:
    return 100 * stirrups_of(test) / test["bw"]


def _rho_l(test: Mapping[str, float]) -> float:
    return 100 * test["Asl"] / (test["bw"] * test["d"])


_NO_STIRRUPS = assumed(_("no stirrups"), 0.0)
_USUAL_STEEL = assumed(_("500 MPa"), 500.0)

TESTS = Dataset(
    title=_("Beams that failed in shear"),
    credit=_("Tests by R. Tostão (2015), University of Coimbra. Model-transcribed."),
    variables=(
        Variable("rho_w", _("Ratio of stirrups"), PERCENT, derived=_rho_w),
        Variable("bw", _("Web width"), MM, ("b",)),
        Variable("d", _("Effective depth"), MM),
        Variable("a", _("Shear span"), MM),
        Variable("Asl", _("Area of the tension bars"), MM2, ("As",)),
        F_C,
        Variable("V_test", _("Shear at failure"), N, ("V_max", "Vu", "Vexp")),
        Variable("h", _("Overall depth"), MM, assumed=Assumed(_("d/0.9"), lambda t: t["d"] / 0.9)),
        Variable("dg", _("Aggregate size"), MM_SMALL, assumed=assumed(_("16 mm"), 16.0)),
        Variable("fy", _("Steel of the main bars"), MPA, assumed=_USUAL_STEEL),
        Variable("Asw", _("Area of all legs of a stirrup"), MM2, ("Av",), _NO_STIRRUPS),
        Variable("s", _("Stirrup spacing"), MM, assumed=_NO_STIRRUPS),
        Variable("fyw", _("Steel of the stirrups"), MPA, assumed=_USUAL_STEEL),
        Variable("a_d", _("Slenderness a/d"), ONE, derived=lambda t: t["a"] / t["d"]),
        Variable("rho_l", _("Ratio of tension steel"), PERCENT, derived=_rho_l),
    ),
    measured="V_test",
    read=_read,
    locate=_locate,
    caveats=(
        _("Five small mortar beams with a/d = 1.7 show behaviour. They cannot validate a code."),
        _("Their stirrups broke at 0.46 % strain, far short of any ductility class."),
        _("P3 and P4 exceed every limit on stirrup spacing. P3 and P5 were repaired first."),
    ),
)


def as_tested(test: Mapping[str, float], code: str, **options: Any) -> BeamSection:
    """In mean mode: measured strengths, unit factors, and M at d from its peak but at least V d."""
    d, a_w = test["d"], stirrups_of(test)
    beam = Beam(code=code, b_w=test["bw"], h=test["h"], d_bottom=d, **_UNIT_FACTORS, **options)
    beam = replace(beam, f_ck=test["fc"], d_g=test["dg"], A_bottom=test["Asl"], f_yk=test["fy"])
    beam = replace(beam, has_stirrups=a_w != 0, f_ywk=test["fyw"] or test["fy"])
    from_peak = value_of(shear_depth(d, beam.h)) if code.startswith("csa") else d
    arm = max(test["a"] - from_peak, d)
    return replace(loaded_section(Calc(), beam, Loads(V=1, M=arm), NEWTON_MM), a_w=a_w)


def _is_complete(c: Calc, test: Specimen) -> None:
    sizes = all(test[key] > 0 for key in ("bw", "d", "h", "a", "Asl", "fc", "fy"))
    c.in_scope(sizes and test["dg"] >= 0, _("A size or a strength is not above zero."))
    has_sound_stirrups = test["Asw"] == 0 or min(test["Asw"], test["s"], test["fyw"]) > 0
    c.in_scope(has_sound_stirrups, _("Its stirrups lack an area, a spacing or a strength."))


def _by_code(code: str, variant: Text | None = None, **options: Any) -> Trial:
    def predict(c: Calc, test: Specimen) -> Value:
        _is_complete(c, test)
        return float(capacity(EDITIONS[code], as_tested(test.values, code, **options)))

    return Trial(code, TESTS, predict, variant, (_MEAN_MODE,))


def web_of(test: Mapping[str, float]) -> MeasuredWeb:
    return MeasuredWeb(
        test["bw"], test["d"], test["Asl"], test["fc"], stirrups_of(test), test["fyw"]
    )


def _by_formula(
    formula: Callable[[Calc, MeasuredWeb, Specimen], Value],
) -> Callable[[Calc, Specimen], Value]:
    def predict(c: Calc, test: Specimen) -> Value:
        _is_complete(c, test)
        return formula(c, web_of(test.values), test)

    return predict


def _zsutty(arching: bool) -> Callable[[Calc, Specimen], Value]:
    def formula(c: Calc, web: MeasuredWeb, test: Specimen) -> Value:
        c.in_scope(test["Asw"] == 0, _("The method is for beams with no stirrups."))
        return strength.zsutty(c, web, test["a"], arching)

    return _by_formula(formula)


def _aci318_08(c: Calc, web: MeasuredWeb, test: Specimen) -> Value:
    return strength.aci318_08(c, web, test["d"] / max(test["a"] - test["d"], test["d"]))


def _rebap(c: Calc, web: MeasuredWeb, test: Specimen) -> Value:
    return strength.rebap(c, web, *strength.rebap_stresses(c, test["fc"]))


def _truss_only(c: Calc, web: MeasuredWeb, test: Specimen) -> Value:
    return strength.truss_only(c, web)


TRIALS = (
    *map(_by_code, EDITIONS),
    _by_code("en1992-2023", _("with the shear span av"), uses_shear_span=True),
    _by_code("en1992-2023", _("class A stirrups"), ductility="A"),
    Trial("en1992-2004-mean", TESTS, _by_formula(lambda c, web, test: mean_strength(c, web))),
    Trial("aci318-08", TESTS, _by_formula(_aci318_08)),
    Trial("nbr6118-2003-truss-only", TESTS, _by_formula(_truss_only)),
    Trial("rebap", TESTS, _by_formula(_rebap), caveats=(_("τ1 and τ2 are design stresses."),)),
    Trial("zsutty", TESTS, _zsutty(arching=False), _("slender form")),
    Trial("zsutty", TESTS, _zsutty(arching=True), _("with arching below a/d = 2.5")),
)
