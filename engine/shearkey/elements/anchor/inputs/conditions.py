"""When a field is shown."""

from shearkey.member.code_inputs import When, under

ACI_25 = under("aci318-25")


def chosen(name: str, *options: str) -> When:
    return lambda inputs: getattr(inputs, name) in options


def ticked(name: str) -> When:
    return lambda inputs: bool(getattr(inputs, name))


def all_of(*conditions: When) -> When:
    return lambda inputs: all(condition(inputs) for condition in conditions)


def any_of(*conditions: When) -> When:
    return lambda inputs: any(condition(inputs) for condition in conditions)


def of_type(*types: str) -> When:
    return chosen("anchor_type", *types)


HEADED = of_type("headed", "welded-stud")
CAST_IN = of_type("headed", "welded-stud", "hooked")
POST_INSTALLED = of_type("mechanical", "bonded")
MECHANICAL = of_type("mechanical")
BONDED = of_type("bonded")
UNDERCUT = all_of(MECHANICAL, chosen("mechanism", "undercut"))
NOT_A_STUD = of_type("headed", "hooked", "mechanical", "bonded")
BEARS = chosen("mounting", "flush", "embedded", "grout")
HAS_PROFILE = chosen("attachment", "i-section", "channel", "box", "tube", "flat")
