"""Anchors that hold a plate to concrete."""

from shearkey.elements.anchor.codes import CODES
from shearkey.elements.anchor.examples import JOBS, LOCAL_STARTERS, STARTERS
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.research.estimates import METHODS
from shearkey.elements.anchor.research.evidence import TRIALS
from shearkey.elements.anchor.sizing import size
from shearkey.elements.anchor.views.brief import brief
from shearkey.elements.anchor.views.charts import CHARTS
from shearkey.elements.anchor.views.detail import detail
from shearkey.elements.anchor.views.sketch import views
from shearkey.elements.anchor.views.tables import tables
from shearkey.member.element import Element
from shearkey.text import _

ELEMENT = Element(
    id="anchor",
    title=_("Anchor bolt"),
    prefix="A",
    inputs=Anchorage,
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
        _("The members that the base joins: the profile, and the concrete beyond the anchors."),
        _("Fatigue, impact, fire, displacements, rotational stiffness and durability."),
        _("Anchor channels, lifting inserts, a common embedded plate, skew edges, masonry."),
        _("Strut-and-tie design of surface bars, and breakout of groups of developed bars."),
    ),
    sign_convention=_(
        "Loads act at the profile's centroid, or else at the plate's centre. N is positive in "
        "tension; Mx lifts the +y side; My lifts the −x side; T is anticlockwise in the plan."
    ),
)
