"""What a visitor sent from a page, and the run that came of it."""

import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import BinaryIO, Self

import crosswalk
from crosswalk.engine.overlay import Overlay
from crosswalk.reading.sources import Source
from crosswalk.report import REPORT_NAME

from ..parameters import ConversionOptions
from .run import Run


class MemoryRun(Run):
    def __init__(self, files: Mapping[str, bytes], sources: Iterable[Source]) -> None:
        self.files = files
        self._sources = {source.name: source for source in sources}
        super().__init__(REPORT_NAME)

    def source(self, path: str) -> bytes:
        return self._sources[path].read()

    def output(self, path: str) -> bytes:
        return self.files[path]

    def _open_report(self) -> BinaryIO:
        return io.BytesIO(self.files[REPORT_NAME])


@dataclass(frozen=True)
class Submission:
    sources: tuple[Source, ...] = ()
    references: tuple[Source, ...] = ()
    options: ConversionOptions = field(default_factory=ConversionOptions)
    choices: Overlay = ()
    run: MemoryRun | None = None
    """None until it is converted; input that met an error is kept without one."""

    @property
    def size(self) -> int:
        files = self.run.files.values() if self.run else ()
        return sum(map(len, files)) + sum(len(source.data or b"") for source in (*self.sources, *self.references))

    def converted(self, overlay: Overlay) -> Self:
        """With the visitor's choices laid over the server's overlay."""
        sources = _with_distinct_names(self.sources)
        references = _with_distinct_names((*sources, *self.references))[len(sources) :]
        conversion = crosswalk.convert(
            *sources, references=references, mappings=(*overlay, *self.choices), **self.options.model_dump()
        )
        return replace(self, run=MemoryRun(conversion.files, (*sources, *references)))


def _with_distinct_names(sources: Iterable[Source]) -> list[Source]:
    """A browser sends no folders, so two files may share a name, which is all that leads from a report to a source."""
    named: dict[str, Source] = {}
    for number, source in enumerate(sources, 1):
        while source.name in named:
            source = replace(source, name=f"({number}) {source.name}")
        named[source.name] = source
    return list(named.values())
