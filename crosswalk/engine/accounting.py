"""Works out one record's entries in the report from the ledger, once the outputs are finished."""

from collections.abc import Iterable, Iterator, Sequence

from crosswalk.engine.draft import Node
from crosswalk.engine.ledger import Assumption, Ledger, Placement
from crosswalk.engine.rules import Gap
from crosswalk.models.values import shortened
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record
from crosswalk.report import Assumed, Field, Question, Target
from crosswalk.standards import STANDARD_NAMES, Standard

_NO_RULE = "No rule maps this element. An overlay of your own mappings can add one."
_CITED = "A label may refer by identifier only to an archive's products, so this is spelt out in a citation."
_KEPT_AS = {"keyword": "a keyword", "reference_text": "a citation"}
_NOTES_READ = "Its notes were read back into their own elements."
_MARKUP = "Mark-up inside a value is read as plain text."
_PREVIEW = 120
_SMALL_GROUP = 6
"""In a container with at most this many children, the children are taken to belong together."""

_Standing = list[tuple[Placement, list[Target]]]


class Accounting:
    def __init__(self, ledger: Ledger, towards: Standard) -> None:
        self._ledger = ledger
        self._standard = STANDARD_NAMES[towards]

    def assumed(self) -> list[Assumed]:
        entries: dict[tuple[int, str], Assumed] = {}
        for output, node, value, reason, option, question, _ in self._ledger.assumptions:
            if (path := node.final_path()) and (output, path) not in entries:
                entries[output, path] = entry = Assumed(output=output, path=path, value=value, reason=reason)
                if option:
                    entry["option"] = option
                if question:
                    entry["question"] = question
        return list(entries.values())

    def questions(self) -> Iterator[Question]:
        """Yield one question for each key that a value assumed in the finished outputs raises."""
        by_key: dict[str, list[Assumption]] = {}
        for assumption in self._ledger.assumptions:
            if assumption.question and assumption.node.final_path():
                by_key.setdefault(assumption.question, []).append(assumption)
        for key, same in by_key.items():
            now, suggested = _listed(each.value for each in same), _listed(each.suggested for each in same)
            yield Question(key=key, now=now, suggested=suggested, reason=same[0].reason)

    def unwritten_answers(self) -> dict[str, str]:
        """Map each key whose answer went into a group that was dropped to the reason why it was dropped."""
        written = {key for key, node in self._ledger.answers if node.final_path()}
        return {key: node.why_dropped() or "" for key, node in self._ledger.answers if key not in written}

    def fields(self, record: Record, gaps: Iterable[Gap]) -> list[Field]:
        """List an entry for every field of the record. A field that no rule placed is unmapped."""
        gap_of: dict[Element, Gap] = {}
        for gap in gaps:
            for element in gap.source.select(record.element):
                gap_of.setdefault(element, gap)
        entries: list[Field] = []
        self._account([*record.envelope, record.element], _NO_RULE, gap_of, entries)
        return entries

    def _account(
        self, elements: list[Element], inherited: str, gap_of: dict[Element, Gap], entries: list[Field]
    ) -> None:
        for element in elements:
            gap = gap_of.get(element)
            reason = gap.reason if gap else inherited
            if not len(element.raw):
                if element.text or element.notes:
                    entries.append(self._entry(element, reason))
            elif element in self._ledger.placements and (placements := self._standing(element)):
                entries += self._as_part_of(element, placements)
            elif gap and gap.whole:
                entries += self._as_whole(element, reason)
            else:
                if element.text:
                    entries.append(
                        _unmapped(
                            element.path,
                            element.text,
                            "This text lies between elements, where the standard allows none.",
                        )
                    )
                self._account(element.children(), self._ledger.refusals.get(element, reason), gap_of, entries)

    def _as_whole(self, container: Element, reason: str) -> Iterator[Field]:
        """Yield one entry for a whole container, and one for each field in it that a rule did handle."""
        if first := next(filter(str.strip, container.raw.itertext()), None):
            yield _unmapped(container.path, shortened(" ".join(first.split()), _PREVIEW), reason)
        for element in container.visited():
            if (
                element.text
                and not len(element.raw)
                and (element in self._ledger.placements or element in self._ledger.refusals)
            ):
                yield self._entry(element, reason)

    def _as_part_of(self, container: Element, placements: _Standing) -> Iterator[Field]:
        """Yield the fields of a container that was converted as one text."""
        for child in container.children():
            if len(child.raw):
                yield from self._as_part_of(child, placements)
            elif child.text:
                entry = self._placed(child, self._standing(child) + placements)
                if entry["status"] == "mapped" and not self._standing(child):
                    entry["status"], entry["reason"] = "approximated", _MARKUP
                yield entry

    def _standing(self, element: Element) -> _Standing:
        """List the element's placements that are in the finished outputs, each with its targets."""
        standing = []
        for placement in self._ledger.placements.get(element, ()):
            targets: list[Target] = []
            for node in placement.nodes:
                if path := node.path or node.final_path():
                    targets.append({"output": placement.output, "path": path})
            if targets:
                slot = placement.nodes[0].slot
                if slot and slot.tag in _KEPT_AS and _is_spelt_out(element, slot.tag):
                    placement = Placement(placement.rule, placement.output, placement.nodes, placement.loss, True)
                standing.append((placement, targets))
        return standing

    def _entry(self, element: Element, reason: str) -> Field:
        standing = self._standing(element)
        if element.notes:
            return self._holder_entry(element, standing, reason)
        if standing:
            return self._placed(element, standing)
        return _unmapped(element.path, element.text, self._cause(element) or reason)

    def _cause(self, element: Element, placed: Sequence[Node] | None = None) -> str | None:
        """Explain why a field did not reach the place that was meant for it.

        Failed attempts before `placed` are ignored, since that placement made up for them.
        """
        if refusal := self._ledger.refusals.get(element):
            return refusal
        dropped = None
        for placement in self._ledger.placements.get(element, ()):
            if placement.nodes is placed:
                placed = None
            if placed is None and placement.nodes[0].path is None and (dropped := placement.nodes[0].why_dropped()):
                break
        if dropped is None or element.parent is None:
            return None
        if len(element.parent.raw) <= _SMALL_GROUP:
            for sibling in element.parent.children():
                if sibling in self._ledger.refusals and not self._standing(sibling):
                    return f"It goes with {sibling.name}, which has no place: {self._ledger.refusals[sibling]}"
        return self._with_remedy(dropped)

    def _with_remedy(self, cause: str) -> str:
        """If the cause is a missing element that a question asks for, say that the answer would supply it."""
        for question in self._ledger.missing:
            if question["key"] in cause:
                return f"{question['reason']} A decision on {question['key']} supplies it."
        return cause

    def _placed(self, element: Element, standing: _Standing) -> Field:
        """Make the entry of a field that was placed. The best of its placements gives its status."""
        best, targets = standing[0]
        if len(standing) > 1:
            standing.sort(key=_rank)
            best = standing[0][0]
            targets = list({(t["output"], t["path"]): t for _, found in standing for t in found}.values())
        rule, nodes, loss, noted = best.rule, best.nodes, best.loss, best.noted
        if not (loss or noted):
            return {"path": element.path, "value": element.text, "status": "mapped", "rule": rule, "targets": targets}
        tag = nodes[0].slot.tag if nodes[0].slot else ""
        form = _KEPT_AS.get(tag, "a note")
        if cause := self._cause(element, None if noted else nodes):
            loss = f"{cause} It is kept as {form}." if noted else " ".join(dict.fromkeys((cause, loss or "")))
        elif noted and tag == "reference_text":
            loss = loss or _CITED
        elif noted and not (loss and tag == "keyword"):
            # The reason must first say why the field is a note, and only then what the note loses.
            loss = f"{self._standard} has no element for this, so it is kept as {form}. {loss or ''}".strip()
        return {
            "path": element.path,
            "value": element.text,
            "status": "noted" if noted else "approximated",
            "rule": rule,
            "reason": loss or "",
            "targets": targets,
        }

    def _holder_entry(self, holder: Element, own: _Standing, reason: str) -> Field:
        """Make the entry of a field that holds notes. It was taken apart, so at best it is approximated."""
        of_notes = {note: self._standing(note) for note in holder.notes}
        standing = own + [found for founds in of_notes.values() for found in founds]
        value = (holder.raw.text or "").strip()
        if not standing:
            return _unmapped(holder.path, value, reason)
        entry = self._placed(holder, standing)
        left = [note.name[1:] for note, founds in of_notes.items() if not founds and note not in self._ledger.consulted]
        left = list(dict.fromkeys(left + (["the text before the notes"] if holder.text and not own else [])))
        entry["value"] = value
        entry["status"] = "noted" if entry["status"] == "noted" else "approximated"
        entry["reason"] = f"These parts of it are not carried: {', '.join(left)}." if left else _NOTES_READ
        return entry


def _rank(found: tuple[Placement, list[Target]]) -> tuple[bool, bool]:
    """Rank a field's placements. When a field was noted in several places, report the one that has a reason."""
    placement = found[0]
    return placement.noted, (placement.loss is None) == placement.noted


def _is_spelt_out(element: Element, tag: str) -> bool:
    """Tell whether a placement is only text to a label's readers: a term in a keyword, or an ID in a citation."""
    return element.name != "Keyword" if tag == "keyword" else element.name.endswith("ID")


def _unmapped(path: str, value: str, reason: str) -> Field:
    return {"path": path, "value": value, "status": "unmapped", "reason": reason}


def _listed(values: Iterable[str | None]) -> str | None:
    return "; ".join(dict.fromkeys(filter(None, values))) or None
