"""Applies compiled rules to one source, writing into a draft and noting each step in the ledger."""

from collections.abc import Callable, Iterable, Sequence
from typing import Protocol

from crosswalk.engine.conditions import Facts, expand, has_room, holds, suggestion
from crosswalk.engine.draft import Branch, Draft, Node, write
from crosswalk.engine.filling import fill
from crosswalk.engine.ledger import Assumption, Ledger, Placement
from crosswalk.engine.paths import WritePath, read_value
from crosswalk.engine.rules import ONE_WAY, Copy, Demand, Fill, Group, Move, Rule, RuleSet, Transfer
from crosswalk.engine.transform import Row, RuleInput
from crosswalk.errors import RecordError
from crosswalk.models.values import UnfitError, fold
from crosswalk.reading.element import Element
from crosswalk.report import Question

_Read = dict[str, tuple[Element, str | None]]
"""For each part that was read, its element and the reason if reading changed its value."""


class Translating(Protocol):
    """The part of a translation that the engine uses. The engine also passes the whole object to each transform."""

    @property
    def facts(self) -> Facts: ...

    def answers(self, key: str) -> Sequence[str]:
        """Return the curator's answers to a key for this record. The result is empty if there are none."""


def apply_rules(
    rule_set: RuleSet,
    translation: Translating,
    source: Element,
    ledger: Ledger,
    *,
    draft: Draft | None = None,
    output: int = 0,
    only: Callable[[Rule], bool] | None = None,
) -> Draft:
    """Apply a rule set to a source element, and return the draft that it wrote.

    Pass `draft` to add to one that is already begun, and `only` to apply some of the rules. `output` is the draft's
    position among the record's outputs, which the ledger notes beside each value.
    """
    draft = draft or Draft(rule_set.model, rule_set.top)
    rules = filter(only, rule_set.rules) if only else rule_set.rules
    _Application(translation, ledger, output).apply(rules, source, draft.top)
    return draft


class _Application:
    def __init__(self, translation: Translating, ledger: Ledger, output: int) -> None:
        self._translation = translation
        self._facts = translation.facts
        self._ledger = ledger
        self._output = output
        self._carried = 0

    def apply(self, rules: Iterable[Rule], source: Element, target: Branch) -> None:
        children = source.by_name()
        for rule in rules:
            if not isinstance(rule, Transfer):
                if not rule.is_guarded or (
                    holds(rule.when, source, self._facts) and has_room(rule, target) and not self._is_overruled(rule)
                ):
                    self._complete(rule, target)
                continue
            # Most rules have no source element, and this test finds that out quickly.
            path = rule.source
            if path.start is not None and path.start not in children:
                continue
            if not (elements := children[path.start] if path.start and path.is_child else path.select(source)):
                continue
            if rule.is_guarded:
                elements = self._due(rule, elements, target)
            if isinstance(rule, Copy):
                for element in elements:
                    self._copy(rule, element, target)
            else:
                for element in elements:
                    self._transfer(rule, element, target)

    def _complete(self, rule: Fill | Demand, target: Branch) -> None:
        if isinstance(rule, Fill):
            fill(rule, target, self._facts, self._ledger, self._output)
        elif not target.existing(rule.target.steps):
            if rule.ask:
                suggested = suggestion(rule, self._facts)
                self._ledger.missing.append(Question(key=rule.ask, now=None, suggested=suggested, reason=rule.message))
            if rule.fails:
                raise RecordError(rule.message)

    def _is_overruled(self, rule: Rule, elements: Iterable[Element] = ()) -> bool:
        answers = self._translation.answers(rule.overruled_by) if rule.overruled_by else ()
        for element in elements if answers else ():
            reason = f"A decision gives {rule.overruled_by} as {'; '.join(answers)}, which takes the place of this."
            self._ledger.refusals.setdefault(element, reason)
        return bool(answers)

    def _due(self, rule: Copy | Group | Move, elements: list[Element], target: Branch) -> list[Element]:
        """Select the elements that a rule with conditions applies to."""
        if (rule.overruled_by and self._is_overruled(rule, elements)) or not has_room(rule, target):
            return []
        if rule.when:
            elements = [element for element in elements if holds(rule.when, element, self._facts)]
        if rule.unless is None or rule.unless == "filled":
            return elements
        is_placed, exactly = self._ledger.is_placed, rule.unless == "mapped"
        return [element for element in elements if not is_placed(element, self._output, exactly)]

    def _copy(self, rule: Copy, element: Element, target: Branch) -> None:
        text, read_loss = read_value(element, rule.source)
        if not text:
            return
        path = rule.target
        try:
            text, loss = path.fit(text)
            node, combined = write(target, path, text, rule.combine)
        except UnfitError as error:
            self._ledger.refusals.setdefault(element, str(error))
            return
        self._carried += 1
        placement = Placement(
            rule.id, self._output, (node,), rule.loss or loss or combined or read_loss, path.note is not None
        )
        self._ledger.placements[element].append(placement)

    def _transfer(self, rule: Group | Move, element: Element, target: Branch) -> None:
        read: _Read = {}
        for path, accepted in rule.required:
            if (found := _first_accepted(path.select(element), accepted)) is None:
                return
            same = " ".join(found.text.split()) == accepted[0]
            read[f"/{path.text}"] = (found, None if same else f"It comes back as {accepted[0]}.")
        if isinstance(rule, Group):
            self._group(rule, element, target, read)
            return
        try:
            if rule.answer:
                for answer in self._translation.answers(rule.answer):
                    self._carry(rule, {"value": answer}, element, target, read)
            else:
                self._move(rule, element, target, read)
        except UnfitError as error:
            if rule.answer:
                raise RecordError(f"the decision on {rule.answer} cannot be written: {error}") from None
            for refused, _ in read.values():
                self._ledger.refusals.setdefault(refused, str(error))

    def _group(self, rule: Group, element: Element, target: Branch, read: _Read) -> None:
        branch = target.open(rule.target.steps)
        is_new, carried = rule.target.slot is not None and not branch.children, self._carried
        if rule.fixed:
            self._write_fixed(rule, branch)
        self.apply(rule.rules, element, branch)
        is_empty = self._carried == carried
        for found, loss in read.values():
            self._ledger.placements[found].append(Placement(rule.id, self._output, (branch,), loss, False))
        if is_new and is_empty:
            branch.discard("Nothing in this group has a place.")
        elif is_new:
            branch.close(rule.key, rule.order)
        if branch.dropped:
            _discard_repeated_parents(branch, rule.target)

    def _move(self, rule: Move, element: Element, target: Branch, read: _Read) -> None:
        values: dict[str, str] = {}
        for part, path in rule.reads.items():
            for found in path.select(element):
                text, loss = read_value(found, path)
                if text:
                    values[part], read[part] = text, (found, loss)
                    break
        if values or not rule.reads:
            self._carry(rule, values, element, target, read)

    def _carry(self, rule: Move, values: dict[str, str], element: Element, target: Branch, read: _Read) -> None:
        if rule.transform:
            given = RuleInput(values, element, rule.bindings, target, self._ledger.consulted)
            for row in rule.transform(given, self._translation):
                self._write_row(rule, row, target, read)
        else:
            row = Row({"value": expand(rule.replacement, self._facts)} if rule.replacement else values)
            self._write_row(rule, row, target, read)

    def _write_row(self, rule: Move, row: Row, target: Branch, read: _Read) -> None:
        # Everything is fitted before anything is written, so that a refusal leaves no trace.
        fits, values = [], row.values
        for part, path in rule.writes.items():
            if value := values.get(part):
                for text in (value,) if isinstance(value, str) else value:
                    fits.append((part, path, path.fit(text)))
        if not fits:
            return
        branch, is_new = target, False
        if not rule.target.is_value:
            branch = target.open(rule.target.steps)
            is_new = rule.target.slot is not None and not branch.children
        nodes: list[Node] = []
        row_loss, noted = _both(rule.loss, row.loss) if row.loss else rule.loss, True
        for part, path, (text, loss) in fits:
            node, combined = write(branch, path, text, rule.combine)
            nodes.append(node)
            row_loss = row_loss or loss or combined
            noted = noted and path.note is not None
            if rule.assume or part in row.assumed:
                self._assume(rule, row, part, node, text)
        if rule.answer:
            self._ledger.answers.append((rule.answer, nodes[0]))
        if rule.fixed:
            self._write_fixed(rule, branch)
        self._carried += 1
        for part, (element, loss) in () if rule.assume else read.items():
            if part not in row.unused:
                lost = _both(rule.loss, row.losses[part]) if part in row.losses else row_loss or loss
                placement = Placement(rule.id, self._output, nodes, lost, noted)
                self._ledger.placements[element].append(placement)
        if is_new:
            branch.close(rule.key, rule.order)

    def _assume(self, rule: Move, row: Row, part: str, node: Node, text: str) -> None:
        reason, option, key = rule.assume or row.assumed[part], row.option or rule.option, row.ask or rule.ask
        suggested = suggestion(rule, self._facts, text)
        self._ledger.assumptions.append(Assumption(self._output, node, text, reason, option, key, suggested))

    def _write_fixed(self, rule: Transfer, branch: Branch) -> None:
        for path, value in rule.fixed:
            write(branch, path, value if isinstance(value, str) else path.fit(expand(value, self._facts))[0], None)


def _first_accepted(elements: list[Element], accepted: tuple[str, ...]) -> Element | None:
    return next((element for element in elements if fold(element.text) in map(fold, accepted)), None)


def _both(own: str | None, of_transform: str) -> str:
    """Join a rule's own reason with what its transform or vocabulary lost."""
    return of_transform if own in (None, ONE_WAY, of_transform) else f"{own} {of_transform}"


def _discard_repeated_parents(group: Branch, path: WritePath) -> None:
    """Discard the containers that were made only to hold a dropped group, or defaults would later fill them."""
    parent = group.parent
    for step in reversed(path.way):
        if parent is None or step.reuse:
            return
        parent.discard(group.dropped or "")
        parent = parent.parent
