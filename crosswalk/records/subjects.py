"""What each question of a SPASE record is about, so that records which ask the same can be listed as one."""

from crosswalk.identity.syntax import DATA_SETS, split_id
from crosswalk.mapping.context import Context
from crosswalk.reading.records import Record, identifiers_at
from crosswalk.report import Question


def name_subjects(context: Context, record: Record, questions: list[Question]) -> None:
    """Set `about` in each question whose key says, with `once_for`, that other records may share the answer."""
    for question in questions:
        key = context.mappings.questions.get(question["key"].partition(":")[0])
        if key and (subject := _subject(context, record, question, key.once_for)):
            question["about"] = subject


def _subject(context: Context, record: Record, question: Question, once_for: str) -> str:
    resource = split_id(record.id)
    if resource is None or once_for == "record":
        return ""
    if once_for == "run":
        return question["key"].partition(":")[2] or question["key"]
    # A curator confirms one suggestion for a whole project at once, but works out an open answer more narrowly.
    if once_for == "project" or question["suggested"]:
        return f"spase://{resource.authority}/{resource.type}/{resource.path[0]}"
    if record.type not in DATA_SETS:
        return ""
    instruments = identifiers_at(record.element, "InstrumentID")
    observatories = context.lids.observatories.of_instruments(instruments) if once_for == "observatory" else ()
    return "; ".join(sorted(observatories or instruments)) or record.id.rpartition("/")[0]
