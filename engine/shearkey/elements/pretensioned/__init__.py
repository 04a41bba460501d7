"""A simply supported pretensioned member, from the casting bed to failure."""

from shearkey.elements.pretensioned.codes import CODES
from shearkey.elements.pretensioned.examples import JOBS, LOCAL_STARTERS, STARTERS
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.research.estimates import METHODS
from shearkey.elements.pretensioned.research.evidence import TRIALS
from shearkey.elements.pretensioned.sizing import size
from shearkey.elements.pretensioned.views.brief import brief
from shearkey.elements.pretensioned.views.charts import CHARTS
from shearkey.elements.pretensioned.views.detail import detail
from shearkey.elements.pretensioned.views.sketch import views
from shearkey.elements.pretensioned.views.tables import tables
from shearkey.inputs import Record
from shearkey.member.element import Element
from shearkey.text import _

ELEMENT = Element(
    id="pretensioned",
    title=_("Pretensioned member"),
    prefix="P",
    inputs=Pretensioned,
    loads=Record,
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
        _("Continuity, post-tensioning, openings, dapped ends and transport."),
        _("Steel that ties a flange to its web; filled cores; a slab on slim steel beams."),
        _("Fatigue, fire and earthquakes."),
        _("Lightweight, self-compacting and ultra-high-strength concrete; coated or FRP tendons."),
        _("Any credit for steel fibres."),
        _(
            "Poor strand surface or compaction, which can make the transfer length far longer than "
            "any code's: 100 diameters have been measured."
        ),
    ),
    sign_convention=_(
        "x runs from the left end of the member, not from the bearing. Compression in the concrete "
        "is positive. Loads are characteristic values and act downwards."
    ),
)
