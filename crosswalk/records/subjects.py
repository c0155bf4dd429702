"""What each question of a SPASE record is about, so that records which ask the same can be listed as one."""

from crosswalk.identity.observatories import kinds_in_project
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
    project = f"spase://{resource.authority}/{resource.type}/{resource.path[0]}"
    # A curator confirms one suggestion for a whole project at once, but works out an open answer more narrowly.
    if once_for == "project" or question["suggested"]:
        return project
    if record.type not in DATA_SETS:
        return ""
    instruments = identifiers_at(record.element, "InstrumentID")
    if once_for == "observatory":
        observatories = context.lids.observatories.of_instruments(instruments)
        if any(context.lids.platforms.of(observatory).kind != "ground" for observatory in observatories):
            return "; ".join(sorted(observatories))
        # The stations of a network share an answer. An institute's IDs have the form project/network/station/data.
        return f"{project}/{resource.path[1]}" if resource.path[3:] and kinds_in_project(record.id) else project
    # The craft of a mission and the stations of a network carry copies of one instrument, under one short name.
    names = sorted({instrument.rpartition("/")[2] for instrument in instruments})
    return f"{'; '.join(names)} of {project}" if names else project
