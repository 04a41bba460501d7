"""An export in the layout of ETABS's joint reactions, of any size."""

import numpy as np
import openpyxl

HEAD = (
    ["TABLE:  Joint Reactions"],
    [
        "Story",
        "Label",
        "Unique Name",
        "Output Case",
        "Case Type",
        *["FX", "FY", "FZ", "MX", "MY", "MZ"],
    ],
    [None] * 5 + ["kN"] * 3 + ["kN-m"] * 3,
)


def write_reactions(path, supports, combinations, pulled=None):
    """Small forces on bases in compression; the support `pulled` is torn out in its first case."""
    random = np.random.default_rng(1)
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Joint Reactions")
    for row in HEAD:
        sheet.append(row)
    for label in range(1, supports + 1):
        sheet.append(["Base", label, 100 + label, "Dead", "LinStatic", 1, 1, 90, 0, 0, 0])
        for case in range(1, combinations + 1):
            forces = random.uniform((-6, -6, 20, -4, -4, -0.1), (6, 6, 150, 4, 4, 0.1)).round(2)
            forces[2] = -2000 if (label, case) == (pulled, 1) else forces[2]
            sheet.append(["Base", label, 100 + label, f"U{case}", "Combination", *forces.tolist()])
    book.save(path)
    return path
