"""Report a data set's Parameters against the labels of the data files that hold them."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from crosswalk.bundles import source_copy
from crosswalk.delivery.archived import ArchivedFile
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.records.result import RecordResult
from crosswalk.report import Field, Output, Problem, ReportLine, Target

Held = tuple[Output, list[Field]]
"""A data file's label, and the fields of its data set that the label holds, with the label as output 0."""

_OUTDATED = "Some labels of its data files could not be made again, so they describe the record as it was before."


class HeldParameters:
    """Gathers what the data labels of a run hold, for the lines of their data sets."""

    def __init__(self, delivery: Delivery) -> None:
        self._delivery = delivery
        self._held: dict[str, list[Held]] = {file.data_set: [] for file in delivery.archived.values()}
        self._waiting: list[ReportEntry] = []

    def note(self, result: RecordResult, entry: ReportEntry) -> bool:
        """Returns True for a data set that has data files, since its line is complete only when they all are."""
        if (archived := result.archived) and archived.data_set:
            # A year of daily files mostly says the same, and only the first label to say it is reported.
            held, label = self._held.setdefault(archived.data_set, []), result.outputs[0]
            if not any(first["path"] < label["path"] and fields == archived.fields for first, fields in held):
                held.append((label, archived.fields))
        elif result.bundle_member and entry.id in self._held:
            self._waiting.append(entry)
            return True
        return False

    def amendments(self) -> Iterator[tuple[ReportEntry, Callable[[ReportLine], None]]]:
        staying: dict[str, list[ArchivedFile]] = {}
        for file in self._delivery.archived.values():
            staying.setdefault(file.data_set, []).append(file)
        for entry in self._waiting:
            yield entry, partial(self._amend, entry, staying.get(entry.id, []))

    def _amend(self, entry: ReportEntry, staying: list[ArchivedFile], line: ReportLine) -> None:
        """`staying` has the files whose labels remain from earlier runs."""
        held, labels = self._held[entry.id], {file.label for file in staying}
        if staying and source_copy.path_beside(entry.records[0]) in self._delivery.stage.paths:
            line["problems"].append(Problem(severity="warning", message=_OUTDATED, code="outdated"))
        elif staying and staying[0].collection:
            held = [*held, *(each for each in _held_in(staying[0].collection.line()) if each[0]["path"] in labels)]
        _with_held(line, held)


def _with_held(line: ReportLine, held: Iterable[Held]) -> None:
    """Report each of a data set's Parameters against the first label that holds it."""
    own = {field["path"]: field for field in line["fields"]}
    placed: dict[str, list[Field]] = {}
    absent: dict[str, Field] = {}
    for label, fields in sorted(held, key=lambda each: each[0]["path"]):
        new: dict[str, list[Field]] = {}
        for field in fields:
            if (parameter := _parameter_of(field)) == field["path"]:
                absent.setdefault(parameter, field)
            elif parameter not in placed:
                new.setdefault(parameter, []).append(_merged(field, len(line["outputs"]), own.get(field["path"])))
        if new:
            line["outputs"].append(label)
            placed |= new
    fields, pending = [], dict(placed)
    for field in line["fields"]:
        parameter = _parameter_of(field)
        fields += pending.pop(parameter, []) if parameter in placed else [absent.get(field["path"], field)]
    line["fields"] = fields


def _held_in(line: ReportLine) -> Iterator[Held]:
    """Read back what `_with_held` put into a line."""
    first = next((n for n, output in enumerate(line["outputs"]) if output["type"] == "Product_Bundle"), -1) + 1
    parameters = [field for field in line["fields"] if "/Parameter" in field["path"]]
    for index, label in enumerate(line["outputs"][first:] if first else (), first):
        held = {_parameter_of(field) for field in parameters if _targets_in(field, index)}
        fields = [
            field for field in parameters if field["path"] == _parameter_of(field) or _parameter_of(field) in held
        ]
        yield label, [_with_targets(field, _targets_in(field, index), 0) for field in fields]


def _parameter_of(field: Field) -> str:
    return "/".join(field["path"].split("/")[:4])


def _targets_in(field: Field, output: int) -> list[Target]:
    return [target for target in field.get("targets", ()) if target["output"] == output]


def _with_targets(field: Field, targets: list[Target], output: int) -> Field:
    copy = field.copy()
    if "targets" in copy:
        copy["targets"] = [Target(output=output, path=target["path"]) for target in targets]
    return copy


def _merged(field: Field, output: int, own: Field | None) -> Field:
    """The collection's label may hold a Parameter's field too."""
    if own and own.get("targets") and not field.get("targets"):
        return own
    merged = _with_targets(field, field.get("targets", []), output)
    if own and "targets" in merged:
        merged["targets"] += own.get("targets", ())
        if merged["status"] == "noted" and own["status"] in ("mapped", "approximated"):
            # The data label has only a note, but the collection's label has an element for it.
            return {**own, "targets": merged["targets"]}
    return merged
