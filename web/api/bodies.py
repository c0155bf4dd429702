"""The bodies of the API's requests and responses. The OpenAPI document is built from these."""

from typing import Any, Literal, NotRequired

from pydantic import BaseModel, ConfigDict, Field
from typing_extensions import TypedDict

from crosswalk import report
from crosswalk.engine.vocabulary import Match

from ..request_options import ConversionOptions


class ConvertQuery(ConversionOptions):
    strict: bool = Field(default=False, description="Respond with 422 if any field is unmapped.")
    strict_questions: bool = Field(default=False, description="Respond with 422 while any question is open.")
    id: str | None = Field(
        default=None, description="A spase:// ID, LID or LIDVID to fetch, if the server was started with --allow-fetch."
    )


class OutputWithContent(report.Output):
    """A file written, with its path in the zip, and its text."""

    content: str


class Result(TypedDict):
    """A line of the report: what became of one source resource."""

    format: int
    status: report.Status
    source: report.SourceInfo
    outputs: list[OutputWithContent]
    fields: list[report.Field]
    assumed: list[report.Assumed]
    problems: list[report.Problem]
    questions: list[report.Question]
    decided: list[report.Decided]
    options: NotRequired[dict[str, str]]


class Results(BaseModel):
    """A result for each source resource. One may have failed where another was converted.

    `warnings` are those that concern no single record, such as a decision that matches nothing.
    """

    results: list[Result]
    warnings: list[str]


class ProblemDetails(BaseModel):
    """An error in the form of RFC 9457. If any record was read, `results` says what became of each."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    results: list[Result] | None = None


class Health(BaseModel):
    """The server is answering."""

    status: Literal["ok"]
    version: str


class MappingSummary(BaseModel):
    """A vocabulary, a rule set or the identity table, with its number of entries."""

    name: str
    kind: Literal["vocabulary", "rules", "identities"]
    title: str
    description: str
    size: int


class MappingList(BaseModel):
    """Every mapping that the server uses, including its overlay."""

    mappings: list[MappingSummary]


class TermPair(TypedDict):
    """Two terms and how well they match. With the match `none`, one of the terms is absent."""

    spase: NotRequired[str]
    pds4: NotRequired[str | dict[str, str]]
    match: Match
    only: NotRequired[Literal["to_pds4", "to_spase"]]
    reason: NotRequired[str]


class VocabularyMapping(MappingSummary):
    """A vocabulary, with the pairs that the server uses."""

    kind: Literal["vocabulary"]
    terms: list[TermPair]


class RuleMapping(MappingSummary):
    """A rule set, with its rules and gaps as its file has them. A rule set that is only included has no types."""

    kind: Literal["rules"]
    spase: str | None
    pds4: str | None
    only: Literal["to_pds4", "to_spase"] | None
    rules: list[dict[str, Any]]
    gaps: list[dict[str, Any]]


class IdentityPair(BaseModel):
    """A SPASE resource and a PDS4 context product that are the same real thing."""

    model_config = ConfigDict(from_attributes=True)

    spase: str
    pds4: str
    name: str | None
    note: str | None


class IdentityMapping(MappingSummary):
    """The observatories and instruments that both SPASE and the PDS have already registered."""

    kind: Literal["identities"]
    identities: list[IdentityPair]


AnyMapping = VocabularyMapping | RuleMapping | IdentityMapping
