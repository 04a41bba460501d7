"""The research methods side by side, and against the tests."""

from functools import cache

import numpy as np

from shearkey.calc import Calc, value_of
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.research.estimates import METHODS
from shearkey.elements.anchor.research.evidence import LITERATURE, MEIRA, TRIALS
from shearkey.figures.chart import Axis, Bars, Chart, Mark, Plot, Series
from shearkey.member.element import Basis, ChartSpec, Scene
from shearkey.text import _
from shearkey.units import PERCENT, N, Quantity


def _methods(scene: Scene[Anchorage, Loads]) -> Plot:
    found = []
    for method in METHODS:
        load = Calc().run(method.estimate, scene.inputs, scene.loads) if method.estimate else None
        if load is not None and value_of(load) > 0:
            found.append((method, float(value_of(load))))
    kinds = [basis for basis in Basis if any(method.basis is basis for method, _load in found)]
    return Bars(
        Axis(_("Cone load of one anchor"), N, low=0),
        [method.title for method, _load in found],
        [(kind.value, [load * (m.basis is kind) for m, load in found]) for kind in kinds],
        note=_("Not design values: they have no safety factor, and most assume no cracks."),
    )


@cache
def _tests() -> Plot:
    series, highest, note = [], 0.0, _("Test over prediction.")
    for method, dataset, variant in _PLOTTED:
        trial = [t for t in TRIALS if (t.method, t.dataset) == (method, dataset)][-1]
        runs = ((s, Calc().run(trial.predict, s)) for s in dataset.read() if not s.excluded)
        counted = [(specimen, load) for specimen, load in runs if load is not None]
        x, y = np.array([(load, specimen["Nu"]) for specimen, load in counted]).T
        names = [f"{specimen.name}, {specimen.experimenters}" for specimen, _load in counted]
        ratios, highest = y / x, max(highest, x.max(), y.max())
        cov = Quantity(round(100 * float(ratios.std(ddof=1) / ratios.mean())), PERCENT)
        note = _(
            "{before} {tests}: mean {mean}, CoV {cov}.",
            before=note,
            tests=variant,
            mean=round(float(ratios.mean()), 2),
            cov=cov,
        )
        series.append(Series(variant, x, y, Mark.POINTS, names))
    return Chart(
        Axis(_("Predicted load"), N, 0),
        Axis(_("Failure load"), N, 0),
        [Series(_("Test = prediction"), [0, highest], [0, highest], Mark.DASHED), *series],
        note=note,
    )


_PLOTTED = (
    ("ccd-1995", LITERATURE, _("CCD, other tests")),
    ("ccd-1995", MEIRA, _("CCD, Meira's tests")),
    ("meira-2005", MEIRA, _("Meira, as fitted")),
)

RESEARCH_CHARTS: tuple[ChartSpec[Anchorage, Loads], ...] = (
    ChartSpec("methods", _("Research methods"), _methods, lambda m: m.has_head, is_research=True),
    ChartSpec("tests", _("Test against prediction"), lambda _scene: _tests(), is_research=True),
)
