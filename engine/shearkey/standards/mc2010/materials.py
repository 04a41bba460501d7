"""Design strengths of fib Model Code 2010. Each cites the clause that it is used under."""

from shearkey.calc import Calc, Clause, Value
from shearkey.text import _
from shearkey.units import MPA


def f_cd(c: Calc, f_ck: Value, gamma_c: Value, clause: Clause) -> Value:
    return c.step("f_cd", f_ck / gamma_c, MPA, _("Design compressive strength"), clause)


def f_yd(c: Calc, f_yk: Value, gamma_s: Value, clause: Clause, symbol: str = "f_yd") -> Value:
    return c.step(symbol, f_yk / gamma_s, MPA, _("Design yield strength"), clause)
