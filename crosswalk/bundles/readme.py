"""A bundle's readme.txt."""

import textwrap
from collections.abc import Iterator, Sequence

from crosswalk.bundles.authors import each_once
from crosswalk.bundles.member import BundleMember
from crosswalk.checksums import md5_of
from crosswalk.models.values import Nil
from crosswalk.pds4.areas import IdentificationArea, People
from crosswalk.pds4.file_areas import File, StreamText
from crosswalk.pds4.products import FileAreaText

FILE_NAME = "readme.txt"
SIGNATURE = b"Written by crosswalk. Converting again replaces this file, unless this line is removed."

_WIDTH = 78


def readme_text(bundle: IdentificationArea, description: str, members: Sequence[BundleMember]) -> bytes:
    citation = bundle.citation_information
    lines = [*_heading(bundle.title, "="), f"LID: {bundle.logical_identifier}"]
    lines += [f"DOI: https://doi.org/{citation.doi}"] if citation and citation.doi else []
    lines += (
        _wrapped(f"Authors: {'; '.join(_names(citation.list_author))}") if citation and citation.list_author else []
    )
    lines += ["", *(line for paragraph in description.split("\n") for line in _wrapped(paragraph) or [""]), ""]
    lines += _heading("Collections", "-")
    for member in members:
        lines += [*_wrapped(member.title), f"  {member.lid}", *_time_span(member), ""]
    if contacts := list(_names([people for member in members for people in member.contributors], affiliated=True)):
        lines += [*_heading("Contacts", "-"), *(line for contact in contacts for line in _wrapped(contact)), ""]
    return "".join(f"{line}\r\n" for line in lines).encode() + SIGNATURE + b"\r\n"


def describe_readme(text: bytes) -> FileAreaText:
    has_crlf = b"\r\n" in text or b"\n" not in text
    return FileAreaText(
        file=File(file_name=FILE_NAME, file_size=str(len(text)), md5_checksum=md5_of(text)),
        stream_text=StreamText(
            offset="0",
            parsing_standard_id="UTF-8 Text",
            description="An introduction to the bundle.",
            record_delimiter="Carriage-Return Line-Feed" if has_crlf else "Line-Feed",
        ),
    )


def _heading(text: str, rule: str) -> list[str]:
    lines = _wrapped(text)
    return [*lines, rule * max(map(len, lines)), ""]


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, break_long_words=False, break_on_hyphens=False)


def _time_span(member: BundleMember) -> list[str]:
    times = member.context and member.context.time_coordinates
    if not times or isinstance(times.start_date_time, Nil):
        return []
    stop = "" if isinstance(times.stop_date_time, Nil) else f" to {times.stop_date_time}"
    return [f"  From {times.start_date_time}{stop}"]


def _names(lists: Sequence[People], *, affiliated: bool = False) -> Iterator[str]:
    persons, organizations = each_once(lists)
    for person in persons:
        places = [each.organization_name for each in person.affiliation] if affiliated else []
        yield ", ".join((f"{person.given_name} {person.family_name}", *places))
    yield from (organization.organization_name for organization in organizations)
