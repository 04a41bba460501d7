"""The mistakes that each code invites. Expected values are worked out here, on their own."""

import math

import numpy as np
import pytest
from pytest import approx

from shearkey.calc import Status
from tests.elements.beam.beams import A_SL, A_W, B_W, F_CK, D, printed, section

Z, F_YWD, RHO, A_C, ROOT = 0.9 * D, 500 / 1.15, A_SL / (B_W * D), 300 * 600, math.sqrt(F_CK)
EN, EN_2023, ACI, CSA = "en1992-2004", "en1992-2023", "aci318-19", "csa-a23.3-19-general"
NBR_I, NBR_II, NBR_SLAB = "nbr6118-2023-model-1", "nbr6118-2023-model-2", "nbr6118-2023-slab"
EPS_X = (100e6 / Z + 200e3) / (2 * 200e3 * A_SL)


def value(symbol, code, **changes):
    return printed(section(code, **changes), symbol)


class TestTruss:
    @pytest.mark.parametrize(
        ("code", "cot_theta"),
        [
            (EN, 2.5),
            (EN_2023, 2.5),
            ("mc2010-level-1", math.sqrt(3)),
            ("mc2010-level-2", 1 / math.tan(math.radians(20 + 10000 * EPS_X))),
        ],
    )
    def test_the_concrete_term_is_not_added_and_gamma_s_acts_once(self, code, cot_theta):
        assert value("V_Rd", code) == approx(A_W * Z * F_YWD * cot_theta)

    @pytest.mark.parametrize("code", [EN, "mc2010-level-2"])
    @pytest.mark.parametrize("alpha", [90, 50])
    @pytest.mark.parametrize("s", [400, 150, 90, 40])
    def test_one_angle_serves_both_and_no_other_resists_more(self, code, alpha, s):
        cots = np.linspace(1, 2.5, 30001)
        f_strut = 0.6 * (1 - F_CK / 250) * 20
        if code != EN:
            cots = np.linspace(1, 1 / math.tan(math.radians(20 + 10000 * EPS_X)), 30001)
            f_strut = 20 * np.minimum(1 / (1.2 + 55 * (EPS_X + (EPS_X + 0.002) * cots**2)), 0.65)
        lean, sine = cots + math.tan(math.radians(90 - alpha)), math.sin(math.radians(alpha))
        stirrups = 72 * math.pi / s * Z * F_YWD * lean * sine
        best = np.minimum(stirrups, B_W * Z * f_strut * lean / (1 + cots**2)).max()
        assert value("V_Rd", code, stirrup=12, s=s, alpha=alpha) == approx(best, rel=1e-4)

    def test_the_design_angle_is_not_reused_for_checking(self):
        checked = section(V=700e3)
        assert printed(checked, "cot theta_d") < 1.7
        assert printed(checked, "cot theta") == 2.5

    def test_extra_tension_and_shift(self):
        checked = section(cot_theta=2, alpha=45)
        assert printed(checked, "Delta F_td") == approx(0.5 * 200e3 * (2 - 1))
        assert printed(checked, "a_l") == approx(Z * (2 - 1) / 2)
        assert value("a_l", EN, has_stirrups=False) == D

    @pytest.mark.parametrize("code", [EN, EN_2023, ACI, NBR_SLAB, "mc2010-level-2", CSA])
    def test_compression_is_positive_under_every_code(self, code):
        pulled, free, pressed = (
            section(code, N=N, has_stirrups=False, is_slab=True).result["shear"].capacity
            for N in (-200e3, 0, 200e3)
        )
        assert pulled < free < pressed

    @pytest.mark.parametrize(
        ("code", "symbol"), [(EN, "V_Rd,c"), (ACI, "V_c"), (NBR_SLAB, "V_Rd1")]
    )
    def test_tension_takes_the_concrete_term_to_zero_and_no_further(self, code, symbol):
        torn = section(code, N=-3e6, has_stirrups=False, is_slab=True)
        assert printed(torn, symbol) == 0
        assert torn.result["shear"].status is Status.FAIL


class TestEn2004:
    def test_alpha_cc_is_not_alpha_cw(self):
        expected = B_W * Z * 0.528 * 0.85 * 20 / 2
        assert value("V_Rd,max", EN, alpha_cc=0.85, cot_theta=1) == approx(expected)

    @pytest.mark.parametrize(("stress", "factor"), [(5, 1), (12, 1), (16, 0.5)])
    def test_compression_only_ever_lowers_alpha_cw(self, stress, factor):
        assert value("alpha_cw", EN, N=stress * A_C) == approx(factor)

    def test_a_stronger_strut_costs_stress_in_the_stirrups(self):
        checked = section(low_stirrup_stress=True)
        assert (printed(checked, "nu_1"), printed(checked, "f_ywd")) == (0.6, 400)

    def test_only_a_slab_goes_without_the_minimum(self):
        light = {"V": 50e3, "cover": 35, "has_stirrups": False}
        assert section(**light).result["minimum-steel"].status is Status.FAIL
        assert section(**light, is_slab=True).result.status is Status.PASS

    def test_national_parameters_act(self):
        checked = section(cot_theta_max=2, k_rho=0.1, k_along=0.5, nu_1=0.4, s_across_cap=300)
        found = [printed(checked, s) for s in ("cot theta", "rho_w,min", "s_l,max", "s_t,max")]
        assert found == approx([2, 0.1 * ROOT / 500, D / 2, 300])
        assert printed(checked, "V_Rd,max") == approx(B_W * Z * 0.4 * 20 * 2 / 5)


class TestEn2023:
    def test_the_concrete_term_takes_gamma_v_and_the_lever_arm(self):
        tau = 0.66 / 1.4 * (100 * RHO * F_CK * 32 / D) ** (1 / 3)
        assert value("V_Rd,c", EN_2023, gamma_c=1.2) == approx(tau * B_W * Z)

    def test_f_cd_has_both_of_its_factors(self):
        assert value("f_cd", EN_2023, f_ck=80) == approx(0.5 ** (1 / 3) * 0.85 * 80 / 1.5)

    def test_the_shear_span_stays_out_of_the_least_strength(self):
        checked = section(EN_2023, uses_shear_span=True)
        assert printed(checked, "d_e") == approx(D / 2)
        assert printed(checked, "tau_Rdc,min") == approx(11 / 1.4 * (F_CK / F_YWD * 32 / D) ** 0.5)

    def test_tension_and_brittle_stirrups_steepen_the_strut(self):
        assert value("cot theta", EN_2023, N=-400e3, ductility="A") == approx(0.8 * (2.5 - 0.2))

    @pytest.mark.parametrize(("h", "status"), [(550, Status.PASS), (600, Status.FAIL)])
    def test_beyond_500_mm_even_a_slab_needs_the_minimum(self, h, status):
        depths = {"h": h, "d_bottom": h - 50, "d_top": h - 50}
        slab = section(EN_2023, V=50e3, has_stirrups=False, is_slab=True, cover=35, **depths)
        assert slab.result.status is status


class TestAci:
    def test_the_row_follows_the_stirrups_provided(self):
        size = math.sqrt(2 / (1 + 0.004 * D))
        assert value("V_c", ACI) == approx(0.17 * ROOT * B_W * D)
        row_c = 0.66 * size * RHO ** (1 / 3) * ROOT * B_W * D
        assert value("V_c", ACI, stirrup=6, s=270) == approx(row_c)

    def test_a_shallow_member_gains_nothing_from_its_size(self):
        assert value("lambda_s", ACI, h=200, d_bottom=150, d_top=150) == 1

    def test_stirrups_count_for_420_mpa(self):
        assert value("V_s", ACI, f_ywk=600) == approx(A_W * 420 * D)

    def test_the_root_is_capped_only_without_minimum_stirrups(self):
        assert value("V_c", ACI, f_ck=100) == approx(0.17 * 10 * B_W * D)
        bare = [value("V_c", ACI, f_ck=f_c, has_stirrups=False) for f_c in (8.3**2, 100)]
        assert bare[0] == approx(bare[1])

    @pytest.mark.parametrize(("share", "limit"), [(0.99, D / 2), (1.01, D / 4)])
    def test_the_spacing_halves_on_the_nominal_shear_in_the_stirrups(self, share, limit):
        assert value("s_l,max", ACI, V=0.75 * (0.17 + 0.33 * share) * ROOT * B_W * D) == limit

    def test_the_inch_pound_edition_works_in_psi(self):
        pounds = 2 * math.sqrt(F_CK * 145.03774) * B_W * D / 25.4**2
        assert value("V_c", ACI, aci_edition="us") == approx(pounds * 4.4482216)

    @pytest.mark.parametrize(("share", "status"), [(0.99, Status.PASS), (1.01, Status.FAIL)])
    def test_a_beam_needs_the_minimum_well_below_its_resistance(self, share, status):
        V = share * 0.75 * 0.083 * ROOT * B_W * D
        assert section(ACI, V=V, has_stirrups=False).result.status is status


class TestNbr:
    V_C0 = 0.6 * 0.7 * 0.3 * F_CK ** (2 / 3) / 1.4 * B_W * D
    V_RD2 = 0.27 * 0.88 * F_CK / 1.4 * B_W * D

    def test_the_two_models_crush_alike_at_45_degrees(self):
        assert value("V_Rd2", NBR_I) == approx(self.V_RD2)
        assert value("V_Rd2", NBR_II, theta_nbr=45) == approx(self.V_RD2)

    def test_ca_60_counts_for_435_mpa(self):
        assert value("V_sw", NBR_I, f_ywk=600) == approx(A_W * Z * 435)

    def test_tensile_strength_above_c50(self):
        assert value("f_ct,m", NBR_I, f_ck=80) == approx(2.12 * math.log(9.8))

    def test_in_model_two_the_concrete_term_falls(self):
        midway = (self.V_C0 + self.V_RD2) / 2
        assert value("V_c", NBR_II, V=midway, theta_nbr=45) == approx(self.V_C0 / 2)

    @pytest.mark.parametrize("code", [NBR_I, NBR_II])
    def test_under_a_small_shear_the_shift_is_d(self, code):
        assert value("a_l", code, V=50e3) == D

    def test_a_tie_has_no_concrete_term(self):
        assert value("V_c", NBR_I, N=-401e3) == 0
        assert value("V_c", NBR_I, N=-399e3) == approx(self.V_C0)

    def test_decompression_counts_only_under_compression(self):
        typed = {"M_0": 50e6, "M_Sd_max": 200e6}
        assert value("V_c", NBR_I, N=700e3, **typed) == approx(1.25 * self.V_C0)
        assert value("V_c", NBR_I, **typed) == approx(self.V_C0)

    def test_the_size_factor_of_a_slab_does_not_grow_again(self):
        assert value("k", NBR_SLAB, h=3000, d_bottom=2900, d_top=2900, is_slab=True) == 1

    def test_the_stirrups_of_a_thin_slab_count_for_less(self):
        thin = {"h": 250, "d_bottom": 200, "d_top": 200, "is_slab": True}
        assert value("f_ywd", NBR_SLAB, **thin) == approx((250 + 435) / 2)

    def test_stirrup_diameters(self):
        assert section(NBR_I, stirrup=4.2).result["minimum-stirrup-size"].status is Status.FAIL
        assert (
            section(NBR_I, b_w=150, stirrup=16).result["maximum-stirrup-size"].status is Status.FAIL
        )


class TestStrain:
    def test_the_strain_is_half_that_of_the_bars(self):
        assert value("epsilon_x", "mc2010-level-2") == approx(EPS_X)

    def test_csa_takes_a_moment_of_at_least_v_dv(self):
        assert value("epsilon_x", CSA, M=1e6) == approx(2 * 200e3 / (2 * 200e3 * A_SL))

    def test_tension_that_cracks_the_other_face_doubles_it(self):
        single = (1e6 / Z + 200e3 + 350e3) / (2 * 200e3 * A_SL)
        assert value("epsilon_x", "mc2010-level-2", M=1e6, N=-700e3) == approx(2 * single)

    def test_csa_keeps_300_mm_for_minimum_stirrups(self):
        beta = 0.4 / (1 + 1500 * EPS_X)
        assert value("beta", CSA) == approx(beta)
        assert value("beta", CSA, stirrup=6, s=340) == approx(beta * 1300 / (1000 + 35 * Z / 31))

    def test_csa_fails_a_beam_on_its_main_bars(self):
        result = section(CSA, V=100e3, M=400e6).result
        assert (result.status, result.governing.id) == (Status.FAIL, "chord")

    def test_the_model_code_ignores_stirrups_below_the_minimum(self):
        bare = value("V_Rd,c", "mc2010-level-3", has_stirrups=False)
        assert value("V_Rd", "mc2010-level-3", s=390) == approx(bare)
