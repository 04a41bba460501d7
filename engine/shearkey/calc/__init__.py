"""The calculation language: one expression gives the float, the array and the printed line."""

from shearkey.calc.calculation import Calc
from shearkey.calc.checks import Override, Status, fails, not_applicable, not_required, not_verified
from shearkey.calc.clause import Clause, Confidence, Standard, assumption
from shearkey.calc.expression import Array, Flags, Numbers, Step, Truth, Value, value_of
from shearkey.calc.functions import (
    PI,
    absolute,
    atan,
    ceil,
    clamp,
    cos,
    cot,
    exp,
    floor,
    ln,
    maximum,
    minimum,
    negate,
    sin,
    sqrt,
    tan,
    total,
    where,
)
from shearkey.calc.place import Place
from shearkey.calc.result import CheckResult, Result
from shearkey.calc.roots import find_root, threshold

__all__ = [
    "PI",
    "Array",
    "Calc",
    "CheckResult",
    "Clause",
    "Confidence",
    "Flags",
    "Numbers",
    "Override",
    "Place",
    "Result",
    "Standard",
    "Status",
    "Step",
    "Truth",
    "Value",
    "absolute",
    "assumption",
    "atan",
    "ceil",
    "clamp",
    "cos",
    "cot",
    "exp",
    "fails",
    "find_root",
    "floor",
    "ln",
    "maximum",
    "minimum",
    "negate",
    "not_applicable",
    "not_required",
    "not_verified",
    "sin",
    "sqrt",
    "tan",
    "threshold",
    "total",
    "value_of",
    "where",
]
