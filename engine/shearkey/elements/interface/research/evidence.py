"""The methods against push-off and push-out tests."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.interface.codes import EDITIONS
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.research import laboratory, laws, old_codes, risso, slip
from shearkey.elements.interface.research.estimates import shear_plane
from shearkey.elements.interface.research.shear_plane import Law, ShearPlane, monolithic_only
from shearkey.elements.interface.research.softened_truss import TrussPanel, peak_strength
from shearkey.member.evidence import (
    F_C,
    FITTED,
    RHO_FY,
    TAU_U,
    Dataset,
    Specimen,
    Trait,
    Trial,
    Variable,
    assumed,
)
from shearkey.text import Text, _
from shearkey.units import MM_SMALL, MPA

_Tests = Callable[[], Sequence[Specimen]]
_Filter = Callable[[Specimen], bool]

_SURFACES = {
    "joint-rough": "very-rough",
    "joint-smooth": "smooth",
    "joint-smooth-unbonded": "smooth",
    "monolithic-precracked": "monolithic",
    "monolithic-uncracked": "monolithic",
}
# The paper gives neither; these are assumed for Hofbeck's specimens.
_PARALLEL_STEEL, _PARALLEL_YIELD = 0.0567, 357.0
_TRANSCRIBED = _("Model-transcribed from Risso (2008), and not compared with the original papers.")
_NOT_JOINTS = _(
    "These are cracks in monolithic push-off blocks, not joints between two pours. Hofbeck's "
    "stresses are probably all 2 % high."
)
_PARTLY_FITTED = (_("This law was fitted to some of these same tests."),)
_AS_CAST_IN = _("anchors taken as cast-in bars")
_BARS = assumed(_("bars of 10 mm"), 10)
_VARIABLES = (
    RHO_FY,
    F_C,
    Variable("sigma_n", _("Normal stress"), MPA, assumed=assumed(_("no normal stress"), 0)),
    Variable("fy", _("Yield strength fy"), MPA, ("fyk",), assumed(_("fy = 400 MPa"), 400)),
    Variable("bar_diameter", _("Bar diameter"), MM_SMALL, ("anchor_diameter", "bar", "db"), _BARS),
    TAU_U,
)


def _locate(member: Joint) -> Mapping[str, float]:
    t, _m = shear_plane(Calc(), member, Loads())
    found = {"rho_fy": t.q, "fc": t.f_c, "bar_diameter": t.bar}
    return {key: float(value_of(value)) for key, value in found.items()}


def _dataset(title: Text, credit: Text, kind: str, read: _Tests, *caveats: Text) -> Dataset:
    """`kind` is the kind of plane that a user's table is taken to hold, unless it says."""
    trait = Trait("interface", _("Kind of plane"), tuple(dict.fromkeys((kind, *_SURFACES))))
    credit = _("{first} {second}", first=credit, second=_TRANSCRIBED)
    return Dataset(title, credit, _VARIABLES, "tau_u", read, _locate, (trait,), caveats)


def _of_kind(read: _Tests, kind: str, keep: _Filter = lambda _each: True) -> _Tests:
    return lambda: [each for each in read() if each.traits["interface"] == kind and keep(each)]


def _of_literature(title: Text, credit: Text, kind: str, keep: _Filter, caveat: Text) -> Dataset:
    return _dataset(title, credit, kind, _of_kind(laboratory.literature, kind, keep), caveat)


_RISSO = _("Risso (2008), COPPE/UFRJ. Model-transcribed from its Tables 3.3 and 4.3.")
_TWELVE = _("12 joints with expansion anchors")
ANCHORED = replace(
    _dataset(_TWELVE, _RISSO, "joint-smooth", laboratory.anchored, *risso.LIMITS[1:4]),
    credit=_RISSO,
)
ANCHORED_SMOOTH = replace(
    ANCHORED,
    title=_("6 smooth joints with expansion anchors"),
    read=_of_kind(laboratory.anchored, "joint-smooth-unbonded"),
)
ANCHORED_ROUGH = replace(
    ANCHORED,
    title=_("6 rough joints with expansion anchors"),
    read=_of_kind(laboratory.anchored, "joint-rough"),
)
POCKETS = _of_literature(
    _("12 rough joints with cast-in bars"),
    _("Mendonça (2002), COPPE/UFRJ."),
    "joint-rough",
    lambda each: True,
    _(
        "These are small pockets between a slab and a beam, from one laboratory. Their roughness "
        "is taken as very rough, and fc is the mean of the series."
    ),
)
PRECRACKED = _of_literature(
    _("Precracked monolithic tests with no normal stress"),
    _(
        "Hofbeck, Ibrahim and Mattock (1969); Mattock and Hawkins (1972); Walraven and Reinhardt "
        "(1981); Pruijssers and Liqui Lung (1985)."
    ),
    "monolithic-precracked",
    lambda each: not each["sigma_n"],
    _NOT_JOINTS,
)
COMPRESSED = _of_literature(
    _("Precracked monolithic tests under compression"),
    _("Mattock and Hawkins (1972)."),
    "monolithic-precracked",
    lambda each: each["sigma_n"] > 0,
    _NOT_JOINTS,
)
DELFT = _of_literature(
    _("34 precracked tests from Delft"),
    _("Walraven and Reinhardt (1981); Pruijssers and Liqui Lung (1985)."),
    "monolithic-precracked",
    lambda each: each.traits["table"] == "2.4",
    _NOT_JOINTS,
)
UNCRACKED = _of_literature(
    _("Reinforced push-off blocks that were not cracked beforehand"),
    _("Hofbeck, Ibrahim and Mattock (1969)."),
    "monolithic-uncracked",
    lambda each: each.traits["table"] == "2.1" and each["rho_fy"] > 0,
    _(
        "The steel along the plane is not reported: 5.67 % at 357 MPa is assumed, with K = 1. "
        "Hofbeck's stresses are probably all 2 % high."
    ),
)


def _predict(law: Law, needs: Sequence[str], c: Calc, specimen: Specimen) -> Value:
    known = specimen.values
    reported = all(key in known for key in needs) or not known["rho_fy"]
    c.in_scope(reported, _("The size or strength of its bars is not reported."))
    surface = _SURFACES[specimen.traits["interface"]]
    t = ShearPlane(surface, known["fc"], known["rho_fy"], known["sigma_n"])
    return law(c, t._replace(f_y=known.get("fy", t.f_y), bar=known.get("bar_diameter", t.bar)))


def _trial(
    method: str,
    dataset: Dataset,
    law: Law,
    variant: Text | None = None,
    caveats: tuple[Text, ...] = (),
    needs: Sequence[str] = (),
) -> Trial:
    return Trial(method, dataset, partial(_predict, law, needs), variant, caveats)


def _truss(c: Calc, t: ShearPlane) -> Value:
    monolithic_only(c, t)
    panel = TrussPanel(t.f_c, t.rho, t.f_y, _PARALLEL_STEEL, _PARALLEL_YIELD)
    return peak_strength(c, panel._replace(sigma_n=t.sigma_n))


def _as_a_crack(c: Calc, t: ShearPlane) -> Value:
    return laws.mattock_1975(c, t._replace(surface="monolithic"))


_FOR_CRACKS: dict[str, Law] = {
    "mohr-coulomb": laws.mohr_coulomb,
    "birkeland-1966": laws.birkeland,
    "mast-1968": laws.mast,
    "hofbeck-1969": laws.hofbeck,
    "mattock-hawkins-1972": laws.mattock_hawkins,
    "mattock-1975": laws.mattock_1975,
    "mattock-1988": laws.mattock_1988,
    "mattock-2001": laws.mattock_2001,
    "shaikh-1978": laws.shaikh,
    "walraven-1987": laws.walraven,
    "loov-patnaik-1994": laws.loov_patnaik,
    "tsoukantas-tassios-friction": laws.tsoukantas_tassios_friction,
}
_FOR_JOINTS: dict[str, Law] = {
    **{code: partial(old_codes.unfactored, code=code) for code in EDITIONS},
    "mc90": old_codes.mc90,
    "csa-a23.3-04": old_codes.csa_2004,
    "ns3473-2004": old_codes.ns3473,
    "en1992-2004-uncorrected": old_codes.en1992_first_printing,
    "aci318m-05": old_codes.aci_2005_friction,
}
_ROUTES = {
    "aci318-19-horizontal-shear": _("by Table 16.4.4.2 alone"),
    "aci318m-05": _("by shear friction"),
}
_ALSO_FOR_JOINTS = ("birkeland-1966", "mast-1968", "shaikh-1978", "loov-patnaik-1994")
_ALSO_FOR_CRACKS = ("aci318-19-shear-friction", "aci318-25-shear-friction", "csa-a23.3-19")
_WITH_NORMAL_STRESS = ("mohr-coulomb", "mattock-hawkins-1972", "mattock-1975", "mattock-1988")
_FROM_THESE_TESTS = ("hofbeck", "mattock", "shaikh", "walraven")


def _trials() -> Iterator[Trial]:
    smooth, rough = _("smooth joints with anchors"), _("rough joints with anchors")
    yield _trial("risso-2008", ANCHORED, risso.strength, caveats=FITTED)
    yield _trial("risso-2008", ANCHORED_SMOOTH, risso.strength, smooth, FITTED)
    yield _trial("risso-2008", ANCHORED_ROUGH, risso.strength, rough, FITTED)
    for method, law in _FOR_JOINTS.items():
        yield _trial(method, POCKETS, law, _ROUTES.get(method), needs=("fy",))
        if method in _ALSO_FOR_CRACKS:
            yield _trial(method, PRECRACKED, law, _("precracked blocks"), needs=("fy",))
    by_root = partial(old_codes.csa_2004, by_square_root=True)
    yield _trial("csa-a23.3-04", POCKETS, by_root, _("by the square-root equation"), needs=("fy",))
    for method, law in _FOR_CRACKS.items():
        caveats = _PARTLY_FITTED if method.startswith(_FROM_THESE_TESTS) else ()
        yield _trial(method, PRECRACKED, law, caveats=caveats)
        if method in _ALSO_FOR_JOINTS:
            yield _trial(method, POCKETS, law, _("rough joints"))
        if method in _WITH_NORMAL_STRESS:
            yield _trial(method, COMPRESSED, law, _("under compression"), caveats)
    yield _trial("walraven-1987", DELFT, laws.walraven, _("its own tests"), FITTED)
    needs = ("fy", "bar_diameter")
    yield _trial("tsoukantas-tassios-1989", PRECRACKED, slip.peak_strength, needs=needs)
    yield _trial("hsu-mau-chen-1987", UNCRACKED, _truss, needs=("fy",))
    # What Risso tabulates for the anchors, and how unsafe a law for cast-in bars is on them.
    by_friction = partial(old_codes.ns3473, with_cohesion=False)
    remark = _("Only the combination with no cohesion is used, as Risso does.")
    for dataset, variant in ((ANCHORED_SMOOTH, smooth), (ANCHORED_ROUGH, rough)):
        yield _trial("mast-1968", dataset, laws.mast, variant)
        yield _trial("ns3473-2004", dataset, by_friction, variant, (remark,))
    yield _trial("aci318m-05", ANCHORED_ROUGH, old_codes.aci_2005_friction, rough)
    yield _trial("mattock-1975", ANCHORED_ROUGH, _as_a_crack, rough, risso.LIMITS[-1:])
    yield _trial("en1992-2004", ANCHORED, _FOR_JOINTS["en1992-2004"], _AS_CAST_IN)


TRIALS = tuple(_trials())
