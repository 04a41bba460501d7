"""How bars are bent and scheduled: the engineer's choices, and the rules of the member's code."""

from dataclasses import dataclass
from functools import partial

from shearkey.inputs import Group, Inputs, choice, number, switch, words
from shearkey.member.catalogues import CANADIAN_BARS, US_BARS
from shearkey.standards.aci318.hooks import aci_hook
from shearkey.standards.bs8666.shapes import straight_end
from shearkey.standards.en1992_2004.hooks import en_hook
from shearkey.standards.nbr6118.hooks import nbr_hook, nbr_is_plain
from shearkey.standards.terms.bends import Hook
from shearkey.text import _, verbatim
from shearkey.units import IN, KSI, MM, MM_SMALL, ONE, PERCENT

BS8666, BRAZIL, ACI315 = "bs8666", "brazil", "aci315"
CONVENTIONS = {
    "by-code": _("By the member's code"),
    BS8666: verbatim("BS 8666"),
    BRAZIL: _("Brazilian practice"),
    ACI315: verbatim("ACI 315"),
}
HOOKS = {"135": verbatim("135°"), "90": verbatim("90°")}


_BARS, _DRAWING = Group(_("Bar schedule")), Group(_("Drawing"))
_choice, _number = partial(choice, group=_BARS), partial(number, "", group=_BARS)


class DetailOptions(Inputs):
    """None of them changes a check."""

    code: str = ""
    convention: str = _choice(_("Convention"), CONVENTIONS, "by-code")
    members: int = _number(_("Number of members"), ONE, 1, (1, 100_000), integer=True)
    first_mark: int | None = _number(
        _("First mark"),
        ONE,
        None,
        (1, 9999),
        integer=True,
        blank=_("1 in each member"),
        help=_("With a number, the marks run on from it through the members."),
    )
    hook: str = _choice(_("Hooks of the stirrups"), HOOKS, "135")
    grade: str = words(_("Name of the steel grade"), group=_BARS)
    allowance: float = _number(
        _("Fixing allowance"),
        MM_SMALL,
        0,
        (0, 30),
        help=_("Taken off each dimension of a stirrup that lies between two faces."),
    )
    waste: float = _number(_("Waste"), PERCENT, 0, (0, 50))
    centre_line: bool = switch(
        _("Brazilian lengths along the centre-line"),
        False,
        group=_BARS,
        help=_("Otherwise a length is the sum of the outside legs, as is traditional."),
    )
    drawing: str = words(_("Drawing number"), group=_DRAWING)
    scale: int | None = _number(
        _("Scale, 1 to"),
        ONE,
        None,
        (1, 500),
        integer=True,
        blank=_("the largest that fits"),
        group=_DRAWING,
    )

    @property
    def takes_load_cases(self) -> bool:
        return False


USUAL = DetailOptions()


@dataclass(frozen=True)
class Practice:
    code: str
    inch_pound: bool
    options: DetailOptions = USUAL

    @property
    def home(self) -> str:
        """The convention that goes with the code."""
        if self.code.startswith(("nbr", "machado")):
            return BRAZIL
        return ACI315 if self.code.startswith(("aci", "pci", "aashto", "csa")) else BS8666

    @property
    def convention(self) -> str:
        return self.home if self.options.convention == "by-code" else self.options.convention

    @property
    def in_inches(self) -> bool:
        return self.convention == ACI315 and self.inch_pound

    @property
    def unit(self) -> tuple[str, float]:
        """In which lengths are shown, and how many mm it is."""
        if self.convention == BRAZIL:
            return "cm", 10.0
        return (IN.label, IN.factor) if self.in_inches else (MM.label, 1.0)

    def hook(self, d: float, f_y: float, angle: int = 90, is_link: bool = False) -> Hook:
        if self.home == BRAZIL:
            least = nbr_hook(bar=d, f_yk=f_y, angle=angle, is_link=is_link)
        elif self.home == ACI315:
            least = aci_hook(d_b=d, angle=angle, is_link=is_link, inch_pound=self.inch_pound)
        else:
            least = en_hook(bar=d, angle=angle, is_link=is_link)
        if self.convention == BS8666:
            return least._replace(end=max(least.end, straight_end(d, angle, is_link)))
        return least

    def link_hooks(self, f_y: float) -> tuple[int, ...]:
        """The angle that is wanted, then the one to use where that finds no room."""
        if self.home == BRAZIL and nbr_is_plain(f_y):
            return (135,)
        return (135, 90) if self.options.hook == "135" else (90, 135)

    def grade(self, f_y: float) -> str:
        if self.options.grade.strip():
            return self.options.grade.strip()
        if self.home == BRAZIL:
            return f"CA-{f_y / 10:.3g}"
        if self.home == ACI315:
            return f"Gr {f_y / KSI.factor if self.inch_pound else f_y:.0f}"
        return "B500B" if f_y == 500 else f"B{f_y:.0f}"

    def size(self, d: float) -> str | None:
        """The name of a bar that does not go by its diameter, as “#4” or “15M”."""
        named = {**US_BARS, **(CANADIAN_BARS if self.code.startswith("csa") else {})}
        return next((name for name, size in named.items() if abs(size - d) < 1e-3), None)
