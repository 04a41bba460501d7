"""What a verdict covers, and what the form says of where its values come from."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from shearkey.figures.palette import LIGHT
from shearkey.inputs import (
    FACTORS,
    Inputs,
    elsewhere,
    number,
    validate,
    values_of,
)
from shearkey.project.model import Project
from shearkey.project.starters import new_member
from shearkey.text import _, verbatim
from shearkey.units import MM, Display
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.form import Form


class Slab(Inputs):
    h: float = number("h", verbatim("Depth"), MM, 200, (50, 900))
    d: float | None = number(
        "d",
        verbatim("Own d"),
        MM,
        None,
        (50, 900),
        blank=_("none"),
        overrides=("h",),
        group=FACTORS,
    )
    elsewhere_punching: str | None = elsewhere(verbatim("Punching"))


def slab_form(qtbot):
    form, values = Form(Slab, "slab", _("Basis"), Display(), LIGHT), dict(values_of(Slab()))

    def show(changes):
        values.update(changes)
        inputs, problems = validate(Slab, "en", values, Display())
        form.show_entries(Entries(inputs, dict(values), problems, {}))

    qtbot.addWidget(form)
    form.edited.connect(lambda path, value: show({path[0]: value}))
    show({})
    form.show()
    return form, values


def test_a_tick_needs_its_reference(qtbot, user):
    form, values = slab_form(qtbot)
    line = form.line("elsewhere_punching")
    assert not line.reference.isVisible()
    line.tick.click()
    assert line.reference.isVisible() and "Say where" in line.problem
    user.type(line.reference, "Sheet 12")
    assert (values["elsewhere_punching"], line.problem) == ("Sheet 12", "")
    line.tick.click()
    assert values["elsewhere_punching"] is None


def test_an_override_greys_its_field_and_is_counted_on_a_closed_heading(qtbot, user):
    form, _values = slab_form(qtbot)
    user.type(form.editor(("d",)), "150")
    assert form.line("h").overridden == "Overridden by “Own d”"
    heading = form.line("d").parentWidget().heading
    heading.click()
    assert heading.text() == "Factors · 1 override"
    user.type(form.editor(("d",)), "")
    assert (form.line("h").overridden, heading.text()) == ("", "Factors")


def test_a_pass_with_reservations_is_not_green_and_says_why_everywhere(window):
    whole = replace(new_member("corbel"), name="Own", samples=frozenset())
    window.document.load(Project((new_member("corbel"), whole)))
    window.select("C1")
    reserved, plain = (mark for _name, mark in window.page.members.shown)
    assert "On sample loads" in reserved.reach and "sample" not in plain.reach
    assert reserved.colour(LIGHT) != plain.colour(LIGHT) == LIGHT.statuses[plain.status]
    assert window.page.verdict.mark == window.workspace.tab_marks["corbel"] == reserved
    tabs = window.workspace.tabs
    assert "On sample loads" in tabs.tabToolTip(tabs.currentIndex())
    window.set_language("pt-BR")
    assert "sample" not in window.page.verdict.mark.reach != ""


def test_one_click_on_the_banner_lists_the_reach(window, user):
    read = []
    user.will_answer(lambda dialog: (read.append(dialog.page.toPlainText()), dialog.reject()))
    QTest.mouseClick(window.page.verdict, Qt.MouseButton.LeftButton)
    assessment, text = window.results.outcome(window.member).assessment, window.display.text
    listed = [
        *assessment.result.warnings,
        *(answer.title for answer in assessment.answers),
        *(clause.statement for clause in assessment.to_verify),
        *assessment.element.not_covered,
    ]
    assert listed and all(
        " ".join(text(each).split()) in " ".join(read[0].split()) for each in listed
    )
    assert "Web width" in read[0], "a sample value"


def test_a_sample_is_marked_until_it_is_typed_or_accepted(window, user):
    user.type(window.field("h"), "650")
    assert window.field("b_w").property("sample") and not window.field("h").property("sample")
    window.trigger("accept")
    assert not window.field("b_w").property("sample") and not window.page.samples.isVisible()
    window.trigger("add")
    window.trigger("accept")
    assert "On sample loads" in window.page.verdict.mark.reach


def test_a_departure_shows_the_basis_and_one_click_follows_it_again(window, user):
    user.type(window.field("gamma_c"), "1.4")
    line = window.page.form.line("gamma_c")
    assert window.field("gamma_c").property("departs")
    assert line.follow_button.text() == "↺ Basis: 1.5"
    line.parentWidget().heading.click()
    assert line.parentWidget().heading.text() == "Factors · 1 departure"
    window.page.form.line("gamma_c").follow_button.click()
    assert window.field("gamma_c").text() == "1.5" and window.member.departures == []
