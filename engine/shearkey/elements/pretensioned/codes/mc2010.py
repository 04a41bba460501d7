"""fib Model Code 2010 for bond. Losses, limits and bending follow EN 1992-1-1:2004."""

from functools import cached_property

from shearkey.calc import Place, Value, assumption, maximum
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.edition import Development, Edition, Strand, Transfer
from shearkey.elements.pretensioned.codes.en1992_2004 import En2004
from shearkey.standards.en1992_2004 import materials
from shearkey.standards.mc2010 import MC2010
from shearkey.text import _
from shearkey.units import MM

_BOND = MC2010("6.1.8", 1)
_WIRE = MC2010.unverified("6.1.8.2", _("ηp1 is 1.4 for indented and crimped wire."))
_LENGTHS = MC2010.unverified(
    "6.1.8",
    _(
        "The development length is lbpt + (Ap/π⌀)(σpd − σp∞)/fbpd, and the dispersion length "
        "√(h² + (0.6 lbpt)²), at least lbpt."
    ),
)
_AS_EUROCODE = assumption(
    _("Limits on stress, losses, bending and detailing are those of EN 1992-1-1:2004.")
)


class Mc2010(En2004):
    id = "mc2010"
    title = _("fib Model Code 2010")
    curve_clause = _BOND
    ageing_clause = Edition.ageing_clause
    bond_clause = _BOND
    strand_factor = 1.2

    def scope(self) -> None:
        super().scope()
        reason = _("This code does not cover three-wire strand.")
        self.c.in_scope(self.m.tendon != "three-wire", reason)
        self.c.note(_AS_EUROCODE)

    def tensile_strength(self, strength: Value, symbol: str) -> Value:
        return materials.f_ctm(self.c, strength, symbol)

    @cached_property
    def f_ct(self) -> Value:
        return self.tensile_strength(self.m.f_ck, "f_ctm")

    @cached_property
    def _k_d(self) -> Value:
        return self.by_tendon("k_d", 7 / 36, 1 / 4, self.bond_clause)

    def _bond(self, at: Place, strand: Strand, f_ctm: Value) -> Value:
        clause = self.bond_clause if self.m.is_strand else _WIRE
        eta_p1 = self.by_tendon("eta_p1", self.strand_factor, 1.4, clause)
        eta_p2 = self.bond_factor(at, "eta_p2", strand, self.bond_clause)
        return 0.7 * eta_p1 * eta_p2 * f_ctm / self.m.gamma_c

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        clause = self.bond_clause
        measured = self.m.f_ctm_t
        f_ctm = self.tensile_strength(self.m.f_ci, "f_ctm,i") if measured is None else measured
        bond = self._bond(at, strand, f_ctm)
        f_bpt = self.bond_step(at, strand, "f_bpt", bond, e.BOND_AT_RELEASE, clause)
        alphas = self.release_factor("alpha_p1", clause) * self.by_tendon(
            "alpha_p3", 0.5, 0.7, clause
        )
        length = alphas * self._k_d * self.m.d_b * strand.sigma_p0 / f_bpt
        l_bpt = at.step("l_bpt", length, MM, e.TRANSFER, clause)
        return Transfer(l_bpt, at.step("l_bpt0", 0.5 * l_bpt, MM, e.SHORT, clause), l_bpt)

    def dispersion(self, at: Place, transfer: Transfer, d: Value) -> Value:
        return self.spread_over_depth(at, transfer.long, _LENGTHS)

    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development:
        bond = self._bond(at, strand, self.f_ct)
        f_bpd = self.bond_step(at, strand, "f_bpd", bond, e.BOND_AT_FAILURE, self.bond_clause)
        more = self._k_d * self.m.d_b * maximum(sigma_max - strand.sigma_inf, 0) / f_bpd
        l_bpd = at.step("l_bpd", transfer.long + more, MM, e.DEVELOPMENT, _LENGTHS)
        return Development(transfer.long, l_bpd)
