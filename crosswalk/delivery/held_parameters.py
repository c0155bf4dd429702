"""A data set's Parameters in its line of the report, once the labels of its data files hold them."""

from collections.abc import Iterable, Iterator

from crosswalk.report import Field, Output, ReportLine, Target

Held = tuple[Output, list[Field]]
"""A data file's label, and the fields of its data set that it holds, with itself as output 0."""


def with_held(line: ReportLine, held: Iterable[Held]) -> None:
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


def held_in(line: ReportLine) -> Iterator[Held]:
    """What `with_held` put into a line."""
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
    return merged
