"""Shearkey checks and sizes five concrete details.

The names in `__all__` are the public interface; every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from shearkey.version import __version__

if TYPE_CHECKING:
    from shearkey.api import (
        InputError,
        check,
        compare,
        evidence,
        member,
        methods,
        write_design,
        write_drawing,
        write_example,
        write_import,
        write_report,
        write_schedule,
    )
else:
    # The name is the public function's. A subpackage is bound here only when first imported.
    import_module("shearkey.member")
    del globals()["member"]

    def __getattr__(name: str) -> Any:
        """Importing any submodule runs this file, so the interface loads only when it is used."""
        if name not in __all__:
            raise AttributeError(f"module 'shearkey' has no attribute {name!r}")
        return getattr(import_module("shearkey.api"), name)


__all__ = [
    "InputError",
    "__version__",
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
