"""What the command line and `import shearkey` offer. Results are plain data, as `--json` prints."""

from shearkey.api.drawings import write_drawing, write_schedule
from shearkey.api.importing import write_import
from shearkey.api.members import check, compare, write_design, write_example, write_report
from shearkey.api.projects import member
from shearkey.api.research import evidence, methods
from shearkey.api.support import InputError

__all__ = [
    "InputError",
    "check",
    "compare",
    "evidence",
    "member",
    "methods",
    "write_design",
    "write_drawing",
    "write_example",
    "write_import",
    "write_report",
    "write_schedule",
]
