"""How the prestress enters the concrete, and the stresses that follow at any station."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from shearkey.calc import (
    Place,
    Value,
    assumption,
    clamp,
    heading,
    maximum,
    minimum,
    total,
    value_of,
    where,
)
from shearkey.elements.pretensioned.model.casting import NO_PRESTRESS, Casting, CastRow, Losses
from shearkey.elements.pretensioned.model.laws import MemberLaws
from shearkey.mechanics.span import overhanging_moment
from shearkey.standards.terms.limits import Limit, ServiceLoads
from shearkey.standards.terms.prestress import Strand, Transfer
from shearkey.text import Text, _
from shearkey.units import MM, MM2, MM_SPAN, MPA, NMM, N

_NOMINAL = assumption(
    _(
        "The prestress grows linearly over the transfer length. Within the dispersion length, "
        "stresses from plane sections are only nominal."
    )
)
_GOOD_AT_RELEASE = assumption(_("The stresses at release take good bond, which is the worse case."))
_DYNAMIC = assumption(
    _("The member is lifted and stored at its strength of release, and lifting is dynamic.")
)
_NO_LOWER_STRAND = _("There is no strand in the lower half of the section.")
_DEEP = _("The span is less than four times the depth, so plane sections do not hold.")
_LEAST_SLENDERNESS = 4

BOND = _("Transfer and development")
Face = Literal["top", "bot"]
FACES: tuple[Face, ...] = ("bot", "top")


@dataclass(frozen=True, eq=False)
class Bond:
    """Shared by the rows that have the same sleeve and bond condition."""

    row: CastRow
    """The first of them."""
    strand: Strand
    transfer: Transfer


class Force(NamedTuple):
    P: Value
    e: Value


class Prestress:
    def __init__(self, edition: MemberLaws) -> None:
        edition.scope()
        self.edition, self.c, self.m, self.member = edition, edition.c, edition.m, edition.member
        self.c.in_scope(self.m.L >= _LEAST_SLENDERNESS * self.m.h, _DEEP)
        self.casting = casting = Casting(edition)
        self.c.in_scope(any(row.is_low for row in casting.rows), _NO_LOWER_STRAND)
        middle = Place(self.c, ",m", _("at midspan"))
        x = middle.step("x_s", casting.loading.length / 2, MM_SPAN, _("Position"))
        self.midspan = Losses(casting, middle, x, x)
        self.starts: dict[float, Losses] = {}
        shared: dict[tuple[float, bool], Bond] = {}
        for row in casting.rows:
            if row.start not in self.starts:
                self.starts[row.start] = self._start_of(row)
            if (row.start, row.good_bond) not in shared:
                shared[row.start, row.good_bond] = self._bond(row)
        self.bonds = [shared[row.start, row.good_bond] for row in casting.rows]
        """One for each row."""
        self.worked = {value_of(each.x): each for each in (self.midspan, *self.starts.values())}
        """The sections whose losses every member needs, by x. The sheet works them out once."""
        least = minimum(*(each.sigma_inf for each in self.worked.values()))
        self.c.solvable(least > 0, NO_PRESTRESS)
        self.scatter = edition.scatter(least)
        with self.c.heading(_("Limits")):
            self.release = edition.release_limits()

    def _start_of(self, row: CastRow) -> Losses:
        """At the end where the point loads relieve the strands less."""
        loading, overhang = self.casting.loading, self.member.overhang
        name = _("where row {number} bonds", number=row.index + 1)

        def relief(x: Value) -> float:
            inside = clamp(value_of(x) - overhang, 0, self.member.L)
            return float(sum(value_of(loading.point_moment(p, inside)) for p in loading.points))

        near, far = row.debonded, loading.length - row.debonded
        x = far if relief(far) < relief(near) - 1 else near
        return Losses(self.casting, Place(self.c, f",b{row.index + 1}", name), x, row.debonded)

    @heading(BOND)
    def _bond(self, row: CastRow) -> Bond:
        start = self.starts[row.start]
        strand = Strand(start.sigma_p0, start.sigma_inf, row.good_bond, row.start > 0)
        transfer = self.edition.transfer(row.place, strand)
        if not row.good_bond:
            self.c.note(_GOOD_AT_RELEASE)
            at = row.place.within(Place(self.c, ",g", _("with good bond")))
            short = self.edition.transfer(at, strand._replace(good_bond=True)).short
            transfer = transfer._replace(short=short)
        return Bond(row, strand, transfer)

    @cached_property
    def lift_point(self) -> Value:
        if self.m.lift_point is not None:
            return self.m.lift_point
        return self.c.step("a_l", 0.05 * self.casting.loading.length, MM, _("End to lifting point"))

    @property
    def distinct_bonds(self) -> list[Bond]:
        return list(dict.fromkeys(self.bonds))

    @cached_property
    def end_bond(self) -> Bond:
        """Of the lowest row that is bonded right to the end."""
        rows = (row for row in self.casting.rows if not row.start)
        return self.bonds[max(rows, key=lambda row: value_of(row.d)).index]

    @cached_property
    def dispersions(self) -> "list[Value | None]":
        pairs = zip(self.casting.rows, self.bonds, strict=True)
        return [self.edition.dispersion(row.place, bond.transfer, row.d) for row, bond in pairs]


class Station:
    """One section, or an array of them. Compression is positive."""

    def __init__(self, prestress: Prestress, x: Value) -> None:
        self.prestress, self.edition, self.c = prestress, prestress.edition, prestress.c
        self.casting, self.section = prestress.casting, prestress.casting.section
        self.at = Place(self.c)
        self._stresses: dict[str, Value] = {}
        if not isinstance(x, np.ndarray) and x in prestress.worked:
            self.losses = prestress.worked[x]
            self.x, self.u = self.losses.x, self.losses.u
            return
        self.x = self.u = self.c.step("x", x, MM_SPAN, _("Section checked, from the left end"))
        if np.max(value_of(x)) > prestress.member.length / 2:
            nearer = minimum(self.x, self.casting.loading.length - self.x)
            self.u = self.c.step("x_e", nearer, MM_SPAN, _("Distance from the nearer end"))
        self.losses = Losses(self.casting, self.at, self.x, self.u)

    def embedment(self, row: CastRow) -> Value:
        """Negative inside the sleeve."""
        return self.u - row.debonded if row.start else self.u

    def transferred(self, row: CastRow, l_t: Value) -> Value:
        s = self.embedment(row)
        return where(s >= l_t, row.area, row.area * maximum(s, 0) / l_t)

    def force(self, tag: str, stress: Value, lengths: list[Value], title: Text) -> Force:
        rows, share = self.losses.rows, _("Strand area times the share transferred")
        transferred = ((row.place, self.transferred(row, lengths[row.index])) for row in rows)
        areas = [at.step(f"A_eff{tag}", area, MM2, share, _NOMINAL) for at, area in transferred]
        moment = total(area * self.losses.e(row) for area, row in zip(areas, rows, strict=True))
        centroid = self.losses.e(rows[0]) if len(rows) == 1 else moment / total(areas)
        P = self.c.step(f"P_{tag.strip(',')}", stress * total(areas), N, title)
        return Force(P, self.c.step(f"e_{tag.strip(',')}", centroid, MM, _("Eccentricity")))

    @cached_property
    def initial(self) -> Force:
        lengths = [bond.transfer.short for bond in self.prestress.bonds]
        return self.force(",0", self.losses.sigma_p0, lengths, _("Prestress just after release"))

    @cached_property
    def final(self) -> Force:
        lengths = [bond.transfer.long for bond in self.prestress.bonds]
        return self.force(",inf", self.losses.sigma_inf, lengths, _("Prestress after all losses"))

    def stress(
        self,
        face: Face,
        tag: str,
        stage: Text,
        force: Force,
        factor: "Value | None",
        M: Value,
        later: "Value | None" = None,
    ) -> Value:
        """`M` acts on the bare member, and `later` is the stress from after a topping hardens."""
        symbol = f"sigma_{face},{tag}"
        if symbol not in self._stresses:
            P = force.P if factor is None else factor * force.P
            if face == "top":
                stress = self.section.top(P, force.e, M)
                title = _("Top stress, {stage}", stage=stage)
            else:
                stress = self.section.bottom(P, force.e, M)
                title = _("Soffit stress, {stage}", stage=stage)
            stress = stress if later is None else stress + later
            self._stresses[symbol] = self.c.step(symbol, stress, MPA, title)
        return self._stresses[symbol]

    def at_release(self, face: Face) -> Value:
        factor, M = self.prestress.release.factor, self.losses.statics.M_release
        return self.stress(face, "0", _("at release"), self.initial, factor, M)

    @cached_property
    def M_lifted(self) -> Value:
        """With no dynamic factor."""
        loading, a = self.casting.loading, self.prestress.lift_point
        moment = overhanging_moment(loading.g, loading.length, a, self.u)
        return self.c.step("M_lift", moment, NMM, _("Self-weight moment when lifted"))

    @cached_property
    def handling_moments(self) -> tuple[Value, Value]:
        """The least and the greatest, in lifting and storage."""
        m, loading = self.prestress.m, self.casting.loading
        moments = [m.dynamic_up * self.M_lifted, m.dynamic_down * self.M_lifted]
        if m.storage_point is not None:
            stored = overhanging_moment(loading.g, loading.length, m.storage_point, self.u)
            moments.append(self.c.step("M_store", stored, NMM, _("Self-weight moment in storage")))
        return (
            self.c.step("M_h,min", minimum(*moments), NMM, _("Least moment in handling"), _DYNAMIC),
            self.c.step(
                "M_h,max", maximum(*moments), NMM, _("Greatest moment in handling"), _DYNAMIC
            ),
        )

    def when_handled(self, face: Face, sags_most: bool = False) -> Value:
        tag, M = "h,max" if sags_most else "h", self.handling_moments[sags_most]
        return self.stress(
            face, tag, _("in handling"), self.initial, self.prestress.release.factor, M
        )

    def in_service(self, face: Face, loads: ServiceLoads, upper: bool = False) -> Value:
        """With the lower value of the prestress and a topping's shrinkage; or with the `upper`
        value and none."""
        scatter, composite, M = (
            self.prestress.scatter,
            self.casting.composite,
            self.losses.moment(loads),
        )
        factor, later = scatter[upper] if scatter else None, None
        tag = loads.tag + (",sup" if upper and (scatter or composite) else "")
        if composite:
            M, M_2 = self.losses.statics.M_bare, M - self.losses.statics.M_bare
            later = (
                composite.stress(M_2, self.prestress.m.h)
                if face == "top"
                else -M_2 / composite.W_bottom
            )
            if not upper:
                later = (
                    later + composite.shrinkage_at_top
                    if face == "top"
                    else later - composite.shrinkage_at_soffit
                )
        return self.stress(face, tag, loads.name, self.final, factor, M, later)

    def soffit_pull(self, loads: ServiceLoads) -> Value:
        """The tension from the loads alone."""
        M, W, composite = self.losses.moment(loads), self.section.W_bottom, self.casting.composite
        if composite is None:
            return M / W
        M_1 = self.losses.statics.M_bare
        return M_1 / W + (M - M_1) / composite.W_bottom

    @cached_property
    def precompression(self) -> Value:
        P, e = self.final
        stress = P / self.section.A + P * e / self.section.W_bottom
        return self.c.step("sigma_bot,P", stress, MPA, _("Soffit stress from the prestress alone"))

    @cached_property
    def release_limits(self) -> tuple[Limit, Limit]:
        """On compression and on tension."""
        release = self.prestress.release
        pressed, pulled = release.compression, release.tension
        if release.at_ends is None:
            return pressed, pulled
        is_end = self.u <= self.prestress.end_bond.transfer.long
        return (
            Limit(where(is_end, release.at_ends[0], pressed.value), pressed.clause),
            Limit(where(is_end, release.at_ends[1], pulled.value), pulled.clause),
        )
