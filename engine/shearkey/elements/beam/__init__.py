"""A reinforced concrete beam: one section, a whole span, or stations along it."""

from shearkey.elements.beam.codes import CODES
from shearkey.elements.beam.examples import JOBS, LOCAL_STARTERS, STARTERS
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.research.estimates import METHODS
from shearkey.elements.beam.research.evidence import TRIALS
from shearkey.elements.beam.sizing import size
from shearkey.elements.beam.views.brief import brief
from shearkey.elements.beam.views.charts import CHARTS
from shearkey.elements.beam.views.detail import detail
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
    local_starters=LOCAL_STARTERS,
    jobs=JOBS,
    size=size,
    sketch=views,
    brief=brief,
    charts=CHARTS,
    tables=tables,
    detail=detail,
    trials=TRIALS,
    not_covered=(
        _("Deflection, crack widths, and the cover for durability and fire."),
        _("Laps, punching, shear across a joint, and bending about the weak axis."),
        _("Deep beams and other discontinuity regions, such as beside a point load or an opening."),
        _("Prestress, ducts, haunches, circular sections, bent-up bars, fibres and FRP."),
        _("Lightweight concrete, unless the code has a factor for it."),
        _("Seismic design, fatigue and fire."),
        _("The analysis of continuous beams, and upward loads on a span."),
    ),
    sign_convention=_(
        "Design (factored) values that act together. N is positive in compression and M in "
        "sagging, which puts the bottom bars in tension. The signs of V and T are ignored."
    ),
)
