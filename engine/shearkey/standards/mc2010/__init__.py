"""fib MC2010, the Model Code."""

from shearkey.calc import Standard

MC2010 = Standard("fib MC2010")
