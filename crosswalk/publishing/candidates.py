"""The records of a conversion, as candidates for a registry."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from html import unescape

from crosswalk.questions.open_questions import OpenQuestion, questions_of
from crosswalk.reading.records import unwrap
from crosswalk.report import Assumed
from crosswalk.run.convert import Conversion
from crosswalk.serialization.writer import without_signature

_MEMBERS_MISSING = ("unresolved", "inventory")
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_REFERENCE = re.compile(r"<(?!ResourceID|PriorID)\w+ID>([^<]+)<")


@dataclass(frozen=True)
class Candidate:
    id: str
    type: str
    lid: str
    """The LID of the label that the record was converted from."""
    is_contact: bool
    """True for a Person whom the label only names."""
    is_returning: bool
    """True if the label was itself converted from this record."""
    has_all_members: bool
    assumed: list[Assumed]
    questions: list[OpenQuestion]
    warnings: list[str]
    decided: set[str]
    """The keys of the decisions that were applied."""
    path: str
    files: Mapping[str, bytes] = field(repr=False)

    @property
    def xml(self) -> str:
        return without_signature(self.files[self.path].decode())


def candidates_of(conversion: Conversion) -> list[Candidate]:
    """List each record once. Several labels may give the same one: an author's Person, or a craft and its mission."""
    found: dict[str, Candidate] = {}
    for line in conversion.lines():
        for index, output in enumerate(line["outputs"]):
            questions = [] if index else questions_of(line)
            if output["id"] in found:
                found[output["id"]].questions.extend(questions)
            elif output["path"] in conversion.files:
                found[output["id"]] = Candidate(
                    output["id"],
                    output["type"],
                    line["source"]["id"] or "",
                    is_contact=index > 0,
                    is_returning=any(each.get("rule") == "id.source" for each in line["fields"]),
                    has_all_members=not any(each.get("code") in _MEMBERS_MISSING for each in line["problems"]),
                    assumed=[entry for entry in line["assumed"] if entry["output"] == index],
                    questions=questions,
                    warnings=[
                        each["message"] for each in line["problems"] if each["severity"] == "warning" and not index
                    ],
                    decided={each["key"] for each in line.get("decided", ())},
                    path=output["path"],
                    files=conversion.files,
                )
    return list(found.values())


def references_in(xml: str) -> set[str]:
    return {unwrap(unescape(found).strip()) for found in _REFERENCE.findall(_COMMENT.sub("", xml))} - {""}


def waiting(candidates: list[Candidate]) -> dict[str, str]:
    """Map each record that must wait to the reason: the registry may already have it, or a record that it refers to."""
    doubted = {each.id: each.lid for each in candidates if any(asked.key == "same_as" for asked in each.questions)}
    reasons = dict.fromkeys(doubted, "not written until same_as is answered")
    for candidate in candidates if doubted else ():
        if targets := references_in(candidate.xml) & doubted.keys():
            reasons.setdefault(candidate.id, f"not written until same_as is answered for {doubted[min(targets)]}")
    return reasons
