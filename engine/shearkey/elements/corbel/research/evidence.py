"""The laws of the shear plane against 88 push-off tests."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.corbel.codes import section_of
from shearkey.elements.corbel.inputs import Corbel
from shearkey.elements.corbel.research import laws
from shearkey.elements.corbel.research.estimates import GAMMA_C, GAMMA_S
from shearkey.member.evidence import F_C, FITTED, RHO_FY, TAU_U, Dataset, Specimen, Trial, data_rows
from shearkey.text import Text, _

Law = Callable[[Calc, Value, Value], Value]
"""From ρf_y and f_c, as measured, to the shear strength."""

_CYLINDER_OVER_CUBE = 0.85
_MONOLITHIC = 1.4
_LIMITED = _("with its upper limit")


@cache
def specimens() -> tuple[Specimen, ...]:
    return tuple(
        Specimen(
            row["specimen"],
            row["experimenters"],
            {
                "rho_fy": float(row["rho_fy_MPa"]),
                # The printed cylinder strengths are these, rounded.
                "fc": _CYLINDER_OVER_CUBE * float(row["fcc_MPa"]),
                "tau_u": float(row["tau_test_MPa"]),
            },
        )
        for row in data_rows("corbel", "push_off_88.csv")
    )


def locate(member: Corbel) -> Mapping[str, float]:
    s = section_of(replace(member, aci_edition="si"))
    clamping = (s.A_s * s.m.f_yk + s.A_h * s.f_ywk) / (s.m.b * s.d)
    return {"rho_fy": float(value_of(clamping)), "fc": member.f_ck}


PUSH_OFF = Dataset(
    title=_("88 precracked push-off tests"),
    credit=_(
        "Hofbeck, Ibrahim and Mattock (1969); Walraven and Reinhardt (1981); Pruijssers and Liqui "
        "Lung (1985); Frenay (1985). Model-transcribed from Table 1 of Machado and Pimenta (2000)."
    ),
    variables=(RHO_FY, F_C, TAU_U),
    measured="tau_u",
    read=specimens,
    locate=locate,
    caveats=(
        _(
            "These are push-off blocks, not corbels: they have no moment, no horizontal load and "
            "no bearing. They test a law of the shear plane, not the safety of a corbel."
        ),
    ),
)


def _machado_pimenta_in_range(c: Calc, rho_f_y: Value, f_c: Value) -> Value:
    inside = (rho_f_y >= 1) & (rho_f_y <= 10) & (f_c >= 15) & (f_c <= 50)
    c.in_scope(inside, _("Outside the range of ρfy or fc for which the law is given."))
    return laws.machado_pimenta_mean(c, rho_f_y, f_c)


def _machado_pimenta_limited(c: Calc, rho_f_y: Value, f_c: Value) -> Value:
    limit = laws.machado_pimenta_mean_limit(c, 0, f_c, stitched=True)
    return laws.limited(c, laws.machado_pimenta_mean(c, rho_f_y, f_c), limit)


def _aci318_95(c: Calc, rho_f_y: Value, f_c: Value) -> Value:
    return laws.limited(c, laws.classic(c, rho_f_y, _MONOLITHIC), laws.aci318_95_limit(c, f_c))


def _mattock_limited(c: Calc, rho_f_y: Value, f_c: Value) -> Value:
    return laws.limited(c, laws.mattock(c, rho_f_y), laws.mattock_limit(c, f_c))


LAWS: dict[str, Law] = {
    "machado-pimenta-ultimate": laws.machado_pimenta_mean,
    "machado-pimenta-design": lambda c, rho_f_y, f_c: laws.machado_pimenta_design(
        c, rho_f_y / GAMMA_S, f_c / GAMMA_C
    ),
    "walraven-1987-mean": lambda c, rho_f_y, f_c: laws.walraven(c, rho_f_y, f_c, False),
    "walraven-1987-characteristic": lambda c, rho_f_y, f_c: laws.walraven(c, rho_f_y, f_c, True),
    "shear-friction-classic": lambda c, rho_f_y, _f_c: laws.classic(c, rho_f_y, _MONOLITHIC),
    "aci318-95": _aci318_95,
    "mattock-1976": lambda c, rho_f_y, _f_c: laws.mattock(c, rho_f_y),
    "hermansen-cowan-1974": lambda c, rho_f_y, _f_c: laws.hermansen_cowan(c, rho_f_y),
    "nbr9062-1985": lambda c, rho_f_y, _f_c: laws.nbr9062_1985_ultimate(c, rho_f_y),
    "constant-parameter-eq17": lambda c, rho_f_y, _f_c: laws.equation_17(c, rho_f_y / GAMMA_S),
}
"""The form in which each law is quoted against tests."""
LIMITED_LAWS: dict[str, Law] = {
    "machado-pimenta-ultimate": _machado_pimenta_limited,
    "mattock-1976": _mattock_limited,
}
_VARIANTS = {
    "machado-pimenta-design": _("with γc = 1.4 and γs = 1.15"),
    "constant-parameter-eq17": _("with γs = 1.15"),
    "aci318-95": _LIMITED,
    "nbr9062-1985": _("ultimate equivalent"),
}


def _trial(method: str, law: Law, variant: Text | None) -> Trial:
    def predict(c: Calc, specimen: Specimen) -> Value:
        return law(c, specimen["rho_fy"], specimen["fc"])

    is_fitted = method.startswith(("machado", "walraven"))
    return Trial(method, PUSH_OFF, predict, variant, FITTED if is_fitted else ())


TRIALS = (
    *(_trial(method, law, _VARIANTS.get(method)) for method, law in LAWS.items()),
    _trial("machado-pimenta-ultimate", _machado_pimenta_in_range, _("tests within its range")),
    *(_trial(method, law, _LIMITED) for method, law in LIMITED_LAWS.items()),
)
