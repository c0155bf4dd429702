"""Convert some of a delivery's records again in memory, so that the pages can show what an answer changes."""

import io
import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

from crosswalk.bundles.layout import top_of
from crosswalk.delivery import manifests
from crosswalk.delivery.finishing.advice import Advice, advice_on
from crosswalk.delivery.finishing.completion import Completion, write_manifests
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.folder import Folder, MemoryFolder
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.delivery.storage.settings import Settings
from crosswalk.delivery.storage.stages import MemoryStage
from crosswalk.delivery.update import Update
from crosswalk.engine.overlay import Overlay
from crosswalk.identity.syntax import lid_kind
from crosswalk.mapping.mappings import Mappings
from crosswalk.mapping.transforms import load_mappings
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.stated import StatedFacts
from crosswalk.reading.library import Library
from crosswalk.reading.sources import Source
from crosswalk.report import REPORT_NAME
from crosswalk.run.conversion import Conversion, conversion_of
from crosswalk.run.execution import context_of, convert_again
from crosswalk.run.plan import plan_again
from crosswalk.run.referrers import Referrers
from crosswalk.run.summary import Summary


class Revisit:
    """A delivery whose records can be converted again. The changes stay in memory, and build on each other."""

    def __init__(
        self,
        delivery: str | os.PathLike[str] | Mapping[str, bytes],
        sources: Iterable[Source] = (),
        settings: Settings | None = None,
        base: str = "",
    ) -> None:
        """Take a folder, whose report's relative paths start from `base`, or else the files of a Conversion.

        In the second case, pass all the sources and the settings too: no name in the report is then read as a path.
        """
        folder = (MemoryFolder(delivery) if isinstance(delivery, Mapping) else Folder(Path(delivery))).scan()
        self._delivery = Delivery(folder, io.BytesIO(folder.read(REPORT_NAME)), MemoryStage(), base)
        self.settings = settings or self._delivery.settings
        self._plan = plan_again(self._delivery, sources)
        self._unlisted_with: Mappings | None = None

    @property
    def library(self) -> Library:
        """The delivery's sources and its references."""
        return self._plan.library

    def read(self, path: str) -> bytes | None:
        """Return a file as it now is, or None if it is not in the delivery or a link leads out of the delivery."""
        delivery, top = self._delivery, self._delivery.folder.top
        if self._unlisted_with and path in manifests.NAMES:
            write_manifests(delivery, self._unlisted_with)
            self._unlisted_with = None
        if not delivery.has(path) or (top and not (top / path).resolve().is_relative_to(top.resolve())):
            return None
        return delivery.read(path)

    def bundles(self) -> dict[str, str]:
        """Return the path of each bundle's label, by its LID."""
        return {
            label.lid: path
            for path, label in sorted(self._delivery.labels().items())
            if lid_kind(label.lid) == "bundle"
        }

    def advice(self, decisions: Decisions, open_keys: Iterable[str]) -> list[Advice]:
        """Return what a PDS node will still ask for, in the delivery as it now is."""
        self.read(manifests.NEW_CONTEXT)
        return advice_on(self._delivery, self.bundles().values(), StatedFacts(decisions), open_keys)

    def why_not(self, identifier: str) -> str | None:
        """Return the reason why a record cannot be converted again, if there is one."""
        entry = self._entry(identifier)
        if entry is None:
            return "It is not in the report."
        if entry.is_data:
            return "The label of a data file is made again when the delivery is written."
        return None if entry.id in self.library else f"Its source, {entry.source['path']}, cannot be found."

    def referring_to(self, identifiers: Iterable[str]) -> set[str]:
        """Return the delivery's records that may change when these do."""
        return self._referrers.of(identifiers)

    def convert(
        self, identifiers: Iterable[str], decisions: Decisions | None = None, overlay: Overlay | None = None
    ) -> Conversion:
        """Convert records again, by default with the decisions and the overlay that the folder recorded."""
        delivery, summary = self._delivery, Summary()
        overlay = self.settings.overlay if overlay is None else overlay
        context = context_of(self._plan, overlay, Options(), decisions or Decisions(self.settings.decisions))
        entries = {entry for each in identifiers if not self.why_not(each) and (entry := self._entry(each))}
        redone = {entry.id for entry in entries}
        update = Update(delivery, summary.add)
        update.begin(redone)
        for _, result in convert_again(context, entries):
            update.add(result)
        lines = [entry for entry in (*delivery.entries, *update.entries) if entry.id in redone]
        tops = {top_of(path) for entry in lines for path in entry.records}
        update.settle()
        completion = Completion(delivery, context, update.bundle_members, within=tops)
        completion.complete()
        update.finish()
        # The manifests cover the whole delivery, so they are made only when they are asked for.
        for name in manifests.NAMES:
            delivery.discard(name)
        self._unlisted_with = context.mappings
        return conversion_of(update, context, summary, None, completion.warnings)

    def _entry(self, identifier: str) -> ReportEntry | None:
        entries = self._referrers.entries
        return entries.get(identifier) or entries.get(identifier.lower())

    @cached_property
    def _referrers(self) -> Referrers:
        return Referrers(self._delivery.entries, self.library, load_mappings(self.settings.overlay).identities)
