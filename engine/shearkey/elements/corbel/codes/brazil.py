"""NBR 9062 and NBR 6118 together.

Every corbel meets NBR 9062, and NBR 6118's rules for bearing, minimum tie and stitches. A short
one also meets NBR 6118's truss; for a very short one that truss is the engineer's option.
`design_tie` gives what the chosen code alone asks for.
"""

from shearkey.calc import Calc, Value, assumption, maximum, value_of
from shearkey.elements.corbel.codes import nbr6118_2023, nbr9062_2017
from shearkey.elements.corbel.model import araujo_truss
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.elements.corbel.modes.class_limit import ClassLimit
from shearkey.elements.corbel.modes.edition import CorbelCode
from shearkey.elements.corbel.modes.fit import check_fit
from shearkey.elements.corbel.modes.steel import require_tie
from shearkey.standards.nbr6118.corbels import CORBELS, least_tie
from shearkey.standards.nbr6118.materials import NBR_CONCRETE
from shearkey.standards.nbr9062.corbels import SHORT_FROM, require_short, span_class
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import LEAST_TIE, TIE_FOR_LOADS
from shearkey.text import _, verbatim
from shearkey.units import MM2

_BOTH = assumption(
    _(
        "NBR 9062 and NBR 6118 are both met. The truss of NBR 6118 is left out only when a/d is "
        "below 0.5 and NBR 9062 is the code chosen."
    )
)


class Nbr9062(CorbelCode):
    id = "nbr9062-2017"
    title = _("NBR 9062:2017, with NBR 6118")
    short_title = verbatim("NBR 9062")
    concretes = NBR_CONCRETE
    placing = nbr6118_2023.PLACING
    design_loads = staticmethod(nbr9062_2017.design_loads)
    check_in_service = staticmethod(nbr9062_2017.check_pad)
    always_truss = False

    def __init__(self, c: Calc, s: CorbelSection, V: Value, H: Value) -> None:
        super().__init__(c, s, V, H)
        require_short(c, self.corbel.ratio)
        self.given = nbr6118_2023.strengths(c, s)

    @staticmethod
    def class_limit(s: CorbelSection) -> ClassLimit:
        return ClassLimit(SHORT_FROM * float(value_of(s.d)), "a/d = 0.5")

    def design_tie(self) -> None:
        _A_sv, for_loads, least = nbr9062_2017.design_tie(self.c, self.s, self.corbel, self.given)
        require_tie(self.c, for_loads, least)

    def check_modes(self) -> None:
        c, s, corbel, given = self.c, self.s, self.corbel, self.given
        c.note(_BOTH)
        c.output(span_class(c, corbel))
        with c.part("nbr9062"):
            tie, least_9062 = nbr9062_2017.check_strength(c, s, corbel, given)
        with c.part("nbr6118"):
            least, by_truss = nbr6118_2023.check_strength(c, s, corbel, given, self.always_truss)
            A_s = tie.value
            if by_truss is not None:
                A_s = c.step("A_s,T", maximum(A_s, by_truss), MM2, TIE_FOR_LOADS, _BOTH)
        least = Bound(maximum(least_9062.value, least.value), MM2, _BOTH)
        required = require_tie(c, Bound(A_s, MM2, _BOTH), least.named(c, "A_s,min", LEAST_TIE))
        nbr9062_2017.check_contact(c, s, corbel.V, given.f_cd)
        placed = check_fit(c, s)
        nbr6118_2023.check_anchorage(c, s, placed, required, given)
        nbr9062_2017.check_detailing(c, s, corbel, placed)


class Nbr6118(Nbr9062):
    id = "nbr6118-2023-stm"
    title = _("NBR 6118:2023, strut and tie")
    short_title = verbatim("NBR 6118")
    always_truss = True

    def design_tie(self) -> None:
        c, corbel, given = self.c, self.corbel, self.given
        truss = araujo_truss.solve(c, self.s, corbel, given.f_yd)
        require_tie(c, Bound(truss.A_s, MM2, CORBELS), least_tie(c, corbel, given))
