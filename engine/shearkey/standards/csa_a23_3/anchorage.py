"""CSA A23.3:19, 12.2 and 12.5: development of uncoated bars in tension."""

from shearkey.calc import Calc, Value, maximum, minimum, sqrt, where
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.terms.anchorage import DESIGN_LENGTH
from shearkey.text import _
from shearkey.units import MM

STRAIGHT = CSA_A23.unverified(
    "12.2.3",
    _(
        "Straight bars develop in 0.6 k db fy/√f′c and 300 mm, where k takes 0.8 up to 20M, 1.3 "
        "for top bars and 1.3 in low-density concrete."
    ),
)
HOOKED = CSA_A23.unverified(
    "12.5",
    _(
        "A standard hook develops in 100 db (fy/400)/√f′c, 8 db and 150 mm; the first is 1.3 times "
        "as long in low-density concrete."
    ),
)


def development_length(
    c: Calc, *, d_b: Value, f_y: Value, f_c: Value, hooked: bool, is_top: bool, lightweight: bool
) -> Value:
    basic = (1.3 * d_b if lightweight else d_b) * f_y / minimum(sqrt(f_c), 8)
    if hooked:
        return c.step("l_dh", maximum(100 * basic / 400, 8 * d_b, 150), MM, DESIGN_LENGTH, HOOKED)
    length = maximum(0.6 * where(d_b <= 20, 0.8, 1.0) * (1.3 * basic if is_top else basic), 300)
    return c.step("l_d", length, MM, DESIGN_LENGTH, STRAIGHT)
