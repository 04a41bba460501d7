import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shearkey.text import LANGUAGES
from shearkey.units import DEG, MM, MPA, NMM, ONE, UNIT_SETS, Display, N, UnreadableValue
from shearkey.units.numbers import format_number, format_utilisation
from shearkey.units.unit import NAMED_UNITS

DISPLAYS = st.builds(Display, st.sampled_from(list(LANGUAGES)), st.sampled_from(list(UNIT_SETS)))


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("30 cm", MM, 300), ("30cm", MM, 300), ("1,5", MM, 1.5), (".5 m", MM, 500),
        ("2'-6\"", MM, 762), ("2' 6 1/2\"", MM, 774.7), ("2 ft 6 in", MM, 762), ("2'", MM, 609.6),
        ("3/4 in", MM, 19.05), ("1 1/2 in", MM, 38.1), ("1-1/2\"", MM, 38.1),
        ("1 000 mm", MM, 1000), ("1.250,5", MM, 1250.5), ("1,250.5", MM, 1250.5),
        ("1.250", MM, 1.25), ("0,125", MM, 0.125), ("−12", MM, -12), ("1e3", MM, 1000),
        ("12 tf", N, 117_679.8), ("5 k", N, 22_241.108), ("10", N, 10_000), ("2 MN", N, 2e6),
        ("4 ksi", MPA, 27.579029), ("300 kgf/cm2", MPA, 29.41995), ("30 N/mm²", MPA, 30),
        ("10 kNm", NMM, 1e7), ("10 kN-m", NMM, 1e7), ("10 KN.M", NMM, 1e7),
        ("1 kip-ft", NMM, 1_355_817.9), ("1 tf.m", NMM, 9_806_650), ("45°", DEG, 45),
    ],
)  # fmt: skip
def test_typed_values(text, unit, expected):
    assert Display().read(text, unit) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "unit", "reason"),
    [
        ("", MM, "Enter a value"), ("abc", MM, "not a number"), ("nan", MM, "not a number"),
        ("1e999 m", MM, "not a number"), ("1e308 m", MM, "too large"), ("1/0", MM, "not a number"),
        ("10**10**10", MM, "not whole arithmetic"), ("1.2.3", MM, "not a number"),
        ("1 2", MM, "not a number"), ("1,250", MM, "ambiguous"), ("12 ton", N, "ambiguous"),
        ("12 t", N, "ambiguous"), ("12 kg", N, "wrong kind"), ("30 cm", MPA, "wrong kind"),
        ("2 mm", ONE, "no unit"), ("2'-14\"", MM, "fewer than 12"), ("2'-6\"", N, "wrong kind"),
    ],
)  # fmt: skip
def test_what_is_refused(text, unit, reason):
    with pytest.raises(UnreadableValue) as refusal:
        Display().read(text, unit)
    assert reason in Display().text(refusal.value.message)


def test_portuguese_takes_the_comma_and_doubts_the_point():
    display = Display("pt-BR", "technical")
    assert display.read("1,250", MM) == 12.5
    assert display.read("1.5", MM) == 15
    with pytest.raises(UnreadableValue):
        display.read("1.250", MM)


@pytest.mark.parametrize("unit", [u for u in NAMED_UNITS if u.base and u != DEG], ids=str)
def test_factors_agree_with_pints_own_definitions(unit, registry):
    spelling = {"tf": "force_metric_ton", "pcf": "lbf/ft**3", "%": "percent"}
    label = unit.label
    for ours, theirs in spelling.items():
        label = label.replace(ours, theirs)
    assert registry.Quantity(1, label).to(unit.base).magnitude == pytest.approx(unit.factor, 1e-12)


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@given(DISPLAYS, st.sampled_from(NAMED_UNITS), st.floats(-1e12, 1e12, allow_subnormal=False))
def test_format_then_read_is_the_identity(display, unit, value):
    exact = pytest.approx(value, rel=1e-14, abs=1e-290)
    assert display.read(display.magnitude(value, unit, 17), unit) == exact
    assert display.read(display.quantity(value, unit, 17), unit) == exact
    shown = display.editable(value, unit)
    assert display.editable(display.read(shown, unit), unit) == shown


@given(
    DISPLAYS,
    st.sampled_from(NAMED_UNITS),
    st.text() | st.text("0123456789.,-+/'\" eE^²*()kNmtfinPa%°", max_size=14),
)
def test_the_reader_gives_a_finite_number_or_its_own_error(display, unit, text):
    try:
        assert abs(display.read(text, unit)) < float("inf")
    except UnreadableValue as error:
        assert display.text(error.message)


def test_significant_figures_keep_small_numbers():
    numbers = (0.0090909, 104512.3, 1.5, 2.5e-7, 5.4e9, 9.9996)
    assert [format_number(n) for n in numbers] == [
        "0.009091",
        "104512",
        "1.5",
        "2.5e-7",
        "5.4e9",
        "10",
    ]


def test_a_failure_never_reads_as_one():
    assert [format_utilisation(u) for u in (0.996, 1.0, 1.004, 1.00004, None)] == [
        "1.00", "1.00", "1.004", "1.00004", "–",
    ]  # fmt: skip
