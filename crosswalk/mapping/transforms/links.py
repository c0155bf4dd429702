"""URLs and DOIs. PDS4 cites a link in one line of text: [Label] Name: URL."""

import re
from collections.abc import Iterator
from urllib.parse import quote

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.syntax import split_id
from crosswalk.mapping.translation import Translation
from crosswalk.memo import remembering
from crosswalk.models.values import UnfitError, quoted
from crosswalk.reading.records import identifiers_at
from crosswalk.standards import SPASE_RECORD_SITE

_ADDRESS = r"spase://.+|[A-Za-z][A-Za-z0-9+]{1,15}://\S+|www\.\S+|mailto:\S+"
_CITATION = re.compile(rf"(?:(.+?): )??({_ADDRESS})")
_URL_IN_TEXT = re.compile(r"(?:https?|ftp)://[^\s<>\"]*[^\s<>\".,;)]")
_LABEL = re.compile(r"\[([A-Z][A-Za-z ]{1,20})\] ")
_DOI = re.compile(r"((?:https?://)?(?:dx\.|www\.)?doi\.org/|doi:\s*)?(10\.\d+/\S+)", re.IGNORECASE)
_USUAL_PREFIX = re.compile(r"|https?://(dx\.)?doi\.org/|doi:")
_DOI_SITE = "https://doi.org/"


@remembering
def _bare_doi(text: str) -> tuple[str, str | None] | None:
    match = _DOI.fullmatch(text)
    if match is None:
        return None
    return match[2], None if _USUAL_PREFIX.fullmatch(match[1] or "") else "The DOI's prefix is put in the usual form."


def _write_doi(given: RuleInput, _: Translation) -> Iterator[Row]:
    found = _bare_doi(given["value"])
    if found is None:
        raise UnfitError(f"{quoted(given['value'])} is not a DOI.")
    yield Row({"value": found[0]}, found[1])


def _read_doi(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for row in _write_doi(given, translation):
        yield Row({"value": f"{_DOI_SITE}{row.values['value']}"}, row.loss)


def _write_source_doi(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Cite a DOI as a source product. PDS4 types a source by its level, so the record must state one."""
    level = given.vocabulary.pds4_term(given.first_seen("level")).get("value", "").lower().replace(" ", "_")
    for row in _write_doi(given, translation) if level else ():
        parts = {**row.values, "id": f"doi:{row.values['value']}", "type": f"data_to_{level}_source_product"}
        yield Row(parts, "The DOI is that of a product which PDS already holds, so it is cited as this one's source.")


@remembering
def _name_and_url(citation: str) -> tuple[str, str] | None:
    match = _CITATION.fullmatch(citation)
    return match and (match[1] or "", match[2])


def _cite(name: str, url: str, label: str) -> Row:
    text = f"{name}: {url}" if name else url
    read_back = _name_and_url(text)
    if read_back is None:
        raise UnfitError(f"{quoted(url)} is not a URL.")
    loss = None
    if not label and _LABEL.match(text):
        text, loss = _LABEL.sub(r"(\1) ", text, count=1), "Square brackets mark a kind of link, so these become round."
    elif read_back != (name, url):
        loss = "The name and the URL share one line, and would not be told apart again."
    doi = _bare_doi(url)
    return Row({"text": f"[{label}] {text}" if label else text, "doi": doi and doi[0]}, loss)


def _is_citation(name: str, url: str) -> bool:
    """Tell whether a link was made from a literature reference, whose whole text became the link's name."""
    if not name or _name_and_url(name) or _LABEL.match(name):
        return False
    cited, doi = _URL_IN_TEXT.search(name), _bare_doi(url)
    return bool(doi and url == _DOI_SITE + doi[0]) or bool(cited and cited[0] == url)


def _write_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    url, losses = given["url"], {}
    if not url:
        raise UnfitError("The link has no URL.")
    if "://" not in url and (doi := _bare_doi(url)):
        url, losses = _DOI_SITE + doi[0], {"url": doi[1]} if doi[1] else {}
    elif "://" in url and not url.startswith("spase://") and len(url.split()) > 1:
        url, losses = "".join(quote(c) if c.isspace() else c for c in url), {"url": "Spaces in the URL were encoded."}
    if translation.facts["returning"] and not given.argument("label") and _is_citation(given["name"], url):
        doi = _bare_doi(url)
        yield Row({"text": given["name"], "doi": doi and doi[0]}, losses=losses)
        return
    row = _cite(given["name"], url, given.argument("label"))
    yield row._replace(losses=losses) if losses else row


def _read_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    text, label = given["text"], given.argument("label")
    marked = _LABEL.match(text)
    if label:
        if not marked or marked[1] != label:
            return
        text = text[marked.end() :]
    elif marked and translation.facts["returning"]:
        return
    doi = _bare_doi(given["doi"])
    if citation := _name_and_url(text):
        cited_doi = _bare_doi(citation[1])
        same_doi = doi and cited_doi and cited_doi[0] == doi[0]
        # In a record that came from a label, a link to a DOI is taken for a literature reference.
        is_ambiguous = not label and not translation.facts["returning"] and _is_citation(*citation)
        losses = {"text": "The name comes back as the text, and the address as the DOI."} if is_ambiguous else {}
        yield Row({"name": citation[0], "url": citation[1]}, losses=losses, unused=() if same_doi else ("doi",))
        return
    as_name = {"text": "The citation becomes the name of a link."}
    if doi:
        yield Row({"name": text, "url": _DOI_SITE + doi[0]}, losses=as_name | ({"doi": doi[1]} if doi[1] else {}))
    elif url := _URL_IN_TEXT.search(text):
        yield Row({"name": text, "url": url[0]}, losses=as_name, unused=("doi",))
    else:
        raise UnfitError("SPASE keeps a reference only as a link, and this one has no URL or DOI.")


def _write_resource_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Write a link to another SPASE resource, under its name if its record is among the inputs and references."""
    if not given["value"].startswith("spase://") and not _CITATION.fullmatch(given["value"]):
        raise UnfitError(f"{quoted(given['value'])} is not a SPASE identifier.")
    referent = translation.context.lids.referent(given["value"])
    yield _cite(referent.name.replace("://", ": ") if referent.found else "", referent.id, given.argument("label"))


def _read_resource_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for row in _read_link(given, translation):
        yield Row({"value": row.values["url"]})


def _repository_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    repository_id = given["value"]
    record, resource = translation.context.library.get(repository_id), split_id(repository_id)
    if resource is None:
        raise UnfitError(f"{quoted(repository_id)} is not a SPASE identifier.")
    name, url = " ".join(resource.path), f"{SPASE_RECORD_SITE}/{quote(repository_id.partition('://')[2])}.html"
    if record is None:
        translation.unresolved(
            f"{repository_id} has no record here, so the repository is cited by its page in the registry."
        )
    else:
        name = record.element.value("ResourceHeader/ResourceName") or name
        url = next(filter(_CITATION.fullmatch, identifiers_at(record.element, "AccessURL/URL")), url)
    yield _cite(name, url, given.argument("label"))


TRANSFORMS = {
    "doi": Transform(summary="A DOI: a URL in SPASE, bare in PDS4.", to_pds4=_write_doi, to_spase=_read_doi),
    "source_doi": Transform(
        summary="The DOI of a PDS product against a reference to that product as the source.",
        to_pds4=_write_source_doi,
        to_spase=_read_doi,
        parts="id type level",
        needs_vocabulary=True,
    ),
    "link": Transform(
        summary="A name and a URL as one line of text. `label` marks what kind of link it is.",
        to_pds4=_write_link,
        to_spase=_read_link,
        parts="name url text doi label",
    ),
    "resource_link": Transform(
        summary="A SPASE ID as such a line, for resources that PDS4 cannot refer to by LID.",
        to_pds4=_write_resource_link,
        to_spase=_read_resource_link,
        parts="value text label",
    ),
    "repository_link": Transform(
        summary="A repository's name and home page, from its record.", to_pds4=_repository_link, parts="text label"
    ),
}
