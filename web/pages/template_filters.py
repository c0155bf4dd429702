"""The filters and functions that the templates use."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, get_args

from flask import Blueprint, g, request
from flask.sansio.blueprints import BlueprintSetupState
from markupsafe import Markup, escape

from crosswalk.coverage import WORST_FIRST
from crosswalk.engine.vocabulary import Term
from crosswalk.identity.syntax import in_archive, last_part
from crosswalk.models.values import shortened
from crosswalk.project.file import FILE_NAME
from crosswalk.project.file import schema as project_schema
from crosswalk.reading.sources import INVENTORY_SUFFIXES, RECORD_SUFFIXES
from crosswalk.report import FieldStatus, Status
from crosswalk.standards import STANDARD_NAMES, other
from crosswalk.version import __version__

from ..configuration import configuration
from ..limits import REQUEST_BYTES
from ..request_options import FIELD_TITLES, ConversionOptions
from .lists import kept_parameters, url_with
from .stated_facts import TITLES

blueprint = Blueprint("template_filters", __name__)

_FLAG = re.compile(r"(?<![\w-])--([a-z][a-z-]*[a-z])")


class Segment(NamedTuple):
    name: str
    amount: int
    start: float
    width: float


@blueprint.record_once
def add_constants(state: BlueprintSetupState) -> None:
    state.app.jinja_env.globals.update(
        VERSION=__version__,
        STANDARDS=STANDARD_NAMES,
        STATUSES=get_args(FieldStatus),
        WORST_FIRST=WORST_FIRST,
        OUTCOMES=get_args(Status),
        OPTIONS=ConversionOptions.model_fields,
        FIELD_TITLES=FIELD_TITLES,
        FACTS=TITLES,
        other=other,
        kept_parameters=kept_parameters,
        url_with=url_with,
        SUFFIXES=RECORD_SUFFIXES + INVENTORY_SUFFIXES,
        REQUEST_BYTES=REQUEST_BYTES,
    )
    state.app.jinja_env.tests["in_archive"] = in_archive


@blueprint.app_template_global()
def server_references() -> int:
    return len(configuration().references)


@blueprint.app_template_global()
def segments(counts: Counter[str], names: Sequence[str], whole: int = 0) -> Iterator[Segment]:
    """Yield the parts of a stacked bar, in per cent of the whole, which by default is their sum."""
    start, scale = 0.0, 100 / (whole or counts.total() or 1)
    for name in names:
        if counts[name]:
            # Even the smallest part stays visible.
            width = max(counts[name] * scale, 0.4)
            yield Segment(name, counts[name], round(start, 2), round(width, 2))
            start += width


@blueprint.app_template_filter()
def structured(counts: Counter[str]) -> str:
    """Format the share of fields that are mapped or approximated. It is never rounded up to 100%."""
    share = (counts["mapped"] + counts["approximated"]) / (counts.total() or 1)
    return f"{min(share, 0.99) if share < 1 else share:.0%}"


@blueprint.app_template_filter()
def number(count: int) -> str:
    return f"{count:,}"


@blueprint.app_template_filter()
def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@blueprint.app_template_filter()
def leaf(path: str) -> str:
    return path.rpartition("/")[2]


@blueprint.app_template_filter()
def tail(identifier: str) -> str:
    """Shorten a SPASE ID or a path to its last three steps, which tell it from its neighbours in a list."""
    return "/".join(identifier.split("/")[-3:])


@blueprint.app_template_filter()
def breakable(path: str) -> Markup:
    """Let a path or an identifier wrap after its separators."""
    return Markup("<wbr>").join(map(escape, re.split(r"(?<=[/:|])(?![/:])", path)))


@blueprint.app_template_filter()
def brief(text: str, limit: int = 160) -> str:
    return shortened(" ".join(text[: limit * 4].split()), limit)


@blueprint.app_template_filter()
def in_page_terms(message: str) -> str:
    """Replace each command-line flag in a message by the form's field, or the project's setting, that does the same.

    A run in a folder with no project keeps its flags, since the command line is the only way to change its options.
    """
    review = g.get("review")
    if review.project if review else request.blueprint == "delivery":
        return _FLAG.sub(_as_setting, message)
    return message if review and not review.submission else _FLAG.sub(_as_form_field, message)


def _as_setting(flag: re.Match[str]) -> str:
    return (
        f"“{flag[1]}” in {FILE_NAME}" if flag[1] in project_schema()["properties"] else f"the command line's {flag[0]}"
    )


def _as_form_field(flag: re.Match[str]) -> str:
    return f"“{FIELD_TITLES[flag[1]]}”" if flag[1] in FIELD_TITLES else f"the command line's {flag[0]}"


@blueprint.app_template_filter()
def term_name(term: Term) -> str:
    """Join the parts of a term, leaving out one that only repeats another in capitals, as a SPICE name may."""
    names: dict[str, str] = {}
    for value in term.values():
        names.setdefault(value.casefold(), last_part(value) if value.startswith("urn:") else value)
    return " · ".join(names.values())


@blueprint.app_template_filter()
def schema_type(schema: Mapping[str, Any]) -> list[str]:
    """Describe a JSON Schema's type in words. A reference is left as it is."""
    if "$ref" in schema:
        return [schema["$ref"]]
    if choices := schema.get("anyOf") or schema.get("oneOf"):
        return [word for choice in choices for word in ("or", *schema_type(choice))][1:]
    if values := schema.get("enum") or ("const" in schema and [schema["const"]]):
        return [" | ".join(values)]
    if "items" in schema:
        return ["list of", *schema_type(schema["items"])]
    return ["file" if schema.get("format") == "binary" else schema.get("type", "any")]
