"""The built-in rule sets and vocabularies with a user's overlay on top, compiled when first needed."""

from collections.abc import Iterable

from crosswalk.engine.compiler import Compiler
from crosswalk.engine.mapping_file import Entry, built_in, nested_rules, read_built_in, read_mapping_file
from crosswalk.engine.overlay import Overlay, lay_rules
from crosswalk.engine.rule_builder import Names
from crosswalk.engine.rules import RuleSet
from crosswalk.engine.transform import Extensions
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.errors import MappingError
from crosswalk.standards import STANDARD_NAMES, Standard, other


class Rulebook:
    def __init__(self, overlay: Overlay, extensions: Extensions) -> None:
        self.extensions = extensions
        self._overlay = [read_mapping_file(source.name, source.read()) for source in overlay]
        self._vocabularies: dict[str, Vocabulary | None] = {}
        self._rule_files: dict[str, Entry | None] = {}
        self._rule_sets: dict[tuple[str, Standard], RuleSet] = {}

    def vocabulary_names(self) -> list[str]:
        return self._names("vocabularies", (layer["vocabulary"] for layer in self._laid_over("vocabulary")))

    def rule_file_names(self) -> list[str]:
        return self._names("rules", (layer["rule_set"] for layer in self._laid_over("rules")))

    def question_names(self) -> list[str]:
        return self._names("questions", (layer["question"] for layer in self._laid_over("question")))

    def question_layers(self, key: str) -> list[Entry]:
        return self._layers("questions", "question", key)

    def vocabularies(self) -> list[Vocabulary]:
        return list(filter(None, map(self.vocabulary, self.vocabulary_names())))

    def rule_files(self) -> list[Entry]:
        return list(filter(None, map(self.rule_file, self.rule_file_names())))

    def vocabulary(self, name: str) -> Vocabulary | None:
        if name not in self._vocabularies:
            layers = self._layers("vocabularies", "vocabulary", name)
            self._vocabularies[name] = Vocabulary(layers) if layers else None
        return self._vocabularies[name]

    def rule_file(self, name: str) -> Entry | None:
        """Return a rule set's YAML, with the overlay's rules merged in."""
        if name not in self._rule_files:
            merged = read_built_in(built_in("rules")[name]) if name in built_in("rules") else None
            for layer in self._laid_over("rules"):
                if layer["rule_set"] == name:
                    merged = lay_rules(merged, layer) if merged else layer
            self._rule_files[name] = merged
        return self._rule_files[name]

    def rule_set(self, name: str, towards: Standard) -> RuleSet:
        if (name, towards) not in self._rule_sets:
            rule_file = self.rule_file(name)
            if rule_file is None or not all(side in rule_file for side in STANDARD_NAMES):
                raise MappingError(f"there is no rule set named {name} that pairs two types")
            names = Names(self.rule_file, self.vocabulary, self.question_names(), *self.extensions)
            self._rule_sets[name, towards] = Compiler(towards, names).compile(rule_file)
        return self._rule_sets[name, towards]

    def check(self) -> None:
        """Read and compile everything. Raises MappingError at the first fault."""
        for name in self.rule_file_names():
            rule_file = self.rule_file(name)
            if rule_file and all(side in rule_file for side in STANDARD_NAMES):
                for towards in STANDARD_NAMES:
                    if rule_file.get("only") != f"to_{other(towards)}":
                        self.rule_set(name, towards)
        for layer in self._laid_over("rules"):
            _check_ids(layer)
            if layer["rule_set"] not in self._rule_files_used():
                raise layer.error(f"nothing uses the rule set {layer['rule_set']}; {self._choices('rules')}")
        for layer in self._laid_over("vocabulary"):
            if layer["vocabulary"] not in {*self._vocabularies, *built_in("vocabularies")}:
                raise layer.error(f"no rule uses the vocabulary {layer['vocabulary']}; {self._choices('vocabularies')}")
        for name in self.vocabulary_names():
            self.vocabulary(name)

    def _rule_files_used(self) -> set[str]:
        included = (rule.get("include", "") for file in self.rule_files() for rule in nested_rules(file))
        return {*built_in("rules"), *included}

    def _layers(self, folder: str, kind: str, name: str) -> list[Entry]:
        own = [read_built_in(built_in(folder)[name])] if name in built_in(folder) else []
        return own + [layer for layer in self._laid_over(kind) if layer[kind] == name]

    def _laid_over(self, kind: str) -> list[Entry]:
        return [file.content for file in self._overlay if file.kind == kind]

    @staticmethod
    def _names(folder: str, added: Iterable[str]) -> list[str]:
        return sorted({*built_in(folder), *added})

    @staticmethod
    def _choices(folder: str) -> str:
        return f"the built-in ones are {', '.join(built_in(folder))}"


def _check_ids(layer: Entry) -> None:
    """Refuse a rule that has a built-in rule's id in another rule set.

    It is meant to replace that rule, but would silently run beside it.
    """

    def homes(rule_id: str) -> list[str]:
        files = map(read_built_in, built_in("rules").values())
        return [file["rule_set"] for file in files if any(rule.get("id") == rule_id for rule in nested_rules(file))]

    for rule in layer.get("rules", []):
        if "id" in rule and (found := homes(rule["id"])) and layer["rule_set"] not in found:
            raise rule.error(
                f"the built-in rule with this id is in the rule set {found[0]}; name that, or use a new id"
            )
