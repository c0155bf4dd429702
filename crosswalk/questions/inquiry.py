"""The questions and decisions of one record, while it is converted."""

from crosswalk.questions.decisions import Decision, Decisions
from crosswalk.report import Decided, Question


class Inquiry:
    def __init__(self, decisions: Decisions, record_id: str) -> None:
        self._decisions = decisions
        self._record_id = record_id
        self._asked: dict[str, Question] = {}
        self._decided: dict[str, Decision] = {}
        self._followed: set[Decision] = set()

    def answers(self, key: str) -> tuple[str, ...]:
        """Return the decided answers to a key for this record, or nothing if the key is open."""
        if decision := self._decided.get(key) or self._decisions.find(self._record_id, key):
            self._decided[key] = decision
            return decision.values
        return ()

    def ask(self, question: Question) -> None:
        """Ask a question. If two have the same key, the first is kept."""
        self._asked.setdefault(question["key"], question)

    def settle(self, key: str, doubt: Question | None) -> tuple[str, ...]:
        """Return the answers to a key. If there are none, ask `doubt`, the question that the caller already has."""
        if decision := self._decisions.find(self._record_id, key, asked=doubt is not None):
            self._decided[key] = decision
        elif doubt:
            self.ask(doubt)
        return self.answers(key)

    def follow(self, decision: Decision) -> None:
        """Report a decision on another record, such as the observatory, that affected this one. It answers nothing."""
        self._followed.add(decision)

    def take_prefix_answers(self) -> bool:
        """Apply prefix rows to the questions asked. If one applies, return True: the record must be converted again."""
        found = {key: self._decisions.find(self._record_id, key, asked=True) for key in self._open_keys()}
        answered = {key: decision for key, decision in found.items() if decision}
        if answered:
            self._decided.update(answered)
            self._asked.clear()
        return bool(answered)

    def questions(self) -> list[Question]:
        return [self._asked[key] for key in self._open_keys()]

    def decided(self) -> list[Decided]:
        own = [Decided(key=key, answer=decision.answer) for key, decision in sorted(self._decided.items())]
        followed = sorted(self._followed.difference(self._decided.values()), key=lambda decision: decision.subject)
        return own + [Decided(key=each.key, answer=each.answer, record=each.record) for each in followed]

    def _open_keys(self) -> list[str]:
        return [key for key in self._asked if key not in self._decided]
