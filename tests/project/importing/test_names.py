import pytest

from shearkey.project.importing.names import Kind, as_half, kind_by_name


@pytest.mark.parametrize(
    "name", ["1.35G+1.5Q", "201 G + W", "1,4 G", "0.9D-1.0E", "D+EX", "ULS3", "cLCB1", "ENV_2"]
)
def test_a_name_that_shows_a_combination(name):
    assert kind_by_name(name) is Kind.COMBINATION


@pytest.mark.parametrize(
    "name", ["2 WIND +X", "Live 2.5kPa", "EQX+5%", "EX+ecc", "Wind +90", "Impulse", "Snow 1.2"]
)
def test_a_sign_or_a_number_in_a_load_case_does_not_make_it_one(name):
    assert kind_by_name(name) is not Kind.COMBINATION


@pytest.mark.parametrize("name", ["Max N", "N max", "Vz_min", "ULS Mmax", "1.35Gmax", "ULS 1"])
def test_a_row_that_names_its_extreme_is_no_half_of_an_envelope(name):
    assert as_half(name) is None
