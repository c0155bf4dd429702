"""One pass over a record. A second pass follows if a prefix row answers a question that the first one asked."""

from dataclasses import dataclass, field

from crosswalk.engine.accounting import Accounting
from crosswalk.engine.ledger import Ledger
from crosswalk.mapping.context import Context
from crosswalk.mapping.translation import Problems, Translation
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record
from crosswalk.reading.sources import Source
from crosswalk.standards import other


@dataclass
class Attempt:
    context: Context
    source: Source
    record: Record
    inquiry: Inquiry
    problems: Problems = field(default_factory=Problems)
    ledger: Ledger = field(default_factory=Ledger)

    def translation(self, output_id: str, output_type: str, record: Record | None = None) -> Translation:
        """Begin the translation of this record, or of another record that goes into the same output."""
        return Translation(
            self.context, self.source, record or self.record, output_id, output_type, self.problems, self.inquiry
        )

    def account(self) -> Accounting:
        """Account for the finished outputs, and ask the questions about what they assume."""
        accounting = Accounting(self.ledger, other(self.record.standard))
        for question in accounting.questions():
            self.inquiry.ask(question)
        for key, cause in accounting.unwritten_answers().items():
            self.problems.add("warning", "decision", f"The decision on {key} is not in the output. {cause}")
        return accounting

    def ask_for_what_is_missing(self) -> None:
        """Ask about the values that could not be written, whether or not the record converted."""
        for question in self.ledger.missing:
            self.inquiry.ask(question)
