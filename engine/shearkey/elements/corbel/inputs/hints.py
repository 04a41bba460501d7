"""What the form says of each field, in the order of the fields."""

from shearkey.text import _

WIDTH = _("Width of the corbel; for a ledge, of the strip considered.")
DEPTH = _("Overall depth at the column face.")
TIP_DEPTH = _("Depth at the free end. The soffit runs straight from there to the column.")
PROJECTION = _("From the column face to the free end.")
DISTANCE = _("From the column face to the line of V, erection tolerance included.")
BEARING_LENGTH = _("Of the pad or plate, along the projection.")
BEARING_WIDTH = _("Of the pad or plate, across the corbel.")
BEARING_THICKNESS = _("Height above the concrete at which H acts.")
COVER = _("To the outside of the stirrups.")
COLUMN_DEPTH = _("In the direction of the corbel. The tie is anchored within it.")
COLUMN_WIDTH = _("A wider column, with the corbel at its middle, gives the hooks more side cover.")
TWIN = _("A like corbel stands on the opposite face, and one tie runs through both.")
JOINT = _(
    "Cast with the column, or against hardened concrete or steel. Rough means ridges of 3 mm at "
    "about 40 mm (EN), 6 mm (ACI), or 5 mm in every 30 mm (NBR). ACI and NBR take a keyed joint "
    "as rough, and a formed one as smooth."
)
STITCHES_CROSS = _("They count at the joint only if they are anchored on both sides of it.")
BEARING = _(
    "It sets the limit on the contact pressure. Under NBR it also sets the least H/V. A welded "
    "or grouted bearing needs H from an analysis."
)
BEDDING = _("Of the mortar or the pad. If it is empty, a pad is left to its supplier.")
CHARACTERISTIC_LOAD = _("Unfactored. It is not taken below the design load over 1.4.")
CARRIED = _("A precast member needs a least seat, and room for tolerances.")
SPAN = _("It sets the allowance for tolerances. If it is empty, 40 m is taken.")
CONCRETE = _("Characteristic or specified cylinder strength; at a joint, the lower of the two.")
STEEL = _("Characteristic or specified yield strength.")
AGGREGATE = _("The largest size. It sets the clear gap between bars.")
BAR = _("The main bars, at the top of the corbel.")
BARS = _("In all layers. A loop counts as two bars.")
LAYERS = _("The bars are shared evenly between layers at the least clear gap.")
FRONT = _(
    "A cross bar at least as thick as the tie, welded for its full strength; or loops, nested one "
    "inside another."
)
EFFECTIVE_DEPTH = _("At the column face. Enter it only to place the tie lower than the bars allow.")
STIRRUP = _("Of the hoops and the vertical stirrups.")
LEGS = _("At each level or section. All are closed stirrups.")
STITCHES = _("Levels of horizontal stirrups, spread evenly over 2d/3 below the tie.")
LOWER_STITCHES = _("Levels of horizontal stirrups in the lowest d/3.")
LINKS = _(
    "Spread over the projection; under EN 1992 with a ≥ h/2, between the column face and the "
    "bearing."
)
SPLITTING_BARS = _("Bars of the stirrup diameter across the corbel, under the bearing.")
HANGER = _("Of the stirrups that lift a hung load to the top.")
HANGERS = _("Within the bearing length, in addition to the vertical stirrups.")
HUNG = _("The load enters low in the corbel instead of bearing on its top.")
LEAST_H_RATIO = _(
    "H is raised to this share of V. Lower it only for a bearing detailed or analysed for less."
)
R_SUSTAINED = _("Unfactored. On a bearing pad H is at least 0.2 × 1.6 times this.")
H_SLIP = _("The most that the pad can transmit, unfactored, as found by tests.")
GAMMA_N_INCLUDED = _("Otherwise V and H are multiplied by the additional factor γn.")
PRODUCTION = _("It sets γn under NBR, and the allowance for tolerances under EN 1992.")
PERMANENT_DOMINANT = _("It lowers γn by 0.1 for precast work.")
MANDREL = _("Inside diameter of the bend where the tie turns down at the far face.")
TAIL = _("Straight length after the bend.")
LOOP_MANDREL = _("Inside diameter of the bends at the tip.")
BOND = _("From the depth: poor when the corbel is deeper than 250 mm.")
ALPHA = _("The product α1 α2 α3 α4 α5 of EN 1992-1-1 Table 8.2.")
EPOXY = _("Coating lengthens the hook by 20 %.")
HOOKS_CONFINED = _("Column ties round the hooks have at least 0.4 of the hooked bars' area.")
HOOKS_IN_CORE = _("The hooks end inside the column's bars and ties.")
BETA_C = _("√(A2/A1). Above 1 only where concrete surrounds the bearing on all sides.")
BETA_S = _("0.75 for an interior strut crossed by distributed steel, which is checked.")
K_1_NODE = _("k1 of 6.5.4(4), for the node in the column.")
K_2_NODE = _("k2 of 6.5.4(4), for the node under the bearing.")
K_1_LINKS = _("k1 of J.3(2): the horizontal links as a share of the tie.")
K_2_LINKS = _("k2 of J.3(3): the share of V that the vertical links carry.")
BRAZILIAN_VALUES = _("The lower factors of NBR 9062 8.1 are only for factory quality control.")
MODIFIED_LAW = _("For the estimates by modified shear friction. No code uses it.")
STITCH_ANGLE = _(
    "To the horizontal, in the sense that slip stretches them. Only the two estimates for inclined "
    "steel use it; the codes take the hoops as horizontal."
)
PLOTTED_LAW = _("For the chart of test over prediction.")
