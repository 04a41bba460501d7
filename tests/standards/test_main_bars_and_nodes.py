"""Provisions that the corbel uses, called with the numbers of a beam and no element."""

from pytest import approx

from shearkey.calc import Calc
from shearkey.standards.aci318.anchorage import aci_least_mandrel, aci_least_tail
from shearkey.standards.en1992_2004 import main_bars, strut_and_tie
from shearkey.standards.en1992_2004.anchorage import en_least_mandrel, en_top_bars_bond_well
from shearkey.standards.nbr6118.anchorage import nbr_least_mandrel


def test_mandrels_step_up_with_the_bar():
    assert [en_least_mandrel(bar).value for bar in (16, 20)] == [64, 140]
    assert [nbr_least_mandrel(bar, 500).value for bar in (16, 20)] == [80, 160]
    assert [aci_least_mandrel(bar, True).value for bar in (1, 1.128)] == approx([6, 9.024])
    assert aci_least_tail(25, False).value == 300


def test_top_bars_bond_well_only_in_a_shallow_member():
    assert en_top_bars_bond_well(Calc(), 250)
    assert not en_top_bars_bond_well(Calc(), 251)


def test_the_least_steel_of_a_beam_has_a_floor():
    least = [main_bars.A_s_min(f_ctm=f, f_yk=500, b_t=300, d=500).value for f in (2.9, 2.2)]
    assert least == approx([226.2, 195])


def test_the_node_at_an_end_support():
    c = Calc()
    node = strut_and_tie.node_with_one_tie(c, k_2=0.85, nu=strut_and_tie.nu_prime(c, 30), f_cd=20)
    assert node.value == approx(14.96)
