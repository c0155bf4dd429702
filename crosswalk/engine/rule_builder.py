"""Builds one rule for one direction, checking its paths, terms and transform against the models."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from string import Template
from typing import Any, NamedTuple

from crosswalk.engine.mapping_file import Entry
from crosswalk.engine.paths import RuleError, Scope, WritePath, read_path, write_path
from crosswalk.engine.rules import ELEMENT_NAME, ONE_WAY, Condition, Content, Copy, Demand, Fill, Group, Move, Rule
from crosswalk.engine.transform import Bindings, Transform
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.models.values import UnfitError
from crosswalk.standards import STANDARD_NAMES, Standard, other

_ONE_PATH = ("constant", "default", "copy", "demand", "answer")
_MORE_THAN_A_COPY = {"answer", "transform", "vocabulary", "write", "assume"}


@dataclass(frozen=True)
class Setting:
    """The direction and the source and target elements that a rule is compiled for."""

    towards: Standard
    source: Scope
    target: Scope
    two_way: bool
    group_id: str | None = None
    loss: str | None = None
    """The loss that the enclosing group reports, which its nested rules inherit."""


class Names(NamedTuple):
    """Everything that a rule may refer to by name."""

    rule_file: Callable[[str], Entry | None]
    vocabulary: Callable[[str], Vocabulary | None]
    questions: Collection[str]
    transforms: Mapping[str, Transform]
    facts: Collection[str]


class RuleBuilder:
    def __init__(self, rule_id: str, entry: Entry, setting: Setting, names: Names) -> None:
        self._id = rule_id
        self._keys = {**entry, **entry.get(f"to_{setting.towards}", {})}
        self._setting = setting
        self._names = names

    def build(self, nested: Callable[[Setting], tuple[Rule, ...]]) -> Rule | None:
        """Build the rule. Return None for a rule with one path that belongs to the other direction."""
        keys = self._keys
        sides = [side for side in STANDARD_NAMES if side in keys]
        if keys.keys().isdisjoint(_ONE_PATH) and not ("ask" in keys and len(sides) == 1):
            if len(sides) != 2:
                raise RuleError(f"a rule needs both `spase` and `pds4`, or else one of {', '.join(_ONE_PATH)} and ask")
            return self._transfer(nested)
        if len(sides) != 1:
            raise RuleError(f"a rule with one of {', '.join(_ONE_PATH)} takes one path: `spase` or `pds4`")
        if sides != [self._setting.towards]:
            return None
        if "answer" in keys:
            keys[other(self._setting.towards)] = {"parts": {}}
            return self._transfer(nested)
        return self._demand() if keys.keys().isdisjoint(("constant", "default", "copy")) else self._fill()

    def _common(self, source: Scope, target: WritePath, last: bool) -> dict[str, Any]:
        keys, scope = self._keys, self._setting.target
        return {
            "id": self._id,
            "target": target,
            "when": tuple(
                self._condition(subject, expected, source) for subject, expected in keys.get("when", {}).items()
            ),
            "needs": tuple(write_path(path, scope) for path in keys.get("needs", ())),
            "lacks": tuple(write_path(path, scope) for path in keys.get("lacks", ())),
            "unless": keys.get("unless"),
            "overruled_by": self._question("overruled_by"),
            "is_guarded": not keys.keys().isdisjoint(("when", "needs", "lacks", "unless", "overruled_by")),
            "last": keys.get("last", last),
            "option": keys.get("option"),
            "ask": self._question("ask"),
            "suggest": self._template(str(keys["suggest"])) if "suggest" in keys else None,
        }

    def _question(self, name: str) -> str | None:
        key: str | None = self._keys.get(name)
        if key is not None and key not in self._names.questions:
            raise RuleError(f"unknown question {key}; there are {', '.join(self._names.questions)}")
        return key

    def _demand(self) -> Demand:
        setting = self._setting
        target = write_path(_side(self._keys[setting.towards])["path"], setting.target)
        common = self._common(setting.source, target, last=setting.group_id is None)
        if (message := self._keys.get("demand") or self._keys.get("reason")) is None:
            raise RuleError("a question needs a `reason`")
        return Demand(**common, message=message, fails="demand" in self._keys)

    def _fill(self) -> Fill:
        keys, setting = self._keys, self._setting
        if "reason" not in keys and not keys.keys().isdisjoint(("default", "ask")):
            raise RuleError(f"a {'default' if 'default' in keys else 'question'} needs a `reason`")
        path = _side(keys[setting.towards])["path"]
        content: Content | WritePath
        if "copy" in keys:
            target, content = _value_path(path, setting.target), _value_path(keys["copy"], setting.target)
        else:
            target = write_path(path, setting.target)
            content = self._content(keys.get("constant", keys.get("default")), target)
        if target.note:
            raise RuleError("a note keeps a source field; it cannot be a constant, default or copy")
        common = self._common(setting.source, target, last=setting.group_id is None)
        return Fill(**common, content=content, reason=keys.get("reason"), always=keys.get("always", False))

    def _transfer(self, nested: Callable[[Setting], tuple[Rule, ...]]) -> Rule:
        keys, setting = self._keys, self._setting
        reading, writing = _side(keys[other(setting.towards)]), _side(keys[setting.towards])
        source, target = read_path(reading["path"], setting.source), write_path(writing["path"], setting.target)
        one_way = setting.two_way and "only" in keys and not keys.get("returns")
        loss = keys.get("reason") or (None if target.note else setting.loss or (ONE_WAY if one_way else None))
        required = [(read_path(path, source.scope), _texts(texts)) for path, texts in reading.get("fixed", {}).items()]
        common = self._common(source.scope, target, last=False)
        common.update(
            source=source,
            required=tuple(required),
            fixed=tuple(self._fixed(path, texts, target) for path, texts in writing.get("fixed", {}).items()),
            loss=loss,
            assume=keys.get("assume"),
            key=_value_path(keys["key"], target.scope).slot if "key" in keys else None,
            order=_value_path(keys["order"], target.scope).slot if "order" in keys else None,
        )
        if "rules" in keys:
            if target.is_value:
                raise RuleError(f"nested rules need a container to write into, and {target.text} holds a value")
            rules = nested(replace(setting, source=source.scope, target=target.scope, loss=loss))
            return Group(**common, rules=rules)
        if target.is_value == ("parts" in writing):
            raise _wrong_kind(target)
        if target.is_value and _MORE_THAN_A_COPY.isdisjoint(keys) and reading.keys() | writing.keys() == {"path"}:
            return Copy(**common, combine=keys.get("combine"))
        return self._move(common, reading, writing)

    def _move(self, common: dict[str, Any], reading: Mapping[str, Any], writing: Mapping[str, Any]) -> Move:
        keys, source, target = self._keys, common["source"], common["target"]
        reads = {part: read_path(path, source.scope) for part, path in reading.get("parts", {}).items()}
        sees = {name: read_path(path, source.scope) for name, path in reading.get("sees", {}).items()}
        writes = {part: _value_path(path, target.scope, True) for part, path in writing.get("parts", {}).items()}
        vocabulary = self._vocabulary()
        transform = self._transform(vocabulary, {*reads, *sees, *writes, *keys.get("with", ())})
        move = Move(
            **common,
            reads=reads if "parts" in reading else {"value": source.itself()},
            writes=writes or {"value": target},
            transform=transform.towards(self._setting.towards) if transform else None,
            bindings=Bindings(sees, dict(keys.get("with", {})), vocabulary, target),
            answer=self._question("answer"),
            replacement=self._template(keys["write"]) if "write" in keys else None,
            combine=keys.get("combine"),
        )
        if transform is None and move.writes.keys() != ({"value"} if move.answer else move.reads.keys()):
            raise RuleError("with no transform, both sides need the same parts; a plain path is the part `value`")
        if transform and vocabulary:
            _check_terms(move, transform, vocabulary, self._setting.towards)
        return move

    def _vocabulary(self) -> Vocabulary | None:
        name = self._keys.get("vocabulary")
        vocabulary = self._names.vocabulary(name) if name else None
        if name and vocabulary is None:
            raise RuleError(f"unknown vocabulary {name}")
        return vocabulary

    def _transform(self, vocabulary: Vocabulary | None, names: set[str]) -> Transform | None:
        name = self._keys.get("transform", "term" if vocabulary else None)
        if name is None:
            return None
        if (transform := self._names.transforms.get(name)) is None:
            raise RuleError(f"unknown transform {name}; there are {', '.join(sorted(self._names.transforms))}")
        if transform.towards(self._setting.towards) is None:
            raise RuleError(f"the transform {name} does not write {self._setting.towards}; give the rule an `only`")
        if transform.needs_vocabulary and not vocabulary:
            raise RuleError(f"the transform {name} needs a `vocabulary`")
        if transform.names is not None and (unknown := names - transform.names):
            raise RuleError(f"the transform {name} knows nothing of {', '.join(sorted(unknown))}")
        return transform

    def _fixed(self, text: str, values: object, container: WritePath) -> tuple[WritePath, str | Template]:
        path = _value_path(text, container.scope, shared=True)
        value = _texts(values)[0]
        return path, self._template(value) if "$" in value else path.fit(value)[0]

    def _template(self, text: str) -> Template:
        template = Template(text)
        if not template.is_valid() or set(template.get_identifiers()) - set(self._names.facts):
            raise RuleError(
                f"unknown fact in {text}; there are ${', $'.join(self._names.facts)}, and $$ writes a dollar sign"
            )
        return template

    def _literal(self, text: str, path: WritePath) -> Template:
        if "$" not in text:
            path.fit(text)
        return self._template(text)

    def _content(self, value: object, path: WritePath) -> Content:
        if isinstance(value, dict) == path.is_value or path.slot is None:
            raise _wrong_kind(path)
        if isinstance(value, dict):
            children = ((write_path(name, path.scope), child) for name, child in value.items())
            return tuple((child_path, self._content(child, child_path)) for child_path, child in children)
        return self._literal(str(value), path)

    def _condition(self, subject: str, expected: object, scope: Scope) -> Condition:
        choices = expected if isinstance(expected, bool) else tuple(map(self._template, _texts(expected)))
        if not subject.startswith("$"):
            return Condition(read_path(subject, scope), choices)
        if subject[1:] not in (ELEMENT_NAME, *self._names.facts):
            raise RuleError(f"unknown fact {subject}; there are ${', $'.join((ELEMENT_NAME, *self._names.facts))}")
        return Condition(subject[1:], choices)


def _check_terms(move: Move, transform: Transform, vocabulary: Vocabulary, towards: Standard) -> None:
    """Check that every term which the rule may write is valid in its element."""
    paths = move.writes
    if transform.names is not None:
        paths = {part: paths[name] for part, name in transform.term_parts if name in paths and towards == "pds4"}
    for pair in vocabulary.pairs(towards) if paths else ():
        term = pair.terms.get(towards, {})
        if transform.names is None and not term.keys() <= paths.keys():
            raise pair.entry.error(f"rule {move.id} writes a term with the parts {', '.join(paths)}")
        for part in term.keys() & paths.keys():
            try:
                paths[part].fit(term[part])
            except UnfitError as error:
                raise pair.entry.error(f"unknown term for {paths[part].text}, in rule {move.id}: {error}") from None


def _side(side: str | Mapping[str, Any]) -> Mapping[str, Any]:
    return {"path": side} if isinstance(side, str) else {"path": ".", **side}


def _texts(value: object) -> tuple[str, ...]:
    return tuple(map(str, value if isinstance(value, list) else [value]))


def _wrong_kind(path: WritePath) -> RuleError:
    return RuleError(f"{path.text} holds a value, and has no parts" if path.is_value else f"{path.text} is a container")


def _value_path(text: str, scope: Scope, shared: bool = False) -> WritePath:
    if not (path := write_path(text, scope, shared)).is_value:
        raise _wrong_kind(path)
    return path
