"""The overlay, decisions and references that a folder was converted with. The report has each record's options."""

import json
from dataclasses import dataclass
from os.path import isfile, join

from crosswalk.engine.overlay import Overlay
from crosswalk.errors import UsageError
from crosswalk.questions.decisions import Decision
from crosswalk.reading.sources import Source

SETTINGS_NAME = ".crosswalk.json"
FORMAT = 2
_READABLE = (1, FORMAT)
"""Format 1 listed every reference file, and had no `edited`."""


@dataclass(frozen=True)
class Settings:
    overlay: Overlay = ()
    """The overlay of the latest run."""
    decisions: tuple[Decision, ...] = ()
    """The decisions that have affected a record in the folder, and have not been withdrawn."""
    references: tuple[str, ...] = ()
    """The files and folders in which runs looked records up, as they were given."""
    edited: tuple[str, ...] = ()
    """The unprotected labels that were edited by hand, and that no run has replaced yet."""

    @property
    def overlay_texts(self) -> list[str]:
        return [(file.data or b"").decode(errors="surrogateescape") for file in self.overlay]

    def encoded(self) -> bytes:
        """Return the file's content, or nothing if there is nothing to keep.

        The overlay and the decisions are stored by content, so that their file names and layout change no byte.
        """
        stated = {
            "overlay": self.overlay_texts,
            "decisions": sorted((row.record, row.key, row.values) for row in self.decisions),
            "references": self.references,
            "edited": self.edited,
        }
        return json.dumps({"format": FORMAT, **stated}, indent=1).encode() + b"\n" if any(stated.values()) else b""

    @classmethod
    def in_folder(cls, folder: str) -> "Settings":
        """Read a folder's settings without reading the rest of the folder."""
        source = Source(join(folder, SETTINGS_NAME))
        return cls.decode(source.name, source.read_table()) if isfile(source.name) else cls()

    @classmethod
    def decode(cls, name: str, data: bytes) -> "Settings":
        try:
            stated = json.loads(data)
            if stated["format"] not in _READABLE:
                raise UsageError(f"{name}: format {stated['format']} needs a later version of crosswalk")
            overlay = (text.encode(errors="surrogateescape") for text in stated["overlay"])
            rows = enumerate(stated["decisions"], 1)
            return cls(
                tuple(Source(f"{name}, overlay file {number}", data) for number, data in enumerate(overlay, 1)),
                tuple(Decision(row, record, key, tuple(values)) for row, (record, key, values) in rows),
                tuple(map(str, stated["references"])),
                tuple(map(str, stated.get("edited", ()))),
            )
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise UsageError(f"{name}: the file is damaged; remove it, and convert again") from None
