"""Sets of values that the user has saved under a name, such as a product's approval."""

import json
from contextlib import suppress
from typing import Any

from shearkey.inputs import Values
from shearkey.project.disk import cannot_read, decode_text, read_bytes, write_bytes
from shearkey.project.values import encode_values
from shearkey.text import UserError, _
from shearkey_gui.state import preferences


class SavedPresets:
    """One JSON file for each list, with values as a project file holds them."""

    def __init__(self, element_id: str, record: type[Any], field: str) -> None:
        self._record = record
        self._path = preferences.data_folder() / "lists" / f"{element_id}-{field}.json"

    def entries(self) -> dict[str, Values]:
        stored = self._stored()
        if not stored:
            return {}
        from shearkey.project.values import decode_values

        try:
            return {name: decode_values(self._record, each, name) for name, each in stored.items()}
        except UserError as error:
            raise cannot_read(self._path, error.message) from error

    def save(self, name: str, values: Values) -> None:
        self._write({**self._stored(), name: encode_values(self._record, values)})

    def delete(self, name: str) -> None:
        self._write({other: each for other, each in self._stored().items() if other != name})

    def _stored(self) -> dict[str, object]:
        """A damaged file is an error, and so is never written over."""
        if not self._path.is_file():
            return {}
        with suppress(ValueError, RecursionError):
            if isinstance(stored := json.loads(decode_text(read_bytes(self._path))), dict):
                return stored
        raise cannot_read(self._path, _("It is damaged."))

    def _write(self, stored: dict[str, object]) -> None:
        with suppress(OSError):  # writing will say so
            self._path.parent.mkdir(parents=True, exist_ok=True)
        write_bytes(self._path, json.dumps(stored, indent=2, sort_keys=True).encode())
