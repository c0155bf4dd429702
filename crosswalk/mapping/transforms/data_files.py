"""Data files: their names, addresses, formats and sizes."""

import re
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from mimetypes import MimeTypes
from urllib.parse import quote, unquote

from anyascii import anyascii

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.engine.vocabulary import Pair
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError

_EXTENSION = re.compile(r"\.([A-Za-z0-9]{1,8})(?:\.(?:gz|bz2|z|zip))?$", re.IGNORECASE)


def name_in_url(url: str) -> str:
    return unquote(re.split(r"[?#]", url.partition("://")[2] or url)[0].partition("/")[2].rpartition("/")[2])


def _extension(name: str) -> str:
    match = _EXTENSION.search(name)
    return match[1].lower() if match else ""


def _formats(given: RuleInput, translation: Translation) -> list[Pair]:
    """The formats that the record states, or else its parent."""
    parent = translation.context.library.get(given.first_seen("parent"))
    names = given.seen("formats") or (parent.element.values("AccessInformation/Format") if parent else [])
    pairs = (given.vocabulary.find({"value": name}, "pds4") for name in dict.fromkeys(names))
    return [pair for pair in pairs if pair and "pds4" in pair.terms]


def _file_name(given: RuleInput, translation: Translation) -> Iterator[Row]:
    found = name_in_url(given["value"])
    name = re.sub(r"[^\w.-]+", "_", anyascii(found or translation.facts["short_name"]), flags=re.ASCII).strip("_.-")[
        -200:
    ]
    name = name.lstrip("_.-") or "file"
    if not _EXTENSION.search(name):
        usual = [extension for pair in _formats(given, translation) for extension in pair.entry.get("extensions", ())]
        name += f".{usual[0] if usual else 'dat'}"
    assumed = {} if name == found else {"value": "The URL does not end in a file name that PDS4 allows."}
    yield Row({"value": name}, "The file's name is the end of its URL.", assumed=assumed)


def _file_format(given: RuleInput, translation: Translation) -> Iterator[Row]:
    by_name = given.vocabulary.by_extension(_extension(name_in_url(given["value"])))
    stated = _formats(given, translation)
    if by_name and "pds4" in by_name.terms:
        family = by_name.terms["spase"]["value"]
        finer = [pair for pair in stated if pair.terms["spase"]["value"].startswith(family)]
        yield Row((finer[0] if len(finer) == 1 else by_name).terms["pds4"])
    elif len(stated) == 1:
        yield Row(stated[0].terms["pds4"])


def _object_format(given: RuleInput, _: Translation) -> Iterator[Row]:
    """A header's standard covers the whole file (CDF, FITS), unless it is only text about the data that follows."""
    objects = [child for child in given.element.children() if child.name != "File"]
    of_headers, of_data = list[str](), list[str]()
    for data_object in objects:
        standard = data_object.value("parsing_standard_id") or data_object.value("encoding_standard_id")
        pairs = (given.vocabulary.find({"value": name}, "spase") for name in (standard, data_object.name))
        if pair := next((pair for pair in pairs if pair and "spase" in pair.terms), None):
            (of_headers if data_object.name.endswith("Header") else of_data).append(pair.terms["spase"]["value"])
    whole_file = [name for name in of_headers if not name.startswith(("Text", "CSV"))]
    for name in (whole_file or of_data or of_headers)[:1]:
        yield Row({"value": name})


def _file_url(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if folder := translation.facts["folder_url"]:
        yield Row(
            {"value": folder + quote(given.first_seen("folder") + given["value"])}, "The name ends the file's URL."
        )


def _mime_type(given: RuleInput, _: Translation) -> Iterator[Row]:
    # A new MimeTypes reads no file of this machine, so every machine gives the same answer.
    yield Row({"value": MimeTypes().types_map[True].get(f".{_extension(given['value'])}")})


def _write_size(given: RuleInput, _: Translation) -> Iterator[Row]:
    quantity = given["quantity"] or given["bytes"]
    if given["units"].lower() not in ("byte", "bytes", "b") and (given["units"] or not given["bytes"]):
        raise UnfitError("PDS4 takes a size only in exact bytes; a rounded one would fail validation.")
    try:
        number = Decimal(quantity)
        size = str(int(number)) if 0 <= number < 2**63 and number == number.to_integral_value() else None
    except InvalidOperation:
        size = None
    if size is None:
        raise UnfitError("The size is not a whole number of bytes.")
    losses = {"bytes": "SPASE now calls this Quantity."}
    if size != quantity:
        losses["quantity"] = "The size is written as a whole number."
    if given["units"] != given.argument("unit"):
        losses["units"] = f"The unit comes back as {given.argument('unit')}."
    yield Row({"value": size}, losses=losses, unused=("bytes",) if given["quantity"] else ())


def _read_size(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"quantity": given["value"], "units": given.argument("unit")})


TRANSFORMS = {
    "file_name": Transform(
        summary="A legal file name from the end of a URL.",
        to_pds4=_file_name,
        parts="parent formats",
        needs_vocabulary=True,
    ),
    "file_format": Transform(
        summary="A file's format, from its name and the formats that it or its parent states.",
        to_pds4=_file_format,
        parts="parent formats",
        needs_vocabulary=True,
    ),
    "object_format": Transform(
        summary="A file's format, from the classes and standards of the objects in it.",
        to_spase=_object_format,
        needs_vocabulary=True,
    ),
    "file_url": Transform(summary="A file's address below --base-url.", to_spase=_file_url, parts="folder"),
    "mime_type": Transform(summary="The media type that a file's name suggests.", to_spase=_mime_type),
    "size": Transform(
        summary="A quantity with its unit against a number of bytes.",
        to_pds4=_write_size,
        to_spase=_read_size,
        parts="quantity bytes units unit",
    ),
}
