"""An anchorage for hand calculations."""

from shearkey.calc.working import steps_behind
from shearkey.elements.anchor import ELEMENT
from shearkey.elements.anchor.inputs import Loads, Position
from shearkey.inputs import numbers_of
from tests.support.members import assessed


class Checked:
    """Four M20 8.8 at 200 mm with round heads and no edge, hef 200, cracked C30."""

    def __init__(self, code="en1992-4-2018", at=None, **changes):
        loads = Loads(**{name: changes.pop(name) for name in numbers_of(Loads) if name in changes})
        if at is not None:
            changes |= {"layout": "free", "positions": tuple(Position(x=x, y=y) for x, y in at)}
        ample = {
            "c_x_max": None,
            "head_shape": "round",
            "attachment": "not-given",
            "t_fix": 20,
            "any_layout": True,
            "A_s_sp": 5000,
        }
        self.assessment = assessed(ELEMENT, loads, **(ample | changes), code=code)
        self.result = self.assessment.result

    def __getitem__(self, check_id):
        return self.result[check_id]

    def working(self, check_id):
        """The numbers that the sheet prints for a check, by symbol."""
        check = next(each for each in self.assessment.recorded(0).checks if each.id == check_id)
        return {step.symbol: step.value for step in steps_behind([check.demand, check.capacity])}
