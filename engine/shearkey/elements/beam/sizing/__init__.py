"""The lightest steel that passes: stirrups, and whatever else the beam needs."""

from collections.abc import Iterator
from dataclasses import replace

from shearkey.calc import Status, value_of
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.modes.shear import MUST_GROW, MUST_STEEPEN
from shearkey.elements.beam.sizing.bars import (
    OF_THE_BARS,
    with_further_steel,
    with_generous_bars,
    with_main_bars,
)
from shearkey.elements.beam.sizing.stirrups import Layout, caption, families, layouts, spacings
from shearkey.elements.beam.sizing.trials import Judge, verdict
from shearkey.inputs import LoadTable, values_of
from shearkey.member.captions import bar_name, bars_caption, spaced
from shearkey.member.element import NO_RULES, OfficeRules, Proposal, Sizing
from shearkey.text import Text, _, listed
from shearkey.units import MM, Quantity

_WORTH_CHANGING = 0.9
_OF_THE_STIRRUPS = ("shear", "minimum-", "maximum-", "spacing-", "near-load", "torsion-s", "hung-")


def size(beam: Beam, table: LoadTable, rules: OfficeRules = NO_RULES) -> Sizing:
    """The main bars are kept if they will do; lighter ones are then offered last."""
    judge = Judge(table, rules)
    start = with_further_steel(beam, judge)
    found = _with_these_bars(start, judge)
    if found:
        lighter = with_main_bars(found[0].beam, judge)
        if lighter and _steel(lighter) < _WORTH_CHANGING * _steel(start) and judge.holds(lighter):
            found.append(found[0]._replace(beam=lighter))
    else:
        for trial in _with_stirrups_for_shear(start, judge):
            other = with_main_bars(trial, judge)
            if other and (found := _with_these_bars(with_further_steel(other, judge), judge)):
                break
    proposals = tuple(_proposal(beam, layout) for layout in found)
    return Sizing(proposals) if proposals else Sizing(remark=_why_not(start, judge))


def _with_these_bars(beam: Beam, judge: Judge) -> list[Layout]:
    bare = replace(beam, has_stirrups=False)
    return ([Layout(0.0, bare)] if judge.holds(bare) else []) + layouts(beam, judge)


def _with_stirrups_for_shear(beam: Beam, judge: Judge) -> Iterator[Beam]:
    """To choose bars with: the lightest stirrups, whose flat strut pulls most on the bars."""
    generous = with_generous_bars(beam)
    if judge.holds(replace(generous, has_stirrups=False), but=OF_THE_BARS):
        yield replace(beam, has_stirrups=False)
    for layout in layouts(generous, judge, OF_THE_BARS)[:2]:
        yield replace(layout.beam, A_bottom=beam.A_bottom, A_top=beam.A_top)


def _steel(beam: Beam) -> float:
    area = beam.bar_area(beam.n_bottom, beam.bar_bottom) + beam.bar_area(beam.n_top, beam.bar_top)
    return float(value_of(area))


def _proposal(given: Beam, layout: Layout) -> Proposal:
    beam, before = layout.beam, values_of(given)
    unused = {"s" if beam.has_length else "zones"}
    changes = {n: v for n, v in values_of(beam).items() if v != before[n] and n not in unused}
    if beam.has_stirrups:
        spacing = "zones" if beam.has_length else "s"
        changes |= {
            name: values_of(beam)[name] for name in ("has_stirrups", "stirrup", "legs", spacing)
        }
    else:
        changes["has_stirrups"] = False
    parts = [caption(layout) if beam.has_stirrups else _("No stirrups")]
    if changes.keys() & {"n_bottom", "bar_bottom", "n_top", "bar_top"}:
        bottom, top = (
            bars_caption(beam.n_bottom, beam.bar_bottom),
            bars_caption(beam.n_top, beam.bar_top),
        )
        parts.append(_("{bottom} below and {top} above", bottom=bottom, top=top))
    if "closed_stirrups" in changes:
        parts.append(_("stirrups closed"))
    if "n_side" in changes:
        parts.append(_("{bars} on each side", bars=bars_caption(beam.n_side, beam.bar_side)))
    if beam.hangers and changes.keys() & {"hangers", "hanger"}:
        parts.append(_("hangers {bars}", bars=bars_caption(beam.hangers, beam.hanger)))
    if changes.keys() & {"flange_layers", "flange_bar", "flange_s"}:
        across = spaced(bar_name(beam.flange_bar), beam.flange_s)
        parts.append(
            _("{layers} × {bars} across the flange", layers=beam.flange_layers, bars=across)
        )
    return Proposal(listed(parts) if len(parts) > 1 else parts[0], changes)


def _why_not(beam: Beam, judge: Judge) -> Text:
    """What still stands in the way of the layout that comes nearest to passing."""
    trials = [each for family in families(beam, judge) for each in family[:1] + family[1:][-1:]]
    if not trials:
        return _("No stirrup fits in this web: enlarge the section.")
    # The heaviest comes first, so that it wins a tie.
    nearest = min((judge.unmet(verdict(each, judge.table)) for each in reversed(trials)), key=len)
    for check in nearest:
        if check.reason and (
            check.status is Status.NOT_APPLICABLE or check.reason in (MUST_GROW, MUST_STEEPEN)
        ):
            return check.reason
    for check in nearest:
        if not check.id.startswith(_OF_THE_STIRRUPS):
            advice = check.reason or _("Enlarge the section.")
            return _(
                "No steel was found that passes “{check}”. {advice}",
                check=check.title,
                advice=advice,
            )
    closest = Quantity(float(spacings(beam, judge)[0]), MM)
    return _("No stirrups that fit pass, even {s} apart: enlarge the section.", s=closest)
