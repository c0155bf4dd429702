"""The result of a run."""

import io
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from crosswalk.bundles.layout import top_of
from crosswalk.delivery import manifests
from crosswalk.delivery.finishing.advice import Advice, advice_on
from crosswalk.delivery.finishing.previous import Previous, Versions
from crosswalk.delivery.model import Changes
from crosswalk.delivery.storage.report_entries import Key, ReportEntry, read_entries, report_of
from crosswalk.delivery.update import Update
from crosswalk.errors import UsageError
from crosswalk.identity.syntax import lid_kind
from crosswalk.mapping.context import Context
from crosswalk.report import REPORT_NAME, ReportLine
from crosswalk.run.summary import Summary


@dataclass(frozen=True)
class Conversion:
    """The result of a run. It covers this run's records, whatever else their folder holds."""

    files: Mapping[str, bytes]
    """Every file of the run by its path in the output folder: records, inventories, manifests and the report."""
    summary: Summary
    folder: Path | None
    """The output folder, if the files were written."""
    warnings: tuple[str, ...]
    """The warnings that concern no single record, such as a reference that could not be fetched."""
    changes: Changes = field(default_factory=Changes)
    versions: Versions | None = None
    """With `previous`, what is new, changed, unchanged and gone."""
    nasa_commands: tuple[tuple[str, ...], ...] = ()
    """For each bundle that was written to, the arguments with which NASA's validate checks it."""
    advice: tuple[Advice, ...] = ()
    """What a PDS node will still ask for in the archive bundles that the run wrote to."""
    _keys: tuple[Key, ...] = field(default=(), repr=False)

    @cached_property
    def report(self) -> list[ReportLine]:
        """A line for each source resource. For a large run, `lines` needs less memory."""
        return list(self.lines())

    def lines(self) -> Iterator[ReportLine]:
        try:
            with (self.folder / REPORT_NAME).open("rb") if self.folder else io.BytesIO(self.files[REPORT_NAME]) as file:
                found: dict[Key, list[ReportEntry]] = {}
                for entry in read_entries(file, REPORT_NAME):
                    found.setdefault(entry.key, []).append(entry)
                yield from (entry.line() for key in self._keys for entry in found.pop(key, ()))
        except OSError as error:
            raise UsageError(f"{error.filename}: {error.strerror}") from None


def conversion_of(
    update: Update,
    context: Context,
    summary: Summary,
    folder: Path | None,
    warnings: Iterable[str],
    previous: Previous | None = None,
) -> Conversion:
    """Build a run's result. `folder` is given if the files are written there, and not only kept in memory."""
    delivery, labels = update.delivery, update.delivery.labels()
    touched = set(map(top_of, update.paths))
    bundles = sorted(
        path for path, label in labels.items() if lid_kind(label.lid) == "bundle" and top_of(path) in touched
    )
    lists = [name for name in manifests.NAMES if delivery.has(name)]
    generated = [path for path, label in labels.items() if label.is_generated_collection and top_of(path) in touched]
    their_files = (file for path in (*bundles, *generated) for file, _ in labels[path].files)
    paths = [path for path in (*update.paths, *bundles, *generated, *their_files, *lists) if delivery.has(path)]
    files: Mapping[str, bytes]
    if folder:
        files = _Written(folder, [*paths, REPORT_NAME])
    else:
        data_files = {path for label in labels.values() if not label.owns_its_files for path, _ in label.files}
        files = {path: delivery.read(path) for path in paths if path not in data_files}
        files[REPORT_NAME] = b"".join(report_of(update.entries))
    incomplete = {top_of(path) for path, label in labels.items() if label.named > len(label.files)}
    commands = (
        manifests.nasa_command(
            str(folder), top, has_new_context=manifests.NEW_CONTEXT in lists, lacks_files=top in incomplete
        )
        for top in map(top_of, bundles if folder else ())
    )
    return Conversion(
        files,
        summary,
        folder,
        tuple(warnings),
        delivery.changes(),
        previous.versions(labels.values()) if previous else None,
        tuple(commands),
        tuple(advice_on(delivery, bundles, context.stated, summary.questions)),
        tuple(entry.key for entry in update.entries),
    )


class _Written(Mapping[str, bytes]):
    """The files of a run in a folder, read only when asked for."""

    def __init__(self, folder: Path, paths: list[str]) -> None:
        self._folder = folder
        self._paths = dict.fromkeys(paths)

    def __getitem__(self, path: str) -> bytes:
        if path not in self._paths:
            raise KeyError(path)
        return (self._folder / path).read_bytes()

    def __contains__(self, path: object) -> bool:
        return path in self._paths

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)
