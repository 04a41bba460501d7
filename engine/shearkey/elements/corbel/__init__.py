"""A short cantilever that carries a beam's reaction into a column or wall."""

from shearkey.elements.corbel.codes import CODES
from shearkey.elements.corbel.examples import JOBS, LOCAL_STARTERS, STARTERS
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.research import METHODS
from shearkey.elements.corbel.research.evidence import TRIALS
from shearkey.elements.corbel.sizing import size
from shearkey.elements.corbel.views.brief import brief
from shearkey.elements.corbel.views.charts import CHARTS
from shearkey.elements.corbel.views.detail import detail
from shearkey.elements.corbel.views.sketch import views
from shearkey.elements.corbel.views.tables import tables
from shearkey.member.element import Element
from shearkey.text import _

ELEMENT = Element(
    id="corbel",
    title=_("Corbel"),
    prefix="C",
    inputs=Corbel,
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
        _("The column or wall and its joint region, with the bars that continue the tie."),
        _("The supported beam, the pad itself, and the design of welds."),
        _("The cover needed for durability."),
        _("Crack width, fatigue, impact and crane loads, seismic detailing and fire."),
        _("Torsion, and sideways or upward loads."),
        _("Prestressed, fibre-reinforced and steel corbels; dapped ends; post-installed bars."),
    ),
    sign_convention=_(
        "Design (factored) values. V is positive downward; H is positive away from the column."
    ),
)
