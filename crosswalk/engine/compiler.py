"""Turns the YAML of a rule set, with all that it includes, into rules for one direction."""

from collections.abc import Iterator
from dataclasses import replace

from crosswalk.engine.mapping_file import Entry
from crosswalk.engine.paths import RuleError, Scope, read_path
from crosswalk.engine.rule_builder import Names, RuleBuilder, Setting
from crosswalk.engine.rules import Gap, Rule, RuleSet
from crosswalk.models.base import Model, Shape, Slot, shape_of
from crosswalk.models.values import UnfitError
from crosswalk.serialization.roots import resource_slot, root_model
from crosswalk.standards import STANDARD_NAMES, Standard, other


class Compiler:
    def __init__(self, towards: Standard, names: Names) -> None:
        self._to, self._from = towards, other(towards)
        self._names = names
        self._gaps: list[Gap] = []
        self._including: list[str] = []

    def compile(self, rule_file: Entry) -> RuleSet:
        model, top, target = _top(rule_file, self._to)
        setting = Setting(self._to, _top(rule_file, self._from)[2], target, two_way="only" not in rule_file)
        rules = list(self._file(rule_file, setting))
        return RuleSet(
            model=model,
            top=top,
            rules=tuple(sorted(rules, key=lambda rule: rule.last)),
            gaps=tuple(self._gaps),
        )

    def _file(self, rule_file: Entry, setting: Setting) -> Iterator[Rule]:
        self._including.append(rule_file["rule_set"])
        # A rule set's own gap reasons take precedence over those of the rule sets that it includes.
        for gap in rule_file.get("gaps", []):
            if self._from in gap and setting.group_id is None:
                try:
                    self._gaps.append(Gap(read_path(gap[self._from], setting.source), gap["reason"], "whole" in gap))
                except RuleError as error:
                    raise gap.error(str(error)) from None
        yield from self._rules(rule_file.get("rules", []), setting)
        self._including.pop()

    def _rules(self, entries: list[Entry], setting: Setting) -> Iterator[Rule]:
        for entry in entries:
            if entry.get("only") == f"to_{self._from}":
                continue
            if name := entry.get("include"):
                yield from self._file(self._included(entry, name), setting)
            elif rule := self._rule(entry, setting):
                yield rule

    def _included(self, entry: Entry, name: str) -> Entry:
        if name in self._including:
            raise entry.error(f"the rule set {name} includes itself")
        if (rule_file := self._names.rule_file(name)) is None:
            raise entry.error(f"there is no rule set named {name} to include")
        return rule_file

    def _rule(self, entry: Entry, setting: Setting) -> Rule | None:
        rule_id = entry.get("id", setting.group_id)
        if rule_id is None:
            raise entry.error("a rule needs an `id`")

        def nested(inner: Setting) -> tuple[Rule, ...]:
            return tuple(self._rules(entry["rules"], replace(inner, group_id=rule_id)))

        try:
            return RuleBuilder(rule_id, entry, setting, self._names).build(nested)
        except (RuleError, UnfitError) as error:
            within = "" if "id" in entry else f"in rule {rule_id}: "
            raise entry.error(f"{within}{error} (compiling {self._including[0]} to {self._to})") from None


def _top(rule_file: Entry, standard: Standard) -> tuple[type[Model], Slot | None, Scope]:
    record_type = rule_file[standard]
    model = root_model(standard, record_type)
    if model is None:
        raise rule_file.error(f"{STANDARD_NAMES[standard]} has no model for {record_type}")
    top = resource_slot(record_type) if standard == "spase" else None
    trail: tuple[Shape, ...] = (shape_of(model), top.shape) if top else (shape_of(model),)
    return model, top, Scope(trail, len(trail), rule_file.get("notes", {}).get(standard))
