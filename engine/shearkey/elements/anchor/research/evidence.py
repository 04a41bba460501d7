"""The cone formulas against tension tests of single headed anchors."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial

from shearkey.calc import Calc, Value
from shearkey.elements.anchor.codes import edition_for
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.modes.edition import ZONE_FACTORS
from shearkey.elements.anchor.research import cones, meira
from shearkey.elements.anchor.research.cones import Pin
from shearkey.mechanics.breakout_bodies import Body, Resultant
from shearkey.member.evidence import (
    F_C,
    FITTED,
    Dataset,
    Specimen,
    Trait,
    Trial,
    Variable,
    assumed,
    data_rows,
)
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MPA, ONE, N

_COLUMNS = {key: f"{key}_mm" for key in ("hef", "dh", "d", "c1")}
_COLUMNS |= {"fc": "fc_MPa", "fy": "fy_MPa", "lb": "lb_mm"}
_SET_ASIDE = _("Set aside by the experimenter.")
_CONE_ONLY = _(
    "These are single, shallow anchors in tension, in uncracked concrete, that failed by a cone. "
    "They say nothing of groups, shear, cracks or deep anchors."
)


@cache
def _specimens(file: str) -> tuple[Specimen, ...]:
    return tuple(
        Specimen(
            row["specimen"],
            row["experimenters"].partition(", via ")[0],  # short enough for a legend
            {"lb": 0.0, "Nu": 1000 * float(row["Nu_kN"])}
            | {key: float(row[column]) for key, column in _COLUMNS.items() if column in row},
            {"casting_position": row.get("casting_position", "bottom")},
            _SET_ASIDE if row.get("used_by_author") == "0" else None,
        )
        for row in data_rows("anchor", file)
    )


def _locate(member: Anchorage) -> Mapping[str, float]:
    plan = member.plan()
    found = {"hef": member.h_ef, "d": member.d, "fc": member.f_ck}
    if plan.edges:
        found["c1"] = plan.edge_distance(plan.anchors)
    return found | {"dh": member.head[0]} if member.has_head else found


_TWICE_THE_SHANK = assumed(_("The head is twice the diameter."), 2, "d")
_NO_EDGE = assumed(_("No edge is near."), 5, "hef")
_USUAL_STEEL = assumed(_("The yield strength is 500 MPa."), 500)
_VARIABLES = (
    Variable("hef", _("Embedment"), MM, ("h_ef",)),
    F_C,
    Variable("d", _("Anchor diameter"), MM_SMALL, (), assumed(_("The diameter is 20 mm."), 20)),
    Variable("dh", _("Head size"), MM_SMALL, ("d_h", "dh_inferred"), _TWICE_THE_SHANK),
    Variable("c1", _("Distance to the nearest edge"), MM, ("c",), _NO_EDGE),
    Variable("lb", _("Bonded ribbed length"), MM, (), assumed(_("The shank is smooth."), 0)),
    Variable("fy", _("Anchor yield strength"), MPA, (), _USUAL_STEEL),
    Variable(
        "c1_over_hef",
        _("Edge distance over embedment"),
        ONE,
        derived=lambda row: row["c1"] / row["hef"],
    ),
    Variable("Nu", _("Failure load"), N, ("N_u", "Ntest", "Pu")),
)

LITERATURE = Dataset(
    title=_("28 tests by others"),
    credit=_(
        "Hawkins (1987); Oliveira (2003); McMackin, Slutter and Fisher (1973); Nelson Stud Project "
        "802 (1966); Cannon, Burdette and Funk (1975). Model-transcribed from Meira (2005)."
    ),
    variables=_VARIABLES,
    measured="Nu",
    read=partial(_specimens, "literature.csv"),
    locate=_locate,
    traits=(Trait("casting_position", _("Zone of the pour"), tuple(ZONE_FACTORS)),),
    caveats=(_CONE_ONLY, _("Meira takes most of them from Klingner and Mendonca (1982).")),
)
MEIRA = replace(
    LITERATURE,
    title=_("Meira's tests"),
    credit=_("Meira (2005), Universidade Federal de Goiás. Model-transcribed."),
    read=partial(_specimens, "meira_main.csv"),
    caveats=(_CONE_ONLY, _("Most of the shanks were ribbed bars, whose bond adds to the load.")),
)
PILOT = replace(
    MEIRA,
    title=_("Meira's pilot tests"),
    read=partial(_specimens, "meira_pretests.csv"),
    caveats=(_CONE_ONLY, _("The shank and head are not recorded, and two loads are uncertain.")),
)


def _pin(specimen: Specimen) -> Pin:
    return Pin(specimen["hef"], specimen["fc"], specimen.values.get("dh", 0.0), specimen["c1"])


def _by_law(id: str, c: Calc, specimen: Specimen) -> Value:
    return cones.LAWS[id](c, _pin(specimen))


def _by_code(code: str, c: Calc, specimen: Specimen) -> Value:
    c.in_scope(specimen["c1"] > 0 and specimen["hef"] > 0, _("A length is not above zero."))
    plain = Anchorage(code=code, n_x=1, n_y=1, cracked=False, dense_bars=False)
    member = replace(plain, h_ef=specimen["hef"], f_ck=specimen["fc"], x_max=specimen["c1"])
    case = edition_for(c, member, Loads())
    return case.cone_of(Body((0,), Resultant(1.0)), case.m.h_ef)[0]


def _by_meira(c: Calc, specimen: Specimen) -> Value:
    shank = meira.Shank(specimen["d"], specimen.values.get("fy", 500.0), specimen["lb"])
    return meira.cone_load(c, _pin(specimen), shank, specimen.traits["casting_position"])


def _by_meira_in_range(bonded: bool | None, c: Calc, specimen: Specimen) -> Value:
    # Meira's own bottom-zone tests at 100 mm were vertical, so only the zone limits the range.
    c.in_scope(meira.is_in_range(specimen["hef"], specimen.traits["casting_position"]), meira.RANGE)
    if bonded is not None:
        reason = _("The shank is debonded.") if bonded else _("The shank is bonded.")
        c.in_scope((specimen["lb"] > 0) == bonded, reason)
    return _by_meira(c, specimen)


def _trials() -> Iterator[Trial]:
    shanks = {True: _("bonded shanks"), False: _("debonded shanks"), None: _("all in its range")}
    for bonded, variant in shanks.items():
        yield Trial("meira-2005", MEIRA, partial(_by_meira_in_range, bonded), variant, FITTED)
    yield Trial("meira-2005", LITERATURE, _by_meira, LITERATURE.title)
    codes = {id: partial(_by_code, id) for id in ("en1992-4-2018", "aci318-19")}
    for id, predict in (codes | {id: partial(_by_law, id) for id in cones.LAWS}).items():
        pilot = (PILOT,) if id in ("psi-1987", "ccd-1995") else ()
        for dataset in (LITERATURE, MEIRA, *pilot):
            yield Trial(id, dataset, predict, dataset.title)


TRIALS = tuple(_trials())
