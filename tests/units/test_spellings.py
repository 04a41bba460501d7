"""Classes, bars and thousands as engineers type them."""

import pytest

from shearkey.elements import element
from shearkey.inputs import Unreadable, fields_of
from shearkey.units import MPA, Display

FIELDS = fields_of(element("corbel").inputs)


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("f_ck", "C28/35", 28),
        ("f_ck", "c32/40", 32),
        ("f_ck", "4,500 psi", 31.026),
        ("bar", "H12", 12),
        ("bar", "Ø12,5", 12.5),
    ],
)
def test_a_spelling_is_read_in_any_units(name, text, value):
    for units in ("si", "technical", "us"):
        assert FIELDS[name].typed(text, Display(units=units)) == pytest.approx(value, abs=1e-3)


@pytest.mark.parametrize(("name", "text"), [("h", "H12"), ("f_yk", "C28/35"), ("f_ck", "4,500")])
def test_it_is_refused_where_it_could_mean_something_else(name, text):
    assert FIELDS[name].typed(text, Display()) == Unreadable(text)


def test_a_decimal_comma_stays_one_before_psi():
    assert Display("pt-BR").read("4,500 psi", MPA) == pytest.approx(0.031026, abs=1e-6)
