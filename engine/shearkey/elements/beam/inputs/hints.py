"""The help that the form shows for each field."""

from shearkey.text import _

MODE = _(
    "A section takes load cases. A span works out its forces from its loads. Stations takes the "
    "forces along a beam from an analysis program."
)
SHAPE = _("A flange takes part in bending. It carries no vertical shear.")
WEB_WIDTH = _("The least width between the chords.")
DEPTH = _("Including any flange.")
FLANGE_WIDTH = _(
    "The effective width, with the web. One section has no span to limit it by: do that yourself."
)
FLANGE = _("The flange is at the top.")
COVER = _("To the stirrups, or to the bars if none.")
SYSTEM = _("A cantilever is fixed at support A, on the left.")
SPAN = _("Between the centres of the supports, or from that of A to the free end.")
CONCRETE = _("Characteristic cylinder strength; f′c under ACI and CSA.")
DUCTILITY = _("Class A steel needs a steeper strut, and allows less redistribution.")
AGGREGATE = _("Largest size; Dlower in EN 1992-1-1:2023. Enter 0 for lightweight aggregate.")
STIRRUPS = _("Turn it off for a slab that has none.")
STIRRUP = _("One size along the whole beam.")
LEGS = _("Evenly spaced across the web. A closed stirrup has two.")
SPACING = _("Centre to centre, along the beam.")
ZONES = _("In order, starting at support A.")
ALPHA = _("To the axis of the beam. Inclined stirrups must lean across the cracks.")
COT_THETA = _("Left empty, it is the permitted one that resists most.")
THETA = _("A flatter strut needs fewer stirrups, but crushes sooner.")
SELF_WEIGHT = _("The gross area at 25 kN/m³, as a permanent load.")
LINE_LOADS = _("Uniform over the whole span, or over a part of it.")
POINT_LOADS = _("Each is checked on both of its sides.")
AXIAL = _("Design axial force. Compression is positive.")
PATTERNED = _("Put the variable loads only where they add to the shear.")
ON_TOP = _("Turn it off if loads hang from the bottom of the beam.")
AREA = _("For the axial stress and the self-weight.")
LEVER_ARM = _("Left empty, it is 0.9 d; or less, if an axial force shortens it.")
SLAB = _(
    "Minimum stirrups are then needed only where the concrete is not enough. Under ACI, "
    "only for slabs and the members of Table 9.6.3.1."
)
PEAK = _(
    "Over a direct support or under a direct load, shear adds no tension to the bars. It "
    "must hold in every load case."
)
NEAR_LOADS = _("Part of a point load within 2 d of a direct support goes straight into it.")
LOW_STRESS = _("A lower stress in the stirrups permits a higher one in the strut.")
SHEAR_SPAN = _("Raises the resistance of the concrete where M/V is less than 4 d.")
DUCTILE = _("10 % less for class B stirrups, 20 % less for class C.")
CURTAILED = _("Half or more of the bottom bars do not reach the support, so k = 1.")
M_0 = _("N W/Ac with the least N, unfactored. It raises Vc wherever there is compression.")
M_SD_MAX = _("In the length of beam being checked.")
GAMMA_V = _("For concrete with no stirrups: 1.4, or 1.15 in accidental situations.")
SHEAR = _("Design shear force. Its sign is ignored.")
MOMENT = _("Acts with the shear force. Sagging is positive.")
POSITION = _("From the centre of support A.")
LOADED_LENGTH = _("Along the beam. It only sets the clear distance from the load to a support.")
SUPPORT = _("Direct: the reaction compresses the beam. Indirect: it hangs from another beam.")
SUPPORT_WIDTH = _("Length of the bearing or column along the beam.")
END_MOMENT = _("Factored, at the centre of the support, from a frame. Hogging is negative.")
BARS = _("Count only bars that are anchored beyond the section, or that run the whole span.")
BAR_SIZE = _("Bars that do not fit in one layer go into the next.")
STEEL = _("Characteristic or specified yield strength.")
BAR_DEPTH = _("From the compressed face to the centroid of these bars.")
BAR_AREA = _("Takes the place of the area of the bars, as for mixed sizes.")
KIND = _("Permanent and variable loads get the code's load factors; a factored one none.")
TORQUE = _("Design torque that acts with the shear force. Its sign is ignored.")
ADDED_BARS = _(
    "Each row is a layer inside the main bars. Its ends count from the centre of support A."
)
ONLY_SELF_WEIGHT = _("Until it is on, a span with no loads is not verified.")
NEARBY = _("Where the moment may change sign within d, shear also pulls on the other face.")
BAR_END = _("Bars that run on are anchored beyond the support, in the next span or an overhang.")
PAST_THE_FACE = _(
    "How far the bars reach past the face, in plan. Left empty: the width less the cover."
)
MONOLITHIC = _("An end that is taken as pinned then needs top bars for 15 % of the span's moment.")
FLEXIBLE = _("The distance to a point load then counts from the centre of the bearing.")
CONTROL = _("Only if no point load stands between a direct support and its control section.")
HOOK_TIES = _(
    "At 3 db along the hook. Without them a hook with little cover counts as a straight bar."
)
LATERAL_FRAME = _("The bottom bars must then develop fy at the face of the support.")
HANGERS = _("At each indirect support and each hung point load, besides the stirrups for shear.")
TORSION = _("A torque is of compatibility only if the structure stands without it.")
CLOSED = _("With 135° hooks. A torque above the code's threshold needs them.")
SIDE_BARS = _("On each side face, between the corner bars. They count in torsion only.")
FLANGE_BARS = _("Layers of bars that cross from the web into the flange, anchored on both sides.")
SLAB_STEEL = _("What bending of the slab takes of these bars, for each length of beam.")
BRACING = _("A slab on the compressed edge holds it.")
SECOND_ORDER = _("It matters only where the axial compression exceeds 0.1 fck Ac.")
REDISTRIBUTION = _("The design moment over the elastic one: 1 if no moment was redistributed.")
COMPRESSION_COVER = _("Of the main bars in the compression zone, for the lever arm.")
RESTRAINT = _("Tension that is applied, and not from restraint, limits cot θ to 1.25.")
DEVIATION = _("While it is off, a cover that is enough only without Δcdev is not checked.")
SPAN_RATIO = _("The longer over the shorter, where moments are redistributed between them.")
HUNG_LOADS = _("The largest that hangs from the beam. The table's forces must include it too.")
FLANGE_KIND = _("An edge beam has its whole outstand on one side. An isolated T has no slab.")
