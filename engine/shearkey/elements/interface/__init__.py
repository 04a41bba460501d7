"""Shear across a joint between concretes cast at different times."""

from shearkey.elements.interface.codes import CODES
from shearkey.elements.interface.examples import JOBS, LOCAL_STARTERS, STARTERS
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.research.evidence import TRIALS
from shearkey.elements.interface.research.methods import METHODS
from shearkey.elements.interface.sizing import size
from shearkey.elements.interface.views.brief import brief
from shearkey.elements.interface.views.charts import CHARTS
from shearkey.elements.interface.views.detail import detail
from shearkey.elements.interface.views.sketch import views
from shearkey.elements.interface.views.tables import tables
from shearkey.member.element import Element
from shearkey.text import _

ELEMENT = Element(
    id="interface",
    title=_("Interface joint"),
    prefix="J",
    inputs=Joint,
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
        _("The members on either side: their bending, shear, cover and construction stages."),
        _("Restraint of shrinkage and temperature; peeling at edges, beyond the least edge steel."),
        _("Fatigue life, seismic reversal and fire."),
        _("Adhesives and bonding agents."),
        _("Slip in service: the slip curves are only indicative."),
    ),
    sign_convention=_(
        "Normal stress is positive in compression. The sign of V matters only with inclined bars: "
        "they do not count against a negative V."
    ),
)
