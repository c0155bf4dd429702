"""The questions that mappings/questions defines, and the answers that each one accepts."""

from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches
from typing import NamedTuple, get_args

from crosswalk.engine.mapping_file import Entry
from crosswalk.models.values import UnfitError, fold, quoted
from crosswalk.pds4 import terms as pds4_terms
from crosswalk.spase import terms as spase_terms

_TERM_LISTS = {"spase": spase_terms, "pds4": pds4_terms}
_FEW = 12
"""A message lists all the choices if there are no more than this."""


class AnswerForm(NamedTuple):
    """A kind of answer that is not a term from a list, such as a LID."""

    meaning: str
    read: Callable[[str, str], str]
    """Return the proper spelling of an answer for the given record, or raise UnfitError."""
    offers: Callable[[], Mapping[str, str]] = dict
    """Answers worth offering, each with its name."""
    is_prose: bool = False
    """True if an answer is one text, in which semicolons and line breaks are kept."""


class QuestionKey:
    def __init__(self, layers: list[Entry], forms: Mapping[str, AnswerForm]) -> None:
        """A later layer's keys replace an earlier one's, but its definitions are added."""
        keys, last = {key: value for layer in layers for key, value in layer.items()}, layers[-1]
        if "asks" not in keys or keys.keys().isdisjoint(("terms", "definitions", "form")):
            raise last.error("a question needs `asks`, and one of `terms`, `definitions` and `form`")
        if "form" in keys and keys["form"] not in forms:
            raise last.error(f"unknown form {keys['form']}; there are {', '.join(forms)}")
        self.name: str = keys["question"]
        self.asks: str = keys["asks"]
        self.of: str = keys.get("of", "any record")
        self.shows: tuple[str, ...] = tuple(keys.get("shows", ()))
        """The source elements that help a curator to answer."""
        self.each: str | None = keys.get("each")
        """What follows a colon in the key, where a record may raise the question more than once."""
        self.once_for: str = keys.get("once_for", "record")
        """The thing that an answer is about, for which the question is listed once."""
        self.is_stated: bool = keys.get("stated", False)
        """True for a fact that a curator may state of any product, also under the identifier of an output."""
        self.many: bool = keys.get("many", False)
        self.form = forms.get(keys.get("form", ""))
        self.terms = _terms(keys.get("terms"), layers)
        """The answers from a list, each with its definition if it has one."""
        self._spellings = {fold(term): term for term in self.terms}

    @property
    def expects(self) -> str:
        """A description of the valid answers, for messages."""
        listed = f"one of {len(self.terms)} terms" if len(self.terms) > _FEW else ", ".join(self.terms)
        expected = ", or ".join(filter(None, (self.form and self.form.meaning, listed)))
        return f"{expected}; separate several with semicolons" if self.many else expected

    def choices(self) -> dict[str, str]:
        """The answers to offer, each with its definition or name."""
        return {**self.terms, **(self.form.offers() if self.form else {})}

    def read(self, answer: str, record: str) -> tuple[str, ...]:
        """Return the values of an answer in their proper spelling, or raise UnfitError with the nearest valid ones."""
        if self.form and self.form.is_prose:
            return (self.form.read(answer, record),)
        values = [value.strip() for value in answer.split(";") if value.strip()]
        if not values or (len(values) > 1 and not self.many):
            raise UnfitError(f"{self.name} takes one answer, and {quoted(answer)} holds {len(values)}.")
        return tuple(dict.fromkeys(self._value(" ".join(value.split()), record) for value in values))

    def _value(self, text: str, record: str) -> str:
        if term := self._spellings.get(fold(text)):
            return term
        if self.form:
            return self.form.read(text, record)
        raise UnfitError(f"{quoted(text)} is no answer to {self.name}; {nearest(text, self.terms)}.")


def nearest(text: str, choices: Iterable[str]) -> str:
    """Return a phrase that names the valid choices nearest to a wrong one, or all of them if they are few."""
    spellings = {fold(choice): choice for choice in choices}
    ranked = get_close_matches(fold(text), spellings, n=_FEW, cutoff=0)
    if len(spellings) <= _FEW:
        return f"choose from {', '.join(map(spellings.__getitem__, ranked))}"
    ranked = [*(choice for choice in spellings if fold(text) in choice), *ranked]
    return f"the nearest are {', '.join(spellings[choice] for choice in list(dict.fromkeys(ranked))[:4])}"


def _terms(list_name: str | None, layers: list[Entry]) -> dict[str, str]:
    definitions: dict[str, str] = {
        term: text for layer in layers for term, text in layer.get("definitions", {}).items()
    }
    if list_name is None:
        return definitions
    standard, _, name = list_name.partition(".")
    if not (terms := get_args(getattr(_TERM_LISTS[standard], name, None))):
        raise layers[-1].error(f"there is no term list named {list_name}")
    if strays := definitions.keys() - terms:
        raise layers[-1].error(f"{', '.join(sorted(strays))} is defined, but is no term of {list_name}")
    return {term: definitions.get(term, "") for term in terms}
