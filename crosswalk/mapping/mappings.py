"""Everything in mappings/, with a user's overlay on top."""

from functools import cached_property

from crosswalk.engine.mapping_file import BUILT_IN, Entry, read_built_in
from crosswalk.engine.rulebook import Rulebook
from crosswalk.identity.answer_forms import answer_forms
from crosswalk.identity.table import IdentityTable
from crosswalk.identity.types import Types
from crosswalk.mapping.clues import Clues
from crosswalk.questions.keys import QuestionKey
from crosswalk.questions.stated import STATED_FORMS
from crosswalk.questions.table_answers import TABLE_FORMS


class Mappings(Rulebook):
    """The rules and vocabularies, and the tables that transforms consult."""

    @cached_property
    def identities(self) -> IdentityTable:
        return IdentityTable(self.layers("identities"))

    @cached_property
    def types(self) -> Types:
        return Types(self.layers("types"))

    @cached_property
    def clues(self) -> Clues:
        return Clues(lambda name: self._layers("clues", "clues", name))

    @cached_property
    def questions(self) -> dict[str, QuestionKey]:
        forms = answer_forms(self.identities) | TABLE_FORMS | STATED_FORMS
        return {key: QuestionKey(self.question_layers(key), forms) for key in self.question_names()}

    def layers(self, table: str) -> list[Entry]:
        """A table's built-in file, and then the overlay's files of that kind."""
        return [read_built_in(BUILT_IN / f"{table}.yaml"), *self._laid_over(table)]

    def check(self) -> None:
        super().check()
        self.identities.check_targets(self.vocabulary("region"))
        self.types.check(self.rule_file_names())
        self.clues.check(self._laid_over("clues"), self._laid_over("vocabulary"))
        _ = self.questions
