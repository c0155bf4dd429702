"""Sets a record beside its outputs, and ties each entry of the report to its lines in the source and the outputs."""

from dataclasses import dataclass, field
from typing import NamedTuple

from crosswalk.coverage import WORST_FIRST
from crosswalk.errors import RecordError
from crosswalk.reading.records import read_document
from crosswalk.report import Assumed, Field, ReportLine, Target

from ..runs.run import Run, UnavailableError
from .panes import Listing, Pane

_FIELDS_SHOWN = 2000


class Place(NamedTuple):
    output: int
    path: str
    line: int | None


@dataclass
class Note:
    """A field of the source, or a value that was assumed. Fields are numbered as the report lists them."""

    number: int
    status: str
    entry: Field | Assumed
    source_line: int | None = None
    places: list[Place] = field(default_factory=list)


class Comparison:
    def __init__(self, run: Run, line: ReportLine) -> None:
        self.source = _source_pane(run, line)
        self.outputs = {index: _output_pane(run, line["outputs"][index]["path"]) for index in _outputs_named(line)}
        """A pane for each output that the report refers to, or the reason why that output cannot be shown."""
        self.fields = [self._field(number, entry) for number, entry in enumerate(line["fields"][:_FIELDS_SHOWN])]
        self.assumed = [
            Note(number, "assumed", entry, places=[self._place(number, entry)])
            for number, entry in enumerate(line["assumed"][:_FIELDS_SHOWN], len(self.fields))
        ]
        self.notes = [*self.fields, *self.assumed]
        gaps = (note for note in self.fields if note.status != "mapped")
        found = ((note, run.report.gaps.of_field(line["fields"][note.number])) for note in gaps)
        self.gaps = sorted(found, key=lambda pair: (pair[1].routine, WORST_FIRST.index(pair[1].status)))
        """Each field that is not mapped, with the run's gap that it belongs to. The real losses come first."""

    def _field(self, number: int, entry: Field) -> Note:
        line = self.source.place(number, entry["path"]) if isinstance(self.source, Pane) else None
        return Note(number, entry["status"], entry, line, [self._place(number, at) for at in entry.get("targets", ())])

    def _place(self, number: int, target: Target | Assumed) -> Place:
        pane = self.outputs[target["output"]]
        line = pane.place(number, target["path"]) if isinstance(pane, Pane) else None
        return Place(target["output"], target["path"], line)


def _outputs_named(line: ReportLine) -> list[int]:
    targets = (target["output"] for entry in line["fields"] for target in entry.get("targets", ()))
    return sorted({0, *targets, *(entry["output"] for entry in line["assumed"])})


def _source_pane(run: Run, line: ReportLine) -> Pane | str:
    source = line["source"]
    if source["standard"] == "data":
        return Listing(line["fields"])
    try:
        document = read_document(run.source(source["path"]))
    except UnavailableError as error:
        return str(error)
    except RecordError:
        return f"{source['path']} has changed since this run, and can no longer be read."
    pane = Pane(document.xml)
    is_same_record = any(record.id == (source["id"] or "") for record in document.records)
    if not is_same_record or not all(pane.has(entry["path"]) for entry in line["fields"]):
        return f"{source['path']} has changed since this run, so the report no longer fits it."
    return pane


def _output_pane(run: Run, path: str) -> Pane | str:
    try:
        return Pane(read_document(run.output(path)).xml)
    except UnavailableError as error:
        return str(error)
    except RecordError as error:
        return f"{path} cannot be shown: {error}."
