"""AASHTO LRFD, 5.4.2.3 and 5.9.3: creep, shrinkage and the losses of low-relaxation strand."""

from typing import NamedTuple

from shearkey.calc import Calc, Place, Value, assumption, ln, maximum
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms.prestress import LONG_TERM_LOSS, RELAXATION
from shearkey.text import _
from shearkey.units import IN, KSI, MPA, ONE

_LOSS = AASHTO("5.9.3.3", 2)
_ORDINARY = assumption(
    _("The approximate losses presume an ordinary girder in average conditions.")
)


def climate(c: Calc, H: Value, f_ci: Value) -> Value:
    """γh γst, from `f_ci` in ksi."""
    c.note(_ORDINARY)
    title = _("Factors for humidity and strength at release")
    return c.step("gamma_h,st", (1.7 - 0.01 * H) * 5 / (1 + f_ci), ONE, title, _LOSS)


def long_term_loss(at: Place, f_pi: Value, A_ps: Value, A_g: Value, climate: Value) -> Value:
    """In MPa, from `f_pi` in ksi."""
    loss = 10 * f_pi * A_ps / A_g * climate + 12 * climate + 2.4
    return at.c.converted(at.step("Delta sigma_p,inf", loss, KSI, LONG_TERM_LOSS, _LOSS), KSI, MPA)


AGEING, _REFINED = AASHTO("5.4.2.3", 2), AASHTO("5.9.3.4", 2)
_ON_THE_BED = AASHTO.unverified(
    "C5.9.3.4.2c", _("On the bed, strand relaxes by log(hours) (fpj/fpy − 0.55) fpj/40.")
)
NO_GAINS = assumption(_("Elastic gains are not counted, so Service III keeps its 0.8."))
FOR_GIRDERS = _(
    "The approximate losses are meant for I-girders with a deck. Prefer the refined ones."
)


def bed_relaxation(at: Place, *, f_pj: Value, f_py: Value, hours: Value) -> Value:
    loss = ln(hours) / ln(10) / 40 * maximum(f_pj / f_py - 0.55, 0) * f_pj
    return at.step("Delta sigma_pr", loss, MPA, RELAXATION, _ON_THE_BED)


class Curing(NamedTuple):
    """`f_ci` is in ksi, `V_S` in mm and ages in days."""

    f_ci: Value
    V_S: Value
    H: Value

    def _factors(self, days: Value) -> Value:
        k_s, k_f = maximum(1.45 - 0.13 * self.V_S / IN.factor, 1), 5 / (1 + self.f_ci)
        return k_s * k_f * days / (12 * (100 - 4 * self.f_ci) / (self.f_ci + 20) + days)

    def psi(self, t: Value, t_i: Value) -> Value:
        return 1.9 * (1.56 - 0.008 * self.H) * self._factors(t - t_i) * t_i**-0.118

    def epsilon_sh(self, days: Value) -> Value:
        return 0.48e-3 * (2 - 0.014 * self.H) * self._factors(days)


class Periods(NamedTuple):
    """From release (i), over the deck's casting (d), to the end (f)."""

    psi_id: Value
    psi_if: Value
    psi_df: Value
    eps_id: Value
    eps_if: Value


def periods(c: Calc, curing: Curing, t_i: Value, t_d: Value, t_f: Value) -> Periods:
    spans = (
        ("id", t_d, t_i, _("from release to the deck")),
        ("if", t_f, t_i, _("from release to the end")),
        ("df", t_f, t_d, _("from the deck to the end")),
    )
    places = [(Place(c, tag, name), t, start) for tag, t, start, name in spans]
    creep = [
        at.step("psi_", curing.psi(t, start), ONE, _("Creep coefficient"), AGEING)
        for at, t, start in places
    ]
    dried = [
        at.step("epsilon_", curing.epsilon_sh(t - start), ONE, _("Shrinkage"), AGEING)
        for at, t, start in places[:2]
    ]
    return Periods(*creep, *dried)


def K(at: Place, symbol: str, n_i: Value, k: Value, p: Periods) -> Value:
    """`k` is Aps (1/A + e²/I), of the girder or of the composite section."""
    factor = 1 / (1 + n_i * k * (1 + 0.7 * p.psi_if))
    return at.step(symbol, factor, ONE, _("Factor for the restraint of the strands"), _REFINED)


def before_deck(
    at: Place,
    p: Periods,
    *,
    E_p: Value,
    n_i: Value,
    f_cgp: Value,
    K_id: Value,
    f_pt: Value,
    f_py: Value,
) -> tuple[Value, Value]:
    """The loss, and the relaxation within it."""
    SR = at.step("Delta f_pSR", p.eps_id * E_p * K_id, MPA, _("Loss by shrinkage"), _REFINED)
    CR = at.step("Delta f_pCR", n_i * f_cgp * p.psi_id * K_id, MPA, _("Loss by creep"), _REFINED)
    R = at.step("Delta f_pR", f_pt / 30 * maximum(f_pt / f_py - 0.55, 0), MPA, RELAXATION, _REFINED)
    return at.step("Delta f_pid", SR + CR + R, MPA, _("Loss before the deck"), _REFINED), R


def after_deck(
    at: Place,
    p: Periods,
    *,
    E_p: Value,
    n_i: Value,
    n: Value,
    f_cgp: Value,
    K_df: Value,
    df_cd: Value,
) -> Value:
    """By shrinkage and creep. `df_cd` is negative."""
    shrinkage = (p.eps_if - p.eps_id) * E_p * K_df
    SD = at.step("Delta f_pSD", shrinkage, MPA, _("Later loss by shrinkage"), _REFINED)
    creep = (n_i * f_cgp * (p.psi_if - p.psi_id) + n * df_cd * p.psi_df) * K_df
    return SD + at.step("Delta f_pCD", creep, MPA, _("Later loss by creep"), _REFINED)


def deck_gain(at: Place, p: Periods, *, n: Value, df_cdf: Value, K_df: Value) -> Value:
    gain = n * df_cdf * K_df * (1 + 0.7 * p.psi_df)
    return at.step("Delta f_pSS", gain, MPA, _("Gain by the deck's shrinkage"), _REFINED)
