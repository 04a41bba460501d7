"""An office's template: a project file with a basis, a title block and units, but no members."""

from dataclasses import replace

from shearkey.project.model import Project, TitleBlock

_OF_THE_OFFICE = ("firm", "designed_by", "checked_by", "approved_by", "logo")


def _with_office(block: TitleBlock, source: TitleBlock) -> TitleBlock:
    given = {
        name: value for name, value in vars(source).items() if name in _OF_THE_OFFICE and value
    }
    return replace(block, **given)


def template_of(project: Project) -> Project:
    """Of the title block it keeps what belongs to the office, not to one job."""
    return replace(
        project,
        members=(),
        confirmed=(),
        title_block=_with_office(TitleBlock(), project.title_block),
    )


def under_template(project: Project, template: Project) -> Project:
    block = _with_office(project.title_block, template.title_block)
    return replace(project, basis=template.basis, units=template.units, title_block=block)
