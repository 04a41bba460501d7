"""What the corbel's lists offer."""

from shearkey.text import _, verbatim

JOINTS = {
    "monolithic": _("Monolithic"),
    "keyed": _("Keyed joint"),
    "rough": _("Rough joint"),
    "smooth": _("Smooth joint"),
    "very-smooth": _("Formed joint"),
    "steel": _("Steel with studs"),
}
BEARINGS = {
    "elastomer": _("Plain elastomeric pad"),
    "laminated": _("Laminated elastomeric pad"),
    "ptfe": _("PTFE pad"),
    "steel": _("Unwelded steel plates"),
    "concrete-steel": _("Concrete on steel plate"),
    "mortar": _("Mortar bed"),
    "dry": _("Dry joint"),
    "restrained": _("Welded or grouted"),
    "analysed": _("H from analysis"),
}
PRODUCTION = {
    "in-place": _("Cast in place"),
    "precast": _("Precast"),
    "factory": _("Factory-made"),
}
PLOTTED_LAWS = {
    "machado-pimenta-ultimate": _("Machado–Pimenta, mean"),
    "machado-pimenta-design": _("Machado–Pimenta, design"),
    "walraven-1987-mean": _("Walraven, mean"),
    "walraven-1987-characteristic": _("Walraven, 5 % fractile"),
    "shear-friction-classic": _("Classical shear friction"),
    "aci318-95": verbatim("ACI 318-95"),
    "mattock-1976": verbatim("Mattock (1976)"),
    "hermansen-cowan-1974": verbatim("Hermansen–Cowan (1974)"),
    "nbr9062-1985": verbatim("NBR 9062:1985"),
}
FRONTS = {"welded": _("Welded cross bar"), "loops": _("Horizontal loops")}
BONDS = {"by-depth": _("From the depth"), "good": _("Good bond"), "poor": _("Poor bond")}
BRAZILIAN_FACTORS = {
    "NBR 6118": {"gamma_c_nbr": 1.4, "gamma_s_nbr": 1.15},
    "NBR 9062 8.1": {"gamma_c_nbr": 1.3, "gamma_s_nbr": 1.1},
}
SOFT_PADS = ("elastomer", "laminated")
PADS = (*SOFT_PADS, "ptfe")
CARRIED = {
    "beam": _("Precast beam"),
    "rib": _("Precast ribs or purlin"),
    "floor": _("Precast floor, along a ledge"),
    "other": _("Steel, or cast in place"),
    "not-given": _("Not given"),
}
