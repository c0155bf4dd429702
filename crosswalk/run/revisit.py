"""Converting some of a delivery's records again, with all that was at hand for them."""

import io
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from crosswalk.conversion.result import RecordResult
from crosswalk.delivery.entries import Entry
from crosswalk.delivery.holdings import Folder, MemoryFolder
from crosswalk.delivery.stages import MemoryStage
from crosswalk.engine.overlay import Overlay
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.reading.library import Library
from crosswalk.reading.listing import item_of
from crosswalk.reading.sources import Source
from crosswalk.report import REPORT_NAME, ReportLine, decode_line
from crosswalk.run.collector import Collector
from crosswalk.run.completion import Completion
from crosswalk.run.contents import Contents
from crosswalk.run.jobs import context_of, convert_records
from crosswalk.run.outcome import Conversion, conversion_of
from crosswalk.run.plan import Job, Plan, make_plan
from crosswalk.run.replacing import replace_earlier
from crosswalk.run.settings import Settings
from crosswalk.translation.context import Context

_IDENTIFIERS = (re.compile(rb'spase://[^"\\ ]*[^"\\ .,;]'), re.compile(rb"urn(?::[\w.-]*\w)+"))


class Revisit:
    """Writes nothing: each conversion is laid over the delivery in memory, and the next one builds on it."""

    def __init__(
        self,
        delivery: str | os.PathLike[str] | Mapping[str, bytes],
        sources: Iterable[Source] = (),
        settings: Settings | None = None,
    ) -> None:
        """Takes a folder; or the files of a Conversion, with all its sources and its settings.

        In the second case no name in the report is ever read as a path.
        """
        folder = (MemoryFolder(delivery) if isinstance(delivery, Mapping) else Folder(Path(delivery))).scan()
        self._contents = Contents(folder, io.BytesIO(folder.read(REPORT_NAME)), MemoryStage())
        self.settings = settings or Settings.of(self._contents)
        self._plan = _plan_of(self._contents, self.settings, sources)

    @property
    def library(self) -> Library:
        """The delivery's sources and its references."""
        return self._plan.library

    @property
    def is_recorded(self) -> bool:
        """False where 1.0.0 wrote any of it, with options that are not known."""
        return all(map(_is_recorded, self._contents.entries))

    def read(self, path: str) -> bytes | None:
        return self._contents.read(path) if self._contents.has(path) else None

    def why_not(self, identifier: str) -> str | None:
        """Why a record cannot be converted again, if it cannot."""
        entry = self._entries.get(identifier) or self._entries.get(identifier.lower())
        if entry is None:
            return "It is not in the report."
        if entry.source["standard"] == "data":
            return "A data file is labelled by `crosswalk convert --data`."
        return None if entry.id in self.library else f"Its source, {entry.source['path']}, is not at hand."

    def referring_to(self, identifiers: Iterable[str]) -> set[str]:
        """The delivery's records that may change with these, directly or through an instrument or a data set."""
        given = set(identifiers)
        records = [record for identifier in given if (record := self.library.get(identifier))]
        found = {parent for record in records for parent in item_of(record).parents}
        below, waiting = set[str](), list(given)
        while waiting:
            below.add(identifier := waiting.pop())
            waiting += (child for child in self._plan.children.get(identifier, ()) if child not in below)
        found |= below | {referrer for each in below for referrer in self._referrers.get(_as_mentioned(each), ())}
        further = {referrer for each in found for referrer in self._referrers.get(_as_mentioned(each), ())}
        found |= {each for each in further if self._entries[each].source["type"] in ("Granule", "Collection")}
        return (found - given) & self._entries.keys()

    def convert(
        self, identifiers: Iterable[str], decisions: Decisions | None = None, overlay: Overlay | None = None
    ) -> Conversion:
        """By default with the decisions and the overlay that were recorded."""
        overlay = self.settings.overlay if overlay is None else overlay
        context = context_of(self._plan, overlay, Options(), decisions or Decisions(self.settings.decisions))
        found = (
            self._entries.get(each) or self._entries[each.lower()] for each in identifiers if not self.why_not(each)
        )
        entries = list(dict.fromkeys(found))
        collector = Collector(self._contents, {entry.id for entry in entries})
        for _, result in _again(context, entries):
            collector.add(result)
        replace_earlier(collector)
        completion = Completion(self._contents, collector.bundle_members, None, context.today)
        completion.complete(context.mappings.identities.registration)
        return conversion_of(collector, None, completion.warnings)

    @cached_property
    def _entries(self) -> dict[str, Entry]:
        ordered = sorted(self._contents.entries, key=lambda entry: entry.status == "converted")
        return {entry.id: entry for entry in ordered if entry.id}

    @cached_property
    def _referrers(self) -> dict[bytes, list[str]]:
        referrers: dict[bytes, list[str]] = {}
        for identifier, entry in self._entries.items():
            for mentioned in _mentions(entry.read()):
                referrers.setdefault(mentioned, []).append(identifier)
        return referrers


def affected_by(collector: Collector, added: Iterable[str]) -> list[Entry]:
    """The earlier records that missed one of those added, or that share a file which the run has a claim on."""
    contents, own, wanted = collector.contents, set(collector.entries), set(map(_as_mentioned, added))

    def is_affected(entry: Entry) -> bool:
        shared, remarks = [path for path in entry.records if path in collector.paths], entry.remarks()
        if shared and entry.source["standard"] == "pds4":
            return b'"conflict"' in remarks or any(path in contents.stage.paths for path in shared)
        return b'"unresolved"' in remarks and not wanted.isdisjoint(_mentions(remarks))

    return [e for e in contents.entries if e not in own and e.status == "converted" and is_affected(e)]


def refresh(
    collector: Collector, entries: list[Entry], settings: Settings, context: Context, sources: Iterable[Source]
) -> list[Entry]:
    """Convert earlier records again beside a run's own. Returns those where that would change too much."""
    plan = _plan_of(collector.contents, settings, sources)
    context = replace(context, library=plan.library, converting=plan.converting, children=plan.children)
    results = {
        entry: result
        for entry, result in _again(context, list(filter(_is_recorded, entries)))
        if _essence(entry.line()) == _essence(decode_line(result.line, ""))
    }
    again = Collector(collector.contents, {entry.id for entry in results}, are_drafts=collector.are_drafts)
    for result in results.values():
        again.add(result)
    replace_earlier(again)
    collector.bundle_members |= again.bundle_members
    return [entry for entry in entries if entry not in results]


def _plan_of(contents: Contents, settings: Settings, sources: Iterable[Source]) -> Plan:
    entries = [entry for entry in contents.entries if entry.source["standard"] != "data"]
    reported = {entry.source["path"] for entry in entries}
    at_hand = list(sources)
    if contents.folder.top:
        names = {*reported, *settings.references} - {source.name for source in at_hand}
        at_hand += (Source(name) for name in names if os.path.isfile(name))
    inputs = [source for source in at_hand if source.name in reported]
    plan = make_plan(inputs, [source for source in at_hand if source.name not in reported], None)
    plan.converting = {entry.id for entry in entries}
    return plan


def _again(context: Context, entries: list[Entry]) -> Iterator[tuple[Entry, RecordResult]]:
    """Each with the options that its line gives."""
    alike: dict[Options, list[tuple[Entry, Job]]] = {}
    for entry in sorted(entries, key=lambda entry: entry.key):
        if source := context.library.source_of(entry.id):
            stated = entry.line().get("options", {})
            job = Job(replace(source, folder=stated.pop("folder", "")), only_id=entry.id)
            alike.setdefault(Options(**stated), []).append((entry, job))
    for options, pairs in alike.items():
        converted = convert_records(replace(context, options=options), [job for _, job in pairs])
        for (entry, _), results in zip(pairs, converted, strict=True):
            yield from ((entry, result) for result in results[:1])


def _essence(line: ReportLine) -> object:
    """What must be as before: a run takes up no edit to a record that it was not given, and drops no decision."""
    values = {(field["path"], field["value"]) for field in line["fields"] if "/Parameter" not in field["path"]}
    return line["source"], line["outputs"][:1], values, line.get("decided")


def _is_recorded(entry: Entry) -> bool:
    return b'"questions":' in entry.remarks()


def _mentions(text: bytes) -> set[bytes]:
    return {found for pattern in _IDENTIFIERS for found in pattern.findall(text)}


def _as_mentioned(identifier: str) -> bytes:
    """An ID with a space in it is known by its start."""
    return min(_mentions(identifier.encode()), default=b"")
