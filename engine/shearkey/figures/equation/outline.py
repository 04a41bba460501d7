"""The order in which an engineer writes working down, and the lines that only repeat a formula."""

from collections.abc import Hashable, Iterable, Sequence

from shearkey.calc import Step
from shearkey.calc.expression import Branch, Expr, Operation
from shearkey.calc.place import unplaced
from shearkey.figures.equation.working import operands_of
from shearkey.text import Text


def headings_of(steps: Sequence[Step]) -> dict[int, Text]:
    """By the id of each step that has one. A step without one goes where it is first needed."""
    headings = {id(step): step.heading for step in steps if step.heading}
    listed = set(map(id, steps))
    for step in sorted(steps, key=lambda step: step.order):
        pending = [step] if step.heading else []
        while pending:
            for operand in operands_of(pending.pop()):
                if id(operand) in listed and id(operand) not in headings and step.heading:
                    headings[id(operand)] = step.heading
                    pending.append(operand)
    return headings


def under_headings(steps: Iterable[Step]) -> list[tuple[Text | None, list[Step]]]:
    """Each heading after those that it rests on, as far as may be; last, the steps under none."""
    lines = [step for step in steps if not step.is_input]
    headings, groups = headings_of(lines), dict[Text, list[Step]]()
    for step in lines:
        if heading := headings.get(id(step)):
            groups.setdefault(heading, []).append(step)
    needs = {
        heading: [headings.get(id(each)) for step in group for each in operands_of(step)]
        for heading, group in groups.items()
    }
    ordered: list[tuple[Text | None, list[Step]]] = []
    while groups:
        first = min(groups, key=lambda h: sum(n != h and n in groups for n in needs[h]))
        ordered.append((first, groups.pop(first)))
    return [*ordered, (None, [step for step in lines if id(step) not in headings])]


def formula_key(step: Step) -> Hashable:
    """Equal for the same formula of the same quantities, at whatever place and with whatever
    numbers."""
    return _name(step), step.unit, step.clause, step.formula is not None and _shape(step.formula)


def _name(step: Step) -> Hashable:
    return _wording(unplaced(step.description)[0])


def _wording(text: Text) -> Hashable:
    values = (value for _name, value in text.values if isinstance(value, str | int | Text))
    return text.template, *(_wording(v) if isinstance(v, Text) else v for v in values)


def _shape(expression: Expr) -> Hashable:
    if isinstance(expression, Step):
        return _name(expression)
    if isinstance(expression, Operation):
        return expression.name, *map(_shape, expression.operands)
    if isinstance(expression, Branch):
        return _shape(expression.chosen), *(fact.sign for fact in expression.facts)
    return float(expression.value)
