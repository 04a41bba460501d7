"""What the form says of each field, in the order of the fields."""

from shearkey.text import _

EDGE = _("Coordinate of the edge, measured from the centre of the plate.")
EDGE_DISTANCE = _("From the axis of the nearest anchor. The edge moves with that anchor.")
AGGREGATE = _("A drilled anchor stands at least twice this from an edge.")
POSITION = _("From the centre of the plate.")
SLOTTED = _("An anchor in a slot or an oversized hole takes no shear.")
ANCHOR_TYPE = _("Mechanical and bonded anchors need the values of their approval.")
MECHANISM = _("How the anchor grips the concrete.")
DIAMETER = _("Nominal diameter. The stress area and the head follow it unless they are typed.")
EMBEDMENT = _("From the concrete surface, not the top of the grout, to the head's bearing face.")
HOOK = _("From the inner face of the shank to the tip of the hook.")
GRADE = _("Fills in the strengths and the ductility.")
YIELD_STRENGTH = _("Characteristic or specified yield strength of the anchor.")
TENSILE_STRENGTH = _("Characteristic or specified tensile strength of the anchor.")
DUCTILITY = _(
    "Ductile steel needs over 8 % in EN 1992-4; in ACI 318, 14 % and a reduction of area of 30 %."
)
LAYOUT = _("Drag an anchor in the plan to resize a grid or circle, or to move a free one.")
COUNT = _("The grid is centred on the plate.")
SPACING = _("Between neighbouring anchors.")
N_CIRCLE = _("Evenly spaced around the centre of the plate.")
D_CIRCLE = _("Through the centres of the anchors.")
FIRST_ANGLE = _("Anticlockwise from the x axis.")
POSITIONS = POSITION
CONCRETE = _("Cylinder strength. Each code caps it in its anchor formulas.")
CRACKED = _("Clear this only if analysis shows no cracking in service, restraint included.")
MEMBER_DEPTH = _("Measured along the anchors.")
COVER = _("Needed over the anchor's head and shank; also that of the bars near the anchors.")
PLATE_SIZE = _("Coordinates are measured from its centre.")
PLATE_THICKNESS = _("A thin plate pries, which raises the anchors' forces.")
MOUNTING = _("On levelling nuts without grout, the anchors take the compression too.")
GAP = _("From the concrete surface to the underside of the plate.")
F_GROUT = _(
    "It limits the bearing. In EN 1992-4, below 30 MPa or the concrete's strength, the shear acts "
    "with a lever arm."
)
ROUGH_BED = _("One of the conditions for thick grout without a lever arm.")
RESTRAINED = _("The anchors are clamped to a fully restrained plate, which halves their moment.")
CLAMPED = _("A nut and washer clamped to the concrete surface shorten the lever arm.")
HOLE_CLEARANCE = _("Clear this if the holes are filled, or the anchors are welded to the plate.")
STRESS_AREA = _("At the thread; the whole shank of a welded stud.")
HEAD_SHAPE = _(
    "Standard: 1.5 d across the flats, or a stud's round head. Heavy hex: 1/8 in more. A round or "
    "square washer is 2 d wide. Other sizes are typed under “Head and thread”."
)
HEAD_SIZE = _("Diameter, side, or width across the flats.")
HEAD_THICKNESS = _("A thin washer counts only in part.")
BEARING_AREA = _("Net of the shank. For an undercut anchor, take it from the approval.")

LEG_END = _(
    "How each leg ends inside the failure body. cd is the lesser of the side cover and half the "
    "clear gap between legs; for a loop, the cover."
)
LEG_OFFSET = _("From the anchor to its farthest leg.")
DENSE_BARS = _(
    "Clear this if the bars are at 150 mm or more, or at 100 mm and no thicker than 10 mm."
)
EDGE_BARS = _(
    "A bar of at least 12 mm (ACI: No. 4) between the anchors and every edge; stirrups "
    "at 100 mm or less."
)
SUPPLEMENTARY = _(
    "Bars that tie the breakout bodies to the member, in tension and in shear, without "
    "being designed for the load."
)
SPLITTING_BARS = _(
    "Bars across the splitting planes take the splitting force and keep cracks within 0.3 mm."
)
SPLITTING_AREA = _("Provided in each direction, close to the anchors.")
F_YK_RE = _("Of the ribbed bars near the anchors.")
TENSION_BARS = _("Legs beside each anchor take its whole tension, in place of the concrete cone.")
LEGS = _("A leg counts for one anchor only.")
LEG_SIZE = _("EN 1992-4 allows up to 16 mm.")
BAR_DEPTH = _("From the concrete surface to the straight lower ends of the legs.")
GOOD_BOND_N = _("Clear this for horizontal legs near the top of a deep pour.")
LAPPED = _("If the legs are not lapped, the cone is checked again from their ends.")
SHEAR_BARS = _("Legs at each anchor of the row take its whole shear, in place of the edge.")
SHEAR_EDGE = _("The legs run at right angles to this edge. Other edges rely on the concrete.")
LENGTH_V = _(
    "From the row nearest the edge, back into the member. It counts up to the cover "
    "of the opposite edge."
)
TAIL_V = _("How each leg ends behind the anchors.")
GOOD_BOND_V = _("Horizontal legs near the top of a deep pour have poor bond.")
E_S = _("From the axis of the legs to the line of the shear force.")
D_M = _("From the axis of the legs to the far face of the member.")
PSI_HOOK = _("The product ψe ψr ψo ψc of ACI 318 Table 25.4.3.2: at most 2.0 for uncoated bars.")

SAVED = _("Save these values under a name, or fill them in from an earlier entry.")
APPROVAL = _("The product and the document that the values come from.")
STEEL_FACTOR = _("The partial factor that goes with the steel resistance.")
K_7 = _("For a group in shear. If empty, it follows from the elongation.")
GAMMA_INST = _("1.0, 1.2 or 1.4. It acts in tension only.")
K_UCR = _("For cylinder strength: usually 11.0.")
UNCRACKED_BOND = _(
    "For the reference concrete. It sets the critical spacing, so it is always needed."
)
K_8 = _("For a cast-in anchor, if empty: 2, or 1 below 60 mm of embedment.")
K_11 = _("With anchor reinforcement for one action only. If empty, 2/3.")
D_NOM = _("For edge failure. For a bonded rod, leave it empty to use its diameter.")
L_F = _("For edge failure. For a bonded rod, leave it empty to use its embedment.")
N_RK_SP = _("If empty, the lesser of the pull-out and cone resistances of one anchor.")
CATEGORY = _("Sensitivity to installation, from the report.")
K_C_CR = _(
    "In the units of the chosen constants: usually 7 (SI) or 17 (inch-pound). Leave it empty "
    "if the product is not qualified for cracked concrete."
)
K_C_UNCR = _("In the units of the chosen constants. If empty, 1.4 times the basic value.")
NO_PULLOUT = _(
    "The report says so for this size and state of cracking. A typed value still counts."
)
OR_THE_CODES = _("If empty, the code's own value.")

SHARE = _("The part of the design tension that is permanent, in every case.")
SHEAR_ROWS = _("Which row breaks out towards an edge. The rear row needs welded anchors.")
WELDED = _("The anchors, or their washers, are welded to the plate.")
STUD_BREAKOUT = _(
    "For continuously welded studs, with corner bars where a side edge is within 1.5 hef."
)
DEEP_FORMULA = _("Use hef to the power 5/3 from 280 to 635 mm.")
TORQUED = _("Torqued anchors need more spacing and edge distance.")
REDUNDANT = _("Another load path exists if this connection fails in tension.")
COMPRESSION_CREDIT = _("Let nearby bearing under the plate raise the breakout strength.")
CUT_THREADS = _("Threads cut from round bar, not to EN 1090: the steel resistances drop by 15 %.")
ANY_LAYOUT = _("Apply the rules, on your own judgement, to a layout that EN 1992-4 does not cover.")
MODULUS = _("For sharing the load between anchors and concrete.")
FACTOR_SET = _("It holds for every load case of the member.")
GAMMA_PULL_OUT = _(
    "For pull-out and bond, before the installation factor. If empty, the concrete's."
)
CASTING_ZONE = _("Bottom: the lowest 300 mm. Top: the highest 300 mm above that. Middle: the rest.")
REDUCE_FOR_ZONE = _("Apply Meira's factor for the zone to the code's cone. No code asks for it.")
HORIZONTAL = _("It only limits the range of Meira's method.")
BONDED_LENGTH = _("For Meira's method only; 0 for a smooth shank.")
FRACTURE_ENERGY = _("For the method of Eligehausen and Sawade only.")

PLATE_GRADE = _(
    "For the plate's thickness: thick plates are weaker than their grade. Also of a lug."
)
PLATE_F_U = _("For the weld, the lesser of the plate's and the profile's.")
ATTACHMENT = _(
    "With no profile, or with stiffeners, the plate is taken as rigid and is not checked."
)
WELD = _("A full-penetration weld is as strong as the profile, and needs no check.")
PROFILE_AXIS = _("A channel opens towards the positive side of the other axis.")
OFFSET = _("Of the profile's centroid, where the loads act.")
SHEAR_BY = _("In a load case where friction falls short, the anchors take all of the shear.")
MU = _("If empty, 0.20 under EN 1993-1-8, for sand-cement mortar; 0.40 under ACI 318.")
LUG = _("It stands at the centre of the plate, with its face at right angles to that shear.")
LUG_DEPTH = _("Below the concrete's surface. Grout does not count.")
EARTHQUAKE = _(
    "For seismic design categories C to F. Under EN 1992-4 such a case is not applicable."
)
QUAKE_RULE = _("Enter forces that are already amplified. The sheet prints this declaration.")
STRETCH = _("Over which the anchor is free to yield.")
QUAKE_VALUE = _("From the evaluation report, for earthquake.")
K_J = _("The root of the supporting area over the plate's. ACI 318 counts up to 2.")
F_J = _("Replaces the code's value, and its conditions on the grout.")
SPRINGS = _("Over which anchors and concrete strain under a flexible plate. Shorter is stiffer.")
IS_EARTHQUAKE = _("1 marks a load case with earthquake.")

AXIAL_FORCE = _("Positive when it pulls the plate off.")
V_X = _("Positive towards +x.")
V_Y = _("Positive towards +y.")
M_X = _("Positive when it lifts the +y side.")
M_Y = _("Positive when it lifts the −x side.")
TORSION = _("Positive anticlockwise in the plan.")
