"""The `registry` check: the two rules that the SPASE registry adds to the XSD.

Breaking one is a warning, since the standard allows it and hundreds of published records do.
"""

from crosswalk.models.times import chronological, read_time
from crosswalk.reading.element import Element
from crosswalk.validation.record_file import RecordFile


def check_registry_rules(file: RecordFile) -> None:
    file.checklist.ran("registry")
    _check(file.root, file)


def _check(element: Element, file: RecordFile) -> None:
    if not len(element.raw):
        if not (element.raw.text or "").strip():
            file.add("warning", "registry", element, f"{element.name} is empty; fill it or remove it")
        return
    start, stop = element.value("StartDate"), element.value("StopDate")
    if start and stop and _is_after(start, stop):
        file.add("warning", "registry", element.named("StartDate")[0], f"StartDate {start} is after StopDate {stop}")
    for child in element.children():
        _check(child, file)


def _is_after(start: str, stop: str) -> bool:
    try:
        return chronological(read_time(start).utc) > chronological(read_time(stop, end=True).utc)
    except ValueError:
        # The XSD or the model reports what is not a time.
        return False
