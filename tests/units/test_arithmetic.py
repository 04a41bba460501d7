import pytest

from shearkey.units import IN, KN, MM, ONE, Arithmetic, Display, N, UnreadableValue

BRAZIL = Display("pt-BR", "technical")


@pytest.mark.parametrize(
    ("text", "value", "kept"),
    [
        ("1.4*27.5", 38.5, "1.4*27.5 mm"),
        ("= (600 - 2×40) / 4", 130, "(600 - 2*40)/4 mm"),
        ("600-50/2", 575, "600 - 50/2 mm"),
        ("10-4-3", 3, "10 - 4 - 3 mm"),
        ("2+3*4^2", 50, "2 + 3*4^2 mm"),
        ("-2^2", -4, "-2^2 mm"),
        ("1.5/3/2", 0.25, "1.5/3/2 mm"),
        ("2*15 cm", 300, "2*15 cm"),
        ("2*1e2", 200, "2*100 mm"),
    ],
)
def test_arithmetic_is_worked_out_and_kept(text, value, kept):
    read = Display().read(text, MM)
    assert isinstance(read, Arithmetic) and (read, read.text) == (pytest.approx(value), kept)


@pytest.mark.parametrize(
    ("text", "inches"), [("3/4", 0.75), ("1-1/4", 1.25), ("1 1/4 in", 1.25), ("2'-6\"", 30)]
)
def test_a_fraction_is_still_a_number(text, inches):
    read = Display(units="us").read(text, IN)
    assert read == pytest.approx(inches) and not isinstance(read, Arithmetic)


def test_it_is_edited_again_in_any_language_and_units():
    read = BRAZIL.read("1,4*27,5", N)
    assert read == pytest.approx(38.5 * 9806.65)
    assert (BRAZIL.as_typed(read, N), Display().as_typed(read, N)) == ("1,4*27,5", "1.4*27.5 tf")
    assert Display().read("1.4*27.5 tf", KN) == pytest.approx(read / 1000)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("2*", "not whole"),
        ("(2+3", "not whole"),
        ("2 3*4", "not whole"),
        ("2**3", "not whole"),
        ("1/(2-2)", "no value"),
        ("9^9^9", "no value"),
        ("(-8)^0.5", "no value"),
        ("2*1-1/4", "mixed number"),
        ("2*1,250", "ambiguous"),
        ("(85.2)", "not a number"),
        ("1+__import__('os')", "not whole"),
    ],
)
def test_what_is_doubtful_is_refused(text, why):
    with pytest.raises(UnreadableValue) as refusal:
        Display().read(text, ONE)
    assert why in Display().text(refusal.value.message)
