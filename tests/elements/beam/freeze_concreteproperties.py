"""Writes concreteproperties-0.7.0.csv: 200 seeded sections in bending with axial force.

Run it where concreteproperties 0.7.0 is installed. It uses nothing of Shearkey. N and mm.
"""

import csv
import math
import random
import time
from pathlib import Path

from concreteproperties import stress_strain_profile as profile
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon

INSET = 45
"""Cover and stirrup."""


def laws(code, f_ck, f_yk):
    """The block's stress, depth factor and strain; the steel's strength and modulus."""
    over = max(f_ck - 50, 0)
    shape = 0.8 - over / 400, 0.0026 + 0.035 * ((90 - f_ck) / 100) ** 4 if over else 0.0035
    eta, brittle = 1 - over / 200, min((40 / f_ck) ** (1 / 3), 1)
    beta_1 = min(max(0.85 - 0.05 * (f_ck - 28) / 7, 0.65), 0.85)
    canadian = 0.65 * (0.85 - 0.0015 * f_ck) * f_ck, 0.97 - 0.0025 * f_ck, 0.0035
    return {
        "en1992-2004": (eta * f_ck / 1.5, *shape, f_yk / 1.15, 200e3),
        "en1992-2023": (brittle * 0.85 * f_ck / 1.5, 0.8, 0.0035, f_yk / 1.15, 200e3),
        "mc2010-level-2": (eta * f_ck / 1.5, *shape, f_yk / 1.15, 200e3),
        "nbr6118-2023-model-1": (0.85 * eta * brittle * f_ck / 1.4, *shape, f_yk / 1.15, 210e3),
        "aci318-19": (0.85 * f_ck, beta_1, 0.003, f_yk, 200e3),
        "csa-a23.3-19-general": (*canadian, 0.85 * f_yk, 0.85 * 200e3),
    }[code]


def built(row):
    stress, depth, strain, f_yd, E_s = laws(row["code"], row["f_ck"], row["f_yk"])
    block = profile.RectangularStressBlock(stress, 1, depth, strain)
    concrete = Concrete(
        name="concrete",
        density=0,
        stress_strain_profile=profile.ConcreteLinear(30e3),
        colour="grey",
        ultimate_stress_strain_profile=block,
        flexural_tensile_strength=3,
    )
    steel = SteelBar("steel", 0, profile.SteelElasticPlastic(f_yd, E_s, 1), "black")
    b, wide, h, under = row["b_w"] / 2, row["b_f"] / 2, row["h"], row["h"] - row["h_f"]
    right = [(b, 0), (b, under), (wide, under), (wide, h)] if wide > b else [(b, 0), (b, h)]
    outline = Polygon([*right, *((-x, y) for x, y in reversed(right))])
    geometry = Geometry(outline, concrete)
    for face in ("bottom", "top"):
        count, bar = row[f"n_{face}"], row[f"bar_{face}"]
        reach, y = b - INSET - bar / 2, INSET + bar / 2
        for index in range(count):
            x, area = reach * (2 * index / (count - 1) - 1), math.pi * bar**2 / 4
            geometry = add_bar(geometry, area, steel, x, y if face == "bottom" else h - y, n=8)
    return ConcreteSection(geometry, moment_centroid=(0, outline.centroid.y))


def solved(rng, code):
    b_w, h = rng.choice([300, 350, 400, 500]), rng.randrange(400, 1001, 50)
    row = {"code": code, "b_w": b_w, "h": h, "b_f": rng.choice([1, 1, 2, 3]) * b_w}
    row |= {"h_f": rng.choice([130, 160]), "f_ck": rng.choice([20, 25, 30, 40, 50, 60, 80])}
    row |= {"f_yk": rng.choice([400, 450, 500]), "sign": rng.choice([1, 1, -1])}
    for face in ("bottom", "top"):
        row |= {f"n_{face}": rng.choice([2, 3]), f"bar_{face}": rng.choice([16, 20, 25, 32])}
    N = rng.choice([0, rng.uniform(-1.5e5, 0), rng.uniform(0, 0.3) * row["f_ck"] * b_w * h])
    section, start = built(row), time.process_time()
    found = section.ultimate_bending_capacity(0 if row["sign"] > 0 else math.pi, N)
    seconds, phi = time.process_time() - start, 1
    if code == "aci318-19":
        d = h - INSET - row["bar_bottom" if row["sign"] > 0 else "bar_top"] / 2
        beyond_yield = 0.003 * (d - found.d_n) / found.d_n - row["f_yk"] / 200e3
        phi = min(max(0.65 + 0.25 * beyond_yield / 0.003, 0.65), 0.9)
    M_Rd = phi * found.m_x * row["sign"]
    return row | {"N": round(phi * N), "M_Rd": round(M_Rd), "seconds": round(seconds, 3)}


if __name__ == "__main__":
    seeded = random.Random(2004)
    codes = ["en1992-2004", "en1992-2023", "mc2010-level-2", "nbr6118-2023-model-1"]
    codes += ["aci318-19", "csa-a23.3-19-general"]
    rows = [solved(seeded, codes[index % len(codes)]) for index in range(200)]
    with Path(__file__).with_name("concreteproperties-0.7.0.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
