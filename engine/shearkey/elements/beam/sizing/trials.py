"""Whether a trial beam will do."""

from dataclasses import dataclass

from shearkey.calc import CheckResult, Result, Status
from shearkey.elements.beam.codes import CODES
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.inputs import LoadTable
from shearkey.member.catalogues import bar_sizes
from shearkey.member.element import OfficeRules
from shearkey.member.sizing import checker

verdict = checker(CODES, Loads)
OF_THE_CONCRETE = ("strut", "torsion-struts", "flange-struts", "bearing-", "node-")
"""No steel brings these down to a target."""


@dataclass(frozen=True)
class Judge:
    table: LoadTable
    rules: OfficeRules

    def unmet(self, result: Result) -> list[CheckResult]:
        return [check for check in result.checks if self._is_unmet(check)]

    def _is_unmet(self, check: CheckResult) -> bool:
        if check.status.rank > Status.NOT_VERIFIED.rank:
            return True
        has_target = not (check.is_detailing or check.id.startswith(OF_THE_CONCRETE))
        return has_target and (check.utilisation or 0) > self.rules.target + 1e-9

    def holds(self, beam: Beam, ids: tuple[str, ...] = ("",), but: tuple[str, ...] = ()) -> bool:
        """In the checks whose ids start with one of `ids`, and with none of `but`."""
        if any(beam.problems()):
            return False
        unmet = (check.id for check in self.unmet(verdict(beam, self.table)))
        return not any(id.startswith(ids) and not id.startswith(but) for id in unmet)

    def sizes(self, beam: Beam, thinnest: float = 0, thickest: float = 40) -> list[float]:
        offered = self.rules.bars or bar_sizes(beam.code, beam.inch_pound)
        return [size for size in offered if max(thinnest, 5) <= size <= thickest]
