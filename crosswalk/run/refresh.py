"""After a run's own records, convert again the earlier records and data files that the run has made out of date."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property

from crosswalk.bundles import source_copy
from crosswalk.delivery.outdated import outdated_data_files, outdated_documents, outdated_records
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.delivery.update import Update
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import DATA_SETS
from crosswalk.mapping.context import Context
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.reading.listing import list_items
from crosswalk.reading.records import read_document
from crosswalk.reading.sources import Source
from crosswalk.records.result import RecordResult
from crosswalk.run.execution import archive_documents, convert_again, document_jobs_again, label_again
from crosswalk.run.plan import Plan, plan_again
from crosswalk.run.referrers import Referrers


class Refresh:
    """Converts earlier records again. It never delivers an edit to a record that the run was not given."""

    def __init__(self, update: Update, context: Context, sources: list[Source], changed: Decisions) -> None:
        """`sources` are the run's inputs and references. `changed` has the decisions that are new or withdrawn."""
        self._update, self._delivery, self._context = update, update.delivery, context
        self._sources, self._changed = sources, changed
        self._tried = {entry.id for entry in update.entries}
        self._relabel: set[str] = set()
        """The data sets whose data labels must be made again, whether or not their collections have changed."""

    def run(self, *, is_new_overlay: bool) -> list[str]:
        """Convert until nothing is out of date. Returns a warning for each record that had to be left out of date."""
        update, archived = self._update, self._delivery.archived.values()
        converted = {entry.id for entry in update.entries if entry.status == "converted"}
        concerned = self._concerned()
        self._relabel = concerned | (converted if is_new_overlay else set())
        concerned |= {file.data_set for file in archived if file.label not in self._delivery.records}
        stale = self._untried(concerned | outdated_records(update, self._context.library))
        self._label_again(self._context, converted)
        left: list[ReportEntry] = []
        while stale:
            self._tried.update(entry.id for entry in stale)
            results = dict(self._convert_again(stale))
            left += (entry for entry in stale if entry not in results)
            stale = self._deliver(results) if results else []
        if documents := outdated_documents(self._delivery, concerned):
            context = self._context_again()
            update.begin(())
            archive_documents(context, document_jobs_again(self._delivery, documents, context.library), update)
            update.settle()
        return [
            f"{entry.source['path']}: its output is out of date after this run, and it was not converted again, because"
            " it was edited or a record that it needs has moved. Convert it again."
            for entry in left
        ]

    def _concerned(self) -> set[str]:
        """Return the records that a changed decision concerns. A data file is represented by its data set."""
        delivery = self._delivery
        if not self._changed.rows or all(entry.id in self._tried for entry in delivery.entries):
            return set()
        found = Referrers(delivery.entries, self._again.library, self._context.mappings.identities)
        concerned = found.concerned_by(self._changed)
        return concerned | {file.data_set for file in delivery.archived.values() if file.lid in concerned}

    def _untried(self, identifiers: set[str]) -> list[ReportEntry]:
        """Return the lines to convert again. A data file follows its data set, and its Granule follows the file."""
        entries = self._delivery.entries
        of_data = {entry.records for entry in entries if entry.is_data and entry.records}
        wanted = (entry for entry in entries if entry.id in identifiers and entry.id not in self._tried)
        usable = (entry for entry in wanted if entry.status != "failed" and not entry.is_data)
        return list(
            {each.id: each for each in sorted(usable, key=_is_converted) if each.records not in of_data}.values()
        )

    def _convert_again(self, entries: list[ReportEntry]) -> Iterator[tuple[ReportEntry, RecordResult]]:
        if self._again.is_complete:
            for entry in entries:
                self._use_delivered_copy(self._again, entry)
            for entry, result in convert_again(self._context_again(), [each for each in entries if each.has_options]):
                if entry.status == "unsupported" == result.status or _is_unedited(entry, result):
                    yield entry, result

    def _deliver(self, results: dict[ReportEntry, RecordResult]) -> list[ReportEntry]:
        """Convert these records again, and return the records that this makes out of date."""
        self._update.begin({entry.id for entry in results})
        alike: dict[Options, set[str]] = {}
        for entry, result in results.items():
            alike.setdefault(Options.of(result.options), set()).add(entry.id)
            self._update.add(result)
        self._update.settle()
        stale = self._untried(outdated_records(self._update, self._again.library))
        for options, identifiers in alike.items():
            self._label_again(replace(self._context_again(), options=options), identifiers)
        return stale

    def _label_again(self, context: Context, data_sets: Collection[str]) -> None:
        if files := outdated_data_files(self._delivery, data_sets, self._relabel):
            self._update.begin(())
            label_again(context, files, self._update)
            self._update.settle()

    def _context_again(self) -> Context:
        return replace(self._context, library=self._again.library, converting=self._again.converting)

    @cached_property
    def _again(self) -> Plan:
        plan = plan_again(self._delivery, self._sources)
        for entry in self._delivery.entries:
            if entry.id not in plan.library:
                self._use_delivered_copy(plan, entry)
        return plan

    def _use_delivered_copy(self, plan: Plan, entry: ReportEntry) -> None:
        """If a data set's source has been edited or moved, look it up in the copy that its collection holds."""
        if entry.source["type"] not in DATA_SETS or not entry.records:
            return
        copy = Source(entry.source["path"], self._delivery.read(source_copy.path_beside(entry.records[0])))
        if _text_of(plan.library.source_of(entry.id)) != _text_of(copy):
            for item in list_items(copy):
                if item.id == entry.id:
                    plan.library.add(item, copy, first=True)


def _is_converted(entry: ReportEntry) -> bool:
    return entry.status == "converted"


def _is_unedited(entry: ReportEntry, result: RecordResult) -> bool:
    """Tell whether a record still says what it said when it was converted."""
    if result.status == "failed" or entry.source != result.source:
        return False
    if entry.source["type"] in DATA_SETS and entry.status == "converted":
        return True
    before, now = (
        {(each["path"], each["value"]) for each in line["fields"]} for line in (entry.line(), result.decoded())
    )
    return before == now or result.status == "unsupported"


def _text_of(source: Source | None) -> str:
    try:
        return read_document(source.read()).xml if source else ""
    except RecordError:
        return ""
