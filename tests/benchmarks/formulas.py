"""VRd,c, VRd,s and VRd,max of EN 1992-1-1:2004 beside numpy, structuralcodes and efficalc;
and the two curves that are found by iteration."""

from types import SimpleNamespace

import efficalc as ec
import numpy as np
from efficalc.report_builder import ReportBuilder
from structuralcodes.codes import ec2_2004

from shearkey.calc import Calc, minimum, value_of
from shearkey.calc.working import steps_behind
from shearkey.elements.interface.research import slip, softened_truss
from shearkey.elements.interface.research.shear_plane import ShearPlane
from shearkey.figures.equation.working import working
from shearkey.standards.en1992_2004 import materials
from shearkey.standards.en1992_2004.shear import V_Rd_c
from shearkey.standards.en1992_2004.truss import V_Rd_max, V_Rd_s
from shearkey.text import verbatim
from shearkey.units import MM, MPA, ONE, Display, N
from tests.benchmarks.measuring import Row, at_most_times, duration, faster_than, medians

RANGES = {
    "b_w": (150, 600), "d": (200, 1200), "A_sl": (300, 5000), "f_ck": (20, 60), "N": (0, 3e5),
    "A_c": (1e5, 6e5), "a_w": (0.2, 2), "f_ywk": (400, 600), "cot_theta": (1.01, 2.49),
}  # fmt: skip
NAME = verbatim("Resistance")


def shearkey(c, s):
    f_cd, f_ywd = materials.f_cd(c, s.f_ck, 1.5, 1.0), materials.f_yd(c, s.f_ywk, 1.15)
    sigma_cp = c.step("sigma_cp", minimum(s.N / s.A_c, 0.2 * f_cd), MPA, NAME)
    z, f_strut = c.step("z", 0.9 * s.d, MM, NAME), materials.nu(c, s.f_ck) * f_cd
    stirrups = V_Rd_s(a_w=s.a_w, z=z, f_ywd=f_ywd, cot_theta=s.cot_theta)
    strut = V_Rd_max(b_w=s.b_w, z=z, f_strut=f_strut, cot_theta=s.cot_theta)
    return (
        V_Rd_c(c, b_w=s.b_w, d=s.d, A_sl=s.A_sl, f_ck=s.f_ck, sigma_cp=sigma_cp, C_Rd_c=0.12),
        c.step("V_Rd,s", stirrups, N, NAME),
        c.step("V_Rd,max", strut, N, NAME),
    )


def baseline(s, lib, step=lambda symbol, value: value):
    """The same formulas for numpy or efficalc, which name their functions alike."""
    f_cd, f_ywd = step("f_{cd}", s.f_ck / 1.5), step("f_{ywd}", s.f_ywk / 1.15)
    sigma_cp = step("\\sigma_{cp}", lib.minimum(s.N / s.A_c, 0.2 * f_cd))
    z, nu = step("z", 0.9 * s.d), step("\\nu", 0.6 * (1 - s.f_ck / 250))
    k = step("k", lib.minimum(1 + lib.sqrt(200 / s.d), 2))
    rho = step("\\rho_l", lib.minimum(s.A_sl / (s.b_w * s.d), 0.02))
    v_min = step("v_{min}", 0.035 * k**1.5 * lib.sqrt(s.f_ck))
    v = lib.maximum(0.12 * k * (100 * rho * s.f_ck) ** (1 / 3), v_min) + 0.15 * sigma_cp
    return (
        step("V_{Rd,c}", lib.maximum(v, 0) * s.b_w * s.d),
        step("V_{Rd,s}", s.a_w * z * f_ywd * s.cot_theta),
        step("V_{Rd,max}", s.b_w * z * nu * f_cd * s.cot_theta / (1 + s.cot_theta**2)),
    )


def structuralcodes(sections):
    def resistances(s):
        theta, f_cd, z = s.theta, s.f_ck / 1.5, 0.9 * s.d
        return (
            ec2_2004.VRdc(s.f_ck, s.d, s.A_sl, s.b_w, s.N, s.A_c, f_cd),
            ec2_2004.VRds(s.a_w, 1, z, theta, s.f_ywk),
            ec2_2004.VRdmax(s.b_w, z, s.f_ck, theta, 0, s.A_c, f_cd),
        )

    return [resistances(section) for section in sections]


def many_sections():
    rng = np.random.default_rng(0)
    columns = {name: rng.uniform(*limits, 100_000) for name, limits in RANGES.items()}
    columns["theta"] = np.degrees(np.arctan(1 / columns["cot_theta"]))
    arrays = SimpleNamespace(**columns)
    listed = zip(*(column.tolist() for column in columns.values()), strict=True)
    sections = [SimpleNamespace(**dict(zip(columns, row, strict=True))) for row in listed]
    found = Calc().run(shearkey, arrays)
    np.testing.assert_allclose(found, baseline(arrays, np), rtol=1e-9)
    np.testing.assert_allclose(found, np.transpose(structuralcodes(sections)), rtol=1e-9)
    ours, bare = medians(lambda: Calc().run(shearkey, arrays), lambda: baseline(arrays, np))
    (looped,) = medians(lambda: structuralcodes(sections), repeats=3)
    work = "100,000 sections"
    yield at_most_times(work, ours, "numpy", bare, 2)
    yield faster_than(work, ours, "structuralcodes", looped, 30)


def written_out():
    values = {name: sum(limits) / 2 for name, limits in RANGES.items()}
    results = {}

    def ours():
        c = Calc(recording=True)
        inputs = {name: c.step(name, value, ONE, NAME) for name, value in values.items()}
        results["ours"] = c.run(shearkey, SimpleNamespace(**inputs))
        return working(steps_behind(results["ours"]), Display())

    def theirs():
        inputs = {name: ec.Input(name, value) for name, value in values.items()}
        results["theirs"] = baseline(SimpleNamespace(**inputs), ec, ec.Calculation)

    times = medians(ours, ReportBuilder(theirs).get_html_as_str, repeats=50)
    expected = [each.result() for each in results["theirs"]]
    np.testing.assert_allclose([value_of(each) for each in results["ours"]], expected, rtol=1e-9)
    yield faster_than("One section, working written out", times[0], "efficalc", times[1], 3)


def curves():
    panel, plane = (
        softened_truss.TrussPanel(27, 0.0088, 357, 0.0567, 357),
        ShearPlane("rough", 30, 2.5),
    )
    times = medians(lambda: softened_truss.solve(panel), lambda: slip.curve(plane, slip.Dowels()))
    for name, time in zip(("Hsu-Mau-Chen", "Tsoukantas-Tassios"), times, strict=True):
        yield Row(f"{name} curve", duration(time), "", "under 100 ms", time < 0.1)


def rows():
    yield from many_sections()
    yield from written_out()
    yield from curves()
