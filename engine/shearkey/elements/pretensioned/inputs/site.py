"""Where the member is used: its exposure, as the cover sees it, and its supports."""

from functools import partial

from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.member import AASHTO, DrawnMember
from shearkey.inputs import Group, choice, elsewhere, number, switch
from shearkey.member.code_inputs import ACI, EN_OR_FIB, NBR, cover_deviation
from shearkey.text import _, verbatim
from shearkey.units import MM

NOT_GIVEN = "not-given"
"""What a file says that is older than the input."""
DURABILITY = Group(_("Cover"), folded=True)
SUPPORTS = Group(_("Supports"), folded=True)
UNSAID = {NOT_GIVEN: _("Not given")}

_SEVERITIES = {
    "mild": verbatim("X0, XC2, XD1, XS1"),
    "middle": verbatim("XC1, XC3, XD2, XS2"),
    "severe": verbatim("XC1, XC4, XD3, XS3"),
}
_STRUCTURAL_CLASSES = {str(number): verbatim(f"S{number}") for number in range(1, 7)}
_CONTROLS = {"normal": _("Normal"), "strict": _("Strict")}
_WEATHER = {"indoors": _("Indoors"), "weather": _("In weather"), "corrosive": _("Corrosive")}
_SUPPORTS = {"concrete": _("Concrete"), "steel": _("Steel")}
_cover = partial(choice, group=DURABILITY, was=NOT_GIVEN)


class SitedMember(DrawnMember):
    cover_class: str = _cover(
        _("Class within the exposure"),
        _SEVERITIES | UNSAID,
        "middle",
        when=EN_OR_FIB,
        help=hints.COVER_CLASS,
    )
    structural_class: str = _cover(
        _("Structural class"),
        _STRUCTURAL_CLASSES,
        "3",
        when=lambda m: EN_OR_FIB(m) and m.cover_class != NOT_GIVEN,
        was="3",
        help=hints.STRUCTURAL_CLASS,
    )
    delta_c_dev: float = cover_deviation(lambda m: EN_OR_FIB(m) and m.cover_class != NOT_GIVEN)
    cover_control: str = _cover(_("Control of the cover"), _CONTROLS | UNSAID, "normal", when=NBR)
    weather: str = _cover(_("Exposure"), _WEATHER | UNSAID, "indoors", when=ACI)
    least_cover: float | None = number(
        "c_req",
        _("Cover required to main steel"),
        MM,
        38,
        (25, 100),
        blank=_("not given"),
        group=DURABILITY,
        when=AASHTO,
        was=None,
        help=hints.LEAST_COVER,
    )
    shares_load: bool = switch(
        _("Joined to its neighbours as a slab"),
        False,
        when=lambda m: m.is_wide,
        was=False,
        help=hints.SHARES_LOAD,
    )

    support: str = choice(
        _("Supported on"), _SUPPORTS | UNSAID, "concrete", group=SUPPORTS, was=NOT_GIVEN
    )
    bearing_width: float | None = number(
        "b_b",
        _("Bearing width"),
        MM,
        None,
        (20, 4000),
        blank=_("the soffit's"),
        group=SUPPORTS,
        when=lambda m: m.support != NOT_GIVEN,
        was=None,
    )
    one_sided: bool = switch(
        _("Loaded on one ledge"), False, when=lambda m: m.shape == "inverted-tee", was=False
    )

    elsewhere_bearing: str | None = elsewhere(_("Bearings"))
    elsewhere_torsion: str | None = elsewhere(_("Torsion and sideways bending"), lambda m: m.twists)
    elsewhere_ledge: str | None = elsewhere(_("Ledges and hangers"), lambda m: m.has_ledge)

    @property
    def is_wide(self) -> bool:
        return self.shape == "rectangle" and bool(self.b_w >= 5 * self.h)

    @property
    def is_slab(self) -> bool:
        return self.is_wide and self.shares_load

    @property
    def seat_kind(self) -> str:
        """As its seat sees it: a floor, a rib or a beam."""
        return "floor" if self.is_wide else "beam"

    @property
    def has_ledge(self) -> bool:
        return self.shape == "inverted-tee"

    @property
    def twists(self) -> bool:
        return self.shape == "inverted-tee" and self.one_sided
