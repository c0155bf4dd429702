"""The questions that a data file asks about its data set. One answer serves all the data set's files."""

from dataclasses import dataclass, field

from crosswalk.datafiles.data_set import DataSet
from crosswalk.identity.syntax import in_archive
from crosswalk.questions.inquiry import Inquiry
from crosswalk.report import Excerpt, Question, as_sentence

_ASKED_OUTSIDE_AN_ARCHIVE = ("time_columns",)
"""A Product_External has a file's times, and nothing else of its layout."""


@dataclass
class Questions:
    data_set: DataSet
    inquiry: Inquiry
    """Collects the questions and decisions for the file's line in the report."""
    excerpt: Excerpt | None = None
    """The part of the file that a curator needs to see in order to answer."""
    warnings: list[str] = field(default_factory=list)
    """How an answer does not fit this file."""

    def stated(self, key: str, asked: bool = False) -> tuple[str, ...]:
        """Return the curator's answer. A row for a prefix of ResourceIDs counts only where the key is `asked`."""
        decision = self.data_set.attempt.context.decisions.find(self.data_set.id, key, asked=asked)
        if decision is None:
            return ()
        self.inquiry.follow(decision)
        return decision.values

    def ask(self, key: str, reason: str, suggested: str | None = None, now: str | None = None) -> tuple[str, ...]:
        """Return the answer to a doubt if there is one, and otherwise put the question in the report."""
        answer = self.stated(key, asked=True)
        if not answer and (in_archive(self.data_set.lid) or key in _ASKED_OUTSIDE_AN_ARCHIVE):
            question = Question(key=key, now=now, suggested=suggested, reason=reason, record=self.data_set.id)
            if self.excerpt:
                question["reason"], question["excerpt"] = f"{reason} {as_sentence(self.excerpt)}", self.excerpt
            self.inquiry.ask(question)
        return answer

    def reject(self, key: str, cause: str) -> None:
        self.warnings.append(f"The decision on {key} is not used for this file, because {cause}.")
