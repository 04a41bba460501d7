"""ACI 318, 17.10: anchors in seismic design categories C to F."""

from shearkey.calc import Clause, Value, assumption
from shearkey.standards.aci318.anchor_design import AciSite
from shearkey.text import Text, _

CONCRETE_SHARE = 0.75
RULES = {
    "ductile": _("The anchor's steel yields first"),
    "yields": _("The attachment yields first"),
    "most": _("The most that the attachment passes on"),
    "overstrength": _("Eh is multiplied by Ω0"),
    "minor": _("Earthquake is at most 20 %"),
}
"""How the engineer has made the forces: 17.10.5.1 and 17.10.5.3; 17.10.6.1 and 17.10.6.3."""


def declaration(tension: Text, shear: Text) -> Clause:
    statement = _(
        "The designer declares the forces of earthquake cases as already amplified (ACI 318 "
        "17.10). Tension: {tension}. Shear: {shear}. The concrete is taken as cracked, and the "
        "anchors lie outside plastic hinges.",
        tension=tension,
        shear=shear,
    )
    return assumption(statement)


def reduced(site: AciSite, symbol: str, strength: Value) -> Value:
    """Breakout, pullout, blowout and bond in tension; never steel, bars or pryout."""
    title, clause = _("Design strength in an earthquake"), site.cite("17.10.5.4")
    return site.force(f"phi {symbol},eq", CONCRETE_SHARE * strength, title, clause)


def ductile_clause(site: AciSite) -> Clause:
    return site.cite("17.10.5.3")


def steel_ratio(site: AciSite, *, N_ua: Value, N_sa: Value) -> Value:
    title = _("Load over the steel's expected strength")
    return site.factor("r_s", N_ua / (1.2 * N_sa), title, ductile_clause(site))


def concrete_ratio(
    site: AciSite, name: Text, *, N_ua: Value, strength: Value, factors: float
) -> Value:
    """`factors` is what the nominal strength was multiplied by."""
    clause = ductile_clause(site)
    N_n = site.force("N_n", strength / factors, _("Nominal strength: {check}", check=name), clause)
    return site.factor("r_c", N_ua / N_n, _("Load over it"), clause)


def least_stretch(site: AciSite) -> Value:
    return 8 * site.anchor.d


def least_f_uta(site: AciSite) -> Value:
    """For a rod that is neither threaded throughout nor upset."""
    return 1.3 * site.anchor.f_yk
