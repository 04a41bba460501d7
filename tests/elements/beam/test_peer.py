"""EN 1992-1-1:2004 against 200 random sections by structuralcodes 0.7.2, in N and mm."""

import math

import numpy as np
import pytest

from shearkey.calc import Calc
from shearkey.standards.en1992_2004.shear import V_Rd_c
from shearkey.standards.en1992_2004.truss import V_Rd_max, V_Rd_s
from tests.elements.beam.beams import printed, section, table

ROWS = table("structuralcodes-0.7.2.csv")
RESULTS = ("V_Rd,c", "V_Rd,s", "V_Rd,max")


def test_the_printed_resistances_agree():
    compared = dict.fromkeys(RESULTS, 0)
    for row in ROWS:
        inputs = {key: value for key, value in row.items() if key not in (*RESULTS, "theta")}
        cot_theta = 1 / math.tan(math.radians(row["theta"]))
        checked = section(
            **inputs, cot_theta=cot_theta, d_top=row["d_bottom"], A_top=0, z=0.9 * row["d_bottom"]
        )
        for symbol in RESULTS:
            if row[symbol] is not None:
                assert printed(checked, symbol) == pytest.approx(row[symbol], rel=1e-9), row
                compared[symbol] += 1
    assert compared["V_Rd,c"] == compared["V_Rd,s"] == 200
    assert compared["V_Rd,max"] > 150


def test_the_formulas_take_arrays_of_whole_sections():
    rows = [row for row in ROWS if row["N"] == 0]
    t = {key: np.array([row[key] for row in rows]) for key in rows[0]}
    truss = {"z": 0.9 * t["d_bottom"], "cot_theta": 1 / np.tan(np.radians(t["theta"]))}
    a_w = t["legs"] * np.pi * t["stirrup"] ** 2 / 4 / t["s"]
    f_strut = 0.6 * (1 - t["f_ck"] / 250) * t["alpha_cc"] * t["f_ck"] / t["gamma_c"]
    found = (
        V_Rd_c(
            Calc(), b_w=t["b_w"], d=t["d_bottom"], A_sl=t["A_bottom"], f_ck=t["f_ck"], sigma_cp=0.0,
            C_Rd_c=0.18 / t["gamma_c"],
        ),
        V_Rd_s(a_w=a_w, f_ywd=t["f_ywk"] / t["gamma_s"], alpha=t["alpha"], **truss),
        V_Rd_max(b_w=t["b_w"], f_strut=f_strut, alpha=t["alpha"], **truss),
    )  # fmt: skip
    assert np.array(found) == pytest.approx(np.array([t[symbol] for symbol in RESULTS]), rel=1e-9)
