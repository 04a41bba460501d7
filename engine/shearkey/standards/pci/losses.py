"""The losses of Zia, Preston, Scott and Workman (1979), for low-relaxation Grade 270 strand."""

import numpy as np

from shearkey.calc import Place, Value, maximum, value_of
from shearkey.standards.pci import PCI_HANDBOOK
from shearkey.standards.terms.prestress import LONG_TERM_LOSS, RELAXATION
from shearkey.text import _
from shearkey.units import IN, MPA, ONE, PSI

LOSSES = PCI_HANDBOOK("5.7", 2)
_C = (0.66, 0.68, 0.70, 0.75, 0.78, 0.80), (0.57, 0.66, 0.75, 1.00, 1.16, 1.28)


def f_cir(at: Place, *, f_pi: Value, k: Value, f_g: Value) -> Value:
    """`k` is Aps (1/A + e²/I), and `f_g` the self-weight's tension at the strands."""
    title = _("Concrete stress at the strands")
    return at.step("f_cir", maximum(0.9 * f_pi * k - f_g, 0), MPA, title, LOSSES)


def ES(at: Place, n_i: Value, f_cir: Value) -> Value:
    return at.step("ES", n_i * f_cir, MPA, _("Elastic shortening"), LOSSES)


def long_term_loss(
    at: Place,
    *,
    ES: Value,
    f_cir: Value,
    f_cds: Value,
    n: Value,
    E_p: Value,
    V_S: Value,
    RH: Value,
    ratio: Value,
) -> Value:
    """`V_S` is in mm, and `ratio` is fpi/fpu."""
    CR = at.step("CR", 2 * n * maximum(f_cir - f_cds, 0), MPA, _("Loss by creep"), LOSSES)
    size = maximum(1 - 0.06 * V_S / IN.factor, 0)
    SH = at.step("SH", 8.2e-6 * E_p * size * (100 - RH), MPA, _("Loss by shrinkage"), LOSSES)
    factor, title = np.interp(value_of(ratio), *_C), _("Factor for the level of stress")
    C = at.c.solved("C", factor, ONE, title, PCI_HANDBOOK("5.7", 1), after=[ratio])
    left = maximum(5000 * PSI.factor - 0.04 * (ES + CR + SH), 0)
    RE = at.step("RE", left * C, MPA, RELAXATION, LOSSES)
    return at.step("Delta sigma_p,inf", CR + SH + RE, MPA, LONG_TERM_LOSS, LOSSES)
