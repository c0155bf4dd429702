"""A table's fields and a file's arrays as Parameters: their units, scaling and sizes."""

import re
from collections.abc import Iterator

from crosswalk.engine.draft import Branch
from crosswalk.engine.transform import Row, RuleInput, Transform, TransformFunction
from crosswalk.mapping.transforms.vocabularies import mention
from crosswalk.mapping.translation import Translation
from crosswalk.models.units import true_unit
from crosswalk.reading.element import Element


def _unit(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": true_unit(given["value"])})


def _scaling(given: RuleInput, _: Translation) -> Iterator[Row]:
    """Describe the scaling in words. UnitsConversion cannot hold it, since that leads to SI and has no offset."""
    steps = []
    if _differs(given["factor"], 1):
        steps.append(f"multiply the stored value by {given['factor']}")
    if _differs(given["offset"], 0):
        steps.append(f"add {given['offset']}")
    if steps:
        unit = true_unit(given.first_seen("unit"))
        result = f"the value in {unit}" if unit else "the physical value"
        yield Row({"value": f"The values are stored scaled: {', then '.join(steps)} to get {result}."})


def _differs(number: str, neutral: int) -> bool:
    try:
        return float(number) != neutral
    except ValueError:
        return bool(number)


def _array_size(given: RuleInput, _: Translation) -> Iterator[Row]:
    """Give an array's size without the axis that runs along the records, whose length differs from file to file."""
    axes = sorted(
        zip(given.seen("order"), given.seen("names"), given.seen("elements"), strict=False),
        key=lambda axis: axis[0].zfill(2),
    )
    if axes and _runs_along_records(*axes[0][1:], given.element, re.compile(given.argument("record_axis"), re.I)):
        del axes[0]
    if "column-major" in given.first_seen("layout"):
        axes.reverse()
    sizes = [elements for _, _, elements in axes]
    if sizes != ["1"]:
        yield Row({"value": " ".join(sizes)})


def _runs_along_records(name: str, elements: str, array: Element, of_time: re.Pattern[str]) -> bool:
    """Tell by the axis's name, or else by its being as long as the file's times. Labels call any axis `index`."""
    if of_time.search(name):
        return True
    times = [
        lengths[0]
        for sibling in (array.parent.children() if array.parent else ())
        if len(lengths := sibling.values("Axis_Array/elements")) == 1
        and of_time.search(sibling.value("name") or sibling.value("local_identifier"))
    ]
    return elements in times if times else name.casefold() == "index"


def _repetitions(given: RuleInput, _: Translation) -> Iterator[Row]:
    counts, group = list[str](), given.element.parent
    while group is not None:
        counts[:0] = group.values(given.argument("count"))
        group = group.parent
    yield Row({"value": " ".join(counts)})


def _frame(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Give the frame that a field mentions, except for a time, which is often named after the vector it goes with."""
    supports = given.output.children.get(given.output.shape.slots["Support"], ())
    terms = (
        term for node in supports if isinstance(node, Branch) for terms in node.children.values() for term in terms
    )
    if all(term.text != "Temporal" for term in terms):
        yield from mention(given, translation)


def _in_parts(form: str) -> TransformFunction:
    def read(given: RuleInput, _: Translation) -> Iterator[Row]:
        if match := re.fullmatch(form, given["value"]):
            yield Row(match.groupdict())

    return read


TRANSFORMS = {
    "unit": Transform(summary="A unit, unless it only says that there is none.", to_spase=_unit),
    "scaling": Transform(
        summary="A scaling factor and an offset in words.", to_spase=_scaling, parts="factor offset unit"
    ),
    "repetitions": Transform(
        summary="A field's size, from the `count` of each group around it.", to_spase=_repetitions, parts="count"
    ),
    "array_size": Transform(
        summary="The sizes of an array's axes, less the first if it, or an array of its length, matches `record_axis`.",
        to_spase=_array_size,
        parts="order names elements layout record_axis",
    ),
    "parameter_frame": Transform(
        summary="The coordinate system that a field's name or description mentions, unless the field is a time.",
        to_spase=_frame,
        parts=None,
        needs_vocabulary=True,
    ),
    "component": Transform(
        summary="A note such as `1: B_R [nT]`.",
        to_spase=_in_parts(r"(?P<index>[\d ]+): (?P<name>.+?)(?: \[(?P<unit>.+)\])?"),
        parts="index name unit",
    ),
    "range": Transform(
        summary="A note such as `5 to 4000 eV`.",
        to_spase=_in_parts(r"(?P<low>\S+) to (?P<high>\S+) (?P<unit>.+)"),
        parts="low high unit",
    ),
}
