"""Converting some of a delivery's records again, with all that was at hand for them."""

import io
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from crosswalk.bundles.layout import bundle_of, top_of
from crosswalk.delivery import manifests
from crosswalk.delivery.entries import Entry
from crosswalk.delivery.folder import Folder, MemoryFolder
from crosswalk.delivery.stages import MemoryStage
from crosswalk.engine.overlay import Overlay
from crosswalk.identity.observatories import Observatories
from crosswalk.identity.syntax import DATA_SETS, parent_lid
from crosswalk.mapping.context import Context
from crosswalk.mapping.mappings import Mappings
from crosswalk.mapping.transforms import load_mappings
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.reading.library import Library
from crosswalk.reading.sources import Source
from crosswalk.records.result import RecordResult
from crosswalk.report import REPORT_NAME
from crosswalk.run.collector import Collector
from crosswalk.run.completion import Completion, write_manifests
from crosswalk.run.conversion import Conversion, conversion_of
from crosswalk.run.execution import context_of, convert_records
from crosswalk.run.folder_contents import Contents
from crosswalk.run.inputs import gather
from crosswalk.run.plan import Job, Plan, make_plan
from crosswalk.run.replacing import replace_earlier
from crosswalk.run.settings import Settings, file_of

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
        self._plan, _ = plan_again(self._contents, self.settings, sources)
        self._unlisted_with: Mappings | None = None

    @property
    def library(self) -> Library:
        """The delivery's sources and its references."""
        return self._plan.library

    @property
    def is_recorded(self) -> bool:
        """False where 1.0.0 wrote any of it, with options that are not known."""
        return all(map(is_recorded, self._contents.entries))

    def read(self, path: str) -> bytes | None:
        """A file as it now stands. None for any that is not in the delivery, or that a link leads out of it."""
        contents, top = self._contents, self._contents.folder.top
        if self._unlisted_with and path in manifests.NAMES:
            write_manifests(contents, self._unlisted_with)
            self._unlisted_with = None
        if not contents.has(path) or (top and not (top / path).resolve().is_relative_to(top.resolve())):
            return None
        return contents.read(path)

    def why_not(self, identifier: str) -> str | None:
        """Why a record cannot be converted again, if it cannot."""
        entry = self._entry(identifier)
        if entry is None:
            return "It is not in the report."
        if entry.source["standard"] == "data":
            return "A data file is labelled by `crosswalk convert --data`."
        return None if entry.id in self.library else f"Its source, {entry.source['path']}, is not at hand."

    def referring_to(self, identifiers: Iterable[str]) -> set[str]:
        """The delivery's records that may change with these, directly or through an instrument or a data set."""
        given = set(identifiers)
        below = given | {each for each, above in self._above.items() if not given.isdisjoint(above)}
        starts = tuple(f"{identifier.lower()}:" for identifier in given)
        below.update(each for each in self._entries if each.startswith(starts))
        found = {parent for identifier in given for parent in self._above.get(identifier, ())}
        found.update(parent for lid in given if lid.startswith("urn:") for parent in (parent_lid(lid), bundle_of(lid)))
        found |= below | {referrer for each in below for referrer in self._referrers.get(as_mentioned(each), ())}
        further = {referrer for each in found for referrer in self._referrers.get(as_mentioned(each), ())}
        found |= {each for each in further if self._entries[each].source["type"] in ("Granule", "Collection")}
        return (found - given) & self._entries.keys()

    def convert(
        self, identifiers: Iterable[str], decisions: Decisions | None = None, overlay: Overlay | None = None
    ) -> Conversion:
        """By default with the decisions and the overlay that were recorded."""
        overlay = self.settings.overlay if overlay is None else overlay
        context = context_of(self._plan, overlay, Options(), decisions or Decisions(self.settings.decisions))
        entries = {entry for each in identifiers if not self.why_not(each) and (entry := self._entry(each))}
        collector = Collector(self._contents, {entry.id for entry in entries})
        for _, result in convert_again(context, entries):
            collector.add(result)
        redone = [entry for entry in (*self._contents.entries, *collector.entries) if entry.id in collector.redone]
        tops = {top_of(path) for entry in redone for path in entry.records}
        replace_earlier(collector)
        completion = Completion(collector, context.today, within=tops)
        completion.complete()
        # These speak of the whole delivery, so they wait until they are asked for.
        for name in manifests.NAMES:
            self._contents.discard(name)
        self._unlisted_with = context.mappings
        return conversion_of(collector, None, completion.warnings)

    def _entry(self, identifier: str) -> Entry | None:
        return self._entries.get(identifier) or self._entries.get(identifier.lower())

    @cached_property
    def _entries(self) -> dict[str, Entry]:
        ordered = sorted(self._contents.entries, key=lambda entry: entry.status == "converted")
        return {entry.id: entry for entry in ordered if entry.id}

    @cached_property
    def _above(self) -> dict[str, set[str]]:
        """For each data set, instrument and observatory at hand: its instruments, their observatories, their groups."""
        library = self.library
        links = Observatories(load_mappings(self.settings.overlay).identities, library)
        platforms = {each: [each] for each in library.identifiers("Observatory")}
        platforms |= {each: links.of_instruments([each]) for each in library.identifiers("Instrument")}
        platforms |= {each: links.of_instruments(library.parents(each)) for each in library.identifiers(*DATA_SETS)}
        return {
            each: {*library.parents(each), *(group for platform in found for group in links.lineage(platform))}
            for each, found in platforms.items()
        }

    @cached_property
    def _referrers(self) -> dict[bytes, list[str]]:
        referrers: dict[bytes, list[str]] = {}
        for identifier, entry in self._entries.items():
            for mentioned in mentions(entry.read()):
                referrers.setdefault(mentioned, []).append(identifier)
        return referrers


def plan_again(contents: Contents, settings: Settings, sources: Iterable[Source]) -> tuple[Plan, set[str]]:
    """With these sources, and the files that a folder's runs had at hand. Also gives those that are gone."""
    entries = [entry for entry in contents.entries if entry.source["standard"] != "data"]
    reported, at_hand = {entry.source["path"] for entry in entries}, list(sources)
    wanted = {*reported, *settings.references} - {source.name for source in at_hand}
    if contents.folder.top:
        found = gather(Path(file) for file in set(map(file_of, wanted)) if os.path.isfile(file)).sources
        at_hand += (source for source in found if source.name in wanted)
    inputs = [source for source in at_hand if source.name in reported]
    plan = make_plan(inputs, [source for source in at_hand if source.name not in reported], None)
    plan.converting = {entry.id for entry in entries}
    unread = {entry.source["path"] for entry in entries if not entry.id}
    return plan, wanted - unread - {source.name for source in at_hand}


def convert_again(context: Context, entries: Iterable[Entry]) -> Iterator[tuple[Entry, RecordResult]]:
    """Each with the options that its line gives."""
    alike: dict[Options, list[tuple[Entry, Job]]] = {}
    for entry in sorted(entries, key=lambda entry: entry.key):
        if source := context.library.source_of(entry.id):
            stated = entry.line().get("options", {})
            job = Job(replace(source, folder=stated.pop("folder", "")), only_id=entry.id)
            alike.setdefault(Options.of(stated), []).append((entry, job))
    for options, pairs in alike.items():
        converted = convert_records(replace(context, options=options), [job for _, job in pairs])
        for (entry, _), results in zip(pairs, converted, strict=True):
            yield from ((entry, result) for result in results[:1])


def is_recorded(entry: Entry) -> bool:
    return b'"questions":' in entry.remarks()


def mentions(text: bytes) -> set[bytes]:
    return {found for pattern in _IDENTIFIERS for found in pattern.findall(text)}


def as_mentioned(identifier: str) -> bytes:
    """An ID with a space in it is known by its start."""
    return min(mentions(identifier.encode()), default=b"")
