"""The `registry` check: the two rules that the SPASE registry adds to the XSD.

Breaking one is a warning, since the standard allows it and hundreds of published records do.
"""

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
    if stop and not start:
        file.add("warning", "registry", element.named("StopDate")[0], "there is a StopDate but no StartDate")
    elif stop and start > stop:
        message = f"StartDate {start} is after StopDate {stop}, when they are compared as text, as the registry does"
        file.add("warning", "registry", element.named("StartDate")[0], message)
    for child in element.children():
        _check(child, file)
