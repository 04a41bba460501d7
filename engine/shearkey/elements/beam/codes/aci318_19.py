"""ACI 318-19."""

from shearkey.calc import Calc, Truth, Value, minimum, value_of
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import bars, effective_depth
from shearkey.elements.beam.model.section import BeamSection, stirrup_area
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.standards.aci318 import ACI318, beams, strut_and_tie, torsion
from shearkey.standards.aci318.bar_spacing import ACI_GAP
from shearkey.standards.aci318.combinations import ultimate_combinations
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.aci318.shear import SPAN, AciShear
from shearkey.standards.en1992_2004.flanges import FlangeTruss, borrowed_truss
from shearkey.standards.terms.beams import Anchored, BarEnd, FlangeSpan, Flexure, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import ShearDesign, ShearFindings
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.text import _, verbatim
from shearkey.units import FormulaUnits, formula_units


class Aci2019(BeamCode):
    id = "aci318-19"
    title, short_title = verbatim(ACI318.name), verbatim("ACI 318")
    concretes, takes_lightweight = ACI_CONCRETE, True
    span, chord_clause, gap_clause = SPAN, None, ACI_GAP
    end_force_clause = beams.AT_SUPPORTS

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return ultimate_combinations(m.gamma_G_aci, m.gamma_Q_aci)

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        return AciShear(c, s, phi=s.m.phi_aci)

    def further_checks(self, c: Calc, s: BeamSection, found: ShearFindings) -> None:
        design, waiver = found.design, found.least.waiver
        assert isinstance(design, AciShear) and waiver is not None
        if s.has_stirrups:
            beams.check_stirrup_hooks(c, s, cover=s.m.cover, f_yt=design.f_yt, unneeded=waiver)
        is_cut: Truth = False
        for row, stops in zip(s.beam.added_bars, s.is_cut, strict=False):
            is_cut = is_cut | (stops & (value_of(s.hogs) == (row.face == "top")))
        if s.is_cut:
            thickest = max(row.bar for row in s.beam.added_bars) / s.units.length.factor
            is_doubled = beams.has_double_steel(s, A_s=s.pulled(lambda f: f.A), cut_bar=thickest)
            with c.only(is_cut):
                beams.check_cut_off(c, s, phi_V_n=design.V_Rd, is_doubled=is_doubled)

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure:
        return beams.flexure(c, units, f_c=m.f_ck, f_y=m.f_yk)

    def most_compression(self, s: BeamSection) -> Bound:
        return beams.most_compression(s, s.bottom.A + s.top.A)

    def widest_outstand(self, m: Beam, span: FlangeSpan | None) -> Limit:
        if m.flange_kind == "isolated":
            return beams.isolated_outstand(b_w=m.b_w, h_f=m.h_f)
        return beams.widest_outstand(m.h_f, span, m.outstands == 1)

    def slab_bar_spacing(self, s: BeamSection) -> Bound:
        return beams.slab_bar_spacing(s.h, s.units)

    def holding_spacing(self, s: BeamSection, bar: Value) -> Bound:
        return beams.links_round_compression_bars(s, bar)

    def held_share(self, beam: Beam, top: bool) -> float:
        placed, units = bars(beam, top), formula_units(beam.inch_pound)
        count = placed.layers[0] if placed.layers else 1
        gap = placed.gap(count, placed.diameter) / units.length.factor
        return min(beams.bars_held(units, beam.legs, gap) / count, 1.0)

    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound:
        return beams.least_steel(face, f_c=m.f_ck, f_y=m.f_yk)

    def most_steel(self, s: BeamSection) -> None:
        """The limit on the strain does that."""

    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound:
        return beams.deepest_axis(given)

    def least_cover(self, c: Calc, m: Beam, units: FormulaUnits, bar: Value) -> Bound:
        return Bound(bar, units.length, beams.BOND_COVER).named(
            c, "c_min", _("Least cover for bond")
        )

    def longest_unbraced(self, c: Calc, b: Value, h: Value) -> Value:
        c.note(beams.BRACING)
        return minimum(super().longest_unbraced(c, b, h), 50 * b)

    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Tube:
        assert isinstance(design, AciShear)
        return torsion.tube(c, twist, design)

    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> FlangeTruss:
        return borrowed_truss(c, s.units, f_ck=s.f_ck, f_yd=s.m.phi_aci * given.f_yd)

    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        steel = beams.Steel(m.f_ck, m.f_yk, bool(m.lambda_ < 1))
        is_hooked = beams.hook_counts(
            c, end, m.hook_ties and "bent" in map(m.bar_end, m.support_names)
        )
        if (
            seated is None or end.is_top or m.lateral_frame or seated.is_twisted
        ):  # 9.7.3.8.2, 9.7.5.4
            return beams.developed(c, end, steel, is_hooked=is_hooked)
        s, K_tr = seated.section, self._K_tr(c, seated.section)
        title = _("Confinement of the bottom bars")
        c.state(
            f"anchorage-confinement-{seated.name.lower()}",
            title,
            beams.lacks_confinement(end, steel, K_tr),
        )
        return beams.at_simple_support(
            c,
            end,
            beams.l_d(c, end, steel, K_tr),
            M_n=seated.M_Rd / 0.9,
            V_u=s.V_0,
            width=seated.width,
            is_direct=m.is_direct(seated.name),
            is_hooked=is_hooked,
        )

    def _K_tr(self, c: Calc, s: BeamSection) -> Value:
        if not s.has_stirrups:
            return 0.0
        count = (bars(s.beam, False).layers or (1,))[0]
        return beams.K_tr(c, s, A_tr=stirrup_area(s.m, s.units.length), n=count)

    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound:
        beta_n = strut_and_tie.beta_n_with_one_tie(c)
        strength = strut_and_tie.node_strength(
            phi=m.phi_aci, beta_n=beta_n, f_c=m.f_ck, units=units
        )
        return strength.named(c, "phi f_ce", _("Strength of the node under the bearing"))

    def share_to_the_support(self, beam: Beam, is_continuous: bool) -> Bound:
        return beams.share_to_the_support(is_continuous)

    def development(self, beam: Beam, top: bool, bar: float) -> float:
        """It also runs d or 12 diameters past where it is needed."""
        return max(super().development(beam, top, bar), effective_depth(beam, top), 12 * bar)
