"""Previews a choice, by putting its term into the samples and converting them with and without the choice."""

import crosswalk
from crosswalk.engine.overlay import Overlay
from crosswalk.reading.sources import Source
from crosswalk.standards import escape, other

from ...runs.differences import FileChange, file_changes
from ..samples import sample_files
from .choices import Choice, SourceTerm, as_overlay


def preview(choice: Choice, base: Overlay) -> FileChange | None:
    """Return the change in the first main output that has one."""
    sources = [_with_term(source, choice.source) for source in sample_files()]
    before, after = (
        crosswalk.convert(*sources, to=choice.source.towards, mappings=overlay)
        for overlay in (base, (*base, *as_overlay({choice.source.key: choice})))
    )
    for path in (line["outputs"][0]["path"] for line in before.report if line["outputs"]):
        if after.files.get(path, before.files[path]) != before.files[path]:
            return next(file_changes({path: before.files[path]}, {path: after.files[path]}))
    return None


def _with_term(sample: Source, wanted: SourceTerm) -> Source:
    """Return the sample with the wanted term in place of another term of its vocabulary."""
    text = sample.read().decode()
    for pair in (wanted.pair, *wanted.vocabulary.pairs(wanted.towards)):
        term = pair.terms[other(wanted.towards)]
        if term.keys() == wanted.term.keys() and all(_as_content(value) in text for value in term.values()):
            for part, value in term.items():
                text = text.replace(_as_content(value), _as_content(wanted.term[part]))
            # A file name's extension would overrule the term.
            for extension in pair.entry.get("extensions", ()):
                text = text.replace(f".{extension}<", "<")
            break
    return Source(sample.name, text.encode())


def _as_content(value: str) -> str:
    return f">{escape(value)}<"
