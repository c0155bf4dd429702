"""The facts that a curator may state about any product: its title, description, authors, DOI, year and identifier."""

import re
from collections.abc import Callable

from crosswalk.models.values import UnfitError, quoted
from crosswalk.questions.decisions import WILDCARD, Decision, Decisions, comparable
from crosswalk.questions.keys import AnswerForm

ID = "id"

_DOI = re.compile(r"(?:https?://(?:dx\.)?doi\.org/|doi: ?)?(10\.\d+(?:\.\d+)*/[!-~]{1,200})", re.IGNORECASE)
_LAST_PART = re.compile(r"([A-Za-z0-9](?:[\w.-]{0,88}[A-Za-z0-9])?)", re.ASCII)
_YEAR = re.compile(r"([12]\d{3})(?:[.,]0*)?")
_LONGEST_NAME = 255
_PARTS_OF_A_BUNDLE_LID = 4


class StatedFacts:
    """Finds what is stated about a product under its LID, also if a decision on `id` has changed that LID."""

    def __init__(self, decisions: Decisions) -> None:
        self._decisions = decisions
        self._renamings = [row for row in decisions.rows if row.key == ID and row.record.lower().startswith("urn:")]

    def find(self, identifier: str, key: str) -> Decision | None:
        return next(filter(None, (self._decisions.find(name, key) for name in self._names(identifier))), None)

    def renamed(self, lid: str, source: str = "") -> tuple[str, list[Decision]]:
        """Return a new LID as the decisions on `id` have it, with those decisions.

        A decision may name the product, its collection or its bundle by LID, or the product by its `source`.
        """
        if not self._decisions.rows or lid.count(":") < _PARTS_OF_A_BUNDLE_LID - 1:
            return lid, []
        parent, _, last = lid.rpartition(":")
        parent, used = self.renamed(parent)
        decision = self._decisions.find(source, ID) or self.find(f"{parent}:{last}", ID)
        # A product may have been renamed twice, the second time under the LID that the first decision gave it.
        while decision and decision not in used:
            used.append(decision)
            last = decision.answer.lower()
            decision = self.find(f"{parent}:{last}", ID)
        return f"{parent}:{last}", used

    def _names(self, lid: str, passed: tuple[Decision, ...] = ()) -> list[str]:
        """Return a LID, and then the LIDs that the product had before it or its parents were renamed."""
        if not self._renamings or lid.count(":") < _PARTS_OF_A_BUNDLE_LID - 1:
            return [lid]
        parent, _, last = lid.rpartition(":")
        parents = self._names(parent)
        names = [f"{each}:{last}" for each in parents]
        for row in self._renamings:
            former = comparable(row.record)
            if row not in passed and row.answer.lower() == last and former.rpartition(":")[0] in parents:
                names += self._names(f"{parent}:{former.rpartition(':')[2]}", (*passed, row))
        return list(dict.fromkeys(names))


def _matching(pattern: re.Pattern[str], expected: str) -> AnswerForm:
    def read(text: str, record: str) -> str:
        if (found := pattern.fullmatch(text.strip())) is None:
            raise UnfitError(f"{quoted(text)} is not {expected}.")
        return found[1]

    return AnswerForm(expected, _of_one_product(read), is_prose=True)


def _of_one_product(read: Callable[[str, str], str]) -> Callable[[str, str], str]:
    def checked(text: str, record: str) -> str:
        if record.endswith(WILDCARD):
            raise UnfitError(f"this is never asked, so a row with {WILDCARD} would answer nothing; name one product.")
        return read(text, record)

    return checked


def _title(text: str, _record: str) -> str:
    if len((title := " ".join(text.split())).encode()) > _LONGEST_NAME:
        raise UnfitError(f"a title may have {_LONGEST_NAME} bytes at most, and this one has {len(title.encode())}.")
    return _printable(title)


def _prose(text: str, _record: str) -> str:
    return _printable("\n".join(line.rstrip() for line in text.strip().splitlines()))


def _author(text: str, _record: str) -> str:
    family, comma, given = (part.strip() for part in text.partition(","))
    if (comma and not (family and given)) or len(text) > _LONGEST_NAME:
        raise UnfitError(f"{quoted(text)} is neither Family, Given nor the name of an organisation with no comma.")
    if "," in given:
        raise UnfitError(f"{quoted(text)} has more than one comma; put a semicolon between two authors.")
    return _printable(f"{family}, {given}" if comma else family)


def _printable(text: str) -> str:
    if found := re.search(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]", text):
        raise UnfitError(f"the answer has the character U+{ord(found[0]):04X}, which XML does not allow.")
    return text


STATED_FORMS = {
    "title": AnswerForm("a line of text", _of_one_product(_title), is_prose=True),
    "prose": AnswerForm("any text", _of_one_product(_prose), is_prose=True),
    "author": AnswerForm("a name as Family, Given, or an organisation's name with no comma", _author),
    "doi": _matching(_DOI, "a DOI, such as 10.17189/abcd-1234"),
    "year": _matching(_YEAR, "a year, such as 2024"),
    "last_part": _matching(_LAST_PART, "a name of letters, digits and ._-, such as data_moments"),
}
