"""The design basis: what the members of a project follow unless they depart from it.

A value comes from the member, or else the basis, or else the national annex, or else the code.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple

from shearkey.elements import ELEMENT_IDS, element
from shearkey.inputs import (
    MATERIALS,
    Group,
    Inputs,
    Number,
    Problem,
    Record,
    Stored,
    Values,
    choice,
    fields_of,
    is_american,
    number,
    numbers_of,
    redeclared,
    rows,
    validate,
    values_of,
    words,
)
from shearkey.inputs.records import per_record
from shearkey.member.catalogues import BARS, CONCRETE, STEEL
from shearkey.member.code_inputs import EN, aci_edition
from shearkey.member.element import OfficeRules
from shearkey.member.factors import FollowsAnnex, LoadFactors, MaterialFactors
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.countries import ANNEXES, NO_ANNEX
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, MM_SMALL, MPA, ONE, Display


class Family(NamedTuple):
    title: Text
    prefixes: tuple[str, ...]
    """How its codes' ids start; then those that serve an element for which it has no code."""


FAMILIES = {
    "en1992-2004": Family(verbatim("EN 1992-1-1:2004"), ("en1992-2004", "en1992")),
    "en1992-2023": Family(verbatim("EN 1992-1-1:2023"), ("en1992-2023", "en1992")),
    "mc2010": Family(verbatim("fib Model Code 2010"), ("mc2010", "en1992")),
    "aci": Family(verbatim("ACI 318"), ("aci",)),
    "aashto": Family(verbatim("AASHTO LRFD"), ("aashto", "aci")),
    "csa": Family(verbatim("CSA A23.3"), ("csa", "aci")),
    "nbr": Family(verbatim("NBR 6118, NBR 9062"), ("nbr", "en1992")),
}
CODE = Group(_("Code"))
OFFICE = Group(_("Office rules"))
_EACH_MEMBER = _("each member's own")
MATERIAL_KEYS = ("f_ck", "f_yk", "cover")


def family_of(code: str) -> str:
    """A research procedure, or a standard that goes with several, counts as European."""
    own = (name for name, family in FAMILIES.items() if code.startswith(family.prefixes[0]))
    return next(own, "en1992-2004")


def _may_have_an_annex(settings: "Settings") -> bool:
    """Outside America, an element that the family has no code for comes under the Eurocode."""
    return not is_american(settings.code) or settings.annex != "none"


def _always(settings: Inputs) -> bool:
    return True


class OfficeBar(Record):
    diameter: float = number("⌀", _("Diameter"), MM_SMALL, 12, (4, 60), catalogue=BARS)


class OfficeSpacing(Record):
    s: float = number("s", _("Spacing"), MM, 150, (25, 1000))


class Settings(LoadFactors, MaterialFactors, FollowsAnnex):
    """Its `code` is the id of a family. A field's name is its key."""

    annex: str = redeclared(FollowsAnnex, "annex", group=CODE, when=_may_have_an_annex)
    annex_name: str = words(_("Name of our values"), group=CODE, when=lambda b: b.annex == "own")
    annex_gaps: str = redeclared(FollowsAnnex, "annex_gaps", group=CODE)
    aci_edition: str = aci_edition(lambda b: b.code in ("aci", "aashto"), CODE)
    f_ck: float | None = number(
        "f_ck",
        _("Concrete strength"),
        MPA,
        None,
        (12, 100),
        group=MATERIALS,
        catalogue=CONCRETE,
        blank=_EACH_MEMBER,
        american=("f'_c", None),
        help=_("A pretensioned member keeps its own concrete."),
    )
    f_yk: float | None = number(
        "f_yk",
        _("Reinforcing steel"),
        MPA,
        None,
        (240, 700),
        group=MATERIALS,
        catalogue=STEEL,
        blank=_EACH_MEMBER,
        american=("f_y", None),
    )
    cover: float | None = number(
        "c", _("Cover"), MM, None, (10, 100), group=MATERIALS, blank=_EACH_MEMBER
    )
    target: float = number("u", _("Target utilisation"), ONE, 1.0, (0.5, 1), group=OFFICE)
    bars: tuple[OfficeBar, ...] = rows(_("Bar sizes"), OfficeBar, (), (0, 20), group=OFFICE)
    spacings: tuple[OfficeSpacing, ...] = rows(
        _("Spacings"), OfficeSpacing, (), (0, 30), group=OFFICE
    )
    paper: str = choice(
        _("Paper"), {"a4": verbatim("A4"), "letter": _("Letter")}, "a4", group=OFFICE
    )

    @property
    def takes_load_cases(self) -> bool:
        return False

    @property
    def national_annex(self) -> Annex:
        return ANNEXES[self.annex]

    def problems(self) -> Iterator[Problem]:
        if self.annex == "own" and not self.annex_name.strip():
            yield Problem(("annex_name",), _("Name these values: the sheet prints it."))


@cache
def all_settings() -> type[Settings]:
    """`Settings`, and the parameters that single elements follow. It loads every element."""
    declared: dict[str, object] = {}
    for each in map(element, ELEMENT_IDS):
        group = Group(each.title, folded=True)
        for name, own in fields_of(each.inputs).items():
            if own.follows and own.follows not in (*fields_of(Settings), *declared):
                is_national = isinstance(own, Number) and bool(own.clause)
                when = EN if is_national else _always
                declared[own.follows] = redeclared(each.inputs, name, group=group, when=when)
    return type(
        "AllSettings", (Settings,), {"__annotations__": dict.fromkeys(declared), **declared}
    )


@dataclass(frozen=True)
class DesignBasis:
    family: str = "en1992-2004"
    entered: Values = field(default_factory=dict)
    """Only what the engineer has set, by key."""

    @classmethod
    def usual(cls, family: str, annex: str = "none", inch_pound: bool = False) -> "DesignBasis":
        """As an office in that country would start."""
        inch_pound = inch_pound or family == "aashto"
        entered: dict[str, Stored] = {**ANNEXES[annex].materials}
        entered |= {} if annex == "none" else {"annex": annex}
        entered |= {"aci_edition": "us"} if inch_pound else {}
        entered |= {"paper": "letter"} if inch_pound or family == "csa" else {}
        return cls(family, entered)

    @classmethod
    def guessed(cls, display: Display) -> "DesignBasis":
        if display.units == "us":
            return cls.usual("aci", inch_pound=True)
        return cls.usual("nbr" if display.language == "pt-BR" else "en1992-2004")

    @property
    def record(self) -> type[Settings]:
        """The smallest that describes what is entered."""
        return Settings if self.entered.keys() <= fields_of(Settings).keys() else all_settings()

    def values(self, record: type[Settings]) -> Values:
        """Every setting, with the annex's and the code's values filled in."""
        return {**values_of(record()), **self.inherited(record, self.family, {}), **self.entered}

    def validated(self, display: Display) -> tuple[Settings, tuple[Problem, ...]]:
        return validate(self.record, self.family, self.values(self.record), display)

    @cached_property
    def settings(self) -> Settings:
        return self.validated(Display())[0]

    @property
    def rules(self) -> OfficeRules:
        bars = sorted({bar.diameter for bar in self.settings.bars})
        spacings = sorted({spacing.s for spacing in self.settings.spacings})
        return OfficeRules(tuple(bars), tuple(spacings), self.settings.target)

    def with_values(self, changes: Values) -> "DesignBasis":
        """A value that the annex or the code gives anyway is not kept."""
        others = {key: value for key, value in self.entered.items() if key not in changes}
        usual = DesignBasis(self.family, others).values(all_settings())
        kept = {k: v for k, v in changes.items() if v is not None and v != usual[k]}
        return DesignBasis(self.family, others | kept)

    @property
    def factors_given(self) -> Values:
        """By the annex or else the code, whatever the office has typed in their place."""
        record, fields = all_settings(), numbers_of(all_settings())
        bare = DesignBasis(self.family, {"annex": self.entered.get("annex", "none")}).values(record)
        return {name: bare[name] for name, each in fields.items() if each.is_factor}

    def moved(self, family: str, annex: str, inch_pound: bool) -> "DesignBasis":
        """To another code or country. What was merely usual in the last does not come along."""
        was_inch_pound = self.entered.get("aci_edition") == "us"
        left = self.usual(self.family, str(self.entered.get("annex", "none")), was_inch_pound)
        own = {key: value for key, value in self.entered.items() if left.entered.get(key) != value}
        annex = "none" if is_american(family) else annex
        usual = self.usual(family, annex, inch_pound and is_american(family))
        return DesignBasis(family, {**usual.entered, **own})

    def inherited(self, record: type[Inputs], code: str, own: Values) -> Values:
        """What a member follows, by field name. `own` is what it has entered."""
        chosen = own.get("annex", self.entered.get("annex"))
        rests_on_2004 = code.startswith(("en1992-2004", "en1992-4"))
        annex = ANNEXES.get(str(chosen), NO_ANNEX) if rests_on_2004 else NO_ANNEX
        given: dict[str, Stored] = {**annex.values}
        if "alpha_cc" in own or "alpha_cc" in self.entered:  # a typed value holds in shear too
            given.pop("alpha_cc_shear", None)
        given |= self.entered
        return {
            name: given.get(key, default)
            for name, key, default in _inherited_fields(record)
            if key in given or key not in MATERIAL_KEYS
        }


@per_record
def _inherited_fields(record: type[Inputs]) -> list[tuple[str, str, Stored]]:
    fields = fields_of(record).items()
    return [(name, each.follows, each.default) for name, each in fields if each.is_inherited]
