"""What the form says of each field, in the order of the fields."""

from shearkey.text import _

MODE = _(
    "Composite beam: the shear across the beam, at this section. Along the joint: the force that "
    "acts on the length L. Flange force: the change, over L, of the longitudinal force in the new "
    "concrete."
)
FOOT_OF = _("ACI 318 asks for least steel between such a member and its foundation (16.3.4).")
SURFACE = _(
    "Very smooth: cast against steel, plastic or prepared timber. Smooth: slipformed, extruded, or "
    "left after vibration. Rough: 3 mm from peak to valley, at most 40 mm apart. Very rough: 6 mm, "
    "at most 30 mm apart. Keyed: keys to the code's figure, at least 6 mm deep. Monolithic: a "
    "crack that could form in one pour."
)
KEY_SHARE = _("As a share of the contact area. EN 1992-1-1:2023 counts only the keys.")
WIDTH = _("Net of bearing strips and of planks that rest on the beam; not the flange width.")
LENGTH = _("In the direction of the shear. Areas of steel are totals within this length.")
H_NEW = _("The topping, deck or jacket; or the height of a wall. The bars must anchor within it.")
DEPTH = _("Of the old and the new concrete together.")
EFFECTIVE_DEPTH = _("Of the whole composite section.")
CONCRETE = _("Characteristic or specified cylinder strength. The lower of the two is used.")
STEEL = _("Characteristic or specified yield strength. Each code applies its own limit.")
BAR = _("Of the links, bars or anchors that cross the joint.")
LEGS = _("Across the width b; an ordinary link has two. Enter 0 for a joint with no steel.")
SPACING = _("Along the joint.")
ALPHA = _("Below 90°, a positive shear stretches the bars; above 90°, it compresses them.")
LATTICE = _(
    "Each leg is a wire bent into two diagonals, at α and α2, that repeat at the spacing of the "
    "rows. An ordinary girder has two legs."
)
ANCHORAGE = _(
    "Full: the bars can yield on both sides of the joint. Partial: they reach at least half of "
    "that stress. Dowel only: less than half. Only full anchorage is checked here."
)
BAR_END = _(
    "On the side where they are shorter. Links and loops hold a bar in each corner. Hooks are "
    "standard hooks. The bars are ribbed, uncoated and cast in."
)
EMBEDMENT = _(
    "From the joint to the end of the bar, or to the outside of its bend, on the side where it is "
    "shorter."
)
POOR_BOND = _("The bars lie flat as they are cast, above a deep lift of fresh concrete.")
AGGREGATE = _("The bars are so close that the concrete may not pass between them.")
NEAR_EDGE = _(
    "A bar is closer than 10 diameters to an edge in the direction of the shear, so dowel action "
    "is not counted."
)
LEVER_ARM = _("Of the whole composite section.")
BETA = _("The longitudinal force in the new concrete, over the whole force of that chord.")
PRESTRESSED = _("d need then not be less than 0.8 h.")
REVERSES = _("Inclined bars then do not count.")
DYNAMIC = _("Cohesion is reduced or not counted. The fatigue life is not checked.")
CRACKED = _("A grouted joint between slab or wall units that may crack significantly.")
DIAPHRAGM = _("A concreted or grouted joint between precast floor units.")
SLAB_TOPPING = _("The rules for slabs apply: least steel, spacing, and steel along the edges.")
EDGES_HELD = _("Permanent load, such as a wall, keeps the edges of the topping from lifting.")
A_S_EDGE = _("Well anchored across the joint, for each length of edge.")
PLAIN_CONFIRMED = _(
    "You confirm the conditions of NBR 9062 for a joint with no steel. The check lists them."
)
CSA_ALTERNATIVE = _("The alternative of 11.5.3, in place of cohesion plus friction.")
MU_ACI = _("A value given here is not multiplied by λ.")
BONDED_ROUGH = _(
    "Take Risso's 1.5 for a rough, bonded joint. For jacketed beams the author recommends 0.65 "
    "even if the surface is rough."
)
SIDE_COVER = _("For the slip curve. Below 3 diameters it weakens dowel action.")
END_COVER = _(
    "For the slip curve, in the direction of the shear. Below 5 diameters there is no dowel action."
)
ECCENTRICITY = _("For the slip curve: from the concrete's face to the load.")
PRESTRESS_STRENGTH = _(
    "Aps fpu, for the least ties of ACI 318M-05. Give it only if the prestress exceeds 40 % of the "
    "strength of the tension steel."
)
F_CT = _("The cohesion of the Mohr–Coulomb line.")
RHO_PARALLEL = _("For the softened truss: the ratio within the cracked zone, 50 to 75 mm wide.")
STRESS_RATIO = _(
    "For the softened truss, as a multiple of the shear stress: the length of the plane over the "
    "width of the loaded section. It is 0 in pure shear."
)
SHEAR = _(
    "Design value. “Meaning of V” says which force this is. Use the total shear, also in unpropped "
    "construction."
)
SIGMA_N = _(
    "Compression is positive. Give the least compression that is sure to act with this shear, from "
    "permanent loads alone; or the greatest factored tension."
)
SIGMA_PERM = _("From permanent loads. CSA A23.3 counts this in place of the factored compression.")
