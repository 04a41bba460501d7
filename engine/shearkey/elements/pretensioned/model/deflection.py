"""Camber and deflection at midspan, from release to the end. Upwards is positive."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Array,
    Clause,
    Numbers,
    Value,
    assumption,
    heading,
    maximum,
    minimum,
    total,
    value_of,
)
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import Station
from shearkey.elements.pretensioned.model.ultimate import Ultimate
from shearkey.mechanics.bars import E_S
from shearkey.mechanics.span import point_sag, uniform_sag
from shearkey.standards.en1992_2004 import service
from shearkey.standards.pci import deflection
from shearkey.text import Text, _
from shearkey.units import MM

_HEADING = _("Camber and deflection, upwards positive")
_INTEGRATED = assumption(
    _("Deflections are at midspan, upwards positive. Camber is integrated from the mean prestress.")
)
_BY_STAGES = assumption(
    _(
        "Each load creeps from its own age, on the section of its stage, and the losses grow as "
        "the creep does. A hard topping slows the creep of earlier loads by I/Ic."
    )
)


def at_midspan(member: Pretensioned, x: Array, curvature: Numbers, support: float) -> float:
    """Between supports that lie so far from the ends. `x` may stop at midspan."""
    lever = np.maximum(np.minimum(x, member.length - x) - support, 0) / 2
    area = curvature * lever
    half = float(((area[1:] + area[:-1]) * np.diff(x)).sum() / 2)
    return half if member.point_loads else 2 * half


class Bows(NamedTuple):
    """The integrals of the prestress's moment, which over E I give its camber."""

    on_the_bed: float
    initial: float
    final: float

    @classmethod
    def of(cls, s: Station, x: Array) -> "Bows":
        member, (P_0, e_0), (P, e) = s.prestress.member, s.initial, s.final
        moments = (P_0 * e_0, 0.0), (P_0 * e_0, member.overhang), (P * e, member.overhang)
        return cls(*(at_midspan(member, x, value_of(M), support) for M, support in moments))


class Cracking(NamedTuple):
    """The elastic sag that cracks add."""

    lasting: float = 0.0
    full: float = 0.0


class Deflections:
    """The parts are sizes. `ages` are those at release, erection, the finishes and the end."""

    def __init__(
        self, ultimate: Ultimate, bows: Bows, cracking: Cracking, ages: list[float]
    ) -> None:
        self.ultimate, self._bows, self._cracking, self.ages = ultimate, bows, cracking, ages
        self.c, self.m, self.edition = ultimate.c, ultimate.m, ultimate.edition
        self.casting = casting = ultimate.prestress.casting
        self.composite, self.I = casting.composite, casting.section.I
        self._EI = self.edition.E_c * (self.composite.I if self.composite else self.I)
        self._by_multipliers = self.edition.deflects_by_multipliers

    @heading(_HEADING)
    def _step(self, symbol: str, value: Value, title: Text, clause: Clause | None = None) -> Value:
        return self.c.step(symbol, value, MM, title, clause)

    @heading(_HEADING)
    def _bow(self, symbol: str, integral: float, title: Text) -> Value:
        E, middle = self.edition.E_c0, self.ultimate.prestress.midspan
        after = E, self.I, middle.sigma_p0, middle.tendon.e
        return self.c.solved(
            symbol, integral / value_of(E * self.I), MM, title, _INTEGRATED, after=after
        )

    @cached_property
    def at_release(self) -> Value:
        loading, EI = self.casting.loading, self.edition.E_c0 * self.I
        bow = self._bow("delta_P,bed", self._bows.on_the_bed, _("Prestress, over the whole length"))
        return self._step(
            "delta_0", bow - uniform_sag(loading.g, loading.length, EI), _("Camber at release")
        )

    @cached_property
    def P_0(self) -> Value:
        return self._bow("delta_P0", self._bows.initial, _("Prestress just after release"))

    @cached_property
    def P_inf(self) -> Value:
        return self._bow("delta_P,inf", self._bows.final, _("Prestress after all losses"))

    @cached_property
    def own(self) -> Value:
        sag = uniform_sag(self.casting.loading.g, self.m.L, self.edition.E_c0 * self.I)
        return self._step("delta_g1", sag, _("Self-weight"))

    @cached_property
    def topping(self) -> list[Value]:
        """With all else that the bare member takes at erection. Empty if there is none."""
        m, loading, EI = self.m, self.casting.loading, self.edition.E_c * self.I
        if self.composite is None:
            return []
        sag = uniform_sag(loading.g_topping + m.g_bare, m.L, EI)
        if m.propped:
            prop = point_sag(5 * loading.g_topping * m.L / 8, m.L / 2, m.L, self._EI)
            sag = uniform_sag(m.g_bare, m.L, EI) + prop
        return [self._step("delta_t", sag, _("Weight of the topping"))]

    def _loads(self, w: Value, kind: str) -> Value:
        m, sags = self.m, [uniform_sag(w, self.m.L, self._EI)]
        for load in (each for each in self.casting.loading.points if each.kind == kind):
            a = minimum(load.x - m.overhang, m.L + m.overhang - load.x)
            sags.append(point_sag(load.P, a, m.L, self._EI))
        return total(sags)

    @cached_property
    def added(self) -> Value:
        return self._step(
            "delta_g2", self._loads(self.m.g_2, "permanent"), _("Added permanent load")
        )

    @cached_property
    def variable(self) -> Value:
        return self._step("delta_q", self._loads(self.m.q, "variable"), _("Variable load"))

    @heading(_HEADING)
    def _cracks(self, symbol: str, sag: float, title: Text) -> list[Value]:
        return [self.c.solved(symbol, sag, MM, title, self.edition.cracked_clause)] if sag else []

    @cached_property
    def _lasting_cracks(self) -> list[Value]:
        return self._cracks("delta_cr", self._cracking.lasting, _("Added by cracks, lasting loads"))

    @cached_property
    def _further_cracks(self) -> list[Value]:
        more = max(self._cracking.full - self._cracking.lasting, 0)
        return self._cracks("delta_cr,q", more, _("Added by cracks, the rest of the loads"))

    @cached_property
    def _phis(self) -> dict[tuple[int, int], Value]:
        return {}

    @heading(_HEADING)
    def _phi(self, first: int, last: int) -> Value:
        """Between two of the ages."""
        if (first, last) not in self._phis:
            precast, t_0, t = self.casting.precast, self.ages[first], self.ages[last]
            title = _("Creep from day {first} to day {last}", first=t_0, last=t)
            self._phis[first, last] = precast.aged(
                f"phi_{first}{last}", precast.creep(t_0, t), title
            )
        return self._phis[first, last]

    def _by_stages(self, age: int) -> Value:
        """Of the prestress, the self-weight and, once it has been cast, the topping."""
        phi, whole = self._phi(0, age), self._phi(0, 3)
        P_t = self.P_inf
        if age < 3:
            P_t = self.P_0 + (self.P_inf - self.P_0) * phi / whole if whole else self.P_0
        later: list[Value] = []
        if self.composite and age > 1:
            ratio = self.I / self.composite.I
            phi = self._phi(0, 1) + (phi - self._phi(0, 1)) * ratio
            later = [-(1 + self._phi(1, age) * (1 if self.m.propped else ratio)) * self.topping[0]]
        return total([P_t + phi * (self.P_0 + P_t) / 2 - (1 + phi) * self.own, *later])

    def _multiplied(self, k: deflection.Multipliers) -> Value:
        return k.prestress * self.P_0 - k.self_weight * self.own

    @cached_property
    def at_erection(self) -> Value:
        title = _("Camber at erection")
        if self._by_multipliers:
            return self._step(
                "delta_e", self._multiplied(deflection.AT_ERECTION), title, deflection.MULTIPLIERS
            )
        return self._step("delta_e", self._by_stages(1), title, _BY_STAGES)

    @cached_property
    def at_finishes(self) -> Value:
        """The multipliers take the added permanent load to come before them."""
        title = _("Deflection as the finishes are placed")
        if self._by_multipliers:
            return self._step(
                "delta_f", self.at_erection - total([*self.topping, self.added]), title
            )
        return self._step("delta_f", self._by_stages(2), title, _BY_STAGES)

    @cached_property
    def _growth(self) -> Value:
        """Of the loads that come with the finishes."""
        if self._by_multipliers:
            return deflection.FINAL.added
        return 1 + (self._phi(0, 3) if self._by_modulus else self._phi(2, 3))

    @property
    def _by_modulus(self) -> bool:
        return not self.m.is_american and self.m.creep_method == "modulus"

    @cached_property
    def unloaded(self) -> Value:
        """In the end, under the permanent loads alone."""
        title = _("Final deflection, permanent loads")
        if self._by_multipliers:
            k = deflection.FINAL_WITH_TOPPING if self.composite else deflection.FINAL
            later = total([*(k.topping * each for each in self.topping), k.added * self.added])
            return self._step("delta_G", self._multiplied(k) - later, title, deflection.MULTIPLIERS)
        if self._by_modulus:
            early = (self.P_inf - self.own) * self.edition.E_c0 / self.edition.E_c
            elastic = early - total([*self.topping, self.added])
            return self._step("delta_G", self._growth * elastic, title, service.EFFECTIVE_MODULUS)
        return self._step(
            "delta_G", self._by_stages(3) - self._growth * self.added, title, _BY_STAGES
        )

    def _shrinkage(self) -> list[Value]:
        """Against the bars, and of the topping. The strands' restraint is in their losses."""
        m, composite, sags = self.m, self.composite, []
        if self._by_multipliers:
            return []
        if composite:
            M = composite.shrinkage_force * (composite.y_topping - composite.y_bottom)
            sags.append(
                self._step("delta_sh,t", M * m.L**2 / (8 * self._EI), _("Shrinkage of the topping"))
            )
        if low := [bars for bars in self.ultimate.bars if bars.is_low and bars.row.length is None]:
            precast, y = self.casting.precast, self.casting.section.y_bottom
            eps = precast.aged(
                "epsilon_cs,inf", precast.shrinkage(self.ages[3]), _("Shrinkage after release")
            )
            S = total(bars.area * (y - bars.row.y) for bars in low)
            sag = maximum(eps * E_S * (1 + self._phi(0, 3)) * S * m.L**2 / (8 * self._EI), 0)
            sags.append(
                self._step(
                    "delta_sh", sag, _("Shrinkage against the bars"), service.SHRINKAGE_CURVATURE
                )
            )
        return sags

    @cached_property
    def final(self) -> Value:
        """Under the lasting loads."""
        share = self.edition.sustained.share
        lasting = [share * self.variable] if share is not None and value_of(share) else []
        creeping = [*lasting, *self._lasting_cracks]
        sags = [*([self._growth * total(creeping)] if creeping else []), *self._shrinkage()]
        final = self.unloaded - total(sags) if sags else self.unloaded
        return self._step("delta_inf", final, _("Final deflection, lasting loads"))

    @cached_property
    def live(self) -> Value:
        cracks = [*self._lasting_cracks, *self._further_cracks]
        return self._step(
            "delta_L", total([self.variable, *cracks]), _("Sag under the variable load")
        )

    @cached_property
    def after_finishes(self) -> Value:
        """A sag. With the multipliers it includes the rest of the live load, as ACI 318 asks."""
        sag = self.at_finishes - self.final
        if self._by_multipliers:
            sag = self.at_finishes - self.loaded
        return self._step("delta_af", maximum(sag, 0), _("Sag after the finishes"))

    @cached_property
    def loaded(self) -> Value:
        """In the end, under all loads."""
        share = self.edition.sustained.share
        return self.final - total([(1 - (share or 0)) * self.variable, *self._further_cracks])
