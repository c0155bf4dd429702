"""What a run and the records that its folder already holds mean for each other."""

from dataclasses import replace

from crosswalk.bundles import source_copy
from crosswalk.bundles.layout import folder_of
from crosswalk.delivery.entries import Entry
from crosswalk.identity.syntax import DATA_SETS, parent_lid
from crosswalk.mapping.context import Context
from crosswalk.reading.library import Library
from crosswalk.reading.listing import Item
from crosswalk.reading.sources import Source
from crosswalk.report import ReportLine
from crosswalk.run.collector import Collector
from crosswalk.run.folder_contents import Contents
from crosswalk.run.plan import Plan
from crosswalk.run.replacing import replace_earlier
from crosswalk.run.revisit import as_mentioned, convert_again, is_recorded, mentions, plan_again
from crosswalk.run.settings import Settings

_LISTED = ("Instrument", "Observatory")
"""The records that the label of their parent lists."""


def count_as_delivered(plan: Plan, contents: Contents) -> None:
    """The folder's copies of its data sets' records also serve, where those are not at hand."""
    for entry in contents.entries:
        if entry.source["standard"] != "data":
            plan.converting.add(entry.id)
        if entry.records and entry.source["type"] in DATA_SETS and entry.id not in plan.library:
            copy = Source(contents.shown(f"{folder_of(entry.records[0])}/{source_copy.FILE_NAME}"))
            # With no type, it can be looked up but is no evidence about other records.
            plan.library.add(Item("spase", "", entry.id), copy)


def bring_up_to_date(collector: Collector, context: Context, settings: Settings, at_hand: list[Source]) -> list[str]:
    """Keep the run's settings, and convert again the earlier records that it bears on. Returns warnings."""
    contents = collector.contents
    recorded = Settings() if collector.prunes else Settings.of(contents)
    reported = (entry.source["path"] for entry in contents.entries)
    settings = settings.after(recorded, collector.applied_decisions, at_hand, reported)
    settings.save(contents)
    stale = _affected(collector, context.library)
    if stale and settings.overlay_texts == recorded.overlay_texts:
        plan, missing = plan_again(contents, settings, at_hand)
        if not missing:
            stale = _refresh(collector, stale, replace(context, library=plan.library, converting=plan.converting))
    return [f"{entry.source['path']}: it was converted before what this run adds; convert it again" for entry in stale]


def _affected(collector: Collector, library: Library) -> list[Entry]:
    """The earlier records that list or missed one of those added, or that share an output with one of the run's."""
    contents, own, added = collector.contents, set(collector.entries), collector.added
    wanted = set(map(as_mentioned, added))
    parents = {parent for each in added.intersection(library.identifiers(*_LISTED)) for parent in library.parents(each)}
    twins = {entry.id for entry in collector.claims.displaced if entry.source["type"] in _LISTED}

    def is_affected(entry: Entry) -> bool:
        if entry.status != "converted" or entry.source["standard"] == "data":
            return entry.id in twins
        shared, remarks = [path for path in entry.records if path in collector.claims.paths], entry.remarks()
        if shared and entry.source["standard"] == "pds4":
            return b'"conflict"' in remarks or any(path in contents.stage.paths for path in shared)
        if entry.source["standard"] == "pds4" and parent_lid(entry.id) in added:
            # A member's line says which of its fields are in its collection's record.
            return True
        return entry.id in parents or (b'"unresolved"' in remarks and not wanted.isdisjoint(mentions(remarks)))

    return [entry for entry in contents.entries if entry not in own and is_affected(entry)]


def _refresh(collector: Collector, entries: list[Entry], context: Context) -> list[Entry]:
    """Returns those that are left as they were."""
    results = {
        entry: result
        for entry, result in convert_again(context, list(filter(is_recorded, entries)))
        if entry.status == result.status == "unsupported" or _essence(entry.line()) == _essence(result.decoded())
    }
    again = Collector(collector.contents, {entry.id for entry in results}, are_drafts=collector.are_drafts)
    for result in results.values():
        again.add(result)
    replace_earlier(again)
    collector.bundle_members |= again.bundle_members
    return [entry for entry in entries if entry not in results]


def _essence(line: ReportLine) -> object:
    """What must be as before: a run takes up no edit to a record that it was not given, and drops no decision."""
    values = {(field["path"], field["value"]) for field in line["fields"] if "/Parameter" not in field["path"]}
    return line["source"], line["outputs"][:1], values, line.get("decided")
