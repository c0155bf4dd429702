"""Describe a text table and the lines around it as the objects of its label."""

from codecs import BOM_UTF8
from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.datafiles.contents import Contents, Paths, unique
from crosswalk.datafiles.limits import Extremes, Values
from crosswalk.datafiles.meanings import Subject
from crosswalk.datafiles.tables.claims import fitting_claims
from crosswalk.datafiles.tables.header import Columns
from crosswalk.datafiles.tables.pairing import Claim
from crosswalk.datafiles.tables.reading import Table
from crosswalk.datafiles.tables.types import UTF8, common_type, kind_of
from crosswalk.datafiles.variables import Statement
from crosswalk.pds4 import observational as label
from crosswalk.pds4.file_areas import Meaning, StreamText
from crosswalk.report import Assumed

_LINE_ENDS = {b"\r\n": "Carriage-Return Line-Feed", b"\n": "Line-Feed"}
_DELIMITERS = {b",": "Comma", b"\t": "Horizontal Tab", b";": "Semicolon", b"|": "Vertical Bar"}
_FROM_COMMENT = "The last comment above the rows has a word for each column, and is taken for their names."


class _Member(NamedTuple):
    """A field, or a group that repeats one."""

    positions: range
    subject: Subject


class _Slots(NamedTuple):
    """Where a group lies in a fixed-width row, counted from 0, and where its field lies in each repetition."""

    start: int
    stride: int
    inset: int
    """The field reaches from here to the end of its repetition, as NASA's parser expects."""


def describe_table(table: Table, contents: Contents) -> None:
    members = list(_members(table, fitting_claims(table, contents)))
    _add_times(table, contents)
    header, footer = table.rows.around()
    if header.removeprefix(BOM_UTF8):
        contents.paths.next("Header")
        length, standard = str(len(header)), _text_standard(header)
        contents.objects.append(
            label.Header(name="Header", offset="0", object_length=length, parsing_standard_id=standard)
        )
    contents.objects.append((_fixed_table if table.rows.spans else _delimited_table)(table, members, contents))
    if footer.strip():
        contents.objects.append(
            StreamText(
                offset=str(table.rows.stop),
                parsing_standard_id=_text_standard(footer),
                description="The lines below the table.",
                record_delimiter=_LINE_ENDS[table.lines.line_end],
            )
        )
    for warning in table.questions.warnings:
        contents.problems.add("warning", "decision", warning)


def _add_times(table: Table, contents: Contents) -> None:
    timeline = table.timeline
    contents.times = timeline.span
    if table.times and not table.times.is_stated and table.times.needs_order:
        contents.assume_times(f"The times are read from the columns as {table.times.clock}.")
    if timeline.impossible:
        message = (
            f"{timeline.impossible:,} of {timeline.rows:,} rows have no possible time, and do not count for the"
            f" start and stop. The first is row {timeline.first_impossible:,}."
        )
        contents.problems.add("warning", "impossible_times", message)


def _text_standard(text: bytes) -> str:
    return "7-Bit ASCII Text" if text.isascii() else "UTF-8 Text"


def _values(table: Table, positions: range) -> Values | None:
    if kind_of(common_type(table.types[positions.start : positions.stop])) == "text":
        return None
    surveys, extremes = table.surveys[positions.start : positions.stop], Extremes()
    extremes.include([value for survey in surveys if survey.extremes for value in survey.extremes.values])
    return Values(extremes, odd_cells=tuple(dict.fromkeys(cell for survey in surveys for cell in survey.odd_cells)))


def _members(table: Table, claims: list[Claim]) -> Iterator[_Member]:
    claim_at = {position: claim for claim in claims for position in claim.positions}
    done = 0
    for columns in table.columns:
        if columns.first < done:
            continue
        claim, member = claim_at.get(columns.first), _Member(columns.positions, Subject(columns.statement))
        if claim:
            member = _vector(table, claim, columns) or _claimed(claim, columns)
        if member.subject.statement.shape and table.rows.spans and not _slots(table, member.positions):
            yield from _components(member)
            done = member.positions.stop
            continue
        done = member.positions.stop
        title = f"Column {columns.first + 1}"
        yield member._replace(subject=member.subject._replace(statement=member.subject.statement._replace(title=title)))


def _components(vector: _Member) -> Iterator[_Member]:
    """Describe a header's vector as separate fields, because its columns are not at equal steps."""
    for index, position in enumerate(vector.positions):
        statement = vector.subject.statement._replace(shape=(), title=f"Column {position + 1}")
        note = f"It is value {index + 1} of {len(vector.positions)}."
        yield _Member(
            range(position, position + 1), vector.subject._replace(statement=statement, is_whole=False, layout=note)
        )


def _claimed(claim: Claim, columns: Columns) -> _Member:
    """Describe columns that hold a Parameter, or that hold a part of one that no group can hold."""
    parameter, component, note = claim.parameter, claim.component, ""
    if is_part := len(claim.positions) > len(columns.positions):
        index = claim.positions.index(columns.first)
        if len(parameter.components) == len(claim.positions):
            component = parameter.components[index]
        else:
            note = f"It is value {index + 1} of {len(claim.positions)}."
    subject = Subject(columns.statement, parameter.element, component and component.element, not is_part, note)
    return _Member(columns.positions, subject)


def _vector(table: Table, claim: Claim, first: Columns) -> _Member | None:
    """Make a group of adjacent columns of one kind, unit and fill, if one Parameter describes them all."""
    positions = range(first.first, first.first + len(claim.positions))
    statements = [columns.statement for columns in table.columns if columns.first in positions]
    if (
        len(statements) < 2
        or claim.positions != tuple(positions)
        or (table.rows.spans and not _slots(table, positions))
    ):
        return None
    if len({(statement.kind, statement.unit, statement.fill) for statement in statements}) > 1:
        return None
    if kind_of(common_type(table.types[positions.start : positions.stop])) != first.statement.kind:
        return None
    headings = [statement.name or statement.description for statement in statements]
    note = f"The file calls its columns {'; '.join(headings)}." if all(headings) else ""
    whole = Statement("", first.statement.kind, (len(positions),), unit=first.statement.unit, fill=first.statement.fill)
    return _Member(positions, Subject(whole, claim.parameter.element, layout=note))


def _slots(table: Table, positions: range) -> _Slots | None:
    """A group needs its columns at equal steps, and must not reach into its neighbours."""
    ends = [(0, 0), *table.rows.spans, (table.lines.longest - len(table.lines.line_end), 0)]
    (_, before), *spans, (after, _) = ends[positions.start : positions.stop + 2]
    for stride in (spans[1][1] - spans[0][1], spans[1][0] - spans[0][0]):
        first = min(start - index * stride for index, (start, _) in enumerate(spans))
        last = max(stop - index * stride for index, (_, stop) in enumerate(spans))
        if (start := max(before, last - stride)) <= min(first, after - len(spans) * stride):
            return _Slots(start, stride, first - start)
    return None


def _described(
    table: Table, members: list[_Member], kind: str, contents: Contents
) -> Iterator[tuple[_Member, dict[str, object], str]]:
    """Yield each member with the content of its field, and its number among the record's fields or its groups."""
    paths, meanings = Paths(f"{contents.paths.next(f'Table_{kind}')}/Record_{kind}"), list[tuple[Meaning, str]]()
    for member in members:
        depth = len(member.subject.statement.shape)
        tags = [*[f"Group_Field_{kind}"] * depth, f"Field_{kind}"]
        path = "/".join((paths.next(tags[0]), *tags[1:]))
        source = f"/Table/Column_{member.positions.start + 1}"
        meaning = contents.describe(member.subject, source, path, _values(table, member.positions))
        meanings.append((meaning, str(paths.counts[tags[0]])))
        if table.header.is_from_comment and member.subject.statement.name:
            contents.assumed.append(Assumed(output=0, path=f"{path}/name", value=meaning.name, reason=_FROM_COMMENT))
    names = unique(meaning.name for meaning, _ in meanings)
    for member, (meaning, number), name in zip(members, meanings, names, strict=True):
        content: dict[str, object] = {
            "name": name,
            "field_number": "1" if member.subject.statement.shape else number,
            "data_type": common_type(table.types[member.positions.start : member.positions.stop]),
            "unit": meaning.unit,
            "description": meaning.description,
            "special_constants": meaning.special_constants,
        }
        yield member, content, number


def _counts(members: list[_Member]) -> dict[str, str]:
    groups = sum(bool(member.subject.statement.shape) for member in members)
    return {"fields": str(len(members) - groups), "groups": str(groups)}


def _delimited_table(table: Table, members: list[_Member], contents: Contents) -> label.TableDelimited:
    written: list[label.FieldDelimited | label.GroupFieldDelimited] = []
    for member, content, number in _described(table, members, "Delimited", contents):
        inner: label.FieldDelimited | label.GroupFieldDelimited = label.FieldDelimited.model_validate(content)
        for depth, size in reversed(list(enumerate(member.subject.statement.shape))):
            holds_field = isinstance(inner, label.FieldDelimited)
            inner = label.GroupFieldDelimited(
                name=inner.name,
                group_number="1" if depth else number,
                repetitions=str(size),
                fields=str(int(holds_field)),
                groups=str(int(not holds_field)),
                members=[inner],
            )
        written.append(inner)
    return label.TableDelimited(
        name="Table",
        offset=str(table.rows.start),
        object_length=str(table.rows.stop - table.rows.start),
        records=str(table.lines.count),
        record_delimiter=_LINE_ENDS[table.lines.line_end],
        field_delimiter=_DELIMITERS[table.rows.delimiter],
        record_delimited=label.RecordDelimited.model_validate({**_counts(members), "members": written}),
    )


def _fixed_table(table: Table, members: list[_Member], contents: Contents) -> label.TableCharacter | label.TableBinary:
    """NASA's validate counts a Table_Character's records in characters, so one with UTF-8 is labelled as binary."""
    is_binary = UTF8 in table.types
    field_class = label.FieldBinary if is_binary else label.FieldCharacter
    group_class = label.GroupFieldBinary if is_binary else label.GroupFieldCharacter
    written: list[object] = []
    for member, content, number in _described(table, members, "Binary" if is_binary else "Character", contents):
        start, stop = table.rows.spans[member.positions.start]
        slots = _slots(table, member.positions) if member.subject.statement.shape else None
        location, length = (slots.inset, slots.stride - slots.inset) if slots else (start, stop - start)
        field = field_class.model_validate(
            {**content, "field_location": str(location + 1), "field_length": str(length)}
        )
        if slots:
            group = {"name": field.name, "group_number": number, "repetitions": str(len(member.positions))}
            place = {"group_location": str(slots.start + 1), "group_length": str(slots.stride * len(member.positions))}
            written.append(
                group_class.model_validate({**group, **place, "fields": "1", "groups": "0", "members": [field]})
            )
        else:
            written.append(field)
    record = {**_counts(members), "record_length": str(table.lines.longest), "members": written}
    common = {"name": "Table", "offset": str(table.rows.start), "records": str(table.lines.count)}
    if is_binary:
        return label.TableBinary.model_validate({**common, "record_binary": record})
    line_end = _LINE_ENDS[table.lines.line_end]
    return label.TableCharacter.model_validate({**common, "record_delimiter": line_end, "record_character": record})
