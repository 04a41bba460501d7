"""The usual strands, by their trade names."""

from shearkey.inputs import Values
from shearkey.units import IN2, KSI


def _strand(d_b: float, area: float, f_pk: float, f_py: float, E_p: float) -> Values:
    sizes = {"d_b": d_b, "A_strand": area, "f_pk": f_pk, "f_py": f_py, "E_p": E_p}
    return {"tendon": "strand", "relaxation": "low", **sizes}


STRAND_TYPES = {
    "Y1860S7 9.3": _strand(9.3, 52, 1860, 1640, 195_000),
    "Y1860S7 12.5": _strand(12.5, 93, 1860, 1640, 195_000),
    "Y1860S7 12.7": _strand(12.7, 98.7, 1860, 1640, 195_000),
    "Y1860S7 15.2": _strand(15.2, 139, 1860, 1640, 195_000),
    "Y1860S7 15.7": _strand(15.7, 150, 1860, 1640, 195_000),
    "CP 190 RB 9.5": _strand(9.5, 54.8, 1900, 1710, 200_000),
    "CP 190 RB 12.7": _strand(12.7, 98.7, 1900, 1710, 200_000),
    "CP 190 RB 15.2": _strand(15.2, 140, 1900, 1710, 200_000),
    "A416 Grade 270 0.5 in": _strand(
        12.7, 0.153 * IN2.factor, 270 * KSI.factor, 243 * KSI.factor, 28_500 * KSI.factor
    ),
    "A416 Grade 270 0.6 in": _strand(15.24, 140, 1862, 1676, 196_500),
}
