"""A text table and the lines around it as the objects of its label."""

from codecs import BOM_UTF8
from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from crosswalk.datafiles.contents import Contents, Paths, unique
from crosswalk.datafiles.meanings import Subject
from crosswalk.datafiles.tables.pairing import Claim, pair_columns
from crosswalk.datafiles.tables.reading import Columns, Table, common_type, kind_of
from crosswalk.datafiles.tables.times import time_span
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
    length: int


def describe_table(table: Table, contents: Contents) -> None:
    claims = pair_columns(table, contents)
    contents.times = time_span(table, _time_names(table, claims))
    if table.header.removeprefix(BOM_UTF8):
        contents.paths.next("Header")
        length, standard = str(len(table.header)), _text_standard(table.header)
        contents.objects.append(
            label.Header(name="Header", offset="0", object_length=length, parsing_standard_id=standard)
        )
    members = list(_members(table, claims))
    contents.objects.append((_fixed_table if table.rows.spans else _delimited_table)(table, members, contents))
    if table.footer.strip():
        contents.objects.append(
            StreamText(
                offset=str(table.rows.stop),
                parsing_standard_id=_text_standard(table.footer),
                description="The lines below the table.",
                record_delimiter=_LINE_ENDS[table.line_end],
            )
        )


def _text_standard(text: bytes) -> str:
    return "7-Bit ASCII Text" if text.isascii() else "UTF-8 Text"


def _time_names(table: Table, claims: list[Claim]) -> list[str]:
    """What the record calls each column, or else the file."""
    names = [each.statement.name or each.statement.description for each in table.columns for _ in each.positions]
    for claim in claims:
        sought = claim.component or claim.parameter
        parts = sought.components or (sought,)
        for position, part in zip(claim.positions, parts, strict=False) if len(parts) == len(claim.positions) else ():
            names[position] = part.name if claim.is_counted else names[position]
    return names


def _members(table: Table, claims: list[Claim]) -> Iterator[_Member]:
    claim_at = {position: claim for claim in claims for position in claim.positions}
    done = 0
    for columns in table.columns:
        if columns.first < done:
            continue
        claim, member = claim_at.get(columns.first), _Member(columns.positions, Subject(columns.statement))
        if claim:
            member = _vector(table, claim, columns) or _claimed(claim, columns)
        done = member.positions.stop
        title = f"Column {columns.first + 1}"
        yield member._replace(subject=member.subject._replace(statement=member.subject.statement._replace(title=title)))


def _claimed(claim: Claim, columns: Columns) -> _Member:
    """Columns that are a Parameter, or a part of one that no group can hold."""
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
    """A run of like columns that one Parameter describes."""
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
    ends = [(0, 0), *table.rows.spans, (table.rows.length, 0)]
    (_, before), *spans, (after, _) = ends[positions.start : positions.stop + 2]
    for stride in (spans[1][1] - spans[0][1], spans[1][0] - spans[0][0]):
        first = min(start - index * stride for index, (start, _) in enumerate(spans))
        last = max(stop - index * stride for index, (_, stop) in enumerate(spans))
        if (start := max(before, last - stride)) <= min(first, after - len(spans) * stride):
            return _Slots(start, stride, first - start, last - first)
    return None


def _described(
    table: Table, members: list[_Member], kind: str, contents: Contents
) -> Iterator[tuple[_Member, dict[str, object], str]]:
    """Each member with what its field says, and its number among the record's fields or among its groups."""
    paths, meanings = Paths(f"{contents.paths.next(f'Table_{kind}')}/Record_{kind}"), list[tuple[Meaning, str]]()
    for member in members:
        depth = len(member.subject.statement.shape)
        tags = [*[f"Group_Field_{kind}"] * depth, f"Field_{kind}"]
        path = "/".join((paths.next(tags[0]), *tags[1:]))
        meaning = contents.describe(member.subject, f"/Table/Column_{member.positions.start + 1}", path)
        meanings.append((meaning, str(paths.counts[tags[0]])))
        if table.has_names_from_comment and member.subject.statement.name:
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
        records=str(table.count),
        record_delimiter=_LINE_ENDS[table.line_end],
        field_delimiter=_DELIMITERS[table.rows.delimiter],
        record_delimited=label.RecordDelimited.model_validate({**_counts(members), "members": written}),
    )


def _fixed_table(table: Table, members: list[_Member], contents: Contents) -> label.TableCharacter:
    written: list[label.FieldCharacter | label.GroupFieldCharacter] = []
    for member, content, number in _described(table, members, "Character", contents):
        start, stop = table.rows.spans[member.positions.start]
        slots = _slots(table, member.positions) if member.subject.statement.shape else None
        location, length = (slots.inset, slots.length) if slots else (start, stop - start)
        field = label.FieldCharacter.model_validate(
            {**content, "field_location": str(location + 1), "field_length": str(length)}
        )
        repetitions = prod(member.subject.statement.shape)
        written.append(
            label.GroupFieldCharacter(
                name=field.name,
                group_number=number,
                repetitions=str(repetitions),
                fields="1",
                groups="0",
                group_location=str(slots.start + 1),
                group_length=str(slots.stride * repetitions),
                members=[field],
            )
            if slots
            else field
        )
    record = {**_counts(members), "record_length": str(table.rows.length + len(table.line_end)), "members": written}
    return label.TableCharacter(
        name="Table",
        offset=str(table.rows.start),
        records=str(table.count),
        record_delimiter=_LINE_ENDS[table.line_end],
        record_character=label.RecordCharacter.model_validate(record),
    )
