"""The two Brazilian codes side by side."""

from shearkey.calc import CheckResult, Result
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.modes import concrete, steel
from shearkey.figures.chart import Column, Table
from shearkey.member.element import Scene
from shearkey.text import _
from shearkey.units import MM2, ONE, convert

_SIDE_BY_SIDE = (
    (steel.TIE.title, "tie", "tie-6118"),
    (steel.MINIMUM.title, "minimum-steel", "minimum-steel-6118"),
    (steel.STITCHES.title, "stitches", "stitches-6118"),
    (concrete.STRUT.title, "strut", "strut-6118"),
)


def tables(scene: Scene[Corbel, Loads]) -> list[Table]:
    has_both = "minimum-steel-6118" in {check.id for check in scene.result.checks}
    return [_brazilian_codes(scene.result)] if has_both else []


def _brazilian_codes(result: Result) -> Table:
    checks = {check.id: check for check in result.checks}

    def cells(check: CheckResult | None) -> list[float | None]:
        if check is None or check.demand is None:
            return [None, None]
        is_area = check.unit.kind == MM2.kind
        return [convert(check.demand, check.unit, MM2) if is_area else None, check.utilisation]

    columns = [Column(_("Check"))]
    for code in ("NBR 9062", "NBR 6118"):
        columns += [
            Column(_("{code}, required", code=code), MM2),
            Column(_("{code}, utilisation", code=code), ONE),
        ]
    rows = [
        [title, *cells(checks.get(precast)), *cells(checks.get(general))]
        for title, precast, general in _SIDE_BY_SIDE
    ]
    return Table(_("NBR 9062 beside NBR 6118"), columns, rows)
