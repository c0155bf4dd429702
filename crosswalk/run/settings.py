"""What a folder was converted with, beyond the options that its report gives for each record."""

import json
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from os.path import abspath, isfile, join

from crosswalk.engine.overlay import Overlay
from crosswalk.errors import UsageError
from crosswalk.questions.decisions import Decision
from crosswalk.reading.sources import Source
from crosswalk.run.folder_contents import Contents

SETTINGS_NAME = ".crosswalk.json"
FORMAT = 1


def file_of(name: str) -> str:
    """The file that holds the source of this name: itself, or a zip."""
    start, suffix, _ = name.partition(".zip/")
    return f"{start}.zip" if suffix and isfile(f"{start}.zip") else name


@dataclass(frozen=True)
class Settings:
    """They tell nothing of how the records were shared out among runs."""

    overlay: Overlay = ()
    """The latest run's."""
    decisions: tuple[Decision, ...] = ()
    """Those of the latest run's that any run has applied."""
    references: tuple[str, ...] = ()
    """The files that any run had at hand, and that have no line in the report."""

    def after(
        self, earlier: "Settings", applied: Collection[int], at_hand: Iterable[Source], reported: Iterable[str]
    ) -> "Settings":
        """A run's settings, as the folder keeps them."""
        files = (source.name for source in at_hand if source.data is None or file_of(source.name) != source.name)
        names = {abspath(name): name for name in (*earlier.references, *files)}
        for name in reported:
            names.pop(abspath(name), None)
        subjects = {row.subject for row in earlier.decisions}
        decisions = tuple(row for row in self.decisions if row.row in applied or row.subject in subjects)
        return replace(self, decisions=decisions, references=tuple(sorted(names.values())))

    @property
    def overlay_texts(self) -> list[str]:
        return [(file.data or b"").decode(errors="surrogateescape") for file in self.overlay]

    def save(self, contents: Contents) -> None:
        """Overlay and decisions are kept by content, so where they lay and how they were spelt changes nothing."""
        stated = {
            "overlay": self.overlay_texts,
            "decisions": sorted((row.record, row.key, row.values) for row in self.decisions),
            "references": self.references,
        }
        if any(stated.values()):
            contents.put(SETTINGS_NAME, json.dumps({"format": FORMAT, **stated}, indent=1).encode() + b"\n")
        else:
            contents.discard(SETTINGS_NAME)

    @classmethod
    def of(cls, contents: Contents) -> "Settings":
        """A folder has the file only if there is something to keep in it."""
        if not contents.has(SETTINGS_NAME):
            return cls()
        return cls._read(contents.shown(SETTINGS_NAME), contents.read(SETTINGS_NAME))

    @classmethod
    def in_folder(cls, folder: str) -> "Settings":
        """Without reading the rest of the folder."""
        source = Source(join(folder, SETTINGS_NAME))
        return cls._read(source.name, source.read_table()) if isfile(source.name) else cls()

    @classmethod
    def _read(cls, name: str, data: bytes) -> "Settings":
        try:
            stated = json.loads(data)
            if stated["format"] != FORMAT:
                raise UsageError(f"{name}: format {stated['format']} needs a later version of crosswalk")
            overlay = (text.encode(errors="surrogateescape") for text in stated["overlay"])
            rows = enumerate(stated["decisions"], 1)
            return cls(
                tuple(Source(f"{name}, overlay file {number}", data) for number, data in enumerate(overlay, 1)),
                tuple(Decision(row, record, key, tuple(values)) for row, (record, key, values) in rows),
                tuple(map(str, stated["references"])),
            )
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise UsageError(f"{name}: not as crosswalk wrote it; remove it, and convert again") from None
