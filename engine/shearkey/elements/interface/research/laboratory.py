"""The shipped tests."""

import math
from collections.abc import Mapping
from functools import cache

import numpy as np

from shearkey.calc import Array
from shearkey.member.evidence import Specimen, data_rows
from shearkey.text import Text, _

_COLUMNS = {
    "fc": "fc_MPa",
    "rho_fy": "rho_fy_MPa",
    "sigma_n": "sigma_n_MPa",
    "fy": "fy_MPa",
    "tau_u": "tau_u_MPa",
}
_OFF_SCALE = 30.0  # mm: the transducer had left its range


def _specimen(row: Mapping[str, str], bar_column: str) -> Specimen:
    columns = {**_COLUMNS, "bar_diameter": bar_column}
    values = {key: float(row[column]) for key, column in columns.items() if row[column]}
    traits = {"interface": row["interface"], "table": row["source_table"]}
    return Specimen(row["specimen"], row["experimenters"], values, traits, _why_unfit(row))


def _why_unfit(row: Mapping[str, str]) -> Text | None:
    if row.get("use_in_statistics") != "no":
        return None
    if row["failure"] == "compression":
        return _("It crushed before it slid.")
    if "sleeves" in row["note"]:
        return _("Rubber sleeves took away the dowel action.")
    return _("The same test is listed twice.")


@cache
def anchored() -> tuple[Specimen, ...]:
    rows = data_rows("interface", "risso_tests.csv")
    return tuple(_specimen(row, "anchor_diameter_mm") for row in rows)


@cache
def literature() -> tuple[Specimen, ...]:
    rows = data_rows("interface", "literature_tests.csv")
    return tuple(_specimen(row, "bar_diameter_mm") for row in rows)


@cache
def load_slip() -> Mapping[str, Array]:
    """For each of Risso's specimens, three rows: the stress, and the slip of each plane."""
    readings: dict[str, list[list[float]]] = {}
    for row in data_rows("interface", "risso_load_slip.csv"):
        slips = (float(row[column] or math.nan) for column in ("slip1_mm", "slip2_mm"))
        usable = [slip if slip < _OFF_SCALE else math.nan for slip in slips]
        readings.setdefault(row["specimen"], []).append([float(row["tau_MPa"]), *usable])
    return {name: np.array(rows).T for name, rows in readings.items()}
