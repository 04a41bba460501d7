"""A reinforced concrete beam in shear: one section, or a whole span."""

from shearkey.elements.beam.codes import CODES
from shearkey.elements.beam.examples import JOBS, STARTERS, US_STARTER
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.research.estimates import METHODS
from shearkey.elements.beam.research.evidence import TRIALS
from shearkey.elements.beam.sizing import size
from shearkey.elements.beam.views.brief import brief
from shearkey.elements.beam.views.charts import CHARTS
from shearkey.elements.beam.views.sketch import views
from shearkey.elements.beam.views.tables import tables
from shearkey.member.element import Element
from shearkey.text import _

ELEMENT = Element(
    id="beam",
    title=_("Shear beam"),
    prefix="B",
    inputs=Beam,
    loads=Loads,
    codes=CODES,
    methods=METHODS,
    starters=STARTERS,
    local_starters=(US_STARTER,),
    jobs=JOBS,
    size=size,
    sketch=views,
    brief=brief,
    charts=CHARTS,
    tables=tables,
    trials=TRIALS,
    not_covered=(
        _("Bending resistance, anchorage and laps: only the extra tension and shift are given."),
        _("Torsion, punching, and shear between web and flange or across a joint."),
        _("Deep beams and other discontinuity regions, such as beside a point load or an opening."),
        _("Hanger steel for hung loads and indirect supports."),
        _("Prestress, ducts, haunches, circular sections, bent-up bars, fibres and FRP."),
        _("Lightweight concrete, except through λ under ACI and CSA."),
        _("Seismic design, fatigue, fire, crack widths and deflection limits."),
        _("The analysis of continuous beams, upward loads, and national annexes."),
    ),
    sign_convention=_(
        "Design values that act together. N is positive in compression and M in sagging, which "
        "puts the bottom bars in tension. The sign of V is ignored."
    ),
)
