"""An upload, and the run that was made from it."""

import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import BinaryIO, Self

import crosswalk
from crosswalk.delivery.storage.settings import Settings
from crosswalk.engine.overlay import Overlay
from crosswalk.reading.sources import Source
from crosswalk.report import REPORT_NAME
from crosswalk.run.revisit import Revisit

from ..request_options import ConversionOptions
from .run import Run


class MemoryRun(Run):
    def __init__(self, files: Mapping[str, bytes], sources: list[Source], overlay: Overlay, sheet: bytes) -> None:
        self.files = files
        """The files of the first conversion, before any answer."""
        self._sources = {source.name: source for source in sources}
        super().__init__(Revisit(files, sources, Settings(overlay)), sheet)
        self.decisions = self.sheet.decisions()

    def source(self, path: str) -> bytes:
        return self._sources[path].read()

    def _open_report(self) -> BinaryIO:
        return io.BytesIO(self.files[REPORT_NAME])


@dataclass(frozen=True)
class Submission:
    sources: tuple[Source, ...] = ()
    references: tuple[Source, ...] = ()
    options: ConversionOptions = field(default_factory=ConversionOptions)
    overlay: Overlay = ()
    choices: Overlay = ()
    decisions: Source | None = None
    run: MemoryRun | None = None
    """None until the upload is converted. An upload that met an error is kept without a run."""

    @property
    def size(self) -> int:
        files = self.run.files.values() if self.run else ()
        given = (*self.sources, *self.references, *self.overlay, *filter(None, [self.decisions]))
        return sum(map(len, files)) + sum(len(source.data or b"") for source in given)

    def unconverted(self) -> Self:
        """Return the upload without its run. The answers that were given on its pages become its decisions."""
        answered = self.run and self.run.steps and Source("decisions.csv", self.run.sheet.content())
        return replace(self, run=None, decisions=answered or self.decisions)

    def converted(self, overlay: Overlay, shared: tuple[Source, ...]) -> Self:
        """Convert the upload.

        The visitor's overlay, and then the visitor's choices, are added to the server's overlay. `shared` are the
        server's own records to look up.
        """
        own = _with_distinct_names((*shared, *self.sources, *self.references))[len(shared) :]
        sources, references = own[: len(self.sources)], [*own[len(self.sources) :], *shared]
        overlay = (*overlay, *self.overlay, *self.choices)
        conversion = crosswalk.convert(
            *sources,
            references=references,
            mappings=overlay,
            decisions=self.decisions,
            **self.options.model_dump(),
        )
        sheet = self.decisions.read_table() if self.decisions else b""
        return replace(self, run=MemoryRun(conversion.files, [*sources, *references], overlay, sheet))


def _with_distinct_names(sources: Iterable[Source]) -> list[Source]:
    """Give each source a name of its own.

    Uploaded files may share a name, and the report finds a source by its name alone.
    """
    named: dict[str, Source] = {}
    for number, source in enumerate(sources, 1):
        while source.name in named:
            source = replace(source, name=f"({number}) {source.name}")
        named[source.name] = source
    return list(named.values())
