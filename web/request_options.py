"""Reads and checks the options in a query or a form."""

from collections.abc import Iterable
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from werkzeug.exceptions import BadRequest

from crosswalk.standards import Standard


class ConversionOptions(BaseModel):
    """The options of `crosswalk convert` that name no path, under the names that `crosswalk.convert` gives them."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    authority: str | None = Field(
        default=None, title="Naming authority", description="The naming authority of new SPASE IDs.", examples=["NASA"]
    )
    contact: str | None = Field(
        default=None,
        title="Contact",
        description="A SPASE Person to list as the general contact.",
        examples=["spase://SMWG/Person/UNKNOWN"],
    )
    repository: str | None = Field(
        default=None,
        title="Repository",
        description="The SPASE Repository that serves the data.",
        examples=["spase://SMWG/Repository/PDS/PPI"],
    )
    base_url: str | None = Field(
        default=None,
        title="Base URL",
        description="Where the data files are served. It is written into links, and never opened.",
        examples=["https://example.org/data"],
    )
    metadata_license: str | None = Field(
        default=None,
        title="Metadata license",
        description="The license of the SPASE records that are written: an SPDX identifier or a URL.",
        examples=["CC0-1.0"],
    )
    date: str | None = Field(
        default=None,
        title="Date",
        description="The date to use where a record has none, instead of today's.",
        examples=["2025-01-31"],
    )
    lid_prefix: str | None = Field(
        default=None,
        title="LID prefix",
        description="The start of new data LIDs; urn:nasa:pds gives an archive bundle.",
        examples=["urn:nasa:pds"],
    )
    to: Standard | None = Field(
        default=None, title="Convert only to", description="Records already in this standard are only looked up."
    )
    follow: bool = Field(
        default=False,
        title="Follow links",
        description="Also convert the instruments and observatories that the records refer to.",
    )


FIELD_TITLES = {
    **{name.replace("_", "-"): field.title for name, field in ConversionOptions.model_fields.items()},
    "with": "Records to look up",
    "mappings": "Overlay",
    "decisions": "Decisions",
}
"""For each long option of `crosswalk convert` that the upload form has, the title of its field."""

_Options = TypeVar("_Options", bound=ConversionOptions)


def read_options(model: type[_Options], given: Iterable[tuple[str, str]]) -> _Options:
    """Read the options. A name may have the command line's hyphens, and an empty value counts as absent."""
    try:
        return model.model_validate({name.replace("-", "_"): value.strip() for name, value in given if value.strip()})
    except ValidationError as error:
        fault = error.errors()[0]
        name = fault["loc"][0]
        if fault["type"] == "extra_forbidden":
            raise BadRequest(
                f"{name!r} is not a parameter. The parameters are: {', '.join(model.model_fields)}."
            ) from None
        raise BadRequest(f"{name}: {fault['msg']}.") from None
