"""How the prestress enters the concrete, and the stresses that follow at any station."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from shearkey.calc import Place, Value, assumption, clamp, maximum, minimum, total, value_of, where
from shearkey.elements.pretensioned.model.casting import NO_PRESTRESS, Casting, CastRow, Losses
from shearkey.elements.pretensioned.model.laws import MemberLaws
from shearkey.standards.terms.limits import Limit, ServiceLoads
from shearkey.standards.terms.prestress import Strand, Transfer
from shearkey.text import Text, _
from shearkey.units import MM, MM2, MM_SPAN, MPA, N

_NOMINAL = assumption(
    _(
        "The prestress grows linearly over the transfer length. Within the dispersion length, "
        "stresses from plane sections are only nominal."
    )
)
_GOOD_AT_RELEASE = assumption(_("The stresses at release take good bond, which is the worse case."))
_NO_LOWER_STRAND = _("There is no strand in the lower half of the section.")
_DEEP = _("The span is less than four times the depth, so plane sections do not hold.")
_LEAST_SLENDERNESS = 4

Face = Literal["top", "bot"]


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

    def _transferred(self, row: CastRow, l_t: Value) -> Value:
        s = self.embedment(row)
        return where(s >= l_t, row.area, row.area * maximum(s, 0) / l_t)

    def _force(self, tag: str, stress: Value, lengths: list[Value], title: Text) -> Force:
        rows, share = self.losses.rows, _("Strand area times the share transferred")
        transferred = ((row.place, self._transferred(row, lengths[row.index])) for row in rows)
        areas = [at.step(f"A_eff{tag}", area, MM2, share, _NOMINAL) for at, area in transferred]
        moment = total(area * row.e for area, row in zip(areas, rows, strict=True))
        centroid = rows[0].e if len(rows) == 1 else moment / total(areas)
        P = self.c.step(f"P_{tag.strip(',')}", stress * total(areas), N, title)
        return Force(P, self.c.step(f"e_{tag.strip(',')}", centroid, MM, _("Eccentricity")))

    @cached_property
    def initial(self) -> Force:
        lengths = [bond.transfer.short for bond in self.prestress.bonds]
        return self._force(",0", self.losses.sigma_p0, lengths, _("Prestress just after release"))

    @cached_property
    def final(self) -> Force:
        lengths = [bond.transfer.long for bond in self.prestress.bonds]
        return self._force(",inf", self.losses.sigma_inf, lengths, _("Prestress after all losses"))

    def stress(
        self, face: Face, tag: str, stage: Text, force: Force, factor: "Value | None", M: Value
    ) -> Value:
        symbol = f"sigma_{face},{tag}"
        if symbol not in self._stresses:
            P = force.P if factor is None else factor * force.P
            if face == "top":
                stress = self.section.top(P, force.e, M)
                title = _("Top stress, {stage}", stage=stage)
            else:
                stress = self.section.bottom(P, force.e, M)
                title = _("Soffit stress, {stage}", stage=stage)
            self._stresses[symbol] = self.c.step(symbol, stress, MPA, title)
        return self._stresses[symbol]

    def at_release(self, face: Face) -> Value:
        factor, M = self.prestress.release.factor, self.losses.statics.M_release
        return self.stress(face, "0", _("at release"), self.initial, factor, M)

    def in_service(self, face: Face, loads: ServiceLoads, upper: bool = False) -> Value:
        """With the lower value of the prestress, or the `upper`."""
        scatter = self.prestress.scatter
        factor = scatter[upper] if scatter else None
        tag = loads.tag + (",sup" if upper and scatter else "")
        return self.stress(face, tag, loads.name, self.final, factor, self.losses.moment(loads))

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
