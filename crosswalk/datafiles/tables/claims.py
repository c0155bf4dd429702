"""Check the columns that Parameters claim against the table. A doubtful Parameter describes no column."""

from collections import Counter
from itertools import chain

from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.tables.pairing import Claim
from crosswalk.datafiles.tables.reading import Table
from crosswalk.datafiles.tables.times import part_named
from crosswalk.datafiles.tables.types import kind_of
from crosswalk.datafiles.variables import in_words

_MEASURED = ("Field", "Particle", "Wave")


def fitting_claims(table: Table, contents: Contents) -> list[Claim]:
    """Return the claims that fit the table and do not overlap."""
    claims = table.claims
    if doubt := _doubt_of_numbers(table):
        counted = [claim for claim in claims if claim.is_counted]
        claims = _without(claims, counted, f"The record and the file disagree on the columns: {doubt}.", contents)
    beyond = [claim for claim in claims if max(claim.positions) >= table.rows.width]
    claims = _without(claims, beyond, f"The file has only {table.rows.width} columns.", contents)
    for claim in list(claims):
        if misfit := _misfit(table, claim):
            claims = _without(claims, [claim], f"The record and the file disagree on the columns: {misfit}.", contents)
    claims = _sharing_components(claims)
    shared = _shared_columns(claims)
    rivals = [claim for claim in claims if not set(claim.positions).isdisjoint(shared)]
    reason = f"The record gives column {in_words([str(position + 1) for position in shared])} more than one meaning."
    return _without(claims, rivals, reason, contents)


def _shared_columns(claims: list[Claim]) -> list[int]:
    uses = Counter(position for claim in claims for position in claim.positions)
    return sorted(position for position, count in uses.items() if count > 1)


def _sharing_components(claims: list[Claim]) -> list[Claim]:
    """Two vectors may share a component, as GSE and GSM share X. If the units agree, the first vector describes it."""
    shared, taken, kept = set(_shared_columns(claims)), set[tuple[int, str]](), []
    for claim in claims:
        components = claim.parameter.components
        if shared.isdisjoint(claim.positions) or claim.component or len(components) != len(claim.positions):
            kept.append(claim)
            continue
        unit = claim.parameter.element.value("Units")
        parts = [
            claim._replace(component=component, positions=(position,))
            for position, component in zip(claim.positions, components, strict=True)
            if (position, unit) not in taken
        ]
        taken.update((position, unit) for position in claim.positions)
        kept += [claim] if len(parts) == len(components) or not parts else parts
    return kept


def _without(claims: list[Claim], refused: list[Claim], reason: str, contents: Contents) -> list[Claim]:
    for claim in refused:
        contents.refuse(claim.parameter, reason)
    if names := list(dict.fromkeys(claim.parameter.name for claim in refused)):
        contents.conflict(f"{reason} Left out of the label: {in_words(names)}.")
    return [claim for claim in claims if claim not in refused]


def _doubt_of_numbers(table: Table) -> str | None:
    """If one column number does not fit the file, none is used, since one column more or less shifts the rest."""
    if not any(claim.is_counted for claim in table.claims):
        return None
    keyed = [each for parameter in table.parameters for each in (parameter, *parameter.components)]
    count = 1 + max(chain(*(each.positions for each in keyed), *(claim.positions for claim in table.claims)))
    misplaced = next(filter(None, (_misplaced(table, claim) for claim in table.claims)), None)
    if count == table.rows.width and not misplaced:
        return None
    doubt = (
        f"the record counts {count}, and the file has {table.rows.width}" if count != table.rows.width else misplaced
    )
    answer = table.questions.stated("column_numbers")
    if not answer and not misplaced:
        # Columns are most often added at the end, but only the curator can tell.
        suggested = "fields" if 0.75 <= count / table.rows.width <= 1.25 else None
        answer = table.questions.ask("column_numbers", f"The record's column numbers are not used: {doubt}.", suggested)
    return None if answer == ("fields",) else doubt


def _misplaced(table: Table, claim: Claim) -> str | None:
    sought, first = claim.component or claim.parameter, claim.positions[0]
    if not claim.is_counted:
        if sought.positions in ((), claim.positions):
            return None
        return f"the record has {sought.name} as {sought.key}, and the file as column {first + 1}"
    if max(claim.positions) >= table.rows.width:
        return None
    heading = table.header.names()[first]
    parts = [part_named(name).partition("_")[0] for name in (heading, sought.name)]
    if parts[0] and parts[0] != parts[1] and (parts[1] or _is_measured(claim)) and len(claim.positions) == 1:
        return f"the record has {sought.name} as {sought.key}, and the file has {heading} there"
    return _wrong_kind(table, claim)


def _is_measured(claim: Claim) -> bool:
    element = claim.parameter.element
    return any(map(element.named, _MEASURED)) or element.value("Support/SupportQuantity") == "Positional"


def _misfit(table: Table, claim: Claim) -> str | None:
    sought, count = claim.component or claim.parameter, len(claim.positions)
    if (size := 1 if claim.component else sought.size) not in (None, count):
        return f"{sought.name} has {size} values in the record, and {count} in the file"
    for columns in table.columns:
        if (
            columns.statement.shape
            and set(columns.positions) & set(claim.positions)
            and tuple(columns.positions) != claim.positions
        ):
            return f"{sought.name} does not have the same columns as the file's {columns.statement.name}"
    return _wrong_kind(table, claim)


def _wrong_kind(table: Table, claim: Claim) -> str | None:
    for position in claim.positions if _is_measured(claim) else ():
        kind = kind_of(table.types[position])
        if kind == "time" or (kind == "text" and not table.surveys[position].has_values):
            held = "times" if kind == "time" else "text"
            return f"{claim.parameter.name} is a measurement, and column {position + 1} holds {held}"
    return None
