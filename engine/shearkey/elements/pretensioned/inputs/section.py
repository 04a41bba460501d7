"""The precast section: its family, its dimensions, and the standard ones."""

from functools import partial
from typing import Any

from shearkey.calc import value_of
from shearkey.elements.pretensioned.inputs import hints
from shearkey.elements.pretensioned.inputs.rows import Band
from shearkey.inputs import Group, Inputs, Values, choice, number, preset, rows
from shearkey.member.code_inputs import When
from shearkey.text import Text, _
from shearkey.units import IN, MM, MM2, MM4, ONE

MAKERS = Group(_("Maker's section values"), folded=True)
_SHAPES = {
    "rectangle": _("Rectangle"),
    "tee": _("T-beam"),
    "i": _("I-beam"),
    "inverted-tee": _("Inverted T-beam"),
    "l": _("L-beam"),
    "box": _("Box"),
    "double-tee": _("Double T"),
    "hollow-core": _("Hollow-core"),
    "free": _("Any outline"),
}
_OWN_VALUES = dict.fromkeys(("A_maker", "y_maker", "I_maker", "b_maker"))
_SAVED = (
    *("shape", "h", "b_w", "b_stem", "s_stem", "b_top", "t_top", "taper_top"),
    *("b_bottom", "t_bottom", "taper_bottom", "bands"),
    *("cores", "core_width", "core_height", "core_pitch", "core_level", *_OWN_VALUES),
)


def _in_inches(shape: str, names: str, *sizes: float) -> Values:
    lengths = {name: size * IN.factor for name, size in zip(names.split(), sizes, strict=True)}
    return {"shape": shape, **lengths, **_OWN_VALUES}


def _plank(b: float, h: float, cores: int, width: float, pitch: float) -> Values:
    sizes = {"b_top": b, "h": h, "cores": cores, "core_width": width, "core_pitch": pitch}
    return {"shape": "hollow-core", **sizes, "core_height": None, "core_level": None, **_OWN_VALUES}


_girder = partial(_in_inches, "i", "h b_top t_top taper_top b_w b_bottom t_bottom taper_bottom")
_double_tee = partial(_in_inches, "double-tee", "b_top s_stem h t_top b_w b_stem")
SECTIONS = {
    "AASHTO I": _girder(28, 12, 4, 3, 6, 16, 5, 5),
    "AASHTO II": _girder(36, 12, 6, 3, 6, 18, 6, 6),
    "AASHTO III": _girder(45, 16, 7, 4.5, 7, 22, 7, 7.5),
    "AASHTO IV": _girder(54, 20, 8, 6, 8, 26, 8, 9),
    "PCI 8DT24": _double_tee(96, 48, 24, 2, 5.75, 3.75),
    "PCI 10DT24": _double_tee(120, 60, 24, 2, 5.75, 3.75),
    "HC 1245 × 200 (generic)": _plank(1245, 200, 6, 152, 198),
    "HC 1245 × 265 (generic)": _plank(1245, 265, 5, 190, 240),
}


def shaped(*shapes: str) -> When:
    return lambda member: member.shape in shapes


def but(*shapes: str) -> When:
    return lambda member: member.shape not in shapes


_TOP_FLANGE = shaped("tee", "i", "box", "double-tee")
_BOTTOM_FLANGE = shaped("i", "inverted-tee", "l")
_BANDS = (Band(height=400, lower=200, upper=300), Band(height=200, lower=300, upper=300))


def _flange_width(symbol: str, label: Text, default: float, when: When) -> Any:
    return number(symbol, label, MM, default, (40, 4000), when=when, help=_("Including the web."))


def _flange_thickness(symbol: str, label: Text, when: When) -> Any:
    return number(symbol, label, MM, 150, (25, 1000), when=when, help=_("Without any taper."))


def _taper(symbol: str, label: Text, when: When) -> Any:
    return number(symbol, label, MM, 0, (0, 1000), when=when, was=0.0, help=hints.TAPER)


_stem = partial(number, when=shaped("double-tee"))
_core = partial(number, when=shaped("hollow-core"))
_maker = partial(number, blank=_("by the outline"), group=MAKERS, was=None, help=hints.MAKER)


class PrecastSection(Inputs):
    code: str = "en1992-2004"

    section_type: None = preset(_("Standard section"), SECTIONS, _SAVED, help=hints.SECTION_TYPE)
    shape: str = choice(_("Shape"), _SHAPES, "rectangle", help=hints.SHAPE)
    b_w: float = number(
        "b_w", _("Web width"), MM, 300, (40, 3000), when=but("hollow-core", "free"), help=hints.WEB
    )
    h: float = number("h", _("Overall depth"), MM, 600, (100, 2500), help=hints.DEPTH)
    b_top: float = _flange_width(
        "b_top", _("Top flange width"), 600, lambda m: _TOP_FLANGE(m) or m.is_hollow_core
    )
    t_top: float = _flange_thickness("t_top", _("Top flange thickness"), _TOP_FLANGE)
    taper_top: float = _taper("t_tt", _("Taper under the top flange"), shaped("tee", "i"))
    b_bottom: float = _flange_width("b_bot", _("Bottom flange width"), 450, _BOTTOM_FLANGE)
    t_bottom: float = _flange_thickness(
        "t_bot", _("Bottom flange thickness"), lambda m: _BOTTOM_FLANGE(m) or m.shape == "box"
    )
    taper_bottom: float = _taper("t_tb", _("Taper over the bottom flange"), shaped("i"))
    b_stem: float = _stem("b_st", _("Stem width at the soffit"), MM, 120, (40, 1000), was=120.0)
    s_stem: float = _stem("s_st", _("Stem centres"), MM, 1200, (100, 3000), was=1200.0)
    cores: int = _core("n_c", _("Cores"), ONE, 6, (1, 16), integer=True, was=6)
    core_width: float = _core("b_c", _("Core width"), MM, 152, (30, 500), was=152.0)
    core_height: float | None = _core(
        "h_c", _("Core height"), MM, None, (30, 900), blank=_("round"), was=None
    )
    core_pitch: float = _core("s_c", _("Core centres"), MM, 198, (40, 700), was=198.0)
    core_level: float | None = _core(
        "y_c", _("Height of the cores' axis"), MM, None, (30, 1000), blank=_("mid-depth"), was=None
    )
    bands: tuple[Band, ...] = rows(
        _("Outline"), Band, _BANDS, (0, 16), when=shaped("free"), was=(), help=hints.BANDS
    )

    A_maker: float | None = _maker("A_c", _("Gross area"), MM2, None, (4e3, 1e7))
    y_maker: float | None = _maker("y_bot", _("Height of the centroid"), MM, None, (20, 2400))
    I_maker: float | None = _maker("I_c", _("Second moment of area"), MM4, None, (1e6, 1e13))
    b_maker: float | None = _maker("b_w,min", _("Sum of the webs"), MM, None, (20, 4000))

    @property
    def is_hollow_core(self) -> bool:
        return self.shape == "hollow-core"

    @property
    def has_top_flange(self) -> bool:
        return _TOP_FLANGE(self)

    @property
    def has_bottom_flange(self) -> bool:
        return _BOTTOM_FLANGE(self)

    @property
    def tapers(self) -> tuple[float, float]:
        """Below and above the web."""
        below = self.taper_bottom if self.shape == "i" else 0.0
        return below, self.taper_top if self.shape in ("tee", "i") else 0.0

    @property
    def webs(self) -> int:
        if self.is_hollow_core:
            return int(value_of(self.cores)) + 1
        return 2 if self.shape in ("box", "double-tee") else 1
