"""The least embedment, diameter, edge distance, head, plate or reinforcement that passes.

Lists are scanned, never bisected: narrow members, the onset of blow-out and the pry-out factor
all make the resistance rise and fall.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from shearkey.calc import Result, Status
from shearkey.elements.anchor.codes import CODES
from shearkey.elements.anchor.inputs import Anchorage, Loads, bolts
from shearkey.elements.anchor.modes.failures import EDGE
from shearkey.inputs import LoadTable
from shearkey.member.assessment import has_no_failure
from shearkey.member.captions import bars_caption
from shearkey.member.catalogues import bar_sizes
from shearkey.member.element import NO_RULES, OfficeRules, Proposal, Sizing
from shearkey.member.sizing import checker, is_valid, length_step, rounded_up
from shearkey.text import Text, _
from shearkey.units import IN, MM, MM2, MM_SMALL, Quantity

Changes = dict[str, Any]
_MOST_STEPS = 60
_LARGEST_LEG = 16.5  # mm: EN 1992-4's limit, and ACI's advice
_LARGEST_FILLET = 20.0  # mm
_LONG_LEG = 1200.0  # mm behind the anchors, tried if no shorter shear legs do
_PLATE_CHECKS = {
    "plate-tension",
    "plate-compression",
    "plate-holes",
    "plate-stud",
    "lug-plate",
    "bearing",
}
_PLATES = (6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100)
_PLATES_IN_EIGHTHS = (2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32)
_TENSION_HELPED = ("cone", "tension-bars", "interaction")
_SHEAR_HELPED = ("edge-x", "edge-y", "shear-bars", "interaction")


verdict = checker(CODES, Loads)


class _Search:
    """Tries changes on the load cases that have failed so far, and only then on the table."""

    def __init__(self, member: Anchorage, table: LoadTable, rules: OfficeRules) -> None:
        self.member, self._table, self.rules = member, table, rules
        self.before = verdict(member, table)
        self._waiting = _with_status(self.before, Status.NOT_VERIFIED)
        self.strained = _above(self.before, rules.target)
        self._hard = [self.before.governing_case]
        self.always: Changes = _splitting_area(self.before, rules.target)
        """What every proposal needs, whatever else it changes."""
        if "weld" in self.strained:
            self.always |= _weld(self)
        if self.strained & _PLATE_CHECKS and member.profile:
            thicker = (each for each in _thicknesses(member) if each["t_fix"] > member.t_fix)
            self.always |= next((each for each in thicker if self._plate_holds(each)), {})

    def _plate_holds(self, changes: Changes) -> bool:
        cases = sorted({check.case for check in self.before.checks if check.id in _PLATE_CHECKS})
        result = verdict(replace(self.member, **self.always, **changes), self._table.only(cases))
        return not _above(result, self.rules.target) & _PLATE_CHECKS

    def first(self, candidates: Iterable[Changes]) -> Changes | None:
        return next((c for each in candidates if self._passes(c := self.always | each)), None)

    def _passes(self, changes: Changes) -> bool:
        member = replace(self.member, **changes)
        if not (self.rules.keeps(self.member, member) and is_valid(member)):
            return False
        for case in self._hard:
            if not self.is_sound(verdict(member, self._table.only([case]))):
                self._hard.insert(0, self._hard.pop(self._hard.index(case)))
                return False
        result = verdict(member, self._table)
        if not self.is_sound(result):
            self._hard.insert(0, result.governing_case)
        return self.is_sound(result)

    def is_sound(self, result: Result) -> bool:
        """A proposal may not trade a failure for a check that cannot be verified."""
        is_within = (result.utilisation or 0) <= self.rules.target + 1e-9
        return (
            is_within
            and has_no_failure(result)
            and _with_status(result, Status.NOT_VERIFIED) <= self._waiting
        )


def _with_status(result: Result, status: Status) -> set[str]:
    return {check.id for check in result.checks if check.status is status}


def _above(result: Result, target: float) -> set[str]:
    strained = (c for c in result.checks if not c.is_detailing and (c.utilisation or 0) > target)
    return _with_status(result, Status.FAIL) | {check.id for check in strained}


def size(member: Anchorage, table: LoadTable, rules: OfficeRules = NO_RULES) -> Sizing:
    search = _Search(member, table, rules)
    stopped = [check for check in search.before.checks if check.id in ("scope", "solution")]
    if stopped:
        return Sizing(remark=stopped[0].reason)
    found: list[tuple[Text, Changes]] = []
    remark = None
    if "A_s_sp" in search.always and search.first([{}]):
        area = Quantity(search.always["A_s_sp"], MM2)
        found.append((_("Splitting bars of {area}", area=area), search.always))
    found += _plate(search)
    if member.is_cast_in:
        found += _anchors(search)
        if not any(changes.keys() - search.always == {"h_ef"} for _title, changes in found):
            remark = _("No embedment that fits in this member suffices by itself.")
    else:
        remark = _("Size and embedment are kept, since the approval values hold only for them.")
    found += [*_edge_distance(search), *_reinforcement(search)]
    if member.is_cast_in and remark:
        found += _combined(search, with_bars=not found)
    proposals = tuple(
        Proposal(title, changes)
        for title, changes in found
        if any(getattr(member, name) != value for name, value in changes.items())
    )
    if not proposals and search.is_sound(search.before):
        remark = remark or _("Nothing smaller passes.")
    elif not proposals:
        remark = _("Nothing that was tried passes. Add anchors, or change the member or plate.")
    return Sizing(proposals, remark)


def _is_inch(member: Anchorage) -> bool:
    return bolts.threads_per_inch(member.d) is not None


def _lengths(member: Anchorage, low: float, high: float, most: int = _MOST_STEPS) -> list[float]:
    """Round lengths, in steps that keep the list short."""
    steps = (
        [IN.factor * n for n in (0.5, 1, 2, 4)] if _is_inch(member) else [10.0, 25.0, 50.0, 100.0]
    )
    step = next((step for step in steps if (high - low) / step <= most), steps[-1])
    return [round(n * step, 6) for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _splitting_area(result: Result, target: float) -> Changes:
    if "splitting-bars" not in _above(result, target):
        return {}
    # A new diameter shifts the anchor forces a little.
    return {"A_s_sp": rounded_up(1.05 * (result["splitting-bars"].demand or 0) / target, 10.0)}


def _thicknesses(member: Anchorage) -> list[Changes]:
    inches = [round(eighths * IN.factor / 8, 6) for eighths in _PLATES_IN_EIGHTHS]
    return [{"t_fix": float(t)} for t in (inches if member.inch_pound else _PLATES)]


def _weld(search: _Search) -> Changes:
    """The least fillet, whose strength goes with its size. None below 4 mm or 1/4 in is offered."""
    member, name = search.member, "throat" if search.member.uses("throat") else "weld_leg"
    if not member.uses(name):
        return {}
    needed = getattr(member, name) * (search.before["weld"].utilisation or 0) / search.rules.target
    least = length_step(member.inch_pound, 4.0 if name == "throat" else 6.0, inches=1 / 4)
    size = rounded_up(max(needed, least), length_step(member.inch_pound, 1.0, inches=1 / 16))
    return {name: size} if size <= _LARGEST_FILLET else {"weld": "butt"}


def _plate(search: _Search) -> Iterator[tuple[Text, Changes]]:
    """Scanned, since prying and the width that bears change with the thickness too."""
    member, weld = search.member, _weld(search)
    if member.profile and (found := search.first(weld | each for each in _thicknesses(member))):
        t, size = Quantity(found["t_fix"], MM_SMALL), next(iter(weld.values()), None)
        if size == "butt":
            yield _("Plate {t}, with a full-penetration weld", t=t), found
        elif size:
            title = _("Plate {t}, weld {size}", t=t, size=Quantity(size, MM_SMALL))
            yield title, found
        else:
            yield _("Plate {t}", t=t), found


def _diameters(member: Anchorage) -> list[Changes]:
    sizes: Iterable[float] = (bolts.INCH_SIZES if _is_inch(member) else bolts.METRIC_SIZES).values()
    if member.anchor_type == "welded-stud":
        sizes = bolts.INCH_STUD_SIZES if _is_inch(member) else bolts.STUD_SIZES
    # What was typed for the old size must not stay.
    derived = {n: None for n in ("A_s", "d_h", "t_h", "A_h") if getattr(member, n) is not None}
    return [{"d": d} if d == member.d else {"d": d, **derived} for d in sizes]


def _anchors(search: _Search) -> Iterator[tuple[Text, Changes]]:
    member = search.member
    deepest = min(member.h - member.cover, 2000)
    if depth := search.first({"h_ef": h_ef} for h_ef in _lengths(member, 40, deepest)):
        yield _("Embedment {h_ef}", h_ef=Quantity(depth["h_ef"], MM)), depth
    if diameter := search.first(_diameters(member)):
        yield _("Diameter {d}", d=Quantity(diameter["d"], MM_SMALL)), diameter
    if member.has_head and search.strained & {"pull-out", "blow-out"}:
        yield from _head(search)


def _head(search: _Search) -> Iterator[tuple[Text, Changes]]:
    member = search.member
    size, thickness = member.head
    step = length_step(_is_inch(member), 1.0, inches=1 / 8)
    heads = (
        {"d_h": d_h, "t_h": max(thickness, rounded_up((d_h - member.d) / 6, step)), "A_h": None}
        for d_h in _lengths(member, size, 6 * member.d)
    )
    if head := search.first(heads):
        d_h, t_h = Quantity(head["d_h"], MM_SMALL), Quantity(head["t_h"], MM_SMALL)
        yield _("Head of {size}, {thickness} thick", size=d_h, thickness=t_h), head


def _edge_distance(search: _Search) -> Iterator[tuple[Text, Changes]]:
    """The nearest edge is moved, and with it any other that would then be nearer."""
    member, plan = search.member, search.member.plan()
    distances = {edge: plan.distance(edge, plan.anchors) for edge in plan.edges}
    if not distances:
        return
    nearest = min(distances.values())

    def moved(c: float) -> Changes:
        return {
            name: value
            for edge, now in distances.items()
            if now < c or math.isclose(now, nearest)
            for name, value in member.edge_moved(edge, c - now).items()
        }

    on_plate = plan._replace(concrete=member.plate)  # an edge is not drawn in under the plate
    overhang = max(on_plate.distance(e, plan.anchors) for e, c in distances.items() if c == nearest)
    start = min(overhang, nearest) if search.is_sound(search.before) else nearest
    near = _lengths(member, start, 3 * member.h_ef)
    far = _lengths(member, 3 * member.h_ef, 10 * member.h_ef, 15)
    for c in (*near, *far):
        if changes := search.first([moved(c)]):
            yield _("Edge distance {c}", c=Quantity(c, MM)), changes
            return


def _legs(search: _Search, suffix: str) -> list[Changes]:
    """The fewest legs first, and of those the thinnest."""
    member = search.member
    stocked = search.rules.bars or bar_sizes(member.code, member.inch_pound)
    sizes = [bar for bar in stocked if 8 <= bar <= _LARGEST_LEG]
    kind: Changes = {"tension_bars": True} if suffix == "N" else {}
    if suffix == "V" and member.shear_bars == "none":
        kind = {"shear_bars": "loops", "shear_edge": "all"}
    pairs = product((2.0, 4.0, 6.0), sizes)
    found = [kind | {f"legs_{suffix}": legs, f"bar_{suffix}": bar} for legs, bar in pairs]
    long_leg = rounded_up(_LONG_LEG, length_step(member.inch_pound, 100.0, inches=6))
    if suffix == "V" and member.length_V < long_leg:
        found += [legs | {"length_V": long_leg} for legs in found]
    return found


def _leg_choices(search: _Search) -> tuple[list[Changes], list[Changes]]:
    """In tension and in shear, where they are in use or could help."""
    member, failing = search.member, set(search.strained)
    failing |= _with_status(search.before, Status.NOT_VERIFIED) & {f.id for f in EDGE.values()}
    in_tension = member.tension_bars or any(id.startswith(_TENSION_HELPED) for id in failing)
    in_shear = member.shear_bars != "none" or any(id.startswith(_SHEAR_HELPED) for id in failing)
    return (
        _legs(search, "N") if in_tension else [],
        _legs(search, "V") if in_shear and member.plan().edges else [],
    )


def _reinforcement(search: _Search) -> Iterator[tuple[Text, Changes]]:
    tension, shear = _leg_choices(search)
    if search.member.code.startswith("en1992"):
        tension += [legs | {"lapped": True} for legs in tension]
    found = [changes for changes in (search.first(tension), search.first(shear)) if changes]
    if not found and tension and shear:
        # With ample shear legs, find the least in tension; then trim the shear legs.
        ample = search.first(legs | shear[-1] for legs in tension)
        found = [both] if ample and (both := search.first(ample | v for v in shear)) else []
    yield from ((_bars_title(changes), changes) for changes in found)


def _combined(search: _Search, with_bars: bool) -> Iterator[tuple[Text, Changes]]:
    """A longer anchor, thicker if need be, in a member made deep enough for it.

    `with_bars` allows shear legs as a last resort.
    """
    member = search.member
    diameters = [each for each in _diameters(member) if each["d"] >= member.d][:5] or [{}]
    depths = _lengths(member, member.h_ef, max(3 * member.h_ef, 600), 16)

    def anchor(diameter: Changes, h_ef: float) -> Changes:
        needed = h_ef + member.cover + max(member.head[1], diameter.get("d", member.d))
        deeper = {"h": _lengths(member, needed, needed + 110)[0]} if needed > member.h else {}
        return diameter | {"h_ef": h_ef} | deeper

    shear = _leg_choices(search)[1] if with_bars else []
    found = search.first(anchor(*pair) for pair in product(diameters, depths))
    if not found and shear:
        ample = search.first(anchor(*pair) | shear[-1] for pair in product(diameters, depths))
        found = ample and search.first(ample | legs for legs in shear)
    if not found:
        return
    d, h_ef = Quantity(found.get("d", member.d), MM_SMALL), Quantity(found["h_ef"], MM)
    title = _("Diameter {d}, embedment {h_ef}", d=d, h_ef=h_ef)
    if "h" in found:
        title = _("{anchor}, member depth {h}", anchor=title, h=Quantity(found["h"], MM))
    if "legs_V" in found:
        title = _("{anchor}. {bars}", anchor=title, bars=_bars_title(found))
    yield title, found


def _bars_title(changes: Changes) -> Text:
    def legs(suffix: str) -> Text:
        bars = bars_caption(int(changes[f"legs_{suffix}"]), changes[f"bar_{suffix}"])
        if suffix == "N" and changes.get("lapped"):
            return _("{bars}, lapped with the member's bars", bars=bars)
        if suffix == "V" and "length_V" in changes:
            length = Quantity(changes["length_V"], MM)
            return _("{bars}, {length} behind it", bars=bars, length=length)
        return bars

    if "legs_V" not in changes:
        return _("Tension legs at each anchor: {legs}", legs=legs("N"))
    if "legs_N" not in changes:
        return _("Shear legs at each anchor: {legs}", legs=legs("V"))
    return _("Tension legs: {tension}. Shear legs: {shear}", tension=legs("N"), shear=legs("V"))
