"""One support close up: how the bars end, the length that they have and need, and any hangers."""

from collections.abc import Iterator

import numpy as np

from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.inputs.placement import bars
from shearkey.figures.sketch import Callout, Dimension, Item, Side, Style, View, line, rectangle
from shearkey.member.captions import bars_caption
from shearkey.member.element import Scene
from shearkey.text import _
from shearkey.units import MM, Quantity


def support_view(scene: Scene[Beam, Loads], name: str) -> View:
    return View(_("Support {support}", support=name), list(_items(scene, name)))


def _items(scene: Scene[Beam, Loads], name: str) -> Iterator[Item]:
    """The face is at zero, with the span to its right."""
    beam, kind = scene.inputs, scene.inputs.bar_end(name)
    h, width = beam.h, getattr(beam, f"width_{name}")
    typed = getattr(beam, f"past_{name}") if kind in ("bent", "straight") else None
    past = width + h / 2 if kind == "continuous" else typed or width - beam.cover
    yield rectangle(-max(past + beam.cover, width), 0, h, h, Style.CONCRETE)
    style = Style.OTHER_CONCRETE if beam.is_direct(name) else Style.HIDDEN
    yield rectangle(-width, -h / 4, 0, 0 if beam.is_direct(name) else h, style, f"width_{name}")
    checks = {check.id: check for check in scene.result.checks}
    for top in (False, True):
        face, check = (
            bars(beam, top),
            checks.get(f"{'top-' if top else ''}anchorage-{name.lower()}"),
        )
        y, inwards = (h - face.edge, -1) if top else (face.edge, 1)
        points = [(h, y), (-past, y)]
        if kind == "bent" and check:
            points.append((-past, y + inwards * min(12 * face.diameter, h - 2 * face.edge)))
        yield line(points, Style.MAIN_STEEL, face.diameter, f"bar_end_{name}")
        if check and check.demand is not None and check.capacity is not None:
            needed, given = (
                Quantity(each * check.unit.factor, MM) for each in (check.demand, check.capacity)
            )
            caption = _("needs {needed} of {given}", needed=needed, given=given)
            yield Callout((-past / 2, y), caption, Side.ABOVE if top else Side.RIGHT)
    if kind != "continuous":
        yield Dimension((-past, -h / 4), (0, -h / 4), Side.BELOW, f"l_{name}", f"past_{name}")
    if beam.hangers and not beam.is_direct(name):
        for x in np.linspace(-width, 0, beam.hangers + 2)[1:-1].tolist():
            yield line(
                [(x, beam.cover), (x, h - beam.cover)], Style.LINK_STEEL, beam.hanger, "hangers"
            )
        yield Callout(
            (-width / 2, h / 2), bars_caption(beam.hangers, beam.hanger), Side.LEFT, "hangers"
        )
