"""A method against laboratory tests."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from shearkey.calc import Array, Calc, value_of
from shearkey.calc.checks import NO_NUMBER
from shearkey.calc.result import in_case
from shearkey.member.element import Element
from shearkey.member.evidence import Specimen, Trial
from shearkey.text import Text, UserError, _


@dataclass(frozen=True)
class Statistics:
    """Of test over prediction. None where there are too few tests."""

    n: int
    mean: float | None
    cov: float | None
    minimum: float | None
    share_below_one: float | None


@dataclass(frozen=True, eq=False)
class Evidence:
    trial: Trial
    specimens: tuple[Specimen, ...]
    """Those that count."""
    predicted: Array
    excluded: tuple[tuple[Specimen, Text], ...]
    is_own: bool
    """The tests are the user's, so the shipped data's credit and caveats do not apply."""

    def column(self, key: str) -> Array:
        derived = self.trial.dataset.variable(key).derived
        with np.errstate(all="ignore"):
            rows = ({k: np.float64(v) for k, v in each.values.items()} for each in self.specimens)
            return np.array([derived(row) if derived else row.get(key, np.nan) for row in rows])

    @property
    def measured(self) -> Array:
        return self.column(self.trial.dataset.measured)

    @property
    def ratios(self) -> Array:
        return self.measured / self.predicted

    @property
    def statistics(self) -> Statistics:
        ratios = self.ratios
        if not len(ratios):
            return Statistics(0, None, None, None, None)
        mean = float(ratios.mean())
        cov = float(ratios.std(ddof=1)) / mean if len(ratios) > 1 else None
        return Statistics(len(ratios), mean, cov, float(ratios.min()), float((ratios < 1).mean()))

    @property
    def exclusions(self) -> list[tuple[Text, int]]:
        """Each reason for leaving specimens out, with how many."""
        counts = Counter(reason.template for _specimen, reason in self.excluded)
        reasons = {reason.template: reason for _specimen, reason in reversed(self.excluded)}
        return [(reasons[template], count) for template, count in counts.items()]


def trials_of(element: Element[Any, Any], method: str) -> list[Trial]:
    trials = [trial for trial in element.trials if trial.method == method]
    if not trials:
        known = ", ".join(dict.fromkeys(trial.method for trial in element.trials))
        raise UserError(
            _("There are no tests for “{method}”. Choose from: {known}", method=method, known=known)
        )
    return trials


def trial_title(element: Element[Any, Any], trial: Trial) -> Text:
    titles = {code.id: code.title for code in element.codes}
    title = (titles | {method.id: method.title for method in element.methods})[trial.method]
    return _("{method}, {variant}", method=title, variant=trial.variant) if trial.variant else title


def weigh(trial: Trial, own: Sequence[Specimen] | None = None) -> Evidence:
    """Predict each shipped test, or each of the user's own."""
    counted, predictions, excluded = [], [], []
    for specimen in trial.dataset.read() if own is None else own:
        prediction = specimen.excluded or _predict(trial, specimen)
        if isinstance(prediction, Text):
            excluded.append((specimen, prediction))
        else:
            counted.append(specimen)
            predictions.append(prediction)
    return Evidence(trial, tuple(counted), np.array(predictions), tuple(excluded), own is not None)


def _predict(trial: Trial, specimen: Specimen) -> float | Text:
    if not specimen[trial.dataset.measured] > 0:
        return _("The measured value is not above zero.")
    c = Calc()
    # As numpy floats, a zero or a negative in somebody's table gives NaN and not an exception.
    values = {key: np.float64(value) for key, value in specimen.values.items()}
    prediction = c.run(trial.predict, replace(specimen, values=values))
    if c.halt:
        return in_case(c.halt.reason)
    value = float(value_of(prediction))
    if value <= 0:
        return _("The method predicts no resistance.")
    return value if math.isfinite(value) else NO_NUMBER
